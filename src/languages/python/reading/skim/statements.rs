//! Goes through the lines, and joins the idle statements and blocks that follow each other.

use std::cmp::Reverse;
use std::iter;
use std::ops::Range;

use memchr::memmem;

use super::line::{FEWEST_BYTES, Idle, Line, bare_parameters, is_in_word};

/// Deeper blocks stay, since the parser may have to refuse them.
const MOST_BLOCKS: usize = 8;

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
    follows_comment: bool,
    /// The indent of the constructor that is being read.
    constructor: Option<usize>,
}

/// An outline needs the body of no function but a constructor.
pub fn skimmed(text: &str, is_outlined: bool) -> String {
    let mut skim = Skim { text, bytes: text.into(), ..Skim::default() };
    let (mut binders, mut start) = (binders(text.as_bytes()), 0);
    while let Some(mut line) = Line::read(text.as_bytes(), start) {
        while let Some(at) = binders.pop_if(|at| *at < line.next) {
            let starts_loop = at == line.code.start + line.indent && line.keyword(text) == "for";
            line.is_intricate |= line.code.contains(&at) && !starts_loop;
        }
        skim.add(&line);
        let is_unseen = is_outlined && skim.constructor.is_none() && line.function(text).is_some();
        start = is_unseen.then(|| skim.hide_body(&line)).flatten().unwrap_or(line.next);
    }
    if start == text.len() {
        skim.close_blocks(0);
    }
    String::from_utf8(skim.bytes).unwrap_or_else(|_| text.to_owned())
}

impl Skim<'_> {
    fn add(&mut self, line: &Line) {
        let (text, indent, has_comment) = (self.text, line.indent, line.has_comment(self.text));
        if line.code.is_empty() {
            self.follows_comment |= has_comment;
            return;
        }
        let goes_on = matches!(line.keyword(text), "elif" | "else" | "except" | "finally");
        self.close_blocks(indent + usize::from(goes_on));
        self.constructor.take_if(|own| *own >= indent);
        if matches!(line.function(text), Some("__init__" | "__new__")) {
            self.constructor.get_or_insert(indent);
        }
        let idle = line.idleness(text, self.constructor.is_some());
        if idle.is_none() || has_comment || self.follows_comment || self.blocks.len() == MOST_BLOCKS
        {
            self.blocks.clear();
            self.run = None;
        }
        let start = line.code.start + indent;
        if idle == Some(Idle::Statement) {
            self.hide_statement(indent, start..line.code.end);
        } else {
            let run_before = self.run.take();
            if idle.is_some() && !goes_on {
                self.blocks.push(Block { indent, start, run_before });
            }
            self.hide_parts(line);
        }
        (self.end, self.follows_comment) = (line.code.end, has_comment);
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
        if let Some(idle) = line.idle_part(self.text) {
            self.hide(idle);
        } else if let Some(signature) = line.signature(self.text) {
            bare_parameters(self.text.as_bytes(), signature, |part| self.bytes[part].fill(b' '));
        }
    }

    /// Gives the start of the line after it.
    fn hide_body(&mut self, head: &Line) -> Option<usize> {
        let text = self.text.as_bytes();
        let next = |line: &Line| Line::read(text, line.next);
        let lines = iter::successors(next(head), next).filter(|it| !it.code.is_empty());
        let mut body = lines.take_while(|it| it.indent > head.indent);
        let first = body.next()?;
        let start = first.code.start + first.indent;
        let last = body.last().unwrap_or(first);
        (last.code.end - start >= FEWEST_BYTES).then(|| self.hide(start..last.code.end))?;
        Some(last.next)
    }

    fn hide(&mut self, code: Range<usize>) {
        let code = &mut self.bytes[code];
        code.fill(b' ');
        code[..2].copy_from_slice(b"~\"");
        code[code.len() - 1] = b'"';
    }
}

/// Where `for`, `lambda` and `:=` stand, last first. Those in strings count too, since a formatted
/// one holds code.
fn binders(bytes: &[u8]) -> Vec<usize> {
    let words = ["for", "lambda"].into_iter().flat_map(|word| {
        let is_whole = move |at: &usize| !bytes.get(at + word.len()).is_some_and(is_in_word);
        memmem::find_iter(bytes, word).filter(is_whole)
    });
    let mut places: Vec<_> = words.chain(memmem::find_iter(bytes, ":=")).collect();
    places.sort_by_key(|&at| Reverse(at));
    places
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
        ] {
            assert_eq!(skimmed(text, false), expected.replace('\'', "\""));
        }
    }

    #[test]
    fn an_outline_has_only_the_bodies_of_constructors() {
        let text = "def f():\n  a = 1 # why\n  b = 2\ndef __init__(self):\n  self.a = 1\n";
        let expected = "def f():\n  ~'                '\ndef __init__(self):\n  self.a = 1\n";
        assert_eq!(skimmed(text, true), expected.replace('\'', "\""));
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
            "def __init__(self):\n  self.a = 1\n",
            "a.b = c = 1\na.b, c = d\ntype A[T] = B\n",
            "with a as b:\n  pass\nif a:\n  # why\n  pass\n",
            "print(f'{a['#']}')\nclose()\n",
        ] {
            assert_eq!(skimmed(text, false), text);
        }
    }
}
