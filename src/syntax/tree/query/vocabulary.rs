//! The kinds of node and the fields that a grammar lets a query name.

use std::num::NonZeroU16;

use rustc_hash::FxHashMap;
use tree_sitter::Language;

use crate::names::unknown_word;
use crate::syntax::tree::flat::ERROR_KIND;

pub struct Vocabulary<'l> {
    language: &'l Language,
    /// By name and by whether the kind is named.
    kinds: FxHashMap<(&'l str, bool), u16>,
}

impl<'l> Vocabulary<'l> {
    pub fn new(language: &'l Language) -> Self {
        let mut kinds = FxHashMap::default();
        let ids = 0..language.node_kind_count() as u16;
        for id in ids.filter(|&id| language.node_kind_is_visible(id)) {
            let Some(name) = language.node_kind_for_id(id) else { continue };
            let is_named = language.node_kind_is_named(id);
            // Of ids that share a name, only the grammar knows the one in use. Asking it is slow.
            kinds
                .entry((name, is_named))
                .and_modify(|kind| *kind = language.id_for_node_kind(name, is_named))
                .or_insert(id);
        }
        Self { language, kinds }
    }

    pub fn kind(&self, name: &str, is_named: bool) -> Result<u16, String> {
        let error = (name == "ERROR").then_some(ERROR_KIND);
        self.kinds.get(&(name, is_named)).copied().or(error).ok_or_else(|| {
            let alike = self.kinds.keys().filter(|&&(_, named)| named == is_named);
            let mut known: Vec<_> = alike.map(|&(name, _)| name).collect();
            known.sort_unstable();
            unknown_word(if is_named { "node kind" } else { "token" }, name, known)
        })
    }

    pub fn field(&self, name: &str) -> Result<NonZeroU16, String> {
        self.language.field_id_for_name(name).ok_or_else(|| {
            let ids = 1..=self.language.field_count() as u16;
            unknown_word("field", name, ids.filter_map(|id| self.language.field_name_for_id(id)))
        })
    }
}
