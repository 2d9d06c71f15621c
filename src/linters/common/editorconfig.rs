//! The keys that `.editorconfig` files give to one file.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use ec4rs::Section;

use crate::linters::inquiry::Inquiry;

#[derive(Clone)]
pub struct Setting {
    pub value: Arc<str>,
    /// Where it is set, as it is shown.
    pub file: Arc<str>,
}

/// By their keys, in lower case.
pub type Settings = BTreeMap<Arc<str>, Setting>;

type Pairs = Vec<(Arc<str>, Arc<str>)>;

#[derive(Default)]
struct EditorConfig {
    preamble: Pairs,
    sections: Vec<(Section, Pairs)>,
}

/// The keys that `is_wanted` picks. Inner files and later sections win.
pub fn settings(inquiry: &Inquiry<'_>, is_wanted: fn(&str) -> bool) -> Settings {
    let mut settings = Settings::new();
    for folder in inquiry.folders() {
        let path = folder.join(".editorconfig");
        let Some(config) = inquiry.neighbours.parsed(&path, parse) else { continue };
        let below = inquiry.path.strip_prefix(folder).unwrap_or(inquiry.path);
        let sections = config.sections.iter().filter(|(section, _)| section.applies_to(below));
        let pairs = sections.flat_map(|(_, pairs)| pairs).filter(|(key, _)| is_wanted(key));
        fill(&mut settings, pairs, inquiry.shown(&path));
        let is_root = |(key, value): &(Arc<str>, Arc<str>)| {
            &**key == "root" && value.eq_ignore_ascii_case("true")
        };
        if config.preamble.iter().any(is_root) {
            break;
        }
    }
    settings.retain(|_, setting| !setting.value.eq_ignore_ascii_case("unset"));
    settings
}

/// Adds what `settings` lacks from the keys that stand above all sections of the file at `path`.
pub fn add_preamble(inquiry: &Inquiry<'_>, path: &Path, settings: &mut Settings) {
    if let Some(config) = inquiry.neighbours.parsed(path, parse) {
        fill(settings, config.preamble.iter(), inquiry.shown(path));
    }
}

fn fill<'p>(
    settings: &mut Settings,
    pairs: impl DoubleEndedIterator<Item = &'p (Arc<str>, Arc<str>)>,
    file: String,
) {
    let file = Arc::<str>::from(file);
    for (key, value) in pairs.rev() {
        let setting = || Setting { value: Arc::clone(value), file: Arc::clone(&file) };
        settings.entry(Arc::clone(key)).or_insert_with(setting);
    }
}

/// The linters pass over a line that they cannot read, while the parser of `ec4rs` gives up.
fn parse(text: &str) -> EditorConfig {
    let mut config = EditorConfig::default();
    for line in text.lines().map(|line| line.trim_start_matches('\u{feff}').trim()) {
        let code = line.split(['#', ';']).next().unwrap_or(line);
        if let Some((glob, _)) = line.strip_prefix('[').and_then(|it| it.rsplit_once(']')) {
            // IDEs write a space after each comma, and ktlint takes that.
            config.sections.push((Section::new(&glob.replace(", ", ",")), Pairs::new()));
        } else if let Some((key, value)) = code.split_once('=') {
            let pairs = config.sections.last_mut().map_or(&mut config.preamble, |it| &mut it.1);
            pairs.push((key.trim().to_lowercase().into(), value.trim().into()));
        }
    }
    config
}
