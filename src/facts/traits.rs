//! Traits are free words that describe a declaration or a directive. Those named here mean
//! something to the engine; a language may invent any others.

use std::hash::{Hash, Hasher};
use std::ptr;

use smallvec::SmallVec;

/// Declared in a function, a closure or the like.
pub const LOCAL: &str = "local";
/// Declared in a type.
pub const MEMBER: &str = "member";
/// Declared at the top of the file or of a module.
pub const GLOBAL: &str = "global";

/// Named by the declaration that it overrides or implements.
pub const OVERRIDE: &str = "override";
/// Named by code in another language.
pub const FOREIGN: &str = "foreign";
/// Named by anything else but the author, such as a framework or an import.
pub const DICTATED: &str = "dictated";
/// May be a mere assignment to a name that its scope has declared already.
pub const REPEATABLE: &str = "repeatable";
/// Is such an assignment.
pub const REPEATED: &str = "repeated";
/// Follows a syntax error that hides what it belongs to.
pub const RECOVERED: &str = "recovered";
/// Names with these traits are not the author's choice.
pub const EXCUSING: [&str; 3] = [OVERRIDE, FOREIGN, DICTATED];
/// Names with these traits are not judged, except by a convention that asks for them.
pub const EXEMPT: [&str; 5] = [OVERRIDE, FOREIGN, DICTATED, REPEATED, RECOVERED];

/// Visible to other packages, and so expected to have a doc comment.
pub const PUBLIC: &str = "public";
/// The doc comment of its type may describe its parameters.
pub const CONSTRUCTOR: &str = "constructor";
/// Counts as a parameter of its parent whatever its kind, as a record component does.
pub const PARAMETER: &str = "parameter";
/// The parameter that a method is called on, which doc comments do not describe.
pub const RECEIVER: &str = "receiver";
/// Takes parameters that have no name here, so that its doc comment may call them anything.
pub const UNNAMED_PARAMETERS: &str = "unnamed-parameters";
/// One of several signatures in a row, whose doc comments may describe each other's parameters.
pub const OVERLOADED: &str = "overloaded";
/// A parameter that is taken apart or gathers others, so that a doc comment may describe it as
/// several. If it has no name, the comment may call it anything.
pub const COMPOUND: &str = "compound";
/// A name within such a parameter.
pub const DESTRUCTURED: &str = "destructured";

/// A file of which some could not be parsed.
pub const MISPARSED: &str = "misparsed";
/// A file of which only some parts are code.
pub const EMBEDDED: &str = "embedded";
/// Starts a trait of a file, and is followed by a topic of doc comments that another file adds to.
pub const SHARED_TOPIC: &str = "topic=";

/// A directive with no code above it.
pub const HEADER: &str = "header";
/// A directive that is the first thing on its line.
pub const ALONE: &str = "alone";
/// A directive that does not start in the first column.
pub const INDENTED: &str = "indented";
/// A directive on line 1.
pub const FIRST_LINE: &str = "first-line";
/// A directive whose options have one letter each and may be joined, as in `set -eu`.
pub const OPTIONS: &str = "options";
/// A directive in a comment that is addressed to another tool.
pub const TOOL: &str = "tool";
/// Such a directive that its tool does not read.
pub const UNREAD: &str = "unread";

#[derive(Clone, Debug, Default)]
pub struct Traits<'a> {
    names: SmallVec<[&'a str; 4]>,
    /// The [`bit`] of each name. Most questions are about a trait that is absent, which this shows.
    bits: u64,
}

#[inline]
const fn bit(name: &str) -> u64 {
    let ([first, .., last] | [first @ last]) = *name.as_bytes() else { return 1 };
    1 << ((5 * first as usize + 3 * last as usize + name.len()) % u64::BITS as usize)
}

impl<'a> Traits<'a> {
    #[inline]
    pub fn has(&self, name: &str) -> bool {
        self.bits & bit(name) != 0 && self.names.contains(&name)
    }

    pub fn add(&mut self, name: &'a str) {
        if !self.has(name) {
            self.names.push(name);
            self.bits |= bit(name);
        }
    }

    pub fn add_if(&mut self, condition: bool, name: &'a str) {
        if condition {
            self.add(name);
        }
    }

    pub fn remove(&mut self, name: &str) {
        self.names.retain(|own| *own != name);
    }

    pub fn iter(&self) -> impl Iterator<Item = &'a str> {
        self.names.iter().copied()
    }

    /// Whether it has every trait of `with` and none of `without`.
    pub fn fit(&self, with: &[String], without: &[String]) -> bool {
        with.iter().all(|name| self.has(name)) && !without.iter().any(|name| self.has(name))
    }
}

/// The same traits in another order count as others.
impl PartialEq for Traits<'_> {
    fn eq(&self, other: &Self) -> bool {
        let is_same = |(a, b): (&str, &str)| ptr::eq(a, b) || a == b;
        self.bits == other.bits
            && self.names.len() == other.names.len()
            && self.iter().zip(other.iter()).all(is_same)
    }
}

impl Eq for Traits<'_> {}

impl Hash for Traits<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.bits.hash(hasher);
    }
}

impl<'a> Extend<&'a str> for Traits<'a> {
    fn extend<Names: IntoIterator<Item = &'a str>>(&mut self, names: Names) {
        names.into_iter().for_each(|name| self.add(name));
    }
}
