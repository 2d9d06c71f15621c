//! The one slip of the fingers that turns a word into another.

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Edit {
    /// Two neighbouring letters are crossed.
    Swap,
    /// A letter within the word is added, lost or replaced.
    Insert,
    Omit,
    Replace,
    /// A letter is added after the last.
    Append,
    /// Any other change at either end, which often makes another word.
    AtEdge,
}

impl Edit {
    /// `None` for words that are the same, or further apart.
    pub fn between(meant: &[u8], written: &[u8]) -> Option<Self> {
        let same = meant.iter().zip(written).take_while(|(a, b)| a == b).count();
        let (edit, is_last) = match (&meant[same..], &written[same..]) {
            ([], [_]) => return Some(Self::Append),
            ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b, rest) == (d, c, other) => {
                return Some(Self::Swap);
            }
            ([_, rest @ ..], [_, other @ ..]) if rest == other => (Self::Replace, rest.is_empty()),
            ([_, rest @ ..], other) if rest == other => (Self::Omit, rest.is_empty()),
            (rest, [_, other @ ..]) if rest == other => (Self::Insert, false),
            _ => return None,
        };
        Some(if same == 0 || is_last { Self::AtEdge } else { edit })
    }
}

#[cfg(test)]
mod tests {
    use super::Edit;

    #[test]
    fn names_the_edit() {
        for (written, edit) in [
            ("tset", Some(Edit::Swap)),
            ("teest", Some(Edit::Insert)),
            ("tst", Some(Edit::Omit)),
            ("text", Some(Edit::Replace)),
            ("tests", Some(Edit::Append)),
            ("best", Some(Edit::AtEdge)),
            ("tes", Some(Edit::AtEdge)),
            ("test", None),
            ("toast", None),
        ] {
            assert_eq!(Edit::between(b"test", written.as_bytes()), edit, "{written}");
        }
    }
}
