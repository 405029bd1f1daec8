//! Types: how a value of each is spread over scalar slots, and how it lies in memory.

use super::{Decorations, Id, Instruction, Module};
use crate::abi::COOPERATIVE_SIDE;
use crate::error::{Checked, Problem, ensure, refuse};
use crate::ir::Type;
use crate::limits::{MAX_SCALARS, MAX_TYPE_DEPTH};
use rustc_hash::{FxHashMap, FxHashSet};
use spirv::{CooperativeMatrixUse, Decoration, Dim, ImageFormat, Op, Scope, StorageClass};
use std::cell::OnceCell;
use std::rc::Rc;

/// What one scalar of a value means. Only slots of the same kind ever mix, so no number can pose as a host address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Bool,
    Int(u8),
    Float(u8),
    /// The three parts of a pointer into a region of memory.
    Base(StorageClass),
    /// The base of a pointer to an array of buffers, whose region holds their descriptors.
    Descriptors,
    Limit,
    Offset,
    /// A buffer device address. An `Offset` follows, which is yet to be added.
    Address,
    Image,
    Sampler,
}

impl Slot {
    pub fn ir_type(self) -> Type {
        match self {
            Self::Bool => Type::Bool,
            Self::Float(64) => Type::F64,
            Self::Float(_) => Type::F32,
            Self::Int(64) | Self::Base(_) | Self::Descriptors | Self::Address | Self::Image | Self::Sampler => {
                Type::I64
            }
            Self::Int(_) | Self::Limit | Self::Offset => Type::I32,
        }
    }

    /// Its width in memory.
    pub fn bits(self) -> u32 {
        match self {
            Self::Int(bits) | Self::Float(bits) => bits.into(),
            _ => self.ir_type().bits().max(32),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MatrixLayout {
    /// Bytes between columns, or between rows if `is_row_major`. `None` packs them.
    pub stride: Option<u32>,
    pub is_row_major: bool,
}

pub struct Member {
    pub ty: Rc<Ty>,
    pub offset: u32,
    pub matrix: MatrixLayout,
    pub first_slot: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct ImageType {
    pub dim: Dim,
    pub is_arrayed: bool,
    pub format: ImageFormat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequence {
    Vector,
    Matrix,
    Array,
    /// Each invocation holds one scalar of each row, or of each column.
    Cooperative(CooperativeMatrixUse),
}

pub enum Kind {
    /// `void` and function types.
    Nothing,
    Scalar(Slot),
    /// `length` is `None` for a runtime array.
    Sequence {
        sequence: Sequence,
        element: Rc<Ty>,
        length: Option<u32>,
        stride: u32,
    },
    Struct(Vec<Member>),
    Pointer {
        storage: StorageClass,
        pointee: Id,
        is_buffer_array: bool,
    },
    Image(ImageType),
    Sampler,
    SampledImage(ImageType),
}

pub struct Ty {
    pub id: Id,
    pub kind: Kind,
    /// Saturates.
    pub slot_count: u32,
    /// Its bytes in memory. Saturates.
    pub size: u32,
    pub alignment: u32,
    depth: u32,
    slots: OnceCell<Vec<Slot>>,
}

impl Ty {
    fn new(id: Id, kind: Kind) -> Checked<Self> {
        let mut ty = Self { id, kind, slot_count: 0, size: 0, alignment: 1, depth: 0, slots: OnceCell::new() };
        match &ty.kind {
            Kind::Sequence { element, length, stride, .. } => {
                ty.slot_count = element.slot_count.saturating_mul(length.unwrap_or(u32::MAX));
                ty.size = stride.saturating_mul(length.unwrap_or(0));
                (ty.alignment, ty.depth) = (element.alignment, element.depth + 1);
            }
            Kind::Struct(members) => {
                for member in members {
                    ty.slot_count = ty.slot_count.saturating_add(member.ty.slot_count);
                    ty.size = ty.size.max(member.offset.saturating_add(member.ty.size_with(member.matrix)));
                    (ty.alignment, ty.depth) =
                        (ty.alignment.max(member.ty.alignment), ty.depth.max(member.ty.depth + 1));
                }
            }
            _ => {
                let slots = ty.slots()?;
                let size = slots.first().map_or(1, |slot| slot.bits() / 8);
                (ty.slot_count, ty.size, ty.alignment) = (slots.len() as u32, size, size);
            }
        }
        ensure(ty.depth <= MAX_TYPE_DEPTH, "the type is nested too deeply")?;
        Ok(ty)
    }

    fn size_with(&self, layout: MatrixLayout) -> u32 {
        match (self.matrix_size(), layout.stride) {
            (Some((columns, rows)), Some(stride)) => {
                stride.saturating_mul(if layout.is_row_major { rows } else { columns } as u32)
            }
            _ => self.size,
        }
    }

    pub fn slots(&self) -> Checked<&[Slot]> {
        if self.slot_count > MAX_SCALARS {
            refuse!("a value of type {} would have more than {MAX_SCALARS} scalars", self.id);
        }
        Ok(self.slots.get_or_init(|| {
            let mut slots = Vec::new();
            self.push_slots(&mut slots);
            slots
        }))
    }

    fn push_slots(&self, slots: &mut Vec<Slot>) {
        match self.kind {
            Kind::Nothing => {}
            Kind::Sequence { .. } | Kind::Struct(_) if self.slot_count == 0 => {}
            Kind::Scalar(slot) => slots.push(slot),
            Kind::Sequence { ref element, length, .. } => {
                (0..length.unwrap_or(0)).for_each(|_| element.push_slots(slots))
            }
            Kind::Struct(ref members) => members.iter().for_each(|member| member.ty.push_slots(slots)),
            Kind::Pointer { storage: StorageClass::PhysicalStorageBuffer, .. } => {
                slots.extend([Slot::Address, Slot::Offset])
            }
            Kind::Pointer {
                storage: StorageClass::Function | StorageClass::Private | StorageClass::Input | StorageClass::Output,
                ..
            } => {
                slots.push(Slot::Offset);
            }
            Kind::Pointer { is_buffer_array: true, .. } => slots.extend([Slot::Descriptors, Slot::Limit, Slot::Offset]),
            Kind::Pointer { storage, .. } => slots.extend([Slot::Base(storage), Slot::Limit, Slot::Offset]),
            // A tile image is only a location, which can never pose as the address of a record.
            Kind::Image(ImageType { dim: Dim::DimTileImageDataEXT, .. }) => slots.push(Slot::Offset),
            Kind::Image(_) => slots.push(Slot::Image),
            Kind::Sampler => slots.push(Slot::Sampler),
            Kind::SampledImage(_) => slots.extend([Slot::Image, Slot::Sampler]),
        }
    }

    /// The component of a scalar, a vector or a matrix.
    pub fn scalar(&self) -> Checked<Slot> {
        match &self.kind {
            Kind::Scalar(slot) => Ok(*slot),
            Kind::Sequence { sequence, element, .. } if *sequence != Sequence::Array => element.scalar(),
            _ => refuse!("type {} is no scalar, vector or matrix", self.id),
        }
    }

    /// The columns and rows of a matrix.
    pub fn matrix_size(&self) -> Option<(usize, usize)> {
        let Kind::Sequence { sequence: Sequence::Matrix, element, length, .. } = &self.kind else { return None };
        Some(((*length)? as usize, element.slot_count as usize))
    }

    /// What a cooperative matrix is for.
    pub fn cooperative_use(&self) -> Option<CooperativeMatrixUse> {
        let Kind::Sequence { sequence: Sequence::Cooperative(role), .. } = self.kind else { return None };
        Some(role)
    }

    /// The type and the first slot of a constituent.
    pub fn constituent(&self, index: u32) -> Checked<(&Rc<Ty>, u32)> {
        match &self.kind {
            Kind::Struct(members) => members.get(index as usize).map(|member| (&member.ty, member.first_slot)),
            Kind::Sequence { element, length: Some(length), .. } if index < *length => {
                Some((element, index.saturating_mul(element.slot_count)))
            }
            _ => None,
        }
        .ok_or_else(|| Problem(format!("type {} has no constituent {index}", self.id)))
    }
}

pub struct Types {
    declared: FxHashMap<Id, Rc<Ty>>,
    arrays_of_blocks: FxHashSet<Id>,
}

impl Types {
    pub fn new(module: &Module) -> Self {
        let is_block =
            |id| [Decoration::Block, Decoration::BufferBlock].iter().any(|&block| module.decorations.has(id, block));
        let arrays = module.all(Op::TypeArray).chain(module.all(Op::TypeRuntimeArray));
        let arrays_of_blocks =
            arrays.filter(|array| array.id(1).is_ok_and(is_block)).flat_map(|array| array.id(0)).collect();
        Self { declared: FxHashMap::default(), arrays_of_blocks }
    }

    pub fn get(&self, id: Id) -> Checked<Rc<Ty>> {
        self.declared.get(&id).cloned().ok_or_else(|| Problem(format!("{id} is no type")))
    }

    /// Declares the type of an `OpType` instruction. `constant` gives the value of an array's length.
    pub fn declared(
        &self,
        inst: Instruction,
        decorations: &Decorations,
        constant: impl Fn(Id) -> Checked<u32>,
    ) -> Checked<Ty> {
        let id = inst.id(0)?;
        let inner = || self.get(inst.id(1)?);
        let sequence = |sequence, length| -> Checked<Kind> {
            let element = inner()?;
            let packed = element.size.checked_next_multiple_of(element.alignment).unwrap_or(u32::MAX);
            let stride = decorations.value(id, Decoration::ArrayStride).filter(|_| sequence == Sequence::Array);
            Ok(Kind::Sequence { sequence, element, length, stride: stride.unwrap_or(packed) })
        };
        let is_small = || Ok::<_, Problem>((2..=4).contains(&inst.word(2)?));
        let kind = match inst.op {
            Op::TypeVoid | Op::TypeFunction => Kind::Nothing,
            Op::TypeBool => Kind::Scalar(Slot::Bool),
            Op::TypeInt if matches!(inst.word(1)?, 8 | 16 | 32 | 64) => Kind::Scalar(Slot::Int(inst.word(1)? as u8)),
            Op::TypeFloat if matches!(inst.operands, [_, 16 | 32 | 64]) => {
                Kind::Scalar(Slot::Float(inst.word(1)? as u8))
            }
            Op::TypeVector if is_small()? && matches!(inner()?.kind, Kind::Scalar(_)) => {
                sequence(Sequence::Vector, Some(inst.word(2)?))?
            }
            Op::TypeMatrix
                if is_small()? && matches!(inner()?.kind, Kind::Sequence { sequence: Sequence::Vector, .. }) =>
            {
                sequence(Sequence::Matrix, Some(inst.word(2)?))?
            }
            Op::TypeCooperativeMatrixKHR => {
                let operand = |index| constant(inst.id(index)?);
                let (rows, columns) = (operand(3)?, operand(4)?);
                ensure(matches!(inner()?.kind, Kind::Scalar(Slot::Int(_) | Slot::Float(_))), "it should hold numbers")?;
                ensure(operand(2)? == Scope::Subgroup as u32, "its scope should be the subgroup")?;
                if [rows, columns] != [COOPERATIVE_SIDE; 2] {
                    refuse!(
                        "it is {rows} by {columns}, and only {COOPERATIVE_SIDE} by {COOPERATIVE_SIDE} is supported"
                    );
                }
                let role = CooperativeMatrixUse::from_u32(operand(5)?).ok_or("its use is unknown")?;
                sequence(Sequence::Cooperative(role), Some(COOPERATIVE_SIDE))?
            }
            Op::TypeArray => match constant(inst.id(2)?)? {
                // Real shaders specialise the length of an array that they then do not use to zero.
                0 => sequence(Sequence::Array, Some(1))?,
                length => sequence(Sequence::Array, Some(length))?,
            },
            Op::TypeRuntimeArray => sequence(Sequence::Array, None)?,
            Op::TypeStruct => Kind::Struct(self.members(inst, decorations)?),
            Op::TypePointer => {
                let (storage, pointee) = (inst.choice(1, StorageClass::from_u32)?, inst.id(2)?);
                let is_buffer = matches!(storage, StorageClass::Uniform | StorageClass::StorageBuffer);
                Kind::Pointer {
                    storage,
                    pointee,
                    is_buffer_array: is_buffer && self.arrays_of_blocks.contains(&pointee),
                }
            }
            Op::TypeImage => Kind::Image(ImageType {
                dim: inst.choice(2, Dim::from_u32)?,
                is_arrayed: inst.word(4)? != 0,
                format: inst.choice(7, ImageFormat::from_u32)?,
            }),
            Op::TypeSampler => Kind::Sampler,
            Op::TypeSampledImage => match inner()?.kind {
                Kind::Image(image) => Kind::SampledImage(image),
                _ => refuse!("its operand is no image type"),
            },
            _ => refuse!("such a type is not supported"),
        };
        Ty::new(id, kind)
    }

    pub fn insert(&mut self, ty: Ty) {
        self.declared.insert(ty.id, Rc::new(ty));
    }

    fn members(&self, inst: Instruction, decorations: &Decorations) -> Checked<Vec<Member>> {
        let (id, mut end, mut first_slot) = (inst.id(0)?, 0_u32, 0_u32);
        let member = |(index, ty)| {
            let ty = self.get(ty)?;
            let packed = end.checked_next_multiple_of(ty.alignment).unwrap_or(u32::MAX);
            let offset = decorations.member_value(id, index, Decoration::Offset).unwrap_or(packed);
            let matrix = MatrixLayout {
                stride: decorations.member_value(id, index, Decoration::MatrixStride),
                is_row_major: decorations.member_has(id, index, Decoration::RowMajor),
            };
            let member = Member { ty, offset, matrix, first_slot };
            end = offset.saturating_add(member.ty.size_with(matrix));
            first_slot = first_slot.saturating_add(member.ty.slot_count);
            Ok(member)
        };
        (0..).zip(inst.ids_from(1)).map(member).collect()
    }
}
