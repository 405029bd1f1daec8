//! Between directions and the faces of a cube.

use crate::ir::Type;
use crate::ir::typed::{Bool, Float, Int};

pub type Direction<'b> = [Float<'b>; 3];

/// The face that a direction points at.
#[derive(Clone, Copy)]
pub struct Face<'b> {
    is_y: Bool<'b>,
    is_z: Bool<'b>,
    is_negative: Bool<'b>,
}

impl<'b> Face<'b> {
    pub fn of([x, y, z]: Direction<'b>) -> Self {
        let is_z = z.abs().ge(x.abs()) & z.abs().ge(y.abs());
        let is_y = !is_z & y.abs().ge(x.abs());
        Self { is_y, is_z, is_negative: is_z.select(z, is_y.select(y, x)).lt(0.0) }
    }

    pub fn layer(self) -> Int<'b> {
        self.is_z.to_int() * 4 + self.is_y.to_int() * 2 + self.is_negative.to_int()
    }

    fn facing(self, value: Float<'b>) -> Float<'b> {
        self.is_negative.select(-value, value)
    }

    /// A vector in the face's own axes: across, down, and out of the cube.
    pub fn project(self, [x, y, z]: Direction<'b>) -> Direction<'b> {
        let across = self.is_z.select(self.facing(x), self.is_y.select(x, self.facing(-z)));
        let down = self.is_y.select(self.facing(z), -y);
        [across, down, self.facing(self.is_z.select(z, self.is_y.select(y, x)))]
    }

    /// Where a direction meets the face, from 0 to 1.
    pub fn coordinates(self, direction: Direction<'b>) -> [Float<'b>; 2] {
        let [across, down, out] = self.project(direction);
        [across, down].map(|along| (along / out).mul_add(0.5, 0.5))
    }

    /// The direction of a point in the face's plane, whose coordinates run from -1 to 1 on the face itself.
    fn direction(self, across: Float<'b>, down: Float<'b>) -> Direction<'b> {
        let out = self.facing(across.constant(1.0));
        [
            self.is_z.select(self.facing(across), self.is_y.select(across, out)),
            self.is_y.select(out, -down),
            self.is_z.select(out, self.is_y.select(self.facing(down), self.facing(-across))),
        ]
    }

    /// The column, row and face of a texel that may lie one step beyond this face's edge. Beyond a corner, that is
    /// one of the three texels which meet there.
    pub fn wrap(self, texel: [Int<'b>; 2], size: Int<'b>) -> [Int<'b>; 3] {
        let side = size.signed_to_float(Type::F32);
        let [across, down] = texel.map(|index| (index * 2 + 1 - size).signed_to_float(Type::F32) / side);
        let direction = self.direction(across, down);
        let face = Self::of(direction);
        let [x, y] = face.coordinates(direction).map(|at| (at * side).clamp(0.0, side - 1.0).to_signed_int(Type::I32));
        [x, y, face.layer()]
    }
}
