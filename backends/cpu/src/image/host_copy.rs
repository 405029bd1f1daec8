//! Copies that the host makes itself, on the calling thread. The layout for `memcpy` is that of a packed buffer.

use tachylite_runtime::{Error, Object, Result, vk};
use tachylite_shader::abi::Span;

use super::Image;
use super::boxes::{ImageBox, image_copies};
use crate::execute::transfer::{Size, Transfer, Window};

/// Memory that the host can copy with has one instance.
const DEVICE: usize = 0;

/// The application does not say how large its memory is.
fn memory_at(address: usize) -> Span {
    Span { address, size: (usize::MAX - address) as u64 }
}

fn end(part: &ImageBox) -> (Span, Window) {
    (part.image.placement.span(DEVICE), part.window)
}

/// # Safety
/// The box is mapped at both ends, and no reference to it is in use.
unsafe fn copy(source: (Span, Window), target: (Span, Window), size: Size) -> Result<()> {
    let transfer = Transfer::copy(source, target, size);
    let transfer = transfer.map_err(|reason| Error::new(vk::Result::ERROR_INITIALIZATION_FAILED, reason))?;
    // SAFETY: the caller's duty.
    unsafe { transfer.run(0..transfer.pieces()) };
    Ok(())
}

fn decode(part: &ImageBox) {
    if let Some(region) = part.blocks() {
        let decoding = part.image.decoding(&region, DEVICE);
        decoding.run(0..decoding.rows());
    }
}

pub fn from_memory(info: &vk::CopyMemoryToImageInfo) -> Result<()> {
    for region in info.regions() {
        let (image, layers) = (Image::of(&info.dst_image), &region.image_subresource);
        let part = ImageBox::new(image, layers, region.image_offset, region.image_extent);
        let window = part.packed(0, [region.memory_row_length, region.memory_image_height]);
        let memory = memory_at(region.p_host_pointer.as_ptr().expose_provenance());
        // SAFETY: valid usage makes the application's memory large enough, and the image keeps its own mapped.
        unsafe { copy((memory, window), end(&part), part.size) }?;
        decode(&part);
    }
    Ok(())
}

pub fn to_memory(info: &vk::CopyImageToMemoryInfo) -> Result<()> {
    info.regions().iter().try_for_each(|region| {
        let (image, layers) = (Image::of(&info.src_image), &region.image_subresource);
        let part = ImageBox::new(image, layers, region.image_offset, region.image_extent);
        let window = part.packed(0, [region.memory_row_length, region.memory_image_height]);
        let memory = memory_at(region.p_host_pointer.as_ptr().expose_provenance());
        // SAFETY: valid usage makes the application's memory large enough, and the image keeps its own mapped.
        unsafe { copy(end(&part), (memory, window), part.size) }
    })
}

pub fn between_images(info: &vk::CopyImageToImageInfo) -> Result<()> {
    let (source, target) = (Image::of(&info.src_image), Image::of(&info.dst_image));
    for (from, to) in info.regions().iter().flat_map(|region| image_copies(source, target, region)) {
        // SAFETY: both images keep their memory mapped, and it is never borrowed.
        unsafe { copy(end(&from), end(&to), to.size) }?;
        decode(&to);
    }
    Ok(())
}
