//! Clips primitives in homogeneous coordinates. Doubles hold any product of floats, so huge vertices stay finite.

use smallvec::SmallVec;
use tachylite_shader::graphics::UNCLIPPED;
use tachylite_shader::graphics::records::Viewport;

/// Keeps `1 / w` and its slopes finite.
const LEAST_W: f64 = 1e-24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub position: [f64; 4],
    /// How much of each of the primitive's vertices is in it.
    pub weights: [f64; 3],
}

pub type Polygon = SmallVec<[Point; 12]>;

#[derive(Clone, Copy, Debug)]
pub enum Plane {
    /// Factors for x, y, z and w, and a constant.
    Fixed([f64; 4], f64),
    /// The distance at each vertex.
    Given([f64; 3]),
}

pub type Planes = SmallVec<[Plane; 12]>;

fn dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl Point {
    pub fn vertex(index: usize, position: [f32; 4]) -> Self {
        Self { position: position.map(f64::from), weights: std::array::from_fn(|at| f64::from(at == index)) }
    }

    /// Always from inside to outside, so that two triangles cut their shared edge at one point.
    fn towards(self, outside: Self, distances: [f64; 2]) -> Self {
        let share = distances[0] / (distances[0] - distances[1]);
        let mix = |from: f64, to: f64| from * (1.0 - share) + to * share;
        Self {
            position: std::array::from_fn(|axis| mix(self.position[axis], outside.position[axis])),
            weights: std::array::from_fn(|vertex| mix(self.weights[vertex], outside.weights[vertex])),
        }
    }
}

impl Plane {
    /// Where `scale * coordinate + offset * w` is not negative.
    fn along(axis: usize, scale: f64, offset: f64) -> Self {
        let mut factors = [0.0, 0.0, 0.0, offset];
        factors[axis] = scale;
        Self::Fixed(factors, 0.0)
    }

    /// Those of the depth range and of the guard band.
    pub fn around(viewport: &Viewport, [near, far]: [f32; 2]) -> Planes {
        let mut planes = Planes::new();
        if near.is_finite() {
            planes.extend([Self::along(2, 1.0, (-near).into()), Self::along(2, -1.0, far.into())]);
        }
        for axis in 0..2 {
            let [scale, offset, low, high] =
                [viewport.scale[axis], viewport.offset[axis], UNCLIPPED[0], UNCLIPPED[1]].map(f64::from);
            planes.extend([Self::along(axis, scale, offset - low), Self::along(axis, -scale, high - offset)]);
        }
        planes.push(Self::Fixed([0.0, 0.0, 0.0, 1.0], -LEAST_W));
        planes
    }

    /// The sides of the view itself.
    pub fn of_view() -> [Self; 4] {
        [(0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)].map(|(axis, sign)| Self::along(axis, sign, 1.0))
    }

    pub fn distance(self, point: &Point) -> f64 {
        match self {
            Self::Fixed(factors, constant) => dot(factors, point.position) + constant,
            Self::Given(distances) => dot(distances, point.weights),
        }
    }
}

pub fn polygon(planes: &[Plane], mut polygon: Polygon) -> Polygon {
    for plane in planes {
        if polygon.iter().all(|point| plane.distance(point) >= 0.0) {
            continue;
        }
        let mut kept = Polygon::new();
        for (index, &here) in polygon.iter().enumerate() {
            let next = polygon[(index + 1) % polygon.len()];
            let [from, to] = [here, next].map(|point| plane.distance(&point));
            kept.extend((from >= 0.0).then_some(here));
            if from > 0.0 && to < 0.0 {
                kept.push(here.towards(next, [from, to]));
            } else if from < 0.0 && to > 0.0 {
                kept.push(next.towards(here, [to, from]));
            }
        }
        polygon = kept;
    }
    polygon
}

pub fn line(planes: &[Plane], mut ends: [Point; 2]) -> Option<[Point; 2]> {
    for plane in planes {
        let [from, to] = ends.map(|point| plane.distance(&point));
        match (from >= 0.0, to >= 0.0) {
            (true, true) => {}
            (true, false) if to < 0.0 => ends[1] = ends[0].towards(ends[1], [from, to]),
            (false, true) if from < 0.0 => ends[0] = ends[1].towards(ends[0], [to, from]),
            _ => return None,
        }
    }
    Some(ends)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_cut_their_shared_edge_at_the_same_points() {
        let mut random = fastrand::Rng::with_seed(1);
        let planes: Vec<_> = Plane::of_view().into_iter().chain([Plane::along(2, 1.0, 0.0)]).collect();
        let mut cuts = 0;
        for _ in 0..2000 {
            let [a, b, c, d] = [(); 4].map(|()| [0.0, 0.0, 1.0, 2.0].map(|shift| random.f32() * 6.0 - 3.0 + shift));
            let on_edge = |corners: [[f32; 4]; 3], other: usize| {
                let clipped = polygon(&planes, (0..3).map(|index| Point::vertex(index, corners[index])).collect());
                assert!(clipped.iter().all(|point| planes.iter().all(|plane| plane.distance(point) > -1e-9)));
                let shared = clipped.iter().filter(|point| point.weights[other] == 0.0);
                let mut bits: Vec<_> = shared.map(|point| point.position.map(f64::to_bits)).collect();
                bits.sort_unstable();
                bits
            };
            assert_eq!(on_edge([a, b, c], 2), on_edge([d, b, a], 0));
            cuts += on_edge([a, b, c], 2).len();
        }
        assert!(cuts > 1000);
    }
}
