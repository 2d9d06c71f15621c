//! Descriptions of declarations, as conventions, marks and pragma tables write them.

use std::cell::{OnceCell, RefCell};

use rustc_hash::FxHashMap;
use schemars::JsonSchema;
use serde::Deserialize;

use super::Facts;
use super::declaration::{Declaration, DeclarationId};
use super::kind::Kind;
use crate::notation::{Globs, List, Pattern};

/// Picks declarations. Every key that is given must hold.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Selector {
    /// It is of one of these kinds.
    pub kind: List<Kind>,
    /// It has all of these traits.
    pub with: List<String>,
    /// It has none of these traits.
    pub without: List<String>,
    /// It has one of these annotations.
    #[serde(deserialize_with = "Globs::of_annotations")]
    #[schemars(with = "Globs")]
    pub annotated: Globs,
    /// It has one of these bases.
    pub extends: Globs,
    /// Its name is one of these.
    pub name: Globs,
    /// Its name matches this regular expression.
    pub matching: Option<Pattern>,
    /// Its value matches this regular expression.
    pub value: Option<Pattern>,
    /// The file that it is in matches one of these.
    pub file: List<Selector>,
    /// Its parent matches one of these.
    pub parent: List<Selector>,
    /// Some declaration around it matches one of these.
    pub inside: List<Selector>,
    /// Some child matches one of these.
    pub contains: List<Selector>,
    /// Some declaration of the same name in the file matches one of these.
    pub namesake: List<Selector>,
    /// It matches none of these.
    pub not: List<Selector>,
}

/// Evaluates selectors on the facts of one file.
pub struct Selection<'f, 'a> {
    pub facts: &'f Facts<'a>,
    ignore_case: bool,
    children: OnceCell<Vec<Vec<DeclarationId>>>,
    namesakes: OnceCell<FxHashMap<String, Vec<DeclarationId>>>,
    /// Whether a selector matches within a group, by the addresses of both. Without it, asking
    /// for each member of a large group would take quadratic time.
    answers: RefCell<FxHashMap<(usize, usize), bool>>,
}

impl<'f, 'a> Selection<'f, 'a> {
    pub fn new(facts: &'f Facts<'a>, ignore_case: bool) -> Self {
        Self {
            facts,
            ignore_case,
            children: OnceCell::new(),
            namesakes: OnceCell::new(),
            answers: RefCell::default(),
        }
    }

    pub fn any(&self, selectors: &[Selector], id: DeclarationId) -> bool {
        selectors.iter().any(|selector| self.matches(selector, id))
    }

    pub fn matches(&self, selector: &Selector, id: DeclarationId) -> bool {
        let declaration = &self.facts.declarations[id];
        let Selector { file, parent, inside, contains, namesake, not, .. } = selector;
        self.describes(selector, declaration)
            && (file.is_empty() || self.any(file, self.facts.file()))
            && (parent.is_empty() || declaration.parent.is_some_and(|id| self.any(parent, id)))
            && (inside.is_empty() || self.facts.ancestors(id).any(|id| self.any(inside, id)))
            && (contains.is_empty() || self.any_within(contains, self.children(id)))
            && (namesake.is_empty() || self.any_within(namesake, self.namesakes(declaration.name)))
            && !self.any(not, id)
    }

    /// The declarations whose parent is `id`. Those at the top are the children of the file.
    pub fn children(&self, id: DeclarationId) -> &[DeclarationId] {
        &self.children.get_or_init(|| {
            let file = self.facts.file();
            let mut children = vec![Vec::new(); file + 1];
            for (child, declaration) in self.facts.declarations[..file].iter().enumerate() {
                children[declaration.parent.unwrap_or(file)].push(child);
            }
            children
        })[id]
    }

    /// The declarations called `name`, by the language's case rules.
    pub fn namesakes(&self, name: &str) -> &[DeclarationId] {
        let key = |name: &str| if self.ignore_case { name.to_lowercase() } else { name.to_owned() };
        let index = self.namesakes.get_or_init(|| {
            let mut index = FxHashMap::<_, Vec<_>>::default();
            for (id, declaration) in self.facts.declarations.iter().enumerate() {
                index.entry(key(declaration.name)).or_default().push(id);
            }
            index
        });
        index.get(&key(name)).map_or(&[], Vec::as_slice)
    }

    /// Whether one of `names` is among `globs`, or `globs` ask for nothing.
    pub fn has_one_of(&self, globs: &Globs, names: &[&str]) -> bool {
        globs.is_empty() || names.iter().any(|name| globs.matches_path(name, self.ignore_case))
    }

    fn describes(&self, selector: &Selector, declaration: &Declaration<'_>) -> bool {
        let value_fits =
            |pattern: &Pattern| declaration.value.is_some_and(|it| pattern.is_match(it));
        (selector.kind.is_empty() || selector.kind.contains(&declaration.kind))
            && declaration.traits.fit(&selector.with, &selector.without)
            && self.has_one_of(&selector.annotated, &declaration.annotations)
            && self.has_one_of(&selector.extends, &declaration.bases)
            && (selector.name.is_empty()
                || selector.name.matches(declaration.name, self.ignore_case))
            && selector.matching.as_ref().is_none_or(|pattern| pattern.is_match(declaration.name))
            && selector.value.as_ref().is_none_or(value_fits)
    }

    fn any_within(&self, selectors: &[Selector], group: &[DeclarationId]) -> bool {
        let key = (selectors.as_ptr().addr(), group.as_ptr().addr());
        if let Some(&answer) = self.answers.borrow().get(&key) {
            return answer;
        }
        let answer = group.iter().any(|&id| self.any(selectors, id));
        self.answers.borrow_mut().insert(key, answer);
        answer
    }
}
