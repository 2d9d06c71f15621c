//! The variables of patterns, which are in scope wherever their pattern is sure to have matched.

use super::state::Walker;
use crate::fix::resolution::{BindingId, Form};
use crate::fix::scopes::{Name, Namespace};
use crate::fix::walker::Visit;
use crate::syntax::Node;

type Variables<'a> = Vec<(Name<'a>, BindingId)>;

/// What a condition brings into scope.
#[derive(Default)]
pub struct Matched<'a> {
    when_true: Variables<'a>,
    when_false: Variables<'a>,
}

impl<'a> Walker<'a, '_> {
    pub(super) fn condition(&mut self, node: Node<'_>) -> Matched<'a> {
        let operator = node.child("operator").map(Node::kind);
        match (node.kind(), operator) {
            ("parenthesized_expression", _) => self.first_condition(node.parts()),
            ("unary_expression", Some("!")) => {
                let Matched { when_true, when_false } = self.first_condition(node.parts());
                Matched { when_true: when_false, when_false: when_true }
            }
            ("binary_expression", Some("&&")) => {
                Matched { when_true: self.chain(node, |it| it.when_true), ..Matched::default() }
            }
            ("binary_expression", Some("||")) => {
                Matched { when_false: self.chain(node, |it| it.when_false), ..Matched::default() }
            }
            ("instanceof_expression", _) => {
                let mut matched = Matched::default();
                self.visit_except(node, &["name", "pattern"]);
                let patterns = node.children_in("name").chain(node.children_in("pattern"));
                patterns.for_each(|pattern| self.pattern(pattern, &mut matched.when_true));
                matched
            }
            (kind, _) => {
                if kind == "binary_expression" {
                    self.visit_children(node)
                } else {
                    self.visit(node)
                }
                Matched::default()
            }
        }
    }

    fn first_condition<'t>(&mut self, mut nodes: impl Iterator<Item = Node<'t>>) -> Matched<'a> {
        nodes.next().map(|node| self.condition(node)).unwrap_or_default()
    }

    /// The right operand sees what the left one has matched when it is reached.
    fn chain(&mut self, node: Node<'_>, pick: fn(Matched<'a>) -> Variables<'a>) -> Variables<'a> {
        let mut variables = pick(self.first_condition(node.children_in("left")));
        let right =
            self.given(node, &variables, |it| it.first_condition(node.children_in("right")));
        variables.extend(pick(right));
        variables
    }

    fn given<Out>(
        &mut self,
        node: Node<'_>,
        variables: &Variables<'a>,
        walk: impl FnOnce(&mut Self) -> Out,
    ) -> Out {
        self.scoped(node, |it| {
            it.reveal(variables, true);
            walk(it)
        })
    }

    fn reveal(&mut self, variables: &Variables<'a>, is_certain: bool) {
        variables.iter().for_each(|&(name, id)| self.scopes.reveal(name, id, is_certain));
    }

    fn pattern(&mut self, node: Node<'_>, variables: &mut Variables<'a>) {
        match node.kind() {
            "identifier" => {
                let (name, id) =
                    (self.name(Namespace::Value, node), self.scopes.create(self.state.block));
                self.scopes.binding(id).is_exclusive = true;
                self.scopes.record(name, Some(id), Form::Plain);
                variables.push((name, id));
            }
            "record_pattern" => {
                node.parts().take(1).for_each(|record| self.visit(record));
                node.parts().skip(1).for_each(|body| self.pattern(body, variables));
            }
            "pattern" | "type_pattern" | "record_pattern_body" | "record_pattern_component" => {
                node.parts().for_each(|part| self.pattern(part, variables));
            }
            _ => self.visit(node),
        }
    }

    /// What one branch has matched stays in scope if the other cannot complete. We are sure of
    /// that only where it ends in a jump and is the only one.
    pub(super) fn choice(&mut self, node: Node<'_>) {
        let Matched { when_true, when_false } = self.first_condition(node.children_in("condition"));
        self.given(node, &when_true, |it| it.visit_field(node, "consequence"));
        self.given(node, &when_false, |it| it.visit_field(node, "alternative"));
        if node.kind() == "ternary_expression" {
            return;
        }
        let has_alternative = node.child("alternative").is_some();
        let is_guard = !has_alternative
            && node.child("consequence").is_some_and(ends_in_jump)
            && node.parent().is_some_and(|it| matches!(it.kind(), "block" | "constructor_body"));
        self.reveal(&when_false, is_guard);
        if has_alternative {
            self.reveal(&when_true, false);
        }
    }

    pub(super) fn repetition(&mut self, node: Node<'_>) {
        let when_false = self.scoped(node, |it| {
            it.visit_field(node, "init");
            let matched = it.first_condition(node.children_in("condition"));
            if node.kind() != "do_statement" {
                it.reveal(&matched.when_true, true);
            }
            it.visit_field(node, "update");
            it.scoped(node, |it| it.visit_field(node, "body"));
            matched.when_false
        });
        self.reveal(&when_false, false);
    }

    /// The labels of a `switch`, and the code that they lead to.
    pub(super) fn case(&mut self, node: Node<'_>) {
        let mut variables = Variables::new();
        for part in node.parts() {
            if part.kind() == "switch_label" {
                part.parts().for_each(|item| variables.extend(self.label(item)));
            } else {
                self.visit(part);
            }
        }
        self.reveal(&variables, false);
    }

    fn label(&mut self, node: Node<'_>) -> Variables<'a> {
        let mut variables = Variables::new();
        match node.kind() {
            // Only the type of the `switch` tells a constant from a member of an enum.
            "identifier" => self.scopes.mention(self.name(Namespace::Value, node)),
            "guard" => variables = self.first_condition(node.parts()).when_true,
            _ => self.pattern(node, &mut variables),
        }
        self.reveal(&variables, true);
        variables
    }
}

fn ends_in_jump(statement: Node<'_>) -> bool {
    match statement.kind() {
        "block" => statement.parts().last().is_some_and(ends_in_jump),
        kind => matches!(
            kind,
            "return_statement" | "throw_statement" | "break_statement" | "continue_statement"
        ),
    }
}
