//! Which of our rules and declarations a linter's check is about.

use std::any::Any;
use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::{Table, Value};

use crate::linters::entry::Entry;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;
use crate::neighbours::Neighbours;
use crate::notation::List;

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct Cover {
    /// Left out, all naming rules.
    pub rules: List<String>,
    /// Selectors. Left out, all declarations.
    pub when: List<Table>,
}

impl Cover {
    /// The part of it that `selector` matches too.
    pub fn narrowed(&self, selector: &Table) -> Self {
        let when = match &*self.when {
            _ if selector.is_empty() => self.when.to_vec(),
            [] => vec![selector.clone()],
            own => own.iter().map(|it| both(it.clone(), selector)).collect(),
        };
        Self { rules: self.rules.clone(), when: List(when) }
    }

    pub fn permit(&self, reason: String) -> Entry {
        self.demand(reason).set("rules", self.rules.to_vec())
    }

    /// An entry that picks the declarations, and is yet to demand something.
    pub fn demand(&self, reason: String) -> Entry {
        Entry::new(reason).set("when", self.when.to_vec())
    }
}

/// For a file that the linter is told to leave alone.
pub fn everything(reason: String) -> Entry {
    Entry::new(reason).set("rules", ["naming", "pragma", "docs"])
}

/// The selector for names that match `pattern`.
pub fn matching(pattern: impl Into<String>) -> Table {
    Table::from_iter([("matching".to_owned(), Value::String(pattern.into()))])
}

/// The selector for what none of `selectors` matches.
pub fn none_of(selectors: impl IntoIterator<Item = Table>) -> Table {
    let selectors: Vec<_> = selectors.into_iter().collect();
    (!selectors.is_empty()).then(|| ("not".to_owned(), selectors.into())).into_iter().collect()
}

/// A key can stand only once in a selector, so a second one goes under a double `not`.
fn both(mut selector: Table, other: &Table) -> Table {
    let listed = |value: Value| if let Value::Array(items) = value { items } else { vec![value] };
    let mut excluded = selector.remove("not").map(listed).unwrap_or_default();
    for (key, value) in other.clone() {
        if key == "not" {
            excluded.extend(listed(value));
        } else if selector.contains_key(&key) {
            excluded.push(none_of([Table::from_iter([(key, value)])]).into());
        } else {
            selector.insert(key, value);
        }
    }
    selector.extend((!excluded.is_empty()).then(|| ("not".to_owned(), excluded.into())));
    selector
}

/// The linter's table in the language's folder, to which users can add.
pub fn data<Data: DeserializeOwned + Any + Send + Sync>(
    inquiry: &Inquiry<'_>,
    terms: &mut Terms,
) -> Option<Arc<Data>> {
    // A language outlives the run's memory, so the address of its table identifies that.
    let key = format!("{:p}", inquiry.data);
    let read = |_: &Neighbours<'_>| inquiry.data.clone().try_into::<Data>().map(Arc::new);
    let data = Result::clone(&inquiry.neighbours.remember(Path::new(&key), read));
    data.map_err(|error| terms.pass_over(format!("linters.toml: {}", error.message()))).ok()
}
