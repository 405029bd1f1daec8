//! Products of cooperative matrices, in every layout, against plain arithmetic.

use super::{compile, compile_with, run_until};
use half::f16;
use std::sync::atomic::AtomicU32;
use tachylite_harness::spirv;
use tachylite_shader::{Compiler, CompilerOptions, Isa};

/// In words, as are the starts of A, B, C and the result.
const STRIDE: usize = 20;
const STARTS: [usize; 4] = [0, 320, 640, 960];
const SIGNED: u32 = 0xf;
const SATURATING: u32 = 0x10;

#[derive(Clone, Copy, Debug)]
enum Component {
    F16,
    F32,
    I8,
    I32,
}

impl Component {
    fn declaration(self) -> &'static str {
        match self {
            Self::F16 => "OpTypeFloat 16",
            Self::F32 => "OpTypeFloat 32",
            Self::I8 => "OpTypeInt 8 1",
            Self::I32 => "OpTypeInt 32 1",
        }
    }

    fn bytes(self, number: i32) -> Vec<u8> {
        match self {
            Self::F16 => f16::from_f32(number as f32).to_le_bytes().into(),
            Self::F32 => (number as f32).to_le_bytes().into(),
            Self::I8 => vec![number as u8],
            Self::I32 => number.to_le_bytes().into(),
        }
    }
}

/// Each bit of `layouts` makes one matrix column-major. Old assemblers lack these instructions, so they stand as numbers.
fn module(factors: Component, sums: Component, layouts: usize, operands: u32, side: usize) -> Vec<u32> {
    let [ty, load, store, multiply] = [(7, 4456), (6, 4457), (5, 4458), (7, 4459)].map(|(words, op)| words << 16 | op);
    let numbers = [0, 1, 2, 3, 8, 16, STRIDE].into_iter().chain(STARTS.into_iter().skip(1));
    let constants = String::from_iter(numbers.map(|number| format!("%n{number} = OpConstant %uint {number}\n")));
    let pointers = STARTS.map(|start| format!("%p{start} = OpAccessChain %pointer %data %n0 %n{start}\n")).concat();
    let [a, b, c, d] = [0, 1, 2, 3].map(|at| (STARTS[at], layouts >> at & 1));
    let text = format!(
        "OpCapability Shader\n OpMemoryModel Logical GLSL450\n OpEntryPoint GLCompute %main \"main\" %data
        OpExecutionMode %main LocalSize 16 1 1\n OpDecorate %words ArrayStride 4\n OpDecorate %block Block
        OpMemberDecorate %block 0 Offset 0\n OpDecorate %data DescriptorSet 0\n OpDecorate %data Binding 0
        %void = OpTypeVoid\n %function = OpTypeFunction %void\n %uint = OpTypeInt 32 0\n {constants}
        %factor = {}\n %sum = {}\n %words = OpTypeRuntimeArray %uint\n %block = OpTypeStruct %words
        %buffer = OpTypePointer StorageBuffer %block\n %pointer = OpTypePointer StorageBuffer %uint
        %data = OpVariable %buffer StorageBuffer\n OpNop
        !{ty} %A %factor %n3 %n{side} %n16 %n0 !{ty} %B %factor %n3 %n16 %n16 %n1 !{ty} %C %sum %n3 %n16 %n16 %n2
        %main = OpFunction %void None %function\n %entry = OpLabel\n {pointers} OpNop
        !{load} %A %a %p{} %n{} %n{STRIDE} !{load} %B %b %p{} %n{} %n{STRIDE} !{load} %C %c %p{} %n{} %n{STRIDE}
        !{multiply} %C %d %a %b %c !{operands} !{store} %p{} %d %n{} %n{STRIDE}\n OpReturn\n OpFunctionEnd",
        factors.declaration(),
        sums.declaration(),
        a.0,
        a.1,
        b.0,
        b.1,
        c.0,
        c.1,
        d.0,
        d.1,
    );
    spirv::from_assembly(&text).unwrap()
}

fn assert_product(factors: Component, sums: Component, operands: u32, ranges: [std::ops::Range<i32>; 2]) {
    let mut random = fastrand::Rng::with_seed(1);
    let mut matrix = |at: usize| [(); 16].map(|()| [(); 16].map(|()| random.i32(ranges[at].clone())));
    let (a, b, c) = (matrix(0), matrix(0), matrix(1));
    let add = if operands & SATURATING == 0 { i32::wrapping_add } else { i32::saturating_add };
    let element = |row: usize, column: usize| add((0..16).map(|k| a[row][k] * b[k][column]).sum(), c[row][column]);
    let d = std::array::from_fn(|row| std::array::from_fn(|column| element(row, column)));
    for (layouts, isa) in (0..16).zip(Vec::from_iter(Isa::supported()).into_iter().cycle()) {
        let mut bytes = vec![0x55; 4 * (STARTS[3] + 16 * STRIDE)];
        let [.., before, after] =
            [(0, a, factors), (1, b, factors), (2, c, sums), (3, d, sums)].map(|(at, matrix, ty)| {
                for (line, place) in (0..16).flat_map(|line| (0..16).map(move |place| (line, place))) {
                    let number =
                        ty.bytes(if layouts >> at & 1 == 0 { matrix[line][place] } else { matrix[place][line] });
                    bytes[4 * (STARTS[at] + line * STRIDE) + place * number.len()..][..number.len()]
                        .copy_from_slice(&number);
                }
                Vec::from_iter(bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes))
            });
        let compiler = Compiler::with_isa(CompilerOptions::default(), isa);
        let program = compile_with(&compiler, &module(factors, sums, layouts, operands, 16)).unwrap();
        assert!(
            run_until(&program, 1, &before, &AtomicU32::new(0)).unwrap() == after,
            "layouts {layouts:04b}, {isa:?}"
        );
        // `run_until` sees any word that is written beyond a buffer which ends within the result.
        run_until(&program, 1, &before[..STARTS[3] + 50], &AtomicU32::new(0)).unwrap();
    }
}

#[test]
fn floats_multiply_in_every_layout() {
    assert_product(Component::F32, Component::F32, 0, [-900..900, -900..900]);
    assert_product(Component::F16, Component::F32, 0, [-900..900, -900..900]);
    // These sums need rounding, which comes once, at the end.
    assert_product(Component::F16, Component::F16, 0, [-50..50, -900..900]);
}

#[test]
fn bytes_multiply_exactly_and_saturate_on_request() {
    assert_product(Component::I8, Component::I32, 0, [0..256, i32::MIN..i32::MAX]);
    assert_product(Component::I8, Component::I32, SIGNED, [-128..128, i32::MAX - 9000..i32::MAX]);
    assert_product(Component::I8, Component::I32, SIGNED | SATURATING, [-128..128, i32::MAX - 9000..i32::MAX]);
}

#[test]
fn other_sizes_and_types_are_refused() {
    let refusal = |factors, side| compile(&module(factors, Component::I32, 0, 0, side)).err().unwrap().to_string();
    assert!(refusal(Component::I8, 8).contains("it is 8 by 16, and only 16 by 16 is supported"));
    assert!(refusal(Component::I32, 16).contains("integer factors should have 8 bits"));
}
