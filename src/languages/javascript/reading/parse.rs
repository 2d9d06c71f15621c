//! From text to Oxc's syntax tree, for checking and for renaming.

use oxc_allocator::Allocator;
use oxc_ast::ast::Program;
use oxc_parser::{ParseOptions, Parser};
use oxc_span::SourceType;

use super::{nesting, repair};
use crate::limits::Refusal;
use crate::syntax::Input;

pub struct Parsed<'t> {
    /// Its offsets are those of the file, but those of a misparsed one may lie past the end.
    pub program: Program<'t>,
    /// Whether the file has syntax errors, so that the program may lack some of its code.
    pub misparsed: bool,
    pub first_fault: Option<u32>,
}

/// What the tree is for. Only resolving names needs their hashes.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Reading,
    Resolving,
}

/// Parses as much of a file as it can, and refuses one that would overwhelm the parser.
pub fn parse<'t>(
    arena: &'t Allocator,
    input: &Input<'t>,
    purpose: Purpose,
) -> Result<Parsed<'t>, Refusal> {
    let (text, [usual, other]) = (input.text(), source_types(input));
    let first_error = match attempt(arena, text, usual, purpose)? {
        Ok(parsed) => return Ok(parsed),
        Err(offset) => offset,
    };
    let (source_type, error) = match attempt(arena, text, other, purpose) {
        Ok(Ok(parsed)) => return Ok(parsed),
        Ok(Err(offset)) if offset > first_error => (other, offset),
        _ => (usual, first_error),
    };
    let repaired = arena.alloc_str(&repair::repaired(text, source_type, error));
    let program = parser(arena, repaired, source_type, purpose).parse().program;
    Ok(Parsed { program, misparsed: true, first_fault: Some(error as u32) })
}

/// Parses `text` as it is, or gives the offset of the error at which the parser gave up.
pub(super) fn attempt<'t>(
    arena: &'t Allocator,
    text: &'t str,
    source_type: SourceType,
    purpose: Purpose,
) -> Result<Result<Parsed<'t>, usize>, Refusal> {
    nesting::check(text, source_type)?;
    let result = parser(arena, text, source_type, purpose).parse();
    if !result.panicked {
        return Ok(Ok(Parsed {
            program: result.program,
            misparsed: !result.diagnostics.is_empty(),
            first_fault: result
                .diagnostics
                .first()
                .and_then(|it| Some(it.labels.first()?.offset())),
        }));
    }
    let label = result.diagnostics.last().and_then(|error| error.labels.first());
    Ok(Err(text.floor_char_boundary(label.map_or(0, |label| label.offset() as usize))))
}

fn parser<'t>(
    arena: &'t Allocator,
    text: &'t str,
    source_type: SourceType,
    purpose: Purpose,
) -> Parser<'t> {
    Parser::new(arena, text, source_type).with_options(ParseOptions {
        allow_return_outside_function: true,
        allow_v8_intrinsics: true,
        enable_ident_hashes: purpose == Purpose::Resolving,
        preserve_parens: false,
        ..ParseOptions::default()
    })
}

/// The syntax that the file should have, and the one to try next: `.js` files hold JSX and Flow's
/// types too, most of which read as TypeScript's.
fn source_types(input: &Input<'_>) -> [SourceType; 2] {
    let name = input.path.file_name().unwrap_or_default().to_ascii_lowercase();
    let script = SourceType::unambiguous().with_jsx(true);
    let typed = |jsx| SourceType::unambiguous().with_typescript(true).with_jsx(jsx);
    match SourceType::from_path(name) {
        Ok(own) if own.is_typescript() => [own, typed(!own.is_jsx())],
        Ok(own) => [own.with_jsx(true), typed(true)],
        Err(_) => [typed(false), script.with_typescript(true)],
    }
}
