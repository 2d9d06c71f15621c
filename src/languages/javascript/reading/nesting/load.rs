//! How much work the brackets and operators around a token make for the parser.

/// Keeps the count of readings within a `u64`.
const MOST_DOUBLINGS: u32 = 31;

/// What it costs the parser to read a token at some place. Every figure errs on the high side.
///
/// The parser reads some code on trial and, if that fails, again: `(a = ...)` as parameters
/// before it is an expression, and `a < b ...` as type arguments before it is a comparison.
#[derive(Clone, Copy, Default)]
pub struct Load {
    /// The brackets around the place, and the operators that lead up to it within each.
    pub depth: usize,
    /// The trials around it that each add one reading.
    retries: u32,
    /// Those that double the readings, as an expression within a type on trial does.
    doublings: u32,
    /// Whether it may be part of a type on trial.
    pub is_tentative: bool,
}

impl Load {
    pub fn readings(self) -> u64 {
        u64::from(1 + self.retries) << self.doublings.min(MOST_DOUBLINGS)
    }

    pub const fn retry(&mut self) {
        self.retries += 1;
    }

    pub const fn double(&mut self) {
        self.doublings += 1;
    }

    pub const fn try_type(&mut self) {
        self.retry();
        self.is_tentative = true;
    }

    /// Passes a token that may lead from a pattern or a type into an expression.
    pub fn enter_expression(&mut self) {
        self.retries += 1;
        self.doublings += u32::from(std::mem::take(&mut self.is_tentative));
    }
}
