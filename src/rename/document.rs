//! One file as a server and the checks on its edits see it. Offsets are those of the saved text.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::facts::{Declaration, DeclarationId, Facts, Kind, traits};
use crate::project::run::OpenFile;
use crate::source::{Source, Span, line_starts};
use crate::syntax;

pub struct Document {
    /// As reports show it.
    pub path: PathBuf,
    pub absolute: PathBuf,
    pub language: String,
    pub text: String,
    pub is_generated: bool,
    /// No server is shown such a file, so whatever it spells is left unaccounted for.
    pub is_embedded: bool,
    /// Comments and docstrings.
    prose: Vec<Span>,
    strings: Vec<Span>,
    /// Ordered by their place.
    pub names: Vec<Name>,
    line_starts: Vec<u32>,
}

pub struct Name {
    pub span: Span,
    pub extent: Span,
    pub kind: Kind,
    /// For a local, the outermost function around it.
    pub function: Option<Span>,
    /// For a member, the name of its type, which is empty where the file does not show it.
    pub owner: Option<String>,
    pub bases: Vec<String>,
    /// Whether it only repeats a name that is declared elsewhere, as an import does.
    pub is_borrowed: bool,
    pub is_static: bool,
}

impl Document {
    pub fn new(file: &OpenFile<'_>) -> anyhow::Result<Self> {
        let (facts, source) = (syntax::extract(&file.input())?, &file.source);
        let saved =
            |spans: Vec<Span>| spans.into_iter().map(|it| source.original_span(it)).collect();
        let strings = file.language.standard.suspicious.strings(source.text());
        let docs = facts.declarations.iter().filter_map(|it| it.doc);
        let docs = docs.chain(strings.iter().copied().filter(|&it| is_remark(it, source)));
        let mut prose: Vec<_> = facts.comments.iter().copied().chain(docs).collect();
        prose.sort_unstable_by_key(|it| (it.start, std::cmp::Reverse(it.end)));
        prose.dedup_by(|inner, outer| inner.start < outer.end);
        let named = (0..facts.file()).filter(|&id| !facts.declarations[id].span.is_empty());
        let mut names: Vec<_> = named.map(|id| Name::new(id, &facts, file)).collect();
        names.sort_by_key(|it| it.span.end);
        let (path, absolute) = (file.target.path.clone(), file.target.absolute.clone());
        Ok(Self {
            is_generated: false,
            is_embedded: source.is_embedded(),
            prose: saved(prose),
            strings: saved(strings),
            names,
            ..Self::generated(path, absolute, file.language.id(), source.original().to_owned())
        })
    }

    /// Such a file is only searched for the names that it uses.
    pub fn generated(path: PathBuf, absolute: PathBuf, language: &str, text: String) -> Self {
        let line_starts = line_starts(&text).map(|at| at as u32).collect();
        let (prose, strings, names) = Default::default();
        Self {
            path,
            absolute,
            language: language.to_owned(),
            text,
            is_generated: true,
            is_embedded: false,
            prose,
            strings,
            names,
            line_starts,
        }
    }

    pub fn is_prose(&self, offset: u32) -> bool {
        Span::holding(offset, &self.prose).is_some()
    }

    /// Whether it is on a line of a doctest.
    pub fn is_example(&self, offset: u32) -> bool {
        self.text[self.line_starts[self.line_of(offset)] as usize..].trim_start().starts_with(">>>")
    }

    pub fn is_string(&self, offset: u32) -> bool {
        Span::holding(offset, &self.strings).is_some()
    }

    /// The declaration whose name holds `word`.
    pub fn name_at(&self, word: Span) -> Option<&Name> {
        let next = self.names.get(self.names.partition_point(|it| it.span.end < word.end));
        next.filter(|it| it.span.contains(word))
    }

    /// Counted from 0.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts.partition_point(|&start| start <= offset) - 1
    }

    /// As the protocol counts, in units of UTF-16.
    pub fn position(&self, offset: u32) -> Value {
        let line = self.line_of(offset);
        let before = Span::new(self.line_starts[line], offset).text(&self.text);
        json!({"line": line, "character": before.encode_utf16().count()})
    }

    /// `None` for a range that is not in the text.
    pub fn span(&self, range: &Value) -> Option<Span> {
        let (start, end) = (self.offset(&range["start"])?, self.offset(&range["end"])?);
        (start <= end).then_some(Span::new(start, end))
    }

    fn offset(&self, position: &Value) -> Option<u32> {
        let start = *self.line_starts.get(usize::try_from(position["line"].as_u64()?).ok()?)?;
        let line = self.text[start as usize..].split(['\n', '\r']).next()?;
        let mut units = position["character"].as_u64()?;
        let before = line.chars().take_while(|it| {
            units.checked_sub(it.len_utf16() as u64).map(|left| units = left).is_some()
        });
        Some(start + before.map(char::len_utf8).sum::<usize>() as u32)
    }
}

impl Name {
    fn new(id: DeclarationId, facts: &Facts<'_>, file: &OpenFile<'_>) -> Self {
        let own = &facts.declarations[id];
        let around = || facts.ancestors(id).map(|it| &facts.declarations[it]);
        let is_member =
            matches!(own.kind, Kind::Method | Kind::Field | Kind::Property | Kind::EnumMember)
                || (own.traits.has(traits::MEMBER)
                    && !matches!(own.kind, Kind::Parameter | Kind::TypeParameter));
        let owner = |it: &Declaration<'_>| match it.kind {
            Kind::Type => Some(it.name.to_owned()),
            _ => it.value.filter(|_| it.kind == Kind::Scope).map(str::to_owned),
        };
        let is_local = !is_member && !own.traits.has(traits::GLOBAL);
        let function = around().filter(|it| it.kind.holds_code()).last().or(around().next());
        let last_part = |it: &&str| it.rsplit(['.', ':', '\\']).next().unwrap_or(it).to_owned();
        Self {
            span: file.source.original_span(own.span),
            extent: file.source.original_span(own.extent),
            kind: own.kind,
            function: function.filter(|_| is_local).map(|it| file.source.original_span(it.extent)),
            owner: is_member.then(|| around().find_map(owner).unwrap_or_default()),
            bases: own.bases.iter().map(last_part).collect(),
            is_borrowed: own.kind == Kind::Import
                || traits::EXCUSING.iter().any(|it| own.traits.has(it)),
            is_static: own.traits.has("static"),
        }
    }
}

/// A block of text that stands as a statement, and so describes what is around it.
fn is_remark(string: Span, source: &Source) -> bool {
    let before = source.text()[..string.start as usize].trim_end();
    string.text(source.text()).starts_with("\"\"\"")
        && source.starts_line(string.start)
        && !before.ends_with(['(', '[', '{', ',', '=', '+', '\\'])
}
