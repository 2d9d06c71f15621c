//! Follows the bases of a type through the files of a project, to find the names that it inherits.
//! Only a would-be finding asks, and another file is parsed only once its text shows the type.

mod ancestry;
mod declared;
mod heading;
mod heritage;
mod outline;
mod search;
mod table;

pub use self::heritage::Heritage;
pub use self::table::{Lineage, Locator, Request, Table};
