//! The payload of a fence or a semaphore, and its export and import.

use std::ffi::c_int;
use std::os::fd::{BorrowedFd, FromRawFd, IntoRawFd, OwnedFd};
use std::sync::Arc;

use parking_lot::Mutex;

use super::external::{self, Purpose, SharedPage};
use super::timeline::{Counters, Storage};
use super::{Point, Timeline, Wait};
use crate::{DeviceContext, Error, Result, vk};

/// The sync file that stands for one that has already been signalled.
const SIGNALLED_SYNC_FILE: c_int = -1;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum HandleType {
    Opaque,
    SyncFile,
}

pub(super) struct Payload {
    purpose: Purpose,
    timelines: Mutex<Timelines>,
}

struct Timelines {
    permanent: Arc<Timeline>,
    temporary: Option<Arc<Timeline>>,
}

impl Payload {
    /// Only a payload that `is_shared` can be exported as an opaque descriptor.
    pub fn new(purpose: Purpose, value: u64, is_shared: bool) -> Result<Self> {
        let timeline = match is_shared {
            true => Timeline::over(Storage::Shared(SharedPage::new(purpose, value)?)),
            false => Timeline::new(value),
        };
        Ok(Self { purpose, timelines: Mutex::new(Timelines { permanent: timeline.into(), temporary: None }) })
    }

    pub fn purpose(&self) -> Purpose {
        self.purpose
    }

    #[inline]
    pub fn current(&self) -> Arc<Timeline> {
        let timelines = self.timelines.lock();
        timelines.temporary.as_ref().unwrap_or(&timelines.permanent).clone()
    }

    /// The current timeline, after which the permanent one is current again.
    pub fn consume(&self) -> Arc<Timeline> {
        let mut timelines = self.timelines.lock();
        timelines.temporary.take().unwrap_or_else(|| timelines.permanent.clone())
    }

    /// Drops a temporary import, and unsignals the permanent timeline.
    pub fn reset(&self) {
        let mut timelines = self.timelines.lock();
        timelines.temporary = None;
        timelines.permanent.reset();
    }

    pub fn export_opaque(&self) -> Result<c_int> {
        match &self.current().storage {
            Storage::Shared(page) => page.export().map(OwnedFd::into_raw_fd),
            _ => Err(Error::new(
                vk::Result::ERROR_UNKNOWN,
                "the object was not created for export as an opaque descriptor",
            )),
        }
    }

    /// Takes over `descriptor`, but only if it succeeds.
    pub fn import(&self, handle_type: Option<HandleType>, descriptor: c_int, is_temporary: bool) -> Result<()> {
        let handle_type =
            handle_type.filter(|found| *found == HandleType::Opaque || self.purpose != Purpose::TimelineSemaphore);
        let handle_type = handle_type.ok_or_else(|| external::invalid_handle("the handle type is not supported"))?;
        let timeline = Arc::new(self.open(handle_type, descriptor)?);
        let mut timelines = self.timelines.lock();
        // A sync file is signalled once, so it can never be a permanent payload.
        if is_temporary || handle_type == HandleType::SyncFile {
            timelines.temporary = Some(timeline);
        } else {
            *timelines = Timelines { permanent: timeline, temporary: None };
        }
        Ok(())
    }

    fn open(&self, handle_type: HandleType, descriptor: c_int) -> Result<Timeline> {
        if handle_type == HandleType::SyncFile && descriptor == SIGNALLED_SYNC_FILE {
            return Ok(Timeline::new(1));
        }
        // SAFETY: the application lends it for the call; one that is not open only makes system calls fail.
        let borrowed = (descriptor >= 0).then(|| unsafe { BorrowedFd::borrow_raw(descriptor) });
        let borrowed = borrowed.filter(|file| rustix::io::fcntl_getfd(file).is_ok());
        let borrowed =
            borrowed.ok_or_else(|| external::invalid_handle(format!("the descriptor {descriptor} is not open")))?;
        let page = (handle_type == HandleType::Opaque).then(|| SharedPage::open(borrowed, self.purpose)).transpose()?;
        // SAFETY: it is open, and nothing can fail from here on, so it is ours now.
        let file = unsafe { OwnedFd::from_raw_fd(descriptor) };
        Ok(Timeline::over(page.map_or_else(|| Storage::SyncFile(file, Counters::default()), Storage::Shared)))
    }
}

/// Only a kernel driver can make a sync file that is signalled later. So unless the payload is
/// itself an imported one, this waits for its signal, which valid usage says is on its way.
pub(super) fn export_sync_file(device: &DeviceContext, point: Point) -> Result<c_int> {
    if let Storage::SyncFile(file, _) = &point.timeline.storage {
        return external::duplicate(file).map(OwnedFd::into_raw_fd);
    }
    Wait::forever(&[point]).run(device).map(|_| SIGNALLED_SYNC_FILE)
}

pub(super) fn unsupported_export(handle_type: impl std::fmt::Debug) -> Error {
    Error::new(vk::Result::ERROR_UNKNOWN, format!("this object cannot be exported as {handle_type:?}"))
}
