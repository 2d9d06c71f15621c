//! Evaluates selectors on the facts of one file.

use std::borrow::Cow;
use std::cell::{OnceCell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::declaration::{Declaration, DeclarationId};
use super::file::Facts;
use super::selector::Selector;
use crate::notation::{Globs, Pattern};
use crate::source::Span;

/// Gives the names of all that a type descends from.
type Ancestry<'f> = &'f dyn Fn(DeclarationId) -> Vec<String>;

pub struct Selection<'f, 'a> {
    pub facts: &'f Facts<'a>,
    text: &'a str,
    ignore_case: bool,
    ancestry: Option<Ancestry<'f>>,
    children: OnceCell<Vec<Vec<DeclarationId>>>,
    namesakes: OnceCell<FxHashMap<Cow<'a, str>, SmallVec<[DeclarationId; 2]>>>,
    /// Whether a selector matches within a group, by the addresses of both. Without it, asking
    /// for each member of a large group would take quadratic time.
    answers: RefCell<FxHashMap<(usize, usize), bool>>,
    /// What each pattern captures in the file, by its address.
    mentions: RefCell<FxHashMap<usize, FxHashSet<&'a str>>>,
}

impl<'f, 'a> Selection<'f, 'a> {
    pub fn new(facts: &'f Facts<'a>, text: &'a str, ignore_case: bool) -> Self {
        Self {
            facts,
            text,
            ignore_case,
            ancestry: None,
            children: OnceCell::new(),
            namesakes: OnceCell::new(),
            answers: RefCell::default(),
            mentions: RefCell::default(),
        }
    }

    /// Lets `extends` see the bases of bases too.
    pub fn with_ancestry(self, ancestry: Ancestry<'f>) -> Self {
        Self { ancestry: Some(ancestry), ..self }
    }

    pub fn any(&self, selectors: &[Selector], id: DeclarationId) -> bool {
        selectors.iter().any(|selector| self.matches(selector, id))
    }

    #[inline]
    pub fn matches(&self, selector: &Selector, id: DeclarationId) -> bool {
        let Declaration { kind, traits, .. } = &self.facts.declarations[id];
        (selector.kind.is_empty() || selector.kind.iter().any(|it| it == kind))
            && traits.fit(&selector.with, &selector.without)
            && self.matches_closely(selector, id)
    }

    /// Few declarations get this far, and the others are spared the call.
    fn matches_closely(&self, selector: &Selector, id: DeclarationId) -> bool {
        let declaration = &self.facts.declarations[id];
        let Selector { file, parent, inside, contains, namesake, not, .. } = selector;
        self.describes(selector, declaration)
            && (file.is_empty() || self.any(file, self.facts.file()))
            && self.is_written_as(selector, declaration)
            && (parent.is_empty() || declaration.parent.is_some_and(|id| self.any(parent, id)))
            && (inside.is_empty() || self.facts.ancestors(id).any(|id| self.any(inside, id)))
            && (contains.is_empty() || self.any_within(contains, self.children(id)))
            && (namesake.is_empty() || self.any_within(namesake, self.namesakes(declaration.name)))
            && self.descends_from(&selector.extends, id)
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
        let index = self.namesakes.get_or_init(|| {
            let mut index = FxHashMap::<_, SmallVec<_>>::default();
            for (id, declaration) in self.facts.declarations.iter().enumerate() {
                index.entry(self.folded(declaration.name)).or_default().push(id);
            }
            index
        });
        index.get(&*self.folded(name)).map_or(&[], SmallVec::as_slice)
    }

    fn folded<'n>(&self, name: &'n str) -> Cow<'n, str> {
        if self.ignore_case { name.to_lowercase().into() } else { name.into() }
    }

    /// Whether one of `names` is among `globs`, or `globs` ask for nothing.
    pub fn has_one_of(&self, globs: &Globs, names: &[&str]) -> bool {
        globs.is_empty() || names.iter().any(|name| globs.matches_path(name, self.ignore_case))
    }

    fn describes(&self, selector: &Selector, declaration: &Declaration<'_>) -> bool {
        let value_fits =
            |pattern: &Pattern| declaration.value.is_some_and(|it| pattern.is_match(it));
        self.has_one_of(&selector.annotated, &declaration.annotations)
            && (selector.name.is_empty()
                || selector.name.matches(declaration.name, self.ignore_case))
            && selector.matching.as_ref().is_none_or(|pattern| pattern.is_match(declaration.name))
            && (selector.case.is_empty()
                || selector.case.iter().any(|it| it.fits(declaration.name)))
            && selector.value.as_ref().is_none_or(value_fits)
    }

    fn descends_from(&self, globs: &Globs, id: DeclarationId) -> bool {
        let bases = &self.facts.declarations[id].bases;
        let is_among = |name: &String| globs.matches_path(name, self.ignore_case);
        self.has_one_of(globs, bases) || self.ancestry.is_some_and(|of| of(id).iter().any(is_among))
    }

    fn is_written_as(&self, selector: &Selector, declaration: &Declaration<'_>) -> bool {
        let Selector { text, comment, mentioned, .. } = selector;
        let text_fits = |pattern: &Pattern| {
            let key = (address(pattern), address(declaration));
            self.remembered(key, || pattern.is_match(declaration.extent.text(self.text)))
        };
        let is_mentioned = |pattern: &Pattern| {
            let mut mentions = self.mentions.borrow_mut();
            let words = mentions.entry(address(pattern));
            words.or_insert_with(|| pattern.words(self.text).collect()).contains(declaration.name)
        };
        text.as_ref().is_none_or(text_fits)
            && comment.as_ref().is_none_or(|it| it.is_match(self.comments_above(declaration)))
            && mentioned.as_ref().is_none_or(is_mentioned)
    }

    /// From the first to the last of the comments that only white space parts from it.
    fn comments_above(&self, declaration: &Declaration<'_>) -> &'a str {
        let (comments, end) = (&self.facts.comments, declaration.extent.start);
        let mut start = end;
        for comment in comments[..comments.partition_point(|it| it.end <= end)].iter().rev() {
            let between = self.text.get(comment.end as usize..start as usize).unwrap_or_default();
            if !between.trim_start().is_empty() {
                break;
            }
            start = comment.start;
        }
        Span::new(start, end).text(self.text)
    }

    fn any_within(&self, selectors: &[Selector], group: &[DeclarationId]) -> bool {
        let key = (selectors.as_ptr().addr(), group.as_ptr().addr());
        self.remembered(key, || group.iter().any(|&id| self.any(selectors, id)))
    }

    fn remembered(&self, key: (usize, usize), work: impl FnOnce() -> bool) -> bool {
        if let Some(&answer) = self.answers.borrow().get(&key) {
            return answer;
        }
        let answer = work();
        self.answers.borrow_mut().insert(key, answer);
        answer
    }
}

fn address<Value>(value: &Value) -> usize {
    std::ptr::from_ref(value).addr()
}
