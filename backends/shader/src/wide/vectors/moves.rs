//! Puts moves that are meant to happen at once into an order.

use crate::wide::machine::Place;
use rustc_hash::FxHashMap;

/// Slots that no value has: one breaks cycles, and one frees a register for a move between slots.
pub const SCRATCH_SLOTS: usize = 2;
const IN_CYCLE: Place = Place::Slot(0);
const ASIDE: Place = Place::Slot(1);

#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub from: Place,
    pub to: Place,
}

/// No two of `moves` have one target, and a register that is no target holds nothing afterwards. No move of the result
/// is between two slots.
pub fn in_turn(mut moves: Vec<Move>, registers: usize) -> Vec<Move> {
    let mut readers = FxHashMap::<Place, u32>::default();
    let mut is_final = vec![false; registers];
    for &Move { from, to } in &moves {
        match to {
            Place::Register(register) if from == to => is_final[register] = true,
            _ => *readers.entry(from).or_default() += u32::from(from != to),
        }
    }
    moves.retain(|step| step.from != step.to);
    // Stores come first, while the registers that are to be loaded can still carry values between slots.
    moves.sort_by_key(|step| (matches!(step.to, Place::Register(_)), matches!(step.from, Place::Slot(_))));
    let mut ordered = Vec::new();
    let mut add = |Move { from, to }, readers: &mut FxHashMap<Place, u32>| {
        let is_spare = |&at: &usize| !is_final[at] && readers.get(&Place::Register(at)).is_none_or(|&count| count == 0);
        let through = |carrier| [Move { from, to: carrier }, Move { from: carrier, to }];
        match (from, to, (0..registers).find(is_spare).map(Place::Register)) {
            (Place::Slot(_), Place::Slot(_), Some(spare)) => ordered.extend(through(spare)),
            (Place::Slot(_), Place::Slot(_), None) => {
                let borrowed = Place::Register(0);
                ordered.push(Move { from: borrowed, to: ASIDE });
                ordered.extend(through(borrowed).into_iter().chain([Move { from: ASIDE, to: borrowed }]));
            }
            _ => ordered.push(Move { from, to }),
        }
        if let Place::Register(register) = to {
            is_final[register] = true;
        }
    };
    while !moves.is_empty() {
        let count = moves.len();
        moves.retain(|&step| {
            let is_blocked = readers.get(&step.to).is_some_and(|&count| count > 0);
            if !is_blocked {
                add(step, &mut readers);
                readers.entry(step.from).and_modify(|count| *count -= 1);
            }
            is_blocked
        });
        if moves.len() == count {
            // Only cycles are left, and each of their places has one reader.
            add(Move { from: moves[0].from, to: IN_CYCLE }, &mut readers);
            readers.insert(std::mem::replace(&mut moves[0].from, IN_CYCLE), 0);
        }
    }
    ordered
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_target_gets_what_its_source_had() {
        const REGISTERS: usize = 3;
        let slots = (0..SCRATCH_SLOTS + 5).map(Place::Slot);
        let all: Vec<_> = slots.chain((0..REGISTERS).map(Place::Register)).collect();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let (places, mut sources) = (&all[SCRATCH_SLOTS..], all[SCRATCH_SLOTS..].to_vec());
            random.shuffle(&mut sources);
            let mut moves: Vec<_> = sources.into_iter().zip(places).map(|(from, &to)| Move { from, to }).collect();
            for _ in 0..random.usize(..3) {
                moves.swap_remove(random.usize(..moves.len()));
                moves[0].from = *random.choice(places).unwrap();
            }
            let mut contents: FxHashMap<_, _> = all.iter().map(|&place| (place, place)).collect();
            for Move { from, to } in in_turn(moves.clone(), REGISTERS) {
                assert!(matches!(from, Place::Register(_)) || matches!(to, Place::Register(_)));
                contents.insert(to, contents[&from]);
            }
            assert!(moves.iter().all(|step| contents[&step.to] == step.from), "{moves:?}");
        }
    }
}
