//! Which of Oxc's symbols are private to their scope.

use oxc_ast::AstKind;
use oxc_semantic::{AstNode, NodeId, Semantic, SymbolFlags, SymbolId};

use super::modules;
use super::spans::span;
use crate::fix::resolution::Binding;

/// `is_module` says that the top of the file is not the global scope.
pub fn binding(semantic: &Semantic<'_>, id: SymbolId, is_module: bool) -> Binding {
    let (scoping, nodes) = (semantic.scoping(), semantic.nodes());
    let (flags, scope) = (scoping.symbol_flags(id), scoping.symbol_scope_id(id));
    let owner = scoping.get_node_id(scope);
    // A `catch` and its block are one scope, as far as clashes go.
    let clause = Some(nodes.parent_kind(owner)).filter(|it| matches!(it, AstKind::CatchClause(_)));
    let scope_flags = scoping.scope_flags(scope);
    let is_private =
        is_module && !flags.intersects(SymbolFlags::NamespaceModule | SymbolFlags::ValueModule);
    let is_local =
        if scope_flags.is_top() { is_private } else { !scope_flags.is_ts_module_block() };
    // These show their names at run time.
    let is_shown = flags.intersects(
        SymbolFlags::Class | SymbolFlags::Enum | SymbolFlags::EnumMember | SymbolFlags::Ambient,
    );
    // Oxc makes one symbol of some that the language keeps apart.
    let is_conflated = !scoping.symbol_redeclarations(id).is_empty()
        && flags.intersects(SymbolFlags::CatchVariable | SymbolFlags::TypeParameter);
    let is_bound = scoping.symbol_declarations(id).any(|it| is_bound_to_others(semantic, it));
    Binding {
        is_pinned: !is_local || is_shown || is_conflated || is_bound,
        veto: scope_flags.is_top().then_some(modules::veto),
        ..Binding::new(span(&clause.unwrap_or_else(|| nodes.kind(owner))))
    }
}

/// Whether something other than a reference depends on the declaration's name.
fn is_bound_to_others(semantic: &Semantic<'_>, declaration: NodeId) -> bool {
    let mut around = semantic.nodes().ancestor_kinds(declaration);
    match semantic.nodes().kind(declaration) {
        // A modifier makes a property of it, and a decorator may read it.
        AstKind::FormalParameter(it) => it.has_modifier() || !it.decorators.is_empty(),
        AstKind::TSTypeParameter(_) => {
            let name = match around.nth(1) {
                Some(AstKind::TSInterfaceDeclaration(it)) => Some(&it.id),
                Some(AstKind::Class(it)) => it.id.as_ref(),
                _ => None,
            };
            name.and_then(|it| it.symbol_id.get()).is_some_and(|id| may_be_merged(semantic, id))
        }
        _ => false,
    }
}

/// Declarations that merge must agree on the names of their type parameters.
fn may_be_merged(semantic: &Semantic<'_>, id: SymbolId) -> bool {
    let (scoping, nodes) = (semantic.scoping(), semantic.nodes());
    let is_type = |it: &NodeId| {
        matches!(nodes.kind(*it), AstKind::TSInterfaceDeclaration(_) | AstKind::Class(_))
    };
    let scope = scoping.scope_flags(scoping.symbol_scope_id(id));
    // Other files add to interfaces.
    let is_interface = scoping.symbol_flags(id).contains(SymbolFlags::Interface);
    let is_shared = scope.is_ts_module_block() || (scope.is_top() && is_interface);
    is_shared || scoping.symbol_declarations(id).filter(is_type).nth(1).is_some()
}

/// Outside strict mode, a function that is declared in a block is also seen beyond it.
pub fn is_hoisted_from_block(semantic: &Semantic<'_>, name: &AstNode<'_>) -> bool {
    let parent = semantic.nodes().parent_node(name.id());
    let scope = semantic.scoping().scope_flags(parent.scope_id());
    matches!(parent.kind(), AstKind::Function(function) if function.is_declaration())
        && !scope.is_var()
        && !scope.is_strict_mode()
}
