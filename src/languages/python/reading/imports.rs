//! Imports. Only an alias is a name of the author's, and a future import is a directive.

use ruff_python_ast::{self as ast, Alias};

use super::bindings::Binding;
use super::collect::Collector;
use super::forms::is_future;
use super::parse::span;
use crate::facts::{Directive, Kind, traits};
use crate::source::Span;

/// The capitals of a name, which an alias should keep.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    Lower,
    Upper,
    /// Both cases, and no underscore.
    Camel,
    Mixed,
    Caseless,
}

impl Style {
    fn of(name: &str) -> Self {
        match (name.contains(char::is_lowercase), name.contains(char::is_uppercase)) {
            (true, false) => Self::Lower,
            (false, true) => Self::Upper,
            (true, true) if name.contains('_') => Self::Mixed,
            (true, true) => Self::Camel,
            (false, false) => Self::Caseless,
        }
    }
}

impl<'a> Collector<'a> {
    pub fn import(&mut self, import: &ast::StmtImport) {
        for alias in &import.names {
            let path = span(&alias.name).text(self.text);
            // `import a.b` binds `a`.
            let module =
                if alias.asname.is_some() { path } else { path.split('.').next().unwrap_or(path) };
            self.bind_import(alias, module, Binding::Import { module, member: "" });
        }
    }

    pub fn import_from(&mut self, import: &ast::StmtImportFrom) {
        let module = import.module.as_ref().filter(|_| import.level == 0);
        for alias in &import.names {
            let member = span(&alias.name).text(self.text);
            let module = module.map_or(".", |module| span(module).text(self.text));
            self.bind_import(alias, member, Binding::Import { module, member });
        }
        if let Some(module) = module.filter(|_| is_future(import))
            && let Some(features) = import.names.iter().map(span).reduce(Span::cover)
        {
            let mut directive = Directive::new(span(module), span(import), self.text);
            (directive.name, directive.arguments) = ("from __future__ import", features);
            directive.governs = Span::from(0..self.text.len());
            directive.traits.add_if(directive.extent.end > self.header_end, "late");
            self.facts.directives.push(directive);
        }
    }

    fn bind_import(&mut self, alias: &Alias, path: &'a str, binding: Binding<'a>) {
        let name = alias.asname.as_ref().map_or(path, |name| span(name).text(self.text));
        let earlier = self.bindings.own(name);
        if earlier != Some(Binding::Outer) {
            self.bindings.bind(name, binding);
        }
        let original = path.rsplit('.').next().unwrap_or(path);
        if let Some(renamed) = alias.asname.as_ref().filter(|_| name != original) {
            let mut declaration = self.declaration(Kind::Import, span(renamed), span(alias));
            declaration.value = Some(original);
            let is_customary = name == "ET" && is_element_tree(binding);
            declaration.traits.extend(lost_style(original, name).filter(|_| !is_customary));
            // A fallback must have the name of the import that it stands in for.
            let is_fallback = matches!(earlier, Some(Binding::Import { .. }));
            declaration.traits.add_if(is_fallback, traits::REPEATED);
            self.facts.declare(declaration);
        }
    }
}

/// A trait that says how `alias` hides the style of `original`, if it does.
fn lost_style(original: &str, alias: &str) -> Option<&'static str> {
    // One capital may be a class as well as a constant.
    let is_one_letter = |name: &str| name.chars().count() == 1;
    let initials = original.chars().filter(|letter| letter.is_uppercase());
    match (Style::of(original), Style::of(alias)) {
        (Style::Lower, Style::Upper | Style::Camel | Style::Mixed) => Some("was-lower"),
        (Style::Upper, Style::Camel) if is_one_letter(original) => None,
        (Style::Upper, Style::Lower | Style::Camel | Style::Mixed) => Some("was-upper"),
        (Style::Upper, Style::Caseless) if alias.is_ascii() => Some("was-upper"),
        (Style::Camel, Style::Upper) if initials.eq(alias.chars()) => Some("initials"),
        (Style::Camel, Style::Upper) if is_one_letter(alias) => None,
        (Style::Camel, Style::Upper) => Some("raised"),
        (Style::Camel, Style::Lower) => Some("lowered"),
        _ => None,
    }
}

fn is_element_tree(binding: Binding<'_>) -> bool {
    matches!(
        binding,
        Binding::Import { module: "xml.etree.ElementTree", member: "" }
            | Binding::Import { module: "xml.etree", member: "ElementTree" }
    )
}
