//! What each name in scope stands for, as far as one file tells.

use ruff_python_ast::Expr;
use rustc_hash::FxHashMap;

use super::parse::span;
use crate::facts::{DeclarationId, Kind};

#[derive(Clone, Copy, PartialEq)]
pub enum Binding<'a> {
    /// A module, whose `member` is empty, or something in it.
    Import {
        module: &'a str,
        member: &'a str,
    },
    Class(DeclarationId),
    Function,
    Variable(DeclarationId),
    /// Named by `global` or `nonlocal`, and so declared elsewhere.
    Outer,
    /// Bound in a way that leaves its name unjudged, so that a later assignment still declares it.
    Other,
}

#[derive(Clone, Copy)]
pub struct Scope {
    /// `None` for the module.
    pub owner: Option<DeclarationId>,
    pub kind: Kind,
}

const MODULE: Scope = Scope { owner: None, kind: Kind::Module };

pub struct Bindings<'a> {
    text: &'a str,
    /// The open scopes within the module, outermost first.
    scopes: Vec<Scope>,
    names: FxHashMap<(Option<DeclarationId>, &'a str), Binding<'a>>,
}

impl<'a> Bindings<'a> {
    pub fn new(text: &'a str, capacity: usize) -> Self {
        let names = FxHashMap::with_capacity_and_hasher(capacity, Default::default());
        Self { text, scopes: Vec::new(), names }
    }

    pub fn scope(&self) -> Scope {
        self.scopes.last().copied().unwrap_or(MODULE)
    }

    pub fn enter(&mut self, owner: DeclarationId, kind: Kind) {
        self.scopes.push(Scope { owner: Some(owner), kind });
    }

    pub fn leave(&mut self) {
        self.scopes.pop();
    }

    /// What `name` is in the innermost scope.
    pub fn own(&self, name: &'a str) -> Option<Binding<'a>> {
        self.names.get(&(self.scope().owner, name)).copied()
    }

    pub fn bind(&mut self, name: &'a str, binding: Binding<'a>) {
        self.names.insert((self.scope().owner, name), binding);
    }

    /// What `name` is in the module.
    pub fn global(&self, name: &'a str) -> Option<Binding<'a>> {
        self.names.get(&(None, name)).copied()
    }

    fn look_up(&self, name: &'a str) -> Option<Binding<'a>> {
        // The names of a class are not seen from the scopes within it.
        let visible = self.scopes.iter().rev().skip(1).filter(|scope| scope.kind != Kind::Type);
        let mut outer = visible.filter_map(|scope| self.names.get(&(scope.owner, name)).copied());
        self.own(name).or_else(|| outer.next()).or_else(|| self.global(name))
    }

    /// The class of this file that `expression` names.
    pub fn class(&self, expression: &Expr) -> Option<DeclarationId> {
        let binding = match expression {
            Expr::Name(name) => self.look_up(span(name).text(self.text))?,
            Expr::Attribute(path) => {
                let member = span(&path.attr).text(self.text);
                *self.names.get(&(Some(self.class(&path.value)?), member))?
            }
            _ => return None,
        };
        if let Binding::Class(id) = binding { Some(id) } else { None }
    }

    /// The full name of the import or built-in that `expression` names, such as `typing.override`.
    pub fn qualified(&self, expression: &Expr) -> Option<String> {
        match expression {
            Expr::Name(name) => match self.look_up(span(name).text(self.text)) {
                None => Some(["builtins.", &name.id].concat()),
                Some(Binding::Import { module, member }) => {
                    let is_typing = matches!(module, "typing_extensions" | "_typeshed");
                    let module = if is_typing { "typing" } else { module };
                    Some([module, if member.is_empty() { "" } else { "." }, member].concat())
                }
                Some(_) => None,
            },
            Expr::Attribute(path) => Some(self.qualified(&path.value)? + "." + &path.attr),
            _ => None,
        }
    }
}
