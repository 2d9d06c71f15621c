//! Places where the old spelling would stay, and whether the server can account for them.

use super::attempt::Attempt;
use super::document::Name;
use super::session::Session;
use super::workspace::{Place, Workspace};
use crate::facts::Kind;
use crate::rule_folders::{Globals, Server};

pub struct Leftovers<'l> {
    pub workspace: &'l Workspace,
    pub server: &'l Server,
    /// Those that no rename would change.
    pub places: Vec<Place>,
    /// The declarations among them that were to be renamed too, and are refused.
    pub refused: &'l [Place],
}

impl Leftovers<'_> {
    /// The first that may stand for what `attempt` renames.
    pub fn unaccounted(
        &self,
        attempt: &Attempt,
        session: &mut Session<'_>,
    ) -> anyhow::Result<Option<Place>> {
        let own = self.workspace.name_at(attempt.declaration);
        let is_private = |it: &&Name| it.kind != Kind::Parameter || self.server.positional_only;
        let function = own.filter(is_private).and_then(|it| it.function);
        let is_in_reach = |it: &&Place| {
            function.is_none_or(|own| {
                it.document == attempt.declaration.document && own.contains(it.span)
            })
        };
        for &place in self.places.iter().filter(is_in_reach) {
            let is_accounted = match self.workspace.name_at(place) {
                // A framework may match the two by name, as it does a fixture and a parameter.
                Some(_) if function.is_none() && self.is_refused_beyond_locals(place) => false,
                Some(other) if own.is_some_and(|own| self.may_be_one(own, other)) => false,
                Some(other) if !other.is_borrowed => true,
                _ => {
                    let is_member = own.is_some_and(|it| it.owner.is_some());
                    let is_other = |it: &Option<Place>| {
                        it.is_none_or(|it| !attempt.covers(it) && !(is_member && it.touches(place)))
                    };
                    let definitions = session.definitions(place)?;
                    !definitions.is_empty() && definitions.iter().all(is_other)
                }
            };
            if !is_accounted {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }

    fn is_refused_beyond_locals(&self, place: Place) -> bool {
        let is_seen = |it: &Name| {
            it.function.is_none() || (it.kind == Kind::Parameter && !self.server.positional_only)
        };
        self.refused.iter().any(|it| it.touches(place))
            && self.workspace.name_at(place).is_some_and(is_seen)
    }

    /// An object may be taken for another by the names of its members, and a linker joins globals.
    fn may_be_one(&self, own: &Name, other: &Name) -> bool {
        let is_linked = |it: &Name| {
            self.server.globals == Globals::Project
                && it.function.is_none()
                && it.owner.is_none()
                && !it.is_static
        };
        let is_shared =
            |it: &Name| it.owner.is_some() || (is_linked(it) && it.kind == Kind::Function);
        (is_shared(own) && is_shared(other)) || (is_linked(own) && is_linked(other))
    }
}
