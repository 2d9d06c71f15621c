//! One bit for each word of a list, which rules out most other words at a glance. The build script
//! sets the bits.

const PLACE_BITS: u32 = 20;
pub const BYTES: usize = 1 << (PLACE_BITS - 3);

/// The byte and the mask of a word's bit, whatever the case of its letters.
pub fn place(word: &str) -> (usize, u8) {
    const GOLDEN_RATIO: u32 = 0x9e37_79b9;
    let sum = word.bytes().fold(0_u32, |sum, it| sum.wrapping_mul(33) ^ u32::from(it | 0x20));
    let place = sum.wrapping_mul(GOLDEN_RATIO) >> (u32::BITS - PLACE_BITS);
    (place as usize / 8, 1 << (place % 8))
}
