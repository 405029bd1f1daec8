//! The entry points of the FUCHSIA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn create_buffer_collection_fuchsia(
    device: vk::Device,
    p_create_info: *const vk::BufferCollectionCreateInfoFUCHSIA,
    p_allocator: *const vk::AllocationCallbacks,
    p_collection: *mut vk::BufferCollectionFUCHSIA,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_collection as u64];
    Device::enter(&info::VK_CREATE_BUFFER_COLLECTION_FUCHSIA, &words, &mut |this| {
        *p_collection = Default::default();
        *p_collection = this.backend().create_buffer_collection_fuchsia(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_image_pipe_surface_fuchsia(
    instance: vk::Instance,
    p_create_info: *const vk::ImagePipeSurfaceCreateInfoFUCHSIA,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_IMAGE_PIPE_SURFACE_FUCHSIA, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_image_pipe_surface_fuchsia(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn destroy_buffer_collection_fuchsia(
    device: vk::Device,
    collection: vk::BufferCollectionFUCHSIA,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), collection.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_BUFFER_COLLECTION_FUCHSIA, &words, &mut |this| {
        this.backend().destroy_buffer_collection_fuchsia(collection, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_buffer_collection_properties_fuchsia(
    device: vk::Device,
    collection: vk::BufferCollectionFUCHSIA,
    p_properties: *mut vk::BufferCollectionPropertiesFUCHSIA,
) -> vk::Result {
    let words = [device.word(), collection.word(), p_properties as u64];
    Device::enter(&info::VK_GET_BUFFER_COLLECTION_PROPERTIES_FUCHSIA, &words, &mut |this| {
        this.backend().get_buffer_collection_properties_fuchsia(collection, &mut *p_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_zircon_handle_fuchsia(
    device: vk::Device,
    p_get_zircon_handle_info: *const vk::MemoryGetZirconHandleInfoFUCHSIA,
    p_zircon_handle: *mut u32,
) -> vk::Result {
    let words = [device.word(), p_get_zircon_handle_info as u64, p_zircon_handle as u64];
    Device::enter(&info::VK_GET_MEMORY_ZIRCON_HANDLE_FUCHSIA, &words, &mut |this| {
        *p_zircon_handle = this.backend().get_memory_zircon_handle_fuchsia(&*p_get_zircon_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_zircon_handle_properties_fuchsia(
    device: vk::Device,
    handle_type: vk::ExternalMemoryHandleTypeFlags,
    zircon_handle: u32,
    p_memory_zircon_handle_properties: *mut vk::MemoryZirconHandlePropertiesFUCHSIA,
) -> vk::Result {
    let words = [device.word(), handle_type.word(), zircon_handle as _, p_memory_zircon_handle_properties as u64];
    Device::enter(&info::VK_GET_MEMORY_ZIRCON_HANDLE_PROPERTIES_FUCHSIA, &words, &mut |this| {
        this.backend().get_memory_zircon_handle_properties_fuchsia(
            handle_type,
            zircon_handle,
            &mut *p_memory_zircon_handle_properties,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_semaphore_zircon_handle_fuchsia(
    device: vk::Device,
    p_get_zircon_handle_info: *const vk::SemaphoreGetZirconHandleInfoFUCHSIA,
    p_zircon_handle: *mut u32,
) -> vk::Result {
    let words = [device.word(), p_get_zircon_handle_info as u64, p_zircon_handle as u64];
    Device::enter(&info::VK_GET_SEMAPHORE_ZIRCON_HANDLE_FUCHSIA, &words, &mut |this| {
        *p_zircon_handle = this.backend().get_semaphore_zircon_handle_fuchsia(&*p_get_zircon_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn import_semaphore_zircon_handle_fuchsia(
    device: vk::Device,
    p_import_semaphore_zircon_handle_info: *const vk::ImportSemaphoreZirconHandleInfoFUCHSIA,
) -> vk::Result {
    let words = [device.word(), p_import_semaphore_zircon_handle_info as u64];
    Device::enter(&info::VK_IMPORT_SEMAPHORE_ZIRCON_HANDLE_FUCHSIA, &words, &mut |this| {
        this.backend().import_semaphore_zircon_handle_fuchsia(&*p_import_semaphore_zircon_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_buffer_collection_buffer_constraints_fuchsia(
    device: vk::Device,
    collection: vk::BufferCollectionFUCHSIA,
    p_buffer_constraints_info: *const vk::BufferConstraintsInfoFUCHSIA,
) -> vk::Result {
    let words = [device.word(), collection.word(), p_buffer_constraints_info as u64];
    Device::enter(&info::VK_SET_BUFFER_COLLECTION_BUFFER_CONSTRAINTS_FUCHSIA, &words, &mut |this| {
        this.backend().set_buffer_collection_buffer_constraints_fuchsia(collection, &*p_buffer_constraints_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_buffer_collection_image_constraints_fuchsia(
    device: vk::Device,
    collection: vk::BufferCollectionFUCHSIA,
    p_image_constraints_info: *const vk::ImageConstraintsInfoFUCHSIA,
) -> vk::Result {
    let words = [device.word(), collection.word(), p_image_constraints_info as u64];
    Device::enter(&info::VK_SET_BUFFER_COLLECTION_IMAGE_CONSTRAINTS_FUCHSIA, &words, &mut |this| {
        this.backend().set_buffer_collection_image_constraints_fuchsia(collection, &*p_image_constraints_info)?;
        Ok(vk::Result::SUCCESS)
    })
}
