//! The kernels: their sources, inputs and sizes, and how closely two drivers must agree on each.
//!
//! Binding 0 is the output, and the inputs follow it.

use crate::agreement::Agreement::{self, Counts, Exact, Floats};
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
    pub inputs: &'static [Input],
    pub output_words: u32,
    pub push_constants: &'static [u32],
    pub groups: [u32; 3],
    pub agreement: Agreement,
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
        inputs: &[Words(4 * MI)],
        output_words: 4 * MI,
        push_constants: &[2048],
        groups: [64, 64, 1],
        agreement: Exact,
    },
    kernel! { "reduction", inputs: &[Reals(8 * MI)], output_words: 8192, groups: [8192, 1, 1] },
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
];

pub fn find(name: &str) -> anyhow::Result<&'static Kernel> {
    KERNELS.iter().find(|kernel| kernel.name == name).ok_or_else(|| {
        let names: Vec<_> = KERNELS.iter().map(|kernel| kernel.name).collect();
        anyhow::anyhow!("there is no kernel `{name}`; the kernels are {}", names.join(", "))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_kernel_compiles() {
        for kernel in super::KERNELS {
            let words = tachylite_harness::spirv::from_glsl(kernel.source).expect(kernel.name);
            assert_eq!(words[0], 0x0723_0203, "{}", kernel.name);
        }
    }
}
