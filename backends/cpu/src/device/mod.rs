//! The logical device: it hands each command to the module of its object.

mod shared;

use std::ffi::{c_int, c_void};
use std::sync::Arc;

use tachylite_runtime::backend::{CommandBufferCommands, DeviceBase, DeviceCommands, QueueCommands, QueueRequest};
use tachylite_runtime::vk::{self, Chained, Extends};
use tachylite_runtime::{DeviceContext, Error, Object, OutArray, Result, present};

use crate::buffer::{Buffer, BufferView};
use crate::command::CommandBuffer;
use crate::descriptor::{DescriptorPool, DescriptorSet, PipelineLayout, SetLayout};
use crate::image::{Blueprint, Image, ImageView, host_copy, ycbcr};
use crate::memory::{Memory, external};
use crate::physical::PhysicalDevice;
use crate::pipeline::{Pipeline, PipelineCache, ShaderModule, executables};
use crate::query::{self, QueryPool};
use crate::queue::Queue;
use crate::sampler::Sampler;
use crate::{format, sparse};
pub use shared::Shared;

type Callbacks<'a> = Option<&'a vk::AllocationCallbacks>;

pub struct Device(Arc<Shared>);

impl Device {
    pub fn new(physical: &PhysicalDevice, info: &vk::DeviceCreateInfo, context: Arc<DeviceContext>) -> Result<Self> {
        Ok(Self(Shared::new(physical, info, context)?.into()))
    }

    fn foreign_type_bits(&self) -> u32 {
        self.0.allocations.heaps.type_bits(external::takes_foreign_memory)
    }
}

/// None where valid usage was broken.
fn blueprint(info: &vk::DeviceImageMemoryRequirements) -> Option<Blueprint> {
    Blueprint::new(info.create_info()?).ok()
}

/// Tries every bind, and tells each that asks how it went. The result is the first error.
fn bind_all<T: Chained>(infos: &[T], bind: impl Fn(&T) -> Result<()>) -> Result<()>
where
    vk::BindMemoryStatus: Extends<T>,
{
    let bind_one = |info: &T| {
        let (outcome, status) = (bind(info), info.find::<vk::BindMemoryStatus>());
        if let Some(status) = status.filter(|status| !status.p_result.is_null()) {
            // SAFETY: valid usage makes it point to a result for the driver to write.
            unsafe {
                status.p_result.as_ptr().write(outcome.as_ref().map_or_else(Error::code, |()| vk::Result::SUCCESS))
            };
        }
        outcome
    };
    infos.iter().map(bind_one).reduce(Result::and).unwrap_or(Ok(()))
}

impl DeviceBase for Device {
    fn context(&self) -> &Arc<DeviceContext> {
        &self.0.context
    }

    fn create_queue(&self, request: &QueueRequest) -> Result<Box<dyn QueueCommands>> {
        Ok(Box::new(Queue::new(&self.0, request)))
    }

    fn create_command_buffer(
        &self,
        _: &vk::CommandBufferAllocateInfo,
        _: u32,
    ) -> Result<Box<dyn CommandBufferCommands>> {
        Ok(Box::new(CommandBuffer::new(self.0.count())))
    }
}

impl DeviceCommands for Device {
    fn allocate_memory(&self, info: &vk::MemoryAllocateInfo, callbacks: Callbacks) -> Result<vk::DeviceMemory> {
        self.0.allocations.allocate(self.context(), info, callbacks)
    }

    fn free_memory(&self, memory: vk::DeviceMemory, callbacks: Callbacks) {
        self.0.allocations.free(memory);
        self.context().destroy(memory, callbacks);
    }

    fn map_memory2(&self, info: &vk::MemoryMapInfo) -> Result<*mut c_void> {
        Memory::of(&info.memory).map(info.offset)
    }

    // Memory is the host's own: always mapped, and always coherent.

    fn unmap_memory2(&self, _: &vk::MemoryUnmapInfo) -> Result<()> {
        Ok(())
    }

    fn flush_mapped_memory_ranges(&self, _: &[vk::MappedMemoryRange]) -> Result<()> {
        Ok(())
    }

    fn invalidate_mapped_memory_ranges(&self, _: &[vk::MappedMemoryRange]) -> Result<()> {
        Ok(())
    }

    fn get_device_memory_commitment(&self, memory: vk::DeviceMemory) -> u64 {
        Memory::of(&memory).size()
    }

    fn get_device_group_peer_memory_features(&self, _: u32, _: u32, _: u32) -> vk::PeerMemoryFeatureFlags {
        use vk::PeerMemoryFeatureFlags as Access;
        Access::COPY_SRC | Access::COPY_DST | Access::GENERIC_SRC | Access::GENERIC_DST
    }

    fn get_memory_fd_khr(&self, info: &vk::MemoryGetFdInfoKHR) -> Result<c_int> {
        external::export(Memory::of(&info.memory))
    }

    fn get_memory_fd_properties_khr(
        &self,
        _: vk::ExternalMemoryHandleTypeFlags,
        file: c_int,
        out: &mut vk::MemoryFdPropertiesKHR,
    ) -> Result<()> {
        external::probe_file(file)?;
        out.memory_type_bits = self.foreign_type_bits();
        Ok(())
    }

    fn get_memory_host_pointer_properties_ext(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        _: vk::Ptr<c_void>,
        out: &mut vk::MemoryHostPointerPropertiesEXT,
    ) -> Result<()> {
        external::properties(handle_type, false).ok_or(vk::Result::ERROR_INVALID_EXTERNAL_HANDLE)?;
        out.memory_type_bits = self.foreign_type_bits();
        Ok(())
    }

    fn create_buffer(&self, info: &vk::BufferCreateInfo, callbacks: Callbacks) -> Result<vk::Buffer> {
        self.context().create(Buffer::new(&self.0, info)?, callbacks)
    }

    fn create_buffer_view(&self, info: &vk::BufferViewCreateInfo, callbacks: Callbacks) -> Result<vk::BufferView> {
        self.context().create(BufferView::new(&self.0, info)?, callbacks)
    }

    fn get_buffer_memory_requirements2(
        &self,
        info: &vk::BufferMemoryRequirementsInfo2,
        out: &mut vk::MemoryRequirements2,
    ) {
        Buffer::of(&info.buffer).placement.needs.describe(&self.0.allocations.heaps, out);
    }

    fn get_device_buffer_memory_requirements(
        &self,
        info: &vk::DeviceBufferMemoryRequirements,
        out: &mut vk::MemoryRequirements2,
    ) {
        if let Some(info) = info.create_info() {
            Buffer::needs(info).describe(&self.0.allocations.heaps, out);
        }
    }

    fn bind_buffer_memory2(&self, infos: &[vk::BindBufferMemoryInfo]) -> Result<()> {
        bind_all(infos, |info| Buffer::bind(&self.0, info))
    }

    fn get_buffer_device_address(&self, info: &vk::BufferDeviceAddressInfo) -> vk::DeviceAddress {
        Buffer::of(&info.buffer).address()
    }

    // Addresses cannot be replayed, and zero is how Vulkan says that none is asked for.

    fn get_buffer_opaque_capture_address(&self, _: &vk::BufferDeviceAddressInfo) -> u64 {
        0
    }

    fn get_device_memory_opaque_capture_address(&self, _: &vk::DeviceMemoryOpaqueCaptureAddressInfo) -> u64 {
        0
    }

    fn create_image(&self, info: &vk::ImageCreateInfo, callbacks: Callbacks) -> Result<vk::Image> {
        self.context().create(Image::new(&self.0, &present::image_description(info))?, callbacks)
    }

    fn create_image_view(&self, info: &vk::ImageViewCreateInfo, callbacks: Callbacks) -> Result<vk::ImageView> {
        self.context().create(ImageView::new(&self.0, info)?, callbacks)
    }

    fn get_image_memory_requirements2(
        &self,
        info: &vk::ImageMemoryRequirementsInfo2,
        out: &mut vk::MemoryRequirements2,
    ) {
        Image::of(&info.image).placement.needs.describe(&self.0.allocations.heaps, out);
    }

    fn get_device_image_memory_requirements(
        &self,
        info: &vk::DeviceImageMemoryRequirements,
        out: &mut vk::MemoryRequirements2,
    ) {
        match blueprint(info) {
            Some(image) => image.needs.describe(&self.0.allocations.heaps, out),
            None => out.memory_requirements = Default::default(),
        }
    }

    fn get_image_sparse_memory_requirements2(
        &self,
        info: &vk::ImageSparseMemoryRequirementsInfo2,
        out: &mut OutArray<vk::SparseImageMemoryRequirements2>,
    ) {
        sparse::describe_image(&Image::of(&info.image).blueprint, out);
    }

    fn get_device_image_sparse_memory_requirements(
        &self,
        info: &vk::DeviceImageMemoryRequirements,
        out: &mut OutArray<vk::SparseImageMemoryRequirements2>,
    ) {
        if let Some(image) = blueprint(info) {
            sparse::describe_image(&image, out);
        }
    }

    fn get_image_subresource_layout2(
        &self,
        image: vk::Image,
        subresource: &vk::ImageSubresource2,
        out: &mut vk::SubresourceLayout2,
    ) {
        Image::of(&image).blueprint.describe_subresource(&subresource.image_subresource, out);
    }

    fn get_device_image_subresource_layout(
        &self,
        info: &vk::DeviceImageSubresourceInfo,
        out: &mut vk::SubresourceLayout2,
    ) {
        if let Some((Ok(image), subresource)) = info.create_info().map(Blueprint::new).zip(info.subresource()) {
            image.describe_subresource(&subresource.image_subresource, out);
        }
    }

    fn get_image_drm_format_modifier_properties_ext(
        &self,
        _: vk::Image,
        out: &mut vk::ImageDrmFormatModifierPropertiesEXT,
    ) -> Result<()> {
        out.drm_format_modifier = format::LINEAR_MODIFIER;
        Ok(())
    }

    fn copy_memory_to_image(&self, info: &vk::CopyMemoryToImageInfo) -> Result<()> {
        host_copy::from_memory(info)
    }

    fn copy_image_to_memory(&self, info: &vk::CopyImageToMemoryInfo) -> Result<()> {
        host_copy::to_memory(info)
    }

    fn copy_image_to_image(&self, info: &vk::CopyImageToImageInfo) -> Result<()> {
        host_copy::between_images(info)
    }

    /// All layouts are the same.
    fn transition_image_layout(&self, _: &[vk::HostImageLayoutTransitionInfo]) -> Result<()> {
        Ok(())
    }

    fn create_sampler_ycbcr_conversion(
        &self,
        info: &vk::SamplerYcbcrConversionCreateInfo,
        callbacks: Callbacks,
    ) -> Result<vk::SamplerYcbcrConversion> {
        self.context().create(ycbcr::Conversion::new(info), callbacks)
    }

    fn bind_image_memory2(&self, infos: &[vk::BindImageMemoryInfo]) -> Result<()> {
        bind_all(infos, |info| Image::bind(&self.0, &present::image_binding(info)?))
    }

    fn create_sampler(&self, info: &vk::SamplerCreateInfo, callbacks: Callbacks) -> Result<vk::Sampler> {
        self.context().create(Sampler::new(info), callbacks)
    }

    fn create_descriptor_set_layout(
        &self,
        info: &vk::DescriptorSetLayoutCreateInfo,
        callbacks: Callbacks,
    ) -> Result<vk::DescriptorSetLayout> {
        self.context().create(SetLayout::new(info)?, callbacks)
    }

    fn get_descriptor_set_layout_support(
        &self,
        info: &vk::DescriptorSetLayoutCreateInfo,
        out: &mut vk::DescriptorSetLayoutSupport,
    ) {
        SetLayout::describe_support(info, out);
    }

    fn create_pipeline_layout(
        &self,
        info: &vk::PipelineLayoutCreateInfo,
        callbacks: Callbacks,
    ) -> Result<vk::PipelineLayout> {
        self.context().create(PipelineLayout::new(info)?, callbacks)
    }

    fn create_descriptor_pool(
        &self,
        info: &vk::DescriptorPoolCreateInfo,
        callbacks: Callbacks,
    ) -> Result<vk::DescriptorPool> {
        self.context().create(DescriptorPool::new(info, self.context().allocator(callbacks)), callbacks)
    }

    fn reset_descriptor_pool(&self, pool: vk::DescriptorPool, _: vk::DescriptorPoolResetFlags) -> Result<()> {
        DescriptorPool::of(&pool).reset();
        Ok(())
    }

    fn allocate_descriptor_sets(
        &self,
        info: &vk::DescriptorSetAllocateInfo,
        sets: &mut [vk::DescriptorSet],
    ) -> Result<()> {
        DescriptorPool::of(&info.descriptor_pool).allocate(info, self.0.count(), sets)
    }

    fn free_descriptor_sets(&self, pool: vk::DescriptorPool, sets: &[vk::DescriptorSet]) -> Result<()> {
        DescriptorPool::of(&pool).free(sets);
        Ok(())
    }

    fn update_descriptor_sets(&self, writes: &[vk::WriteDescriptorSet], copies: &[vk::CopyDescriptorSet]) {
        writes.iter().for_each(|write| DescriptorSet::of(&write.dst_set).write(write));
        copies.iter().for_each(DescriptorSet::copy);
    }

    fn create_shader_module(
        &self,
        info: &vk::ShaderModuleCreateInfo,
        callbacks: Callbacks,
    ) -> Result<vk::ShaderModule> {
        self.context().create(ShaderModule::new(info), callbacks)
    }

    fn create_compute_pipelines(
        &self,
        cache: vk::PipelineCache,
        infos: &[vk::ComputePipelineCreateInfo],
        callbacks: Callbacks,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Pipeline::create_all(&self.0, cache, infos, callbacks, pipelines)
    }

    fn create_graphics_pipelines(
        &self,
        cache: vk::PipelineCache,
        infos: &[vk::GraphicsPipelineCreateInfo],
        callbacks: Callbacks,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Pipeline::create_all(&self.0, cache, infos, callbacks, pipelines)
    }

    fn get_pipeline_executable_properties_khr(
        &self,
        info: &vk::PipelineInfoKHR,
        properties: &mut OutArray<vk::PipelineExecutablePropertiesKHR>,
    ) -> Result<()> {
        executables::list(info, properties);
        Ok(())
    }

    fn get_pipeline_executable_statistics_khr(
        &self,
        info: &vk::PipelineExecutableInfoKHR,
        statistics: &mut OutArray<vk::PipelineExecutableStatisticKHR>,
    ) -> Result<()> {
        executables::statistics(info, statistics)
    }

    fn get_pipeline_executable_internal_representations_khr(
        &self,
        info: &vk::PipelineExecutableInfoKHR,
        representations: &mut OutArray<vk::PipelineExecutableInternalRepresentationKHR>,
    ) -> Result<()> {
        executables::representations(info, representations)
    }

    fn create_pipeline_cache(
        &self,
        info: &vk::PipelineCacheCreateInfo,
        callbacks: Callbacks,
    ) -> Result<vk::PipelineCache> {
        self.context().create(PipelineCache::new(info.initial_data()), callbacks)
    }

    fn get_pipeline_cache_data(&self, cache: vk::PipelineCache, data: &mut OutArray<u8>) -> Result<()> {
        PipelineCache::of(&cache).write(data);
        Ok(())
    }

    fn merge_pipeline_caches(&self, target: vk::PipelineCache, sources: &[vk::PipelineCache]) -> Result<()> {
        sources.iter().for_each(|source| PipelineCache::of(&target).merge(PipelineCache::of(source)));
        Ok(())
    }

    fn create_query_pool(&self, info: &vk::QueryPoolCreateInfo, callbacks: Callbacks) -> Result<vk::QueryPool> {
        self.context().create(QueryPool::new(info)?, callbacks)
    }

    fn reset_query_pool(&self, pool: vk::QueryPool, first: u32, count: u32) {
        QueryPool::of(&pool).reset(first..first + count);
    }

    fn get_query_pool_results(
        &self,
        pool: vk::QueryPool,
        first: u32,
        count: u32,
        data: &mut [u8],
        stride: u64,
        flags: vk::QueryResultFlags,
    ) -> Result<vk::Result> {
        QueryPool::of(&pool).read_on_host(self.context(), first..first + count, (stride, flags), data)
    }

    /// Each queue counts for itself, so any number of holders can share the lock, as Vulkan allows.
    fn acquire_profiling_lock_khr(&self, _: &vk::AcquireProfilingLockInfoKHR) -> Result<()> {
        Ok(())
    }

    fn release_profiling_lock_khr(&self) {}

    fn get_calibrated_timestamps_khr(
        &self,
        infos: &[vk::CalibratedTimestampInfoKHR],
        timestamps: &mut [u64],
        deviation: &mut u64,
    ) -> Result<()> {
        *deviation = query::time::calibrate(infos, timestamps)?;
        Ok(())
    }

    /// A fault here has a reason, and never an address.
    fn get_device_fault_info_ext(
        &self,
        counts: &mut vk::DeviceFaultCountsEXT,
        info: Option<&mut vk::DeviceFaultInfoEXT>,
    ) -> Result<vk::Result> {
        (counts.address_info_count, counts.vendor_info_count, counts.vendor_binary_size) = (0, 0, 0);
        if let Some(info) = info {
            info.description = vk::fixed_string(self.context().loss().unwrap_or("the device is not lost"));
        }
        Ok(vk::Result::SUCCESS)
    }
}
