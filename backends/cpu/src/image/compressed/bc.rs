//! The BC formats whose decoded texels are wider than 8 bits a channel.

/// A decoded row of four texels with 8 bits a channel.
pub const ROW_BYTES: usize = 16;

/// One channel of BC4 or BC5, in 16 normalised bits.
pub fn channel(block: [u8; 8], is_signed: bool) -> [u16; 16] {
    let mut values = [0.0; 16];
    bcdec_rs::bc4_float(&block, &mut values, 4, is_signed);
    let unit = if is_signed { i16::MAX.into() } else { f32::from(u16::MAX) };
    values.map(|value| libm::roundf(value.clamp(-1.0, 1.0) * unit) as i32 as u16)
}

/// BC6H, with room for a fourth channel so that a texel is a power of two in size.
pub fn half_floats(block: [u8; 16], is_signed: bool, texels: &mut [[u8; 8]]) {
    let mut colours = [[0; 3]; 16];
    bcdec_rs::bc6h_half(&block, colours.as_flattened_mut(), 4 * 3, is_signed);
    for (texel, [red, green, blue]) in texels.iter_mut().zip(colours) {
        *texel = bytemuck::cast([red, green, blue, 0].map(u16::to_le));
    }
}
