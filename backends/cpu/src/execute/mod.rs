//! Runs recorded commands on a queue's thread, each to its end before the next.

mod draw;
pub mod image;
mod member;
pub mod transfer;

use std::ffi::c_void;
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tachylite_runtime::{Error, Result, vk};
use tachylite_shader::abi::Span;

use crate::PerDevice;
use crate::buffer::Buffer;
use crate::command::list::{Command, CommandList, QueryCopy, Source, TransferCommand};
use crate::device::Shared;
use crate::pipeline::Pipeline;
use crate::pool::Claim;
use crate::query::counters::{Counter, Tally};
use crate::query::ledger::{Ledger, Statistic};
use crate::query::{Kind, QueryPool};
use crate::render::Flush;
use crate::render::elements::Indices;
use image::ImageCommand;
use member::{Grid, Member};
use transfer::{Transfer, Window};

/// The last checkpoint that a queue has passed.
pub type Checkpoint = Arc<Mutex<Option<vk::Ptr<c_void>>>>;

/// The state of one queue.
pub struct Executor {
    device: Arc<Shared>,
    claim: Claim,
    members: PerDevice<Member>,
    /// The active performance query.
    query: Option<Tally>,
    ledger: Ledger,
    /// The devices on which conditional rendering holds work back.
    held_back: u32,
    checkpoint: Checkpoint,
}

fn failure(reason: impl std::fmt::Display) -> Error {
    Error::new(vk::Result::ERROR_DEVICE_LOST, reason)
}

fn selected(members: &mut [Member], mask: u32) -> impl Iterator<Item = &mut Member> {
    members.iter_mut().filter(move |member| mask >> member.index & 1 == 1)
}

fn span_of(bytes: &[u8]) -> Span {
    Span { address: bytes.as_ptr().expose_provenance(), size: bytes.len() as u64 }
}

/// Copies a few bytes on this thread.
///
/// # Safety
/// Both spans are mapped, and no reference to the target's bytes is in use.
unsafe fn copy_now(source: (Span, Window), target: (Span, Window), length: usize) -> Result<()> {
    let transfer = Transfer::copy(source, target, [length as u64, 1, 1]).map_err(failure)?;
    // SAFETY: the caller's duty.
    unsafe { transfer.run(0..transfer.pieces()) };
    Ok(())
}

fn read_words<const N: usize>(buffer: &Buffer, offset: u64, device: usize) -> Result<[u32; N]> {
    let mut count = [0; N];
    let target = Span { address: count.as_mut_ptr().expose_provenance(), size: size_of_val(&count) as u64 };
    // SAFETY: a buffer keeps its range mapped, and `count` is not borrowed.
    unsafe {
        copy_now((buffer.placement.span(device), Window::at(offset)), (target, Window::at(0)), size_of_val(&count))
    }?;
    Ok(count)
}

impl Executor {
    pub fn new(device: &Arc<Shared>, claim: Claim, checkpoint: Checkpoint) -> Self {
        let members = (0..device.count()).map(|index| Member::new(device, index)).collect();
        Self {
            device: device.clone(),
            claim,
            members,
            query: None,
            ledger: Ledger::default(),
            held_back: 0,
            checkpoint,
        }
    }

    /// Runs a primary command buffer on the devices of `mask`. An error means that the device is lost.
    pub fn run_primary(&mut self, list: &CommandList, mask: u32) -> Result<()> {
        let outcome = self.run(list, mask);
        self.members.iter_mut().for_each(Member::unbind);
        (self.query, self.ledger, self.held_back) = Default::default();
        outcome.map_err(|error| {
            let checkpoint = self.checkpoint.lock().map(|marker| format!(", after checkpoint {:p}", marker.as_ptr()));
            self.device.halt(format!("{}{}", error.reason().unwrap_or("a wait failed"), checkpoint.unwrap_or_default()))
        })
    }

    fn run(&mut self, list: &CommandList, submitted_mask: u32) -> Result<()> {
        let mut mask = submitted_mask;
        for command in &list.commands {
            let working = mask & !self.held_back;
            match command {
                Command::BindPipeline(program, handle) => selected(&mut self.members, mask)
                    .for_each(|member| member.pipeline = Some((program.clone(), *handle))),
                Command::BindGraphics(pipeline, handle) => selected(&mut self.members, mask)
                    .for_each(|member| member.renderer.bind_pipeline(pipeline, *handle)),
                Command::Set(setting) => {
                    selected(&mut self.members, mask).for_each(|member| member.renderer.set(setting))
                }
                Command::BindVertices(index, range) => selected(&mut self.members, mask).for_each(|member| {
                    member.renderer.bind_vertex_buffer(usize::from(*index), range.span(member.index))
                }),
                Command::BindIndices(width, range) => selected(&mut self.members, mask).for_each(|member| {
                    // SAFETY: the list holds the buffer, and the renderer forgets it before the list goes away.
                    member.renderer.indices = unsafe { Indices::new(range.span(member.index), *width) }
                }),
                Command::BindFeedback(index, range) => self.render(mask, |renderer, crew, _, device| {
                    // SAFETY: the running command buffers hold all that has been bound.
                    let buffers = &mut unsafe { renderer.feedback(crew) }?.buffers;
                    buffers.get_mut(usize::from(*index)).into_iter().for_each(|buffer| *buffer = range.span(device));
                    Ok(())
                })?,
                Command::BeginFeedback(counters) => self.switch_feedback(mask, counters, true)?,
                Command::EndFeedback(counters) => self.switch_feedback(mask, counters, false)?,
                Command::BeginCondition { buffer, offset, is_inverted } => {
                    for member in selected(&mut self.members, mask) {
                        let is_zero = read_words(buffer, *offset, member.index)? == [0];
                        self.held_back |= u32::from(is_zero != *is_inverted) << member.index;
                    }
                }
                Command::EndCondition => self.held_back = 0,
                Command::BeginPass(info) => {
                    mask = info.device_mask.map_or(mask, |own| own & submitted_mask);
                    self.render(mask, |renderer, _, _, device| renderer.begin(info, device))?;
                }
                Command::Flush => self.flush(Flush::Midway)?,
                Command::EndPass => {
                    self.flush(Flush::End)?;
                    self.decode_watched_blocks(mask)?;
                }
                // SAFETY: the running command buffers hold all that has been bound.
                Command::Draw(index, call) => self.render(working, |renderer, crew, ledger, _| unsafe {
                    renderer.draw(crew, *call, (*index).into(), ledger.counts())
                })?,
                Command::DrawIndirect(draws) => self.draw_indirectly(working, draws)?,
                // SAFETY: as for a draw.
                Command::Clear(clear) => self.render(working, |renderer, crew, _, _| unsafe {
                    renderer.clear(crew, clear.attachment, clear.components, &clear.rect)
                })?,
                Command::BindSet { point, index, first_dynamic, set, offsets } => {
                    selected(&mut self.members, mask).for_each(|member| {
                        member.bind_set(
                            *point,
                            usize::from(*index),
                            set,
                            usize::from(*first_dynamic),
                            &list.bytes[*offsets..],
                        )
                    });
                }
                Command::PushConstants { point, offset, data } => selected(&mut self.members, mask)
                    .for_each(|member| member.push_constants(*point, *offset as usize, list.data(*data))),
                Command::Dispatch { base, count } => {
                    self.dispatch(working, &|_| Ok(Grid { base: *base, count: *count }))?;
                }
                Command::DispatchIndirect(buffer, offset) => {
                    self.dispatch(working, &|device| {
                        Ok(Grid { base: [0; 3], count: read_words(buffer, *offset, device)? })
                    })?;
                }
                Command::Transfer(transfer) => self.transfer(mask, list, transfer)?,
                Command::Image(command) => self.image_command(mask, command)?,
                Command::SetEvent(event) => event.set(),
                Command::ResetEvent(event) => event.reset(),
                Command::WaitEvent(event) => event.wait(&self.device.context)?,
                Command::ResetQueries(pool, queries) => pool.reset(queries.clone()),
                Command::BeginQuery(pool, ..) if matches!(pool.kind, Kind::Performance(_)) => {
                    self.query = Some(Tally::default())
                }
                Command::BeginQuery(pool, query, stream) => self.ledger.begin(pool, *query, *stream),
                Command::WriteTimestamp(pool, query) | Command::EndQuery(pool, query) => self.end_query(pool, *query),
                Command::CopyQueries(copy) => {
                    for member in selected(&mut self.members, mask) {
                        copy_queries(&self.device, copy, member.index)?;
                    }
                }
                Command::Execute(secondary) => self.run(secondary, submitted_mask)?,
                Command::SetDeviceMask(new) => mask = submitted_mask & new,
                Command::Checkpoint(marker) => *self.checkpoint.lock() = Some(*marker),
            }
        }
        Ok(())
    }

    fn end_query(&mut self, pool: &Arc<QueryPool>, query: u32) {
        if let Kind::Performance(counters) = &pool.kind {
            let tally = self.query.take().unwrap_or_default();
            return pool.finish(query, counters.iter().map(|&counter| tally.get(counter)));
        }
        let views = self.views();
        self.ledger.end(pool, query, views.unwrap_or(1));
        if views.is_none() {
            self.ledger.settle();
        }
    }

    fn claim(&self) -> Claim {
        Claim { timed: self.query.is_some(), ..self.claim }
    }

    fn dispatch(&mut self, mask: u32, grid_on: &(dyn Fn(usize) -> Result<Grid> + Sync)) -> Result<()> {
        let (device, claim) = (&*self.device, self.claim());
        let (tally, counts) = (Mutex::new(self.query.as_mut()), self.ledger.counts());
        let run = |member: &mut Member| {
            let (program, handle) =
                member.pipeline.clone().ok_or_else(|| failure("a dispatch has no pipeline bound"))?;
            let grid = grid_on(member.index)?;
            let time = member.dispatch(device, claim, &program, grid).map_err(|cause| {
                let name = Pipeline::name(&handle);
                failure(format!("{cause} in pipeline {name}, entry point {:.40}", program.entry))
            })?;
            let invocations =
                grid.groups().saturating_mul(program.code.workgroup_size().iter().product::<u32>().into());
            counts.inspect(|counts| counts.add(Statistic::ComputeInvocations, invocations));
            if let Some(tally) = tally.lock().as_mut() {
                tally.add_dispatch(&program, grid.groups());
                add_time(tally, time);
            }
            Ok(())
        };
        side_by_side(selected(&mut self.members, mask).collect(), &run)?;
        self.decode_watched_blocks(mask)
    }

    /// Follows all that can write a compressed image through a view.
    fn decode_watched_blocks(&mut self, mask: u32) -> Result<()> {
        self.device.watches.commands().iter().try_for_each(|command| self.image_command(mask, command))
    }

    fn transfer(&mut self, mask: u32, list: &CommandList, command: &TransferCommand) -> Result<()> {
        let (device, claim) = (&*self.device, self.claim());
        for member in selected(&mut self.members, mask) {
            let target = (command.target.0.placement().span(member.index), command.target.1);
            let transfer = match &command.source {
                Source::Resource(source, window) => {
                    Transfer::copy((source.placement().span(member.index), *window), target, command.size)
                }
                Source::Data(data) => Transfer::copy((span_of(list.data(*data)), Window::at(0)), target, command.size),
                Source::Pattern(pattern) => Transfer::fill(*pattern, target, command.size),
            };
            let transfer = transfer.map_err(failure)?;
            // SAFETY: the list keeps both ends mapped, and device memory is never borrowed.
            let time = unsafe { member.transfer(device, claim, &transfer) }.map_err(failure)?;
            if let Some(tally) = &mut self.query {
                tally.add(Counter::BytesCopied, transfer.bytes());
                add_time(tally, time);
            }
        }
        Ok(())
    }

    fn image_command(&mut self, mask: u32, command: &ImageCommand) -> Result<()> {
        let claim = self.claim();
        for member in selected(&mut self.members, mask) {
            let (bytes, time) = command.run(member.site(&self.device, claim)).map_err(failure)?;
            if let Some(tally) = &mut self.query {
                tally.add(Counter::BytesCopied, bytes);
                add_time(tally, time);
            }
        }
        Ok(())
    }
}

fn add_time(tally: &mut Tally, time: Duration) {
    tally.add(Counter::ProcessorTime, time.as_nanos() as u64);
}

fn copy_queries(device: &Shared, copy: &QueryCopy, member: usize) -> Result<()> {
    let write = |offset: u64, bytes: &[u8]| {
        let target = (copy.buffer.placement.span(member), Window::at(copy.offset.saturating_add(offset)));
        // SAFETY: a buffer keeps its range mapped, and device memory is never borrowed.
        unsafe { copy_now((span_of(bytes), Window::at(0)), target, bytes.len()) }
    };
    copy.pool.read(&device.context, copy.queries.clone(), copy.form, write).map(drop)
}

/// Runs each device of a group on a thread of its own, as far as threads can be had.
fn side_by_side(mut members: PerDevice<&mut Member>, run: &(dyn Fn(&mut Member) -> Result<()> + Sync)) -> Result<()> {
    if let [only] = &mut members[..] {
        return run(only);
    }
    let (count, waiting) = (members.len(), Mutex::new(members.into_iter()));
    let serve = || std::iter::from_fn(|| waiting.lock().next()).try_for_each(run);
    std::thread::scope(|scope| {
        let spawn = |_| std::thread::Builder::new().name("tachylite-group".into()).spawn_scoped(scope, serve).ok();
        let helpers: Vec<_> = (1..count).filter_map(spawn).collect();
        let join = |helper: std::thread::ScopedJoinHandle<'_, _>| {
            helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        helpers.into_iter().fold(serve(), |outcome, helper| outcome.and(join(helper)))
    })
}
