//! Which elements of a draw make up each primitive.

use tachylite_shader::graphics::state::Shape;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Topology {
    #[default]
    Points,
    Lines,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    LinesWithAdjacency,
    LineStripWithAdjacency,
    TrianglesWithAdjacency,
    TriangleStripWithAdjacency,
    /// Of that many vertices, which are at least one.
    Patches(u8),
}

/// The vertex that gives a primitive its flat values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Provoking {
    #[default]
    First,
    Last,
}

impl Topology {
    pub fn list_of(shape: Shape) -> Self {
        match shape {
            Shape::Point => Self::Points,
            Shape::Line => Self::Lines,
            Shape::Triangle => Self::Triangles,
        }
    }

    /// Those of one primitive, with its neighbours'.
    pub fn vertices(self) -> u32 {
        self.growth().0
    }

    pub fn shape(self) -> Shape {
        match self {
            Self::Points => Shape::Point,
            Self::Lines | Self::LineStrip | Self::LinesWithAdjacency | Self::LineStripWithAdjacency => Shape::Line,
            _ => Shape::Triangle,
        }
    }

    /// The elements of the first primitive, and those that each further one adds.
    fn growth(self) -> (u32, u32) {
        match self {
            Self::Points => (1, 1),
            Self::Patches(count) => (count.into(), count.into()),
            Self::Lines => (2, 2),
            Self::LineStrip => (2, 1),
            Self::Triangles => (3, 3),
            Self::TriangleStrip | Self::TriangleFan => (3, 1),
            Self::LinesWithAdjacency => (4, 4),
            Self::LineStripWithAdjacency => (4, 1),
            Self::TrianglesWithAdjacency => (6, 6),
            Self::TriangleStripWithAdjacency => (6, 2),
        }
    }

    /// The primitives that a run of elements makes.
    pub fn primitives(self, elements: u32) -> u32 {
        let (first, further) = self.growth();
        elements.checked_sub(first).map_or(0, |rest| rest / further + 1)
    }

    /// The elements that a run needs to make that many primitives.
    pub fn elements(self, primitives: u32) -> u32 {
        let (first, further) = self.growth();
        primitives.checked_sub(1).map_or(0, |rest| rest.saturating_mul(further).saturating_add(first))
    }

    /// Visits the elements of a primitive in the order that a shader sees them.
    pub fn each_vertex(self, index: u32, provoking: Provoking, is_last: impl FnOnce() -> bool, visit: impl FnMut(u32)) {
        let turns = usize::from(provoking == Provoking::Last);
        match self {
            Self::TriangleStrip | Self::TriangleFan => {
                let mut corners = self.corners(index, provoking);
                corners.rotate_left(turns);
                corners.into_iter().for_each(visit);
            }
            Self::TriangleStripWithAdjacency => {
                let i = 2 * index;
                let (before, after) = (i.checked_sub(2).unwrap_or(1), if is_last() { i + 5 } else { i + 6 });
                let mut odd = [i, i + 3, i + 4, after, i + 2, before];
                odd.rotate_right(2 * turns);
                if index % 2 == 1 { odd } else { [i, before, i + 2, after, i + 4, i + 3] }.into_iter().for_each(visit);
            }
            _ => (index * self.growth().1..).take(self.vertices() as usize).for_each(visit),
        }
    }

    /// The elements of a primitive, turned so that the provoking one is first. A point or a line repeats that one.
    #[inline(always)]
    pub fn corners(self, index: u32, provoking: Provoking) -> [u32; 3] {
        let (i, odd) = (index, index % 2);
        let line =
            |from: u32| if provoking == Provoking::First { [from, from + 1, from] } else { [from + 1, from, from + 1] };
        let (corners @ [a, b, c], last) = match self {
            Self::Points | Self::Patches(_) => return [i; 3],
            Self::Lines => return line(2 * i),
            Self::LineStrip => return line(i),
            Self::LinesWithAdjacency => return line(4 * i + 1),
            Self::LineStripWithAdjacency => return line(i + 1),
            Self::Triangles => ([3 * i, 3 * i + 1, 3 * i + 2], 2),
            Self::TriangleStrip => ([i, i + 1 + odd, i + 2 - odd], 2 - odd),
            Self::TriangleFan => ([i + 1, i + 2, 0], 1),
            Self::TrianglesWithAdjacency => ([6 * i, 6 * i + 2, 6 * i + 4], 2),
            Self::TriangleStripWithAdjacency => ([2 * i, 2 * (i + 1 + odd), 2 * (i + 2 - odd)], 2 - odd),
        };
        match (provoking, last) {
            (Provoking::First, _) => corners,
            (Provoking::Last, 1) => [b, c, a],
            (Provoking::Last, _) => [c, a, b],
        }
    }
}
