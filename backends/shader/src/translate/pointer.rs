//! Variables, access chains, and what else is done with pointers.

use super::item::Item;
use super::{Handled, Translator};
use crate::abi::DESCRIPTOR_BYTES;
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::Int;
use crate::ir::{self, Local, Memory, Type, Values};
use crate::limits::MAX_PRIVATE_SCALARS;
use crate::spirv::Instruction;
use crate::spirv::types::{Kind, MatrixLayout, Sequence, Ty};
use spirv::{Capability, Decoration, Op, StorageClass};
use std::rc::Rc;

/// What kind of place a pointer's values describe.
#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// A slot's index.
    Local(Local),
    /// A base, a limit and an offset.
    Region(Memory),
    /// An offset in the memory of the patches.
    Patch,
    /// A buffer device address and an offset.
    Address,
    /// A region of descriptors, each of a buffer in such memory.
    BufferDescriptors(Memory),
    ImageDescriptors,
    /// As if each colour location had a descriptor.
    TileImages,
}

#[derive(Clone)]
pub struct Target {
    pub pointee: Rc<Ty>,
    pub home: Home,
    /// The layout of the nearest member that was entered.
    pub matrix: MatrixLayout,
    /// The bytes between the components of a column, where its matrix is stored by rows.
    pub component_stride: Option<u32>,
}

impl Target {
    pub fn new(pointee: Rc<Ty>, home: Home) -> Self {
        Self { pointee, home, matrix: MatrixLayout::default(), component_stride: None }
    }

    /// A member of the struct that this points to, and its offset.
    pub fn member(&self, index: u32) -> Checked<(Self, u32)> {
        let Kind::Struct(members) = &self.pointee.kind else { refuse!("type {} is no struct", self.pointee.id) };
        let Some(member) = members.get(index as usize) else {
            refuse!("type {} has no member {index}", self.pointee.id)
        };
        Ok((Self { matrix: member.matrix, ..Self::new(member.ty.clone(), self.home) }, member.offset))
    }

    /// An element of the array, matrix or vector that this points to, and the bytes between elements.
    pub fn element(&self) -> Checked<(Self, u32)> {
        let Kind::Sequence { sequence, element, stride, .. } = &self.pointee.kind else {
            refuse!("type {} cannot be indexed", self.pointee.id);
        };
        let inner = Self { pointee: element.clone(), component_stride: None, ..self.clone() };
        Ok(match (sequence, self.matrix) {
            (Sequence::Matrix, MatrixLayout { stride: Some(stride), is_row_major: true }) => {
                (Self { component_stride: Some(stride), ..inner }, element.alignment)
            }
            (Sequence::Matrix, layout) => (inner, layout.stride.unwrap_or(*stride)),
            _ => (inner, self.component_stride.unwrap_or(*stride)),
        })
    }
}

/// A pointer of type `ty`, which must still tell descriptors from data once the target is forgotten.
pub fn pointer(ty: Rc<Ty>, values: &[ir::Value], target: Target) -> Checked<Item> {
    let is_buffer_array = matches!(ty.kind, Kind::Pointer { is_buffer_array: true, .. });
    ensure(
        is_buffer_array == matches!(target.home, Home::BufferDescriptors(_)),
        "only a binding can be an array of blocks",
    )?;
    Ok(Item { ty, values: values.into(), target: Some(target) })
}

impl<'a> Translator<'a> {
    pub(super) fn pointer_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        match inst.op {
            Op::Variable => drop(self.local_variable(inst)?),
            Op::Load => {
                let pointer = self.operand(inst, 2)?;
                let item = self.load(&pointer)?;
                return self.define(inst, item);
            }
            Op::Store | Op::CopyMemory => {
                let (pointer, source) = (self.operand(inst, 0)?, self.operand(inst, 1)?);
                let item = if inst.op == Op::Store { source } else { self.load(&source)? };
                self.store(&pointer, &item)?;
            }
            Op::AccessChain | Op::InBoundsAccessChain => return self.access_chain(inst, false),
            Op::PtrAccessChain | Op::InBoundsPtrAccessChain => return self.access_chain(inst, true),
            Op::ArrayLength => {
                let pointer = self.operand(inst, 2)?;
                let (array, start) = self.target(&pointer)?.member(inst.word(3)?)?;
                let (region, offset) = self.region(&pointer)?;
                let bytes = region.limit - region.limit.min(offset + start);
                return self.define_numbers(inst, [(bytes / array.element()?.1).value]);
            }
            Op::Bitcast => return self.retype_pointer(inst),
            Op::PtrEqual | Op::PtrNotEqual | Op::PtrDiff => return self.compare_pointers(inst),
            _ => return Ok(Handled::No),
        }
        Ok(Handled::Yes)
    }

    /// A local with the slots of `ty`.
    pub(super) fn new_local(&mut self, ty: &Ty) -> Checked<Local> {
        let slots: Vec<_> = ty.slots()?.iter().map(|slot| slot.ir_type()).collect();
        self.private_scalars += slots.len();
        if self.private_scalars > MAX_PRIVATE_SCALARS {
            refuse!("the shader's variables hold more than {MAX_PRIVATE_SCALARS} scalars");
        }
        Ok(self.b.local(slots))
    }

    pub(super) fn local_variable(&mut self, inst: Instruction) -> Checked<Item> {
        let ty = self.result_type(inst)?;
        let Kind::Pointer {
            storage: StorageClass::Function | StorageClass::Private | StorageClass::Input | StorageClass::Output,
            pointee,
            ..
        } = ty.kind
        else {
            refuse!("its type is no pointer to a function's or an invocation's own memory");
        };
        let pointee = self.types.get(pointee)?;
        let local = self.new_local(&pointee)?;
        let pointer =
            Item { ty, values: [self.b.u32(0).value].into(), target: Some(Target::new(pointee, Home::Local(local))) };
        if inst.operands.len() > 3 {
            let initial = self.operand(inst, 3)?;
            self.store(&pointer, &initial)?;
        } else {
            self.b.emit(ir::Op::Clear(local), &[], &[]);
        }
        self.define(inst, pointer.clone())?;
        Ok(pointer)
    }

    pub(super) fn target(&self, pointer: &Item) -> Checked<Target> {
        if let Some(target) = &pointer.target {
            return Ok(target.clone());
        }
        let Kind::Pointer { storage, pointee, is_buffer_array } = pointer.ty.kind else {
            refuse!("an operand should be a pointer")
        };
        let home = match storage {
            StorageClass::PhysicalStorageBuffer => Home::Address,
            StorageClass::StorageBuffer if is_buffer_array => Home::BufferDescriptors(Memory::Device),
            StorageClass::StorageBuffer | StorageClass::Image => Home::Region(Memory::Device),
            StorageClass::Workgroup => Home::Region(Memory::Exclusive),
            _ => refuse!("a pointer into {storage:?} cannot be chosen at run time"),
        };
        Ok(Target::new(self.types.get(pointee)?, home))
    }

    /// A signed index operand, as wide as it came but at least 32 bits.
    fn index(&mut self, inst: Instruction, at: usize) -> Checked<Int<'a>> {
        let index = self.ints(inst, at)?;
        Ok(index.only()?.sign_extend(index.bits))
    }

    fn pointer_stride(&self, pointer: &Item) -> Checked<u32> {
        let Target { pointee, home, .. } = self.target(pointer)?;
        let packed = pointee.size.checked_next_multiple_of(pointee.alignment).unwrap_or(u32::MAX);
        // Shared memory has a layout of the compiler's own, unless the module takes that over.
        let lays_out_shared =
            |inst: Instruction| inst.operands == [Capability::WorkgroupMemoryExplicitLayoutKHR as u32];
        let is_explicit =
            home != Home::Region(Memory::Exclusive) || self.module.all(Op::Capability).any(lays_out_shared);
        Ok(self
            .module
            .decorations
            .value(pointer.ty.id, Decoration::ArrayStride)
            .filter(|_| is_explicit)
            .unwrap_or(packed))
    }

    /// Moves a pointer by `index * stride`. Only an address can go far or backwards from where its offset starts.
    fn advance(&self, values: &mut Values, home: Home, index: Int, stride: u32, may_go_back: bool) {
        if home == Home::Address && (may_go_back || index.ty() == Type::I64) {
            values[0] = (self.b.int(values[0]) + index.signed_resize(Type::I64) * stride).value;
        } else if let Some(offset) = values.last_mut() {
            *offset = (self.b.int(*offset) + index.resize(Type::I32) * stride).value;
        }
    }

    fn access_chain(&mut self, inst: Instruction, starts_with_element: bool) -> Checked<Handled> {
        let base = self.operand(inst, 2)?;
        let (mut target, mut values) = (self.target(&base)?, Values::from_slice(&base.values));
        if starts_with_element {
            ensure(
                matches!(target.home, Home::Region(_) | Home::Address),
                "its base must point into a buffer or shared memory",
            )?;
            let index = self.index(inst, 3)?;
            self.advance(&mut values, target.home, index, self.pointer_stride(&base)?, true);
        }
        for at in 3 + usize::from(starts_with_element)..inst.operands.len() {
            let (home, one) = (target.home, self.b.u32(1));
            let (inner, index, stride) = match (&target.pointee.kind, home) {
                (Kind::Struct(_), Home::Local(_) | Home::Region(_) | Home::Patch | Home::Address) => {
                    let member = self.constant(inst.id(at)?)?;
                    let (inner, offset) = target.member(member)?;
                    (inner, one, if let Home::Local(_) = home { target.pointee.constituent(member)?.1 } else { offset })
                }
                // An index that is too large must not reach slots of another kind.
                (&Kind::Sequence { length: Some(length), ref element, .. }, Home::Local(_)) => {
                    (target.element()?.0, self.index(inst, at)?.resize(Type::I32).min(length - 1), element.slot_count)
                }
                (_, Home::BufferDescriptors(_) | Home::ImageDescriptors | Home::TileImages) => {
                    // Nor may it wrap round to an earlier binding.
                    let most = i32::MAX as u32 / DESCRIPTOR_BYTES;
                    let inner = target.element()?.0;
                    ensure(!matches!(inner.pointee.kind, Kind::Sequence { .. }), "a binding has only one dimension")?;
                    (inner, self.index(inst, at)?.resize(Type::I32).min(most), DESCRIPTOR_BYTES)
                }
                _ => {
                    let (inner, stride) = target.element()?;
                    (inner, self.index(inst, at)?, stride)
                }
            };
            self.advance(&mut values, home, index, stride, false);
            target = inner;
            self.open_buffer(&mut target, &mut values);
        }
        let ty = self.result_type(inst)?;
        let storage = |ty: &Ty| if let Kind::Pointer { storage, .. } = ty.kind { Some(storage) } else { None };
        ensure(storage(&ty) == storage(&base.ty), "its result should be a pointer into the same storage as its base")?;
        self.define(inst, pointer(ty, &values, target)?)
    }

    /// Lets a pointer to a number in a buffer or shared memory point to another kind of number, as wide. SPIR-V allows
    /// that only for addresses, but Zink does it for atomic sums of floats.
    fn retype_pointer(&mut self, inst: Instruction) -> Checked<Handled> {
        let ty = self.result_type(inst)?;
        let Kind::Pointer {
            storage: storage @ (StorageClass::StorageBuffer | StorageClass::Workgroup), pointee, ..
        } = ty.kind
        else {
            return Ok(Handled::No);
        };
        let (source, pointee) = (self.operand(inst, 2)?, self.types.get(pointee)?);
        let target = self.target(&source)?;
        let keeps_storage = matches!(source.ty.kind, Kind::Pointer { storage: from, .. } if from == storage);
        let keeps_width =
            matches!((&target.pointee.kind, &pointee.kind), (Kind::Scalar(a), Kind::Scalar(b)) if a.bits() == b.bits());
        ensure(keeps_storage && keeps_width, "a pointer can only be cast between numbers of one width in one storage")?;
        self.define(inst, pointer(ty, &source.values, Target::new(pointee, target.home))?)
    }

    /// A number that tells pointers apart, and grows by one for each byte.
    pub(super) fn pointer_bits(&self, pointer: &Item) -> Checked<Int<'a>> {
        let ([start, offset] | [start, _, offset]) = pointer.values[..] else {
            refuse!("such pointers cannot be compared")
        };
        self.target(pointer)?;
        Ok(self.whole_address(start, offset))
    }

    fn compare_pointers(&mut self, inst: Instruction) -> Checked<Handled> {
        let (first, second) = (self.operand(inst, 2)?, self.operand(inst, 3)?);
        let (a, b) = (self.pointer_bits(&first)?, self.pointer_bits(&second)?);
        let result = match inst.op {
            Op::PtrEqual => a.eq(b).value,
            Op::PtrNotEqual => a.ne(b).value,
            _ => {
                let stride = a.constant(self.pointer_stride(&first)?.into());
                let elements = self.b.int(self.b.binary(ir::Binary::SDiv, (a - b).value, stride.value));
                elements
                    .resize(if self.result_type(inst)?.scalar()?.bits() == 64 { Type::I64 } else { Type::I32 })
                    .value
            }
        };
        self.define_numbers(inst, [result])
    }
}
