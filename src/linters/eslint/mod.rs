//! ESLint's `camelcase`, and typescript-eslint's `naming-convention`.

mod cascade;
mod discovery;
mod flat;
mod globs;
pub mod graphql;
mod naming_convention;
mod rules;
mod translation;

pub use self::translation::read;
