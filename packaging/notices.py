"""Writes the licences of what is compiled into this machine's binary, which ask to go with it."""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from release.errors import ReleaseError
from release.sources import NOTICES, ROOT

LICENCE_FILE = re.compile(r"((un)?licen[cs]e|copying|copyright|notice)(?!.*\.rs$)", re.IGNORECASE)
#: Where Debian and Fedora keep it.
GLIBC_LICENCE = ["/usr/share/common-licenses/LGPL-2.1", "/usr/share/licenses/glibc/COPYING.LIB"]
HEAD = "misnomer is built from the works below. Each licence follows the works that it covers.\n"


@dataclass
class Work:
    #: Its name, its licence and where its source is.
    credit: str
    licences: list[Path]


def output(*command: str) -> str:
    return subprocess.check_output(command, cwd=ROOT, encoding="utf-8").strip()


def used_crates(host: str) -> list[dict[str, Any]]:
    """Those of the build script count too, since a dictionary comes in that way."""
    flags = ["--locked", "--format-version=1", f"--filter-platform={host}"]
    metadata = json.loads(output("cargo", "metadata", *flags))
    needs = {node["id"]: node["deps"] for node in metadata["resolve"]["nodes"]}
    pending, used = [metadata["resolve"]["root"]], set()
    while pending:
        for need in needs[pending.pop()]:
            if need["pkg"] not in used and any(it["kind"] != "dev" for it in need["dep_kinds"]):
                used.add(need["pkg"])
                pending.append(need["pkg"])
    return [crate for crate in metadata["packages"] if crate["id"] in used]


def crate_work(crate: dict[str, Any], standard: Path) -> Work:
    """Many a crate names a licence and leaves out its text, for which the standard one stands."""
    name, version, licence = crate["name"], crate["version"], crate["license"] or ""
    folder = Path(crate["manifest_path"]).parent
    files = [it for it in sorted(folder.rglob("*")) if LICENCE_FILE.match(it.name) and it.is_file()]
    own = [it for it in files if "node_modules" not in it.relative_to(folder).parts]
    named = [standard / f"{it}.txt" for it in re.findall(r"[\w.-]+", licence)]
    licences = own or [it for it in named if it.is_file()]
    if not licences:
        raise ReleaseError(f"the crate {name} has no text of its licence, `{licence}`")
    authors = ", ".join(re.sub(r"\s*<.*>", "", it) for it in crate["authors"]) or "its authors"
    source = f"https://crates.io/crates/{name}/{version}"
    return Work(f"{name} {version} ({licence}), by {authors}: {source}", licences)


def works() -> Iterator[Work]:
    host = output("rustc", "--print", "host-tuple")
    standard = Path(output("rustc", "--print", "sysroot"), "share/doc/rust/licenses")
    yield Work(
        "Rust's standard library (MIT OR Apache-2.0): https://github.com/rust-lang/rust",
        [standard / "MIT.txt", standard / "Apache-2.0.txt"],
    )
    if host.endswith("-linux-gnu"):
        found = [Path(it) for it in GLIBC_LICENCE if Path(it).is_file()]
        if not found:
            raise ReleaseError(f"glibc's licence is not at {' or '.join(GLIBC_LICENCE)}")
        yield Work("glibc (LGPL-2.1-or-later): https://sourceware.org/glibc", found[:1])
    yield from (crate_work(crate, standard) for crate in used_crates(host))


def notices() -> str:
    covered: dict[str, list[str]] = {}
    for work in works():
        texts = (it.read_text(encoding="utf-8", errors="replace").strip() for it in work.licences)
        for text in dict.fromkeys(texts):
            covered.setdefault(text, []).append(work.credit)
    parts = ("\n".join([*credited, "", text, ""]) for text, credited in covered.items())
    return f"\n{'=' * 80}\n".join([HEAD, *parts])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="that of the binary")
    try:
        (parser.parse_args().folder / NOTICES).write_bytes(notices().encode())
    except (ReleaseError, OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
