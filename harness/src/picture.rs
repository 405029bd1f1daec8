//! Pictures as files.

use std::path::Path;

use anyhow::{Context, Result};

/// Writes the colours of `rgba`, without its alpha.
pub fn write_png(path: &Path, rgba: &[u8], [width, height]: [u32; 2]) -> Result<()> {
    let rgb: Vec<u8> = rgba.as_chunks().0.iter().flat_map(|&[red, green, blue, _]| [red, green, blue]).collect();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header()?.write_image_data(&rgb)?;
    std::fs::write(path, file).with_context(|| format!("cannot write {}", path.display()))
}
