//! The output of `misnomer names`.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;

use super::streamed::Streamed;
use crate::check::inventory::{Inventory, LineRange, ListedDeclaration, ListedDirective};
use crate::escape::{self, printable, printable_path};
use crate::paths::portable;
use crate::project::run::{Survey, Visited};
use crate::source::Position;

const VERSION: u32 = 1;

#[derive(Serialize)]
struct Document<'s> {
    version: u32,
    declarations: Streamed<'s, Located<'s, ListedDeclaration>>,
    directives: Streamed<'s, Located<'s, ListedDirective>>,
}

#[derive(Serialize)]
struct Located<'s, Item> {
    path: Cow<'s, str>,
    language: &'s str,
    #[serde(flatten)]
    item: &'s Item,
}

pub fn write_json(survey: &Survey<Inventory>, out: &mut dyn Write) -> io::Result<()> {
    let declarations = survey.files.iter().flat_map(|file| located(file, &file.done.declarations));
    let directives = survey.files.iter().flat_map(|file| located(file, &file.done.directives));
    let document = Document {
        version: VERSION,
        declarations: Streamed::new(declarations),
        directives: Streamed::new(directives),
    };
    escape::write_json(&document, out)
}

fn located<'s, Item>(
    file: &'s Visited<Inventory>,
    items: &'s [Item],
) -> impl Iterator<Item = Located<'s, Item>> {
    items.iter().map(|item| Located { path: portable(&file.path), language: &file.language, item })
}

pub fn write_lines(survey: &Survey<Inventory>, out: &mut dyn Write) -> io::Result<()> {
    for file in &survey.files {
        let declarations = file.done.declarations.iter().map(|it| (it.position, declaration(it)));
        let mut lines: Vec<_> = declarations
            .chain(file.done.directives.iter().map(|it| (it.position, directive(it))))
            .collect();
        lines.sort_by_key(|&(position, _)| position);
        let path = printable_path(&file.path);
        for (Position { line, column }, text) in lines {
            writeln!(out, "{path}:{line}:{column}: {}", printable(&text))?;
        }
    }
    Ok(())
}

fn declaration(it: &ListedDeclaration) -> String {
    let words = if it.words.len() > 1 { &it.words[..] } else { &[] };
    let parts = [
        format!("{} {}", it.kind.id(), it.name),
        listed(" (", words, " ", ")"),
        listed(" in ", it.parent.as_slice(), "", ""),
        listed(" [", &it.traits, ", ", "]"),
        listed(" annotated ", &it.annotations, ", ", ""),
        listed(" extends ", &it.bases, ", ", ""),
    ];
    parts.concat()
}

fn directive(it: &ListedDirective) -> String {
    let written: Vec<_> =
        it.name.split_whitespace().chain(it.arguments.split_whitespace()).collect();
    format!(
        "directive {}{} governs {}",
        written.join(" "),
        listed(" [", &it.traits, ", ", "]"),
        lines(&it.governs)
    )
}

fn listed(lead: &str, items: &[String], separator: &str, tail: &str) -> String {
    if items.is_empty() { String::new() } else { [lead, &items.join(separator), tail].concat() }
}

fn lines(LineRange { line, end_line }: &LineRange) -> String {
    if line == end_line { format!("line {line}") } else { format!("lines {line}-{end_line}") }
}
