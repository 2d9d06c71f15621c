"""Makes the files of a release from binaries that are already compiled."""

from __future__ import annotations

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from release.errors import ReleaseError
from release.platforms import WHEEL_TAGS, Platform
from release.sources import CHECKSUMS, NOTICES, ROOT, SOURCES, listing, source_listing, version

CRATE = tomllib.loads((ROOT / "Cargo.toml").read_text(encoding="utf-8"))["package"]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
LICENSE = {"LICENSE": ROOT / "LICENSE"}
README = {"README.md": ROOT / "README.md"}

#: By their paths in a package: files to copy, or text.
Files = dict[str, Path | str]


@contextmanager
def staged(files: Files) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            path = Path(folder, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content.read_bytes())
            path.chmod(0o755 if path.stem == "misnomer" else 0o644)
        yield Path(folder)


def pack_archive(binary: Path, platform: Platform, out: Path) -> None:
    name = f"misnomer-{version()}-{platform.name}"
    files = {platform.program: binary, NOTICES: binary.with_name(NOTICES), **LICENSE, **README}
    with staged({f"{name}/{path}": it for path, it in files.items()}) as folder:
        shutil.make_archive(
            str(out / name), "zip" if platform.is_windows else "gztar", folder, name
        )


def pack_wheel(binary: Path, platform: Platform, out: Path) -> None:
    """maturin packs only what it has compiled itself."""
    metadata = [
        "Metadata-Version: 2.4",
        "Name: misnomer",
        f"Version: {version()}",
        f"Summary: {CRATE['description']}",
        f"Keywords: {','.join(CRATE['keywords'])}",
        f"License-Expression: {CRATE['license']}",
        "License-File: LICENSE",
        f"License-File: {NOTICES}",
        f"Requires-Python: {PROJECT['requires-python']}",
        "Description-Content-Type: text/markdown",
        "",
        (ROOT / "README.md").read_text(encoding="utf-8"),
    ]
    tags = [f"Tag: py3-none-{tag}" for tag in WHEEL_TAGS[platform.name].split(".")]
    wheel = ["Wheel-Version: 1.0", "Generator: misnomer", "Root-Is-Purelib: false", *tags, ""]
    about = f"misnomer-{version()}.dist-info"
    files: Files = {
        platform.program_in_wheel(version()): binary,
        f"{about}/METADATA": "\n".join(metadata),
        f"{about}/WHEEL": "\n".join(wheel),
        f"{about}/licenses/LICENSE": ROOT / "LICENSE",
        f"{about}/licenses/{NOTICES}": binary.with_name(NOTICES),
    }
    with staged(files) as folder:
        subprocess.run([sys.executable, "-m", "wheel", "pack", folder, "-d", out], check=True)


def npm_name(scope: str) -> str:
    return f"{scope}/misnomer" if scope else "misnomer"


def pack_npm(fields: dict[str, object], files: Files, scope: str, out: Path) -> None:
    manifest = {
        **fields,
        "version": version(),
        "description": CRATE["description"],
        "license": CRATE["license"],
        # Only a scope makes all the names ours, those of later platforms too.
        **({"publishConfig": {"access": "public"}} if scope else {"private": True}),
    }
    if repository := os.environ.get("GITHUB_REPOSITORY"):
        # npm takes a provenance only from the repository that the package names.
        url = f"git+{os.environ['GITHUB_SERVER_URL']}/{repository}.git"
        manifest["repository"] = {"type": "git", "url": url}
    with staged({"package.json": json.dumps(manifest, indent=2), **files, **LICENSE}) as folder:
        command = [shutil.which("npm") or "npm", "pack", "--loglevel=error", "--pack-destination"]
        subprocess.run([*command, out], cwd=folder, check=True)


def pack_platform(binary: Path, platform: Platform, scope: str, out: Path) -> None:
    said = subprocess.check_output([binary, "--version"], text=True).strip()
    if said != f"misnomer {version()}":
        raise ReleaseError(f"{binary} is `{said}`, but Cargo.toml has version {version()}")
    if not binary.with_name(NOTICES).is_file():
        raise ReleaseError(f"no {NOTICES} lies beside {binary}; packaging/compile writes it")
    pack_archive(binary, platform, out)
    pack_wheel(binary, platform, out)
    system, processor = platform.name.split("-")
    fields: dict[str, object] = {
        "name": f"{npm_name(scope)}-{platform.name}",
        "os": [system],
        "cpu": [processor],
        # Yarn would leave it in a zip file, where it cannot be run.
        "preferUnplugged": True,
    }
    pack_npm(fields, {platform.program: binary, NOTICES: binary.with_name(NOTICES)}, scope, out)


def pack_launcher(scope: str, out: Path) -> None:
    name = npm_name(scope)
    fields: dict[str, object] = {
        "name": name,
        "keywords": CRATE["keywords"],
        "bin": {"misnomer": "misnomer.js"},
        "engines": {"node": ">=18"},
    }
    if scope:
        fields["optionalDependencies"] = {f"{name}-{it}": version() for it in WHEEL_TAGS}
    pack_npm(fields, {"misnomer.js": ROOT / "packaging/npm/misnomer.js", **README}, scope, out)


def write_checksums(out: Path) -> None:
    (out / SOURCES).write_bytes(source_listing())
    files = [path for path in out.iterdir() if path.is_file() and path.name != CHECKSUMS]
    (out / CHECKSUMS).write_bytes(listing(out, files))


def npm_scope(text: str) -> str:
    if not re.fullmatch(r"(@[a-z0-9][a-z0-9._-]*)?", text):
        raise argparse.ArgumentTypeError(f"`{text}` is not of the form `@name`")
    return text


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, required=True, help="the folder of the release")
    parser.add_argument("--npm-scope", type=npm_scope, default="", help="a scope that you own")
    commands = parser.add_subparsers(dest="command", required=True)
    platform = commands.add_parser("platform", help="the archive, wheel and npm package")
    platform.add_argument("binary", type=Path)
    platform.add_argument("--name", choices=WHEEL_TAGS, help="by default, this machine's")
    finish = commands.add_parser("finish", help="the npm launcher, and checksums of all files")
    finish.add_argument("--tag", help="fail unless this is the tag that hooks will look for")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    out, scope = arguments.out.resolve(), arguments.npm_scope
    try:
        out.mkdir(parents=True, exist_ok=True)
        if arguments.command == "platform":
            platform = Platform(arguments.name) if arguments.name else Platform.current()
            pack_platform(arguments.binary.resolve(), platform, scope, out)
        elif arguments.tag and arguments.tag != f"v{version()}":
            raise ReleaseError(f"the tag must be v{version()}, not {arguments.tag}")
        else:
            pack_launcher(scope, out)
            write_checksums(out)
    except (ReleaseError, OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
