//! Regular expressions in settings and rules.

use std::cell::RefCell;
use std::fmt;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use regex::{Captures, Regex, RegexBuilder};
use regex_syntax::ParserBuilder;
use rustc_hash::FxHashMap;
use schemars::JsonSchema;
use serde::Deserialize;

use super::clues::Clues;
use super::essentials::Essentials;

thread_local! {
    /// Present while patterns are trusted, with those that were read. Serde has no way to hand this
    /// down to a pattern.
    static TRUSTED: RefCell<Option<FxHashMap<String, Pattern>>> = const { RefCell::new(None) };
}

/// A regular expression, in which `^` and `$` match at every line.
///
/// It is checked when read but compiled on first use, since a run needs few of a language's
/// patterns and compiling them all would dominate its start.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String", inline)]
pub struct Pattern(Arc<Lazy>);

#[derive(Debug)]
struct Lazy {
    source: String,
    compiled: OnceLock<Regex>,
    essentials: OnceLock<Option<Essentials>>,
    clues: OnceLock<Option<Clues>>,
}

impl Pattern {
    fn new(source: String, compiled: OnceLock<Regex>) -> Self {
        let (essentials, clues) = Default::default();
        Self(Arc::new(Lazy { source, compiled, essentials, clues }))
    }

    fn checked(source: String) -> Result<Self, String> {
        let invalid = |cause: &dyn fmt::Display| format!("invalid regular expression: {cause}");
        regex_syntax::parse(&source).map_err(|error| match &error {
            regex_syntax::Error::Parse(error) => invalid(error.kind()),
            regex_syntax::Error::Translate(error) => invalid(error.kind()),
            other => invalid(other),
        })?;
        // A counted repetition can make a short pattern too large, which only compiling shows.
        let counts = source.split('{').skip(1).any(|rest| rest.starts_with(char::is_numeric));
        let compiled = if counts {
            builder(&source).build().map_err(|error| invalid(&error))?.into()
        } else {
            OnceLock::new()
        };
        Ok(Self::new(source, compiled))
    }

    /// Lets `read` take patterns unchecked, which spares a run on one file a tenth of its time. A
    /// debug build checks them all the same, and so the tests prove the built-in ones sound.
    /// Equal ones are compiled only once.
    pub fn trusting<Value>(read: impl FnOnce() -> Value) -> Value {
        let before = TRUSTED.replace(Some(FxHashMap::default()));
        let value = read();
        TRUSTED.set(before);
        value
    }

    pub fn source(&self) -> &str {
        &self.0.source
    }

    pub fn is_match(&self, text: &str) -> bool {
        self.may_match(text) && Regex::is_match(self, text)
    }

    /// The groups of each match.
    pub fn matches<'t>(&self, text: &'t str) -> impl Iterator<Item = Captures<'t>> {
        self.may_match(text).then(|| self.captures_iter(text)).into_iter().flatten()
    }

    /// The first group of each match, or the whole match where no group took part.
    pub fn words<'t>(&self, text: &'t str) -> impl Iterator<Item = &'t str> {
        self.matches(text).map(|groups| {
            groups.iter().skip(1).flatten().next().unwrap_or_else(|| groups.get_match()).as_str()
        })
    }

    fn may_match(&self, text: &str) -> bool {
        const LONGEST_NAME: usize = 40;
        let parsed = || ParserBuilder::new().multi_line(true).build().parse(self.source()).ok();
        if text.len() <= LONGEST_NAME {
            let essentials = self.0.essentials.get_or_init(|| Essentials::of(&parsed()?));
            essentials.is_none_or(|it| it.occur_in(text))
        } else {
            let clues = self.0.clues.get_or_init(|| Clues::of(&parsed()?));
            clues.as_ref().is_none_or(|it| it.find(text).is_some())
        }
    }
}

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(source: String) -> Result<Self, String> {
        TRUSTED.with_borrow_mut(|trusted| {
            let Some(known) = trusted else { return Self::checked(source) };
            if cfg!(debug_assertions) {
                Self::checked(source.clone())?;
            }
            let unchecked = |source: &String| Self::new(source.clone(), OnceLock::new());
            Ok(known.entry(source).or_insert_with_key(unchecked).clone())
        })
    }
}

impl Deref for Pattern {
    type Target = Regex;

    fn deref(&self) -> &Regex {
        self.0.compiled.get_or_init(|| {
            let unlimited = builder(self.source()).size_limit(usize::MAX).build();
            unlimited.expect("the pattern was checked when it was read")
        })
    }
}

fn builder(source: &str) -> RegexBuilder {
    let mut builder = RegexBuilder::new(source);
    builder.multi_line(true);
    builder
}

/// A regular expression and what to put in place of its first match; `${1}` stands for a group.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
pub struct Replacement(Pattern, String);

impl Replacement {
    /// The changed text, or `None` if nothing changes.
    pub fn apply(&self, text: &str) -> Option<String> {
        let changed = self.0.replace(text, &self.1);
        (changed != text).then(|| changed.into_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_trusted_patterns_share_what_is_compiled() {
        let read = |source: &str| Pattern::try_from(source.to_owned()).unwrap();
        let [first, other, again] = Pattern::trusting(|| ["a+", "b+", "a+"].map(read));
        assert!(Arc::ptr_eq(&first.0, &again.0));
        assert!(other.is_match("b") && !again.is_match("b"));
    }
}
