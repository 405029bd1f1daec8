//! What a physical device supports, declared once, and what an application has enabled of it.

mod enabled;
mod extensions;
mod features;
pub(crate) mod queries;
mod struct_set;

pub use enabled::Enabled;
pub(crate) use enabled::SpirvRule;
pub(crate) use extensions::ExtensionInfo;
pub use extensions::ExtensionSet;
pub use features::FeatureSet;
pub(crate) use features::{FeatureStruct, requested_features};
pub(crate) use struct_set::Promotion;
pub use struct_set::StructSet;

use crate::{Extension, vk};

#[derive(Clone, Default)]
pub struct Capabilities {
    pub extensions: ExtensionSet,
    /// For the extensions whose revision may not be the registry's.
    pub extension_revisions: Vec<(Extension, u32)>,
    pub features: FeatureSet,
    pub properties: vk::PhysicalDeviceProperties,
    /// The structs that extend `VkPhysicalDeviceProperties2`. A promoted property is declared in
    /// either its own struct or its version's, and is answered through both.
    pub extended_properties: StructSet,
    pub queue_families: Vec<QueueFamily>,
}

#[derive(Clone, Default)]
pub struct QueueFamily {
    pub properties: vk::QueueFamilyProperties,
    /// From low to high. Empty means medium alone.
    pub global_priorities: Vec<vk::QueueGlobalPriority>,
    /// The other structs that extend `VkQueueFamilyProperties2`.
    pub extended_properties: StructSet,
}

impl Capabilities {
    pub fn version(&self) -> vk::Version {
        vk::Version::unpack(self.properties.api_version)
    }

    /// The most that a device could enable.
    pub fn supported(&self) -> Enabled {
        Enabled { version: self.version(), extensions: self.extensions, features: self.features }
    }
}

impl QueueFamily {
    pub(crate) fn global_priorities(&self) -> &[vk::QueueGlobalPriority] {
        if self.global_priorities.is_empty() { &[vk::QueueGlobalPriority::MEDIUM] } else { &self.global_priorities }
    }
}

/// Defines a set of the values of an enum that has `$count` of them.
macro_rules! bit_set {
    ($(#[$doc:meta])* $name:ident of $member:ty, $count:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Default, PartialEq, Eq)]
        pub struct $name([u64; $count.div_ceil(64)]);

        impl $name {
            pub fn contains(&self, member: $member) -> bool {
                self.0[member as usize / 64] >> (member as usize % 64) & 1 != 0
            }

            pub fn insert(&mut self, member: $member) {
                self.0[member as usize / 64] |= 1 << (member as usize % 64);
            }

            pub fn iter(&self) -> impl Iterator<Item = $member> {
                <$member>::all().filter(|member| self.contains(*member))
            }
        }

        impl Extend<$member> for $name {
            fn extend<I: IntoIterator<Item = $member>>(&mut self, members: I) {
                members.into_iter().for_each(|member| self.insert(member));
            }
        }

        impl FromIterator<$member> for $name {
            fn from_iter<I: IntoIterator<Item = $member>>(members: I) -> Self {
                let mut set = Self::default();
                set.extend(members);
                set
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                formatter.debug_set().entries(self.iter()).finish()
            }
        }
    };
}

use bit_set;
