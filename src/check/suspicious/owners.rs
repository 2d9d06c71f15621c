//! The type that a member belongs to, wherever the language has it written.

use super::scene::Scene;
use crate::facts::{DeclarationId, Kind, traits};
use crate::names::is_word_character;

#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)]
pub enum Owner<'a> {
    Declared(DeclarationId),
    /// The file shows only its name.
    Named(&'a str),
}

impl<'a> Scene<'_, 'a> {
    pub fn owner(&self, id: DeclarationId) -> Option<Owner<'a>> {
        let own = &self.all[id];
        // A method may declare a field by assigning to it.
        let is_field = own.kind == Kind::Field;
        let holder =
            self.facts.ancestors(id).find(|&it| !is_field || !self.all[it].kind.holds_code());
        let named = match holder.map(|it| (it, &self.all[it])) {
            Some((id, it)) if it.kind == Kind::Type => return Some(Owner::Declared(id)),
            Some((id, it)) if it.kind != Kind::Function && own.kind == Kind::Method => {
                match it.value.filter(|_| it.kind == Kind::Scope) {
                    Some(name) => name,
                    None => return Some(Owner::Declared(id)),
                }
            }
            _ => self.receiver_type(id).or_else(|| self.qualifier(id))?,
        };
        Some(self.type_called(name_of(named)))
    }

    pub fn type_called(&self, name: &'a str) -> Owner<'a> {
        let mut types = self.namesakes(name).filter(|&id| self.all[id].kind == Kind::Type);
        match (types.next(), types.next()) {
            (Some(id), None) => Owner::Declared(id),
            _ => Owner::Named(name),
        }
    }

    pub fn owner_name(&self, id: DeclarationId) -> Option<&'a str> {
        self.owner(id).map(|owner| match owner {
            Owner::Declared(id) => self.all[id].name,
            Owner::Named(name) => name,
        })
    }

    /// The parameter that a method is called on.
    pub fn receiver(&self, id: DeclarationId) -> Option<DeclarationId> {
        let first = self.context.selection.children(id).first().copied();
        first
            .filter(|&it| self.all[it].kind == Kind::Parameter)
            .filter(|&it| self.all[it].traits.has(traits::RECEIVER))
    }

    fn receiver_type(&self, id: DeclarationId) -> Option<&'a str> {
        self.all[self.receiver(id)?].value
    }

    /// As in `void Cart::add()`.
    fn qualifier(&self, id: DeclarationId) -> Option<&'a str> {
        let before = self.text[..self.all[id].span.start as usize].strip_suffix("::")?;
        Some(&before[before.trim_end_matches(is_word_character).len()..])
    }
}

/// The last part of a qualified name, without the arguments of a generic type.
pub fn name_of(written: &str) -> &str {
    let bare = written.split(['<', '(', '[']).next().unwrap_or(written);
    bare.rsplit(['.', ':', '\\']).next().unwrap_or(bare)
}
