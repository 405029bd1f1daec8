//! With AVX2 a value takes two of sixteen registers. So arithmetic on the upper eight lanes is held back, and follows a
//! run of the same on the lower ones: only what outlives the run needs both. The processor overlaps the two again.

use super::machine::Function;

const MAX_RUN: usize = 24;

pub fn separate(function: &mut Function) {
    // The number of the run that defines each register, counted from 1.
    let (mut runs, mut run) = (vec![0_u32; function.reg_count as usize], 1);
    let mut held_back = Vec::new();
    for block in &mut function.blocks {
        for mut inst in std::mem::take(&mut block.insts) {
            let mut needs_run = false;
            inst.visit_uses(|reg| needs_run |= runs[reg.index()] == run);
            if (needs_run && !inst.is_upper) || held_back.len() == MAX_RUN {
                block.insts.append(&mut held_back);
                run += 1;
            }
            if inst.is_upper {
                inst.defs().for_each(|reg| runs[reg.index()] = run);
                held_back.push(inst);
            } else {
                block.insts.push(inst);
            }
        }
        block.insts.append(&mut held_back);
        run += 1;
    }
}
