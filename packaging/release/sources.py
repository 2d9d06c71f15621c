"""What tells one revision's binary from another's.

That is the content of the sources and not a commit, since a runner unpacks an action without its
history, and a clone can hold changes.
"""

from __future__ import annotations

import hashlib
import re
from pathlib import Path

from .errors import UnavailableError

ROOT = Path(__file__).resolve().parents[2]
COMPILED = ("Cargo.toml", "Cargo.lock", "build.rs", "src", "rules")

#: The files of a release that list its sources, and the checksums of all its other files.
SOURCES = "SOURCES"
CHECKSUMS = "SHA256SUMS"
#: The licences of what a binary holds. It lies beside the binary, and goes into each package.
NOTICES = "NOTICES.txt"


def version() -> str:
    manifest = (ROOT / "Cargo.toml").read_text(encoding="utf-8")
    found = re.search(r'^version = "(.*)"', manifest, re.MULTILINE)
    if not found or not re.fullmatch(r"\d+\.\d+\.\d+", found[1]):
        raise UnavailableError("only a version of three numbers is released; Cargo.toml has none")
    return found[1]


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def listing(folder: Path, files: list[Path]) -> bytes:
    """The checksums of the files, as `sha256sum` writes them."""
    names = sorted(file.relative_to(folder).as_posix() for file in files)
    return "".join(f"{checksum((folder / it).read_bytes())}  {it}\n" for it in names).encode()


def source_listing() -> bytes:
    paths = [path for name in COMPILED for path in (ROOT / name, *(ROOT / name).glob("**/*"))]
    return listing(ROOT, [it for it in paths if it.is_file() and not it.name.startswith(".")])
