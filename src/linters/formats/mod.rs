//! The formats that settings are written in. Each parser fits `Inquiry::parsed`.

mod code;
mod hcl;
mod ini;
mod json;
mod xml;
mod yaml;

pub use self::code::{bracketed, quoted, script};
pub use self::hcl::hcl;
pub use self::ini::{ini, words};
pub use self::json::{items, json, scalar, strings, toml};
pub use self::xml::{Element, xml};
pub use self::yaml::yaml;
