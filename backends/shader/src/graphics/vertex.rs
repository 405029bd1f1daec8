//! The program of a shader that makes one vertex in each lane: its inputs, the shader, and projection.

use super::build::{Record, WIDTH, at, for_each};
use super::layout::{Consumer, VertexLayout};
use super::project;
use super::records::{VertexBuffer, VertexJob};
use super::state::{Attribute, Domain, MAX_VERTEX_BUFFERS, Rate};
use super::tessellation::{Evaluation, PatchLayout};
use crate::bindings::BindingMap;
use crate::error::{Checked, refuse};
use crate::image::codec::Texel;
use crate::image::view::Location;
use crate::ir::typed::{Int, Region};
use crate::ir::{Builder, Memory, Program, Value};
use crate::translate::ports::{Port, Semantic};
use crate::translate::stage::{self, Spot, Stage, Surroundings};
use crate::{CompileError, ShaderSource};
use spirv::{BuiltIn, ExecutionModel};

struct Fetch<'b> {
    job: Record<'b>,
    attributes: &'b [Attribute],
    index: Int<'b>,
}

impl<'b> Fetch<'b> {
    fn attribute(&self, attribute: &Attribute) -> Texel<'b> {
        let b = self.job.builder();
        let buffer = self.job.follow(at!(VertexJob, buffers)).element::<VertexBuffer>(b.u32(attribute.buffer));
        let first = self.job.word(at!(VertexJob, first_instance));
        let element = match attribute.rate {
            Rate::Vertex => self.index,
            Rate::Instances(0) => first,
            Rate::Instances(divisor) => first + (self.job.word(at!(VertexJob, instance)) - first) / divisor,
        };
        let start = element.min(buffer.word(at!(VertexBuffer, last_element))) * buffer.word(at!(VertexBuffer, stride));
        let (base, limit) = (buffer.address(at!(VertexBuffer, address)), buffer.word(at!(VertexBuffer, size)));
        let memory = Region { base, limit, memory: Memory::Constant };
        Location { memory, offset: start + attribute.offset, exists: b.truth(true) }.read(attribute.format)
    }

    fn port(&self, port: &Port) -> Checked<Int<'b>> {
        let field = match port.semantic {
            Semantic::Location(word) => {
                let is_it = |attribute: &&Attribute| {
                    attribute.location == u32::from(word / 4) && (attribute.buffer as usize) < MAX_VERTEX_BUFFERS
                };
                let texel = self.attributes.iter().find(is_it).map(|attribute| self.attribute(attribute));
                return Ok(texel.map_or(self.job.builder().u32(0), |texel| texel[usize::from(word % 4)]));
            }
            Semantic::BuiltIn(BuiltIn::VertexIndex, _) => return Ok(self.index),
            Semantic::BuiltIn(BuiltIn::InstanceIndex, _) => at!(VertexJob, instance),
            Semantic::BuiltIn(BuiltIn::BaseInstance, _) => at!(VertexJob, first_instance),
            Semantic::BuiltIn(BuiltIn::BaseVertex, _) => at!(VertexJob, base_vertex),
            Semantic::BuiltIn(BuiltIn::DrawIndex, _) => at!(VertexJob, draw_index),
            Semantic::BuiltIn(BuiltIn::ViewIndex, _) => at!(VertexJob, view),
            Semantic::BuiltIn(builtin, _) => refuse!("a vertex shader has no input {builtin:?}"),
        };
        Ok(self.job.word(field))
    }
}

impl Surroundings for Fetch<'_> {
    fn read(&self, ports: &[Port], _: Option<Spot>) -> Checked<Vec<Value>> {
        ports.iter().map(|port| Ok(self.port(port)?.value)).collect()
    }
}

#[derive(Clone, Copy)]
pub enum Inputs<'a> {
    Attributes(&'a [Attribute]),
    Patch(&'a PatchLayout, Domain),
}

pub fn program(
    source: &ShaderSource,
    map: BindingMap,
    inputs: Inputs,
    consumer: Consumer,
) -> Result<(Program, VertexLayout), CompileError> {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let count = job.word(at!(VertexJob, count));
    let layout = for_each(b.u32(0), count, WIDTH, |first, _| {
        let slot = first + b.lane_index();
        let (index, real) = (job.follow(at!(VertexJob, indices)).element::<u32>(slot).word(0), slot.lt(count));
        let (model, surroundings): (_, &dyn Surroundings) = match inputs {
            Inputs::Attributes(attributes) => (ExecutionModel::Vertex, &Fetch { job, attributes, index }),
            Inputs::Patch(layout, domain) => {
                (ExecutionModel::TessellationEvaluation, &Evaluation { job, layout, domain, index })
            }
        };
        let bindings = job.address(at!(VertexJob, bindings)).value;
        let outputs = stage::stage(&b, &Stage::new(source, model, (map, bindings), real.value, surroundings))?.outputs;
        let layout = VertexLayout::new(&outputs, consumer);
        let record = job.follow(at!(VertexJob, records)).shared().plus(slot * layout.stride());
        let [draw, viewport] = [at!(VertexJob, draw), at!(VertexJob, viewport)].map(|field| job.follow(field));
        match consumer {
            Consumer::NextStage => layout.write(&outputs, record, real),
            Consumer::Rasteriser { .. } => project::write_vertex(&outputs, &layout, (record, real), draw, viewport),
        }
        Ok(layout)
    })?;
    Ok((b.finish(), layout))
}
