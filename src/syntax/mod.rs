//! From text to facts, and the machinery that languages are made from: grammars and queries, the
//! scanner, and patterns. It names no language.

pub mod comments;
mod complete;
mod dialect;
mod doc_comments;
mod doc_style;
mod extract;
mod input;
mod marks;
mod patterns;
mod readings;
mod scanner;
mod skim;
mod tools;
mod tree;
pub mod turns;

pub use self::dialect::{Dialect, Surroundings};
pub use self::doc_style::{DocStyle, Headings};
pub use self::extract::{Depth, directives, extract, extract_to, outline};
pub use self::input::{FrontEnd, Input, NativeParser, Syntax};
pub use self::marks::Mark;
pub use self::patterns::{DeclarationPattern, DirectivePattern};
pub use self::scanner::Scanner;
pub use self::skim::Skimmer;
pub use self::tools::Tool;
pub use self::tree::{Grammar, Node, Tree};
