//! Blits, and through them the conversions between formats.

use tachylite_shader::abi::{LevelRecord, Span, Surface};
use tachylite_shader::texel::{Channel, Filter, Numeric, TexelFormat};
use tachylite_shader::{Blit, BlitRegion, Compiler, Workspace};

pub fn format(numeric: Numeric, widths: &[u8]) -> TexelFormat {
    let channel = |index: usize| widths.get(index).map(|&bits| Channel { offset: widths[..index].iter().sum(), bits });
    let channels = std::array::from_fn(|index| channel(index).unwrap_or_default());
    TexelFormat { bytes: widths.iter().sum::<u8>().div_ceil(8), numeric, channels }
}

struct Picture {
    format: TexelFormat,
    size: [u32; 3],
    samples: u32,
    bytes: Vec<u8>,
}

impl Picture {
    fn blank(format: TexelFormat, size: [u32; 3]) -> Self {
        Self {
            format,
            size,
            samples: 1,
            bytes: vec![0; size.iter().product::<u32>() as usize * usize::from(format.bytes)],
        }
    }

    fn of_floats(size: [u32; 3], values: impl IntoIterator<Item = f32>) -> Self {
        let bytes = values.into_iter().flat_map(f32::to_le_bytes).collect();
        Self { format: format(Numeric::Sfloat, &[32]), size, samples: 1, bytes }
    }

    fn floats(&self) -> Vec<f32> {
        self.bytes.as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect()
    }

    fn whole(&self) -> BlitRegion {
        [[0; 3], self.size.map(u32::cast_signed)]
    }

    fn surface(&mut self) -> Surface {
        let [width, height, depth] = self.size;
        let row_pitch = width * u32::from(self.format.bytes);
        let (slice_pitch, sample_pitch) = (row_pitch * height, row_pitch * height * depth);
        Surface {
            format: self.format,
            memory: Span { address: self.bytes.as_mut_ptr() as usize, size: self.bytes.len() as u64 },
            level: LevelRecord { offset: 0, row_pitch, slice_pitch, sample_pitch, width, height, depth },
            samples: self.samples,
        }
    }

    fn blit(&mut self, from: BlitRegion, mut target: Self, to: BlitRegion, filter: Filter) -> Self {
        let blit = Blit { source: self.surface(), from, target: target.surface(), to, filter };
        let blitter = Compiler::new(Default::default()).blitter(&blit).unwrap();
        // SAFETY: both pictures are alive, and not borrowed.
        unsafe { blitter.run(0..blitter.rows(), &mut Workspace::default(), &Default::default()) }.unwrap();
        target
    }

    fn resize(&mut self, format: TexelFormat, size: [u32; 3], filter: Filter) -> Self {
        let target = Self::blank(format, size);
        let to = target.whole();
        self.blit(self.whole(), target, to, filter)
    }

    fn convert(&mut self, format: TexelFormat) -> Self {
        self.resize(format, self.size, Filter::Nearest)
    }
}

#[test]
fn filters_stretch_and_mirror_along_each_axis() {
    // A linear filter keeps a linear function, but for the clamp at the edges.
    let value = |[x, y, z]: [f32; 3]| x + 100.0 * y + 1000.0 * z;
    let positions =
        |[w, h, d]: [u32; 3]| (0..w * h * d).map(move |at| [at % w, at / w % h, at / w / h].map(|at| at as f32));
    let size = [40, 4, 2];
    let mut source = Picture::of_floats(size, positions(size).map(value));
    for target in [[20, 2, 1], [80, 8, 4], [40, 1, 2], [5, 4, 2]] {
        for (filter, is_mirrored) in [(Filter::Linear, false), (Filter::Linear, true), (Filter::Nearest, true)] {
            let place = |at: [f32; 3]| {
                std::array::from_fn(|axis| {
                    let side = size[axis] as f32;
                    let at = (at[axis] + 0.5) * (side / target[axis] as f32);
                    let at = if is_mirrored { side - at } else { at };
                    if filter == Filter::Nearest { at.floor() } else { (at - 0.5).clamp(0.0, side - 1.0) }
                })
            };
            let (blank, [low, high]) = (Picture::blank(source.format, target), source.whole());
            let (from, to) = (if is_mirrored { [high, low] } else { [low, high] }, blank.whole());
            let expected: Vec<_> = positions(target).map(|at| value(place(at))).collect();
            assert_eq!(source.blit(from, blank, to, filter).floats(), expected, "{target:?} {filter:?} {is_mirrored}");
        }
    }
}

#[test]
fn a_cubic_filter_overshoots_a_step() {
    let mut step = Picture::of_floats([4, 1, 1], [0.0, 0.0, 128.0, 128.0]);
    let expected = [0.0, -3.0, -9.0, 26.0, 102.0, 137.0, 131.0, 128.0];
    assert_eq!(step.resize(step.format, [8, 1, 1], Filter::Cubic).floats(), expected);
}

#[test]
fn only_the_part_of_a_region_that_lies_in_the_target_is_written() {
    let mut source = Picture::of_floats([4, 1, 1], [1.0, 2.0, 3.0, 4.0]);
    let blank = Picture::blank(source.format, [3, 2, 1]);
    let target = source.blit(source.whole(), blank, [[1, -9, 0], [5, 1, 7]], Filter::Nearest);
    assert_eq!(target.floats(), [0.0, 1.0, 2.0, 0.0, 0.0, 0.0]);
}

#[test]
fn a_resolve_averages_colours_and_takes_the_first_integer() {
    let resolve = |numeric| {
        let format = format(numeric, &[8]);
        Picture { format, size: [1; 3], samples: 4, bytes: vec![255, 0, 0, 255] }.convert(format).bytes[0]
    };
    assert_eq!([Numeric::Unorm, Numeric::Srgb, Numeric::Uint].map(resolve), [128, 188, 255]);
}

#[test]
fn every_code_survives_a_trip_through_floats() {
    use Numeric::*;
    let cases: [(Numeric, &[u8]); 7] = [
        (Unorm, &[16]),
        (Unorm, &[5, 6, 5]),
        (Unorm, &[8, 8, 8]),
        (Srgb, &[8; 4]),
        (Unorm, &[10, 10, 10, 2]),
        (Uscaled, &[8, 8]),
        (Sscaled, &[16; 3]),
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for (numeric, widths) in cases {
        let mut codes = Picture::blank(format(numeric, widths), [8191, 1, 1]);
        random.fill(&mut codes.bytes);
        assert!(
            codes.convert(format(Sfloat, &[32; 4])).convert(codes.format).bytes == codes.bytes,
            "{:?}",
            codes.format
        );
    }
}

#[test]
fn the_srgb_curve_is_within_its_error_both_ways() {
    let linear = |x: f64| if x <= 0.04045 { x / 12.92 } else { ((x + 0.055) / 1.055).powf(2.4) };
    let mut codes = Picture { bytes: (0..=255).collect(), ..Picture::blank(format(Numeric::Srgb, &[8]), [256, 1, 1]) };
    let decoded = codes.convert(format(Numeric::Sfloat, &[32])).floats();
    assert_eq!([decoded[0], decoded[255]], [0.0, 1.0]);
    for (code, &value) in decoded.iter().enumerate() {
        let exact = linear(code as f64 / 255.0);
        assert!((f64::from(value) - exact).abs() <= 1.25e-4 * exact, "{code} gave {value}, not {exact}");
    }
    let near_halves =
        (0..255).flat_map(|code| [0.49, 0.51].map(|part| linear((f64::from(code) + part) / 255.0) as f32));
    let mut values = Picture::of_floats([513, 1, 1], [f32::NAN, -1.0].into_iter().chain(near_halves).chain([9.0]));
    let expected: Vec<u8> = [0, 0].into_iter().chain((0..255).flat_map(|code| [code, code + 1])).chain([255]).collect();
    assert_eq!(values.convert(codes.format).bytes, expected);
}
