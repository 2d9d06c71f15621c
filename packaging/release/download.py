"""Gets the wheel of this checkout's release, and verifies it."""

from __future__ import annotations

import re
import time
from http import HTTPStatus
from http.client import HTTPException
from urllib.error import HTTPError
from urllib.request import urlopen

from .errors import CorruptError, UnavailableError
from .platforms import Platform
from .sources import CHECKSUMS, SOURCES, checksum, source_listing, version

SECONDS_BEFORE_ATTEMPTS = (0, 0.5, 2)
SECONDS_OF_SILENCE = 20


def verified_wheel(releases: str, platform: Platform) -> bytes:
    release = f"{releases}/v{version()}"
    listed = read(f"{release}/{CHECKSUMS}").decode(errors="replace")
    checksums = {name: it for it, name in re.findall(r"([0-9a-f]{64})  (\S+)", listed)}
    if SOURCES not in checksums:
        # A login page, say.
        raise UnavailableError(f"{release}/{CHECKSUMS} is not the list of a release")
    if checksums[SOURCES] != checksum(source_listing()):
        raise UnavailableError(f"{release} was built from other sources than this revision has")
    name = platform.wheel(version())
    if name not in checksums:
        raise UnavailableError(f"{release} has no binary for {platform.name}")
    wheel = read(f"{release}/{name}")
    if checksum(wheel) != checksums[name]:
        raise CorruptError(f"{release}/{name} does not match its checksum")
    return wheel


def read(url: str) -> bytes:
    for seconds in SECONDS_BEFORE_ATTEMPTS:
        time.sleep(seconds)
        try:
            # An answer that is cut short raises an HTTPException.
            with urlopen(url, timeout=SECONDS_OF_SILENCE) as answer:
                return bytes(answer.read())
        except (OSError, HTTPException, ValueError) as error:
            cause = getattr(error, "reason", error)
            is_absent = isinstance(error, HTTPError) and error.code == HTTPStatus.NOT_FOUND
            if is_absent or isinstance(cause, FileNotFoundError):
                raise UnavailableError(f"there is no release at {url}") from None
    raise UnavailableError(f"cannot download {url}: {cause}")
