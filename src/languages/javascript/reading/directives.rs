//! Strings such as `"use strict"`. The directives in comments are found by patterns.

use oxc_ast::ast::{Directive as Prologue, Expression, ExpressionStatement};
use oxc_span::GetSpan;

use super::collector::Collector;
use crate::facts::Directive;
use crate::source::Span;

impl<'a> Collector<'a> {
    /// The strings at the start of a file or a function, which they govern.
    pub fn prologue(&mut self, strings: &[Prologue<'_>], body: &impl GetSpan) {
        for string in strings {
            let mut directive = self.quoted(&string.expression);
            directive.governs = self.span(body);
            directive.traits.add("prologue");
            self.facts.directives.push(directive);
        }
    }

    /// A statement that looks like a directive, but is an idle expression.
    pub fn idle_string(&mut self, statement: &ExpressionStatement<'_>) {
        let form = match &statement.expression {
            Expression::StringLiteral(_) => "stray",
            Expression::TemplateLiteral(template) if template.expressions.is_empty() => "backticks",
            _ => return,
        };
        let mut directive = self.quoted(&statement.expression);
        if directive.name.starts_with("use ") {
            directive.traits.add(form);
            self.facts.directives.push(directive);
        }
    }

    fn quoted(&self, literal: &impl GetSpan) -> Directive<'a> {
        let content = self.source(literal).trim_matches(['"', '\'', '`']);
        Directive::new(Span::of(content, self.text), self.span(literal), self.text)
    }
}
