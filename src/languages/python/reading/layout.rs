//! Logical lines and blocks, which give a comment its scope.

use ruff_python_ast::token::{Token, TokenKind};

use super::parse::span;
use crate::source::{Source, Span};

/// A simple statement, or the head of a compound one.
struct Line {
    span: Span,
    indent: u32,
    is_import: bool,
    /// The next line that is indented less.
    dedent: usize,
}

pub struct Layout<'l> {
    source: &'l Source,
    tokens: &'l [Token],
    lines: Vec<Line>,
}

impl<'l> Layout<'l> {
    pub fn new(source: &'l Source, tokens: &'l [Token]) -> Self {
        let mut layout = Self { source, tokens, lines: Vec::new() };
        let mut open = Vec::<usize>::new();
        for tokens in tokens.split_inclusive(|token| token.kind() == TokenKind::Newline) {
            let first = tokens.iter().find(|token| is_code(token.kind()));
            let (Some(first), Some(last)) = (first, tokens.last()) else { continue };
            let before = source.text()[..span(first).start as usize].bytes().rev();
            let indent = before.take_while(|&byte| byte != b'\n').count() as u32;
            let index = layout.lines.len();
            while let Some(deeper) = open.pop_if(|line| layout.lines[*line].indent > indent) {
                layout.lines[deeper].dedent = index;
            }
            open.push(index);
            layout.lines.push(Line {
                span: Span::new(span(first).start - indent, span(last).end),
                indent,
                is_import: matches!(first.kind(), TokenKind::From | TokenKind::Import),
                dedent: usize::MAX,
            });
        }
        layout
    }

    pub fn column(&self, offset: u32) -> u32 {
        offset - self.source.line_at(offset).start
    }

    /// The line of `offset`, with those that a backslash or a string joins to it. On the first line
    /// of an import, all of the import.
    pub fn joined_lines(&self, offset: u32) -> Span {
        let mut joined = self.source.line_at(offset);
        while let Some(line_end) = joined.start.checked_sub(1) {
            let next = self.tokens.partition_point(|token| span(token).end <= line_end);
            let token = self.tokens.get(next).filter(|token| span(token).start <= line_end);
            if token.is_some_and(|token| token.kind().is_any_newline()) {
                break;
            }
            joined.start = self.source.line_at(token.map_or(line_end, |it| span(it).start)).start;
        }
        let line = self.lines.get(self.index(offset));
        let import = line.filter(|line| line.is_import && line.span.start == joined.start);
        import.map_or(joined, |import| import.span)
    }

    /// The logical line that starts below `offset`, if `offset` is not within one.
    pub fn next_line(&self, offset: u32) -> Option<Span> {
        self.lines.get(self.index(offset)).map(|line| line.span).filter(|it| it.start > offset)
    }

    /// The statement whose head holds `offset`, with its body.
    pub fn statement(&self, offset: u32) -> Span {
        let index = self.index(offset);
        let Some(head) = self.lines.get(index) else { return self.source.line_at(offset) };
        Span::new(head.span.start, self.block_end(index + 1, head.indent + 1))
    }

    /// From the comment at `offset` to the end of the block that it is indented for.
    pub fn rest_of_block(&self, offset: u32) -> Span {
        let next = self.lines.partition_point(|line| line.span.start < offset);
        Span::new(offset, self.block_end(next, self.column(offset)))
    }

    /// The head of the block that the comment at `offset` starts.
    pub fn head_above(&self, offset: u32) -> Option<Span> {
        let index = self.index(offset);
        let (head, body) = (self.lines.get(index.checked_sub(1)?)?, self.lines.get(index)?);
        (head.indent < body.indent.min(self.column(offset))).then_some(head.span)
    }

    /// The logical line that holds `offset`, or else the next.
    fn index(&self, offset: u32) -> usize {
        self.lines.partition_point(|line| line.span.end <= offset)
    }

    /// Where the first line from `index` on starts that has less than this indent.
    fn block_end(&self, mut index: usize, indent: u32) -> u32 {
        while let Some(line) = self.lines.get(index) {
            if line.indent < indent {
                return line.span.start;
            }
            index = line.dedent;
        }
        self.source.whole().end
    }
}

const fn is_code(kind: TokenKind) -> bool {
    !kind.is_trivia() && !matches!(kind, TokenKind::Indent | TokenKind::Dedent)
}
