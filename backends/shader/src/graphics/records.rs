//! The records that graphics code reads and writes as it runs. They are the driver's own, so code trusts them.

use super::state::{MAX_COLOR_TARGETS, MAX_STREAMS, Samples};
use crate::abi::LANES;

pub const SUBPIXEL_BITS: u32 = 8;
pub const SUBPIXELS: i32 = 1 << SUBPIXEL_BITS;
/// The pixels within which corners must lie. Its width bounds edge functions to 32 bits within a tile.
pub const GUARD_BAND: [i32; 2] = [-8192, 24576];
/// How far inside the guard band vertices must lie, which leaves room for wide points and lines.
pub const GUARD_MARGIN: i32 = 1024;

pub const TILE_SIDE: u32 = 64;
/// A tile is made of blocks of 4 by 4 pixels, row by row; a block of four quads; and a quad of four pixels.
pub const BLOCK_SIDE: u32 = 4;
pub const TILE_BLOCKS: usize = ((TILE_SIDE / BLOCK_SIDE) * (TILE_SIDE / BLOCK_SIDE)) as usize;
/// A plane holds one word for each pixel of a tile. One spare block keeps planes off each other's cache sets.
pub const PLANE_BYTES: u32 = ((TILE_BLOCKS + 1) * LANES * 4) as u32;

const _: () = assert!(BLOCK_SIDE * BLOCK_SIDE == LANES as u32 && TILE_SIDE / BLOCK_SIDE == LANES as u32);
const _: () = assert!(2 * ((GUARD_BAND[1] - GUARD_BAND[0]) * SUBPIXELS) as i64 * TILE_SIDE as i64 <= 1 << 30);

/// A vertex in the framebuffer.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Corner {
    /// In subpixels, or else [`Corner::NEEDS_CLIPPING`]. Then `y` has a bit for each side of the view that it is beyond.
    pub x: i32,
    pub y: i32,
    pub z: f32,
    pub inverse_w: f32,
}

impl Corner {
    pub const NEEDS_CLIPPING: i32 = i32::MIN;
}

/// The start of a shaded vertex. The words of its [layout](super::VertexLayout) follow.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct VertexHead {
    pub corner: Corner,
    pub position: [f32; 4],
}

#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct VertexBuffer {
    pub address: usize,
    pub size: u32,
    pub stride: u32,
    /// An element that lies beyond the size, but not beyond 32-bit offsets. Higher ones count as this one.
    pub last_element: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Viewport {
    /// From normalised coordinates to subpixels and depth.
    pub scale: [f32; 3],
    pub offset: [f32; 3],
    /// What the depth of a fragment is clamped to.
    pub depth_range: [f32; 2],
}

#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct StencilValues {
    pub compare_mask: u32,
    pub write_mask: u32,
    pub reference: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct DepthBias {
    pub constant: f32,
    pub slope: f32,
    pub clamp: f32,
    /// The least difference of a fixed-point depth, or 0 for floats.
    pub unit: f32,
}

/// The numbers of a draw's state.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct DrawRecord {
    /// The least and the greatest `z / w` that is not clipped. Both are infinite where depth is not clipped.
    pub depth_clip: [f32; 2],
    /// For back faces, and then front faces.
    pub stencil: [StencilValues; 2],
    pub depth_bounds: [f32; 2],
    pub blend_constants: [f32; 4],
    pub sample_mask: u32,
    pub line_width: f32,
    pub stipple_factor: f32,
    pub stipple_pattern: u32,
}

/// Shades `count` vertices, of a draw or of a patch.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct VertexJob {
    pub bindings: *const u64,
    pub draw: *const DrawRecord,
    pub viewport: *const Viewport,
    pub buffers: *const VertexBuffer,
    /// Their indices, padded to whole subgroups.
    pub indices: *const u32,
    /// The record of the patch, and the coordinates that the indices stand for.
    pub patch: *const u32,
    pub points: *const [f32; 2],
    pub records: *mut u8,
    pub count: u32,
    pub instance: u32,
    pub first_instance: u32,
    pub base_vertex: u32,
    pub draw_index: u32,
    pub view: u32,
}

/// The start of a patch's record.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct PatchHead {
    pub outer: [f32; 4],
    pub inner: [f32; 2],
    pub id: u32,
}

const _: () = assert!(size_of::<PatchHead>() <= size_of::<VertexHead>());

/// What a geometry shader has done with one of its records: its stream, and flags. It must be 0 at first.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Emission(pub u32);

impl Emission {
    pub const STREAM_MASK: u32 = MAX_STREAMS - 1;
    pub const EXISTS: u32 = MAX_STREAMS;
    pub const STARTS_STRIP: u32 = 2 * MAX_STREAMS;
}

/// Runs a tessellation control shader or a geometry shader on `count` primitives, which are at least one.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct PrimitiveJob {
    pub bindings: *const u64,
    pub draw: *const DrawRecord,
    pub viewport: *const Viewport,
    pub vertices: *const u8,
    /// For each primitive, those of its vertices' records.
    pub offsets: *const u32,
    pub ids: *const u32,
    /// One for each patch, or for each vertex that an invocation could emit.
    pub records: *mut u8,
    /// One for each record of a geometry shader.
    pub emissions: *mut Emission,
    pub scratch: *mut u32,
    pub count: u32,
    pub view: u32,
}

/// A triangle to cull.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Candidate {
    /// The offsets of its [`Corner`]s. The first is that of its provoking vertex.
    pub corners: [u32; 3],
    pub id: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Verdict {
    pub flags: u32,
    pub depth_bias: f32,
    /// The first and the last pixel, as x and y, that it may cover.
    pub bounds: [[u16; 2]; 2],
}

impl Verdict {
    /// It is not culled, and may cover a sample within the scissor.
    pub const VISIBLE: u32 = 1;
    /// The rest of the verdict means nothing.
    pub const NEEDS_CLIPPING: u32 = 2;
    pub const FRONT: u32 = 4;
    /// It faces a way that is culled.
    pub const CULLED: u32 = 8;
}

/// How triangles are judged.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct CullRules {
    /// The first and the last pixel, as x and y.
    pub scissor: [[i32; 2]; 2],
    /// The least and the greatest subpixel of a sample, on either axis.
    pub sample_reach: [i32; 2],
    /// 1 if a triangle that goes round clockwise on the screen is a front face, and else -1.
    pub front_sign: f32,
    /// Not zero to cull back faces, and front faces.
    pub culls: [u32; 2],
    pub has_bias: u32,
    pub bias: DepthBias,
}

/// Gives a verdict on each of `count` candidates. Both arrays are padded to whole subgroups.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct CullJob {
    pub rules: *const CullRules,
    pub corners: *const u8,
    pub candidates: *const Candidate,
    pub verdicts: *mut Verdict,
    pub count: u32,
}

/// Where a triangle lies in its line.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct LineRecord {
    /// How far its first corner is along the line, and across it.
    pub origin: [f32; 2],
    /// How much further along a step in x, and one in y, leads.
    pub direction: [f32; 2],
    pub length: f32,
    pub stipple_start: f32,
}

/// A triangle within one tile.
#[repr(C, align(64))]
#[derive(Clone, Copy, Debug, Default)]
pub struct Primitive {
    pub corners: [Corner; 3],
    /// The first and the last pixel within the tile, as x and y.
    pub bounds: [[u8; 2]; 2],
    pub depth_bias: f32,
    pub flags: u32,
    pub id: u32,
    /// The offsets of its vertices' records.
    pub vertices: [u32; 3],
    /// How much of the second and the third vertex is in each corner, if it is [`Primitive::WEIGHTED`].
    pub weights: [[f32; 3]; 2],
    pub line: LineRecord,
    pub spare: u32,
    /// Set-up writes these: for `1 / w`, the two weights over `w`, and depth, the value at the first corner and the
    /// slopes along x and y. The first two end with that corner's x and y within the tile.
    pub planes: [[f32; 4]; 4],
}

impl Primitive {
    pub const FRONT: u32 = 1;
    /// Its corners are not its vertices: it is a piece of a clipped triangle, a line or a point.
    pub const WEIGHTED: u32 = 2;
    /// All samples of a pixel are covered if its centre is.
    pub const CENTRED: u32 = 4;
}

/// Words that set-up writes for each primitive: for each edge two slopes, and a constant for each sample. Its four
/// bounds follow.
pub const fn edge_words(samples: Samples) -> u32 {
    3 * (2 + samples as u32) + 4
}

/// A primitive's index in the high half, and the index of a quad within the tile in the low half.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place(pub u32);

impl Place {
    pub const PRIMITIVE_SHIFT: u32 = 16;
    pub const QUAD_MASK: u32 = 4 * TILE_BLOCKS as u32 - 1;

    pub fn block(self) -> usize {
        (self.0 & Self::QUAD_MASK) as usize / 4
    }
}

/// A block that a primitive touches. Its coverage has 16 bits for each sample, one for each pixel.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Fragment<C> {
    pub coverage: C,
    pub place: Place,
}

/// Four quads that are shaded together.
#[repr(C, align(16))]
#[derive(Clone, Copy, Debug, Default)]
pub struct Group {
    pub places: [Place; 4],
    pub coverage: u128,
}

impl Group {
    /// In the first place: the quads are one block of one primitive.
    pub const IS_BLOCK: u32 = 1 << 15;
}

/// The offset of each attachment's first plane in a tile. For each sample in turn, it has a plane for each word.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Planes {
    pub color: [u32; MAX_COLOR_TARGETS],
    pub depth: u32,
    pub stencil: u32,
}

/// What the routines that work within a tile share. Each handles the items from `first` up to `end`.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct TileJob {
    pub tile: *mut u8,
    /// Padded to whole subgroups.
    pub primitives: *mut Primitive,
    /// For each subgroup of primitives, [`edge_words`] vectors.
    pub edges: *mut u32,
    /// Both have room for a tile of blocks beyond `fragment_limit`, and a subgroup more.
    pub candidates: *mut Place,
    pub fragments: *mut u8,
    pub groups: *const Group,
    pub vertices: *const u8,
    pub bindings: *const u64,
    pub draw: *const DrawRecord,
    pub viewport: *const Viewport,
    pub planes: Planes,
    /// The tile's first pixel.
    pub origin: [u32; 2],
    pub layer: u32,
    pub view: u32,
    pub viewport_index: u32,
    /// Rasterising moves this on. It stops early, before a primitive, once the fragments may exceed their limit.
    pub first: u32,
    pub end: u32,
    pub fragment_count: u32,
    pub fragment_limit: u32,
    /// Set to the number of samples that passed the tests.
    pub passed: u32,
}

/// Resolves a whole tile, from the planes at one offset to those at another.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct ResolveJob {
    pub tile: *mut u8,
    pub source: u32,
    pub target: u32,
}
