//! Hides the macros that only their place gives away, and what can hold no declaration.

use super::code::Code;
use super::phrase::{Lead, Phrase};
use super::tokens::Class;
use super::words::{Role, is_shouted};

/// What a pair of brackets holds.
#[derive(Clone, Copy, PartialEq)]
enum Place<'t> {
    Namespace,
    /// With its name.
    Class(&'t str),
    Enum,
    Parameters,
    Body,
    Expression,
}

#[derive(Clone, Copy)]
struct Frame<'t> {
    place: Place<'t>,
    /// The first token of the current statement, once there is one.
    statement: Option<usize>,
    /// Whether the statement has passed its `=`.
    is_assigning: bool,
}

struct Walk<'c, 't> {
    code: &'c mut Code<'t>,
    frame: Frame<'t>,
    around: Vec<Frame<'t>>,
    /// The last token that stays.
    previous: &'t str,
    /// Whether that token ends the body of a type.
    follows_type: bool,
}

pub fn hide_macros(code: &mut Code<'_>) {
    let frame = Frame::new(Place::Namespace);
    let mut walk = Walk { code, frame, around: Vec::new(), previous: "", follows_type: false };
    let mut at = 0;
    while at < walk.code.len() {
        at = walk.step(at);
    }
}

impl<'t> Frame<'t> {
    const fn new(place: Place<'t>) -> Self {
        Self { place, statement: None, is_assigning: false }
    }

    const fn runs_code(&self) -> bool {
        self.is_assigning || matches!(self.place, Place::Body | Place::Expression)
    }

    const fn is_at_start(&self) -> bool {
        self.statement.is_none() && !matches!(self.place, Place::Parameters | Place::Expression)
    }
}

impl<'t> Walk<'_, 't> {
    /// Deals with what starts at `at`, and returns the index past it.
    fn step(&mut self, at: usize) -> usize {
        let stray_end = self.stray_end(at);
        if stray_end > at {
            self.code.hide(at..stray_end);
            return stray_end;
        }
        match self.code.role(at) {
            Role::Keyword if self.code.text(at) == "template" => self.template(at),
            Role::Other if self.code.is_attribute(at) => self.phrase(at),
            Role::Keyword | Role::Other => self.sign(at),
            _ if self.frame.place == Place::Enum && self.frame.is_at_start() => {
                self.keep(at, at + 1)
            }
            _ => self.phrase(at),
        }
    }

    /// The index past a macro that has no place at `at`, or else `at`.
    fn stray_end(&self, at: usize) -> usize {
        let code = &self.code;
        if code.role(at) != Role::Name {
            return at;
        }
        let (word, end) = (code.text(at), code.after_parentheses(at + 1));
        let (next, is_call) = (code.text(end), end > at + 1);
        let is_stray = match self.frame.place {
            Place::Enum if self.frame.is_assigning => false,
            Place::Enum if self.frame.is_at_start() && is_call => {
                return end + usize::from(next == ",");
            }
            Place::Enum => !self.frame.is_at_start(),
            // Qt's `signals:` and `public slots:`.
            Place::Class(_) if next == ":" && !is_call => {
                let is_width = code.token(end + 1).is_some_and(|it| it.class == Class::Number);
                if self.frame.is_at_start() && !is_width {
                    return end + 1;
                }
                matches!(self.previous, "public" | "protected" | "private")
            }
            // A loop, as in `for_each(item) {`, or a statement without its semicolon.
            Place::Body if matches!(self.previous, ";" | "{" | "}" | ")" | ":" | "else") => {
                let ends_line = code.token(end).is_some_and(|it| it.starts_line);
                let precedes_word = code.role(end) != Role::Other && !matches!(next, "and" | "or");
                !code.has_code(at + 1)
                    && !self.follows_type
                    && ((is_call && next == "{")
                        || (precedes_word && ends_line && (is_call || is_shouted(word))))
            }
            _ => false,
        };
        // A calling convention, as in `(WINAPI *open)(`.
        let is_convention = self.previous == "("
            && !is_call
            && code.role(end + 1) == Role::Name
            && [next, code.text(end + 2), code.text(end + 3)] == ["*", ")", "("];
        if is_stray || is_convention { end } else { at }
    }

    /// Passes over the parameters of a template, and hides macros such as `ENABLE_IF(...)`.
    fn template(&mut self, keyword: usize) -> usize {
        let (mut at, end) = (keyword + 1, self.code.after_angles(keyword + 1));
        while at < end {
            let is_macro = self.code.text(at) == ","
                && is_shouted(self.code.text(at + 1))
                && self.code.text(at + 2) == "(";
            let next = self.code.after(if is_macro { at + 2 } else { at });
            if is_macro {
                self.code.hide(at..next);
            }
            at = next;
        }
        end
    }

    fn phrase(&mut self, at: usize) -> usize {
        let lead = match self.previous {
            _ if self.follows_type => Lead::Type,
            _ if self.frame.is_at_start() => Lead::Start,
            "*" | "&" | "&&" => Lead::Type,
            ")" | "]" if !self.frame.runs_code() => Lead::Parameters,
            _ => Lead::Other,
        };
        let class = if let Place::Class(name) = self.frame.place { name } else { "" };
        let phrase = Phrase::read(self.code, at, lead, class);
        let mut end = phrase.end;
        let is_in_list = self.frame.runs_code() && self.code.text(end) == ",";
        if phrase.is_only_macros(self.code) && !is_in_list {
            let has_own_end = !self.frame.runs_code() && matches!(self.code.text(end), ";" | ",");
            end += usize::from(has_own_end);
            self.code.hide(at..end);
            return end;
        }
        phrase.hide_surplus(self.code);
        if !self.frame.runs_code() {
            phrase.hide_template_arguments(self.code);
        }
        // Macros take arguments that are no expressions, as in `va_arg(list, char *)`.
        let is_call = self.code.text(end) == "(" && phrase.is_one_name() && lead != Lead::Type;
        if is_call
            && self.frame.runs_code()
            && !self.code.has_code(end)
            && !matches!(self.code.text(self.code.after(end)), "(" | "[")
        {
            end = self.code.empty(end);
        }
        self.keep(at, end)
    }

    /// Notes that the tokens from `at` to `end` belong to the current statement.
    fn keep(&mut self, at: usize, end: usize) -> usize {
        self.frame.statement.get_or_insert(at);
        (self.previous, self.follows_type) = (self.code.text(end - 1), false);
        end
    }

    fn sign(&mut self, at: usize) -> usize {
        let previous = self.previous;
        self.keep(at, at + 1);
        match self.code.text(at) {
            // The grammar knows no braces as a default argument.
            "=" if self.frame.place == Place::Parameters && self.code.text(at + 1) == "{" => {
                let end = self.code.after(at + 1);
                self.code.hide(at..end);
                return end;
            }
            "=" if previous != "operator" => self.frame.is_assigning = true,
            ";" => self.end_statement(),
            "," if self.frame.place != Place::Body => {
                self.frame.is_assigning = false;
                self.frame.statement.take_if(|_| self.frame.place == Place::Enum);
            }
            // The grammar knows no bit-field with a default.
            ":" if self.is_width_with_default(at) => {
                self.code.hide(at..at + 2);
                return at + 2;
            }
            ":" if self.ends_label(at, previous) => self.end_statement(),
            "{" if self.frame.is_assigning && !self.code.has_code(at) => {
                let end = self.code.empty(at);
                return self.keep(at, end);
            }
            "{" => self.open(self.braced_place(at)),
            "(" if !self.frame.runs_code() => self.open(Place::Parameters),
            "(" | "[" => self.open(Place::Expression),
            closer @ (")" | "]" | "}") => {
                let closed = self.frame.place;
                self.frame = self.around.pop().unwrap_or(Frame::new(Place::Namespace));
                self.follows_type = matches!(closed, Place::Class(_) | Place::Enum);
                if closer == "}" {
                    self.end_statement();
                }
            }
            _ => {}
        }
        at + 1
    }

    const fn end_statement(&mut self) {
        self.frame = Frame::new(self.frame.place);
    }

    fn open(&mut self, place: Place<'t>) {
        self.around.push(std::mem::replace(&mut self.frame, Frame::new(place)));
    }

    fn is_width_with_default(&self, colon: usize) -> bool {
        !self.frame.runs_code()
            && self.code.token(colon + 1).is_some_and(|width| width.class == Class::Number)
            && self.code.text(colon + 2) == "="
    }

    fn ends_label(&self, colon: usize, previous: &str) -> bool {
        let start = self.frame.statement.unwrap_or(colon);
        matches!(previous, "public" | "protected" | "private")
            || (self.frame.place == Place::Body
                && (start + 1 == colon || self.code.text(start) == "case"))
    }

    /// What a brace opens, going by the statement that leads up to it.
    fn braced_place(&self, brace: usize) -> Place<'t> {
        let code = &self.code;
        let (mut at, mut place) = (self.frame.statement.unwrap_or(brace), Place::Body);
        while at < brace {
            let text = code.text(at);
            match (text, code.role(at), place) {
                _ if code.is_hidden(at) => {}
                ("namespace", Role::Keyword, _) => return Place::Namespace,
                ("extern", ..) if at + 2 == brace => return Place::Namespace,
                ("enum", ..) => place = Place::Enum,
                (_, Role::Tag, Place::Body) => place = Place::Class(""),
                (_, Role::Name, Place::Class(_)) => place = Place::Class(text),
                ("(" | "=", _, Place::Class(_) | Place::Enum) => return Place::Body,
                (":", _, Place::Class(_) | Place::Enum) => break,
                _ => {}
            }
            at = code.after_angles(at).max(code.after(at));
        }
        place
    }
}
