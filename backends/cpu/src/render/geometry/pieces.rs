//! The slow road of a primitive: clipping, and turning points and lines into triangles.

use tachylite_shader::RunError;
use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::records::{
    Candidate, Corner, CullRules, LineRecord, Primitive, SUBPIXELS, Verdict, VertexHead, Viewport,
};

use super::binner::{Binner, Judge};
use super::clip::{self, Plane, Point};
use super::lines;
use crate::graphics::state::{LineMode, PolygonMode};
use crate::graphics::topology::Provoking;
use crate::physical::limits::POINT_SIZES;
use crate::render::bins::{Corners, Piece, Triangle};
use tachylite_shader::graphics::state::Shape;

/// A corner, and how much of the second and the third vertex is in it.
#[derive(Clone, Copy)]
pub struct Weighted {
    pub corner: Corner,
    pub weights: [f32; 2],
}

impl Weighted {
    fn of(point: &Point, viewport: &Viewport) -> Self {
        let corner = viewport.project(point.position.map(|coordinate| coordinate as f32));
        Self { corner, weights: [point.weights[1] as f32, point.weights[2] as f32] }
    }

    pub fn moved(self, [x, y]: [i32; 2]) -> Self {
        Self { corner: Corner { x: self.corner.x + x, y: self.corner.y + y, ..self.corner }, ..self }
    }
}

/// Pieces that wait for their verdicts. All have one viewport.
#[derive(Default)]
pub struct Pending {
    pieces: Vec<Piece>,
    triangles: Vec<Triangle>,
    candidates: Vec<Candidate>,
    verdicts: Vec<Verdict>,
}

impl Pending {
    fn push(&mut self, triangle: Triangle, corners: [Weighted; 3]) {
        let weights = [0, 1].map(|vertex| corners.map(|corner| corner.weights[vertex]));
        self.pieces.push(Piece {
            corners: corners.map(|weighted| weighted.corner),
            weights,
            vertices: triangle.vertices,
            line: LineRecord::default(),
            flags: Primitive::WEIGHTED,
        });
        self.triangles.push(triangle);
    }

    /// The corners go round it.
    fn push_quad(&mut self, triangle: Triangle, [a, b, c, d]: [Weighted; 4]) {
        self.push(triangle, [a, b, c]);
        self.push(triangle, [a, c, d]);
    }

    fn judge(&mut self, judge: &mut Judge, rules: &CullRules) -> Result<(), RunError> {
        let corners =
            |index: usize| [0, 1, 2].map(|corner| (index * size_of::<Piece>() + corner * size_of::<Corner>()) as u32);
        self.candidates.clear();
        self.candidates.extend((0..self.pieces.len()).map(|index| Candidate { corners: corners(index), id: 0 }));
        self.candidates.resize(self.pieces.len().next_multiple_of(LANES), Candidate::default());
        // SAFETY: each candidate names corners of the pieces.
        unsafe { judge.judge(rules, self.pieces.as_ptr().cast(), &self.candidates, &mut self.verdicts) }
    }

    pub fn clear(&mut self) {
        self.pieces.clear();
        self.triangles.clear();
    }
}

impl Binner<'_, '_> {
    /// Bins the pieces that wait.
    pub(super) fn flush_pieces(&mut self) -> Result<(), RunError> {
        let Some(first) = self.pending.triangles.first() else { return Ok(()) };
        let (window, is_filled) = (&self.source.state.windows[usize::from(first.viewport)], self.is_filled());

        let rules = if is_filled { window.rules } else { CullRules { culls: [0; 2], has_bias: 0, ..window.rules } };
        self.pending.judge(&mut self.judge, &rules)?;
        let Pending { pieces, triangles, verdicts, .. } = &*self.pending;
        for ((piece, triangle), verdict) in pieces.iter().zip(triangles).zip(verdicts) {
            if verdict.flags & Verdict::VISIBLE != 0 {
                let judged =
                    if is_filled { triangle.judged(verdict) } else { Triangle { bounds: verdict.bounds, ..*triangle } };
                let vertices = [self.bins.pieces.len() as u32; 3];
                self.bins.triangles.push(Triangle { vertices, corners: Corners::OfPiece, ..judged });
                self.bins.pieces.push(*piece);
            }
        }
        self.pending.clear();
        Ok(())
    }

    /// Takes a point or a line that needs no clipping, as most do, and says whether it was one.
    fn take_whole(&mut self, triangle: Triangle) -> bool {
        let state = self.source.state;
        // SAFETY: the vertices have been shaded.
        let heads =
            [0, 1].map(|index| unsafe { self.source.batch.vertices.read::<VertexHead>(triangle.vertices[index]) });
        let is_seen = |&VertexHead { corner, position: [x, y, _, w] }: &VertexHead| {
            corner.x != Corner::NEEDS_CLIPPING && x.abs() <= w && y.abs() <= w
        };
        let end = |index: usize| Weighted { corner: heads[index].corner, weights: [index as f32, 0.0] };
        let from = usize::from(state.provoking == Provoking::Last);
        match state.shape {
            Shape::Point if is_seen(&heads[0]) => self.point(triangle, end(0), 0),
            Shape::Line if heads.iter().all(is_seen) => self.line(triangle, [end(from), end(1 - from)]),
            _ => return false,
        }
        true
    }

    /// Adds a primitive's pieces to those that wait.
    pub(super) fn cut(&mut self, mut triangle: Triangle) -> Result<(), RunError> {
        if self.take_whole(triangle) {
            return Ok(());
        }
        let (layout, count) = (self.source.state.stages.layout(), self.source.state.shape as usize);
        let viewport = layout.viewport.map_or(0, |offset| self.word(triangle.vertices[0] + offset));
        let Some(window) = self.source.state.windows.get(viewport as usize) else { return Ok(()) };
        triangle.viewport = viewport as u8;
        if self.pending.triangles.first().is_some_and(|first| first.viewport != triangle.viewport) {
            self.flush_pieces()?;
        }
        let distances = |offset: u32| triangle.vertices.map(|vertex| f32::from_bits(self.word(vertex + offset)));
        // SAFETY: the vertices have been shaded.
        let positions =
            triangle.vertices.map(|vertex| unsafe { self.source.batch.vertices.read::<VertexHead>(vertex) }.position);
        let is_culled =
            layout.cull_distances.iter().any(|&offset| distances(offset).iter().all(|&distance| distance < 0.0));
        if is_culled || !positions.as_flattened().iter().all(|coordinate| coordinate.is_finite()) {
            return Ok(());
        }
        let points: [_; 3] = std::array::from_fn(|index| Point::vertex(index, positions[index]));
        let mut planes = Plane::around(&window.viewport, self.source.state.record.depth_clip);
        let finite = |distance: f32| f64::from(distance.clamp(f32::MIN, f32::MAX));
        planes.extend(layout.clip_distances.iter().map(|&offset| Plane::Given(distances(offset).map(finite))));

        let project = |point: &Point| Weighted::of(point, &window.viewport);
        match self.source.state.shape {
            Shape::Point if planes.iter().chain(&Plane::of_view()).all(|plane| plane.distance(&points[0]) >= 0.0) => {
                self.point(triangle, project(&points[0]), 0)
            }
            Shape::Point => {}
            Shape::Line => {
                let from = usize::from(self.source.state.provoking == Provoking::Last);
                let Some(whole) = clip::line(&planes, [points[from], points[1 - from]]) else { return Ok(()) };
                let Some(seen) = clip::line(&Plane::of_view(), whole) else { return Ok(()) };
                self.skip_stipple([&whole[0], &seen[0]].map(project));
                self.line(triangle, seen.each_ref().map(project));
                self.skip_stipple([&seen[1], &whole[1]].map(project));
            }
            Shape::Triangle => {
                let polygon = clip::polygon(&planes, points[..count].into());
                let corners: smallvec::SmallVec<[_; 12]> = polygon.iter().map(project).collect();
                if !self.is_filled() {
                    return self.outline(triangle, &polygon, &corners, &window.rules);
                }
                (2..corners.len())
                    .for_each(|last| self.pending.push(triangle, [corners[0], corners[last - 1], corners[last]]));
            }
        }
        Ok(())
    }

    /// The edges or the vertices of a polygon, which face as it does and have its depth bias.
    fn outline(
        &mut self,
        triangle: Triangle,
        polygon: &[Point],
        corners: &[Weighted],
        rules: &CullRules,
    ) -> Result<(), RunError> {
        let area = |last: &usize| {
            let [a, b, c] =
                [0, last - 1, *last].map(|index| [corners[index].corner.x, corners[index].corner.y].map(i64::from));
            ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])).abs()
        };
        let Some(last) = (2..corners.len()).max_by_key(area) else { return Ok(()) };
        self.flush_pieces()?;
        self.pending.push(triangle, [corners[0], corners[last - 1], corners[last]]);
        self.pending.judge(&mut self.judge, rules)?;
        self.pending.clear();
        let verdict = self.pending.verdicts[0];
        if verdict.flags & Verdict::CULLED != 0 {
            return Ok(());
        }
        let triangle = triangle.judged(&verdict);
        self.stipple = 0.0;
        for (index, point) in polygon.iter().enumerate() {
            if self.source.state.polygon_mode == PolygonMode::Line {
                self.line(triangle, [corners[index], corners[(index + 1) % corners.len()]]);
            } else if let Some(vertex) = point.weights.iter().position(|&weight| weight == 1.0) {
                self.point(triangle, corners[index], vertex);
            }
        }
        Ok(())
    }

    fn point(&mut self, triangle: Triangle, centre: Weighted, vertex: usize) {
        let written = self
            .source
            .state
            .stages
            .layout()
            .point_size
            .map(|offset| f32::from_bits(self.word(triangle.vertices[vertex] + offset)));
        let size = written.unwrap_or(1.0).clamp(POINT_SIZES[0], POINT_SIZES[1]);
        let half = (size * (SUBPIXELS / 2) as f32).round_ties_even() as i32;
        let corners = [[0, 0], [1, 0], [1, 1], [0, 1]].map(|sides: [i32; 2]| {
            let weights =
                if self.source.state.shape == Shape::Point { sides.map(|side| side as f32) } else { centre.weights };
            Weighted { weights, ..centre.moved(sides.map(|side| (2 * side - 1) * half)) }
        });
        self.pending.push_quad(triangle, corners);
    }

    /// The pattern runs on beside the view, so that it stays in place as a line moves out.
    fn skip_stipple(&mut self, ends: [Weighted; 2]) {
        let (lines, width) = (self.source.state.lines, self.source.state.record.line_width);
        let skipped = lines.stipples.then(|| lines::outline(ends, lines.mode, width)).flatten();
        self.stipple += skipped.map_or(0.0, |(_, line)| line.length.into());
    }

    fn line(&mut self, triangle: Triangle, ends: [Weighted; 2]) {
        let state = self.source.state;
        let Some((corners, mut line)) = lines::outline(ends, state.lines.mode, state.record.line_width) else { return };
        line.stipple_start = (self.stipple % (16.0 * f64::from(state.record.stipple_factor))) as f32;
        self.stipple += f64::from(line.length);
        self.pending.push_quad(triangle, corners);
        let centred = if state.lines.mode == LineMode::Rectangular { 0 } else { Primitive::CENTRED };
        self.pending
            .pieces
            .iter_mut()
            .rev()
            .take(2)
            .for_each(|piece| (piece.line, piece.flags) = (line, piece.flags | centred));
    }
}
