//! The structs of the NVX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkCuFunctionCreateInfoNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CuFunctionCreateInfoNVX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub module: CuModuleNVX,
    pub p_name: Ptr<c_char>,
}

structure!(CuFunctionCreateInfoNVX, CU_FUNCTION_CREATE_INFO_NVX);

impl CuFunctionCreateInfoNVX {
    #[inline]
    pub fn name(&self) -> Option<&CStr> {
        self.p_name.string()
    }
}

/// `VkCuLaunchInfoNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CuLaunchInfoNVX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub function: CuFunctionNVX,
    pub grid_dim_x: u32,
    pub grid_dim_y: u32,
    pub grid_dim_z: u32,
    pub block_dim_x: u32,
    pub block_dim_y: u32,
    pub block_dim_z: u32,
    pub shared_mem_bytes: u32,
    pub param_count: usize,
    pub p_params: Ptr<Ptr<c_void>>,
    pub extra_count: usize,
    pub p_extras: Ptr<Ptr<c_void>>,
}

structure!(CuLaunchInfoNVX, CU_LAUNCH_INFO_NVX);

/// `VkCuModuleCreateInfoNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CuModuleCreateInfoNVX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub data_size: usize,
    pub p_data: Ptr<c_void>,
}

structure!(CuModuleCreateInfoNVX, CU_MODULE_CREATE_INFO_NVX);

impl CuModuleCreateInfoNVX {
    #[inline]
    pub fn data(&self) -> &[u8] {
        self.p_data.cast().slice(self.data_size)
    }
}

/// `VkCuModuleTexturingModeCreateInfoNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CuModuleTexturingModeCreateInfoNVX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub use64bit_texturing: Bool32,
}

structure!(CuModuleTexturingModeCreateInfoNVX, CU_MODULE_TEXTURING_MODE_CREATE_INFO_NVX);
impl Extends<CuModuleCreateInfoNVX> for CuModuleTexturingModeCreateInfoNVX {}

/// `VkImageViewAddressPropertiesNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewAddressPropertiesNVX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_address: DeviceAddress,
    pub size: DeviceSize,
}

structure!(ImageViewAddressPropertiesNVX, IMAGE_VIEW_ADDRESS_PROPERTIES_NVX);

/// `VkImageViewHandleInfoNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewHandleInfoNVX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image_view: ImageView,
    pub descriptor_type: DescriptorType,
    pub sampler: Sampler,
}

structure!(ImageViewHandleInfoNVX, IMAGE_VIEW_HANDLE_INFO_NVX);

/// `VkMultiviewPerViewAttributesInfoNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MultiviewPerViewAttributesInfoNVX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub per_view_attributes: Bool32,
    pub per_view_attributes_position_x_only: Bool32,
}

structure!(MultiviewPerViewAttributesInfoNVX, MULTIVIEW_PER_VIEW_ATTRIBUTES_INFO_NVX);
impl Extends<CommandBufferInheritanceInfo> for MultiviewPerViewAttributesInfoNVX {}
impl Extends<GraphicsPipelineCreateInfo> for MultiviewPerViewAttributesInfoNVX {}
impl Extends<RenderingInfo> for MultiviewPerViewAttributesInfoNVX {}

/// `VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub per_view_position_all_components: Bool32,
}

structure!(
    PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX,
    PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_ATTRIBUTES_PROPERTIES_NVX
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX {}
