//! Interleaves the chains of dependent vector instructions within each block, as far as there are registers for it. The
//! processor looks only a few dozen of them ahead, which is less than one `exp` or `sin`.

use super::machine::{Arg, Base, Exit, Function, Inst, Reg, Role, Size};
use iced_x86::Mnemonic::*;
use smallvec::SmallVec;

/// How far beyond the oldest waiting instruction another may come from.
const LOOKAHEAD: usize = 160;
/// Live vector and mask registers at which the first order is kept. The rest are for constants, and for values that
/// only pass through.
const LIMITS: [u32; 2] = [24, 5];
/// Shorter runs fit the processor's own window.
const MIN_RUN: usize = 32;
/// Steps of the model's clock in one cycle. An instruction takes one step to issue.
const STEPS: u32 = 2;

fn latency(inst: &Inst) -> u32 {
    let cycles = match inst.code.mnemonic() {
        Vpgatherdd | Vpgatherdq => 24,
        Vsqrtps | Vsqrtpd | Vdivps | Vdivpd => 13,
        Vfmadd132ps | Vfmadd213ps | Vfmadd231ps | Vfnmadd132ps | Vfnmadd213ps | Vfnmadd231ps => 4,
        Vpermd | Vpermi2d | Vpmovdw | Vcvtph2ps | Vcvtps2ph | Vpmovzxwd | Vcmpps | Vpcmpd | Vpcmpud => 4,
        Vmulps | Vaddps | Vsubps | Vpmulld | Vcvtdq2ps | Vcvttps2dq | Vrndscaleps => 3,
        Vminps | Vmaxps => 2,
        _ => 1,
    };
    cycles * STEPS
}

/// Whether only its operands tie an instruction down. All others keep their order.
fn is_free(inst: &Inst) -> bool {
    inst.role == Role::Pure
        && inst.defs().all(|def| class(def).is_some())
        && inst.args.iter().all(|arg| !matches!(arg, Arg::Mem(mem) if mem.base != Base::Pool))
}

/// The kinds of register that are counted.
fn class(reg: Reg) -> Option<usize> {
    [reg.size.is_vector(), reg.size == Size::Mask].into_iter().position(|is_it| is_it)
}

#[derive(Default)]
struct Node {
    uses: SmallVec<[Reg; 4]>,
    /// Those that wait for it, and for how long.
    followers: SmallVec<[(u32, u32); 4]>,
    /// How many it still waits for.
    waits: u32,
    earliest: u32,
    /// The time from its start to the end of the longest chain after it.
    height: u32,
    /// It has no inputs, and goes right before its first user.
    is_constant: bool,
}

struct Scheduler {
    /// For each register, the uses in the whole function that are not yet placed.
    uses_left: Vec<u32>,
    /// For each register of the present run, its instruction.
    definitions: Vec<Option<u32>>,
    is_counted: Vec<bool>,
}

pub fn interleave(function: &mut Function) {
    let count = function.reg_count as usize;
    let mut scheduler =
        Scheduler { uses_left: vec![0; count], definitions: vec![None; count], is_counted: vec![false; count] };
    for block in &mut function.blocks {
        block.insts.iter_mut().for_each(|inst| inst.visit_uses(|reg| scheduler.uses_left[reg.index()] += 1));
        if let Exit::Jump(_, args) = &block.exit {
            args.iter().for_each(|reg| scheduler.uses_left[reg.index()] += 1);
        }
    }
    let runs = function.blocks.iter_mut().flat_map(|block| block.insts.split_mut(|inst| inst.role == Role::Call));
    for run in runs.filter(|run| run.len() >= MIN_RUN) {
        let order = scheduler.order(run);
        let reordered: Vec<_> = order.into_iter().map(|index| run[index].clone()).collect();
        run.iter_mut().zip(reordered).for_each(|(place, inst)| *place = inst);
    }
}

impl Scheduler {
    fn graph(&mut self, run: &mut [Inst]) -> Vec<Node> {
        let (mut nodes, mut last_fixed) = (Vec::<Node>::with_capacity(run.len()), None);
        for index in 0..run.len() {
            let (mut node, is_free) = (Node::default(), is_free(&run[index]));
            run[index].visit_uses(|reg| node.uses.push(*reg));
            node.is_constant = is_free && node.uses.is_empty();
            let sources = node.uses.iter().filter_map(|reg| self.definitions[reg.index()]);
            let sources = sources.map(|source| (source as usize, latency(&run[source as usize])));
            let fixed = if is_free { None } else { last_fixed.replace(index) };
            for (source, delay) in sources.chain(fixed.map(|source| (source, 0))) {
                if !nodes[source].is_constant {
                    nodes[source].followers.push((index as u32, delay));
                    node.waits += 1;
                }
            }
            run[index].defs().for_each(|def| self.definitions[def.index()] = Some(index as u32));
            nodes.push(node);
        }
        for index in (0..nodes.len()).rev() {
            let heights =
                nodes[index].followers.iter().map(|&(follower, delay)| nodes[follower as usize].height + delay);
            nodes[index].height = heights.max().unwrap_or(0);
        }
        nodes
    }

    fn set_counted(&mut self, reg: Reg, is_counted: bool, live: &mut [u32; 2]) {
        if let Some(class) = class(reg)
            && std::mem::replace(&mut self.is_counted[reg.index()], is_counted) != is_counted
        {
            live[class] = if is_counted { live[class] + 1 } else { live[class] - 1 };
        }
    }

    fn order(&mut self, run: &mut [Inst]) -> Vec<usize> {
        let (mut nodes, mut live) = (self.graph(run), [0; 2]);
        for &reg in nodes.iter().flat_map(|node| &node.uses) {
            self.set_counted(reg, self.definitions[reg.index()].is_none(), &mut live);
        }
        // In their first order, which needs the fewest registers.
        let mut ready: Vec<_> = (0..run.len()).filter(|&at| nodes[at].waits == 0 && !nodes[at].is_constant).collect();
        let (mut order, mut is_placed, mut now) = (Vec::with_capacity(run.len()), vec![false; run.len()], 0);
        while let Some(&oldest) = ready.first() {
            let is_tight = live.iter().zip(LIMITS).any(|(&live, limit)| live >= limit);
            let reach = ready.partition_point(|&index| index <= oldest + if is_tight { 0 } else { LOOKAHEAD });
            let rank = |&at: &usize| (nodes[ready[at]].earliest.max(now), u32::MAX - nodes[ready[at]].height);
            let index = ready.remove((0..reach).min_by_key(rank).expect("the oldest is within reach"));
            let node = std::mem::take(&mut nodes[index]);
            for &reg in &node.uses {
                let source = self.definitions[reg.index()].map(|source| source as usize);
                order.extend(source.filter(|&source| !std::mem::replace(&mut is_placed[source], true)));
                self.uses_left[reg.index()] -= 1;
                self.set_counted(reg, self.uses_left[reg.index()] > 0, &mut live);
            }
            run[index].defs().for_each(|def| self.set_counted(def, self.uses_left[def.index()] > 0, &mut live));
            let start = node.earliest.max(now);
            now = start + u32::from(is_free(&run[index]));
            for (follower, delay) in node.followers {
                let waiting = &mut nodes[follower as usize];
                (waiting.waits, waiting.earliest) = (waiting.waits - 1, waiting.earliest.max(start + delay));
                if waiting.waits == 0 {
                    ready.insert(ready.partition_point(|&other| other < follower as usize), follower as usize);
                }
            }
            is_placed[index] = true;
            order.push(index);
        }
        order.extend((0..run.len()).filter(|&index| !is_placed[index]));
        for inst in run {
            inst.defs().for_each(|def| (self.definitions[def.index()], self.is_counted[def.index()]) = (None, false));
            inst.visit_uses(|reg| self.is_counted[reg.index()] = false);
        }
        order
    }
}
