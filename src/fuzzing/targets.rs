//! Reading and judging any text, without a panic and within its bounds.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use crate::check::excuse::{Adopted, Declared, Family, Pardon, Witness};
use crate::check::{Criteria, Level, Rule, Settings, check};
use crate::facts::{DeclarationId, Facts, Signature};
use crate::names::{Case, split};
use crate::neighbours::{Contents, EntryKind, Files, Neighbours, Snapshot};
use crate::project::Project;
use crate::project::config::Options;
use crate::rule_folders::{Language, Registry};
use crate::source::{Source, decode};
use crate::syntax::{FrontEnd, Input, Surroundings};

pub(super) static REGISTRY: LazyLock<Registry> =
    LazyLock::new(|| Registry::new(Vec::new()).expect("built in"));

static LANGUAGES: LazyLock<Vec<&Language>> = LazyLock::new(|| {
    REGISTRY.identities().map(|(id, _)| REGISTRY.require(id).expect("built in")).collect()
});

/// Every rule and every preset is on.
static SETTINGS: LazyLock<Settings> = LazyLock::new(|| {
    let mut settings = Settings::default();
    Rule::all().for_each(|rule| settings.choices.levels.set(rule.into(), Level::Error));
    settings.vocabulary.add("usr id", "user");
    let presets =
        LANGUAGES.iter().flat_map(|it| it.presets.keys().map(|name| format!("{}/{name}", it.id())));
    settings.choices.presets.extend(presets);
    settings
});

/// The first byte picks a scanned language, and the rest is a file in it.
pub fn scanner(data: &[u8]) {
    file_in_one_of(data, |language| matches!(language.syntax.front_end, FrontEnd::Scanner(_)));
}

/// The same for the languages that have a parser.
pub fn parsers(data: &[u8]) {
    file_in_one_of(data, |language| !matches!(language.syntax.front_end, FrontEnd::Scanner(_)));
}

/// Splitting loses nothing but separators, and a conversion between ASCII cases arrives.
pub fn words(data: &[u8]) {
    let name = String::from_utf8_lossy(data);
    let acronyms = ["OAuth", "iOS", "ID"].map(str::to_owned);
    assert_eq!(split(&name, &acronyms).concat(), name.replace(['_', '-', ' '], ""));
    for case in Case::STYLES {
        let converted = case.convert(&name, &[]);
        let is_plain = name.chars().all(|it| it.is_ascii_alphabetic() || it == '_');
        assert!(
            !is_plain || case == Case::MixedSnake || case.fits(&converted),
            "{case:?} {converted}"
        );
    }
}

/// The data is a comment above and beside a bad name.
pub fn suppressions(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    file("python", format!("# {text}\ndef readAll(): ... # {text}\n"));
    file("javascript", format!("/* {text} */\nlet read_all; // {text}\n"));
    file("go", format!("package a\n//{text}\nvar read_all int //{text}\n"));
}

/// The data is a doc comment.
pub fn doc_comments(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    file("python", format!("def f(a):\n    '''{text}'''\n"));
    file("javascript", format!("/** {text} */\nfunction f(a) {{}}\n"));
    file("csharp", format!("class A {{\n/// {text}\nvoid F(int a) {{}} }}\n"));
}

/// The data is a `lint.toml`, which is used if it loads.
pub fn configuration(data: &[u8]) {
    // These keys lead to other files, which the data must not choose.
    if ["extend", "rule-folders"].iter().any(|key| String::from_utf8_lossy(data).contains(key)) {
        return;
    }
    let saved = tempfile::NamedTempFile::new().expect("a temporary file");
    fs::write(&saved, data).expect("a temporary file");
    let options = Options { config: Some(saved.path().to_owned()), ..Options::default() };
    if let Ok(project) = Project::new(&options) {
        let path = saved.path().with_file_name("a.py");
        let settings = project.configs.of(&path).expect("it has loaded").settings(&path, false);
        checked(
            REGISTRY.require("python").expect("built in"),
            "class a_b:\n def usrId(É): ...".into(),
            &settings,
        );
    }
}

fn file_in_one_of(data: &[u8], is_wanted: fn(&Language) -> bool) {
    let Some((&choice, bytes)) = data.split_first() else { return };
    let languages: Vec<_> = LANGUAGES.iter().filter(|language| is_wanted(language)).collect();
    let language = languages[usize::from(choice) % languages.len()];
    if let Some(decoded) = decode(bytes.to_vec(), language.encoding.as_deref()) {
        checked(language, decoded.text, &SETTINGS);
    }
}

fn file(id: &str, text: String) {
    checked(REGISTRY.require(id).expect("built in"), text, &SETTINGS);
}

/// Every finding must lie within the text, between characters.
fn checked(language: &Language, text: String, settings: &Settings) {
    let source = Source::new(text);
    let input = Input {
        path: Path::new("a.h"),
        source: &source,
        syntax: &language.syntax,
        surroundings: &Surroundings::default(),
    };
    let snapshot = Snapshot::new(Arc::new(Nothing), PathBuf::new());
    let witness = &Alone(language, snapshot.neighbours());
    let criteria = Criteria { standard: &language.standard, settings, witness };
    for finding in check(&input, criteria).map(|checked| checked.findings).unwrap_or_default() {
        assert!(source.original().get(source.original_span(finding.place.span).range()).is_some());
    }
}

/// A file with no project around it.
struct Alone<'l>(&'l Language, Neighbours<'l>);

/// No files, and no bases.
struct Nothing;

impl Witness for Alone<'_> {
    fn dictated(&self) -> &[Pardon] {
        &self.0.dictated
    }

    fn adopted(&self) -> &[Arc<Adopted>] {
        &[]
    }

    fn passed_over(&self) -> Vec<String> {
        Vec::new()
    }

    fn word_list_with(&self, _: &str, _: &str) -> Option<String> {
        None
    }

    fn neighbours(&self) -> &Neighbours<'_> {
        &self.1
    }

    fn family<'w, 'a>(&'w self, _: Input<'a>, _: &'w Facts<'a>) -> Box<dyn Family + 'w> {
        Box::new(Nothing)
    }
}

impl Files for Nothing {
    fn kind(&self, _: &Path) -> Option<EntryKind> {
        None
    }

    fn text(&self, _: &Path) -> Option<String> {
        None
    }

    fn contents(&self, _: &Path) -> Arc<Contents> {
        Arc::default()
    }
}

impl Family for Nothing {
    fn declarations_of(&self, _: DeclarationId, _: Option<&Signature>) -> Vec<Declared> {
        Vec::new()
    }

    fn bequeather(&self, _: DeclarationId) -> Option<String> {
        None
    }

    fn ancestors(&self, _: DeclarationId) -> Vec<String> {
        Vec::new()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    /// Pieces that mean something to many languages, and some that are awkward for all.
    const TEXT: &str = "([ \n\r\t(){}\\[\\]\"'`#;:,=*/\\\\@$%!_-]|[a-zA-Z0-9]{1,6}|[éß名İ𝄞\u{301}]\
        |def |class |misnomer: (ignore|off|on)|noqa|fmt: off|NOLINT|/\\* a= \\*/|f\\(one, two\\)|@param |Args:|\\[rules\\]){0,40}";

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn the_targets_hold_on_any_text(choice: u8, text in TEXT) {
            let chosen = [&[choice], text.as_bytes()].concat();
            super::scanner(&chosen);
            super::parsers(&chosen);
            super::words(text.as_bytes());
            super::suppressions(text.as_bytes());
            super::doc_comments(text.as_bytes());
            super::configuration(text.as_bytes());
        }
    }
}
