//! Moving lanes into, out of and between vectors.

use super::emitter::{Emitter, vector_type};
use crate::abi::LANES;
use crate::ir::Type;
use cranelift_codegen::ir::{self as clif, ConstantData, Endianness, InstBuilder, MemFlagsData, types};
use smallvec::SmallVec;

pub const QUADS: usize = LANES / 4;

/// Four lanes: one vector, or two for a type of 64 bits.
pub type Quad = SmallVec<[clif::Value; 2]>;

impl Emitter<'_> {
    pub fn type_of(&self, value: clif::Value) -> clif::Type {
        self.f.func.dfg.value_type(value)
    }

    pub fn cast(&mut self, ty: clif::Type, value: clif::Value) -> clif::Value {
        if self.type_of(value) == ty {
            return value;
        }
        self.f.ins().bitcast(ty, MemFlagsData::new().with_endianness(Endianness::Little), value)
    }

    pub fn constant_vector(&mut self, ty: clif::Type, bytes: &[u8]) -> clif::Value {
        let constant = self.f.func.dfg.constants.insert(ConstantData::from(bytes));
        self.f.ins().vconst(ty, constant)
    }

    pub fn constant_quad(&mut self, ty: Type, lanes: [u64; 4]) -> Quad {
        let bytes: SmallVec<[u8; 32]> =
            lanes.iter().flat_map(|bits| bits.to_le_bytes().into_iter().take(ty.bytes() as usize)).collect();
        bytes.chunks(16).map(|bytes| self.constant_vector(vector_type(ty), bytes)).collect()
    }

    /// Picks four 32-bit words from the eight of `a` and `b`. The result has the type of `a`.
    pub fn pick(&mut self, a: clif::Value, b: clif::Value, words: [u8; 4]) -> clif::Value {
        self.pick_bytes(a, b, std::array::from_fn(|byte| 4 * words[byte / 4] + byte as u8 % 4))
    }

    pub fn pick_bytes(&mut self, a: clif::Value, b: clif::Value, bytes: [u8; 16]) -> clif::Value {
        let ty = self.type_of(a);
        let first = self.cast(types::I8X16, a);
        let second = if a == b { first } else { self.cast(types::I8X16, b) };
        let pattern = self.f.func.dfg.immediates.push(ConstantData::from(&bytes[..]));
        let picked = self.f.ins().shuffle(first, second, pattern);
        self.cast(ty, picked)
    }

    /// The low words of four 64-bit lanes.
    pub fn low_words(&mut self, quad: &[clif::Value]) -> clif::Value {
        let words = self.pick(quad[0], quad[1], [0, 2, 4, 6]);
        self.cast(types::I32X4, words)
    }

    pub fn extract(&mut self, quad: &Quad, lane: usize) -> clif::Value {
        let per_vector = 4 / quad.len();
        self.f.ins().extractlane(quad[lane / per_vector], (lane % per_vector) as u8)
    }

    /// A quad of the scalars that `lane` makes. Each is inserted as soon as it is made, so a load can fold into that.
    pub fn gather_lanes(&mut self, ty: Type, mut lane: impl FnMut(&mut Self, usize) -> clif::Value) -> Quad {
        let per_vector = 16 / ty.bytes() as usize;
        let vector = |first| {
            let scalar = lane(self, first);
            let start = self.f.ins().scalar_to_vector(vector_type(ty), scalar);
            (1..per_vector).fold(start, |vector, index| {
                let scalar = lane(self, first + index);
                self.f.ins().insertlane(vector, scalar, index as u8)
            })
        };
        (0..4).step_by(per_vector).map(vector).collect()
    }

    pub fn transpose(&mut self, rows: [clif::Value; 4]) -> [clif::Value; 4] {
        let [low, high] = [[0, 4, 1, 5], [2, 6, 3, 7]]
            .map(|words| [self.pick(rows[0], rows[1], words), self.pick(rows[2], rows[3], words)]);
        [(low, [0, 1, 4, 5]), (low, [2, 3, 6, 7]), (high, [0, 1, 4, 5]), (high, [2, 3, 6, 7])]
            .map(|([a, b], words)| self.pick(a, b, words))
    }

    /// One bit for each lane of four masks.
    pub fn mask_bits(&mut self, masks: [clif::Value; QUADS]) -> clif::Value {
        let low = self.f.ins().snarrow(masks[0], masks[1]);
        let high = self.f.ins().snarrow(masks[2], masks[3]);
        let bytes = self.f.ins().snarrow(low, high);
        self.f.ins().vhigh_bits(types::I32, bytes)
    }

    /// `a` where the mask's lanes are set, and `b` elsewhere.
    pub fn blend(&mut self, mask: clif::Value, a: clif::Value, b: clif::Value) -> clif::Value {
        let ty = self.type_of(a);
        let [mask, a, b] = [mask, a, b].map(|vector| self.cast(types::I32X4, vector));
        let blended = if self.isa.has_blendv_lowering(types::I32X4) {
            self.f.ins().blendv(mask, a, b)
        } else {
            self.f.ins().bitselect(mask, a, b)
        };
        self.cast(ty, blended)
    }
}
