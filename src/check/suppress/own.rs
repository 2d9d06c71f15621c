//! `misnomer: ignore[RULES]` and its kin, in the comments of any language.

use super::regions::{Region, Regions, Ruler, Scope};
use crate::check::catalogue::{Rule, RuleSet};
use crate::check::levels::Levels;
use crate::check::violation::Violation;
use crate::facts::Facts;
use crate::source::Span;
use crate::syntax::Input;

pub const UNUSED: Rule = Rule::known("suppress/unused");
const LEAD: &str = "misnomer:";

/// The markers of a file, each with the region of the same index.
pub struct Markers<'a> {
    markers: Vec<Marker<'a>>,
    regions: Regions,
}

struct Marker<'a> {
    text: &'a str,
    span: Span,
    verb: &'a str,
    /// The rules and groups between its brackets.
    words: Option<Vec<&'a str>>,
}

impl<'a> Markers<'a> {
    pub fn read(input: &Input<'a>, facts: &Facts<'a>) -> Self {
        let (text, ruler) = (input.text(), Ruler::new(input, facts));
        let mut found = Self { markers: Vec::new(), regions: Regions::default() };
        for start in memchr::memmem::find_iter(text.as_bytes(), LEAD) {
            let Some(comment) = facts.comment_at(start as u32) else { continue };
            let Some(marker) = Marker::parse(text, comment, start) else { continue };
            let scope = match marker.verb {
                "ignore" if stands_alone(input, comment) => Scope::NextDeclaration,
                "ignore" => Scope::Line,
                "ignore-file" => Scope::File,
                "off" => Scope::Off,
                _ => Scope::On,
            };
            let rules = marker.words.as_ref().map_or(RuleSet::ALL, |words| {
                words.iter().filter_map(|word| word.parse::<RuleSet>().ok()).collect()
            });
            let at = match scope {
                Scope::NextDeclaration => comment.cover(input.source.line_at(comment.end)),
                _ => comment,
            };
            found.regions.0.push(Region::new(ruler.covered(scope, at, at), scope, rules));
            found.markers.push(marker);
        }
        found
    }

    pub fn silence(&mut self, violations: &mut Vec<Violation>) {
        self.regions.silence(violations);
    }

    /// Whether markers that silence nothing are to be reported.
    pub fn are_judged(&self, levels: &Levels) -> bool {
        let excuses_all = |region: &Region| region.scope == Scope::File && is_excused(region);
        levels.of(UNUSED).is_on() && !self.regions.0.iter().any(excuses_all)
    }

    pub fn has_idle(&self) -> bool {
        self.regions.0.iter().any(is_idle)
    }

    pub fn unused(self) -> Vec<Violation> {
        let objections = self.markers.iter().zip(&self.regions.0).filter_map(|(marker, region)| {
            let unknown =
                marker.words.iter().flatten().find_map(|word| word.parse::<RuleSet>().err());
            let message = unknown.or_else(|| {
                is_idle(region).then(|| format!("`{}` silences nothing", marker.text))
            })?;
            Some(Violation::new(UNUSED, marker.span, marker.text, message))
        });
        objections.collect()
    }
}

/// Whether its marker names `suppress/unused` itself.
fn is_excused(region: &Region) -> bool {
    region.rules != RuleSet::ALL && region.rules.has(UNUSED)
}

fn is_idle(region: &Region) -> bool {
    !region.is_used && region.scope != Scope::On && !is_excused(region)
}

/// Whether its lines hold nothing else, but for the signs that a comment may need around it.
fn stands_alone(input: &Input<'_>, comment: Span) -> bool {
    let source = input.source;
    let (start, end) = (source.line_at(comment.start).start, source.line_at(comment.end).end);
    let around = [Span::new(start, comment.start), Span::new(comment.end, end.max(comment.end))];
    let around = around.map(|it| it.text(source.text()).trim());
    around == ["", ""] || input.syntax.comment_frames.iter().any(|frame| *frame == around)
}

impl<'a> Marker<'a> {
    fn parse(text: &'a str, comment: Span, start: usize) -> Option<Self> {
        if !opens_remark(&text[comment.start as usize..start]) {
            return None;
        }
        let rest = text[start + LEAD.len()..comment.end as usize].trim_start_matches(' ');
        let length =
            rest.find(|it: char| !it.is_ascii_alphabetic() && it != '-').unwrap_or(rest.len());
        let verb = rest[..length].trim_end_matches('-');
        if !["ignore", "ignore-file", "off", "on"].contains(&verb) {
            return None;
        }
        let mut last = verb;
        let mut words = None;
        if let Some(list) = rest[verb.len()..].trim_start_matches(' ').strip_prefix('[') {
            let length = list.find([']', '[', '\n']).unwrap_or(list.len());
            words =
                Some(list[..length].split([',', ' ']).filter(|word| !word.is_empty()).collect());
            last = &list[..length + usize::from(list[length..].starts_with(']'))];
        }
        let span = Span::new(start as u32, Span::of(last, text).end);
        Some(Self { text: span.text(text), span, verb, words })
    }
}

/// Whether a marker after `before` starts a remark, rather than being quoted or part of a sentence.
fn opens_remark(before: &str) -> bool {
    /// Some languages open a comment with a word, such as `REM`.
    const LONGEST_OPENER: usize = "comment".len();
    let before = before.trim_end_matches([' ', '\t']);
    let is_opener = before.len() <= LONGEST_OPENER
        && !before.contains([' ', '`'])
        && (before.len() == 1 || before.starts_with(char::is_alphabetic));
    is_opener || !before.ends_with(|it: char| it.is_alphanumeric() || "`\"'".contains(it))
}
