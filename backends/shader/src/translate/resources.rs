//! Pointers to what lies outside the invocation: descriptors, push constants, shared memory and device addresses.

use super::Translator;
use super::item::Item;
use super::pointer::{Home, Target, pointer};
use crate::abi::{ADDRESS_OFFSET_BITS, DESCRIPTOR_BYTES, MAX_DYNAMIC_BUFFERS, MAX_SETS, MAX_SHARED_BYTES};
use crate::abi::{DescriptorKind, Span};
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::{Int, Region};
use crate::ir::{Memory, Type};
use crate::spirv::types::{Kind, Sequence, Ty};
use crate::spirv::{Id, Instruction};
use spirv::{Decoration, ExecutionModel, StorageClass};
use std::mem::offset_of;
use std::rc::Rc;

/// The element of an array of descriptors, or else the type itself.
fn one_descriptor(ty: &Rc<Ty>) -> &Rc<Ty> {
    match &ty.kind {
        Kind::Sequence { sequence: Sequence::Array, element, .. } => element,
        _ => ty,
    }
}

impl<'a> Translator<'a> {
    pub(super) fn resource(&mut self, variable: Instruction) -> Checked<Item> {
        let (ty, id) = (self.result_type(variable)?, variable.id(1)?);
        let Kind::Pointer { storage, pointee, .. } = ty.kind else { refuse!("the type of {id} is no pointer") };
        let pointee = self.types.get(pointee)?;
        if storage == StorageClass::TileImageEXT {
            // The pointer holds a location, where others of images hold an offset.
            let location = self.module.decorations.value(id, Decoration::Location).unwrap_or(0);
            let (zero, start) =
                (self.b.constant(Type::I64, 0), self.b.u32(location.saturating_mul(DESCRIPTOR_BYTES)).value);
            return pointer(ty, &[zero, start, start], Target::new(pointee, Home::TileImages));
        }
        let (home, region, start) = match storage {
            StorageClass::Workgroup if self.model == ExecutionModel::GLCompute => {
                let start = self.shared_offset(id, &pointee)?;
                let region =
                    Region { base: self.shared, limit: self.b.u32(start + pointee.size), memory: Memory::Exclusive };
                (Home::Region(region.memory), region, start)
            }
            StorageClass::PushConstant => {
                let start = self.map.push_constants;
                let limit = self.b.u32(start + self.map.push_bytes);
                (Home::Region(Memory::Constant), Region { limit, ..self.dispatch }, start)
            }
            StorageClass::Uniform | StorageClass::StorageBuffer | StorageClass::UniformConstant => {
                self.binding(id, storage, &pointee)?
            }
            _ => refuse!("{id} is a variable in {storage:?} that this stage cannot have"),
        };
        let mut target = Target::new(pointee, home);
        let mut values = region.place(start);
        if matches!(target.pointee.kind, Kind::Struct(_)) {
            self.open_buffer(&mut target, &mut values);
        }
        pointer(ty, &values, target)
    }

    /// Turns a pointer to a buffer's descriptor into one to its contents.
    pub(super) fn open_buffer(&self, target: &mut Target, values: &mut [crate::ir::Value]) {
        let Home::BufferDescriptors(memory) = target.home else { return };
        let descriptors =
            Region { base: self.b.int(values[0]), limit: self.b.int(values[1]), memory: Memory::Constant };
        values.copy_from_slice(&descriptors.load_span(self.b.int(values[2]), memory).place(0));
        target.home = Home::Region(memory);
    }

    fn shared_offset(&mut self, id: Id, ty: &Ty) -> Checked<u32> {
        // Blocks with an explicit layout all overlap.
        let is_block = self.module.decorations.has(ty.id, Decoration::Block);
        let next = if is_block { 0 } else { self.workgroup.shared_bytes.next_multiple_of(ty.alignment) };
        let start = *self.shared_offsets.entry(id).or_insert(next);
        self.workgroup.shared_bytes = self.workgroup.shared_bytes.max(start.saturating_add(ty.size));
        // The order of first use may need more padding than the order that the application counted with.
        if self.workgroup.shared_bytes > MAX_SHARED_BYTES + 8 * self.shared_offsets.len() as u32 {
            refuse!("the shader uses more than {MAX_SHARED_BYTES} bytes of shared memory");
        }
        Ok(start)
    }

    /// Whether nothing can write a buffer while the shader runs.
    fn is_constant(&self, variable: Id, storage: StorageClass, block: &Ty) -> bool {
        let decorations = &self.module.decorations;
        let Kind::Struct(members) = &block.kind else { return false };
        let on_members =
            |decoration| (0..members.len() as u32).map(move |at| decorations.member_has(block.id, at, decoration));
        let may_change = [Decoration::Aliased, Decoration::Volatile, Decoration::Coherent]
            .into_iter()
            .any(|decoration| decorations.has(variable, decoration) || on_members(decoration).any(|has| has));
        let is_read_only =
            decorations.has(variable, Decoration::NonWritable) || on_members(Decoration::NonWritable).all(|has| has);
        let is_uniform_block = storage == StorageClass::Uniform && !decorations.has(block.id, Decoration::BufferBlock);
        is_uniform_block || is_read_only && !may_change
    }

    /// The descriptors of a variable, and where among them its first one lies.
    fn binding(&self, id: Id, storage: StorageClass, ty: &Rc<Ty>) -> Checked<(Home, Region<'a>, u32)> {
        let [set, binding] = [Decoration::DescriptorSet, Decoration::Binding]
            .map(|decoration| self.module.decorations.value(id, decoration).unwrap_or(0));
        let Some(layout) = self.source.bindings.iter().find(|layout| (layout.set, layout.binding) == (set, binding))
        else {
            refuse!("{id} uses binding {binding} of set {set}, which the pipeline layout does not have");
        };
        let is_image = storage == StorageClass::UniformConstant;
        if is_image != (layout.kind == DescriptorKind::Image) {
            refuse!("{id} does not suit the descriptor type of binding {binding} in set {set}");
        }
        let is_inline = layout.kind == DescriptorKind::InlineBlock;
        ensure(!is_inline || storage == StorageClass::Uniform, "an inline block can only be a uniform block")?;
        ensure((set as usize) < MAX_SETS, "the descriptor set's number is too high")?;
        let memory = if self.is_constant(id, storage, one_descriptor(ty)) { Memory::Constant } else { Memory::Device };
        let end = |unit: u32| layout.offset.saturating_add(layout.count.saturating_mul(unit));
        let within_set = |end: u32| {
            let span = self.map.sets + set * size_of::<Span>() as u32;
            let whole = self.dispatch.load_span(span, Memory::Constant);
            Region { limit: whole.limit.min(end), ..whole }
        };
        Ok(match layout.kind {
            DescriptorKind::Image => (Home::ImageDescriptors, within_set(end(DESCRIPTOR_BYTES)), layout.offset),
            DescriptorKind::Buffer => {
                (Home::BufferDescriptors(memory), within_set(end(DESCRIPTOR_BYTES)), layout.offset)
            }
            DescriptorKind::InlineBlock => (Home::Region(Memory::Constant), within_set(end(1)), layout.offset),
            DescriptorKind::DynamicBuffer => {
                ensure(end(1) as usize <= MAX_DYNAMIC_BUFFERS, "the layout has too many dynamic buffers")?;
                let place = |index| self.map.dynamic_buffers + index * DESCRIPTOR_BYTES;
                (
                    Home::BufferDescriptors(memory),
                    Region { limit: self.b.u32(place(end(1))), ..self.dispatch },
                    place(layout.offset),
                )
            }
        })
    }

    /// What is left of the live allocation that a buffer device address points into.
    pub(super) fn resolve_address(&self, address: Int<'a>) -> Region<'a> {
        let table = self.dispatch.load_span(self.map.addresses, Memory::Constant);
        let entry = (address >> ADDRESS_OFFSET_BITS).resize(Type::I32) * size_of::<Span>() as u32;
        let [start, size] = [offset_of!(Span, address), offset_of!(Span, size)]
            .map(|field| table.load::<Int>(Type::I64, entry + field as u32));
        let offset = address.low_bits(ADDRESS_OFFSET_BITS);
        let limit = (size - offset.min(size)).min(u32::MAX).resize(Type::I32);
        Region { base: start + offset, limit, memory: Memory::Device }
    }
}
