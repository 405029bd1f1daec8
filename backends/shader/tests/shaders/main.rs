//! The crate as a device uses it: SPIR-V in, results in buffers out.

mod blits;
mod cooperative;
mod damage;
mod distances;
mod errors;
mod filtering;
mod results;
mod safety;
mod sampling;

use std::sync::atomic::AtomicU32;
use tachylite_harness::spirv;
use tachylite_shader::abi::{BindingLayout, DESCRIPTOR_BYTES, DescriptorKind, DispatchState, ImageDescriptor, Span};
use tachylite_shader::{
    CompileError, Compiler, CompilerOptions, ComputeProgram, RunError, ShaderSource, Turns, Workspace,
};

/// Words on both sides of the buffer that no shader may change.
const GUARD: [u32; 64] = [0xdead_beef; 64];

/// A shader with one storage buffer, `data`.
fn glsl(declarations_and_main: &str) -> Vec<u32> {
    let extensions = [
        "EXT_shader_explicit_arithmetic_types",
        "EXT_buffer_reference2",
        "EXT_nonuniform_qualifier",
        "ARB_sparse_texture_clamp",
        "NV_compute_shader_derivatives",
        "KHR_shader_subgroup_arithmetic",
        "KHR_shader_subgroup_ballot",
    ];
    let extensions = extensions.map(|name| format!("#extension GL_{name} : require\n")).concat();
    let buffer = "layout(binding = 0) buffer Data { uint data[]; };\n#define ID gl_GlobalInvocationID.x";
    spirv::from_glsl(&format!("#version 460\n{extensions}{buffer}\n{declarations_and_main}")).unwrap()
}

/// Compiles for a set with one buffer, then two more of them, then an image. The two are never written.
fn compile_with(compiler: &Compiler, spirv: &[u32]) -> Result<ComputeProgram, CompileError> {
    let bindings =
        [(0, DescriptorKind::Buffer, 0, 1), (1, DescriptorKind::Buffer, 1, 2), (2, DescriptorKind::Image, 3, 1)].map(
            |(binding, kind, first, count)| BindingLayout {
                set: 0,
                binding,
                kind,
                offset: first * DESCRIPTOR_BYTES,
                count,
            },
        );
    compiler.compile_compute(&ShaderSource { spirv, entry: "main", specialization: &[], bindings: &bindings })
}

fn compile(spirv: &[u32]) -> Result<ComputeProgram, CompileError> {
    compile_with(&Compiler::new(CompilerOptions::default()), spirv)
}

fn run_until(program: &ComputeProgram, groups: u32, data: &[u32], stop: &AtomicU32) -> Result<Vec<u32>, RunError> {
    run_with_image(program, groups, data, ImageDescriptor::default(), stop)
}

/// Runs workgroups over `data`, which is also the allocation in slot 1 of the address table.
fn run_with_image(
    program: &ComputeProgram,
    groups: u32,
    data: &[u32],
    image: ImageDescriptor,
    stop: &AtomicU32,
) -> Result<Vec<u32>, RunError> {
    let mut memory = [&GUARD, data, &GUARD].concat();
    let buffer = Span { address: memory.as_mut_ptr() as usize + size_of_val(&GUARD), size: size_of_val(data) as u64 };
    let image = Span { address: image.image, size: image.sampler as u64 };
    let (set, addresses) = ([buffer, Span::default(), Span::default(), image], [Span::default(), buffer]);
    let span = |spans: &[Span]| Span { address: spans.as_ptr() as usize, size: size_of_val(spans) as u64 };
    let mut dispatch = DispatchState { group_count: [groups, 1, 1], addresses: span(&addresses), ..Default::default() };
    dispatch.sets[0] = span(&set);
    // SAFETY: the spans describe the arrays above, which outlive the call.
    let outcome =
        unsafe { program.run(&dispatch, 0..groups.into(), &Turns::default(), &mut Workspace::default(), stop) };
    assert!(memory.starts_with(&GUARD) && memory.ends_with(&GUARD), "the shader wrote outside its buffer");
    outcome.map(|()| memory[GUARD.len()..][..data.len()].to_vec())
}

fn run(source: &str, groups: u32, data: &[u32]) -> Vec<u32> {
    run_until(&compile(&glsl(source)).unwrap(), groups, data, &AtomicU32::new(0)).unwrap()
}

fn numbers(count: u32) -> Vec<u32> {
    (0..count).collect()
}
