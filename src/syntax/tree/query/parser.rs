//! Reads query files into a [`Query`].

use std::collections::BTreeMap;
use std::num::NonZeroU16;

use tree_sitter::Language;

use super::cursor::Cursor;
use super::index::{self, LeftRecursion};
use super::shapes::{Chain, Condition, DEEPEST, Form, Query, Role, Shape, Step, Test};
use super::sieve;
use super::vocabulary::Vocabulary;
use crate::facts::Kind;
use crate::names::unknown_word;
use crate::notation::{Document, Mistake, Pattern};

const PREDICATES: [&str; 6] =
    ["eq?", "any-of?", "any-case-of?", "match?", "has-parent?", "has-ancestor?"];

type Parsed<T> = Result<T, Mistake>;

pub fn parse(language: &Language, documents: &[Document]) -> Parsed<Query> {
    let vocabulary = Vocabulary::new(language);
    let mut definitions = Definitions::default();
    let mut query = Query::default();
    for document in documents {
        let mut parser = Parser {
            cursor: Cursor::new(document),
            depth: 0,
            vocabulary: &vocabulary,
            definitions: &mut definitions,
            tests: Vec::new(),
        };
        while parser.cursor.peek().is_some() {
            parser.top_level(&mut query)?;
        }
    }
    if let Some(undefined) = definitions.undefined.into_values().next() {
        return Err(undefined);
    }
    query.patterns_by_kind =
        index::patterns_by_kind(&query, language.node_kind_count()).map_err(|LeftRecursion| {
            documents[documents.len() - 1].mistake(0..0, "a definition starts with itself")
        })?;
    sieve::fit_all(&mut query);
    Ok(query)
}

/// The `$name`s that have been met. One may be used before it is defined.
#[derive(Default)]
struct Definitions {
    names: Vec<String>,
    /// The mistake to report for each that has been used but not yet defined.
    undefined: BTreeMap<usize, Mistake>,
}

struct Parser<'p> {
    cursor: Cursor<'p>,
    depth: usize,
    vocabulary: &'p Vocabulary<'p>,
    definitions: &'p mut Definitions,
    /// Predicates on captures, which wait for the end of the pattern, each with its place.
    tests: Vec<(&'p str, Test, usize)>,
}

impl Parser<'_> {
    fn top_level(&mut self, query: &mut Query) -> Parsed<()> {
        let start = self.cursor.at;
        let defined = if self.cursor.eat('$') {
            Some(self.definition()).filter(|_| self.cursor.eat('='))
        } else {
            None
        };
        if defined.is_none() {
            self.cursor.at = start;
        }
        let mut shape = self.step()?.shape;
        for (capture, test, at) in std::mem::take(&mut self.tests) {
            let mut is_used = false;
            shape.walk(&mut |inner| {
                if inner.captures.iter().any(|(name, _)| name == capture) {
                    inner.tests.push(test.clone());
                    is_used = true;
                }
            });
            if !is_used {
                self.cursor.at = at;
                return Err(self.mistake(format!("this pattern has no capture `@{capture}`")));
            }
        }
        query.definitions.resize_with(self.definitions.names.len(), Shape::default);
        match defined {
            Some(index) => {
                self.definitions.undefined.remove(&index);
                query.definitions[index] = shape;
            }
            None => query.patterns.push(shape),
        }
        Ok(())
    }

    fn definition(&mut self) -> usize {
        let name = self.cursor.word();
        self.definitions.names.iter().position(|known| known == name).unwrap_or_else(|| {
            let index = self.definitions.names.len();
            let mistake = self.mistake(format!("`${name}` is never defined"));
            self.definitions.names.push(name.to_owned());
            self.definitions.undefined.insert(index, mistake);
            index
        })
    }

    fn step(&mut self) -> Parsed<Step> {
        let start = self.cursor.at;
        let word = self.cursor.word();
        let field = if !word.is_empty() && self.cursor.eat(':') {
            Some(self.field(word)?)
        } else {
            self.cursor.at = start;
            None
        };
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(self.mistake("the pattern is nested too deeply"));
        }
        let mut shape = self.shape()?;
        self.depth -= 1;
        let quantifier = ['?', '*', '+'].into_iter().find(|&sign| self.cursor.eat(sign));
        while self.cursor.eat('@') {
            let name = self.cursor.word();
            let known =
                Role::NAMED.map(|(name, _)| name).into_iter().chain(Kind::ALL.map(Kind::id));
            let role = Role::named(name)
                .ok_or_else(|| self.mistake(unknown_word("capture", name, known)))?;
            shape.captures.push((name.to_owned(), role));
        }
        let (is_optional, repeats) =
            (matches!(quantifier, Some('?' | '*')), matches!(quantifier, Some('*' | '+')));
        Ok(Step { field, shape, is_optional, repeats })
    }

    fn shape(&mut self) -> Parsed<Shape> {
        let form = if self.cursor.eat('(') {
            return self.parenthesized();
        } else if self.cursor.eat('[') {
            let mut options = Vec::new();
            while !self.cursor.eat(']') {
                options.push(self.step()?.shape);
            }
            Form::OneOf(options)
        } else if self.cursor.eat('$') {
            Form::Defined(self.definition())
        } else if self.cursor.peek() == Some('"') {
            let token = self.cursor.string()?;
            Form::Node {
                kind: Some(self.kind(&token, false)?),
                chains: Vec::new(),
                absent: Vec::new(),
            }
        } else if self.cursor.eat('_') {
            Form::Anything
        } else {
            return Err(self.mistake("expected a pattern"));
        };
        Ok(Shape { form, ..Shape::default() })
    }

    /// A node with its children, or a pattern grouped with its predicates.
    fn parenthesized(&mut self) -> Parsed<Shape> {
        let mut tests = Vec::new();
        let name = self.cursor.word();
        if name.is_empty() {
            let mut shape = self.step()?.shape;
            while self.predicate(&mut shape.tests)? {}
            return if self.cursor.eat(')') {
                Ok(shape)
            } else {
                Err(self.mistake("expected a predicate or `)`"))
            };
        }
        let kind = if name == "_" { None } else { Some(self.kind(name, true)?) };
        let (mut chains, mut absent) = (Vec::<Chain>::new(), Vec::new());
        let mut is_anchored = false;
        while !self.cursor.eat(')') {
            if self.cursor.eat('.') {
                is_anchored = true;
            } else if self.cursor.eat('!') {
                absent.push(self.absent_child()?);
            } else if !self.predicate(&mut tests)? {
                let step = self.step()?;
                match chains.last_mut() {
                    Some(chain) if is_anchored => chain.steps.push(step),
                    _ => chains.push(Chain {
                        steps: vec![step],
                        is_first: is_anchored,
                        is_last: false,
                    }),
                }
                is_anchored = false;
            }
        }
        if let Some(chain) = chains.last_mut() {
            chain.is_last = is_anchored;
        }
        Ok(Shape { form: Form::Node { kind, chains, absent }, tests, ..Shape::default() })
    }

    /// What follows a `!`: a field's name, or a pattern.
    fn absent_child(&mut self) -> Parsed<Step> {
        let start = self.cursor.at;
        let word = self.cursor.word();
        if word.is_empty() || self.cursor.peek() == Some(':') {
            self.cursor.at = start;
            return self.step();
        }
        Ok(Step {
            field: Some(self.field(word)?),
            shape: Shape::default(),
            is_optional: false,
            repeats: false,
        })
    }

    /// Reads a predicate, if one comes next. One that names no capture goes to `own`.
    fn predicate(&mut self, own: &mut Vec<Test>) -> Parsed<bool> {
        let start = self.cursor.at;
        if !(self.cursor.eat('(') && self.cursor.eat('#')) {
            self.cursor.at = start;
            return Ok(false);
        }
        let name = format!("{}{}", self.cursor.word(), if self.cursor.eat('?') { "?" } else { "" });
        let capture = self.cursor.eat('@').then(|| self.cursor.word());
        let mut arguments = Vec::new();
        while !self.cursor.eat(')') {
            let word = self.cursor.word();
            arguments.push(if word.is_empty() { self.cursor.string()? } else { word.to_owned() });
        }
        let kinds = || arguments.iter().map(|kind| self.kind(kind, true)).collect::<Parsed<_>>();
        let positive = name.trim_start_matches("not-");
        let condition = match positive {
            "eq?" | "any-of?" => Condition::AnyOf(arguments),
            "any-case-of?" => Condition::AnyCaseOf(arguments),
            "match?" => Condition::Matches(
                Pattern::try_from(arguments.join("|")).map_err(|it| self.mistake(it))?,
            ),
            "has-parent?" => Condition::HasParent(kinds()?),
            "has-ancestor?" => Condition::HasAncestor(kinds()?),
            _ => return Err(self.mistake(unknown_word("predicate", positive, PREDICATES))),
        };
        let test = Test { condition, is_negated: positive != name };
        match capture {
            Some(capture) => self.tests.push((capture, test, self.cursor.at)),
            None => own.push(test),
        }
        Ok(true)
    }

    fn kind(&self, name: &str, is_named: bool) -> Parsed<u16> {
        self.vocabulary.kind(name, is_named).map_err(|message| self.mistake(message))
    }

    fn field(&self, name: &str) -> Parsed<NonZeroU16> {
        self.vocabulary.field(name).map_err(|message| self.mistake(message))
    }

    fn mistake(&self, message: impl Into<String>) -> Mistake {
        self.cursor.mistake(message)
    }
}
