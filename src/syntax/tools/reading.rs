//! Adds what comments say to other tools to the directives of a file.

use std::cell::LazyCell;
use std::cmp::Reverse;

use memchr::memmem;
use rustc_hash::FxHashMap;

use super::openings;
use super::phrase::{Likeness, Phrase, Start, Words};
use super::prose::Attempt;
use super::table::Tool;
use crate::facts::{Directive, Facts, Slip, traits};
use crate::names::Edit;
use crate::source::{Source, Span};

/// A tool's pattern is run on the whole comment, so one that repeats a directive is cut short.
const MOST_IN_A_COMMENT: usize = 32;

/// Where a directive may start.
#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
struct Place {
    offset: u32,
    /// Within other text, only what the tool reads counts.
    is_within_text: bool,
    comment: usize,
}

/// The directive that some words stand for.
struct Candidate<'a> {
    tool: &'a Tool,
    phrase: &'a Phrase,
    written: &'a str,
    likeness: Likeness,
    /// What is meant, where `phrase` is a known mistake.
    instead: Option<&'a str>,
}

/// One that a front end or a pattern has found already keeps its name and what it governs.
pub fn add_directives<'a>(
    tools: &'a [Tool],
    source: &'a Source,
    facts: &Facts<'a>,
    all: &mut Vec<Directive<'a>>,
) {
    if tools.is_empty() {
        return;
    }
    let places = places(tools, source, &facts.comments);
    let by_comment = places.chunk_by(|a, b| a.comment == b.comment);
    let places = by_comment.flat_map(|it| it.iter().take(MOST_IN_A_COMMENT));
    let found: Vec<_> = places.filter_map(|&it| read(tools, source, facts, it)).collect();
    let known: FxHashMap<_, _> = all.iter().map(|it| it.span.start).zip(0..).collect();
    for directive in found {
        match known.get(&directive.span.start) {
            Some(&index) => {
                let own: &mut Directive<'a> = &mut all[index];
                own.traits.extend(directive.traits.iter());
                own.slip = directive.slip;
            }
            None => all.push(directive),
        }
    }
}

fn places(tools: &[Tool], source: &Source, comments: &[Span]) -> Vec<Place> {
    let (text, mut places) = (source.text(), Vec::with_capacity(comments.len()));
    for (comment, span) in comments.iter().enumerate() {
        let at = |at| Place { offset: span.start + at as u32, is_within_text: false, comment };
        places.push(at(openings::first_word(span.text(text))));
        if !source.starts_line(span.start) {
            places.extend(openings::further_words(span.text(text)).map(at));
        }
    }
    for word in tools.iter().filter_map(|it| it.anywhere.as_ref()) {
        places.extend(memmem::find_iter(text.as_bytes(), word).filter_map(|at| {
            let offset = at as u32;
            let comment = comments.partition_point(|it| it.end <= offset);
            let place = Place { offset, is_within_text: true, comment };
            (comments.get(comment)?.start <= offset).then_some(place)
        }));
    }
    places.sort();
    places.dedup_by_key(|it| it.offset);
    places
}

fn read<'a>(
    tools: &'a [Tool],
    source: &'a Source,
    facts: &Facts<'a>,
    place: Place,
) -> Option<Directive<'a>> {
    let (text, comment) = (source.text(), facts.comments[place.comment]);
    let onward = Span::new(place.offset, comment.end).text(text);
    let Candidate { tool, phrase, written, likeness, instead } = candidate(tools, onward)?;
    let (span, start) = (Span::of(written, text), (place.offset - comment.start) as usize);
    let line = onward[written.len()..].split('\n').next().unwrap_or_default();
    let tail = line.trim_end().trim_end_matches("*/").trim_end();

    // A tool that looks only at how a word starts reads one with a letter too many.
    let may_be_read =
        instead.is_none() && matches!(likeness, Likeness::Spelt | Likeness::Misspelt(Edit::Append));
    let mut readings = tool.reads.captures_iter(comment.text(text)).take_while(|_| may_be_read);
    let reading = readings.find(|it| it.get_match().range().contains(&start));
    let above = openings::comment_above(text, &facts.comments, place.comment);
    let has_own_line = source.starts_line(comment.start);
    let attempt = Attempt { tool, phrase, likeness, written, tail, above, has_own_line };
    if reading.is_none() && (place.is_within_text || !attempt.is_meant()) {
        return None;
    }

    let captured = reading.as_ref().filter(|_| tool.reads.source().contains("<arguments>"));
    let arguments = match captured {
        Some(groups) => groups.name("arguments").map_or(&tail[..0], |it| it.as_str()),
        None => tail.trim_start_matches([' ', '\t', ':', '=']),
    };
    let arguments = Span::of(arguments, text);
    let opens = start == openings::first_word(comment.text(text));
    let mut traits = openings::place(source, facts, comment, opens);
    traits.add(traits::TOOL);
    traits.add_if(reading.is_none(), traits::UNREAD);
    let slip = reading.is_none().then(|| slip(&attempt, instead, comment.text(text), text));
    let directive = Directive::new(span, span.cover(arguments), text);
    let name = instead.unwrap_or(&phrase.text);
    Some(Directive { name, arguments, traits, slip, ..directive })
}

/// Of all the names that `onward` may start with, the longest, and then the best spelt.
fn candidate<'a>(tools: &'a [Tool], onward: &'a str) -> Option<Candidate<'a>> {
    let (start, words) = (Start::of(onward), LazyCell::new(|| Words::new(onward)));
    let mut all = Vec::new();
    for tool in tools {
        let mut add = |phrase: &'a Phrase, instead: Option<&'a str>| {
            if let Some((written, likeness)) = phrase.written_in(&words)
                && (instead.is_none() || written == phrase.text)
            {
                all.push(Candidate { tool, phrase, written, likeness, instead });
            }
        };
        let wrong = tool.instead.iter().filter(|(phrase, _)| phrase.may_be_at(start));
        wrong.for_each(|(phrase, meant)| add(phrase, Some(meant)));
        tool.directives.iter().filter(|it| it.may_be_at(start)).for_each(|it| add(it, None));
    }
    all.into_iter().min_by_key(|it| (Reverse(it.written.len()), it.likeness != Likeness::Spelt))
}

fn slip<'a>(
    attempt: &Attempt<'a>,
    instead: Option<&'a str>,
    comment: &str,
    text: &str,
) -> Box<Slip<'a>> {
    let &Attempt { tool, phrase, likeness, written, .. } = attempt;
    let meant = instead.unwrap_or(&phrase.text);
    let is_misspelt = instead.is_some() || likeness != Likeness::Spelt;
    let at = Span::of(written, comment).range();
    let mended = [&comment[..at.start], meant, &comment[at.end..]].concat();
    Box::new(Slip {
        written: Span::of(written, text),
        meant,
        is_misspelt,
        is_mended_by_name: written != meant && tool.reads.is_match(&mended),
        tool: &tool.name,
        form: &tool.form,
    })
}
