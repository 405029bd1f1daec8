//! Finds programs that were written for fewer subgroups than they are given: in code that the whole workgroup runs, every
//! lane of the last subgroup reaches past the end of a shared variable.

use super::facts::Facts;
use super::structure::Structure;
use crate::ir::{Access, Binary, Input, Inst, Memory, Op, Origin, Program, Type, Value};

/// For each `I32`, the least that it can be in any lane of the last subgroup.
pub struct Overruns(Vec<u32>);

impl Overruns {
    /// `None` for any other program.
    pub fn of(program: &Program) -> Option<Self> {
        // Bounds that ignore wrapping can only be too high, and clear nearly every program without the costly analysis.
        let hasty = Self::bound(program, |_| true);
        program.insts.iter().find(|inst| hasty.include(program, inst))?;
        let structure = Structure::of(program);
        let facts = Facts::across_workgroup(program, &structure);
        let overruns = Self::bound(program, |value| facts.max(value) < u32::MAX);
        let mut position = 0;
        loop {
            let inst = program.insts.get(position)?;
            if overruns.include(program, inst) {
                return Some(overruns);
            }
            let some_may_skip = match inst.op {
                Op::If => !facts.is_uniform(inst.args[0]),
                Op::Scope(label) | Op::Loop(label) => facts.is_divergent(label),
                _ => false,
            };
            position = if some_may_skip { structure.partner(position) } else { position + 1 };
        }
    }

    fn bound(program: &Program, cannot_wrap: impl Fn(Value) -> bool) -> Self {
        let leaf = |origin: &Origin| match origin {
            Origin::Constant(bits) => *bits as u32,
            Origin::Lanes(lanes) => lanes.iter().copied().fold(u32::MAX, u32::min),
            Origin::Input(Input::Subgroup) => program.subgroups - 1,
            _ => 0,
        };
        let mut least = Vec::from_iter(program.values.iter().map(|info| leaf(&info.origin)));
        for inst in &program.insts {
            let (&[left, right], &[result]) = (&inst.args[..], &inst.results[..]) else { continue };
            if program.ty(result) != Type::I32 {
                continue;
            }
            let (a, b, is_by_constant) = (least[left.index()], least[right.index()], program.constant(right).is_some());
            least[result.index()] = match inst.op {
                Op::Shuffle => a,
                Op::Binary(Binary::Add) if cannot_wrap(result) => a.saturating_add(b),
                Op::Binary(Binary::Mul) if cannot_wrap(result) => a.saturating_mul(b),
                Op::Binary(Binary::Shl) if cannot_wrap(result) => a.saturating_mul(1 << (b % 32)),
                Op::Binary(Binary::UShr) if is_by_constant => a >> (b % 32),
                Op::Binary(Binary::UDiv) if is_by_constant => a / b.max(1),
                Op::Binary(Binary::UMin) => a.min(b),
                Op::Binary(Binary::UMax | Binary::Or) => a.max(b),
                _ => 0,
            };
        }
        Self(least)
    }

    /// Whether `inst` is an access that misses its variable in all of the last subgroup.
    pub fn include(&self, program: &Program, inst: &Inst) -> bool {
        let (Op::Load(Access { memory, .. }) | Op::Store(Access { memory, .. }) | Op::Atomic(_, memory)) = inst.op
        else {
            return false;
        };
        let (limit, offset) = (program.constant(inst.args[1]), self.0[inst.args[2].index()]);
        memory == Memory::Exclusive && limit.is_some_and(|limit| limit <= offset.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ir::parse::parse;

    const LOAD: &str = "word:i32 = load.exclusive.4 context 64:i32 at";

    fn overruns(subgroups: u32, body: &str) -> bool {
        let start = "any:i32 = load.constant.4 context 8:i32 0:i32\nrow:i32 = mul subgroup 64:i32";
        Overruns::of(&parse(&format!("program {subgroups} 0\n{start}\n{body}")).unwrap()).is_some()
    }

    #[test]
    fn only_an_offset_that_is_sure_to_be_too_large_counts() {
        let with = |subgroups, offset: &str| overruns(subgroups, &format!("{offset}\n{LOAD}"));
        let in_row = "column:i32 = and any 60:i32\nat:i32 = add row column";
        assert!(with(2, in_row) && !with(1, in_row));
        assert!(with(3, "at:i32 = ushr row 1:i32") && !with(2, "at:i32 = ushr row 1:i32"));
        for unsure in ["add row any", "add row 0xffffffc0:i32", "umin row 60:i32", "udiv row any", "sub row 4:i32"] {
            assert!(!with(2, &format!("at:i32 = {unsure}")), "{unsure}");
        }
    }

    #[test]
    fn an_access_that_some_subgroups_skip_does_not_count() {
        let inside =
            |test: &str| format!("at:i32 = add row 4:i32\n{test}\nscope.0\nif go\n{LOAD}\njump.0\nend\njump.0\nend");
        let after =
            |test: &str| format!("at:i32 = add row 4:i32\n{test}\nscope.0\nif go\njump.0\nend\n{LOAD}\njump.0\nend");
        let by_ballot = "first:bool = eq subgroup 0:i32\nbits:i32 = ballot first\ngo:bool = ne bits 0:i32";
        for (test, counts) in
            [("go:bool = eq any 0:i32", true), ("go:bool = eq subgroup 0:i32", false), (by_ballot, false)]
        {
            assert_eq!([overruns(2, &inside(test)), overruns(2, &after(test))], [counts; 2], "{test}");
        }
    }
}
