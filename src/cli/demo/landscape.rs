//! What stands where: basalt columns that step down to the sea, and a knot of glass above them.

use glam::{Mat4, Quat, Vec2, Vec3, Vec4, vec2, vec3, vec4};
use tachylite_harness::{Mesh, noise};

pub const EYE: Vec3 = vec3(2.0, 3.4, 19.0);
pub const TARGET: Vec3 = vec3(0.6, 3.9, 0.0);
pub const TO_SUN: Vec3 = vec3(0.4, 0.12, -1.0);
pub const KNOT: Vec3 = vec3(0.0, 5.7, 0.0);
/// Every column is this near to the origin.
pub const RADIUS: f32 = 46.0;

/// Copies of one mesh.
pub struct Part {
    pub mesh: Mesh,
    pub placements: Vec<Mat4>,
}

fn height(at: Vec2) -> f32 {
    let hill = |centre: Vec2, radius: f32, top: f32| top * (-(at.distance_squared(centre) / (radius * radius))).exp();
    let mesa =
        |centre: Vec2, radius: f32, top: f32| top * (-(at.distance_squared(centre) / (radius * radius)).powi(2)).exp();
    let cliffs =
        mesa(vec2(-17.0, -7.0), 8.5, 8.0) + mesa(vec2(-11.0, -28.0), 7.0, 6.5) + mesa(vec2(11.5, -33.0), 2.4, 4.5);
    let shore = hill(Vec2::ZERO, 3.6, 2.2) + hill(vec2(-9.0, 3.0), 6.0, 2.6) + hill(vec2(9.5, 3.0), 2.4, 1.5);
    let roughness = noise(at / 64.0, 101, 1) - 0.5;
    (cliffs + shore) * (1.0 + 0.4 * roughness) + 0.6 * roughness - 0.45
}

pub fn columns() -> Part {
    const SPACING: f32 = 0.92;
    let cells = (-50..50).flat_map(|row| (-50..50).map(move |column| vec2(column as f32, row as f32)));
    let places = cells.map(|cell| SPACING * vec2(cell.x + 0.5 * (cell.y % 2.0), 0.866 * cell.y));
    let place = |at: Vec2| {
        let turn = Quat::from_rotation_y((30.0 + 14.0 * (noise(at / 64.0, 173, 1) - 0.5)).to_radians());
        Mat4::from_rotation_translation(turn, vec3(at.x, height(at), at.y))
    };
    let mut placements: Vec<_> = places.map(place).filter(|placement| placement.w_axis.y > 0.1).collect();
    // Near to far, so that the depth test spares the shading of what is hidden.
    placements.reverse();
    let outline = [vec2(0.51, -20.0), vec2(0.51, -0.06), vec2(0.45, 0.0), vec2(0.0, -0.015)];
    Part { mesh: Mesh::prism(6, &outline), placements }
}

pub fn knot() -> Part {
    let turn = Quat::from_rotation_y(0.35) * Quat::from_rotation_z(0.5);
    let placement = Mat4::from_scale_rotation_translation(Vec3::splat(2.7), turn, KNOT);
    Part { mesh: Mesh::knot([320, 32], 0.21), placements: vec![placement] }
}

pub fn sea() -> Part {
    Part { mesh: Mesh::floor(), placements: vec![Mat4::from_scale(Vec3::splat(450.0))] }
}

/// The one texture: broad noise, fine noise, and the slopes of the fine noise.
pub fn texel(at: Vec2) -> Vec4 {
    const STEP: f32 = 1.0 / 512.0;
    let fine = |at| noise(at, 16, 5);
    let (here, slope) = (fine(at), vec2(fine(at + STEP * Vec2::X), fine(at + STEP * Vec2::Y)));
    let slope = 0.5 + 7.0 * (slope - here);
    vec4(noise(at, 4, 6), here, slope.x, slope.y)
}
