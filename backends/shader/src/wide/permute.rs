//! Words that move between lanes and registers.

use super::emitter::{Emitter, by_type};
use super::machine::{Arg, Mem, Parts, Reg, Size};
use super::opcodes::*;
use super::operands::Held;
use crate::abi::LANES;
use crate::ir::{Inst, Type};
use iced_x86::Code;
use smallvec::{SmallVec, smallvec};

/// A word of a register.
pub type Word = (Reg, usize);
/// For each word of a new register, where it comes from, unless it does not matter.
pub type Picks = SmallVec<[Option<Word>; LANES]>;

fn sources(picks: &[Option<Word>]) -> Parts {
    let mut sources = Parts::new();
    for &(source, _) in picks.iter().flatten() {
        if !sources.contains(&source) {
            sources.push(source);
        }
    }
    sources
}

/// The places in the new register, and the words there, that come from `from`.
fn taken<'p>(picks: &'p Picks, from: &'p [Reg]) -> impl Iterator<Item = (usize, Word)> + Clone + 'p {
    let places = picks.iter().enumerate();
    places.filter_map(|(place, pick)| Some((place, pick.filter(|(source, _)| from.contains(source))?)))
}

impl Emitter<'_> {
    /// The word `index` of registers that follow each other.
    pub fn word_of(&self, parts: &[Reg], index: usize) -> Word {
        (parts[index / self.width.words()], index % self.width.words())
    }

    pub fn permute(&mut self, picks: &Picks) -> Reg {
        let mut result = None;
        for from in sources(picks).chunks(if self.has_masks() { 2 } else { 1 }) {
            let moved = match *from {
                [source] => self.permute_one(picks, source),
                _ => {
                    let index = |(source, word): Word| word as u32 + if source == from[0] { 0 } else { 16 };
                    let indices = self.words(|place| picks[place].map_or(0, index));
                    let indices = self.read(self.full(), indices);
                    self.update(PERMUTE_TWO, indices, &[Arg::Use(from[0]), Arg::Any(from[1])])
                }
            };
            let places = taken(picks, from).fold(0, |bits, (place, _)| bits | 1 << place);
            result = Some(result.map_or(moved, |others| self.blend_known(others, moved, places)));
        }
        result.unwrap_or_else(|| self.zeros())
    }

    fn permute_one(&mut self, picks: &Picks, source: Reg) -> Reg {
        let from = [source];
        let moves = taken(picks, &from).map(|(place, (_, word))| (place, word));
        if moves.clone().all(|(place, word)| place == word) {
            return source;
        }
        if moves.clone().all(|(_, word)| word == 0) {
            return self.vector(BROADCAST[0], &[Arg::Any(source.sized(Size::Xmm))]);
        }
        let mut in_quad = [0; 4];
        moves.clone().for_each(|(place, word)| in_quad[place % 4] = word % 4);
        if moves.clone().all(|(place, word)| word == place / 4 * 4 + in_quad[place % 4]) {
            let control = in_quad.into_iter().rev().fold(0, |bits, word| bits << 2 | word as u8);
            return self.vector(PERMUTE_QUADS, &[Arg::Any(source), Arg::byte(control)]);
        }
        let indices = self.words(|place| picks[place].map_or(0, |(_, word)| word as u32));
        let indices = self.read(self.full(), indices);
        self.vector(PERMUTE, &[Arg::Use(indices), Arg::Any(source)])
    }

    /// Makes several registers. Two that draw on four sources share their first step, as in a transposition.
    pub fn permute_all(&mut self, all: &mut [Picks]) -> Parts {
        for pair in all.chunks_exact_mut(2) {
            let from = sources(&[&pair[0][..], &pair[1][..]].concat());
            if !self.has_masks() || from.len() != 4 || pair.iter().any(|picks| sources(picks).len() < 4) {
                continue;
            }
            for from in from.chunks(2) {
                let mut wanted: Picks = pair.iter().flat_map(|picks| taken(picks, from)).map(|at| Some(at.1)).collect();
                if wanted.len() <= LANES {
                    wanted.resize(LANES, None);
                    let between = self.permute(&wanted);
                    let moved = pair.iter_mut().flatten().flatten().filter(|(source, _)| from.contains(source));
                    moved.enumerate().for_each(|(word, pick)| *pick = (between, word));
                }
            }
        }
        all.iter().map(|picks| self.permute(picks)).collect()
    }

    /// Transposes each group of four words across four registers.
    pub fn transpose(&mut self, [a, b, c, d]: [Reg; 4]) -> [Reg; 4] {
        let mut interleave = |size: usize, x, y| {
            [INTERLEAVE_LOW, INTERLEAVE_HIGH].map(|op| self.vector(op[size], &[Arg::Use(x), Arg::Any(y)]))
        };
        let (ab, cd) = (interleave(0, a, b), interleave(0, c, d));
        let (low, high) = (interleave(1, ab[0], cd[0]), interleave(1, ab[1], cd[1]));
        [low[0], low[1], high[0], high[1]]
    }

    /// Reads pieces of `bytes` each into one register, side by side.
    pub fn read_pieces(&mut self, bytes: usize, pieces: &[Mem]) -> Reg {
        let first = match bytes {
            4 | 8 => {
                let quads: Parts = pieces.chunks(16 / bytes).map(|pieces| self.read_small(bytes, pieces)).collect();
                return self.join_quads(quads[0], quads[1..].iter().map(|&quad| Arg::Any(quad)));
            }
            _ => self.read(Size::of_vector(bytes), pieces[0]),
        };
        match pieces {
            &[_, second] if bytes == 32 => self.join(first, Arg::Mem(second)),
            _ => self.join_quads(first, pieces[1..].iter().map(|&piece| Arg::Mem(piece))),
        }
    }

    /// Reads pieces of 4 or 8 bytes into the low 16 bytes of a register.
    fn read_small(&mut self, bytes: usize, pieces: &[Mem]) -> Reg {
        let first = self.make(LOAD_LOW[bytes / 8], Size::Xmm, &[Arg::Mem(pieces[0])]);
        (1..).zip(&pieces[1..]).fold(first, |quad, (index, &piece)| self.insert(quad, bytes, index, piece))
    }

    pub fn insert(&mut self, quad: Reg, bytes: usize, index: u8, piece: Mem) -> Reg {
        let place = Arg::byte(if bytes == 4 { index << 4 } else { index });
        self.make(INSERT[bytes / 8], Size::Xmm, &[Arg::Use(quad), Arg::Mem(piece), place])
    }

    pub fn insert_quad(&mut self, vector: Reg, index: u8, quad: Arg) -> Reg {
        self.vector(INSERT_XMM, &[Arg::Use(vector), quad, Arg::byte(index)])
    }

    fn join_quads(&mut self, first: Reg, rest: impl IntoIterator<Item = Arg>) -> Reg {
        let first = first.sized(self.full());
        (1..).zip(rest).fold(first, |all, (at, quad)| self.insert_quad(all, at, quad))
    }

    /// The piece `index` of a register that is cut into pieces of `bytes`, at least 16.
    pub fn piece_of(&mut self, vector: Reg, bytes: usize, index: usize) -> Reg {
        match (bytes, index) {
            (_, 0) => vector.sized(Size::of_vector(bytes)),
            (16, _) => self.make(EXTRACT_XMM, Size::Xmm, &[Arg::Use(vector), Arg::byte(index as u8)]),
            _ => self.half_of(vector, index),
        }
    }

    /// The words of a table of one, two or four registers that `indices` name, modulo its length.
    pub fn look_up(&mut self, table: &[Arg], indices: Reg) -> Reg {
        match *table {
            [only] => self.vector(PERMUTE, &[Arg::Use(indices), only]),
            [low, high] if self.has_masks() => {
                let low = self.in_register(low);
                self.update(PERMUTE_TWO, indices, &[Arg::Use(low), high])
            }
            _ => {
                let (low, high) = table.split_at(table.len() / 2);
                let high_bit = (low.len() * self.width.words()).ilog2() as u8;
                let [low, high] = [low, high].map(|half| self.look_up(half, indices));
                let mut is_high = self.vector(SHL[0], &[Arg::Use(indices), Arg::byte(31 - high_bit)]);
                if self.has_masks() {
                    is_high = self.make(Code::EVEX_Vpmovd2m_kr_zmm, Size::Mask, &[Arg::Use(is_high)]);
                }
                self.blend(Type::I32, is_high, Arg::Any(high), low)
            }
        }
    }

    /// The 64-bit lanes whose words are `low` and `high`.
    pub fn interleave(&mut self, low: &[Reg], high: &[Reg]) -> Parts {
        let words = self.width.words();
        self.each_part(Type::I64, |this, part| {
            let pick = |word| Some(this.word_of([low, high][word % 2], word / 2));
            this.permute(&(part * words..(part + 1) * words).map(pick).collect())
        })
    }

    pub fn shuffle(&mut self, inst: &Inst) {
        let (source, lanes, result) = (inst.args[0], inst.args[1], inst.results[0]);
        let (ty, known) = (self.program.ty(source), self.known(lanes));
        let has_leaders = ty.is_int() && !self.facts.shape(source).is_varying();
        if has_leaders && (self.facts.is_uniform(source) || self.constant(lanes).is_some()) {
            let lane = self.lane(source, known.map_or(0, |lanes| lanes[0] as usize % LANES));
            return self.define(result, Held::Leaders(smallvec![lane]));
        }
        if let (Type::I32, Some(lanes), false) = (ty, known, self.facts.shape(result).is_varying()) {
            // The scalars come straight from the source, so that they need not wait for the vector.
            let parts = self.vectors(source);
            let shuffled = self.shuffle_vectors(inst);
            self.define_leaders(result, |this, lane| this.extract(&parts, lanes[lane] as usize % LANES));
            return self.offer_vectors(result, &shuffled);
        }
        let shuffled = self.shuffle_vectors(inst);
        self.define_vectors(result, shuffled);
    }

    /// One word of a value, in a scalar register.
    pub fn extract(&mut self, parts: &[Reg], lane: usize) -> Reg {
        let (vector, word) = self.word_of(parts, lane);
        let quad = self.piece_of(vector, 16, word / 4);
        let low = if word % 4 == 0 {
            quad
        } else {
            self.vector(PERMUTE_QUADS, &[Arg::Any(quad.sized(self.full())), Arg::byte(word as u8 % 4)])
        };
        self.lowest_element(Type::I32, low)
    }

    fn shuffle_vectors(&mut self, inst: &Inst) -> Parts {
        let (source, lanes) = (inst.args[0], inst.args[1]);
        let (ty, known) = (self.program.ty(source), self.known(lanes));
        let (parts, words, per_lane) = (self.vectors(source), self.width.words(), by_type([1, 2], ty));
        if let Some(lanes) = known {
            self.each_part(ty, |this, part| {
                let index = |word: usize| lanes[word / per_lane] as usize % LANES * per_lane + word % per_lane;
                let pick = |word| Some(this.word_of(&parts, index(word)));
                this.permute(&(part * words..(part + 1) * words).map(pick).collect())
            })
        } else {
            let mut indices = self.vectors(lanes);
            if per_lane == 2 {
                let low =
                    self.each_part(Type::I32, |this, at| this.vector(SHL[0], &[Arg::Use(indices[at]), Arg::byte(1)]));
                let high = self.each_part(Type::I32, |this, at| this.with_constant(OR, Type::I32, low[at], 1));
                indices = self.interleave(&low, &high);
            }
            let table: SmallVec<[Arg; 4]> = parts.into_iter().map(Arg::Any).collect();
            self.each_part(ty, |this, part| this.look_up(&table, indices[part]))
        }
    }
}
