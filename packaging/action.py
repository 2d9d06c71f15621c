"""The GitHub action's download. Its output `released` says whether the binary is in place."""

from __future__ import annotations

import io
import os
import sys
import tempfile
import zipfile
from pathlib import Path

from release import origin
from release.download import verified_wheel
from release.errors import CorruptError, UnavailableError
from release.platforms import Platform
from release.sources import version


def own_repository(temporary: Path) -> str | None:
    """Its address, from where the runner unpacked it, and None for `uses: ./path`.

    Inside another composite action, `github.action_repository` may name that one.
    """
    try:
        below = Path(os.environ["GITHUB_ACTION_PATH"]).relative_to(temporary.parent / "_actions")
    except ValueError:
        return None
    return "/".join([os.environ["GITHUB_SERVER_URL"], *below.parts[:2]])


def install(temporary: Path) -> None:
    platform = Platform.current()
    content = verified_wheel(origin.releases(own_repository(temporary)), platform)
    folder = temporary / "misnomer" / "bin"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(io.BytesIO(content)) as wheel, tempfile.TemporaryDirectory(
        dir=folder
    ) as it:
        draft = Path(wheel.extract(platform.program_in_wheel(version()), it))
        draft.chmod(0o755)
        draft.replace(folder / platform.program)


def annotate(level: str, message: str) -> None:
    escaped = message.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
    print(f"::{level} title=misnomer::{escaped}")


def main() -> None:
    try:
        install(Path(os.environ["RUNNER_TEMP"]))
    except UnavailableError as error:
        annotate("notice", f"Using a build from source: {error}")
    except CorruptError as error:
        annotate("error", str(error))
        sys.exit(1)
    else:
        with Path(os.environ["GITHUB_OUTPUT"]).open("a", encoding="utf-8") as outputs:
            outputs.write("released=true\n")


if __name__ == "__main__":
    main()
