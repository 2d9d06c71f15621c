//! The words and signs that a table tells apart.

use std::collections::BTreeMap;
use std::ops::BitOr;

use rustc_hash::FxHashMap;

use super::table::Table;
use crate::names::unknown_word;
use crate::notation::List;

/// Each word and sign that a table mentions is a sort of token of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sort(u8);

#[derive(Clone, Copy, Debug, Default)]
pub struct Sorts(u128);

#[derive(Debug)]
pub struct Vocabulary {
    words: FxHashMap<Box<[u8]>, Sort>,
    /// By their first byte, the longest first.
    signs: Vec<Vec<(Box<[u8]>, Sort)>>,
    classes: FxHashMap<String, Sorts>,
    /// Those that start with a letter, keywords too.
    pub lettered: Sorts,
}

impl Sort {
    pub const COUNT: usize = u128::BITS as usize;
    pub const LOWER: Self = Self(0);
    pub const CAPITAL: Self = Self(1);
    pub const NUMBER: Self = Self(2);
    pub const LITERAL: Self = Self(3);
    pub const NEWLINE: Self = Self(4);
    pub const OTHER: Self = Self(5);
    pub const SUFFIXED: Self = Self(6);
    pub const OPEN_BRACE: Self = Self(Self::FIRST_BRACKET);
    const FIRST_BRACKET: u8 = 7;
    /// The openers, and then their partners in the same order.
    const BRACKETS: [&str; 6] = ["{", "(", "[", "}", ")", "]"];

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    pub const fn opens(self) -> bool {
        self.0.wrapping_sub(Self::FIRST_BRACKET) < 3
    }

    pub const fn closes(self) -> bool {
        self.0.wrapping_sub(Self::FIRST_BRACKET + 3) < 3
    }

    pub const fn is_closed_by(self, closer: Self) -> bool {
        self.0 + 3 == closer.0
    }
}

impl Sorts {
    pub const ALL: Self = Self(u128::MAX);

    pub const fn has(self, sort: Sort) -> bool {
        self.0 >> sort.0 & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = Sort> {
        (0..Sort::COUNT as u8).map(Sort).filter(move |&sort| self.has(sort))
    }
}

impl From<Sort> for Sorts {
    fn from(sort: Sort) -> Self {
        Self(1 << sort.0)
    }
}

impl BitOr for Sorts {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Vocabulary {
    pub fn new(table: &Table) -> Result<Self, String> {
        let mut vocabulary = Self {
            words: FxHashMap::default(),
            signs: vec![Vec::new(); usize::from(u8::MAX) + 1],
            classes: FxHashMap::default(),
            lettered: Sorts::from(Sort::LOWER) | Sort::CAPITAL.into(),
        };
        let mut lower = Sorts::from(Sort::LOWER) | Sort::SUFFIXED.into();
        let mut capital = Sorts::from(Sort::CAPITAL);
        let keywords: Vec<_> = table.keywords.iter().flat_map(|it| it.split_whitespace()).collect();
        let mut next = Sort::FIRST_BRACKET;
        for text in Sort::BRACKETS.into_iter().chain(mentioned(table)) {
            if vocabulary.find(text).is_some() {
                continue;
            }
            if usize::from(next) == Sort::COUNT {
                return Err(format!("`{text}` is one word or sign too many for a skim table"));
            }
            let sort = Sort(next);
            next += 1;
            vocabulary.add(text, sort);
            match text.as_bytes()[0] {
                _ if keywords.contains(&text) => {}
                b'a'..=b'z' => lower = lower | sort.into(),
                b'A'..=b'Z' => capital = capital | sort.into(),
                _ => {}
            }
        }
        let built_in = [
            ("lower", lower),
            ("capital", capital),
            ("name", lower | capital),
            ("suffixed", Sort::SUFFIXED.into()),
            ("number", Sort::NUMBER.into()),
            ("literal", Sort::LITERAL.into()),
            ("newline", Sort::NEWLINE.into()),
        ];
        vocabulary.classes.extend(built_in.map(|(name, sorts)| (name.to_owned(), sorts)));
        vocabulary.add_classes(&table.classes)?;
        Ok(vocabulary)
    }

    pub fn word(&self, word: &[u8]) -> Sort {
        let is_capital = word[0].is_ascii_uppercase() || !word[0].is_ascii();
        self.words.get(word).copied().unwrap_or(if is_capital {
            Sort::CAPITAL
        } else {
            Sort::LOWER
        })
    }

    /// The sign that `text` starts with, and its length.
    pub fn sign(&self, text: &[u8]) -> (Sort, usize) {
        let mut known = self.signs[usize::from(text[0])].iter();
        let found = known.find(|(sign, _)| sign.len() == 1 || text.starts_with(sign));
        found.map_or((Sort::OTHER, 1), |(sign, sort)| (*sort, sign.len()))
    }

    /// All that the items of `list` stand for.
    pub fn any_of(&self, list: &str) -> Result<Sorts, String> {
        list.split_whitespace().try_fold(Sorts::default(), |all, it| Ok(all | self.item(it)?))
    }

    pub fn item(&self, item: &str) -> Result<Sorts, String> {
        if let Some(opposite) = after_mark(item, '^') {
            return Ok(Sorts(!self.item(opposite)?.0));
        }
        let Some(class) = after_mark(item, '$') else {
            return Ok(self.find(item).map(Sorts::from).unwrap_or_default());
        };
        let known = self.classes.keys().map(String::as_str);
        self.classes.get(class).copied().ok_or_else(|| unknown_word("class", class, known))
    }

    fn find(&self, text: &str) -> Option<Sort> {
        let signs = &self.signs[usize::from(text.as_bytes()[0])];
        let sign = signs.iter().find(|(sign, _)| **sign == *text.as_bytes()).map(|it| it.1);
        sign.or_else(|| self.words.get(text.as_bytes()).copied())
    }

    fn add(&mut self, text: &str, sort: Sort) {
        let first = text.as_bytes()[0];
        if first.is_ascii_alphabetic() {
            self.words.insert(text.as_bytes().into(), sort);
            self.lettered = self.lettered | sort.into();
        } else {
            let signs = &mut self.signs[usize::from(first)];
            let place = signs.partition_point(|(longer, _)| longer.len() > text.len());
            signs.insert(place, (text.as_bytes().into(), sort));
        }
    }

    /// A class is made of words, signs and the built-in classes.
    fn add_classes(&mut self, classes: &BTreeMap<String, List<String>>) -> Result<(), String> {
        let class = |(name, lists): (&String, &List<String>)| {
            Ok((name.clone(), self.any_of(&lists.join(" "))?))
        };
        let own = classes.iter().map(class).collect::<Result<Vec<_>, String>>()?;
        self.classes.extend(own);
        Ok(())
    }
}

/// What follows `mark` in an item. Alone, a mark is just that sign.
pub fn after_mark(item: &str, mark: char) -> Option<&str> {
    item.strip_prefix(mark).filter(|rest| !rest.is_empty())
}

fn mentioned(table: &Table) -> impl Iterator<Item = &str> {
    let Table { signs, keywords, spoilers, kept, declaring, statements, line_ends, .. } = table;
    let lists = [signs, keywords, spoilers, kept, declaring, &statements.go_on].into_iter();
    let of_steps = table.step.iter().flat_map(|it| [&it.on, &it.until]);
    let texts = (lists.chain(table.classes.values()).chain(of_steps).flat_map(|list| list.iter()))
        .chain(table.step.iter().map(|it| &it.unless))
        .chain([&statements.end, &statements.stay])
        .chain(line_ends.iter().flat_map(|it| [&it.after, &it.unless_before]));
    let unmarked =
        |item| ['@', '^'].into_iter().fold(item, |it, mark| after_mark(it, mark).unwrap_or(it));
    let items = texts.flat_map(|text| text.split_whitespace()).map(unmarked);
    items.filter(|item| after_mark(item, '$').is_none())
}
