//! Command buffers: the short way to the backend, and the failure that `vkEndCommandBuffer` returns.

use std::any::Any;
use std::cell::{Cell, UnsafeCell};
use std::sync::Arc;

use crate::backend::CommandBufferCommands;
use crate::boundary::{Enter, conclude, guard};
use crate::object::invalid_handle;
use crate::record::Record;
use crate::reflect::CommandInfo;
use crate::validation::{Familiar, Recording, Subject};
use crate::{DeviceContext, Error, InstanceContext, Result, vk};

pub(crate) struct CommandBuffer {
    backend: UnsafeCell<Box<dyn CommandBufferCommands>>,
    /// The result of the first command that failed since recording began.
    failure: Cell<Option<vk::Result>>,
    /// Whether commands are neither validated nor watched.
    is_plain: bool,
    /// There only while validating.
    pub familiar: Option<Box<Familiar>>,
    /// Kept up only while validating.
    pub recording: Cell<Recording>,
    pub context: Arc<DeviceContext>,
}

impl CommandBuffer {
    pub fn new(
        context: &Arc<DeviceContext>,
        backend: Box<dyn CommandBufferCommands>,
        family: u32,
        level: vk::CommandBufferLevel,
    ) -> Self {
        Self {
            backend: UnsafeCell::new(backend),
            failure: Cell::new(None),
            is_plain: !context.settings().validate && !context.instance().messages.watches_calls(),
            familiar: context.settings().validate.then(|| Familiar::new().into()),
            recording: Cell::new(Recording::new(context.family_flags(family), level)),
            context: context.clone(),
        }
    }

    /// # Safety
    /// The call must be one for which the application synchronises this buffer, and hold no other
    /// reference to the backend's object.
    #[allow(clippy::mut_from_ref)]
    #[inline]
    pub unsafe fn backend(&self) -> &mut dyn CommandBufferCommands {
        // SAFETY: the caller's duty.
        unsafe { &mut **self.backend.get() }
    }

    /// As `Enter::enter`, for a `vkCmd*` command. Once inlined it is two checks and a virtual call.
    ///
    /// # Safety
    /// `words` must be the parameters of a call to `command`.
    #[inline]
    pub unsafe fn record(
        command: &'static CommandInfo,
        words: &[u64],
        work: &mut dyn FnMut(&mut dyn CommandBufferCommands),
    ) {
        // SAFETY: the first parameter is a dispatchable handle, and the application synchronises the
        // buffer that it records into.
        unsafe {
            match Record::<Self>::value_of(words[0]) {
                Some(this) if this.is_plain => {
                    if let Err(error) = guard(|| work(this.backend())) {
                        conclude(this, command, Err(error));
                    }
                }
                _ => Self::record_slowly(command, words, work),
            }
        }
    }

    /// # Safety
    /// As for `record`.
    #[inline(never)]
    unsafe fn record_slowly(
        command: &'static CommandInfo,
        words: &[u64],
        work: &mut dyn FnMut(&mut dyn CommandBufferCommands),
    ) {
        // SAFETY: the caller's duty.
        unsafe {
            Self::enter(command, words, &mut |this| {
                work(this.backend());
                Ok(vk::Result::SUCCESS)
            });
        }
    }

    /// # Safety
    /// As for `backend`, here and in the three methods below.
    pub unsafe fn begin_command_buffer(&self, info: &vk::CommandBufferBeginInfo) -> Result<()> {
        self.failure.set(None);
        // SAFETY: the caller's duty.
        unsafe { self.backend() }.begin_command_buffer(info)
    }

    pub unsafe fn end_command_buffer(&self) -> Result<()> {
        // SAFETY: the caller's duty.
        let ended = unsafe { self.backend() }.end_command_buffer();
        self.failure.get().map_or(ended, |code| Err(code.into()))
    }

    pub unsafe fn reset_command_buffer(&self, flags: vk::CommandBufferResetFlags) -> Result<()> {
        self.failure.set(None);
        // SAFETY: the caller's duty.
        unsafe { self.backend() }.reset_command_buffer(flags)
    }

    pub unsafe fn reset_with_pool(&self, flags: vk::CommandPoolResetFlags) {
        self.recording.set(self.recording.get().stopped());
        self.failure.set(None);
        // SAFETY: the caller's duty.
        unsafe { self.backend() }.reset_with_pool(flags);
    }
}

impl Enter for CommandBuffer {
    fn subject(&self) -> Subject<'_> {
        Subject::CommandBuffer(self)
    }

    fn instance(&self) -> &InstanceContext {
        self.context.instance()
    }

    fn device(&self) -> Option<&DeviceContext> {
        Some(&self.context)
    }

    fn abandon(&self, error: Error) {
        self.failure.set(self.failure.get().or(Some(error.code())));
    }
}

impl vk::CommandBuffer {
    /// The backend's object of a buffer that is submitted or executed. Fails the command if it is
    /// not a `T`.
    pub fn backend<T: CommandBufferCommands + Sync>(&self) -> &T {
        // SAFETY: valid usage makes it a live handle of ours, which nobody is recording into.
        let found = unsafe { Record::<CommandBuffer>::value_of(self.word()).map(|buffer| &**buffer.backend.get()) };
        let found = found.and_then(|backend| (backend as &dyn Any).downcast_ref());
        found.unwrap_or_else(|| invalid_handle(vk::ObjectType::COMMAND_BUFFER, self.word()))
    }
}
