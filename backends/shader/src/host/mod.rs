//! The host's side of running code: the context that it runs in, and the slow paths that it calls.

mod executable;
pub mod memory;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code, reason = "the wide emitter has the most uses for sites"))]
mod site;
mod turns;
mod workspace;

pub use executable::Executable;
#[cfg(target_arch = "x86_64")]
pub use site::{Fetch, Patch};
pub use site::{Layout, Site, WindowSite, serve};
pub use tachylite_host::DefaultFloatMode;
pub use turns::Turns;
pub use workspace::{Progress, RunError, Workspace};

use crate::abi::LANES;
use crate::image::Routines;
use serde::{Deserialize, Serialize};
use std::mem::MaybeUninit;
use std::sync::atomic::AtomicU32;

/// The most operands that an instruction passes to a slow path.
pub const MAX_OPERANDS: usize = 8;
/// Slots of [`Context::texels`].
pub const TEXEL_SLOTS: usize = 26;
/// Loads whose windows can be in use at once.
pub const WINDOW_COUNT: usize = 8;
/// The most bytes that the lanes of one load may spread over and still be read through a window.
pub const WINDOW_BYTES: usize = 8192;

/// Room for one value of any type in all lanes.
pub type Operand = [u64; LANES];

/// What one worker shares with the code that it runs. Code finds the fields by their offsets.
#[repr(C, align(64))]
pub struct Context {
    /// The address of the [`DispatchState`](crate::abi::DispatchState).
    pub dispatch: usize,
    pub shared: usize,
    /// As many zeros as the largest shared memory has bytes. Nothing writes them.
    pub empty_shared: usize,
    pub frames: usize,
    pub frame_stride: usize,
    pub stop: *const AtomicU32,
    pub group: [u32; 3],
    pub core: u32,
    /// Set when a subgroup stops at a barrier, so that another phase must follow.
    pub phase_follows: u32,
    /// A function that calls [`serve`] and preserves every register.
    pub trampoline: usize,
    /// The slow paths of the running code, and the index of the one to take.
    pub sites: *const [Site],
    pub site: u32,
    /// The constant tables of the running code.
    pub tables: *const u32,
    /// What `Op::Call` calls, as a plain C function.
    pub call_routine: unsafe extern "C" fn(context: *mut Context, request: u32, image: usize, sampler: usize),
    /// The records that an image routine works on.
    pub image: usize,
    pub sampler: usize,
    /// [`WINDOW_COUNT`] buffers of [`WINDOW_BYTES`], where a load that is partly out of bounds finds its bytes.
    pub windows: usize,
    pub routines: *mut Routines,
    /// What `Op::AwaitTurn` calls, as a plain C function, and the running workgroup's turn or null.
    pub await_turn: unsafe extern "C" fn(context: *mut Context),
    pub turn: *const turns::Turn<'static>,
    /// Why a slow path failed.
    pub error: Option<RunError>,
    pub scratch: Scratch,
}

#[repr(C, align(64))]
pub struct Scratch {
    /// What a load that is out of bounds reads.
    pub zeros: [u8; 32],
    /// Where a store that is out of bounds lands.
    pub sink: [u8; 32],
    /// The operands of a slow path, and then its results.
    pub operands: [Operand; MAX_OPERANDS],
    /// The arguments of an image routine, and then its results.
    pub texels: [[u32; LANES]; TEXEL_SLOTS],
    /// The two cooperative matrices that are being multiplied. Only code touches them, and it writes before it reads.
    pub factors: MaybeUninit<[[f32; LANES]; 2 * LANES]>,
}

/// What a program's code returns.
#[repr(u32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Finished,
    Stopped,
}

/// A program as machine code, which runs one workgroup in each call.
#[derive(Serialize, Deserialize)]
pub struct Code {
    pub executable: Executable,
    pub sites: Box<[Site]>,
    pub tables: Box<[u32]>,
    pub subgroups: u32,
    /// Bytes of one subgroup's frame.
    pub frame_bytes: u32,
    /// Where in a frame its next phase is noted. Without barriers there is none, and all subgroups share one frame.
    pub phase_offset: Option<u32>,
    /// Whether the program has an `Op::AwaitTurn`.
    pub takes_turns: bool,
}

impl Code {
    /// # Safety
    ///
    /// `context` must come from a [`Workspace`] that has room for this code's frames, and every base and limit that
    /// the program can reach from it must describe live memory.
    pub unsafe fn call(&self, context: *mut Context) -> Outcome {
        // SAFETY: the caller vouches for the context and the frames. The code generator made a function of this type.
        unsafe {
            if let Some(offset) = self.phase_offset {
                for subgroup in 0..self.subgroups as usize {
                    *(((*context).frames + subgroup * (*context).frame_stride + offset as usize) as *mut u32) = 0;
                }
            }
            let outer_sites = std::mem::replace(&mut (*context).sites, &*self.sites);
            let outer_tables = std::mem::replace(&mut (*context).tables, self.tables.as_ptr());
            let function: unsafe extern "C" fn(*mut Context) -> Outcome =
                std::mem::transmute(self.executable.address());
            let outcome = function(context);
            ((*context).sites, (*context).tables) = (outer_sites, outer_tables);
            outcome
        }
    }
}
