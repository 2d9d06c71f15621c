//! Python's linters.

pub mod flake8;
mod pep8_naming;
pub mod pylint;
pub mod ruff;
