//! The shader core: SPIR-V and a plain description of state go in, machine code comes out. It knows no Vulkan object.
//!
//! ```text
//! spirv -> translate -> ir -> passes -> cranelift or wide -> host
//! ```
//!
//! A program runs 16 invocations at a time, and checks every access against its bounds. Float arithmetic keeps
//! denormals, infinities, NaN and signed zeros, and rounds to nearest.

pub mod abi;
mod analysis;
mod bindings;
mod cache;
mod compiler;
mod compute;
mod cranelift;
mod dump;
mod error;
mod generator;
pub mod graphics;
mod host;
mod image;
mod ir;
mod library;
mod limits;
mod passes;
mod source;
mod spirv;
#[cfg(any(test, fuzzing))]
mod tests;
pub mod texel;
mod translate;
#[cfg(target_arch = "x86_64")]
mod wide;

pub use compiler::{Compiler, CompilerOptions};
pub use compute::ComputeProgram;
pub use dump::Report;
pub use error::CompileError;
pub use generator::Isa;
pub use host::{Progress, RunError, Turns, Workspace};
pub use image::{Blit, BlitRegion, Blitter};
pub use source::{Recipe, ShaderSource, Specialization};
#[cfg(fuzzing)]
pub use tests::compare_generators;
