"""The binary, the archive, the wheel and the checksums."""

import hashlib
import os
import shlex
import shutil
import struct
import sys
from pathlib import Path

import pytest
from support import FINDING, pack

from release.platforms import Platform
from release.sources import COMPILED, NOTICES, ROOT, version

only_linux = pytest.mark.skipif(sys.platform != "linux", reason="is about Linux")


@only_linux
def test_the_binary_asks_for_no_loader_and_so_for_no_libc(binary):
    content = binary.read_bytes()
    start, size, count = struct.unpack_from("<32xQ14xHH", content)
    segments = {struct.unpack_from("<I", content, start + size * it)[0] for it in range(count)}
    code, loader = 1, 3
    assert segments & {code, loader} == {code}


@only_linux
def test_the_binary_loads_no_module_of_the_host_to_find_a_home(binary, project):
    if os.geteuid() != 0:
        pytest.skip("chroot needs root")
    shutil.copy(binary, project.root)
    project.write("etc/nsswitch.conf", "passwd: absent\n")
    project.write("etc/passwd", "root:x:0:0::/home:/bin/sh\n")
    # Only a run that has found this home passes over the second file.
    project.write("home/.config/git/ignore", "ignored.py\n")
    project.write("work/.git/HEAD", "ref: refs/heads/main\n")
    for name in ("kept.py", "ignored.py"):
        shutil.copy(project.root / "a.py", project.root / "work" / name)
    status, output = project.run("env", "-u", "HOME", "chroot", ".", "/misnomer", "/work")
    assert (status, output.count(FINDING), "kept.py" in output) == (1, 1, True), output


def test_the_binary_reads_every_language(binary, project):
    languages = [path for path in (ROOT / "fixtures").iterdir() if path.is_dir()]
    for language in languages:
        shutil.copytree(language, project.root / language.name)
        status, output = project.run(binary, "check", "--no-cache", language.name)
        assert (status in (0, 1), "Checked" in output) == (True, True), output
    assert languages


def test_the_archive_holds_a_binary_that_runs(release, project):
    name = f"misnomer-{version()}-{Platform.current().name}"
    ending = "zip" if Platform.current().is_windows else "tar.gz"
    shutil.unpack_archive(release / f"{name}.{ending}", project.home)
    project.assert_checks(project.home / name / Platform.current().program)
    assert (project.home / name / "LICENSE").is_file()


def test_the_wheel_installs_the_very_binary(release, binary, project):
    pip = [sys.executable, "-m", "pip", "install", "--target", "installed"]
    project.succeed(*pip, "--find-links", release, "misnomer")
    (installed,) = project.root.glob(f"installed/*/{Platform.current().program}")
    assert installed.read_bytes() == binary.read_bytes()
    project.assert_checks(installed)


@pytest.mark.parametrize(
    ("name", "asked"),
    [
        ("linux-x64", "manylinux2014_x86_64"),
        ("linux-x64", "musllinux_1_1_x86_64"),
        ("linux-arm64", "manylinux_2_17_aarch64"),
        ("darwin-x64", "macosx_13_0_x86_64"),
        ("darwin-arm64", "macosx_15_0_arm64"),
        ("win32-x64", "win_amd64"),
        ("win32-arm64", "win_arm64"),
    ],
)
@only_linux
def test_pip_and_the_hook_agree_on_a_platforms_wheel(checkout, project, name, asked):
    project.write("stand-in", f"#!/bin/sh\necho misnomer {version()}\n")
    (project.root / "stand-in").chmod(0o755)
    project.write(NOTICES, "")
    run = pack(
        checkout, project.home / "out", "platform", project.root / "stand-in", "--name", name
    )
    assert run.returncode == 0, run.stderr
    pip = [sys.executable, "-m", "pip", "download", "--only-binary=:all:", "--platform", asked]
    project.succeed(*pip, "--find-links", project.home / "out", "misnomer")
    assert (project.root / Platform(name).wheel(version())).is_file()


def test_every_package_of_the_binary_has_its_notices(release, binary, tmp_path):
    name = Platform.current().name
    packages = [it for it in release.iterdir() if name in it.name or it.suffix == ".whl"]
    for package in packages:
        form = "zip" if package.suffix in (".zip", ".whl") else "gztar"
        shutil.unpack_archive(package, tmp_path / package.name, form)
    packed = [it.read_bytes() for it in tmp_path.rglob(NOTICES)]
    assert packed == [binary.with_name(NOTICES).read_bytes()] * 3


def test_the_notices_credit_what_is_compiled_in_and_nothing_of_the_tests(binary):
    parts = binary.with_name(NOTICES).read_text(encoding="utf-8").split("=" * 80 + "\n")

    def licences_of(work):
        return " ".join(it for it in parts if f"\n{work} " in f"\n{it}".partition("\n\n")[0])

    assert "Mozilla Public License" in licences_of("option-ext")
    # A crate that holds a library of others, one without a text, and one of the build script.
    assert "Unicode, Inc." in licences_of("tree-sitter")
    assert "Permission is hereby granted" in licences_of("oxc_parser")
    assert "Apache License" in licences_of("typos-dict")
    assert ("LESSER GENERAL PUBLIC" in licences_of("glibc")) == (sys.platform == "linux")
    assert not licences_of("proptest")


def test_a_binary_without_its_notices_is_not_packed(checkout, binary, tmp_path):
    run = pack(checkout, tmp_path / "out", "platform", shutil.copy(binary, tmp_path))
    assert (run.returncode, f"no {NOTICES} lies beside" in run.stderr) == (1, True), run.stderr
    assert not list((tmp_path / "out").iterdir())


def test_every_file_has_its_checksum(release):
    listed = dict(it.split()[::-1] for it in (release / "SHA256SUMS").read_text().splitlines())
    files = [path for path in release.iterdir() if path.name != "SHA256SUMS"]
    assert listed == {it.name: hashlib.sha256(it.read_bytes()).hexdigest() for it in files}


@only_linux
def test_the_listed_sources_are_all_that_cargo_compiled():
    notes = list(ROOT.glob("target/*/misnomer.d"))
    if not notes:
        pytest.skip("nothing was compiled here")
    paths = [Path(it).resolve() for it in shlex.split(notes[0].read_text())[1:]]
    compiled = {it.relative_to(ROOT).parts[0] for it in paths if it.is_relative_to(ROOT)}
    assert {"src"} <= compiled <= {*COMPILED, "target"}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["platform", sys.executable], "but Cargo.toml has version"),
        (["finish", "--tag", "v0.0.0"], f"must be v{version()}"),
        (["--npm-scope", "nobody", "finish"], "not of the form `@name`"),
    ],
)
def test_a_wrong_release_is_not_made(checkout, tmp_path, arguments, cause):
    run = pack(checkout, tmp_path, *arguments)
    assert (run.returncode != 0, cause in run.stderr) == (True, True), run.stderr
    assert not list(tmp_path.iterdir())
