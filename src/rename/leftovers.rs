//! Places where the old spelling would stay, and whether the server can account for them.

use super::attempt::{Attempt, Wish};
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

/// A server may stop at an override, or at an import that passes the name on. Asks it to go on from
/// each such place.
pub fn follow_up(
    attempt: &mut Attempt,
    wish: &Wish,
    workspace: &Workspace,
    server: &Server,
    session: &mut Session<'_>,
) -> anyhow::Result<()> {
    if confinement(attempt, workspace, server).is_some() {
        return Ok(());
    }
    let owner = workspace.name_at(attempt.declaration).and_then(|it| it.owner.as_deref());
    let kin = owner.filter(|it| !it.is_empty()).map(|it| workspace.kin(it)).unwrap_or_default();
    let is_kin = |it: Place| {
        workspace.name_at(it).and_then(|it| it.owner.as_deref()).is_some_and(|it| kin.contains(it))
    };
    let mut places = workspace.places(wish.words()[0]).to_vec();
    places.sort_by_key(|&it| !is_kin(it));
    for place in places {
        let own = &workspace.documents[place.document];
        if attempt.covers(place) || own.is_generated || own.is_embedded {
            continue;
        }
        let is_own = |it: &Option<Place>| it.is_some_and(|it| attempt.covers(it));
        let definitions = session.definitions(place)?;
        if !is_kin(place) && (definitions.is_empty() || !definitions.iter().all(is_own)) {
            continue;
        }
        let answer = session.rename(place, &wish.new)?;
        let further =
            answer.and_then(|it| Attempt::new(&it, attempt.wishes[0], wish, place, workspace));
        match further {
            Ok(further) => attempt.merge(further),
            // A server may resolve a file that its settings keep it from changing.
            Err(_) if !may_be_shorthand(place, workspace) => {
                let edits = vec![(place, wish.words()[1].to_owned())];
                attempt.merge(Attempt { wishes: Vec::new(), declaration: place, edits });
            }
            Err(_) => {}
        }
    }
    Ok(())
}

/// In `{ name }` one word is a key and a value.
fn may_be_shorthand(place: Place, workspace: &Workspace) -> bool {
    let text = &workspace.documents[place.document].text;
    let (before, after) = (&text[..place.span.start as usize], &text[place.span.end as usize..]);
    let closer = after.chars().find(|it| ")]}".contains(*it));
    before.trim_end().ends_with(['{', ','])
        && after.trim_start().starts_with([',', '}'])
        && closer == Some('}')
}

/// The function outside which nothing can spell the name.
fn confinement(attempt: &Attempt, workspace: &Workspace, server: &Server) -> Option<Place> {
    let own = workspace.name_at(attempt.declaration)?;
    let span = own.function.filter(|_| own.kind != Kind::Parameter || server.positional_only)?;
    Some(Place { span, ..attempt.declaration })
}

impl Leftovers<'_> {
    /// The first that may stand for what `attempt` renames.
    pub fn unaccounted(
        &self,
        attempt: &Attempt,
        session: &mut Session<'_>,
    ) -> anyhow::Result<Option<Place>> {
        let own = self.workspace.name_at(attempt.declaration);
        let function = confinement(attempt, self.workspace, self.server);
        for &place in self.places.iter().filter(|&&it| function.is_none_or(|own| own.touches(it))) {
            let is_accounted = match self.workspace.name_at(place) {
                // A framework may match the two by name, as it does a fixture and a parameter.
                Some(_) if function.is_none() && self.is_refused_beyond_locals(place) => false,
                Some(other) if own.is_some_and(|own| self.may_be_one(own, other)) => false,
                Some(other) if !other.is_borrowed => true,
                _ => {
                    let is_member = own.is_some_and(|it| it.owner.is_some());
                    let is_other = |it: &Option<Place>| {
                        it.is_none_or(|it| {
                            !(attempt.covers(it) || (is_member && it.touches(place)))
                        })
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
