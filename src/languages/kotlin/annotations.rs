//! Annotations, which are hidden from the grammar: it often takes one with the declaration below
//! it for an expression.

use rustc_hash::FxHashMap;

use super::tokens::{Tokens, is_word};
use crate::facts::{Directive, Facts, Kind};
use crate::source::Span;
use crate::syntax::Tree;

/// Those that speak to the compiler or to a linter. Every `@file:` annotation does so too.
const DIRECTIVES: [&str; 5] = ["Deprecated", "Generated", "OptIn", "Suppress", "SuppressWarnings"];

/// `@name`, `@target:name(arguments)` or `@[several]`. A list of context parameters is one too.
pub struct Annotation<'t> {
    pub extent: Span,
    is_for_file: bool,
    /// Names without their package, and arguments.
    entries: Vec<(&'t str, &'t str)>,
}

impl<'t> Annotation<'t> {
    /// Reads the one that `token` starts, if it starts one, and takes the rest from `tokens`.
    pub fn read(token: &'t str, tokens: &mut Tokens<'t>, text: &'t str) -> Option<Self> {
        if token != "@" && token != "context" {
            return None;
        }
        let start = Span::of(token, text).start;
        let before = &text[..start as usize];
        let (mut is_for_file, mut entries) = (false, Vec::new());
        if token == "context" {
            let is_modifier = before.trim_end_matches([' ', '\t']).ends_with('\n') || start == 0;
            let list = tokens.0.strip_prefix('(').filter(|_| is_modifier)?;
            // A call of a function of this name has no typed argument.
            Tokens(list).nth(1).filter(|&second| second == ":")?;
            entries.push((token, tokens.brackets('(', ')')?));
        } else if before.ends_with(|it: char| it.is_alphanumeric() || it == '_') {
            // A label, as in `return@outer`.
            return None;
        } else {
            let mut ahead = tokens.clone();
            let target = ahead.next()?;
            if ahead.eat(':') {
                (is_for_file, *tokens) = (target == "file", ahead);
            }
            match tokens.brackets('[', ']').map(Tokens) {
                Some(mut list) => entries.extend(std::iter::from_fn(|| entry(&mut list))),
                None => entries.push(entry(tokens)?),
            }
        }
        Some(Self {
            extent: Span::new(start, Span::of(tokens.0, text).start),
            is_for_file,
            entries,
        })
    }
}

fn entry<'t>(tokens: &mut Tokens<'t>) -> Option<(&'t str, &'t str)> {
    let mut name = tokens.next().filter(|it| is_word(it))?;
    while tokens.eat('.') {
        name = tokens.next()?;
    }
    tokens.brackets('<', '>');
    Some((name, tokens.brackets('(', ')').unwrap_or(&name[name.len()..])))
}

/// Annotations in a row, and the code below them.
struct Run<'t> {
    annotations: Vec<Annotation<'t>>,
    follows_code: bool,
    target: u32,
}

fn runs(text: &str) -> Vec<Run<'_>> {
    let (mut runs, mut annotations, mut follows_code) = (Vec::new(), Vec::new(), false);
    let mut tokens = Tokens(text);
    loop {
        let token = tokens.next();
        if let Some(annotation) = token.and_then(|it| Annotation::read(it, &mut tokens, text)) {
            annotations.push(annotation);
            continue;
        }
        if !annotations.is_empty() {
            let target = token.map_or(text.len() as u32, |it| Span::of(it, text).start);
            runs.push(Run { annotations: std::mem::take(&mut annotations), follows_code, target });
        }
        if token.is_none() {
            return runs;
        }
        follows_code = true;
    }
}

/// Gives each annotation to the declarations that it is on, and lists the directives.
pub fn attach<'a>(tree: &Tree, text: &'a str, facts: &mut Facts<'a>) {
    let runs = runs(text);
    let by_target: FxHashMap<_, _> = runs.iter().map(|run| (run.target, run)).collect();
    for declaration in facts.declarations.iter_mut().filter(|it| it.kind != Kind::Scope) {
        let Some(run) = by_target.get(&declaration.extent.start) else { continue };
        for annotation in run.annotations.iter().filter(|it| !it.is_for_file) {
            declaration.extent = declaration.extent.cover(annotation.extent);
            declaration.annotations.extend(annotation.entries.iter().map(|&(name, _)| name));
        }
    }
    let mut nodes = tree.nodes().skip(1).peekable();
    for run in &runs {
        while nodes.next_if(|node| node.span().start < run.target).is_some() {}
        // The modifiers of a parameter are a node beside it.
        let target = nodes.peek().map(|&node| match node.kind() {
            "parameter_modifiers" => node.next_sibling().unwrap_or(node).span(),
            _ => node.span(),
        });
        for Annotation { extent, is_for_file, entries } in &run.annotations {
            let whole = Span::from(0..text.len());
            let governs =
                if *is_for_file { whole } else { extent.cover(target.unwrap_or(*extent)) };
            for (name, arguments) in
                entries.iter().filter(|it| *is_for_file || DIRECTIVES.contains(&it.0))
            {
                let mut directive = Directive::new(Span::of(name, text), *extent, text);
                (directive.arguments, directive.governs) = (Span::of(arguments, text), governs);
                directive.traits.add_if(*is_for_file, "file");
                directive.traits.add_if(run.follows_code, "follows-code");
                facts.directives.push(directive);
            }
        }
    }
}
