//! Gives the commands of a pass to each device's renderer.

use tachylite_runtime::Result;

use super::{Executor, failure, read_words, selected};
use crate::command::list::IndirectDraws;
use crate::pipeline::Pipeline;
use crate::query::ledger::Ledger;
use crate::render::{Call, Crew, Fault, Flush, Renderer};

fn explain(Fault { cause, pipeline }: Fault) -> tachylite_runtime::Error {
    failure(
        pipeline.map_or_else(|| cause.to_string(), |handle| format!("{cause} in pipeline {}", Pipeline::name(&handle))),
    )
}

impl Executor {
    /// Calls `action` for each device of `mask`, with that device's index.
    pub(super) fn render(
        &mut self,
        mask: u32,
        action: impl Fn(&mut Renderer, &mut Crew, &Ledger, usize) -> Result<(), Fault>,
    ) -> Result<()> {
        let claim = self.claim();
        for member in selected(&mut self.members, mask) {
            let index = member.index;
            let (renderer, mut crew) = member.crew(&self.device, claim);
            action(renderer, &mut crew, &self.ledger, index).map_err(explain)?;
        }
        Ok(())
    }

    /// Draws all that waits, on every device.
    pub(super) fn flush(&mut self, flush: Flush) -> Result<()> {
        // SAFETY: the running command buffers hold all that has been bound.
        self.render(u32::MAX, |renderer, crew, _, _| unsafe { renderer.flush(crew, flush) })?;
        self.ledger.settle();
        Ok(())
    }

    /// How many views the pass has, if there is a pass.
    pub(super) fn views(&self) -> Option<u32> {
        self.members.iter().find_map(|member| member.renderer.views())
    }

    pub(super) fn draw_indirectly(&mut self, mask: u32, draws: &IndirectDraws) -> Result<()> {
        self.render(mask, |renderer, crew, ledger, device| {
            let unreadable =
                |error: tachylite_runtime::Error| Fault::from(error.reason().unwrap_or_default().to_owned());
            let count = draws.count.as_ref().map(|(buffer, offset)| read_words(buffer, *offset, device)).transpose();
            let [count] = count.map_err(unreadable)?.unwrap_or([u32::MAX]);
            for index in 0..count.min(draws.most) {
                let (buffer, offset) =
                    (&draws.first.0, draws.first.1.saturating_add(u64::from(index) * u64::from(draws.stride)));
                let call = if draws.is_indexed {
                    let [count, instances, first, base, first_instance] =
                        read_words(buffer, offset, device).map_err(unreadable)?;
                    Call { count, instances, first_index: Some(first), base, first_instance }
                } else {
                    let [count, instances, base, first_instance] =
                        read_words(buffer, offset, device).map_err(unreadable)?;
                    Call { count, instances, first_index: None, base, first_instance }
                };
                // SAFETY: the running command buffers hold all that has been bound.
                unsafe { renderer.draw(crew, call, index, ledger.counts()) }?;
            }
            Ok(())
        })
    }
}
