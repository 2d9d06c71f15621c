"""Where releases are looked for. Nothing here opens a connection."""

import pytest
from support import git

from release import origin
from release.errors import UnavailableError


def clone_of(remote, folder):
    git(folder.parent, "init", "--quiet", folder.name)
    git(folder, "remote", "add", "origin", str(remote))
    return folder


@pytest.mark.parametrize(
    "remote",
    [
        "https://forge.invalid/owner/name",
        "https://forge.invalid/owner/name.git/",
        "https://user:secret@forge.invalid/owner/name.git",
        "git@forge.invalid:owner/name.git",
        "forge.invalid:/owner/name",
        "ssh://git@forge.invalid:2222/owner/name.git",
        "git://forge.invalid/owner/name",
    ],
)
def test_every_form_of_a_remote_leads_to_its_web_address(remote, tmp_path):
    assert origin.home_of(clone_of(remote, tmp_path / "a")) == "https://forge.invalid/owner/name"


@pytest.mark.parametrize("remote", ["/a/b:c", "../a", r"C:\a", "C:/a", "file:///a", "file://a/b"])
def test_a_folder_has_no_web_address(remote):
    assert origin.web_address(remote) is None


@pytest.mark.parametrize(
    ("short", "long"), [("forge:", "https://forge.invalid/"), ("https://forge.invalid/", "work:")]
)
def test_the_web_side_of_a_rewrite_counts(tmp_path, short, long):
    clone = clone_of(f"{short}owner/name", tmp_path / "a")
    git(clone, "config", f"url.{long}.insteadOf", short)
    assert origin.home_of(clone) == "https://forge.invalid/owner/name"


def test_a_clone_of_a_clone_has_the_same_home(tmp_path):
    first = clone_of("git@forge.invalid:owner/name", tmp_path / "a b")
    clone_of(first.as_uri(), tmp_path / "c")
    assert origin.home_of(clone_of("../c", tmp_path / "d")) == "https://forge.invalid/owner/name"


def test_a_circle_of_clones_has_no_home(tmp_path):
    with pytest.raises(UnavailableError, match="no origin on a server"):
        origin.home_of(clone_of(".", tmp_path / "a"))


def test_a_copy_inside_another_repository_has_no_home(tmp_path):
    copy = clone_of("https://forge.invalid/other/project", tmp_path / "a") / "copy"
    copy.mkdir()
    with pytest.raises(UnavailableError, match="knows no origin"):
        origin.home_of(copy)


@pytest.mark.parametrize(
    ("mirror", "cause"), [("releases", "absolute path"), ("https://a:b@forge.invalid", "a login")]
)
def test_a_mirror_that_cannot_work_is_refused(monkeypatch, mirror, cause):
    monkeypatch.setenv(origin.MIRROR, mirror)
    with pytest.raises(UnavailableError, match=cause):
        origin.releases()
