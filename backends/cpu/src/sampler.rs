//! Samplers.

use tachylite_runtime::Object;
use tachylite_runtime::vk::{self, Chained};
use tachylite_shader::abi::{MAX_ANISOTROPY, SamplerRecord, SamplerValues};
use tachylite_shader::texel::{AddressMode, Comparison, Filter, Reduction, SamplerState};

use crate::graphics::translate;

pub struct Sampler(pub SamplerRecord);

impl Object for Sampler {
    type Handle = vk::Sampler;
}

pub fn filter(filter: vk::Filter) -> Filter {
    match filter {
        vk::Filter::LINEAR => Filter::Linear,
        vk::Filter::CUBIC_EXT => Filter::Cubic,
        _ => Filter::Nearest,
    }
}

fn address_mode(mode: vk::SamplerAddressMode) -> AddressMode {
    match mode {
        vk::SamplerAddressMode::MIRRORED_REPEAT => AddressMode::MirroredRepeat,
        vk::SamplerAddressMode::CLAMP_TO_EDGE => AddressMode::ClampToEdge,
        vk::SamplerAddressMode::CLAMP_TO_BORDER => AddressMode::ClampToBorder,
        vk::SamplerAddressMode::MIRROR_CLAMP_TO_EDGE => AddressMode::MirrorClampToEdge,
        _ => AddressMode::Repeat,
    }
}

fn comparison(info: &vk::SamplerCreateInfo) -> Comparison {
    if info.compare_enable == vk::FALSE { Comparison::Never } else { translate::comparison(info.compare_op) }
}

fn reduction(info: &vk::SamplerCreateInfo) -> Reduction {
    match info.find::<vk::SamplerReductionModeCreateInfo>().map(|reduction| reduction.reduction_mode) {
        Some(vk::SamplerReductionMode::MIN) => Reduction::Min,
        Some(vk::SamplerReductionMode::MAX) => Reduction::Max,
        _ => Reduction::WeightedAverage,
    }
}

fn border(info: &vk::SamplerCreateInfo) -> [u32; 4] {
    const ONE: u32 = 1f32.to_bits();
    match info.border_color {
        vk::BorderColor::FLOAT_OPAQUE_BLACK => [0, 0, 0, ONE],
        vk::BorderColor::INT_OPAQUE_BLACK => [0, 0, 0, 1],
        vk::BorderColor::FLOAT_OPAQUE_WHITE => [ONE; 4],
        vk::BorderColor::INT_OPAQUE_WHITE => [1; 4],
        vk::BorderColor::FLOAT_CUSTOM_EXT | vk::BorderColor::INT_CUSTOM_EXT => info
            .find::<vk::SamplerCustomBorderColorCreateInfoEXT>()
            .map_or([0; 4], |custom| custom.custom_border_color.bits()),
        _ => [0; 4],
    }
}

impl Sampler {
    pub fn new(info: &vk::SamplerCreateInfo) -> Self {
        let state = SamplerState {
            mag_filter: filter(info.mag_filter),
            min_filter: filter(info.min_filter),
            mip_filter: if info.mipmap_mode == vk::SamplerMipmapMode::LINEAR {
                Filter::Linear
            } else {
                Filter::Nearest
            },
            address: [info.address_mode_u, info.address_mode_v, info.address_mode_w].map(address_mode),
            comparison: comparison(info),
            reduction: reduction(info),
            unnormalized: info.unnormalized_coordinates != vk::FALSE,
            is_anisotropic: info.anisotropy_enable != vk::FALSE && info.max_anisotropy > 1.0,
            keeps_to_face: info.flags.contains(vk::SamplerCreateFlags::NON_SEAMLESS_CUBE_MAP_EXT),
        };
        let values = SamplerValues {
            lod_bias: info.mip_lod_bias,
            min_lod: info.min_lod,
            max_lod: info.max_lod,
            max_anisotropy: info.max_anisotropy.min(MAX_ANISOTROPY),
            border: border(info),
        };
        Self(SamplerRecord::new(state, values))
    }
}
