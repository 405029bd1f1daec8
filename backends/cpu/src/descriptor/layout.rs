//! Set layouts and pipeline layouts.

use std::sync::Arc;

use tachylite_runtime::vk::{self, Chained, DescriptorType as Type};
use tachylite_runtime::{Error, Object, Result};
use tachylite_shader::abi::{BindingLayout, DESCRIPTOR_BYTES, DescriptorKind, MAX_DYNAMIC_BUFFERS, MAX_SETS};

use crate::physical::limits::{ALL_DESCRIPTORS, INLINE_BLOCK_BYTES, INLINE_BLOCKS};
use crate::sampler::Sampler;

/// Room for the most descriptors and the most inline blocks at once.
const MAX_SET_BYTES: u64 =
    (DESCRIPTOR_BYTES * (ALL_DESCRIPTORS + MAX_DYNAMIC_BUFFERS as u32) + INLINE_BLOCKS * INLINE_BLOCK_BYTES) as u64;

pub struct Binding {
    pub number: u32,
    pub kind: DescriptorKind,
    /// Descriptors, or the bytes of an inline block.
    pub count: u32,
    pub offset: usize,
    pub immutable_samplers: Vec<Arc<Sampler>>,
}

impl Binding {
    /// Bytes for each unit of `count`. A dynamic buffer keeps its range, and then all that an offset may move it over.
    pub fn stride(&self) -> usize {
        match self.kind {
            DescriptorKind::InlineBlock => 1,
            DescriptorKind::DynamicBuffer => 2 * DESCRIPTOR_BYTES as usize,
            DescriptorKind::Buffer | DescriptorKind::Image => DESCRIPTOR_BYTES as usize,
        }
    }

    fn end(&self, count: u32) -> usize {
        (self.offset + count as usize * self.stride()).next_multiple_of(DESCRIPTOR_BYTES as usize)
    }
}

#[derive(Default)]
pub struct SetLayout {
    /// In the order of their numbers, which is also their order in the set.
    pub bindings: Vec<Binding>,
    /// Whether the last binding's count is only an upper bound.
    is_variable: bool,
    /// Where each dynamic buffer lies in the set.
    pub dynamic_offsets: Vec<usize>,
}

impl Object for SetLayout {
    type Handle = vk::DescriptorSetLayout;
}

fn too_large(what: String) -> Error {
    Error::new(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY, format!("{what} is beyond the device's limits"))
}

impl SetLayout {
    fn unchecked(info: &vk::DescriptorSetLayoutCreateInfo) -> Self {
        let binding = |binding: &vk::DescriptorSetLayoutBinding| Binding {
            number: binding.binding,
            kind: match binding.descriptor_type {
                Type::UNIFORM_BUFFER | Type::STORAGE_BUFFER => DescriptorKind::Buffer,
                Type::UNIFORM_BUFFER_DYNAMIC | Type::STORAGE_BUFFER_DYNAMIC => DescriptorKind::DynamicBuffer,
                Type::INLINE_UNIFORM_BLOCK => DescriptorKind::InlineBlock,
                _ => DescriptorKind::Image,
            },
            count: binding.descriptor_count,
            offset: 0,
            immutable_samplers: binding
                .immutable_samplers()
                .iter()
                .map(|sampler| Sampler::of(sampler).clone())
                .collect(),
        };
        let mut bindings: Vec<Binding> = info.bindings().iter().map(binding).collect();
        bindings.sort_by_key(|binding| binding.number);
        let mut end = 0;
        for binding in &mut bindings {
            binding.offset = end;
            end = binding.end(binding.count);
        }
        let flags =
            info.find::<vk::DescriptorSetLayoutBindingFlagsCreateInfo>().map_or(&[][..], |flags| flags.binding_flags());
        let is_variable =
            flags.iter().any(|flags| flags.contains(vk::DescriptorBindingFlags::VARIABLE_DESCRIPTOR_COUNT));
        let dynamic = bindings.iter().filter(|binding| binding.kind == DescriptorKind::DynamicBuffer);
        let offsets =
            dynamic.flat_map(|binding| (binding.offset..).step_by(binding.stride()).take(binding.count as usize));
        Self { dynamic_offsets: offsets.take(MAX_DYNAMIC_BUFFERS + 1).collect(), bindings, is_variable }
    }

    fn fits(&self) -> bool {
        self.size(u32::MAX) as u64 <= MAX_SET_BYTES && self.dynamic_offsets.len() <= MAX_DYNAMIC_BUFFERS
    }

    pub fn new(info: &vk::DescriptorSetLayoutCreateInfo) -> Result<Self> {
        Some(Self::unchecked(info))
            .filter(Self::fits)
            .ok_or_else(|| too_large("the number of descriptors in the set".to_owned()))
    }

    pub fn describe_support(info: &vk::DescriptorSetLayoutCreateInfo, out: &mut vk::DescriptorSetLayoutSupport) {
        let layout = Self::unchecked(info);
        out.supported = layout.fits().into();
        let max_variable_descriptor_count = layout.bindings.last().filter(|_| layout.is_variable).map_or(0, |last| {
            let room = (MAX_SET_BYTES.saturating_sub(last.offset as u64) / last.stride() as u64) as u32;
            if last.kind == DescriptorKind::InlineBlock { room.min(INLINE_BLOCK_BYTES) } else { room }
        });
        out.fill(vk::DescriptorSetVariableDescriptorCountLayoutSupport {
            max_variable_descriptor_count,
            ..Default::default()
        });
    }

    /// The bytes of a set that was allocated with `variable_count`.
    pub fn size(&self, variable_count: u32) -> usize {
        self.bindings
            .last()
            .map_or(0, |last| last.end(if self.is_variable { variable_count.min(last.count) } else { last.count }))
    }

    /// The elements from `element` of binding `number` on, in steps of `step`. They run on into the later bindings.
    pub fn elements(&self, number: u32, element: u32, step: usize) -> impl Iterator<Item = (&Binding, usize)> {
        let mut skipped = element;
        self.bindings[self.bindings.partition_point(|binding| binding.number < number)..].iter().flat_map(
            move |binding| {
                let first = skipped.min(binding.count);
                skipped -= first;
                (first as usize..binding.count as usize).step_by(step).map(move |element| (binding, element))
            },
        )
    }
}

pub struct PipelineLayout {
    /// The layout of each set, and the index of its first dynamic buffer.
    pub sets: Vec<(Arc<SetLayout>, u8)>,
    /// Where its push constants end.
    pub push_bytes: u32,
}

impl Object for PipelineLayout {
    type Handle = vk::PipelineLayout;
}

impl PipelineLayout {
    pub fn new(info: &vk::PipelineLayoutCreateInfo) -> Result<Self> {
        // The layout of a library may leave sets out.
        let sets = info.set_layouts().iter().map(|layout| SetLayout::try_of(layout).cloned().unwrap_or_default());
        let ends = info.push_constant_ranges().iter().map(|range| range.offset.saturating_add(range.size));
        let layout = Self::of_sets(sets, ends.max().unwrap_or(0));
        let (sets, dynamic) =
            (&layout.sets, layout.sets.iter().map(|(set, _)| set.dynamic_offsets.len()).sum::<usize>());
        if sets.len() > MAX_SETS || dynamic > MAX_DYNAMIC_BUFFERS {
            return Err(too_large(format!("a layout of {} sets with {dynamic} dynamic buffers", sets.len())));
        }
        Ok(layout)
    }

    fn of_sets(sets: impl Iterator<Item = Arc<SetLayout>>, push_bytes: u32) -> Self {
        let placed = sets.scan(0, |next: &mut usize, set| {
            let first = std::mem::replace(next, *next + set.dynamic_offsets.len());
            Some((set, first as u8))
        });
        Self { sets: placed.collect(), push_bytes }
    }

    /// Each set is that of the first layout which has any binding in it.
    pub fn union(layouts: &[Arc<Self>]) -> Self {
        let count = layouts.iter().map(|layout| layout.sets.len()).max().unwrap_or(0);
        let set = |index: usize| {
            let mut candidates = layouts.iter().filter_map(|layout| Some(&layout.sets.get(index)?.0));
            candidates.find(|set| !set.bindings.is_empty()).cloned().unwrap_or_default()
        };
        Self::of_sets((0..count).map(set), layouts.iter().map(|layout| layout.push_bytes).max().unwrap_or(0))
    }

    /// Where a shader finds each binding.
    pub fn bindings(&self) -> Vec<BindingLayout> {
        let mut bindings = Vec::new();
        for (set, (layout, first_dynamic)) in (0..).zip(&self.sets) {
            for &Binding { number, kind, count, offset, .. } in
                layout.bindings.iter().filter(|binding| binding.count > 0)
            {
                let dynamic_index =
                    || usize::from(*first_dynamic) + layout.dynamic_offsets.partition_point(|&other| other < offset);
                let offset = if kind == DescriptorKind::DynamicBuffer { dynamic_index() } else { offset };
                bindings.push(BindingLayout { set, binding: number, kind, offset: offset as u32, count });
            }
        }
        bindings
    }
}
