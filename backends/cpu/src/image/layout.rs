//! Where the texels of an image lie. Every tiling keeps its texels in rows.
//!
//! Depth and stencil are separate planes, as luma and chroma can be. A plane holds its levels in order, a level its samples, a sample its layers
//! or slices, and those their rows.

use std::ops::Range;

use smallvec::SmallVec;
use tachylite_shader::abi::LevelRecord;

/// Levels start on a cache line, and so do images.
pub const IMAGE_ALIGNMENT: u64 = 64;
/// The least alignment of rows.
pub const ROW_ALIGNMENT: u64 = 16;
/// Rows up to this long are never staggered: a column of them cannot fill a set of the cache.
const SHORT_ROW_BYTES: u64 = 256;

/// How far apart rows are.
#[derive(Clone, Copy, Debug)]
pub enum Rows {
    Aligned(u64),
    /// An odd number of cache lines, so that a column of texels spreads over all sets of the cache.
    Staggered,
    /// As the application asks, for a plane of one level.
    Given {
        offset: u64,
        pitch: u64,
    },
}

/// How one plane is stored.
#[derive(Clone, Copy, Debug)]
pub struct Storage {
    pub texel_bytes: u64,
    /// The image's texels, across and down, that one of the plane's stands for.
    pub span: [u32; 2],
    pub rows: Rows,
}

impl Rows {
    fn pitch(self, bytes: u64) -> u64 {
        match self {
            Self::Given { pitch, .. } => pitch,
            Self::Aligned(alignment) => bytes.next_multiple_of(alignment),
            Self::Staggered if bytes <= SHORT_ROW_BYTES => bytes.next_multiple_of(ROW_ALIGNMENT),
            Self::Staggered => bytes.next_multiple_of(IMAGE_ALIGNMENT) | IMAGE_ALIGNMENT,
        }
    }
}

/// The dimensions of an image.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub extent: [u32; 3],
    pub levels: u32,
    pub layers: u32,
    pub samples: u32,
}

/// One mip level of one plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    pub offset: u64,
    pub texel_bytes: u64,
    pub row_pitch: u64,
    /// From one layer to the next, or from one slice of a 3D image to the next: no image has both.
    pub slice_pitch: u64,
    pub sample_pitch: u64,
    /// In blocks, where the plane has those.
    pub extent: [u32; 3],
}

impl Level {
    /// `z` is the slice or the layer.
    pub fn offset_of(&self, [x, y, z]: [u32; 3]) -> u64 {
        self.offset + u64::from(x) * self.texel_bytes + u64::from(y) * self.row_pitch + u64::from(z) * self.slice_pitch
    }

    /// For some of the slices or layers. An image is under 4 GiB, so its offsets and pitches fit.
    pub fn record(&self, slices: Range<u32>) -> LevelRecord {
        LevelRecord {
            offset: self.offset_of([0, 0, slices.start]) as u32,
            row_pitch: self.row_pitch as u32,
            slice_pitch: self.slice_pitch as u32,
            sample_pitch: self.sample_pitch as u32,
            width: self.extent[0],
            height: self.extent[1],
            depth: slices.len() as u32,
        }
    }
}

#[derive(Debug)]
pub struct Layout {
    pub shape: Shape,
    pub size: u64,
    levels: SmallVec<[Level; 1]>,
}

impl Layout {
    /// Its size saturates, so a check of the size covers everything.
    pub fn new(shape: Shape, planes: impl IntoIterator<Item = Storage>) -> Self {
        let mut layout = Self { shape, size: 0, levels: SmallVec::new() };
        for Storage { texel_bytes, span: [across, down], rows } in planes {
            for index in 0..shape.levels.min(u32::BITS) {
                let [width, height, depth] = shape.extent.map(|size| (size >> index).max(1));
                let extent = [width.div_ceil(across), height.div_ceil(down), depth];
                let row_pitch = rows.pitch(u64::from(extent[0]) * texel_bytes);
                let slice_pitch = row_pitch.saturating_mul(extent[1].into());
                let sample_pitch = slice_pitch.saturating_mul(u64::from(extent[2]) * u64::from(shape.layers));
                let offset = match rows {
                    Rows::Given { offset, .. } => offset,
                    _ => layout.size.checked_next_multiple_of(IMAGE_ALIGNMENT).unwrap_or(u64::MAX),
                };
                layout.levels.push(Level { offset, texel_bytes, row_pitch, slice_pitch, sample_pitch, extent });
                layout.size = layout.size.max(offset.saturating_add(sample_pitch.saturating_mul(shape.samples.into())));
            }
        }
        layout
    }

    pub fn level(&self, plane: usize, level: u32) -> &Level {
        assert!(level < self.shape.levels, "the image has no mip level {level}");
        &self.levels[plane * self.shape.levels as usize + level as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn storage(texel_bytes: u64, span: u32) -> Storage {
        Storage { texel_bytes, span: [span; 2], rows: Rows::Staggered }
    }

    #[test]
    fn every_texel_has_bytes_of_its_own() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let (extent, layers) = match random.bool() {
                true => ([random.u32(1..40), random.u32(1..9), random.u32(1..5)], 1),
                false => ([random.u32(1..9), random.u32(1..9), 1], random.u32(1..4)),
            };
            let shape = Shape { extent, levels: random.u32(1..4), layers, samples: 1 };
            let layout = Layout::new(shape, [storage(random.u64(1..=16), random.u32(1..5)), storage(1, 1)]);
            let mut is_taken = vec![false; layout.size as usize];
            for level in &layout.levels {
                for (y, z) in (0..level.extent[1]).flat_map(|y| (0..level.extent[2] * layers).map(move |z| (y, z))) {
                    let row = &mut is_taken
                        [level.offset_of([0, y, z]) as usize..level.offset_of([level.extent[0], y, z]) as usize];
                    assert!(!row.contains(&true), "{shape:?}");
                    row.fill(true);
                }
            }
        }
    }

    #[test]
    fn an_absurd_size_does_not_wrap_around() {
        let shape = Shape { extent: [1 << 31; 3], levels: 2, layers: 1 << 31, samples: 4 };
        assert_eq!(Layout::new(shape, [storage(16, 1)]).size, u64::MAX);
    }
}
