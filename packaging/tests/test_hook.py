"""The hook `misnomer-binary`, under the real pre-commit."""

import json
import sys

import pytest
from support import BAD, FINDING, GIT, GOOD, TAG, cut_short, finish, git, with_another_byte

PRE_COMMIT = [sys.executable, "-m", "pre_commit"]
RUN = [*PRE_COMMIT, "run", "--all-files"]


def use(project, repository, revision=TAG):
    hooks = {"repo": str(repository), "rev": revision, "hooks": [{"id": "misnomer-binary"}]}
    project.write(".pre-commit-config.yaml", json.dumps({"repos": [hooks]}))
    git(project.root, "init", "--quiet")
    git(project.root, "add", ".")


def assert_finds(result):
    assert (result[0], FINDING in result[1]) == (1, True), result[1]


def assert_refuses(result, cause):
    assert (result[0], cause in result[1], FINDING in result[1]) == (3, True, False), result[1]


def test_a_first_commit_downloads_and_later_ones_need_no_network(
    checkout, release, project, server
):
    use(project, server.host(checkout, release))
    project.write("lint.toml", 'exclude = ["made"]')
    project.write("made/b.py", BAD)
    project.succeed(*PRE_COMMIT, "install")
    commit = [*GIT, "commit", "--message", "code"]
    assert_finds(project.run(*commit))
    assert len(server.downloads()) == 1

    server.stop()
    project.write("a.py", GOOD)
    git(project.root, "add", ".")
    assert "Passed" in project.succeed(*commit)


def test_a_commit_with_the_sources_of_a_release_gets_it_once_for_two_runs(
    checkout, release, project, server
):
    use(project, server.host(checkout, release), git(checkout, "rev-parse", "docs"))
    for process in [project.start(*RUN), project.start(*RUN)]:
        assert_finds(finish(process))
    assert len(server.downloads()) == 1


def test_the_origin_of_the_checked_project_is_never_asked(checkout, release, project, server):
    use(project, server.host(checkout, release))
    git(project.root, "remote", "add", "origin", server.host(checkout, release, "other/project"))
    # git sets this for the hooks of a linked work tree.
    assert_finds(project.run(*RUN, GIT_DIR=project.root / ".git"))
    assert not [path for path in server.requests if path.startswith("/other")]


def test_a_folder_can_stand_in_for_the_server(checkout, release, project):
    use(project, checkout)
    assert_refuses(project.run(*RUN), "git knows no origin")
    assert_finds(project.run(*RUN, MISNOMER_RELEASES=release.parent))


def test_a_revision_with_other_sources_gets_no_binary(checkout, release, project, server):
    use(project, server.host(checkout, release), "unreleased")
    assert_refuses(project.run(*RUN), "was built from other sources")
    assert server.downloads() == []


def test_a_fork_gets_no_binary_from_elsewhere(checkout, release, project, server):
    server.host(checkout, release)
    use(project, server.host(checkout, project.home / "nothing", "fork/misnomer"))
    assert_refuses(project.run(*RUN), f"there is no release at {server.url}/fork/misnomer/")


@pytest.mark.parametrize(
    ("faults", "cause"),
    [([with_another_byte], "does not match its checksum"), ([cut_short] * 3, "cannot download")],
)
def test_a_bad_download_is_not_kept(checkout, release, project, server, faults, cause):
    use(project, server.host(checkout, release))
    server.faults += faults
    assert_refuses(project.run(*RUN), cause)
    server.faults.append(cut_short)
    assert_finds(project.run(*RUN))
