"""The platforms of a release."""

from __future__ import annotations

import platform
import sys
import sysconfig
from dataclasses import dataclass

from .errors import UnavailableError

# A static binary meets the demands of both families of Linux wheels.
WHEEL_TAGS = {
    "linux-x64": "manylinux2014_x86_64.manylinux_2_17_x86_64.musllinux_1_1_x86_64",
    "linux-arm64": "manylinux2014_aarch64.manylinux_2_17_aarch64.musllinux_1_1_aarch64",
    "darwin-x64": "macosx_11_0_x86_64",
    "darwin-arm64": "macosx_11_0_arm64",
    "win32-x64": "win_amd64",
    "win32-arm64": "win_arm64",
}
PROCESSORS = {"x86_64": "x64", "amd64": "x64", "aarch64": "arm64", "arm64": "arm64"}


@dataclass(frozen=True)
class Platform:
    #: As Node.js and VS Code call it.
    name: str

    @classmethod
    def current(cls) -> Platform:
        # Windows on ARM also runs an x64 Python, which takes only x64 wheels.
        is_windows = sys.platform == "win32"
        machine = sysconfig.get_platform().split("-")[-1] if is_windows else platform.machine()
        name = f"{sys.platform}-{PROCESSORS.get(machine, machine)}"
        if name not in WHEEL_TAGS:
            raise UnavailableError(f"no binary is released for {name}")
        return cls(name)

    @property
    def is_windows(self) -> bool:
        return self.name.startswith("win32")

    @property
    def program(self) -> str:
        return "misnomer.exe" if self.is_windows else "misnomer"

    def wheel(self, version: str) -> str:
        return f"misnomer-{version}-py3-none-{WHEEL_TAGS[self.name]}.whl"

    def program_in_wheel(self, version: str) -> str:
        return f"misnomer-{version}.data/scripts/{self.program}"
