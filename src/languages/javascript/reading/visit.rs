//! Hands each node that declares something to the method that knows it.

use oxc_ast::ast::*;
use oxc_ast_visit::{Visit, walk};
use oxc_syntax::scope::ScopeFlags;

use super::collector::Collector;
use crate::facts::{Kind, traits};

impl<'t> Visit<'t> for Collector<'_> {
    fn visit_statement(&mut self, it: &Statement<'t>) {
        self.descend(|this| walk::walk_statement(this, it));
    }

    fn visit_expression(&mut self, it: &Expression<'t>) {
        self.descend(|this| walk::walk_expression(this, it));
    }

    fn visit_ts_type(&mut self, it: &TSType<'t>) {
        self.descend(|this| walk::walk_ts_type(this, it));
    }

    fn visit_jsx_child(&mut self, it: &JSXChild<'t>) {
        self.descend(|this| walk::walk_jsx_child(this, it));
    }

    fn visit_expression_statement(&mut self, it: &ExpressionStatement<'t>) {
        self.idle_string(it);
        self.visit_expression(&it.expression);
    }

    fn visit_labeled_statement(&mut self, it: &LabeledStatement<'t>) {
        self.declare(Kind::Label, &it.label, self.span(it));
        self.visit_statement(&it.body);
    }

    fn visit_variable_declaration(&mut self, it: &VariableDeclaration<'t>) {
        self.variables(it);
    }

    fn visit_catch_parameter(&mut self, it: &CatchParameter<'t>) {
        self.bind(&it.pattern, Kind::Variable, self.span(it), &["catch", traits::LOCAL]);
    }

    fn visit_function(&mut self, it: &Function<'t>, _: ScopeFlags) {
        self.function_declaration(it);
    }

    fn visit_arrow_function_expression(&mut self, it: &ArrowFunctionExpression<'t>) {
        let id = self.declare_nameless(Kind::Scope, it);
        self.arrow(id, it);
    }

    fn visit_function_body(&mut self, it: &FunctionBody<'t>) {
        self.prologue(&it.directives, it);
        self.visit_statements(&it.statements);
    }

    fn visit_identifier_reference(&mut self, it: &IdentifierReference<'t>) {
        if let Some(function) = self.function.filter(|_| it.name == "arguments") {
            self.add(function, &[traits::UNNAMED_PARAMETERS]);
        }
    }

    fn visit_object_property(&mut self, it: &ObjectProperty<'t>) {
        match &it.key {
            PropertyKey::StaticIdentifier(key) if it.value.is_function() => {
                self.keyed(key, it, &it.value);
            }
            _ => walk::walk_object_property(self, it),
        }
    }

    fn visit_assignment_expression(&mut self, it: &AssignmentExpression<'t>) {
        match &it.left {
            AssignmentTarget::StaticMemberExpression(member) => self.member_assignment(member, it),
            _ => walk::walk_assignment_expression(self, it),
        }
    }

    fn visit_class(&mut self, it: &Class<'t>) {
        self.class(it);
    }

    fn visit_method_definition(&mut self, it: &MethodDefinition<'t>) {
        self.method(it);
    }

    fn visit_property_definition(&mut self, it: &PropertyDefinition<'t>) {
        self.field(it);
    }

    fn visit_accessor_property(&mut self, it: &AccessorProperty<'t>) {
        self.accessor(it);
    }

    fn visit_static_block(&mut self, it: &StaticBlock<'t>) {
        let id = self.declare_nameless(Kind::Scope, it);
        self.within(id, |this| this.visit_statements(&it.body));
    }

    fn visit_import_declaration(&mut self, it: &ImportDeclaration<'t>) {
        self.import(it);
    }

    fn visit_ts_import_equals_declaration(&mut self, it: &TSImportEqualsDeclaration<'t>) {
        let head = self.head(it, false);
        self.declare_headed(Kind::Import, &it.id, head);
    }

    fn visit_export_declaration(&mut self, it: &ExportDeclaration<'t>) {
        self.export = Some(self.span(it));
        self.visit_declaration(&it.declaration);
    }

    fn visit_export_default_declaration(&mut self, it: &ExportDefaultDeclaration<'t>) {
        match it.declaration.as_expression() {
            Some(value) => self.export_value(value),
            None => self.export = Some(self.span(it)),
        }
        self.visit_export_default_declaration_kind(&it.declaration);
    }

    fn visit_export_named_declaration(&mut self, it: &ExportNamedDeclaration<'t>) {
        for specifier in &it.specifiers {
            self.exported.insert(self.source(&specifier.local));
        }
    }

    fn visit_ts_export_assignment(&mut self, it: &TSExportAssignment<'t>) {
        self.export_value(&it.expression);
        self.visit_expression(&it.expression);
    }

    fn visit_ts_namespace_declaration(&mut self, it: &TSNamespaceDeclaration<'t>) {
        self.namespace(it);
    }

    fn visit_ts_external_module_declaration(&mut self, it: &TSExternalModuleDeclaration<'t>) {
        self.export = None;
        if let Some(body) = &it.body {
            self.augmentation(body);
        }
    }

    fn visit_ts_global_declaration(&mut self, it: &TSGlobalDeclaration<'t>) {
        self.export = None;
        self.augmentation(&it.body);
    }

    fn visit_ts_interface_declaration(&mut self, it: &TSInterfaceDeclaration<'t>) {
        self.interface(it);
    }

    fn visit_ts_type_alias_declaration(&mut self, it: &TSTypeAliasDeclaration<'t>) {
        self.alias(it);
    }

    fn visit_ts_enum_declaration(&mut self, it: &TSEnumDeclaration<'t>) {
        self.enumeration(it);
    }

    fn visit_ts_enum_member(&mut self, it: &TSEnumMember<'t>) {
        self.enum_member(it);
    }

    fn visit_ts_method_signature(&mut self, it: &TSMethodSignature<'t>) {
        self.method_signature(it);
    }

    fn visit_ts_property_signature(&mut self, it: &TSPropertySignature<'t>) {
        self.property_signature(it);
    }

    fn visit_ts_type_parameter(&mut self, it: &TSTypeParameter<'t>) {
        self.declare(Kind::TypeParameter, &it.name, self.span(it));
        walk::walk_ts_type_parameter(self, it);
    }

    fn visit_ts_mapped_type(&mut self, it: &TSMappedType<'t>) {
        let id = self.declare(Kind::TypeParameter, &it.key, self.span(&it.key));
        self.add(id, &["derived"]);
        walk::walk_ts_mapped_type(self, it);
    }

    fn visit_ts_infer_type(&mut self, it: &TSInferType<'t>) {
        let id = self.facts.declarations.len();
        self.visit_ts_type_parameter(&it.type_parameter);
        self.add(id, &["derived"]);
    }

    fn visit_ts_function_type(&mut self, it: &TSFunctionType<'t>) {
        let id = self.declare_nameless(Kind::Scope, it);
        self.signature(id, it.type_parameters.as_deref(), &it.params, Some(&it.return_type));
    }

    fn visit_ts_constructor_type(&mut self, it: &TSConstructorType<'t>) {
        let id = self.declare_nameless(Kind::Scope, it);
        self.signature(id, it.type_parameters.as_deref(), &it.params, Some(&it.return_type));
    }

    fn visit_ts_call_signature_declaration(&mut self, it: &TSCallSignatureDeclaration<'t>) {
        let id = self.declare_nameless(Kind::Scope, it);
        self.signature(id, it.type_parameters.as_deref(), &it.params, it.return_type.as_deref());
    }

    fn visit_ts_construct_signature_declaration(
        &mut self,
        it: &TSConstructSignatureDeclaration<'t>,
    ) {
        let id = self.declare_nameless(Kind::Scope, it);
        self.signature(id, it.type_parameters.as_deref(), &it.params, it.return_type.as_deref());
    }
}
