//! The structs of the NN extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static NN: &[Pair] = &[pair!(ViSurfaceCreateInfoNN, s_type, p_next, flags, window)];
