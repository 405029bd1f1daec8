//! Loads whose lanes follow a pattern. All lanes load, active or not, since the bounds check makes that harmless.

use super::cover::{Cover, Items};
use super::emitter::{Emitter, by_type, scalar_size};
use super::machine::{Arg, Mem, Parts, Reg, Size};
use super::opcodes::{AND, BROADCAST, F16_TO_F32, LOAD_LOW, SHR_EACH, U8_TO_32, U16_TO_32};
use super::operands::Derived;
use super::permute::Picks;
use crate::abi::LANES;
use crate::analysis::access::{Pattern, Place};
use crate::ir::{Access, Inst, Type, Value};
use smallvec::{SmallVec, smallvec};

/// The registers of each element of an access.
pub type Elements = SmallVec<[Parts; 4]>;

/// The register that one element of `bytes` fits.
pub fn element_size(bytes: u8, ty: Type) -> Size {
    match bytes {
        1 => Size::R8,
        2 => Size::R16,
        _ => scalar_size(ty),
    }
}

/// The words of a lane, or its one element if that is smaller.
pub fn items(place: Place) -> Items {
    Items { count: place.size.div_ceil(4) as usize, bytes: place.size.min(4) }
}

impl Emitter<'_> {
    pub fn load(&mut self, inst: &Inst, access: Access) {
        let place = Place::of(inst, u32::from(access.bytes) * inst.results.len() as u32);
        if !place.has_one_region(self.facts) {
            let has_words = access.bytes >= 4 && !self.program.is_unbounded(place.limit);
            return if has_words { self.gather_from_regions(inst, place) } else { self.run_on_host(inst) };
        }
        let (ty, pattern) = (self.program.ty(inst.results[0]), self.pattern(place));
        let grouped = pattern.map(|pattern| (self.group_starts(inst, place, &pattern), pattern));
        let loaded = match &grouped {
            Some((starts, _)) if self.facts.is_uniform(place.offset) => {
                Some(self.load_uniform(inst, access, starts[0]))
            }
            Some((starts, pattern)) => {
                self.offer_floats(inst.results[0], place, pattern, starts);
                self.load_pattern(place, ty, pattern, starts)
            }
            None => None,
        };
        let mut elements = loaded.unwrap_or_else(|| self.gather(place, ty)).into_iter();
        for (&result, skip) in inst.results.iter().zip((0..).step_by(4)) {
            let (ty, parts) = (self.program.ty(result), elements.next().unwrap_or_default());
            match &grouped {
                Some((starts, pattern)) if ty.is_int() && !self.facts.shape(result).is_varying() => {
                    let address = |lane: usize| starts[lane / pattern.span].plus(pattern.places[lane] + skip);
                    self.define_leaders(result, |this, lane| this.read(element_size(access.bytes, ty), address(lane)));
                    self.offer_vectors(result, &parts);
                }
                _ => self.define_vectors(result, parts),
            }
        }
    }

    /// Half words that lie side by side are most often half floats, which one instruction loads and converts.
    fn offer_floats(&mut self, value: Value, place: Place, pattern: &Pattern, starts: &[Mem]) {
        if place.size == 2 && self.is_dense(pattern, place, Type::F32) {
            for (part, lane) in (0..LANES).step_by(self.width.words()).enumerate() {
                let floats =
                    self.vector(F16_TO_F32, &[Arg::Mem(starts[lane / pattern.span].plus(pattern.places[lane]))]);
                self.offer(value, Derived::Floats(part), floats);
            }
        }
    }

    /// Elements below a word have no broadcast, and are left to the scalar registers.
    fn load_uniform(&mut self, inst: &Inst, access: Access, start: Mem) -> Elements {
        let element = |(&result, skip)| {
            let ty = self.program.ty(result);
            smallvec![self.vector(by_type(BROADCAST, ty), &[Arg::Mem(start.plus(skip))]); self.part_count(ty)]
        };
        inst.results.iter().zip((0..).step_by(4)).filter(|_| access.bytes >= 4).map(element).collect()
    }

    /// Whether each register of an access's one element lies in memory as it is.
    pub fn is_dense(&self, pattern: &Pattern, place: Place, ty: Type) -> bool {
        let lanes = LANES / self.part_count(ty);
        place.size <= ty.bytes() && (0..LANES).step_by(lanes).all(|first| pattern.is_strided(first, lanes, place.size))
    }

    fn load_pattern(&mut self, place: Place, ty: Type, pattern: &Pattern, starts: &[Mem]) -> Option<Elements> {
        let items = items(place);
        let address = |lane: usize| starts[lane / pattern.span].plus(pattern.places[lane]);
        if self.is_dense(pattern, place, ty) {
            let lanes = LANES / self.part_count(ty);
            let part = |this: &mut Self, part| match (place.size, address(part * lanes)) {
                (1, mem) => this.vector(U8_TO_32, &[Arg::Mem(mem)]),
                (2, mem) => this.vector(U16_TO_32, &[Arg::Mem(mem)]),
                (_, mem) => this.read(this.full(), mem),
            };
            return Some(smallvec![self.each_part(ty, part)]);
        }
        let cover = Cover::best(pattern, items, 4, self.width.bytes())?;
        let (piece_count, is_apart) = (cover.pieces.len(), pattern.is_disjoint(place.size));
        if items.count > 2 && is_apart && (!self.has_masks() || piece_count * cover.piece_bytes > 256) {
            return Some(self.read_rows(items.count, |_, lane| address(lane)));
        }
        let pieces: Vec<_> = cover.pieces.iter().map(|&(group, place)| starts[group].plus(place)).collect();
        let registers = pieces.chunks(self.width.bytes() / cover.piece_bytes);
        let sources: Parts = registers.map(|pieces| self.read_pieces(cover.piece_bytes, pieces)).collect();
        Some(self.spread_cover(&cover, &sources, items, ty))
    }

    /// Takes each element from the registers that hold a cover's pieces.
    fn spread_cover(&mut self, cover: &Cover, sources: &[Reg], items: Items, ty: Type) -> Elements {
        let (words, per_lane, part_count) = (self.width.words(), by_type([1, 2], ty), self.part_count(ty));
        let picks = |index: usize| -> Picks {
            let (element, first) = (index / part_count, index % part_count * words);
            let place = |word: usize| cover.places[word / per_lane][element + word % per_lane];
            (first..first + words).map(|word| Some(self.word_of(sources, place(word) / 4))).collect()
        };
        let mut picks: Vec<_> = (0..items.count / per_lane * part_count).map(picks).collect();
        let mut parts = self.permute_all(&mut picks);
        if items.bytes < 4 {
            parts = self.each_part(ty, |this, part| {
                let counts = this.words(|word| cover.places[part * words + word][0] as u32 % 4 * 8);
                let shifted = this.vector(SHR_EACH[0], &[Arg::Use(parts[part]), Arg::Mem(counts)]);
                this.with_constant(AND, ty, shifted, (1 << (8 * items.bytes)) - 1)
            });
        }
        parts.chunks(part_count).map(Parts::from).collect()
    }

    /// Reads three or four words at the address of each lane, and transposes them.
    pub fn read_rows(&mut self, count: usize, mut address: impl FnMut(&mut Self, usize) -> Mem) -> Elements {
        let mut elements: Elements = smallvec![Parts::new(); count];
        for first in (0..LANES).step_by(self.width.words()) {
            let rows = [0, 1, 2, 3].map(|row| {
                let mut rows = None;
                for (index, lane) in (0..).zip((first + row..first + self.width.words()).step_by(4)) {
                    let mem = address(self, lane);
                    let quad = match (count, rows) {
                        (4, Some(_)) => Arg::Mem(mem),
                        (4, None) => Arg::Any(self.read(Size::Xmm, mem)),
                        _ => {
                            let pair = self.make(LOAD_LOW[1], Size::Xmm, &[Arg::Mem(mem)]);
                            Arg::Any(self.insert(pair, 4, 2, mem.plus(8)))
                        }
                    };
                    rows = Some(match rows {
                        Some(rows) => self.insert_quad(rows, index, quad),
                        None => self.in_register(quad).sized(self.full()),
                    });
                }
                rows.expect("a register holds some lanes")
            });
            elements.iter_mut().zip(self.transpose(rows)).for_each(|(element, part)| element.push(part));
        }
        elements
    }
}
