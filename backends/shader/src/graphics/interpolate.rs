//! The inputs of a fragment shader.

use super::build::{Record, at, choose, lanes_of, to_float};
use super::layout::word_offset;
use super::quads::{Plane, Quads, sample_position};
use super::records::{Group, Planes, Primitive, TileJob, VertexHead};
use super::state::{Readable, Samples};
use crate::error::{Checked, refuse};
use crate::image::codec;
use crate::ir::Value;
use crate::ir::typed::{Bool, Float, Int};
use crate::translate::ports::{Interpolation, Port, Sampling, Semantic};
use crate::translate::stage::{Spot, Surroundings, TileSource};
use spirv::BuiltIn;

/// Whether an input comes from the vertices' records.
pub fn is_varying(semantic: Semantic) -> bool {
    matches!(semantic, Semantic::Location(_) | Semantic::BuiltIn(BuiltIn::ClipDistance | BuiltIn::CullDistance, _))
}

/// One run of the shader on a group.
#[derive(Clone, Copy)]
pub struct Invocation<'b> {
    pub job: Record<'b>,
    pub group: Record<'b>,
    pub samples: Samples,
    /// The sample that it stands for, unless it stands for all.
    pub sample: Option<Int<'b>>,
    pub varyings: &'b [Semantic],
    pub readable: &'b Readable,
    pub real: Bool<'b>,
    /// The coverage to report, where it is not the group's.
    pub sample_mask: Option<Int<'b>>,
}

/// The bits of the lanes in which a group covers a sample.
pub fn coverage<'b>(group: Record<'b>, sample: Int<'b>) -> Int<'b> {
    group.element::<u16>(sample).half_word(at!(Group, coverage))
}

impl<'b> Invocation<'b> {
    fn covers(self, sample: u32) -> Bool<'b> {
        lanes_of(coverage(self.group, self.job.builder().u32(sample)))
    }

    fn centre(self) -> [Float<'b>; 2] {
        [self.job.builder().f32(0.5); 2]
    }

    pub fn own_position(self) -> [Float<'b>; 2] {
        self.sample.map_or(self.centre(), |sample| sample_position(self.samples, sample))
    }

    /// The centre of a pixel that is covered whole or not at all, and else its first covered sample.
    fn centroid(self) -> [Float<'b>; 2] {
        let (b, all) = (self.job.builder(), 0..self.samples.count());
        let is_whole = all.clone().fold(b.truth(true), |is_whole, sample| is_whole & self.covers(sample));
        all.rev().fold(self.centre(), |later, sample| {
            let own = sample_position(self.samples, b.u32(sample));
            [0, 1].map(|axis| (self.covers(sample) & !is_whole).select(own[axis], later[axis]))
        })
    }

    fn position(self, port: &Port, spot: Option<Spot>) -> [Float<'b>; 2] {
        let b = self.job.builder();
        match (spot, port.sampling) {
            (Some(Spot::Offset(offset)), _) => offset.map(|side| b.float(side) + 0.5),
            _ if self.samples == Samples::One => self.centre(),
            (Some(Spot::Sample(sample)), _) => sample_position(self.samples, b.int(sample)),
            (Some(Spot::Centroid), _) | (None, Sampling::Centroid) => self.centroid(),
            (None, Sampling::Centre | Sampling::Sample) => self.own_position(),
        }
    }

    /// How much of the second and the third vertex is at a place.
    fn weights(quads: Quads<'b>, position: [Float<'b>; 2], interpolation: Interpolation) -> [Float<'b>; 2] {
        [(Plane::SecondWeight, 1), (Plane::ThirdWeight, 2)].map(|(plane, vertex)| {
            let w = match interpolation {
                Interpolation::Linear => quads.bundle(quads.vertex(vertex), at!(VertexHead, position)).spread()[3],
                _ => quads.evaluate(Plane::InverseW, position).recip(),
            };
            quads.evaluate(plane, position) * w
        })
    }

    fn varying(self, quads: Quads<'b>, port: &Port, spot: Option<Spot>) -> Int<'b> {
        let Some(index) = self.varyings.iter().position(|&semantic| semantic == port.semantic) else {
            return self.job.builder().u32(0);
        };
        let [first, second, third] =
            [0, 1, 2].map(|vertex| quads.bundle(quads.vertex(vertex), word_offset(index & !3)));
        let start = first.spread()[index % 4];
        if port.interpolation == Interpolation::Flat {
            return start.bits();
        }
        // With differences, a value that all vertices share comes out exactly.
        let [to_second, to_third] = [second, third].map(|other| other.minus(first).spread()[index % 4]);
        let weights = Self::weights(quads, self.position(port, spot), port.interpolation);
        weights[1].mul_add(to_third, weights[0].mul_add(to_second, start)).bits()
    }

    fn covered_samples(self) -> Int<'b> {
        let b = self.job.builder();
        match self.sample {
            Some(sample) => self.real.select(b.u32(1) << sample, 0),
            None => (0..self.samples.count()).fold(b.u32(0), |mask, at| self.covers(at).select(mask | 1 << at, mask)),
        }
    }

    fn port(self, quads: Quads<'b>, port: &Port, spot: Option<Spot>) -> Checked<Int<'b>> {
        let (b, job) = (self.job.builder(), self.job);
        let (builtin, index) = match port.semantic {
            Semantic::BuiltIn(builtin, index) if !is_varying(port.semantic) => (builtin, usize::from(index)),
            _ => return Ok(self.varying(quads, port, spot)),
        };
        Ok(match (builtin, index) {
            (BuiltIn::FragCoord, 0 | 1) => {
                let origin = job.word(at!(TileJob, origin) + 4 * index as u32);
                (to_float(quads.pixel[index] + origin) + self.own_position()[index]).bits()
            }
            (BuiltIn::FragCoord, 2) => quads.evaluate(Plane::Depth, self.own_position()).bits(),
            (BuiltIn::FragCoord, 3) => quads.evaluate(Plane::InverseW, self.own_position()).bits(),
            // All vertices of a point are one, which leaves its weights free to say where in the point a fragment is.
            (BuiltIn::PointCoord, 0 | 1) => {
                Self::weights(quads, self.own_position(), Interpolation::Perspective)[index].bits()
            }
            (BuiltIn::FrontFacing, 0) => quads.is_front().to_int(),
            (BuiltIn::HelperInvocation, 0) => (!self.real).to_int(),
            (BuiltIn::SampleId, 0) => self.sample.unwrap_or(b.u32(0)),
            (BuiltIn::SamplePosition, 0 | 1) => self.own_position()[index].bits(),
            (BuiltIn::SampleMask, 0) => self.sample_mask.unwrap_or_else(|| self.covered_samples()),
            (BuiltIn::SampleMask, _) => b.u32(0),
            (BuiltIn::PrimitiveId, 0) => quads.primitive.word(at!(Primitive, id)),
            (BuiltIn::Layer, 0) => job.word(at!(TileJob, layer)),
            (BuiltIn::ViewIndex, 0) => job.word(at!(TileJob, view)),
            (BuiltIn::ViewportIndex, 0) => job.word(at!(TileJob, viewport_index)),
            _ => refuse!("a fragment shader has no such input {builtin:?}"),
        })
    }

    /// Builds `side` for a group that is one block, and again for one that is not.
    pub fn on_quads(self, mut side: impl FnMut(Quads<'b>) -> Vec<Value>) -> Vec<Value> {
        choose(Quads::is_one_block(self.group), |is_block| side(Quads::of_group(self.job, self.group, is_block)))
    }
}

impl Surroundings for Invocation<'_> {
    fn read_tile(&self, source: TileSource, sample: Option<Value>) -> Checked<[Value; 4]> {
        let b = self.job.builder();
        let sample =
            sample.map(|sample| b.int(sample)).or(self.sample).unwrap_or(b.u32(0)).min(self.samples.count() - 1);
        let zeros = [b.u32(0); 4];
        let texel = self.on_quads(|quads| {
            let read = |field: u32, format: crate::texel::TexelFormat| {
                let count = u32::from(format.bytes).div_ceil(4);
                codec::decode(
                    format,
                    &(0..count).map(|word| quads.cell(field, sample * count + word).old).collect::<Vec<_>>(),
                )
            };
            let texel = match source {
                TileSource::Depth => self.readable.depth.map_or(zeros, |format| read(at!(Planes, depth), format)),
                TileSource::Stencil if self.readable.has_stencil => [quads.cell(at!(Planes, stencil), sample).old; 4],
                TileSource::Stencil => zeros,
                TileSource::Color(location) => {
                    (0..).zip(self.readable.colors).fold(zeros, |others, (index, format)| {
                        let own = format.map_or(zeros, |format| read(at!(Planes, color) + 4 * index, format));
                        std::array::from_fn(|at| b.int(location).eq(index).select(own[at], others[at]))
                    })
                }
            };
            texel.map(|component| component.value).into()
        });
        Ok(texel.try_into().unwrap_or(zeros.map(|zero| zero.value)))
    }

    fn read(&self, ports: &[Port], spot: Option<Spot>) -> Checked<Vec<Value>> {
        let mut problem = Ok(());
        let words = self.on_quads(|quads| {
            let words: Checked<_> = ports.iter().map(|port| Ok(self.port(quads, port, spot)?.value)).collect();
            words.map_err(|error| problem = Err(error)).unwrap_or_default()
        });
        // Code that cannot run gives no values.
        let missing = std::iter::repeat(self.job.builder().u32(0).value);
        problem.map(|()| words.into_iter().chain(missing).take(ports.len()).collect())
    }
}
