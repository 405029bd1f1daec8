//! The decoders that are written here, on random blocks, against an independent crate.

use texture2ddecoder as other;

use super::etc::Alpha;
use super::*;

const MAGENTA: [u8; 4] = [255, 0, 255, 255];

fn decode(codec: Codec, block: [u8; 16]) -> [u8; MAX_DECODED_BYTES] {
    let mut texels = [0; _];
    codec.decode(block, &mut texels);
    texels
}

fn rgba(texel: u32) -> [u8; 4] {
    let [blue, green, red, alpha] = texel.to_le_bytes();
    [red, green, blue, alpha]
}

fn blocks(count: usize) -> impl Iterator<Item = [u8; 16]> {
    let mut random = fastrand::Rng::with_seed(1);
    std::iter::repeat_with(move || random.u128(..).to_le_bytes()).take(count)
}

#[test]
fn etc2_agrees_with_another_decoder() {
    type Decoder = fn(&[u8], &mut [u32]);
    let cases: [(Alpha, Decoder); 3] = [
        (Alpha::Opaque, other::decode_etc2_rgb_block),
        (Alpha::OneBit, other::decode_etc2_rgba1_block),
        (Alpha::Separate, other::decode_etc2_rgba8_block),
    ];
    for ((alpha, decoder), block) in cases.into_iter().cycle().zip(blocks(6000)) {
        let mut expected = [0; 16];
        decoder(&block, &mut expected);
        // The other decoder leaves a colour under texels that are punched through.
        let expected =
            expected.map(rgba).map(|texel| if alpha == Alpha::OneBit && texel[3] == 0 { [0; 4] } else { texel });
        assert_eq!(decode(Codec::Etc2(alpha), block)[..64], *expected.as_flattened(), "{alpha:?} {block:x?}");
    }
}

#[test]
fn channels_of_16_bits_reach_their_ends_and_interleave() {
    let first_texel =
        |codec, block: u128| bytemuck::pod_read_unaligned::<[i16; 2]>(&decode(codec, block.to_be_bytes())[..4]);
    let eac = |is_signed| Codec::Eac { channels: 2, is_signed };
    assert_eq!(first_texel(eac(false), 0xfff0_e000_0000_0000_0100_0000_0000_0000), [-1, (8 + 4 - 3) << 5]);
    assert_eq!(first_texel(eac(true), 0x80f0_0000_0000_0000_0110_8000_0000_0000), [-i16::MAX, (8 + 2 * 8) << 5]);
    let bc5 = |is_signed| Codec::Bc4 { channels: 2, is_signed };
    assert_eq!(first_texel(bc5(false), 0xff00_0000_0000_0000_ff00_0700_0000_0000), [-1, 9362]);
    assert_eq!(first_texel(bc5(true), 0x8000_0000_0000_0000_7f00_0000_0000_0000), [-i16::MAX, i16::MAX]);
}

#[test]
fn astc_agrees_with_another_decoder_and_survives_any_block() {
    let sizes = [[4, 4], [5, 4], [6, 5], [6, 6], [8, 5], [8, 8], [10, 6], [12, 10], [12, 12]];
    let mut compared = 0;
    for (size, block) in sizes.into_iter().cycle().zip(blocks(40_000)) {
        let texels = decode(Codec::Astc { size, is_srgb: false }, block);
        let step = |&half: &[u8; 2]| (half::f16::from_le_bytes(half).to_f32() * 255.0 + 0.5) as u8;
        let texels: Vec<_> = texels.as_chunks().0[..4 * size[0] * size[1]].iter().map(step).collect();
        if texels.as_chunks().0.contains(&MAGENTA) {
            continue;
        }
        let mut expected = [0; 144];
        other::decode_astc_block(&block, size[0], size[1], &mut expected);
        // The other decoder rounds 16 bits straight to 8.
        let mut channels = texels.iter().zip(expected.into_iter().flat_map(rgba));
        assert!(channels.all(|(&ours, theirs)| ours.abs_diff(theirs) <= 1), "{size:?} {block:x?}");
        compared += 1;
    }
    assert!(compared > 2000, "only {compared} blocks were valid");
}

#[test]
fn a_constant_astc_block_is_its_colour_unless_it_is_of_high_range() {
    let block = |mode: u128| (0x4000_3000_2000_1000_ffff_ffff_ffff_f000 | mode).to_le_bytes();
    let codec = Codec::Astc { size: [4, 4], is_srgb: true };
    assert_eq!(decode(codec, block(0xdfc))[60..64], [0x10, 0x20, 0x30, 0x40]);
    assert_eq!(decode(codec, block(0xffc))[60..64], MAGENTA);
}
