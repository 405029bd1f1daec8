//! Random programs whose results are defined: every loop ends, and no NaN's payload or idle lane is looked at.

use super::rig::{Buffers, buffer};
use crate::abi::LANES;
use crate::ir::typed::{Bool, Int, Region, Variable};
use crate::ir::verify::is_unary_typed;
use crate::ir::{
    Atomic, Binary, Builder, Compare, Input, Label, Local, Memory, Op, Program, Type, UNBOUNDED, Unary, Value, Values,
    fold,
};
use fastrand::Rng;

const TYPES: [Type; 5] = [Type::Bool, Type::I32, Type::I64, Type::F32, Type::F64];
const MEMORIES: [Memory; 3] = [Memory::Constant, Memory::Exclusive, Memory::Device];
const BUFFER_BYTES: u32 = 1000;
const ARRAY_SLOTS: u32 = 11;

struct Generator<'b> {
    b: &'b Builder,
    rng: Rng,
    /// Values that every lane which gets here has computed.
    values: Vec<Value>,
    variables: Vec<Variable<'b>>,
    array: (Local, Type),
    /// A hash of all that each lane has computed.
    digest: Variable<'b>,
    labels: Vec<Label>,
    fuel: u32,
    steering: std::slice::Iter<'b, [u8; 2]>,
}

/// A program, and buffers to run it on.
#[cfg(test)]
pub fn program(seed: u64) -> (Program, Buffers) {
    steered(seed, &[])
}

/// The same, where each pair of bytes decides one statement, so that a fuzzer's small changes stay small.
pub fn steered(seed: u64, steering: &[u8]) -> (Program, Buffers) {
    let mut rng = Rng::with_seed(seed);
    let buffers = (0..4).map(|_| (0..BUFFER_BYTES / 8).map(|_| rng.u64(..) >> rng.u32(..40)).collect()).collect();
    let b = Builder::new(rng.u32(1..4));
    let index = b.int(b.input(Input::Subgroup)) * LANES as u32 + b.lane_index();
    let element = TYPES[rng.usize(..TYPES.len())];
    let array = b.local(vec![element; ARRAY_SLOTS as usize]);
    b.emit(Op::Clear(array), &[], &[]);
    let loaded = [
        buffer(&b, 0, Memory::Constant).load::<Int>(Type::I32, index * 4),
        buffer(&b, 0, Memory::Constant).load(Type::I32, 8),
    ];
    let mut generator = Generator {
        b: &b,
        fuel: rng.u32(10..70),
        rng,
        values: vec![index.value, loaded[0].value, loaded[1].value, b.lane_index().value],
        variables: TYPES.into_iter().chain([Type::I32]).map(|ty| b.variable(b.constant(ty, 1))).collect(),
        array: (array, element),
        digest: b.variable(b.u32(0).value),
        labels: Vec::new(),
        steering: steering.as_chunks().0.iter(),
    };
    while generator.fuel > 0 {
        generator.block();
    }
    buffer(&b, 3, Memory::Device).store(index * 4, generator.digest.get());
    (b.finish(), buffers)
}

impl<'b> Generator<'b> {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn constant(&mut self, ty: Type) -> Value {
        let bits = if ty.is_float() {
            let edges =
                [0.0, -0.0, 1.0, -1.5, 0.25, 65519.9, 65520.0, 3e-8, 1e-40, 3e9, -3e9, 1e19, f64::INFINITY, f64::NAN];
            fold::float_bits(ty, self.pick(&edges))
        } else {
            let any = self.rng.u64(..);
            self.pick(&[0, 1, 2, 3, 4, 5, 7, 8, 15, 16, 31, 32, 255, 1 << 31, 1 << 63, u64::MAX, u64::MAX - 3, any])
        };
        self.b.constant(ty, bits)
    }

    fn value(&mut self, ty: Type) -> Value {
        let known: Vec<_> = self.values.iter().rev().copied().filter(|&value| self.b.ty(value) == ty).take(8).collect();
        match self.rng.u32(..8) {
            0 => self.constant(ty),
            1 if ty == Type::I32 => self.values[self.rng.usize(..4)],
            _ if !known.is_empty() => self.pick(&known),
            _ if ty == Type::Bool => self.word().lt(self.word()).value,
            _ if ty.is_float() => self.word().signed_to_float(ty).value,
            _ => self.word().signed_resize(ty).value,
        }
    }

    fn word(&mut self) -> Int<'b> {
        self.b.int(self.value(Type::I32))
    }

    fn condition(&mut self) -> Bool<'b> {
        match self.rng.u32(..3) {
            0 => self.b.bool(self.value(Type::Bool)),
            _ => (self.word() & 7).lt(self.rng.u32(1..8)),
        }
    }

    fn without_payload(&self, value: Value) -> Value {
        let x = self.b.float(value);
        if x.ty().is_float() { x.is_nan().select(x.constant(7.0), x).value } else { value }
    }

    fn note(&mut self, value: Value) {
        let bits = match self.b.ty(value) {
            Type::Bool => self.b.bool(value).to_int(),
            Type::F32 | Type::F64 => self.b.float(self.without_payload(value)).bits(),
            _ => self.b.int(value),
        };
        let folded = if bits.ty() == Type::I64 { (bits ^ (bits >> 32)).resize(Type::I32) } else { bits };
        self.digest.set((self.b.int(self.digest.get()) * 31 + folded).value);
        self.values.push(value);
    }

    fn arithmetic(&mut self) -> Option<Value> {
        let (b, ty) = (self.b, self.pick(&[&TYPES[..], &[Type::I32; 3]].concat()));
        let (x, y, z) = (self.value(ty), self.value(ty), self.value(ty));
        let start = self.value(Type::I32);
        match self.rng.u32(..10) {
            9 => {
                let field = |word: Int<'b>, _| match self.rng.u32(..6) {
                    4 => (word << self.pick(&[7, 8, 16, 24])) | (word >> self.pick(&[8, 16, 24, 25])),
                    5 => (word & self.pick(&[0xff, 0xff00, 0xff0f])) ^ (word << self.pick(&[8, 16])),
                    0 => word << self.pick(&[8, 16, 24]),
                    1 => word >> self.pick(&[8, 16, 24]),
                    2 => word.signed_shr(self.pick(&[8, 16, 24])),
                    _ => word & self.pick(&[0xff, 0xffff, 0xff00]),
                };
                Some((0..4).fold(b.int(start), field).value)
            }
            0 | 1 => {
                let pairs = Unary::ALL.iter().flat_map(|&op| TYPES.map(|to| (op, to)));
                let (op, to) = self.pick(&pairs.filter(|&(op, to)| is_unary_typed(op, ty, to)).collect::<Vec<_>>());
                Some(b.convert(
                    op,
                    if matches!(op, Unary::Bitcast | Unary::ToHalf) { self.without_payload(x) } else { x },
                    to,
                ))
            }
            2..=4 => {
                let fits = |op: &Binary| op.is_float() == ty.is_float() && (ty != Type::Bool || op.is_bitwise());
                Some(b.binary(self.pick(&Binary::ALL.iter().copied().filter(fits).collect::<Vec<_>>()), x, y))
            }
            5 => {
                let op = self.pick(Compare::ALL);
                (ty != Type::Bool && op.is_float() == ty.is_float()).then(|| b.compare(op, x, y))
            }
            6 if ty.is_float() => Some(b.emit(Op::Fma, &[x, y, z], &[ty])[0]),
            6 => Some((self.condition() & b.active()).ballot().value),
            7 if ty != Type::Bool => {
                Some(b.shuffle(b.select(b.active().value, x, self.constant(ty)), self.index().value))
            }
            _ => Some(b.select(self.condition().value, x, y)),
        }
    }

    /// An index such as shaders make from their invocation's, which has a shape. It is defined in idle lanes too.
    fn index(&mut self) -> Int<'b> {
        let [index, varying, uniform, lane] = [0, 1, 2, 3].map(|at| self.b.int(self.values[at]));
        let (shift, small) = (self.rng.u32(1..5), self.rng.u32(..20));
        match self.rng.u32(..15) {
            10 => (index + (uniform & 3) * small) >> shift,
            11 => (index + small - 4).signed_max(0).signed_min(uniform & 63),
            12 => (index + small) % (uniform & 63),
            13 => self.b.int(self.b.shuffle(varying.value, (lane & 12).value)) & 31,
            14 => (index >> 2) * small + (lane & 3),
            0 => uniform & 63,
            1 => varying & 63,
            2 => (index >> shift) * (uniform & 31) + index.low_bits(shift),
            3 => index ^ small,
            4 => self.b.u32(small * 4) - index,
            5 => (index + small) >> shift,
            6 => (index * small) & 63,
            7 => lane - small,
            8 => self.b.u32(small),
            _ => index + (uniform & 255),
        }
    }

    fn region(&mut self, first: usize) -> Region<'b> {
        let index = self.rng.usize(first..MEMORIES.len());
        let region = buffer(self.b, index, MEMORIES[index]);
        match self.rng.u32(..8) {
            0 => Region { limit: self.b.u32(self.pick(&[0, 3, 100, BUFFER_BYTES])), ..region },
            1 => Region { limit: self.condition().select(region.limit, 64), ..region },
            2 if first == 0 => {
                Region { base: region.base + (self.index() & 8).resize(Type::I64), limit: region.limit - 8, ..region }
            }
            _ => region,
        }
    }

    fn access(&mut self) {
        let (b, is_load) = (self.b, self.rng.bool());
        let (bytes, ty) = self.pick(&[
            (1, Type::I32),
            (2, Type::I32),
            (4, Type::I32),
            (4, Type::F32),
            (8, Type::I64),
            (8, Type::F64),
        ]);
        let count = if bytes == 4 { self.rng.usize(1..=4) } else { 1 };
        let region = self.region(usize::from(!is_load));
        let index = if self.rng.u32(..4) == 0 { self.word() } else { self.index() };
        let step = self.pick(&[bytes, bytes * count as u32]);
        let place = match self.rng.u32(..6) {
            0 => Region { limit: b.u32(UNBOUNDED), ..region }.place((index & 31) * step),
            _ => region.place(index * step),
        };
        if is_load {
            return b
                .emit(Op::Load(region.access(bytes)), &place, &[ty; 4][..count])
                .into_iter()
                .for_each(|value| self.note(value));
        }
        let elements: Vec<_> = (0..count).map(|_| self.value(ty)).collect();
        let elements: Vec<_> = elements.into_iter().map(|value| self.without_payload(value)).collect();
        b.store(region.access(bytes), place, b.active().value, &elements);
    }

    fn atomic(&mut self) {
        let (ty, region) = (self.pick(&[Type::I32, Type::I64]), self.region(1));
        let update = Atomic::Update(self.pick(&[Binary::Add, Binary::Add, Binary::SMin, Binary::UMax, Binary::Xor]));
        let op = self.pick(&[update, update, Atomic::Exchange, Atomic::CompareExchange]);
        let mut args: Values =
            region.place(self.index() * ty.bytes()).into_iter().chain([self.b.active().value]).collect();
        args.extend((0..=usize::from(op == Atomic::CompareExchange)).map(|_| self.value(ty)));
        let old = self.b.emit(Op::Atomic(op, region.memory), &args, &[ty])[0];
        if self.rng.u32(..3) > 0 {
            self.note(old);
        }
    }

    fn local(&mut self) {
        let (variable, (array, element)) = (self.pick(&self.variables.clone()), self.array);
        let index = (if self.rng.bool() { self.word() } else { self.index() }).min(ARRAY_SLOTS - 1).value;
        match self.rng.u32(..6) {
            0 => self.note(self.b.emit(Op::Get(array), &[index], &[element])[0]),
            1 => drop(self.b.emit(Op::Set(array), &[index, self.value(element)], &[])),
            2 | 3 => self.note(variable.get()),
            _ => variable.set(self.value(self.b.ty(variable.get()))),
        }
    }

    /// A block whose values stay behind when it ends.
    fn inner_block(&mut self) {
        let count = self.values.len();
        self.block();
        self.values.truncate(count);
    }

    fn branch(&mut self) {
        let (b, done) = (self.b, self.b.begin_scope());
        self.labels.push(done);
        b.begin_if(self.condition().value);
        self.inner_block();
        let elsewhere = self.pick(&self.labels.clone());
        b.jump(self.pick(&[done, elsewhere]), &[]);
        b.end();
        if self.rng.bool() {
            self.inner_block();
        }
        b.jump(done, &[]);
        b.end();
        self.labels.pop();
    }

    fn repeat(&mut self) {
        let b = self.b;
        let rounds = match self.rng.u32(..3) {
            0 => self.word() & 3,
            1 => b.int(self.values[2]) & 3,
            _ => b.u32(self.rng.u32(..4)),
        };
        let counter = b.variable(b.u32(0).value);
        let done = b.begin_scope();
        let (again, _) = b.begin_loop(&[]);
        let round = b.int(counter.get());
        counter.set((round + 1).value);
        // These are used after the loop, where each lane must see its own last round.
        self.values.extend([round.value, (round * 16 + b.lane_index()).value]);
        b.jump_if((if self.rng.bool() { round.ge(rounds) } else { !round.signed_lt(rounds) }).value, done);
        self.labels.extend([done, again]);
        self.inner_block();
        self.labels.truncate(self.labels.len() - 2);
        b.jump(again, &[]);
        b.end();
        b.end();
    }

    fn block(&mut self) {
        for _ in 0..self.rng.u32(..6).min(self.fuel) {
            self.fuel = self.fuel.saturating_sub(1);
            if let Some(&pair) = self.steering.next() {
                self.rng.seed(u16::from_le_bytes(pair).into());
            }
            match self.rng.u32(..20) {
                0..=2 => self.access(),
                3 => self.atomic(),
                4..=7 => self.local(),
                8..=10 if self.labels.len() < 7 => self.branch(),
                11 | 12 if self.labels.len() < 5 => self.repeat(),
                13 => drop(self.b.emit(Op::Barrier, &[], &[])),
                _ => self.arithmetic().into_iter().for_each(|value| self.note(value)),
            }
        }
    }
}
