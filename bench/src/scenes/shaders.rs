//! The scenes' shaders. They are compiled ahead, since a launcher's libraries may not suit the system's glslang.

use std::collections::HashMap;

use anyhow::Result;
use serde::{Deserialize, Serialize};
use tachylite_harness::spirv;

macro_rules! sources {
    ($($name:literal),* $(,)?) => { [$(($name, include_str!(concat!("../../scenes/", $name)))),*] };
}

/// SPIR-V by the name of its file in `scenes/`.
#[derive(Serialize, Deserialize)]
pub struct Shaders(HashMap<String, Vec<u32>>);

impl Shaders {
    pub fn compile() -> Result<Self> {
        let sources = sources![
            "caster.vert",
            "frond.vert",
            "object.vert",
            "screen.vert",
            "spark.vert",
            "frond.frag",
            "glossy.frag",
            "glow.frag",
            "gradient.frag",
            "ground.frag",
            "lamps.frag",
            "landscape.frag",
            "matte.frag",
            "picture.frag",
            "shadowed.frag",
            "spark.frag",
            "surfaces.frag",
        ];
        let compile = |(name, source): (&str, _)| Ok((name.to_owned(), spirv::from_glsl_file(name, source)?));
        sources.into_iter().map(compile).collect::<Result<_>>().map(Self)
    }
}

impl std::ops::Index<&str> for Shaders {
    type Output = [u32];

    fn index(&self, name: &str) -> &[u32] {
        &self.0[name]
    }
}
