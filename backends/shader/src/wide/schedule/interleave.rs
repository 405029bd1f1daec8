//! Moves instructions ahead of their turn to fill the time that others wait, as far as there are registers for it.

use super::Order;
use super::graph::{Class, Graph};

/// How far beyond the oldest waiting instruction another may come from.
const LOOKAHEAD: usize = 160;
const MASK_ROOM: u32 = 5;

/// It keeps to `first` while `room` vectors are live, but for `early` values.
pub fn order(graph: &Graph, first: &[usize], room: u32, early: u32) -> Order {
    let mut turns = vec![0; graph.nodes.len()];
    first.iter().enumerate().for_each(|(turn, &index)| turns[index] = turn);
    let (mut uses, mut waits, mut earliest) = (graph.uses(), graph.waits(), vec![0; graph.nodes.len()]);
    let mut live = [0; 2];
    graph.values.iter().filter(|value| value.definition.is_none()).for_each(|value| live[value.class as usize] += 1);
    let mut ready: Vec<_> = (0..first.len()).filter(|&turn| waits[first[turn]] == 0).collect();
    // The live values that have come before their turn, with that turn.
    let (mut order, mut ahead, mut now) = (Order::with_capacity(first.len()), Vec::new(), 0);
    while let Some(&oldest) = ready.first() {
        ahead.retain(|&(value, turn): &(usize, usize)| uses[value] > 0 && turn > oldest);
        let lacks_vectors = live[Class::Vector as usize] >= room && ahead.len() as u32 >= early;
        let is_tight = lacks_vectors || live[Class::Mask as usize] >= MASK_ROOM;
        let reach = ready.partition_point(|&turn| turn <= oldest + if is_tight { 0 } else { LOOKAHEAD });
        let rank = |&at: &usize| (earliest[first[ready[at]]].max(now), u32::MAX - graph.nodes[first[ready[at]]].height);
        let turn = ready.remove((0..reach).min_by_key(rank).expect("the oldest is within reach"));
        let node = &graph.nodes[first[turn]];
        for &value in &node.uses {
            uses[value] -= 1;
            live[graph.values[value].class as usize] -= u32::from(uses[value] == 0);
        }
        for &value in node.defs.iter().filter(|&&value| uses[value] > 0) {
            live[graph.values[value].class as usize] += 1;
            ahead.push((value, turn));
        }
        let start = earliest[first[turn]].max(now);
        now = start + u32::from(!node.is_fixed);
        for &(follower, delay) in &node.followers {
            (waits[follower], earliest[follower]) = (waits[follower] - 1, earliest[follower].max(start + delay));
            if waits[follower] == 0 {
                ready.insert(ready.partition_point(|&other| other < turns[follower]), turns[follower]);
            }
        }
        order.push(first[turn]);
    }
    order
}
