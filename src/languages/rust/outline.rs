//! The files that a module brings in, and the lint levels that it gives them.
//!
//! Tokens are enough for that, and unlike a parse they show a `mod` within `cfg_if!` too.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::levels::Level;
use super::meta::Meta;
use super::tokens::{Tokens, unquoted};
use crate::neighbours::Neighbours;
use crate::paths::normalized;

/// No module is declared within more braces.
const DEEPEST: usize = 128;

#[derive(Default)]
pub struct Outline {
    /// Those of the file's inner attributes.
    pub levels: Vec<Level>,
    /// For each file that it may bring in, the further levels on the way there.
    pub children: FxHashMap<PathBuf, Vec<Level>>,
}

impl Outline {
    pub fn of(path: &Path, neighbours: &Neighbours<'_>) -> Option<Arc<Self>> {
        neighbours.parsed(path, |text| Self::new(path, text))
    }

    fn new(path: &Path, text: &str) -> Self {
        let mut reader =
            Reader { path, outline: Self::default(), open: Vec::new(), pending: Vec::new() };
        if ["mod", "include!", "#!"].iter().any(|word| text.contains(word)) {
            reader.read(Tokens(text));
        }
        reader.outline
    }
}

/// A pair of braces.
struct Block<'t> {
    /// The folder of its modules, where it is an inline module.
    folder: Option<&'t str>,
    levels: Vec<Level>,
}

struct Reader<'t> {
    path: &'t Path,
    outline: Outline,
    open: Vec<Block<'t>>,
    /// The attributes of the item that is being read.
    pending: Vec<Meta<'t>>,
}

impl<'t> Reader<'t> {
    fn read(&mut self, mut tokens: Tokens<'t>) {
        while let Some(token) = tokens.next().filter(|_| self.open.len() < DEEPEST) {
            match token {
                "#" => self.attribute(&mut tokens),
                "mod" => self.module(&mut tokens),
                "include" if tokens.eat("!") && tokens.eat("(") => {
                    let file = unquoted(tokens.item()).map(|it| self.path.with_file_name(it));
                    self.declare(file);
                }
                "{" => self.enter(None),
                "}" => {
                    self.open.pop();
                    self.pending.clear();
                }
                ";" => self.pending.clear(),
                _ => {}
            }
        }
    }

    fn attribute(&mut self, tokens: &mut Tokens<'t>) {
        let is_inner = tokens.eat("!");
        if tokens.eat("[") {
            Meta::new(tokens.item()).unwrap_into(&mut self.pending);
            if is_inner {
                let levels = self.take_levels();
                let block = self.open.last_mut().map(|block| &mut block.levels);
                block.unwrap_or(&mut self.outline.levels).extend(levels);
            }
        }
    }

    fn module(&mut self, tokens: &mut Tokens<'t>) {
        let Some(name) = tokens.next().map(|name| name.trim_start_matches("r#")) else { return };
        let paths = self.pending.iter().filter(|it| it.name == "path");
        let paths: Vec<_> = paths.filter_map(|it| unquoted(it.arguments)).collect();
        if tokens.eat("{") {
            return self.enter(Some(paths.first().unwrap_or(&name)));
        }
        let inline: PathBuf = self.open.iter().filter_map(|block| block.folder).collect();
        // The first holds for a crate root or a `mod.rs`, the second for any other file.
        let folders = [self.path.with_file_name(""), self.path.with_extension("")];
        let usual = [format!("{name}.rs"), format!("{name}/mod.rs")];
        let files = paths.into_iter().chain(usual.iter().map(String::as_str));
        self.declare(
            files.flat_map(|file| folders.each_ref().map(|it| it.join(&inline).join(file))),
        );
    }

    fn enter(&mut self, folder: Option<&'t str>) {
        let levels = self.take_levels();
        self.open.push(Block { folder, levels });
    }

    fn declare(&mut self, files: impl IntoIterator<Item = PathBuf>) {
        let own = self.take_levels();
        for file in files {
            let around = self.open.iter().flat_map(|block| &block.levels);
            let levels = self.outline.children.entry(normalized(&file)).or_default();
            levels.extend(around.chain(&own).cloned());
        }
    }

    fn take_levels(&mut self) -> Vec<Level> {
        self.pending.drain(..).flat_map(Level::all_of).collect()
    }
}
