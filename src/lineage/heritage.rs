//! Which names of one file are inherited.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::ancestry::{File, Type, View};
use super::declared;
use super::heading::{Heading, parts};
use super::outline::Outline;
use super::search::Reach;
use super::table::Lineage;
use crate::check::excuse::Declared;
use crate::facts::{Declaration, DeclarationId, Facts, Kind, Selection, Signature};
use crate::neighbours::{Neighbours, Sources};
use crate::paths::{portable, relative};
use crate::syntax::Input;

/// A type, followed by all that it descends from.
type Line = Rc<[Type]>;

pub struct Heritage<'h, 'a> {
    lineage: &'h Lineage,
    language: &'h str,
    input: Input<'a>,
    selection: Selection<'h, 'a>,
    neighbours: &'h Neighbours<'h>,
    view: OnceCell<View<'h>>,
    lines: RefCell<FxHashMap<(DeclarationId, Reach), Line>>,
}

impl<'h, 'a> Heritage<'h, 'a> {
    pub fn new(
        lineage: &'h Lineage,
        language: &'h str,
        input: Input<'a>,
        facts: &'h Facts<'a>,
        neighbours: &'h Neighbours<'h>,
    ) -> Self {
        let (view, lines) = Default::default();
        let selection = Selection::new(facts, input.text(), false);
        Self { lineage, language, input, selection, neighbours, view, lines }
    }

    /// What declares this name too, in words.
    pub fn bequeather(&self, id: DeclarationId) -> Option<String> {
        let (table, all) = (&self.lineage.table, &self.selection.facts.declarations);
        let parameter = Some(&all[id]).filter(|it| it.kind == Kind::Parameter);
        let id = parameter.map_or(Some(id), |it| it.parent)?;
        if !self.selection.any(&table.members, id) {
            return None;
        }
        let member = &all[id];
        let bases = match member.parent {
            None if table.structural => Rc::from_iter(self.view().interface_with(member.name)),
            Some(owner) if !table.structural => {
                self.line(owner, Reach::Far).iter().skip(1).cloned().collect()
            }
            _ => return None,
        };
        // The parts of one type do not inherit from each other.
        let is_part = |it: &Type| {
            let is_split =
                it.shape().is_reopened || member.parent.is_some_and(|id| self.is_reopened(id));
            is_split && member.parent.is_some_and(|id| all[id].name == it.shape().name)
        };
        let declaring = bases.iter().filter(|it| !is_part(it));
        let mut declaring = declaring
            .filter_map(|it| Some((it, it.shape().member(table, member.name)?)))
            .peekable();
        if declaring.peek().is_none() {
            let is_bound = parameter.is_none() || table.named_arguments;
            return (is_bound && self.calls_super(member))
                .then(|| "the base that it calls".to_owned());
        }
        let has_parameter =
            |own: &[String]| parameter.is_none_or(|it| own.iter().any(|own| own == it.name));
        let (base, _) = declaring.find(|(_, parameters)| has_parameter(parameters))?;
        let path = relative(&base.file.path, &self.view().sources.top);
        Some(format!("`{}` in {}", base.shape().name, portable(&path)))
    }

    /// The bases of a type and of its bases, as they are written and as they are imported.
    pub fn ancestors(&self, id: DeclarationId) -> Vec<String> {
        let mut names = Vec::new();
        for heir in self.line(id, Reach::Far).iter() {
            for base in &heir.shape().bases {
                let mut imports = heir.file.heading.imports.iter();
                names.extend(
                    imports
                        .find(|it| it.alias.as_ref() == Some(base))
                        .and_then(|it| it.name.clone()),
                );
                names.push(parts(base).join("."));
            }
        }
        names
    }

    pub fn declarations_of(&self, id: DeclarationId, unlike: Option<&Signature>) -> Vec<Declared> {
        let own = &self.selection.facts.declarations[id];
        match own.parent.filter(|_| own.kind == Kind::Method) {
            Some(_) if !self.selection.any(&self.lineage.table.members, id) => Vec::new(),
            Some(owner) => {
                let within = |reach| {
                    let line = self.line(owner, reach);
                    declared::in_bases(self.view(), line.get(1..).unwrap_or_default(), own.name)
                };
                let near_agreement = unlike.and_then(|own| {
                    let agrees = |it: &Declared| it.signature.names().eq(own.names());
                    within(Reach::Near).into_iter().find(agrees)
                });
                near_agreement.map_or_else(|| within(Reach::Far), |it| vec![it])
            }
            None => declared::in_header(self.view(), own.name, unlike),
        }
    }

    fn is_reopened(&self, id: DeclarationId) -> bool {
        self.selection.any(&self.lineage.table.reopened, id)
    }

    fn calls_super(&self, member: &Declaration<'_>) -> bool {
        let calls = self.lineage.table.super_call.iter();
        let mut calls = calls.flat_map(|it| it.matches(member.extent.text(self.input.text())));
        calls.any(|groups| {
            groups.iter().skip(1).flatten().next().is_none_or(|it| it.as_str() == member.name)
        })
    }

    fn line(&self, id: DeclarationId, reach: Reach) -> Line {
        let has_bases = !self.selection.facts.declarations[id].bases.is_empty();
        let may_inherit = has_bases || self.lineage.table.mixin.is_some() || self.is_reopened(id);
        let walk =
            || if may_inherit { self.view().line_of(id, reach).into() } else { Rc::default() };
        Rc::clone(self.lines.borrow_mut().entry((id, reach)).or_insert_with(walk))
    }

    fn view(&self) -> &View<'h> {
        self.view.get_or_init(|| {
            let Self { lineage, language, input, neighbours, .. } = *self;
            let heading = Arc::new(Heading::new(&lineage.table, input.text()));
            let outline =
                Arc::new(Outline::new(&lineage.table, self.selection.facts, input.text()));
            let sources = Sources { neighbours, top: neighbours.project_top(input.path) };
            View {
                lineage,
                language,
                input,
                sources,
                own: (File { path: input.path.to_owned(), heading }, outline),
            }
        })
    }
}
