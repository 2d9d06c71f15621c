import shutil
from pathlib import Path

import pytest
from support import TAG, Project, Server, git, make_release

from release.sources import COMPILED, ROOT


def pytest_addoption(parser):
    parser.addoption("--binary", required=True, help="what packaging/compile made")


@pytest.fixture(scope="session")
def binary(request):
    return Path(request.config.getoption("--binary")).resolve()


@pytest.fixture(scope="session")
def checkout(tmp_path_factory):
    """A repository of this work tree. After the tag, one commit changes docs, and one a rule."""
    folder = tmp_path_factory.mktemp("checkout")
    for name in COMPILED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name)
    unused = shutil.ignore_patterns("__pycache__", "vscode", "pgo")
    shutil.copytree(ROOT / "packaging", folder / "packaging", ignore=unused)
    for path in ROOT.iterdir():
        if path.is_file() and path.name != ".git":
            shutil.copy(path, folder)
    git(folder, "init", "--quiet")
    git(folder, "add", ".")
    for tag, changed in [(TAG, None), ("docs", "README.md"), ("unreleased", "rules/traits.txt")]:
        if changed:
            (folder / changed).write_bytes((folder / changed).read_bytes() + b"\nmore\n")
        git(folder, "commit", "--quiet", "--all", "--message", tag)
        git(folder, "tag", tag)
    git(folder, "checkout", "--quiet", TAG)
    # This also lets a plain file server serve it.
    git(folder, "repack", "-adq")
    return folder


@pytest.fixture(scope="session")
def release(checkout, binary, tmp_path_factory):
    return make_release(checkout, binary, tmp_path_factory.mktemp("releases") / TAG)


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


@pytest.fixture
def server():
    started = Server()
    yield started
    started.stop()
