//! The copies, dispatch and bindings of Vulkan 1.0.

use super::{Few, parts, upgrade};
use crate::backend::CommandBufferCommands as Commands;
use crate::vk;

/// Defines an old transfer command: its parameters, which the newer info struct has under the same
/// names, and how a region becomes a newer one.
macro_rules! transfer {
    ($old:ident($($before:ident: $before_type:ty),*; $region:ty $(; $after:ident: $after_type:ty)?)
        => $new:ident($info:ident), $upgrade:expr) => {
        pub(crate) fn $old(
            buffer: &mut (impl Commands + ?Sized),
            $($before: $before_type,)*
            regions: &[$region],
            $($after: $after_type)?
        ) {
            let regions: Few<_> = regions.iter().map($upgrade).collect();
            let (region_count, p_regions) = parts(&regions);
            buffer.$new(&vk::$info { $($before,)* region_count, p_regions, $($after,)? ..Default::default() });
        }
    };
}

transfer! {
    cmd_copy_buffer(src_buffer: vk::Buffer, dst_buffer: vk::Buffer; vk::BufferCopy)
    => cmd_copy_buffer2(CopyBufferInfo2),
    |old| upgrade!(old => vk::BufferCopy2 { src_offset, dst_offset, size })
}

transfer! {
    cmd_copy_image(
        src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_image: vk::Image, dst_image_layout: vk::ImageLayout;
        vk::ImageCopy
    ) => cmd_copy_image2(CopyImageInfo2),
    |old| upgrade!(old => vk::ImageCopy2 { src_subresource, src_offset, dst_subresource, dst_offset, extent })
}

transfer! {
    cmd_blit_image(
        src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_image: vk::Image, dst_image_layout: vk::ImageLayout;
        vk::ImageBlit; filter: vk::Filter
    ) => cmd_blit_image2(BlitImageInfo2),
    |old| upgrade!(old => vk::ImageBlit2 { src_subresource, src_offsets, dst_subresource, dst_offsets })
}

transfer! {
    cmd_resolve_image(
        src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_image: vk::Image, dst_image_layout: vk::ImageLayout;
        vk::ImageResolve
    ) => cmd_resolve_image2(ResolveImageInfo2),
    |old| upgrade!(old => vk::ImageResolve2 { src_subresource, src_offset, dst_subresource, dst_offset, extent })
}

transfer! {
    cmd_copy_buffer_to_image(
        src_buffer: vk::Buffer, dst_image: vk::Image, dst_image_layout: vk::ImageLayout; vk::BufferImageCopy
    ) => cmd_copy_buffer_to_image2(CopyBufferToImageInfo2),
    buffer_image_copy
}

transfer! {
    cmd_copy_image_to_buffer(
        src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_buffer: vk::Buffer; vk::BufferImageCopy
    ) => cmd_copy_image_to_buffer2(CopyImageToBufferInfo2),
    buffer_image_copy
}

fn buffer_image_copy(old: &vk::BufferImageCopy) -> vk::BufferImageCopy2 {
    upgrade!(old => vk::BufferImageCopy2 {
        buffer_offset, buffer_row_length, buffer_image_height, image_subresource, image_offset, image_extent
    })
}

#[inline]
pub(crate) fn cmd_dispatch(buffer: &mut (impl Commands + ?Sized), x: u32, y: u32, z: u32) {
    buffer.cmd_dispatch_base(0, 0, 0, x, y, z);
}

#[inline]
pub(crate) fn cmd_bind_index_buffer(
    buffer: &mut (impl Commands + ?Sized),
    indices: vk::Buffer,
    offset: vk::DeviceSize,
    index_type: vk::IndexType,
) {
    buffer.cmd_bind_index_buffer2(indices, offset, vk::WHOLE_SIZE, index_type);
}

#[inline]
pub(crate) fn cmd_bind_vertex_buffers(
    buffer: &mut (impl Commands + ?Sized),
    first_binding: u32,
    buffers: &[vk::Buffer],
    offsets: &[vk::DeviceSize],
) {
    buffer.cmd_bind_vertex_buffers2(first_binding, buffers, offsets, None, None);
}
