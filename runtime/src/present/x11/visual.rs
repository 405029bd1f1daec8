//! The pixel layout of an X visual, from the server's description of itself.

use super::connection::{short_at, word_at};
use crate::vk::Format;

const TRUE_COLOUR: u8 = 4;
const DIRECT_COLOUR: u8 = 5;

/// Bits for each pixel and the masks of red, green and blue, with the formats that have them.
const LAYOUTS: &[(u8, [u32; 3], &[Format])] = &[
    (32, [0xff_0000, 0xff00, 0xff], &[Format::B8G8R8A8_SRGB, Format::B8G8R8A8_UNORM]),
    (32, [0xff, 0xff00, 0xff_0000], &[Format::R8G8B8A8_SRGB, Format::R8G8B8A8_UNORM]),
    (32, [0x3ff0_0000, 0xf_fc00, 0x3ff], &[Format::A2R10G10B10_UNORM_PACK32]),
    (32, [0x3ff, 0xf_fc00, 0x3ff0_0000], &[Format::A2B10G10R10_UNORM_PACK32]),
    (16, [0xf800, 0x7e0, 0x1f], &[Format::R5G6B5_UNORM_PACK16]),
];

#[derive(Debug, PartialEq)]
pub struct Visual {
    pub depth: u8,
    pub pixel_bytes: usize,
    /// A row that is sent in a request is padded to a multiple of this.
    pub row_alignment: usize,
    pub has_alpha: bool,
    pub formats: &'static [Format],
}

impl Visual {
    /// None if the server has no such visual, or no format of ours fits it.
    pub fn find(mut setup: &[u8], id: u32) -> Option<Self> {
        let mut take = |bytes: usize| setup.split_off(..bytes);
        let head = take(40)?;
        let (screens, pixmap_formats, is_big_endian) = (head[28], head[29], head[30] != 0);
        take(usize::from(short_at(head, 24)).next_multiple_of(4))?;
        let pixmap_formats = take(8 * usize::from(pixmap_formats))?;
        if is_big_endian != cfg!(target_endian = "big") {
            return None;
        }
        for _ in 0..screens {
            let depths = take(40)?[39];
            for _ in 0..depths {
                let head = take(8)?;
                let mut visuals = take(24 * usize::from(short_at(head, 2)))?.chunks_exact(24);
                if let Some(visual) = visuals.find(|visual| word_at(visual, 0) == id) {
                    return Self::read(visual, pixmap_formats.chunks_exact(8).find(|format| format[0] == head[0])?);
                }
            }
        }
        None
    }

    fn read(visual: &[u8], pixmap_format: &[u8]) -> Option<Self> {
        let [depth, pixel_bits, row_padding_bits] = *pixmap_format.first_chunk()?;
        let masks = [8, 12, 16].map(|offset| word_at(visual, offset));
        let &(.., formats) = LAYOUTS.iter().find(|layout| (layout.0, layout.1) == (pixel_bits, masks))?;
        [TRUE_COLOUR, DIRECT_COLOUR].contains(&visual[4]).then(|| Self {
            depth,
            pixel_bytes: usize::from(pixel_bits / 8),
            row_alignment: usize::from(row_padding_bits / 8).max(1),
            has_alpha: masks.iter().map(|mask| mask.count_ones()).sum::<u32>() < depth.into(),
            formats,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One screen, whose one visual has the ID 33 and a depth of 32.
    fn setup() -> Vec<u8> {
        let (mut head, mut screen) = ([0; 40], [0; 40]);
        (head[28], head[29], head[30], screen[39]) = (1, 1, cfg!(target_endian = "big").into(), 1);
        let depth = [&[32, 0], &1u16.to_ne_bytes()[..], &[0; 4]].concat();
        let visual = [33, u32::from_ne_bytes([TRUE_COLOUR, 8, 0, 0]), 0xff_0000, 0xff00, 0xff, 0].map(u32::to_ne_bytes);
        [&head[..], &[32, 32, 32, 0, 0, 0, 0, 0], &screen, &depth, visual.as_flattened()].concat()
    }

    #[test]
    fn a_visual_is_found_by_its_id() {
        let formats = &[Format::B8G8R8A8_SRGB, Format::B8G8R8A8_UNORM];
        let expected = Visual { depth: 32, pixel_bytes: 4, row_alignment: 4, has_alpha: true, formats };
        assert_eq!((Visual::find(&setup(), 33), Visual::find(&setup(), 34)), (Some(expected), None));
    }

    #[test]
    fn a_damaged_setup_gives_a_usable_visual_or_none() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let mut bytes = setup();
            let place = random.usize(..bytes.len());
            bytes[place] = random.u8(..);
            assert!(Visual::find(&bytes, 33).is_none_or(|visual| visual.pixel_bytes == 4 && visual.row_alignment > 0));
            assert_eq!(Visual::find(&setup()[..place], 33), None);
        }
    }
}
