//! Loads. All lanes load, active or not, since the bounds check makes that harmless.

use super::control::block_args;
use super::emitter::{CHECKED, Emitter, field, scalar_type, vector_type};
use super::operands::{Held, Parts};
use super::place::{Address, Bound, is_strided};
use super::quad::Quad;
use crate::abi::LANES;
use crate::analysis::access::{Pattern, Place};
use crate::host::{WINDOW_BYTES, WindowSite};
use crate::ir::{Access, Inst, Op, Type};
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use smallvec::{SmallVec, smallvec};
use std::array;

/// The scalar half of a load, from which its quads can be read later.
pub enum Source {
    /// Each group reads from one address on. Where some lane is out of bounds, that is a copy with zeros in its place.
    Window {
        starts: Parts,
        pattern: Pattern,
    },
    Gather {
        base: clif::Value,
        bound: Option<Bound>,
    },
}

/// A quad for each element of a load.
pub type Elements = SmallVec<[Quad; 4]>;

impl<'a> Emitter<'a> {
    pub fn load(&mut self, inst: &'a Inst, access: Access) {
        let place = Place::of(inst, u32::from(access.bytes) * inst.results.len() as u32);
        if !place.has_one_region(self.facts) {
            self.flush();
            self.call_host(inst, None);
            return self.take_results(inst);
        }
        let source = match Pattern::of(self.facts.shape(place.offset), place.size) {
            Some(pattern) if self.facts.is_uniform(place.offset) => {
                return self.load_uniform(inst, access, place, &pattern);
            }
            Some(pattern) if pattern.fits_window(place.size) => self.open_window(inst, place, pattern),
            _ => {
                let (base, bound) = (self.scalar(place.base), self.bound(place));
                Source::Gather { base: self.or_zeros(bound.map(|bound| bound.fits), base), bound }
            }
        };
        self.defer(inst, Some(source));
    }

    fn load_uniform(&mut self, inst: &Inst, access: Access, place: Place, pattern: &Pattern) {
        let (starts, in_bounds) = self.group_starts(place, pattern);
        let start = self.or_zeros(in_bounds, starts[0]);
        for (&result, skip) in inst.results.iter().zip((0..).step_by(4)) {
            let scalar = self.load_scalar(self.program.ty(result), access.bytes, (start, skip));
            self.define(result, Held::scalar(scalar));
        }
    }

    fn open_window(&mut self, inst: &Inst, place: Place, pattern: Pattern) -> Source {
        let (starts, in_bounds) = self.group_starts(place, &pattern);
        let Some(in_bounds) = in_bounds else { return Source::Window { starts, pattern } };
        let (copy, done) = (self.f.create_block(), self.f.create_block());
        self.f.ins().brif(in_bounds, done, &block_args(starts.iter().copied()), copy, &[]);
        self.f.set_cold_block(copy);
        self.f.switch_to_block(copy);
        let index = self.run.loads;
        let group_start = |lane: usize| pattern.window_start(lane);
        let places = array::from_fn(|lane| group_start(lane) + pattern.places[lane]);
        self.call_host(inst, Some(WindowSite { index, places }));
        let windows = self.context_field(types::I64, field!(windows));
        let copy_start =
            |lane| self.f.ins().iadd_imm_u(windows, (index * WINDOW_BYTES) as i64 + i64::from(group_start(lane)));
        let copies = block_args((0..LANES).step_by(pattern.span).map(copy_start));
        self.f.ins().jump(done, &copies);
        self.f.switch_to_block(done);
        Source::Window { starts: starts.iter().map(|_| self.f.append_block_param(done, types::I64)).collect(), pattern }
    }

    pub fn load_quad(&mut self, inst: &Inst, source: &Source, index: usize) -> Elements {
        let (base, bound) = match *source {
            Source::Window { ref starts, ref pattern } => return self.read(inst, pattern.addresses(starts, index)),
            Source::Gather { base, bound } => (base, bound),
        };
        let offsets = self.quad(inst.args[2], index)[0];
        let clamped = bound.map(|bound| self.clamp(offsets, bound));
        // Two offsets leave the vector at a time.
        let pairs = self.cast(types::I64X2, clamped.map_or(offsets, |(clamped, _)| clamped));
        let [low, high] = [0, 1].map(|half| {
            let pair = self.f.ins().extractlane(pairs, half);
            let (first, second) = (self.f.ins().ireduce(types::I32, pair), self.f.ins().ushr_imm_u(pair, 32));
            [self.offset_address(base, first), self.f.ins().iadd(base, second)]
        });
        let mut elements = self.read(inst, [low[0], low[1], high[0], high[1]].map(|address| (address, 0)));
        let Some((_, in_bounds)) = clamped else { return elements };
        for quad in &mut elements {
            let is_wide = quad.len() == 2;
            for (vector, words) in quad.iter_mut().zip([[0, 0, 1, 1], [2, 2, 3, 3]]) {
                let mask = if is_wide { self.pick(in_bounds, in_bounds, words) } else { in_bounds };
                let mask = self.cast(self.type_of(*vector), mask);
                *vector = self.f.ins().band(*vector, mask);
            }
        }
        elements
    }

    pub fn load_scalar(&mut self, ty: Type, bytes: u8, (address, displacement): Address) -> clif::Value {
        match bytes {
            1 => self.f.ins().uload8(types::I32, CHECKED, address, displacement),
            2 => self.f.ins().uload16(types::I32, CHECKED, address, displacement),
            _ => self.f.ins().load(scalar_type(ty), CHECKED, address, displacement),
        }
    }

    fn load_vector(&mut self, ty: clif::Type, (address, displacement): Address) -> clif::Value {
        self.f.ins().load(ty, CHECKED, address, displacement)
    }

    /// Reads the elements of four lanes with the widest instructions that their addresses allow.
    fn read(&mut self, inst: &Inst, addresses: [Address; 4]) -> Elements {
        let Op::Load(Access { bytes, .. }) = inst.op else { unreachable!("only a load has a source") };
        let types: SmallVec<[Type; 4]> = inst.results.iter().map(|&result| self.program.ty(result)).collect();
        let skipping = |skip: usize| addresses.map(|(address, displacement)| (address, displacement + 4 * skip as i32));
        let mut words: Parts = match types.len() {
            _ if is_strided(&addresses, 0) => Parts::new(),
            4 => {
                let rows = addresses.map(|address| self.load_vector(types::I32X4, address));
                self.transpose(rows).into()
            }
            2 | 3 => self.read_pairs(addresses)[..].into(),
            _ => Parts::new(),
        };
        words.reverse();
        let element = |(skip, &ty)| match words.pop() {
            Some(vector) => smallvec![self.cast(vector_type(ty), vector)],
            None => self.read_one(ty, bytes, skipping(skip)),
        };
        types.iter().enumerate().map(element).collect()
    }

    /// The first and the second word at each address.
    fn read_pairs(&mut self, addresses: [Address; 4]) -> [clif::Value; 2] {
        let pairs = self.read_one(Type::I64, 8, addresses);
        [[0, 2, 4, 6], [1, 3, 5, 7]].map(|words| self.pick(pairs[0], pairs[1], words))
    }

    fn read_one(&mut self, ty: Type, bytes: u8, addresses: [Address; 4]) -> Quad {
        let (first, vector) = (addresses[0], vector_type(ty));
        if is_strided(&addresses, 0) {
            let scalar = self.load_scalar(ty, bytes, first);
            return smallvec![self.f.ins().splat(vector, scalar); ty.bytes() as usize / 4];
        }
        match bytes {
            _ if !is_strided(&addresses, bytes.into()) => {
                self.gather_lanes(ty, |this, lane| this.load_scalar(ty, bytes, addresses[lane]))
            }
            1 => {
                let word = self.load_scalar(Type::I32, 4, first);
                let word = self.f.ins().scalar_to_vector(types::I32X4, word);
                let bytes = self.cast(types::I8X16, word);
                let halves = self.f.ins().uwiden_low(bytes);
                smallvec![self.f.ins().uwiden_low(halves)]
            }
            2 => smallvec![self.f.ins().uload16x4(CHECKED, first.0, first.1)],
            4 => smallvec![self.load_vector(vector, first)],
            _ => smallvec![self.load_vector(vector, first), self.load_vector(vector, addresses[2])],
        }
    }
}
