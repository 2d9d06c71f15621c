//! Classes, interfaces and enums, and their members.

use oxc_ast::ast::*;
use oxc_ast_visit::Visit;

use super::collector::Collector;
use super::functions::SIGNATURE;
use super::shown_type::shown_type;
use crate::facts::{DeclarationId, Kind, traits};

impl Collector<'_> {
    pub fn class(&mut self, class: &Class<'_>) {
        let head = self.head(class, class.declare);
        self.ambient(head.is_ambient, |this| {
            let id = match &class.id {
                Some(name) => this.declare_headed(Kind::Type, name, head),
                None => this.declare_nameless(Kind::Type, class),
            };
            this.add(id, &["class"]);
            this.add_if(id, class.r#abstract, "abstract");
            this.decorate(id, &class.decorators);
            let parent = class.heritage.iter().map(|it| this.source(&it.expression));
            let interfaces = class.implements.iter().map(|it| this.source(&it.expression));
            this.facts.declarations[id].bases = parent.chain(interfaces).collect();
            if let Some(heritage) = &class.heritage {
                this.visit_class_heritage(heritage);
            }
            this.within(id, |this| {
                this.type_parameters(class.type_parameters.as_deref());
                this.visit_ts_class_implements_list(&class.implements);
                this.members(&class.body.body);
            });
        });
    }

    /// After a syntax error, the statements of a method may have been taken for members. Their
    /// deeper indentation gives them away.
    fn members(&mut self, members: &[ClassElement<'_>]) {
        let indent = |this: &Self, member: &ClassElement<'_>| {
            let before = &this.text[..this.span(member).start as usize];
            before.len() - before.trim_end_matches([' ', '\t']).len()
        };
        let suspects = members.iter().filter(|_| self.facts.misparsed);
        let usual = suspects.map(|member| indent(self, member)).min();
        for member in members {
            let first = self.facts.declarations.len();
            self.visit_class_element(member);
            if usual.is_some_and(|usual| indent(self, member) > usual) {
                (first..self.facts.declarations.len())
                    .for_each(|id| self.add(id, &[traits::RECOVERED]));
            }
        }
    }

    pub fn method(&mut self, method: &MethodDefinition<'_>) {
        let kind = if method.kind.is_accessor() { Kind::Property } else { Kind::Method };
        let id = self.declare_key(kind, &method.key, method);
        self.modify(id, method.accessibility, method.r#static, method.r#override);
        self.add_if(id, method.r#type.is_abstract(), "abstract");
        match method.kind {
            MethodDefinitionKind::Constructor => {
                self.add(id, &[traits::CONSTRUCTOR, traits::DICTATED])
            }
            MethodDefinitionKind::Get => self.add(id, &["getter"]),
            MethodDefinitionKind::Set => self.add(id, &["setter"]),
            MethodDefinitionKind::Method => {}
        }
        self.merge(id);
        self.decorate(id, &method.decorators);
        self.function(id, &method.value);
    }

    pub fn field(&mut self, field: &PropertyDefinition<'_>) {
        let is_method = field.value.as_ref().is_some_and(Expression::is_function);
        let id =
            self.declare_key(if is_method { Kind::Method } else { Kind::Field }, &field.key, field);
        self.modify(id, field.accessibility, field.r#static, field.r#override);
        self.add_if(id, field.r#type.is_abstract(), "abstract");
        self.add_if(id, field.readonly, "readonly");
        self.add(id, shown_type(field.type_annotation.as_deref(), field.value.as_ref()).as_slice());
        self.decorate(id, &field.decorators);
        self.annotation(field.type_annotation.as_deref());
        if let Some(value) = &field.value {
            self.hold(id, value);
        }
    }

    pub fn accessor(&mut self, accessor: &AccessorProperty<'_>) {
        let id = self.declare_key(Kind::Property, &accessor.key, accessor);
        self.modify(id, accessor.accessibility, accessor.r#static, accessor.r#override);
        self.add_if(id, accessor.r#type.is_abstract(), "abstract");
        self.decorate(id, &accessor.decorators);
        self.annotation(accessor.type_annotation.as_deref());
        if let Some(value) = &accessor.value {
            self.hold(id, value);
        }
    }

    /// A constructor's parameter that is a field too.
    pub fn parameter_property(&mut self, id: DeclarationId, parameter: &FormalParameter<'_>) {
        self.modify(id, parameter.accessibility, false, parameter.r#override);
        self.add(id, &[traits::PARAMETER, traits::MEMBER]);
        self.add_if(id, parameter.readonly, "readonly");
    }

    fn modify(
        &mut self,
        id: DeclarationId,
        access: Option<TSAccessibility>,
        is_static: bool,
        overrides: bool,
    ) {
        let own = &mut self.facts.declarations[id].traits;
        own.add_if(!own.has("private"), access.map_or(traits::PUBLIC, TSAccessibility::as_str));
        own.add_if(is_static, "static");
        own.add_if(overrides, traits::OVERRIDE);
    }

    pub fn interface(&mut self, interface: &TSInterfaceDeclaration<'_>) {
        let head = self.head(interface, false);
        let id = self.declare_headed(Kind::Type, &interface.id, head);
        self.add(id, &["interface"]);
        let bases = interface.extends.iter().map(|it| self.source(&it.type_name));
        self.facts.declarations[id].bases = bases.collect();
        self.within(id, |this| {
            this.type_parameters(interface.type_parameters.as_deref());
            this.visit_ts_interface_heritages(&interface.extends);
            this.visit_ts_interface_body(&interface.body);
        });
    }

    pub fn alias(&mut self, alias: &TSTypeAliasDeclaration<'_>) {
        let head = self.head(alias, false);
        let id = self.declare_headed(Kind::Type, &alias.id, head);
        self.add(id, &["alias"]);
        self.within(id, |this| {
            this.type_parameters(alias.type_parameters.as_deref());
            this.visit_ts_type(&alias.type_annotation);
        });
    }

    pub fn method_signature(&mut self, method: &TSMethodSignature<'_>) {
        let is_accessor = method.kind != TSMethodSignatureKind::Method;
        let kind = if is_accessor { Kind::Property } else { Kind::Method };
        let id = self.declare_key(kind, &method.key, method);
        self.add(id, &[SIGNATURE, traits::PUBLIC, traits::MEMBER]);
        self.merge(id);
        let (type_parameters, result) = (&method.type_parameters, &method.return_type);
        self.signature(id, type_parameters.as_deref(), &method.params, result.as_deref());
    }

    pub fn property_signature(&mut self, property: &TSPropertySignature<'_>) {
        let annotation = property.type_annotation.as_deref();
        let function = annotation.and_then(|it| match &it.type_annotation {
            TSType::TSFunctionType(function) => Some(function),
            _ => None,
        });
        let kind = if function.is_some() { Kind::Method } else { Kind::Field };
        let id = self.declare_key(kind, &property.key, property);
        self.add(id, &[SIGNATURE, traits::PUBLIC, traits::MEMBER]);
        self.add_if(id, property.readonly, "readonly");
        self.add(id, shown_type(annotation, None).as_slice());
        match function {
            Some(it) => {
                self.signature(id, it.type_parameters.as_deref(), &it.params, Some(&it.return_type))
            }
            None => self.annotation(annotation),
        }
    }

    pub fn enumeration(&mut self, enumeration: &TSEnumDeclaration<'_>) {
        let head = self.head(enumeration, enumeration.declare);
        self.ambient(head.is_ambient, |this| {
            let id = this.declare_headed(Kind::Type, &enumeration.id, head);
            this.add(id, &["enum"]);
            this.within(id, |this| this.visit_ts_enum_body(&enumeration.body));
        });
    }

    /// A quoted member is spelt as some data is, and has no name to judge.
    pub fn enum_member(&mut self, member: &TSEnumMember<'_>) {
        let id = match &member.id {
            TSEnumMemberName::Identifier(name) => {
                self.declare(Kind::EnumMember, &name.span, self.span(member))
            }
            _ => self.declare_nameless(Kind::EnumMember, member),
        };
        if let Some(value) = &member.initializer {
            self.hold(id, value);
        }
    }
}
