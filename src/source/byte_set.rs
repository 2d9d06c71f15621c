//! Sets of bytes, for the loops that see every byte of a file.

pub const BLANKS: ByteSet = ByteSet::of(b" \t");

#[derive(Debug)]
pub struct ByteSet([bool; 256]);

impl ByteSet {
    pub const fn of(mut members: &[u8]) -> Self {
        let mut table = [false; 256];
        while let [first, rest @ ..] = members {
            table[*first as usize] = true;
            members = rest;
        }
        Self(table)
    }

    /// Letters, digits, `_` and all that is not ASCII, besides `signs`.
    pub const fn word(signs: &[u8]) -> Self {
        let (Self(mut table), mut index) = (Self::of(signs), 0);
        while index < table.len() {
            let byte = index as u8;
            table[index] |= byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii();
            index += 1;
        }
        Self(table)
    }

    pub const fn has(&self, byte: u8) -> bool {
        self.0[byte as usize]
    }

    /// How many members `bytes` starts with.
    pub fn run(&self, bytes: &[u8]) -> usize {
        bytes.iter().position(|&it| !self.has(it)).unwrap_or(bytes.len())
    }
}
