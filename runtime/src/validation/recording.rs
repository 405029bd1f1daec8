//! The implicit rules on where a `vkCmd*` command may be recorded.

use super::finding::{Checked, Finding};
use super::{Call, serves};
use crate::reflect::{Command, CommandInfo, Scope};
use crate::vk;

/// As much of a command buffer's state as those rules need.
#[derive(Clone, Copy)]
pub(crate) struct Recording {
    family: vk::QueueFlags,
    is_secondary: bool,
    phase: Phase,
    in_video_coding: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    NotRecording,
    OutsideRenderPass,
    InsideRenderPass { will_suspend: bool },
    Suspended,
}

impl Recording {
    pub fn new(family: vk::QueueFlags, level: vk::CommandBufferLevel) -> Self {
        let is_secondary = level == vk::CommandBufferLevel::SECONDARY;
        Self { family, is_secondary, phase: Phase::NotRecording, in_video_coding: false }
    }

    pub fn stopped(self) -> Self {
        Self { phase: Phase::NotRecording, in_video_coding: false, ..self }
    }

    #[inline]
    pub(super) fn check(self, call: &Call) -> Checked {
        let command = call.command;
        let broken = |rule, text: &str| Err(Finding::boxed(command.name, rule, format_args!("commandBuffer {text}")));
        let is_misplaced = |scope, is_inside| scope == if is_inside { Scope::Outside } else { Scope::Inside };
        let in_render_pass = matches!(self.phase, Phase::InsideRenderPass { .. });
        let side = |is_inside| if is_inside { "inside" } else { "outside" };
        if self.phase == Phase::NotRecording {
            broken("commandBuffer-recording", "is not in the recording state")
        } else if !serves(self.family, command) {
            broken("commandBuffer-cmdpool", &format!("is for queues with {:?}, not {:?}", self.family, command.queues))
        } else if self.is_secondary && command.has(CommandInfo::PRIMARY_ONLY) {
            broken("bufferlevel", "is secondary, but must be primary")
        } else if self.phase == Phase::Suspended
            && command.has(CommandInfo::NOT_SUSPENDED)
            && !rendering_flags(call).contains(vk::RenderingFlags::RESUMING)
        {
            broken("suspended", "has a suspended render pass instance")
        } else if is_misplaced(command.render_pass, in_render_pass) {
            broken("renderpass", &format!("is {} a render pass instance", side(in_render_pass)))
        } else if is_misplaced(command.video_coding, self.in_video_coding) {
            broken("videocoding", &format!("is {} a video coding scope", side(self.in_video_coding)))
        } else {
            Ok(())
        }
    }

    #[inline]
    pub(super) fn after(self, call: &Call, status: vk::Result) -> Self {
        let phase = match call.command.command {
            Command::BeginCommandBuffer if status == vk::Result::SUCCESS => {
                // SAFETY: its second parameter.
                let usage = unsafe { call.pointee::<vk::CommandBufferBeginInfo>(1) }.flags;
                let continues = self.is_secondary && usage.contains(vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE);
                let phase =
                    if continues { Phase::InsideRenderPass { will_suspend: false } } else { Phase::OutsideRenderPass };
                return Self { phase, ..self.stopped() };
            }
            Command::BeginCommandBuffer | Command::EndCommandBuffer | Command::ResetCommandBuffer => {
                return self.stopped();
            }
            Command::CmdBeginVideoCodingKHR => return Self { in_video_coding: true, ..self },
            Command::CmdEndVideoCodingKHR => return Self { in_video_coding: false, ..self },
            // A secondary buffer may resume the instance and end it.
            Command::CmdExecuteCommands if self.phase == Phase::Suspended => Phase::OutsideRenderPass,
            _ if call.command.has(CommandInfo::BEGINS_RENDER_PASS) => {
                Phase::InsideRenderPass { will_suspend: rendering_flags(call).contains(vk::RenderingFlags::SUSPENDING) }
            }
            _ if call.command.has(CommandInfo::ENDS_RENDER_PASS) => match self.phase {
                Phase::InsideRenderPass { will_suspend: true } => Phase::Suspended,
                _ => Phase::OutsideRenderPass,
            },
            _ => self.phase,
        };
        Self { phase, ..self }
    }
}

fn rendering_flags(call: &Call) -> vk::RenderingFlags {
    match call.command.command {
        // SAFETY: its second parameter.
        Command::CmdBeginRendering => unsafe { call.pointee::<vk::RenderingInfo>(1) }.flags,
        _ => vk::RenderingFlags::empty(),
    }
}
