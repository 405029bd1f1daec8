//! Tests that need the crate's insides: the passes and the code generator against the evaluator, and the library
//! against the host's mathematics.

mod differential;
mod generate;
mod library;
mod pass_files;
mod rig;
