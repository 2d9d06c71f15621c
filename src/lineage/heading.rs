//! What patterns alone tell of a file: its namespace, its imports and the names that it declares.

use regex::Captures;
use rustc_hash::FxHashSet;

use super::table::Table;

#[derive(Default)]
pub struct Heading {
    /// With dots between its parts.
    pub namespace: String,
    pub imports: Vec<Import>,
    pub declared: FxHashSet<String>,
}

pub struct Import {
    /// Empty for the file itself, as in `export { A as B }`.
    pub from: String,
    /// `None` for the module as a whole.
    pub name: Option<String>,
    /// What it is called here. `None` where all of the module's names come in.
    pub alias: Option<String>,
}

/// The name of what a module gives when it is used as a type itself.
pub const DEFAULT: &str = "default";

impl Heading {
    pub fn new(table: &Table, text: &str) -> Self {
        let namespace = table.namespace.iter().flat_map(|it| it.words(text)).next();
        let matches = table.imports.iter().flat_map(|pattern| pattern.matches(text));
        Self {
            namespace: parts(namespace.unwrap_or_default()).join("."),
            imports: matches.flat_map(|groups| imports(table, &groups)).collect(),
            declared: table.declares.iter().flat_map(|it| it.words(text)).map(Into::into).collect(),
        }
    }
}

fn imports(table: &Table, groups: &Captures<'_>) -> Vec<Import> {
    let get = |groups: &Captures<'_>, name: &str| Some(groups.name(name)?.as_str().to_owned());
    let from = get(groups, "from").unwrap_or_default();
    let import = |groups: &Captures<'_>| {
        let name = get(groups, "name");
        let alias = get(groups, "default").map(|_| DEFAULT.to_owned()).or(get(groups, "alias"));
        let alias = alias.or_else(|| Some(name.as_ref().unwrap_or(&from).clone()));
        Import { from: from.clone(), name, alias: alias.filter(|_| groups.name("all").is_none()) }
    };
    match groups.name("list").zip(table.item.as_ref()) {
        Some((list, item)) => item.captures_iter(list.as_str()).map(|it| import(&it)).collect(),
        None => vec![import(groups)],
    }
}

/// Those of a qualified name, without the arguments of a generic type.
pub fn parts(name: &str) -> Vec<&str> {
    let bare = &name[..name.bytes().position(|it| b"<([".contains(&it)).unwrap_or(name.len())];
    bare.split(['.', ':', '\\']).map(str::trim).filter(|it| !it.is_empty()).collect()
}
