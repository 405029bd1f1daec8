//! Descriptor update templates, in terms of plain descriptor writes.

use std::borrow::Cow;
use std::ffi::c_void;

use crate::backend::{CommandBufferCommands, DeviceBase, DeviceCommands};
use crate::vk::{self, Descriptors, Ptr};
use crate::{Error, Object, Result};

struct Template {
    entries: Vec<vk::DescriptorUpdateTemplateEntry>,
    bind_point: vk::PipelineBindPoint,
}

impl Object for Template {
    type Handle = vk::DescriptorUpdateTemplate;
}

fn empty_write(entry: &vk::DescriptorUpdateTemplateEntry) -> vk::WriteDescriptorSet {
    vk::WriteDescriptorSet {
        dst_binding: entry.dst_binding,
        dst_array_element: entry.dst_array_element,
        descriptor_count: entry.descriptor_count,
        descriptor_type: entry.descriptor_type,
        ..Default::default()
    }
}

impl Template {
    /// Gives `apply` one write for each entry.
    fn for_each_write(
        &self,
        dst_set: vk::DescriptorSet,
        data: Ptr<c_void>,
        mut apply: impl FnMut(&[vk::WriteDescriptorSet]),
    ) {
        for entry in &self.entries {
            let write = vk::WriteDescriptorSet { dst_set, ..empty_write(entry) };
            // SAFETY: valid usage has `data` hold each entry's descriptors at its offset and stride,
            // and each array outlives the write that points to it.
            unsafe {
                let first = data.as_ptr().byte_add(entry.offset);
                match write.descriptors() {
                    Descriptors::Images(_) => {
                        let images = gather(first, entry);
                        apply(&[vk::WriteDescriptorSet { p_image_info: Ptr::new(images.as_ptr()), ..write }]);
                    }
                    Descriptors::Buffers(_) => {
                        let buffers = gather(first, entry);
                        apply(&[vk::WriteDescriptorSet { p_buffer_info: Ptr::new(buffers.as_ptr()), ..write }]);
                    }
                    Descriptors::TexelBuffers(_) => {
                        let views = gather(first, entry);
                        apply(&[vk::WriteDescriptorSet { p_texel_buffer_view: Ptr::new(views.as_ptr()), ..write }]);
                    }
                    Descriptors::InlineBytes(_) => {
                        let (data_size, p_data) = (entry.descriptor_count, Ptr::new(first));
                        let block =
                            vk::WriteDescriptorSetInlineUniformBlock { data_size, p_data, ..Default::default() };
                        apply(&[vk::WriteDescriptorSet { p_next: Ptr::new(&raw const block).cast(), ..write }]);
                    }
                    Descriptors::Other => unreachable!("creation refuses these"),
                }
            }
        }
    }
}

/// The descriptors as one array, which is a copy only if they do not already lie so.
///
/// # Safety
/// A `T` must stand at `first` and after each stride, for the entry's count.
unsafe fn gather<'a, T: Copy>(first: *const c_void, entry: &vk::DescriptorUpdateTemplateEntry) -> Cow<'a, [T]> {
    let (first, count) = (first.cast::<T>(), entry.descriptor_count as usize);
    // SAFETY: the caller's duty.
    unsafe {
        if first.is_aligned() && (count == 1 || entry.stride == size_of::<T>()) {
            Cow::Borrowed(crate::boundary::slice(first, count))
        } else {
            (0..count).map(|index| first.byte_add(index * entry.stride).read_unaligned()).collect()
        }
    }
}

pub(crate) fn create_descriptor_update_template(
    device: &(impl DeviceBase + ?Sized),
    info: &vk::DescriptorUpdateTemplateCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
) -> Result<vk::DescriptorUpdateTemplate> {
    let entries: Vec<_> =
        info.descriptor_update_entries().iter().filter(|entry| entry.descriptor_count > 0).copied().collect();
    if let Some(entry) = entries.iter().find(|entry| matches!(empty_write(entry).descriptors(), Descriptors::Other)) {
        return Err(Error::new(
            vk::Result::ERROR_UNKNOWN,
            format!("a template cannot hold {:?}", entry.descriptor_type),
        ));
    }
    device.context().create(Template { entries, bind_point: info.pipeline_bind_point }, allocator)
}

pub(crate) fn update_descriptor_set_with_template(
    device: &(impl DeviceCommands + ?Sized),
    set: vk::DescriptorSet,
    template: vk::DescriptorUpdateTemplate,
    data: Ptr<c_void>,
) {
    Template::of(&template).for_each_write(set, data, |writes| device.update_descriptor_sets(writes, &[]));
}

pub(crate) fn cmd_push_descriptor_set_with_template(
    buffer: &mut (impl CommandBufferCommands + ?Sized),
    template: vk::DescriptorUpdateTemplate,
    layout: vk::PipelineLayout,
    set: u32,
    data: Ptr<c_void>,
) {
    let template = Template::of(&template);
    let push = |writes: &[_]| buffer.cmd_push_descriptor_set(template.bind_point, layout, set, writes);
    template.for_each_write(vk::DescriptorSet::NULL, data, push);
}
