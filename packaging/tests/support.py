"""A user's project, and a server on loopback that stands in for GitHub and for npm."""

import os
import shutil
import subprocess
import sys
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote

from release.sources import version

BAD = "def readAll(): ...\n"
GOOD = "def read_all(): ...\n"
FINDING = "naming/function-case"
TAG = f"v{version()}"
GIT = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]


def git(folder, *arguments):
    return subprocess.check_output([*GIT, *arguments], cwd=folder, text=True).strip()


def pack(checkout, out, *arguments):
    command = [sys.executable, "-B", checkout / "packaging/pack.py", "--out", out, *arguments]
    return subprocess.run(command, capture_output=True, text=True)


def make_release(checkout, binary, out, *flags):
    for command in (["platform", binary], ["finish"]):
        run = pack(checkout, out, *flags, *command)
        assert run.returncode == 0, run.stderr
    return out


class Project:
    """Its programs find no Rust, no misnomer, no registry and none of the caller's settings."""

    def __init__(self, home):
        self.home, self.root = home, home / "a project"
        self.root.mkdir()
        hidden = ("cargo", "rustup", "misnomer")
        path = [
            it for it in os.get_exec_path() if not any(shutil.which(x, path=it) for x in hidden)
        ]
        needed = {"SYSTEMROOT", "COMSPEC", "PATHEXT", "TEMP", "TMP", "LD_LIBRARY_PATH"}
        self.environment = {name: os.environ[name] for name in needed & set(os.environ)} | {
            **dict.fromkeys(["HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA"], str(home)),
            "PATH": os.pathsep.join(path),
            "PIP_NO_INDEX": "1",
            "npm_config_offline": "true",
            "npm_config_audit": "false",
            "npm_config_update_notifier": "false",
        }
        self.write("a.py", BAD)

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text)

    def start(self, program, *arguments, **variables):
        environment = self.environment | {name: str(it) for name, it in variables.items()}
        found = shutil.which(str(program), path=environment["PATH"])
        assert found, f"{program} is not installed"
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        command = [found, *arguments]
        return subprocess.Popen(command, cwd=self.root, env=environment, encoding="utf-8", **pipes)

    def run(self, *command, stdin="", **variables):
        """The exit status, and all that was printed."""
        return finish(self.start(*command, **variables), stdin)

    def succeed(self, *command, **variables):
        status, output = self.run(*command, **variables)
        assert status == 0, output
        return output

    def assert_checks(self, *misnomer):
        status, output = self.run(*misnomer, "a.py")
        assert (status, FINDING in output) == (1, True), output
        self.write("good.py", GOOD)
        self.succeed(*misnomer, "good.py")


def finish(process, stdin=""):
    output, _ = process.communicate(stdin, timeout=300)
    return process.returncode, output


class Server(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        #: By the start of a path, the folder or the file that is served there.
        self.mounts = {}
        #: What befalls the next downloads of a wheel.
        self.faults = []
        self.requests = []
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def host(self, checkout, release, name="owner/misnomer"):
        self.mounts[f"/{name}/releases/download/{TAG}"] = release
        self.mounts[f"/{name}.git"] = checkout / ".git"
        return f"{self.url}/{name}.git"

    def downloads(self, ending=".whl"):
        return [path for path in self.requests if path.endswith(ending)]

    def stop(self):
        self.shutdown()
        self.server_close()


class Handler(SimpleHTTPRequestHandler):
    def send_head(self):
        self.path = unquote(self.path.partition("?")[0])
        self.server.requests.append(self.path)
        if not Path(self.translate_path(self.path)).is_file():
            return self.send_error(404)
        return super().send_head()

    def translate_path(self, path):
        for start, mounted in self.server.mounts.items():
            if path == start or path.startswith(f"{start}/"):
                return f"{mounted}{path.removeprefix(start)}"
        return ""

    def copyfile(self, source, outputfile):
        content = source.read()
        if self.path.endswith(".whl") and self.server.faults:
            content = self.server.faults.pop(0)(content)
        outputfile.write(content)

    def log_message(self, *_):
        pass


def cut_short(content):
    return content[: len(content) // 2]


def with_another_byte(content):
    # A field of the zip format that no reader minds, so that only the checksum can tell.
    return content[:10] + bytes([content[10] ^ 1]) + content[11:]
