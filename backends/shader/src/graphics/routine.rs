//! Compiled graphics routines, and running them on a worker.

use crate::Compiler;
use crate::host::{Code, Context, DefaultFloatMode, Outcome, RunError, Workspace};
use std::marker::PhantomData;
use std::sync::Arc;
use std::sync::atomic::AtomicU32;

/// Machine code that does a job of type `J`.
pub struct Routine<J> {
    code: Arc<Code>,
    job: PhantomData<fn(&mut J)>,
}

impl<J> Routine<J> {
    pub(super) fn new(code: Arc<Code>) -> Self {
        Self { code, job: PhantomData }
    }
}

impl<J> Clone for Routine<J> {
    fn clone(&self) -> Self {
        Self::new(self.code.clone())
    }
}

/// A worker's context for a series of short calls. While it lives, the thread is in the default floating-point mode,
/// and no image or sampler record that a call reaches may change.
pub struct Runner<'a> {
    compiler: &'a Compiler,
    workspace: &'a mut Workspace,
    stop: &'a AtomicU32,
    /// With the frame bytes that it has room for.
    context: Option<(Context, u32)>,
    _mode: DefaultFloatMode,
}

impl<'a> Runner<'a> {
    /// Calls end early once `stop` is not zero.
    pub fn new(compiler: &'a Compiler, workspace: &'a mut Workspace, stop: &'a AtomicU32) -> Self {
        Self { compiler, workspace, stop, context: None, _mode: DefaultFloatMode::enter() }
    }

    #[cold]
    fn make_room(&mut self, code: &Code) -> Result<(), RunError> {
        self.context = Some((self.workspace.context(self.compiler, code, 0, self.stop)?, code.frame_bytes));
        Ok(())
    }

    /// # Safety
    ///
    /// Whatever the routine reaches through `job` must be live, as large as the job's documentation says, and not
    /// changed by another thread, save for the memory of buffers and images.
    #[inline]
    pub unsafe fn run<J>(&mut self, routine: &Routine<J>, job: &mut J) -> Result<(), RunError> {
        let code = &*routine.code;
        if self.context.as_ref().is_none_or(|&(_, room)| room < code.frame_bytes || code.phase_offset.is_some()) {
            self.make_room(code)?;
        }
        let (context, _) = self.context.as_mut().expect("a context was just made");
        context.dispatch = std::ptr::from_mut(job).expose_provenance();
        // SAFETY: the context has room for the code's frames, and the caller vouches for the job.
        let outcome = unsafe { code.call(context) };
        self.workspace.progress.advance();
        match context.error.take() {
            Some(error) => Err(error),
            None if outcome == Outcome::Stopped => Err(RunError::Stopped),
            None => Ok(()),
        }
    }
}
