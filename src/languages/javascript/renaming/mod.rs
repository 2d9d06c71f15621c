//! The scopes of JavaScript and TypeScript, as Oxc resolves them.

mod context;
mod modules;
mod privates;
mod spans;
mod symbols;

use oxc_allocator::Allocator;
use oxc_ast::AstKind;
use oxc_ast::ast::{IdentifierName, IdentifierReference, TSTypePredicateName};
use oxc_semantic::{AstNode, Semantic, SemanticBuilder, SymbolId};

use self::spans::span;
use super::reading;
use crate::fix::resolution::{Form, Initial, Occurrence, Resolution};
use crate::notation::Globs;
use crate::source::Span;
use crate::syntax::Input;

/// What JSX compiles to may call these without a trace in the source.
const JSX_FACTORIES: [&str; 3] = ["Fragment", "React", "h"];

pub fn resolve<'a>(input: &Input<'a>, _: &Globs) -> Option<Resolution<'a>> {
    let arena = Allocator::default();
    let parsed = reading::parse(&arena, input, reading::Purpose::Resolving)
        .ok()
        .filter(|parsed| !parsed.misparsed)?;
    let builder = SemanticBuilder::new().with_build_nodes(true).with_check_syntax_error(true);
    let built = Some(builder.build(&parsed.program)).filter(|it| it.diagnostics.is_empty())?;
    let semantic = &built.semantic;
    let is_module = modules::is_module(semantic, &parsed.program, input);
    let ids = semantic.scoping().symbol_ids();
    let bindings: Vec<_> = ids.map(|id| symbols::binding(semantic, id, is_module)).collect();
    let mut walker = Walker {
        text: input.text(),
        semantic,
        functions: vec![Function::default(); bindings.len()],
        resolution: Resolution { bindings, ..Resolution::default() },
    };
    semantic.nodes().iter().for_each(|node| walker.visit(node));
    parsed.program.comments.iter().for_each(|comment| walker.comment(span(&comment.span)));
    let mut resolution = walker.finish();
    privates::add(semantic, input.text(), &mut resolution);
    Some(resolution)
}

struct Walker<'a, 's> {
    text: &'a str,
    semantic: &'s Semantic<'s>,
    resolution: Resolution<'a>,
    /// By binding.
    functions: Vec<Function>,
}

/// A function's `name` is that of its binding, and shows once the function is passed on.
#[derive(Clone, Copy, Default)]
struct Function {
    is_named_after_binding: bool,
    escapes: bool,
}

impl<'a> Walker<'a, '_> {
    fn finish(mut self) -> Resolution<'a> {
        for (binding, function) in self.resolution.bindings.iter_mut().zip(self.functions) {
            binding.is_pinned |= function.is_named_after_binding && function.escapes;
        }
        self.resolution
    }

    fn visit(&mut self, node: &AstNode<'_>) {
        let at = span(node).start;
        match node.kind() {
            AstKind::BindingIdentifier(name) => {
                self.occurrence(node, name.symbol_id.get());
                if symbols::is_hoisted_from_block(self.semantic, node) {
                    self.mention(span(name));
                }
            }
            AstKind::IdentifierReference(name) => self.reference(node, name),
            AstKind::TSTypePredicate(predicate) => {
                if let TSTypePredicateName::Identifier(name) = &predicate.parameter_name {
                    self.predicate(node, name);
                }
            }
            AstKind::WithStatement(_) => self.resolution.peepholes.push(at),
            AstKind::StaticMemberExpression(member) if member.property.name == "callee" => {
                self.resolution.peepholes.push(at);
            }
            AstKind::JSXElement(_) | AstKind::JSXFragment(_) => {
                self.resolution.mentions.extend(JSX_FACTORIES.map(|name| (name, at)));
            }
            _ => {}
        }
    }

    fn reference(&mut self, node: &AstNode<'_>, name: &IdentifierReference<'_>) {
        let scoping = self.semantic.scoping();
        if name.name == "eval" {
            self.resolution.peepholes.push(name.span.start);
        }
        let reference = name.reference_id.get().map(|id| scoping.get_reference(id));
        let symbol = reference.and_then(|it| it.symbol_id());
        // The two differ where a default value or a type is not what the nearest binding is.
        if symbol != scoping.find_binding(node.scope_id(), name.name) {
            self.mention(span(name));
        }
        self.occurrence(node, symbol);
        if self.semantic.source_type().is_typescript() {
            let constructors = context::receiving_constructors(self.semantic.nodes(), node);
            let word = span(name).text(self.text);
            self.resolution.mentions.extend(constructors.into_iter().map(|at| (word, at)));
        }
        let Some(id) = symbol.map(SymbolId::index) else { return };
        let parent = self.semantic.nodes().parent_kind(node.id());
        self.functions[id].escapes |=
            reference.is_some_and(|it| it.is_read()) && !context::is_callee(parent, name.span);
        if matches!(parent, AstKind::JSXOpeningElement(_)) {
            self.resolution.bindings[id].initial = Initial::Capital;
        }
    }

    fn occurrence(&mut self, node: &AstNode<'_>, symbol: Option<SymbolId>) {
        let (nodes, span) = (self.semantic.nodes(), span(node));
        let binding = symbol.map(SymbolId::index);
        let is_shorthand = context::is_shorthand(nodes, node);
        let form = if is_shorthand { Form::Shorthand { start: span.start } } else { Form::Plain };
        self.resolution.occurrences.push(Occurrence { span, binding, form });
        let Some(id) = binding else { return };
        let named = context::named_definition(nodes, node);
        self.functions[id].escapes |= named.is_some() && context::is_passed_on(nodes, node);
        self.functions[id].is_named_after_binding |= named == Some(context::Definition::Function);
        // With a label, `__proto__` would set the prototype.
        self.resolution.bindings[id].is_pinned |= named == Some(context::Definition::Class)
            || modules::crosses_the_border(nodes, node)
            || (is_shorthand && span.text(self.text) == "__proto__");
    }

    /// The parameter in `value is string`, which is no reference to Oxc.
    fn predicate(&mut self, node: &AstNode<'_>, name: &IdentifierName<'_>) {
        let symbol = self.semantic.scoping().find_binding(node.scope_id(), name.name);
        let binding = symbol.map(SymbolId::index);
        self.resolution.occurrences.push(Occurrence {
            span: span(name),
            binding,
            form: Form::Plain,
        });
    }

    /// A type in a doc comment may be `typeof` a variable.
    fn comment(&mut self, comment: Span) {
        let text = comment.text(self.text);
        let factories = text.split("@jsx").skip(1).map(|it| it.trim_start_matches("Frag"));
        for rest in factories.filter(|it| it.starts_with(char::is_whitespace)) {
            let mut words =
                rest.trim_start().split(|it: char| !it.is_alphanumeric() && !"_$".contains(it));
            self.resolution.reserved.extend(words.next());
        }
        for rest in text.split("typeof ").skip(1).filter(|_| text.starts_with("/**")) {
            let mut words = rest.split(|it: char| !it.is_alphanumeric() && !"_$".contains(it));
            if let Some(word) = words.next() {
                self.mention(Span::of(word, self.text));
            }
        }
    }

    fn mention(&mut self, name: Span) {
        self.resolution.mentions.push((name.text(self.text), name.start));
    }
}
