//! Gives the commands of a pass to each device's renderer.

use tachylite_runtime::Result;

use super::transfer::Window;
use super::{Executor, add_time, copy_now, failure, read_words, selected, span_of};
use crate::command::list::{Counters, Indirect, IndirectDraws};
use crate::pipeline::Pipeline;
use crate::query::ledger::Ledger;
use crate::render::{Call, Crew, Fault, Flush, Renderer};

fn explain(Fault { cause, pipeline }: Fault) -> tachylite_runtime::Error {
    failure(
        pipeline.map_or_else(|| cause.to_string(), |handle| format!("{cause} in pipeline {}", Pipeline::name(&handle))),
    )
}

fn unreadable(error: tachylite_runtime::Error) -> Fault {
    error.reason().unwrap_or_default().to_owned().into()
}

impl Executor {
    /// Begins or ends transform feedback.
    pub(super) fn switch_feedback(&mut self, mask: u32, counters: &Counters, is_active: bool) -> Result<()> {
        self.render(mask, |renderer, crew, _, device| {
            // SAFETY: the running command buffers hold all that has been bound.
            let feedback = unsafe { renderer.feedback(crew) }?;
            feedback.is_active = is_active;
            for (offset, counter) in feedback.offsets.iter_mut().zip(counters) {
                match counter {
                    None => *offset = 0,
                    Some((buffer, at)) if is_active => {
                        [*offset] = read_words(buffer, *at, device).map_err(unreadable)?
                    }
                    Some((buffer, at)) => {
                        let (bytes, target) = (offset.to_le_bytes(), (buffer.placement.span(device), Window::at(*at)));
                        // SAFETY: a buffer keeps its range mapped, and device memory is never borrowed.
                        unsafe { copy_now((span_of(&bytes), Window::at(0)), target, bytes.len()) }
                            .map_err(unreadable)?;
                    }
                }
            }
            Ok(())
        })
    }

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
            self.query.iter_mut().for_each(|tally| add_time(tally, crew.time));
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
            let count = draws.count.as_ref().map(|(buffer, offset)| read_words(buffer, *offset, device)).transpose();
            let [count] = count.map_err(unreadable)?.unwrap_or([u32::MAX]);
            for index in 0..count.min(draws.most) {
                let (buffer, offset) =
                    (&draws.first.0, draws.first.1.saturating_add(u64::from(index) * u64::from(draws.stride)));
                let call = match draws.kind {
                    Indirect::Plain => {
                        let [count, instances, base, first_instance] =
                            read_words(buffer, offset, device).map_err(unreadable)?;
                        Call { count, instances, first_index: None, base, first_instance }
                    }
                    Indirect::Indexed => {
                        let [count, instances, first, base, first_instance] =
                            read_words(buffer, offset, device).map_err(unreadable)?;
                        Call { count, instances, first_index: Some(first), base, first_instance }
                    }
                    Indirect::ByteCount { instances, first_instance, skipped } => {
                        let [bytes] = read_words(buffer, offset, device).map_err(unreadable)?;
                        Call {
                            count: bytes.saturating_sub(skipped) / draws.stride.max(1),
                            instances,
                            first_index: None,
                            base: 0,
                            first_instance,
                        }
                    }
                };
                // SAFETY: the running command buffers hold all that has been bound.
                unsafe { renderer.draw(crew, call, index, ledger.counts()) }?;
            }
            Ok(())
        })
    }
}
