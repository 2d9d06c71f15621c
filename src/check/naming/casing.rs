//! Demands on the capitals and separators of a name.

use std::sync::LazyLock;

use super::convention::Convention;
use crate::check::catalogue::Rule;
use crate::facts::Kind;
use crate::names::{Case, capitalized, has_case, split};
use crate::source::Span;

/// Words whose inner capitals start no new word, which a suggestion must keep whole.
static COMPOUND_WORDS: LazyLock<Vec<(&str, u32)>> = LazyLock::new(|| {
    let words = include_str!("../../../rules/compound-words.txt").lines();
    words.map(|word| (word, capitals(word))).collect()
});

/// Those that `name` holds, as a set of bits.
fn capitals(name: &str) -> u32 {
    name.bytes().filter(u8::is_ascii_uppercase).fold(0, |set, it| set | 1 << (it - b'A'))
}

fn compound_words(name: &str) -> impl Iterator<Item = String> {
    let lacking = !capitals(name);
    let possible = COMPOUND_WORDS.iter().filter(move |(_, needed)| needed & lacking == 0);
    possible.filter(move |(word, _)| name.contains(word)).map(|&(word, _)| word.to_owned())
}

pub const fn rule(kind: Kind) -> Rule {
    match kind {
        Kind::Function | Kind::Scope => const { Rule::known("naming/function-case") },
        Kind::Method => const { Rule::known("naming/method-case") },
        Kind::Parameter => const { Rule::known("naming/parameter-case") },
        Kind::Variable => const { Rule::known("naming/variable-case") },
        Kind::Constant => const { Rule::known("naming/constant-case") },
        Kind::Field => const { Rule::known("naming/field-case") },
        Kind::Property => const { Rule::known("naming/property-case") },
        Kind::Type => const { Rule::known("naming/type-case") },
        Kind::EnumMember => const { Rule::known("naming/enum-member-case") },
        Kind::TypeParameter => const { Rule::known("naming/type-parameter-case") },
        Kind::Lifetime => const { Rule::known("naming/lifetime-case") },
        Kind::Module => const { Rule::known("naming/module-case") },
        Kind::Macro => const { Rule::known("naming/macro-case") },
        Kind::Label => const { Rule::known("naming/label-case") },
        Kind::Import => const { Rule::known("naming/import-alias") },
        Kind::File | Kind::Folder => const { Rule::known("naming/file-case") },
    }
}

/// The part of `name` whose case is judged.
pub fn core<'n>(convention: &Convention, name: &'n str) -> &'n str {
    let (mut start, mut end) = (0, name.len());
    for affix in convention.strip.iter().flat_map(|strip| strip.find_iter(name)) {
        if affix.start() == start {
            start = affix.end();
        } else if affix.end() == name.len() {
            end = affix.start();
        }
    }
    let bare = &name[start..end.max(start)];
    match &convention.trim {
        Some(trimmed) => bare.trim_matches(|it| trimmed.chars().any(|own| own == it)),
        None => bare.trim_matches('_'),
    }
}

/// The cases that are named outright.
fn fixed_cases(convention: &Convention) -> impl Iterator<Item = Case> + Clone {
    convention.case.iter().copied().filter(|&case| case != Case::Consistent)
}

/// The core of a name that counts towards the usual style: one of several words, which nothing
/// else in the convention lets pass. Returns its style, which a name of mixed styles lacks.
pub fn counted_style(convention: &Convention, name: &str) -> Option<Option<Case>> {
    let core = core(convention, name);
    let is_cased = |word: &&str| word.contains(has_case);
    let has_dots = has_dots(convention, core);
    let counts = (has_dots || split(core, &[]).into_iter().filter(is_cased).count() > 1)
        && (convention.yields || !fixed_cases(convention).any(|it| is_in(it, convention, core)))
        && !is_accepted(convention, name);
    let dotted = || Some(Case::Dotted).filter(|it| it.fits(core));
    counts.then(|| if has_dots { dotted() } else { Case::of(core) })
}

pub fn has_dots(convention: &Convention, core: &str) -> bool {
    convention.dots && core.contains('.')
}

fn is_in(case: Case, convention: &Convention, core: &str) -> bool {
    case.fits(core) && (matches!(case, Case::Dotted | Case::Any) || !has_dots(convention, core))
}

/// Unlike a demand for `dotted`, which one word meets, the style needs a dot.
pub fn has_style(style: Case, convention: &Convention, core: &str) -> bool {
    style.fits(core) && (style == Case::Dotted) == has_dots(convention, core)
}

/// Whether `name` passes whatever the rest of its file is like.
pub fn is_in_fixed_case(convention: &Convention, name: &str) -> bool {
    let core = core(convention, name);
    fixed_cases(convention).any(|case| is_in(case, convention, core))
        || is_accepted(convention, name)
}

fn is_accepted(convention: &Convention, name: &str) -> bool {
    convention.accept.as_ref().is_some_and(|accept| accept.is_match(name))
}

/// `usual` is the style of the file, where the convention asks for consistency and there is one.
pub fn fits(convention: &Convention, usual: Option<Case>, name: &str) -> bool {
    let core = core(convention, name);
    let is_consistent = || {
        convention.case.contains(&Case::Consistent)
            && usual.is_none_or(|usual| {
                is_in(usual, convention, core) || counted_style(convention, name).is_none()
            })
    };
    let is_fixed = fixed_cases(convention).any(|case| is_in(case, convention, core));
    let is_in_case = match usual.filter(|_| convention.yields) {
        Some(usual) => {
            is_in(usual, convention, core)
                || (is_fixed && counted_style(convention, name).is_none())
        }
        None => is_fixed || is_consistent(),
    };
    (is_in_case && !convention.refuse.as_ref().is_some_and(|refuse| refuse.is_match(name)))
        || is_accepted(convention, name)
}

pub fn expectation(convention: &Convention, usual: Option<Case>, others: &str) -> String {
    if let Some(usual) = usual {
        return format!("should be {}, like the others in {others}", usual.label());
    }
    let labels: Vec<_> = convention.case.iter().map(|case| case.label()).collect();
    match labels.split_last() {
        Some((last, others)) if !others.is_empty() => {
            format!("should be {} or {last}", others.join(", "))
        }
        _ => format!("should be {}", labels.concat()),
    }
}

/// Of several cases, prefers one that keeps every letter, or else the first, which often carries
/// meaning. Capitals throughout are for names of another sort, so a name that may start small is
/// never raised to them.
pub fn repair(
    convention: &Convention,
    usual: Option<Case>,
    name: &str,
    acronyms: &[String],
) -> Option<String> {
    let core = core(convention, name);
    let acronyms = &Vec::from_iter(acronyms.iter().cloned().chain(compound_words(core)));
    let Span { start, end } = Span::of(core, name);
    let (before, after) = (&name[..start as usize], &name[end as usize..]);
    let cases = usual.into_iter().chain(fixed_cases(convention).filter(|_| usual.is_none()));
    let starts_small = |case: Case| case.fits("a");
    let stays_small = core.starts_with(char::is_lowercase) && cases.clone().any(starts_small);
    let cases = cases.filter(|&case| !stays_small || case.fits("Ab") || starts_small(case));
    let fitting = |converted: String| {
        Some([before, &converted, after].concat()).filter(|it| fits(convention, usual, it))
    };
    let core = &if convention.dots { core.replace('.', "_") } else { core.to_owned() };
    let plain = || split(core, acronyms).join("_").to_lowercase();
    let candidates = cases.filter_map(|case| {
        fitting(case.convert(core, acronyms)).or_else(|| fitting(case.convert(&plain(), acronyms)))
    });
    let is_letter = |it: &u8| *it != b'_';
    candidates.min_by_key(|it| {
        (
            it.bytes().filter(is_letter).ne(name.bytes().filter(is_letter)),
            it[before.len()..].chars().next() != core.chars().next(),
        )
    })
}

/// `name` with each initialism in one case, or `None` if it is so already. Here a word ends
/// wherever small letters do, so `Utf8` holds no `UTF8`.
pub fn with_initialisms(name: &str, initialisms: &[String]) -> Option<String> {
    let mut repaired: Option<String> = None;
    let mut start = 0;
    for (at, character) in name.char_indices() {
        let end = at + character.len_utf8();
        let next = name[end..].chars().next();
        if character == '_' {
            start = end;
        } else if next
            .is_none_or(|next| next == '_' || (character.is_lowercase() && !next.is_lowercase()))
        {
            let word = &name[start..end];
            let is_mixed = word.contains(char::is_lowercase) && word.contains(char::is_uppercase);
            if is_mixed && initialisms.iter().any(|it| it.eq_ignore_ascii_case(word)) {
                let word = &mut repaired.get_or_insert_with(|| name.to_owned())[start..end];
                word.make_ascii_uppercase();
            }
            start = end;
        }
    }
    repaired
}

/// `name` with each acronym of more than `most` capitals as a word, or `None` if it has none.
pub fn with_acronyms_as_words(name: &str, most: usize, acronyms: &[String]) -> Option<String> {
    if name.contains('_') && Case::Upper.fits(name) {
        return None;
    }
    let is_too_long = |word: &&str| {
        word.chars().filter(|it| it.is_uppercase()).count() > most
            && !acronyms.iter().any(|it| word.starts_with(it.as_str()))
    };
    let mut repaired = String::new();
    let mut done = 0;
    for word in split(name, acronyms).into_iter().filter(is_too_long) {
        let span = Span::of(word, name).range();
        repaired.extend([&name[done..span.start], &capitalized(&word.to_lowercase())]);
        done = span.end;
    }
    (done > 0).then(|| repaired + &name[done..])
}
