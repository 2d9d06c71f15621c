//! XML as a tree that owns its text. Namespaces are dropped, and nothing is fetched.

use roxmltree::{Document, Node, ParsingOptions};

const MOST_NODES: u32 = 50_000;
const DEEPEST: usize = 64;

pub struct Element {
    pub name: String,
    /// What stands before its first child, trimmed.
    pub text: String,
    pub children: Vec<Self>,
    attributes: Vec<(String, String)>,
}

/// The root element.
pub fn xml(text: &str) -> Result<Element, String> {
    let options =
        ParsingOptions { allow_dtd: true, nodes_limit: MOST_NODES, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text.trim_start(), options);
    Element::of(document.map_err(|error| error.to_string())?.root_element(), 0)
}

impl Element {
    fn of(node: Node<'_, '_>, depth: usize) -> Result<Self, String> {
        if depth > DEEPEST {
            return Err(format!("it is nested deeper than {DEEPEST} levels"));
        }
        let children = node.children().filter(Node::is_element).map(|it| Self::of(it, depth + 1));
        Ok(Self {
            name: node.tag_name().name().to_owned(),
            text: node.text().unwrap_or_default().trim().to_owned(),
            children: children.collect::<Result<_, _>>()?,
            attributes: node.attributes().map(|it| (it.name().into(), it.value().into())).collect(),
        })
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    /// Its children of this name.
    pub fn all<'e>(&'e self, name: &'e str) -> impl Iterator<Item = &'e Self> + Clone {
        self.children.iter().filter(move |child| child.name == name)
    }

    /// The elements of this name at any depth below it, in their order.
    pub fn below(&self, name: &str) -> Vec<&Self> {
        let mut found = Vec::new();
        for child in &self.children {
            found.extend((child.name == name).then_some(child));
            found.extend(child.below(name));
        }
        found
    }
}
