//! The features that a device is created with: those that exclude or need each other.

use super::Findings;
use crate::generated::features::FEATURE_STRUCTS;
use crate::vk::{self, Chained, StructureType};
use crate::{Capabilities, Enabled, Extension, Feature};

const VULKAN_1_1: StructureType = vk::PhysicalDeviceVulkan11Features::STRUCTURE_TYPE;
const VULKAN_1_2: StructureType = vk::PhysicalDeviceVulkan12Features::STRUCTURE_TYPE;
const VULKAN_1_3: StructureType = vk::PhysicalDeviceVulkan13Features::STRUCTURE_TYPE;
const VULKAN_1_4: StructureType = vk::PhysicalDeviceVulkan14Features::STRUCTURE_TYPE;

/// A version's struct excludes the structs that it gathers.
const SUMMARIES: [(&str, StructureType); 4] = [
    ("pNext-02829", VULKAN_1_1),
    ("pNext-02830", VULKAN_1_2),
    ("pNext-06532", VULKAN_1_3),
    ("pNext-10360", VULKAN_1_4),
];

/// With the extension and that struct, the struct must turn the feature on.
const PROMOTED: [(&str, Extension, StructureType, Feature); 8] = [
    ("04476", Extension::KhrShaderDrawParameters, VULKAN_1_1, Feature::ShaderDrawParameters),
    ("02831", Extension::KhrDrawIndirectCount, VULKAN_1_2, Feature::DrawIndirectCount),
    ("02832", Extension::KhrSamplerMirrorClampToEdge, VULKAN_1_2, Feature::SamplerMirrorClampToEdge),
    ("02833", Extension::ExtDescriptorIndexing, VULKAN_1_2, Feature::DescriptorIndexing),
    ("02834", Extension::ExtSamplerFilterMinmax, VULKAN_1_2, Feature::SamplerFilterMinmax),
    ("02835", Extension::ExtShaderViewportIndexLayer, VULKAN_1_2, Feature::ShaderOutputViewportIndex),
    ("02835", Extension::ExtShaderViewportIndexLayer, VULKAN_1_2, Feature::ShaderOutputLayer),
    ("10858", Extension::KhrPushDescriptor, VULKAN_1_4, Feature::PushDescriptor),
];

const EXCLUDES: [(&str, Feature, Feature); 6] = [
    ("shadingRateImage-04478", Feature::ShadingRateImage, Feature::PipelineFragmentShadingRate),
    ("shadingRateImage-04479", Feature::ShadingRateImage, Feature::PrimitiveFragmentShadingRate),
    ("shadingRateImage-04480", Feature::ShadingRateImage, Feature::AttachmentFragmentShadingRate),
    ("fragmentDensityMap-04481", Feature::FragmentDensityMap, Feature::PipelineFragmentShadingRate),
    ("fragmentDensityMap-04482", Feature::FragmentDensityMap, Feature::PrimitiveFragmentShadingRate),
    ("fragmentDensityMap-04483", Feature::FragmentDensityMap, Feature::AttachmentFragmentShadingRate),
];

const NEEDS: [(&str, Feature, Feature); 4] = [
    ("None-04896", Feature::SparseImageInt64Atomics, Feature::ShaderImageInt64Atomics),
    ("None-04897", Feature::SparseImageFloat32Atomics, Feature::ShaderImageFloat32Atomics),
    ("None-04898", Feature::SparseImageFloat32AtomicAdd, Feature::ShaderImageFloat32AtomicAdd),
    (
        "sparseImageFloat32AtomicMinMax-04975",
        Feature::SparseImageFloat32AtomicMinMax,
        Feature::ShaderImageFloat32AtomicMinMax,
    ),
];

const BUFFER_UPDATES_AFTER_BIND: [Feature; 4] = [
    Feature::DescriptorBindingUniformBufferUpdateAfterBind,
    Feature::DescriptorBindingStorageBufferUpdateAfterBind,
    Feature::DescriptorBindingUniformTexelBufferUpdateAfterBind,
    Feature::DescriptorBindingStorageTexelBufferUpdateAfterBind,
];

pub(super) fn check(capabilities: &Capabilities, requested: &Enabled, info: &vk::DeviceCreateInfo, out: &mut Findings) {
    let mut add_if = |is_broken, rule: &str, text: std::fmt::Arguments| {
        out.add_if(is_broken, &format!("VkDeviceCreateInfo-{rule}"), format_args!("pCreateInfo{text}"));
    };
    let is_on = |feature| requested.features.contains(feature);
    let is_chained = |wanted| vk::links(info).any(|(structure_type, _)| structure_type == wanted);
    let has = |extension| requested.extensions.contains(extension);

    add_if(
        info.enabled_features().is_some() && is_chained(vk::PhysicalDeviceFeatures2::STRUCTURE_TYPE),
        "pNext-00373",
        format_args!(
            "->pEnabledFeatures is {:p}, but pNext has a VkPhysicalDeviceFeatures2",
            info.p_enabled_features.as_ptr()
        ),
    );
    let chained = || FEATURE_STRUCTS.iter().filter(|(layout, _)| layout.structure_type.is_some_and(is_chained));
    for (rule, structure_type) in SUMMARIES {
        let Some((summary, gathered)) = chained().find(|(layout, _)| layout.structure_type == Some(structure_type))
        else {
            continue;
        };
        for (other, features) in chained().filter(|(layout, _)| layout.structure_type != Some(structure_type)) {
            let overlaps = features.iter().any(|(_, feature)| gathered.iter().any(|(_, same)| same == feature));
            add_if(overlaps, rule, format_args!("->pNext has both {} and {}", summary.name, other.name));
        }
    }
    for (number, extension, summary, feature) in PROMOTED {
        add_if(
            has(extension) && is_chained(summary) && !is_on(feature),
            &format!("ppEnabledExtensionNames-{number}"),
            format_args!(
                "->ppEnabledExtensionNames has {}, but in pNext {} is VK_FALSE",
                extension.name(),
                feature.name()
            ),
        );
    }
    for (rule, one, other) in EXCLUDES {
        add_if(
            is_on(one) && is_on(other),
            rule,
            format_args!("->pNext enables both {} and {}", one.name(), other.name()),
        );
    }
    for (rule, one, needed) in NEEDS {
        add_if(
            is_on(one) && !is_on(needed),
            rule,
            format_args!("->pNext enables {}, but not {}", one.name(), needed.name()),
        );
    }
    let indexing =
        capabilities.extended_properties.get::<vk::PhysicalDeviceDescriptorIndexingProperties>().unwrap_or_default();
    for feature in BUFFER_UPDATES_AFTER_BIND {
        add_if(
            is_on(feature)
                && is_on(Feature::RobustBufferAccess)
                && indexing.robust_buffer_access_update_after_bind == vk::FALSE,
            "robustBufferAccess-10247",
            format_args!(
                " enables robustBufferAccess and {}, but the device lacks robustBufferAccessUpdateAfterBind",
                feature.name()
            ),
        );
    }
    let has_addresses =
        info.find::<vk::PhysicalDeviceVulkan12Features>().is_some_and(|all| all.buffer_device_address != vk::FALSE);
    for (rule, is_enabled, feature, extension) in [
        ("pNext-04748", has_addresses, Feature::BufferDeviceAddress, Extension::ExtBufferDeviceAddress),
        ("None-08095", is_on(Feature::DescriptorBuffer), Feature::DescriptorBuffer, Extension::AmdShaderFragmentMask),
    ] {
        let (name, feature) = (extension.name(), feature.name());
        add_if(
            is_enabled && has(extension),
            rule,
            format_args!("->ppEnabledExtensionNames has {name}, but pNext enables {feature}"),
        );
    }
}
