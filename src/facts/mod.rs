//! What a front end reports about a file. Facts have one form in every language, and are all
//! that a rule sees.

mod declaration;
mod directive;
mod extents;
mod file;
mod kind;
mod lists;
mod room;
mod selection;
mod selector;
pub mod signature;
pub mod traits;

pub use self::declaration::{Declaration, DeclarationId};
pub use self::directive::{Directive, Slip};
pub use self::extents::Extents;
pub use self::file::Facts;
pub use self::kind::Kind;
pub use self::lists::{Angles, Listing};
pub use self::selection::Selection;
pub use self::selector::Selector;
pub use self::signature::Signature;
pub use self::traits::Traits;
