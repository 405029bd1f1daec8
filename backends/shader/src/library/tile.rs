//! The product of two matrices that a subgroup holds together, as a kernel that keeps its sums in registers.

use crate::abi::COOPERATIVE_SIDE as SIDE;
use crate::host::Context;
use crate::ir::typed::{Float, Int};
use crate::ir::{Memory, Type, Values};
use std::mem::offset_of;

/// About as many as one product adds to a program.
pub const OPERATIONS: usize = 400;
/// Six sums take twelve of AVX2's sixteen registers, and a line of each factor takes the rest.
const SUMS_AT_ONCE: usize = 6;
const STEPS_IN_A_ROUND: u32 = 4;
const LINE_BYTES: u32 = 4 * SIDE;

/// For each `i`, `start[i]` plus the sum of `whole[k] * s`, in the order of `k` and fused. `s` is lane `k` of
/// `single[i]`, or lane `i` of `single[k]` if that `is_transposed`.
pub fn multiply_add<'b>(
    whole: &[Float<'b>],
    single: &[Float<'b>],
    is_transposed: bool,
    start: &[Float<'b>],
) -> Vec<Float<'b>> {
    let b = start[0].builder;
    // A scalar reaches all lanes fastest from memory.
    let (scratch, lanes) = (b.context(Memory::Exclusive), b.lane_index() * 4);
    let wholes = offset_of!(Context, scratch.factors) as u32;
    let singles = wholes + SIDE * LINE_BYTES;
    for (line, value) in (0..).zip(whole.iter().chain(single)) {
        b.store(
            scratch.access(4),
            scratch.place(lanes + (wholes + line * LINE_BYTES)),
            b.truth(true).value,
            &[value.value],
        );
    }
    let (next_sum, next_step) = if is_transposed { (4, LINE_BYTES) } else { (LINE_BYTES, 4) };
    let load = |offset: Int<'b>| scratch.load::<Float>(Type::F32, offset);
    let mut sums = Vec::new();
    for blocks_left in (1..=start.len().div_ceil(SUMS_AT_ONCE)).rev() {
        let (first, count) = (sums.len(), (start.len() - sums.len()).div_ceil(blocks_left));
        let initial: Values = start[first..][..count].iter().map(|sum| sum.value).chain([b.u32(0).value]).collect();
        let done = b.begin_scope();
        let (again, mut carried) = b.begin_loop(&initial);
        // The mask shows that no load leaves the scratch space.
        let round = b.int(carried[count]) & (SIDE - STEPS_IN_A_ROUND);
        for step in (0..STEPS_IN_A_ROUND).map(|step| round + step) {
            let line = load(step * LINE_BYTES + lanes + wholes);
            for (index, sum) in (first as u32..).zip(&mut carried[..count]) {
                *sum = load(step * next_step + (singles + index * next_sum)).mul_add(line, b.float(*sum)).value;
            }
        }
        let next = round + STEPS_IN_A_ROUND;
        b.begin_if(next.eq(SIDE).value);
        b.jump(done, &carried[..count]);
        b.end();
        carried[count] = next.value;
        b.jump(again, &carried);
        b.end();
        // Code that cannot run gives no values.
        sums.extend(b.end().into_iter().chain(initial).take(count).map(|sum| b.float(sum)));
    }
    sums
}
