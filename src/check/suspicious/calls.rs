//! Calls, read from the text, and the declarations that they certainly reach.

use serde::Deserialize;

use super::owners::Owner;
use super::scene::Scene;
use crate::facts::{Angles, DeclarationId, Kind, Listing, Selector, Signature, traits};
use crate::notation::{Globs, List};
use crate::source::{ByteSet, Span};

/// How a language finds what a call means.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Calls {
    /// The words by which a method speaks of its own object or type.
    receivers: List<String>,
    implicit_receiver: bool,
    pub overloads: bool,
    /// Callees that a call may not reach as they are written.
    unsure: List<Selector>,
    /// Left out, no annotation changes a signature.
    inert_annotations: Option<Globs>,
    /// Whether a method implements an interface that its type does not name.
    pub structural: bool,
    /// Definitions that other files may declare too.
    pub declared_elsewhere: List<Selector>,
}

pub struct Call<'a> {
    pub name: &'a str,
    pub span: Span,
    pub arguments: Listing,
}

pub struct Callee {
    pub id: DeclarationId,
    pub signature: Signature,
}

/// The word that ends at `offset`.
pub fn word_before(text: &str, offset: usize) -> &str {
    const IN_WORD: ByteSet = ByteSet::word(b"$");
    let before = text.as_bytes()[..offset].iter().rposition(|&it| !IN_WORD.has(it));
    &text[before.map_or(0, |at| at + 1)..offset]
}

impl<'a> Call<'a> {
    /// The one whose `(` stands at `open`.
    pub fn at(scene: &Scene<'_, 'a>, open: usize) -> Option<Self> {
        let name = Some(word_before(scene.text, open)).filter(|it| !it.is_empty())?;
        let arguments = Listing::at(open as u32, Angles::AreOperators, scene.facts, scene.text)?;
        Some(Self { name, span: Span::of(name, scene.text), arguments })
    }
}

impl Calls {
    /// The overloads that may take the call. There are none unless the file shows them all.
    pub fn callees(&self, scene: &Scene<'_, '_>, call: &Call<'_>) -> Vec<Callee> {
        let is_call = scene.namesakes(call.name).all(|id| scene.all[id].span != call.span);
        let found = is_call.then(|| self.look_up(scene, call)).flatten().unwrap_or_default();
        let ids = found.into_iter().flat_map(|id| match scene.all[id].kind {
            Kind::Type => constructors(scene, id),
            _ => vec![id],
        });
        let callee = |id| Some(Callee { id, signature: self.sure_signature(scene, id)? });
        let mut all: Vec<_> = ids.map(callee).collect::<Option<_>>().unwrap_or_default();
        let count = call.arguments.items.len();
        all.retain(|it| it.signature.is_variadic || count <= it.signature.parameters.len());
        if self.overloads && all.iter().any(|it| it.signature.parameters.len() == count) {
            all.retain(|it| it.signature.is_variadic || it.signature.parameters.len() == count);
        }
        all.retain(|_| scene.is_code(call.span.start));
        all
    }

    fn sure_signature(&self, scene: &Scene<'_, '_>, id: DeclarationId) -> Option<Signature> {
        let own = &scene.all[id];
        let is_inert = |name: &&str| {
            self.inert_annotations.as_ref().is_none_or(|it| it.matches_path(name, false))
        };
        let is_sure = matches!(own.kind, Kind::Function | Kind::Method | Kind::Type)
            && own.annotations.iter().all(is_inert)
            && !own.traits.has(traits::RECOVERED)
            && !scene.context.selection.any(&self.unsure, id);
        scene.signature(id).filter(|_| is_sure)
    }

    fn look_up(&self, scene: &Scene<'_, '_>, call: &Call<'_>) -> Option<Vec<DeclarationId>> {
        let before = scene.text[..call.span.start as usize].trim_end();
        let Some(qualified) = without_accessor(before) else {
            return self.look_outwards(scene, call);
        };
        let word = word_before(scene.text, qualified.len());
        if word.is_empty()
            || without_accessor(qualified[..qualified.len() - word.len()].trim_end()).is_some()
        {
            return None;
        }
        let mut around = scene.around(call.span.start);
        let (method, owner) = around.find_map(|id| Some((id, scene.owner(id)?)))?;
        let is_own = self.receivers.iter().any(|it| it == word)
            || scene.receiver(method).is_some_and(|id| scene.all[id].name == word);
        let owner = if is_own { owner } else { scene.type_called(word) };
        let members = members(scene, owner, call.name);
        // A call through the type passes the receiver itself.
        let lists_receiver =
            |&id: &DeclarationId| scene.signature(id).is_some_and(|it| it.lists_receiver);
        let is_of_type =
            !is_own || qualified.len() + "::".len() == before.len() && before.ends_with(':');
        (!is_of_type || !members.iter().any(lists_receiver)).then_some(members)
    }

    /// The innermost scope that has the name decides.
    fn look_outwards(&self, scene: &Scene<'_, '_>, call: &Call<'_>) -> Option<Vec<DeclarationId>> {
        let scopes = scene.around(call.span.start).map(Some).chain([None]);
        let mut levels = scopes.map(|scope| {
            let is_free =
                |&id: &DeclarationId| scene.all[id].parent == scope && scene.owner(id).is_none();
            let free: Vec<_> = scene.namesakes(call.name).filter(is_free).collect();
            let owner = scope.and_then(|id| scene.owner(id)).filter(|_| self.implicit_receiver);
            match owner {
                Some(owner) if free.is_empty() => members(scene, owner, call.name),
                _ => free,
            }
        });
        levels.find(|found| !found.is_empty())
    }
}

fn without_accessor(text: &str) -> Option<&str> {
    ["?.", "&.", "?->", "->", "::", "."].iter().find_map(|sign| text.strip_suffix(sign))
}

fn members(scene: &Scene<'_, '_>, owner: Owner<'_>, name: &str) -> Vec<DeclarationId> {
    scene.namesakes(name).filter(|&id| scene.owner(id) == Some(owner)).collect()
}

/// A type may list the parameters of one itself.
fn constructors(scene: &Scene<'_, '_>, id: DeclarationId) -> Vec<DeclarationId> {
    let children = scene.context.selection.children(id).iter().copied();
    let own = scene.signature(id).filter(|it| it.names().any(|name| !name.is_empty())).map(|_| id);
    children.filter(|&it| scene.all[it].traits.has(traits::CONSTRUCTOR)).chain(own).collect()
}
