//! What follows from the facts of any front end: parents, and the traits of position.

use std::borrow::Cow;
use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::input::Input;
use crate::facts::{Declaration, DeclarationId, Facts, Kind, traits};
use crate::limits::{NESTING, Refusal};
use crate::source::Span;

/// Gives each declaration the innermost container around its name as its parent.
pub fn link_declarations(facts: &mut Facts<'_>) -> Result<(), Refusal> {
    let declarations = &mut facts.declarations;
    declarations.sort_by_key(|it| (it.span.start, Reverse(it.extent.end)));
    let mut containers = Containers::new(declarations);
    for (id, own) in declarations.iter_mut().enumerate() {
        let around = containers.around(own.span.start);
        if around.len() > NESTING {
            return Err(Refusal::TooDeep);
        }
        // Names that share one extent, as in `int f(), g();`, are siblings. Demanding a larger
        // extent of a container's parent also rules out cycles.
        let holds = |&&(extent, other): &&(Span, DeclarationId)| {
            let encloses = extent.contains(own.extent) && extent != own.extent;
            other != id && extent.end > own.span.start && (encloses || !own.kind.is_container())
        };
        own.parent = around.iter().rev().find(holds).map(|&(_, parent)| parent);
    }
    Ok(())
}

/// The containers of a file, asked for in the order of the text.
struct Containers {
    /// Last first, so that the next one is popped.
    ahead: Vec<(Span, DeclarationId)>,
    open: Vec<(Span, DeclarationId)>,
}

impl Containers {
    fn new(declarations: &[Declaration<'_>]) -> Self {
        let containers = declarations.iter().enumerate().filter(|(_, it)| it.kind.is_container());
        let mut ahead: Vec<_> = containers.map(|(id, it)| (it.extent, id)).collect();
        ahead.sort_by_key(|&(extent, id)| (Reverse(extent.start), extent.end, Reverse(id)));
        Self { ahead, open: Vec::new() }
    }

    /// Those that are open at `offset`, outermost first.
    fn around(&mut self, offset: u32) -> &[(Span, DeclarationId)] {
        while let Some(next) = self.ahead.pop_if(|(extent, _)| extent.start <= offset) {
            self.close_before(next.0.start);
            // The last of the names that share an extent stands for them all.
            self.open.pop_if(|(extent, _)| *extent == next.0);
            self.open.push(next);
        }
        self.close_before(offset);
        &self.open
    }

    fn close_before(&mut self, offset: u32) {
        while self.open.pop_if(|(extent, _)| extent.end <= offset).is_some() {}
    }
}

pub fn describe_directives(input: &Input<'_>, facts: &mut Facts<'_>) {
    if facts.directives.is_empty() {
        return;
    }
    let text = input.text();
    let mut parts: Vec<_> =
        facts.directives.iter().map(|it| input.source.part_at(it.extent.start).0).collect();
    parts.dedup();
    let headers: Vec<_> = parts.into_iter().map(|it| it..=header_end(input, facts, it)).collect();
    let first_line_end = text.find('\n').unwrap_or(text.len()) as u32;
    let mut containers = Containers::new(&facts.declarations);
    for directive in &mut facts.directives {
        let start = directive.extent.start;
        directive.parent = containers.around(start).last().map(|&(_, id)| id);
        let in_first_column = start == 0 || text.as_bytes()[start as usize - 1] == b'\n';
        let header = &headers[headers.partition_point(|it| *it.start() <= start) - 1];
        directive.traits.add_if(header.contains(&start), traits::HEADER);
        directive.traits.add_if(input.source.starts_line(start), traits::ALONE);
        directive.traits.add_if(!in_first_column, traits::INDENTED);
        directive.traits.add_if(start <= first_line_end, traits::FIRST_LINE);
    }
}

/// Where the first code after `start` is that is not the language's preamble.
fn header_end(input: &Input<'_>, facts: &Facts<'_>, start: u32) -> u32 {
    let text = input.text();
    let mut end = facts.next_code(text, start);
    while let Some(preamble) = &input.syntax.preamble
        && let Some(found) = preamble.find_at(text, end as usize)
        && found.start() == end as usize
        && !found.is_empty()
    {
        end = facts.next_code(text, found.end() as u32);
    }
    end
}

/// Says whether each is local, a member or global.
pub fn place_declarations(facts: &mut Facts<'_>) {
    for id in 0..facts.declarations.len() {
        let place = match facts.declarations[id].parent.map(|id| facts.declarations[id].kind) {
            Some(Kind::Type) => traits::MEMBER,
            Some(kind) if kind.holds_code() => traits::LOCAL,
            _ => traits::GLOBAL,
        };
        let own = &mut facts.declarations[id].traits;
        let is_placed =
            [traits::LOCAL, traits::MEMBER, traits::GLOBAL].iter().any(|it| own.has(it));
        own.add_if(!is_placed, place);
    }
}

pub fn declare_file<'a>(input: &Input<'a>, facts: &mut Facts<'a>) {
    let utf8 = |name: Option<&'a std::ffi::OsStr>| name.and_then(|name| name.to_str());
    let mut file = Declaration::new(Kind::File, Span::default(), "");
    file.name = utf8(input.path.file_stem()).unwrap_or_default();
    file.value = utf8(input.path.file_name());
    if input.surroundings.is_folder {
        (file.kind, file.name) = (Kind::Folder, file.value.unwrap_or_default());
    }
    file.extent = input.source.whole();
    file.traits.add_if(input.source.is_embedded(), traits::EMBEDDED);
    file.traits.extend(input.surroundings.traits.iter().map(String::as_str));
    file.traits.add_if(facts.misparsed, traits::MISPARSED);
    facts.declare(file);
}

/// Tells the first binding of a name in its scope from later assignments to it.
pub fn find_repeats(ignore_case: bool, facts: &mut Facts<'_>) {
    if !facts.declarations.iter().any(|it| it.traits.has(traits::REPEATABLE)) {
        return;
    }
    // A global or a member is the same one whichever function assigns to it.
    let holder = |(id, own): (_, &Declaration<'_>)| {
        let is_shared = own.traits.has(traits::GLOBAL) || own.traits.has(traits::MEMBER);
        let holds =
            |&outer: &DeclarationId| !is_shared || !facts.declarations[outer].kind.holds_code();
        facts.ancestors(id).find(holds).unwrap_or(facts.file())
    };
    let holders: Vec<_> = facts.declarations.iter().enumerate().map(holder).collect();
    let mut has_repeatable = vec![false; holders.len()];
    for (own, &holder) in facts.declarations.iter().zip(&holders) {
        has_repeatable[holder] |= own.traits.has(traits::REPEATABLE);
    }
    let mut seen = FxHashSet::default();
    for (declaration, holder) in
        facts.declarations.iter_mut().zip(holders).filter(|it| has_repeatable[it.1])
    {
        let name = declaration.name;
        let name = if ignore_case { Cow::Owned(name.to_lowercase()) } else { name.into() };
        let is_new = seen.insert((holder, name));
        let is_repeat = !is_new && declaration.traits.has(traits::REPEATABLE);
        declaration.traits.add_if(is_repeat, traits::REPEATED);
    }
}
