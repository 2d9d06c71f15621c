//! .NET's analysers: their severities, and the naming rules of `.editorconfig`.

mod naming_rules;
mod severities;

pub use self::severities::read;
