//! `fpm.toml`. Unless it asks for implicit typing, fpm has the compiler refuse it.

use toml::{Table, Value};

use super::common::within;
use super::entry::Entry;
use super::inquiry::Inquiry;
use super::terms::Terms;

/// Each table of targets, with the folder that holds their sources by default.
const TARGETS: [(&str, &str); 4] =
    [("library", "src"), ("executable", "app"), ("test", "test"), ("example", "example")];

struct Manifest {
    has_implicit_typing: bool,
    source_folders: Vec<String>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let nearest = inquiry.folders().find_map(|folder| {
        let path = folder.join("fpm.toml");
        Some((folder, inquiry.parsed(&path, terms, parse)?, inquiry.shown(&path)))
    });
    let Some((folder, manifest, file)) = nearest else { return };
    let mut sources = manifest.source_folders.iter().filter_map(|it| within(inquiry, folder, it));
    if !manifest.has_implicit_typing && sources.any(|it| inquiry.path.starts_with(it)) {
        for (check, keys) in inquiry.checks() {
            terms.permit(Entry::new(format!("{check} being off in {file}")).and(keys));
        }
    }
}

fn parse(text: &str) -> Result<Manifest, String> {
    let manifest = text.parse::<Table>().map_err(|error| error.message().to_owned())?;
    let mut source_folders = Vec::new();
    for (key, usual) in TARGETS {
        let targets = match manifest.get(key) {
            Some(Value::Array(targets)) => targets.iter().collect(),
            one => Vec::from_iter(one),
        };
        let named = targets.into_iter().filter_map(|it| it.get("source-dir")?.as_str());
        source_folders.extend(named.chain([usual]).map(str::to_owned));
    }
    let asked = manifest.get("fortran").and_then(|it| it.get("implicit-typing")?.as_bool());
    Ok(Manifest { has_implicit_typing: asked == Some(true), source_folders })
}
