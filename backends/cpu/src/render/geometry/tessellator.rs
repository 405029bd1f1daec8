//! Cuts the domain of a patch into triangles, lines or points.
//!
//! Coordinates are fixed-point, and each edge is divided symmetrically by its own level alone. So neighbouring patches
//! meet without cracks, and `1 - x` is exact.

use tachylite_shader::graphics::records::PatchHead;
use tachylite_shader::graphics::state::{Domain, Spacing, Subdivision};

use crate::physical::limits::TESSELLATION_LEVEL;

const ONE: u32 = 1 << 22;
/// What an inner level of 1 counts as where an outer one is higher.
const JUST_ABOVE_ONE: f32 = 1.0 + f32::EPSILON;

/// How one edge is divided.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Division {
    segments: u32,
    /// How many of its longest segments would fill it.
    level: f32,
}

impl Division {
    fn new(level: f32, spacing: Spacing) -> Self {
        let most = TESSELLATION_LEVEL as f32;
        let level = match spacing {
            Spacing::Equal => level.max(1.0).min(most).ceil(),
            Spacing::FractionalEven => level.max(2.0).min(most),
            Spacing::FractionalOdd => level.max(1.0).min(most - 1.0),
        };
        let whole = level.ceil() as u32;
        let segments = match spacing {
            Spacing::Equal => whole,
            Spacing::FractionalEven => whole.next_multiple_of(2),
            Spacing::FractionalOdd => whole | 1,
        };
        Self { segments, level }
    }

    /// The two short segments of a fractional level lie beside the middle.
    fn position(self, index: u32) -> u32 {
        let level = f64::from(self.level);
        let share = match 2 * index {
            0 => 0.0,
            twice if twice > self.segments => return ONE - self.position(self.segments - index),
            twice if twice == self.segments => 0.5,
            twice if twice + 1 == self.segments => 0.5 - 0.5 / level,
            _ => f64::from(index) / level,
        };
        (share * f64::from(ONE)).round() as u32
    }
}

/// The divisions of a patch that is not dropped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Levels {
    subdivision: Subdivision,
    outer: [Division; 4],
    inner: [Division; 2],
}

impl Levels {
    pub fn new(head: &PatchHead, subdivision: Subdivision) -> Option<Self> {
        let Subdivision { domain, spacing, .. } = subdivision;
        let (outer_count, inner_count) = match domain {
            Domain::Triangle => (3, 1),
            Domain::Quad => (4, 2),
            Domain::Isolines => (2, 0),
        };
        let divide = |levels: &[f32], index: usize| {
            levels.get(index).map_or(Division { segments: 1, level: 1.0 }, |&level| Division::new(level, spacing))
        };
        let mut outer: [_; 4] = std::array::from_fn(|index| divide(&head.outer[..outer_count], index));
        let mut inner: [_; 2] = std::array::from_fn(|index| divide(&head.inner[..inner_count], index));
        if domain == Domain::Isolines {
            outer[0] = Division::new(head.outer[0], Spacing::Equal);
        }
        if outer.iter().chain(&inner).any(|division| division.segments > 1) {
            let single = inner[..inner_count].iter_mut().filter(|division| division.segments == 1);
            single.for_each(|division| *division = Division::new(JUST_ABOVE_ONE, spacing));
        }
        head.outer[..outer_count].iter().all(|&level| level > 0.0).then_some(Self { subdivision, outer, inner })
    }

    /// No less than the number of its primitives.
    pub fn bound(&self) -> u32 {
        let (outer, [first, second]) = (self.outer.map(|it| it.segments), self.inner.map(|it| it.segments));
        match self.subdivision.domain {
            Domain::Triangle => outer.iter().sum::<u32>() + 3 * first * first / 2,
            Domain::Quad => outer.iter().sum::<u32>() + 2 * first * second,
            Domain::Isolines => outer[0] * (outer[1] + 1),
        }
    }
}

/// The primitives of the last patch, which often serve the next.
#[derive(Default)]
pub struct Tessellator {
    made_for: Option<(Levels, bool)>,
    pub points: Vec<[f32; 2]>,
    pub indices: Vec<u16>,
}

/// The points along one side of a ring, with both of its corners.
type Side = smallvec::SmallVec<[u16; 32]>;

impl Tessellator {
    pub fn cut(&mut self, levels: Levels, origin_is_lower_left: bool) {
        if self.made_for.replace((levels, origin_is_lower_left)) == self.made_for {
            return;
        }
        self.points.clear();
        self.indices.clear();
        match levels.subdivision.domain {
            Domain::Triangle => self.triangle(levels),
            Domain::Quad => self.quad(levels),
            Domain::Isolines => self.isolines(levels),
        }
        if levels.subdivision.makes_points {
            self.indices.clear();
            self.indices.extend(0..self.points.len() as u16);
        } else if levels.subdivision.domain != Domain::Isolines
            && levels.subdivision.is_clockwise == origin_is_lower_left
        {
            self.indices.chunks_mut(3).for_each(|triangle| triangle.swap(1, 2));
        }
    }

    fn point(&mut self, coordinates: [u32; 2]) -> u16 {
        self.points.push(coordinates.map(|steps| steps as f32 / ONE as f32));
        self.points.len() as u16 - 1
    }

    /// The sides of a ring. `sides` gives the points of each but its last, which is the first of the next.
    fn ring<I: Iterator<Item = [u32; 2]>>(&mut self, sides: impl Iterator<Item = I>) -> Vec<Side> {
        let mut ring: Vec<Side> = sides.map(|side| side.map(|point| self.point(point)).collect()).collect();
        for index in 0..ring.len() {
            let corner = ring[(index + 1) % ring.len()][0];
            ring[index].push(corner);
        }
        ring
    }

    /// Fills the space between a side and the one to its left, with triangles that go round as the sides do.
    fn stitch(&mut self, outer: &[u16], inner: &[u16]) {
        let (outer_count, inner_count) = (outer.len() - 1, inner.len() - 1);
        let (mut along, mut inside) = (0, 0);
        while along < outer_count || inside < inner_count {
            // Whichever has the nearer middle of its next segment goes on. The inner side lacks one segment at each end.
            if inside == inner_count
                || along < outer_count && (2 * along + 1) * (inner_count + 2) <= (2 * inside + 3) * outer_count
            {
                self.indices.extend([outer[along], outer[along + 1], inner[inside]]);
                along += 1;
            } else {
                self.indices.extend([outer[along], inner[inside + 1], inner[inside]]);
                inside += 1;
            }
        }
    }

    fn triangle(&mut self, Levels { outer, inner: [inner, _], .. }: Levels) {
        // Each side leads from the corner of one coordinate to that of the next, and is opposite that of the third.
        let place = |side: usize, far: u32, opposite: u32| {
            let mut coordinates = [ONE - far - opposite, far, opposite];
            coordinates.rotate_right(side);
            [coordinates[0], coordinates[1]]
        };
        let edge = |side: usize| {
            let division = outer[(side + 2) % 3];
            (0..division.segments).map(move |index| place(side, division.position(index), 0))
        };
        let mut last = self.ring((0..3).map(edge));
        for depth in 1..=inner.segments / 2 {
            let third = (inner.position(depth) + 1) / 3;
            let far = move |index: u32| if index == depth { 2 * third } else { inner.position(index) - third };
            let side =
                |side: usize| (depth..inner.segments - depth).map(move |index| place(side, far(index), 2 * third));
            let ring = if 2 * depth == inner.segments {
                vec![[self.point([ONE / 3; 2])][..].into(); 3]
            } else {
                self.ring((0..3).map(side))
            };
            last.iter().zip(&ring).for_each(|(outer, inner)| self.stitch(outer, inner));
            last = ring;
        }
        if inner.segments % 2 == 1 {
            self.indices.extend(last.iter().map(|side| side[0]));
        }
    }

    fn quad(&mut self, Levels { outer, inner: [along_u, along_v], .. }: Levels) {
        let edge = |side: usize| {
            let division = outer[(side + 1) % 4];
            let place = move |far: u32| [[far, 0], [ONE, far], [ONE - far, ONE], [0, ONE - far]][side];
            (0..division.segments).map(move |index| place(division.position(index)))
        };
        let edges = self.ring((0..4).map(edge));
        if along_u.segments == 1 {
            return self.indices.extend([0, 1, 2, 0, 2, 3]);
        }
        let (first, columns, rows) = (self.points.len() as u32, along_u.segments - 1, along_v.segments - 1);
        for row in 1..=rows {
            (1..=columns).for_each(|column| _ = self.point([along_u.position(column), along_v.position(row)]));
        }
        let at = |column: u32, row: u32| (first + row * columns + column) as u16;
        let sides: [Side; 4] = [
            (0..columns).map(|column| at(column, 0)).collect(),
            (0..rows).map(|row| at(columns - 1, row)).collect(),
            (0..columns).rev().map(|column| at(column, rows - 1)).collect(),
            (0..rows).rev().map(|row| at(0, row)).collect(),
        ];
        edges.iter().zip(&sides).for_each(|(outer, inner)| self.stitch(outer, inner));
        for (x, y) in (1..rows).flat_map(|y| (1..columns).map(move |x| (x, y))) {
            let [a, b, c, d] = [at(x - 1, y - 1), at(x, y - 1), at(x, y), at(x - 1, y)];
            // Diagonals lead to the centre, which keeps the pattern symmetric.
            let falls = (2 * x < columns) == (2 * y < rows);
            self.indices.extend(if falls { [a, b, c, a, c, d] } else { [a, b, d, b, c, d] });
        }
    }

    fn isolines(&mut self, Levels { outer: [lines, along, ..], .. }: Levels) {
        for line in 0..lines.segments {
            for index in 0..=along.segments {
                let point = self.point([along.position(index), lines.position(line)]);
                self.indices.extend((index > 0).then(|| [point - 1, point]).into_iter().flatten());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn triangles_tile_the_domain_and_meet_edge_to_edge() {
        let (mut random, mut tessellator) = (fastrand::Rng::with_seed(1), Tessellator::default());
        for _ in 0..400 {
            let domain = random.choice([Domain::Triangle, Domain::Quad]).unwrap();
            let spacing = random.choice([Spacing::Equal, Spacing::FractionalEven, Spacing::FractionalOdd]).unwrap();
            let mut level = |()| 0.5 + random.f32().powi(5) * 70.0;
            let head = PatchHead { outer: [(); 4].map(&mut level), inner: [(); 2].map(&mut level), id: 0 };
            let levels =
                Levels::new(&head, Subdivision { domain, spacing, is_clockwise: true, makes_points: false }).unwrap();
            tessellator.cut(levels, false);
            let Tessellator { points, indices, .. } = &tessellator;
            assert!(points.len().max(indices.len() / 3) <= levels.bound() as usize);

            let (mut total, mut edges) = (0.0, HashSet::new());
            for triangle in indices.chunks(3) {
                let [a, b, c] = [0, 1, 2].map(|corner| points[usize::from(triangle[corner])].map(f64::from));
                let area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
                assert!(area > -1e-6, "{levels:?}");
                total += area;
                assert!((0..3).all(|corner| edges.insert((triangle[corner], triangle[(corner + 1) % 3]))));
            }
            assert_eq!(total, if domain == Domain::Quad { 2.0 } else { 1.0 });
            let outline = edges.iter().filter(|&&(from, to)| !edges.contains(&(to, from))).count() as u32;
            assert_eq!(
                outline,
                levels.outer[..if domain == Domain::Quad { 4 } else { 3 }].iter().map(|it| it.segments).sum()
            );
        }
    }
}
