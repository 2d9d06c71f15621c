//! The types of a file, with their bases and members.

use rustc_hash::FxHashMap;

use super::table::Table;
use crate::facts::{DeclarationId, Facts, Kind, Selection, Signature};
use crate::source::Source;

#[derive(Default)]
pub struct Outline {
    pub types: FxHashMap<DeclarationId, Shape>,
    by_name: FxHashMap<String, Vec<DeclarationId>>,
    /// The methods and prototypes, by their names.
    pub functions: FxHashMap<String, Vec<Function>>,
}

pub struct Function {
    pub parent: Option<DeclarationId>,
    pub is_prototype: bool,
    pub is_heritable: bool,
    pub line: u32,
    pub signature: Signature,
}

#[derive(Default)]
pub struct Shape {
    pub name: String,
    /// As they are written.
    pub bases: Vec<String>,
    pub is_interface: bool,
    pub is_module: bool,
    /// Whether it adds to a type that is declared elsewhere.
    pub is_reopened: bool,
    /// Each with the names of its parameters.
    members: FxHashMap<String, Vec<String>>,
}

impl Outline {
    pub fn new<'a>(table: &Table, facts: &Facts<'a>, text: &'a str) -> Self {
        let (selection, all) = (Selection::new(facts, text, false), &facts.declarations);
        let mut outline = Self::default();
        for (id, own) in all.iter().enumerate() {
            if !matches!(own.kind, Kind::Type | Kind::Module) && own.bases.is_empty() {
                continue;
            }
            let mixins = table.mixin.iter().flat_map(|it| it.words(own.extent.text(text)));
            let bases = own.bases.iter().copied().chain(mixins.flat_map(|it| it.split(',')));
            let mut shape = Shape {
                name: own.name.to_owned(),
                bases: bases.map(|it| it.trim().to_owned()).collect(),
                is_interface: own.traits.has("interface"),
                is_module: own.kind == Kind::Module,
                is_reopened: selection.any(&table.reopened, id),
                members: FxHashMap::default(),
            };
            for &member in
                selection.children(id).iter().filter(|&&it| selection.any(&table.members, it))
            {
                let children = selection.children(member).iter().map(|&it| &all[it]);
                let parameters = children.filter(|it| it.kind == Kind::Parameter);
                let known = shape.members.entry(key(table, all[member].name)).or_default();
                known.extend(parameters.map(|it| it.name.to_owned()));
            }
            outline.by_name.entry(shape.name.clone()).or_default().push(id);
            outline.types.insert(id, shape);
        }
        outline
    }

    /// Adds the functions, which only other files ask about.
    pub fn with_functions<'a>(
        mut self,
        table: &Table,
        facts: &Facts<'a>,
        source: &'a Source,
    ) -> Self {
        let selection = Selection::new(facts, source.text(), false);
        for (id, own) in facts.declarations.iter().enumerate().filter(|_| table.signatures) {
            let is_prototype = own.traits.has("prototype");
            if (is_prototype || own.kind == Kind::Method)
                && let Some(signature) = Signature::of(id, &selection, source.text())
            {
                let (parent, line) = (own.parent, source.position(own.span.start).line);
                let is_heritable = selection.any(&table.members, id);
                let function = Function { parent, is_prototype, is_heritable, line, signature };
                self.functions.entry(own.name.to_owned()).or_default().push(function);
            }
        }
        self
    }

    pub fn called(&self, name: &str) -> &[DeclarationId] {
        self.by_name.get(name).map_or(&[], Vec::as_slice)
    }
}

impl Shape {
    /// The parameters of that member, if it has one.
    pub fn member(&self, table: &Table, name: &str) -> Option<&[String]> {
        self.members.get(&key(table, name)).map(Vec::as_slice)
    }
}

fn key(table: &Table, name: &str) -> String {
    if table.ignore_case { name.to_lowercase() } else { name.to_owned() }
}
