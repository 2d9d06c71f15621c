"""Where the releases of this checkout are: always with the repository that it came from."""

from __future__ import annotations

import os
import re
import subprocess
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from .errors import UnavailableError
from .sources import ROOT

MIRROR = "MISNOMER_RELEASES"
MOST_LOCAL_CLONES = 4


def releases(repository: str | None = None) -> str:
    """The URL below which each release has a folder, named as its tag."""
    mirror = os.environ.get(MIRROR)
    if not mirror:
        return f"{repository or home_of(ROOT)}/releases/download"
    if re.match(r"\w+://[^/]*@", mirror):
        raise UnavailableError(f"{MIRROR} cannot hold a login")
    if "://" in mirror:
        return mirror.rstrip("/")
    if not Path(mirror).is_absolute():
        raise UnavailableError(f"{MIRROR} must be a URL or an absolute path, not `{mirror}`")
    return Path(mirror).as_uri()


def home_of(clone: Path) -> str:
    """The web address of the clone's origin, or of that one's origin if it is a folder."""
    for _ in range(MOST_LOCAL_CLONES):
        remote = remote_of(clone)
        address = web_address(remote)
        if address:
            return address
        clone /= url2pathname(urlsplit(remote).path) if remote.startswith("file://") else remote
    raise UnavailableError(f"{clone} has no origin on a server")


def remote_of(clone: Path) -> str:
    # In a hook, git's variables lead to the repository that is being checked.
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("GIT_") or name.startswith("GIT_CONFIG_")
    }
    # Left to search, git would take a repository around the folder for its own.
    folder = clone / ".git" if (clone / ".git").exists() else clone

    def ask(*question: str) -> str:
        command = ["git", f"--git-dir={folder}", *question]
        try:
            answer = subprocess.check_output(command, env=environment, stderr=subprocess.DEVNULL)
        except (OSError, subprocess.CalledProcessError):
            raise UnavailableError(f"git knows no origin of {clone}") from None
        return os.fsdecode(answer).strip()

    # `insteadOf` may spell out a short name, but where it replaces a web address, that one is best.
    written = ask("config", "--get", "remote.origin.url")
    is_web = written.startswith(("https://", "http://"))
    return written if is_web else ask("remote", "get-url", "origin")


def web_address(remote: str) -> str | None:
    """`https://host/owner/name` for a remote in any of git's forms, and None for a folder."""
    # One letter before the colon is a drive.
    short = re.fullmatch(r"([^/\\:]{2,}):(?!//)/?(.*)", remote)
    parts = urlsplit(f"ssh://{short[1]}/{short[2]}" if short else remote)
    if parts.scheme in ("", "file") or not parts.hostname:
        return None
    path = re.sub(r"(\.git)?/*$", "", parts.path)
    if parts.scheme in ("http", "https"):
        return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{path}"
    # GitHub's way through firewalls serves no pages.
    host = "github.com" if parts.hostname == "ssh.github.com" else parts.hostname
    return f"https://{host}{path}"
