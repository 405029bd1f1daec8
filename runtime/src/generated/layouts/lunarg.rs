//! The structs of the LUNARG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static LUNARG: &[Pair] = &[
    pair!(DirectDriverLoadingInfoLUNARG, s_type, p_next, flags, pfn_get_instance_proc_addr),
    pair!(DirectDriverLoadingListLUNARG, s_type, p_next, mode, driver_count, p_drivers),
];
