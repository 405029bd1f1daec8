//! The structs of the INTEL extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkInitializePerformanceApiInfoINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct InitializePerformanceApiInfoINTEL {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_user_data: PtrMut<c_void>,
}

structure!(InitializePerformanceApiInfoINTEL, INITIALIZE_PERFORMANCE_API_INFO_INTEL);

/// `VkPerformanceConfigurationAcquireInfoINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceConfigurationAcquireInfoINTEL {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: PerformanceConfigurationTypeINTEL,
}

structure!(PerformanceConfigurationAcquireInfoINTEL, PERFORMANCE_CONFIGURATION_ACQUIRE_INFO_INTEL);

/// `VkPerformanceMarkerInfoINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceMarkerInfoINTEL {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub marker: u64,
}

structure!(PerformanceMarkerInfoINTEL, PERFORMANCE_MARKER_INFO_INTEL);

/// `VkPerformanceOverrideInfoINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceOverrideInfoINTEL {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: PerformanceOverrideTypeINTEL,
    pub enable: Bool32,
    pub parameter: u64,
}

structure!(PerformanceOverrideInfoINTEL, PERFORMANCE_OVERRIDE_INFO_INTEL);

/// `VkPerformanceStreamMarkerInfoINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceStreamMarkerInfoINTEL {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub marker: u32,
}

structure!(PerformanceStreamMarkerInfoINTEL, PERFORMANCE_STREAM_MARKER_INFO_INTEL);

/// `VkPerformanceValueDataINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub union PerformanceValueDataINTEL {
    pub value32: u32,
    pub value64: u64,
    pub value_float: f32,
    pub value_bool: Bool32,
    pub value_string: Ptr<c_char>,
}

plain!(PerformanceValueDataINTEL);

/// `VkPerformanceValueINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceValueINTEL {
    pub ty: PerformanceValueTypeINTEL,
    pub data: PerformanceValueDataINTEL,
}

plain!(PerformanceValueINTEL);

/// `VkPhysicalDeviceInfoPropertiesINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceInfoPropertiesINTEL {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_ip_version_arch: u32,
    pub device_ip_version_release: u32,
    pub device_ip_version_revision: u32,
}

structure!(PhysicalDeviceInfoPropertiesINTEL, PHYSICAL_DEVICE_INFO_PROPERTIES_INTEL);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceInfoPropertiesINTEL {}

/// `VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_integer_functions2: Bool32,
}

structure!(
    PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL,
    PHYSICAL_DEVICE_SHADER_INTEGER_FUNCTIONS_2_FEATURES_INTEL
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL {}

/// `VkQueryPoolPerformanceQueryCreateInfoINTEL`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueryPoolPerformanceQueryCreateInfoINTEL {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub performance_counters_sampling: QueryPoolSamplingModeINTEL,
}

structure!(QueryPoolPerformanceQueryCreateInfoINTEL, QUERY_POOL_PERFORMANCE_QUERY_CREATE_INFO_INTEL);

impl Extends<QueryPoolCreateInfo> for QueryPoolPerformanceQueryCreateInfoINTEL {}
