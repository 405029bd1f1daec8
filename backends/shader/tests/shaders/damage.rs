//! Whatever is done to a module, it is refused with a reason, or runs within its buffer.

use super::{compile_with, glsl, numbers, run_until};
use std::sync::atomic::AtomicU32;
use tachylite_shader::{CompileError, Compiler, CompilerOptions};

const SOURCE: &str = "layout(local_size_x = 20) in;
    struct Pair { mat2 matrix; u16vec2 small[2]; };
    layout(binding = 1) buffer Other { Pair pair; } others[2];
    layout(binding = 2) uniform sampler2D image;
    layout(buffer_reference) buffer Word { uint value; };
    shared uint totals[4];
    float weigh(inout Pair pair, uint index) {
        switch (index) {
        case 1: pair.matrix = inverse(pair.matrix);
        case 2: return length(pair.matrix[index & 1]);
        }
        return float(pair.small[index].y) + textureLod(image, pair.matrix[0], 0).x;
    }
    void main() {
        Pair pair = others[data[0]].pair;
        float sum = ID > 3 && data[ID] < 9 ? weigh(pair, ID) : 0.5;
        for (uint i = 0; i < data[ID]; i++) { if (i == 5) break; sum += max(sum, Word(uint64_t(i) << 40).value); }
        atomicAdd(totals[ID & 3], subgroupAdd(uint(sum)));
        barrier();
        data[ID] = bitfieldExtract(totals[1], 1, 7);
    }";

#[test]
fn damaged_modules_are_refused_or_harmless() {
    let (module, compiler) = (glsl(SOURCE), Compiler::new(CompilerOptions::default()));
    let seeds = std::env::var("TACHYLITE_TEST_MUTANTS").map_or(1400, |count| count.parse().unwrap());
    let mut accepted = 0;
    for seed in 0..seeds {
        let (mut rng, mut damaged) = (fastrand::Rng::with_seed(seed), module.clone());
        for _ in 0..rng.u32(1..4) {
            let (at, other) = (rng.usize(module.len() / 4..module.len()), rng.usize(..module.len()));
            damaged[at] = match rng.u32(..4) {
                0 => damaged[at] ^ 1 << rng.u32(..32),
                1 => damaged[at].wrapping_add_signed(rng.i32(-3..4)),
                2 => rng.u32(..module[3]),
                _ => module[other],
            };
        }
        match compile_with(&compiler, &damaged) {
            Err(CompileError::CodeGeneration(fault)) => panic!("seed {seed}: {fault}"),
            Err(_) => {}
            Ok(program) => {
                accepted += 1;
                // The flag is up from the start, so that a loop which the damage made endless stops at once.
                run_until(&program, 1, &numbers(20), &AtomicU32::new(1)).expect_err("it is told to stop");
            }
        }
    }
    assert!(0 < accepted && accepted < seeds / 2, "{accepted} of {seeds} were accepted");
}
