//! The contents that git has stored.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use anyhow::Context as _;

use super::repository::git;
use crate::limits;
use crate::paths::{portable, relative};
use crate::project::paths::repository_root;
use crate::project::run::Target;

/// Reads contents by their ids, all through one process.
pub struct Blobs {
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl Blobs {
    pub fn new() -> anyhow::Result<Self> {
        let mut command = Command::new("git");
        command.args(["cat-file", "--batch"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process = command.spawn().context("cannot run `git`")?;
        let answers = BufReader::new(process.stdout.take().context("`git` has no output")?);
        Ok(Self { process, answers })
    }

    /// As the work tree would have it. Of one past the size limit, only enough to show that it is.
    pub fn read(&mut self, id: &str, target: &Target) -> anyhow::Result<Vec<u8>> {
        if target.marks.is_filtered {
            let top = repository_root(&target.absolute).unwrap_or(&target.absolute);
            let path = format!("--path={}", portable(&relative(&target.absolute, top)));
            return git(&["-C", &top.to_string_lossy(), "cat-file", "--filters", &path, id]);
        }
        let questions = self.process.stdin.as_mut().context("`git` takes no input")?;
        questions.write_all(format!("{id}\n").as_bytes())?;
        let mut head = String::new();
        self.answers.read_line(&mut head)?;
        let length = head.split_whitespace().nth(2).and_then(|length| length.parse::<u64>().ok());
        let length = length.with_context(|| format!("git does not have the content {id}"))?;
        let mut content = Vec::new();
        let most = limits::file_bytes(&target.absolute) + 1;
        let kept = (&mut self.answers).take(length.min(most)).read_to_end(&mut content)?;
        // A line end follows each content.
        io::copy(&mut (&mut self.answers).take(length - kept as u64 + 1), &mut io::sink())?;
        Ok(content)
    }
}

impl Drop for Blobs {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it.
        let _ = self.process.wait();
    }
}
