//! What was renamed and what was refused.

use std::io::{self, Write};
use std::path::PathBuf;

use codespan_reporting::term::termcolor::Color;

use crate::escape::{printable, printable_path};
use crate::rename::Wish;
use crate::report::terminal::{self, Stream};
use crate::report::text::counted;
use crate::source::Position;

#[derive(Default)]
pub struct Ledger(Vec<Entry>);

#[derive(Eq, Ord, PartialEq, PartialOrd)]
struct Entry {
    is_refused: bool,
    path: PathBuf,
    position: Position,
    text: String,
}

impl Ledger {
    /// `verdict` is the number of files that change, or the reason why none does.
    pub fn enter(&mut self, wish: &Wish, verdict: Result<usize, String>) {
        let Wish { old, new, .. } = wish;
        let text = match &verdict {
            Ok(files) => format!("`{old}` to `{new}` in {}", counted(*files, "file")),
            Err(reason) => format!("`{old}`: {reason}"),
        };
        let (path, position) = (wish.path.clone(), wish.finding.place.start);
        self.0.push(Entry { is_refused: verdict.is_err(), path, position, text });
    }

    pub fn has_refusals(&self) -> bool {
        self.0.iter().any(|it| it.is_refused)
    }

    pub fn write(mut self, files: usize, is_preview: bool, out: &mut Stream) -> io::Result<()> {
        self.0.sort_unstable();
        for Entry { is_refused, path, position, text } in &self.0 {
            match is_refused {
                true => terminal::strong(out, Some(Color::Yellow), "refused")?,
                false if is_preview => continue,
                false => terminal::strong(out, Some(Color::Green), "renamed")?,
            }
            let Position { line, column } = position;
            writeln!(out, ": {}:{line}:{column}: {}", printable_path(path), printable(text))?;
        }
        let refused = self.0.iter().filter(|it| it.is_refused).count();
        let (names, files) = (counted(self.0.len() - refused, "name"), counted(files, "file"));
        match is_preview {
            true => writeln!(out, "Would rename {names} in {files}, and refuse {refused}.")?,
            false => writeln!(out, "Renamed {names} in {files}, and refused {refused}.")?,
        }
        out.flush()
    }
}
