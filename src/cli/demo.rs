//! `tachylite demo`: runs a shader on the linked driver, with no loader, and writes a PNG.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions, Resource, spirv};

use super::settings::Settings;

/// Built from `demo.comp`, and kept so that the demo needs no shader compiler.
const SHADER: &[u8] = include_bytes!("demo.spv");
const WORKGROUP_SIZE: [u32; 2] = [16, 4];

#[derive(clap::Args)]
pub struct Arguments {
    /// Where to write the picture.
    #[arg(long, short, default_value = "demo.png", value_name = "FILE")]
    output: PathBuf,
    /// The picture's width in pixels.
    #[arg(long, default_value_t = 1280, value_parser = clap::value_parser!(u32).range(1..=16384))]
    width: u32,
    /// The picture's height in pixels.
    #[arg(long, default_value_t = 720, value_parser = clap::value_parser!(u32).range(1..=16384))]
    height: u32,
    #[command(flatten)]
    settings: Settings,
}

struct Picture {
    rgba: Vec<u8>,
    compile_time: Duration,
    run_time: Duration,
}

fn device() -> Result<Device> {
    Device::new(&Instance::new(tachylite::entry(), InstanceOptions::default())?, DeviceOptions::default())
}

fn render(device: &Device, shader: &[u32], [width, height]: [u32; 2]) -> Result<Picture> {
    let pixels = device.buffer(4 * width as usize * height as usize)?;
    let start = Instant::now();
    let kernel = device.kernel(shader, &[Resource::Storage(pixels.raw)])?;
    let compile_time = start.elapsed();
    device.run(|commands| {
        commands.bind(&kernel);
        commands.push(&kernel.0, &[width, height]);
        commands.dispatch([width.div_ceil(WORKGROUP_SIZE[0]), height.div_ceil(WORKGROUP_SIZE[1]), 1]);
    })?;
    Ok(Picture { compile_time, run_time: start.elapsed() - compile_time, rgba: pixels.read() })
}

fn write_png(path: &Path, rgba: &[u8], [width, height]: [u32; 2]) -> Result<()> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header()?.write_image_data(rgba)?;
    Ok(std::fs::write(path, file)?)
}

pub fn run(&Arguments { ref output, width, height, ref settings }: &Arguments) -> Result<()> {
    settings.apply()?;
    let device = device()?;
    println!("Device:   {}", device.description());
    let picture = render(&device, &spirv::from_bytes(SHADER)?, [width, height])?;
    println!("Compiled: {:.1?}", picture.compile_time);
    println!("Rendered: {:.1?} for {width}x{height} pixels", picture.run_time);
    write_png(output, &picture.rgba, [width, height]).with_context(|| format!("cannot write {}", output.display()))?;
    println!("Wrote:    {}", output.display());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Releases of glslang differ in the words that they write, so the pictures are compared.
    #[test]
    fn the_kept_shader_draws_what_its_source_draws() {
        let device = device().unwrap();
        let shaders = [spirv::from_bytes(SHADER), spirv::from_glsl(include_str!("demo.comp"))];
        let [kept, fresh] = shaders.map(|shader| render(&device, &shader.unwrap(), [70, 41]).unwrap().rgba);
        assert!(kept.iter().zip(&fresh).all(|(kept, fresh)| kept.abs_diff(*fresh) <= 1), "demo.spv is out of date");
    }
}
