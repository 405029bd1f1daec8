//! The demo's shaders. Their SPIR-V is kept, so that the demo needs no shader compiler. After a change to `FILE`:
//!
//! ```sh
//! glslangValidator --target-env vulkan1.2 -g0 FILE -o FILE.spv
//! ```

use anyhow::Result;
use tachylite_harness::spirv;

macro_rules! shaders {
    ($($field:ident: $file:literal,)*) => {
        pub struct Shaders {
            $(pub $field: Vec<u32>,)*
        }

        impl Shaders {
            pub fn kept() -> Result<Self> {
                Ok(Self { $($field: spirv::from_bytes(include_bytes!(concat!("shaders/", $file, ".spv")))?,)* })
            }

            #[cfg(test)]
            pub fn from_sources() -> Result<Self> {
                let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src/cli/demo/shaders");
                Ok(Self { $($field: spirv::from_glsl_path(&folder.join($file))?,)* })
            }
        }
    };
}

shaders! {
    solid: "solid.vert",
    backdrop: "sky.vert",
    basalt: "basalt.frag",
    glass: "glass.frag",
    sky: "sky.frag",
    water: "water.frag",
}
