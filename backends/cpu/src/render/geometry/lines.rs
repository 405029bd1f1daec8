//! The four corners that a line is drawn between.

use tachylite_shader::graphics::records::{Corner, LineRecord, SUBPIXELS};

use super::pieces::Weighted;
use crate::graphics::state::LineMode;

const HALF: i32 = SUBPIXELS / 2;

fn position(end: &Weighted) -> [i32; 2] {
    [end.corner.x, end.corner.y]
}

/// The place that is `share` of the way on the screen, which may lie beyond the ends.
fn along([from, to]: [Weighted; 2], share: f64) -> Weighted {
    let mix = |from: f64, to: f64| from + (to - from) * share;
    let [first, second] = [from, to].map(|end| f64::from(end.corner.inverse_w));
    let inverse_w = mix(first, second).max(first.min(second) / 1024.0);
    let [x, y] =
        [0, 1].map(|axis| mix(position(&from)[axis].into(), position(&to)[axis].into()).round_ties_even() as i32);
    Weighted {
        corner: Corner { x, y, z: mix(from.corner.z.into(), to.corner.z.into()) as f32, inverse_w: inverse_w as f32 },
        weights: [0, 1].map(|at| {
            let [start, end] = [from, to].map(|end| f64::from(end.weights[at]));
            (start + (end - start) * share * second / inverse_w) as f32
        }),
    }
}

/// Where along its major axis the pixels of a line start or stop, by the rule that it lights the diamonds that it leaves.
fn pixel_boundary(point: [i32; 2], major: usize, is_backwards: bool) -> i32 {
    let from_centre = point.map(|at| at.rem_euclid(SUBPIXELS) - HALF);
    // Ties go as if the point were a little further left.
    let is_in_diamond = from_centre[0].abs() + from_centre[1].abs() < HALF + i32::from(from_centre[0] > 0);
    let is_after_pixel = if is_in_diamond { is_backwards } else { from_centre[major] > 0 };
    (point[major].div_euclid(SUBPIXELS) + i32::from(is_after_pixel)) * SUBPIXELS
}

/// The corners in their order round the line, and where the first lies in it. None for a line that lights nothing.
pub fn outline(mut ends: [Weighted; 2], mode: LineMode, width: f32) -> Option<([Weighted; 4], LineRecord)> {
    let [from, to] = ends.each_ref().map(position);
    let step = [0, 1].map(|axis| f64::from(to[axis] - from[axis]));
    let subpixels = f64::from(SUBPIXELS);
    let (mut length, mut half_width, mut margin) =
        ((step[0] * step[0] + step[1] * step[1]).sqrt(), f64::from(width) / 2.0, 0.0);
    let mut direction = step.map(|part| part / length);
    if length == 0.0 {
        return None;
    }
    match mode {
        LineMode::Rectangular => {}
        LineMode::Smooth => {
            margin = 0.5;
            let share = margin * subpixels / length;
            ends = [-share, 1.0 + share].map(|share| along(ends, share));
        }
        LineMode::Bresenham => {
            let major = usize::from(step[1].abs() > step[0].abs());
            // A wide line has the pixels of the thin one along its side, which an even width puts half a pixel off.
            let aside = if width.round() % 2.0 == 0.0 { HALF } else { 0 };
            let boundaries = [from, to].map(|mut point| {
                point[1 - major] -= aside;
                pixel_boundary(point, major, step[major] < 0.0)
            });
            ends = boundaries.map(|boundary| along(ends, f64::from(boundary - from[major]) / step[major]));
            direction = [0, 1].map(|axis| if axis == major { step[axis].signum() } else { 0.0 });
            (length, half_width) =
                (f64::from(boundaries[1] - boundaries[0]) * direction[major], f64::from(width.round()) / 2.0);
        }
    }
    let left =
        [direction[1], -direction[0]].map(|part| (part * (half_width + margin) * subpixels).round_ties_even() as i32);
    let (right, [from, to]) = (left.map(|part| -part), ends);
    let record = LineRecord {
        origin: [-margin as f32, -(half_width + margin) as f32],
        direction: direction.map(|part| part as f32),
        length: (length / subpixels) as f32,
        stipple_start: 0.0,
    };
    (length > 0.0).then(|| ([from.moved(left), to.moved(left), to.moved(right), from.moved(right)], record))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_line_starts_where_the_thin_one_along_its_side_does() {
        // It starts in a diamond, past its centre. Half a pixel aside, that is between two diamonds.
        let end = |x| Weighted { corner: Corner { x, y: HALF, z: 0.0, inverse_w: 1.0 }, weights: [0.0; 2] };
        let start =
            |width| outline([HALF + 20, 10 * SUBPIXELS].map(end), LineMode::Bresenham, width).unwrap().0[0].corner.x;
        assert_eq!([1.0, 2.0, 3.0, 4.0].map(start), [0, SUBPIXELS, 0, SUBPIXELS]);
    }
}
