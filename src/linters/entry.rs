//! A table of `lint.toml` that is put together rather than read.

use std::fmt::{self, Formatter};

use serde::de::DeserializeOwned;
use toml::{Table, Value};

use crate::escape::printable;
use crate::facts::Kind;
use crate::names::Case;

/// Its keys keep the order in which they are set.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    /// Where it comes from, as in `N802 being off in ruff.toml`.
    pub reason: String,
    keys: Vec<(String, Value)>,
}

impl Entry {
    pub const fn new(reason: String) -> Self {
        Self { reason, keys: Vec::new() }
    }

    /// Sets `key` to one value or to a list. Without values it stays as it is.
    pub fn set(mut self, key: &str, values: impl IntoIterator<Item: Into<Value>>) -> Self {
        if let Some(value) = one_or_more(values) {
            self.keys.retain(|(own, _)| own != key);
            self.keys.push((key.to_owned(), value));
        }
        self
    }

    /// Adds the keys that a rule folder gives.
    pub fn and(self, keys: &Table) -> Self {
        keys.iter().fold(self, |entry, (key, value)| entry.set(key, [value.clone()]))
    }

    pub fn kinds(self, kinds: &[Kind]) -> Self {
        self.set("kind", kinds.iter().map(|kind| kind.id()))
    }

    pub fn cases(self, cases: impl IntoIterator<Item = Case>) -> Self {
        self.set("case", cases.into_iter().filter_map(|case| Value::try_from(case).ok()))
    }

    /// The table as `lint.toml` would load it.
    pub fn read<Content: DeserializeOwned>(&self) -> Result<Content, String> {
        let table: Table = self.keys.iter().cloned().collect();
        table.try_into().map_err(|error| self.failure(error.message()))
    }

    pub fn failure(&self, cause: &str) -> String {
        format!("{}: {cause}", self.reason)
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        self.keys.iter().find(|(own, _)| own == key).map(|(_, value)| value)
    }

    pub fn write(&self, table: &str, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "\n# {}\n[[{table}]]", printable(&self.reason))?;
        self.keys.iter().try_for_each(|(key, value)| writeln!(out, "{key} = {value}"))
    }
}

/// A selector, which leaves out the keys that have no values.
pub fn selector<const KEYS: usize>(keys: [(&str, Vec<Value>); KEYS]) -> Value {
    let filled = keys.into_iter().filter_map(|(key, it)| Some((key.to_owned(), one_or_more(it)?)));
    Value::Table(filled.collect::<Table>())
}

pub fn values(items: impl IntoIterator<Item: Into<Value>>) -> Vec<Value> {
    items.into_iter().map(Into::into).collect()
}

fn one_or_more(items: impl IntoIterator<Item: Into<Value>>) -> Option<Value> {
    let mut values = values(items);
    if values.len() > 1 { Some(Value::Array(values)) } else { values.pop() }
}
