//! Whether a new name is taken where the old one stands.

use rustc_hash::FxHashSet;

use super::attempt::Attempt;
use super::document::Name;
use super::workspace::{Place, Workspace};
use crate::facts::Kind;
use crate::rule_folders::Globals;
use crate::source::Span;

/// The first of `namesakes` that the renamed name could be mistaken for.
pub fn find(
    attempt: &Attempt,
    namesakes: impl Iterator<Item = Place>,
    workspace: &Workspace,
    globals: Globals,
) -> Option<Place> {
    let own = workspace.name_at(attempt.declaration)?;
    let kin = own.owner.as_deref().map(|owner| workspace.kin(owner)).unwrap_or_default();
    let edits = attempt.edits.iter().map(|it| it.0);
    let is_code = |it: &Place| !workspace.documents[it.document].is_prose(it.span.start);
    let bare: Vec<_> = edits.filter(|it| is_code(it) && is_looked_up(*it, workspace)).collect();
    let is_in_string = |it: &Place| workspace.documents[it.document].is_string(it.span.start);
    namesakes.filter(|it| !is_in_string(it)).find(|&other| {
        let name = workspace.name_at(other);
        let is_in_reach = |edit: &Place| {
            let function = own
                .function
                .or(name.and_then(|it| it.function))
                .or_else(|| local_around(other, workspace));
            edit.document == other.document
                && function.is_none_or(|it| it.contains(edit.span) && it.contains(other.span))
        };
        (is_looked_up(other, workspace) && bare.iter().any(is_in_reach))
            || (own.owner.is_some() && is_member_of(other, &kin, attempt.declaration, workspace))
            || name.is_some_and(|it| {
                are_rival_globals((own, attempt.declaration), (it, other), workspace, globals)
            })
    })
}

/// Whether it is sought in the scopes, rather than in an object or among labels.
fn is_looked_up(place: Place, workspace: &Workspace) -> bool {
    if let Some(name) = workspace.name_at(place) {
        return name.owner.is_none();
    }
    let text = &workspace.documents[place.document].text;
    let before = text[..place.span.start as usize].trim_end();
    let after = text[place.span.end as usize..].trim_start_matches(' ');
    let is_member = (before.ends_with('.') && !before.ends_with("..")) || before.ends_with("->");
    let is_argument = before.ends_with(['(', ','])
        && after.starts_with('=')
        && !after.starts_with("==")
        && !after.starts_with("=>");
    let is_key = before.ends_with(['{', ','])
        && after.starts_with(':')
        && !after.starts_with("::")
        && !after.starts_with(":=");
    !(is_member || is_argument || is_key)
}

/// The function in which the word at `place` means a local.
fn local_around(place: Place, workspace: &Workspace) -> Option<Span> {
    let document = &workspace.documents[place.document];
    let word = place.span.text(&document.text);
    let namesakes = document.names.iter().filter(|it| it.span.text(&document.text) == word);
    namesakes.filter_map(|it| it.function).find(|it| it.contains(place.span))
}

/// A method may also set a member that nothing declares.
fn is_member_of(other: Place, kin: &FxHashSet<&str>, own: Place, workspace: &Workspace) -> bool {
    let document = &workspace.documents[other.document];
    match workspace.name_at(other).map(|it| it.owner.as_deref()) {
        Some(Some("")) => kin.contains("") && other.document == own.document,
        Some(owner) => owner.is_some_and(|it| kin.contains(it)),
        None => {
            let before =
                document.text[..other.span.start as usize].trim_end_matches(['.', '-', '>']);
            let is_kin =
                |it: &Name| it.kind == Kind::Type && kin.contains(it.span.text(&document.text));
            ["self", "this", "cls", "super", "super()"].iter().any(|it| before.ends_with(it))
                && document.names.iter().any(|it| it.extent.contains(other.span) && is_kin(it))
        }
    }
}

fn are_rival_globals(
    own: (&Name, Place),
    other: (&Name, Place),
    workspace: &Workspace,
    globals: Globals,
) -> bool {
    let folder = |it: Place| workspace.documents[it.document].absolute.parent();
    let is_near = match globals {
        _ if own.1.document == other.1.document => true,
        Globals::File => false,
        Globals::Folder => folder(own.1) == folder(other.1),
        Globals::Project => !(own.0.is_static && other.0.is_static),
    };
    is_near && [own.0, other.0].iter().all(|it| it.function.is_none() && it.owner.is_none())
}
