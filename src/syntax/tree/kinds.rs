//! Rough sets of the kinds of nodes.

use std::ops::{BitAnd, BitOr};

/// Several kinds share a bit, so it can show that a kind is missing but not that one is there.
#[derive(Clone, Copy, PartialEq)]
pub struct Kinds(u64);

impl Kinds {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u64::MAX);

    pub const fn of(kind: u16) -> Self {
        Self(1 << (kind as u32 % u64::BITS))
    }

    pub const fn covers(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }
}

impl BitOr for Kinds {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Kinds {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}
