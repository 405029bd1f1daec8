//! Cranelift makes code of our programs for a processor that the tests do not run on.

use super::generate;
use crate::abi::{BindingLayout, DESCRIPTOR_BYTES, DescriptorKind};
use crate::cranelift::Generator;
use crate::ir::Program;
use crate::{ShaderSource, passes, translate};
use std::fs;
use tachylite_harness::spirv;

fn kernel(text: &str) -> Program {
    let binding = |binding: u32| {
        let is_image = text.contains(&format!("(binding = {binding}) uniform sampler"));
        let kind = if is_image { DescriptorKind::Image } else { DescriptorKind::Buffer };
        BindingLayout { set: 0, binding, kind, offset: binding * DESCRIPTOR_BYTES, count: 1 }
    };
    let (spirv, bindings) = (&spirv::from_glsl(text).unwrap(), &[0, 1, 2, 3].map(binding));
    translate::compute(&ShaderSource { spirv, entry: "main", specialization: &[], bindings }).unwrap().0
}

#[test]
fn the_benchmarks_kernels_and_random_programs_compile_for_aarch64() {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../bench/kernels")).unwrap();
    let kernels: Vec<_> = files.map(|file| kernel(&fs::read_to_string(file.unwrap().path()).unwrap())).collect();
    assert!(kernels.len() > 20);
    let generator = Generator::foreign("aarch64-unknown-linux-gnu").unwrap();
    for program in kernels.into_iter().chain((0..60).map(|seed| generate::program(seed).0)) {
        let (lowered, mut listing) = (passes::lower(program, |_, _| {}), String::new());
        generator.generate(&lowered, Some(&mut listing)).unwrap_or_else(|error| panic!("{error} for\n{lowered}"));
        assert!(listing.contains("stp fp, lr"), "{listing}");
    }
}
