//! D's attributes apply to one declaration, to a block of them, or to all that follow a colon.

use rustc_hash::FxHashMap;

use crate::facts::{Facts, Kind, traits};
use crate::syntax::{Dialect, Input, Tree};

pub struct D;

#[derive(Clone, Copy, Default)]
struct Attributes<'a> {
    visibility: Option<&'a str>,
    is_extern: bool,
    is_override: bool,
}

impl<'a> Attributes<'a> {
    fn add(&mut self, kind: &str, text: &'a str) {
        match kind {
            "private" | "protected" | "package" | "public" => self.visibility = Some(text),
            "linkage_attribute" => self.is_extern = !text.contains("(D)"),
            "extern" | "storage_class" => self.is_extern |= text.starts_with("extern"),
            "override" => self.is_override = true,
            _ => {}
        }
    }
}

/// The attributes in force among the children of one node.
#[derive(Default)]
struct Level<'a> {
    /// For all that follows in the current block.
    lasting: Attributes<'a>,
    /// For the next declaration or block.
    pending: Attributes<'a>,
    outer_blocks: Vec<Attributes<'a>>,
}

impl Dialect for D {
    fn refine<'a>(&self, input: &Input<'a>, tree: Option<&Tree>, facts: &mut Facts<'a>) {
        let Some(tree) = tree else { return };
        let by_start = attributes_by_start(input.text(), tree);
        for own in &mut facts.declarations {
            let Some(attributes) = by_start.get(&own.extent.start) else { continue };
            if matches!(own.kind, Kind::Parameter | Kind::TypeParameter | Kind::Module) {
                continue;
            }
            own.traits.add(attributes.visibility.unwrap_or(traits::PUBLIC));
            own.traits.add_if(attributes.is_extern, traits::FOREIGN);
            own.traits.add_if(attributes.is_override, traits::OVERRIDE);
        }
    }
}

/// The attributes of each declaration outside a function's body.
fn attributes_by_start<'a>(text: &'a str, tree: &Tree) -> FxHashMap<u32, Attributes<'a>> {
    let mut by_start = FxHashMap::default();
    let mut ahead = vec![(tree.root(), Attributes::default())];
    while let Some((holder, inherited)) = ahead.pop() {
        let mut level = Level { lasting: inherited, pending: inherited, ..Level::default() };
        for node in holder.children().filter(|node| !node.is_extra()) {
            let mut own = level.pending;
            let is_leading = |kind| !matches!(kind, "{" | "module_declaration" | "condition");
            for part in node.children().take_while(|part| is_leading(part.kind())) {
                own.add(part.kind(), part.text(text));
            }
            match node.kind() {
                "{" => level.outer_blocks.push(std::mem::replace(&mut level.lasting, own)),
                "}" => level.lasting = level.outer_blocks.pop().unwrap_or(inherited),
                "attribute_declaration" => level.lasting = own,
                "module_def" | "conditional_declaration" | "pragma_declaration" => {
                    ahead.push((node, own));
                }
                "aggregate_body" => ahead.push((node, Attributes::default())),
                kind if kind.ends_with("_declaration") || kind == "manifest_constant" => {
                    by_start.insert(node.span().start, own);
                    ahead.push((node, Attributes::default()));
                }
                kind => {
                    level.pending.add(kind, node.text(text));
                    continue;
                }
            }
            level.pending = level.lasting;
        }
    }
    by_start
}
