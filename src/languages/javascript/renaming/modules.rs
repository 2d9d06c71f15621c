//! Which names at the top of a file are its own affair.

use oxc_ast::AstKind;
use oxc_ast::ast::Program;
use oxc_semantic::{AstNode, AstNodes, Semantic};
use oxc_span::GetSpan;

use crate::fix::hearsay;
use crate::fix::resolution::Proposal;
use crate::names::mentions;
use crate::syntax::Input;

/// A script shares its top with all others. One that asks whether there is a `module` may be run
/// as either, a definition file exports all that it declares, and a component's markup sees it all.
pub fn is_module(semantic: &Semantic<'_>, program: &Program<'_>, input: &Input<'_>) -> bool {
    let extension = input.path.extension().unwrap_or_default();
    let unresolved = semantic.scoping().root_unresolved_references();
    let is_for_node = !program.source_type.is_typescript()
        && unresolved.keys().any(|it| *it == "module" || *it == "exports")
        && !["typeof module", "typeof exports", "typeof require"]
            .iter()
            .any(|it| input.text().contains(it));
    let is_marked = ["mjs", "cjs", "mts", "cts"].iter().any(|it| extension == *it);
    !program.source_type.is_typescript_definition()
        && !input.source.is_embedded()
        && (is_marked || is_for_node || program.body.iter().any(|it| it.is_module_declaration()))
}

/// Whether this occurrence gives its spelling to an export, or takes it from an import.
pub fn crosses_the_border(nodes: &AstNodes<'_>, name: &AstNode<'_>) -> bool {
    let is_declared = matches!(name.kind(), AstKind::BindingIdentifier(_));
    let mut around = nodes.ancestors(name.id());
    match nodes.parent_kind(name.id()) {
        AstKind::ImportSpecifier(it) => it.imported.span() == it.local.span,
        AstKind::ExportSpecifier(it) => it.exported.span() == it.local.span(),
        _ if !is_declared => false,
        // Past a function, a name is a local of the exported thing.
        AstKind::Function(_) => around.nth(1).is_some_and(|it| is_export(it.kind())),
        _ => {
            let is_head = |it: &AstNode<'_>| {
                !matches!(it.kind(), AstKind::FormalParameters(_) | AstKind::FunctionBody(_))
                    && !matches!(
                        it.kind(),
                        AstKind::TSTypeParameter(_) | AstKind::ArrowFunctionExpression(_)
                    )
                    && !matches!(it.kind(), AstKind::ClassBody(_))
            };
            around.take_while(|it| is_head(it)).any(|it| is_export(it.kind()))
        }
    }
}

const fn is_export(kind: AstKind<'_>) -> bool {
    matches!(kind, AstKind::ExportDeclaration(_) | AstKind::ExportDefaultDeclaration(_))
}

/// A type in a doc comment may name it, and so may a comment for a linter or a compiler.
pub fn veto(proposal: &Proposal<'_>) -> bool {
    let text = proposal.input.text();
    let is_in_doc_type = |at: usize| {
        let line = text[..at].rsplit('\n').next().unwrap_or_default();
        line.split_once('@').is_some_and(|(lead, tag)| lead.contains('*') && tag.contains('{'))
    };
    hearsay::is_quoted_here(proposal) || mentions(proposal.old, text).any(is_in_doc_type)
}
