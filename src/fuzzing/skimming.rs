//! Skimming loses no fact of a file that parses.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;

use super::targets::REGISTRY;
use crate::facts::{Declaration, Directive, Facts, Kind};
use crate::languages::{PYTHON_PARSER, unskimmed_python_facts};
use crate::notation::Document;
use crate::rule_folders::{Folder, MAIN_FILE, Registry};
use crate::source::Source;
use crate::syntax::{Input, Surroundings, extract};

/// It is skimmed by code of its own.
const PYTHON: &str = "python";

/// The ids of the languages that a table skims.
static SKIMMED: LazyLock<Vec<String>> = LazyLock::new(|| {
    let skims = |it: &Folder| it.documents().iter().any(|it| it.path.ends_with("skim.toml"));
    let own = Folder::built_in().filter(|it| it.is_language() && skims(it));
    // C has its table from the folder that it shares with C++.
    own.map(|it| it.id).chain(["c".to_owned()]).collect()
});

/// A query of the user's, even an empty one, has the whole file parsed.
static UNSKIMMED: LazyLock<Registry> = LazyLock::new(|| {
    let empty = |name: &str| Document { path: name.into(), text: String::new().into() };
    let folder = |id: &String| Folder::new(id.clone(), vec![empty(MAIN_FILE), empty("own.scm")]);
    let folders = SKIMMED.iter().map(folder).collect::<Result<_, _>>();
    folders.and_then(Registry::new).expect("empty folders are sound")
});

/// The first byte picks a skimmed language, and the rest is a file in it.
pub fn skimming(data: &[u8]) {
    let Some((&choice, bytes)) = data.split_first() else { return };
    let id = SKIMMED.get(usize::from(choice) % (SKIMMED.len() + 1)).map_or(PYTHON, String::as_str);
    let differences = differences(id, String::from_utf8_lossy(bytes).into_owned());
    assert_eq!(differences.unwrap_or_default(), [""; 0]);
}

/// The facts that only one of the two readings has. `None` for a text that does not parse.
fn differences(id: &str, text: String) -> Option<Vec<String>> {
    let (source, surroundings) = (&Source::new(text), &Surroundings::default());
    let input = |registry: &'static Registry| {
        let syntax = &registry.require(id).expect("built in").syntax;
        Input { path: Path::new("a"), source, syntax, surroundings }
    };
    let [whole, skimmed] = if id == PYTHON {
        let readers = [unskimmed_python_facts, PYTHON_PARSER.read];
        readers.map(|read| read(&input(&REGISTRY)).ok().map(with_bare_parameters))
    } else {
        [&*UNSKIMMED, &*REGISTRY].map(|registry| extract(&input(registry)).ok())
    };
    let whole = listed(&whole.filter(|it| !it.misparsed)?);
    let skimmed = skimmed.as_ref().map(listed).unwrap_or_default();
    Some(whole.symmetric_difference(&skimmed).cloned().collect())
}

/// In Python the extent of a parameter may lack its type and its default.
fn with_bare_parameters(mut facts: Facts<'_>) -> Facts<'_> {
    let parameters = facts.declarations.iter_mut().filter(|it| it.kind == Kind::Parameter);
    parameters.for_each(|it| it.extent.end = it.span.end);
    facts
}

/// A scope that holds nothing says nothing, so parents are given by their place.
fn listed(facts: &Facts<'_>) -> BTreeSet<String> {
    let Facts { declarations, directives, comments, strings, words, .. } = facts;
    let spans = [("comment", comments), ("string", strings), ("word", words)].into_iter();
    let place = |parent: Option<usize>| parent.map(|id| declarations[id].extent);
    let named = (0..declarations.len()).filter(|&id| declarations[id].kind != Kind::Scope);
    let holders = named.clone().flat_map(|id| facts.ancestors(id));
    let declared = named.chain(holders).map(|id| &declarations[id]);
    (declared.map(|it| {
        format!("{:?} in {:?}", Declaration { parent: None, ..it.clone() }, place(it.parent))
    }))
    .chain(directives.iter().map(|it| {
        format!("{:?} in {:?}", Directive { parent: None, ..it.clone() }, place(it.parent))
    }))
    .chain(spans.flat_map(|(what, all)| all.iter().map(move |it| format!("{what} {it:?}"))))
    .collect()
}

#[cfg(test)]
mod tests {
    use std::path::PathBuf;
    use std::{env, fs, iter};

    use walkdir::WalkDir;

    use super::*;
    use crate::rule_folders::Detection;
    use crate::source::decode;

    const ODD_FILES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/skimming");

    /// Each with the id of its language and its text.
    fn skimmed_files(
        folder: impl AsRef<Path>,
    ) -> impl Iterator<Item = (PathBuf, &'static str, String)> {
        let entries = WalkDir::new(folder).into_iter().map(Result::unwrap);
        entries.filter(|it| it.file_type().is_file()).filter_map(|entry| {
            let Detection::Candidates(ids) = REGISTRY.detect(entry.path()) else { return None };
            let text = decode(fs::read(entry.path()).unwrap(), None)?.text;
            let id = REGISTRY.confirm(&ids, entry.path(), &text).unwrap()?.id();
            (id == PYTHON || SKIMMED.iter().any(|it| it == id))
                .then(|| (entry.into_path(), id, text))
        })
    }

    /// `MISNOMER_CORPUS` names other folders to prove it on, as `PATH` names folders.
    #[test]
    fn no_fact_is_lost() {
        let own =
            ["fixtures", "src/syntax"].map(|it| Path::new(env!("CARGO_MANIFEST_DIR")).join(it));
        let given = env::var_os("MISNOMER_CORPUS").map(|it| env::split_paths(&it).collect());
        let (mut compared, mut wrong) = (0, Vec::new());
        for (path, id, text) in given.unwrap_or(own.to_vec()).into_iter().flat_map(skimmed_files) {
            let Some(differences) = differences(id, text) else { continue };
            compared += 1;
            wrong.extend(differences.first().map(|it| format!("{}: {it}", path.display())));
        }
        println!("{compared} files were compared");
        assert!(compared > 0 && wrong.is_empty(), "{wrong:#?}");
    }

    #[test]
    fn declarations_in_odd_places_stay_while_much_else_goes() {
        let mut languages = BTreeSet::new();
        for (path, id, text) in skimmed_files(ODD_FILES).filter(|it| it.1 != PYTHON) {
            let [whole, skimmed] = [&*UNSKIMMED, &*REGISTRY].map(|registry| {
                let grammar = registry.require(id).unwrap().syntax.grammar().unwrap();
                grammar
                    .read(&text, text.as_bytes(), iter::empty::<&[u8]>(), false)
                    .unwrap()
                    .1
                    .nodes()
                    .count()
            });
            assert_eq!(skimmed * 10 < whole * 9, !text.contains("goto"), "{}", path.display());
            languages.insert(id);
        }
        assert_eq!(languages.len(), SKIMMED.len());
    }

    #[test]
    fn no_word_of_a_grammar_is_shortened() {
        for id in SKIMMED.iter() {
            let grammar = REGISTRY.require(id).unwrap().syntax.grammar().unwrap();
            let language = crate::languages::grammar(&id.replace("csharp", "c-sharp")).unwrap();
            let kinds = 0..language.node_kind_count() as u16;
            let tokens = kinds.filter(|&it| !language.node_kind_is_named(it));
            let visible = tokens.filter(|&it| language.node_kind_is_visible(it));
            for word in visible.filter_map(|it| language.node_kind_for_id(it)) {
                let skimmed = grammar.skimmer().unwrap().skim(word.as_bytes(), false);
                assert!(
                    word == "x" || skimmed.is_none_or(|it| it.abridged.bytes != b"x\n"),
                    "{word} in {id}"
                );
            }
        }
    }

    #[test]
    fn no_fact_is_lost_when_a_line_is_missing() {
        for (_, id, text) in skimmed_files(ODD_FILES) {
            let choice = SKIMMED.iter().position(|it| it == id).unwrap_or(SKIMMED.len()) as u8;
            assert_eq!(differences(id, text.clone()), Some(Vec::new()), "{id}");
            for line in text.lines() {
                skimming(&[&[choice], text.replacen(line, "", 1).as_bytes()].concat());
            }
        }
    }
}
