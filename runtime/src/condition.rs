//! When a command, struct, value or extension is available: the registry's `depends`, multiplied out.

pub use crate::generated::extensions::Extension;
pub use crate::generated::features::Feature;

/// Alternatives with `Or` between them; one holds if all its terms do. Empty means always.
pub type Condition = &'static [Term];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    /// This major and minor version, or a later one.
    Core(u8, u8),
    Ext(Extension),
    Feat(Feature),
    Never,
    Or,
}

pub(crate) mod prelude {
    pub use super::{Extension, Feature, Term::*};
}

pub(crate) fn alternatives(condition: Condition) -> impl Iterator<Item = &'static [Term]> {
    condition.split(|term| *term == Term::Or)
}
