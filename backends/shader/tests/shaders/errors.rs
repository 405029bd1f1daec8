//! A module that cannot be compiled says why.

use super::{compile, glsl, numbers, run};
use tachylite_harness::spirv;

fn assert_refused(spirv: &[u32], parts: &[&str]) {
    let message = compile(spirv).err().expect("an error").to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

/// A module whose `main` has this body.
fn with_body(body: &str) -> Vec<u32> {
    let start = "OpCapability Shader\n OpMemoryModel Logical GLSL450\n OpEntryPoint GLCompute %main \"main\"
        OpExecutionMode %main LocalSize 1 1 1
        %void = OpTypeVoid\n %function = OpTypeFunction %void\n %uint = OpTypeInt 32 0\n %float = OpTypeFloat 32
        %bool = OpTypeBool\n %one = OpConstant %uint 1\n %half = OpConstant %float 0.5
        %three = OpConstant %uint 3
        %main = OpFunction %void None %function\n %entry = OpLabel";
    spirv::from_assembly(&format!("{start}\n{body}\n OpReturn\n OpFunctionEnd")).unwrap()
}

#[test]
fn a_damaged_header_or_end_is_named() {
    let module = with_body("");
    assert_refused(&[], &["too few for a header"]);
    assert_refused(&module[1..], &["magic number"]);
    assert_refused(&module[..module.len() - 1], &["ends inside a function"]);
    assert_refused(&module[..module.len() - 3], &["OpLabel at word", "does not fit"]);
}

#[test]
fn a_wrong_instruction_is_named() {
    assert_refused(&with_body("%x = OpSizeOf %uint %half"), &["OpSizeOf at word", "not supported"]);
    assert_refused(&with_body("%x = OpDPdx %float %half"), &["OpDPdx at word", "only a fragment shader"]);
    assert_refused(&with_body("%x = OpIAdd %uint %one %half"), &["OpIAdd at word", "should hold integers"]);
    assert_refused(&with_body("%x = OpFAdd %uint %half %half"), &["OpFAdd at word", "result type"]);
    assert_refused(&with_body("%x = OpIAdd %uint %one %x"), &["OpIAdd at word", "defined before"]);
    assert_refused(&with_body("%x = OpFunctionCall %void %main"), &["OpFunctionCall at word", "calls itself"]);
    assert_refused(&with_body("OpBranch %entry\n %next = OpLabel"), &["OpBranch at word", "not structured"]);
}

#[test]
fn a_shader_that_does_not_fit_the_layout_or_the_limits_is_refused() {
    let reading = |declaration: &str| glsl(&format!("{declaration} void main() {{ data[0] = word[ID]; }}"));
    assert_refused(
        &reading("layout(binding = 7) buffer B { uint word[]; };"),
        &["binding 7 of set 0", "does not have"],
    );
    assert_refused(&reading("layout(binding = 2) buffer B { uint word[]; };"), &["descriptor type of binding 2"]);
    assert_refused(&reading("shared uint word[20000];"), &["bytes of shared memory"]);
    assert_refused(&reading("uint word[100000000];"), &["OpVariable", "scalars"]);
    assert_refused(&glsl("layout(local_size_x = 64, local_size_y = 64) in; void main() {}"), &["1024 invocations"]);
}

/// `depth` selections, one within another.
fn nested(depth: usize) -> Vec<u32> {
    let open = |n| {
        format!(
            "%c{n} = OpGroupNonUniformElect %bool %three\n OpSelectionMerge %m{n} None\n OpBranchConditional %c{n} %t{n} %m{n}\n %t{n} = OpLabel\n"
        )
    };
    let close = |n| format!("OpBranch %m{n}\n %m{n} = OpLabel\n");
    with_body(&String::from_iter((0..depth).map(open).chain((0..depth).rev().map(close))))
}

/// Each function calls the one before it `calls` times.
fn call_chain(depth: usize, calls: usize) -> Vec<u32> {
    let function = |n: usize| format!("void f{n}() {{ {} }}", format!("f{}();", n - 1).repeat(calls));
    let chain = String::from_iter((1..=depth).map(function));
    glsl(&format!("void f0() {{ data[ID]++; }} {chain} void main() {{ f{depth}(); }}"))
}

#[test]
fn the_deepest_shaders_compile_on_a_small_stack() {
    let types = String::from_iter((1..250).map(|n| format!("struct S{n} {{ S{} inner; }};", n - 1)));
    let deep_type =
        glsl(&format!("struct S0 {{ uint word; }}; {types} shared S249 a; void main() {{ S249 b = a; a = b; }}"));
    let modules = [nested(1023), call_chain(62, 1), deep_type];
    // Unoptimised frames are several times as large as those of a release build.
    let stack = if cfg!(debug_assertions) { 1 << 20 } else { 256 << 10 };
    let compile_all = move || modules.iter().for_each(|module| drop(compile(module).unwrap()));
    std::thread::Builder::new().stack_size(stack).spawn(compile_all).unwrap().join().unwrap();
}

#[test]
fn what_would_take_too_long_to_compile_is_refused() {
    assert_refused(&nested(1100), &["OpBranchConditional at word", "nested in more than"]);
    assert_refused(&with_body("").repeat(200_000), &["words, and the limit is 8388608"]);
    assert_refused(&call_chain(40, 2), &["with its calls inlined"]);
    let switch = |end: &str| {
        let cases = String::from_iter((0..300).map(|n| format!("case {n}: data[ID] += {n}; {end}")));
        glsl(&format!("void main() {{ switch (data[ID]) {{ {cases} }} }}"))
    };
    assert_refused(&switch(""), &["OpSwitch at word", "cases fall through"]);
    assert!(compile(&switch("break;")).is_ok());
}

#[test]
fn lone_and_linked_cases_mix() {
    let source = "layout(local_size_x = 9) in;
        void main() {
            uint sum = 0;
            for (uint round = 0; round < 2; round++) {
                switch (data[ID]) {
                case 0: case 7: sum += 1; break;
                case 1: sum += 10;
                default: sum += 100; if (ID == 8) break;
                case 2: sum += 1000; break;
                case 3: continue;
                case 4: data[ID] = 44; return;
                case 5: break;
                }
                sum += 10000;
            }
            data[ID] = sum;
        }";
    assert_eq!(run(source, 1, &numbers(9)), [20002, 22220, 22000, 0, 44, 20000, 22200, 20002, 20200]);
}
