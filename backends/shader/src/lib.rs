//! The shader core: SPIR-V and a plain description of state go in, machine code comes out.

pub mod abi;
pub mod texel;
