//! From facts to findings, without IO. The rules read facts and tables, and never ask which
//! language it is.

mod catalogue;
mod choices;
mod context;
mod criteria;
pub mod docs;
pub mod excuse;
mod finding;
mod grounds;
pub mod inventory;
mod judge;
mod levels;
pub mod naming;
pub mod pragma;
mod suppress;
pub mod suspicious;
mod violation;

pub use self::catalogue::{Rule, RuleSet};
pub use self::criteria::{Criteria, Settings, Standard};
pub use self::finding::{Finding, Place};
pub use self::grounds::Ground;
pub use self::judge::{Checked, Excused, check, judge};
pub use self::levels::Level;
pub use self::suppress::{Suppression, Suppressions};
