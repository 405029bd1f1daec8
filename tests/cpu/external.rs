//! Memory that is shared with the host's own code and with other processes.

use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, OwnedFd};
use std::process::Command;

use anyhow::Result;
use ash::khr::{external_fence_fd, external_memory_fd, external_semaphore_fd};
use ash::vk::{self, ExternalMemoryHandleTypeFlags as Kind};
use tachylite_harness::{Buffer, Device, DeviceOptions};

use crate::support::{code, embedded_device, on_device_with, word_kernel, zeros};

const SIZE: u64 = 1 << 16;
/// Set in the child process, to the descriptors that it inherits.
const DESCRIPTORS: &str = "TACHYLITE_TEST_DESCRIPTORS";
const OPAQUE_FENCE: vk::ExternalFenceHandleTypeFlags = vk::ExternalFenceHandleTypeFlags::OPAQUE_FD;
const OPAQUE_SEMAPHORE: vk::ExternalSemaphoreHandleTypeFlags = vk::ExternalSemaphoreHandleTypeFlags::OPAQUE_FD;

fn sharing() -> DeviceOptions<'static> {
    use ash::ext::{external_memory_dma_buf, external_memory_host};
    let extensions = &[
        external_memory_fd::NAME,
        external_fence_fd::NAME,
        external_semaphore_fd::NAME,
        external_memory_host::NAME,
        external_memory_dma_buf::NAME,
    ];
    DeviceOptions { extensions, ..Default::default() }
}

fn allocate(device: &Device, link: &mut impl vk::ExtendsMemoryAllocateInfo) -> Result<vk::DeviceMemory> {
    // SAFETY: the link describes an export, or an import of at least this size.
    Ok(device.own(unsafe {
        device.raw.allocate_memory(&vk::MemoryAllocateInfo::default().allocation_size(SIZE).push_next(link), None)
    }?))
}

fn buffer_on(device: &Device, memory: vk::DeviceMemory, kind: Kind) -> Result<vk::Buffer> {
    let mut external = vk::ExternalMemoryBufferCreateInfo::default().handle_types(kind);
    let usage =
        vk::BufferUsageFlags::STORAGE_BUFFER | vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::TRANSFER_DST;
    // SAFETY: the buffer is as large as the memory.
    unsafe {
        let buffer = device
            .raw
            .create_buffer(&vk::BufferCreateInfo::default().size(SIZE).usage(usage).push_next(&mut external), None)?;
        device.raw.bind_buffer_memory(buffer, memory, 0)?;
        Ok(device.own(buffer))
    }
}

/// Imports the pages behind `host` as if they were the application's own.
pub fn import_host_pointer(device: &Device, host: &Buffer<'_>) -> Result<vk::DeviceMemory> {
    let mut import = vk::ImportMemoryHostPointerInfoEXT::default().handle_type(Kind::HOST_ALLOCATION_EXT);
    import.p_host_pointer = host.mapped().cast();
    allocate(device, &mut import)
}

#[test]
fn the_device_writes_into_imported_host_memory() -> Result<()> {
    on_device_with(sharing(), |device| {
        let host = device.buffer(SIZE as usize)?;
        let buffer = buffer_on(device, import_host_pointer(device, &host)?, Kind::HOST_ALLOCATION_EXT)?;
        device.run(|commands| commands.fill(buffer, 3))?;
        assert_eq!(host.read::<u32>(), [3; SIZE as usize / 4]);
        Ok(())
    })
}

/// No exporter of real dma-bufs can be counted on, so a mappable file stands in for one.
#[test]
fn a_file_is_imported_only_if_it_is_large_enough_and_stays_open_otherwise() -> Result<()> {
    use std::os::unix::fs::FileExt;
    let device = embedded_device(sharing())?;
    let import =
        |fd| allocate(&device, &mut vk::ImportMemoryFdInfoKHR::default().handle_type(Kind::DMA_BUF_EXT).fd(fd));
    let file = tempfile::tempfile()?;
    assert_eq!(code(import(file.as_raw_fd())), Some(vk::Result::ERROR_INVALID_EXTERNAL_HANDLE));
    assert!(device.instance.take_messages()[0].contains("holds 0 bytes"));
    file.set_len(SIZE)?;
    let buffer = buffer_on(&device, import(file.try_clone()?.into_raw_fd())?, Kind::DMA_BUF_EXT)?;
    device.run(|commands| commands.fill(buffer, 0x0403_0201))?;
    let mut bytes = [0; 4];
    file.read_exact_at(&mut bytes, SIZE - 4)?;
    assert_eq!(bytes, [1, 2, 3, 4]);
    Ok(())
}

#[test]
fn an_export_can_be_imported_with_its_size_rounded_up_to_pages() -> Result<()> {
    let device = embedded_device(sharing())?;
    let mut export = vk::ExportMemoryAllocateInfo::default().handle_types(Kind::OPAQUE_FD);
    let info = vk::MemoryAllocateInfo::default().allocation_size(SIZE - 100).push_next(&mut export);
    // SAFETY: the memory is made for export.
    let fd = unsafe {
        let memory = device.own(device.raw.allocate_memory(&info, None)?);
        external_memory_fd::Device::new(&device.instance.raw, &device.raw)
            .get_memory_fd(&vk::MemoryGetFdInfoKHR::default().memory(memory).handle_type(Kind::OPAQUE_FD))?
    };
    let mut import = vk::ImportMemoryFdInfoKHR::default().handle_type(Kind::OPAQUE_FD).fd(fd);
    assert_eq!(code(allocate(&device, &mut import)), None);
    Ok(())
}

#[test]
fn a_child_process_sees_the_parents_dispatch() -> Result<()> {
    on_device_with(sharing(), |device| match std::env::var(DESCRIPTORS) {
        Ok(list) => child(device, &list.split(' ').map(str::parse).collect::<Result<Vec<_>, _>>()?),
        Err(_) => parent(device),
    })
}

fn parent(device: &Device) -> Result<()> {
    let (instance, raw) = (&device.instance.raw, &device.raw);
    let memory = allocate(device, &mut vk::ExportMemoryAllocateInfo::default().handle_types(Kind::OPAQUE_FD))?;
    let kernel = word_kernel(
        device,
        buffer_on(device, memory, Kind::OPAQUE_FD)?,
        "words[gl_WorkGroupID.x] = 3 * gl_WorkGroupID.x;",
    )?;
    let commands = [device.record(|commands| {
        commands.bind(&kernel);
        commands.dispatch([100, 1, 1]);
    })?];
    let mut fence_export = vk::ExportFenceCreateInfo::default().handle_types(OPAQUE_FENCE);
    let mut semaphore_export = vk::ExportSemaphoreCreateInfo::default().handle_types(OPAQUE_SEMAPHORE);
    // SAFETY: all three objects were made for export, and each call gives a new descriptor.
    let (fence, semaphore, files) = unsafe {
        let fence = device.own(raw.create_fence(&vk::FenceCreateInfo::default().push_next(&mut fence_export), None)?);
        let semaphore = device
            .own(raw.create_semaphore(&vk::SemaphoreCreateInfo::default().push_next(&mut semaphore_export), None)?);
        let descriptors = [
            external_memory_fd::Device::new(instance, raw)
                .get_memory_fd(&vk::MemoryGetFdInfoKHR::default().memory(memory).handle_type(Kind::OPAQUE_FD))?,
            external_fence_fd::Device::new(instance, raw)
                .get_fence_fd(&vk::FenceGetFdInfoKHR::default().fence(fence).handle_type(OPAQUE_FENCE))?,
            external_semaphore_fd::Device::new(instance, raw).get_semaphore_fd(
                &vk::SemaphoreGetFdInfoKHR::default().semaphore(semaphore).handle_type(OPAQUE_SEMAPHORE),
            )?,
        ];
        (fence, [semaphore], descriptors.map(|descriptor| OwnedFd::from_raw_fd(descriptor)))
    };
    files.iter().try_for_each(|file| rustix::io::fcntl_setfd(file, rustix::io::FdFlags::empty()))?;
    let batch = vk::SubmitInfo::default().command_buffers(&commands).signal_semaphores(&semaphore);
    // SAFETY: the device keeps all that the batch uses alive.
    unsafe { raw.queue_submit(device.queue, &[batch], fence) }?;
    let output = Command::new(std::env::current_exe()?)
        .args(["--exact", "external::a_child_process_sees_the_parents_dispatch"])
        .env(DESCRIPTORS, files.each_ref().map(|file| file.as_raw_fd().to_string()).join(" "))
        .output()?;
    let said = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && said.contains("1 passed"), "{said}");
    Ok(())
}

fn child(device: &Device, descriptors: &[i32]) -> Result<()> {
    let (instance, raw) = (&device.instance.raw, &device.raw);
    let memory =
        allocate(device, &mut vk::ImportMemoryFdInfoKHR::default().handle_type(Kind::OPAQUE_FD).fd(descriptors[0]))?;
    let (shared, copy) = (buffer_on(device, memory, Kind::OPAQUE_FD)?, zeros(device, 100)?);
    let commands = [device.record(|commands| commands.copy(shared, copy.raw, [0, 0, 400]))?];
    let (imported, done) = (device.fence()?, device.fence()?);
    // SAFETY: the descriptors are the parent's exports, and it has submitted their signals.
    unsafe {
        let semaphore = [device.own(raw.create_semaphore(&Default::default(), None)?)];
        let import = vk::ImportFenceFdInfoKHR::default().fence(imported).handle_type(OPAQUE_FENCE).fd(descriptors[1]);
        external_fence_fd::Device::new(instance, raw).import_fence_fd(&import)?;
        let import = vk::ImportSemaphoreFdInfoKHR::default()
            .semaphore(semaphore[0])
            .handle_type(OPAQUE_SEMAPHORE)
            .fd(descriptors[2]);
        external_semaphore_fd::Device::new(instance, raw).import_semaphore_fd(&import)?;
        let batch = vk::SubmitInfo::default()
            .wait_semaphores(&semaphore)
            .wait_dst_stage_mask(&[vk::PipelineStageFlags::TRANSFER]);
        raw.queue_submit(device.queue, &[batch.command_buffers(&commands)], done)?;
        raw.wait_for_fences(&[imported, done], true, u64::MAX)?;
    }
    assert!(copy.read::<u32>().into_iter().eq((0..300).step_by(3)));
    Ok(())
}
