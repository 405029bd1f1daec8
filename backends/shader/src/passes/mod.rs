//! The passes from the lane IR that front ends build to the form that code generators take, in which every branch is
//! uniform, masks are ordinary values, and no local is left.

mod close_scopes;
mod lower_arithmetic;
mod lower_divergence;
mod lower_locals;
mod opt_atomics;
mod opt_constant_tables;
mod opt_dead_code;
mod opt_flatten;
mod opt_hoist;
mod opt_known;
mod opt_loop_parameters;
mod opt_speculate;
mod opt_unread_texels;
mod opt_unroll;
mod promote_locals;
mod rebuild;
mod settle_overruns;

pub use rebuild::rewrite;

use crate::ir::{Program, verify};

pub type Pass = fn(Program) -> Program;

macro_rules! passes {
    ($($name:ident),* $(,)?) => { &[$((stringify!($name), $name::run)),*] };
}

/// Every pass, in order.
pub const PASSES: &[(&str, Pass)] = passes![
    close_scopes,
    promote_locals,
    opt_loop_parameters,
    opt_dead_code,
    opt_unroll,
    promote_locals,
    opt_known,
    opt_loop_parameters,
    opt_dead_code,
    opt_constant_tables,
    opt_flatten,
    opt_atomics,
    settle_overruns,
    lower_locals,
    lower_divergence,
    promote_locals,
    opt_loop_parameters,
    opt_speculate,
    lower_arithmetic,
    opt_dead_code,
    opt_unread_texels,
    opt_hoist,
];

/// Runs all passes, and shows the program to `observe` after each.
pub fn lower(mut program: Program, mut observe: impl FnMut(&str, &Program)) -> Program {
    for (name, pass) in PASSES {
        program = pass(program);
        observe(name, &program);
        if cfg!(debug_assertions)
            && let Err(invalid) = verify::verify(&program)
        {
            panic!("{name} broke the IR: {invalid}");
        }
    }
    program
}
