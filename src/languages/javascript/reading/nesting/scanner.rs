//! The scan of a text, token by token.

use oxc_span::SourceType;

use super::literals;
use super::load::Load;
use super::spaces::SOFT_END;
use crate::limits::{NESTING, Refusal};
use crate::source::{BLANKS, block_comment};

/// The estimate counts up to four tokens for one level of the tree.
pub const DEEPEST: usize = 4 * NESTING;

/// How many tokens the parser may read in any file, and for each byte of it.
pub const READINGS: u64 = 1 << 22;
const READINGS_PER_BYTE: u64 = 16;

/// Refuses a text that is not safe to parse. Otherwise gives what would close its open brackets.
pub fn scan(text: &str, source_type: SourceType) -> Result<String, Refusal> {
    let mut scanner = Scanner { text, source_type, ..Scanner::default() };
    while scanner.at < text.len() {
        scanner.step();
        if scanner.load.depth > DEEPEST {
            return Err(Refusal::TooDeep);
        }
    }
    if scanner.readings > READINGS + READINGS_PER_BYTE * text.len() as u64 {
        return Err(Refusal::TooSlow);
    }
    Ok(scanner.groups.iter().rev().flat_map(|group| group.bracket.closer()).collect())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bracket<'t> {
    Round,
    /// The parentheses after `if` and its like, which a statement follows.
    Condition,
    Square,
    Curly,
    /// A `<` that may turn out to be a comparison.
    Angle,
    Template,
    /// The opening tag of the JSX element of this name.
    Tag(&'t str),
    /// Its children.
    Element(&'t str),
}

impl<'t> Bracket<'t> {
    const fn closer(self) -> [&'t str; 3] {
        match self {
            Self::Round | Self::Condition => [")", "", ""],
            Self::Square => ["]", "", ""],
            Self::Curly => ["}", "", ""],
            Self::Angle => ["", "", ""],
            Self::Template => ["`", "", ""],
            Self::Tag(_) => ["/>", "", ""],
            Self::Element(name) => ["</", name, ">"],
        }
    }
}

pub struct Group<'t> {
    pub bracket: Bracket<'t>,
    /// The load after the group, and that at the start of each statement or item in it.
    outside: Load,
    inside: Load,
    /// The depth of the last `if` before the group.
    outer_if: usize,
}

/// The last token, as far as it decides what the next one means.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Last {
    #[default]
    Operator,
    Dot,
    /// A keyword that may be a name too, and that no element follows.
    Soft,
    /// `if`, or another keyword that a condition follows.
    Control,
    Operand,
    /// An operand that ends in `)`.
    Round,
    /// An operand that ends a line or in `}`, and so may end a statement.
    Complete,
}

#[derive(Default)]
pub struct Scanner<'t> {
    pub text: &'t str,
    pub source_type: SourceType,
    pub at: usize,
    pub last: Last,
    pub groups: Vec<Group<'t>>,
    pub load: Load,
    /// The depth of the last `if` in the innermost group, where an `else` goes on from.
    pub last_if: usize,
    pub readings: u64,
}

impl<'t> Scanner<'t> {
    #[inline(always)]
    pub fn step(&mut self) {
        match self.innermost() {
            Some(Bracket::Template) => self.template(),
            Some(Bracket::Tag(name)) => self.tag(name),
            Some(Bracket::Element(_)) => self.children(),
            _ => self.code(),
        }
    }

    /// Reads the next token of code.
    #[inline(always)]
    fn code(&mut self) {
        let Some((byte, rest)) = self.next_token() else { return };
        self.readings = self.readings.saturating_add(self.load.readings());
        let last = std::mem::take(&mut self.last);
        if literals::is_word(byte) {
            return self.word(last, literals::word(rest));
        }
        let follows_operand = matches!(last, Last::Operand | Last::Round | Last::Complete);
        let is_typed = self.source_type.is_typescript();
        match (byte, rest.first()) {
            (b'"' | b'\'', _) => {
                if last == Last::Complete {
                    self.end_statement();
                }
                self.operand(literals::quoted(rest, byte));
            }
            (b'/', _) if !follows_operand => self.operand(literals::quoted(rest, byte)),
            (b'`', _) => self.open(Bracket::Template),
            (b'(', _) if last == Last::Control => self.open(Bracket::Condition),
            (b'(', _) => self.open_with(Bracket::Round, |load| {
                // A pattern is read ahead to see whether it starts a function type.
                let has_pattern = matches!(rest.trim_ascii_start(), [b'{' | b'[' | b'/', ..]);
                load.is_tentative |= is_typed && !follows_operand && has_pattern;
            }),
            (b'[', _) if self.innermost() == Some(Bracket::Curly) => {
                self.open_with(Bracket::Square, Load::enter_expression);
            }
            (b'[', _) => self.open(Bracket::Square),
            (b'{', _) => self.open(Bracket::Curly),
            (b')' | b']' | b'}', _) => self.close_code(byte),
            (b',', _) => self.end_item(),
            (b';', _) => self.end_statement(),
            // The type of a generic function may start with the second.
            (b'<', Some(b'<')) if is_typed && !starts_with_number(&rest[1..]) => {
                self.open_with(Bracket::Angle, Load::try_type);
                self.open(Bracket::Angle);
                self.at += 1;
            }
            (b'<', Some(b'<' | b'=')) | (b'=', Some(b'>' | b'=')) => self.operator(1),
            // `a?.<T>()` and `of<T>()` are calls.
            (b'<', _) if last == Last::Operator && self.source_type.is_jsx() => self.open_tag(),
            (b'<', _) if is_typed => self.open_with(Bracket::Angle, Load::try_type),
            (b'>', _) if self.innermost() == Some(Bracket::Angle) => self.close(),
            // No expression follows the default of a type parameter.
            (b'=', _) if self.innermost() == Some(Bracket::Angle) => self.operator(0),
            (b'=' | b'@', _) => {
                self.load.enter_expression();
                self.operator(0);
            }
            (b':', _) if is_typed && matches!(last, Last::Round | Last::Complete) => {
                self.load.retry();
                self.operator(0);
            }
            (b'+', Some(b'+')) | (b'-', Some(b'-')) | (b'!', _) if follows_operand => {
                self.load.depth += 1;
                self.operand(usize::from(byte != b'!'));
            }
            (b'.', _) if rest.starts_with(b"..") => self.operator(2),
            (b'.', _) => {
                self.load.depth += 1;
                self.last = Last::Dot;
            }
            // A union may be of any length, and the parser reads it in a loop.
            (b'|', _) => {}
            _ => self.operator(0),
        }
    }

    /// Passes blanks, comments and the first byte of a token. Gives that byte and all after it.
    #[inline(always)]
    pub fn next_token(&mut self) -> Option<(u8, &'t [u8])> {
        let mut rest = self.rest();
        self.at = self.text.len();
        loop {
            let (&byte, after) = rest[BLANKS.run(rest)..].split_first()?;
            rest = match (byte, after.first()) {
                (b'\n' | SOFT_END, _) => {
                    let ends_operand = matches!(self.last, Last::Operand | Last::Round);
                    self.last = if ends_operand { Last::Complete } else { self.last };
                    after
                }
                (b'/', Some(b'/')) | (b'#', Some(b'!')) => &after[literals::line(after)..],
                (b'/', Some(b'*')) => &after[block_comment(after)..],
                _ => {
                    self.at -= after.len();
                    return Some((byte, after));
                }
            };
        }
    }

    fn word(&mut self, last: Last, length: usize) {
        let word = &self.text.as_bytes()[self.at - 1..self.at + length];
        match word {
            _ if last == Last::Dot => return self.operand(length),
            b"extends" | b"in" | b"instanceof" => return self.operator(length),
            b"as" | b"is" | b"of" | b"satisfies" => return self.soft(length),
            b"await" if last == Last::Control => {
                self.at += length;
                self.last = last;
                return;
            }
            b"else" => self.load.depth = self.last_if,
            b"case" => self.end_statement(),
            _ if last == Last::Complete => self.end_statement(),
            _ => {}
        }
        match word {
            b"if" | b"for" | b"while" | b"with" => {
                self.operator(length);
                self.last = Last::Control;
                if word == b"if" {
                    self.last_if = self.load.depth;
                }
            }
            b"await" | b"case" | b"default" | b"delete" | b"do" | b"else" | b"new" | b"return"
            | b"throw" | b"typeof" | b"void" | b"yield" => self.operator(length),
            b"keyof" | b"readonly" | b"unique" => self.soft(length),
            // A variable is declared in a block, and no type on trial gets that far.
            b"const" | b"let" | b"var" => {
                self.load.is_tentative &= self.rest().get(length) != Some(&b' ');
                self.operand(length);
            }
            b"infer" => {
                if may_try_constraint(self.text, self.at - 1) {
                    self.load.double();
                }
                self.soft(length);
            }
            b"import" => {
                self.load.enter_expression();
                self.operand(length);
            }
            _ => self.operand(length),
        }
    }

    const fn operand(&mut self, length: usize) {
        self.at += length;
        self.last = Last::Operand;
    }

    const fn operator(&mut self, length: usize) {
        self.at += length;
        self.load.depth += 1;
    }

    const fn soft(&mut self, length: usize) {
        self.operator(length);
        self.last = Last::Soft;
    }

    pub fn end_item(&mut self) {
        self.load = self.groups.last().map_or_else(Load::default, |group| group.inside);
    }

    fn end_statement(&mut self) {
        self.drop_comparisons();
        self.end_item();
    }

    pub fn open(&mut self, bracket: Bracket<'t>) {
        self.open_with(bracket, |_| {});
    }

    pub fn open_with(&mut self, bracket: Bracket<'t>, add_load: impl FnOnce(&mut Load)) {
        self.load.depth += 1;
        let outside = self.load;
        add_load(&mut self.load);
        self.groups.push(Group { bracket, outside, inside: self.load, outer_if: self.last_if });
        self.last = Last::Operator;
    }

    /// A closer of the wrong shape is a syntax error, or text that was taken for code.
    fn close_code(&mut self, closer: u8) {
        self.drop_comparisons();
        if self.innermost().is_some_and(|bracket| bracket.closer()[0].as_bytes() == [closer]) {
            self.close();
        }
    }

    pub fn close(&mut self) {
        let Some(group) = self.groups.pop() else { return };
        (self.load, self.last_if) = (group.outside, group.outer_if);
        self.last = match group.bracket {
            Bracket::Condition => Last::Operator,
            Bracket::Round => Last::Round,
            Bracket::Curly => Last::Complete,
            _ => Last::Operand,
        };
    }

    fn drop_comparisons(&mut self) {
        while self.groups.pop_if(|group| group.bracket == Bracket::Angle).is_some() {}
    }

    fn innermost(&self) -> Option<Bracket<'t>> {
        self.groups.last().map(|group| group.bracket)
    }

    pub fn rest(&self) -> &'t [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }
}

/// Whether the `infer` at `at` may have a constraint that turns out to start a conditional type.
pub fn may_try_constraint(text: &str, at: usize) -> bool {
    let named = text.as_bytes()[at + "infer".len()..].trim_ascii_start();
    let rest = named[literals::word(named)..].trim_ascii_start();
    let is_in_condition = text[..at].ends_with(" extends ");
    !is_in_condition && (rest.starts_with(b"extends") || rest.starts_with(b"/"))
}

fn starts_with_number(rest: &[u8]) -> bool {
    rest.trim_ascii_start().first().is_some_and(u8::is_ascii_digit)
}
