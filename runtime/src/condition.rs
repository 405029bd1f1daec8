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

/// Such as "Vulkan 1.1, or VK_KHR_maintenance1".
pub(crate) fn describe(condition: Condition) -> String {
    let describe_term = |term: &Term| match term {
        Term::Core(major, minor) => format!("Vulkan {major}.{minor}"),
        Term::Ext(extension) => extension.name().to_owned(),
        Term::Feat(feature) => format!("the feature {}", feature.name()),
        Term::Never | Term::Or => "another API".to_owned(),
    };
    let describe_all = |terms: &[Term]| terms.iter().map(describe_term).collect::<Vec<_>>().join(" and ");
    alternatives(condition).map(describe_all).collect::<Vec<_>>().join(", or ")
}
