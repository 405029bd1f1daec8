//! Fences: a timeline that is 0 or 1.

use std::ffi::c_int;

use super::external::Purpose;
use super::payload::{self, HandleType, Payload};
use super::{Point, Until, Wait};
use crate::backend::{DeviceBase, PhysicalDeviceBase};
use crate::vk::{self, Chained, ExternalFenceHandleTypeFlags as Types};
use crate::{Extension, Object, Result};

pub(crate) struct Fence(Payload);

impl Object for Fence {
    type Handle = vk::Fence;
}

impl Fence {
    pub fn signalled(&self) -> Point {
        Point { timeline: self.0.current(), value: 1 }
    }
}

fn handle_type(bit: Types) -> Option<HandleType> {
    match bit {
        Types::OPAQUE_FD => Some(HandleType::Opaque),
        Types::SYNC_FD => Some(HandleType::SyncFile),
        _ => None,
    }
}

pub(crate) fn create_fence(
    device: &(impl DeviceBase + ?Sized),
    info: &vk::FenceCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
) -> Result<vk::Fence> {
    let is_shared =
        info.find::<vk::ExportFenceCreateInfo>().is_some_and(|export| export.handle_types.contains(Types::OPAQUE_FD));
    let value = info.flags.contains(vk::FenceCreateFlags::SIGNALED).into();
    device.context().create(Fence(Payload::new(Purpose::Fence, value, is_shared)?), allocator)
}

pub(crate) fn reset_fences(_: &(impl DeviceBase + ?Sized), fences: &[vk::Fence]) -> Result<()> {
    fences.iter().for_each(|fence| Fence::of(fence).0.reset());
    Ok(())
}

pub(crate) fn get_fence_status(device: &(impl DeviceBase + ?Sized), fence: vk::Fence) -> Result<vk::Result> {
    let is_signalled = Fence::of(&fence).signalled().is_reached();
    device.context().check()?;
    Ok(if is_signalled { vk::Result::SUCCESS } else { vk::Result::NOT_READY })
}

pub(crate) fn wait_for_fences(
    device: &(impl DeviceBase + ?Sized),
    fences: &[vk::Fence],
    wait_all: vk::Bool32,
    timeout: u64,
) -> Result<vk::Result> {
    let points: smallvec::SmallVec<[_; 4]> = fences.iter().map(|fence| Fence::of(fence).signalled()).collect();
    let until = if wait_all == vk::FALSE { Until::Any } else { Until::All };
    Wait { points: &points, until, timeout, cancelled: None }.run(device.context())
}

pub(crate) fn get_fence_fd_khr(device: &(impl DeviceBase + ?Sized), info: &vk::FenceGetFdInfoKHR) -> Result<c_int> {
    let fence = Fence::of(&info.fence);
    match handle_type(info.handle_type) {
        Some(HandleType::Opaque) => fence.0.export_opaque(),
        // Exporting a copy resets the fence.
        Some(HandleType::SyncFile) => {
            payload::export_sync_file(device.context(), fence.signalled()).inspect(|_| fence.0.reset())
        }
        None => Err(payload::unsupported_export(info.handle_type)),
    }
}

pub(crate) fn import_fence_fd_khr(_: &(impl DeviceBase + ?Sized), info: &vk::ImportFenceFdInfoKHR) -> Result<()> {
    let is_temporary = info.flags.contains(vk::FenceImportFlags::TEMPORARY);
    Fence::of(&info.fence).0.import(handle_type(info.handle_type), info.fd, is_temporary)
}

pub(crate) fn get_physical_device_external_fence_properties(
    device: &(impl PhysicalDeviceBase + ?Sized),
    info: &vk::PhysicalDeviceExternalFenceInfo,
    out: &mut vk::ExternalFenceProperties,
) {
    out.assign(vk::ExternalFenceProperties::default());
    let has_descriptors = device.capabilities().extensions.contains(Extension::KhrExternalFenceFd);
    if let Some(found) = handle_type(info.handle_type).filter(|_| has_descriptors) {
        out.compatible_handle_types = Types::OPAQUE_FD | Types::SYNC_FD;
        out.export_from_imported_handle_types =
            if found == HandleType::Opaque { out.compatible_handle_types } else { Types::SYNC_FD };
        out.external_fence_features =
            vk::ExternalFenceFeatureFlags::EXPORTABLE | vk::ExternalFenceFeatureFlags::IMPORTABLE;
    }
}
