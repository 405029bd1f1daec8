//! Rearranges an instruction's operands for where they are: one that ends here is overwritten, and one in a slot is
//! read from there.

use crate::wide::Width;
use crate::wide::machine::{Arg, Inst, Reg};
use crate::wide::opcodes::*;
use iced_x86::Mnemonic::*;

/// The best to overwrite comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Dying,
    InSlot,
    Staying,
}

/// The forms in which the addend is the second operand, the third, and the first.
const FUSED: [[[Opcode; 2]; 3]; 3] =
    [[FMA_132, FMA_213, FMA_231], [FNMA_132, FNMA_213, FNMA_231], [FMS_132, FMS_213, FMS_231]];
const ADDENDS: [usize; 3] = [1, 2, 0];

fn commutes(inst: &Inst) -> bool {
    let mnemonic = inst.code.mnemonic();
    matches!(mnemonic, Vaddps | Vaddpd | Vmulps | Vmulpd | Vpaddd | Vpaddq | Vpmulld | Vpand | Vpor | Vpxor)
        || matches!(mnemonic, Vpminud | Vpmaxud | Vpminsd | Vpmaxsd | Vpandd | Vpord | Vpxord)
}

pub fn arrange(inst: &mut Inst, width: Width, standing: impl Fn(Reg) -> Standing) {
    match inst.args[..] {
        [Arg::Def(_), Arg::Use(a), Arg::Any(b)] if commutes(inst) && standing(a) == Standing::InSlot => {
            inst.args[1..].copy_from_slice(&[Arg::Use(b), Arg::Any(a)]);
        }
        [Arg::Tied(result, first), Arg::Use(second), third] if inst.mask.is_none() => {
            let families = FUSED.iter().flat_map(|forms| [0, 1].map(|size| forms.map(|form| form[size].code(width))));
            let form_in = |forms: [_; 3]| Some((forms, forms.iter().position(|&code| code == inst.code)?));
            let Some((forms, form)) = families.into_iter().find_map(form_in) else { return };
            let mut operands = [(0, Arg::Any(first)), (1, Arg::Any(second)), (2, third)];
            let rank = |arg: Arg| if let Arg::Any(reg) = arg { Some(standing(reg)) } else { None };
            // Sums are handed from round to round of a loop, and should keep their register.
            operands.sort_by_key(|&(at, arg)| (rank(arg).is_none(), rank(arg), at != ADDENDS[form]));
            operands[1..].sort_by_key(|&(_, arg)| (rank(arg).is_none(), rank(arg) == Some(Standing::InSlot)));
            let [(_, Arg::Any(first)), (_, Arg::Any(second)), (_, third)] = operands else { return };
            let addend = operands.iter().position(|&(at, _)| at == ADDENDS[form]);
            inst.code = forms[ADDENDS.iter().position(|&at| Some(at) == addend).expect("one operand is the addend")];
            inst.args.copy_from_slice(&[Arg::Tied(result, first), Arg::Use(second), third]);
        }
        _ => {}
    }
}
