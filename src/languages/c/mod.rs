//! The preprocessor of C and C++.
//!
//! The grammars cannot expand macros, and misread the code around them. So they get the file
//! without its directives and without the macros that it seems to use.

mod branches;
mod code;
mod decorations;
mod guard;
mod includes;
mod lines;
mod macros;
mod members;
mod phrase;
mod preprocessor;
mod renaming;
mod statements;
mod tokens;
mod words;

use rustc_hash::FxHashMap;

use self::branches::Branches;
use self::code::Code;
use self::decorations::Decorations;
pub use self::includes::locate;
pub use self::renaming::resolve;
use self::tokens::Tokens;
use crate::facts::{Facts, Kind, traits};
use crate::syntax::{Dialect, Input, Tree};

pub struct C {
    pub is_cpp: bool,
}

impl Dialect for C {
    fn readings<'a>(&self, input: &Input<'a>, hidden: &mut Facts<'a>) -> Vec<Vec<u8>> {
        let text = input.text();
        let tokens = Tokens::new(text);
        let (branches, decorations) = (Branches::new(&tokens), Decorations::new(&tokens.lines));
        let reading = |number| {
            let live = branches.code(number, &tokens.code);
            if number == 0 {
                preprocessor::add_facts(text, &tokens, &branches, &live, hidden);
            }
            let mut code = Code::new(live, self.is_cpp);
            decorations.hide(&mut code);
            let mut code = code.without_hidden();
            statements::hide_macros(&mut code);
            tokens.text_with_only(code.visible(), text)
        };
        (0..branches.readings()).map(reading).collect()
    }

    fn refine<'a>(&self, input: &Input<'a>, tree: Option<&Tree>, facts: &mut Facts<'a>) {
        let text = input.text();
        if let Some(tree) = tree.filter(|_| self.is_cpp) {
            members::mark_access(text, tree, facts);
            members::mark_namesakes(facts);
        }
        mark_rival_signatures(facts);
        preprocessor::mark_pushed_packs(text, &mut facts.directives);
        let has_own_header = facts
            .directives
            .iter()
            .any(|it| it.name == "include" && it.arguments.text(text).starts_with('"'));
        for function in facts.declarations.iter_mut().filter(|it| it.kind == Kind::Function) {
            function.traits.add_if(has_own_header, "maybe-redeclared");
        }
    }
}

/// A function may have a signature in each branch of a conditional, and one comment for all.
fn mark_rival_signatures(facts: &mut Facts<'_>) {
    let mut seen = FxHashMap::default();
    for id in 0..facts.declarations.len() {
        let own = &facts.declarations[id];
        if matches!(own.kind, Kind::Function | Kind::Method)
            && let Some(other) = seen.insert((own.extent.start, own.name), id)
        {
            facts.declarations[id].traits.add(traits::OVERLOADED);
            facts.declarations[other].traits.add(traits::OVERLOADED);
        }
    }
}
