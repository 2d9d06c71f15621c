//! Java.

mod renaming;

pub use self::renaming::resolve;
use crate::syntax::Dialect;

/// Data says all that there is to say, but users' folders may name `module = "java"`.
pub struct Java;

impl Dialect for Java {}
