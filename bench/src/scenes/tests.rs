//! The scenes on the linked driver, at a small size.

use tachylite::{Builder, Isa};
use tachylite_harness::{DeviceOptions, Instance, InstanceOptions};

use super::*;

/// Several tiles each way, and no multiple of one.
const SIZE: [u32; 2] = [278, 157];

fn draw_all(shaders: &Shaders, builder: Builder) -> Result<Vec<Vec<u8>>> {
    let instance = Instance::new(builder.validate(true).entry()?, InstanceOptions::default())?;
    let device = Device::new(&instance, DeviceOptions::default())?;
    let draw = |scene: &Scene| {
        let stage = Stage::new(&device, shaders, SIZE)?;
        device.run((scene.build)(&stage)?)?;
        device.read_pixels(&stage.screen.image)
    };
    SCENES.iter().map(draw).collect()
}

#[test]
fn every_scene_gives_the_same_bytes_on_any_threads_and_instructions() -> Result<()> {
    let shaders = Shaders::compile()?;
    let expected = draw_all(&shaders, Builder::new().threads(1))?;
    for (scene, pixels) in SCENES.iter().zip(&expected) {
        let colours: std::collections::HashSet<_> = pixels.chunks(4).collect();
        assert!(colours.len() > 50, "{} has only {} colours", scene.name, colours.len());
    }
    let mut variants = vec![(2, None), (7, None), (2, Some(Isa::Cranelift))];
    #[cfg(target_arch = "x86_64")]
    variants.extend(is_x86_feature_detected!("avx2").then_some((3, Some(Isa::Avx2))));
    for (threads, isa) in variants {
        let drawn = draw_all(&shaders, isa.into_iter().fold(Builder::new().threads(threads), Builder::isa))?;
        for (scene, (drawn, expected)) in SCENES.iter().zip(drawn.iter().zip(&expected)) {
            assert!(drawn == expected, "{} differs on {threads} threads with {isa:?}", scene.name);
        }
    }
    Ok(())
}
