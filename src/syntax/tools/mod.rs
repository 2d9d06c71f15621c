//! Comments that are addressed to other tools, such as `# noqa`. No compiler reads them, so a slip
//! in one is silent, and finding it means telling what was meant from what is prose.

mod openings;
mod phrase;
mod prose;
mod reading;
mod table;

pub use self::reading::add_directives;
pub use self::table::Tool;
