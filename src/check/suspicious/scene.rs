//! One file as these rules see it. What only a would-be finding needs is worked out on demand.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::check::context::Context;
use crate::check::excuse::Pleading;
use crate::facts::signature::is_positional;
use crate::facts::{Declaration, DeclarationId, Facts, Signature, traits};
use crate::source::Span;

pub type Names<'a> = SmallVec<[&'a str; 4]>;

pub struct Scene<'s, 'a> {
    pub context: &'s Context<'s, 'a>,
    pub pleading: &'s Pleading<'s, 'a>,
    pub facts: &'s Facts<'a>,
    /// The declarations, without that of the file.
    pub all: &'s [Declaration<'a>],
    pub text: &'a str,
    find_strings: &'s dyn Fn() -> Vec<Span>,
    strings: OnceCell<Vec<Span>>,
    containers: OnceCell<Vec<DeclarationId>>,
    parameters: OnceCell<Vec<(DeclarationId, Names<'a>)>>,
}

impl<'s, 'a> Scene<'s, 'a> {
    pub fn new(
        context: &'s Context<'s, 'a>,
        pleading: &'s Pleading<'s, 'a>,
        find_strings: &'s dyn Fn() -> Vec<Span>,
    ) -> Self {
        let (facts, text) = (context.facts, context.input.text());
        let (strings, containers, parameters) = Default::default();
        let all = &facts.declarations[..facts.file()];
        Self { context, pleading, facts, all, text, find_strings, strings, containers, parameters }
    }

    /// Whether `offset` is neither in a comment nor in a string.
    pub fn is_code(&self, offset: u32) -> bool {
        let strings = self.strings.get_or_init(self.find_strings);
        self.facts.comment_at(offset).is_none() && Span::holding(offset, strings).is_none()
    }

    /// The containers around `offset`, innermost first.
    pub fn around(&self, offset: u32) -> impl Iterator<Item = DeclarationId> {
        let containers = self.containers.get_or_init(|| {
            let mut ids: Vec<_> =
                (0..self.all.len()).filter(|&id| self.all[id].kind.is_container()).collect();
            ids.sort_by_key(|&id| self.all[id].extent.start);
            ids
        });
        let before = containers.partition_point(|&id| self.all[id].extent.start <= offset);
        let last = containers[..before].last().copied();
        let outwards = std::iter::successors(last, |&id| self.all[id].parent);
        outwards.skip_while(move |&id| self.all[id].extent.end <= offset)
    }

    /// What has several parameters besides a receiver, with their names in order.
    pub fn with_parameters(&self) -> &[(DeclarationId, Names<'a>)] {
        self.parameters.get_or_init(|| {
            let mut lists = FxHashMap::<_, Names<'a>>::default();
            let is_listed =
                |it: &&Declaration<'a>| is_positional(it) && !it.traits.has(traits::RECEIVER);
            for own in self.all.iter().filter(is_listed) {
                own.parent.into_iter().for_each(|id| lists.entry(id).or_default().push(own.name));
            }
            let mut lists: Vec<_> = lists.into_iter().filter(|it| it.1.len() > 1).collect();
            lists.sort_unstable_by_key(|it| it.0);
            lists
        })
    }

    pub fn signature(&self, id: DeclarationId) -> Option<Signature> {
        Signature::of(id, &self.context.selection, self.text)
    }

    /// The declarations called `name`, as far as that keeps the work on a file linear.
    pub fn namesakes(&self, name: &str) -> impl Iterator<Item = DeclarationId> + Clone + use<'s> {
        const MOST: usize = 256;
        let (found, file) = (self.context.selection.namesakes(name), self.facts.file());
        found.iter().copied().filter(move |&id| id != file && found.len() <= MOST)
    }

    /// Whether its traits say that the author did not choose the name here.
    pub fn is_exempt(&self, id: DeclarationId) -> bool {
        self.all[id].traits.iter().any(|it| traits::EXEMPT.contains(&it))
    }
}
