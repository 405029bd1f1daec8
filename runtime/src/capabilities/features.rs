//! Features: one set, read from and written to every struct that carries them.

use std::ptr::NonNull;

use crate::generated::features::{FEATURE_STRUCTS, FEATURES};
use crate::reflect::StructInfo;
use crate::vk::{self, Chained};
use crate::{Enabled, Feature};

/// A struct, and the feature in each of its fields.
pub(crate) type FeatureStruct = (&'static StructInfo, &'static [(u8, Feature)]);

impl Feature {
    pub fn all() -> impl Iterator<Item = Self> {
        FEATURES.iter().copied()
    }

    /// The member's name in C.
    pub fn name(self) -> &'static str {
        let name_in = |(info, members): &FeatureStruct| {
            members.iter().find(|(_, feature)| *feature == self).map(|(index, _)| info.fields[usize::from(*index)].name)
        };
        FEATURE_STRUCTS.iter().find_map(name_in).unwrap_or_default()
    }
}

super::bit_set!(
    /// A set of features; `collect` makes one.
    FeatureSet of Feature, FEATURES.len()
);

/// A feature struct of the application's.
#[derive(Clone, Copy)]
struct Carrier {
    layout: &'static FeatureStruct,
    address: NonNull<u8>,
}

impl Carrier {
    fn first_version(address: NonNull<vk::PhysicalDeviceFeatures>) -> Self {
        Self { layout: &FEATURE_STRUCTS[0], address: address.cast() }
    }

    fn from_link((structure_type, address): (vk::StructureType, NonNull<u8>)) -> Option<Self> {
        let layout = FEATURE_STRUCTS.iter().find(|(info, _)| info.structure_type == Some(structure_type))?;
        Some(Self { layout, address })
    }

    fn members(self) -> impl Iterator<Item = (Feature, NonNull<vk::Bool32>)> {
        let (info, members) = self.layout;
        members.iter().map(move |(index, feature)| {
            // SAFETY: the field lies inside the struct.
            (*feature, unsafe { self.address.add(info.fields[usize::from(*index)].offset as usize) }.cast())
        })
    }
}

impl Enabled {
    /// The features that `query` turns on, when it is given every struct that belongs to this version
    /// or these extensions.
    pub fn ask_features(&self, query: impl FnOnce(&mut vk::PhysicalDeviceFeatures2)) -> FeatureSet {
        let mut root = vk::PhysicalDeviceFeatures2::default();
        let mut storage = Vec::new();
        for (info, _) in FEATURE_STRUCTS.iter().filter(|(info, _)| self.allows(info.condition)) {
            let Some(s_type) = info.structure_type else { continue };
            let mut words = vec![0_u64; info.size.div_ceil(size_of::<u64>())];
            // SAFETY: the words are as large and as aligned as the struct, and outlive the chain.
            unsafe {
                words
                    .as_mut_ptr()
                    .cast::<vk::BaseOutStructure>()
                    .write(vk::BaseOutStructure { s_type, p_next: root.p_next.cast() });
                root.p_next = vk::PtrMut::new(words.as_mut_ptr().cast());
            }
            storage.push(words);
        }
        query(&mut root);
        turned_on([&root.features], &root).map(|(feature, _)| feature).collect()
    }

    /// A struct that belongs to no version or extension of ours gets no feature.
    pub(crate) fn write_features(&self, out: &mut vk::PhysicalDeviceFeatures2) {
        let write = |carrier: Carrier| {
            let is_available = self.allows(carrier.layout.0.condition);
            for (feature, member) in carrier.members() {
                // SAFETY: the application gave the struct to be written.
                unsafe { member.write((is_available && self.features.contains(feature)).into()) };
            }
        };
        write(Carrier::first_version(NonNull::from(&mut out.features)));
        vk::links_mut(out).filter_map(Carrier::from_link).for_each(write);
    }
}

/// Each feature that `info` turns on, with the struct that does so.
pub(crate) fn requested_features(info: &vk::DeviceCreateInfo) -> impl Iterator<Item = (Feature, &'static StructInfo)> {
    let chained = info.find::<vk::PhysicalDeviceFeatures2>().map(|features| &features.features);
    turned_on(info.enabled_features().into_iter().chain(chained), info)
}

fn turned_on<'a>(
    first: impl IntoIterator<Item = &'a vk::PhysicalDeviceFeatures>,
    root: &'a impl Chained,
) -> impl Iterator<Item = (Feature, &'static StructInfo)> {
    let first = first.into_iter().map(|found| Carrier::first_version(found.into()));
    first.chain(vk::links(root).filter_map(Carrier::from_link)).flat_map(|carrier| {
        // SAFETY: the struct lives as long as `root`.
        let requested = carrier.members().filter(|(_, member)| unsafe { member.read() } != vk::FALSE);
        requested.map(move |(feature, _)| (feature, carrier.layout.0))
    })
}
