//! Brings the decoded texels of a box of blocks up to date.

use std::ops::Range;

use parking_lot::MutexGuard;
use smallvec::SmallVec;

use super::{Codec, MAX_DECODED_BYTES};
use crate::format::Content;
use crate::image::Image;
use crate::image::layout::Level;

/// Blocks of one level: columns, rows, and slices or layers.
#[derive(Clone, Debug)]
pub struct BlockRegion {
    pub level: u32,
    pub blocks: [Range<u32>; 3],
}

/// The work for a region, in rows of blocks that threads can share.
pub struct Decoding<'a> {
    _turn: MutexGuard<'a, ()>,
    address: usize,
    region: [Range<u32>; 3],
    block_size: [u32; 2],
    blocks: &'a Level,
    /// The blocks as they were last decoded, if the image keeps them, and what they are masked with.
    seen: Option<(&'a Level, u128)>,
    decoded: SmallVec<[(Codec, &'a Level); 2]>,
}

impl<'a> Decoding<'a> {
    /// Leaves out what lies beyond the level, and everything if the image has no memory.
    pub fn new(
        image: &'a Image,
        BlockRegion { level, blocks: region }: &BlockRegion,
        device: usize,
        turn: MutexGuard<'a, ()>,
    ) -> Self {
        let (blueprint, memory) = (&image.blueprint, image.placement.span(device));
        let planes = blueprint.planes.iter().enumerate();
        let mut planes = planes.map(|(index, plane)| (plane.content, blueprint.layout.level(index, *level)));
        let decoded = planes.clone().filter_map(|(content, level)| Some((content.codec()?, level))).collect();
        // Fresh memory, or what another image left in it, must not pass for blocks that have been decoded.
        let mask = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835_u128.wrapping_mul(blueprint.format.0 as u128);
        let seen = planes.find(|&(content, _)| content == Content::SeenBlocks).map(|(_, level)| (level, mask));
        let blocks = blueprint.layout.level(0, *level);
        let slices = if memory.size < blueprint.layout.size { 0 } else { blueprint.slices_in(*level, 0, u32::MAX).end };
        let ends = [blocks.extent[0], blocks.extent[1], slices];
        let region = std::array::from_fn(|axis| region[axis].start..region[axis].end.min(ends[axis]));
        Self {
            _turn: turn,
            address: memory.address,
            region,
            block_size: blueprint.planes[0].block,
            blocks,
            seen,
            decoded,
        }
    }

    pub fn rows(&self) -> u64 {
        self.region[1].len() as u64 * self.region[2].len() as u64
    }

    pub fn row_texels(&self) -> u64 {
        self.region[0].len() as u64 * u64::from(self.block_size[0] * self.block_size[1])
    }

    fn pointer(&self, level: &Level, position: [u32; 3]) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut(self.address + level.offset_of(position) as usize)
    }

    /// `position` lies in the level, which is a plane of blocks.
    fn read_block(&self, level: &Level, position: [u32; 3]) -> u128 {
        let pointer = self.pointer(level, position);
        // SAFETY: the image keeps its memory mapped, and `new` checked that all of its levels lie in that.
        let bytes = unsafe {
            match level.texel_bytes {
                8 => bytemuck::cast([pointer.cast::<[u8; 8]>().read(), [0; 8]]),
                _ => pointer.cast::<[u8; 16]>().read(),
            }
        };
        u128::from_le_bytes(bytes)
    }

    /// Writes as much of `bytes` as the row has room for. `position` lies in the level.
    fn write(&self, level: &Level, position: [u32; 3], bytes: &[u8]) {
        let room = u64::from(level.extent[0] - position[0]) * level.texel_bytes;
        // SAFETY: as for reading, and device memory is never borrowed.
        unsafe {
            self.pointer(level, position).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len().min(room as usize))
        }
    }

    /// Notes the block, and tells whether it is the one that was decoded here last.
    fn was_seen(&self, position: [u32; 3], block: u128) -> bool {
        let Some((seen, mask)) = self.seen else { return false };
        let (masked, length) = ((block ^ mask).to_le_bytes(), seen.texel_bytes as usize);
        let is_same = self.read_block(seen, position).to_le_bytes()[..length] == masked[..length];
        if !is_same {
            self.write(seen, position, &masked[..length]);
        }
        is_same
    }

    pub fn run(&self, rows: Range<u64>) {
        let ([columns, all_rows, slices], [width, height]) = (&self.region, self.block_size);
        let mut texels = [0; MAX_DECODED_BYTES];
        for row in rows.start..rows.end.min(self.rows()) {
            let count = all_rows.len() as u64;
            let (y, z) = (all_rows.start + (row % count) as u32, slices.start + (row / count) as u32);
            for x in columns.clone() {
                let block = self.read_block(self.blocks, [x, y, z]);
                if self.was_seen([x, y, z], block) {
                    continue;
                }
                for &(codec, level) in &self.decoded {
                    codec.decode(block.to_le_bytes(), &mut texels);
                    let lines = texels.chunks(width as usize * level.texel_bytes as usize).take(height as usize);
                    lines
                        .zip(y * height..level.extent[1])
                        .for_each(|(line, y)| self.write(level, [x * width, y, z], line));
                }
            }
        }
    }
}
