//! Semaphores. A binary one is a timeline too: it counts its signals, and its waits take turns.

use std::ffi::c_int;

use super::external::Purpose;
use super::payload::{self, HandleType, Payload};
use super::{Point, Signal, Until, Wait};
use crate::backend::{DeviceBase, PhysicalDeviceBase};
use crate::vk::{self, Chained, ExternalSemaphoreHandleTypeFlags as Types};
use crate::{Extension, Object, Result};

pub(crate) struct Semaphore(Payload);

impl Object for Semaphore {
    type Handle = vk::Semaphore;
}

impl Semaphore {
    fn is_timeline(&self) -> bool {
        self.0.purpose() == Purpose::TimelineSemaphore
    }

    fn point(&self, value: u64) -> Point {
        Point { timeline: self.0.current(), value }
    }

    /// Commits to a wait. For a binary semaphore that takes a turn, and ends a temporary import.
    pub fn submit_wait(&self, value: u64) -> Point {
        if self.is_timeline() {
            return self.point(value);
        }
        let timeline = self.0.consume();
        Point { value: timeline.next_wait(), timeline }
    }

    pub fn submit_signal(&self, value: u64) -> Signal {
        if self.is_timeline() { Signal::RaiseTo(self.point(value)) } else { Signal::Increment(self.0.current()) }
    }
}

fn handle_type(bit: Types) -> Option<HandleType> {
    match bit {
        Types::OPAQUE_FD => Some(HandleType::Opaque),
        Types::SYNC_FD => Some(HandleType::SyncFile),
        _ => None,
    }
}

fn initial_timeline_value(info: Option<&vk::SemaphoreTypeCreateInfo>) -> Option<u64> {
    info.filter(|info| info.semaphore_type == vk::SemaphoreType::TIMELINE).map(|info| info.initial_value)
}

pub(crate) fn create_semaphore(
    device: &(impl DeviceBase + ?Sized),
    info: &vk::SemaphoreCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
) -> Result<vk::Semaphore> {
    let export = info.find::<vk::ExportSemaphoreCreateInfo>();
    let is_shared = export.is_some_and(|export| export.handle_types.contains(Types::OPAQUE_FD));
    let payload = match initial_timeline_value(info.find()) {
        Some(value) => Payload::new(Purpose::TimelineSemaphore, value, is_shared),
        None => Payload::new(Purpose::BinarySemaphore, 0, is_shared),
    };
    device.context().create(Semaphore(payload?), allocator)
}

pub(crate) fn get_semaphore_counter_value(
    device: &(impl DeviceBase + ?Sized),
    semaphore: vk::Semaphore,
) -> Result<u64> {
    let value = Semaphore::of(&semaphore).0.current().value();
    device.context().check().map(|()| value)
}

pub(crate) fn wait_semaphores(
    device: &(impl DeviceBase + ?Sized),
    info: &vk::SemaphoreWaitInfo,
    timeout: u64,
) -> Result<vk::Result> {
    let pairs = info.semaphores().iter().zip(info.values());
    let points: smallvec::SmallVec<[_; 4]> =
        pairs.map(|(semaphore, value)| Semaphore::of(semaphore).point(*value)).collect();
    let until = if info.flags.contains(vk::SemaphoreWaitFlags::ANY) { Until::Any } else { Until::All };
    Wait { points: &points, until, timeout, cancelled: None }.run(device.context())
}

pub(crate) fn signal_semaphore(_: &(impl DeviceBase + ?Sized), info: &vk::SemaphoreSignalInfo) -> Result<()> {
    Semaphore::of(&info.semaphore).submit_signal(info.value).send();
    Ok(())
}

pub(crate) fn get_semaphore_fd_khr(
    device: &(impl DeviceBase + ?Sized),
    info: &vk::SemaphoreGetFdInfoKHR,
) -> Result<c_int> {
    let semaphore = Semaphore::of(&info.semaphore);
    match handle_type(info.handle_type) {
        Some(HandleType::Opaque) => semaphore.0.export_opaque(),
        // Exporting a copy counts as a wait.
        Some(HandleType::SyncFile) if !semaphore.is_timeline() => {
            payload::export_sync_file(device.context(), semaphore.submit_wait(0))
        }
        _ => Err(payload::unsupported_export(info.handle_type)),
    }
}

pub(crate) fn import_semaphore_fd_khr(
    _: &(impl DeviceBase + ?Sized),
    info: &vk::ImportSemaphoreFdInfoKHR,
) -> Result<()> {
    let is_temporary = info.flags.contains(vk::SemaphoreImportFlags::TEMPORARY);
    Semaphore::of(&info.semaphore).0.import(handle_type(info.handle_type), info.fd, is_temporary)
}

pub(crate) fn get_physical_device_external_semaphore_properties(
    device: &(impl PhysicalDeviceBase + ?Sized),
    info: &vk::PhysicalDeviceExternalSemaphoreInfo,
    out: &mut vk::ExternalSemaphoreProperties,
) {
    use vk::ExternalSemaphoreFeatureFlags as Features;
    out.assign(vk::ExternalSemaphoreProperties::default());
    let is_timeline = initial_timeline_value(info.find()).is_some();
    let all = if is_timeline { Types::OPAQUE_FD } else { Types::OPAQUE_FD | Types::SYNC_FD };
    let is_supported =
        device.capabilities().extensions.contains(Extension::KhrExternalSemaphoreFd) && all.contains(info.handle_type);
    if let Some(found) = handle_type(info.handle_type).filter(|_| is_supported) {
        out.compatible_handle_types = all;
        out.export_from_imported_handle_types = if found == HandleType::Opaque { all } else { Types::SYNC_FD };
        out.external_semaphore_features = Features::EXPORTABLE | Features::IMPORTABLE;
    }
}
