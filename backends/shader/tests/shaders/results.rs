//! Shaders whose right answer is easy to state.

use super::{compile, compile_with, glsl, numbers, run, run_until};
use tachylite_shader::{Compiler, CompilerOptions};

#[test]
fn lanes_leave_loops_switches_and_functions_at_their_own_times() {
    let source = "layout(local_size_x = 20) in;
        uint steps(uint n) {
            for (uint count = 0;; count++) {
                switch (n % 4) {
                case 1: if (n == 1) return count;
                case 3: n = 3 * n + 1; continue;
                default: break;
                }
                n /= 2;
            }
        }
        void main() { data[ID] = steps(ID + 1); }";
    let steps = |n: u32| {
        std::iter::successors(Some(n), |n| Some(if n % 2 == 1 { 3 * n + 1 } else { n / 2 })).position(|n| n == 1)
    };
    assert_eq!(run(source, 3, &[0; 60]), (1..=60).map(|n| steps(n).unwrap() as u32).collect::<Vec<_>>());
}

#[test]
fn values_and_private_arrays_outlast_barriers_in_a_loop() {
    let source = "layout(local_size_x = 50) in;
        shared uint ring[50];
        void main() {
            uint seen[7], carried = data[ID], me = gl_LocalInvocationIndex;
            for (uint round = 0; round < data.length() / 20; round++) {
                ring[me] = carried;
                barrier();
                seen[(round + me) % 7] = carried = ring[(me + 1) % 50];
                barrier();
            }
            data[ID] = carried * 1000 + seen[me % 7];
        }";
    let expected = (0..100).map(|id| (id / 50 * 50 + (id + 5) % 50) * 1000 + id / 50 * 50 + (id + 1) % 50);
    assert_eq!(run(source, 2, &numbers(100)), expected.collect::<Vec<_>>());
}

#[test]
fn subgroup_operations_see_only_active_lanes() {
    let source = "layout(local_size_x = 16) in;
        void main() { if (ID % 3 == 1) data[ID] = subgroupExclusiveAdd(ID) * 100 + subgroupBroadcastFirst(ID); }";
    assert_eq!(run(source, 1, &[0; 16]), [0, 1, 0, 0, 101, 0, 0, 501, 0, 0, 1201, 0, 0, 2201, 0, 0]);
}

#[test]
fn narrow_and_wide_numbers_wrap_and_round_at_their_own_width() {
    let source = "void main() {
        data[0] = uint(int(int8_t(data[0]) / int8_t(3)));
        data[1] = uint(uint16_t(data[1]) * uint16_t(data[1]));
        data[2] = uint(float16_t(data[2]) + float16_t(1));
        data[3] = uint((uint64_t(data[3]) * data[3]) >> 32);
        data[4] = uint(double(data[4]) + 1.0lf);
    }";
    assert_eq!(run(source, 1, &[200, 300, 2048, 1 << 20, 1 << 30]), [-18_i32 as u32, 24464, 2048, 256, (1 << 30) + 1]);
}

#[test]
fn a_product_and_a_sum_fuse_unless_they_are_precise() {
    let x = 1.0 + f32::EPSILON;
    let difference = |qualifier: &str| {
        let source = "void main() {
            float x = uintBitsToFloat(data[0]), y = uintBitsToFloat(data[1]);
            QUALIFIER float difference = x * x - y;
            data[0] = floatBitsToUint(difference);
        }";
        f32::from_bits(run(&source.replace("QUALIFIER", qualifier), 1, &[x.to_bits(), (x * x).to_bits()])[0])
    };
    assert_eq!([difference("precise"), difference("")], [0.0, f32::EPSILON * f32::EPSILON]);
}

#[test]
fn a_constant_table_gives_its_entries_to_any_index() {
    let source = "layout(local_size_x = 8) in;
        const uvec2 table[12] = { {2, 3}, {5, 7}, {11, 13}, {17, 19}, {23, 29}, {31, 37}, {41, 43}, {47, 53},
                                  {59, 61}, {67, 71}, {73, 79}, {83, 89} };
        void main() { data[ID] = table[data[ID]].y * 100 + table[data.length()][ID & 1]; }";
    assert_eq!(run(source, 1, &[0, 11, 3, 3, 9, 1, 2, 7]), [359, 8961, 1959, 1961, 7159, 761, 1359, 5361]);
}

#[test]
fn a_dump_holds_the_module_the_ir_and_the_assembly() {
    let folder = tempfile::tempdir().unwrap();
    let compiler = Compiler::new(CompilerOptions { dump: Some(folder.path().join("new")), cache: None });
    compile_with(&compiler, &glsl("void main() { data[0]++; }")).unwrap();
    let files = std::fs::read_dir(folder.path().join("new")).unwrap().map(|entry| entry.unwrap());
    let mut kinds: Vec<_> = files
        .filter(|file| file.metadata().unwrap().len() > 0)
        .map(|file| file.file_name().to_str().unwrap().split_once('.').unwrap().1.to_owned())
        .collect();
    kinds.sort();
    assert_eq!(kinds, ["lane", "passes.lane", "s", "spv"]);
    let map = format!("/tmp/perf-{}.map", std::process::id());
    assert!(std::fs::read_to_string(&map).unwrap().contains(" compute-"));
    std::fs::remove_file(map).unwrap();
}

#[test]
fn degrees_of_a_half_use_the_constant_as_a_half() {
    let source = "void main() { data[0] = float16BitsToUint16(degrees(uint16BitsToFloat16(uint16_t(data[0])))); }";
    assert_eq!(run(source, 1, &[0x03f0]), [0x1b0c]);
}

#[test]
fn pointers_step_through_shared_memory_and_choose_between_arrays_of_buffers() {
    let module = tachylite_harness::spirv::from_assembly(
        r#"OpCapability Shader
        OpCapability VariablePointers
        OpMemoryModel Logical GLSL450
        OpEntryPoint GLCompute %main "main" %bound %unbound %shared
        OpExecutionMode %main LocalSize 1 1 1
        OpDecorate %block Block
        OpMemberDecorate %block 0 Offset 0
        OpDecorate %bound Binding 0
        OpDecorate %unbound Binding 1
        OpDecorate %to_shared_word ArrayStride 8
        %void = OpTypeVoid
        %function = OpTypeFunction %void
        %bool = OpTypeBool
        %uint = OpTypeInt 32 0
        %true = OpConstantTrue %bool
        %zero = OpConstant %uint 0
        %one = OpConstant %uint 1
        %four = OpConstant %uint 4
        %endless = OpTypeRuntimeArray %uint
        %unused = OpUndef %endless
        %words = OpTypeArray %uint %four
        %block = OpTypeStruct %uint
        %blocks = OpTypeArray %block %one
        %to_blocks = OpTypePointer StorageBuffer %blocks
        %to_word = OpTypePointer StorageBuffer %uint
        %to_shared = OpTypePointer Workgroup %words
        %to_shared_word = OpTypePointer Workgroup %uint
        %bound = OpVariable %to_blocks StorageBuffer
        %unbound = OpVariable %to_blocks StorageBuffer
        %shared = OpVariable %to_shared Workgroup
        %main = OpFunction %void None %function
        %entry = OpLabel
        %first = OpAccessChain %to_shared_word %shared %zero
        %second = OpAccessChain %to_shared_word %shared %one
        %stepped = OpPtrAccessChain %to_shared_word %first %one
        OpStore %stepped %four
        %found = OpLoad %uint %second
        %chosen = OpSelect %to_blocks %true %bound %unbound
        %word = OpAccessChain %to_word %chosen %zero %zero
        OpStore %word %found
        OpReturn
        OpFunctionEnd"#,
    );
    assert_eq!(run_until(&compile(&module.unwrap()).unwrap(), 1, &[9], &Default::default()).unwrap(), [4]);
}

#[test]
fn wgsl_through_naga_runs() {
    let source = "@group(0) @binding(0) var<storage, read_write> data: array<u32>;
        struct Walk { steps: u32, seen: array<vec2<f32>, 3> }
        var<workgroup> total: atomic<u32>;
        var<workgroup> first: u32;
        fn walk(start: u32, state: ptr<function, Walk>) {
            var n = start;
            loop {
                switch n % 3u { case 0u: { n /= 3u; continue; } default: { n -= 1u; } }
                (*state).seen[n % 3u].y += modf(f32(n) / 2.0).fract;
                continuing { (*state).steps++; break if n == 0u; }
            }
        }
        @compute @workgroup_size(20) fn main(@builtin(local_invocation_index) me: u32) {
            var state: Walk;
            walk(data[me], &state);
            atomicAdd(&total, me);
            if me == 0u { first = arrayLength(&data); }
            let length = workgroupUniformLoad(&first);
            data[me] = state.steps + 100u * u32(2.0 * state.seen[1].y) + 1000u * (atomicLoad(&total) + length);
        }";
    let module = naga::front::wgsl::parse_str(source).unwrap();
    let info = naga::valid::Validator::new(Default::default(), Default::default()).validate(&module).unwrap();
    let spirv = naga::back::spv::write_vec(&module, &info, &Default::default(), None).unwrap();
    let expected = |start: u32| {
        let path = std::iter::successors(Some(start), |&n| (n > 0).then(|| if n % 3 == 0 { n / 3 } else { n - 1 }));
        let halves = path.clone().filter(|n| n % 3 == 2 && n % 2 == 0).count();
        (path.count() - 1 + 100 * halves) as u32 + 210_000
    };
    let starts: Vec<_> = (1..=20).collect();
    let results = run_until(&compile(&spirv).unwrap(), 1, &starts, &Default::default()).unwrap();
    assert_eq!(results, starts.into_iter().map(expected).collect::<Vec<_>>());
}

#[test]
fn the_sign_of_a_zero_is_that_zero_and_that_of_nan_is_zero() {
    let source =
        "layout(local_size_x = 5) in; void main() { data[ID] = floatBitsToUint(sign(uintBitsToFloat(data[ID]))); }";
    let signs = run(source, 1, &[-3.0, -0.0, 0.0, 1e-40, f32::NAN].map(f32::to_bits));
    assert_eq!(signs, [-1.0, -0.0, 0.0, 1.0, 0.0].map(f32::to_bits));
}

#[test]
fn min_and_max_give_the_other_operand_where_one_is_nan() {
    let calls = ["min(nan, two)", "min(two, nan)", "max(nan, two)", "max(two, nan)", "clamp(nan, two, 3.0)"];
    for call in calls.into_iter().flat_map(|call| [call.to_owned(), call.replace("two", "2.0")]) {
        let source = format!(
            "layout(local_size_x = 2) in;
            void main() {{
                float nan = uintBitsToFloat(data[ID]), two = uintBitsToFloat(data[ID + 2]);
                data[ID] = floatBitsToUint({call});
            }}"
        );
        let results = run(&source, 1, &[f32::NAN, -f32::NAN, 2.0, 2.0].map(f32::to_bits));
        assert_eq!(results, [2_f32.to_bits(); 4], "{call}");
    }
}

#[test]
fn a_pointer_is_cast_to_another_number_only_of_its_width() {
    let add_as_float = |bits: u32| {
        let module = tachylite_harness::spirv::from_assembly(&format!(
            r#"OpCapability Shader
            OpCapability Float64
            OpCapability AtomicFloat32AddEXT
            OpExtension "SPV_EXT_shader_atomic_float_add"
            OpMemoryModel Logical GLSL450
            OpEntryPoint GLCompute %main "main" %buffer
            OpExecutionMode %main LocalSize 3 1 1
            OpDecorate %block Block
            OpMemberDecorate %block 0 Offset 0
            OpDecorate %buffer Binding 0
            %void = OpTypeVoid
            %function = OpTypeFunction %void
            %uint = OpTypeInt 32 0
            %float = OpTypeFloat {bits}
            %zero = OpConstant %uint 0
            %device = OpConstant %uint 1
            %half = OpConstant %float 0.5
            %block = OpTypeStruct %uint
            %to_block = OpTypePointer StorageBuffer %block
            %to_word = OpTypePointer StorageBuffer %uint
            %to_float = OpTypePointer StorageBuffer %float
            %buffer = OpVariable %to_block StorageBuffer
            %main = OpFunction %void None %function
            %entry = OpLabel
            %word = OpAccessChain %to_word %buffer %zero
            %cast = OpBitcast %to_float %word
            %old = OpAtomicFAddEXT %float %cast %device %zero %half
            OpReturn
            OpFunctionEnd"#
        ));
        compile(&module.unwrap())
    };
    let sum = run_until(&add_as_float(32).unwrap(), 1, &[2_f32.to_bits()], &Default::default());
    assert_eq!(sum.unwrap(), [3.5_f32.to_bits()]);
    assert!(add_as_float(64).err().unwrap().to_string().contains("numbers of one width"));
}
