//! Tests that need the crate's insides: the passes and the code generator against the evaluator, and the library
//! against the host's mathematics.

#[cfg(test)]
mod differential;
#[cfg(test)]
mod foreign;
mod generate;
#[cfg(test)]
mod library;
#[cfg(test)]
mod pass_files;
mod rig;

/// Panics unless every code generator agrees with the evaluator on the program that `steering` stands for.
#[cfg(fuzzing)]
pub fn compare_generators(steering: &[u8]) {
    let Some((seed, steering)) = steering.split_first_chunk() else { return };
    let generators = rig::generators(crate::Isa::supported());
    rig::assert_agreement(&generators, generate::steered(u32::from_le_bytes(*seed).into(), steering), "the input");
}
