//! Where to write a comment that suppresses a finding. A place can be wrong in many ways, as in a
//! string or above a line that must come first, so each is tried by checking the result.

use crate::check::{Checked, Finding, Rule, check, judge};
use crate::facts::{Declaration, Facts, Kind};
use crate::fix::{Edit, apply};
use crate::limits::Refusal;
use crate::project::run::OpenFile;
use crate::source::Span;
use crate::syntax::{self, Input};

/// What stands for the text in a language's `comment`.
const HOLE: &str = "{}";

/// How many lines at the top of a file may have to stay above a comment.
const FIXED_LINES: usize = 3;

pub struct Ignorer<'f> {
    file: &'f OpenFile<'f>,
    facts: Facts<'f>,
    before: Checked,
}

impl<'f> Ignorer<'f> {
    pub fn new(file: &'f OpenFile<'f>) -> Result<Self, Refusal> {
        let facts = syntax::extract(&file.input())?;
        Ok(Self { file, before: judge(&file.input(), &facts, file.criteria()), facts })
    }

    pub fn here(&self, finding: &Finding) -> Option<Edit> {
        let (comment, span) = (self.comment("ignore", finding)?, finding.place.span);
        if span.is_empty() || finding.kind == Some(Kind::File) {
            return None;
        }
        let is_in_text = finding.rule == const { Rule::known("docs/parameter") };
        let beside = self.after(span.start, &comment).filter(|_| !is_in_text);
        let above = self.above(span.start, &comment).filter(|_| !is_in_text);
        let owner = self.owner(span).and_then(|start| self.above(start, &comment));
        // What follows a directive, or a comment for another tool, would become part of it.
        let places = if finding.kind.is_none() || self.ends_in_comment(span.start) {
            [above, beside, owner]
        } else {
            [beside, above, owner]
        };
        places.into_iter().flatten().find(|edit| self.silences(edit, finding))
    }

    pub fn in_file(&self, finding: &Finding) -> Option<Edit> {
        let (comment, text) = (self.comment("ignore-file", finding)?, self.file.source.text());
        let lines = text.split_inclusive('\n').take(FIXED_LINES);
        let mut places = lines.filter_map(|line| self.above(Span::of(line, text).start, &comment));
        places.find(|edit| self.silences(edit, finding)).or_else(|| {
            let lead = if text.ends_with('\n') { "" } else { self.line_end() };
            let last = insertion(text.len() as u32, format!("{lead}{comment}{}", self.line_end()));
            self.silences(&last, finding).then_some(last)
        })
    }

    fn comment(&self, verb: &str, finding: &Finding) -> Option<String> {
        let form = self.file.language.syntax.comment.as_ref()?;
        Some(form.replace(HOLE, &format!("misnomer: {verb}[{}]", finding.rule.id)))
    }

    fn after(&self, offset: u32, comment: &str) -> Option<Edit> {
        let line = self.file.source.line_at(offset);
        self.may_end(line).then(|| insertion(line.end, format!(" {comment}")))
    }

    fn above(&self, offset: u32, comment: &str) -> Option<Edit> {
        let source = &self.file.source;
        let line = source.line_at(offset);
        let code = line.text(source.text());
        let indent = &code[..code.len() - code.trim_start().len()];
        let is_free = match line.start.checked_sub(1) {
            Some(end) => !self.is_continued(source.line_at(end).text(source.text())),
            None => !code.starts_with("#!"),
        };
        is_free.then(|| insertion(line.start, format!("{indent}{comment}{}", self.line_end())))
    }

    fn may_end(&self, line: Span) -> bool {
        let code = line.text(self.file.source.text());
        !self.is_continued(code) && !code.starts_with("#!")
    }

    /// Whether `line` ends in a sign that joins the next line to it.
    fn is_continued(&self, line: &str) -> bool {
        self.file.language.syntax.line_continuations.iter().any(|sign| line.ends_with(sign))
    }

    fn ends_in_comment(&self, offset: u32) -> bool {
        let end = self.file.source.line_at(offset).end;
        self.facts.comments.binary_search_by_key(&end, |comment| comment.end).is_ok()
    }

    /// Where the innermost declaration around `span` starts, with its doc comment.
    fn owner(&self, span: Span) -> Option<u32> {
        let whole = |it: &Declaration<'_>| it.extent.cover(it.doc.unwrap_or(it.extent));
        let containers = self.facts.declarations.iter().filter(|it| it.kind.is_container());
        containers.map(whole).filter(|it| it.contains(span)).map(|it| it.start).max()
    }

    fn line_end(&self) -> &'static str {
        let text = self.file.source.original();
        match text.find('\r').filter(|_| self.file.source.part_at(0).1.is_none()) {
            Some(at) if text[at..].starts_with("\r\n") => "\r\n",
            Some(_) if !text.contains('\n') => "\r",
            _ => "\n",
        }
    }

    /// Whether `edit` makes `finding` go, and does no harm that a check can see.
    fn silences(&self, edit: &Edit, finding: &Finding) -> bool {
        let edited = apply(&self.file.source, std::slice::from_ref(edit));
        let Some(source) = self.file.source.revised(edited) else { return false };
        let input = Input { source: &source, ..self.file.input() };
        let Ok(after) = check(&input, self.file.criteria()) else { return false };
        let growth = (source.text().len() - self.file.source.text().len()) as u32;
        let moved = |start| if start < edit.span.start { start } else { start + growth };
        let (old, new) = (finding.place.span.start, moved(finding.place.span.start));
        let is_it =
            |it: &Finding| it.rule == finding.rule && [old, new].contains(&it.place.span.start);
        // A name's next fault shows once its first is silenced.
        let others = |checked: &Checked| {
            let is_other = |it: &&Finding| it.rule != finding.rule && !it.rule.is_naming();
            checked.findings.iter().filter(is_other).count()
        };
        after.misparsed.is_some() <= self.before.misparsed.is_some()
            && !after.findings.iter().any(is_it)
            && others(&after) == others(&self.before)
    }
}

const fn insertion(at: u32, text: String) -> Edit {
    Edit { span: Span::new(at, at), text }
}
