//! Safe views of pointers and unions that are valid only when another member says so.

use super::*;

/// What a descriptor write holds.
#[derive(Clone, Copy)]
pub enum Descriptors<'a> {
    /// The sampler, or the view, is garbage where the descriptor's type has none.
    Images(&'a [DescriptorImageInfo]),
    Buffers(&'a [DescriptorBufferInfo]),
    TexelBuffers(&'a [BufferView]),
    InlineBytes(&'a [u8]),
    /// A type whose descriptors stand in the chain.
    Other,
}

impl WriteDescriptorSet {
    pub fn descriptors(&self) -> Descriptors<'_> {
        use DescriptorType as Type;
        // SAFETY: each array is read for just the types that the specification gives it to.
        unsafe {
            match self.descriptor_type {
                Type::SAMPLER
                | Type::COMBINED_IMAGE_SAMPLER
                | Type::SAMPLED_IMAGE
                | Type::STORAGE_IMAGE
                | Type::INPUT_ATTACHMENT => Descriptors::Images(self.image_info_unchecked()),
                Type::UNIFORM_BUFFER
                | Type::STORAGE_BUFFER
                | Type::UNIFORM_BUFFER_DYNAMIC
                | Type::STORAGE_BUFFER_DYNAMIC => Descriptors::Buffers(self.buffer_info_unchecked()),
                Type::UNIFORM_TEXEL_BUFFER | Type::STORAGE_TEXEL_BUFFER => {
                    Descriptors::TexelBuffers(self.texel_buffer_view_unchecked())
                }
                Type::INLINE_UNIFORM_BLOCK => {
                    let block = self.find::<WriteDescriptorSetInlineUniformBlock>();
                    Descriptors::InlineBytes(block.map_or(&[], |block| block.data()))
                }
                _ => Descriptors::Other,
            }
        }
    }
}

impl DescriptorSetLayoutBinding {
    /// Empty if there are none.
    pub fn immutable_samplers(&self) -> &[Sampler] {
        match self.descriptor_type {
            // SAFETY: for these types the pointer is null or valid.
            DescriptorType::SAMPLER | DescriptorType::COMBINED_IMAGE_SAMPLER => unsafe {
                self.immutable_samplers_unchecked()
            },
            _ => &[],
        }
    }
}

impl FramebufferCreateInfo {
    /// Empty if the framebuffer is imageless.
    pub fn attachments(&self) -> &[ImageView] {
        if self.flags.contains(FramebufferCreateFlags::IMAGELESS) {
            return &[];
        }
        // SAFETY: only an imageless framebuffer ignores the pointer.
        unsafe { self.attachments_unchecked() }
    }
}

impl RenderPassBeginInfo {
    pub fn clear_values(&self) -> &[ClearValue] {
        // SAFETY: the array is valid; only the values for attachments that are not cleared may be anything.
        unsafe { self.clear_values_unchecked() }
    }
}

impl DeviceQueueCreateInfo {
    /// The one in the chain, or else the default.
    pub fn global_priority(&self) -> QueueGlobalPriority {
        self.find::<DeviceQueueGlobalPriorityCreateInfo>()
            .map_or(QueueGlobalPriority::MEDIUM, |info| info.global_priority)
    }
}

impl ClearColorValue {
    /// The bits of the four components, whichever type they have.
    pub fn bits(&self) -> [u32; 4] {
        // SAFETY: all members are 16 bytes of plain numbers.
        unsafe { self.uint32 }
    }
}
