//! Walks through the blocks with what each register holds. A live value that is in no register is in its slot, which
//! here bears the value's own number.

use super::commute::{self, Standing};
use super::liveness::{FAR, Liveness, Point, Site};
use super::moves::Move;
use crate::wide::machine::{Arg, BlockId, Exit, Function, Inst, Place, Reg, Role};
use smallvec::SmallVec;

/// Instructions at the start of a loop whose operands are loaded before it, on the first try.
const LOOP_PREVIEW: usize = 200;

pub enum Step {
    Inst(Inst),
    Move(Move),
    /// A value has just come to be. It is stored here if that turns out to be needed.
    Defined(usize, Place),
}

#[derive(Clone, Copy)]
struct Held {
    value: usize,
    /// Whether its slot has it too.
    is_stored: bool,
}

/// What each register holds.
#[derive(Clone, Default)]
struct File(Vec<Option<Held>>);

impl File {
    fn find(&self, value: usize) -> Option<usize> {
        self.0.iter().position(|held| held.is_some_and(|held| held.value == value))
    }

    fn place(&self, value: usize) -> Place {
        self.find(value).map_or(Place::Slot(value), Place::Register)
    }

    fn held(&self) -> impl Iterator<Item = (usize, Held)> {
        self.0.iter().enumerate().filter_map(|(register, held)| Some((register, (*held)?)))
    }

    fn retain(&mut self, keeps: impl Fn(usize) -> bool) {
        self.0.iter_mut().for_each(|held| _ = held.take_if(|held| !keeps(held.value)));
    }
}

pub struct Assignment {
    pub steps: Vec<Vec<Step>>,
    pub has_slot: Vec<bool>,
    pub is_stored_at_once: Vec<bool>,
    entries: Vec<File>,
    /// Empty for a block that has not had its turn.
    exits: Vec<File>,
}

struct Walk<'a> {
    function: &'a Function,
    liveness: &'a Liveness,
    done: Assignment,
    /// For each value, the register that would spare a move.
    hints: Vec<Option<u8>>,
    block: BlockId,
    file: File,
}

/// Each vector parameter of the block that `from` jumps to, with what is passed for it.
fn passed(function: &Function, from: BlockId) -> impl Iterator<Item = (usize, usize)> {
    let (parameters, args) = match &function.blocks[from.index()].exit {
        Exit::Jump(target, args) => (&function.blocks[target.index()].parameters[..], &args[..]),
        _ => Default::default(),
    };
    parameters.iter().zip(args).filter(|(reg, _)| reg.size.is_vector()).map(|(reg, arg)| (reg.index(), arg.index()))
}

impl Assignment {
    pub fn of(function: &Function, liveness: &Liveness, guide: Option<&Self>) -> Self {
        let (blocks, values) = (function.blocks.len(), function.reg_count as usize);
        let done = Self {
            steps: (0..blocks).map(|_| Vec::new()).collect(),
            has_slot: vec![false; values],
            is_stored_at_once: vec![false; values],
            entries: vec![File::default(); blocks],
            exits: vec![File::default(); blocks],
        };
        let mut walk =
            Walk { function, liveness, done, hints: vec![None; values], block: BlockId(0), file: File::default() };
        for &id in &function.order {
            walk.enter(id, guide);
            let points = (walk.site().points.start + 1..).step_by(2);
            points.zip(&function.blocks[id.index()].insts).for_each(|(point, inst)| walk.inst(inst.clone(), point));
            walk.leave();
        }
        function.order.iter().for_each(|&id| walk.store_what_the_target_lacks(id));
        walk.done
    }

    /// The moves at the end of a block. `settle` gives the slots their final numbers.
    pub fn edge(&self, function: &Function, from: BlockId, settle: impl Fn(Place) -> Place) -> Vec<Move> {
        let Exit::Jump(target, _) = function.blocks[from.index()].exit else { return Vec::new() };
        let (exit, entry, mut moves) = (&self.exits[from.index()], &self.entries[target.index()], Vec::new());
        let mut through = entry.clone();
        for (parameter, arg) in passed(function, from) {
            let to = settle(entry.place(parameter));
            let is_there = self.is_stored_at_once[arg] && settle(Place::Slot(arg)) == to;
            moves.push(Move { from: if is_there { to } else { settle(exit.place(arg)) }, to });
            through.retain(|value| value != parameter);
        }
        let fetch = |(register, held): (usize, Held)| Move {
            from: settle(exit.place(held.value)),
            to: Place::Register(register),
        };
        moves.extend(through.held().map(fetch));
        moves
    }
}

impl<'a> Walk<'a> {
    fn site(&self) -> &'a Site {
        &self.liveness.sites[self.block.index()]
    }

    fn push(&mut self, step: Step) {
        self.done.steps[self.block.index()].push(step);
    }

    /// The likeliest of the blocks before this one, among those in its loop or those outside.
    fn predecessor(&self, is_in_loop: bool) -> Option<BlockId> {
        let site = |id: &BlockId| &self.liveness.sites[id.index()];
        let candidates = self.site().predecessors.iter().copied();
        let candidates = candidates.filter(|id| (site(id).points.start >= self.site().points.start) == is_in_loop);
        candidates.max_by_key(|id| !self.function.blocks[id.index()].is_aside)
    }

    /// What a loop should hold at its start, most urgent first.
    fn wanted_in_loop(&self, guide: Option<&Assignment>) -> Vec<usize> {
        let (start, block) = (self.site().points.start, &self.function.blocks[self.block.index()]);
        let mut wanted = Vec::new();
        if let Some((guide, last)) = guide.zip(self.predecessor(true)) {
            let file = &guide.exits[last.index()];
            wanted.extend(passed(self.function, last).filter(|&(_, arg)| file.find(arg).is_some()).map(|pair| pair.0));
            wanted.extend(file.held().map(|(_, held)| held.value).filter(|&value| self.liveness.enters(value, start)));
        } else {
            wanted.extend(block.parameters.iter().filter(|reg| reg.size.is_vector()).map(|reg| reg.index()));
            wanted.extend(self.file.held().map(|(_, held)| held.value));
            let order = &self.function.order;
            let first = order.partition_point(|id| self.liveness.sites[id.index()].points.start < start);
            for inst in order[first..].iter().flat_map(|id| &self.function.blocks[id.index()].insts).take(LOOP_PREVIEW)
            {
                inst.clone().visit_uses(|reg| wanted.extend(reg.size.is_vector().then_some(reg.index())));
            }
        }
        let distance = |value: usize| self.liveness.distance(value, start, self.site());
        let pays = |value: usize| {
            distance(value) < FAR || self.file.find(value).is_some() || !self.liveness.enters(value, start)
        };
        wanted.retain(|&value| self.liveness.is_live(value, start) && pays(value));
        wanted.sort_by_cached_key(|&value| (distance(value), value));
        wanted.dedup();
        wanted.truncate(self.file.0.len());
        wanted
    }

    fn enter(&mut self, id: BlockId, guide: Option<&Assignment>) {
        self.block = id;
        let (function, liveness, site, before) = (self.function, self.liveness, self.site(), self.predecessor(false));
        let empty = File(vec![None; function.width.registers()]);
        let exit = before.map_or(empty, |before| self.done.exits[before.index()].clone());
        self.file = exit.clone();
        self.file.retain(|value| liveness.enters(value, site.points.start));
        if site.predecessors.len() > 1 {
            self.file.0.iter_mut().flatten().for_each(|held| held.is_stored = false);
        }
        let in_loop = site.is_loop_header().then(|| self.wanted_in_loop(guide));
        in_loop.iter().for_each(|wanted| self.file.retain(|value| wanted.contains(&value)));
        let mut homeless = Vec::new();
        for (parameter, arg) in before.into_iter().flat_map(|before| passed(function, before)) {
            // An argument that ends here, in its slot, most likely hands that slot on.
            let is_near = || exit.find(arg).is_some() || liveness.enters(arg, site.points.start);
            match exit.find(arg).filter(|&register| self.file.0[register].is_none()) {
                _ if !in_loop.as_ref().map_or_else(is_near, |wanted| wanted.contains(&parameter)) => {}
                Some(register) => self.file.0[register] = Some(Held { value: parameter, is_stored: false }),
                None => homeless.push(parameter),
            }
        }
        for value in in_loop.unwrap_or(homeless) {
            if let (None, Some(register)) = (self.file.find(value), self.file.0.iter().rposition(Option::is_none)) {
                self.file.0[register] = Some(Held { value, is_stored: false });
            }
        }
        for parameter in function.blocks[id.index()].parameters.iter().filter(|reg| reg.size.is_vector()) {
            match self.file.place(parameter.index()) {
                Place::Slot(value) => self.done.has_slot[value] = true,
                register => self.push(Step::Defined(parameter.index(), register)),
            }
        }
        if let Some(last) = self.predecessor(true) {
            self.file.held().for_each(|(register, held)| self.hints[held.value] = Some(register as u8));
            passed(function, last).for_each(|(parameter, arg)| self.hints[arg] = self.hints[parameter]);
        }
        self.done.entries[id.index()] = self.file.clone();
    }

    fn leave(&mut self) {
        if let Exit::Jump(target, _) = self.function.blocks[self.block.index()].exit
            && let [first, .., last] = self.liveness.sites[target.index()].predecessors[..]
            && first == self.block
        {
            for ((_, own), (_, other)) in passed(self.function, first).zip(passed(self.function, last)) {
                self.hints[other] = self.hints[other].or(self.file.find(own).map(|register| register as u8));
            }
        }
        self.done.exits[self.block.index()] = std::mem::take(&mut self.file);
    }

    fn store_what_the_target_lacks(&mut self, id: BlockId) {
        let Exit::Jump(target, _) = self.function.blocks[id.index()].exit else { return };
        let (start, exit) = (self.liveness.sites[target.index()].points.start, self.done.exits[id.index()].clone());
        self.block = id;
        for (register, held) in exit.held() {
            if self.liveness.enters(held.value, start) && self.done.entries[target.index()].find(held.value).is_none() {
                self.store(register, held);
            }
        }
    }

    /// The store goes where it runs less often: here, or right after the definition.
    fn store(&mut self, register: usize, Held { value, is_stored }: Held) {
        let life = &self.liveness.lives[value];
        let home = &self.liveness.sites[life.block];
        let began_in_slot = life.definition == home.points.start && self.done.entries[life.block].find(value).is_none();
        if is_stored || began_in_slot || self.done.is_stored_at_once[value] {
            return;
        }
        self.done.has_slot[value] = true;
        if self.site().heat < home.heat {
            self.push(Step::Move(Move { from: Place::Register(register), to: Place::Slot(value) }));
        } else {
            self.done.is_stored_at_once[value] = true;
        }
    }

    fn evict(&mut self, register: usize) {
        if let Some(held) = self.file.0[register].take() {
            self.store(register, held);
        }
    }

    /// An empty register for `value`, and not one of the `pinned`, which has a bit for each.
    fn vacate(&mut self, value: usize, pinned: u32, point: Point) -> usize {
        let mut candidates = (0..self.file.0.len()).filter(|register| pinned >> register & 1 == 0);
        let is_free = |register: &usize| self.file.0[*register].is_none();
        let hinted =
            self.hints[value].map(usize::from).filter(|register| pinned >> register & 1 == 0 && is_free(register));
        let idleness = |register: &usize| {
            self.file.0[*register].map(|Held { value, is_stored }| {
                let distance = self.liveness.distance(value, point, self.site());
                if is_stored || self.done.is_stored_at_once[value] { 2 * distance } else { distance }
            })
        };
        let idlest = candidates.clone();
        let register = hinted.or_else(|| candidates.find(is_free)).or_else(|| idlest.max_by_key(idleness));
        let register = register.expect("an instruction pins only a few registers");
        self.evict(register);
        register
    }

    fn inst(&mut self, mut inst: Inst, point: Point) {
        let liveness = self.liveness;
        let dies = |value: usize| !liveness.is_live(value, point + 1);
        if inst.role == Role::Call {
            (0..self.file.0.len()).for_each(|register| self.evict(register));
        }
        commute::arrange(&mut inst, self.function.width, |reg| match self.file.find(reg.index()) {
            Some(_) if dies(reg.index()) => Standing::Dying,
            Some(_) => Standing::Staying,
            None => Standing::InSlot,
        });
        let mut used = SmallVec::<[usize; 4]>::new();
        inst.visit_uses(|reg| used.extend(reg.size.is_vector().then_some(reg.index())));
        let mut pinned = used.iter().filter_map(|&value| self.file.find(value)).fold(0, |bits, at| bits | 1 << at);
        let mut is_gather = false;
        for arg in &inst.args {
            let reg = match *arg {
                Arg::Use(reg) => Some(reg),
                Arg::Mem(mem) => mem.index.inspect(|index| is_gather |= index.size.is_vector()),
                _ => None,
            };
            if let Some(value) = reg.filter(|reg| reg.size.is_vector()).map(Reg::index)
                && self.file.find(value).is_none()
            {
                let register = self.vacate(value, pinned, point);
                self.push(Step::Move(Move { from: Place::Slot(value), to: Place::Register(register) }));
                self.file.0[register] = Some(Held { value, is_stored: true });
                pinned |= 1 << register;
            }
        }
        let mut results = SmallVec::<[(usize, usize); 2]>::new();
        for arg in &mut inst.args {
            let &mut Arg::Tied(result, input) = arg else { continue };
            if result.size.is_vector() {
                let (from, is_alone) =
                    (self.file.place(input.index()), used.iter().filter(|&&it| it == input.index()).count() == 1);
                let register = match from {
                    // A gather's registers must all differ.
                    Place::Register(own) if dies(input.index()) && (is_alone || !is_gather) => own,
                    Place::Register(own) if is_alone => self.vacate(result.index(), pinned & !(1 << own), point),
                    _ => self.vacate(result.index(), pinned, point),
                };
                if from != Place::Register(register) {
                    self.push(Step::Move(Move { from, to: Place::Register(register) }));
                }
                pinned |= 1 << register;
                results.push((result.index(), register));
                *arg = Arg::Def(Reg::at(Place::Register(register), result.size));
            }
        }
        inst.visit_uses(|reg| {
            *reg = if reg.size.is_vector() { Reg::at(self.file.place(reg.index()), reg.size) } else { *reg }
        });
        self.file.retain(|value| !used.contains(&value) || !dies(value));
        // An instruction has tied results or one other.
        if let (Some(Arg::Def(result)), []) = (inst.args.first_mut(), &results[..])
            && result.size.is_vector()
        {
            let register = self.vacate(result.index(), 0, point);
            results.push((result.index(), register));
            *result = Reg::at(Place::Register(register), result.size);
        }
        self.push(Step::Inst(inst));
        for (value, register) in results.into_iter().filter(|&(value, _)| !dies(value)) {
            self.file.0[register] = Some(Held { value, is_stored: false });
            self.push(Step::Defined(value, Place::Register(register)));
        }
    }
}
