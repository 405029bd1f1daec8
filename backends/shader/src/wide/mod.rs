//! The wide emitter: lane IR, after all passes, to x86-64 code with AVX-512 or AVX2. It must give Cranelift's bits.
//!
//! ```text
//! legalize -> emitter -> dead_code -> frames -> schedule -> vectors -> allocate -> encode
//! ```
//!
//! The emitter picks instructions over virtual registers. Where a value could be wanted in two forms it makes both, and
//! `dead_code` drops the idle one. What has no good instructions goes to the host, so every program can be lowered.

mod allocate;
mod assembler;
mod bytes;
mod compare;
mod control;
mod convert;
mod cover;
mod dead_code;
mod detour;
mod emitter;
mod encode;
mod frames;
mod gather;
mod legalize;
mod load;
mod machine;
mod mask;
mod opcodes;
mod operands;
mod permute;
mod place;
mod scalar;
mod scatter;
mod schedule;
mod store;
mod vector;
mod vectors;

use crate::CompileError;
use crate::host::{Code, Executable};
use crate::ir::{Op, Program};
pub use detour::trampoline;
use emitter::Emitter;
use std::arch::is_x86_feature_detected as has;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Avx2,
    Avx512,
}

impl Width {
    pub fn is_supported(self) -> bool {
        let has_avx2 = has!("avx2") && has!("fma") && has!("f16c") && has!("bmi1") && has!("bmi2") && has!("lzcnt");
        let has_avx512 = has!("avx512f") && has!("avx512vl") && has!("avx512bw") && has!("avx512dq");
        has_avx2 && (self == Self::Avx2 || has_avx512)
    }

    /// The 32-bit words of one register.
    fn words(self) -> usize {
        match self {
            Self::Avx2 => 8,
            Self::Avx512 => 16,
        }
    }

    fn registers(self) -> usize {
        match self {
            Self::Avx2 => 16,
            Self::Avx512 => 32,
        }
    }

    fn bytes(self) -> usize {
        4 * self.words()
    }
}

/// Compiles `program`, and leaves its assembly in `listing` if there is one. The processor must support `width`.
pub fn generate(width: Width, program: &Program, listing: Option<&mut String>) -> Result<Code, CompileError> {
    let legalized = legalize::run(width, program);
    let program = legalized.as_ref().unwrap_or(program);
    let mut function = Emitter::emit(width, program);
    dead_code::remove(&mut function);
    frames::carry_over_barriers(&mut function);
    schedule::run(&mut function);
    vectors::allocate(&mut function);
    let allocated = allocate::run(&function)?;
    let code = encode::run(&mut function, &allocated, listing)?;
    Ok(Code {
        executable: Executable::new(&code).map_err(|error| CompileError::NoCodeMemory(error.to_string()))?,
        sites: function.sites.into(),
        tables: program.tables[..].into(),
        subgroups: program.subgroups,
        frame_bytes: function.frame_bytes,
        phase_offset: function.phase_offset,
        takes_turns: program.has(Op::AwaitTurn),
    })
}
