//! Stores whose lanes follow a pattern.

use super::cover::Cover;
use super::emitter::{Emitter, by_type};
use super::load::{Elements, element_size, items};
use super::machine::{Arg, Mem, Parts, Reg, Size};
use super::opcodes::{self, AND, EXTRACT_XMM, PERMUTE_BYTES, STORE_LOW};
use super::permute::Picks;
use crate::abi::LANES;
use crate::analysis::access::{MASK, Pattern, Place};
use crate::ir::{Access, Inst, Memory, Type, Value};
use iced_x86::Code;
use smallvec::smallvec;

/// With more pieces than this, a store does better lane by lane.
const MAX_PIECES: usize = 8;

impl Emitter<'_> {
    pub fn store(&mut self, inst: &Inst, access: Access) {
        let elements = &inst.args[MASK + 1..];
        let place = Place::of(inst, u32::from(access.bytes) * elements.len() as u32);
        if !place.has_one_region(self.facts) {
            return self.run_on_host(inst);
        }
        let is_uniform = |value: &Value| self.facts.is_uniform(*value);
        match self.pattern(place) {
            Some(pattern) if is_uniform(&place.offset) && elements.iter().all(is_uniform) => {
                self.store_uniform(inst, access, place, &pattern);
            }
            Some(pattern) if pattern.is_disjoint(place.size) => self.store_pattern(inst, access, place, &pattern),
            _ => self.scatter(inst, access, place),
        }
    }

    /// The mask of a store, unless it holds all lanes.
    pub fn store_mask(&mut self, inst: &Inst) -> Option<Reg> {
        (self.constant(inst.args[MASK]) != Some(1)).then(|| self.mask(inst.args[MASK]))
    }

    pub fn elements(&mut self, inst: &Inst) -> Elements {
        inst.args[MASK + 1..].iter().map(|&element| self.vectors(element)).collect()
    }

    fn store_uniform(&mut self, inst: &Inst, access: Access, place: Place, pattern: &Pattern) {
        let write = |this: &mut Self| {
            let start = this.group_starts(inst, place, pattern)[0];
            for (&element, skip) in inst.args[MASK + 1..].iter().zip((0..).step_by(4)) {
                let ty = this.program.ty(element);
                if ty.is_float() && this.constant(element).is_none() {
                    let low = this.part(element, 0).sized(Size::Xmm);
                    this.effect(by_type(STORE_LOW, ty), &[Arg::Mem(start.plus(skip)), Arg::Use(low)]);
                } else {
                    let scalar = this.scalar(element);
                    this.write(start.plus(skip), scalar.sized(element_size(access.bytes, ty)));
                }
            }
        };
        let condition = match self.store_mask(inst) {
            None => return write(self),
            Some(_) if self.facts.is_uniform(inst.args[MASK]) => self.condition(inst.args[MASK]),
            Some(mask) => self.any(mask),
        };
        self.when(condition, write);
    }

    fn store_pattern(&mut self, inst: &Inst, access: Access, place: Place, pattern: &Pattern) {
        let ty = self.program.ty(inst.args[MASK + 1]);
        let (mask, is_dense) = (self.store_mask(inst), self.is_dense(pattern, place, ty));
        let cover = (place.size >= 4 && !is_dense).then(|| Cover::best(pattern, items(place), 16, self.width.bytes()));
        let prefers_rows = place.size == 16 && !self.has_masks();
        let cover = cover.flatten().filter(|cover| cover.pieces.len() <= MAX_PIECES && !prefers_rows);
        if !is_dense && cover.is_none() && place.size != 16 {
            return self.scatter(inst, access, place);
        }
        let write = |this: &mut Self, mask: Option<Reg>| {
            let (elements, starts) = (this.elements(inst), this.group_starts(inst, place, pattern));
            let address = |lane: usize| starts[lane / pattern.span].plus(pattern.places[lane]);
            match &cover {
                Some(cover) => this.write_cover(cover, &starts, &elements, ty, mask, access.memory),
                None if is_dense => this.write_dense(access, ty, &elements[0], mask, address),
                None => this.write_rows(&elements, address),
            }
        };
        // AVX2's masked store is slow on some processors, and rows and narrow elements have none.
        let takes_mask = (is_dense && (self.has_masks() || place.size >= 4)) || cover.is_some();
        let is_cheap = takes_mask && (self.has_masks() || access.memory == Memory::Exclusive);
        let Some(lanes) = mask.filter(|_| !is_cheap) else { return write(self, mask) };
        let is_full = self.all(lanes);
        self.either(is_full, |this, is_full| {
            if is_full || takes_mask {
                write(this, mask.filter(|_| !is_full));
            } else {
                this.scatter(inst, access, place);
            }
            Parts::new()
        });
    }

    fn write_dense(
        &mut self,
        access: Access,
        ty: Type,
        parts: &[Reg],
        mask: Option<Reg>,
        address: impl Fn(usize) -> Mem,
    ) {
        for (part, &vector) in parts.iter().enumerate() {
            let mem = address(part * LANES / parts.len());
            let mask = mask.map(|mask| self.mask_part(mask, ty, part));
            match (access.bytes, mask) {
                (1 | 2, _) => self.write_narrow(access.bytes, mem, vector, mask),
                (_, Some(mask)) if access.memory == Memory::Exclusive => {
                    // No other thread can see that idle lanes are written back, and a later load need not wait.
                    let old = self.read(self.full(), mem);
                    let blended = self.blend(ty, mask, Arg::Any(vector), old);
                    self.write(mem, blended);
                }
                (_, Some(mask)) => self.write_masked(ty, mem, vector, mask),
                (_, None) => self.write(mem, vector),
            }
        }
    }

    fn write_narrow(&mut self, bytes: u8, mem: Mem, vector: Reg, mask: Option<Reg>) {
        if self.has_masks() {
            let code = if bytes == 1 { Code::EVEX_Vpmovdb_xmmm128_k1z_zmm } else { Code::EVEX_Vpmovdw_ymmm256_k1z_zmm };
            self.effect(code, &[Arg::Mem(mem), Arg::Use(vector)]);
            return mask.into_iter().for_each(|mask| self.under_mask(mask, false));
        }
        let halves = self.low_half_words(vector);
        if bytes == 2 {
            return self.write(mem, halves);
        }
        let picks = self.words(|word| 0x0604_0200 + 0x0808_0808 * (word as u32 % 2));
        let packed = self.vector(PERMUTE_BYTES, &[Arg::Use(halves.sized(Size::Ymm)), Arg::Mem(picks)]);
        self.effect(STORE_LOW[1], &[Arg::Mem(mem), Arg::Use(packed.sized(Size::Xmm))]);
    }

    fn write_masked(&mut self, ty: Type, mem: Mem, vector: Reg, mask: Reg) {
        if self.has_masks() {
            let opcode = by_type([opcodes::store(vector.size), Code::EVEX_Vmovdqu64_zmmm512_k1z_zmm.into()], ty);
            self.effect(opcode, &[Arg::Mem(mem), Arg::Use(vector)]);
            return self.under_mask(mask, false);
        }
        let is_whole = vector.size == Size::Ymm;
        let code = if is_whole { Code::VEX_Vpmaskmovd_m256_ymm_ymm } else { Code::VEX_Vpmaskmovd_m128_xmm_xmm };
        self.effect(code, &[Arg::Mem(mem), Arg::Use(mask), Arg::Use(vector)]);
    }

    fn write_piece(&mut self, mem: Mem, vector: Reg, bytes: usize, index: usize) {
        if bytes == 16 && index > 0 {
            return self.effect(EXTRACT_XMM, &[Arg::Mem(mem), Arg::Use(vector), Arg::byte(index as u8)]);
        }
        let piece = self.piece_of(vector, bytes, index);
        self.write(mem, piece);
    }

    /// For each register of four elements, four registers that hold the lanes `n`, `n + 4` and so on as rows.
    pub fn rows(&mut self, elements: &Elements) -> Vec<[Reg; 4]> {
        (0..elements[0].len()).map(|part| self.transpose([0, 1, 2, 3].map(|element| elements[element][part]))).collect()
    }

    fn write_rows(&mut self, elements: &Elements, address: impl Fn(usize) -> Mem) {
        let (rows, words) = (self.rows(elements), self.width.words());
        (0..LANES).for_each(|lane| self.write_piece(address(lane), rows[lane / words][lane % 4], 16, lane % words / 4));
    }

    fn write_cover(
        &mut self,
        cover: &Cover,
        starts: &[Mem],
        elements: &Elements,
        ty: Type,
        mask: Option<Reg>,
        memory: Memory,
    ) {
        let (words, per_lane, piece_words) = (self.width.words(), by_type([1, 2], ty), cover.piece_bytes / 4);
        let empty: Picks = smallvec![None; words];
        let mut values = vec![empty; (cover.pieces.len() * piece_words).div_ceil(words)];
        let (mut masks, lanes) = (values.clone(), mask.map(|mask| self.mask_vectors(mask)));
        for (lane, item) in (0..LANES).flat_map(|lane| (0..elements.len() * per_lane).map(move |item| (lane, item))) {
            let (register, word) = (cover.places[lane][item] / 4 / words, cover.places[lane][item] / 4 % words);
            values[register][word] = Some(self.word_of(&elements[item / per_lane], lane * per_lane + item % per_lane));
            masks[register][word] = lanes.as_ref().map(|lanes| self.word_of(lanes, lane));
        }
        let registers = self.permute_all(&mut values);
        for (register, pieces) in cover.pieces.chunks(words / piece_words).enumerate() {
            let used = values[register].iter().rev().fold(0, |bits, pick| bits << 1 | u16::from(pick.is_some()));
            let has_holes = used.count_ones() as usize != pieces.len() * piece_words;
            let addresses: Vec<_> = pieces.iter().map(|&(group, place)| starts[group].plus(place)).collect();
            let written = (has_holes || mask.is_some()).then(|| self.written_words(&masks[register], used, mask));
            for (index, &mem) in addresses.iter().enumerate() {
                let Some(written) = written else {
                    self.write_piece(mem, registers[register], cover.piece_bytes, index);
                    continue;
                };
                let piece = self.piece_of(registers[register], cover.piece_bytes, index);
                let written = match (self.has_masks(), Arg::byte((index * piece_words) as u8)) {
                    (true, _) if index == 0 => written,
                    (true, count) => self.make(Code::VEX_Kshiftrw_kr_kr_imm8, Size::Mask, &[Arg::Use(written), count]),
                    (false, _) => self.piece_of(written, cover.piece_bytes, index),
                };
                if memory == Memory::Exclusive && !(has_holes && self.has_masks()) {
                    let (full, old) = (self.full(), self.read(piece.size, mem));
                    let written = if self.has_masks() { written } else { written.sized(full) };
                    let blended = self.blend(Type::I32, written, Arg::Use(piece.sized(full)), old.sized(full));
                    self.write(mem, blended.sized(piece.size));
                } else {
                    self.write_masked(Type::I32, mem, piece, written);
                }
            }
        }
    }

    /// The mask for one register of a cover: the `used` words whose lanes, which `picks` name, are in `mask`.
    fn written_words(&mut self, picks: &Picks, used: u16, mask: Option<Reg>) -> Reg {
        let is_whole = used.count_ones() as usize == self.width.words();
        if !self.has_masks() {
            let used = self.words(|word| u32::from(used >> word & 1).wrapping_neg());
            let Some(_) = mask else { return self.read(Size::Ymm, used) };
            let lanes = self.permute(picks);
            return if is_whole { lanes } else { self.vector(AND[0], &[Arg::Use(lanes), Arg::Mem(used)]) };
        }
        let Some(mut mask) = mask else { return self.known_mask(used) };
        if picks.iter().enumerate().any(|(place, pick)| pick.is_some_and(|(_, word)| word != place)) {
            let lanes = self.permute(picks);
            mask = self.make(Code::EVEX_Vpmovd2m_kr_zmm, Size::Mask, &[Arg::Use(lanes)]);
        }
        if is_whole {
            return mask;
        }
        let used = self.known_mask(used);
        self.both(mask, used)
    }
}
