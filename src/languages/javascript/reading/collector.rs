//! The state of a walk over the syntax tree, and the steps that all declarations share.

use oxc_ast::ast::{BindingPattern, Decorator, Expression, Program, PropertyKey};
use oxc_ast_visit::Visit;
use oxc_span::GetSpan;
use rustc_hash::{FxHashMap, FxHashSet};

use super::parse::Parsed;
use crate::facts::{Declaration, DeclarationId, Facts, Kind, traits};
use crate::limits::{NESTING, Refusal};
use crate::source::Span;

pub struct Collector<'a> {
    pub text: &'a str,
    pub facts: Facts<'a>,
    pub parent: Option<DeclarationId>,
    /// The innermost function that has `arguments` of its own.
    pub function: Option<DeclarationId>,
    /// Whether what is declared here exists elsewhere, as in `declare global`.
    pub is_ambient: bool,
    /// Whether the file holds types alone, so that `declare` is how it declares its own names.
    pub is_definition: bool,
    /// The `export` statement whose declaration is about to be visited.
    pub export: Option<Span>,
    /// The names that are exported apart from their declarations.
    pub exported: FxHashSet<&'a str>,
    /// The first declaration of each name that may be declared again.
    mergeable: FxHashMap<(Option<DeclarationId>, Kind, &'a str), DeclarationId>,
    depth: usize,
    pub is_too_deep: bool,
}

impl<'a> Collector<'a> {
    pub fn new(text: &'a str, parsed: &Parsed<'_>) -> Self {
        Self {
            text,
            facts: Facts {
                misparsed: parsed.misparsed,
                first_fault: parsed.first_fault,
                ..Facts::roomy()
            },
            parent: None,
            function: None,
            is_ambient: false,
            is_definition: parsed.program.source_type.is_typescript_definition(),
            export: None,
            exported: FxHashSet::default(),
            mergeable: FxHashMap::default(),
            depth: 0,
            is_too_deep: false,
        }
    }

    pub fn collect(mut self, program: &Program<'_>) -> Result<Facts<'a>, Refusal> {
        let shebang = program.hashbang.iter().map(|it| it.span);
        let comments = shebang.chain(program.comments.iter().map(|it| it.span));
        self.facts.comments = comments.map(|comment| self.span(&comment)).collect();
        self.prologue(&program.directives, &program.span);
        self.visit_statements(&program.body);
        self.mark_exported();
        if self.is_too_deep { Err(Refusal::TooDeep) } else { Ok(self.facts) }
    }

    /// The brackets that close a broken file lie past its end, or over other text.
    pub fn span(&self, node: &impl GetSpan) -> Span {
        let within = |offset: u32| self.text.floor_char_boundary(offset as usize);
        Span::from(within(node.span().start)..within(node.span().end))
    }

    pub fn source(&self, node: &impl GetSpan) -> &'a str {
        self.span(node).text(self.text)
    }

    pub fn declare(&mut self, kind: Kind, name: &impl GetSpan, extent: Span) -> DeclarationId {
        let own = Declaration::new(kind, self.span(name), self.text);
        let mut declaration = Declaration { parent: self.parent, extent, ..own };
        // An escape, as in `\u0061`, hides the letter that it stands for.
        let is_foreign = self.is_ambient || declaration.name.contains('\\');
        declaration.traits.add_if(is_foreign, traits::FOREIGN);
        self.facts.declare(declaration)
    }

    pub fn declare_nameless(&mut self, kind: Kind, node: &impl GetSpan) -> DeclarationId {
        let scope = Declaration::scope(self.span(node));
        self.facts.declare(Declaration { kind, parent: self.parent, ..scope })
    }

    /// Declares a member. One whose key is quoted or computed has no name to judge.
    pub fn declare_key(
        &mut self,
        kind: Kind,
        key: &PropertyKey<'_>,
        member: &impl GetSpan,
    ) -> DeclarationId {
        match key {
            PropertyKey::StaticIdentifier(name) => {
                self.declare(kind, &name.span, self.span(member))
            }
            PropertyKey::PrivateIdentifier(name) => {
                let id = self.declare(kind, &name.span.shrink_left(1), self.span(member));
                self.add(id, &["private", "hash"]);
                id
            }
            _ => {
                self.visit_property_key(key);
                self.declare_nameless(kind, member)
            }
        }
    }

    /// Declares each name that `pattern` binds.
    pub fn bind(
        &mut self,
        pattern: &BindingPattern<'_>,
        kind: Kind,
        extent: Span,
        own: &[&'a str],
    ) {
        self.descend(|this| match pattern {
            BindingPattern::BindingIdentifier(name) => {
                let id = this.declare(kind, &name.span, extent);
                this.add(id, own);
                if own.contains(&"var") {
                    this.merge(id);
                }
            }
            BindingPattern::AssignmentPattern(default) => {
                this.bind(&default.left, kind, extent, own);
                this.visit_expression(&default.right);
            }
            BindingPattern::ArrayPattern(array) => {
                let rest = array.rest.iter().map(|rest| &rest.argument);
                for element in array.elements.iter().flatten().chain(rest) {
                    this.bind(element, kind, extent, own);
                }
            }
            BindingPattern::ObjectPattern(object) => {
                for property in &object.properties {
                    this.visit_property_key(&property.key);
                    let name = property.value.get_identifier_name();
                    if name.is_some_and(|name| property.key.is_specific_id(&name)) {
                        this.bind(
                            &property.value,
                            kind,
                            extent,
                            &[own, &[traits::DICTATED]].concat(),
                        );
                    } else {
                        this.bind(&property.value, kind, extent, own);
                    }
                }
                if let Some(rest) = &object.rest {
                    this.bind(&rest.argument, kind, extent, own);
                }
            }
        });
    }

    pub fn add(&mut self, id: DeclarationId, names: &[&'a str]) {
        self.facts.declarations[id].traits.extend(names.iter().copied());
    }

    pub fn add_if(&mut self, id: DeclarationId, condition: bool, name: &'a str) {
        self.facts.declarations[id].traits.add_if(condition, name);
    }

    /// Counts `id` as one with an earlier namesake, as overloads and a getter and its setter are.
    pub fn merge(&mut self, id: DeclarationId) {
        let Declaration { parent, kind, name, .. } = self.facts.declarations[id];
        let first = *self.mergeable.entry((parent, kind, name)).or_insert(id);
        if first != id {
            self.add(id, &[traits::REPEATED]);
            for id in [first, id] {
                self.add_if(id, matches!(kind, Kind::Function | Kind::Method), traits::OVERLOADED);
            }
        }
    }

    pub fn decorate(&mut self, id: DeclarationId, decorators: &[Decorator<'_>]) {
        for decorator in decorators {
            let name = match &decorator.expression {
                Expression::CallExpression(call) => self.source(&call.callee),
                other => self.source(other),
            };
            let span = self.span(decorator);
            let declaration = &mut self.facts.declarations[id];
            declaration.annotations.push(name);
            declaration.extent = declaration.extent.cover(span);
            self.visit_expression(&decorator.expression);
        }
    }

    pub fn within(&mut self, parent: DeclarationId, visit: impl FnOnce(&mut Self)) {
        let outer = self.parent.replace(parent);
        self.descend(visit);
        self.parent = outer;
    }

    pub fn descend(&mut self, visit: impl FnOnce(&mut Self)) {
        if self.depth == NESTING {
            self.is_too_deep = true;
            return;
        }
        self.depth += 1;
        visit(self);
        self.depth -= 1;
    }
}
