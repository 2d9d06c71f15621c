//! Hands the memory of one file's declarations to the next. The first use of a page takes longer
//! than filling it, and the allocator would give lists of other lengths other pages.

use std::cell::RefCell;

use super::declaration::Declaration;
use super::file::Facts;

/// Few files have more declarations. Room that is never touched costs nothing.
const ROOM: usize = 16 << 10;

/// Judging one file may read another. Front ends that ask for no room must not pile it up.
const MOST_SPARES: usize = 2;

thread_local! {
    static SPARE: RefCell<Vec<Vec<Declaration<'static>>>> = RefCell::default();
}

impl Facts<'_> {
    pub fn roomy() -> Self {
        let spare = SPARE.with_borrow_mut(Vec::pop);
        let declarations = spare.map_or_else(|| Vec::with_capacity(ROOM), emptied);
        Self { declarations, ..Self::default() }
    }

    /// Leaves its room to the next [`Facts::roomy`].
    pub fn recycle(self) {
        if self.declarations.capacity() == ROOM && SPARE.with_borrow(Vec::len) < MOST_SPARES {
            SPARE.with_borrow_mut(|spare| spare.push(emptied(self.declarations)));
        }
    }
}

/// The standard library collects in place, which is the safe way to another lifetime.
fn emptied<'b>(mut list: Vec<Declaration<'_>>) -> Vec<Declaration<'b>> {
    list.clear();
    list.into_iter().map_while(|_| None).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Span;

    #[test]
    fn the_next_file_gets_the_same_room_and_finds_it_empty() {
        let mut first = Facts::roomy();
        first.declare(Declaration::scope(Span::default()));
        let place = first.declarations.as_ptr().addr();
        first.recycle();
        let next = Facts::roomy().declarations;
        assert_eq!((next.as_ptr().addr(), next.capacity(), next.len()), (place, ROOM, 0));
    }

    #[test]
    fn room_that_nobody_asks_for_is_freed() {
        for _ in 0..10 {
            Facts { declarations: Vec::with_capacity(ROOM), ..Facts::default() }.recycle();
        }
        assert_eq!(SPARE.with_borrow(Vec::len), MOST_SPARES);
    }
}
