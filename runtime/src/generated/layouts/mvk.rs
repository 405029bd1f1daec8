//! The structs of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static MVK: &[Pair] = &[
    pair!(IOSSurfaceCreateInfoMVK, s_type, p_next, flags, p_view),
    pair!(MacOSSurfaceCreateInfoMVK, s_type, p_next, flags, p_view),
];
