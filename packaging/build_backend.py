"""What `pip install .` runs: maturin, or with `--config-settings=binary=released` a download.

pre-commit can install a Python hook in no other way than `pip install .`. In return it takes care
of locks, of Windows and of keeping the result, and later runs start the bare binary.
"""

from __future__ import annotations

import importlib
import os
import shutil
import sys
import zipfile
from pathlib import Path
from typing import Any, Callable, Mapping, Optional

from release import origin
from release.download import verified_wheel
from release.errors import ReleaseError
from release.platforms import Platform
from release.sources import version

Settings = Optional[Mapping[str, Any]]

MATURIN = "maturin>=1.9,<2"
ADVICE = f"""\
Pin the tag of a release, or set {origin.MIRROR} to a mirror of the releases.
The hook `misnomer`, and `pip install` with no settings, build any revision from source."""


def from_maturin(hook: str) -> Callable[..., str]:
    """Imports it late, since it is installed only once a build asks for it."""

    def call(*arguments: Any, **keywords: Any) -> str:
        return str(getattr(importlib.import_module("maturin"), hook)(*arguments, **keywords))

    return call


def wants_release(settings: Settings) -> bool:
    wanted = (settings or {}).get("binary")
    if wanted not in (None, "released"):
        sys.exit(f"misnomer: the setting `binary` can only be `released`, not `{wanted}`")
    return wanted is not None


def download(folder: Path) -> Path:
    try:
        platform = Platform.current()
        content = verified_wheel(origin.releases(), platform)
    except ReleaseError as error:
        sys.exit(f"misnomer: {error}\n{ADVICE}")
    wheel = folder / platform.wheel(version())
    wheel.write_bytes(content)
    return wheel


def get_requires_for_build_sdist(config_settings: Settings = None) -> list[str]:
    # With puccinialin, maturin gets itself a Rust where there is none.
    has_rust = shutil.which("cargo") or os.environ.get("MATURIN_NO_INSTALL_RUST")
    return [MATURIN] if has_rust else [MATURIN, "puccinialin"]


def get_requires_for_build_wheel(config_settings: Settings = None) -> list[str]:
    return [] if wants_release(config_settings) else get_requires_for_build_sdist()


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: Settings = None
) -> str:
    if not wants_release(config_settings):
        return from_maturin("prepare_metadata_for_build_wheel")(metadata_directory, config_settings)
    folder = f"misnomer-{version()}.dist-info"
    with zipfile.ZipFile(download(Path(metadata_directory))) as wheel:
        wheel.extractall(metadata_directory, [it for it in wheel.namelist() if folder in it])
    return folder


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    if not wants_release(config_settings):
        return from_maturin("build_wheel")(wheel_directory, config_settings, metadata_directory)
    if metadata_directory:
        for downloaded in Path(metadata_directory).parent.glob("misnomer-*.whl"):
            return Path(shutil.copy(downloaded, wheel_directory)).name
    return download(Path(wheel_directory)).name


get_requires_for_build_editable = get_requires_for_build_sdist
prepare_metadata_for_build_editable = from_maturin("prepare_metadata_for_build_editable")
build_editable = from_maturin("build_editable")
build_sdist = from_maturin("build_sdist")
