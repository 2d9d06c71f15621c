//! The name of a Python module, which matters only within a package.

use std::path::Path;

use crate::facts::{Declaration, Facts, Kind};
use crate::names::has_case;
use crate::neighbours::Neighbours;
use crate::source::Span;
use crate::syntax::{Dialect, Input, Surroundings, Tree};

/// Starts the trait of a file that holds the name under which it is imported.
const MODULE: &str = "module=";

pub struct Python;

impl Dialect for Python {
    fn surroundings(&self, path: &Path, neighbours: &Neighbours<'_>) -> Surroundings {
        let traits = module_name(path, neighbours).map(|name| [MODULE, name].concat());
        Surroundings { traits: traits.into_iter().collect(), ..Surroundings::default() }
    }

    fn refine<'a>(&self, input: &Input<'a>, _: Option<&Tree>, facts: &mut Facts<'a>) {
        let Some(name) = input.surroundings.traits.iter().find_map(|it| it.strip_prefix(MODULE))
        else {
            return;
        };
        let mut module =
            Declaration { name, ..Declaration::new(Kind::Module, Span::default(), "") };
        let folder = input.path.parent().and_then(Path::file_name);
        // Django and Alembic number their migrations.
        let is_migration = folder.is_some_and(|it| it == "migrations" || it == "versions");
        let is_importable = name.chars().all(is_portable)
            && (is_migration || !name.starts_with(char::is_numeric))
            && !input.syntax.keywords.matches(name, false);
        module.traits.add_if(!is_importable, "unimportable");
        facts.declare(module);
    }
}

/// As in Ruff, `__init__.py` and `__main__.py` stand for their outermost package.
fn module_name<'p>(path: &'p Path, neighbours: &Neighbours<'_>) -> Option<&'p str> {
    path.extension()
        .filter(|it| it.eq_ignore_ascii_case("py") || it.eq_ignore_ascii_case("pyi"))?;
    let is_package = |folder: &&Path| neighbours.is_file(&folder.join("__init__.py"));
    let mut packages = path.ancestors().skip(1).take_while(is_package);
    match path.file_stem()?.to_str()? {
        "__init__" | "__main__" => packages.last()?.file_name()?.to_str(),
        stem => packages.next().map(|_| stem),
    }
}

/// File systems disagree on how they store accents. Scripts without case pass, as everywhere.
fn is_portable(character: char) -> bool {
    character == '_'
        || character.is_ascii_alphanumeric()
        || (character.is_alphabetic() && !has_case(character))
}
