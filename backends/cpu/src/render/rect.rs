//! Rectangles of pixels or tiles.

use std::ops::Range;

use tachylite_runtime::vk;

/// From `start` up to but without `end`, as x and y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub start: [u32; 2],
    pub end: [u32; 2],
}

impl Rect {
    pub fn sized(width: u32, height: u32) -> Self {
        Self { start: [0; 2], end: [width, height] }
    }

    /// The part that has no negative coordinate.
    pub fn of(rect: vk::Rect2D) -> Self {
        let (start, size) = ([rect.offset.x, rect.offset.y], [rect.extent.width, rect.extent.height]);
        Self {
            start: start.map(|at| at.max(0) as u32),
            end: [0, 1].map(|axis| size[axis].saturating_add_signed(start[axis])),
        }
    }

    pub fn inclusive(bounds: [[u16; 2]; 2]) -> Self {
        Self { start: bounds[0].map(u32::from), end: bounds[1].map(|last| u32::from(last) + 1) }
    }

    pub fn is_empty(self) -> bool {
        self.start[0] >= self.end[0] || self.start[1] >= self.end[1]
    }

    pub fn along(self, axis: usize) -> Range<u32> {
        self.start[axis]..self.end[axis]
    }

    pub fn count(self) -> usize {
        self.along(0).len() * self.along(1).len()
    }

    pub fn contains(self, point: [u32; 2]) -> bool {
        self.along(0).contains(&point[0]) && self.along(1).contains(&point[1])
    }

    pub fn within(self, other: Self) -> Self {
        Self {
            start: [0, 1].map(|axis| self.start[axis].max(other.start[axis])),
            end: [0, 1].map(|axis| self.end[axis].min(other.end[axis])),
        }
    }

    /// The least rectangle around both.
    pub fn around(self, other: Self) -> Self {
        if self.is_empty() {
            return other;
        }
        Self {
            start: [0, 1].map(|axis| self.start[axis].min(other.start[axis])),
            end: [0, 1].map(|axis| self.end[axis].max(other.end[axis])),
        }
    }

    /// The squares of that side which it touches.
    pub fn in_units(self, side: u32) -> Self {
        if self.is_empty() {
            Self::default()
        } else {
            Self { start: self.start.map(|at| at / side), end: self.end.map(|at| at.div_ceil(side)) }
        }
    }

    /// The first and the last point.
    pub fn bounds(self) -> [[i32; 2]; 2] {
        [self.start.map(|at| at.min(i32::MAX as u32) as i32), self.end.map(|at| at.min(i32::MAX as u32) as i32 - 1)]
    }
}
