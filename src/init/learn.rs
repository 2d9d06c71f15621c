//! Learns the conventions of a project, of its folders and of its tests.

use super::census::{Census, Counted, Tally};
use super::draft::{Draft, Section};
use super::folders::Place;
use super::habits::HABIT;
use super::lesson::{Lesson, entries, lessons};
use crate::check::Rule;
use crate::linters::Entry;

/// It takes this many names to show that a project does without a rule.
const FEWEST_NAMES: usize = 8;

/// Demands for an affix or a form, which a project can do without.
const DISPENSABLE: [Rule; 8] = [
    Rule::known("naming/base-suffix"),
    Rule::known("naming/error-name"),
    Rule::known("naming/exception-suffix"),
    Rule::known("naming/interface-name"),
    Rule::known("naming/prefix"),
    Rule::known("naming/sigil"),
    Rule::known("naming/suffix"),
    Rule::known("naming/verb"),
];

pub fn conventions(census: &Census) -> Draft {
    let mut draft = Draft::default();
    for (language, whole) in census.languages() {
        let tally = Tally::of(whole.items());
        let overall = lessons(&tally, false, &[]);
        let is_uniform = !overall.is_empty() && overall.iter().all(Lesson::is_uniform);
        let mut special = Draft::default();
        let rest =
            of_folders(language, &whole, if is_uniform { &overall } else { &[] }, &mut special);
        // A mix of styles may be gone once the folders with one of their own are set apart.
        let rest = Tally::of(rest.into_iter());
        let code = if is_uniform { overall } else { lessons(&rest, false, &[]) };
        draft.add(Vec::new(), Section::Convention, entries(language, &code));
        draft.add(Vec::new(), Section::Permit, dispensed(language, &tally));
        draft = draft.followed_by(special);
        let paths = tally.test_globs.iter().map(|&glob| glob.to_owned()).collect();
        draft.add(paths, Section::Convention, entries(language, &lessons(&tally, true, &code)));
    }
    draft
}

/// Gives the files that are in no folder with a style of its own.
fn of_folders<'c>(
    language: &str,
    place: &Place<'c, &'c Counted>,
    earlier: &[Lesson<'_>],
    draft: &mut Draft,
) -> Vec<&'c Counted> {
    let mut rest = Vec::new();
    for child in place.children() {
        if child.files.len() < 2 {
            rest.extend(child.items());
            continue;
        }
        let tally = Tally::of(child.items());
        let own = lessons(&tally, false, earlier);
        if own.iter().any(Lesson::is_weighty) && own.iter().all(Lesson::is_uniform) {
            draft.add(child.globs(), Section::Convention, entries(language, &own));
            of_folders(language, &child, &[&own, earlier].concat(), draft);
        } else {
            rest.extend(of_folders(language, &child, earlier, draft));
        }
    }
    rest
}

/// Lifts the demands that most names do not meet.
fn dispensed(language: &str, tally: &Tally) -> Vec<Entry> {
    let lift = |rule: Rule| {
        let known = tally.rules.get(&rule)?;
        let reason = format!("{} of {} names do without this rule.", known.unmet, known.names);
        let entry = Entry::new(reason)
            .set("by", [HABIT])
            .set("language", [language])
            .set("rules", [rule.id]);
        (known.unmet >= FEWEST_NAMES && known.unmet * 3 >= known.names * 2).then_some(entry)
    };
    DISPENSABLE.into_iter().filter_map(lift).collect()
}
