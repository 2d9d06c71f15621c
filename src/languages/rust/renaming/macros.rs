//! Macros. Those of the standard library are seen through; any other may do anything with the
//! words that it is given.

use rustc_hash::FxHashSet;

use super::format;
use super::items::is_standard;
use super::state::Walker;
use crate::fix::resolution::Form;
use crate::fix::scopes::{Name, Namespace};
use crate::fix::walker::Visit;
use crate::source::Span;
use crate::syntax::{Node, Tree};

/// The arguments of a macro are parsed once more for each macro around it.
const DEEPEST: usize = 16;

enum Arguments {
    /// Expressions, one of which may be a format string.
    Expressions { format: Option<usize> },
    /// An expression and a pattern.
    Matches,
    /// Tokens that are read as text.
    Text,
    /// The name of a file of code.
    Include,
}

/// Text whose tree has a macro's arguments at a known place.
struct Frame {
    before: &'static str,
    after: &'static str,
    /// The node that holds the arguments.
    kind: &'static str,
}

const LIST: Frame = Frame { before: "[", after: "\n];", kind: "array_expression" };
const ARM: Frame = Frame { before: "match 0{", after: "\n=>0}", kind: "match_pattern" };

impl Arguments {
    fn of(name: &str) -> Option<Self> {
        let format = |index| Self::Expressions { format: Some(index) };
        Some(match name {
            "eprint" | "eprintln" | "format" | "format_args" | "panic" | "print" | "println"
            | "todo" | "unimplemented" | "unreachable" => format(0),
            "assert" | "debug_assert" | "write" | "writeln" => format(1),
            "assert_eq" | "assert_ne" | "debug_assert_eq" | "debug_assert_ne" => format(2),
            "addr_of" | "addr_of_mut" | "pin" | "ready" | "vec" => {
                Self::Expressions { format: None }
            }
            "matches" => Self::Matches,
            "cfg" | "column" | "compile_error" | "env" | "file" | "include_bytes"
            | "include_str" | "line" | "module_path" | "option_env" | "stringify" => Self::Text,
            "include" => Self::Include,
            _ => return None,
        })
    }
}

impl Walker<'_, '_> {
    pub(super) fn invocation(&mut self, node: Node<'_>) {
        let (Some(path), Some(tokens)) = (node.child("macro"), node.parts().last()) else { return };
        let whole = self.span(tokens);
        let inner = Span::new(whole.start + 1, whole.end - 1);
        if Self::may_be_plain_text(self.text_of(path), tokens) {
            self.mention_captures(tokens);
        }
        let seen = match self.standard_macro(self.text_of(path)) {
            Some(Arguments::Expressions { format }) => self
                .parse(inner, &LIST)
                .map(|tree| self.enter(&tree, inner, &LIST, |it, list| it.arguments(list, format))),
            Some(Arguments::Matches) => self.matches(tokens, inner),
            Some(Arguments::Text) => return self.mention_words(tokens),
            Some(Arguments::Include) => return self.scopes.add_peephole(whole),
            None => None,
        };
        if seen.is_none() {
            self.mention_words(tokens);
            // Hygiene keeps a macro from the variables that it is not given, but not from these.
            for id in self.state.generics.drain(..) {
                self.scopes.binding(id).is_pinned = true;
            }
        }
    }

    /// Before edition 2021, the message of a panic is no format string unless arguments follow it.
    fn may_be_plain_text(path: &str, tokens: Node<'_>) -> bool {
        let name = path.rsplit("::").next().unwrap_or(path);
        matches!(name, "panic" | "unreachable" | "assert" | "debug_assert")
            && tokens.parts().last().is_some_and(|it| it.kind().ends_with("string_literal"))
    }

    fn mention_captures(&mut self, tokens: Node<'_>) {
        let Some(message) = tokens.parts().last() else { return };
        for word in format::captures(self.text_of(message)).unwrap_or_default() {
            self.scopes.mention(Name::new(Namespace::Value, Span::of(word, self.text), self.text));
        }
    }

    fn standard_macro(&self, path: &str) -> Option<Arguments> {
        match path.rsplit_once("::") {
            Some((_, name)) => Arguments::of(name).filter(|_| is_standard(path)),
            None => Arguments::of(path).filter(|_| !self.state.own_macros.contains(path)),
        }
    }

    fn parse(&self, code: Span, frame: &Frame) -> Option<Tree> {
        let text = || [frame.before, code.text(self.text), frame.after].concat();
        (self.state.macro_depth < DEEPEST).then(|| self.state.grammar.parse_strictly(&text()))?
    }

    fn enter(
        &mut self,
        tree: &Tree,
        code: Span,
        frame: &Frame,
        walk: impl FnOnce(&mut Self, Node<'_>),
    ) {
        let outer = std::mem::replace(&mut self.shift, code.start - frame.before.len() as u32);
        self.state.macro_depth += 1;
        if let Some(node) = tree.nodes_of_kind(frame.kind).next() {
            walk(self, node);
        }
        self.state.macro_depth -= 1;
        self.shift = outer;
    }

    fn matches(&mut self, tokens: Node<'_>, inner: Span) -> Option<()> {
        let comma =
            tokens.children().find(|it| self.text_of(*it) == ",").map(|it| self.span(it))?;
        let value = Span::new(inner.start, comma.start);
        let rest = Span::new(comma.end, inner.end).text(self.text);
        let arm = Span::of(rest.trim_end().trim_end_matches(','), self.text);
        let (value_tree, arm_tree) = (self.parse(value, &LIST)?, self.parse(arm, &ARM)?);
        self.enter(&value_tree, value, &LIST, Self::visit_children);
        self.enter(&arm_tree, arm, &ARM, |it, arm| it.scoped(arm, |it| it.visit(arm)));
        Some(())
    }

    fn arguments(&mut self, list: Node<'_>, format: Option<usize>) {
        let mut arguments = list.parts();
        arguments.by_ref().take(format.unwrap_or(usize::MAX)).for_each(|it| self.visit(it));
        let Some(template) = arguments.next() else { return };
        let mut named = FxHashSet::default();
        for argument in arguments {
            let label =
                argument.child("left").filter(|_| argument.kind() == "assignment_expression");
            let Some(label) = label else {
                self.visit(argument);
                continue;
            };
            // It is no variable, but a variable that took its name would be taken for it.
            let label = self.name(Namespace::Value, label);
            self.scopes.record(label, None, Form::Plain);
            named.insert(label.text);
            self.visit_field(argument, "right");
        }
        if !template.kind().ends_with("string_literal") {
            return self.visit(template);
        }
        let Some(captures) = format::captures(self.text_of(template)) else {
            return self.scopes.add_peephole(self.span(template));
        };
        for word in captures.into_iter().filter(|word| !named.contains(word)) {
            self.scopes.refer(Name::new(Namespace::Value, Span::of(word, self.text), self.text));
        }
    }
}
