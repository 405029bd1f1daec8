//! From a list of fragments to the groups that are shaded: drops what is hidden, and packs lone quads together.

use std::ops::{BitAnd, BitOr, Not, Shl, Shr};

use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::records::{Fragment, Group, Place, TILE_BLOCKS};

/// The samples of a block: for each sample of a pixel, one bit for each pixel.
pub trait Coverage:
    Copy
    + Default
    + Eq
    + Into<u128>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const NONE: Self;
    const FIRST_QUAD: Self;

    /// The pixels that have any sample.
    fn pixels(self) -> u16 {
        let samples = (8 * size_of::<Self>() / LANES) as u32;
        (0..samples).fold(0, |pixels, sample| pixels | (self >> (LANES as u32 * sample)).into() as u16)
    }
}

macro_rules! coverage {
    ($($ty:ty),*) => {$(
        impl Coverage for $ty {
            const NONE: Self = 0;
            const FIRST_QUAD: Self = <$ty>::MAX / 0xffff * 0xf;
        }
    )*};
}

coverage!(u16, u64, u128);

/// The samples of a tile that later fragments overwrite.
pub struct Occluded<C>([C; TILE_BLOCKS]);

impl<C: Coverage> Occluded<C> {
    pub fn new() -> Self {
        Self([C::NONE; TILE_BLOCKS])
    }

    /// Takes in the fragments that come before all so far.
    pub fn step_back(&mut self, fragments: &mut [Fragment<C>], may_be_hidden: bool, occludes: bool) {
        let [hiding, adding] = [may_be_hidden, occludes].map(|holds| if holds { !C::NONE } else { C::NONE });
        for fragment in fragments.iter_mut().rev() {
            let occluded = &mut self.0[fragment.place.block()];
            (fragment.coverage, *occluded) =
                (fragment.coverage & !(*occluded & hiding), *occluded | (fragment.coverage & adding));
        }
    }

    pub fn is_all(&self) -> bool {
        self.0.iter().fold(!C::NONE, |all, &block| all & block) == !C::NONE
    }
}

/// The lowest bit of each quad that has any pixel, and how many those are.
#[inline(always)]
fn quads_of(coverage: impl Coverage) -> (u32, u32) {
    let pixels = u32::from(coverage.pixels());
    let quads = (((pixels & 0x7777) + 0x7777) | pixels) >> 3 & 0x1111;
    (quads, (quads * 0x1111) >> 12 & 0xf)
}

/// A block with no more quads than this is taken apart.
const LONE_QUADS: u32 = 2;

#[inline(always)]
fn block(Fragment { coverage, place }: Fragment<impl Coverage>) -> Group {
    Group { places: [Group::IS_BLOCK, 1, 2, 3].map(|step| Place(place.0 + step)), coverage: coverage.into() }
}

/// Replaces `groups` by those of fragments that share no sample, in any order. With small triangles no branch could
/// be foreseen, so there is none: each entry is written, and then kept or not. `quads` has room for all lone ones, and
/// four more.
pub fn disjoint<C: Coverage>(fragments: &[Fragment<C>], quads: &mut [Fragment<C>], groups: &mut Vec<Group>) {
    groups.resize(fragments.len(), Group::default());
    let (mut blocks, mut lone) = (0, 0);
    for &fragment in fragments {
        groups[blocks] = block(fragment);
        let (bits, count) = quads_of(fragment.coverage);
        for (quad, shift) in quads[lone..][..2].iter_mut().zip([(bits | 0x1000).trailing_zeros(), (bits | 1).ilog2()]) {
            *quad = Fragment {
                coverage: fragment.coverage >> shift & C::FIRST_QUAD,
                place: Place(fragment.place.0 + shift / 4),
            };
        }
        blocks += usize::from(count > LONE_QUADS);
        lone += std::hint::select_unpredictable(count > LONE_QUADS, 0, count as usize);
    }
    groups.truncate(blocks);
    // Quads without coverage repeat another, so that all that they read is there.
    let padding = Fragment { coverage: C::NONE, ..quads[lone.saturating_sub(1)] };
    quads[lone..][..3].fill(padding);
    groups.extend(quads[..lone.next_multiple_of(4)].as_chunks::<4>().0.iter().map(|[a, b, c, d]| Group {
        places: [a.place, b.place, c.place, d.place],
        coverage: (a.coverage | b.coverage << 4 | c.coverage << 8 | d.coverage << 12).into(),
    }));
}

/// The group that is being filled.
pub struct Packer<C> {
    places: [Place; 4],
    coverage: C,
    count: u32,
    /// Its samples in each block. Whatever overlaps them must come after it.
    taken: [C; TILE_BLOCKS],
}

impl<C: Coverage> Packer<C> {
    pub fn new() -> Self {
        Self { places: Default::default(), coverage: C::NONE, count: 0, taken: [C::NONE; TILE_BLOCKS] }
    }

    #[inline]
    fn close(&mut self, groups: &mut Vec<Group>) {
        // Quads without coverage repeat the first, so that all that they read is there.
        let places = std::array::from_fn(|index| self.places[if (index as u32) < self.count { index } else { 0 }]);
        places.iter().for_each(|place: &Place| self.taken[place.block()] = C::NONE);
        groups.push(Group { places, coverage: self.coverage.into() });
        (self.coverage, self.count) = (C::NONE, 0);
    }

    /// Replaces `groups` by those of `fragments`. Fragments that share a sample, or with `orders_pixels` a pixel, stay
    /// in their order.
    pub fn pack(&mut self, fragments: &[Fragment<C>], orders_pixels: bool, groups: &mut Vec<Group>) {
        groups.clear();
        for &fragment @ Fragment { coverage, place } in fragments {
            if self.count > 0 {
                let taken = self.taken[place.block()];
                if taken & coverage != C::NONE || orders_pixels && taken.pixels() & coverage.pixels() != 0 {
                    self.close(groups);
                }
            }
            let (mut quads, count) = if coverage == !C::NONE { (0, 4) } else { quads_of(coverage) };
            if count > LONE_QUADS {
                groups.push(block(fragment));
                continue;
            }
            while quads != 0 {
                let shift = quads.trailing_zeros();
                quads &= quads - 1;
                let own = coverage & (C::FIRST_QUAD << shift);
                self.places[self.count as usize % 4] = Place(place.0 + shift / 4);
                self.coverage = self.coverage | (own >> shift) << (4 * self.count);
                self.taken[place.block()] = self.taken[place.block()] | own;
                self.count += 1;
                if self.count == 4 {
                    self.close(groups);
                }
            }
        }
        if self.count > 0 {
            self.close(groups);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    /// For each sample, the primitives that reach it, in order.
    type History = BTreeMap<(u32, u32, u32), Vec<u32>>;

    fn note(history: &mut History, places: [u32; 4], coverage: u128) -> Vec<(u32, u32, u32)> {
        let samples = (0..128).filter(|bit| coverage >> bit & 1 == 1).map(|bit: u32| {
            let place = places[(bit % 16 / 4) as usize];
            let sample = (place & Place::QUAD_MASK, bit % 4, bit / 16);
            history.entry(sample).or_default().push(place >> Place::PRIMITIVE_SHIFT);
            sample
        });
        samples.collect()
    }

    #[test]
    fn packing_keeps_each_samples_order_and_never_puts_one_twice_in_a_group() {
        let (mut random, mut packer, mut groups) = (fastrand::Rng::with_seed(1), Packer::<u64>::new(), Vec::new());
        for _ in 0..200 {
            let mut fragment = |primitive: u32| {
                let quads =
                    (0..4).filter(|_| random.u8(..3) == 0).fold(0, |quads, quad| quads | u64::FIRST_QUAD << (4 * quad));
                let coverage = (0..random.u8(1..5)).fold(quads, |bits, _| bits & random.u64(..));
                Fragment { coverage, place: Place((primitive << Place::PRIMITIVE_SHIFT) + 4 * random.u32(..3)) }
            };
            let fragments: Vec<_> = (0..30).map(&mut fragment).collect();
            let (mut expected, mut found) = (History::new(), History::new());
            for fragment in &fragments {
                note(&mut expected, [0, 1, 2, 3].map(|quad| fragment.place.0 + quad), fragment.coverage.into());
            }
            packer.pack(&fragments, false, &mut groups);
            for group in &groups {
                let mut samples = note(&mut found, group.places.map(|place| place.0), group.coverage);
                samples.sort_unstable();
                assert!(samples.windows(2).all(|pair| pair[0] != pair[1]));
            }
            assert_eq!(found, expected);

            let (mut visible, mut found) = (fragments.clone(), History::new());
            Occluded::new().step_back(&mut visible, true, true);
            disjoint(&visible, &mut [Fragment::default(); 64], &mut groups);
            groups.iter().for_each(|group| drop(note(&mut found, group.places.map(|place| place.0), group.coverage)));
            expected.values_mut().for_each(|primitives| drop(primitives.drain(..primitives.len() - 1)));
            assert_eq!(found, expected);
        }
    }
}
