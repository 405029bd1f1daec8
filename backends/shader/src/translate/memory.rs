//! Loads and stores of whole values.

use super::Translator;
use super::item::Item;
use super::pointer::{Home, Target};
use crate::abi::ImageDescriptor;
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::{Int, Region};
use crate::ir::{Local, Memory, Op, Type, Value, Values};
use crate::library::integer;
use crate::spirv::types::{Kind, Sequence, Slot};
use spirv::StorageClass;
use std::mem::offset_of;

/// Scalars of one kind that lie side by side in memory: a vector, or a part of one.
#[derive(Clone, Copy)]
pub struct Piece {
    pub offset: u32,
    pub slot: Slot,
    pub count: u32,
}

impl Piece {
    /// The bytes and number of the elements that it is accessed in. Narrow scalars travel several to an element.
    fn elements(self) -> (u32, usize) {
        let bytes = self.slot.bits() / 8 * self.count;
        if self.slot.bits() == 64 { (8, 1) } else { (bytes.min(4), bytes.div_ceil(4) as usize) }
    }

    fn element_type(self) -> Type {
        if self.slot.bits() < 32 || self.slot == Slot::Bool { Type::I32 } else { self.slot.ir_type() }
    }
}

fn find_pieces(target: &Target, offset: u32, pieces: &mut Vec<Piece>) -> Checked {
    match &target.pointee.kind {
        _ if target.pointee.slot_count == 0 => {}
        &Kind::Scalar(slot) => pieces.push(Piece { offset, slot, count: 1 }),
        Kind::Pointer { storage: StorageClass::PhysicalStorageBuffer, .. } => {
            pieces.push(Piece { offset, slot: Slot::Address, count: 1 })
        }
        &Kind::Sequence { sequence, length: Some(count), .. } => {
            let (element, stride) = target.element()?;
            if sequence == Sequence::Vector
                && target.component_stride.is_none()
                && stride < 8
                && (count != 3 || stride == 4)
            {
                pieces.push(Piece { offset, slot: element.pointee.scalar()?, count });
                return Ok(());
            }
            (0..count)
                .try_for_each(|index| find_pieces(&element, offset.wrapping_add(index.wrapping_mul(stride)), pieces))?;
        }
        Kind::Struct(members) => {
            for index in 0..members.len() as u32 {
                let (member, start) = target.member(index)?;
                find_pieces(&member, offset.wrapping_add(start), pieces)?;
            }
        }
        _ => refuse!("a value of type {} cannot be kept in memory", target.pointee.id),
    }
    Ok(())
}

fn pieces(target: &Target) -> Checked<Vec<Piece>> {
    target.pointee.slots()?;
    let mut pieces = Vec::new();
    find_pieces(target, 0, &mut pieces)?;
    Ok(pieces)
}

impl<'a> Translator<'a> {
    /// The memory that a pointer may reach, and its offset there.
    pub(super) fn region(&self, pointer: &Item) -> Checked<(Region<'a>, Int<'a>)> {
        let part = |index: usize| self.b.int(pointer.values[index]);
        match self.target(pointer)?.home {
            Home::Region(memory) => Ok((Region { base: part(0), limit: part(1), memory }, part(2))),
            Home::Patch => {
                let base = self.b.int(self.patch_memory.ok_or("there is no patch")?.base);
                Ok((
                    Region { base, limit: self.b.u32(self.workgroup.shared_bytes), memory: Memory::Exclusive },
                    part(0),
                ))
            }
            Home::Address => Ok((self.resolve_address(part(0)), part(1))),
            _ => refuse!("the pointer should point into a buffer or shared memory"),
        }
    }

    pub(super) fn get_slots(&self, local: Local, first: Int, slots: &[Slot]) -> std::rc::Rc<[Value]> {
        let get =
            |(index, slot): (u32, &Slot)| self.b.emit(Op::Get(local), &[(first + index).value], &[slot.ir_type()])[0];
        (0..).zip(slots).map(get).collect()
    }

    pub(super) fn set_slots(&self, local: Local, first: Int, values: &[Value]) {
        (0..)
            .zip(values)
            .for_each(|(index, &value)| drop(self.b.emit(Op::Set(local), &[(first + index).value, value], &[])));
    }

    pub(super) fn load(&mut self, pointer: &Item) -> Checked<Item> {
        let target = self.target(pointer)?;
        let values = match target.home {
            Home::Local(local) => self.get_slots(local, self.b.int(pointer.values[0]), target.pointee.slots()?),
            Home::TileImages => {
                ensure(
                    target.pointee.slots()?.iter().all(|&slot| slot == Slot::Offset),
                    "only tile images can be loaded from here",
                )?;
                let first = self.b.int(pointer.values[2]) / size_of::<ImageDescriptor>() as u32;
                (0..target.pointee.slot_count).map(|index| (first + index).value).collect()
            }
            Home::ImageDescriptors => self.load_descriptors(pointer, &target)?.into(),
            _ => {
                let (region, offset) = self.region(pointer)?;
                pieces(&target)?.into_iter().flat_map(|piece| self.load_piece(region, offset, piece)).collect()
            }
        };
        Ok(Item { ty: target.pointee, values, target: None })
    }

    fn load_descriptors(&self, pointer: &Item, target: &Target) -> Checked<Vec<Value>> {
        let [base, limit, offset] = [0, 1, 2].map(|index| self.b.int(pointer.values[index]));
        let descriptors = Region { base, limit, memory: Memory::Constant };
        let per_descriptor =
            target.element().map_or(target.pointee.slot_count, |(element, _)| element.pointee.slot_count);
        let load = |(index, slot): (u32, &Slot)| {
            let field = match slot {
                Slot::Image => offset_of!(ImageDescriptor, image),
                Slot::Sampler => offset_of!(ImageDescriptor, sampler),
                _ => refuse!("only images and samplers can be loaded from such a variable"),
            };
            let start = index / per_descriptor * size_of::<ImageDescriptor>() as u32;
            Ok(descriptors.load::<Int>(Type::I64, offset + (start + field as u32)).value)
        };
        (0..).zip(target.pointee.slots()?).map(load).collect()
    }

    pub(super) fn load_piece(&self, region: Region<'a>, offset: Int<'a>, piece: Piece) -> Values {
        let (b, (bytes, count), bits) = (self.b, piece.elements(), piece.slot.bits());
        let elements = b.emit(
            Op::Load(region.access(bytes)),
            &region.place(offset + piece.offset),
            &[piece.element_type(); 4][..count],
        );
        let field =
            |index: u32| integer::field(b.int(elements[(index * bits / 32) as usize]), index % (32 / bits), bits);
        match piece.slot {
            Slot::Address => [elements[0], b.u32(0).value].into_iter().collect(),
            Slot::Bool => elements.iter().map(|&element| b.int(element).ne(0).value).collect(),
            Slot::Float(16) => (0..piece.count).map(|index| field(index).as_half().value).collect(),
            Slot::Int(8 | 16) => (0..piece.count).map(|index| field(index).value).collect(),
            _ => elements,
        }
    }

    pub(super) fn store(&mut self, pointer: &Item, item: &Item) -> Checked {
        let target = self.target(pointer)?;
        item.expect(&target.pointee)?;
        self.spend(item.values.len())?;
        if let Home::Local(local) = target.home {
            self.set_slots(local, self.b.int(pointer.values[0]), &item.values);
            return Ok(());
        }
        let ((region, offset), mut rest) = (self.writable_region(pointer)?, &item.values[..]);
        for piece in pieces(&target)? {
            let values;
            (values, rest) = rest.split_at(if piece.slot == Slot::Address { 2 } else { piece.count as usize });
            self.store_piece(region, offset, piece, values);
        }
        Ok(())
    }

    /// What the `Address` and the `Offset` of a pointer stand for together.
    pub(super) fn whole_address(&self, address: Value, offset: Value) -> Int<'a> {
        self.b.int(address) + self.b.int(offset).resize(Type::I64)
    }

    pub(super) fn store_piece(&mut self, region: Region<'a>, offset: Int<'a>, piece: Piece, values: &[Value]) {
        let (access, elements) = (region.access(piece.elements().0), self.piece_elements(piece, values));
        self.b.store(access, region.place(offset + piece.offset), self.writing_lanes().value, &elements);
    }

    pub(super) fn writable_region(&self, pointer: &Item) -> Checked<(Region<'a>, Int<'a>)> {
        let (region, offset) = self.region(pointer)?;
        ensure(region.memory != Memory::Constant, "it writes to memory that is read-only")?;
        Ok((region, offset))
    }

    fn piece_elements(&self, piece: Piece, values: &[Value]) -> Values {
        let (b, bits) = (self.b, piece.slot.bits());
        let fields: Vec<_> = match piece.slot {
            Slot::Address => vec![self.whole_address(values[0], values[1])],
            Slot::Bool => values.iter().map(|&value| b.bool(value).to_int()).collect(),
            Slot::Float(16) => values.iter().map(|&value| b.float(value).half_bits()).collect(),
            Slot::Int(8 | 16) => values.iter().map(|&value| b.int(value)).collect(),
            _ => return values.into(),
        };
        let per_element = (32 / bits).max(1) as usize;
        fields.chunks(per_element).map(|fields| integer::join(fields, bits, piece.element_type()).value).collect()
    }
}
