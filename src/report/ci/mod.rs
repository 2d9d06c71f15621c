//! The formats that CI services read.

pub mod checkstyle;
pub mod github;
pub mod gitlab;
mod identity;
pub mod sarif;
