//! The structs of the GGP extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static GGP: &[Pair] = &[
    pair!(PresentFrameTokenGGP, s_type, p_next, frame_token),
    pair!(StreamDescriptorSurfaceCreateInfoGGP, s_type, p_next, flags, stream_descriptor),
];
