//! Arithmetic on one quad. What has no vector form here goes lane by lane.

use super::emitter::{Emitter, vector_type};
use super::quad::Quad;
use crate::ir::{Binary, Inst, Op, Type, Unary};
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use smallvec::{SmallVec, smallvec};

impl Emitter<'_> {
    pub fn quad_operation(&mut self, inst: &Inst, index: usize) -> Quad {
        let (from, to) = (self.program.ty(inst.args[0]), self.program.ty(inst.results[0]));
        let is_shift = matches!(inst.op, Op::Binary(Binary::Shl | Binary::UShr | Binary::SShr));
        let count = inst.args.get(1).filter(|_| is_shift).map(|&count| (count, self.facts.shape(count)));
        if let Some((count, shape)) = count
            && !shape.is_varying()
            && (1..4).all(|lane| shape.distance(4 * index + lane) == shape.distance(4 * index))
        {
            let count = self.lane(count, 4 * index);
            let quad = self.quad(inst.args[0], index);
            return quad.iter().filter_map(|&vector| self.common_operation(inst.op, &[vector, count])).collect();
        }
        let args: SmallVec<[Quad; 3]> = inst.args.iter().map(|&arg| self.quad(arg, index)).collect();
        let whole = match inst.op {
            Op::Select => Some(self.select_quad(args[0][0], &args[1], &args[2])),
            Op::Unary(op) => self.convert_quad(op, from, to, &args[0]),
            Op::Binary(op) if from == Type::I32 => {
                self.word_operation(op, args[0][0], args[1][0]).map(|v| smallvec![v])
            }
            _ => None,
        };
        whole.or_else(|| if is_shift { None } else { self.each_vector(inst.op, to, &args) }).unwrap_or_else(|| {
            self.gather_lanes(to, |this, lane| {
                let scalars: SmallVec<[_; 3]> = args.iter().map(|quad| this.extract(quad, lane)).collect();
                this.scalar_operation(inst.op, from, to, &scalars)
            })
        })
    }

    fn each_vector(&mut self, op: Op, to: Type, args: &[Quad]) -> Option<Quad> {
        let vector = |half| self.common_operation(op, &args.iter().map(|quad: &Quad| quad[half]).collect::<Quad>());
        let quad: Quad = (0..args[0].len()).map(vector).collect::<Option<_>>()?;
        Some(if to == Type::Bool && quad.len() == 2 { smallvec![self.low_words(&quad)] } else { quad })
    }

    fn select_quad(&mut self, mask: clif::Value, a: &Quad, b: &Quad) -> Quad {
        if a.len() == 1 {
            return smallvec![self.blend(mask, a[0], b[0])];
        }
        let half = |(half, words): (usize, [u8; 4])| {
            let mask = self.pick(mask, mask, words);
            self.blend(mask, a[half], b[half])
        };
        [[0, 0, 1, 1], [2, 2, 3, 3]].into_iter().enumerate().map(half).collect()
    }

    /// Applies `widen`, which reads the low half of a vector, to both halves.
    fn both_halves(&mut self, vector: clif::Value, widen: impl Fn(&mut Self, clif::Value) -> clif::Value) -> Quad {
        let high = self.pick(vector, vector, [2, 3, 2, 3]);
        smallvec![widen(self, vector), widen(self, high)]
    }

    fn words_to_doubles(&mut self, words: clif::Value) -> Quad {
        self.both_halves(words, |this, half| {
            let wide = this.f.ins().uwiden_low(half);
            this.f.ins().fcvt_from_uint(types::F64X2, wide)
        })
    }

    fn convert_quad(&mut self, op: Unary, from: Type, to: Type, quad: &Quad) -> Option<Quad> {
        let (ty, a) = (vector_type(to), quad[0]);
        Some(match (op, from, to) {
            (Unary::Bitcast, ..) => quad.iter().map(|&vector| self.cast(ty, vector)).collect(),
            (Unary::FAbs, Type::F32, _) => {
                let magnitude = self.constant_quad(to, [i32::MAX as u64; 4])[0];
                smallvec![self.f.ins().band(a, magnitude)]
            }
            (Unary::ZeroExtend, ..) => smallvec![self.f.ins().uwiden_low(a), self.f.ins().uwiden_high(a)],
            (Unary::SignExtend, ..) => smallvec![self.f.ins().swiden_low(a), self.f.ins().swiden_high(a)],
            (Unary::Narrow, ..) => smallvec![self.low_words(quad)],
            (Unary::SToF, Type::I32, Type::F32) => smallvec![self.f.ins().fcvt_from_sint(ty, a)],
            (Unary::UToF, Type::I32, Type::F32) => smallvec![self.f.ins().fcvt_from_uint(ty, a)],
            (Unary::FToS, Type::F32, Type::I32) => smallvec![self.f.ins().fcvt_to_sint_sat(ty, a)],
            (Unary::FToU, Type::F32, Type::I32) => smallvec![self.f.ins().fcvt_to_uint_sat(ty, a)],
            (Unary::UToF, Type::I32, Type::F64) => self.words_to_doubles(a),
            (Unary::SToF, Type::I32, Type::F64) => self.both_halves(a, |this, half| {
                let wide = this.f.ins().swiden_low(half);
                this.f.ins().fcvt_from_sint(ty, wide)
            }),
            (Unary::FConvert, Type::F32, _) => self.both_halves(a, |this, half| this.f.ins().fvpromote_low(half)),
            (Unary::FConvert, ..) => {
                let [low, high] = [quad[0], quad[1]].map(|half| self.f.ins().fvdemote(half));
                smallvec![self.pick(low, high, [0, 1, 4, 5])]
            }
            _ => return None,
        })
    }

    /// The operations on 32-bit integers that 128-bit vector units lack.
    fn word_operation(&mut self, op: Binary, a: clif::Value, b: clif::Value) -> Option<clif::Value> {
        Some(match op {
            Binary::UMulHigh => {
                let products = self.wide_products(a, b);
                let high = self.pick(products[0], products[1], [1, 3, 5, 7]);
                self.cast(types::I32X4, high)
            }
            Binary::Shl => {
                let factor = self.power_of_two(b);
                self.f.ins().imul(a, factor)
            }
            Binary::UShr => self.shift_right(a, b),
            Binary::SShr => {
                let sign = self.f.ins().sshr_imm_u(a, 31);
                let magnitude = self.f.ins().bxor(a, sign);
                let shifted = self.shift_right(magnitude, b);
                self.f.ins().bxor(shifted, sign)
            }
            _ => return None,
        })
    }

    fn wide_products(&mut self, a: clif::Value, b: clif::Value) -> [clif::Value; 2] {
        let low = [a, b].map(|vector| self.f.ins().uwiden_low(vector));
        let high = [a, b].map(|vector| self.f.ins().uwiden_high(vector));
        [low, high].map(|[a, b]| self.f.ins().imul(a, b))
    }

    /// `1 << (count % 32)`: each byte looks up whether the bit falls in it.
    fn power_of_two(&mut self, count: clif::Value) -> clif::Value {
        let low_bits = self.constant_quad(Type::I32, [31; 4])[0];
        let count = self.f.ins().band(count, low_bits);
        let count = self.cast(types::I8X16, count);
        let in_each_byte = self.pick_bytes(count, count, std::array::from_fn(|byte| byte as u8 & !3));
        let byte_starts = self.constant_vector(types::I8X16, &[0, 8, 16, 24].repeat(4));
        let within_byte = self.f.ins().isub(in_each_byte, byte_starts);
        let table = self.constant_vector(types::I8X16, &[[1, 2, 4, 8, 16, 32, 64, 128], [0; 8]].concat());
        let bytes = self.f.ins().swizzle(table, within_byte);
        self.cast(types::I32X4, bytes)
    }

    /// `a * 2^(31 - count) / 2^31`
    fn shift_right(&mut self, a: clif::Value, count: clif::Value) -> clif::Value {
        let complement = self.f.ins().bnot(count);
        let factor = self.power_of_two(complement);
        let shifted = self.wide_products(a, factor).map(|product| self.f.ins().ushr_imm_u(product, 31));
        self.low_words(&shifted)
    }
}
