//! Cuts a text into tokens, and pairs their brackets.

use super::table::Table;
use super::vocabulary::{Sort, Sorts, Vocabulary};
use crate::limits::NESTING;
use crate::notation::Pattern;
use crate::source::{ByteSet, Span};
use crate::syntax::scanner::{Scanner, TokenKind};

/// Roughly how much text holds one token.
const BYTES_PER_TOKEN: usize = 5;

#[derive(Clone, Copy)]
pub struct Token {
    pub span: Span,
    /// The index of its partner if it opens a bracket, or else its own.
    pub last: u32,
    pub sort: Sort,
    /// Whether the parser must see it, and so all that is around it.
    pub is_kept: bool,
}

#[derive(Default)]
pub struct Tokens {
    pub code: Vec<Token>,
    pub comments: Vec<Span>,
    pub strings: Vec<Span>,
    /// The indices of the brackets that are open.
    open: Vec<u32>,
}

#[derive(Debug)]
pub struct Lexer {
    scanner: Scanner,
    telling: Option<Pattern>,
    in_word: ByteSet,
    word_endings: Vec<u8>,
    /// What a line's end must follow, and must not precede, to be a token.
    line_ends: [Sorts; 2],
    vocabulary: Vocabulary,
}

impl Lexer {
    pub fn new(table: Table, vocabulary: Vocabulary) -> Result<Self, String> {
        let line_ends = match &table.line_ends {
            Some(it) => [vocabulary.any_of(&it.after)?, vocabulary.any_of(&it.unless_before)?],
            None => Default::default(),
        };
        let in_word = ByteSet::word(table.word_signs.as_bytes());
        let Table { scanner, telling, word_endings, .. } = table;
        Ok(Self {
            scanner,
            telling,
            in_word,
            word_endings: word_endings.into(),
            line_ends,
            vocabulary,
        })
    }

    pub const fn is_in_word(&self, byte: u8) -> bool {
        self.in_word.has(byte)
    }

    /// `None` where the brackets do not pair, or where the parser may have to refuse the nesting.
    pub fn read(&self, text: &str) -> Option<Tokens> {
        let code = Vec::with_capacity(text.len() / BYTES_PER_TOKEN);
        let (mut tokens, mut done) = (Tokens { code, ..Tokens::default() }, Some(0));
        self.scanner.scan(text, |kind, span| {
            done = done.and_then(|start| {
                self.read_code(text.as_bytes(), start, span.start as usize, &mut tokens)?;
                let is_telling =
                    self.telling.as_ref().is_some_and(|it| it.is_match(span.text(text)));
                if kind != TokenKind::Comment || is_telling {
                    self.push(text.as_bytes(), span, Sort::LITERAL, &mut tokens).is_kept =
                        is_telling;
                }
                match kind {
                    TokenKind::Comment => tokens.comments.push(span),
                    TokenKind::String => tokens.strings.push(span),
                    TokenKind::Code => {}
                }
                Some(span.end as usize)
            });
        });
        self.read_code(text.as_bytes(), done?, text.len(), &mut tokens)?;
        (tokens.open.is_empty() && !has_long_chain(text, &tokens.code)).then_some(tokens)
    }

    fn read_code(&self, text: &[u8], mut at: usize, end: usize, tokens: &mut Tokens) -> Option<()> {
        let code = &text[..end];
        loop {
            at = end - code.get(at..)?.trim_ascii_start().len();
            let Some(&first) = code.get(at) else { return Some(()) };
            let (sort, length) = if self.is_in_word(first) {
                self.word(&code[at..])
            } else {
                self.vocabulary.sign(&code[at..])
            };
            let index = self.push(text, Span::from(at..at + length), sort, tokens).last;
            if sort.opens() {
                tokens.open.push(index);
                (tokens.open.len() < NESTING / 4).then_some(())?;
            } else if sort.closes() {
                let opener = &mut tokens.code[tokens.open.pop()? as usize];
                opener.last = opener.sort.is_closed_by(sort).then_some(index)?;
            }
            at += length;
        }
    }

    /// The word or number that `text` starts with, and its length.
    fn word(&self, text: &[u8]) -> (Sort, usize) {
        let length = self.in_word.run(text);
        match (text[0].is_ascii_digit(), &text[length..]) {
            // As in `1.`, but not in `1..2` or `1.abs`.
            (true, [b'.', next, ..]) if next.is_ascii_whitespace() => (Sort::NUMBER, length + 1),
            (true, _) => (Sort::NUMBER, length),
            (_, [ending, next, ..])
                if self.word_endings.iter().any(|it| it == ending) && *next != b'=' =>
            {
                (Sort::SUFFIXED, length + 1)
            }
            _ => (self.vocabulary.word(&text[..length]), length),
        }
    }

    fn push<'t>(
        &self,
        text: &[u8],
        span: Span,
        sort: Sort,
        tokens: &'t mut Tokens,
    ) -> &'t mut Token {
        let (code, [after, unless_before]) = (&mut tokens.code, self.line_ends);
        let token =
            |span, sort, index: usize| Token { span, last: index as u32, sort, is_kept: false };
        if let Some(previous) = code.last()
            && after.has(previous.sort)
            && !unless_before.has(sort)
            && let gap = Span::new(previous.span.end, span.start)
            && text[gap.range()].contains(&b'\n')
        {
            code.push(token(Span::new(gap.start, gap.start), Sort::NEWLINE, code.len()));
        }
        code.push_mut(token(span, sort, code.len()))
    }
}

/// Whether an expression goes on for so long that its operators may nest too deeply.
fn has_long_chain(text: &str, tokens: &[Token]) -> bool {
    let is_break = |it: &Token| matches!(it.span.text(text), "" | "," | ";");
    tokens.chunks_exact(NESTING / 2).any(|run| !run.iter().any(is_break))
}
