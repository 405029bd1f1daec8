//! Where the bytes of a copy's region lie.

use std::sync::Arc;

use tachylite_runtime::vk;

use super::Image;
use super::compressed::decoding::BlockRegion;
use crate::execute::transfer::{Size, Window};
use crate::format;

/// A region of one aspect and one sample of an image.
#[derive(Clone, Copy)]
pub struct ImageBox<'a> {
    pub image: &'a Arc<Image>,
    pub window: Window,
    pub size: Size,
    plane: usize,
    level: u32,
    /// In blocks.
    corner: [u32; 3],
}

impl<'a> ImageBox<'a> {
    pub fn new(
        image: &'a Arc<Image>,
        layers: &vk::ImageSubresourceLayers,
        at: vk::Offset3D,
        extent: vk::Extent3D,
    ) -> Self {
        let blueprint = &image.blueprint;
        let plane = format::plane_index(&blueprint.planes, layers.aspect_mask);
        let (level, [across, down]) = (blueprint.layout.level(plane, layers.mip_level), blueprint.planes[plane].block);
        // An image has either layers or slices.
        let slices = blueprint.layers_in(layers.base_array_layer, layers.layer_count);
        let depth = if blueprint.layout.shape.extent[2] > 1 { extent.depth } else { slices.len() as u32 };
        let corner = [at.x as u32 / across, at.y as u32 / down, (at.z as u32).saturating_add(slices.start)];
        let [columns, rows] = [extent.width.div_ceil(across), extent.height.div_ceil(down)].map(u64::from);
        let window =
            Window { offset: level.offset_of(corner), row_pitch: level.row_pitch, slice_pitch: level.slice_pitch };
        Self {
            image,
            window,
            size: [columns * level.texel_bytes, rows, depth.into()],
            plane,
            level: layers.mip_level,
            corner,
        }
    }

    fn block_bytes(&self) -> u64 {
        self.image.blueprint.planes[self.plane].texel.bytes.into()
    }

    fn at_sample(mut self, sample: u32) -> Self {
        self.window.offset +=
            u64::from(sample) * self.image.blueprint.layout.level(self.plane, self.level).sample_pitch;
        self
    }

    /// The same box in a buffer whose rows and slices have `texels`, or no more than the box where that is zero.
    pub fn packed(&self, offset: u64, texels: [u32; 2]) -> Window {
        let block = self.image.blueprint.planes[self.plane].block;
        let [columns, rows] = [0, 1].map(|axis| u64::from(texels[axis].div_ceil(block[axis])));
        let row_pitch = self.size[0].max(columns * self.block_bytes());
        Window { offset, row_pitch, slice_pitch: row_pitch.saturating_mul(self.size[1].max(rows)) }
    }

    /// What must be decoded once the box has been written. None unless the image is compressed.
    pub fn blocks(&self) -> Option<BlockRegion> {
        let counts = [self.size[0] / self.block_bytes(), self.size[1], self.size[2]];
        let blocks = [0, 1, 2].map(|axis| self.corner[axis]..self.corner[axis].saturating_add(counts[axis] as u32));
        self.image.blueprint.is_compressed().then_some(BlockRegion { level: self.level, blocks })
    }
}

/// The two ends for each aspect and sample of a region.
pub fn image_copies<'a>(
    source: &'a Arc<Image>,
    target: &'a Arc<Image>,
    region: &vk::ImageCopy2,
) -> impl Iterator<Item = (ImageBox<'a>, ImageBox<'a>)> {
    let (from, to) = (region.src_subresource, region.dst_subresource);
    source.blueprint.planes_in(from.aspect_mask).flat_map(move |plane| {
        let target_aspect = if to.aspect_mask.contains(plane.aspect) { plane.aspect } else { to.aspect_mask };
        let [from, to] = [(from, plane.aspect), (to, target_aspect)]
            .map(|(layers, aspect_mask)| vk::ImageSubresourceLayers { aspect_mask, ..layers });
        let from = ImageBox::new(source, &from, region.src_offset, region.extent);
        // The extent counts the source's texels, and the target's blocks may be of another size.
        let to = ImageBox { size: from.size, ..ImageBox::new(target, &to, region.dst_offset, region.extent) };
        (0..source.blueprint.layout.shape.samples).map(move |sample| (from.at_sample(sample), to.at_sample(sample)))
    })
}
