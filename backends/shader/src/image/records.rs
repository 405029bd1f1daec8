//! The records of image views and samplers that compiled code reads.

use crate::abi::{LANES, Span};
use crate::texel::{Filter, SamplerState, TexelFormat, ViewState};
use rustc_hash::FxHashMap;
use std::array;
use std::sync::{LazyLock, Mutex, PoisonError};

/// Mip levels of one image view: one for each lane, so that a shuffle finds each lane's level.
pub const MAX_LEVELS: usize = LANES;
/// The most by which a sampler and a shader together can shift the level of detail.
pub const MAX_LOD_BIAS: f32 = MAX_LEVELS as f32;
/// The most probes that an anisotropic filter takes in one level.
pub const MAX_ANISOTROPY: f32 = 16.0;
/// Bits of the weights between texels, and between levels.
pub const WEIGHT_BITS: u32 = 8;

/// One mip level of a view. A texel lies at
/// `offset + z * slice_pitch + y * row_pitch + x * texel_bytes + sample * sample_pitch`,
/// where `z` is the slice of a 3D image, or else the array layer.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LevelRecord<T = u32> {
    /// Where the view's first layer of this level starts within its memory.
    pub offset: T,
    pub row_pitch: T,
    pub slice_pitch: T,
    pub sample_pitch: T,
    pub width: T,
    pub height: T,
    /// Slices of a 3D view; otherwise its layers, with six for each cube.
    pub depth: T,
}

/// One aspect of one level of an image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Surface {
    pub format: TexelFormat,
    pub memory: Span,
    pub level: LevelRecord,
    pub samples: u32,
}

/// Stands for all of a record that routines are specialised on, so that a call finds its routine by a small key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Variant(pub u32);

#[derive(PartialEq, Eq, Hash)]
enum Specialisation {
    View { state: ViewState, has_one_level: bool },
    Sampler { state: SamplerState, has_one_level: bool },
}

impl Variant {
    fn of(specialisation: Specialisation) -> Self {
        static KNOWN: LazyLock<Mutex<FxHashMap<Specialisation, Variant>>> = LazyLock::new(Mutex::default);
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let next = Self(known.len() as u32);
        *known.entry(specialisation).or_insert(next)
    }
}

/// Each field of the levels, in a cache line of its own.
pub(crate) type LevelTable = LevelRecord<[u32; MAX_LEVELS]>;

/// An image view, or a texel buffer as a 1D image of one level.
#[repr(C, align(64))]
#[derive(Clone, Copy, Debug)]
pub struct ImageRecord {
    pub(crate) levels: LevelTable,
    pub(crate) memory: Span,
    pub(crate) level_count: u32,
    pub(crate) samples: u32,
    pub(crate) variant: Variant,
    pub(crate) state: ViewState,
}

impl ImageRecord {
    /// Levels beyond [`MAX_LEVELS`] are left out.
    pub fn new(memory: Span, levels: &[LevelRecord], samples: u32, state: ViewState) -> Self {
        let column = |field: fn(&LevelRecord) -> u32| array::from_fn(|index| levels.get(index).map_or(0, field));
        let has_planes = state.ycbcr.is_some_and(|ycbcr| ycbcr.chroma[0].is_some());
        let level_count = levels.len().min(if has_planes { 1 } else { MAX_LEVELS }) as u32;
        Self {
            levels: LevelTable {
                offset: column(|level| level.offset),
                row_pitch: column(|level| level.row_pitch),
                slice_pitch: column(|level| level.slice_pitch),
                sample_pitch: column(|level| level.sample_pitch),
                width: column(|level| level.width),
                height: column(|level| level.height),
                depth: column(|level| level.depth),
            },
            memory,
            level_count,
            samples,
            variant: Variant::of(Specialisation::View { state, has_one_level: level_count <= 1 }),
            state,
        }
    }
}

/// The numbers of a sampler, which code reads as it runs.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct SamplerValues {
    pub lod_bias: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    /// From 1 to [`MAX_ANISOTROPY`].
    pub max_anisotropy: f32,
    /// Float bits, or integers for an integer format.
    pub border: [u32; 4],
}

/// A sampler. Code is specialised on its state.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct SamplerRecord {
    pub(crate) values: SamplerValues,
    pub(crate) variant: Variant,
    pub(crate) state: SamplerState,
    /// Whether it reaches only a view's first level.
    pub(crate) has_one_level: bool,
}

impl SamplerRecord {
    pub fn new(state: SamplerState, values: SamplerValues) -> Self {
        let has_one_level = values.max_lod <= if state.mip_filter == Filter::Nearest { 0.5 } else { 0.0 };
        Self { values, variant: Variant::of(Specialisation::Sampler { state, has_one_level }), state, has_one_level }
    }
}
