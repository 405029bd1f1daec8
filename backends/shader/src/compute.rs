//! Compute shaders: compiling one, and running its workgroups.

use crate::abi::DispatchState;
use crate::host::{Code, DefaultFloatMode, Outcome, RunError, Turns, Workspace};
use crate::translate::{self, Workgroup};
use crate::{CompileError, Compiler, ShaderSource};
use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering};

pub struct ComputeProgram {
    compiler: Compiler,
    code: Code,
    workgroup: Workgroup,
}

impl Compiler {
    pub fn compile_compute(&self, source: &ShaderSource) -> Result<ComputeProgram, CompileError> {
        let (code, workgroup) = self.compile_shader("compute", source, || translate::compute(source))?;
        self.trampoline()?;
        Ok(ComputeProgram { compiler: self.without_reports(), code, workgroup })
    }
}

impl ComputeProgram {
    pub fn workgroup_size(&self) -> [u32; 3] {
        self.workgroup.size
    }

    /// Runs some workgroups of a dispatch on this thread, numbered with x fastest. It ends early once `stop` is not
    /// zero. A program whose workgroups take turns runs as many as `groups` holds, but the next ones of `turns`.
    ///
    /// # Safety
    ///
    /// Every span and record that `dispatch` leads to must be live and as large as it says, and only the memory of
    /// buffers and images may change meanwhile. Each set must be laid out as the program's bindings said.
    pub unsafe fn run(
        &self,
        dispatch: &DispatchState,
        groups: Range<u64>,
        turns: &Turns,
        workspace: &mut Workspace,
        stop: &AtomicU32,
    ) -> Result<(), RunError> {
        let _mode = DefaultFloatMode::enter();
        let shared_bytes = self.workgroup.shared_bytes;
        let mut context = workspace.context(&self.compiler, &self.code, shared_bytes, stop)?;
        context.dispatch = std::ptr::from_ref(dispatch) as usize;
        let [columns, rows, _] = dispatch.group_count.map(|count| u64::from(count.max(1)));
        let place = |group: u64| [group % columns, group / columns % rows, group / columns / rows];
        let mut group = place(groups.start);
        for _ in groups {
            let turn = self.code.takes_turns.then(|| turns.take());
            if let Some(turn) = &turn {
                (group, context.turn) = (place(turn.group), std::ptr::from_ref(turn).cast());
            }
            context.group = std::array::from_fn(|axis| dispatch.base_group[axis].wrapping_add(group[axis] as u32));
            // SAFETY: the workspace has room for the shared memory and the frames, and the caller vouches for the rest.
            let outcome = unsafe {
                // What one workgroup leaves must not reach the next, or results would depend on the threads.
                std::ptr::write_bytes(context.shared as *mut u8, 0, shared_bytes as usize);
                self.code.call(&raw mut context)
            };
            if let Some(error) = context.error.take() {
                return Err(error);
            }
            if outcome == Outcome::Stopped || stop.load(Ordering::Relaxed) != 0 {
                return Err(RunError::Stopped);
            }
            workspace.progress.advance();
            group = match group {
                [x, y, z] if x + 1 < columns => [x + 1, y, z],
                [_, y, z] if y + 1 < rows => [0, y + 1, z],
                [_, _, z] => [0, 0, z + 1],
            };
        }
        Ok(())
    }
}
