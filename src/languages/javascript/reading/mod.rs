//! JavaScript and TypeScript, with JSX, through Oxc's parser.

mod collector;
mod directives;
mod functions;
mod members;
mod modules;
mod nesting;
mod parse;
mod repair;
mod shown_type;
mod visit;

use std::cell::RefCell;

use oxc_allocator::Allocator;

use self::collector::Collector;
pub use self::nesting::check as check_nesting;
pub use self::parse::{Purpose, parse};
use crate::facts::Facts;
use crate::limits::Refusal;
use crate::syntax::{Input, NativeParser};

pub const PARSER: NativeParser = NativeParser { label: "Oxc's parser", read: facts };

/// An arena that grows leaves the pages behind that it has used.
const ARENA_BYTES: usize = 8 << 20;

thread_local! {
    /// Holds the syntax tree, and keeps its memory from one file to the next.
    static ARENA: RefCell<Allocator> = RefCell::new(Allocator::with_capacity(ARENA_BYTES));
}

fn facts<'a>(input: &Input<'a>) -> Result<Facts<'a>, Refusal> {
    ARENA.with_borrow_mut(|arena| {
        arena.reset();
        let parsed = parse(arena, input, Purpose::Reading)?;
        Collector::new(input.text(), &parsed).collect(&parsed.program)
    })
}
