//! Code that is cut out of a file of another format.

use std::sync::Arc;

use super::normalize::{Original, normalize};

pub trait Cutter: Send + Sync {
    fn cut(&self, host: &str) -> Result<Cut, Uncut>;
}

#[derive(Debug, thiserror::Error)]
pub enum Uncut {
    #[error("{0}")]
    Broken(String),
    #[error("its code is in another language")]
    Foreign,
}

/// The parts of a file that are code, one after the other.
#[derive(Default)]
pub struct Cut {
    pub text: String,
    anchors: Vec<(u32, u32)>,
    pub(super) parts: Vec<Part>,
    /// What stood among the code and was hidden from the parser. It may use any name that it holds.
    pub hidden: String,
}

pub(super) struct Part {
    pub start: u32,
    /// In a notebook, counted from 1.
    pub cell: Option<u32>,
}

/// What a source keeps of its [`Cut`].
pub(super) struct Embedding {
    pub cutter: Arc<dyn Cutter>,
    pub parts: Vec<Part>,
    pub hidden: String,
}

impl Cut {
    pub fn start_part(&mut self, cell: Option<u32>) {
        self.parts.push(Part { start: self.text.len() as u32, cell });
    }

    /// Adds `code`, which is written at the offset `at` of the file.
    pub fn push(&mut self, code: &str, at: u32) {
        let (start, (text, original)) = (self.text.len() as u32, normalize(code.to_owned()));
        let within = original.into_iter().flat_map(|it| it.anchors);
        self.anchors.extend([(0, 0)].into_iter().chain(within).map(|(a, b)| (start + a, at + b)));
        self.text += &text;
    }

    pub(super) fn finish(
        self,
        host: String,
        cutter: Arc<dyn Cutter>,
    ) -> (String, Original, Embedding) {
        let Self { text, anchors, parts, hidden } = self;
        (text, Original { text: host, anchors }, Embedding { cutter, parts, hidden })
    }
}
