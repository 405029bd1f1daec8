//! Sampler Y'CbCr conversions. A view and its sampler name the same one, and the view carries it to shaders.

use tachylite_runtime::format::{Channel as Name, FormatInfo};
use tachylite_runtime::{Object, vk};
use tachylite_shader::abi::LevelRecord;
use tachylite_shader::texel::{Channel, ColourModel, Swizzle, TexelFormat, ViewState, Ycbcr};

use super::view::{Levels, swizzle};
use crate::format::Plane;

const LUMA: usize = 1;

pub struct Conversion {
    model: Option<ColourModel>,
    is_narrow: bool,
    is_cosited: [bool; 2],
    swizzle: [Swizzle; 4],
}

impl Object for Conversion {
    type Handle = vk::SamplerYcbcrConversion;
}

/// A plane's format, with each channel in the place that it has in the whole texel.
fn placed(info: &FormatInfo, index: usize, plane: &Plane) -> TexelFormat {
    let mut channels = [Channel::default(); 4];
    let components = info.components.iter().filter(|component| usize::from(component.plane) == index);
    for (component, channel) in components.zip(plane.texel.channels) {
        channels[[Name::R, Name::G].iter().position(|&name| name == component.channel).unwrap_or(2)] = channel;
    }
    TexelFormat { channels, ..plane.texel }
}

impl Conversion {
    pub fn new(info: &vk::SamplerYcbcrConversionCreateInfo) -> Self {
        use vk::SamplerYcbcrModelConversion as Model;
        Self {
            model: match info.ycbcr_model {
                Model::YCBCR_IDENTITY => Some(ColourModel::Unchanged),
                Model::YCBCR_601 => Some(ColourModel::Bt601),
                Model::YCBCR_709 => Some(ColourModel::Bt709),
                Model::YCBCR_2020 => Some(ColourModel::Bt2020),
                _ => None,
            },
            is_narrow: info.ycbcr_range == vk::SamplerYcbcrRange::ITU_NARROW,
            is_cosited: [info.x_chroma_offset, info.y_chroma_offset].map(|at| at == vk::ChromaLocation::COSITED_EVEN),
            swizzle: swizzle(info.components),
        }
    }

    /// The state and the levels of a view of all `planes`. `levels_of` gives those of one plane.
    pub fn view(
        &self,
        info: &FormatInfo,
        planes: &[Plane],
        levels_of: impl Fn(usize) -> Levels,
    ) -> (ViewState, Levels) {
        let (mut format, mut chroma, mut levels) = (planes[0].texel, [None; 2], levels_of(0));
        if planes.len() > 1 {
            format = placed(info, 0, &planes[0]);
            chroma = [1, 2].map(|index| Some(placed(info, index, planes.get(index)?)));
            levels = (0..planes.len()).filter_map(|plane| levels_of(plane).first().copied()).collect();
        } else if let ([2, 1], Some(&pairs)) = (planes[0].block, levels.first()) {
            // Two texels share their chroma, so the same bytes are read as pairs and as halves.
            let (mut shared, mut luma) = (format, [Channel::default(); 4]);
            std::mem::swap(&mut shared.channels[LUMA], &mut luma[LUMA]);
            (format, chroma[0]) = (TexelFormat { bytes: format.bytes / 2, channels: luma, ..format }, Some(shared));
            levels = [LevelRecord { width: 2 * pairs.width, ..pairs }, pairs].into_iter().collect();
        }
        let coarsest = &planes[planes.len() - 1];
        let is_subsampled = |axis: usize| coarsest.block[axis] * coarsest.subsampling[axis] > 1;
        let is_cosited = [0, 1].map(|axis| self.is_cosited[axis] && is_subsampled(axis));
        let ycbcr = Ycbcr { chroma, is_cosited, model: self.model, is_narrow: self.is_narrow };
        (ViewState { format, swizzle: self.swizzle, ycbcr: Some(ycbcr) }, levels)
    }
}
