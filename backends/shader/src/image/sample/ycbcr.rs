//! Sampling luma and chroma apart, and turning them into red, green and blue.

use super::Sampling;
use crate::image::codec::{self, Texel};
use crate::ir::Type;
use crate::ir::typed::Float;
use crate::texel::{ColourModel, Swizzle, ViewState, Ycbcr};
use std::array;

const LUMA: usize = 1;

/// Luma from 0 to 1, or chroma from -0.5 to 0.5.
fn expand(x: Float, bits: u8, is_luma: bool, is_narrow: bool) -> Float {
    let (unit, step) = (((1_u64 << bits) - 1) as f64, (1_u64 << bits) as f64 / 256.0);
    let (zero, span) = match (is_narrow, is_luma) {
        (false, true) => return x,
        (false, false) => (128.0 * step, unit),
        (true, true) => (16.0 * step, 219.0 * step),
        (true, false) => (128.0 * step, 224.0 * step),
    };
    x.mul_add(unit / span, -zero / span)
}

fn to_rgb([red_difference, luma, blue_difference]: [Float; 3], model: ColourModel) -> [Float; 3] {
    let (red, blue) = match model {
        ColourModel::Unchanged => return [red_difference, luma, blue_difference],
        ColourModel::Bt601 => (0.299, 0.114),
        ColourModel::Bt709 => (0.2126, 0.0722),
        ColourModel::Bt2020 => (0.2627, 0.0593),
    };
    let (green, red_span, blue_span) = (1.0 - red - blue, 2.0 - 2.0 * red, 2.0 - 2.0 * blue);
    [
        red_difference.mul_add(red_span, luma),
        red_difference.mul_add(-red * red_span / green, blue_difference.mul_add(-blue * blue_span / green, luma)),
        blue_difference.mul_add(blue_span, luma),
    ]
}

impl<'b> Sampling<'b> {
    pub(super) fn sample_ycbcr(&self, ycbcr: Ycbcr) -> Texel<'b> {
        let (b, ViewState { format, swizzle, .. }) = (self.b, self.view_state);
        let (mut texel, mut bits) =
            (codec::rescale(format, self.filter_levels(), false), format.channels.map(|part| part.bits));
        for (index, format) in (1..).zip(ycbcr.chroma.into_iter().flatten()) {
            let (level, mut plane) = (self.view.level(b.u32(index)), self.clone());
            plane.view_state.format = format;
            for (axis, at) in
                plane.coordinates.iter_mut().take(2).enumerate().filter(|(axis, _)| ycbcr.is_cosited[*axis])
            {
                *at = *at + b.f32(0.25) / level.size(axis).signed_to_float(Type::F32);
            }
            let chroma = plane.filter(level, &plane.coordinates, b.truth(false));
            for (index, component) in codec::rescale(format, chroma, false).into_iter().enumerate() {
                if format.channels[index].bits > 0 {
                    (texel[index], bits[index]) = (component, format.channels[index].bits);
                }
            }
        }
        let texel = codec::swizzle(texel, swizzle, format.numeric);
        let Some(model) = ycbcr.model else { return texel };
        let bits = |source: Swizzle| bits.get(source as usize).copied().filter(|&bits| bits > 0).unwrap_or(8);
        let expanded =
            array::from_fn(|at| expand(texel[at].as_float(), bits(swizzle[at]), at == LUMA, ycbcr.is_narrow));
        let [red, green, blue] = to_rgb(expanded, model).map(Float::bits);
        [red, green, blue, texel[3]]
    }
}
