//! What the registry says of each format.

use crate::generated::formats::FORMATS;
pub use crate::generated::formats::{Channel, Compression, NumericFormat};
use crate::vk;

#[derive(Debug)]
pub struct FormatInfo {
    pub format: vk::Format,
    /// Formats of one class are compatible.
    pub class: &'static str,
    /// In bytes.
    pub block_size: u8,
    pub texels_per_block: u8,
    pub block_extent: [u8; 3],
    /// The width in bits of the words that the components are packed into.
    pub packed: Option<u8>,
    pub compression: Option<Compression>,
    /// The subsampling, such as `420`.
    pub chroma: Option<&'static str>,
    /// In the order of the format's name: by address, or from the highest bit if packed.
    pub components: &'static [Component],
    /// Empty unless there are several.
    pub planes: &'static [Plane],
    pub spirv_image_format: Option<&'static str>,
}

#[derive(Debug)]
pub struct Component {
    pub channel: Channel,
    /// Zero in a compressed format.
    pub bits: u8,
    pub numeric: NumericFormat,
    pub plane: u8,
}

#[derive(Debug)]
pub struct Plane {
    pub width_divisor: u8,
    pub height_divisor: u8,
    pub compatible: vk::Format,
}

impl FormatInfo {
    pub fn all() -> &'static [Self] {
        FORMATS
    }

    pub fn component(&self, channel: Channel) -> Option<&'static Component> {
        self.components.iter().find(|component| component.channel == channel)
    }
}

impl vk::Format {
    /// None for `UNDEFINED`, and for a value that the registry lacks.
    pub fn info(self) -> Option<&'static FormatInfo> {
        FORMATS.binary_search_by_key(&self, |info| info.format).ok().map(|index| &FORMATS[index])
    }
}
