//! Ruby's locals, and the parameters that callers cannot name.

use crate::facts::{Declaration, traits};
use crate::fix::locals::{self, Reading, Role, nearest, onward, outermost};
use crate::fix::resolution::{Initial, Resolution};
use crate::fix::walker::strict_tree;
use crate::names::mentions;
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::{self, Input, Node};

const METHODS: &[&str] = &["method", "singleton_method"];
/// These see no local from outside.
const GATES: &[&str] = &["method", "singleton_method", "class", "singleton_class", "module"];
const PEEPHOLES: &[&str] =
    &["binding", "eval", "local_variables", "local_variable_get", "local_variable_set"];

pub fn resolve<'a>(input: &Input<'a>, _: &Globs) -> Option<Resolution<'a>> {
    let (tree, facts, text) = (strict_tree(input)?, syntax::extract(input).ok()?, input.text());
    let mut resolution = locals::resolve(&Ruby { text }, &tree, &facts, text);
    resolution.bindings.iter_mut().for_each(|it| it.initial = Initial::NoCapital);
    Some(resolution)
}

struct Ruby<'a> {
    text: &'a str,
}

impl Reading for Ruby<'_> {
    const FUNCTIONS: &'static [&'static str] =
        &["method", "singleton_method", "block", "do_block", "lambda"];

    fn role(&self, node: Node<'_>) -> Role {
        let written = node.text(self.text);
        match node.kind() {
            "identifier" if PEEPHOLES.contains(&written) || evaluates_text(node, written) => {
                Role::Peephole
            }
            // With a local of that name, `a -1` is a subtraction.
            "identifier" if node.fills("call", "method") => {
                let has_receiver = node.parent().is_some_and(|it| it.child("receiver").is_some());
                if has_receiver { Role::Inert } else { Role::Doubtful }
            }
            "identifier" if ["alias", "undef", "setter"].iter().any(|it| node.is_in(it)) => {
                Role::Doubtful
            }
            "identifier" if node.fills("scope_resolution", "name") => Role::Inert,
            "identifier" => Role::Value,
            // `{ name: }` reads a local, and `(?<name>...)` sets one.
            "hash_key_symbol" if node.parent().is_some_and(|it| it.child("value").is_none()) => {
                Role::Doubtful
            }
            "string_content" if node.is_in("regex") => Role::Doubtful,
            "heredoc_beginning" if self.ends_outside(node) => Role::Peephole,
            "comment" | "string_content" | "heredoc_content" | "simple_symbol"
            | "hash_key_symbol" | "instance_variable" | "class_variable" | "global_variable"
            | "escape_sequence" => Role::Inert,
            _ => Role::Plain,
        }
    }

    fn reach(&self, name: Node<'_>, own: &Declaration<'_>) -> Option<Span> {
        let is_named_by_callers = own.traits.has("keyword") || own.traits.has(traits::DICTATED);
        if name.kind() != "identifier" || is_named_by_callers {
            return None;
        }
        let is_scope =
            |it: &Node<'_>| GATES.contains(&it.kind()) || Self::FUNCTIONS.contains(&it.kind());
        let scope =
            name.ancestors().find(is_scope).filter(|it| Self::FUNCTIONS.contains(&it.kind()))?;
        // Outside a method, a block may assign to a local of the file or of a class.
        let outermost = outermost(name, Self::FUNCTIONS)?;
        let above = &self.text[..outermost.span().start as usize];
        let is_own = nearest(name, METHODS).is_some() || mentions(own.name, above).next().is_none();
        is_own.then(|| onward(name.span().start, scope))
    }

    fn is_barrier(&self, node: Node<'_>, _: bool) -> bool {
        GATES.contains(&node.kind())
    }
}

impl Ruby<'_> {
    /// Whether the body of this heredoc lies past the end of a function around it.
    fn ends_outside(&self, opener: Node<'_>) -> bool {
        let outermost = outermost(opener, Self::FUNCTIONS);
        outermost.is_some_and(|it| !onward(opener.span().end, it).text(self.text).contains('\n'))
    }
}

/// As `class_eval "..."` does, unlike its form with a block.
fn evaluates_text(name: Node<'_>, written: &str) -> bool {
    let arguments = || name.parent()?.child("arguments")?.parts().next();
    written.ends_with("_eval") && arguments().is_some_and(|it| it.kind() != "block_argument")
}
