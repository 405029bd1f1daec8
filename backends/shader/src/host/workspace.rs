//! The memory that one worker runs programs in.

use super::turns::await_turn;
use super::{Code, Context, MAX_OPERANDS, Scratch, TEXEL_SLOTS, WINDOW_BYTES, WINDOW_COUNT};
use crate::abi::{LANES, MAX_SHARED_BYTES};
use crate::image::{Routines, call_routine};
use crate::{CompileError, Compiler};
use memmap2::MmapMut;
use std::mem::MaybeUninit;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

static EMPTY_SHARED: [u8; MAX_SHARED_BYTES as usize] = [0; _];

/// Why a run ended before its last workgroup.
#[derive(Clone, Debug, thiserror::Error)]
pub enum RunError {
    #[error("the shader was stopped")]
    Stopped,
    #[error("there is no memory for the shader's private and shared variables")]
    OutOfMemory,
    #[error("the code for an image access did not compile: {0}")]
    Compile(CompileError),
}

/// Counts the workgroups that one thread has ended, for a watchdog to read. It has cache lines to itself.
#[derive(Default)]
#[repr(align(128))]
pub struct Progress(AtomicU64);

impl Progress {
    pub fn advance(&self) {
        self.0.store(self.read().wrapping_add(1), Ordering::Relaxed);
    }

    pub fn read(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

/// Shared memory, private memory and scratch space for one worker. It grows to fit, and is reused.
#[derive(Default)]
pub struct Workspace {
    /// What shaders are told is the ID of their core.
    pub core: u32,
    pub progress: Arc<Progress>,
    memory: Option<MmapMut>,
    routines: Routines,
}

impl Workspace {
    /// A context with room for `code` and its shared memory. It is valid until the workspace is next used.
    pub(crate) fn context(
        &mut self,
        compiler: &Compiler,
        code: &Code,
        shared_bytes: u32,
        stop: &AtomicU32,
    ) -> Result<Context, RunError> {
        let shared_start = WINDOW_COUNT * WINDOW_BYTES;
        let frames_start = shared_start + (shared_bytes as usize).next_multiple_of(64);
        // An odd number of cache lines spreads the frames over all sets of the cache.
        let frame_bytes = (code.frame_bytes as usize).next_multiple_of(64) | 64;
        let frame_stride = if code.phase_offset.is_some() { frame_bytes } else { 0 };
        let size = frames_start + frame_stride * (code.subgroups as usize - 1) + frame_bytes;
        let memory = match self.memory.take().filter(|memory| memory.len() >= size) {
            Some(memory) => memory,
            None => MmapMut::map_anon(size.next_power_of_two()).map_err(|_| RunError::OutOfMemory)?,
        };
        let start = self.memory.insert(memory).as_mut_ptr() as usize;
        self.routines.use_compiler(compiler);
        Ok(Context {
            dispatch: 0,
            shared: start + shared_start,
            empty_shared: EMPTY_SHARED.as_ptr() as usize,
            frames: start + frames_start,
            frame_stride,
            stop,
            group: [0; 3],
            core: self.core,
            phase_follows: 0,
            trampoline: compiler.trampoline().map_err(RunError::Compile)?,
            sites: &[],
            site: 0,
            tables: std::ptr::null(),
            call_routine,
            image: 0,
            sampler: 0,
            windows: start,
            routines: &raw mut self.routines,
            await_turn,
            turn: std::ptr::null(),
            error: None,
            scratch: Scratch {
                zeros: [0; 32],
                sink: [0; 32],
                operands: [[0; LANES]; MAX_OPERANDS],
                texels: [[0; LANES]; TEXEL_SLOTS],
                factors: MaybeUninit::uninit(),
            },
        })
    }
}
