//! `tachylite demo`: renders a scene on the linked driver, with no loader, and writes a PNG.

mod frame;
mod landscape;
mod shaders;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::Result;
use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions, write_png};

use super::settings::Settings;
use frame::Frame;
use shaders::Shaders;

#[derive(clap::Args)]
pub struct Arguments {
    /// Where to write the picture.
    #[arg(long, short, default_value = "demo.png", value_name = "FILE")]
    output: PathBuf,
    /// The picture's width in pixels.
    #[arg(long, default_value_t = 1280, value_parser = clap::value_parser!(u32).range(1..=8192))]
    width: u32,
    /// The picture's height in pixels.
    #[arg(long, default_value_t = 720, value_parser = clap::value_parser!(u32).range(1..=8192))]
    height: u32,
    #[command(flatten)]
    settings: Settings,
}

fn device() -> Result<Device> {
    Device::new(&Instance::new(tachylite::entry(), InstanceOptions::default())?, DeviceOptions::default())
}

pub fn run(&Arguments { ref output, width, height, ref settings }: &Arguments) -> Result<()> {
    settings.apply()?;
    let device = device()?;
    println!("Device:   {}", device.description());
    let frame = Frame::new(&device, &Shaders::kept()?, [width, height])?;
    let draw = || {
        let start = Instant::now();
        device.run(|commands| frame.record(commands)).map(|()| start.elapsed())
    };
    println!("Rendered: {:.1?} for {width}x{height} pixels, with compiling", draw()?);
    println!("Again:    {:.1?}", draw()?);
    write_png(output, &device.read_pixels(&frame.picture)?, [width, height])?;
    println!("Wrote:    {}", output.display());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Releases of glslang differ in the words that they write, so the pictures are compared.
    #[test]
    fn the_kept_shaders_draw_what_their_sources_draw() -> Result<()> {
        let device = device()?;
        let render = |shaders| {
            let frame = Frame::new(&device, &shaders, [70, 41])?;
            device.run(|commands| frame.record(commands))?;
            device.read_pixels(&frame.picture)
        };
        let (kept, fresh) = (render(Shaders::kept()?)?, render(Shaders::from_sources()?)?);
        assert!(kept.iter().zip(&fresh).all(|(kept, fresh)| kept.abs_diff(*fresh) <= 1), "a .spv file is out of date");
        Ok(())
    }
}
