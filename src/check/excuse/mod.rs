//! Why a name that breaks a convention is no finding: the author did not choose it, or the project
//! permits it. Only a would-be finding asks for evidence, so a clean file costs nothing here.

mod pardon;
mod pleading;
mod tolerance;
mod witness;

pub use self::pardon::Pardon;
pub use self::pleading::Pleading;
pub use self::tolerance::{Leniency, Tolerance};
pub use self::witness::{Adopted, Declared, Family, Witness};
