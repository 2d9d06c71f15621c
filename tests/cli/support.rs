//! A project in a temporary folder, and runs of the binary in it.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;
use walkdir::{DirEntry, WalkDir};

pub const BINARY: &str = env!("CARGO_BIN_EXE_misnomer");

/// Python with one bad name, and with none.
pub const BAD: &str = "def readAll(): ...\n";
pub const GOOD: &str = "def read_all(): ...\n";

pub struct Project {
    /// Holds the project and, beside it, its cache.
    home: TempDir,
}

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn files_below(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().map(Result::unwrap);
    entries.filter(|entry| entry.file_type().is_file()).map(DirEntry::into_path)
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let project = Self { home: TempDir::new().unwrap() };
        fs::create_dir(project.root()).unwrap();
        files.iter().for_each(|(path, text)| project.write(path, text));
        project
    }

    pub fn copy_of(folder: &Path) -> Self {
        let project = Self::new(&[]);
        for path in files_below(folder) {
            project.write(path.strip_prefix(folder).unwrap(), fs::read(&path).unwrap());
        }
        project
    }

    pub fn root(&self) -> PathBuf {
        self.home.path().canonicalize().unwrap().join("project")
    }

    pub fn cache(&self) -> PathBuf {
        self.home.path().join("cache")
    }

    pub fn write(&self, path: impl AsRef<Path>, content: impl AsRef<[u8]>) {
        let path = self.root().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.root().join(path)).unwrap()
    }

    /// A program that runs in the project and sees nothing of the caller's settings.
    pub fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.root())
            .env_clear()
            .envs(std::env::var_os("PATH").map(|it| ("PATH", it)));
        command.env("HOME", self.home.path()).env("MISNOMER_CACHE", self.cache());
        command
    }

    /// Runs git with these words as its arguments.
    #[track_caller]
    pub fn git(&self, words: &str) {
        let run = Run::of(self.git_command().args(words.split(' ')), b"");
        assert_eq!(run.code, 0, "git {words}: {}", run.stderr);
    }

    pub fn git_command(&self) -> Command {
        let mut command = self.program("git");
        command.args(["-c", "user.name=test", "-c", "user.email=test@example.invalid"]);
        command
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = self.program(BINARY);
        command.args(arguments);
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments), b"")
    }

    /// Makes it a repository, and commits all that it holds.
    pub fn committed(self) -> Self {
        ["init -q -b main", "add -A", "commit -q --allow-empty -m first"]
            .iter()
            .for_each(|it| self.git(it));
        self
    }

    /// The names that `check` flags.
    pub fn flagged(&self, arguments: &[&str]) -> Vec<String> {
        let findings = self.findings(arguments);
        findings.iter().filter_map(|it| it.rsplit(' ').next()).map(str::to_owned).collect()
    }

    /// The findings of `check`, each as `path:line rule name`.
    pub fn findings(&self, arguments: &[&str]) -> Vec<String> {
        let run = self.run(&[&["check", "--format", "json"], arguments].concat());
        assert!(run.code < 2, "{}", run.stderr);
        run.findings()
    }
}

impl Run {
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        // A run that fails early never reads its input.
        let _ = child.stdin.take().unwrap().write_all(input);
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self {
            code: output.status.code().unwrap_or_else(|| panic!("killed: {stderr}")),
            stdout,
            stderr,
        }
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}: {}", self.stderr))
    }

    pub fn findings(&self) -> Vec<String> {
        let line = |it: &Value| {
            format!("{}:{} {} {}", text(it, "path"), it["line"], text(it, "rule"), text(it, "name"))
        };
        self.json()["findings"].as_array().unwrap().iter().map(line).collect()
    }

    /// Asserts that the run could not be done in full, and says so with each of `parts`.
    #[track_caller]
    pub fn assert_error(&self, parts: &[&str]) {
        assert_eq!(self.code, 2, "{}", self.stderr);
        for part in parts {
            assert!(self.stderr.contains(part), "no {part:?} in {:?}", self.stderr);
        }
    }
}

pub fn text<'v>(object: &'v Value, key: &str) -> &'v str {
    object[key].as_str().unwrap_or_default()
}

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}
