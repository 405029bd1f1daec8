//! A plain evaluator of lane IR, before or after any pass: the judge of the passes and the code generators.

use super::{Input, Inst, Op, Origin, Program, Value, fold};
use crate::abi::LANES;
use crate::analysis::structure::Structure;
use crate::host::{Context, memory};
use std::array;

type Lanes = [u64; LANES];
/// One bit for each lane.
type Mask = u16;

fn lanes_of(mask: Mask) -> impl Iterator<Item = usize> {
    (0..LANES).filter(move |lane| mask >> lane & 1 != 0)
}

fn mask_of(lanes: Lanes) -> Mask {
    lanes.iter().rev().fold(0, |mask, &bit| mask << 1 | bit as Mask)
}

struct Subgroup<'p> {
    program: &'p Program,
    structure: &'p Structure,
    position: usize,
    active: Mask,
    /// The lanes that wait at the end of the construct which opens at each position.
    waiting: Vec<Mask>,
    values: Vec<Lanes>,
    /// Each value as it was when its lane was last active, which is what a use beyond its construct sees.
    kept: Vec<Lanes>,
    /// The end of each value's construct.
    visible_until: &'p [usize],
    locals: Vec<Vec<Lanes>>,
}

/// Runs one workgroup.
///
/// # Safety
///
/// Every base and limit that the program can reach from `context` must describe live memory.
pub unsafe fn run(program: &Program, context: *mut Context) {
    // SAFETY: the caller's promise.
    unsafe { (*context).tables = program.tables.as_ptr() };
    let structure = Structure::of(program);
    let (mut visible_until, mut ends) = (vec![usize::MAX; program.values.len()], vec![usize::MAX]);
    for (position, inst) in program.insts.iter().enumerate() {
        ends.extend(inst.op.opens_construct().then(|| structure.partner(position)));
        ends.truncate(ends.len() - usize::from(inst.op == Op::End));
        inst.results.iter().for_each(|result| visible_until[result.index()] = ends[ends.len() - 1]);
    }
    let mut frames = vec![vec![0xa5_u8; program.private_bytes as usize]; program.subgroups as usize];
    let start = |(index, frame): (usize, &mut Vec<u8>)| {
        let leaf = |origin: &Origin| match origin {
            Origin::Computed | Origin::Undefined => [0; LANES],
            Origin::Constant(bits) => [*bits; LANES],
            Origin::Lanes(lanes) => lanes.map(u64::from),
            Origin::Input(Input::Context) => [context as u64; LANES],
            Origin::Input(Input::Frame) => [frame.as_ptr() as u64; LANES],
            Origin::Input(Input::Subgroup) => [index as u64; LANES],
        };
        let values: Vec<_> = program.values.iter().map(|info| leaf(&info.origin)).collect();
        Subgroup {
            program,
            structure: &structure,
            position: 0,
            active: Mask::MAX,
            waiting: vec![0; program.insts.len()],
            kept: values.clone(),
            values,
            visible_until: &visible_until,
            locals: program.locals.iter().map(|slots| vec![[0; LANES]; slots.len()]).collect(),
        }
    };
    let mut subgroups: Vec<_> = frames.iter_mut().enumerate().map(start).collect();
    while !subgroups.is_empty() {
        // SAFETY: the caller's promise.
        subgroups.retain_mut(|subgroup| unsafe { subgroup.run_to_barrier() });
    }
}

impl Subgroup<'_> {
    fn get(&self, value: Value) -> Lanes {
        (if self.position > self.visible_until[value.index()] { &self.kept } else { &self.values })[value.index()]
    }

    fn set(&mut self, value: Value, lanes: Lanes) {
        self.values[value.index()] = lanes;
        lanes_of(self.active).for_each(|lane| self.kept[value.index()][lane] = lanes[lane]);
    }

    fn pass(&mut self, parameters: &[Value], args: &[Lanes]) {
        for (&parameter, arg) in parameters.iter().zip(args) {
            let mut merged = self.values[parameter.index()];
            lanes_of(self.active).for_each(|lane| merged[lane] = arg[lane]);
            self.set(parameter, merged);
        }
    }

    /// Tells whether there is more to run.
    unsafe fn run_to_barrier(&mut self) -> bool {
        while let Some(inst) = self.program.insts.get(self.position) {
            if inst.op == Op::End {
                let start = self.structure.partner(self.position);
                self.active = std::mem::take(&mut self.waiting[start]);
                if self.active != 0 && matches!(self.program.insts[start].op, Op::Loop(_)) {
                    self.position = start;
                }
            } else if self.active != 0 {
                // SAFETY: the promise of `run`.
                unsafe { self.step(inst) };
            }
            self.position += 1;
            if inst.op == Op::Barrier && self.active != 0 {
                return true;
            }
        }
        false
    }

    unsafe fn step(&mut self, inst: &Inst) {
        let args: Vec<_> = inst.args.iter().map(|&arg| self.get(arg)).collect();
        let result: Lanes = match inst.op {
            Op::Scope(_) | Op::Prefetch | Op::Fence | Op::Barrier | Op::AwaitTurn | Op::EachSubgroup => return,
            Op::Loop(_) => return self.pass(&inst.results, &args),
            Op::If => {
                self.waiting[self.position] = self.active & !mask_of(args[0]);
                self.active &= mask_of(args[0]);
                return;
            }
            Op::Jump(label) => {
                self.pass(self.structure.parameters(self.program, label), &args);
                self.waiting[self.structure.start(label)] |= std::mem::take(&mut self.active);
                return;
            }
            Op::Set(local) => {
                let slots = &mut self.locals[local.index()];
                return lanes_of(self.active).for_each(|lane| slots[args[0][lane] as usize][lane] = args[1][lane]);
            }
            Op::Clear(local) => {
                let slots = self.locals[local.index()].iter_mut();
                return slots.for_each(|slot| lanes_of(self.active).for_each(|lane| slot[lane] = 0));
            }
            // SAFETY: the promise of `run`.
            Op::Load(_) | Op::Store(_) | Op::Atomic(..) => return unsafe { self.access(inst, &args) },
            Op::Get(local) => array::from_fn(|lane| self.locals[local.index()][args[0][lane] as usize][lane]),
            Op::Active => array::from_fn(|lane| (self.active >> lane & 1).into()),
            Op::Ballot => [mask_of(args[0]).into(); LANES],
            Op::Shuffle => args[1].map(|lane| args[0][lane as usize % LANES]),
            op => array::from_fn(|lane| {
                let operands: Vec<_> = args.iter().map(|arg| arg[lane]).collect();
                let folded = fold::lane(op, self.program.ty(inst.args[0]), self.program.ty(inst.results[0]), &operands);
                folded.unwrap_or_else(|| panic!("{op} cannot be evaluated"))
            }),
        };
        self.set(inst.results[0], result);
    }

    unsafe fn access(&mut self, inst: &Inst, args: &[Lanes]) {
        let (bytes, count) = match inst.op {
            Op::Load(access) => (access.bytes, inst.results.len()),
            Op::Store(access) => (access.bytes, args.len() - 4),
            _ => (self.program.ty(inst.results[0]).bytes() as u8, 1),
        };
        let mut results = vec![[0; LANES]; inst.results.len()];
        for lane in lanes_of(args.get(3).map_or(Mask::MAX, |&mask| mask_of(mask))) {
            let arg = |index: usize| args[index.min(args.len() - 1)][lane];
            let is_in_bounds =
                self.program.is_unbounded(inst.args[1]) || arg(2) + u64::from(bytes) * count as u64 <= arg(1);
            for element in (0..count).filter(|_| is_in_bounds) {
                let address = arg(0) + arg(2) + u64::from(bytes) * element as u64;
                // SAFETY: the address lies within its base and limit.
                let old = unsafe { memory::read(address, bytes) };
                results.get_mut(element).into_iter().for_each(|result| result[lane] = old);
                let new = match inst.op {
                    Op::Store(_) => arg(4 + element),
                    Op::Atomic(op, _) => fold::atomic(op, self.program.ty(inst.results[0]), old, arg(4), arg(5)),
                    _ => continue,
                };
                // SAFETY: as above.
                unsafe { memory::write(address, bytes, new) };
            }
        }
        inst.results.iter().zip(results).for_each(|(&result, lanes)| self.set(result, lanes));
    }
}
