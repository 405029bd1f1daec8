//! Descriptor sets, and compute pipelines with push constants.

use anyhow::{Context, Result};
use ash::vk;

use crate::Device;

/// The push constant range of every pipeline: what all devices have.
pub(crate) const PUSH_CONSTANT_BYTES: u32 = 128;

/// What one descriptor refers to.
#[derive(Clone, Copy)]
pub enum Resource {
    Storage(vk::Buffer),
    Uniform(vk::Buffer),
    StorageTexels(vk::BufferView),
    UniformTexels(vk::BufferView),
    StorageImage(vk::ImageView),
    SampledImage(vk::ImageView),
    InputAttachment(vk::ImageView),
    Sampler(vk::Sampler),
    Texture(vk::ImageView, vk::Sampler),
}

impl Resource {
    pub fn descriptor_type(self) -> vk::DescriptorType {
        match self {
            Self::Storage(_) => vk::DescriptorType::STORAGE_BUFFER,
            Self::Uniform(_) => vk::DescriptorType::UNIFORM_BUFFER,
            Self::StorageTexels(_) => vk::DescriptorType::STORAGE_TEXEL_BUFFER,
            Self::UniformTexels(_) => vk::DescriptorType::UNIFORM_TEXEL_BUFFER,
            Self::StorageImage(_) => vk::DescriptorType::STORAGE_IMAGE,
            Self::SampledImage(_) => vk::DescriptorType::SAMPLED_IMAGE,
            Self::InputAttachment(_) => vk::DescriptorType::INPUT_ATTACHMENT,
            Self::Sampler(_) => vk::DescriptorType::SAMPLER,
            Self::Texture(..) => vk::DescriptorType::COMBINED_IMAGE_SAMPLER,
        }
    }
}

/// The less common parts of a pipeline's description.
#[derive(Clone, Copy, Default)]
pub struct PipelineOptions<'a> {
    /// The values of specialisation constants 0, 1 and so on.
    pub constants: &'a [u32],
    pub flags: vk::PipelineCreateFlags,
    pub cache: vk::PipelineCache,
}

/// A pipeline and its layout.
#[derive(Clone, Copy)]
pub struct Pipeline {
    pub raw: vk::Pipeline,
    pub layout: vk::PipelineLayout,
}

impl Device {
    /// A set layout whose binding `n` is one descriptor for `resources[n]`, and a set that holds them.
    pub fn descriptor_set(&self, resources: &[Resource]) -> Result<(vk::DescriptorSetLayout, vk::DescriptorSet)> {
        let bindings: Vec<_> = (0..)
            .zip(resources)
            .map(|(number, resource)| Self::binding(number, resource.descriptor_type(), 1))
            .collect();
        let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
        let layout = self.set_layout(&info)?;
        let sizes: Vec<_> = bindings
            .iter()
            .map(|binding| vk::DescriptorPoolSize { ty: binding.descriptor_type, descriptor_count: 1 })
            .collect();
        // SAFETY: the pool has room for exactly this set.
        let set = unsafe {
            let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
            let pool = self.own(self.raw.create_descriptor_pool(&info, None)?);
            let layouts = [layout];
            let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool).set_layouts(&layouts);
            self.raw.allocate_descriptor_sets(&info)?[0]
        };
        (0..).zip(resources).for_each(|(binding, &resource)| self.write_descriptor(set, binding, 0, resource));
        Ok((layout, set))
    }

    /// A binding of `count` descriptors for every stage that can have them.
    pub fn binding(number: u32, kind: vk::DescriptorType, count: u32) -> vk::DescriptorSetLayoutBinding<'static> {
        vk::DescriptorSetLayoutBinding::default()
            .binding(number)
            .descriptor_type(kind)
            .descriptor_count(count)
            .stage_flags(match kind {
                vk::DescriptorType::INPUT_ATTACHMENT => vk::ShaderStageFlags::FRAGMENT,
                _ => vk::ShaderStageFlags::ALL,
            })
    }

    pub fn set_layout(&self, info: &vk::DescriptorSetLayoutCreateInfo<'_>) -> Result<vk::DescriptorSetLayout> {
        // SAFETY: ash's lifetimes keep what `info` points at alive.
        Ok(self.own(unsafe { self.raw.create_descriptor_set_layout(info, None) }?))
    }

    pub fn write_descriptor(&self, set: vk::DescriptorSet, binding: u32, element: u32, resource: Resource) {
        let (mut buffer, mut texels) =
            (vk::DescriptorBufferInfo::default().range(vk::WHOLE_SIZE), vk::BufferView::null());
        let mut image = vk::DescriptorImageInfo::default().image_layout(vk::ImageLayout::GENERAL);
        match resource {
            Resource::Storage(raw) | Resource::Uniform(raw) => buffer.buffer = raw,
            Resource::StorageTexels(view) | Resource::UniformTexels(view) => texels = view,
            Resource::StorageImage(view) | Resource::SampledImage(view) | Resource::InputAttachment(view) => {
                image.image_view = view
            }
            Resource::Sampler(sampler) => image.sampler = sampler,
            Resource::Texture(view, sampler) => (image.image_view, image.sampler) = (view, sampler),
        }
        let write = vk::WriteDescriptorSet::default()
            .dst_set(set)
            .dst_binding(binding)
            .dst_array_element(element)
            .descriptor_type(resource.descriptor_type())
            .buffer_info(std::slice::from_ref(&buffer))
            .image_info(std::slice::from_ref(&image))
            .texel_buffer_view(std::slice::from_ref(&texels));
        // SAFETY: the one of the three arrays that the type selects is filled in.
        unsafe { self.raw.update_descriptor_sets(&[write], &[]) };
    }

    pub fn shader_module(&self, spirv: &[u32]) -> Result<vk::ShaderModule> {
        // SAFETY: the description points at `spirv`, which outlives the call.
        Ok(self
            .own(unsafe { self.raw.create_shader_module(&vk::ShaderModuleCreateInfo::default().code(spirv), None) }?))
    }

    /// A pipeline that runs the entry point `main` of `spirv`.
    pub fn pipeline(
        &self,
        spirv: &[u32],
        set_layouts: &[vk::DescriptorSetLayout],
        options: PipelineOptions<'_>,
    ) -> Result<Pipeline> {
        let stages = vk::ShaderStageFlags::COMPUTE;
        let ranges = [vk::PushConstantRange { stage_flags: stages, offset: 0, size: PUSH_CONSTANT_BYTES }];
        let layout = vk::PipelineLayoutCreateInfo::default().set_layouts(set_layouts).push_constant_ranges(&ranges);
        let entries: Vec<_> = (0..options.constants.len() as u32)
            .map(|id| vk::SpecializationMapEntry { constant_id: id, offset: 4 * id, size: 4 })
            .collect();
        let constants =
            vk::SpecializationInfo::default().map_entries(&entries).data(bytemuck::cast_slice(options.constants));
        // SAFETY: each description points at locals that outlive the call.
        unsafe {
            let layout = self.own(self.raw.create_pipeline_layout(&layout, None)?);
            let stage = vk::PipelineShaderStageCreateInfo::default()
                .stage(stages)
                .module(self.shader_module(spirv)?)
                .name(c"main")
                .specialization_info(&constants);
            let info = vk::ComputePipelineCreateInfo::default().flags(options.flags).stage(stage).layout(layout);
            let created = self.raw.create_compute_pipelines(options.cache, &[info], None);
            let raw = created.map_err(|(_, result)| result).context("vkCreateComputePipelines")?[0];
            Ok(Pipeline { raw: self.own(raw), layout })
        }
    }

    /// A pipeline for `spirv`, and a set for it that holds `resources`.
    pub fn kernel(&self, spirv: &[u32], resources: &[Resource]) -> Result<(Pipeline, vk::DescriptorSet)> {
        let (layout, set) = self.descriptor_set(resources)?;
        Ok((self.pipeline(spirv, &[layout], PipelineOptions::default())?, set))
    }
}
