//! Extensions by name, and sets of them.

use std::ffi::CStr;

use crate::condition::Condition;
use crate::generated::extensions::EXTENSIONS;
use crate::{Error, Extension, Feature, OutArray, Result, vk};

pub(crate) struct ExtensionInfo {
    pub extension: Extension,
    pub name: &'static str,
    pub spec_version: u32,
    pub is_instance: bool,
    pub depends: Condition,
    /// When its functionality is there without it.
    pub promoted: Condition,
    /// Under each condition, a device with the extension must support one of the features.
    pub required_features: &'static [(&'static [Feature], Condition)],
}

impl Extension {
    pub fn all() -> impl Iterator<Item = Self> {
        EXTENSIONS.iter().map(|info| info.extension)
    }

    pub fn named(name: &CStr) -> Option<Self> {
        let index = EXTENSIONS.binary_search_by(|info| info.name.as_bytes().cmp(name.to_bytes())).ok()?;
        Some(EXTENSIONS[index].extension)
    }

    pub fn name(self) -> &'static str {
        self.info().name
    }

    pub(crate) fn info(self) -> &'static ExtensionInfo {
        &EXTENSIONS[self as usize]
    }
}

super::bit_set!(
    /// A set of extensions; `collect` makes one.
    ExtensionSet of Extension, EXTENSIONS.len()
);

impl ExtensionSet {
    /// The extensions that `names` asks for, all of which must be in this set.
    pub(crate) fn select<'a>(&self, names: impl Iterator<Item = &'a CStr>) -> Result<Self> {
        let select = |name: &CStr| {
            let missing = || Error::new(vk::Result::ERROR_EXTENSION_NOT_PRESENT, format!("{name:?} is not supported"));
            Extension::named(name).filter(|extension| self.contains(*extension)).ok_or_else(missing)
        };
        names.map(select).collect()
    }

    /// Answers `vkEnumerate*ExtensionProperties`. A driver has no layers.
    pub(crate) fn enumerate(
        &self,
        layer: Option<&CStr>,
        revisions: &[(Extension, u32)],
        out: &mut OutArray<vk::ExtensionProperties>,
    ) -> Result<()> {
        if layer.is_some() {
            return Err(vk::Result::ERROR_LAYER_NOT_PRESENT.into());
        }
        for info in self.iter().map(Extension::info) {
            out.push_with(|properties| {
                properties.extension_name = vk::fixed_string(info.name);
                let revision = revisions.iter().find(|(extension, _)| *extension == info.extension);
                properties.spec_version = revision.map_or(info.spec_version, |(_, revision)| *revision);
            });
        }
        Ok(())
    }
}
