//! What a shader gets when it reaches where it should not.

use super::{compile, glsl, numbers, run, run_until};
use std::sync::atomic::AtomicU32;
use tachylite_shader::RunError;

#[test]
fn beyond_a_buffer_loads_give_zero_and_stores_do_nothing() {
    let source = "layout(local_size_x = 32) in;
        void main() { uint sum = data[ID + 3] + data[ID * ID * 1000 + 21] + data[~ID]; data[ID] = sum; data[ID - 40] = 9; }";
    let expected: Vec<_> = (3..21).chain([0; 3]).collect();
    assert_eq!(run(source, 1, &numbers(21)), expected);
}

#[test]
fn wild_indices_stay_within_private_and_shared_arrays() {
    let source = "layout(local_size_x = 16) in;
        shared uint first[16], second[16];
        void main() {
            uint own[4] = { 1, 1, 1, 1 };
            first[ID] = 0; second[ID] = 5;
            first[data[ID]] = 7; own[data[ID]] = 2;
            data[ID] = second[ID] + first[data[ID]] + own[0];
        }";
    let wild: Vec<_> = (0..16).map(|lane| 16 + lane * lane * lane * 99_991).collect();
    assert_eq!(run(source, 1, &wild), [6; 16]);
}

#[test]
fn a_subgroup_that_lies_wholly_past_a_shared_array_reads_zeros() {
    let source = "layout(local_size_x = 48) in;
        shared uint first[32], second[32];
        void main() {
            first[ID] = ID + 1; second[ID] = 100;
            barrier();
            data[ID] = first[ID] + second[ID] + first[ID + (data[ID] & 0xfffff)];
        }";
    let input: Vec<_> = (0..48).map(|lane| lane % 2 * lane * 400).collect();
    let expected = (0..48).map(|lane| if lane < 32 { (lane + 1) * (2 - lane % 2) + 100 } else { 0 });
    assert!(run(source, 1, &input).into_iter().eq(expected));
}

#[test]
fn shared_memory_starts_as_zeros_in_every_workgroup() {
    assert_eq!(run("shared uint left; void main() { data[ID] = left; left = 9; }", 3, &[1; 3]), [0; 3]);
}

#[test]
fn missing_descriptors_read_as_zero() {
    let source = "layout(local_size_x = 4) in;
        layout(binding = 1) buffer Other { uint word; } others[2];
        layout(binding = 2) uniform usampler2D image;
        void main() {
            others[nonuniformEXT(data[ID])].word = 1;
            data[ID] = others[nonuniformEXT(data[ID])].word + textureLod(image, vec2(0), 0).a + textureSize(image, 0).x;
        }";
    assert_eq!(run(source, 1, &[0, 1, 2, u32::MAX]), [0; 4]);
}

#[test]
fn a_device_address_reaches_only_live_allocations() {
    let source = "layout(local_size_x = 5) in;
        layout(buffer_reference, buffer_reference_align = 4) buffer Word { uint value; };
        void main() {
            uint64_t addresses[] = { (1ul << 40) + 20, (1ul << 40) + 24, 0, (2ul << 40) + 20, ~0ul - 3 };
            Word word = Word(addresses[ID]);
            data[ID] = word.value;
            word.value = 8;
        }";
    assert_eq!(run(source, 1, &[1, 1, 1, 1, 1, 7]), [7, 0, 0, 0, 0, 8]);
}

#[test]
fn division_never_traps() {
    let source = "layout(local_size_x = 2) in;
        void main() { data[2 + ID] = int(data[0]) / int(data[1 + ID]) + data[0] % data[2] + int(data[0]) / int(data[1]); }";
    assert_eq!(run(source, 1, &[1 << 31, u32::MAX, 0, 5])[2..], [0, 0]);
}

#[test]
fn an_endless_loop_can_be_stopped() {
    let program = compile(&glsl("void main() { while (data[0] == 0) data[1]++; }")).unwrap();
    assert!(matches!(run_until(&program, 1, &[0, 0], &AtomicU32::new(1)), Err(RunError::Stopped)));
}
