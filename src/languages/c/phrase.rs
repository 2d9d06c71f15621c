//! Finds the macros in a run of words. A declaration has one type and one name, so in
//! `API int WINAPI open` two words are too many, and their spelling tells which.

use std::ops::Range;

use smallvec::SmallVec;

use super::code::Code;
use super::tokens::Class;
use super::words::{Role, is_shouted};

/// How surely a name is a macro, surest first.
#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
enum Look {
    /// It stands before a built-in type.
    Stray,
    /// It has arguments of its own.
    Call,
    Shouted,
    Reserved,
    Plain,
}

struct Name {
    /// With its qualifiers and its arguments.
    tokens: Range<usize>,
    look: Look,
}

/// What comes before a phrase.
#[derive(Clone, Copy, PartialEq)]
pub enum Lead {
    /// Nothing: it starts a statement.
    Start,
    /// A type, as in `char *` or `struct { }`.
    Type,
    /// The parameters of a function.
    Parameters,
    Other,
}

pub struct Phrase {
    start: usize,
    pub end: usize,
    lead: Lead,
    names: SmallVec<[Name; 4]>,
    has_type: bool,
    /// How many of the names are calls.
    calls: usize,
    /// Whether its last name is that of the class around it.
    names_class: bool,
    tag: Option<usize>,
}

impl Phrase {
    /// `class` is the name of the class around it, whose constructors are no macros.
    pub fn read(code: &Code<'_>, start: usize, lead: Lead, class: &str) -> Self {
        let has_type = lead == Lead::Type;
        let mut phrase = Self {
            start,
            end: start,
            lead,
            names: SmallVec::new(),
            has_type,
            calls: 0,
            names_class: false,
            tag: None,
        };
        loop {
            let at = phrase.end;
            phrase.end = match code.role(at) {
                Role::Qualifier if code.text(at) == "noexcept" => code.after_parentheses(at + 1),
                Role::Specifier | Role::Qualifier => at + 1,
                Role::Type | Role::Tag => phrase.add_type(code, at),
                Role::Name => phrase.add_name(code, at, class),
                Role::Other if code.is_attribute(at) => code.after(at),
                Role::Keyword | Role::Other => return phrase,
            };
        }
    }

    fn add_type(&mut self, code: &Code<'_>, at: usize) -> usize {
        // After parameters, as in `f(a) NORETURN int a; {`, a new declaration starts here.
        self.lead = if self.lead == Lead::Parameters { Lead::Other } else { self.lead };
        let unjudged = self.names.iter_mut().rev().take_while(|name| name.look != Look::Stray);
        unjudged.for_each(|name| name.look = Look::Stray);
        self.has_type = code.role(at) == Role::Type;
        self.tag = Some(at).filter(|_| !self.has_type);
        if code.text(at).contains("type") { code.after_parentheses(at + 1) } else { at + 1 }
    }

    fn add_name(&mut self, code: &Code<'_>, at: usize, class: &str) -> usize {
        let word = code.text(at);
        let mut end = code.after_angles(at + 1);
        while code.text(end) == "::" && code.role(end + 1) == Role::Name {
            end = code.after_angles(end + 2);
        }
        self.names_class = word == class && end == at + 1;
        let look = if end > at + 1 || code.text(end) == "::" || self.names_class {
            Look::Plain
        } else if code.text(end) == "(" && self.is_call(code, at) {
            (end, self.calls) = (code.after(end), self.calls + 1);
            Look::Call
        } else if is_shouted(word) {
            Look::Shouted
        } else if word.starts_with("__") {
            Look::Reserved
        } else {
            Look::Plain
        };
        self.names.push(Name { tokens: at..end, look });
        end
    }

    /// Whether the parentheses after a name hold a macro's arguments rather than parameters.
    fn is_call(&self, code: &Code<'_>, at: usize) -> bool {
        let after = code.after(at + 1);
        if self.lead == Lead::Parameters {
            return true;
        }
        if matches!(code.text(after), "(" | "[" | "=" | "->" | "." | ":") || code.has_code(at + 1) {
            return false;
        }
        let lacks_type = !self.has_type && self.calls == self.names.len();
        let precedes_more = matches!(code.role(after), Role::Name | Role::Type | Role::Specifier)
            || matches!(code.text(after), "public" | "protected" | "private" | "}");
        let is_first = lacks_type && self.lead == Lead::Start;
        let has_arguments = !has_parameters(code, at + 1);
        if is_shouted(code.text(at)) {
            is_first || precedes_more || has_arguments
        } else if code.role(after) == Role::Name
            && code.token(at + 2).is_some_and(|it| it.class == Class::Number)
        {
            // No parameter starts so, as in `void printflike(1, 2) log(...)`.
            true
        } else {
            // After `EXTERN(int)` comes a function, and on the next line of a table another macro.
            let starts_line = code.token(at).is_some_and(|token| token.starts_line);
            is_first && (self.names.is_empty() || (starts_line && has_arguments))
        }
    }

    /// Whether it is one name, such as that of a function that is called.
    pub fn is_one_name(&self) -> bool {
        matches!(&self.names[..], [only] if only.tokens == (self.start..self.end))
    }

    /// Whether it starts a statement and holds only macros, which end without a declaration.
    pub fn is_only_macros(&self, code: &Code<'_>) -> bool {
        let next = code.text(self.end);
        let Some((last, others)) = self.names.split_last() else { return false };
        let stands_alone = others.iter().all(|name| name.look == Look::Call)
            || code.token(last.tokens.start).is_some_and(|token| token.starts_line);
        let ends_statement = matches!(next, "{" | "}" | "")
            || (code.role(self.end) == Role::Keyword && !matches!(next, "operator" | "and" | "or"))
            || (matches!(next, ";" | ",") && last.look == Look::Call && stands_alone);
        self.lead == Lead::Start
            && !self.has_type
            && self.tag.is_none()
            && self.names.iter().all(|name| name.look <= Look::Shouted)
            && ends_statement
    }

    /// Hides the names that a declaration has no room for.
    pub fn hide_surplus(&self, code: &mut Code<'_>) {
        let room = self.room(code);
        let surplus = self.names.len().saturating_sub(room);
        let mut suspects: SmallVec<[_; 4]> = self.names.iter().enumerate().collect();
        suspects.sort_by_key(|(_, name)| name.look);
        let declares_function = code.text(self.end) == "(";
        let mut hidden = 0;
        for (position, name) in suspects {
            let is_last = position + 1 == self.names.len();
            let may_be_macro = match name.look {
                Look::Stray | Look::Call => true,
                Look::Shouted => !(is_last && declares_function),
                _ if room == 0 && self.lead == Lead::Parameters => true,
                Look::Reserved if self.is_before_pointer(code) => true,
                Look::Reserved => !is_last && (declares_function || self.ends_plainly()),
                Look::Plain => !is_last && (declares_function || self.is_before_pointer(code)),
            };
            if name.look == Look::Stray || (hidden < surplus && may_be_macro) {
                code.hide(name.tokens.clone());
                hidden += 1;
            } else if name.look == Look::Call && (!is_last || self.is_before_pointer(code)) {
                // It stands for a type, as in `EXTERN(int) open(void)`.
                code.hide(name.tokens.start + 1..name.tokens.end);
            } else if name.look == Look::Call && self.lead == Lead::Other {
                code.empty(name.tokens.start + 1);
            }
        }
    }

    /// Template arguments declare nothing, and are where the grammar fails most.
    pub fn hide_template_arguments(&self, code: &mut Code<'_>) {
        for name in self.names.iter().filter(|name| name.look == Look::Plain) {
            let mut at = name.tokens.start;
            while at < name.tokens.end {
                let end = code.after_angles(at);
                if end > at {
                    code.hide(at + 1..end - 1);
                }
                at = end.max(at + 1);
            }
        }
    }

    fn ends_plainly(&self) -> bool {
        self.names.last().is_some_and(|name| name.look == Look::Plain)
    }

    fn is_before_pointer(&self, code: &Code<'_>) -> bool {
        matches!(code.text(self.end), "*" | "&" | "&&" | "operator")
    }

    /// How many names it can have.
    fn room(&self, code: &Code<'_>) -> usize {
        let (next, type_name) = (code.text(self.end), usize::from(!self.has_type));
        // Two plain names there declare a parameter in the old style.
        let is_all_macros = || self.names.iter().filter(|it| it.look == Look::Plain).count() < 2;
        let only_names_type = self.tag.is_some_and(|tag| {
            matches!(next, "{" | ":") || (next == ";" && code.text(tag) == "class")
        });
        let is_parenthesized = next == "(" && code.text(self.end + 1) == "*";
        let is_conversion = next == "operator"
            && matches!(code.role(self.end + 1), Role::Name | Role::Type | Role::Qualifier);
        match self.lead {
            Lead::Parameters if is_all_macros() && !self.is_before_pointer(code) => 0,
            Lead::Start if next == "~" || is_conversion => 0,
            Lead::Start if next == "(" && self.names_class && !is_parenthesized => 1,
            Lead::Type => 1,
            _ if only_names_type || is_parenthesized || self.is_before_pointer(code) => type_name,
            _ => type_name + 1,
        }
    }
}

/// Whether parentheses are empty or start with a type, as a macro's arguments seldom do.
fn has_parameters(code: &Code<'_>, open: usize) -> bool {
    match code.role(open + 1) {
        Role::Type | Role::Tag | Role::Qualifier => true,
        Role::Name => {
            code.role(open + 2) != Role::Other || matches!(code.text(open + 2), "*" | "&")
        }
        _ => code.text(open + 1) == ")",
    }
}
