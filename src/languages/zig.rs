//! The name of the folder that a Zig file lies in.

use std::path::Path;

use crate::names::Case;
use crate::neighbours::Neighbours;
use crate::syntax::{Dialect, Surroundings};

pub struct Zig;

impl Dialect for Zig {
    fn surroundings(&self, path: &Path, neighbours: &Neighbours<'_>) -> Surroundings {
        let is_miscased = path.parent().is_some_and(|folder| {
            let name = folder.file_name().unwrap_or_default().to_string_lossy();
            // The top of a package is named by whoever checks it out, and `Thread/` holds the parts
            // of the type in `Thread.zig`.
            !Case::Snake.fits(&name)
                && !neighbours.is_file(&folder.with_extension("zig"))
                && folder.ancestors().skip(1).any(|it| neighbours.is_file(&it.join("build.zig")))
                && !neighbours.is_file(&folder.join("build.zig"))
        });
        let traits = is_miscased.then(|| "miscased-folder".to_owned());
        Surroundings { traits: traits.into_iter().collect(), ..Surroundings::default() }
    }
}
