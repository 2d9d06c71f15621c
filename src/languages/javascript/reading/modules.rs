//! Imports, exports, namespaces and ambient declarations.

use oxc_ast::ast::*;
use oxc_ast_visit::Visit;
use oxc_span::GetSpan;

use super::collector::Collector;
use crate::facts::{DeclarationId, Kind, traits};
use crate::source::Span;

pub const EXPORTED: [&str; 2] = [traits::PUBLIC, "exported"];

/// What the keywords in front of a declaration say.
#[derive(Clone, Copy)]
pub struct Head {
    /// The declaration with these keywords.
    pub extent: Span,
    pub is_exported: bool,
    pub is_ambient: bool,
}

impl Collector<'_> {
    pub fn head(&mut self, node: &impl GetSpan, has_declare: bool) -> Head {
        let export = self.export.take();
        Head {
            extent: export.unwrap_or_else(|| self.span(node)),
            is_exported: export.is_some(),
            is_ambient: has_declare && export.is_none() && !self.is_definition,
        }
    }

    pub fn declare_headed(&mut self, kind: Kind, name: &impl GetSpan, head: Head) -> DeclarationId {
        let id = self.declare(kind, name, head.extent);
        if head.is_exported {
            self.add(id, &EXPORTED);
        }
        id
    }

    pub fn ambient(&mut self, is_ambient: bool, visit: impl FnOnce(&mut Self)) {
        let outer = self.is_ambient;
        self.is_ambient |= is_ambient;
        visit(self);
        self.is_ambient = outer;
    }

    pub fn import(&mut self, import: &ImportDeclaration<'_>) {
        for specifier in import.specifiers.iter().flatten() {
            let id = self.declare(Kind::Import, specifier.local(), self.span(import));
            let is_whole =
                matches!(specifier, ImportDeclarationSpecifier::ImportNamespaceSpecifier(_));
            self.add_if(id, is_whole, "namespace");
            if let ImportDeclarationSpecifier::ImportSpecifier(named) = specifier {
                let imported = self.source(&named.imported);
                self.add_if(id, imported == named.local.name.as_str(), traits::DICTATED);
                self.facts.declarations[id].value = Some(imported);
                self.add_if(id, imported != "default", "named");
            }
        }
    }

    pub fn namespace(&mut self, namespace: &TSNamespaceDeclaration<'_>) {
        let head = self.head(namespace, namespace.declare);
        self.ambient(head.is_ambient, |this| {
            let id = this.declare_headed(Kind::Module, &namespace.id, head);
            this.merge(id);
            this.within(id, |this| this.visit_ts_namespace_declaration_body(&namespace.body));
        });
    }

    /// `declare global` and `declare module "name"`.
    pub fn augmentation(&mut self, body: &TSModuleBlock<'_>) {
        let id = self.declare_nameless(Kind::Module, body);
        self.ambient(true, |this| this.within(id, |this| this.visit_statements(&body.body)));
    }

    /// Notes the names that `value` exports: itself, or the values of its keys.
    pub fn export_value(&mut self, value: &Expression<'_>) {
        match value {
            Expression::Identifier(name) => drop(self.exported.insert(self.source(&name.span))),
            Expression::ObjectExpression(object) => {
                for property in object.properties.iter().filter_map(|it| it.as_property()) {
                    if property.value.is_identifier_reference() {
                        self.export_value(&property.value);
                    }
                }
            }
            _ => {}
        }
    }

    /// `object.key = value`, which declares nothing, but may export a name or hold a function.
    pub fn member_assignment(
        &mut self,
        member: &StaticMemberExpression<'_>,
        assignment: &AssignmentExpression<'_>,
    ) {
        let exports = self.source(member) == "module.exports"
            || matches!(self.source(&member.object), "exports" | "module.exports");
        if exports {
            self.export_value(&assignment.right);
        }
        self.visit_expression(&member.object);
        if assignment.right.is_function() {
            let id = self.keyed(&member.property, assignment, &assignment.right);
            if exports {
                self.add(id, &EXPORTED);
            }
        } else {
            self.visit_expression(&assignment.right);
        }
    }

    pub fn mark_exported(&mut self) {
        let top = self.facts.declarations.iter_mut().filter(|it| it.parent.is_none());
        for declaration in top.filter(|it| self.exported.contains(it.name)) {
            if declaration.kind != Kind::Method {
                declaration.traits.extend(EXPORTED);
            }
        }
    }
}
