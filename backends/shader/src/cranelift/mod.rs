//! The code generator for every CPU: lane IR, after all passes, to machine code through Cranelift.
//!
//! A varying value is four vectors of four lanes, its quads. A value whose [shape](crate::analysis::shape) relates its
//! lanes is a few scalars. Cranelift's own optimiser is off: the passes have done its work on a program a quarter of
//! the size, and it would undo the order that [`schedule`] picks to save registers.

mod control;
mod emitter;
mod legalize;
mod load;
mod operands;
mod place;
mod quad;
mod scalar;
mod schedule;
mod shuffle;
mod slow_path;
mod store;
mod vector;

use crate::CompileError;
use crate::host::{self, Code, Executable};
use crate::ir::{Op, Program};
use cranelift_codegen::binemit::Reloc;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::{AbiParam, ExternalName, Function, InstBuilder, LibCall, Signature, UserFuncName, types};
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{Context, FinalizedRelocTarget};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use emitter::Emitter;

pub struct Generator {
    isa: OwnedTargetIsa,
    trampoline: Executable,
}

/// The type of a function that takes the context.
fn signature(convention: CallConv) -> Signature {
    Signature { params: vec![AbiParam::new(types::I64)], returns: Vec::new(), call_conv: convention }
}

fn failure(cause: impl std::fmt::Debug) -> CompileError {
    CompileError::CodeGeneration(format!("{cause:?}"))
}

impl Generator {
    /// A generator for this CPU.
    pub fn native() -> Result<Self, CompileError> {
        Self::new(cranelift_native::builder().map_err(failure)?)
    }

    /// A generator that uses no more than every CPU of this architecture has.
    #[cfg(test)]
    pub fn baseline() -> Result<Self, CompileError> {
        Self::new(cranelift_native::builder_with_options(false).map_err(failure)?)
    }

    /// A generator whose code is only to be looked at.
    #[cfg(test)]
    pub fn foreign(triple: &str) -> Result<Self, CompileError> {
        Self::new(cranelift_codegen::isa::lookup_by_name(triple).map_err(failure)?)
    }

    fn new(isa: cranelift_codegen::isa::Builder) -> Result<Self, CompileError> {
        let mut flags = settings::builder();
        let verifier = if cfg!(test) { "true" } else { "false" };
        let choices = [
            ("opt_level", "none"),
            ("enable_verifier", verifier),
            ("unwind_info", "false"),
            ("enable_probestack", "true"),
            ("probestack_strategy", "inline"),
        ];
        choices.into_iter().try_for_each(|(name, value)| flags.set(name, value)).map_err(failure)?;
        let isa = isa.finish(settings::Flags::new(flags)).map_err(failure)?;
        Ok(Self { trampoline: Self::compile_trampoline(&*isa)?, isa })
    }

    /// Compiles `program`, and leaves its assembly in `listing` if there is one.
    pub fn generate(&self, program: &Program, listing: Option<&mut String>) -> Result<Code, CompileError> {
        let legalized = legalize::run(program);
        let program = legalized.as_ref().unwrap_or(program);
        let mut signature = signature(self.isa.default_call_conv());
        signature.returns.push(AbiParam::new(types::I32));
        let mut function = Function::with_name_signature(UserFuncName::default(), signature);
        let mut builder_context = FunctionBuilderContext::new();
        let emitted = Emitter::emit(program, &*self.isa, FunctionBuilder::new(&mut function, &mut builder_context));
        Ok(Code {
            executable: Self::finish(&*self.isa, function, listing)?,
            sites: emitted.sites.into(),
            tables: program.tables[..].into(),
            subgroups: program.subgroups,
            frame_bytes: emitted.frame_bytes,
            phase_offset: emitted.phase_offset,
            takes_turns: program.has(Op::AwaitTurn),
        })
    }

    pub fn trampoline(&self) -> usize {
        self.trampoline.address() as usize
    }

    /// A function that calls [`host::serve`] and preserves every register, so that a slow path costs the fast one no
    /// spills.
    fn compile_trampoline(isa: &dyn TargetIsa) -> Result<Executable, CompileError> {
        let mut function = Function::with_name_signature(UserFuncName::default(), signature(CallConv::PreserveAll));
        let mut builder_context = FunctionBuilderContext::new();
        let mut f = FunctionBuilder::new(&mut function, &mut builder_context);
        let entry = f.create_block();
        let context = f.append_block_param(entry, types::I64);
        f.switch_to_block(entry);
        let callee_type = f.import_signature(signature(isa.default_call_conv()));
        let callee = f.ins().iconst(types::I64, host::serve as *const () as i64);
        f.ins().call_indirect(callee_type, callee, &[context]);
        f.ins().return_(&[]);
        f.seal_all_blocks();
        f.finalize(isa.frontend_config());
        Self::finish(isa, function, None)
    }

    fn finish(
        isa: &dyn TargetIsa,
        function: Function,
        listing: Option<&mut String>,
    ) -> Result<Executable, CompileError> {
        let mut context = Context::for_function(function);
        context.set_disasm(listing.is_some());
        let compiled = context.compile(isa, &mut ControlPlane::default()).map_err(|e| failure(e.inner))?;
        if let Some(listing) = listing {
            *listing = compiled.vcode.clone().unwrap_or_default();
        }
        let mut code = compiled.code_buffer().to_vec();
        for relocation in compiled.buffer.relocs() {
            let address = match (relocation.kind, &relocation.target) {
                (Reloc::Abs8, FinalizedRelocTarget::ExternalName(ExternalName::LibCall(call))) => stand_in(*call),
                _ => None,
            };
            let address = address.ok_or_else(|| failure(relocation))? as i64 + relocation.addend;
            code[relocation.offset as usize..][..8].copy_from_slice(&address.to_ne_bytes());
        }
        let executable = Executable::new(&code).map_err(|error| CompileError::NoCodeMemory(error.to_string()))?;
        Ok(executable.tied_to_process(!compiled.buffer.relocs().is_empty()))
    }
}

/// A function for an instruction that an old CPU lacks. Each has exactly one right result.
fn stand_in(call: LibCall) -> Option<usize> {
    macro_rules! function {
        ($ty:ident::$method:ident($($arg:ident),*)) => {{
            extern "C" fn function($($arg: $ty),*) -> $ty {
                $ty::$method($($arg),*)
            }
            function as *const () as usize
        }};
    }
    #[cfg(target_arch = "x86_64")]
    #[expect(improper_ctypes_definitions, reason = "Cranelift passes the vectors as C does")]
    extern "C" fn pick_bytes(
        bytes: std::arch::x86_64::__m128i,
        picks: std::arch::x86_64::__m128i,
    ) -> std::arch::x86_64::__m128i {
        // SAFETY: these are all 16 plain bytes.
        let [bytes, picks]: [[u8; 16]; 2] = unsafe { std::mem::transmute([bytes, picks]) };
        let picked = picks.map(|pick| if pick < 128 { bytes[usize::from(pick % 16)] } else { 0 });
        // SAFETY: as above.
        unsafe { std::mem::transmute(picked) }
    }
    Some(match call {
        LibCall::CeilF32 => function!(f32::ceil(x)),
        LibCall::CeilF64 => function!(f64::ceil(x)),
        LibCall::FloorF32 => function!(f32::floor(x)),
        LibCall::FloorF64 => function!(f64::floor(x)),
        LibCall::TruncF32 => function!(f32::trunc(x)),
        LibCall::TruncF64 => function!(f64::trunc(x)),
        LibCall::NearestF32 => function!(f32::round_ties_even(x)),
        LibCall::NearestF64 => function!(f64::round_ties_even(x)),
        LibCall::FmaF32 => function!(f32::mul_add(x, y, z)),
        LibCall::FmaF64 => function!(f64::mul_add(x, y, z)),
        #[cfg(target_arch = "x86_64")]
        LibCall::X86Pshufb => pick_bytes as *const () as usize,
        _ => return None,
    })
}
