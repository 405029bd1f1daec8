//! A module that cannot be compiled says why.

use super::{compile, glsl};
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
    assert_refused(&with_body("%x = OpDPdx %float %half"), &["OpDPdx at word", "not supported"]);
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
