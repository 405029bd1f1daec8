//! Fences and semaphores as file descriptors, between devices and between processes.

use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, OwnedFd};
use std::process::Command;

use ash::khr::{external_fence_fd, external_semaphore_fd};
use ash::prelude::VkResult;
use ash::vk::{self, ExternalFenceHandleTypeFlags as FenceType, ExternalSemaphoreHandleTypeFlags as SemaphoreType};
use rustix::event::{EventfdFlags, eventfd};

use crate::client::{Device, Instance};

const NO_FENCE: vk::Fence = vk::Fence::null();
const DESCRIPTORS: &str = "TEST_DESCRIPTORS";

impl Device<'_> {
    fn export_fence(&self, fence: vk::Fence, handle_type: FenceType) -> i32 {
        let info = vk::FenceGetFdInfoKHR::default().fence(fence).handle_type(handle_type);
        unsafe { external_fence_fd::Device::new(self.instance, self).get_fence_fd(&info) }.unwrap()
    }

    fn import_fence(
        &self,
        fence: vk::Fence,
        handle_type: FenceType,
        fd: i32,
        flags: vk::FenceImportFlags,
    ) -> VkResult<()> {
        let info = vk::ImportFenceFdInfoKHR::default().fence(fence).handle_type(handle_type).fd(fd).flags(flags);
        unsafe { external_fence_fd::Device::new(self.instance, self).import_fence_fd(&info) }
    }

    fn export_semaphore(&self, semaphore: vk::Semaphore, handle_type: SemaphoreType) -> i32 {
        let info = vk::SemaphoreGetFdInfoKHR::default().semaphore(semaphore).handle_type(handle_type);
        unsafe { external_semaphore_fd::Device::new(self.instance, self).get_semaphore_fd(&info) }.unwrap()
    }

    fn import_semaphore(&self, semaphore: vk::Semaphore, handle_type: SemaphoreType, fd: i32) -> VkResult<()> {
        let flags = if handle_type == SemaphoreType::SYNC_FD {
            vk::SemaphoreImportFlags::TEMPORARY
        } else {
            Default::default()
        };
        let info =
            vk::ImportSemaphoreFdInfoKHR::default().semaphore(semaphore).handle_type(handle_type).fd(fd).flags(flags);
        unsafe { external_semaphore_fd::Device::new(self.instance, self).import_semaphore_fd(&info) }
    }
}

/// The parent runs itself again as the child, with the descriptors named in a variable.
#[test]
fn two_processes_take_turns() {
    const ROUNDS: u64 = 200;
    let instance = Instance::validating();
    let device = instance.device();
    let fence = device.fence_for(FenceType::OPAQUE_FD);
    let [binary, timeline] = [vk::SemaphoreType::BINARY, vk::SemaphoreType::TIMELINE]
        .map(|kind| device.semaphore_for(kind, SemaphoreType::OPAQUE_FD));
    if let Ok(descriptors) = std::env::var(DESCRIPTORS) {
        let descriptors: Vec<i32> = descriptors.split(',').map(|number| number.parse().unwrap()).collect();
        device.import_fence(fence, FenceType::OPAQUE_FD, descriptors[0], Default::default()).unwrap();
        device.import_semaphore(binary, SemaphoreType::OPAQUE_FD, descriptors[1]).unwrap();
        device.import_semaphore(timeline, SemaphoreType::OPAQUE_FD, descriptors[2]).unwrap();
        for round in 0..ROUNDS {
            device.wait_for(timeline, 2 * round + 1).unwrap();
            device.signal(timeline, 2 * round + 2);
        }
        device.submit(0, &[(binary, 0)], &[device.dispatch(1)], &[], fence).unwrap();
        return device.wait(fence).unwrap();
    }
    let [of_binary, of_timeline] =
        [binary, timeline].map(|semaphore| device.export_semaphore(semaphore, SemaphoreType::OPAQUE_FD));
    let files = [device.export_fence(fence, FenceType::OPAQUE_FD), of_binary, of_timeline]
        .map(|fd| unsafe { OwnedFd::from_raw_fd(fd) });
    files.iter().for_each(|file| rustix::io::fcntl_setfd(file, rustix::io::FdFlags::empty()).unwrap());
    for round in 0..ROUNDS {
        device.submit(0, &[(timeline, 2 * round)], &[], &[(timeline, 2 * round + 1)], NO_FENCE).unwrap();
    }
    device.submit(0, &[(timeline, 2 * ROUNDS)], &[device.dispatch(2)], &[(binary, 0)], NO_FENCE).unwrap();
    assert!(!device.is_signalled(fence));
    let child = Command::new(std::env::current_exe().unwrap())
        .args(["--exact", "external_sync::two_processes_take_turns"])
        .env(DESCRIPTORS, files.each_ref().map(|file| file.as_raw_fd().to_string()).join(","))
        .output()
        .unwrap();
    assert!(child.status.success(), "{}", String::from_utf8_lossy(&child.stdout));
    assert!(device.is_signalled(fence));
    assert_eq!(instance.take_journal(), ["ran 2"]);
}

#[test]
fn a_temporary_import_lasts_until_the_reset() {
    let instance = Instance::validating();
    let (device, other) = (instance.device(), instance.device());
    let (source, target) = (device.fence_for(FenceType::OPAQUE_FD), other.fence());
    let descriptor = device.export_fence(source, FenceType::OPAQUE_FD);
    other.import_fence(target, FenceType::OPAQUE_FD, descriptor, vk::FenceImportFlags::TEMPORARY).unwrap();
    device.submit(0, &[], &[device.dispatch(1)], &[], source).unwrap();
    unsafe { other.wait_for_fences(&[other.fence(), target], false, u64::MAX) }.unwrap();
    unsafe { other.reset_fences(&[target]) }.unwrap();
    assert_eq!([device.is_signalled(source), other.is_signalled(target)], [true, false]);
}

/// An eventfd stands in for a sync file: it too becomes readable when it is signalled.
#[test]
fn an_imported_sync_file_holds_up_a_queue_until_it_is_signalled() {
    let instance = Instance::validating();
    let device = instance.device();
    let (semaphore, fence, file) =
        (device.semaphore(vk::SemaphoreType::BINARY), device.fence(), eventfd(0, EventfdFlags::CLOEXEC).unwrap());
    device.import_semaphore(semaphore, SemaphoreType::SYNC_FD, file.try_clone().unwrap().into_raw_fd()).unwrap();
    device.submit(0, &[(semaphore, 0)], &[], &[], fence).unwrap();
    assert_eq!(unsafe { device.wait_for_fences(&[fence], true, 1_000_000) }, Err(vk::Result::TIMEOUT));
    rustix::io::write(&file, &1u64.to_ne_bytes()).unwrap();
    device.wait(fence).unwrap();
}

#[test]
fn exporting_a_sync_file_waits_for_the_work_and_resets() {
    let instance = Instance::validating();
    let device = instance.device();
    let fence = device.fence_for(FenceType::SYNC_FD);
    device.submit(0, &[], &[device.dispatch(1)], &[], fence).unwrap();
    assert_eq!(device.export_fence(fence, FenceType::SYNC_FD), -1);
    assert_eq!((instance.take_journal().len(), device.is_signalled(fence)), (1, false));
    device.import_fence(fence, FenceType::SYNC_FD, -1, vk::FenceImportFlags::TEMPORARY).unwrap();
    assert!(device.is_signalled(fence));
}

#[test]
fn a_descriptor_of_something_else_is_refused_and_stays_the_callers() {
    let instance = Instance::validating();
    let device = instance.device();
    let timeline = device.semaphore(vk::SemaphoreType::TIMELINE);
    let of_fence = unsafe {
        OwnedFd::from_raw_fd(device.export_fence(device.fence_for(FenceType::OPAQUE_FD), FenceType::OPAQUE_FD))
    };
    let unsealed = rustix::fs::memfd_create(c"test", rustix::fs::MemfdFlags::CLOEXEC).unwrap();
    for file in [of_fence, unsealed, eventfd(0, EventfdFlags::CLOEXEC).unwrap()] {
        let imported = device.import_semaphore(timeline, SemaphoreType::OPAQUE_FD, file.as_raw_fd());
        assert_eq!(imported, Err(vk::Result::ERROR_INVALID_EXTERNAL_HANDLE));
        instance.expect("Tachylite", "not one that this driver exported");
        assert!(rustix::io::fcntl_getfd(&file).is_ok());
    }
    for closed in [-1, i32::MAX] {
        assert_eq!(
            device.import_semaphore(timeline, SemaphoreType::OPAQUE_FD, closed),
            Err(vk::Result::ERROR_INVALID_EXTERNAL_HANDLE)
        );
        instance.expect("Tachylite", "is not open");
    }
}

/// Another release may be at the other end of a descriptor.
#[test]
fn the_shared_page_keeps_its_format() {
    let instance = Instance::plain();
    let device = instance.device();
    let timeline = device.semaphore_for(vk::SemaphoreType::TIMELINE, SemaphoreType::OPAQUE_FD);
    device.signal(timeline, 0x0102);
    let file = unsafe { OwnedFd::from_raw_fd(device.export_semaphore(timeline, SemaphoreType::OPAQUE_FD)) };
    let mut bytes = [0; 64];
    let length = rustix::io::pread(&file, &mut bytes, 0).unwrap();
    assert_eq!(bytes[..length], [*b"TLtimln1", 0x0102u64.to_le_bytes(), [0; 8], 1u64.to_le_bytes()].concat());
}
