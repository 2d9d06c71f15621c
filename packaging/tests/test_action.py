"""The steps of action.yml, run as a runner would, on a revision unpacked without its history."""

import os
import shutil
import sys

import pytest
import yaml
from support import BAD, FINDING, TAG, cut_short, git, with_another_byte

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the stand-ins are shell scripts")


class Runner:
    """Its cache is always empty, and its cargo installs the binary at hand."""

    def __init__(self, checkout, binary, project, server):
        self.checkout, self.project = checkout, project
        self.action = project.home / "_actions/owner/misnomer/some/branch"
        self.temporary, self.tools = project.home / "_temp", project.home / "tools"
        self.temporary.mkdir()
        self.tools.mkdir()
        self.add_tool("rustup", "true")
        install = f'mkdir -p "${{@: -1}}/bin" && cp "{binary}" "$_/misnomer"'
        self.add_tool("cargo", f"echo compiled; {install}")
        project.environment |= {
            "PATH": f"{self.tools}{os.pathsep}{project.environment['PATH']}",
            "RUNNER_TEMP": str(self.temporary),
            "GITHUB_SERVER_URL": server.url,
            "GITHUB_REPOSITORY": "other/project",
        }

    def add_tool(self, name, script):
        (self.tools / name).write_text(f"#!/bin/bash\n{script}\n")
        (self.tools / name).chmod(0o755)

    def run(self, revision=TAG, arguments=""):
        if not self.action.exists():
            git(self.checkout, "archive", revision, "--output", self.temporary / "action.tar")
            shutil.unpack_archive(self.temporary / "action.tar", self.action)
        values, log = {"${{ inputs.args }}": arguments}, ""
        for step in yaml.safe_load((self.action / "action.yml").read_text())["runs"]["steps"]:
            conditions = [it.split(" != ") for it in step.get("if", "").split(" && ") if it]
            if "uses" in step or any(f"'{values.get(name)}'" == it for name, it in conditions):
                continue
            script, outputs = self.temporary / "step.sh", self.temporary / "outputs"
            script.write_text(step["run"])
            outputs.write_text("")
            variables = {name: values[it] for name, it in step.get("env", {}).items()}
            variables |= {"GITHUB_ACTION_PATH": self.action, "GITHUB_OUTPUT": outputs}
            shell = ["bash", "--noprofile", "--norc", "-eo", "pipefail"]
            status, output = self.project.run(*shell, script, **variables)
            log += output
            if status != 0:
                return status, log
            for name, value in (it.split("=") for it in outputs.read_text().splitlines()):
                values[f"steps.{step['id']}.outputs.{name}"] = value
        return 0, log


@pytest.fixture
def runner(checkout, binary, release, project, server):
    server.host(checkout, release)
    return Runner(checkout, binary, project, server)


def assert_annotates(result, *, compiled, cause=""):
    status, log = result
    assert (status, "::error file=a.py" in log, FINDING in log) == (1, True, True), log
    assert ("compiled" in log, cause in log) == (compiled, True), log


def test_a_released_revision_is_downloaded(runner):
    assert_annotates(runner.run(), compiled=False)


def test_arguments_are_words_and_never_shell_code(runner, project):
    project.write("$(id).py", BAD)
    status, log = runner.run(arguments="--exit-zero\n$(id).py")
    assert (status, log.count("::error"), "file=$(id).py" in log) == (0, 1, True), log


def test_a_clone_in_the_workspace_goes_by_its_origin(runner, project, server):
    runner.action = project.home / "clone"
    git(project.home, "clone", "--quiet", f"{server.url}/owner/misnomer.git", "clone")
    assert_annotates(runner.run(), compiled=False)


def test_a_revision_with_other_sources_is_built(runner):
    assert_annotates(runner.run("unreleased"), compiled=True, cause="from other sources")


def test_a_fork_is_built(runner, project):
    runner.action = project.home / "_actions/fork/misnomer/main"
    assert_annotates(runner.run(), compiled=True, cause="there is no release")


@pytest.mark.parametrize(
    ("ending", "cause"), [("SOURCES", "has no binary for"), (".tgz", "not the list of a release")]
)
def test_it_is_built_when_the_checksums_lack_a_line(
    runner, release, project, server, ending, cause
):
    lines = (release / "SHA256SUMS").read_text().splitlines()
    project.write("SHA256SUMS", "\n".join(it for it in lines if it.endswith(ending)))
    server.host(runner.checkout, project.root)
    assert_annotates(runner.run(), compiled=True, cause=cause)


def test_it_is_built_when_downloads_keep_failing(runner, server):
    server.faults += [cut_short] * 3
    assert_annotates(runner.run(), compiled=True, cause="cannot download")


def test_it_is_built_where_there_is_no_python(runner):
    for name in ("python3", "python"):
        runner.add_tool(name, "exit 127")
    assert_annotates(runner.run(), compiled=True, cause="needs Python")


def test_a_wrong_checksum_fails_the_job(runner, server):
    server.faults.append(with_another_byte)
    status, log = runner.run()
    assert (status, "does not match its checksum" in log) == (1, True), log
    assert not (runner.temporary / "misnomer").exists()
