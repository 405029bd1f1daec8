//! The state of code generation, and the choice of a strategy for each instruction.

use super::control::{Control, Subgroups};
use super::operands::{Held, Operands};
use super::schedule::Run;
use crate::abi::LANES;
use crate::analysis::facts::Facts;
use crate::analysis::phases::Phases;
use crate::analysis::structure::Structure;
use crate::host::Site;
use crate::ir::{Inst, Op, Program, Type, Unary};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use cranelift_codegen::isa::TargetIsa;
use cranelift_frontend::FunctionBuilder;

/// Every address has been checked, and need not be aligned.
pub const CHECKED: MemFlagsData = MemFlagsData::new().with_notrap();
pub const ALL_LANES: i64 = (1 << LANES) - 1;

/// The displacement of a field of the context.
macro_rules! field {
    ($($path:tt)*) => { std::mem::offset_of!($crate::host::Context, $($path)*) as i32 };
}
pub(super) use field;

pub struct Emitter<'a> {
    pub f: FunctionBuilder<'a>,
    pub isa: &'a dyn TargetIsa,
    pub program: &'a Program,
    pub structure: &'a Structure,
    pub facts: &'a Facts,
    pub phases: &'a Phases,
    pub context: clif::Value,
    pub subgroups: Option<Subgroups>,
    pub control: Control,
    pub operands: Operands,
    pub run: Run<'a>,
    pub slow_path_type: clif::SigRef,
    pub emitted: Emitted,
}

/// What the host must know about the code.
pub struct Emitted {
    pub sites: Vec<Site>,
    pub frame_bytes: u32,
    pub phase_offset: Option<u32>,
}

pub fn scalar_type(ty: Type) -> clif::Type {
    match ty {
        Type::Bool => types::I8,
        Type::I32 => types::I32,
        Type::I64 => types::I64,
        Type::F32 => types::F32,
        Type::F64 => types::F64,
    }
}

pub fn vector_type(ty: Type) -> clif::Type {
    match ty {
        Type::Bool | Type::I32 => types::I32X4,
        Type::I64 => types::I64X2,
        Type::F32 => types::F32X4,
        Type::F64 => types::F64X2,
    }
}

impl<'a> Emitter<'a> {
    pub fn emit(program: &Program, isa: &dyn TargetIsa, mut f: FunctionBuilder) -> Emitted {
        let structure = Structure::of(program);
        let (facts, phases) = (Facts::of(program, &structure), Phases::of(program, &structure));
        let entry = f.create_block();
        let context = f.append_block_param(entry, types::I64);
        f.switch_to_block(entry);
        let mut emitter = Emitter {
            slow_path_type: f.import_signature(super::signature(cranelift_codegen::isa::CallConv::PreserveAll)),
            f,
            isa,
            program,
            structure: &structure,
            facts: &facts,
            phases: &phases,
            context,
            subgroups: None,
            control: Control::new(program),
            operands: Operands::new(program),
            run: Run::default(),
            emitted: Emitted { sites: Vec::new(), frame_bytes: program.private_bytes, phase_offset: None },
        };
        program.insts.iter().enumerate().for_each(|(position, inst)| emitter.instruction(position, inst));
        emitter.finish_subgroups();
        emitter.f.seal_all_blocks();
        emitter.f.finalize(isa.frontend_config());
        emitter.emitted
    }

    fn instruction(&mut self, position: usize, inst: &'a Inst) {
        match inst.op {
            Op::Unary(_) | Op::Binary(_) | Op::Compare(_) | Op::Fma | Op::Select => self.arithmetic(inst),
            Op::Ballot => {
                let bits = self.bits(inst.args[0]);
                self.define(inst.results[0], Held::scalar(bits));
            }
            Op::Load(access) => self.load(inst, access),
            // Cranelift has no such instruction.
            Op::Prefetch => {}
            _ => {
                self.flush();
                match inst.op {
                    Op::Shuffle => self.shuffle_lanes(inst),
                    Op::Store(access) => self.store(inst, access),
                    Op::Atomic(op, memory) => self.atomic(inst, op, memory),
                    Op::Call => self.call_function(field!(call_routine), inst),
                    Op::AwaitTurn => self.call_function(field!(await_turn), inst),
                    // x86 already orders all that Vulkan's memory model asks for.
                    Op::Fence if self.isa.name() == "x64" => {}
                    Op::Fence => drop(self.f.ins().fence()),
                    _ => self.control_flow(position, inst),
                }
            }
        }
    }

    fn arithmetic(&mut self, inst: &'a Inst) {
        let result = inst.results[0];
        let (from, to) = (self.program.ty(inst.args[0]), self.program.ty(result));
        let shape = self.facts.shape(result);
        if !shape.is_varying() {
            let leader = |lane| {
                let args: Vec<_> = inst.args.iter().map(|&arg| self.lane(arg, lane)).collect();
                self.scalar_operation(inst.op, from, to, &args)
            };
            let leaders = (0..LANES).step_by(shape.span()).map(leader).collect();
            self.define(result, Held::Leaders(leaders));
        } else if to == Type::Bool && from == Type::Bool && inst.args.iter().any(|&arg| self.has_bits(arg)) {
            let args: Vec<_> = inst.args.iter().map(|&arg| self.bits(arg)).collect();
            let bits = match inst.op {
                Op::Unary(Unary::Not) => self.f.ins().bxor_imm_u(args[0], ALL_LANES),
                op => self.scalar_operation(op, Type::I32, Type::I32, &args),
            };
            self.define(result, Held::Bits(bits));
        } else {
            self.defer(inst, None);
        }
    }

    pub fn context_field(&mut self, ty: clif::Type, field: i32) -> clif::Value {
        self.f.ins().load(ty, CHECKED, self.context, field)
    }

    pub fn set_context_field(&mut self, field: i32, value: i64) {
        let value = self.f.ins().iconst(types::I32, value);
        self.f.ins().store(CHECKED, value, self.context, field);
    }
}
