"""The npm packages, installed by the real npm."""

import json
import os
import signal
import sys
import tarfile

import pytest
from support import BAD, FINDING, Project, finish, make_release

from release.platforms import WHEEL_TAGS, Platform
from release.sources import version

LAUNCHER = f"misnomer-{version()}.tgz"
PLATFORM = f"misnomer-{Platform.current().name}"


def manifest_in(package):
    with tarfile.open(package) as archive:
        return json.load(archive.extractfile("package/package.json"))


def launcher(project):
    return project.root / "node_modules/.bin" / f"misnomer{'.cmd' * (sys.platform == 'win32')}"


def install(project, *packages, **variables):
    project.write("package.json", "{}")
    project.succeed("npm", "install", "--ignore-scripts", *packages, **variables)
    return project


@pytest.fixture(scope="module")
def installed(release, tmp_path_factory):
    return install(Project(tmp_path_factory.mktemp("npm")), *release.glob("*.tgz"))


def test_without_a_scope_no_package_names_another_or_can_be_published(release):
    manifests = [manifest_in(it) for it in release.glob("*.tgz")]
    assert [it["private"] for it in manifests] == [True, True]
    assert not [key for it in manifests for key in it if key.lower().endswith("dependencies")]
    assert not [it for it in manifests if "scripts" in it]


def test_exit_statuses_pass_through(installed):
    installed.assert_checks("npm", "exec", "--no", "--", "misnomer")
    status, output = installed.run(launcher(installed), "no such file.py")
    assert (status, "no such file.py" in output) == (2, True), output


def test_a_long_input_and_a_long_report_pass_through(installed):
    code = "".join(BAD.replace("readAll", f"readAll{it}") for it in range(5000))
    arguments = ["-", "--language", "python", "--format", "github"]
    status, output = installed.run(launcher(installed), *arguments, stdin=code)
    assert (status, output.count(FINDING)) == (1, 5000)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_a_signal_ends_the_binary_and_then_the_launcher(installed, name):
    with installed.start(launcher(installed), "lsp") as process:
        request = '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
        process.stdin.write(f"Content-Length: {len(request)}\r\n\r\n{request}")
        process.stdin.flush()
        assert process.stdout.readline().startswith("Content-Length")
        process.send_signal(signal.Signals[name])
        assert process.wait(timeout=60) == -signal.Signals[name]
        # A binary that lived on would still hold the other end.
        with pytest.raises(BrokenPipeError):
            os.write(process.stdin.fileno(), b"\n")


def test_a_missing_or_stale_or_broken_platform_package_is_named(release, project):
    def failure():
        status, output = finish(project.start(launcher(project)))
        assert status == 2, output
        return output

    install(project, release / LAUNCHER)
    assert f"{PLATFORM}, which holds the binary, is not installed" in failure()
    project.write(f"node_modules/{PLATFORM}/package.json", '{"version": "0.0.0"}')
    assert f"but {PLATFORM} is at 0.0.0" in failure()
    project.write(f"node_modules/{PLATFORM}/package.json", json.dumps({"version": version()}))
    assert "cannot run" in failure()


def test_a_registry_gives_the_package_of_this_platform_alone(checkout, binary, project, server):
    release = make_release(checkout, binary, project.home / "scoped", "--npm-scope", "@owner")
    server.mounts["/files"] = release
    own = manifest_in(release / f"owner-{PLATFORM}-{version()}.tgz")
    manifests = [manifest_in(release / f"owner-{LAUNCHER}"), own]
    for name in WHEEL_TAGS.keys() - {Platform.current().name}:
        system, processor = name.split("-")
        manifests.append(
            own | {"name": f"@owner/misnomer-{name}", "os": [system], "cpu": [processor]}
        )
    for manifest in manifests:
        file = f"{manifest['name'][1:].replace('/', '-')}-{version()}"
        manifest["dist"] = {"tarball": f"{server.url}/files/{file}.tgz"}
        entry = {"dist-tags": {"latest": version()}, "versions": {version(): manifest}}
        (release / file).write_text(json.dumps(entry | {"name": manifest["name"]}))
        server.mounts[f"/{manifest['name']}"] = release / file

    install(project, "@owner/misnomer", npm_config_registry=server.url, npm_config_offline="false")
    project.assert_checks(launcher(project))
    expected = [f"/files/owner-{LAUNCHER}", f"/files/owner-{PLATFORM}-{version()}.tgz"]
    assert sorted(set(server.downloads(".tgz"))) == expected
