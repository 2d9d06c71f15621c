//! What each file of `src/` names from other modules, by its path from the top of the crate.

use std::fs;
use std::path::Path;

use tree_sitter::{Node, Parser};
use walkdir::WalkDir;

pub type ModulePath = Vec<String>;

pub struct Module {
    pub path: ModulePath,
    pub is_folder: bool,
    /// Without its unit tests.
    pub code: String,
    /// Those of `use`, of `mod`, and of qualified names in code. Ours start with `crate`.
    pub mentions: Vec<ModulePath>,
}

pub fn modules() -> Vec<Module> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let files = WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    let read = |file: std::path::PathBuf| {
        let name = file.strip_prefix(&root).unwrap().with_extension("");
        Module::new(&name.to_str().unwrap().replace('\\', "/"), &fs::read_to_string(&file).unwrap())
    };
    let is_module = |file: &Path| !file.ends_with("lib.rs") && !file.ends_with("main.rs");
    files.filter(|it| it.is_file() && is_module(it)).map(read).collect()
}

impl Module {
    /// `name` is its path in `src/`, without the extension.
    pub fn new(name: &str, text: &str) -> Self {
        let folder = name.strip_suffix("/mod");
        let parts = folder.unwrap_or(name).split('/');
        let mut module = Self {
            path: ["crate"].into_iter().chain(parts).map(str::to_owned).collect(),
            is_folder: folder.is_some(),
            code: text.split("#[cfg(test)]").next().unwrap().to_owned(),
            mentions: Vec::new(),
        };
        let mut parser = Parser::new();
        parser.set_language(&tree_sitter_rust::LANGUAGE.into()).unwrap();
        module.visit(parser.parse(&module.code, None).unwrap().root_node(), "");
        module
    }

    fn visit(&mut self, node: Node<'_>, prefix: &str) {
        let text = |node: Node<'_>| self.code[node.byte_range()].to_owned();
        let field = |name: &str| node.child_by_field_name(name);
        let is_in_list = node.parent().is_some_and(|parent| parent.kind() == "use_list");
        match node.kind() {
            "scoped_use_list" => {
                let prefix = format!("{prefix}{}::", text(field("path").unwrap()));
                self.visit(field("list").unwrap(), &prefix);
            }
            "mod_item" => self.mention(&format!("self::{}", text(field("name").unwrap()))),
            "use_as_clause" => self.mention(&format!("{prefix}{}", text(field("path").unwrap()))),
            "scoped_identifier" | "scoped_type_identifier" => {
                self.mention(&format!("{prefix}{}", text(node)));
            }
            "identifier" | "self" if is_in_list => self.mention(&format!("{prefix}{}", text(node))),
            _ => node.children(&mut node.walk()).for_each(|child| self.visit(child, prefix)),
        }
    }

    fn mention(&mut self, written: &str) {
        let is_relative = written.starts_with("self::") || written.starts_with("super::");
        let mut path = if is_relative { self.path.clone() } else { Vec::new() };
        for part in written.split("::") {
            match part {
                "self" => {}
                "super" => drop(path.pop()),
                _ => path.push(part.to_owned()),
            }
        }
        self.mentions.push(path);
    }
}
