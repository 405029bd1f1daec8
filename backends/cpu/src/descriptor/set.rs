//! The bytes of a descriptor set, and the writes and copies that change them.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use tachylite_runtime::vk::{self, DescriptorType as Type, Descriptors};
use tachylite_runtime::{Object, Result};
use tachylite_shader::abi::{DescriptorKind, Span};

use super::layout::{Binding, SetLayout};
use crate::buffer::{Buffer, BufferView};
use crate::image::ImageView;
use crate::sampler::Sampler;

/// Where the two halves of an `ImageDescriptor` lie.
const IMAGE: usize = 0;
const SAMPLER: usize = 1;
/// Inline blocks are written in units of this many bytes.
const INLINE_STEP: usize = 4;

pub struct DescriptorSet {
    pub layout: Arc<SetLayout>,
    /// The set as each device sees it, one after another. They are atomic since a shader may be reading its neighbours.
    words: Box<[AtomicU64]>,
    words_for_device: usize,
    devices: usize,
}

impl Object for DescriptorSet {
    type Handle = vk::DescriptorSet;
}

fn address_of<T>(record: &T) -> u64 {
    std::ptr::from_ref(record).expose_provenance() as u64
}

impl DescriptorSet {
    /// A set of null descriptors, but for the immutable samplers.
    pub fn new(layout: &Arc<SetLayout>, variable_count: u32, devices: usize) -> Result<Self> {
        let words_for_device = layout.size(variable_count) / size_of::<u64>();
        let words = bytemuck::try_zeroed_slice_box(words_for_device * devices)
            .map_err(|()| vk::Result::ERROR_OUT_OF_HOST_MEMORY)?;
        let set = Self { layout: layout.clone(), words, words_for_device, devices };
        for binding in &layout.bindings {
            for (element, sampler) in binding.immutable_samplers.iter().enumerate() {
                set.store((binding, element), SAMPLER, |_| address_of(&sampler.0));
            }
        }
        Ok(set)
    }

    /// A set for pushed descriptors, which starts as `earlier` if that has the same shape.
    pub fn succeeding(earlier: Option<&Self>, layout: &Arc<SetLayout>, devices: usize) -> Result<Self> {
        let set = Self::new(layout, 0, devices)?;
        if let Some(earlier) = earlier.filter(|earlier| earlier.words.len() == set.words.len()) {
            // What is not null by now is an immutable sampler.
            let open = set.words.iter().zip(&earlier.words).filter(|(word, _)| word.load(Relaxed) == 0);
            open.for_each(|(word, earlier)| word.store(earlier.load(Relaxed), Relaxed));
        }
        Ok(set)
    }

    fn words_of(&self, device: usize) -> &[AtomicU64] {
        &self.words[device * self.words_for_device..][..self.words_for_device]
    }

    pub fn span(&self, device: usize) -> Span {
        let words = self.words_of(device);
        Span { address: words.as_ptr().expose_provenance(), size: size_of_val(words) as u64 }
    }

    /// The dynamic buffer at `place` in the set, moved on by `offset`.
    pub fn dynamic_buffer(&self, device: usize, place: usize, offset: u32) -> Span {
        let [address, range, rest] =
            [0, 1, 2].map(|word| self.words_of(device)[place / size_of::<u64>() + word].load(Relaxed));
        rest.checked_sub(offset.into())
            .map_or(Span::default(), |rest| Span { address: address as usize + offset as usize, size: range.min(rest) })
    }

    /// None beyond a variable count.
    fn word(&self, device: usize, (binding, element): (&Binding, usize), word: usize) -> Option<&AtomicU64> {
        self.words_of(device).get((binding.offset + element * binding.stride()) / size_of::<u64>() + word)
    }

    fn store(&self, place: (&Binding, usize), word: usize, value_on: impl Fn(usize) -> u64) {
        for device in 0..self.devices {
            if let Some(word) = self.word(device, place, word) {
                word.store(value_on(device), Relaxed);
            }
        }
    }

    fn load(&self, device: usize, place: (&Binding, usize), word: usize) -> u64 {
        self.word(device, place, word).map_or(0, |word| word.load(Relaxed))
    }

    fn store_inline(&self, place: (&Binding, usize), value: [u8; INLINE_STEP]) {
        let mut bytes = self.load(0, place, 0).to_ne_bytes();
        bytes.as_chunks_mut().0[place.1 / INLINE_STEP % 2] = value;
        self.store(place, 0, |_| u64::from_ne_bytes(bytes));
    }

    fn store_buffer(&self, place: (&Binding, usize), info: &vk::DescriptorBufferInfo) {
        let buffer = Buffer::try_of(&info.buffer);
        let part =
            |device, range| buffer.map_or(Span::default(), |buffer| buffer.placement.part(device, info.offset, range));
        self.store(place, 0, |device| part(device, info.range).address as u64);
        self.store(place, 1, |device| part(device, info.range).size.min(u32::MAX.into()));
        if place.0.kind == DescriptorKind::DynamicBuffer {
            self.store(place, 2, |device| part(device, vk::WHOLE_SIZE).size);
        }
    }

    fn store_image(&self, place: (&Binding, usize), kind: Type, info: &vk::DescriptorImageInfo) {
        if kind != Type::SAMPLER {
            let view = ImageView::try_of(&info.image_view);
            self.store(place, IMAGE, |device| view.map_or(0, |view| address_of(&view.records[device])));
        }
        if matches!(kind, Type::SAMPLER | Type::COMBINED_IMAGE_SAMPLER) && place.0.immutable_samplers.is_empty() {
            self.store(place, SAMPLER, |_| Sampler::try_of(&info.sampler).map_or(0, |sampler| address_of(&sampler.0)));
        }
    }

    pub fn write(&self, write: &vk::WriteDescriptorSet) {
        let places = |step| self.layout.elements(write.dst_binding, write.dst_array_element, step);
        match write.descriptors() {
            Descriptors::Buffers(infos) => {
                infos.iter().zip(places(1)).for_each(|(info, place)| self.store_buffer(place, info))
            }
            Descriptors::Images(infos) => {
                infos
                    .iter()
                    .zip(places(1))
                    .for_each(|(info, place)| self.store_image(place, write.descriptor_type, info));
            }
            Descriptors::TexelBuffers(views) => {
                for (view, place) in views.iter().map(BufferView::try_of).zip(places(1)) {
                    self.store(place, IMAGE, |device| view.map_or(0, |view| address_of(&view.records[device])));
                }
            }
            Descriptors::InlineBytes(bytes) => {
                bytes
                    .as_chunks()
                    .0
                    .iter()
                    .zip(places(INLINE_STEP))
                    .for_each(|(value, place)| self.store_inline(place, *value));
            }
            Descriptors::Other => panic!("the device has no descriptors of {:?}", write.descriptor_type),
        }
    }

    pub fn copy(copy: &vk::CopyDescriptorSet) {
        let (source, target) = (Self::of(&copy.src_set), Self::of(&copy.dst_set));
        let sources = |step| source.layout.elements(copy.src_binding, copy.src_array_element, step);
        let is_inline = sources(1).next().is_some_and(|(binding, _)| binding.kind == DescriptorKind::InlineBlock);
        let step = if is_inline { INLINE_STEP } else { 1 };
        let targets = target.layout.elements(copy.dst_binding, copy.dst_array_element, step);
        for (from, to) in sources(step).zip(targets).take(copy.descriptor_count as usize / step) {
            if is_inline {
                target.store_inline(to, source.load(0, from, 0).to_ne_bytes().as_chunks().0[from.1 / INLINE_STEP % 2]);
                continue;
            }
            let words = if to.0.immutable_samplers.is_empty() { to.0.stride() / size_of::<u64>() } else { SAMPLER };
            (0..words).for_each(|word| target.store(to, word, |device| source.load(device, from, word)));
        }
    }
}
