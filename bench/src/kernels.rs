//! The kernels: their sources, inputs and sizes, and how closely two drivers must agree on each.
//!
//! Binding 0 is the output, and the inputs follow it.

use crate::agreement::Agreement::{self, Counts, Exact, Floats, Pixels};
use Input::{Picture, Reals, Words};

/// Seeded random data.
#[derive(Clone, Copy)]
pub enum Input {
    /// This many floats between -1 and 1.
    Reals(u32),
    /// This many words of random bits.
    Words(u32),
    /// A square RGBA8 texture with sides of this length, sampled bilinearly.
    Picture(u32),
}

pub struct Kernel {
    pub name: &'static str,
    pub source: &'static str,
    /// Bound by arithmetic alone, so its speed should grow in step with the number of threads.
    pub is_arithmetic: bool,
    /// Bound by memory: it reads each input and writes its output once, and computes next to nothing.
    pub is_streaming: bool,
    pub inputs: &'static [Input],
    pub output_words: u32,
    pub push_constants: &'static [u32],
    pub groups: [u32; 3],
    pub agreement: Agreement,
}

impl Kernel {
    /// The bytes of its inputs and its output.
    pub fn traffic(&self) -> usize {
        let words = self.inputs.iter().map(|input| match *input {
            Reals(count) | Words(count) => count,
            Picture(side) => side * side,
        });
        4 * (words.sum::<u32>() + self.output_words) as usize
    }
}

macro_rules! kernel {
    ($name:literal $(, $field:ident: $value:expr)* $(,)?) => {
        Kernel { name: $name, source: include_str!(concat!("../kernels/", $name, ".comp")), $($field: $value,)* ..PLAIN }
    };
}

const PLAIN: Kernel = Kernel {
    name: "",
    source: "",
    is_arithmetic: false,
    is_streaming: false,
    inputs: &[],
    output_words: 0,
    push_constants: &[],
    groups: [1, 1, 1],
    agreement: Floats { tolerance: 1e-3, outliers: 0.0 },
};

const MI: u32 = 1 << 20;

pub const KERNELS: &[Kernel] = &[
    kernel! {
        "escape_time",
        is_arithmetic: true,
        output_words: MI,
        push_constants: &[1024, 1024, 512],
        groups: [128, 128, 1],
        // Orbits near the set's edge are chaotic, so they depend on which operations a driver fuses.
        agreement: Counts { outliers: 0.01 },
    },
    kernel! {
        "n_body",
        is_arithmetic: true,
        inputs: &[Reals(4 * 8192)],
        output_words: 4 * 8192,
        push_constants: &[8192],
        groups: [64, 1, 1],
    },
    kernel! {
        "option_pricing",
        is_arithmetic: true,
        inputs: &[Reals(MI)],
        output_words: MI / 2,
        push_constants: &[16],
        groups: [2048, 1, 1],
    },
    kernel! {
        "ray_march",
        is_arithmetic: true,
        output_words: 768 * 512,
        push_constants: &[768, 512],
        groups: [48, 32, 1],
        // A ray that grazes an edge may hit on one driver and miss on another.
        agreement: Floats { tolerance: 0.02, outliers: 0.01 },
    },
    kernel! {
        "cipher",
        is_arithmetic: true,
        inputs: &[Words(16)],
        output_words: MI,
        groups: [MI / 64, 1, 1],
        agreement: Exact,
    },
    kernel! { "collatz", is_arithmetic: true, output_words: MI / 2, groups: [MI / 128, 1, 1], agreement: Exact },
    kernel! {
        "multiply_add",
        is_streaming: true,
        inputs: &[Reals(8 * MI), Reals(8 * MI)],
        output_words: 8 * MI,
        push_constants: &[8 * MI],
        groups: [8 * MI / 256, 1, 1],
    },
    kernel! {
        "matrix_product",
        inputs: &[Reals(512 * 512), Reals(512 * 512)],
        output_words: 512 * 512,
        push_constants: &[512],
        groups: [32, 32, 1],
    },
    kernel! {
        "transpose",
        is_streaming: true,
        inputs: &[Words(4 * MI)],
        output_words: 4 * MI,
        push_constants: &[2048],
        groups: [64, 64, 1],
        agreement: Exact,
    },
    kernel! { "reduction", is_streaming: true, inputs: &[Reals(8 * MI)], output_words: 8192, groups: [8192, 1, 1] },
    kernel! { "softmax", inputs: &[Reals(4 * MI)], output_words: 4 * MI, push_constants: &[2048], groups: [2048, 1, 1] },
    kernel! {
        "histogram",
        inputs: &[Words(2 * MI)],
        output_words: 256,
        push_constants: &[2 * MI],
        groups: [256, 1, 1],
        agreement: Exact,
    },
    kernel! { "blur", inputs: &[Reals(2 * MI)], output_words: 2 * MI, push_constants: &[2048, 1024], groups: [128, 64, 1] },
    kernel! {
        "quantised_product",
        inputs: &[Words(4096 * 128 * 5), Reals(4096)],
        output_words: 4096,
        push_constants: &[128],
        groups: [4096, 1, 1],
    },
    kernel! { "bitonic_sort", inputs: &[Words(MI / 2)], output_words: MI / 2, groups: [1024, 1, 1], agreement: Exact },
    kernel! {
        "texture_warp",
        inputs: &[Picture(1024)],
        output_words: 2 * MI,
        push_constants: &[2048, 1024],
        groups: [256, 128, 1],
        // Drivers may keep as few as four bits of a filter's weights.
        agreement: Floats { tolerance: 0.07, outliers: 0.0 },
    },
    kernel! { "compaction", inputs: &[Reals(4 * MI)], output_words: 4 * MI, groups: [4096, 1, 1], agreement: Exact },
    kernel! {
        "sparse_product",
        inputs: &[Words(4 * MI), Reals(4 * MI), Reals(MI / 4)],
        output_words: MI / 4,
        push_constants: &[MI / 4, 16],
        groups: [MI / 512, 1, 1],
    },
    kernel! { "fourier", inputs: &[Reals(2 * MI)], output_words: 2 * MI, groups: [4096, 1, 1] },
    kernel! {
        "edit_distance",
        is_arithmetic: true,
        inputs: &[Words(MI / 4), Words(32)],
        output_words: MI / 8,
        push_constants: &[32],
        groups: [MI / 512, 1, 1],
        agreement: Exact,
    },
    kernel! {
        "tone_map",
        inputs: &[Reals(4 * MI)],
        output_words: MI,
        push_constants: &[1024, 1024],
        groups: [128, 128, 1],
        agreement: Pixels { tolerance: 1, outliers: 0.0 },
    },
];

pub fn find(name: &str) -> anyhow::Result<&'static Kernel> {
    KERNELS.iter().find(|kernel| kernel.name == name).ok_or_else(|| {
        let names: Vec<_> = KERNELS.iter().map(|kernel| kernel.name).collect();
        anyhow::anyhow!("there is no kernel `{name}`; the kernels are {}", names.join(", "))
    })
}

#[cfg(test)]
mod tests {
    use anyhow::Result;
    use tachylite::{Builder, Isa};
    use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions, Resource, spirv};

    use super::{Input, KERNELS, Kernel};
    use crate::measure;

    /// Only the first few workgroups run, and what they read beyond this many words is zero.
    const MAX_WORDS: u32 = 1 << 15;

    fn run(device: &Device, kernel: &Kernel, code: &[u32]) -> Result<Vec<u32>> {
        let output = device.buffer_with(&vec![0_u32; kernel.output_words.min(MAX_WORDS) as usize])?;
        let (mut resources, mut random) = (vec![Resource::Storage(output.raw)], fastrand::Rng::with_seed(1));
        for &input in kernel.inputs {
            let small = match input {
                Input::Reals(count) => Input::Reals(count.min(MAX_WORDS)),
                Input::Words(count) => Input::Words(count.min(MAX_WORDS)),
                Input::Picture(side) => Input::Picture(side.min(64)),
            };
            resources.push(measure::input(device, small, &mut random)?);
        }
        let bound = device.kernel(code, &resources)?;
        device.run(|commands| {
            commands.bind(&bound);
            if !kernel.push_constants.is_empty() {
                commands.push(&bound.0, kernel.push_constants);
            }
            commands.dispatch([kernel.groups[0].min(9), kernel.groups[1].min(2), 1]);
        })?;
        Ok(output.read())
    }

    #[test]
    fn every_kernel_gives_the_same_bytes_on_any_threads_and_instructions() -> Result<()> {
        let mut variants = vec![(1, None), (2, None), (7, None), (2, Some(Isa::Cranelift))];
        #[cfg(target_arch = "x86_64")]
        variants.extend(is_x86_feature_detected!("avx2").then_some((3, Some(Isa::Avx2))));
        let codes: Vec<_> = KERNELS.iter().map(|kernel| spirv::from_glsl(kernel.source)).collect::<Result<_>>()?;
        let mut expected = vec![None; KERNELS.len()];
        for (threads, isa) in variants {
            let builder = isa.into_iter().fold(Builder::new().no_cache().threads(threads), Builder::isa);
            let device =
                Device::new(&Instance::new(builder.entry()?, InstanceOptions::default())?, DeviceOptions::default())?;
            for ((kernel, code), expected) in KERNELS.iter().zip(&codes).zip(&mut expected) {
                let output = run(&device, kernel, code)?;
                assert!(output.iter().any(|&word| word != 0), "{} wrote nothing", kernel.name);
                let is_same = output == *expected.get_or_insert_with(|| output.clone());
                assert!(is_same, "{} differs on {threads} threads with {isa:?}", kernel.name);
            }
        }
        Ok(())
    }
}
