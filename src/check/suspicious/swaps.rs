//! `suspicious/swapped-arguments`: two arguments that bear the names of each other's parameters.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::calls::{Call, Callee, Calls, word_before};
use super::meant;
use super::scene::{Names, Scene};
use crate::check::catalogue::Rule;
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, Kind, traits};
use crate::names::{is_same_words, is_word_character, mentions};
use crate::source::Span;

pub const RULE: Rule = Rule::known("suspicious/swapped-arguments");

/// Each costs a pass over the function around it.
const MOST_SUSPECTS: usize = 256;

pub fn check(scene: &Scene<'_, '_>, table: &Calls) -> Vec<Violation> {
    let mut lists = FxHashMap::<&str, SmallVec<[(Span, &Names<'_>); 2]>>::default();
    for (id, names) in scene.with_parameters() {
        let own = &scene.all[*id];
        let called = own.parent.filter(|_| own.traits.has(traits::CONSTRUCTOR)).unwrap_or(*id);
        lists.entry(scene.all[called].name).or_default().push((scene.all[called].span, names));
    }
    if lists.is_empty() {
        return Vec::new();
    }
    let endings = lists.keys().fold(0, |all, name| all | ending(name.as_bytes()));
    let opens = memchr::memchr_iter(b'(', scene.text.as_bytes());
    let may_follow_name = |&open: &usize| endings & ending(&scene.text.as_bytes()[..open]) != 0;
    let suspects = opens.filter(may_follow_name).filter_map(|open| {
        const MOST_NAMESAKES: usize = 16;
        let lists = lists.get(word_before(scene.text, open))?;
        let mut lists = lists.iter().take(MOST_NAMESAKES);
        let is_declared_here = lists.clone().any(|(name, _)| name.end as usize == open);
        let call = (!is_declared_here).then(|| Call::at(scene, open))??;
        let given = (call.arguments.items.len() > 1).then(|| names(scene, &call))?;
        lists.any(|(_, wanted)| crossing(&given, wanted).is_some()).then_some(call)
    });
    let is_call = |it: &Call<'_>| scene.namesakes(it.name).all(|id| scene.all[id].span != it.span);
    suspects.filter(is_call).take(MOST_SUSPECTS).filter_map(|it| judge(scene, table, &it)).collect()
}

/// A bit for the last letters of a name, by which most calls of others are passed over unread.
fn ending(text: &[u8]) -> u128 {
    match *text {
        [.., a, b] if a.is_ascii_alphanumeric() => 1 << (a.wrapping_mul(13).wrapping_add(b) % 128),
        [.., b] => 1 << (b % 128),
        [] => 0,
    }
}

/// The name that each argument ends in, or nothing for one that is more than a path.
fn names<'a>(scene: &Scene<'_, 'a>, call: &Call<'_>) -> Names<'a> {
    let written = call.arguments.items.iter().map(|it| it.text(scene.text));
    let positional = written.take_while(|it| !it.starts_with("...") && !it.starts_with('*'));
    let is_path = |it: &str| {
        it.chars()
            .all(|it| is_word_character(it) || matches!(it, '$' | '@' | '&' | '.' | '-' | '>'))
    };
    let last = |it: &'a str| &it[it.trim_end_matches(is_word_character).len()..];
    positional.map(|it| if is_path(it) && !it.contains("..") { last(it) } else { "" }).collect()
}

fn crossing(given: &[&str], wanted: &[&str]) -> Option<(usize, usize)> {
    const MOST: usize = 24;
    let count = given.len().min(wanted.len()).min(MOST);
    let astray = (0..count).filter(|&at| !given[at].is_empty() && given[at] != wanted[at]);
    let mut pairs = astray.flat_map(|a| (a + 1..count).map(move |b| (a, b)));
    pairs.find(|&(a, b)| {
        is_same_words(given[a], wanted[b])
            && is_same_words(given[b], wanted[a])
            && !is_same_words(given[a], given[b])
            && !meant::are_weak(given[a], given[b])
    })
}

fn judge(scene: &Scene<'_, '_>, table: &Calls, call: &Call<'_>) -> Option<Violation> {
    let callees = table.callees(scene, call);
    let Callee { id, signature } = callees.first()?;
    let (given, wanted) = (names(scene, call), Names::from_iter(signature.names()));
    let (a, b) = crossing(&given, &wanted)?;
    // With other types, it would be a call of an overload that the file does not show.
    let is_certain = callees.iter().all(|it| it.signature.names().eq(signature.names()))
        && (!table.overloads || signature.type_at(a) == signature.type_at(b));
    if !is_certain || is_meant(scene, call, *id, (a, b)) {
        return None;
    }
    let (name, items) = (call.name, &call.arguments.items);
    let message = format!(
        "`{name}` takes `{}` before `{}`, but is given them the other way round",
        wanted[a], wanted[b]
    );
    let related = Some((scene.all[*id].span, "it is declared here".to_owned()));
    let violation = Violation::new(RULE, items[a].cover(items[b]), name, message);
    Some(Violation { related, kind: Some(Kind::Parameter), ..violation })
}

fn is_meant(
    scene: &Scene<'_, '_>,
    call: &Call<'_>,
    callee: DeclarationId,
    (a, b): (usize, usize),
) -> bool {
    let source = scene.context.input.source;
    let around: Vec<_> = scene.around(call.span.start).map(|id| &scene.all[id]).collect();
    let function = around.iter().rfind(|it| it.kind.holds_code() && it.kind != Kind::Scope);
    let function = function.or(around.first()).map_or(source.whole(), |it| it.extent);
    let lines = source.line_at(call.span.start).cover(source.line_at(call.arguments.extent.end));
    let comments = &scene.facts.comments;
    let next_comment = comments.get(comments.partition_point(|it| it.start < call.span.start));
    let given = names(scene, call);
    let code = function.text(scene.text);
    let calls_straight = |at: usize| {
        let open = function.start as usize + at + call.name.len();
        let other = scene.text[open..].starts_with('(').then(|| Call::at(scene, open)).flatten();
        other
            .map(|it| names(scene, &it))
            .is_some_and(|it| it.get(a) == Some(&given[b]) && it.get(b) == Some(&given[a]))
    };
    around.iter().any(|it| it.name == scene.all[callee].name && it.kind.holds_code())
        || around.iter().any(|it| meant::speaks_of_turning(it.name))
        || around.iter().any(|it| meant::are_opposite(it.name, call.name))
        || meant::speaks_of_turning(with_lines_above(scene, lines).text(scene.text))
        || next_comment.is_some_and(|it| it.start < lines.end)
        || meant::compares(code, given[a], given[b])
        || mentions(call.name, code).any(|at| is_use(scene, function, at) && calls_straight(at))
}

fn is_use(scene: &Scene<'_, '_>, function: Span, at: usize) -> bool {
    let start = function.start + at as u32;
    scene.around(start).next().is_none_or(|id| scene.all[id].span.start != start)
}

/// A condition or a comment right above may give the reason.
fn with_lines_above(scene: &Scene<'_, '_>, lines: Span) -> Span {
    const LINES: usize = 3;
    let before = scene.text[..lines.start as usize].rmatch_indices('\n').nth(LINES);
    let outer =
        scene.around(lines.end.saturating_sub(1)).next().map(|id| scene.all[id].extent.start);
    let start = before.map_or(0, |(at, _)| at as u32).max(outer.unwrap_or(0));
    Span::new(start.min(lines.start), lines.end)
}
