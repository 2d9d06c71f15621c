//! The kinds of declaration that all languages share.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What a declaration declares.
#[derive(
    Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd, Deserialize, JsonSchema, Serialize,
)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Function,
    Method,
    Parameter,
    Variable,
    Constant,
    Field,
    Property,
    Type,
    EnumMember,
    TypeParameter,
    Lifetime,
    Module,
    Macro,
    Label,
    Import,
    /// The file itself, named without its extension.
    File,
    Folder,
    /// A nameless holder of other declarations, such as a closure.
    Scope,
}

impl Kind {
    /// Each at the place of its discriminant.
    pub const ALL: [Self; 18] = [
        Self::Function,
        Self::Method,
        Self::Parameter,
        Self::Variable,
        Self::Constant,
        Self::Field,
        Self::Property,
        Self::Type,
        Self::EnumMember,
        Self::TypeParameter,
        Self::Lifetime,
        Self::Module,
        Self::Macro,
        Self::Label,
        Self::Import,
        Self::File,
        Self::Folder,
        Self::Scope,
    ];

    pub const fn id(self) -> &'static str {
        match self {
            Self::Function => "function",
            Self::Method => "method",
            Self::Parameter => "parameter",
            Self::Variable => "variable",
            Self::Constant => "constant",
            Self::Field => "field",
            Self::Property => "property",
            Self::Type => "type",
            Self::EnumMember => "enum-member",
            Self::TypeParameter => "type-parameter",
            Self::Lifetime => "lifetime",
            Self::Module => "module",
            Self::Macro => "macro",
            Self::Label => "label",
            Self::Import => "import",
            Self::File => "file",
            Self::Folder => "folder",
            Self::Scope => "scope",
        }
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.id() == id)
    }

    /// The kind as a sentence names it.
    pub const fn noun(self) -> &'static str {
        match self {
            Self::EnumMember => "enum member",
            Self::TypeParameter => "type parameter",
            _ => self.id(),
        }
    }

    pub const fn is_path(self) -> bool {
        matches!(self, Self::File | Self::Folder)
    }

    /// Whether what is declared within its extent belongs to it.
    pub const fn is_container(self) -> bool {
        self.holds_code() || matches!(self, Self::Type | Self::Module)
    }

    /// Whether what it holds is local.
    pub const fn holds_code(self) -> bool {
        matches!(self, Self::Function | Self::Method | Self::Property | Self::Macro | Self::Scope)
    }
}
