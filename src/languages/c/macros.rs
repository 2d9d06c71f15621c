//! What the project's macros may do with the name of a local.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::fix::resolution::Proposal;
use crate::names::{identifiers, is_word_character, leading_word, mentions};
use crate::neighbours::Sources;

const EXTENSIONS: [&str; 9] = ["h", "hh", "hpp", "hxx", "h++", "inc", "inl", "def", "in"];

/// Every definition of each macro.
#[derive(Default)]
struct Macros(FxHashMap<String, Vec<Definition>>);

struct Definition {
    /// The words of its body, other than its parameters.
    words: Vec<String>,
    /// Whether it makes a string or another name of what it is given.
    reads_spelling: bool,
}

/// A macro may use the local by name, be called as it is, or quote it.
pub fn veto(proposal: &Proposal<'_>) -> bool {
    let &Proposal { input, scope, old, new, .. } = proposal;
    let (shared, own, code) =
        (Macros::of_headers(proposal), Macros::of_file(proposal), scope.text(input.text()));
    let definitions = |name: &str| {
        [&*shared, &own]
            .into_iter()
            .flat_map(move |it| it.0.get(name))
            .flatten()
            .collect::<Vec<_>>()
    };
    let reached = |start: Vec<&str>| {
        let (mut found, mut seen) = (Vec::<&Definition>::new(), FxHashSet::default());
        found.extend(
            start.into_iter().filter(|it| seen.insert((*it).to_owned())).flat_map(definitions),
        );
        let mut next = 0;
        while let Some(&definition) = found.get(next) {
            let unseen = definition.words.iter().filter(|it| seen.insert((*it).clone()));
            found.extend(unseen.flat_map(|it| definitions(it)));
            next += 1;
        }
        found
    };
    // One from a library cannot be read, and only its capitals show that it is a macro.
    let may_quote = |callee: &str| match reached(vec![callee]) {
        found if found.is_empty() => callee.len() > 1 && !callee.contains(char::is_lowercase),
        found => found.iter().any(|it| it.reads_spelling),
    };
    let in_use = reached(identifiers(code).collect());
    [old, new].iter().any(|name| !definitions(name).is_empty())
        || in_use.iter().any(|it| it.words.iter().any(|word| word == old || word == new))
        || mentions(old, code).any(|at| callees_around(&code[..at]).any(may_quote))
}

/// The words before the parentheses that are open at the end of `code`.
fn callees_around(code: &str) -> impl Iterator<Item = &str> {
    const REACH: usize = 4096;
    let mut depth = 0_usize;
    let signs = code.bytes().enumerate().rev().take(REACH);
    signs.filter_map(move |(at, sign)| {
        depth += usize::from(sign == b')');
        let is_open = sign == b'(' && depth.checked_sub(1).map(|less| depth = less).is_none();
        let before = code.get(..at).filter(|_| is_open)?.trim_end();
        Some(&before[before.trim_end_matches(is_word_character).len()..])
    })
}

impl Macros {
    /// The build decides which headers a file sees, so all count.
    fn of_headers(Proposal { input, neighbours, .. }: &Proposal<'_>) -> Arc<Self> {
        let top = neighbours.project_top(input.path);
        neighbours.remember(&top.clone(), |neighbours| {
            let (index, mut macros) = (Sources { neighbours, top }.index(), Self::default());
            let is_header = |it: &&std::path::PathBuf| {
                it.extension().is_some_and(|own| EXTENSIONS.iter().any(|it| own == *it))
            };
            let texts = index.files.iter().filter(is_header).filter_map(|it| neighbours.text(it));
            texts.for_each(|text| macros.read(&text));
            macros
        })
    }

    fn of_file(proposal: &Proposal<'_>) -> Self {
        let mut macros = Self::default();
        macros.read(proposal.input.text());
        macros
    }

    fn read(&mut self, text: &str) {
        for at in memchr::memmem::find_iter(text.as_bytes(), "define") {
            if !text[..at].trim_end_matches([' ', '\t']).ends_with('#') {
                continue;
            }
            let rest = text[at + "define".len()..].trim_start_matches([' ', '\t']);
            let mut ends = rest.match_indices('\n').map(|(end, _)| end);
            let line =
                &rest[..ends.find(|&end| !rest[..end].ends_with('\\')).unwrap_or(rest.len())];
            let (name, rest) = line.split_at(leading_word(line).len());
            let (parameters, body) =
                rest.strip_prefix('(').and_then(|it| it.split_once(')')).unwrap_or(("", rest));
            let free =
                identifiers(body).filter(|word| identifiers(parameters).all(|it| it != *word));
            let words = free.map(str::to_owned).collect();
            let definition = Definition { words, reads_spelling: body.contains('#') };
            self.0.entry(name.to_owned()).or_default().push(definition);
        }
    }
}
