//! What other files declare for a function: its prototypes, and the methods that it overrides.

use std::path::Path;

use super::ancestry::{File, Type, View};
use super::outline::{Function, Outline};
use crate::check::excuse::Declared;
use crate::facts::Signature;
use crate::names::{identifiers, mentions};
use crate::paths::{portable, relative};

/// How many places in a header are looked at before it is parsed.
const MOST_MENTIONS: usize = 64;

struct HeaderText(String);

pub fn in_bases(view: &View<'_>, bases: &[Type], name: &str) -> Vec<Declared> {
    let of_base = |base: &Type| {
        let is_own = |it: &&Function| it.parent == Some(base.id) && it.is_heritable;
        let own = base.outline.functions.get(name).into_iter().flatten().filter(is_own);
        own.map(|it| declared(view, &base.file, &base.outline, it, true)).collect::<Vec<_>>()
    };
    bases.iter().flat_map(of_base).collect()
}

/// Only the header that has the name of the file is asked.
pub fn in_header(view: &View<'_>, name: &str, unlike: Option<&Signature>) -> Vec<Declared> {
    let own = &view.own.0;
    let imports = own.heading.imports.iter().map(|it| it.from.as_str());
    let mut namesakes = imports.filter(|it| Path::new(it).file_stem() == own.path.file_stem());
    let Some(header) = namesakes.find_map(|it| view.locate(it, own).into_iter().next()) else {
        return Vec::new();
    };
    let text = view.sources.neighbours.parsed(&header.path, |it| HeaderText(it.to_owned()));
    if unlike.zip(text).is_some_and(|(own, text)| !may_disagree(&text.0, name, own)) {
        return Vec::new();
    }
    let outline = view.outline(&header);
    let prototypes = outline.functions.get(name).into_iter().flatten().filter(|it| it.is_prototype);
    prototypes.map(|it| declared(view, &header, &outline, it, false)).collect()
}

/// Whether the parameters' names follow the function's in another order anywhere.
fn may_disagree(text: &str, name: &str, own: &Signature) -> bool {
    mentions(name, text).take(MOST_MENTIONS).any(|at| {
        let head = text[at..].split([';', '{']).next().unwrap_or_default();
        !identifiers(head).filter_map(|word| own.names().position(|it| it == word)).is_sorted()
    })
}

fn declared(
    view: &View<'_>,
    file: &File,
    outline: &Outline,
    function: &Function,
    is_inherited: bool,
) -> Declared {
    let path = relative(&file.path, &view.sources.top);
    let owner = function.parent.and_then(|id| outline.types.get(&id)).filter(|it| !it.is_module);
    Declared {
        place: format!("{}:{}", portable(&path), function.line),
        owner: owner.map(|it| it.name.clone()),
        is_inherited,
        signature: function.signature.clone(),
    }
}
