//! What each instruction of a run waits for, and the values that compete for registers.

use super::Order;
use crate::wide::machine::{Arg, Base, Inst, Reg, Role, Size};
use iced_x86::Mnemonic::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// Steps of the model's clock in one cycle. An instruction takes one step to issue.
const STEPS: u32 = 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Vector,
    Mask,
}

#[derive(Default)]
pub struct Node {
    /// Indices of values, each once.
    pub uses: SmallVec<[usize; 4]>,
    pub defs: SmallVec<[usize; 2]>,
    /// Those that it waits for, and for how long.
    pub sources: SmallVec<[(usize, u32); 4]>,
    pub followers: SmallVec<[(usize, u32); 4]>,
    /// The constants that it uses, which go right before their first user.
    constants: SmallVec<[usize; 2]>,
    /// The time from its start to the end of the longest chain after it.
    pub height: u32,
    pub is_constant: bool,
    /// Whether it keeps its order with others of its kind.
    pub is_fixed: bool,
}

pub struct Value {
    pub class: Class,
    /// Nodes that use it, and one more if it outlives the run.
    pub uses: u32,
    /// The node that defines it, unless it comes from before the run.
    pub definition: Option<usize>,
}

pub struct Graph {
    pub nodes: Vec<Node>,
    pub values: Vec<Value>,
}

fn latency(inst: &Inst) -> u32 {
    let cycles = match inst.code.mnemonic() {
        Vpgatherdd | Vpgatherdq => 24,
        Vsqrtps | Vsqrtpd | Vdivps | Vdivpd => 13,
        Vfmadd132ps | Vfmadd213ps | Vfmadd231ps | Vfnmadd132ps | Vfnmadd213ps | Vfnmadd231ps => 4,
        Vpermd | Vpermq | Vpermi2d | Vpmovdw | Vcvtph2ps | Vcvtps2ph | Vpmovzxwd | Vcmpps | Vpcmpd | Vpcmpud => 4,
        Vmulps | Vaddps | Vsubps | Vpmulld | Vcvtdq2ps | Vcvttps2dq | Vrndscaleps | Vroundps => 3,
        Vminps | Vmaxps => 2,
        _ => 1,
    };
    cycles * STEPS
}

fn class(reg: Reg) -> Option<Class> {
    match reg.size {
        Size::Mask => Some(Class::Mask),
        size => size.is_vector().then_some(Class::Vector),
    }
}

/// What ties an instruction down beside its operands.
#[derive(Clone, Copy, PartialEq)]
enum Tie {
    None,
    /// It stays between the same effects.
    Load,
    Fixed,
}

fn tie(inst: &Inst, use_counts: &[u32]) -> Tie {
    let mem = inst.args.iter().find_map(|arg| if let Arg::Mem(mem) = arg { Some(mem) } else { None });
    match mem.filter(|mem| mem.base != Base::Pool) {
        _ if inst.role != Role::Pure || inst.defs().any(|def| class(def).is_none()) => Tie::Fixed,
        None => Tie::None,
        // Scalar registers are not counted, so one that serves a single load must not be kept waiting.
        Some(mem) if mem.index.is_some_and(|index| use_counts[index.index()] == 1) => Tie::Fixed,
        Some(_) => Tie::Load,
    }
}

/// A register as the run has met it.
struct Seen {
    node: Option<usize>,
    value: Option<usize>,
    uses: u32,
}

impl Graph {
    /// `use_counts` are those of the whole function.
    pub fn of(run: &mut [Inst], use_counts: &[u32]) -> Self {
        let mut graph = Self { nodes: Vec::with_capacity(run.len()), values: Vec::new() };
        let mut seen = FxHashMap::<u32, Seen>::default();
        let (mut last_fixed, mut last_effect, mut loads) = (None, None, Vec::new());
        for index in 0..run.len() {
            let (tie, mut used) = (tie(&run[index], use_counts), SmallVec::<[Reg; 4]>::new());
            run[index].visit_uses(|reg| used.push(*reg));
            let is_constant = tie == Tie::None && used.is_empty();
            let mut node = Node { is_constant, is_fixed: tie == Tie::Fixed, ..Node::default() };
            for reg in used {
                let seen = seen.entry(reg.id).or_insert_with(|| graph.meet(reg, None));
                seen.uses += 1;
                match seen.node {
                    Some(source) if graph.nodes[source].is_constant => node.constants.push(source),
                    source => node.sources.extend(source.map(|source| (source, latency(&run[source])))),
                }
                if let Some(value) = seen.value.filter(|value| !node.uses.contains(value)) {
                    graph.values[value].uses += 1;
                    node.uses.push(value);
                }
            }
            let before = match tie {
                Tie::None => None,
                Tie::Load => last_effect,
                Tie::Fixed => last_fixed.replace(index),
            };
            node.sources.extend(before.map(|source| (source, 0)));
            loads.extend((tie == Tie::Load).then_some((index, 0)));
            if run[index].role != Role::Pure {
                node.sources.extend(loads.drain(..));
                last_effect = Some(index);
            }
            node.sources.iter().for_each(|&(source, delay)| graph.nodes[source].followers.push((index, delay)));
            for def in run[index].defs() {
                let met = if is_constant {
                    Seen { node: Some(index), value: None, uses: 0 }
                } else {
                    graph.meet(def, Some(index))
                };
                node.defs.extend(met.value);
                seen.insert(def.id, met);
            }
            graph.nodes.push(node);
        }
        for (&id, seen) in &seen {
            seen.value
                .into_iter()
                .for_each(|value| graph.values[value].uses += u32::from(seen.uses < use_counts[id as usize]));
        }
        for index in (0..graph.nodes.len()).rev() {
            let after =
                graph.nodes[index].followers.iter().map(|&(follower, delay)| graph.nodes[follower].height + delay);
            graph.nodes[index].height = after.max().unwrap_or(0);
        }
        graph
    }

    fn meet(&mut self, reg: Reg, node: Option<usize>) -> Seen {
        let value = class(reg).map(|class| {
            self.values.push(Value { class, uses: 0, definition: node });
            self.values.len() - 1
        });
        Seen { node, value, uses: 0 }
    }

    /// How many uses each value has yet to see.
    pub fn uses(&self) -> Vec<u32> {
        self.values.iter().map(|value| value.uses).collect()
    }

    /// How many sources each node has yet to see.
    pub fn waits(&self) -> Vec<usize> {
        self.nodes.iter().map(|node| node.sources.len()).collect()
    }

    pub fn with_constants(&self, order: &[usize]) -> Order {
        let mut is_placed = vec![false; self.nodes.len()];
        let wanted = order.iter().flat_map(|index| self.nodes[*index].constants.iter().chain([index])).copied();
        wanted.chain(0..self.nodes.len()).filter(|&index| !std::mem::replace(&mut is_placed[index], true)).collect()
    }
}
