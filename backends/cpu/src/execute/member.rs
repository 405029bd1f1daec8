//! A queue's state on one physical device, and the jobs that it gives to that device's pool.

use std::sync::Arc;
use std::time::Duration;

use tachylite_runtime::vk;
use tachylite_shader::Turns;
use tachylite_shader::abi::DispatchState;

use super::image::Site;
use super::transfer::Transfer;
use crate::command::list::BindPoint;
use crate::descriptor::DescriptorSet;
use crate::device::Shared;
use crate::pipeline::Program;
use crate::pool::{Claim, Failure, Worker};
use crate::render::{Crew, Renderer};

/// The workgroups of a dispatch.
#[derive(Clone, Copy)]
pub struct Grid {
    pub base: [u32; 3],
    pub count: [u32; 3],
}

impl Grid {
    pub fn groups(self) -> u64 {
        self.count.iter().fold(1, |product, &count| product.saturating_mul(count.into()))
    }
}

pub struct Member {
    pub index: usize,
    pub pipeline: Option<(Arc<Program>, vk::Pipeline)>,
    /// It points into descriptor sets that the running command buffer keeps alive.
    state: DispatchState,
    pub renderer: Box<Renderer>,
    worker: Worker,
}

impl Member {
    pub fn new(device: &Shared, index: usize) -> Self {
        let addresses = device.addresses.as_ref().map(|table| table.span(index)).unwrap_or_default();
        let core_count = device.pools[index].size() as u32;
        let state = DispatchState { addresses, device_index: index as u32, core_count, ..Default::default() };
        let mut renderer = Box::<Renderer>::default();
        renderer.reset(state);
        Self { index, pipeline: None, state, renderer, worker: device.pools[index].new_worker() }
    }

    /// Forgets all that a command buffer has bound, before that goes away.
    pub fn unbind(&mut self) {
        self.pipeline = None;
        let DispatchState { addresses, device_index, core_count, .. } = self.state;
        self.state = DispatchState { addresses, device_index, core_count, ..Default::default() };
        self.renderer.reset(self.state);
    }

    fn bindings(&mut self, point: BindPoint) -> &mut DispatchState {
        match point {
            BindPoint::Compute => &mut self.state,
            BindPoint::Graphics => self.renderer.bindings(),
        }
    }

    pub fn crew<'a>(&'a mut self, device: &'a Shared, claim: Claim) -> (&'a mut Renderer, Crew<'a>) {
        (
            &mut self.renderer,
            Crew { device, pool: &device.pools[self.index], claim, worker: &mut self.worker, time: Duration::ZERO },
        )
    }

    /// `offsets` starts with the bytes of the set's dynamic offsets.
    pub fn bind_set(
        &mut self,
        point: BindPoint,
        index: usize,
        set: &DescriptorSet,
        first_dynamic: usize,
        offsets: &[u8],
    ) {
        let device = self.index;
        self.bindings(point).sets[index] = set.span(device);
        if set.layout.dynamic_offsets.is_empty() {
            return;
        }
        let spans = match point {
            BindPoint::Compute => &mut self.state.dynamic_buffers[first_dynamic..],
            BindPoint::Graphics => self.renderer.dynamic_buffers(index),
        };
        let dynamic = set.layout.dynamic_offsets.iter().zip(offsets.as_chunks().0);
        for (span, (&place, &offset)) in spans.iter_mut().zip(dynamic) {
            *span = set.dynamic_buffer(device, place, u32::from_ne_bytes(offset));
        }
    }

    pub fn push_constants(&mut self, point: BindPoint, offset: usize, bytes: &[u8]) {
        self.bindings(point).push_constants[offset..][..bytes.len()].copy_from_slice(bytes);
    }

    pub fn dispatch(
        &mut self,
        device: &Shared,
        claim: Claim,
        program: &Program,
        grid: Grid,
    ) -> Result<Duration, Failure> {
        (self.state.base_group, self.state.group_count) = (grid.base, grid.count);
        let (state, turns) = (&self.state, Turns::default());
        device.pools[self.index].run(&mut self.worker, claim, grid.groups(), &|groups, worker| {
            device.check_running()?;
            // SAFETY: the sets and the address table are alive. Valid usage says the same of what the shader reaches
            // through the descriptors that it uses.
            unsafe { program.code.run(state, groups, &turns, &mut worker.workspace, &worker.monitor.stop) }
                .map_err(Failure::from)
        })
    }

    pub fn site<'a>(&'a mut self, device: &'a Shared, claim: Claim) -> Site<'a> {
        Site { device, index: self.index, worker: &mut self.worker, claim }
    }

    /// # Safety
    /// As for [`Transfer::run`].
    pub unsafe fn transfer(&mut self, device: &Shared, claim: Claim, transfer: &Transfer) -> Result<Duration, Failure> {
        device.pools[self.index].run(&mut self.worker, claim, transfer.pieces(), &|pieces, _| {
            device.check_running()?;
            // SAFETY: the caller's duty.
            unsafe { transfer.run(pieces) };
            Ok(())
        })
    }
}
