//! Hands an instruction to the host. A trampoline saves every register, and the host finds the operands among them, so
//! a detour that is not taken costs the code around it nothing.

use super::Width;
use super::emitter::{Emitter, field};
use super::machine::{Arg, Condition, Mem, Parts, Reg, Role, Size};
use super::opcodes;
use super::operands::Held;
use crate::abi::LANES;
use crate::analysis::access::Pattern;
use crate::host::{self, Context, Layout, Operand, Site, WindowSite};
use crate::ir::{Inst, Value};
use iced_x86::{Code, Register};
use std::array;

/// Where the trampoline keeps each kind of register, 64 bytes for a vector and 8 for any other.
pub const SAVED_VECTORS: u32 = 0;
pub const SAVED_MASKS: u32 = 32 * 64;
pub const SAVED_SCALARS: u32 = SAVED_MASKS + 8 * 8;
/// Where the stack of the calling code begins, past the return address.
pub const SAVED_BYTES: u32 = (SAVED_SCALARS + 16 * 8 + 8).next_multiple_of(64);

macro_rules! trampoline {
    ($name:ident, $vector:literal, $vectors:literal, $save_masks:literal, $restore_masks:literal) => {
        /// # Safety
        ///
        /// Only code from the wide emitter may call this, with its context in `rbp` and its stack aligned to 64 bytes.
        #[unsafe(naked)]
        unsafe extern "C" fn $name() {
            std::arch::naked_asm!(
                "sub rsp, {bytes} - 8",
                concat!(".irp n,", $vectors, "; vmovaps [rsp + 64 * \\n], ", $vector, "\\n; .endr"),
                $save_masks,
                ".set .Lplace, {scalars}",
                ".irp r,rax,rcx,rdx,rbx,rbp,rbp,rsi,rdi,r8,r9,r10,r11,r12,r13,r14,r15",
                "mov [rsp + .Lplace], \\r; .set .Lplace, .Lplace + 8; .endr",
                "vzeroupper; mov rdi, rbp; mov rsi, rsp; call {serve}",
                ".set .Lplace, {scalars}",
                ".irp r,rax,rcx,rdx,rbx,rbp,rbp,rsi,rdi,r8,r9,r10,r11,r12,r13,r14,r15",
                "mov \\r, [rsp + .Lplace]; .set .Lplace, .Lplace + 8; .endr",
                $restore_masks,
                concat!(".irp n,", $vectors, "; vmovaps ", $vector, "\\n, [rsp + 64 * \\n]; .endr"),
                "add rsp, {bytes} - 8; ret /* {masks} */",
                bytes = const SAVED_BYTES,
                masks = const SAVED_MASKS,
                scalars = const SAVED_SCALARS,
                serve = sym serve,
            )
        }
    };
}

trampoline!(avx2_trampoline, "ymm", "0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15", "", "");
trampoline!(
    avx512_trampoline,
    "zmm",
    "0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31",
    ".irp n,1,2,3,4,5,6,7; kmovw [rsp + {masks} + 8 * \\n], k\\n; .endr",
    ".irp n,1,2,3,4,5,6,7; kmovw k\\n, [rsp + {masks} + 8 * \\n]; .endr"
);

pub fn trampoline(width: Width) -> usize {
    (if width == Width::Avx512 { avx512_trampoline as *const () } else { avx2_trampoline as *const () }) as usize
}

/// # Safety
///
/// As for [`host::serve`], and `saved` must be the trampoline's copy of the registers.
unsafe extern "C" fn serve(context: *mut Context, saved: *mut u8) {
    // SAFETY: the encoder noted only places among the saved registers, the caller's stack and the operand area.
    unsafe {
        let site = &(&*(*context).sites)[(*context).site as usize];
        (&mut (*context).scratch.operands)[..site.operands.len()].iter_mut().for_each(|operand| operand[..4].fill(0));
        let area = (&raw mut (*context).scratch.operands).cast::<u8>();
        for fetch in &site.fetches {
            saved.add(fetch.from as usize).copy_to_nonoverlapping(area.add(fetch.to.into()), fetch.bytes.into());
        }
        host::serve(context);
        for patch in &site.patches {
            saved.add(patch.saved as usize).cast::<usize>().write((*context).windows + patch.in_window as usize);
        }
    }
}

/// A slot of the operand area.
pub fn operand_place(slot: usize) -> Mem {
    field!(scratch.operands).plus((slot * size_of::<Operand>()) as u32)
}

impl Emitter<'_> {
    /// Writes registers to the operand area, from `slot` on.
    pub fn spill(&mut self, slot: usize, parts: &[Reg]) {
        let places = (0..).step_by(self.width.bytes());
        places.zip(parts).for_each(|(skip, &part)| self.write(operand_place(slot).plus(skip), part));
    }

    fn pass(&mut self, slot: usize, value: Value, args: &mut Vec<Arg>) -> Layout {
        if let Some(lanes) = self.known(value) {
            return Layout::Known(Box::new(lanes));
        }
        let (ty, shape, bytes) = (self.program.ty(value), self.facts.shape(value), self.width.bytes());
        let mut pass = |reg, skip: usize, bytes: usize| {
            args.push(Arg::Passed(reg, (slot * size_of::<Operand>() + skip) as u16, bytes as u8));
        };
        match self.held(value) {
            Held::Leaders(leaders) => {
                let regs = leaders.iter().enumerate().filter_map(|(group, sum)| Some((group, sum.reg?)));
                regs.for_each(|(group, reg)| pass(reg, 8 * group, 8));
                let distance = |lane: usize| leaders[lane / shape.span()].plus(shape.distance(lane)).addend as u32;
                match leaders[0].as_constant() {
                    Some(bits) if shape.is_uniform() => Layout::Known(Box::new([bits; LANES])),
                    _ if ty.bits() == 64 => Layout::Uniform,
                    _ => Layout::Leaders { span: shape.span(), distances: array::from_fn(distance) },
                }
            }
            Held::Vectors(parts) if shape.is_uniform() => {
                pass(parts[0], 0, ty.bytes() as usize);
                Layout::Uniform
            }
            Held::Vectors(parts) => {
                parts.iter().enumerate().for_each(|(index, &part)| pass(part, index * bytes, bytes));
                if ty.bits() == 64 { Layout::DoubleWords } else { Layout::Words }
            }
            Held::Mask(mask) => {
                pass(mask, 0, if self.has_masks() { 2 } else { bytes });
                if self.has_masks() { Layout::Bits } else { Layout::FoldedHalves }
            }
        }
    }

    fn visit_host(&mut self, jump: Code, inst: &Inst, window: Option<WindowSite>, mut args: Vec<Arg>) -> &mut Site {
        let operands = inst.args.iter().enumerate().map(|(slot, &arg)| self.pass(slot, arg, &mut args)).collect();
        let site = self.function.sites.len();
        self.push(jump, Role::Detour { site: site as u32, has_effect: !inst.op.is_removable() }, args);
        self.function.sites.push(Site::new(self.program, inst, operands, window));
        &mut self.function.sites[site]
    }

    /// Where the condition holds, has the host do a load or a store, and replaces each group's address by one in the
    /// window. A load finds its bytes there, and a store does no harm.
    pub fn detour(&mut self, inst: &Inst, condition: Condition, pattern: &Pattern, addresses: &[Reg]) -> Parts {
        let results: Parts = addresses.iter().map(|_| self.function.new_reg(Size::R64)).collect();
        let tied = results.iter().zip(addresses).map(|(&result, &address)| Arg::Tied(result, address));
        let places = array::from_fn(|lane| pattern.window_start(lane) + pattern.places[lane]);
        let args = tied.chain([Arg::Use(condition.flags)]).collect();
        let site = self.visit_host(condition.test.jump(), inst, Some(WindowSite { index: 0, places }), args);
        let patch = |lane| host::Patch { saved: 0, in_window: pattern.window_start(lane) };
        site.patches = (0..LANES).step_by(pattern.span).map(patch).collect();
        results
    }

    pub fn run_on_host(&mut self, inst: &Inst) {
        let done = self.function.new_reg(Size::Token);
        self.visit_host(Code::Jmp_rel32_64, inst, None, vec![Arg::Def(done)]);
        self.take_results(inst, Some(done));
    }

    /// Takes the results of `inst` from the operand area, which `token` stands for.
    pub fn take_results(&mut self, inst: &Inst, token: Option<Reg>) {
        for (slot, &result) in inst.results.iter().enumerate() {
            let parts = self.each_part(self.program.ty(result), |this, part| {
                let mem = Arg::Mem(operand_place(slot).plus((part * this.width.bytes()) as u32));
                let args: Vec<_> = [mem].into_iter().chain(token.map(Arg::Use)).collect();
                this.vector(opcodes::load(this.full()), &args)
            });
            self.define_vectors(result, parts);
        }
    }

    /// Calls a C function that the context holds, with the context and the operands.
    pub fn call_function(&mut self, function: Mem, inst: &Inst) {
        let places = inst.args.iter().zip([Register::RSI, Register::RDX, Register::RCX]);
        let args = Vec::from_iter(places.map(|(&arg, register)| Arg::FixedUse(self.scalar(arg), register)));
        self.push(Code::Call_rm64, Role::Call, [Arg::Mem(function)].into_iter().chain(args));
    }
}
