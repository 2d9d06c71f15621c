//! Branches of conditional compilation that cannot be parsed together take turns, each in a reading
//! of its own. `rivals` holds the branches of each such conditional.

/// Each reading costs a parse of the file.
pub const MOST_READINGS: usize = 3;

pub fn readings<Branch>(rivals: &[Vec<Branch>]) -> usize {
    rivals.iter().map(Vec::len).max().unwrap_or(1).min(MOST_READINGS)
}

/// The branches that a reading leaves out. A conditional that has run out keeps its last.
pub fn waiting<Branch>(rivals: &[Vec<Branch>], reading: usize) -> impl Iterator<Item = &Branch> {
    rivals.iter().flat_map(move |branches| {
        let turn = reading.min(branches.len() - 1);
        branches[..turn].iter().chain(&branches[turn + 1..])
    })
}
