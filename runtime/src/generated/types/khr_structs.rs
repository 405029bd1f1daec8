//! The structs of the KHR extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAabbPositionsKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AabbPositionsKHR {
    pub min_x: f32,
    pub min_y: f32,
    pub min_z: f32,
    pub max_x: f32,
    pub max_y: f32,
    pub max_z: f32,
}

plain!(AabbPositionsKHR);

/// `VkAccelerationStructureBuildGeometryInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureBuildGeometryInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: AccelerationStructureTypeKHR,
    pub flags: BuildAccelerationStructureFlagsKHR,
    pub mode: BuildAccelerationStructureModeKHR,
    pub src_acceleration_structure: AccelerationStructureKHR,
    pub dst_acceleration_structure: AccelerationStructureKHR,
    pub geometry_count: u32,
    pub p_geometries: Ptr<AccelerationStructureGeometryKHR>,
    pub pp_geometries: Ptr<Ptr<AccelerationStructureGeometryKHR>>,
    pub scratch_data: DeviceOrHostAddressKHR,
}

structure!(AccelerationStructureBuildGeometryInfoKHR, ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR);

impl AccelerationStructureBuildGeometryInfoKHR {
    #[inline]
    pub fn geometries(&self) -> &[AccelerationStructureGeometryKHR] {
        self.p_geometries.slice(self.geometry_count as usize)
    }
}

/// `VkAccelerationStructureBuildRangeInfoKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AccelerationStructureBuildRangeInfoKHR {
    pub primitive_count: u32,
    pub primitive_offset: u32,
    pub first_vertex: u32,
    pub transform_offset: u32,
}

plain!(AccelerationStructureBuildRangeInfoKHR);

/// `VkAccelerationStructureBuildSizesInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureBuildSizesInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub acceleration_structure_size: DeviceSize,
    pub update_scratch_size: DeviceSize,
    pub build_scratch_size: DeviceSize,
}

structure!(AccelerationStructureBuildSizesInfoKHR, ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR);

/// `VkAccelerationStructureCreateInfo2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureCreateInfo2KHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub create_flags: AccelerationStructureCreateFlagsKHR,
    pub address_range: DeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
    pub ty: AccelerationStructureTypeKHR,
}

structure!(AccelerationStructureCreateInfo2KHR, ACCELERATION_STRUCTURE_CREATE_INFO_2_KHR);

/// `VkAccelerationStructureCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub create_flags: AccelerationStructureCreateFlagsKHR,
    pub buffer: Buffer,
    pub offset: DeviceSize,
    pub size: DeviceSize,
    pub ty: AccelerationStructureTypeKHR,
    pub device_address: DeviceAddress,
}

structure!(AccelerationStructureCreateInfoKHR, ACCELERATION_STRUCTURE_CREATE_INFO_KHR);

/// `VkAccelerationStructureDeviceAddressInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureDeviceAddressInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acceleration_structure: AccelerationStructureKHR,
}

structure!(AccelerationStructureDeviceAddressInfoKHR, ACCELERATION_STRUCTURE_DEVICE_ADDRESS_INFO_KHR);

/// `VkAccelerationStructureGeometryAabbsDataKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometryAabbsDataKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub data: DeviceOrHostAddressConstKHR,
    pub stride: DeviceSize,
}

structure!(AccelerationStructureGeometryAabbsDataKHR, ACCELERATION_STRUCTURE_GEOMETRY_AABBS_DATA_KHR);

/// `VkAccelerationStructureGeometryDataKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub union AccelerationStructureGeometryDataKHR {
    pub triangles: AccelerationStructureGeometryTrianglesDataKHR,
    pub aabbs: AccelerationStructureGeometryAabbsDataKHR,
    pub instances: AccelerationStructureGeometryInstancesDataKHR,
}

plain!(AccelerationStructureGeometryDataKHR);

/// `VkAccelerationStructureGeometryInstancesDataKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometryInstancesDataKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub array_of_pointers: Bool32,
    pub data: DeviceOrHostAddressConstKHR,
}

structure!(AccelerationStructureGeometryInstancesDataKHR, ACCELERATION_STRUCTURE_GEOMETRY_INSTANCES_DATA_KHR);

/// `VkAccelerationStructureGeometryKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometryKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub geometry_type: GeometryTypeKHR,
    pub geometry: AccelerationStructureGeometryDataKHR,
    pub flags: GeometryFlagsKHR,
}

structure!(AccelerationStructureGeometryKHR, ACCELERATION_STRUCTURE_GEOMETRY_KHR);

/// `VkAccelerationStructureGeometryMicromapDataKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometryMicromapDataKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub usage_counts_count: u32,
    pub p_usage_counts: Ptr<MicromapUsageKHR>,
    pub pp_usage_counts: Ptr<Ptr<MicromapUsageKHR>>,
    pub data: DeviceAddress,
    pub triangle_array: DeviceAddress,
    pub triangle_array_stride: DeviceSize,
}

structure!(AccelerationStructureGeometryMicromapDataKHR, ACCELERATION_STRUCTURE_GEOMETRY_MICROMAP_DATA_KHR);

impl Extends<AccelerationStructureGeometryKHR> for AccelerationStructureGeometryMicromapDataKHR {}

impl AccelerationStructureGeometryMicromapDataKHR {
    #[inline]
    pub fn usage_counts(&self) -> &[MicromapUsageKHR] {
        self.p_usage_counts.slice(self.usage_counts_count as usize)
    }
}

/// `VkAccelerationStructureGeometryTrianglesDataKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometryTrianglesDataKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub vertex_format: Format,
    pub vertex_data: DeviceOrHostAddressConstKHR,
    pub vertex_stride: DeviceSize,
    pub max_vertex: u32,
    pub index_type: IndexType,
    pub index_data: DeviceOrHostAddressConstKHR,
    pub transform_data: DeviceOrHostAddressConstKHR,
}

structure!(AccelerationStructureGeometryTrianglesDataKHR, ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR);

/// `VkAccelerationStructureInstanceKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AccelerationStructureInstanceKHR {
    pub transform: TransformMatrixKHR,
    pub instance_custom_index_and_mask: u32,
    pub instance_shader_binding_table_record_offset_and_flags: u32,
    pub acceleration_structure_reference: u64,
}

plain!(AccelerationStructureInstanceKHR);

/// `VkAccelerationStructureTrianglesOpacityMicromapKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureTrianglesOpacityMicromapKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub index_type: IndexType,
    pub index_buffer: DeviceAddress,
    pub index_stride: DeviceSize,
    pub base_triangle: u32,
    pub micromap: AccelerationStructureKHR,
}

structure!(AccelerationStructureTrianglesOpacityMicromapKHR, ACCELERATION_STRUCTURE_TRIANGLES_OPACITY_MICROMAP_KHR);

impl Extends<AccelerationStructureGeometryTrianglesDataKHR> for AccelerationStructureTrianglesOpacityMicromapKHR {}

impl Extends<AccelerationStructureDenseGeometryFormatTrianglesDataAMDX>
    for AccelerationStructureTrianglesOpacityMicromapKHR
{
}

/// `VkAccelerationStructureVersionInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureVersionInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_version_data: Ptr<u8>,
}

structure!(AccelerationStructureVersionInfoKHR, ACCELERATION_STRUCTURE_VERSION_INFO_KHR);

impl AccelerationStructureVersionInfoKHR {
    #[inline]
    pub fn version_data(&self) -> &[u8] {
        self.p_version_data.slice(32)
    }
}

/// `VkAcquireNextImageInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AcquireNextImageInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain: SwapchainKHR,
    pub timeout: u64,
    pub semaphore: Semaphore,
    pub fence: Fence,
    pub device_mask: u32,
}

structure!(AcquireNextImageInfoKHR, ACQUIRE_NEXT_IMAGE_INFO_KHR);

/// `VkAcquireProfilingLockInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AcquireProfilingLockInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: AcquireProfilingLockFlagsKHR,
    pub timeout: u64,
}

structure!(AcquireProfilingLockInfoKHR, ACQUIRE_PROFILING_LOCK_INFO_KHR);

/// `VkAndroidSurfaceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AndroidSurfaceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: AndroidSurfaceCreateFlagsKHR,
    pub window: PtrMut<ANativeWindow>,
}

structure!(AndroidSurfaceCreateInfoKHR, ANDROID_SURFACE_CREATE_INFO_KHR);

/// `VkBindImageMemorySwapchainInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindImageMemorySwapchainInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain: SwapchainKHR,
    pub image_index: u32,
}

structure!(BindImageMemorySwapchainInfoKHR, BIND_IMAGE_MEMORY_SWAPCHAIN_INFO_KHR);
impl Extends<BindImageMemoryInfo> for BindImageMemorySwapchainInfoKHR {}

/// `VkBindIndexBuffer3InfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindIndexBuffer3InfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address_range: DeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
    pub index_type: IndexType,
}

structure!(BindIndexBuffer3InfoKHR, BIND_INDEX_BUFFER_3_INFO_KHR);

/// `VkBindVertexBuffer3InfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindVertexBuffer3InfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub set_stride: Bool32,
    pub address_range: StridedDeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
}

structure!(BindVertexBuffer3InfoKHR, BIND_VERTEX_BUFFER_3_INFO_KHR);

/// `VkBindVideoSessionMemoryInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindVideoSessionMemoryInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory_bind_index: u32,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
    pub memory_size: DeviceSize,
}

structure!(BindVideoSessionMemoryInfoKHR, BIND_VIDEO_SESSION_MEMORY_INFO_KHR);

/// `VkCalibratedTimestampInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CalibratedTimestampInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub time_domain: TimeDomainKHR,
}

structure!(CalibratedTimestampInfoKHR, CALIBRATED_TIMESTAMP_INFO_KHR);

/// `VkCooperativeMatrixPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CooperativeMatrixPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub m_size: u32,
    pub n_size: u32,
    pub k_size: u32,
    pub a_type: ComponentTypeKHR,
    pub b_type: ComponentTypeKHR,
    pub c_type: ComponentTypeKHR,
    pub result_type: ComponentTypeKHR,
    pub saturating_accumulation: Bool32,
    pub scope: ScopeKHR,
}

structure!(CooperativeMatrixPropertiesKHR, COOPERATIVE_MATRIX_PROPERTIES_KHR);

/// `VkCopyAccelerationStructureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyAccelerationStructureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src: AccelerationStructureKHR,
    pub dst: AccelerationStructureKHR,
    pub mode: CopyAccelerationStructureModeKHR,
}

structure!(CopyAccelerationStructureInfoKHR, COPY_ACCELERATION_STRUCTURE_INFO_KHR);

/// `VkCopyAccelerationStructureToMemoryInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyAccelerationStructureToMemoryInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src: AccelerationStructureKHR,
    pub dst: DeviceOrHostAddressKHR,
    pub mode: CopyAccelerationStructureModeKHR,
}

structure!(CopyAccelerationStructureToMemoryInfoKHR, COPY_ACCELERATION_STRUCTURE_TO_MEMORY_INFO_KHR);

/// `VkCopyDeviceMemoryImageInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyDeviceMemoryImageInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
    pub region_count: u32,
    pub p_regions: Ptr<DeviceMemoryImageCopyKHR>,
}

structure!(CopyDeviceMemoryImageInfoKHR, COPY_DEVICE_MEMORY_IMAGE_INFO_KHR);

impl CopyDeviceMemoryImageInfoKHR {
    #[inline]
    pub fn regions(&self) -> &[DeviceMemoryImageCopyKHR] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkCopyDeviceMemoryInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyDeviceMemoryInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub region_count: u32,
    pub p_regions: Ptr<DeviceMemoryCopyKHR>,
}

structure!(CopyDeviceMemoryInfoKHR, COPY_DEVICE_MEMORY_INFO_KHR);

impl CopyDeviceMemoryInfoKHR {
    #[inline]
    pub fn regions(&self) -> &[DeviceMemoryCopyKHR] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkCopyMemoryIndirectCommandKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CopyMemoryIndirectCommandKHR {
    pub src_address: DeviceAddress,
    pub dst_address: DeviceAddress,
    pub size: DeviceSize,
}

plain!(CopyMemoryIndirectCommandKHR);

/// `VkCopyMemoryIndirectInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyMemoryIndirectInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_copy_flags: AddressCopyFlagsKHR,
    pub dst_copy_flags: AddressCopyFlagsKHR,
    pub copy_count: u32,
    pub copy_address_range: StridedDeviceAddressRangeKHR,
}

structure!(CopyMemoryIndirectInfoKHR, COPY_MEMORY_INDIRECT_INFO_KHR);

/// `VkCopyMemoryToAccelerationStructureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyMemoryToAccelerationStructureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src: DeviceOrHostAddressConstKHR,
    pub dst: AccelerationStructureKHR,
    pub mode: CopyAccelerationStructureModeKHR,
}

structure!(CopyMemoryToAccelerationStructureInfoKHR, COPY_MEMORY_TO_ACCELERATION_STRUCTURE_INFO_KHR);

/// `VkCopyMemoryToImageIndirectCommandKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CopyMemoryToImageIndirectCommandKHR {
    pub src_address: DeviceAddress,
    pub buffer_row_length: u32,
    pub buffer_image_height: u32,
    pub image_subresource: ImageSubresourceLayers,
    pub image_offset: Offset3D,
    pub image_extent: Extent3D,
}

plain!(CopyMemoryToImageIndirectCommandKHR);

/// `VkCopyMemoryToImageIndirectInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyMemoryToImageIndirectInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_copy_flags: AddressCopyFlagsKHR,
    pub copy_count: u32,
    pub copy_address_range: StridedDeviceAddressRangeKHR,
    pub dst_image: Image,
    pub dst_image_layout: ImageLayout,
    pub p_image_subresources: Ptr<ImageSubresourceLayers>,
}

structure!(CopyMemoryToImageIndirectInfoKHR, COPY_MEMORY_TO_IMAGE_INDIRECT_INFO_KHR);

impl CopyMemoryToImageIndirectInfoKHR {
    #[inline]
    pub fn image_subresources(&self) -> &[ImageSubresourceLayers] {
        self.p_image_subresources.slice(self.copy_count as usize)
    }
}

/// `VkD3D12FenceSubmitInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct D3D12FenceSubmitInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub wait_semaphore_values_count: u32,
    pub p_wait_semaphore_values: Ptr<u64>,
    pub signal_semaphore_values_count: u32,
    pub p_signal_semaphore_values: Ptr<u64>,
}

structure!(D3D12FenceSubmitInfoKHR, D3D12_FENCE_SUBMIT_INFO_KHR);
impl Extends<SubmitInfo> for D3D12FenceSubmitInfoKHR {}

impl D3D12FenceSubmitInfoKHR {
    #[inline]
    pub fn wait_semaphore_values(&self) -> &[u64] {
        self.p_wait_semaphore_values.slice(self.wait_semaphore_values_count as usize)
    }
    #[inline]
    pub fn signal_semaphore_values(&self) -> &[u64] {
        self.p_signal_semaphore_values.slice(self.signal_semaphore_values_count as usize)
    }
}

/// `VkDeviceAddressRangeKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeviceAddressRangeKHR {
    pub address: DeviceAddress,
    pub size: DeviceSize,
}

plain!(DeviceAddressRangeKHR);

/// `VkDeviceFaultAddressInfoKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeviceFaultAddressInfoKHR {
    pub address_type: DeviceFaultAddressTypeKHR,
    pub reported_address: DeviceAddress,
    pub address_precision: DeviceSize,
}

plain!(DeviceFaultAddressInfoKHR);

/// `VkDeviceFaultDebugInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceFaultDebugInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub vendor_binary_size: u32,
    pub p_vendor_binary_data: PtrMut<c_void>,
}

structure!(DeviceFaultDebugInfoKHR, DEVICE_FAULT_DEBUG_INFO_KHR);

impl DeviceFaultDebugInfoKHR {
    #[inline]
    pub fn vendor_binary_data_mut(&mut self) -> &mut [u8] {
        self.p_vendor_binary_data.cast().slice(self.vendor_binary_size as usize)
    }
}

/// `VkDeviceFaultInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceFaultInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: DeviceFaultFlagsKHR,
    pub group_id: u64,
    pub description: [c_char; 256],
    pub fault_address_info: DeviceFaultAddressInfoKHR,
    pub instruction_address_info: DeviceFaultAddressInfoKHR,
    pub vendor_info: DeviceFaultVendorInfoKHR,
}

structure!(DeviceFaultInfoKHR, DEVICE_FAULT_INFO_KHR);

/// `VkDeviceFaultShaderAbortMessageInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceFaultShaderAbortMessageInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub message_data_size: u64,
    pub p_message_data: PtrMut<c_void>,
}

structure!(DeviceFaultShaderAbortMessageInfoKHR, DEVICE_FAULT_SHADER_ABORT_MESSAGE_INFO_KHR);

impl Extends<DeviceFaultDebugInfoKHR> for DeviceFaultShaderAbortMessageInfoKHR {}

impl DeviceFaultShaderAbortMessageInfoKHR {
    #[inline]
    pub fn message_data_mut(&mut self) -> &mut [u8] {
        self.p_message_data.cast().slice(self.message_data_size as usize)
    }
}

/// `VkDeviceFaultVendorBinaryHeaderVersionOneKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeviceFaultVendorBinaryHeaderVersionOneKHR {
    pub header_size: u32,
    pub header_version: DeviceFaultVendorBinaryHeaderVersionKHR,
    pub vendor_id: u32,
    pub device_id: u32,
    pub driver_version: u32,
    pub pipeline_cache_uuid: [u8; 16],
    pub application_name_offset: u32,
    pub application_version: u32,
    pub engine_name_offset: u32,
    pub engine_version: u32,
    pub api_version: u32,
}

plain!(DeviceFaultVendorBinaryHeaderVersionOneKHR);

/// `VkDeviceFaultVendorInfoKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeviceFaultVendorInfoKHR {
    pub description: [c_char; 256],
    pub vendor_fault_code: u64,
    pub vendor_fault_data: u64,
}

plain!(DeviceFaultVendorInfoKHR);

/// `VkDeviceGroupPresentCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupPresentCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_mask: [u32; 32],
    pub modes: DeviceGroupPresentModeFlagsKHR,
}

structure!(DeviceGroupPresentCapabilitiesKHR, DEVICE_GROUP_PRESENT_CAPABILITIES_KHR);

/// `VkDeviceGroupPresentInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupPresentInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_device_masks: Ptr<u32>,
    pub mode: DeviceGroupPresentModeFlagsKHR,
}

structure!(DeviceGroupPresentInfoKHR, DEVICE_GROUP_PRESENT_INFO_KHR);
impl Extends<PresentInfoKHR> for DeviceGroupPresentInfoKHR {}

impl DeviceGroupPresentInfoKHR {
    #[inline]
    pub fn device_masks(&self) -> &[u32] {
        self.p_device_masks.slice(self.swapchain_count as usize)
    }
}

/// `VkDeviceGroupSwapchainCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupSwapchainCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub modes: DeviceGroupPresentModeFlagsKHR,
}

structure!(DeviceGroupSwapchainCreateInfoKHR, DEVICE_GROUP_SWAPCHAIN_CREATE_INFO_KHR);
impl Extends<SwapchainCreateInfoKHR> for DeviceGroupSwapchainCreateInfoKHR {}

/// `VkDeviceMemoryCopyKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceMemoryCopyKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_range: DeviceAddressRangeKHR,
    pub src_flags: AddressCommandFlagsKHR,
    pub dst_range: DeviceAddressRangeKHR,
    pub dst_flags: AddressCommandFlagsKHR,
}

structure!(DeviceMemoryCopyKHR, DEVICE_MEMORY_COPY_KHR);

/// `VkDeviceMemoryImageCopyKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceMemoryImageCopyKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address_range: DeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
    pub address_row_length: u32,
    pub address_image_height: u32,
    pub image_subresource: ImageSubresourceLayers,
    pub image_layout: ImageLayout,
    pub image_offset: Offset3D,
    pub image_extent: Extent3D,
}

structure!(DeviceMemoryImageCopyKHR, DEVICE_MEMORY_IMAGE_COPY_KHR);

/// `VkDeviceOrHostAddressConstKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub union DeviceOrHostAddressConstKHR {
    pub device_address: DeviceAddress,
    pub host_address: Ptr<c_void>,
}

plain!(DeviceOrHostAddressConstKHR);

/// `VkDeviceOrHostAddressKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub union DeviceOrHostAddressKHR {
    pub device_address: DeviceAddress,
    pub host_address: PtrMut<c_void>,
}

plain!(DeviceOrHostAddressKHR);

/// `VkDevicePipelineBinaryInternalCacheControlKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DevicePipelineBinaryInternalCacheControlKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub disable_internal_cache: Bool32,
}

structure!(DevicePipelineBinaryInternalCacheControlKHR, DEVICE_PIPELINE_BINARY_INTERNAL_CACHE_CONTROL_KHR);

impl Extends<DeviceCreateInfo> for DevicePipelineBinaryInternalCacheControlKHR {}

/// `VkDispatchIndirect2InfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DispatchIndirect2InfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address_range: DeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
}

structure!(DispatchIndirect2InfoKHR, DISPATCH_INDIRECT_2_INFO_KHR);

/// `VkDisplayModeCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayModeCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DisplayModeCreateFlagsKHR,
    pub parameters: DisplayModeParametersKHR,
}

structure!(DisplayModeCreateInfoKHR, DISPLAY_MODE_CREATE_INFO_KHR);

/// `VkDisplayModeParametersKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DisplayModeParametersKHR {
    pub visible_region: Extent2D,
    pub refresh_rate: u32,
}

plain!(DisplayModeParametersKHR);

/// `VkDisplayModeProperties2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayModeProperties2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub display_mode_properties: DisplayModePropertiesKHR,
}

structure!(DisplayModeProperties2KHR, DISPLAY_MODE_PROPERTIES_2_KHR);

/// `VkDisplayModePropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DisplayModePropertiesKHR {
    pub display_mode: DisplayModeKHR,
    pub parameters: DisplayModeParametersKHR,
}

plain!(DisplayModePropertiesKHR);

/// `VkDisplayPlaneCapabilities2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayPlaneCapabilities2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub capabilities: DisplayPlaneCapabilitiesKHR,
}

structure!(DisplayPlaneCapabilities2KHR, DISPLAY_PLANE_CAPABILITIES_2_KHR);

/// `VkDisplayPlaneCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DisplayPlaneCapabilitiesKHR {
    pub supported_alpha: DisplayPlaneAlphaFlagsKHR,
    pub min_src_position: Offset2D,
    pub max_src_position: Offset2D,
    pub min_src_extent: Extent2D,
    pub max_src_extent: Extent2D,
    pub min_dst_position: Offset2D,
    pub max_dst_position: Offset2D,
    pub min_dst_extent: Extent2D,
    pub max_dst_extent: Extent2D,
}

plain!(DisplayPlaneCapabilitiesKHR);

/// `VkDisplayPlaneInfo2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayPlaneInfo2KHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mode: DisplayModeKHR,
    pub plane_index: u32,
}

structure!(DisplayPlaneInfo2KHR, DISPLAY_PLANE_INFO_2_KHR);

/// `VkDisplayPlaneProperties2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayPlaneProperties2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub display_plane_properties: DisplayPlanePropertiesKHR,
}

structure!(DisplayPlaneProperties2KHR, DISPLAY_PLANE_PROPERTIES_2_KHR);

/// `VkDisplayPlanePropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DisplayPlanePropertiesKHR {
    pub current_display: DisplayKHR,
    pub current_stack_index: u32,
}

plain!(DisplayPlanePropertiesKHR);

/// `VkDisplayPresentInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayPresentInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_rect: Rect2D,
    pub dst_rect: Rect2D,
    pub persistent: Bool32,
}

structure!(DisplayPresentInfoKHR, DISPLAY_PRESENT_INFO_KHR);
impl Extends<PresentInfoKHR> for DisplayPresentInfoKHR {}

/// `VkDisplayProperties2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayProperties2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub display_properties: DisplayPropertiesKHR,
}

structure!(DisplayProperties2KHR, DISPLAY_PROPERTIES_2_KHR);

/// `VkDisplayPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayPropertiesKHR {
    pub display: DisplayKHR,
    pub display_name: Ptr<c_char>,
    pub physical_dimensions: Extent2D,
    pub physical_resolution: Extent2D,
    pub supported_transforms: SurfaceTransformFlagsKHR,
    pub plane_reorder_possible: Bool32,
    pub persistent_content: Bool32,
}

plain!(DisplayPropertiesKHR);

impl DisplayPropertiesKHR {
    #[inline]
    pub fn display_name(&self) -> Option<&CStr> {
        self.display_name.string()
    }
}

/// `VkDisplaySurfaceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplaySurfaceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DisplaySurfaceCreateFlagsKHR,
    pub display_mode: DisplayModeKHR,
    pub plane_index: u32,
    pub plane_stack_index: u32,
    pub transform: SurfaceTransformFlagsKHR,
    pub global_alpha: f32,
    pub alpha_mode: DisplayPlaneAlphaFlagsKHR,
    pub image_extent: Extent2D,
}

structure!(DisplaySurfaceCreateInfoKHR, DISPLAY_SURFACE_CREATE_INFO_KHR);

/// `VkDrawIndirect2InfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DrawIndirect2InfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address_range: StridedDeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
    pub draw_count: u32,
}

structure!(DrawIndirect2InfoKHR, DRAW_INDIRECT_2_INFO_KHR);

/// `VkDrawIndirectCount2InfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DrawIndirectCount2InfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address_range: StridedDeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
    pub count_address_range: DeviceAddressRangeKHR,
    pub count_address_flags: AddressCommandFlagsKHR,
    pub max_draw_count: u32,
}

structure!(DrawIndirectCount2InfoKHR, DRAW_INDIRECT_COUNT_2_INFO_KHR);

/// `VkExportFenceWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportFenceWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_attributes: Ptr<c_void>,
    pub dw_access: u32,
    pub name: usize,
}

structure!(ExportFenceWin32HandleInfoKHR, EXPORT_FENCE_WIN32_HANDLE_INFO_KHR);
impl Extends<FenceCreateInfo> for ExportFenceWin32HandleInfoKHR {}

/// `VkExportMemoryWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMemoryWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_attributes: Ptr<c_void>,
    pub dw_access: u32,
    pub name: usize,
}

structure!(ExportMemoryWin32HandleInfoKHR, EXPORT_MEMORY_WIN32_HANDLE_INFO_KHR);
impl Extends<MemoryAllocateInfo> for ExportMemoryWin32HandleInfoKHR {}

/// `VkExportSemaphoreWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportSemaphoreWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_attributes: Ptr<c_void>,
    pub dw_access: u32,
    pub name: usize,
}

structure!(ExportSemaphoreWin32HandleInfoKHR, EXPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR);
impl Extends<SemaphoreCreateInfo> for ExportSemaphoreWin32HandleInfoKHR {}

/// `VkFenceGetFdInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FenceGetFdInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub fence: Fence,
    pub handle_type: ExternalFenceHandleTypeFlags,
}

structure!(FenceGetFdInfoKHR, FENCE_GET_FD_INFO_KHR);

/// `VkFenceGetWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FenceGetWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub fence: Fence,
    pub handle_type: ExternalFenceHandleTypeFlags,
}

structure!(FenceGetWin32HandleInfoKHR, FENCE_GET_WIN32_HANDLE_INFO_KHR);

/// `VkFormatProperties4KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FormatProperties4KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub linear_tiling_features: FormatFeatureFlags4KHR,
    pub optimal_tiling_features: FormatFeatureFlags4KHR,
    pub buffer_features: FormatFeatureFlags4KHR,
}

structure!(FormatProperties4KHR, FORMAT_PROPERTIES_4_KHR);
impl Extends<FormatProperties2> for FormatProperties4KHR {}

/// `VkFragmentShadingRateAttachmentInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FragmentShadingRateAttachmentInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_fragment_shading_rate_attachment: Ptr<AttachmentReference2>,
    pub shading_rate_attachment_texel_size: Extent2D,
}

structure!(FragmentShadingRateAttachmentInfoKHR, FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR);

impl Extends<SubpassDescription2> for FragmentShadingRateAttachmentInfoKHR {}

impl FragmentShadingRateAttachmentInfoKHR {
    #[inline]
    pub fn fragment_shading_rate_attachment(&self) -> Option<&AttachmentReference2> {
        self.p_fragment_shading_rate_attachment.get()
    }
}

/// `VkImageCreateFlags2CreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageCreateFlags2CreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: ImageCreateFlags2KHR,
}

structure!(ImageCreateFlags2CreateInfoKHR, IMAGE_CREATE_FLAGS_2_CREATE_INFO_KHR);
impl Extends<ImageCreateInfo> for ImageCreateFlags2CreateInfoKHR {}
impl Extends<PhysicalDeviceImageFormatInfo2> for ImageCreateFlags2CreateInfoKHR {}
impl Extends<FramebufferAttachmentImageInfo> for ImageCreateFlags2CreateInfoKHR {}
impl Extends<VideoFormatPropertiesKHR> for ImageCreateFlags2CreateInfoKHR {}

/// `VkImageStencilUsage2CreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageStencilUsage2CreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub stencil_usage: ImageUsageFlags2KHR,
}

structure!(ImageStencilUsage2CreateInfoKHR, IMAGE_STENCIL_USAGE_2_CREATE_INFO_KHR);
impl Extends<ImageCreateInfo> for ImageStencilUsage2CreateInfoKHR {}
impl Extends<PhysicalDeviceImageFormatInfo2> for ImageStencilUsage2CreateInfoKHR {}

/// `VkImageSwapchainCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageSwapchainCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain: SwapchainKHR,
}

structure!(ImageSwapchainCreateInfoKHR, IMAGE_SWAPCHAIN_CREATE_INFO_KHR);
impl Extends<ImageCreateInfo> for ImageSwapchainCreateInfoKHR {}

/// `VkImageUsageFlags2CreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageUsageFlags2CreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub usage: ImageUsageFlags2KHR,
}

structure!(ImageUsageFlags2CreateInfoKHR, IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR);
impl Extends<FramebufferAttachmentImageInfo> for ImageUsageFlags2CreateInfoKHR {}
impl Extends<ImageCreateInfo> for ImageUsageFlags2CreateInfoKHR {}
impl Extends<PhysicalDeviceImageFormatInfo2> for ImageUsageFlags2CreateInfoKHR {}
impl Extends<PhysicalDeviceSparseImageFormatInfo2> for ImageUsageFlags2CreateInfoKHR {}
impl Extends<PhysicalDeviceVideoFormatInfoKHR> for ImageUsageFlags2CreateInfoKHR {}
impl Extends<SurfaceCapabilities2KHR> for ImageUsageFlags2CreateInfoKHR {}
impl Extends<SwapchainCreateInfoKHR> for ImageUsageFlags2CreateInfoKHR {}
impl Extends<VideoFormatPropertiesKHR> for ImageUsageFlags2CreateInfoKHR {}

/// `VkImageViewUsage2CreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewUsage2CreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub usage: ImageUsageFlags2KHR,
}

structure!(ImageViewUsage2CreateInfoKHR, IMAGE_VIEW_USAGE_2_CREATE_INFO_KHR);
impl Extends<ImageViewCreateInfo> for ImageViewUsage2CreateInfoKHR {}

/// `VkImportFenceFdInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportFenceFdInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub fence: Fence,
    pub flags: FenceImportFlags,
    pub handle_type: ExternalFenceHandleTypeFlags,
    pub fd: c_int,
}

structure!(ImportFenceFdInfoKHR, IMPORT_FENCE_FD_INFO_KHR);

/// `VkImportFenceWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportFenceWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub fence: Fence,
    pub flags: FenceImportFlags,
    pub handle_type: ExternalFenceHandleTypeFlags,
    pub handle: usize,
    pub name: usize,
}

structure!(ImportFenceWin32HandleInfoKHR, IMPORT_FENCE_WIN32_HANDLE_INFO_KHR);

/// `VkImportMemoryFdInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMemoryFdInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalMemoryHandleTypeFlags,
    pub fd: c_int,
}

structure!(ImportMemoryFdInfoKHR, IMPORT_MEMORY_FD_INFO_KHR);
impl Extends<MemoryAllocateInfo> for ImportMemoryFdInfoKHR {}

/// `VkImportMemoryWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMemoryWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalMemoryHandleTypeFlags,
    pub handle: usize,
    pub name: usize,
}

structure!(ImportMemoryWin32HandleInfoKHR, IMPORT_MEMORY_WIN32_HANDLE_INFO_KHR);
impl Extends<MemoryAllocateInfo> for ImportMemoryWin32HandleInfoKHR {}

/// `VkImportSemaphoreFdInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportSemaphoreFdInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub flags: SemaphoreImportFlags,
    pub handle_type: ExternalSemaphoreHandleTypeFlags,
    pub fd: c_int,
}

structure!(ImportSemaphoreFdInfoKHR, IMPORT_SEMAPHORE_FD_INFO_KHR);

/// `VkImportSemaphoreWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportSemaphoreWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub flags: SemaphoreImportFlags,
    pub handle_type: ExternalSemaphoreHandleTypeFlags,
    pub handle: usize,
    pub name: usize,
}

structure!(ImportSemaphoreWin32HandleInfoKHR, IMPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR);

/// `VkMemoryBarrierAccessFlags3KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryBarrierAccessFlags3KHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_access_mask3: AccessFlags3KHR,
    pub dst_access_mask3: AccessFlags3KHR,
}

structure!(MemoryBarrierAccessFlags3KHR, MEMORY_BARRIER_ACCESS_FLAGS_3_KHR);
impl Extends<SubpassDependency2> for MemoryBarrierAccessFlags3KHR {}
impl Extends<BufferMemoryBarrier2> for MemoryBarrierAccessFlags3KHR {}
impl Extends<ImageMemoryBarrier2> for MemoryBarrierAccessFlags3KHR {}
impl Extends<MemoryBarrier2> for MemoryBarrierAccessFlags3KHR {}
impl Extends<MemoryRangeBarrierKHR> for MemoryBarrierAccessFlags3KHR {}

/// `VkMemoryFdPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryFdPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_type_bits: u32,
}

structure!(MemoryFdPropertiesKHR, MEMORY_FD_PROPERTIES_KHR);

/// `VkMemoryGetFdInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryGetFdInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(MemoryGetFdInfoKHR, MEMORY_GET_FD_INFO_KHR);

/// `VkMemoryGetWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryGetWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(MemoryGetWin32HandleInfoKHR, MEMORY_GET_WIN32_HANDLE_INFO_KHR);

/// `VkMemoryRangeBarrierKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryRangeBarrierKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_stage_mask: PipelineStageFlags2,
    pub src_access_mask: AccessFlags2,
    pub dst_stage_mask: PipelineStageFlags2,
    pub dst_access_mask: AccessFlags2,
    pub src_queue_family_index: u32,
    pub dst_queue_family_index: u32,
    pub address_range: DeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
}

structure!(MemoryRangeBarrierKHR, MEMORY_RANGE_BARRIER_KHR);

/// `VkMemoryRangeBarriersInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryRangeBarriersInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory_range_barrier_count: u32,
    pub p_memory_range_barriers: Ptr<MemoryRangeBarrierKHR>,
}

structure!(MemoryRangeBarriersInfoKHR, MEMORY_RANGE_BARRIERS_INFO_KHR);
impl Extends<DependencyInfo> for MemoryRangeBarriersInfoKHR {}

impl MemoryRangeBarriersInfoKHR {
    #[inline]
    pub fn memory_range_barriers(&self) -> &[MemoryRangeBarrierKHR] {
        self.p_memory_range_barriers.slice(self.memory_range_barrier_count as usize)
    }
}

/// `VkMemoryWin32HandlePropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryWin32HandlePropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_type_bits: u32,
}

structure!(MemoryWin32HandlePropertiesKHR, MEMORY_WIN32_HANDLE_PROPERTIES_KHR);

/// `VkMicromapTriangleKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MicromapTriangleKHR {
    pub data_offset: u32,
    pub subdivision_level: u16,
    pub format: u16,
}

plain!(MicromapTriangleKHR);

/// `VkMicromapUsageKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MicromapUsageKHR {
    pub count: u32,
    pub subdivision_level: u32,
    pub format: OpacityMicromapFormatKHR,
}

plain!(MicromapUsageKHR);

/// `VkPerformanceCounterDescriptionKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceCounterDescriptionKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: PerformanceCounterDescriptionFlagsKHR,
    pub name: [c_char; 256],
    pub category: [c_char; 256],
    pub description: [c_char; 256],
}

structure!(PerformanceCounterDescriptionKHR, PERFORMANCE_COUNTER_DESCRIPTION_KHR);

/// `VkPerformanceCounterKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceCounterKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub unit: PerformanceCounterUnitKHR,
    pub scope: PerformanceCounterScopeKHR,
    pub storage: PerformanceCounterStorageKHR,
    pub uuid: [u8; 16],
}

structure!(PerformanceCounterKHR, PERFORMANCE_COUNTER_KHR);

/// `VkPerformanceCounterResultKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub union PerformanceCounterResultKHR {
    pub int32: i32,
    pub int64: i64,
    pub uint32: u32,
    pub uint64: u64,
    pub float32: f32,
    pub float64: f64,
}

plain!(PerformanceCounterResultKHR);

/// `VkPerformanceQuerySubmitInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceQuerySubmitInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub counter_pass_index: u32,
}

structure!(PerformanceQuerySubmitInfoKHR, PERFORMANCE_QUERY_SUBMIT_INFO_KHR);
impl Extends<SubmitInfo> for PerformanceQuerySubmitInfoKHR {}
impl Extends<SubmitInfo2> for PerformanceQuerySubmitInfoKHR {}

/// `VkPhysicalDeviceAccelerationStructureFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceAccelerationStructureFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub acceleration_structure: Bool32,
    pub acceleration_structure_capture_replay: Bool32,
    pub acceleration_structure_indirect_build: Bool32,
    pub acceleration_structure_host_commands: Bool32,
    pub descriptor_binding_acceleration_structure_update_after_bind: Bool32,
}

structure!(PhysicalDeviceAccelerationStructureFeaturesKHR, PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceAccelerationStructureFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceAccelerationStructureFeaturesKHR {}

/// `VkPhysicalDeviceAccelerationStructurePropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceAccelerationStructurePropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_geometry_count: u64,
    pub max_instance_count: u64,
    pub max_primitive_count: u64,
    pub max_per_stage_descriptor_acceleration_structures: u32,
    pub max_per_stage_descriptor_update_after_bind_acceleration_structures: u32,
    pub max_descriptor_set_acceleration_structures: u32,
    pub max_descriptor_set_update_after_bind_acceleration_structures: u32,
    pub min_acceleration_structure_scratch_offset_alignment: u32,
}

structure!(PhysicalDeviceAccelerationStructurePropertiesKHR, PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceAccelerationStructurePropertiesKHR {}

/// `VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceComputeShaderDerivativesFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub compute_derivative_group_quads: Bool32,
    pub compute_derivative_group_linear: Bool32,
}

structure!(PhysicalDeviceComputeShaderDerivativesFeaturesKHR, PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceComputeShaderDerivativesFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceComputeShaderDerivativesFeaturesKHR {}

/// `VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceComputeShaderDerivativesPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub mesh_and_task_shader_derivatives: Bool32,
}

structure!(
    PhysicalDeviceComputeShaderDerivativesPropertiesKHR,
    PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_PROPERTIES_KHR
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceComputeShaderDerivativesPropertiesKHR {}

/// `VkPhysicalDeviceCooperativeMatrixFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix: Bool32,
    pub cooperative_matrix_robust_buffer_access: Bool32,
}

structure!(PhysicalDeviceCooperativeMatrixFeaturesKHR, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeMatrixFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeMatrixFeaturesKHR {}

/// `VkPhysicalDeviceCooperativeMatrixPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_supported_stages: ShaderStageFlags,
}

structure!(PhysicalDeviceCooperativeMatrixPropertiesKHR, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceCooperativeMatrixPropertiesKHR {}

/// `VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCopyMemoryIndirectFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub indirect_memory_copy: Bool32,
    pub indirect_memory_to_image_copy: Bool32,
}

structure!(PhysicalDeviceCopyMemoryIndirectFeaturesKHR, PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCopyMemoryIndirectFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCopyMemoryIndirectFeaturesKHR {}

/// `VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCopyMemoryIndirectPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported_queues: QueueFlags,
}

structure!(PhysicalDeviceCopyMemoryIndirectPropertiesKHR, PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceCopyMemoryIndirectPropertiesKHR {}

/// `VkPhysicalDeviceDepthClampZeroOneFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDepthClampZeroOneFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub depth_clamp_zero_one: Bool32,
}

structure!(PhysicalDeviceDepthClampZeroOneFeaturesKHR, PHYSICAL_DEVICE_DEPTH_CLAMP_ZERO_ONE_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDepthClampZeroOneFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDepthClampZeroOneFeaturesKHR {}

/// `VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDeviceAddressCommandsFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_address_commands: Bool32,
}

structure!(PhysicalDeviceDeviceAddressCommandsFeaturesKHR, PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDeviceAddressCommandsFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDeviceAddressCommandsFeaturesKHR {}

/// `VkPhysicalDeviceExtendedFlagsFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExtendedFlagsFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub extended_flags: Bool32,
}

structure!(PhysicalDeviceExtendedFlagsFeaturesKHR, PHYSICAL_DEVICE_EXTENDED_FLAGS_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExtendedFlagsFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceExtendedFlagsFeaturesKHR {}

/// `VkPhysicalDeviceFaultFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFaultFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_fault: Bool32,
    pub device_fault_vendor_binary: Bool32,
    pub device_fault_report_masked: Bool32,
    pub device_fault_device_lost_on_masked: Bool32,
}

structure!(PhysicalDeviceFaultFeaturesKHR, PHYSICAL_DEVICE_FAULT_FEATURES_KHR);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFaultFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceFaultFeaturesKHR {}

/// `VkPhysicalDeviceFaultPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFaultPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_device_fault_count: u32,
}

structure!(PhysicalDeviceFaultPropertiesKHR, PHYSICAL_DEVICE_FAULT_PROPERTIES_KHR);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFaultPropertiesKHR {}

/// `VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShaderBarycentricFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_shader_barycentric: Bool32,
}

structure!(
    PhysicalDeviceFragmentShaderBarycentricFeaturesKHR,
    PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentShaderBarycentricFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentShaderBarycentricFeaturesKHR {}

/// `VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShaderBarycentricPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tri_strip_vertex_order_independent_of_provoking_vertex: Bool32,
}

structure!(
    PhysicalDeviceFragmentShaderBarycentricPropertiesKHR,
    PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_PROPERTIES_KHR
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFragmentShaderBarycentricPropertiesKHR {}

/// `VkPhysicalDeviceFragmentShadingRateFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShadingRateFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_fragment_shading_rate: Bool32,
    pub primitive_fragment_shading_rate: Bool32,
    pub attachment_fragment_shading_rate: Bool32,
}

structure!(PhysicalDeviceFragmentShadingRateFeaturesKHR, PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentShadingRateFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentShadingRateFeaturesKHR {}

/// `VkPhysicalDeviceFragmentShadingRateKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShadingRateKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub sample_counts: SampleCountFlags,
    pub fragment_size: Extent2D,
}

structure!(PhysicalDeviceFragmentShadingRateKHR, PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_KHR);

/// `VkPhysicalDeviceFragmentShadingRatePropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShadingRatePropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_fragment_shading_rate_attachment_texel_size: Extent2D,
    pub max_fragment_shading_rate_attachment_texel_size: Extent2D,
    pub max_fragment_shading_rate_attachment_texel_size_aspect_ratio: u32,
    pub primitive_fragment_shading_rate_with_multiple_viewports: Bool32,
    pub layered_shading_rate_attachments: Bool32,
    pub fragment_shading_rate_non_trivial_combiner_ops: Bool32,
    pub max_fragment_size: Extent2D,
    pub max_fragment_size_aspect_ratio: u32,
    pub max_fragment_shading_rate_coverage_samples: u32,
    pub max_fragment_shading_rate_rasterization_samples: SampleCountFlags,
    pub fragment_shading_rate_with_shader_depth_stencil_writes: Bool32,
    pub fragment_shading_rate_with_sample_mask: Bool32,
    pub fragment_shading_rate_with_shader_sample_mask: Bool32,
    pub fragment_shading_rate_with_conservative_rasterization: Bool32,
    pub fragment_shading_rate_with_fragment_shader_interlock: Bool32,
    pub fragment_shading_rate_with_custom_sample_locations: Bool32,
    pub fragment_shading_rate_strict_multiply_combiner: Bool32,
}

structure!(PhysicalDeviceFragmentShadingRatePropertiesKHR, PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFragmentShadingRatePropertiesKHR {}

/// `VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub internally_synchronized_queues: Bool32,
}

structure!(
    PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR,
    PHYSICAL_DEVICE_INTERNALLY_SYNCHRONIZED_QUEUES_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR {}

/// `VkPhysicalDeviceLayeredApiPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLayeredApiPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub vendor_id: u32,
    pub device_id: u32,
    pub layered_api: PhysicalDeviceLayeredApiKHR,
    pub device_name: [c_char; 256],
}

structure!(PhysicalDeviceLayeredApiPropertiesKHR, PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_KHR);

/// `VkPhysicalDeviceLayeredApiPropertiesListKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLayeredApiPropertiesListKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub layered_api_count: u32,
    pub p_layered_apis: PtrMut<PhysicalDeviceLayeredApiPropertiesKHR>,
}

structure!(PhysicalDeviceLayeredApiPropertiesListKHR, PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_LIST_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceLayeredApiPropertiesListKHR {}

impl PhysicalDeviceLayeredApiPropertiesListKHR {
    #[inline]
    pub fn layered_apis_mut(&mut self) -> &mut [PhysicalDeviceLayeredApiPropertiesKHR] {
        self.p_layered_apis.slice(self.layered_api_count as usize)
    }
}

/// `VkPhysicalDeviceLayeredApiVulkanPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLayeredApiVulkanPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub properties: PhysicalDeviceProperties2,
}

structure!(PhysicalDeviceLayeredApiVulkanPropertiesKHR, PHYSICAL_DEVICE_LAYERED_API_VULKAN_PROPERTIES_KHR);

impl Extends<PhysicalDeviceLayeredApiPropertiesKHR> for PhysicalDeviceLayeredApiVulkanPropertiesKHR {}

/// `VkPhysicalDeviceMaintenance10FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance10FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance10: Bool32,
}

structure!(PhysicalDeviceMaintenance10FeaturesKHR, PHYSICAL_DEVICE_MAINTENANCE_10_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance10FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance10FeaturesKHR {}

/// `VkPhysicalDeviceMaintenance10PropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance10PropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub rgba4_opaque_black_swizzled: Bool32,
    pub resolve_srgb_format_applies_transfer_function: Bool32,
    pub resolve_srgb_format_supports_transfer_function_control: Bool32,
}

structure!(PhysicalDeviceMaintenance10PropertiesKHR, PHYSICAL_DEVICE_MAINTENANCE_10_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMaintenance10PropertiesKHR {}

/// `VkPhysicalDeviceMaintenance11FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance11FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance11: Bool32,
}

structure!(PhysicalDeviceMaintenance11FeaturesKHR, PHYSICAL_DEVICE_MAINTENANCE_11_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance11FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance11FeaturesKHR {}

/// `VkPhysicalDeviceMaintenance7FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance7FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance7: Bool32,
}

structure!(PhysicalDeviceMaintenance7FeaturesKHR, PHYSICAL_DEVICE_MAINTENANCE_7_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance7FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance7FeaturesKHR {}

/// `VkPhysicalDeviceMaintenance7PropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance7PropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub robust_fragment_shading_rate_attachment_access: Bool32,
    pub separate_depth_stencil_attachment_access: Bool32,
    pub max_descriptor_set_total_uniform_buffers_dynamic: u32,
    pub max_descriptor_set_total_storage_buffers_dynamic: u32,
    pub max_descriptor_set_total_buffers_dynamic: u32,
    pub max_descriptor_set_update_after_bind_total_uniform_buffers_dynamic: u32,
    pub max_descriptor_set_update_after_bind_total_storage_buffers_dynamic: u32,
    pub max_descriptor_set_update_after_bind_total_buffers_dynamic: u32,
}

structure!(PhysicalDeviceMaintenance7PropertiesKHR, PHYSICAL_DEVICE_MAINTENANCE_7_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMaintenance7PropertiesKHR {}

/// `VkPhysicalDeviceMaintenance8FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance8FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance8: Bool32,
}

structure!(PhysicalDeviceMaintenance8FeaturesKHR, PHYSICAL_DEVICE_MAINTENANCE_8_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance8FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance8FeaturesKHR {}

/// `VkPhysicalDeviceMaintenance9FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance9FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance9: Bool32,
}

structure!(PhysicalDeviceMaintenance9FeaturesKHR, PHYSICAL_DEVICE_MAINTENANCE_9_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance9FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance9FeaturesKHR {}

/// `VkPhysicalDeviceMaintenance9PropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance9PropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image2_d_view_of3_d_sparse: Bool32,
    pub default_vertex_attribute_value: DefaultVertexAttributeValueKHR,
}

structure!(PhysicalDeviceMaintenance9PropertiesKHR, PHYSICAL_DEVICE_MAINTENANCE_9_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMaintenance9PropertiesKHR {}

/// `VkPhysicalDeviceOpacityMicromapFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceOpacityMicromapFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub micromap: Bool32,
}

structure!(PhysicalDeviceOpacityMicromapFeaturesKHR, PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceOpacityMicromapFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceOpacityMicromapFeaturesKHR {}

/// `VkPhysicalDeviceOpacityMicromapPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceOpacityMicromapPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_opacity2_state_subdivision_level: u32,
    pub max_opacity4_state_subdivision_level: u32,
    pub max_opacity_lossy4_state_subdivision_level: u32,
    pub max_micromap_triangles: u64,
}

structure!(PhysicalDeviceOpacityMicromapPropertiesKHR, PHYSICAL_DEVICE_OPACITY_MICROMAP_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceOpacityMicromapPropertiesKHR {}

/// `VkPhysicalDevicePerformanceQueryFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePerformanceQueryFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub performance_counter_query_pools: Bool32,
    pub performance_counter_multiple_query_pools: Bool32,
}

structure!(PhysicalDevicePerformanceQueryFeaturesKHR, PHYSICAL_DEVICE_PERFORMANCE_QUERY_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePerformanceQueryFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePerformanceQueryFeaturesKHR {}

/// `VkPhysicalDevicePerformanceQueryPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePerformanceQueryPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub allow_command_buffer_query_copies: Bool32,
}

structure!(PhysicalDevicePerformanceQueryPropertiesKHR, PHYSICAL_DEVICE_PERFORMANCE_QUERY_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePerformanceQueryPropertiesKHR {}

/// `VkPhysicalDevicePipelineBinaryFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineBinaryFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_binaries: Bool32,
}

structure!(PhysicalDevicePipelineBinaryFeaturesKHR, PHYSICAL_DEVICE_PIPELINE_BINARY_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineBinaryFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineBinaryFeaturesKHR {}

/// `VkPhysicalDevicePipelineBinaryPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineBinaryPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_binary_internal_cache: Bool32,
    pub pipeline_binary_internal_cache_control: Bool32,
    pub pipeline_binary_prefers_internal_cache: Bool32,
    pub pipeline_binary_precompiled_internal_cache: Bool32,
    pub pipeline_binary_compressed_data: Bool32,
}

structure!(PhysicalDevicePipelineBinaryPropertiesKHR, PHYSICAL_DEVICE_PIPELINE_BINARY_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePipelineBinaryPropertiesKHR {}

/// `VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineExecutablePropertiesFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_executable_info: Bool32,
}

structure!(
    PhysicalDevicePipelineExecutablePropertiesFeaturesKHR,
    PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineExecutablePropertiesFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineExecutablePropertiesFeaturesKHR {}

/// `VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_library_group_handles: Bool32,
}

structure!(
    PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR,
    PHYSICAL_DEVICE_PIPELINE_LIBRARY_GROUP_HANDLES_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR {}

/// `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePortabilitySubsetFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub constant_alpha_color_blend_factors: Bool32,
    pub events: Bool32,
    pub image_view_format_reinterpretation: Bool32,
    pub image_view_format_swizzle: Bool32,
    pub image_view2_d_on3_d_image: Bool32,
    pub multisample_array_image: Bool32,
    pub mutable_comparison_samplers: Bool32,
    pub point_polygons: Bool32,
    pub sampler_mip_lod_bias: Bool32,
    pub separate_stencil_mask_ref: Bool32,
    pub shader_sample_rate_interpolation_functions: Bool32,
    pub tessellation_isolines: Bool32,
    pub tessellation_point_mode: Bool32,
    pub triangle_fans: Bool32,
    pub vertex_attribute_access_beyond_stride: Bool32,
}

structure!(PhysicalDevicePortabilitySubsetFeaturesKHR, PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePortabilitySubsetFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePortabilitySubsetFeaturesKHR {}

/// `VkPhysicalDevicePortabilitySubsetPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePortabilitySubsetPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_vertex_input_binding_stride_alignment: u32,
}

structure!(PhysicalDevicePortabilitySubsetPropertiesKHR, PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePortabilitySubsetPropertiesKHR {}

/// `VkPhysicalDevicePresentId2FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentId2FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_id2: Bool32,
}

structure!(PhysicalDevicePresentId2FeaturesKHR, PHYSICAL_DEVICE_PRESENT_ID_2_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentId2FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePresentId2FeaturesKHR {}

/// `VkPhysicalDevicePresentIdFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentIdFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_id: Bool32,
}

structure!(PhysicalDevicePresentIdFeaturesKHR, PHYSICAL_DEVICE_PRESENT_ID_FEATURES_KHR);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentIdFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePresentIdFeaturesKHR {}

/// `VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_mode_fifo_latest_ready: Bool32,
}

structure!(
    PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR,
    PHYSICAL_DEVICE_PRESENT_MODE_FIFO_LATEST_READY_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR {}

/// `VkPhysicalDevicePresentWait2FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentWait2FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_wait2: Bool32,
}

structure!(PhysicalDevicePresentWait2FeaturesKHR, PHYSICAL_DEVICE_PRESENT_WAIT_2_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentWait2FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePresentWait2FeaturesKHR {}

/// `VkPhysicalDevicePresentWaitFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentWaitFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_wait: Bool32,
}

structure!(PhysicalDevicePresentWaitFeaturesKHR, PHYSICAL_DEVICE_PRESENT_WAIT_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentWaitFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePresentWaitFeaturesKHR {}

/// `VkPhysicalDeviceRayQueryFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayQueryFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_query: Bool32,
}

structure!(PhysicalDeviceRayQueryFeaturesKHR, PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayQueryFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRayQueryFeaturesKHR {}

/// `VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingMaintenance1FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_maintenance1: Bool32,
    pub ray_tracing_pipeline_trace_rays_indirect2: Bool32,
}

structure!(PhysicalDeviceRayTracingMaintenance1FeaturesKHR, PHYSICAL_DEVICE_RAY_TRACING_MAINTENANCE_1_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingMaintenance1FeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingMaintenance1FeaturesKHR {}

/// `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingPipelineFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_pipeline: Bool32,
    pub ray_tracing_pipeline_shader_group_handle_capture_replay: Bool32,
    pub ray_tracing_pipeline_shader_group_handle_capture_replay_mixed: Bool32,
    pub ray_tracing_pipeline_trace_rays_indirect: Bool32,
    pub ray_traversal_primitive_culling: Bool32,
}

structure!(PhysicalDeviceRayTracingPipelineFeaturesKHR, PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingPipelineFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingPipelineFeaturesKHR {}

/// `VkPhysicalDeviceRayTracingPipelinePropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingPipelinePropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_group_handle_size: u32,
    pub max_ray_recursion_depth: u32,
    pub max_shader_group_stride: u32,
    pub shader_group_base_alignment: u32,
    pub shader_group_handle_capture_replay_size: u32,
    pub max_ray_dispatch_invocation_count: u32,
    pub shader_group_handle_alignment: u32,
    pub max_ray_hit_attribute_size: u32,
}

structure!(PhysicalDeviceRayTracingPipelinePropertiesKHR, PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceRayTracingPipelinePropertiesKHR {}

/// `VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingPositionFetchFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_position_fetch: Bool32,
}

structure!(PhysicalDeviceRayTracingPositionFetchFeaturesKHR, PHYSICAL_DEVICE_RAY_TRACING_POSITION_FETCH_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingPositionFetchFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingPositionFetchFeaturesKHR {}

/// `VkPhysicalDeviceRobustness2FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRobustness2FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub robust_buffer_access2: Bool32,
    pub robust_image_access2: Bool32,
    pub null_descriptor: Bool32,
}

structure!(PhysicalDeviceRobustness2FeaturesKHR, PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRobustness2FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRobustness2FeaturesKHR {}

/// `VkPhysicalDeviceRobustness2PropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRobustness2PropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub robust_storage_buffer_access_size_alignment: DeviceSize,
    pub robust_uniform_buffer_access_size_alignment: DeviceSize,
}

structure!(PhysicalDeviceRobustness2PropertiesKHR, PHYSICAL_DEVICE_ROBUSTNESS_2_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceRobustness2PropertiesKHR {}

/// `VkPhysicalDeviceShaderAbortFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderAbortFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_abort: Bool32,
}

structure!(PhysicalDeviceShaderAbortFeaturesKHR, PHYSICAL_DEVICE_SHADER_ABORT_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderAbortFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderAbortFeaturesKHR {}

/// `VkPhysicalDeviceShaderAbortPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderAbortPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_shader_abort_message_size: u64,
}

structure!(PhysicalDeviceShaderAbortPropertiesKHR, PHYSICAL_DEVICE_SHADER_ABORT_PROPERTIES_KHR);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderAbortPropertiesKHR {}

/// `VkPhysicalDeviceShaderBfloat16FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderBfloat16FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_b_float16_type: Bool32,
    pub shader_b_float16_dot_product: Bool32,
    pub shader_b_float16_cooperative_matrix: Bool32,
}

structure!(PhysicalDeviceShaderBfloat16FeaturesKHR, PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderBfloat16FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderBfloat16FeaturesKHR {}

/// `VkPhysicalDeviceShaderClockFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderClockFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_subgroup_clock: Bool32,
    pub shader_device_clock: Bool32,
}

structure!(PhysicalDeviceShaderClockFeaturesKHR, PHYSICAL_DEVICE_SHADER_CLOCK_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderClockFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderClockFeaturesKHR {}

/// `VkPhysicalDeviceShaderConstantDataFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderConstantDataFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_constant_data: Bool32,
}

structure!(PhysicalDeviceShaderConstantDataFeaturesKHR, PHYSICAL_DEVICE_SHADER_CONSTANT_DATA_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderConstantDataFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderConstantDataFeaturesKHR {}

/// `VkPhysicalDeviceShaderFmaFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderFmaFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_fma_float16: Bool32,
    pub shader_fma_float32: Bool32,
    pub shader_fma_float64: Bool32,
}

structure!(PhysicalDeviceShaderFmaFeaturesKHR, PHYSICAL_DEVICE_SHADER_FMA_FEATURES_KHR);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderFmaFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderFmaFeaturesKHR {}

/// `VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_maximal_reconvergence: Bool32,
}

structure!(
    PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR,
    PHYSICAL_DEVICE_SHADER_MAXIMAL_RECONVERGENCE_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR {}

/// `VkPhysicalDeviceShaderQuadControlFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderQuadControlFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_quad_control: Bool32,
}

structure!(PhysicalDeviceShaderQuadControlFeaturesKHR, PHYSICAL_DEVICE_SHADER_QUAD_CONTROL_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderQuadControlFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderQuadControlFeaturesKHR {}

/// `VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_relaxed_extended_instruction: Bool32,
}

structure!(
    PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR,
    PHYSICAL_DEVICE_SHADER_RELAXED_EXTENDED_INSTRUCTION_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR {}

/// `VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_subgroup_uniform_control_flow: Bool32,
}

structure!(
    PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR,
    PHYSICAL_DEVICE_SHADER_SUBGROUP_UNIFORM_CONTROL_FLOW_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR {}

/// `VkPhysicalDeviceShaderUntypedPointersFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderUntypedPointersFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_untyped_pointers: Bool32,
}

structure!(PhysicalDeviceShaderUntypedPointersFeaturesKHR, PHYSICAL_DEVICE_SHADER_UNTYPED_POINTERS_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderUntypedPointersFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderUntypedPointersFeaturesKHR {}

/// `VkPhysicalDeviceSurfaceInfo2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSurfaceInfo2KHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub surface: SurfaceKHR,
}

structure!(PhysicalDeviceSurfaceInfo2KHR, PHYSICAL_DEVICE_SURFACE_INFO_2_KHR);

/// `VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSwapchainMaintenance1FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub swapchain_maintenance1: Bool32,
}

structure!(PhysicalDeviceSwapchainMaintenance1FeaturesKHR, PHYSICAL_DEVICE_SWAPCHAIN_MAINTENANCE_1_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSwapchainMaintenance1FeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceSwapchainMaintenance1FeaturesKHR {}

/// `VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceUnifiedImageLayoutsFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub unified_image_layouts: Bool32,
    pub unified_image_layouts_video: Bool32,
}

structure!(PhysicalDeviceUnifiedImageLayoutsFeaturesKHR, PHYSICAL_DEVICE_UNIFIED_IMAGE_LAYOUTS_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceUnifiedImageLayoutsFeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceUnifiedImageLayoutsFeaturesKHR {}

/// `VkPhysicalDeviceVideoDecodeVP9FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoDecodeVP9FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_decode_vp9: Bool32,
}

structure!(PhysicalDeviceVideoDecodeVP9FeaturesKHR, PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoDecodeVP9FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoDecodeVP9FeaturesKHR {}

/// `VkPhysicalDeviceVideoEncodeAV1FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoEncodeAV1FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_encode_av1: Bool32,
}

structure!(PhysicalDeviceVideoEncodeAV1FeaturesKHR, PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoEncodeAV1FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoEncodeAV1FeaturesKHR {}

/// `VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoEncodeFeedback2FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_encode_feedback2: Bool32,
}

structure!(PhysicalDeviceVideoEncodeFeedback2FeaturesKHR, PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK_2_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoEncodeFeedback2FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoEncodeFeedback2FeaturesKHR {}

/// `VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_encode_intra_refresh: Bool32,
}

structure!(PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR, PHYSICAL_DEVICE_VIDEO_ENCODE_INTRA_REFRESH_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR {}

/// `VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoEncodeQualityLevelInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_video_profile: Ptr<VideoProfileInfoKHR>,
    pub quality_level: u32,
}

structure!(PhysicalDeviceVideoEncodeQualityLevelInfoKHR, PHYSICAL_DEVICE_VIDEO_ENCODE_QUALITY_LEVEL_INFO_KHR);

impl PhysicalDeviceVideoEncodeQualityLevelInfoKHR {
    #[inline]
    pub fn video_profile(&self) -> Option<&VideoProfileInfoKHR> {
        self.p_video_profile.get()
    }
}

/// `VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_encode_quantization_map: Bool32,
}

structure!(
    PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR,
    PHYSICAL_DEVICE_VIDEO_ENCODE_QUANTIZATION_MAP_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR {}

/// `VkPhysicalDeviceVideoFormatInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoFormatInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image_usage: ImageUsageFlags,
}

structure!(PhysicalDeviceVideoFormatInfoKHR, PHYSICAL_DEVICE_VIDEO_FORMAT_INFO_KHR);

/// `VkPhysicalDeviceVideoMaintenance1FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoMaintenance1FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_maintenance1: Bool32,
}

structure!(PhysicalDeviceVideoMaintenance1FeaturesKHR, PHYSICAL_DEVICE_VIDEO_MAINTENANCE_1_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoMaintenance1FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoMaintenance1FeaturesKHR {}

/// `VkPhysicalDeviceVideoMaintenance2FeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoMaintenance2FeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_maintenance2: Bool32,
}

structure!(PhysicalDeviceVideoMaintenance2FeaturesKHR, PHYSICAL_DEVICE_VIDEO_MAINTENANCE_2_FEATURES_KHR);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoMaintenance2FeaturesKHR {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoMaintenance2FeaturesKHR {}

/// `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub workgroup_memory_explicit_layout: Bool32,
    pub workgroup_memory_explicit_layout_scalar_block_layout: Bool32,
    pub workgroup_memory_explicit_layout8_bit_access: Bool32,
    pub workgroup_memory_explicit_layout16_bit_access: Bool32,
}

structure!(
    PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR,
    PHYSICAL_DEVICE_WORKGROUP_MEMORY_EXPLICIT_LAYOUT_FEATURES_KHR
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR {}

/// `VkPipelineBinaryCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineBinaryCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_keys_and_data_info: Ptr<PipelineBinaryKeysAndDataKHR>,
    pub pipeline: Pipeline,
    pub p_pipeline_create_info: Ptr<PipelineCreateInfoKHR>,
}

structure!(PipelineBinaryCreateInfoKHR, PIPELINE_BINARY_CREATE_INFO_KHR);

impl PipelineBinaryCreateInfoKHR {
    #[inline]
    pub fn keys_and_data_info(&self) -> Option<&PipelineBinaryKeysAndDataKHR> {
        self.p_keys_and_data_info.get()
    }
    #[inline]
    pub fn pipeline_create_info(&self) -> Option<&PipelineCreateInfoKHR> {
        self.p_pipeline_create_info.get()
    }
}

/// `VkPipelineBinaryDataInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineBinaryDataInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_binary: PipelineBinaryKHR,
}

structure!(PipelineBinaryDataInfoKHR, PIPELINE_BINARY_DATA_INFO_KHR);

/// `VkPipelineBinaryDataKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineBinaryDataKHR {
    pub data_size: usize,
    pub p_data: PtrMut<c_void>,
}

plain!(PipelineBinaryDataKHR);

impl PipelineBinaryDataKHR {
    #[inline]
    pub fn data_mut(&mut self) -> &mut [u8] {
        self.p_data.cast().slice(self.data_size)
    }
}

/// `VkPipelineBinaryHandlesInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineBinaryHandlesInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub pipeline_binary_count: u32,
    pub p_pipeline_binaries: PtrMut<PipelineBinaryKHR>,
}

structure!(PipelineBinaryHandlesInfoKHR, PIPELINE_BINARY_HANDLES_INFO_KHR);

impl PipelineBinaryHandlesInfoKHR {
    #[inline]
    pub fn pipeline_binaries_mut(&mut self) -> &mut [PipelineBinaryKHR] {
        self.p_pipeline_binaries.slice(self.pipeline_binary_count as usize)
    }
}

/// `VkPipelineBinaryInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineBinaryInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub binary_count: u32,
    pub p_pipeline_binaries: Ptr<PipelineBinaryKHR>,
}

structure!(PipelineBinaryInfoKHR, PIPELINE_BINARY_INFO_KHR);
impl Extends<GraphicsPipelineCreateInfo> for PipelineBinaryInfoKHR {}
impl Extends<ComputePipelineCreateInfo> for PipelineBinaryInfoKHR {}
impl Extends<RayTracingPipelineCreateInfoKHR> for PipelineBinaryInfoKHR {}

impl PipelineBinaryInfoKHR {
    #[inline]
    pub fn pipeline_binaries(&self) -> &[PipelineBinaryKHR] {
        self.p_pipeline_binaries.slice(self.binary_count as usize)
    }
}

/// `VkPipelineBinaryKeyKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineBinaryKeyKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub key_size: u32,
    pub key: [u8; 32],
}

structure!(PipelineBinaryKeyKHR, PIPELINE_BINARY_KEY_KHR);

/// `VkPipelineBinaryKeysAndDataKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineBinaryKeysAndDataKHR {
    pub binary_count: u32,
    pub p_pipeline_binary_keys: Ptr<PipelineBinaryKeyKHR>,
    pub p_pipeline_binary_data: Ptr<PipelineBinaryDataKHR>,
}

plain!(PipelineBinaryKeysAndDataKHR);

impl PipelineBinaryKeysAndDataKHR {
    #[inline]
    pub fn pipeline_binary_keys(&self) -> &[PipelineBinaryKeyKHR] {
        self.p_pipeline_binary_keys.slice(self.binary_count as usize)
    }
    #[inline]
    pub fn pipeline_binary_data(&self) -> &[PipelineBinaryDataKHR] {
        self.p_pipeline_binary_data.slice(self.binary_count as usize)
    }
}

/// `VkPipelineCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
}

structure!(PipelineCreateInfoKHR, PIPELINE_CREATE_INFO_KHR);

/// `VkPipelineExecutableInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineExecutableInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub pipeline: Pipeline,
    pub executable_index: u32,
}

structure!(PipelineExecutableInfoKHR, PIPELINE_EXECUTABLE_INFO_KHR);

/// `VkPipelineExecutableInternalRepresentationKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineExecutableInternalRepresentationKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub name: [c_char; 256],
    pub description: [c_char; 256],
    pub is_text: Bool32,
    pub data_size: usize,
    pub p_data: PtrMut<c_void>,
}

structure!(PipelineExecutableInternalRepresentationKHR, PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR);

impl PipelineExecutableInternalRepresentationKHR {
    #[inline]
    pub fn data_mut(&mut self) -> &mut [u8] {
        self.p_data.cast().slice(self.data_size)
    }
}

/// `VkPipelineExecutablePropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineExecutablePropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub stages: ShaderStageFlags,
    pub name: [c_char; 256],
    pub description: [c_char; 256],
    pub subgroup_size: u32,
}

structure!(PipelineExecutablePropertiesKHR, PIPELINE_EXECUTABLE_PROPERTIES_KHR);

/// `VkPipelineExecutableStatisticKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineExecutableStatisticKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub name: [c_char; 256],
    pub description: [c_char; 256],
    pub format: PipelineExecutableStatisticFormatKHR,
    pub value: PipelineExecutableStatisticValueKHR,
}

structure!(PipelineExecutableStatisticKHR, PIPELINE_EXECUTABLE_STATISTIC_KHR);

/// `VkPipelineExecutableStatisticValueKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub union PipelineExecutableStatisticValueKHR {
    pub b32: Bool32,
    pub i64: i64,
    pub u64: u64,
    pub f64: f64,
}

plain!(PipelineExecutableStatisticValueKHR);

/// `VkPipelineFragmentShadingRateStateCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineFragmentShadingRateStateCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub fragment_size: Extent2D,
    pub combiner_ops: [FragmentShadingRateCombinerOpKHR; 2],
}

structure!(PipelineFragmentShadingRateStateCreateInfoKHR, PIPELINE_FRAGMENT_SHADING_RATE_STATE_CREATE_INFO_KHR);

impl Extends<GraphicsPipelineCreateInfo> for PipelineFragmentShadingRateStateCreateInfoKHR {}

/// `VkPipelineInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub pipeline: Pipeline,
}

structure!(PipelineInfoKHR, PIPELINE_INFO_KHR);

/// `VkPipelineLibraryCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineLibraryCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub library_count: u32,
    pub p_libraries: Ptr<Pipeline>,
}

structure!(PipelineLibraryCreateInfoKHR, PIPELINE_LIBRARY_CREATE_INFO_KHR);
impl Extends<GraphicsPipelineCreateInfo> for PipelineLibraryCreateInfoKHR {}

impl PipelineLibraryCreateInfoKHR {
    #[inline]
    pub fn libraries(&self) -> &[Pipeline] {
        self.p_libraries.slice(self.library_count as usize)
    }
}

/// `VkPresentId2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentId2KHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_present_ids: Ptr<u64>,
}

structure!(PresentId2KHR, PRESENT_ID_2_KHR);
impl Extends<PresentInfoKHR> for PresentId2KHR {}

impl PresentId2KHR {
    #[inline]
    pub fn present_ids(&self) -> &[u64] {
        self.p_present_ids.slice(self.swapchain_count as usize)
    }
}

/// `VkPresentIdKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentIdKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_present_ids: Ptr<u64>,
}

structure!(PresentIdKHR, PRESENT_ID_KHR);
impl Extends<PresentInfoKHR> for PresentIdKHR {}

impl PresentIdKHR {
    #[inline]
    pub fn present_ids(&self) -> &[u64] {
        self.p_present_ids.slice(self.swapchain_count as usize)
    }
}

/// `VkPresentInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub wait_semaphore_count: u32,
    pub p_wait_semaphores: Ptr<Semaphore>,
    pub swapchain_count: u32,
    pub p_swapchains: Ptr<SwapchainKHR>,
    pub p_image_indices: Ptr<u32>,
    pub p_results: PtrMut<Result>,
}

structure!(PresentInfoKHR, PRESENT_INFO_KHR);

impl PresentInfoKHR {
    #[inline]
    pub fn wait_semaphores(&self) -> &[Semaphore] {
        self.p_wait_semaphores.slice(self.wait_semaphore_count as usize)
    }
    #[inline]
    pub fn swapchains(&self) -> &[SwapchainKHR] {
        self.p_swapchains.slice(self.swapchain_count as usize)
    }
    #[inline]
    pub fn image_indices(&self) -> &[u32] {
        self.p_image_indices.slice(self.swapchain_count as usize)
    }
    #[inline]
    pub fn results_mut(&mut self) -> &mut [Result] {
        self.p_results.slice(self.swapchain_count as usize)
    }
}

/// `VkPresentRegionKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentRegionKHR {
    pub rectangle_count: u32,
    pub p_rectangles: Ptr<RectLayerKHR>,
}

plain!(PresentRegionKHR);

impl PresentRegionKHR {
    #[inline]
    pub fn rectangles(&self) -> &[RectLayerKHR] {
        self.p_rectangles.slice(self.rectangle_count as usize)
    }
}

/// `VkPresentRegionsKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentRegionsKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_regions: Ptr<PresentRegionKHR>,
}

structure!(PresentRegionsKHR, PRESENT_REGIONS_KHR);
impl Extends<PresentInfoKHR> for PresentRegionsKHR {}

impl PresentRegionsKHR {
    #[inline]
    pub fn regions(&self) -> &[PresentRegionKHR] {
        self.p_regions.slice(self.swapchain_count as usize)
    }
}

/// `VkPresentWait2InfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentWait2InfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub present_id: u64,
    pub timeout: u64,
}

structure!(PresentWait2InfoKHR, PRESENT_WAIT_2_INFO_KHR);

/// `VkQueryPoolPerformanceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueryPoolPerformanceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub queue_family_index: u32,
    pub counter_index_count: u32,
    pub p_counter_indices: Ptr<u32>,
}

structure!(QueryPoolPerformanceCreateInfoKHR, QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR);
impl Extends<QueryPoolCreateInfo> for QueryPoolPerformanceCreateInfoKHR {}

impl QueryPoolPerformanceCreateInfoKHR {
    #[inline]
    pub fn counter_indices(&self) -> &[u32] {
        self.p_counter_indices.slice(self.counter_index_count as usize)
    }
}

/// `VkQueryPoolVideoEncodeFeedbackCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueryPoolVideoEncodeFeedbackCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub encode_feedback_flags: VideoEncodeFeedbackFlagsKHR,
}

structure!(QueryPoolVideoEncodeFeedbackCreateInfoKHR, QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR);

impl Extends<QueryPoolCreateInfo> for QueryPoolVideoEncodeFeedbackCreateInfoKHR {}

/// `VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_per_partition_feedback_entries: u32,
    pub per_partition_encode_feedback_flags: VideoEncodePerPartitionFeedbackFlagsKHR,
}

structure!(
    QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR,
    QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR
);

impl Extends<QueryPoolCreateInfo> for QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR {}

/// `VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyOptimalImageTransferGranularityPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub optimal_image_transfer_granularity: Extent3D,
}

structure!(
    QueueFamilyOptimalImageTransferGranularityPropertiesKHR,
    QUEUE_FAMILY_OPTIMAL_IMAGE_TRANSFER_GRANULARITY_PROPERTIES_KHR
);

impl Extends<QueueFamilyProperties2> for QueueFamilyOptimalImageTransferGranularityPropertiesKHR {}

/// `VkQueueFamilyOwnershipTransferPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyOwnershipTransferPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub optimal_image_transfer_to_queue_families: u32,
}

structure!(QueueFamilyOwnershipTransferPropertiesKHR, QUEUE_FAMILY_OWNERSHIP_TRANSFER_PROPERTIES_KHR);

impl Extends<QueueFamilyProperties2> for QueueFamilyOwnershipTransferPropertiesKHR {}

/// `VkQueueFamilyQueryResultStatusPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyQueryResultStatusPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub query_result_status_support: Bool32,
}

structure!(QueueFamilyQueryResultStatusPropertiesKHR, QUEUE_FAMILY_QUERY_RESULT_STATUS_PROPERTIES_KHR);

impl Extends<QueueFamilyProperties2> for QueueFamilyQueryResultStatusPropertiesKHR {}

/// `VkQueueFamilyVideoPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyVideoPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_codec_operations: VideoCodecOperationFlagsKHR,
}

structure!(QueueFamilyVideoPropertiesKHR, QUEUE_FAMILY_VIDEO_PROPERTIES_KHR);
impl Extends<QueueFamilyProperties2> for QueueFamilyVideoPropertiesKHR {}

/// `VkRayTracingPipelineCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RayTracingPipelineCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCreateFlags,
    pub stage_count: u32,
    pub p_stages: Ptr<PipelineShaderStageCreateInfo>,
    pub group_count: u32,
    pub p_groups: Ptr<RayTracingShaderGroupCreateInfoKHR>,
    pub max_pipeline_ray_recursion_depth: u32,
    pub p_library_info: Ptr<PipelineLibraryCreateInfoKHR>,
    pub p_library_interface: Ptr<RayTracingPipelineInterfaceCreateInfoKHR>,
    pub p_dynamic_state: Ptr<PipelineDynamicStateCreateInfo>,
    pub layout: PipelineLayout,
    pub base_pipeline_handle: Pipeline,
    pub base_pipeline_index: i32,
}

structure!(RayTracingPipelineCreateInfoKHR, RAY_TRACING_PIPELINE_CREATE_INFO_KHR);
impl Extends<PipelineCreateInfoKHR> for RayTracingPipelineCreateInfoKHR {}

impl RayTracingPipelineCreateInfoKHR {
    #[inline]
    pub fn stages(&self) -> &[PipelineShaderStageCreateInfo] {
        self.p_stages.slice(self.stage_count as usize)
    }
    #[inline]
    pub fn groups(&self) -> &[RayTracingShaderGroupCreateInfoKHR] {
        self.p_groups.slice(self.group_count as usize)
    }
    #[inline]
    pub fn library_info(&self) -> Option<&PipelineLibraryCreateInfoKHR> {
        self.p_library_info.get()
    }
    #[inline]
    pub fn library_interface(&self) -> Option<&RayTracingPipelineInterfaceCreateInfoKHR> {
        self.p_library_interface.get()
    }
    #[inline]
    pub fn dynamic_state(&self) -> Option<&PipelineDynamicStateCreateInfo> {
        self.p_dynamic_state.get()
    }
}

/// `VkRayTracingPipelineInterfaceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RayTracingPipelineInterfaceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_pipeline_ray_payload_size: u32,
    pub max_pipeline_ray_hit_attribute_size: u32,
}

structure!(RayTracingPipelineInterfaceCreateInfoKHR, RAY_TRACING_PIPELINE_INTERFACE_CREATE_INFO_KHR);

/// `VkRayTracingShaderGroupCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RayTracingShaderGroupCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: RayTracingShaderGroupTypeKHR,
    pub general_shader: u32,
    pub closest_hit_shader: u32,
    pub any_hit_shader: u32,
    pub intersection_shader: u32,
    pub p_shader_group_capture_replay_handle: Ptr<c_void>,
}

structure!(RayTracingShaderGroupCreateInfoKHR, RAY_TRACING_SHADER_GROUP_CREATE_INFO_KHR);

/// `VkRectLayerKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RectLayerKHR {
    pub offset: Offset2D,
    pub extent: Extent2D,
    pub layer: u32,
}

plain!(RectLayerKHR);

/// `VkReleaseCapturedPipelineDataInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ReleaseCapturedPipelineDataInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline: Pipeline,
}

structure!(ReleaseCapturedPipelineDataInfoKHR, RELEASE_CAPTURED_PIPELINE_DATA_INFO_KHR);

/// `VkReleaseSwapchainImagesInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ReleaseSwapchainImagesInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain: SwapchainKHR,
    pub image_index_count: u32,
    pub p_image_indices: Ptr<u32>,
}

structure!(ReleaseSwapchainImagesInfoKHR, RELEASE_SWAPCHAIN_IMAGES_INFO_KHR);

impl ReleaseSwapchainImagesInfoKHR {
    #[inline]
    pub fn image_indices(&self) -> &[u32] {
        self.p_image_indices.slice(self.image_index_count as usize)
    }
}

/// `VkRenderingAttachmentFlagsInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingAttachmentFlagsInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: RenderingAttachmentFlagsKHR,
}

structure!(RenderingAttachmentFlagsInfoKHR, RENDERING_ATTACHMENT_FLAGS_INFO_KHR);
impl Extends<RenderingAttachmentInfo> for RenderingAttachmentFlagsInfoKHR {}

/// `VkRenderingEndInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingEndInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
}

structure!(RenderingEndInfoKHR, RENDERING_END_INFO_KHR);

/// `VkRenderingFragmentShadingRateAttachmentInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingFragmentShadingRateAttachmentInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image_view: ImageView,
    pub image_layout: ImageLayout,
    pub shading_rate_attachment_texel_size: Extent2D,
}

structure!(RenderingFragmentShadingRateAttachmentInfoKHR, RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR);

impl Extends<RenderingInfo> for RenderingFragmentShadingRateAttachmentInfoKHR {}

/// `VkResolveImageModeInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ResolveImageModeInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ResolveImageFlagsKHR,
    pub resolve_mode: ResolveModeFlags,
    pub stencil_resolve_mode: ResolveModeFlags,
}

structure!(ResolveImageModeInfoKHR, RESOLVE_IMAGE_MODE_INFO_KHR);
impl Extends<ResolveImageInfo2> for ResolveImageModeInfoKHR {}

/// `VkSemaphoreGetFdInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreGetFdInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub handle_type: ExternalSemaphoreHandleTypeFlags,
}

structure!(SemaphoreGetFdInfoKHR, SEMAPHORE_GET_FD_INFO_KHR);

/// `VkSemaphoreGetWin32HandleInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreGetWin32HandleInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub handle_type: ExternalSemaphoreHandleTypeFlags,
}

structure!(SemaphoreGetWin32HandleInfoKHR, SEMAPHORE_GET_WIN32_HANDLE_INFO_KHR);

/// `VkSharedPresentSurfaceCapabilities2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SharedPresentSurfaceCapabilities2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shared_present_supported_usage_flags: ImageUsageFlags2KHR,
}

structure!(SharedPresentSurfaceCapabilities2KHR, SHARED_PRESENT_SURFACE_CAPABILITIES_2_KHR);

impl Extends<SurfaceCapabilities2KHR> for SharedPresentSurfaceCapabilities2KHR {}

/// `VkSharedPresentSurfaceCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SharedPresentSurfaceCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shared_present_supported_usage_flags: ImageUsageFlags,
}

structure!(SharedPresentSurfaceCapabilitiesKHR, SHARED_PRESENT_SURFACE_CAPABILITIES_KHR);
impl Extends<SurfaceCapabilities2KHR> for SharedPresentSurfaceCapabilitiesKHR {}

/// `VkStridedDeviceAddressRangeKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StridedDeviceAddressRangeKHR {
    pub address: DeviceAddress,
    pub size: DeviceSize,
    pub stride: DeviceSize,
}

plain!(StridedDeviceAddressRangeKHR);

/// `VkStridedDeviceAddressRegionKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StridedDeviceAddressRegionKHR {
    pub device_address: DeviceAddress,
    pub stride: DeviceSize,
    pub size: DeviceSize,
}

plain!(StridedDeviceAddressRegionKHR);

/// `VkSurfaceCapabilities2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCapabilities2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub surface_capabilities: SurfaceCapabilitiesKHR,
}

structure!(SurfaceCapabilities2KHR, SURFACE_CAPABILITIES_2_KHR);

/// `VkSurfaceCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SurfaceCapabilitiesKHR {
    pub min_image_count: u32,
    pub max_image_count: u32,
    pub current_extent: Extent2D,
    pub min_image_extent: Extent2D,
    pub max_image_extent: Extent2D,
    pub max_image_array_layers: u32,
    pub supported_transforms: SurfaceTransformFlagsKHR,
    pub current_transform: SurfaceTransformFlagsKHR,
    pub supported_composite_alpha: CompositeAlphaFlagsKHR,
    pub supported_usage_flags: ImageUsageFlags,
}

plain!(SurfaceCapabilitiesKHR);

/// `VkSurfaceCapabilitiesPresentId2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCapabilitiesPresentId2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_id2_supported: Bool32,
}

structure!(SurfaceCapabilitiesPresentId2KHR, SURFACE_CAPABILITIES_PRESENT_ID_2_KHR);
impl Extends<SurfaceCapabilities2KHR> for SurfaceCapabilitiesPresentId2KHR {}

/// `VkSurfaceCapabilitiesPresentWait2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCapabilitiesPresentWait2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_wait2_supported: Bool32,
}

structure!(SurfaceCapabilitiesPresentWait2KHR, SURFACE_CAPABILITIES_PRESENT_WAIT_2_KHR);
impl Extends<SurfaceCapabilities2KHR> for SurfaceCapabilitiesPresentWait2KHR {}

/// `VkSurfaceFormat2KHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceFormat2KHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub surface_format: SurfaceFormatKHR,
}

structure!(SurfaceFormat2KHR, SURFACE_FORMAT_2_KHR);

/// `VkSurfaceFormatKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SurfaceFormatKHR {
    pub format: Format,
    pub color_space: ColorSpaceKHR,
}

plain!(SurfaceFormatKHR);

/// `VkSurfacePresentModeCompatibilityKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfacePresentModeCompatibilityKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_mode_count: u32,
    pub p_present_modes: PtrMut<PresentModeKHR>,
}

structure!(SurfacePresentModeCompatibilityKHR, SURFACE_PRESENT_MODE_COMPATIBILITY_KHR);
impl Extends<SurfaceCapabilities2KHR> for SurfacePresentModeCompatibilityKHR {}

impl SurfacePresentModeCompatibilityKHR {
    #[inline]
    pub fn present_modes_mut(&mut self) -> &mut [PresentModeKHR] {
        self.p_present_modes.slice(self.present_mode_count as usize)
    }
}

/// `VkSurfacePresentModeKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfacePresentModeKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_mode: PresentModeKHR,
}

structure!(SurfacePresentModeKHR, SURFACE_PRESENT_MODE_KHR);
impl Extends<PhysicalDeviceSurfaceInfo2KHR> for SurfacePresentModeKHR {}

/// `VkSurfacePresentScalingCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfacePresentScalingCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported_present_scaling: PresentScalingFlagsKHR,
    pub supported_present_gravity_x: PresentGravityFlagsKHR,
    pub supported_present_gravity_y: PresentGravityFlagsKHR,
    pub min_scaled_image_extent: Extent2D,
    pub max_scaled_image_extent: Extent2D,
}

structure!(SurfacePresentScalingCapabilitiesKHR, SURFACE_PRESENT_SCALING_CAPABILITIES_KHR);

impl Extends<SurfaceCapabilities2KHR> for SurfacePresentScalingCapabilitiesKHR {}

/// `VkSurfaceProtectedCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceProtectedCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supports_protected: Bool32,
}

structure!(SurfaceProtectedCapabilitiesKHR, SURFACE_PROTECTED_CAPABILITIES_KHR);
impl Extends<SurfaceCapabilities2KHR> for SurfaceProtectedCapabilitiesKHR {}

/// `VkSwapchainCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: SwapchainCreateFlagsKHR,
    pub surface: SurfaceKHR,
    pub min_image_count: u32,
    pub image_format: Format,
    pub image_color_space: ColorSpaceKHR,
    pub image_extent: Extent2D,
    pub image_array_layers: u32,
    pub image_usage: ImageUsageFlags,
    pub image_sharing_mode: SharingMode,
    pub queue_family_index_count: u32,
    pub p_queue_family_indices: Ptr<u32>,
    pub pre_transform: SurfaceTransformFlagsKHR,
    pub composite_alpha: CompositeAlphaFlagsKHR,
    pub present_mode: PresentModeKHR,
    pub clipped: Bool32,
    pub old_swapchain: SwapchainKHR,
}

structure!(SwapchainCreateInfoKHR, SWAPCHAIN_CREATE_INFO_KHR);

impl SwapchainCreateInfoKHR {
    /// # Safety
    /// The specification must not say that `pQueueFamilyIndices` is ignored here.
    #[inline]
    pub unsafe fn queue_family_indices_unchecked(&self) -> &[u32] {
        self.p_queue_family_indices.slice(self.queue_family_index_count as usize)
    }
}

/// `VkSwapchainPresentFenceInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainPresentFenceInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_fences: Ptr<Fence>,
}

structure!(SwapchainPresentFenceInfoKHR, SWAPCHAIN_PRESENT_FENCE_INFO_KHR);
impl Extends<PresentInfoKHR> for SwapchainPresentFenceInfoKHR {}

impl SwapchainPresentFenceInfoKHR {
    #[inline]
    pub fn fences(&self) -> &[Fence] {
        self.p_fences.slice(self.swapchain_count as usize)
    }
}

/// `VkSwapchainPresentModeInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainPresentModeInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_present_modes: Ptr<PresentModeKHR>,
}

structure!(SwapchainPresentModeInfoKHR, SWAPCHAIN_PRESENT_MODE_INFO_KHR);
impl Extends<PresentInfoKHR> for SwapchainPresentModeInfoKHR {}

impl SwapchainPresentModeInfoKHR {
    #[inline]
    pub fn present_modes(&self) -> &[PresentModeKHR] {
        self.p_present_modes.slice(self.swapchain_count as usize)
    }
}

/// `VkSwapchainPresentModesCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainPresentModesCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub present_mode_count: u32,
    pub p_present_modes: Ptr<PresentModeKHR>,
}

structure!(SwapchainPresentModesCreateInfoKHR, SWAPCHAIN_PRESENT_MODES_CREATE_INFO_KHR);
impl Extends<SwapchainCreateInfoKHR> for SwapchainPresentModesCreateInfoKHR {}

impl SwapchainPresentModesCreateInfoKHR {
    #[inline]
    pub fn present_modes(&self) -> &[PresentModeKHR] {
        self.p_present_modes.slice(self.present_mode_count as usize)
    }
}

/// `VkSwapchainPresentScalingCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainPresentScalingCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub scaling_behavior: PresentScalingFlagsKHR,
    pub present_gravity_x: PresentGravityFlagsKHR,
    pub present_gravity_y: PresentGravityFlagsKHR,
}

structure!(SwapchainPresentScalingCreateInfoKHR, SWAPCHAIN_PRESENT_SCALING_CREATE_INFO_KHR);

impl Extends<SwapchainCreateInfoKHR> for SwapchainPresentScalingCreateInfoKHR {}

/// `VkTraceRaysIndirectCommand2KHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TraceRaysIndirectCommand2KHR {
    pub raygen_shader_record_address: DeviceAddress,
    pub raygen_shader_record_size: DeviceSize,
    pub miss_shader_binding_table_address: DeviceAddress,
    pub miss_shader_binding_table_size: DeviceSize,
    pub miss_shader_binding_table_stride: DeviceSize,
    pub hit_shader_binding_table_address: DeviceAddress,
    pub hit_shader_binding_table_size: DeviceSize,
    pub hit_shader_binding_table_stride: DeviceSize,
    pub callable_shader_binding_table_address: DeviceAddress,
    pub callable_shader_binding_table_size: DeviceSize,
    pub callable_shader_binding_table_stride: DeviceSize,
    pub width: u32,
    pub height: u32,
    pub depth: u32,
}

plain!(TraceRaysIndirectCommand2KHR);

/// `VkTraceRaysIndirectCommandKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TraceRaysIndirectCommandKHR {
    pub width: u32,
    pub height: u32,
    pub depth: u32,
}

plain!(TraceRaysIndirectCommandKHR);

/// `VkTransformMatrixKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TransformMatrixKHR {
    pub matrix: [[f32; 4]; 3],
}

plain!(TransformMatrixKHR);

/// `VkVideoBeginCodingInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoBeginCodingInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoBeginCodingFlagsKHR,
    pub video_session: VideoSessionKHR,
    pub video_session_parameters: VideoSessionParametersKHR,
    pub reference_slot_count: u32,
    pub p_reference_slots: Ptr<VideoReferenceSlotInfoKHR>,
}

structure!(VideoBeginCodingInfoKHR, VIDEO_BEGIN_CODING_INFO_KHR);

impl VideoBeginCodingInfoKHR {
    #[inline]
    pub fn reference_slots(&self) -> &[VideoReferenceSlotInfoKHR] {
        self.p_reference_slots.slice(self.reference_slot_count as usize)
    }
}

/// `VkVideoCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: VideoCapabilityFlagsKHR,
    pub min_bitstream_buffer_offset_alignment: DeviceSize,
    pub min_bitstream_buffer_size_alignment: DeviceSize,
    pub picture_access_granularity: Extent2D,
    pub min_coded_extent: Extent2D,
    pub max_coded_extent: Extent2D,
    pub max_dpb_slots: u32,
    pub max_active_reference_pictures: u32,
    pub std_header_version: ExtensionProperties,
}

structure!(VideoCapabilitiesKHR, VIDEO_CAPABILITIES_KHR);

/// `VkVideoCodingControlInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoCodingControlInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoCodingControlFlagsKHR,
}

structure!(VideoCodingControlInfoKHR, VIDEO_CODING_CONTROL_INFO_KHR);

/// `VkVideoDecodeAV1CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeAV1CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_level: i32,
}

structure!(VideoDecodeAV1CapabilitiesKHR, VIDEO_DECODE_AV1_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoDecodeAV1CapabilitiesKHR {}

/// `VkVideoDecodeAV1DpbSlotInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeAV1DpbSlotInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_reference_info: Ptr<c_void>,
}

structure!(VideoDecodeAV1DpbSlotInfoKHR, VIDEO_DECODE_AV1_DPB_SLOT_INFO_KHR);
impl Extends<VideoReferenceSlotInfoKHR> for VideoDecodeAV1DpbSlotInfoKHR {}

/// `VkVideoDecodeAV1InlineSessionParametersInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeAV1InlineSessionParametersInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_sequence_header: Ptr<c_void>,
}

structure!(VideoDecodeAV1InlineSessionParametersInfoKHR, VIDEO_DECODE_AV1_INLINE_SESSION_PARAMETERS_INFO_KHR);

impl Extends<VideoDecodeInfoKHR> for VideoDecodeAV1InlineSessionParametersInfoKHR {}

/// `VkVideoDecodeAV1PictureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeAV1PictureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_picture_info: Ptr<c_void>,
    pub reference_name_slot_indices: [i32; 7],
    pub frame_header_offset: u32,
    pub tile_count: u32,
    pub p_tile_offsets: Ptr<u32>,
    pub p_tile_sizes: Ptr<u32>,
}

structure!(VideoDecodeAV1PictureInfoKHR, VIDEO_DECODE_AV1_PICTURE_INFO_KHR);
impl Extends<VideoDecodeInfoKHR> for VideoDecodeAV1PictureInfoKHR {}

impl VideoDecodeAV1PictureInfoKHR {
    #[inline]
    pub fn tile_offsets(&self) -> &[u32] {
        self.p_tile_offsets.slice(self.tile_count as usize)
    }
    #[inline]
    pub fn tile_sizes(&self) -> &[u32] {
        self.p_tile_sizes.slice(self.tile_count as usize)
    }
}

/// `VkVideoDecodeAV1ProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeAV1ProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_profile: i32,
    pub film_grain_support: Bool32,
}

structure!(VideoDecodeAV1ProfileInfoKHR, VIDEO_DECODE_AV1_PROFILE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoDecodeAV1ProfileInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoDecodeAV1ProfileInfoKHR {}

/// `VkVideoDecodeAV1SessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeAV1SessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_sequence_header: Ptr<c_void>,
}

structure!(VideoDecodeAV1SessionParametersCreateInfoKHR, VIDEO_DECODE_AV1_SESSION_PARAMETERS_CREATE_INFO_KHR);

impl Extends<VideoSessionParametersCreateInfoKHR> for VideoDecodeAV1SessionParametersCreateInfoKHR {}

/// `VkVideoDecodeCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: VideoDecodeCapabilityFlagsKHR,
}

structure!(VideoDecodeCapabilitiesKHR, VIDEO_DECODE_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoDecodeCapabilitiesKHR {}

/// `VkVideoDecodeH264CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH264CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_level_idc: i32,
    pub field_offset_granularity: Offset2D,
}

structure!(VideoDecodeH264CapabilitiesKHR, VIDEO_DECODE_H264_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoDecodeH264CapabilitiesKHR {}

/// `VkVideoDecodeH264DpbSlotInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH264DpbSlotInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_reference_info: Ptr<c_void>,
}

structure!(VideoDecodeH264DpbSlotInfoKHR, VIDEO_DECODE_H264_DPB_SLOT_INFO_KHR);
impl Extends<VideoReferenceSlotInfoKHR> for VideoDecodeH264DpbSlotInfoKHR {}

/// `VkVideoDecodeH264InlineSessionParametersInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH264InlineSessionParametersInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_sps: Ptr<c_void>,
    pub p_std_pps: Ptr<c_void>,
}

structure!(VideoDecodeH264InlineSessionParametersInfoKHR, VIDEO_DECODE_H264_INLINE_SESSION_PARAMETERS_INFO_KHR);

impl Extends<VideoDecodeInfoKHR> for VideoDecodeH264InlineSessionParametersInfoKHR {}

/// `VkVideoDecodeH264PictureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH264PictureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_picture_info: Ptr<c_void>,
    pub slice_count: u32,
    pub p_slice_offsets: Ptr<u32>,
}

structure!(VideoDecodeH264PictureInfoKHR, VIDEO_DECODE_H264_PICTURE_INFO_KHR);
impl Extends<VideoDecodeInfoKHR> for VideoDecodeH264PictureInfoKHR {}

impl VideoDecodeH264PictureInfoKHR {
    #[inline]
    pub fn slice_offsets(&self) -> &[u32] {
        self.p_slice_offsets.slice(self.slice_count as usize)
    }
}

/// `VkVideoDecodeH264ProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH264ProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_profile_idc: i32,
    pub picture_layout: VideoDecodeH264PictureLayoutFlagsKHR,
}

structure!(VideoDecodeH264ProfileInfoKHR, VIDEO_DECODE_H264_PROFILE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoDecodeH264ProfileInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoDecodeH264ProfileInfoKHR {}

/// `VkVideoDecodeH264SessionParametersAddInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH264SessionParametersAddInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_sps_count: u32,
    pub p_std_sp_ss: Ptr<c_void>,
    pub std_pps_count: u32,
    pub p_std_pp_ss: Ptr<c_void>,
}

structure!(VideoDecodeH264SessionParametersAddInfoKHR, VIDEO_DECODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR);

impl Extends<VideoSessionParametersUpdateInfoKHR> for VideoDecodeH264SessionParametersAddInfoKHR {}

/// `VkVideoDecodeH264SessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH264SessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_std_sps_count: u32,
    pub max_std_pps_count: u32,
    pub p_parameters_add_info: Ptr<VideoDecodeH264SessionParametersAddInfoKHR>,
}

structure!(VideoDecodeH264SessionParametersCreateInfoKHR, VIDEO_DECODE_H264_SESSION_PARAMETERS_CREATE_INFO_KHR);

impl Extends<VideoSessionParametersCreateInfoKHR> for VideoDecodeH264SessionParametersCreateInfoKHR {}

impl VideoDecodeH264SessionParametersCreateInfoKHR {
    #[inline]
    pub fn parameters_add_info(&self) -> Option<&VideoDecodeH264SessionParametersAddInfoKHR> {
        self.p_parameters_add_info.get()
    }
}

/// `VkVideoDecodeH265CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH265CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_level_idc: i32,
}

structure!(VideoDecodeH265CapabilitiesKHR, VIDEO_DECODE_H265_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoDecodeH265CapabilitiesKHR {}

/// `VkVideoDecodeH265DpbSlotInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH265DpbSlotInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_reference_info: Ptr<c_void>,
}

structure!(VideoDecodeH265DpbSlotInfoKHR, VIDEO_DECODE_H265_DPB_SLOT_INFO_KHR);
impl Extends<VideoReferenceSlotInfoKHR> for VideoDecodeH265DpbSlotInfoKHR {}

/// `VkVideoDecodeH265InlineSessionParametersInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH265InlineSessionParametersInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_vps: Ptr<c_void>,
    pub p_std_sps: Ptr<c_void>,
    pub p_std_pps: Ptr<c_void>,
}

structure!(VideoDecodeH265InlineSessionParametersInfoKHR, VIDEO_DECODE_H265_INLINE_SESSION_PARAMETERS_INFO_KHR);

impl Extends<VideoDecodeInfoKHR> for VideoDecodeH265InlineSessionParametersInfoKHR {}

/// `VkVideoDecodeH265PictureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH265PictureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_picture_info: Ptr<c_void>,
    pub slice_segment_count: u32,
    pub p_slice_segment_offsets: Ptr<u32>,
}

structure!(VideoDecodeH265PictureInfoKHR, VIDEO_DECODE_H265_PICTURE_INFO_KHR);
impl Extends<VideoDecodeInfoKHR> for VideoDecodeH265PictureInfoKHR {}

impl VideoDecodeH265PictureInfoKHR {
    #[inline]
    pub fn slice_segment_offsets(&self) -> &[u32] {
        self.p_slice_segment_offsets.slice(self.slice_segment_count as usize)
    }
}

/// `VkVideoDecodeH265ProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH265ProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_profile_idc: i32,
}

structure!(VideoDecodeH265ProfileInfoKHR, VIDEO_DECODE_H265_PROFILE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoDecodeH265ProfileInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoDecodeH265ProfileInfoKHR {}

/// `VkVideoDecodeH265SessionParametersAddInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH265SessionParametersAddInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_vps_count: u32,
    pub p_std_vp_ss: Ptr<c_void>,
    pub std_sps_count: u32,
    pub p_std_sp_ss: Ptr<c_void>,
    pub std_pps_count: u32,
    pub p_std_pp_ss: Ptr<c_void>,
}

structure!(VideoDecodeH265SessionParametersAddInfoKHR, VIDEO_DECODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR);

impl Extends<VideoSessionParametersUpdateInfoKHR> for VideoDecodeH265SessionParametersAddInfoKHR {}

/// `VkVideoDecodeH265SessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeH265SessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_std_vps_count: u32,
    pub max_std_sps_count: u32,
    pub max_std_pps_count: u32,
    pub p_parameters_add_info: Ptr<VideoDecodeH265SessionParametersAddInfoKHR>,
}

structure!(VideoDecodeH265SessionParametersCreateInfoKHR, VIDEO_DECODE_H265_SESSION_PARAMETERS_CREATE_INFO_KHR);

impl Extends<VideoSessionParametersCreateInfoKHR> for VideoDecodeH265SessionParametersCreateInfoKHR {}

impl VideoDecodeH265SessionParametersCreateInfoKHR {
    #[inline]
    pub fn parameters_add_info(&self) -> Option<&VideoDecodeH265SessionParametersAddInfoKHR> {
        self.p_parameters_add_info.get()
    }
}

/// `VkVideoDecodeInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoDecodeFlagsKHR,
    pub src_buffer: Buffer,
    pub src_buffer_offset: DeviceSize,
    pub src_buffer_range: DeviceSize,
    pub dst_picture_resource: VideoPictureResourceInfoKHR,
    pub p_setup_reference_slot: Ptr<VideoReferenceSlotInfoKHR>,
    pub reference_slot_count: u32,
    pub p_reference_slots: Ptr<VideoReferenceSlotInfoKHR>,
}

structure!(VideoDecodeInfoKHR, VIDEO_DECODE_INFO_KHR);

impl VideoDecodeInfoKHR {
    #[inline]
    pub fn setup_reference_slot(&self) -> Option<&VideoReferenceSlotInfoKHR> {
        self.p_setup_reference_slot.get()
    }
    #[inline]
    pub fn reference_slots(&self) -> &[VideoReferenceSlotInfoKHR] {
        self.p_reference_slots.slice(self.reference_slot_count as usize)
    }
}

/// `VkVideoDecodeUsageInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeUsageInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub video_usage_hints: VideoDecodeUsageFlagsKHR,
}

structure!(VideoDecodeUsageInfoKHR, VIDEO_DECODE_USAGE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoDecodeUsageInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoDecodeUsageInfoKHR {}

/// `VkVideoDecodeVP9CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeVP9CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_level: i32,
}

structure!(VideoDecodeVP9CapabilitiesKHR, VIDEO_DECODE_VP9_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoDecodeVP9CapabilitiesKHR {}

/// `VkVideoDecodeVP9PictureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeVP9PictureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_picture_info: Ptr<c_void>,
    pub reference_name_slot_indices: [i32; 3],
    pub uncompressed_header_offset: u32,
    pub compressed_header_offset: u32,
    pub tiles_offset: u32,
}

structure!(VideoDecodeVP9PictureInfoKHR, VIDEO_DECODE_VP9_PICTURE_INFO_KHR);
impl Extends<VideoDecodeInfoKHR> for VideoDecodeVP9PictureInfoKHR {}

/// `VkVideoDecodeVP9ProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoDecodeVP9ProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_profile: i32,
}

structure!(VideoDecodeVP9ProfileInfoKHR, VIDEO_DECODE_VP9_PROFILE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoDecodeVP9ProfileInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoDecodeVP9ProfileInfoKHR {}

/// `VkVideoEncodeAV1CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: VideoEncodeAV1CapabilityFlagsKHR,
    pub max_level: i32,
    pub coded_picture_alignment: Extent2D,
    pub max_tiles: Extent2D,
    pub min_tile_size: Extent2D,
    pub max_tile_size: Extent2D,
    pub superblock_sizes: VideoEncodeAV1SuperblockSizeFlagsKHR,
    pub max_single_reference_count: u32,
    pub single_reference_name_mask: u32,
    pub max_unidirectional_compound_reference_count: u32,
    pub max_unidirectional_compound_group1_reference_count: u32,
    pub unidirectional_compound_reference_name_mask: u32,
    pub max_bidirectional_compound_reference_count: u32,
    pub max_bidirectional_compound_group1_reference_count: u32,
    pub max_bidirectional_compound_group2_reference_count: u32,
    pub bidirectional_compound_reference_name_mask: u32,
    pub max_temporal_layer_count: u32,
    pub max_spatial_layer_count: u32,
    pub max_operating_points: u32,
    pub min_q_index: u32,
    pub max_q_index: u32,
    pub prefers_gop_remaining_frames: Bool32,
    pub requires_gop_remaining_frames: Bool32,
    pub std_syntax_flags: VideoEncodeAV1StdFlagsKHR,
}

structure!(VideoEncodeAV1CapabilitiesKHR, VIDEO_ENCODE_AV1_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoEncodeAV1CapabilitiesKHR {}

/// `VkVideoEncodeAV1DpbSlotInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1DpbSlotInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_reference_info: Ptr<c_void>,
}

structure!(VideoEncodeAV1DpbSlotInfoKHR, VIDEO_ENCODE_AV1_DPB_SLOT_INFO_KHR);
impl Extends<VideoReferenceSlotInfoKHR> for VideoEncodeAV1DpbSlotInfoKHR {}

/// `VkVideoEncodeAV1FrameSizeKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VideoEncodeAV1FrameSizeKHR {
    pub intra_frame_size: u32,
    pub predictive_frame_size: u32,
    pub bipredictive_frame_size: u32,
}

plain!(VideoEncodeAV1FrameSizeKHR);

/// `VkVideoEncodeAV1GopRemainingFrameInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1GopRemainingFrameInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_gop_remaining_frames: Bool32,
    pub gop_remaining_intra: u32,
    pub gop_remaining_predictive: u32,
    pub gop_remaining_bipredictive: u32,
}

structure!(VideoEncodeAV1GopRemainingFrameInfoKHR, VIDEO_ENCODE_AV1_GOP_REMAINING_FRAME_INFO_KHR);

impl Extends<VideoBeginCodingInfoKHR> for VideoEncodeAV1GopRemainingFrameInfoKHR {}

/// `VkVideoEncodeAV1PictureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1PictureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub prediction_mode: VideoEncodeAV1PredictionModeKHR,
    pub rate_control_group: VideoEncodeAV1RateControlGroupKHR,
    pub constant_q_index: u32,
    pub p_std_picture_info: Ptr<c_void>,
    pub reference_name_slot_indices: [i32; 7],
    pub primary_reference_cdf_only: Bool32,
    pub generate_obu_extension_header: Bool32,
}

structure!(VideoEncodeAV1PictureInfoKHR, VIDEO_ENCODE_AV1_PICTURE_INFO_KHR);
impl Extends<VideoEncodeInfoKHR> for VideoEncodeAV1PictureInfoKHR {}

/// `VkVideoEncodeAV1ProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1ProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_profile: i32,
}

structure!(VideoEncodeAV1ProfileInfoKHR, VIDEO_ENCODE_AV1_PROFILE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoEncodeAV1ProfileInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoEncodeAV1ProfileInfoKHR {}

/// `VkVideoEncodeAV1QIndexKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VideoEncodeAV1QIndexKHR {
    pub intra_q_index: u32,
    pub predictive_q_index: u32,
    pub bipredictive_q_index: u32,
}

plain!(VideoEncodeAV1QIndexKHR);

/// `VkVideoEncodeAV1QualityLevelPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1QualityLevelPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub preferred_rate_control_flags: VideoEncodeAV1RateControlFlagsKHR,
    pub preferred_gop_frame_count: u32,
    pub preferred_key_frame_period: u32,
    pub preferred_consecutive_bipredictive_frame_count: u32,
    pub preferred_temporal_layer_count: u32,
    pub preferred_constant_q_index: VideoEncodeAV1QIndexKHR,
    pub preferred_max_single_reference_count: u32,
    pub preferred_single_reference_name_mask: u32,
    pub preferred_max_unidirectional_compound_reference_count: u32,
    pub preferred_max_unidirectional_compound_group1_reference_count: u32,
    pub preferred_unidirectional_compound_reference_name_mask: u32,
    pub preferred_max_bidirectional_compound_reference_count: u32,
    pub preferred_max_bidirectional_compound_group1_reference_count: u32,
    pub preferred_max_bidirectional_compound_group2_reference_count: u32,
    pub preferred_bidirectional_compound_reference_name_mask: u32,
}

structure!(VideoEncodeAV1QualityLevelPropertiesKHR, VIDEO_ENCODE_AV1_QUALITY_LEVEL_PROPERTIES_KHR);

impl Extends<VideoEncodeQualityLevelPropertiesKHR> for VideoEncodeAV1QualityLevelPropertiesKHR {}

/// `VkVideoEncodeAV1QuantizationMapCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1QuantizationMapCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_q_index_delta: i32,
    pub max_q_index_delta: i32,
}

structure!(VideoEncodeAV1QuantizationMapCapabilitiesKHR, VIDEO_ENCODE_AV1_QUANTIZATION_MAP_CAPABILITIES_KHR);

impl Extends<VideoCapabilitiesKHR> for VideoEncodeAV1QuantizationMapCapabilitiesKHR {}

/// `VkVideoEncodeAV1RateControlInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1RateControlInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoEncodeAV1RateControlFlagsKHR,
    pub gop_frame_count: u32,
    pub key_frame_period: u32,
    pub consecutive_bipredictive_frame_count: u32,
    pub temporal_layer_count: u32,
}

structure!(VideoEncodeAV1RateControlInfoKHR, VIDEO_ENCODE_AV1_RATE_CONTROL_INFO_KHR);
impl Extends<VideoCodingControlInfoKHR> for VideoEncodeAV1RateControlInfoKHR {}
impl Extends<VideoBeginCodingInfoKHR> for VideoEncodeAV1RateControlInfoKHR {}

/// `VkVideoEncodeAV1RateControlLayerInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1RateControlLayerInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_min_q_index: Bool32,
    pub min_q_index: VideoEncodeAV1QIndexKHR,
    pub use_max_q_index: Bool32,
    pub max_q_index: VideoEncodeAV1QIndexKHR,
    pub use_max_frame_size: Bool32,
    pub max_frame_size: VideoEncodeAV1FrameSizeKHR,
}

structure!(VideoEncodeAV1RateControlLayerInfoKHR, VIDEO_ENCODE_AV1_RATE_CONTROL_LAYER_INFO_KHR);

impl Extends<VideoEncodeRateControlLayerInfoKHR> for VideoEncodeAV1RateControlLayerInfoKHR {}

/// `VkVideoEncodeAV1SessionCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1SessionCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_max_level: Bool32,
    pub max_level: i32,
}

structure!(VideoEncodeAV1SessionCreateInfoKHR, VIDEO_ENCODE_AV1_SESSION_CREATE_INFO_KHR);
impl Extends<VideoSessionCreateInfoKHR> for VideoEncodeAV1SessionCreateInfoKHR {}

/// `VkVideoEncodeAV1SessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeAV1SessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_sequence_header: Ptr<c_void>,
    pub p_std_decoder_model_info: Ptr<c_void>,
    pub std_operating_point_count: u32,
    pub p_std_operating_points: Ptr<c_void>,
}

structure!(VideoEncodeAV1SessionParametersCreateInfoKHR, VIDEO_ENCODE_AV1_SESSION_PARAMETERS_CREATE_INFO_KHR);

impl Extends<VideoSessionParametersCreateInfoKHR> for VideoEncodeAV1SessionParametersCreateInfoKHR {}

/// `VkVideoEncodeCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: VideoEncodeCapabilityFlagsKHR,
    pub rate_control_modes: VideoEncodeRateControlModeFlagsKHR,
    pub max_rate_control_layers: u32,
    pub max_bitrate: u64,
    pub max_quality_levels: u32,
    pub encode_input_picture_granularity: Extent2D,
    pub supported_encode_feedback_flags: VideoEncodeFeedbackFlagsKHR,
}

structure!(VideoEncodeCapabilitiesKHR, VIDEO_ENCODE_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoEncodeCapabilitiesKHR {}

/// `VkVideoEncodeFeedback2CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeFeedback2CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_per_partition_feedback_entries: u32,
    pub supported_per_partition_encode_feedback_flags: VideoEncodePerPartitionFeedbackFlagsKHR,
}

structure!(VideoEncodeFeedback2CapabilitiesKHR, VIDEO_ENCODE_FEEDBACK_2_CAPABILITIES_KHR);

impl Extends<VideoCapabilitiesKHR> for VideoEncodeFeedback2CapabilitiesKHR {}

/// `VkVideoEncodeH264CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: VideoEncodeH264CapabilityFlagsKHR,
    pub max_level_idc: i32,
    pub max_slice_count: u32,
    pub max_p_picture_l0_reference_count: u32,
    pub max_b_picture_l0_reference_count: u32,
    pub max_l1_reference_count: u32,
    pub max_temporal_layer_count: u32,
    pub expect_dyadic_temporal_layer_pattern: Bool32,
    pub min_qp: i32,
    pub max_qp: i32,
    pub prefers_gop_remaining_frames: Bool32,
    pub requires_gop_remaining_frames: Bool32,
    pub std_syntax_flags: VideoEncodeH264StdFlagsKHR,
}

structure!(VideoEncodeH264CapabilitiesKHR, VIDEO_ENCODE_H264_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoEncodeH264CapabilitiesKHR {}

/// `VkVideoEncodeH264DpbSlotInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264DpbSlotInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_reference_info: Ptr<c_void>,
}

structure!(VideoEncodeH264DpbSlotInfoKHR, VIDEO_ENCODE_H264_DPB_SLOT_INFO_KHR);
impl Extends<VideoReferenceSlotInfoKHR> for VideoEncodeH264DpbSlotInfoKHR {}

/// `VkVideoEncodeH264FrameSizeKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VideoEncodeH264FrameSizeKHR {
    pub frame_i_size: u32,
    pub frame_p_size: u32,
    pub frame_b_size: u32,
}

plain!(VideoEncodeH264FrameSizeKHR);

/// `VkVideoEncodeH264GopRemainingFrameInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264GopRemainingFrameInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_gop_remaining_frames: Bool32,
    pub gop_remaining_i: u32,
    pub gop_remaining_p: u32,
    pub gop_remaining_b: u32,
}

structure!(VideoEncodeH264GopRemainingFrameInfoKHR, VIDEO_ENCODE_H264_GOP_REMAINING_FRAME_INFO_KHR);

impl Extends<VideoBeginCodingInfoKHR> for VideoEncodeH264GopRemainingFrameInfoKHR {}

/// `VkVideoEncodeH264NaluSliceInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264NaluSliceInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub constant_qp: i32,
    pub p_std_slice_header: Ptr<c_void>,
}

structure!(VideoEncodeH264NaluSliceInfoKHR, VIDEO_ENCODE_H264_NALU_SLICE_INFO_KHR);

/// `VkVideoEncodeH264PictureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264PictureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub nalu_slice_entry_count: u32,
    pub p_nalu_slice_entries: Ptr<VideoEncodeH264NaluSliceInfoKHR>,
    pub p_std_picture_info: Ptr<c_void>,
    pub generate_prefix_nalu: Bool32,
}

structure!(VideoEncodeH264PictureInfoKHR, VIDEO_ENCODE_H264_PICTURE_INFO_KHR);
impl Extends<VideoEncodeInfoKHR> for VideoEncodeH264PictureInfoKHR {}

impl VideoEncodeH264PictureInfoKHR {
    #[inline]
    pub fn nalu_slice_entries(&self) -> &[VideoEncodeH264NaluSliceInfoKHR] {
        self.p_nalu_slice_entries.slice(self.nalu_slice_entry_count as usize)
    }
}

/// `VkVideoEncodeH264ProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264ProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_profile_idc: i32,
}

structure!(VideoEncodeH264ProfileInfoKHR, VIDEO_ENCODE_H264_PROFILE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoEncodeH264ProfileInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoEncodeH264ProfileInfoKHR {}

/// `VkVideoEncodeH264QpKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VideoEncodeH264QpKHR {
    pub qp_i: i32,
    pub qp_p: i32,
    pub qp_b: i32,
}

plain!(VideoEncodeH264QpKHR);

/// `VkVideoEncodeH264QualityLevelPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264QualityLevelPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub preferred_rate_control_flags: VideoEncodeH264RateControlFlagsKHR,
    pub preferred_gop_frame_count: u32,
    pub preferred_idr_period: u32,
    pub preferred_consecutive_b_frame_count: u32,
    pub preferred_temporal_layer_count: u32,
    pub preferred_constant_qp: VideoEncodeH264QpKHR,
    pub preferred_max_l0_reference_count: u32,
    pub preferred_max_l1_reference_count: u32,
    pub preferred_std_entropy_coding_mode_flag: Bool32,
}

structure!(VideoEncodeH264QualityLevelPropertiesKHR, VIDEO_ENCODE_H264_QUALITY_LEVEL_PROPERTIES_KHR);

impl Extends<VideoEncodeQualityLevelPropertiesKHR> for VideoEncodeH264QualityLevelPropertiesKHR {}

/// `VkVideoEncodeH264QuantizationMapCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264QuantizationMapCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_qp_delta: i32,
    pub max_qp_delta: i32,
}

structure!(VideoEncodeH264QuantizationMapCapabilitiesKHR, VIDEO_ENCODE_H264_QUANTIZATION_MAP_CAPABILITIES_KHR);

impl Extends<VideoCapabilitiesKHR> for VideoEncodeH264QuantizationMapCapabilitiesKHR {}

/// `VkVideoEncodeH264RateControlInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264RateControlInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoEncodeH264RateControlFlagsKHR,
    pub gop_frame_count: u32,
    pub idr_period: u32,
    pub consecutive_b_frame_count: u32,
    pub temporal_layer_count: u32,
}

structure!(VideoEncodeH264RateControlInfoKHR, VIDEO_ENCODE_H264_RATE_CONTROL_INFO_KHR);
impl Extends<VideoCodingControlInfoKHR> for VideoEncodeH264RateControlInfoKHR {}
impl Extends<VideoBeginCodingInfoKHR> for VideoEncodeH264RateControlInfoKHR {}

/// `VkVideoEncodeH264RateControlLayerInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264RateControlLayerInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_min_qp: Bool32,
    pub min_qp: VideoEncodeH264QpKHR,
    pub use_max_qp: Bool32,
    pub max_qp: VideoEncodeH264QpKHR,
    pub use_max_frame_size: Bool32,
    pub max_frame_size: VideoEncodeH264FrameSizeKHR,
}

structure!(VideoEncodeH264RateControlLayerInfoKHR, VIDEO_ENCODE_H264_RATE_CONTROL_LAYER_INFO_KHR);

impl Extends<VideoEncodeRateControlLayerInfoKHR> for VideoEncodeH264RateControlLayerInfoKHR {}

/// `VkVideoEncodeH264SessionCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264SessionCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_max_level_idc: Bool32,
    pub max_level_idc: i32,
}

structure!(VideoEncodeH264SessionCreateInfoKHR, VIDEO_ENCODE_H264_SESSION_CREATE_INFO_KHR);

impl Extends<VideoSessionCreateInfoKHR> for VideoEncodeH264SessionCreateInfoKHR {}

/// `VkVideoEncodeH264SessionParametersAddInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264SessionParametersAddInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_sps_count: u32,
    pub p_std_sp_ss: Ptr<c_void>,
    pub std_pps_count: u32,
    pub p_std_pp_ss: Ptr<c_void>,
}

structure!(VideoEncodeH264SessionParametersAddInfoKHR, VIDEO_ENCODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR);

impl Extends<VideoSessionParametersUpdateInfoKHR> for VideoEncodeH264SessionParametersAddInfoKHR {}

/// `VkVideoEncodeH264SessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264SessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_std_sps_count: u32,
    pub max_std_pps_count: u32,
    pub p_parameters_add_info: Ptr<VideoEncodeH264SessionParametersAddInfoKHR>,
}

structure!(VideoEncodeH264SessionParametersCreateInfoKHR, VIDEO_ENCODE_H264_SESSION_PARAMETERS_CREATE_INFO_KHR);

impl Extends<VideoSessionParametersCreateInfoKHR> for VideoEncodeH264SessionParametersCreateInfoKHR {}

impl VideoEncodeH264SessionParametersCreateInfoKHR {
    #[inline]
    pub fn parameters_add_info(&self) -> Option<&VideoEncodeH264SessionParametersAddInfoKHR> {
        self.p_parameters_add_info.get()
    }
}

/// `VkVideoEncodeH264SessionParametersFeedbackInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264SessionParametersFeedbackInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub has_std_sps_overrides: Bool32,
    pub has_std_pps_overrides: Bool32,
}

structure!(VideoEncodeH264SessionParametersFeedbackInfoKHR, VIDEO_ENCODE_H264_SESSION_PARAMETERS_FEEDBACK_INFO_KHR);

impl Extends<VideoEncodeSessionParametersFeedbackInfoKHR> for VideoEncodeH264SessionParametersFeedbackInfoKHR {}

/// `VkVideoEncodeH264SessionParametersGetInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH264SessionParametersGetInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub write_std_sps: Bool32,
    pub write_std_pps: Bool32,
    pub std_sps_id: u32,
    pub std_pps_id: u32,
}

structure!(VideoEncodeH264SessionParametersGetInfoKHR, VIDEO_ENCODE_H264_SESSION_PARAMETERS_GET_INFO_KHR);

impl Extends<VideoEncodeSessionParametersGetInfoKHR> for VideoEncodeH264SessionParametersGetInfoKHR {}

/// `VkVideoEncodeH265CapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265CapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: VideoEncodeH265CapabilityFlagsKHR,
    pub max_level_idc: i32,
    pub max_slice_segment_count: u32,
    pub max_tiles: Extent2D,
    pub ctb_sizes: VideoEncodeH265CtbSizeFlagsKHR,
    pub transform_block_sizes: VideoEncodeH265TransformBlockSizeFlagsKHR,
    pub max_p_picture_l0_reference_count: u32,
    pub max_b_picture_l0_reference_count: u32,
    pub max_l1_reference_count: u32,
    pub max_sub_layer_count: u32,
    pub expect_dyadic_temporal_sub_layer_pattern: Bool32,
    pub min_qp: i32,
    pub max_qp: i32,
    pub prefers_gop_remaining_frames: Bool32,
    pub requires_gop_remaining_frames: Bool32,
    pub std_syntax_flags: VideoEncodeH265StdFlagsKHR,
}

structure!(VideoEncodeH265CapabilitiesKHR, VIDEO_ENCODE_H265_CAPABILITIES_KHR);
impl Extends<VideoCapabilitiesKHR> for VideoEncodeH265CapabilitiesKHR {}

/// `VkVideoEncodeH265DpbSlotInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265DpbSlotInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_std_reference_info: Ptr<c_void>,
}

structure!(VideoEncodeH265DpbSlotInfoKHR, VIDEO_ENCODE_H265_DPB_SLOT_INFO_KHR);
impl Extends<VideoReferenceSlotInfoKHR> for VideoEncodeH265DpbSlotInfoKHR {}

/// `VkVideoEncodeH265FrameSizeKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VideoEncodeH265FrameSizeKHR {
    pub frame_i_size: u32,
    pub frame_p_size: u32,
    pub frame_b_size: u32,
}

plain!(VideoEncodeH265FrameSizeKHR);

/// `VkVideoEncodeH265GopRemainingFrameInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265GopRemainingFrameInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_gop_remaining_frames: Bool32,
    pub gop_remaining_i: u32,
    pub gop_remaining_p: u32,
    pub gop_remaining_b: u32,
}

structure!(VideoEncodeH265GopRemainingFrameInfoKHR, VIDEO_ENCODE_H265_GOP_REMAINING_FRAME_INFO_KHR);

impl Extends<VideoBeginCodingInfoKHR> for VideoEncodeH265GopRemainingFrameInfoKHR {}

/// `VkVideoEncodeH265NaluSliceSegmentInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265NaluSliceSegmentInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub constant_qp: i32,
    pub p_std_slice_segment_header: Ptr<c_void>,
}

structure!(VideoEncodeH265NaluSliceSegmentInfoKHR, VIDEO_ENCODE_H265_NALU_SLICE_SEGMENT_INFO_KHR);

/// `VkVideoEncodeH265PictureInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265PictureInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub nalu_slice_segment_entry_count: u32,
    pub p_nalu_slice_segment_entries: Ptr<VideoEncodeH265NaluSliceSegmentInfoKHR>,
    pub p_std_picture_info: Ptr<c_void>,
}

structure!(VideoEncodeH265PictureInfoKHR, VIDEO_ENCODE_H265_PICTURE_INFO_KHR);
impl Extends<VideoEncodeInfoKHR> for VideoEncodeH265PictureInfoKHR {}

impl VideoEncodeH265PictureInfoKHR {
    #[inline]
    pub fn nalu_slice_segment_entries(&self) -> &[VideoEncodeH265NaluSliceSegmentInfoKHR] {
        self.p_nalu_slice_segment_entries.slice(self.nalu_slice_segment_entry_count as usize)
    }
}

/// `VkVideoEncodeH265ProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265ProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_profile_idc: i32,
}

structure!(VideoEncodeH265ProfileInfoKHR, VIDEO_ENCODE_H265_PROFILE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoEncodeH265ProfileInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoEncodeH265ProfileInfoKHR {}

/// `VkVideoEncodeH265QpKHR`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VideoEncodeH265QpKHR {
    pub qp_i: i32,
    pub qp_p: i32,
    pub qp_b: i32,
}

plain!(VideoEncodeH265QpKHR);

/// `VkVideoEncodeH265QualityLevelPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265QualityLevelPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub preferred_rate_control_flags: VideoEncodeH265RateControlFlagsKHR,
    pub preferred_gop_frame_count: u32,
    pub preferred_idr_period: u32,
    pub preferred_consecutive_b_frame_count: u32,
    pub preferred_sub_layer_count: u32,
    pub preferred_constant_qp: VideoEncodeH265QpKHR,
    pub preferred_max_l0_reference_count: u32,
    pub preferred_max_l1_reference_count: u32,
}

structure!(VideoEncodeH265QualityLevelPropertiesKHR, VIDEO_ENCODE_H265_QUALITY_LEVEL_PROPERTIES_KHR);

impl Extends<VideoEncodeQualityLevelPropertiesKHR> for VideoEncodeH265QualityLevelPropertiesKHR {}

/// `VkVideoEncodeH265QuantizationMapCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265QuantizationMapCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_qp_delta: i32,
    pub max_qp_delta: i32,
}

structure!(VideoEncodeH265QuantizationMapCapabilitiesKHR, VIDEO_ENCODE_H265_QUANTIZATION_MAP_CAPABILITIES_KHR);

impl Extends<VideoCapabilitiesKHR> for VideoEncodeH265QuantizationMapCapabilitiesKHR {}

/// `VkVideoEncodeH265RateControlInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265RateControlInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoEncodeH265RateControlFlagsKHR,
    pub gop_frame_count: u32,
    pub idr_period: u32,
    pub consecutive_b_frame_count: u32,
    pub sub_layer_count: u32,
}

structure!(VideoEncodeH265RateControlInfoKHR, VIDEO_ENCODE_H265_RATE_CONTROL_INFO_KHR);
impl Extends<VideoCodingControlInfoKHR> for VideoEncodeH265RateControlInfoKHR {}
impl Extends<VideoBeginCodingInfoKHR> for VideoEncodeH265RateControlInfoKHR {}

/// `VkVideoEncodeH265RateControlLayerInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265RateControlLayerInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_min_qp: Bool32,
    pub min_qp: VideoEncodeH265QpKHR,
    pub use_max_qp: Bool32,
    pub max_qp: VideoEncodeH265QpKHR,
    pub use_max_frame_size: Bool32,
    pub max_frame_size: VideoEncodeH265FrameSizeKHR,
}

structure!(VideoEncodeH265RateControlLayerInfoKHR, VIDEO_ENCODE_H265_RATE_CONTROL_LAYER_INFO_KHR);

impl Extends<VideoEncodeRateControlLayerInfoKHR> for VideoEncodeH265RateControlLayerInfoKHR {}

/// `VkVideoEncodeH265SessionCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265SessionCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use_max_level_idc: Bool32,
    pub max_level_idc: i32,
}

structure!(VideoEncodeH265SessionCreateInfoKHR, VIDEO_ENCODE_H265_SESSION_CREATE_INFO_KHR);

impl Extends<VideoSessionCreateInfoKHR> for VideoEncodeH265SessionCreateInfoKHR {}

/// `VkVideoEncodeH265SessionParametersAddInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265SessionParametersAddInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub std_vps_count: u32,
    pub p_std_vp_ss: Ptr<c_void>,
    pub std_sps_count: u32,
    pub p_std_sp_ss: Ptr<c_void>,
    pub std_pps_count: u32,
    pub p_std_pp_ss: Ptr<c_void>,
}

structure!(VideoEncodeH265SessionParametersAddInfoKHR, VIDEO_ENCODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR);

impl Extends<VideoSessionParametersUpdateInfoKHR> for VideoEncodeH265SessionParametersAddInfoKHR {}

/// `VkVideoEncodeH265SessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265SessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_std_vps_count: u32,
    pub max_std_sps_count: u32,
    pub max_std_pps_count: u32,
    pub p_parameters_add_info: Ptr<VideoEncodeH265SessionParametersAddInfoKHR>,
}

structure!(VideoEncodeH265SessionParametersCreateInfoKHR, VIDEO_ENCODE_H265_SESSION_PARAMETERS_CREATE_INFO_KHR);

impl Extends<VideoSessionParametersCreateInfoKHR> for VideoEncodeH265SessionParametersCreateInfoKHR {}

impl VideoEncodeH265SessionParametersCreateInfoKHR {
    #[inline]
    pub fn parameters_add_info(&self) -> Option<&VideoEncodeH265SessionParametersAddInfoKHR> {
        self.p_parameters_add_info.get()
    }
}

/// `VkVideoEncodeH265SessionParametersFeedbackInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265SessionParametersFeedbackInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub has_std_vps_overrides: Bool32,
    pub has_std_sps_overrides: Bool32,
    pub has_std_pps_overrides: Bool32,
}

structure!(VideoEncodeH265SessionParametersFeedbackInfoKHR, VIDEO_ENCODE_H265_SESSION_PARAMETERS_FEEDBACK_INFO_KHR);

impl Extends<VideoEncodeSessionParametersFeedbackInfoKHR> for VideoEncodeH265SessionParametersFeedbackInfoKHR {}

/// `VkVideoEncodeH265SessionParametersGetInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeH265SessionParametersGetInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub write_std_vps: Bool32,
    pub write_std_sps: Bool32,
    pub write_std_pps: Bool32,
    pub std_vps_id: u32,
    pub std_sps_id: u32,
    pub std_pps_id: u32,
}

structure!(VideoEncodeH265SessionParametersGetInfoKHR, VIDEO_ENCODE_H265_SESSION_PARAMETERS_GET_INFO_KHR);

impl Extends<VideoEncodeSessionParametersGetInfoKHR> for VideoEncodeH265SessionParametersGetInfoKHR {}

/// `VkVideoEncodeInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoEncodeFlagsKHR,
    pub dst_buffer: Buffer,
    pub dst_buffer_offset: DeviceSize,
    pub dst_buffer_range: DeviceSize,
    pub src_picture_resource: VideoPictureResourceInfoKHR,
    pub p_setup_reference_slot: Ptr<VideoReferenceSlotInfoKHR>,
    pub reference_slot_count: u32,
    pub p_reference_slots: Ptr<VideoReferenceSlotInfoKHR>,
    pub preceding_externally_encoded_bytes: u32,
}

structure!(VideoEncodeInfoKHR, VIDEO_ENCODE_INFO_KHR);

impl VideoEncodeInfoKHR {
    #[inline]
    pub fn setup_reference_slot(&self) -> Option<&VideoReferenceSlotInfoKHR> {
        self.p_setup_reference_slot.get()
    }
    #[inline]
    pub fn reference_slots(&self) -> &[VideoReferenceSlotInfoKHR] {
        self.p_reference_slots.slice(self.reference_slot_count as usize)
    }
}

/// `VkVideoEncodeIntraRefreshCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeIntraRefreshCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub intra_refresh_modes: VideoEncodeIntraRefreshModeFlagsKHR,
    pub max_intra_refresh_cycle_duration: u32,
    pub max_intra_refresh_active_reference_pictures: u32,
    pub partition_independent_intra_refresh_regions: Bool32,
    pub non_rectangular_intra_refresh_regions: Bool32,
}

structure!(VideoEncodeIntraRefreshCapabilitiesKHR, VIDEO_ENCODE_INTRA_REFRESH_CAPABILITIES_KHR);

impl Extends<VideoCapabilitiesKHR> for VideoEncodeIntraRefreshCapabilitiesKHR {}

/// `VkVideoEncodeIntraRefreshInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeIntraRefreshInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub intra_refresh_cycle_duration: u32,
    pub intra_refresh_index: u32,
}

structure!(VideoEncodeIntraRefreshInfoKHR, VIDEO_ENCODE_INTRA_REFRESH_INFO_KHR);
impl Extends<VideoEncodeInfoKHR> for VideoEncodeIntraRefreshInfoKHR {}

/// `VkVideoEncodeQualityLevelInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeQualityLevelInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub quality_level: u32,
}

structure!(VideoEncodeQualityLevelInfoKHR, VIDEO_ENCODE_QUALITY_LEVEL_INFO_KHR);
impl Extends<VideoCodingControlInfoKHR> for VideoEncodeQualityLevelInfoKHR {}
impl Extends<VideoSessionParametersCreateInfoKHR> for VideoEncodeQualityLevelInfoKHR {}

/// `VkVideoEncodeQualityLevelPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeQualityLevelPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub preferred_rate_control_mode: VideoEncodeRateControlModeFlagsKHR,
    pub preferred_rate_control_layer_count: u32,
}

structure!(VideoEncodeQualityLevelPropertiesKHR, VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR);

/// `VkVideoEncodeQuantizationMapCapabilitiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeQuantizationMapCapabilitiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_quantization_map_extent: Extent2D,
}

structure!(VideoEncodeQuantizationMapCapabilitiesKHR, VIDEO_ENCODE_QUANTIZATION_MAP_CAPABILITIES_KHR);

impl Extends<VideoCapabilitiesKHR> for VideoEncodeQuantizationMapCapabilitiesKHR {}

/// `VkVideoEncodeQuantizationMapInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeQuantizationMapInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub quantization_map: ImageView,
    pub quantization_map_extent: Extent2D,
}

structure!(VideoEncodeQuantizationMapInfoKHR, VIDEO_ENCODE_QUANTIZATION_MAP_INFO_KHR);
impl Extends<VideoEncodeInfoKHR> for VideoEncodeQuantizationMapInfoKHR {}

/// `VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeQuantizationMapSessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub quantization_map_texel_size: Extent2D,
}

structure!(
    VideoEncodeQuantizationMapSessionParametersCreateInfoKHR,
    VIDEO_ENCODE_QUANTIZATION_MAP_SESSION_PARAMETERS_CREATE_INFO_KHR
);

impl Extends<VideoSessionParametersCreateInfoKHR> for VideoEncodeQuantizationMapSessionParametersCreateInfoKHR {}

/// `VkVideoEncodeRateControlInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeRateControlInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoEncodeRateControlFlagsKHR,
    pub rate_control_mode: VideoEncodeRateControlModeFlagsKHR,
    pub layer_count: u32,
    pub p_layers: Ptr<VideoEncodeRateControlLayerInfoKHR>,
    pub virtual_buffer_size_in_ms: u32,
    pub initial_virtual_buffer_size_in_ms: u32,
}

structure!(VideoEncodeRateControlInfoKHR, VIDEO_ENCODE_RATE_CONTROL_INFO_KHR);
impl Extends<VideoCodingControlInfoKHR> for VideoEncodeRateControlInfoKHR {}
impl Extends<VideoBeginCodingInfoKHR> for VideoEncodeRateControlInfoKHR {}

impl VideoEncodeRateControlInfoKHR {
    #[inline]
    pub fn layers(&self) -> &[VideoEncodeRateControlLayerInfoKHR] {
        self.p_layers.slice(self.layer_count as usize)
    }
}

/// `VkVideoEncodeRateControlLayerInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeRateControlLayerInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub average_bitrate: u64,
    pub max_bitrate: u64,
    pub frame_rate_numerator: u32,
    pub frame_rate_denominator: u32,
}

structure!(VideoEncodeRateControlLayerInfoKHR, VIDEO_ENCODE_RATE_CONTROL_LAYER_INFO_KHR);

/// `VkVideoEncodeSessionIntraRefreshCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeSessionIntraRefreshCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub intra_refresh_mode: VideoEncodeIntraRefreshModeFlagsKHR,
}

structure!(VideoEncodeSessionIntraRefreshCreateInfoKHR, VIDEO_ENCODE_SESSION_INTRA_REFRESH_CREATE_INFO_KHR);

impl Extends<VideoSessionCreateInfoKHR> for VideoEncodeSessionIntraRefreshCreateInfoKHR {}

/// `VkVideoEncodeSessionParametersFeedbackInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeSessionParametersFeedbackInfoKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub has_overrides: Bool32,
}

structure!(VideoEncodeSessionParametersFeedbackInfoKHR, VIDEO_ENCODE_SESSION_PARAMETERS_FEEDBACK_INFO_KHR);

/// `VkVideoEncodeSessionParametersGetInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeSessionParametersGetInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub video_session_parameters: VideoSessionParametersKHR,
}

structure!(VideoEncodeSessionParametersGetInfoKHR, VIDEO_ENCODE_SESSION_PARAMETERS_GET_INFO_KHR);

/// `VkVideoEncodeUsageInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeUsageInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub video_usage_hints: VideoEncodeUsageFlagsKHR,
    pub video_content_hints: VideoEncodeContentFlagsKHR,
    pub tuning_mode: VideoEncodeTuningModeKHR,
}

structure!(VideoEncodeUsageInfoKHR, VIDEO_ENCODE_USAGE_INFO_KHR);
impl Extends<VideoProfileInfoKHR> for VideoEncodeUsageInfoKHR {}
impl Extends<QueryPoolCreateInfo> for VideoEncodeUsageInfoKHR {}

/// `VkVideoEndCodingInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEndCodingInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoEndCodingFlagsKHR,
}

structure!(VideoEndCodingInfoKHR, VIDEO_END_CODING_INFO_KHR);

/// `VkVideoFormatAV1QuantizationMapPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoFormatAV1QuantizationMapPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub compatible_superblock_sizes: VideoEncodeAV1SuperblockSizeFlagsKHR,
}

structure!(VideoFormatAV1QuantizationMapPropertiesKHR, VIDEO_FORMAT_AV1_QUANTIZATION_MAP_PROPERTIES_KHR);

impl Extends<VideoFormatPropertiesKHR> for VideoFormatAV1QuantizationMapPropertiesKHR {}

/// `VkVideoFormatH265QuantizationMapPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoFormatH265QuantizationMapPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub compatible_ctb_sizes: VideoEncodeH265CtbSizeFlagsKHR,
}

structure!(VideoFormatH265QuantizationMapPropertiesKHR, VIDEO_FORMAT_H265_QUANTIZATION_MAP_PROPERTIES_KHR);

impl Extends<VideoFormatPropertiesKHR> for VideoFormatH265QuantizationMapPropertiesKHR {}

/// `VkVideoFormatPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoFormatPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format: Format,
    pub component_mapping: ComponentMapping,
    pub image_create_flags: ImageCreateFlags,
    pub image_type: ImageType,
    pub image_tiling: ImageTiling,
    pub image_usage_flags: ImageUsageFlags,
}

structure!(VideoFormatPropertiesKHR, VIDEO_FORMAT_PROPERTIES_KHR);

/// `VkVideoFormatQuantizationMapPropertiesKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoFormatQuantizationMapPropertiesKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub quantization_map_texel_size: Extent2D,
}

structure!(VideoFormatQuantizationMapPropertiesKHR, VIDEO_FORMAT_QUANTIZATION_MAP_PROPERTIES_KHR);

impl Extends<VideoFormatPropertiesKHR> for VideoFormatQuantizationMapPropertiesKHR {}

/// `VkVideoInlineQueryInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoInlineQueryInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub query_pool: QueryPool,
    pub first_query: u32,
    pub query_count: u32,
}

structure!(VideoInlineQueryInfoKHR, VIDEO_INLINE_QUERY_INFO_KHR);
impl Extends<VideoDecodeInfoKHR> for VideoInlineQueryInfoKHR {}
impl Extends<VideoEncodeInfoKHR> for VideoInlineQueryInfoKHR {}

/// `VkVideoPictureResourceInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoPictureResourceInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub coded_offset: Offset2D,
    pub coded_extent: Extent2D,
    pub base_array_layer: u32,
    pub image_view_binding: ImageView,
}

structure!(VideoPictureResourceInfoKHR, VIDEO_PICTURE_RESOURCE_INFO_KHR);

/// `VkVideoProfileInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoProfileInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub video_codec_operation: VideoCodecOperationFlagsKHR,
    pub chroma_subsampling: VideoChromaSubsamplingFlagsKHR,
    pub luma_bit_depth: VideoComponentBitDepthFlagsKHR,
    pub chroma_bit_depth: VideoComponentBitDepthFlagsKHR,
}

structure!(VideoProfileInfoKHR, VIDEO_PROFILE_INFO_KHR);
impl Extends<QueryPoolCreateInfo> for VideoProfileInfoKHR {}

/// `VkVideoProfileListInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoProfileListInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub profile_count: u32,
    pub p_profiles: Ptr<VideoProfileInfoKHR>,
}

structure!(VideoProfileListInfoKHR, VIDEO_PROFILE_LIST_INFO_KHR);
impl Extends<PhysicalDeviceImageFormatInfo2> for VideoProfileListInfoKHR {}
impl Extends<PhysicalDeviceVideoFormatInfoKHR> for VideoProfileListInfoKHR {}
impl Extends<ImageCreateInfo> for VideoProfileListInfoKHR {}
impl Extends<BufferCreateInfo> for VideoProfileListInfoKHR {}

impl VideoProfileListInfoKHR {
    #[inline]
    pub fn profiles(&self) -> &[VideoProfileInfoKHR] {
        self.p_profiles.slice(self.profile_count as usize)
    }
}

/// `VkVideoReferenceIntraRefreshInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoReferenceIntraRefreshInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dirty_intra_refresh_regions: u32,
}

structure!(VideoReferenceIntraRefreshInfoKHR, VIDEO_REFERENCE_INTRA_REFRESH_INFO_KHR);
impl Extends<VideoReferenceSlotInfoKHR> for VideoReferenceIntraRefreshInfoKHR {}

/// `VkVideoReferenceSlotInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoReferenceSlotInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub slot_index: i32,
    pub p_picture_resource: Ptr<VideoPictureResourceInfoKHR>,
}

structure!(VideoReferenceSlotInfoKHR, VIDEO_REFERENCE_SLOT_INFO_KHR);

impl VideoReferenceSlotInfoKHR {
    #[inline]
    pub fn picture_resource(&self) -> Option<&VideoPictureResourceInfoKHR> {
        self.p_picture_resource.get()
    }
}

/// `VkVideoSessionCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoSessionCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub queue_family_index: u32,
    pub flags: VideoSessionCreateFlagsKHR,
    pub p_video_profile: Ptr<VideoProfileInfoKHR>,
    pub picture_format: Format,
    pub max_coded_extent: Extent2D,
    pub reference_picture_format: Format,
    pub max_dpb_slots: u32,
    pub max_active_reference_pictures: u32,
    pub p_std_header_version: Ptr<ExtensionProperties>,
}

structure!(VideoSessionCreateInfoKHR, VIDEO_SESSION_CREATE_INFO_KHR);

impl VideoSessionCreateInfoKHR {
    #[inline]
    pub fn video_profile(&self) -> Option<&VideoProfileInfoKHR> {
        self.p_video_profile.get()
    }
    #[inline]
    pub fn std_header_version(&self) -> Option<&ExtensionProperties> {
        self.p_std_header_version.get()
    }
}

/// `VkVideoSessionMemoryRequirementsKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoSessionMemoryRequirementsKHR {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_bind_index: u32,
    pub memory_requirements: MemoryRequirements,
}

structure!(VideoSessionMemoryRequirementsKHR, VIDEO_SESSION_MEMORY_REQUIREMENTS_KHR);

/// `VkVideoSessionParametersCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoSessionParametersCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: VideoSessionParametersCreateFlagsKHR,
    pub video_session_parameters_template: VideoSessionParametersKHR,
    pub video_session: VideoSessionKHR,
}

structure!(VideoSessionParametersCreateInfoKHR, VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR);

/// `VkVideoSessionParametersUpdateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoSessionParametersUpdateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub update_sequence_count: u32,
}

structure!(VideoSessionParametersUpdateInfoKHR, VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR);

/// `VkWaylandSurfaceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WaylandSurfaceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: WaylandSurfaceCreateFlagsKHR,
    pub display: PtrMut<c_void>,
    pub surface: PtrMut<c_void>,
}

structure!(WaylandSurfaceCreateInfoKHR, WAYLAND_SURFACE_CREATE_INFO_KHR);

/// `VkWin32KeyedMutexAcquireReleaseInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Win32KeyedMutexAcquireReleaseInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acquire_count: u32,
    pub p_acquire_syncs: Ptr<DeviceMemory>,
    pub p_acquire_keys: Ptr<u64>,
    pub p_acquire_timeouts: Ptr<u32>,
    pub release_count: u32,
    pub p_release_syncs: Ptr<DeviceMemory>,
    pub p_release_keys: Ptr<u64>,
}

structure!(Win32KeyedMutexAcquireReleaseInfoKHR, WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR);

impl Extends<SubmitInfo> for Win32KeyedMutexAcquireReleaseInfoKHR {}
impl Extends<SubmitInfo2> for Win32KeyedMutexAcquireReleaseInfoKHR {}

impl Win32KeyedMutexAcquireReleaseInfoKHR {
    #[inline]
    pub fn acquire_syncs(&self) -> &[DeviceMemory] {
        self.p_acquire_syncs.slice(self.acquire_count as usize)
    }
    #[inline]
    pub fn acquire_keys(&self) -> &[u64] {
        self.p_acquire_keys.slice(self.acquire_count as usize)
    }
    #[inline]
    pub fn acquire_timeouts(&self) -> &[u32] {
        self.p_acquire_timeouts.slice(self.acquire_count as usize)
    }
    #[inline]
    pub fn release_syncs(&self) -> &[DeviceMemory] {
        self.p_release_syncs.slice(self.release_count as usize)
    }
    #[inline]
    pub fn release_keys(&self) -> &[u64] {
        self.p_release_keys.slice(self.release_count as usize)
    }
}

/// `VkWin32SurfaceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Win32SurfaceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: Win32SurfaceCreateFlagsKHR,
    pub hinstance: usize,
    pub hwnd: usize,
}

structure!(Win32SurfaceCreateInfoKHR, WIN32_SURFACE_CREATE_INFO_KHR);

/// `VkWriteDescriptorSetAccelerationStructureKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteDescriptorSetAccelerationStructureKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acceleration_structure_count: u32,
    pub p_acceleration_structures: Ptr<AccelerationStructureKHR>,
}

structure!(WriteDescriptorSetAccelerationStructureKHR, WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR);

impl Extends<WriteDescriptorSet> for WriteDescriptorSetAccelerationStructureKHR {}

impl WriteDescriptorSetAccelerationStructureKHR {
    #[inline]
    pub fn acceleration_structures(&self) -> &[AccelerationStructureKHR] {
        self.p_acceleration_structures.slice(self.acceleration_structure_count as usize)
    }
}

/// `VkXcbSurfaceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct XcbSurfaceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: XcbSurfaceCreateFlagsKHR,
    pub connection: PtrMut<c_void>,
    pub window: u32,
}

structure!(XcbSurfaceCreateInfoKHR, XCB_SURFACE_CREATE_INFO_KHR);

/// `VkXlibSurfaceCreateInfoKHR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct XlibSurfaceCreateInfoKHR {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: XlibSurfaceCreateFlagsKHR,
    pub dpy: PtrMut<c_void>,
    pub window: c_ulong,
}

structure!(XlibSurfaceCreateInfoKHR, XLIB_SURFACE_CREATE_INFO_KHR);
