//! The records of image views and samplers that compiled code reads.

use super::declared::declaration_of;
use crate::abi::{LANES, Span};
use crate::host::DefaultFloatMode;
use crate::texel::{Filter, SamplerState, TexelFormat, ViewState};
use rustc_hash::FxHashMap;
use std::array;
use std::f64::consts::LN_2;
use std::sync::{LazyLock, Mutex, PoisonError};

/// Mip levels of one image view: one for each lane, so that a shuffle finds each lane's level.
pub const MAX_LEVELS: usize = LANES;
/// The most by which a sampler and a shader together can shift the level of detail.
pub const MAX_LOD_BIAS: f32 = MAX_LEVELS as f32;
/// The most probes that an anisotropic filter takes in one level.
pub const MAX_ANISOTROPY: f32 = 16.0;
/// Bits of the weights between texels, and between levels.
pub const WEIGHT_BITS: u32 = 8;
/// A level up to this size is likely to stay in a core's own cache.
pub(crate) const CACHED_BYTES: u32 = 3 << 19;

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

/// Stands for all of a record that routines are specialised on, so that a call finds its routine by a small key. The
/// default stands for no record.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Variant(pub u32);

/// What routines know of a view's size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Extent {
    pub has_one_level: bool,
    /// Whether the record's last offsets hold.
    pub has_room: bool,
    /// Whether its first level has more than [`CACHED_BYTES`].
    pub is_large: bool,
}

#[derive(PartialEq, Eq, Hash)]
enum Specialisation {
    View(ViewState, Extent),
    Sampler { state: SamplerState, has_one_level: bool },
}

impl Variant {
    fn of(specialisation: Specialisation) -> Self {
        static KNOWN: LazyLock<Mutex<FxHashMap<Specialisation, Variant>>> = LazyLock::new(Mutex::default);
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let next = Self(known.len() as u32 + 1);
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
    /// The highest offsets at which one texel, and two, lie in the memory, if it has room for two.
    pub(crate) last_offsets: [u32; 2],
    pub(crate) extent: Extent,
    /// A byte for each page of the memory, which is not zero where nothing is bound. Empty if all is.
    pub(crate) absent_pages: Span,
    pub(crate) page_bits: u32,
    pub(crate) declaration: spirv::ImageFormat,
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
        let (size, texel) = (memory.size.min(u32::MAX.into()) as u32, u32::from(state.format.bytes));
        let extent = Extent {
            has_one_level: level_count <= 1,
            has_room: size >= 2 * texel && !has_planes,
            is_large: levels.first().is_some_and(|level| level.row_pitch.saturating_mul(level.height) > CACHED_BYTES),
        };
        Self {
            last_offsets: [texel, 2 * texel].map(|bytes| size.saturating_sub(bytes)),
            extent,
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
            absent_pages: Span::default(),
            page_bits: 0,
            declaration: declaration_of(state.format),
            level_count,
            samples,
            variant: Variant::of(Specialisation::View(state, extent)),
            state,
        }
    }

    /// For an image that is partly resident. `table` has a byte for each page, which is not zero where nothing is bound.
    pub fn with_absent_pages(self, table: Span, page_bytes: usize) -> Self {
        Self { absent_pages: table, page_bits: page_bytes.ilog2(), ..self }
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

/// A sampler's levels of detail, as the sizes in texels that they stand for.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub(crate) struct Powers {
    /// What the bias multiplies a size by.
    pub scale: f32,
    pub least_square: f32,
    pub greatest_square: f32,
}

/// `2^x` by its series, since the host's library may differ from one machine to the next.
fn power_of_two(x: f32) -> f32 {
    let x = f64::from(x).clamp(-100.0, 100.0);
    let rest = (x - x.floor()) * LN_2;
    let series = (1..20).rev().fold(1.0, |sum, term| 1.0 + sum * rest / f64::from(term));
    series as f32 * f32::from_bits(((x.floor() as i32 + 127) as u32) << 23)
}

/// A sampler. Code is specialised on its state.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct SamplerRecord {
    pub(crate) values: SamplerValues,
    pub(crate) powers: Powers,
    pub(crate) variant: Variant,
    pub(crate) state: SamplerState,
    /// Whether it reaches only a view's first level.
    pub(crate) has_one_level: bool,
}

impl SamplerRecord {
    pub fn new(state: SamplerState, values: SamplerValues) -> Self {
        let has_one_level = values.max_lod <= if state.mip_filter == Filter::Nearest { 0.5 } else { 0.0 };
        let _mode = DefaultFloatMode::enter();
        let [scale, least_square, greatest_square] =
            [values.lod_bias, 2.0 * values.min_lod, 2.0 * values.max_lod].map(power_of_two);
        let powers = Powers { scale, least_square, greatest_square };
        Self {
            values,
            powers,
            variant: Variant::of(Specialisation::Sampler { state, has_one_level }),
            state,
            has_one_level,
        }
    }
}
