//! How Java code reaches a member.

use crate::facts::Declaration;
use crate::fix::hearsay;
use crate::fix::privates::{Access, Members};
use crate::fix::resolution::Veto;
use crate::names::mentions;
use crate::syntax::Node;

/// What any class or enum has. A local may take these names, so they are not reserved.
const UNIVERSAL: [&str; 9] =
    ["clone", "equals", "finalize", "main", "name", "notify", "ordinal", "values", "wait"];

pub struct Java<'a> {
    pub text: &'a str,
}

impl Members for Java<'_> {
    const VETO: Veto = |it| UNIVERSAL.contains(&it.new) || hearsay::of_member(it);
    const VETO_IN_HEIR: Veto = |it| UNIVERSAL.contains(&it.new) || hearsay::of_heirs_member(it);

    fn access<'t>(&self, name: Node<'t>) -> Option<Access<'t>> {
        let parent = name.parent().filter(|_| name.kind() == "identifier")?;
        let is_first = parent.first_child().is_some_and(|it| it.index() == name.index());
        let (qualifier, is_method) = match (parent.kind(), name.field()) {
            ("method_invocation", Some("name")) => (parent.child("object"), true),
            ("field_access", Some("field")) => (parent.child("object"), false),
            // A serializable lambda records the name of its method.
            ("method_reference", _) if !is_first && self.text.contains("Serializable") => {
                return None;
            }
            ("method_reference", _) if !is_first => (parent.first_child(), true),
            // A label, a constant of an enum, or a part of a longer name.
            (_, Some("key" | "name"))
            | ("scoped_identifier" | "switch_label" | "labeled_statement", _)
            | ("break_statement" | "continue_statement", _) => return None,
            _ => (None, false),
        };
        Some(Access { qualifier, is_method: Some(is_method) })
    }

    fn has_superclass(&self, class: &Declaration<'_>) -> bool {
        let head = self.text[class.span.end as usize..].split('{').next().unwrap_or_default();
        let after_parameters = head.rsplit_once('>').filter(|_| head.starts_with('<'));
        // Where it cannot be told from the bound of a type parameter, it counts.
        let is_bound = after_parameters.is_some() && class.bases.is_empty();
        mentions("extends", head).next().is_some() && !is_bound
    }
}
