//! What the benchmark asks of a child process, and what comes back. Both travel as JSON.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

/// How many commands the recording row records.
pub const RECORDED_COMMANDS: u32 = 100_000;

#[derive(Serialize, Deserialize)]
pub enum Job {
    /// Answered by [`StartUp`].
    StartUp,
    /// Answered by [`KernelTimes`]. The kernel's output is written to the file `output`.
    Kernel { name: String, spirv: Shaders, output: PathBuf, repeats: u32 },
    /// Answered by [`SceneFigures`]. `shaders` holds the scenes' SPIR-V as JSON; the pixels are written to `output`.
    Scene { name: String, shaders: PathBuf, output: PathBuf, repeats: u32 },
    /// Answered by the serial share of a kernel or a scene. Only Tachylite has the counter for it.
    SerialShare(Box<Job>),
    /// Answered by the seconds for one submission of so many tiny dispatches, and the wait for its fence.
    Submit { spirv: PathBuf, dispatches: u32, repeats: u32 },
    /// Answered by the seconds for recording [`RECORDED_COMMANDS`] commands.
    Recording { spirv: PathBuf, khronos_validation: bool, repeats: u32 },
}

/// Files of SPIR-V. They are compiled ahead, since a launcher's libraries may not suit the system's glslang.
#[derive(Serialize, Deserialize)]
pub struct Shaders {
    pub kernel: PathBuf,
    /// A trivial shader that is built first, so that a compiler's one-time set-up is not charged to the kernel.
    pub warm_up: PathBuf,
}

#[derive(Serialize, Deserialize)]
pub struct StartUp {
    pub description: String,
    /// From `vkCreateInstance` to a device with its queue.
    pub seconds: f64,
    /// How much the process's resident memory grew over that time.
    pub resident_bytes: u64,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct KernelTimes {
    /// From the shader module to the end of a first workgroup, since some drivers compile at the first dispatch.
    pub creation: f64,
    /// From submission to the fence, for the fastest run.
    pub run: f64,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SceneFigures {
    /// Recording, submitting and waiting for the first frame, where drivers compile much of their code.
    pub first_frame: f64,
    /// The same for the fastest later frame.
    pub frame: f64,
    /// The most that the process had resident, with the scene's own data.
    pub peak_bytes: u64,
}
