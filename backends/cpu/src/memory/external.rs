//! Memory that comes from, or goes to, the world outside the device.

use std::ffi::c_int;
use std::os::fd::{BorrowedFd, FromRawFd, IntoRawFd, OwnedFd};

use tachylite_runtime::vk::{
    self, Chained, ExternalMemoryFeatureFlags as Features, ExternalMemoryHandleTypeFlags as HandleType,
};
use tachylite_runtime::{Error, Result};

use super::{Kind, Memory};
use crate::host::mapping::Mapping;

/// None for a type of handle that the device cannot use for such a resource.
pub fn properties(handle_type: HandleType, is_sparse: bool) -> Option<vk::ExternalMemoryProperties> {
    let (features, exports) = match handle_type {
        HandleType::OPAQUE_FD => (Features::IMPORTABLE | Features::EXPORTABLE, handle_type),
        HandleType::DMA_BUF_EXT | HandleType::HOST_ALLOCATION_EXT if !is_sparse => {
            (Features::IMPORTABLE, HandleType::empty())
        }
        _ => return None,
    };
    Some(vk::ExternalMemoryProperties {
        external_memory_features: features,
        export_from_imported_handle_types: exports,
        compatible_handle_types: handle_type,
    })
}

/// Whether a foreign handle can be imported as this type. Nothing says that its pages can be aliased.
pub fn takes_foreign_memory(kind: Kind) -> bool {
    kind == Kind::Private
}

/// Where an allocation's bytes come from.
#[derive(Clone, Copy)]
pub enum Origin {
    Fresh { exportable: bool },
    File(c_int),
    HostPointer(usize),
}

impl Origin {
    pub fn of(info: &vk::MemoryAllocateInfo) -> Self {
        let file = info.find::<vk::ImportMemoryFdInfoKHR>().filter(|import| !import.handle_type.is_empty());
        let host = info.find::<vk::ImportMemoryHostPointerInfoEXT>().filter(|import| !import.handle_type.is_empty());
        match (file, host) {
            (Some(file), _) => Self::File(file.fd),
            (_, Some(host)) => Self::HostPointer(host.p_host_pointer.as_ptr().expose_provenance()),
            _ => Self::Fresh {
                exportable: info
                    .find::<vk::ExportMemoryAllocateInfo>()
                    .is_some_and(|export| !export.handle_types.is_empty()),
            },
        }
    }
}

fn refusal(descriptor: c_int, cause: impl std::fmt::Display) -> Error {
    Error::new(
        vk::Result::ERROR_INVALID_EXTERNAL_HANDLE,
        format!("cannot import file descriptor {descriptor}: {cause}"),
    )
}

/// Maps a file that is still the application's, and keeps a descriptor of its own.
pub fn map_file(descriptor: c_int, size: usize) -> Result<(Mapping, OwnedFd)> {
    if descriptor < 0 {
        return Err(refusal(descriptor, "it is negative"));
    }
    // SAFETY: the application keeps it open during the call. If it is not open, the calls below fail.
    let file = unsafe { BorrowedFd::borrow_raw(descriptor) };
    Mapping::of_file(file, size)
        .and_then(|mapping| Ok((mapping, file.try_clone_to_owned()?)))
        .map_err(|error| refusal(descriptor, error))
}

/// Checks that a dma-buf can be mapped at all.
pub fn probe_file(descriptor: c_int) -> Result<()> {
    map_file(descriptor, 1).map(drop)
}

/// Closes the application's descriptor, which a successful import takes over.
pub fn consume_file(descriptor: c_int) {
    // SAFETY: the import has shown that it is open, and the application may no longer use it.
    drop(unsafe { OwnedFd::from_raw_fd(descriptor) });
}

pub fn export(memory: &Memory) -> Result<c_int> {
    let unexportable =
        || Error::new(vk::Result::ERROR_UNKNOWN, "the memory was not allocated with VkExportMemoryAllocateInfo");
    let copy = memory.file.as_ref().ok_or_else(unexportable)?.try_clone();
    Ok(copy
        .map_err(|error| Error::new(vk::Result::ERROR_TOO_MANY_OBJECTS, format!("cannot export the memory: {error}")))?
        .into_raw_fd())
}
