//! The program of a geometry shader. Each lane takes one primitive, and each invocation has a row of records to fill.

use super::between::Primitives;
use super::build::{Record, WIDTH, at, for_each};
use super::layout::{Consumer, VertexLayout};
use super::modes::Amplification;
use super::project;
use super::records::{Emission, PrimitiveJob};
use super::state::MAX_STREAMS;
use crate::bindings::BindingMap;
use crate::error::{Checked, ensure};
use crate::ir::typed::{Int, Variable};
use crate::ir::{Builder, Program, Value};
use crate::translate::ports::Port;
use crate::translate::stage::{self, Outputs, Spot, Stage, Surroundings};
use crate::{CompileError, ShaderSource};
use spirv::ExecutionModel;

struct Emitter<'b> {
    primitives: Primitives<'b>,
    consumer: Consumer<'b>,
    most: u32,
    /// The index of each lane's first record.
    row: Int<'b>,
    count: Variable<'b>,
    /// [`Emission::STARTS_STRIP`] or 0, for the next vertex.
    flags: Variable<'b>,
}

impl Surroundings for Emitter<'_> {
    fn read(&self, ports: &[Port], spot: Option<Spot>) -> Checked<Vec<Value>> {
        Surroundings::read(&self.primitives, ports, spot)
    }

    fn emit(&self, stream: u32, outputs: Option<&Outputs>) -> Checked {
        ensure(stream < MAX_STREAMS, "there is no such stream")?;
        let (job, b) = (self.primitives.job, self.row.builder);
        let Some(outputs) = outputs else {
            self.flags.set(b.u32(Emission::STARTS_STRIP).value);
            return Ok(());
        };
        let (layout, count) = (VertexLayout::new(outputs, self.consumer), b.int(self.count.get()));
        let lanes = b.active() & count.lt(self.most);
        let slot = lanes.select(self.row + count, 0);
        let record = job.follow(at!(PrimitiveJob, records)).shared().plus(slot * layout.stride());
        let [draw, viewport] = [at!(PrimitiveJob, draw), at!(PrimitiveJob, viewport)].map(|field| job.follow(field));
        project::write_vertex(outputs, &layout, (record, lanes), draw, viewport);
        let emission = job.follow(at!(PrimitiveJob, emissions)).shared().element::<Emission>(slot);
        emission.store_where(lanes, 0, &[(b.int(self.flags.get()) | (Emission::EXISTS | stream)).value]);
        self.count.set(lanes.select(count + 1, count).value);
        self.flags.set(b.u32(0).value);
        Ok(())
    }
}

pub fn program(
    source: &ShaderSource,
    map: BindingMap,
    (inputs, modes): (&VertexLayout, Amplification),
    consumer: Consumer,
) -> Result<(Program, VertexLayout), CompileError> {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let count = job.word(at!(PrimitiveJob, count));
    let layout = for_each(b.u32(0), count, WIDTH, |first, _| {
        for_each(b.u32(0), b.u32(modes.invocations), 1, |invocation, _| {
            let slot = first + b.lane_index();
            let primitives = Primitives {
                job,
                layout: inputs,
                vertex_count: modes.input_vertices,
                index: slot.min(count - 1),
                invocation,
            };
            let emitter = Emitter {
                primitives,
                consumer,
                most: modes.vertices,
                row: (slot * modes.invocations + invocation) * modes.vertices,
                count: b.variable(b.u32(0).value),
                flags: b.variable(b.u32(Emission::STARTS_STRIP).value),
            };
            let bindings = job.address(at!(PrimitiveJob, bindings)).value;
            let stage = Stage::new(source, ExecutionModel::Geometry, (map, bindings), slot.lt(count).value, &emitter);
            Ok(VertexLayout::new(&stage::stage(&b, &stage)?.outputs, consumer))
        })
    })?;
    Ok((b.finish(), layout))
}
