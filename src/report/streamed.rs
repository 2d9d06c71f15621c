//! A list that is written item by item, and never held in memory.

use std::cell::Cell;

use serde::{Serialize, Serializer};

/// It can be written once.
pub struct Streamed<'i, Item>(Cell<Option<Box<dyn Iterator<Item = Item> + 'i>>>);

impl<'i, Item> Streamed<'i, Item> {
    pub fn new(items: impl Iterator<Item = Item> + 'i) -> Self {
        Self(Cell::new(Some(Box::new(items))))
    }
}

impl<Item: Serialize> Serialize for Streamed<'_, Item> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.take().into_iter().flatten())
    }
}
