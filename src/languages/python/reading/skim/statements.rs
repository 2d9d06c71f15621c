//! Goes through the lines, and joins the idle statements and blocks that follow each other.

use std::ops::Range;

use super::line::{Definition, FEWEST_BYTES, Idle, Line, bare_parameters};
use super::lines::Lines;
use super::plain::{self, Plain};
use crate::source::Span;

/// Deeper blocks stay, since the parser may have to refuse them.
const MOST_BLOCKS: usize = 8;

/// A text for the parser, and what it cannot learn from that.
#[derive(Default)]
pub struct Skimmed {
    pub text: String,
    /// All that may be hidden, in order.
    pub comments: Vec<Span>,
    pub plain: Vec<Plain>,
}

/// The last statement that was hidden whole, if nothing has come after it.
#[derive(Clone, Copy)]
struct Run {
    indent: usize,
    end: usize,
}

/// A compound statement that has been idle so far.
struct Block {
    indent: usize,
    start: usize,
    run_before: Option<Run>,
}

#[derive(Default)]
struct Skim<'t> {
    text: &'t str,
    bytes: Vec<u8>,
    run: Option<Run>,
    /// The outermost first.
    blocks: Vec<Block>,
    /// Where the last line of code ends.
    end: usize,
    follows_directive: bool,
    /// Those that are open, each with its indent.
    definitions: Vec<(usize, Definition)>,
    plain: Vec<Plain>,
}

/// An outline needs the body of no function but a constructor.
pub fn skimmed(text: &str, is_outlined: bool) -> Skimmed {
    let (mut skim, mut lines) =
        (Skim { text, bytes: text.into(), ..Skim::default() }, Lines::new(text));
    for line in lines.by_ref() {
        if line.start == line.end {
            skim.follows_directive |= line.has_directive;
            continue;
        }
        while skim.definitions.pop_if(|(own, _)| *own >= line.indent).is_some() {}
        if is_outlined && skim.is_in(Definition::Function) && !skim.is_in(Definition::Constructor) {
            skim.add_unseen(&line);
        } else {
            skim.add(&line);
        }
        (skim.end, skim.follows_directive) = (line.end, line.has_directive);
    }
    if lines.start == text.len() {
        skim.close_blocks(0);
    }
    let text = String::from_utf8(skim.bytes).expect("whole characters were hidden");
    Skimmed { text, comments: lines.comments, plain: skim.plain }
}

impl Skim<'_> {
    fn add(&mut self, line: &Line) {
        let (text, indent) = (self.text, line.indent);
        let goes_on = matches!(line.keyword(text), "elif" | "else" | "except" | "finally");
        self.close_blocks(indent + usize::from(goes_on));
        let idle = self.idleness(line);
        if idle.is_none() || self.blocks.len() == MOST_BLOCKS {
            self.blocks.clear();
            self.run = None;
        }
        if idle == Some(Idle::Statement) {
            self.hide_statement(indent, line.start..line.end);
        } else {
            let run_before = self.run.take();
            if idle.is_some() && !goes_on {
                self.blocks.push(Block { indent, start: line.start, run_before });
            }
            self.hide_parts(line);
            self.definitions.extend(line.definition(text).map(|it| (indent, it)));
        }
    }

    /// All such lines in a row make one block.
    fn add_unseen(&mut self, line: &Line) {
        if self.blocks.is_empty() {
            self.blocks.push(Block { indent: line.indent, start: line.start, run_before: None });
        }
    }

    /// The lines around a directive stay apart, since it governs some of them.
    fn idleness(&mut self, line: &Line) -> Option<Idle> {
        if line.is_intricate || line.has_directive || self.follows_directive {
            return None;
        }
        let is_local = self.definitions.last().is_some_and(|it| it.1 != Definition::Class);
        line.idleness(self.text, self.is_in(Definition::Constructor)).or_else(|| {
            (is_local && plain::note(line, self.text, &mut self.plain))
                .then(|| if line.is_head() { Idle::Head } else { Idle::Statement })
        })
    }

    fn is_in(&self, definition: Definition) -> bool {
        self.definitions.iter().any(|it| it.1 == definition)
    }

    /// Hides the blocks that have this indent or more, as they have ended.
    fn close_blocks(&mut self, indent: usize) {
        let first = self.blocks.partition_point(|it| it.indent < indent);
        let outermost = self.blocks.drain(first..).next();
        // One without a body is an error that the parser should see.
        if let Some(block) = outermost.filter(|_| !self.text[..self.end].ends_with(':')) {
            self.run = block.run_before;
            self.hide_statement(block.indent, block.start..self.end);
        }
    }

    /// Neighbours in one block share a string, which spares the parser a statement.
    fn hide_statement(&mut self, indent: usize, code: Range<usize>) {
        match self.run.take().filter(|it| it.indent == indent) {
            Some(neighbour) => {
                self.bytes[neighbour.end - 1..code.end].fill(b' ');
                self.bytes[code.end - 1] = b'"';
            }
            None if code.len() < FEWEST_BYTES => return,
            None => self.hide(code.clone()),
        }
        self.run = Some(Run { indent, end: code.end });
    }

    fn hide_parts(&mut self, line: &Line) {
        if line.is_intricate {
            return;
        }
        if let Some(idle) = line.idle_part(self.text) {
            self.hide(idle);
        } else if let Some(signature) = line.signature(self.text) {
            bare_parameters(self.text.as_bytes(), signature, |part| self.bytes[part].fill(b' '));
        }
    }

    fn hide(&mut self, code: Range<usize>) {
        let code = &mut self.bytes[code];
        code.fill(b' ');
        code[..2].copy_from_slice(b"~\"");
        code[code.len() - 1] = b'"';
    }
}

#[cfg(test)]
mod tests {
    use super::skimmed;

    #[test]
    fn hides_what_binds_nothing() {
        for (text, expected) in [
            ("total = sum(é)  # why\n", "total = ~'    '  # why\n"),
            ("if a[0] >= 1: b = 2\n", "if ~'      ': b = 2\n"),
            ("log(a,\n b)\n", "~'       '\n"),
            ("Id = NewType('Id', int)\n", "Id = NewType(~'      ')\n"),
            (
                "def f(a: B[c, d], *e, g=')') -> H: ...\n",
                "def f(a         , *e, g    )     : ...\n",
            ),
            ("@a.b(c, d=[1])\ndef f(): ...\n", "@a.b(~'     ')\ndef f(): ...\n"),
            ("open()\n\nclose()\n", "~'            '\n"),
            (
                "open()\nif a:\n  b.c = 1\nelse:\n  pass\nd = 1\n",
                "~'                                '\nd = 1\n",
            ),
            ("if a:\n  open()\nelse:\n  b = 1\n", "if a:\n  ~'   '\nelse:\n  b = 1\n"),
            ("for a in list(b):\n  pass\n", "for a in ~'    ':\n  pass\n"),
            ("log('for', # why\n b)\n", "~'                 '\n"),
            (
                "def f():\n a = 10\n for b in a:\n  c, d = b\n",
                "def f():\n ~'                           '\n",
            ),
        ] {
            assert_eq!(skimmed(text, false).text, expected.replace('\'', "\""));
        }
    }

    #[test]
    fn an_outline_has_only_the_bodies_of_constructors() {
        let text = "def f():\n  a = 1 # why\n  b = 2\ndef __init__(self):\n  self.a = 1\n";
        let expected = "def f():\n  ~'                '\ndef __init__(self):\n  self.a = 1\n";
        assert_eq!(skimmed(text, true).text, expected.replace('\'', "\""));
    }

    #[test]
    fn keeps_what_may_matter() {
        for text in [
            "run(lambda it: it)\n",
            "print(f'{(size := 1)}')\n",
            "User = apps.get_model('auth', 'User')\n",
            "from a import (b as c)\n",
            "if wide:\n    sizes = \\\n (10, 20)\n",
            "@route('/')\ndef page(a=lambda b: b): ...\n",
            "def f(a: B,  # noqa\n c): ...\n",
            "log(a,\n b)  # noqa\n",
            "close(); import os\n",
            "é = 1\n@route\\)\n",
            "def f():\n  Bad = 1\n  size = 1 +\n  class A:\n    size = 1\n",
            "def __init__(self):\n  self.a = 1\n",
            "a.b = c = 1\na.b, c = d\ntype A[T] = B\n",
            "with a as b:\n  pass\nif a:\n  # noqa\n  pass\n",
            "print(f'{a['#']}')\nclose()\n",
        ] {
            assert_eq!(skimmed(text, false).text, text);
        }
    }
}
