//! Bounds the depth of a syntax tree by its tokens, without building or walking it.

use ruff_python_ast::token::TokenKind;

use crate::limits::{NESTING, Refusal};

/// What a bracket or a block costs, where an operator costs one. Most operators of a long formula
/// stand side by side in its tree, so counting each as a level would refuse real code.
const LEVEL: usize = 4;
const MOST: usize = LEVEL * NESTING;

/// A logical line, or what an opening token holds.
#[derive(Default)]
struct Group {
    closer: Option<TokenKind>,
    /// Operators that reach over commas.
    yields: usize,
    /// Operators since the last comma.
    operators: usize,
    /// The tallest group since the last comma.
    inner: usize,
    /// The tallest item before the last comma.
    earlier: usize,
}

impl Group {
    fn height(&self) -> usize {
        self.yields + self.earlier.max(self.operators + self.inner)
    }
}

#[derive(Default)]
struct Nest {
    current: Group,
    around: Vec<Group>,
    blocks: usize,
}

pub fn check(tokens: impl Iterator<Item = TokenKind>) -> Result<(), Refusal> {
    let mut nest = Nest::default();
    for kind in tokens {
        match kind {
            TokenKind::Name
            | TokenKind::Int
            | TokenKind::Float
            | TokenKind::String
            | TokenKind::Comment
            | TokenKind::NonLogicalNewline
            | TokenKind::And
            | TokenKind::Or => {}
            TokenKind::Lpar => nest.open(TokenKind::Rpar)?,
            TokenKind::Lsqb => nest.open(TokenKind::Rsqb)?,
            TokenKind::Lbrace => nest.open(TokenKind::Rbrace)?,
            TokenKind::Lambda => {
                nest.current.operators += LEVEL;
                nest.open(TokenKind::Colon)?;
            }
            TokenKind::Comma | TokenKind::Semi => nest.end_item(),
            TokenKind::Yield => nest.current.yields += LEVEL,
            TokenKind::Indent => nest.blocks += 1,
            TokenKind::Dedent => nest.blocks = nest.blocks.saturating_sub(1),
            TokenKind::Newline => nest.end_line()?,
            _ if nest.current.closer == Some(kind) => nest.close(),
            _ => nest.current.operators += 1,
        }
    }
    nest.end_line()
}

impl Nest {
    fn open(&mut self, closer: TokenKind) -> Result<(), Refusal> {
        let inner = Group { closer: Some(closer), ..Group::default() };
        self.around.push(std::mem::replace(&mut self.current, inner));
        if self.around.len() > NESTING { Err(Refusal::TooDeep) } else { Ok(()) }
    }

    fn close(&mut self) {
        let height = self.current.height();
        self.current = self.around.pop().unwrap_or_default();
        self.current.inner = self.current.inner.max(height + LEVEL - 1);
        // In a chain of calls, each is one more operator.
        self.current.operators += 1;
    }

    fn end_item(&mut self) {
        let group = &mut self.current;
        group.earlier = group.earlier.max(group.operators + group.inner);
        (group.operators, group.inner) = (0, 0);
    }

    fn end_line(&mut self) -> Result<(), Refusal> {
        while !self.around.is_empty() {
            self.close();
        }
        let height = std::mem::take(&mut self.current).height() + LEVEL * self.blocks;
        if height > MOST { Err(Refusal::TooDeep) } else { Ok(()) }
    }
}
