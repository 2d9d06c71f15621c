//! How a command ends.

use std::io::{self, Write};

/// How a command ended. The number is the exit status.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Status {
    Clean = 0,
    Findings = 1,
    Incomplete = 2,
}

pub fn print(text: &[u8]) -> anyhow::Result<Status> {
    let mut out = io::stdout().lock();
    written(out.write_all(text).and_then(|()| out.flush()))?;
    Ok(Status::Clean)
}

/// A reader that has closed its pipe has seen all that it wants, so that is no failure.
pub fn written(outcome: io::Result<()>) -> anyhow::Result<()> {
    match outcome {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(anyhow::Error::new(error).context("cannot write the output"))
        }
        _ => Ok(()),
    }
}
