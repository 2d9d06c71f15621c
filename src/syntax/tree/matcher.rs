//! Matches patterns against a tree.
//!
//! A pattern matches a node at most once, and each child pattern gathers every child that fits.
//! So the work is linear, where listing each combination of children would not be.

use super::flat::Node;
use super::query::{Chain, Condition, Form, Query, Role, Shape, Step, Test};

#[derive(Clone, Copy)]
pub struct Capture<'q, 't> {
    pub role: &'q Role,
    pub node: Node<'t>,
}

pub struct Matcher<'q, 't> {
    query: &'q Query,
    text: &'q str,
    captures: Vec<Capture<'q, 't>>,
}

/// The sibling after a match, or `None` at the end of the children.
type Next<'t> = Option<Node<'t>>;

impl<'q, 't> Matcher<'q, 't> {
    pub const fn new(query: &'q Query, text: &'q str) -> Self {
        Self { query, text, captures: Vec::new() }
    }

    /// The captures of `pattern` at `node`, in the order of the tree.
    pub fn captures(&mut self, pattern: &'q Shape, node: Node<'t>) -> Option<&[Capture<'q, 't>]> {
        self.captures.clear();
        self.shape(pattern, node).then(|| {
            self.captures.sort_by_key(|capture| capture.node.index());
            &self.captures[..]
        })
    }

    /// Like every method below, leaves no captures behind when it fails.
    #[inline]
    fn shape(&mut self, shape: &'q Shape, node: Node<'t>) -> bool {
        shape.sieve.passes(node) && self.sifted(shape, node)
    }

    fn sifted(&mut self, shape: &'q Shape, node: Node<'t>) -> bool {
        if let Form::Node { kind, .. } = shape.form
            && !kind.map_or(node.is_significant(), |kind| kind == node.kind_id())
        {
            return false;
        }
        if let Form::Defined(index) = shape.form {
            return self.defined(shape, &self.query.definitions[index], node);
        }
        let mark = self.captures.len();
        let fits = match &shape.form {
            Form::Node { chains, absent, .. } => {
                self.passes(&shape.tests, node)
                    && !absent
                        .iter()
                        .any(|step| node.children().any(|child| self.step(step, child)))
                    && self.children(chains, node)
            }
            Form::OneOf(options) => {
                options.iter().any(|option| self.shape(option, node))
                    && self.passes(&shape.tests, node)
            }
            Form::Anything | Form::Defined(_) => self.passes(&shape.tests, node),
        };
        if fits {
            self.capture(shape, node);
        } else {
            self.captures.truncate(mark);
        }
        fits
    }

    /// The captures and tests of a use go to the nodes that the definition marks with `@it`, or
    /// to the whole node where it marks none.
    fn defined(&mut self, usage: &'q Shape, definition: &'q Shape, node: Node<'t>) -> bool {
        let mark = self.captures.len();
        if !self.shape(definition, node) {
            return false;
        }
        if usage.captures.is_empty() && usage.tests.is_empty() {
            return true;
        }
        let marked = self.captures.extract_if(mark.., |capture| *capture.role == Role::It);
        let mut targets: smallvec::SmallVec<[_; 2]> = marked.map(|capture| capture.node).collect();
        if targets.is_empty() && !marks_targets(definition, self.query, 0) {
            targets.push(node);
        }
        let had_targets = !targets.is_empty();
        targets.retain(|target| self.passes(&usage.tests, *target));
        if had_targets && targets.is_empty() {
            self.captures.truncate(mark);
            return false;
        }
        targets.into_iter().for_each(|target| self.capture(usage, target));
        true
    }

    fn capture(&mut self, shape: &'q Shape, node: Node<'t>) {
        self.captures.extend(shape.captures.iter().map(|(_, role)| Capture { role, node }));
    }

    fn children(&mut self, chains: &'q [Chain], parent: Node<'t>) -> bool {
        let mut next = parent.first_child();
        let mut gathering: Option<&'q Chain> = None;
        for chain in chains {
            if chain.is_unordered() && !chain.is_first {
                if !self.gather(chain, parent.first_child(), None) && !chain.steps[0].is_optional {
                    return false;
                }
                continue;
            }
            let found = if chain.is_first {
                self.chain(chain, next, true).map(|after| (next, after))
            } else {
                let mut starts = next.into_iter().flat_map(Node::onward);
                starts.find_map(|start| Some((Some(start), self.chain(chain, Some(start), false)?)))
            };
            let Some((start, after)) = found else { return false };
            if let Some(earlier) = gathering {
                self.gather(earlier, next, start);
            }
            (next, gathering) = (after, Some(chain).filter(|chain| !chain.is_first));
        }
        if let Some(last) = gathering {
            self.gather(last, next, None);
        }
        true
    }

    /// Matches `chain` wherever it starts from `next` up to `limit`, and says whether it ever did.
    fn gather(&mut self, chain: &'q Chain, mut next: Next<'t>, limit: Next<'t>) -> bool {
        let mut matched = false;
        while let Some(start) =
            next.filter(|node| limit.is_none_or(|limit| node.index() < limit.index()))
        {
            if matches!(&chain.steps[..], [only] if !may_fit(only, start)) {
                next = start.next_sibling();
                continue;
            }
            let after = self.chain(chain, next, false);
            let moved =
                after.filter(|after| after.is_none_or(|after| after.index() > start.index()));
            matched |= moved.is_some();
            next = moved.unwrap_or_else(|| start.next_sibling());
        }
        matched
    }

    /// Matches the steps on consecutive siblings. Tokens and comments may stand between them, and
    /// with `may_skip` before the first.
    fn chain(
        &mut self,
        chain: &'q Chain,
        mut next: Next<'t>,
        mut may_skip: bool,
    ) -> Option<Next<'t>> {
        let mark = self.captures.len();
        for step in &chain.steps {
            let mut matched = false;
            while (step.repeats || !matched)
                && let Some(node) = self.adjacent(step, next, may_skip || matched)
            {
                (next, matched) = (node.next_sibling(), true);
            }
            if !matched && !step.is_optional {
                self.captures.truncate(mark);
                return None;
            }
            may_skip |= matched;
        }
        if chain.is_last && next.into_iter().flat_map(Node::onward).any(Node::is_significant) {
            self.captures.truncate(mark);
            return None;
        }
        Some(next)
    }

    fn adjacent(&mut self, step: &'q Step, next: Next<'t>, may_skip: bool) -> Option<Node<'t>> {
        for node in next?.onward() {
            if self.step(step, node) {
                return Some(node);
            }
            if !may_skip || node.is_significant() {
                break;
            }
        }
        None
    }

    fn step(&mut self, step: &'q Step, node: Node<'t>) -> bool {
        may_fit(step, node) && self.sifted(&step.shape, node)
    }

    fn passes(&self, tests: &[Test], node: Node<'t>) -> bool {
        tests.iter().all(|test| {
            let holds = match &test.condition {
                Condition::AnyOf(texts) => texts.iter().any(|text| text == node.text(self.text)),
                Condition::AnyCaseOf(texts) => {
                    texts.iter().any(|text| text.eq_ignore_ascii_case(node.text(self.text)))
                }
                Condition::Matches(pattern) => pattern.is_match(node.text(self.text)),
                Condition::HasParent(kinds) => {
                    node.parent().is_some_and(|it| kinds.contains(&it.kind_id()))
                }
                Condition::HasAncestor(kinds) => {
                    node.ancestors().any(|it| kinds.contains(&it.kind_id()))
                }
            };
            holds != test.is_negated
        })
    }
}

fn may_fit(step: &Step, node: Node<'_>) -> bool {
    (step.field.is_none() || step.field == node.field_id()) && step.shape.sieve.passes(node)
}

/// Whether `@it` occurs in `shape`, or in a definition that it uses without captures.
fn marks_targets(shape: &Shape, query: &Query, depth: usize) -> bool {
    const DEEPEST: usize = 3;
    shape.captures.iter().any(|(_, role)| *role == Role::It)
        || match &shape.form {
            Form::Anything => false,
            Form::Node { chains, .. } => chains
                .iter()
                .flat_map(|chain| &chain.steps)
                .any(|step| marks_targets(&step.shape, query, depth)),
            Form::OneOf(options) => {
                options.iter().any(|option| marks_targets(option, query, depth))
            }
            Form::Defined(index) => {
                depth < DEEPEST
                    && shape.captures.is_empty()
                    && marks_targets(&query.definitions[*index], query, depth + 1)
            }
        }
}
