//! The content of an attribute.

use super::tokens::Tokens;

/// How deep attributes and conditions are followed, since each level reads its text again.
pub const DEEPEST: usize = 16;

/// `name`, `name(arguments)` or `name = arguments`. All parts are slices of the source.
#[derive(Clone, Copy)]
pub struct Meta<'t> {
    pub text: &'t str,
    pub name: &'t str,
    pub arguments: &'t str,
    /// Whether a `cfg_attr` holds it.
    pub is_conditional: bool,
}

impl<'t> Meta<'t> {
    pub fn new(text: &'t str) -> Self {
        let (name, rest) = text.split_at(text.find(['(', '[', '{', '=']).unwrap_or(text.len()));
        let arguments = rest.strip_prefix('=').unwrap_or_else(|| {
            let mut within = rest.chars();
            within.next();
            within.next_back();
            within.as_str()
        });
        Self { text, name: name.trim(), arguments: arguments.trim(), is_conditional: false }
    }

    pub fn items(self) -> impl Iterator<Item = Self> {
        let mut tokens = Tokens(self.arguments);
        let items = std::iter::from_fn(move || (!tokens.0.is_empty()).then(|| tokens.item()));
        items.filter(|item| !item.is_empty()).map(Self::new)
    }

    /// Appends this attribute and those that it wraps. A `cfg_attr` keeps only its condition.
    pub fn unwrap_into(self, attributes: &mut Vec<Self>) {
        self.unwrap_at(0, attributes);
    }

    fn unwrap_at(self, depth: usize, attributes: &mut Vec<Self>) {
        let mut items = self.items();
        let is_conditional = match self.name {
            "unsafe" if depth < DEEPEST => self.is_conditional,
            "cfg_attr" if depth < DEEPEST => {
                attributes.extend(items.next().map(|it| Self { arguments: it.text, ..self }));
                true
            }
            _ => return attributes.push(self),
        };
        items.for_each(|item| Self { is_conditional, ..item }.unwrap_at(depth + 1, attributes));
    }
}
