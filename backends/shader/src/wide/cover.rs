//! Cuts the bytes that a pattern's lanes touch into pieces of one size, each of which is one access.

use crate::abi::LANES;
use crate::analysis::access::Pattern;
use smallvec::SmallVec;

/// What the lanes touch: `count` items each, which follow each other.
#[derive(Clone, Copy)]
pub struct Items {
    pub count: usize,
    /// At most a word.
    pub bytes: u32,
}

pub struct Cover {
    pub piece_bytes: usize,
    /// The group of each piece, and its place there. None leaves its group's extent.
    pub pieces: SmallVec<[(usize, u32); LANES]>,
    /// Where each item of each lane lies once the pieces stand side by side. None straddles two words.
    pub places: [[usize; 4]; LANES],
}

impl Cover {
    pub fn of(pattern: &Pattern, items: Items, piece_bytes: usize) -> Option<Self> {
        let mut cover = Self { piece_bytes, pieces: SmallVec::new(), places: [[0; 4]; LANES] };
        let last_start = pattern.extent.checked_sub(piece_bytes as u32)?;
        let holds = |start: u32, place: u32| {
            place >= start
                && place + items.bytes <= start + piece_bytes as u32
                && (place - start) % 4 + items.bytes <= 4
        };
        let mut lanes: [usize; LANES] = std::array::from_fn(|lane| lane);
        lanes.sort_by_key(|&lane| (lane / pattern.span, pattern.places[lane]));
        for (lane, item) in lanes.into_iter().flat_map(|lane| (0..items.count).map(move |item| (lane, item))) {
            let (group, place) = (lane / pattern.span, pattern.places[lane] + item as u32 * items.bytes);
            let known = cover.pieces.iter().rposition(|&piece| piece.0 == group && holds(piece.1, place));
            let index = known.unwrap_or(cover.pieces.len());
            if known.is_none() {
                cover.pieces.push((group, Some(place.min(last_start)).filter(|&start| holds(start, place))?));
            }
            cover.places[lane][item] = index * piece_bytes + (place - cover.pieces[index].1) as usize;
        }
        Some(cover)
    }

    /// The cover that takes the fewest instructions, among those with pieces from `smallest` to `register_bytes`.
    pub fn best(pattern: &Pattern, items: Items, smallest: usize, register_bytes: usize) -> Option<Self> {
        let sizes = (smallest.ilog2()..=register_bytes.ilog2()).map(|power| 1 << power);
        let covers = sizes.filter_map(|size| Self::of(pattern, items, size));
        covers.min_by_key(|cover| {
            let registers = (cover.pieces.len() * cover.piece_bytes).div_ceil(register_bytes);
            cover.pieces.len() + registers * items.count.max(2)
        })
    }
}
