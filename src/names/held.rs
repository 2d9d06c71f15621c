//! The sorts of characters that a name holds, found in one pass.

#[derive(Clone, Copy)]
pub struct Held(u8);

impl Held {
    pub const CAPITALS: u8 = 1;
    pub const SMALL_LETTERS: u8 = 1 << 1;
    pub const HYPHENS: u8 = 1 << 2;
    pub const UNDERSCORES: u8 = 1 << 3;
    const SPACES: u8 = 1 << 4;
    const BEYOND_ASCII: u8 = 1 << 5;
    pub const SEPARATORS: u8 = Self::HYPHENS | Self::UNDERSCORES | Self::SPACES;

    const BY_BYTE: [u8; 256] = {
        let (mut table, mut byte) = ([Self::BEYOND_ASCII; 256], 0_u8);
        while byte.is_ascii() {
            table[byte as usize] = Self::sort_of(byte as char);
            byte += 1;
        }
        table
    };

    pub fn by(name: &str) -> Self {
        let sorts = name.bytes().fold(0, |all, it| all | Self::BY_BYTE[usize::from(it)]);
        if Self(sorts).lacks(Self::BEYOND_ASCII) {
            return Self(sorts);
        }
        Self(name.chars().fold(0, |all, it| all | Self::sort_of(it)))
    }

    pub const fn lacks(self, sorts: u8) -> bool {
        self.0 & sorts == 0
    }

    const fn sort_of(character: char) -> u8 {
        match character {
            '-' => Self::HYPHENS,
            '_' => Self::UNDERSCORES,
            ' ' => Self::SPACES,
            _ if character.is_uppercase() => Self::CAPITALS,
            _ if character.is_lowercase() => Self::SMALL_LETTERS,
            _ => 0,
        }
    }
}
