//! What the syntax around a C# name makes of it.

use crate::facts::Declaration;
use crate::fix::hearsay;
use crate::fix::privates::{Access, Members};
use crate::fix::resolution::Veto;
use crate::syntax::Node;

pub struct CSharp<'a> {
    pub text: &'a str,
}

impl Members for CSharp<'_> {
    const VETO: Veto = hearsay::of_member;
    const VETO_IN_HEIR: Veto = hearsay::of_heirs_member;

    fn access<'t>(&self, name: Node<'t>) -> Option<Access<'t>> {
        let whole = with_type_arguments(name);
        let is_member = whole.fills("member_access_expression", "name");
        let is_type = matches!(whole.field(), Some("type" | "returns"));
        if (is_label(name) && !is_member) || is_type || shows_its_name(name, self.text) {
            return None;
        }
        let qualifier = whole.parent().filter(|_| is_member).and_then(|it| it.child("expression"));
        Some(Access { qualifier, is_method: None })
    }

    /// Only its name tells an interface.
    fn has_superclass(&self, class: &Declaration<'_>) -> bool {
        let is_interface =
            |name: &str| matches!(name.as_bytes(), [b'I', b'A'..=b'Z', b'a'..=b'z', ..]);
        class.bases.first().is_some_and(|it| !is_interface(it))
    }
}

/// Whether it names a member or an argument, and so is not looked up in the scopes.
pub fn is_label(name: Node<'_>) -> bool {
    let name = with_type_arguments(name);
    let Some(parent) = name.parent() else { return false };
    match (parent.kind(), name.field()) {
        ("member_access_expression" | "member_binding_expression", Some("name"))
        | ("qualified_name" | "argument" | "tuple_element", Some("name")) => true,
        ("anonymous_object_creation_expression" | "with_initializer", _) => name.precedes("="),
        ("subpattern", _) => name.precedes(":"),
        ("assignment_expression", Some("left")) => parent.parent().is_some_and(sets_members),
        _ => false,
    }
}

/// The braces of an array hold expressions.
fn sets_members(braces: Node<'_>) -> bool {
    let owner = braces.parent().filter(|_| braces.kind() == "initializer_expression");
    owner.is_some_and(|it| {
        it.kind().ends_with("object_creation_expression") || it.kind() == "assignment_expression"
    })
}

/// Whether the program can read the name here, or it may mean a label or a member after all.
pub fn shows_its_name(name: Node<'_>, text: &str) -> bool {
    let is_last = |it: &Node<'_>| with_type_arguments(name).fills(it.kind(), "name");
    let path = name.ancestors().nth(usize::from(name.is_in("generic_name"))).filter(is_last);
    let whole = path.filter(|it| it.kind() == "member_access_expression").unwrap_or(name);
    let Some(parent) = whole.parent() else { return false };
    let reads_names = |call: Node<'_>| {
        let callee = call.child("function").map_or("", |it| it.text(text));
        let is_called = call.child("arguments").is_some_and(|it| it.holds(name));
        is_called && (callee == "nameof" || callee.contains("ThrowIf"))
    };
    let is_in_tuple = parent.kind() == "argument" && parent.is_in("tuple_expression");
    let is_assigned = || parent.parent().is_some_and(|it| it.field() == Some("left"));
    name.ancestors().any(|it| it.kind() == "invocation_expression" && reads_names(it))
        || (is_in_tuple && parent.child("name").is_none() && !is_assigned())
        || (parent.kind() == "anonymous_object_creation_expression" && !follows_equals(whole, text))
        // An expression tree, as in `Require(() => name)`.
        || (parent.kind() == "lambda_expression" && parent.is_in("argument"))
        || matches!(parent.kind(), "goto_statement" | "labeled_statement" | "attribute_argument")
        || name.ancestors().any(|it| it.is_in("subpattern") && it.precedes(":"))
}

fn follows_equals(node: Node<'_>, text: &str) -> bool {
    text[..node.span().start as usize].trim_end().ends_with('=')
}

fn with_type_arguments(name: Node<'_>) -> Node<'_> {
    name.parent().filter(|it| it.kind() == "generic_name").unwrap_or(name)
}
