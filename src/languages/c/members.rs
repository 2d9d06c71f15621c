//! What the members of a class owe to each other.

use rustc_hash::FxHashSet;

use crate::facts::{Facts, Kind, traits};
use crate::syntax::Tree;

/// Gives each member the access of the last label above it.
pub fn mark_access<'a>(text: &'a str, tree: &Tree, facts: &mut Facts<'a>) {
    // From each of these offsets on, the access is another.
    let mut changes = Vec::new();
    for body in tree.nodes_of_kind("field_declaration_list") {
        let is_class = body.parent().is_some_and(|it| it.kind() == "class_specifier");
        let mut access = if is_class { "private" } else { traits::PUBLIC };
        for member in body.children() {
            if member.kind() == "access_specifier" {
                access = member.text(text);
            }
            changes.push((member.span().start, access));
            // A nested class has labels of its own, which end with it.
            changes.extend(member.children().map(|part| (part.span().start, access)));
        }
    }
    changes.sort_unstable();
    for id in 0..facts.declarations.len() {
        let own = &facts.declarations[id];
        let is_member = own.parent.is_some_and(|it| facts.declarations[it].kind == Kind::Type)
            && !matches!(own.kind, Kind::Parameter | Kind::TypeParameter | Kind::EnumMember);
        let last = changes[..changes.partition_point(|it| it.0 <= own.span.start)].last();
        if let Some(&(_, access)) = last.filter(|_| is_member) {
            facts.declarations[id].traits.add(access);
        }
    }
}

/// A constructor is named after its class, and in several styles an accessor after its field.
pub fn mark_namesakes(facts: &mut Facts<'_>) {
    let fields = facts.declarations.iter().filter(|it| it.kind == Kind::Field);
    let fields: FxHashSet<_> = fields.map(|it| (it.parent, it.name.trim_matches('_'))).collect();
    for id in 0..facts.declarations.len() {
        let Some(parent) = facts.declarations[id].parent else { continue };
        let class = facts.declarations[parent].name;
        let own = &mut facts.declarations[id];
        if !matches!(own.kind, Kind::Function | Kind::Method) {
            continue;
        }
        let prefixes = ["", "set_", "mutable_", "has_", "clear_"];
        let mut names = prefixes.iter().filter_map(|prefix| own.name.strip_prefix(prefix));
        let is_accessor = names.any(|name| fields.contains(&(own.parent, name)));
        own.traits.add_if(is_accessor, "accessor");
        if own.name == class {
            own.traits.extend([traits::CONSTRUCTOR, traits::DICTATED]);
        }
    }
}
