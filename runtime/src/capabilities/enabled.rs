//! What an instance or a device was created with, and what follows from that.

use super::{Capabilities, ExtensionSet, FeatureSet};
use crate::condition::{self, Condition, Term};
use crate::generated::spirv;
use crate::reflect::StructInfo;
use crate::{Extension, vk};

#[derive(Clone, Copy, Debug)]
pub struct Enabled {
    /// For a device, the lower of its own version and the application's.
    pub version: vk::Version,
    /// For a device, those of its instance too.
    pub extensions: ExtensionSet,
    pub features: FeatureSet,
}

/// What allows a SPIR-V extension or capability: the condition, or any one of the properties.
pub(crate) struct SpirvRule {
    pub name: &'static str,
    pub condition: Condition,
    /// The struct, the index of its field, the bits that it must have, and when it counts.
    pub properties: &'static [(&'static StructInfo, u8, u32, Condition)],
}

impl Enabled {
    #[inline]
    pub fn allows(&self, condition: Condition) -> bool {
        condition.is_empty() || condition::alternatives(condition).any(|terms| terms.iter().all(|term| self.has(*term)))
    }

    pub(crate) fn has(&self, term: Term) -> bool {
        match term {
            Term::Core(major, minor) => self.version >= vk::Version::new(major, minor.into()),
            Term::Ext(extension) => self.extensions.contains(extension),
            Term::Feat(feature) => self.features.contains(feature),
            Term::Never | Term::Or => false,
        }
    }

    /// Whether all that `extension` depends on is there, by itself or promoted.
    pub fn meets_dependencies_of(&self, extension: Extension) -> bool {
        let is_met = |term: &Term| match term {
            Term::Ext(needed) => self.has(*term) || self.allows(needed.info().promoted),
            _ => self.has(*term),
        };
        condition::alternatives(extension.info().depends).any(|terms| terms.iter().all(is_met))
    }

    /// Whether one of each group of features that `extension` promises is there.
    pub fn has_features_required_by(&self, extension: Extension) -> bool {
        let mut groups = extension.info().required_features.iter().filter(|(_, when)| self.allows(when));
        groups.all(|(features, _)| features.iter().any(|feature| self.features.contains(*feature)))
    }

    /// `name` is the specification's, such as `Int64`.
    pub fn allows_spirv_capability(&self, name: &str, capabilities: &Capabilities) -> bool {
        self.allows_spirv(spirv::CAPABILITIES, name, capabilities)
    }

    /// `name` is such as `SPV_KHR_8bit_storage`.
    pub fn allows_spirv_extension(&self, name: &str, capabilities: &Capabilities) -> bool {
        self.allows_spirv(spirv::EXTENSIONS, name, capabilities)
    }

    fn allows_spirv(&self, rules: &[SpirvRule], name: &str, capabilities: &Capabilities) -> bool {
        let has_property = |(info, field, bits, when): &(&StructInfo, u8, u32, Condition)| {
            self.allows(when) && capabilities.extended_properties.word(info, *field) & bits != 0
        };
        let mut named = rules.iter().filter(|rule| rule.name == name);
        named.any(|rule| self.allows(rule.condition) || rule.properties.iter().any(has_property))
    }
}
