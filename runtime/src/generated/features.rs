//! The features, and the properties that two structs carry.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::reflection as info;
use crate::capabilities::{FeatureStruct, Promotion};

/// A feature, whichever structs carry it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Feature {
    /// `accelerationStructure` of `VkPhysicalDeviceAccelerationStructureFeaturesKHR`
    AccelerationStructure,
    /// `accelerationStructureCaptureReplay` of `VkPhysicalDeviceAccelerationStructureFeaturesKHR`
    AccelerationStructureCaptureReplay,
    /// `accelerationStructureHostCommands` of `VkPhysicalDeviceAccelerationStructureFeaturesKHR`
    AccelerationStructureHostCommands,
    /// `accelerationStructureIndirectBuild` of `VkPhysicalDeviceAccelerationStructureFeaturesKHR`
    AccelerationStructureIndirectBuild,
    /// `advancedBlendCoherentOperations` of `VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT`
    AdvancedBlendCoherentOperations,
    /// `alphaToOne` of `VkPhysicalDeviceFeatures`
    AlphaToOne,
    /// `amigoProfiling` of `VkPhysicalDeviceAmigoProfilingFeaturesSEC`
    AmigoProfiling,
    /// `antiLag` of `VkPhysicalDeviceAntiLagFeaturesAMD`
    AntiLag,
    /// `attachmentFeedbackLoopDynamicState` of `VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT`
    AttachmentFeedbackLoopDynamicState,
    /// `attachmentFeedbackLoopLayout` of `VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT`
    AttachmentFeedbackLoopLayout,
    /// `attachmentFragmentShadingRate` of `VkPhysicalDeviceFragmentShadingRateFeaturesKHR`
    AttachmentFragmentShadingRate,
    /// `blockMatchExtendedClampToEdge` of `VkPhysicalDeviceImageProcessing3FeaturesQCOM`
    BlockMatchExtendedClampToEdge,
    /// `borderColorSwizzle` of `VkPhysicalDeviceBorderColorSwizzleFeaturesEXT`
    BorderColorSwizzle,
    /// `borderColorSwizzleFromImage` of `VkPhysicalDeviceBorderColorSwizzleFeaturesEXT`
    BorderColorSwizzleFromImage,
    /// `bresenhamLines` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceLineRasterizationFeatures`
    BresenhamLines,
    /// `bufferDeviceAddress` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceBufferDeviceAddressFeatures`
    BufferDeviceAddress,
    /// `bufferDeviceAddressAllocationAlignment` of `VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE`
    BufferDeviceAddressAllocationAlignment,
    /// `bufferDeviceAddressCaptureReplay` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceBufferDeviceAddressFeatures`
    BufferDeviceAddressCaptureReplay,
    /// `bufferDeviceAddressCaptureReplay` of `VkPhysicalDeviceBufferDeviceAddressFeaturesEXT`
    BufferDeviceAddressCaptureReplayExt,
    /// `bufferDeviceAddress` of `VkPhysicalDeviceBufferDeviceAddressFeaturesEXT`
    BufferDeviceAddressExt,
    /// `bufferDeviceAddressMultiDevice` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceBufferDeviceAddressFeatures`
    BufferDeviceAddressMultiDevice,
    /// `bufferDeviceAddressMultiDevice` of `VkPhysicalDeviceBufferDeviceAddressFeaturesEXT`
    BufferDeviceAddressMultiDeviceExt,
    /// `clockModes` of `VkPhysicalDeviceGpaFeaturesAMD`
    ClockModes,
    /// `clusterAccelerationStructure` of `VkPhysicalDeviceClusterAccelerationStructureFeaturesNV`
    ClusterAccelerationStructure,
    /// `clustercullingShader` of `VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI`
    ClustercullingShader,
    /// `colorWriteEnable` of `VkPhysicalDeviceColorWriteEnableFeaturesEXT`
    ColorWriteEnable,
    /// `commandBufferInheritance` of `VkPhysicalDeviceCommandBufferInheritanceFeaturesNV`
    CommandBufferInheritance,
    /// `computeDerivativeGroupLinear` of `VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR`
    ComputeDerivativeGroupLinear,
    /// `computeDerivativeGroupQuads` of `VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR`
    ComputeDerivativeGroupQuads,
    /// `computeFullSubgroups` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceSubgroupSizeControlFeatures`
    ComputeFullSubgroups,
    /// `computeOccupancyPriority` of `VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV`
    ComputeOccupancyPriority,
    /// `conditionalRendering` of `VkPhysicalDeviceConditionalRenderingFeaturesEXT`
    ConditionalRendering,
    /// `constantAlphaColorBlendFactors` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    ConstantAlphaColorBlendFactors,
    /// `cooperativeMatrix` of `VkPhysicalDeviceCooperativeMatrixFeaturesNV`
    CooperativeMatrix,
    /// `cooperativeMatrixArmLayouts` of `VkPhysicalDeviceCooperativeMatrixLayoutsFeaturesARM`
    CooperativeMatrixArmLayouts,
    /// `cooperativeMatrixBlockLoads` of `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
    CooperativeMatrixBlockLoads,
    /// `cooperativeMatrixConversion` of `VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM`
    CooperativeMatrixConversion,
    /// `cooperativeMatrixConversions` of `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
    CooperativeMatrixConversions,
    /// `cooperativeMatrixConversions` of `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`
    CooperativeMatrixConversionsExt,
    /// `cooperativeMatrixDecodeVector` of `VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV`
    CooperativeMatrixDecodeVector,
    /// `cooperativeMatrixFlexibleDimensions` of `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
    CooperativeMatrixFlexibleDimensions,
    /// `cooperativeMatrixGetCoordinate` of `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`
    CooperativeMatrixGetCoordinate,
    /// `cooperativeMatrix` of `VkPhysicalDeviceCooperativeMatrixFeaturesKHR`
    CooperativeMatrixKhr,
    /// `cooperativeMatrixPerElementOperations` of `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
    CooperativeMatrixPerElementOperations,
    /// `cooperativeMatrixPerElementOperations` of `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`
    CooperativeMatrixPerElementOperationsExt,
    /// `cooperativeMatrixProperties2` of `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`
    CooperativeMatrixProperties2,
    /// `cooperativeMatrixReductions` of `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
    CooperativeMatrixReductions,
    /// `cooperativeMatrixReductions` of `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`
    CooperativeMatrixReductionsExt,
    /// `cooperativeMatrixRobustBufferAccess` of `VkPhysicalDeviceCooperativeMatrixFeaturesNV`
    CooperativeMatrixRobustBufferAccess,
    /// `cooperativeMatrixRobustBufferAccess` of `VkPhysicalDeviceCooperativeMatrixFeaturesKHR`
    CooperativeMatrixRobustBufferAccessKhr,
    /// `cooperativeMatrixTensorAddressing` of `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
    CooperativeMatrixTensorAddressing,
    /// `cooperativeMatrixWorkgroupScope` of `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
    CooperativeMatrixWorkgroupScope,
    /// `cooperativeVector` of `VkPhysicalDeviceCooperativeVectorFeaturesNV`
    CooperativeVector,
    /// `cooperativeVectorTraining` of `VkPhysicalDeviceCooperativeVectorFeaturesNV`
    CooperativeVectorTraining,
    /// `cornerSampledImage` of `VkPhysicalDeviceCornerSampledImageFeaturesNV`
    CornerSampledImage,
    /// `coverageReductionMode` of `VkPhysicalDeviceCoverageReductionModeFeaturesNV`
    CoverageReductionMode,
    /// `cubicRangeClamp` of `VkPhysicalDeviceCubicClampFeaturesQCOM`
    CubicRangeClamp,
    /// `cudaKernelLaunchFeatures` of `VkPhysicalDeviceCudaKernelLaunchFeaturesNV`
    CudaKernelLaunchFeatures,
    /// `customBorderColorWithoutFormat` of `VkPhysicalDeviceCustomBorderColorFeaturesEXT`
    CustomBorderColorWithoutFormat,
    /// `customBorderColors` of `VkPhysicalDeviceCustomBorderColorFeaturesEXT`
    CustomBorderColors,
    /// `customResolve` of `VkPhysicalDeviceCustomResolveFeaturesEXT`
    CustomResolve,
    /// `dataGraph` of `VkPhysicalDeviceDataGraphFeaturesARM`
    DataGraph,
    /// `dataGraphDescriptorBuffer` of `VkPhysicalDeviceDataGraphFeaturesARM`
    DataGraphDescriptorBuffer,
    /// `dataGraphModel` of `VkPhysicalDeviceDataGraphModelFeaturesQCOM`
    DataGraphModel,
    /// `dataGraphNeuralAcceleratorStatistics` of `VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM`
    DataGraphNeuralAcceleratorStatistics,
    /// `dataGraphOpticalFlow` of `VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM`
    DataGraphOpticalFlow,
    /// `dataGraphShaderModule` of `VkPhysicalDeviceDataGraphFeaturesARM`
    DataGraphShaderModule,
    /// `dataGraphSpecializationConstants` of `VkPhysicalDeviceDataGraphFeaturesARM`
    DataGraphSpecializationConstants,
    /// `dataGraphUpdateAfterBind` of `VkPhysicalDeviceDataGraphFeaturesARM`
    DataGraphUpdateAfterBind,
    /// `decodeModeSharedExponent` of `VkPhysicalDeviceASTCDecodeFeaturesEXT`
    DecodeModeSharedExponent,
    /// `dedicatedAllocationImageAliasing` of `VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV`
    DedicatedAllocationImageAliasing,
    /// `denseGeometryFormat` of `VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX`
    DenseGeometryFormat,
    /// `depthBiasClamp` of `VkPhysicalDeviceFeatures`
    DepthBiasClamp,
    /// `depthBiasControl` of `VkPhysicalDeviceDepthBiasControlFeaturesEXT`
    DepthBiasControl,
    /// `depthBiasExact` of `VkPhysicalDeviceDepthBiasControlFeaturesEXT`
    DepthBiasExact,
    /// `depthBounds` of `VkPhysicalDeviceFeatures`
    DepthBounds,
    /// `depthClamp` of `VkPhysicalDeviceFeatures`
    DepthClamp,
    /// `depthClampControl` of `VkPhysicalDeviceDepthClampControlFeaturesEXT`
    DepthClampControl,
    /// `depthClampZeroOne` of `VkPhysicalDeviceDepthClampZeroOneFeaturesKHR`
    DepthClampZeroOne,
    /// `depthClipControl` of `VkPhysicalDeviceDepthClipControlFeaturesEXT`
    DepthClipControl,
    /// `depthClipEnable` of `VkPhysicalDeviceDepthClipEnableFeaturesEXT`
    DepthClipEnable,
    /// `descriptorBindingAccelerationStructureUpdateAfterBind` of `VkPhysicalDeviceAccelerationStructureFeaturesKHR`
    DescriptorBindingAccelerationStructureUpdateAfterBind,
    /// `descriptorBindingInlineUniformBlockUpdateAfterBind` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceInlineUniformBlockFeatures`
    DescriptorBindingInlineUniformBlockUpdateAfterBind,
    /// `descriptorBindingPartiallyBound` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingPartiallyBound,
    /// `descriptorBindingSampledImageUpdateAfterBind` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingSampledImageUpdateAfterBind,
    /// `descriptorBindingStorageBufferUpdateAfterBind` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingStorageBufferUpdateAfterBind,
    /// `descriptorBindingStorageImageUpdateAfterBind` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingStorageImageUpdateAfterBind,
    /// `descriptorBindingStorageTensorUpdateAfterBind` of `VkPhysicalDeviceTensorFeaturesARM`
    DescriptorBindingStorageTensorUpdateAfterBind,
    /// `descriptorBindingStorageTexelBufferUpdateAfterBind` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingStorageTexelBufferUpdateAfterBind,
    /// `descriptorBindingUniformBufferUpdateAfterBind` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingUniformBufferUpdateAfterBind,
    /// `descriptorBindingUniformTexelBufferUpdateAfterBind` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingUniformTexelBufferUpdateAfterBind,
    /// `descriptorBindingUpdateUnusedWhilePending` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingUpdateUnusedWhilePending,
    /// `descriptorBindingVariableDescriptorCount` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    DescriptorBindingVariableDescriptorCount,
    /// `descriptorBuffer` of `VkPhysicalDeviceDescriptorBufferFeaturesEXT`
    DescriptorBuffer,
    /// `descriptorBufferCaptureReplay` of `VkPhysicalDeviceDescriptorBufferFeaturesEXT`
    DescriptorBufferCaptureReplay,
    /// `descriptorBufferImageLayoutIgnored` of `VkPhysicalDeviceDescriptorBufferFeaturesEXT`
    DescriptorBufferImageLayoutIgnored,
    /// `descriptorBufferPushDescriptors` of `VkPhysicalDeviceDescriptorBufferFeaturesEXT`
    DescriptorBufferPushDescriptors,
    /// `descriptorBufferTensorDescriptors` of `VkPhysicalDeviceDescriptorBufferTensorFeaturesARM`
    DescriptorBufferTensorDescriptors,
    /// `descriptorHeap` of `VkPhysicalDeviceDescriptorHeapFeaturesEXT`
    DescriptorHeap,
    /// `descriptorHeapCaptureReplay` of `VkPhysicalDeviceDescriptorHeapFeaturesEXT`
    DescriptorHeapCaptureReplay,
    /// `descriptorIndexing` of `VkPhysicalDeviceVulkan12Features`
    DescriptorIndexing,
    /// `descriptorPoolOverallocation` of `VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV`
    DescriptorPoolOverallocation,
    /// `descriptorSetHostMapping` of `VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE`
    DescriptorSetHostMapping,
    /// `deviceAddressCommands` of `VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR`
    DeviceAddressCommands,
    /// `deviceCoherentMemory` of `VkPhysicalDeviceCoherentMemoryFeaturesAMD`
    DeviceCoherentMemory,
    /// `deviceFault` of `VkPhysicalDeviceFaultFeaturesEXT`
    DeviceFault,
    /// `deviceFaultDeviceLostOnMasked` of `VkPhysicalDeviceFaultFeaturesKHR`
    DeviceFaultDeviceLostOnMasked,
    /// `deviceFault` of `VkPhysicalDeviceFaultFeaturesKHR`
    DeviceFaultKhr,
    /// `deviceFaultReportMasked` of `VkPhysicalDeviceFaultFeaturesKHR`
    DeviceFaultReportMasked,
    /// `deviceFaultVendorBinary` of `VkPhysicalDeviceFaultFeaturesEXT`
    DeviceFaultVendorBinary,
    /// `deviceFaultVendorBinary` of `VkPhysicalDeviceFaultFeaturesKHR`
    DeviceFaultVendorBinaryKhr,
    /// `deviceGeneratedCommands` of `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV`
    DeviceGeneratedCommands,
    /// `deviceGeneratedCommands` of `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT`
    DeviceGeneratedCommandsExt,
    /// `deviceGeneratedCompute` of `VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV`
    DeviceGeneratedCompute,
    /// `deviceGeneratedComputeCaptureReplay` of `VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV`
    DeviceGeneratedComputeCaptureReplay,
    /// `deviceGeneratedComputePipelines` of `VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV`
    DeviceGeneratedComputePipelines,
    /// `deviceMemoryReport` of `VkPhysicalDeviceDeviceMemoryReportFeaturesEXT`
    DeviceMemoryReport,
    /// `diagnosticsConfig` of `VkPhysicalDeviceDiagnosticsConfigFeaturesNV`
    DiagnosticsConfig,
    /// `displacementMicromap` of `VkPhysicalDeviceDisplacementMicromapFeaturesNV`
    DisplacementMicromap,
    /// `drawIndirectCount` of `VkPhysicalDeviceVulkan12Features`
    DrawIndirectCount,
    /// `drawIndirectFirstInstance` of `VkPhysicalDeviceFeatures`
    DrawIndirectFirstInstance,
    /// `dualSrcBlend` of `VkPhysicalDeviceFeatures`
    DualSrcBlend,
    /// `dynamicGeneratedPipelineLayout` of `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT`
    DynamicGeneratedPipelineLayout,
    /// `dynamicPipelineLayout` of `VkPhysicalDevicePerStageDescriptorSetFeaturesNV`
    DynamicPipelineLayout,
    /// `dynamicRendering` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceDynamicRenderingFeatures`
    DynamicRendering,
    /// `dynamicRenderingLocalRead` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceDynamicRenderingLocalReadFeatures`
    DynamicRenderingLocalRead,
    /// `dynamicRenderingUnusedAttachments` of `VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT`
    DynamicRenderingUnusedAttachments,
    /// `elapsedTimerQuery` of `VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM`
    ElapsedTimerQuery,
    /// `events` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    Events,
    /// `exclusiveScissor` of `VkPhysicalDeviceExclusiveScissorFeaturesNV`
    ExclusiveScissor,
    /// `extendedDynamicState` of `VkPhysicalDeviceExtendedDynamicStateFeaturesEXT`
    ExtendedDynamicState,
    /// `extendedDynamicState2` of `VkPhysicalDeviceExtendedDynamicState2FeaturesEXT`
    ExtendedDynamicState2,
    /// `extendedDynamicState2LogicOp` of `VkPhysicalDeviceExtendedDynamicState2FeaturesEXT`
    ExtendedDynamicState2LogicOp,
    /// `extendedDynamicState2PatchControlPoints` of `VkPhysicalDeviceExtendedDynamicState2FeaturesEXT`
    ExtendedDynamicState2PatchControlPoints,
    /// `extendedDynamicState3AlphaToCoverageEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3AlphaToCoverageEnable,
    /// `extendedDynamicState3AlphaToOneEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3AlphaToOneEnable,
    /// `extendedDynamicState3ColorBlendAdvanced` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ColorBlendAdvanced,
    /// `extendedDynamicState3ColorBlendEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ColorBlendEnable,
    /// `extendedDynamicState3ColorBlendEquation` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ColorBlendEquation,
    /// `extendedDynamicState3ColorWriteMask` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ColorWriteMask,
    /// `extendedDynamicState3ConservativeRasterizationMode` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ConservativeRasterizationMode,
    /// `extendedDynamicState3CoverageModulationMode` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3CoverageModulationMode,
    /// `extendedDynamicState3CoverageModulationTable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3CoverageModulationTable,
    /// `extendedDynamicState3CoverageModulationTableEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3CoverageModulationTableEnable,
    /// `extendedDynamicState3CoverageReductionMode` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3CoverageReductionMode,
    /// `extendedDynamicState3CoverageToColorEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3CoverageToColorEnable,
    /// `extendedDynamicState3CoverageToColorLocation` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3CoverageToColorLocation,
    /// `extendedDynamicState3DepthClampEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3DepthClampEnable,
    /// `extendedDynamicState3DepthClipEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3DepthClipEnable,
    /// `extendedDynamicState3DepthClipNegativeOneToOne` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3DepthClipNegativeOneToOne,
    /// `extendedDynamicState3ExtraPrimitiveOverestimationSize` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ExtraPrimitiveOverestimationSize,
    /// `extendedDynamicState3LineRasterizationMode` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3LineRasterizationMode,
    /// `extendedDynamicState3LineStippleEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3LineStippleEnable,
    /// `extendedDynamicState3LogicOpEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3LogicOpEnable,
    /// `extendedDynamicState3PolygonMode` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3PolygonMode,
    /// `extendedDynamicState3ProvokingVertexMode` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ProvokingVertexMode,
    /// `extendedDynamicState3RasterizationSamples` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3RasterizationSamples,
    /// `extendedDynamicState3RasterizationStream` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3RasterizationStream,
    /// `extendedDynamicState3RepresentativeFragmentTestEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3RepresentativeFragmentTestEnable,
    /// `extendedDynamicState3SampleLocationsEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3SampleLocationsEnable,
    /// `extendedDynamicState3SampleMask` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3SampleMask,
    /// `extendedDynamicState3ShadingRateImageEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ShadingRateImageEnable,
    /// `extendedDynamicState3TessellationDomainOrigin` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3TessellationDomainOrigin,
    /// `extendedDynamicState3ViewportSwizzle` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ViewportSwizzle,
    /// `extendedDynamicState3ViewportWScalingEnable` of `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
    ExtendedDynamicState3ViewportWScalingEnable,
    /// `extendedFlags` of `VkPhysicalDeviceExtendedFlagsFeaturesKHR`
    ExtendedFlags,
    /// `extendedSparseAddressSpace` of `VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV`
    ExtendedSparseAddressSpace,
    /// `externalFormatResolve` of `VkPhysicalDeviceExternalFormatResolveFeaturesANDROID`
    ExternalFormatResolve,
    /// `externalMemoryRDMA` of `VkPhysicalDeviceExternalMemoryRDMAFeaturesNV`
    ExternalMemoryRdma,
    /// `fillModeNonSolid` of `VkPhysicalDeviceFeatures`
    FillModeNonSolid,
    /// `floatRepresentation` of `VkPhysicalDeviceDepthBiasControlFeaturesEXT`
    FloatRepresentation,
    /// `formatA4B4G4R4` of `VkPhysicalDevice4444FormatsFeaturesEXT`
    FormatA4b4g4r4,
    /// `formatA4R4G4B4` of `VkPhysicalDevice4444FormatsFeaturesEXT`
    FormatA4r4g4b4,
    /// `formatPack` of `VkPhysicalDeviceFormatPackFeaturesARM`
    FormatPack,
    /// `formatRgba10x6WithoutYCbCrSampler` of `VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT`
    FormatRgba10x6WithoutYCbCrSampler,
    /// `fragmentDensityMap` of `VkPhysicalDeviceFragmentDensityMapFeaturesEXT`
    FragmentDensityMap,
    /// `fragmentDensityMapDeferred` of `VkPhysicalDeviceFragmentDensityMap2FeaturesEXT`
    FragmentDensityMapDeferred,
    /// `fragmentDensityMapDynamic` of `VkPhysicalDeviceFragmentDensityMapFeaturesEXT`
    FragmentDensityMapDynamic,
    /// `fragmentDensityMapLayered` of `VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE`
    FragmentDensityMapLayered,
    /// `fragmentDensityMapNonSubsampledImages` of `VkPhysicalDeviceFragmentDensityMapFeaturesEXT`
    FragmentDensityMapNonSubsampledImages,
    /// `fragmentDensityMapOffset` of `VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT`
    FragmentDensityMapOffset,
    /// `fragmentShaderBarycentric` of `VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR`
    FragmentShaderBarycentric,
    /// `fragmentShaderPixelInterlock` of `VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT`
    FragmentShaderPixelInterlock,
    /// `fragmentShaderSampleInterlock` of `VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT`
    FragmentShaderSampleInterlock,
    /// `fragmentShaderShadingRateInterlock` of `VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT`
    FragmentShaderShadingRateInterlock,
    /// `fragmentShadingRateEnums` of `VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV`
    FragmentShadingRateEnums,
    /// `fragmentStoresAndAtomics` of `VkPhysicalDeviceFeatures`
    FragmentStoresAndAtomics,
    /// `frameBoundary` of `VkPhysicalDeviceFrameBoundaryFeaturesEXT`
    FrameBoundary,
    /// `fullDrawIndexUint32` of `VkPhysicalDeviceFeatures`
    FullDrawIndexUint32,
    /// `geometryShader` of `VkPhysicalDeviceFeatures`
    GeometryShader,
    /// `geometryStreams` of `VkPhysicalDeviceTransformFeedbackFeaturesEXT`
    GeometryStreams,
    /// `globalPriorityQuery` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceGlobalPriorityQueryFeatures`
    GlobalPriorityQuery,
    /// `graphicsPipelineLibrary` of `VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT`
    GraphicsPipelineLibrary,
    /// `hdrSmpteSt209450` of `VkPhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE`
    HdrSmpteSt209450,
    /// `hdrVivid` of `VkPhysicalDeviceHdrVividFeaturesHUAWEI`
    HdrVivid,
    /// `hostImageCopy` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceHostImageCopyFeatures`
    HostImageCopy,
    /// `hostQueryReset` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceHostQueryResetFeatures`
    HostQueryReset,
    /// `image2DViewOf3D` of `VkPhysicalDeviceImage2DViewOf3DFeaturesEXT`
    Image2DViewOf3D,
    /// `imageAlignmentControl` of `VkPhysicalDeviceImageAlignmentControlFeaturesMESA`
    ImageAlignmentControl,
    /// `imageCompressionControl` of `VkPhysicalDeviceImageCompressionControlFeaturesEXT`
    ImageCompressionControl,
    /// `imageCompressionControlSwapchain` of `VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT`
    ImageCompressionControlSwapchain,
    /// `imageCubeArray` of `VkPhysicalDeviceFeatures`
    ImageCubeArray,
    /// `imageFootprint` of `VkPhysicalDeviceShaderImageFootprintFeaturesNV`
    ImageFootprint,
    /// `imageGatherExtendedModes` of `VkPhysicalDeviceImageProcessing3FeaturesQCOM`
    ImageGatherExtendedModes,
    /// `imageGatherLinear` of `VkPhysicalDeviceImageProcessing3FeaturesQCOM`
    ImageGatherLinear,
    /// `imageSlicedViewOf3D` of `VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT`
    ImageSlicedViewOf3D,
    /// `imageTilingControl` of `VkPhysicalDeviceImageTilingControlFeaturesEXT`
    ImageTilingControl,
    /// `imageView2DOn3DImage` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    ImageView2DOn3DImage,
    /// `imageViewFormatReinterpretation` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    ImageViewFormatReinterpretation,
    /// `imageViewFormatSwizzle` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    ImageViewFormatSwizzle,
    /// `imagelessFramebuffer` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceImagelessFramebufferFeatures`
    ImagelessFramebuffer,
    /// `independentBlend` of `VkPhysicalDeviceFeatures`
    IndependentBlend,
    /// `indexTypeUint8` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceIndexTypeUint8Features`
    IndexTypeUint8,
    /// `indirectCopy` of `VkPhysicalDeviceCopyMemoryIndirectFeaturesNV`
    IndirectCopy,
    /// `indirectMemoryCopy` of `VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR`
    IndirectMemoryCopy,
    /// `indirectMemoryToImageCopy` of `VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR`
    IndirectMemoryToImageCopy,
    /// `inheritedConditionalRendering` of `VkPhysicalDeviceConditionalRenderingFeaturesEXT`
    InheritedConditionalRendering,
    /// `inheritedQueries` of `VkPhysicalDeviceFeatures`
    InheritedQueries,
    /// `inheritedViewportScissor2D` of `VkPhysicalDeviceInheritedViewportScissorFeaturesNV`
    InheritedViewportScissor2D,
    /// `inlineUniformBlock` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceInlineUniformBlockFeatures`
    InlineUniformBlock,
    /// `internallySynchronizedQueues` of `VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR`
    InternallySynchronizedQueues,
    /// `invocationMask` of `VkPhysicalDeviceInvocationMaskFeaturesHUAWEI`
    InvocationMask,
    /// `largePoints` of `VkPhysicalDeviceFeatures`
    LargePoints,
    /// `leastRepresentableValueForceUnormRepresentation` of `VkPhysicalDeviceDepthBiasControlFeaturesEXT`
    LeastRepresentableValueForceUnormRepresentation,
    /// `legacyDithering` of `VkPhysicalDeviceLegacyDitheringFeaturesEXT`
    LegacyDithering,
    /// `legacyVertexAttributes` of `VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT`
    LegacyVertexAttributes,
    /// `linearColorAttachment` of `VkPhysicalDeviceLinearColorAttachmentFeaturesNV`
    LinearColorAttachment,
    /// `linearSweptSpheres` of `VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV`
    LinearSweptSpheres,
    /// `logicOp` of `VkPhysicalDeviceFeatures`
    LogicOp,
    /// `longVector` of `VkPhysicalDeviceShaderLongVectorFeaturesEXT`
    LongVector,
    /// `maintenance10` of `VkPhysicalDeviceMaintenance10FeaturesKHR`
    Maintenance10,
    /// `maintenance11` of `VkPhysicalDeviceMaintenance11FeaturesKHR`
    Maintenance11,
    /// `maintenance4` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceMaintenance4Features`
    Maintenance4,
    /// `maintenance5` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceMaintenance5Features`
    Maintenance5,
    /// `maintenance6` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceMaintenance6Features`
    Maintenance6,
    /// `maintenance7` of `VkPhysicalDeviceMaintenance7FeaturesKHR`
    Maintenance7,
    /// `maintenance8` of `VkPhysicalDeviceMaintenance8FeaturesKHR`
    Maintenance8,
    /// `maintenance9` of `VkPhysicalDeviceMaintenance9FeaturesKHR`
    Maintenance9,
    /// `memoryDecompression` of `VkPhysicalDeviceMemoryDecompressionFeaturesEXT`
    MemoryDecompression,
    /// `memoryMapPlaced` of `VkPhysicalDeviceMapMemoryPlacedFeaturesEXT`
    MemoryMapPlaced,
    /// `memoryMapRangePlaced` of `VkPhysicalDeviceMapMemoryPlacedFeaturesEXT`
    MemoryMapRangePlaced,
    /// `memoryPriority` of `VkPhysicalDeviceMemoryPriorityFeaturesEXT`
    MemoryPriority,
    /// `memoryUnmapReserve` of `VkPhysicalDeviceMapMemoryPlacedFeaturesEXT`
    MemoryUnmapReserve,
    /// `meshShader` of `VkPhysicalDeviceMeshShaderFeaturesNV`
    MeshShader,
    /// `meshShader` of `VkPhysicalDeviceMeshShaderFeaturesEXT`
    MeshShaderExt,
    /// `meshShaderQueries` of `VkPhysicalDeviceMeshShaderFeaturesEXT`
    MeshShaderQueries,
    /// `micromap` of `VkPhysicalDeviceOpacityMicromapFeaturesEXT`
    Micromap,
    /// `micromapCaptureReplay` of `VkPhysicalDeviceOpacityMicromapFeaturesEXT`
    MicromapCaptureReplay,
    /// `micromapHostCommands` of `VkPhysicalDeviceOpacityMicromapFeaturesEXT`
    MicromapHostCommands,
    /// `micromap` of `VkPhysicalDeviceOpacityMicromapFeaturesKHR`
    MicromapKhr,
    /// `minLod` of `VkPhysicalDeviceImageViewMinLodFeaturesEXT`
    MinLod,
    /// `multiDraw` of `VkPhysicalDeviceMultiDrawFeaturesEXT`
    MultiDraw,
    /// `multiDrawIndirect` of `VkPhysicalDeviceFeatures`
    MultiDrawIndirect,
    /// `multiViewport` of `VkPhysicalDeviceFeatures`
    MultiViewport,
    /// `multisampleArrayImage` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    MultisampleArrayImage,
    /// `multisampledRenderToSingleSampled` of `VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT`
    MultisampledRenderToSingleSampled,
    /// `multisampledRenderToSwapchain` of `VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT`
    MultisampledRenderToSwapchain,
    /// `multiview` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceMultiviewFeatures`
    Multiview,
    /// `multiviewClusterCullingShader` of `VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI`
    MultiviewClusterCullingShader,
    /// `multiviewGeometryShader` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceMultiviewFeatures`
    MultiviewGeometryShader,
    /// `multiviewMeshShader` of `VkPhysicalDeviceMeshShaderFeaturesEXT`
    MultiviewMeshShader,
    /// `multiviewPerViewRenderAreas` of `VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM`
    MultiviewPerViewRenderAreas,
    /// `multiviewPerViewViewports` of `VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM`
    MultiviewPerViewViewports,
    /// `multiviewTessellationShader` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceMultiviewFeatures`
    MultiviewTessellationShader,
    /// `mutableComparisonSamplers` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    MutableComparisonSamplers,
    /// `mutableDescriptorType` of `VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT`
    MutableDescriptorType,
    /// `nestedCommandBuffer` of `VkPhysicalDeviceNestedCommandBufferFeaturesEXT`
    NestedCommandBuffer,
    /// `nestedCommandBufferRendering` of `VkPhysicalDeviceNestedCommandBufferFeaturesEXT`
    NestedCommandBufferRendering,
    /// `nestedCommandBufferSimultaneousUse` of `VkPhysicalDeviceNestedCommandBufferFeaturesEXT`
    NestedCommandBufferSimultaneousUse,
    /// `noInvocationFragmentShadingRates` of `VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV`
    NoInvocationFragmentShadingRates,
    /// `nonSeamlessCubeMap` of `VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT`
    NonSeamlessCubeMap,
    /// `nullDescriptor` of `VkPhysicalDeviceRobustness2FeaturesKHR`
    NullDescriptor,
    /// `occlusionQueryPrecise` of `VkPhysicalDeviceFeatures`
    OcclusionQueryPrecise,
    /// `opticalFlow` of `VkPhysicalDeviceOpticalFlowFeaturesNV`
    OpticalFlow,
    /// `pageableDeviceLocalMemory` of `VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT`
    PageableDeviceLocalMemory,
    /// `partitionedAccelerationStructure` of `VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV`
    PartitionedAccelerationStructure,
    /// `perStageDescriptorSet` of `VkPhysicalDevicePerStageDescriptorSetFeaturesNV`
    PerStageDescriptorSet,
    /// `perfCounters` of `VkPhysicalDeviceGpaFeaturesAMD`
    PerfCounters,
    /// `performanceCounterMultipleQueryPools` of `VkPhysicalDevicePerformanceQueryFeaturesKHR`
    PerformanceCounterMultipleQueryPools,
    /// `performanceCounterQueryPools` of `VkPhysicalDevicePerformanceQueryFeaturesKHR`
    PerformanceCounterQueryPools,
    /// `performanceCountersByRegion` of `VkPhysicalDevicePerformanceCountersByRegionFeaturesARM`
    PerformanceCountersByRegion,
    /// `pipelineBinaries` of `VkPhysicalDevicePipelineBinaryFeaturesKHR`
    PipelineBinaries,
    /// `pipelineCacheIncrementalMode` of `VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC`
    PipelineCacheIncrementalMode,
    /// `pipelineCreationCacheControl` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDevicePipelineCreationCacheControlFeatures`
    PipelineCreationCacheControl,
    /// `pipelineExecutableInfo` of `VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR`
    PipelineExecutableInfo,
    /// `pipelineFragmentShadingRate` of `VkPhysicalDeviceFragmentShadingRateFeaturesKHR`
    PipelineFragmentShadingRate,
    /// `pipelineLibraryGroupHandles` of `VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR`
    PipelineLibraryGroupHandles,
    /// `pipelineOpacityMicromap` of `VkPhysicalDevicePipelineOpacityMicromapFeaturesARM`
    PipelineOpacityMicromap,
    /// `pipelinePropertiesIdentifier` of `VkPhysicalDevicePipelinePropertiesFeaturesEXT`
    PipelinePropertiesIdentifier,
    /// `pipelineProtectedAccess` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDevicePipelineProtectedAccessFeatures`
    PipelineProtectedAccess,
    /// `pipelineRobustness` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDevicePipelineRobustnessFeatures`
    PipelineRobustness,
    /// `pipelineStatisticsQuery` of `VkPhysicalDeviceFeatures`
    PipelineStatisticsQuery,
    /// `pointPolygons` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    PointPolygons,
    /// `presentAtAbsoluteTime` of `VkPhysicalDevicePresentTimingFeaturesEXT`
    PresentAtAbsoluteTime,
    /// `presentAtRelativeTime` of `VkPhysicalDevicePresentTimingFeaturesEXT`
    PresentAtRelativeTime,
    /// `presentBarrier` of `VkPhysicalDevicePresentBarrierFeaturesNV`
    PresentBarrier,
    /// `presentId` of `VkPhysicalDevicePresentIdFeaturesKHR`
    PresentId,
    /// `presentId2` of `VkPhysicalDevicePresentId2FeaturesKHR`
    PresentId2,
    /// `presentMetering` of `VkPhysicalDevicePresentMeteringFeaturesNV`
    PresentMetering,
    /// `presentModeFifoLatestReady` of `VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR`
    PresentModeFifoLatestReady,
    /// `presentTiming` of `VkPhysicalDevicePresentTimingFeaturesEXT`
    PresentTiming,
    /// `presentWait` of `VkPhysicalDevicePresentWaitFeaturesKHR`
    PresentWait,
    /// `presentWait2` of `VkPhysicalDevicePresentWait2FeaturesKHR`
    PresentWait2,
    /// `primitiveFragmentShadingRate` of `VkPhysicalDeviceFragmentShadingRateFeaturesKHR`
    PrimitiveFragmentShadingRate,
    /// `primitiveFragmentShadingRateMeshShader` of `VkPhysicalDeviceMeshShaderFeaturesEXT`
    PrimitiveFragmentShadingRateMeshShader,
    /// `primitiveRestartIndex` of `VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT`
    PrimitiveRestartIndex,
    /// `primitiveTopologyListRestart` of `VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT`
    PrimitiveTopologyListRestart,
    /// `primitiveTopologyPatchListRestart` of `VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT`
    PrimitiveTopologyPatchListRestart,
    /// `primitivesGeneratedQuery` of `VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT`
    PrimitivesGeneratedQuery,
    /// `primitivesGeneratedQueryWithNonZeroStreams` of `VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT`
    PrimitivesGeneratedQueryWithNonZeroStreams,
    /// `primitivesGeneratedQueryWithRasterizerDiscard` of `VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT`
    PrimitivesGeneratedQueryWithRasterizerDiscard,
    /// `privateData` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDevicePrivateDataFeatures`
    PrivateData,
    /// `privateDataBaseHandle` of `VkPhysicalDevicePrivateDataBaseHandleFeaturesNV`
    PrivateDataBaseHandle,
    /// `protectedMemory` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceProtectedMemoryFeatures`
    ProtectedMemory,
    /// `provokingVertexLast` of `VkPhysicalDeviceProvokingVertexFeaturesEXT`
    ProvokingVertexLast,
    /// `pushConstantBank` of `VkPhysicalDevicePushConstantBankFeaturesNV`
    PushConstantBank,
    /// `pushDescriptor` of `VkPhysicalDeviceVulkan14Features`
    PushDescriptor,
    /// `queuePerfHint` of `VkPhysicalDeviceQueuePerfHintFeaturesQCOM`
    QueuePerfHint,
    /// `rasterizationOrderColorAttachmentAccess` of `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT`
    RasterizationOrderColorAttachmentAccess,
    /// `rasterizationOrderDepthAttachmentAccess` of `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT`
    RasterizationOrderDepthAttachmentAccess,
    /// `rasterizationOrderStencilAttachmentAccess` of `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT`
    RasterizationOrderStencilAttachmentAccess,
    /// `rayQuery` of `VkPhysicalDeviceRayQueryFeaturesKHR`
    RayQuery,
    /// `rayTracingInvocationReorder` of `VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV`
    RayTracingInvocationReorder,
    /// `rayTracingInvocationReorder` of `VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT`
    RayTracingInvocationReorderExt,
    /// `rayTracingMaintenance1` of `VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR`
    RayTracingMaintenance1,
    /// `rayTracingMotionBlur` of `VkPhysicalDeviceRayTracingMotionBlurFeaturesNV`
    RayTracingMotionBlur,
    /// `rayTracingMotionBlurPipelineTraceRaysIndirect` of `VkPhysicalDeviceRayTracingMotionBlurFeaturesNV`
    RayTracingMotionBlurPipelineTraceRaysIndirect,
    /// `rayTracingPipeline` of `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`
    RayTracingPipeline,
    /// `rayTracingPipelineShaderGroupHandleCaptureReplay` of `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`
    RayTracingPipelineShaderGroupHandleCaptureReplay,
    /// `rayTracingPipelineShaderGroupHandleCaptureReplayMixed` of `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`
    RayTracingPipelineShaderGroupHandleCaptureReplayMixed,
    /// `rayTracingPipelineTraceRaysIndirect` of `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`
    RayTracingPipelineTraceRaysIndirect,
    /// `rayTracingPipelineTraceRaysIndirect2` of `VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR`
    RayTracingPipelineTraceRaysIndirect2,
    /// `rayTracingPositionFetch` of `VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR`
    RayTracingPositionFetch,
    /// `rayTracingValidation` of `VkPhysicalDeviceRayTracingValidationFeaturesNV`
    RayTracingValidation,
    /// `rayTraversalPrimitiveCulling` of `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`
    RayTraversalPrimitiveCulling,
    /// `rectangularLines` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceLineRasterizationFeatures`
    RectangularLines,
    /// `relaxedLineRasterization` of `VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG`
    RelaxedLineRasterization,
    /// `renderPassStriped` of `VkPhysicalDeviceRenderPassStripedFeaturesARM`
    RenderPassStriped,
    /// `reportAddressBinding` of `VkPhysicalDeviceAddressBindingReportFeaturesEXT`
    ReportAddressBinding,
    /// `representativeFragmentTest` of `VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV`
    RepresentativeFragmentTest,
    /// `robustBufferAccess` of `VkPhysicalDeviceFeatures`
    RobustBufferAccess,
    /// `robustBufferAccess2` of `VkPhysicalDeviceRobustness2FeaturesKHR`
    RobustBufferAccess2,
    /// `robustImageAccess` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceImageRobustnessFeatures`
    RobustImageAccess,
    /// `robustImageAccess2` of `VkPhysicalDeviceRobustness2FeaturesKHR`
    RobustImageAccess2,
    /// `runtimeDescriptorArray` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    RuntimeDescriptorArray,
    /// `sampleRateShading` of `VkPhysicalDeviceFeatures`
    SampleRateShading,
    /// `sampler2DViewOf3D` of `VkPhysicalDeviceImage2DViewOf3DFeaturesEXT`
    Sampler2DViewOf3D,
    /// `samplerAnisotropy` of `VkPhysicalDeviceFeatures`
    SamplerAnisotropy,
    /// `samplerFilterMinmax` of `VkPhysicalDeviceVulkan12Features`
    SamplerFilterMinmax,
    /// `samplerMipLodBias` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    SamplerMipLodBias,
    /// `samplerMirrorClampToEdge` of `VkPhysicalDeviceVulkan12Features`
    SamplerMirrorClampToEdge,
    /// `samplerYcbcrConversion` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceSamplerYcbcrConversionFeatures`
    SamplerYcbcrConversion,
    /// `scalarBlockLayout` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceScalarBlockLayoutFeatures`
    ScalarBlockLayout,
    /// `schedulingControls` of `VkPhysicalDeviceSchedulingControlsFeaturesARM`
    SchedulingControls,
    /// `screenBufferImport` of `VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX`
    ScreenBufferImport,
    /// `selectableCubicWeights` of `VkPhysicalDeviceCubicWeightsFeaturesQCOM`
    SelectableCubicWeights,
    /// `separateDepthStencilLayouts` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures`
    SeparateDepthStencilLayouts,
    /// `separateStencilMaskRef` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    SeparateStencilMaskRef,
    /// `shader64BitIndexing` of `VkPhysicalDeviceShader64BitIndexingFeaturesEXT`
    Shader64BitIndexing,
    /// `shaderAbort` of `VkPhysicalDeviceShaderAbortFeaturesKHR`
    ShaderAbort,
    /// `shaderBFloat16CooperativeMatrix` of `VkPhysicalDeviceShaderBfloat16FeaturesKHR`
    ShaderBFloat16CooperativeMatrix,
    /// `shaderBFloat16DotProduct` of `VkPhysicalDeviceShaderBfloat16FeaturesKHR`
    ShaderBFloat16DotProduct,
    /// `shaderBFloat16Type` of `VkPhysicalDeviceShaderBfloat16FeaturesKHR`
    ShaderBFloat16Type,
    /// `shaderBufferFloat16AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderBufferFloat16AtomicAdd,
    /// `shaderBufferFloat16AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderBufferFloat16AtomicMinMax,
    /// `shaderBufferFloat16Atomics` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderBufferFloat16Atomics,
    /// `shaderBufferFloat32AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderBufferFloat32AtomicAdd,
    /// `shaderBufferFloat32AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderBufferFloat32AtomicMinMax,
    /// `shaderBufferFloat32Atomics` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderBufferFloat32Atomics,
    /// `shaderBufferFloat64AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderBufferFloat64AtomicAdd,
    /// `shaderBufferFloat64AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderBufferFloat64AtomicMinMax,
    /// `shaderBufferFloat64Atomics` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderBufferFloat64Atomics,
    /// `shaderBufferInt64Atomics` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceShaderAtomicInt64Features`
    ShaderBufferInt64Atomics,
    /// `shaderClipDistance` of `VkPhysicalDeviceFeatures`
    ShaderClipDistance,
    /// `shaderConstantData` of `VkPhysicalDeviceShaderConstantDataFeaturesKHR`
    ShaderConstantData,
    /// `shaderCoreBuiltins` of `VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM`
    ShaderCoreBuiltins,
    /// `shaderCullDistance` of `VkPhysicalDeviceFeatures`
    ShaderCullDistance,
    /// `shaderDemoteToHelperInvocation` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures`
    ShaderDemoteToHelperInvocation,
    /// `shaderDeviceClock` of `VkPhysicalDeviceShaderClockFeaturesKHR`
    ShaderDeviceClock,
    /// `shaderDrawParameters` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceShaderDrawParametersFeatures`
    ShaderDrawParameters,
    /// `shaderEarlyAndLateFragmentTests` of `VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD`
    ShaderEarlyAndLateFragmentTests,
    /// `shaderEnqueue` of `VkPhysicalDeviceShaderEnqueueFeaturesAMDX`
    ShaderEnqueue,
    /// `shaderExpectAssume` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceShaderExpectAssumeFeatures`
    ShaderExpectAssume,
    /// `shaderFloat16` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceShaderFloat16Int8Features`
    ShaderFloat16,
    /// `shaderFloat16VectorAtomics` of `VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV`
    ShaderFloat16VectorAtomics,
    /// `shaderFloat4` of `VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT`
    ShaderFloat4,
    /// `shaderFloat6` of `VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT`
    ShaderFloat6,
    /// `shaderFloat64` of `VkPhysicalDeviceFeatures`
    ShaderFloat64,
    /// `shaderFloat8` of `VkPhysicalDeviceShaderFloat8FeaturesEXT`
    ShaderFloat8,
    /// `shaderFloat8CooperativeMatrix` of `VkPhysicalDeviceShaderFloat8FeaturesEXT`
    ShaderFloat8CooperativeMatrix,
    /// `shaderFloat8UnsignedE8M0` of `VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT`
    ShaderFloat8UnsignedE8m0,
    /// `shaderFloatControls2` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceShaderFloatControls2Features`
    ShaderFloatControls2,
    /// `shaderFmaFloat16` of `VkPhysicalDeviceShaderFmaFeaturesKHR`
    ShaderFmaFloat16,
    /// `shaderFmaFloat32` of `VkPhysicalDeviceShaderFmaFeaturesKHR`
    ShaderFmaFloat32,
    /// `shaderFmaFloat64` of `VkPhysicalDeviceShaderFmaFeaturesKHR`
    ShaderFmaFloat64,
    /// `shaderImageFloat32AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderImageFloat32AtomicAdd,
    /// `shaderImageFloat32AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderImageFloat32AtomicMinMax,
    /// `shaderImageFloat32Atomics` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderImageFloat32Atomics,
    /// `shaderImageGatherExtended` of `VkPhysicalDeviceFeatures`
    ShaderImageGatherExtended,
    /// `shaderImageInt64Atomics` of `VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT`
    ShaderImageInt64Atomics,
    /// `shaderInputAttachmentArrayDynamicIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderInputAttachmentArrayDynamicIndexing,
    /// `shaderInputAttachmentArrayNonUniformIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderInputAttachmentArrayNonUniformIndexing,
    /// `shaderInstrumentation` of `VkPhysicalDeviceShaderInstrumentationFeaturesARM`
    ShaderInstrumentation,
    /// `shaderInt16` of `VkPhysicalDeviceFeatures`
    ShaderInt16,
    /// `shaderInt64` of `VkPhysicalDeviceFeatures`
    ShaderInt64,
    /// `shaderInt8` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceShaderFloat16Int8Features`
    ShaderInt8,
    /// `shaderIntegerDotProduct` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceShaderIntegerDotProductFeatures`
    ShaderIntegerDotProduct,
    /// `shaderIntegerFunctions2` of `VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL`
    ShaderIntegerFunctions2,
    /// `shaderMaximalReconvergence` of `VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR`
    ShaderMaximalReconvergence,
    /// `shaderMeshEnqueue` of `VkPhysicalDeviceShaderEnqueueFeaturesAMDX`
    ShaderMeshEnqueue,
    /// `shaderMixedFloatDotProductBFloat16Acc` of `VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE`
    ShaderMixedFloatDotProductBFloat16Acc,
    /// `shaderMixedFloatDotProductFloat16AccFloat16` of `VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE`
    ShaderMixedFloatDotProductFloat16AccFloat16,
    /// `shaderMixedFloatDotProductFloat16AccFloat32` of `VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE`
    ShaderMixedFloatDotProductFloat16AccFloat32,
    /// `shaderMixedFloatDotProductFloat8AccFloat32` of `VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE`
    ShaderMixedFloatDotProductFloat8AccFloat32,
    /// `shaderModuleIdentifier` of `VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT`
    ShaderModuleIdentifier,
    /// `shaderMultipleWaitQueues` of `VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM`
    ShaderMultipleWaitQueues,
    /// `shaderMXInt8` of `VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT`
    ShaderMxInt8,
    /// `shaderObject` of `VkPhysicalDeviceShaderObjectFeaturesEXT`
    ShaderObject,
    /// `shaderOutputLayer` of `VkPhysicalDeviceVulkan12Features`
    ShaderOutputLayer,
    /// `shaderOutputViewportIndex` of `VkPhysicalDeviceVulkan12Features`
    ShaderOutputViewportIndex,
    /// `shaderQuadControl` of `VkPhysicalDeviceShaderQuadControlFeaturesKHR`
    ShaderQuadControl,
    /// `shaderRawAccessChains` of `VkPhysicalDeviceRawAccessChainsFeaturesNV`
    ShaderRawAccessChains,
    /// `shaderRelaxedExtendedInstruction` of `VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR`
    ShaderRelaxedExtendedInstruction,
    /// `shaderReplicatedComposites` of `VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT`
    ShaderReplicatedComposites,
    /// `shaderResourceMinLod` of `VkPhysicalDeviceFeatures`
    ShaderResourceMinLod,
    /// `shaderResourceResidency` of `VkPhysicalDeviceFeatures`
    ShaderResourceResidency,
    /// `shaderSampleRateInterpolationFunctions` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    ShaderSampleRateInterpolationFunctions,
    /// `shaderSampledImageArrayDynamicIndexing` of `VkPhysicalDeviceFeatures`
    ShaderSampledImageArrayDynamicIndexing,
    /// `shaderSampledImageArrayNonUniformIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderSampledImageArrayNonUniformIndexing,
    /// `shaderSharedFloat16AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderSharedFloat16AtomicAdd,
    /// `shaderSharedFloat16AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderSharedFloat16AtomicMinMax,
    /// `shaderSharedFloat16Atomics` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderSharedFloat16Atomics,
    /// `shaderSharedFloat32AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderSharedFloat32AtomicAdd,
    /// `shaderSharedFloat32AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderSharedFloat32AtomicMinMax,
    /// `shaderSharedFloat32Atomics` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderSharedFloat32Atomics,
    /// `shaderSharedFloat64AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderSharedFloat64AtomicAdd,
    /// `shaderSharedFloat64AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    ShaderSharedFloat64AtomicMinMax,
    /// `shaderSharedFloat64Atomics` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    ShaderSharedFloat64Atomics,
    /// `shaderSharedInt64Atomics` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceShaderAtomicInt64Features`
    ShaderSharedInt64Atomics,
    /// `shaderSMBuiltins` of `VkPhysicalDeviceShaderSMBuiltinsFeaturesNV`
    ShaderSmBuiltins,
    /// `shaderSplitBarrier` of `VkPhysicalDeviceShaderSplitBarrierFeaturesEXT`
    ShaderSplitBarrier,
    /// `shaderStorageBufferArrayDynamicIndexing` of `VkPhysicalDeviceFeatures`
    ShaderStorageBufferArrayDynamicIndexing,
    /// `shaderStorageBufferArrayNonUniformIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderStorageBufferArrayNonUniformIndexing,
    /// `shaderStorageImageArrayDynamicIndexing` of `VkPhysicalDeviceFeatures`
    ShaderStorageImageArrayDynamicIndexing,
    /// `shaderStorageImageArrayNonUniformIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderStorageImageArrayNonUniformIndexing,
    /// `shaderStorageImageExtendedFormats` of `VkPhysicalDeviceFeatures`
    ShaderStorageImageExtendedFormats,
    /// `shaderStorageImageMultisample` of `VkPhysicalDeviceFeatures`
    ShaderStorageImageMultisample,
    /// `shaderStorageImageReadWithoutFormat` of `VkPhysicalDeviceFeatures`
    ShaderStorageImageReadWithoutFormat,
    /// `shaderStorageImageWriteWithoutFormat` of `VkPhysicalDeviceFeatures`
    ShaderStorageImageWriteWithoutFormat,
    /// `shaderStorageTensorArrayDynamicIndexing` of `VkPhysicalDeviceTensorFeaturesARM`
    ShaderStorageTensorArrayDynamicIndexing,
    /// `shaderStorageTensorArrayNonUniformIndexing` of `VkPhysicalDeviceTensorFeaturesARM`
    ShaderStorageTensorArrayNonUniformIndexing,
    /// `shaderStorageTexelBufferArrayDynamicIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderStorageTexelBufferArrayDynamicIndexing,
    /// `shaderStorageTexelBufferArrayNonUniformIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderStorageTexelBufferArrayNonUniformIndexing,
    /// `shaderSubgroupClock` of `VkPhysicalDeviceShaderClockFeaturesKHR`
    ShaderSubgroupClock,
    /// `shaderSubgroupExtendedTypes` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures`
    ShaderSubgroupExtendedTypes,
    /// `shaderSubgroupPartitioned` of `VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT`
    ShaderSubgroupPartitioned,
    /// `shaderSubgroupRotate` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceShaderSubgroupRotateFeatures`
    ShaderSubgroupRotate,
    /// `shaderSubgroupRotateClustered` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceShaderSubgroupRotateFeatures`
    ShaderSubgroupRotateClustered,
    /// `shaderSubgroupUniformControlFlow` of `VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR`
    ShaderSubgroupUniformControlFlow,
    /// `shaderTensorAccess` of `VkPhysicalDeviceTensorFeaturesARM`
    ShaderTensorAccess,
    /// `shaderTerminateInvocation` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceShaderTerminateInvocationFeatures`
    ShaderTerminateInvocation,
    /// `shaderTessellationAndGeometryPointSize` of `VkPhysicalDeviceFeatures`
    ShaderTessellationAndGeometryPointSize,
    /// `shaderTileImageColorReadAccess` of `VkPhysicalDeviceShaderTileImageFeaturesEXT`
    ShaderTileImageColorReadAccess,
    /// `shaderTileImageDepthReadAccess` of `VkPhysicalDeviceShaderTileImageFeaturesEXT`
    ShaderTileImageDepthReadAccess,
    /// `shaderTileImageStencilReadAccess` of `VkPhysicalDeviceShaderTileImageFeaturesEXT`
    ShaderTileImageStencilReadAccess,
    /// `shaderUniformBufferArrayDynamicIndexing` of `VkPhysicalDeviceFeatures`
    ShaderUniformBufferArrayDynamicIndexing,
    /// `shaderUniformBufferArrayNonUniformIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderUniformBufferArrayNonUniformIndexing,
    /// `shaderUniformBufferUnsizedArray` of `VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT`
    ShaderUniformBufferUnsizedArray,
    /// `shaderUniformTexelBufferArrayDynamicIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderUniformTexelBufferArrayDynamicIndexing,
    /// `shaderUniformTexelBufferArrayNonUniformIndexing` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceDescriptorIndexingFeatures`
    ShaderUniformTexelBufferArrayNonUniformIndexing,
    /// `shaderUntypedPointers` of `VkPhysicalDeviceShaderUntypedPointersFeaturesKHR`
    ShaderUntypedPointers,
    /// `shaderZeroInitializeWorkgroupMemory` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures`
    ShaderZeroInitializeWorkgroupMemory,
    /// `shadingRateCoarseSampleOrder` of `VkPhysicalDeviceShadingRateImageFeaturesNV`
    ShadingRateCoarseSampleOrder,
    /// `shadingRateImage` of `VkPhysicalDeviceShadingRateImageFeaturesNV`
    ShadingRateImage,
    /// `smoothLines` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceLineRasterizationFeatures`
    SmoothLines,
    /// `sparseBinding` of `VkPhysicalDeviceFeatures`
    SparseBinding,
    /// `sparseImageFloat32AtomicAdd` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    SparseImageFloat32AtomicAdd,
    /// `sparseImageFloat32AtomicMinMax` of `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
    SparseImageFloat32AtomicMinMax,
    /// `sparseImageFloat32Atomics` of `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
    SparseImageFloat32Atomics,
    /// `sparseImageInt64Atomics` of `VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT`
    SparseImageInt64Atomics,
    /// `sparseResidency16Samples` of `VkPhysicalDeviceFeatures`
    SparseResidency16Samples,
    /// `sparseResidency2Samples` of `VkPhysicalDeviceFeatures`
    SparseResidency2Samples,
    /// `sparseResidency4Samples` of `VkPhysicalDeviceFeatures`
    SparseResidency4Samples,
    /// `sparseResidency8Samples` of `VkPhysicalDeviceFeatures`
    SparseResidency8Samples,
    /// `sparseResidencyAliased` of `VkPhysicalDeviceFeatures`
    SparseResidencyAliased,
    /// `sparseResidencyBuffer` of `VkPhysicalDeviceFeatures`
    SparseResidencyBuffer,
    /// `sparseResidencyImage2D` of `VkPhysicalDeviceFeatures`
    SparseResidencyImage2D,
    /// `sparseResidencyImage3D` of `VkPhysicalDeviceFeatures`
    SparseResidencyImage3D,
    /// `spheres` of `VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV`
    Spheres,
    /// `sqThreadTracing` of `VkPhysicalDeviceGpaFeaturesAMD`
    SqThreadTracing,
    /// `stippledBresenhamLines` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceLineRasterizationFeatures`
    StippledBresenhamLines,
    /// `stippledRectangularLines` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceLineRasterizationFeatures`
    StippledRectangularLines,
    /// `stippledSmoothLines` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceLineRasterizationFeatures`
    StippledSmoothLines,
    /// `storageBuffer16BitAccess` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDevice16BitStorageFeatures`
    StorageBuffer16BitAccess,
    /// `storageBuffer8BitAccess` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDevice8BitStorageFeatures`
    StorageBuffer8BitAccess,
    /// `storageInputOutput16` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDevice16BitStorageFeatures`
    StorageInputOutput16,
    /// `storagePushConstant16` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDevice16BitStorageFeatures`
    StoragePushConstant16,
    /// `storagePushConstant8` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDevice8BitStorageFeatures`
    StoragePushConstant8,
    /// `streamingPerfCounters` of `VkPhysicalDeviceGpaFeaturesAMD`
    StreamingPerfCounters,
    /// `subgroupBroadcastDynamicId` of `VkPhysicalDeviceVulkan12Features`
    SubgroupBroadcastDynamicId,
    /// `subgroupSizeControl` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceSubgroupSizeControlFeatures`
    SubgroupSizeControl,
    /// `subpassMergeFeedback` of `VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT`
    SubpassMergeFeedback,
    /// `subpassShading` of `VkPhysicalDeviceSubpassShadingFeaturesHUAWEI`
    SubpassShading,
    /// `supersampleFragmentShadingRates` of `VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV`
    SupersampleFragmentShadingRates,
    /// `swapchainMaintenance1` of `VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR`
    SwapchainMaintenance1,
    /// `synchronization2` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceSynchronization2Features`
    Synchronization2,
    /// `taskShader` of `VkPhysicalDeviceMeshShaderFeaturesNV`
    TaskShader,
    /// `taskShader` of `VkPhysicalDeviceMeshShaderFeaturesEXT`
    TaskShaderExt,
    /// `tensorNonPacked` of `VkPhysicalDeviceTensorFeaturesARM`
    TensorNonPacked,
    /// `tensors` of `VkPhysicalDeviceTensorFeaturesARM`
    Tensors,
    /// `tessellationIsolines` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    TessellationIsolines,
    /// `tessellationPointMode` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    TessellationPointMode,
    /// `tessellationShader` of `VkPhysicalDeviceFeatures`
    TessellationShader,
    /// `texelBufferAlignment` of `VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT`
    TexelBufferAlignment,
    /// `textureBlockMatch` of `VkPhysicalDeviceImageProcessingFeaturesQCOM`
    TextureBlockMatch,
    /// `textureBlockMatch2` of `VkPhysicalDeviceImageProcessing2FeaturesQCOM`
    TextureBlockMatch2,
    /// `textureBoxFilter` of `VkPhysicalDeviceImageProcessingFeaturesQCOM`
    TextureBoxFilter,
    /// `textureCompressionASTC_3D` of `VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT`
    TextureCompressionAstc3d,
    /// `textureCompressionASTC_HDR` of `VkPhysicalDeviceVulkan13Features`, `VkPhysicalDeviceTextureCompressionASTCHDRFeatures`
    TextureCompressionAstcHdr,
    /// `textureCompressionASTC_LDR` of `VkPhysicalDeviceFeatures`
    TextureCompressionAstcLdr,
    /// `textureCompressionBC` of `VkPhysicalDeviceFeatures`
    TextureCompressionBc,
    /// `textureCompressionETC2` of `VkPhysicalDeviceFeatures`
    TextureCompressionEtc2,
    /// `textureSampleWeighted` of `VkPhysicalDeviceImageProcessingFeaturesQCOM`
    TextureSampleWeighted,
    /// `throttleHint` of `VkPhysicalDeviceThrottleHintFeaturesSEC`
    ThrottleHint,
    /// `tileMemoryHeap` of `VkPhysicalDeviceTileMemoryHeapFeaturesQCOM`
    TileMemoryHeap,
    /// `tileProperties` of `VkPhysicalDeviceTilePropertiesFeaturesQCOM`
    TileProperties,
    /// `tileShading` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShading,
    /// `tileShadingAnisotropicApron` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingAnisotropicApron,
    /// `tileShadingApron` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingApron,
    /// `tileShadingAtomicOps` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingAtomicOps,
    /// `tileShadingColorAttachments` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingColorAttachments,
    /// `tileShadingDepthAttachments` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingDepthAttachments,
    /// `tileShadingDispatchTile` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingDispatchTile,
    /// `tileShadingFragmentStage` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingFragmentStage,
    /// `tileShadingImageProcessing` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingImageProcessing,
    /// `tileShadingInputAttachments` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingInputAttachments,
    /// `tileShadingPerTileDispatch` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingPerTileDispatch,
    /// `tileShadingPerTileDraw` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingPerTileDraw,
    /// `tileShadingSampledAttachments` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingSampledAttachments,
    /// `tileShadingStencilAttachments` of `VkPhysicalDeviceTileShadingFeaturesQCOM`
    TileShadingStencilAttachments,
    /// `timelineSemaphore` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceTimelineSemaphoreFeatures`
    TimelineSemaphore,
    /// `transformFeedback` of `VkPhysicalDeviceTransformFeedbackFeaturesEXT`
    TransformFeedback,
    /// `transformFeedbackPreservesProvokingVertex` of `VkPhysicalDeviceProvokingVertexFeaturesEXT`
    TransformFeedbackPreservesProvokingVertex,
    /// `triangleFans` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    TriangleFans,
    /// `unifiedImageLayouts` of `VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR`
    UnifiedImageLayouts,
    /// `unifiedImageLayoutsVideo` of `VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR`
    UnifiedImageLayoutsVideo,
    /// `uniformAndStorageBuffer16BitAccess` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDevice16BitStorageFeatures`
    UniformAndStorageBuffer16BitAccess,
    /// `uniformAndStorageBuffer8BitAccess` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDevice8BitStorageFeatures`
    UniformAndStorageBuffer8BitAccess,
    /// `uniformBufferStandardLayout` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceUniformBufferStandardLayoutFeatures`
    UniformBufferStandardLayout,
    /// `variableMultisampleRate` of `VkPhysicalDeviceFeatures`
    VariableMultisampleRate,
    /// `variablePointers` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceVariablePointersFeatures`
    VariablePointers,
    /// `variablePointersStorageBuffer` of `VkPhysicalDeviceVulkan11Features`, `VkPhysicalDeviceVariablePointersFeatures`
    VariablePointersStorageBuffer,
    /// `vertexAttributeAccessBeyondStride` of `VkPhysicalDevicePortabilitySubsetFeaturesKHR`
    VertexAttributeAccessBeyondStride,
    /// `vertexAttributeInstanceRateDivisor` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceVertexAttributeDivisorFeatures`
    VertexAttributeInstanceRateDivisor,
    /// `vertexAttributeInstanceRateZeroDivisor` of `VkPhysicalDeviceVulkan14Features`, `VkPhysicalDeviceVertexAttributeDivisorFeatures`
    VertexAttributeInstanceRateZeroDivisor,
    /// `vertexAttributeRobustness` of `VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT`
    VertexAttributeRobustness,
    /// `vertexInputDynamicState` of `VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT`
    VertexInputDynamicState,
    /// `vertexPipelineStoresAndAtomics` of `VkPhysicalDeviceFeatures`
    VertexPipelineStoresAndAtomics,
    /// `videoDecodeVP9` of `VkPhysicalDeviceVideoDecodeVP9FeaturesKHR`
    VideoDecodeVp9,
    /// `videoEncodeAV1` of `VkPhysicalDeviceVideoEncodeAV1FeaturesKHR`
    VideoEncodeAv1,
    /// `videoEncodeFeedback2` of `VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR`
    VideoEncodeFeedback2,
    /// `videoEncodeIntraRefresh` of `VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR`
    VideoEncodeIntraRefresh,
    /// `videoEncodeQuantizationMap` of `VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR`
    VideoEncodeQuantizationMap,
    /// `videoEncodeRgbConversion` of `VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE`
    VideoEncodeRgbConversion,
    /// `videoMaintenance1` of `VkPhysicalDeviceVideoMaintenance1FeaturesKHR`
    VideoMaintenance1,
    /// `videoMaintenance2` of `VkPhysicalDeviceVideoMaintenance2FeaturesKHR`
    VideoMaintenance2,
    /// `vulkanMemoryModel` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceVulkanMemoryModelFeatures`
    VulkanMemoryModel,
    /// `vulkanMemoryModelAvailabilityVisibilityChains` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceVulkanMemoryModelFeatures`
    VulkanMemoryModelAvailabilityVisibilityChains,
    /// `vulkanMemoryModelDeviceScope` of `VkPhysicalDeviceVulkan12Features`, `VkPhysicalDeviceVulkanMemoryModelFeatures`
    VulkanMemoryModelDeviceScope,
    /// `wideLines` of `VkPhysicalDeviceFeatures`
    WideLines,
    /// `workgroupMemoryExplicitLayout` of `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`
    WorkgroupMemoryExplicitLayout,
    /// `workgroupMemoryExplicitLayout16BitAccess` of `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`
    WorkgroupMemoryExplicitLayout16BitAccess,
    /// `workgroupMemoryExplicitLayout8BitAccess` of `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`
    WorkgroupMemoryExplicitLayout8BitAccess,
    /// `workgroupMemoryExplicitLayoutScalarBlockLayout` of `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`
    WorkgroupMemoryExplicitLayoutScalarBlockLayout,
    /// `ycbcr2plane444Formats` of `VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT`
    Ycbcr2plane444Formats,
    /// `ycbcrDegamma` of `VkPhysicalDeviceYcbcrDegammaFeaturesQCOM`
    YcbcrDegamma,
    /// `ycbcrImageArrays` of `VkPhysicalDeviceYcbcrImageArraysFeaturesEXT`
    YcbcrImageArrays,
    /// `zeroInitializeDeviceMemory` of `VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT`
    ZeroInitializeDeviceMemory,
}

pub static FEATURES: [Feature; 578] = [
    Feature::AccelerationStructure,
    Feature::AccelerationStructureCaptureReplay,
    Feature::AccelerationStructureHostCommands,
    Feature::AccelerationStructureIndirectBuild,
    Feature::AdvancedBlendCoherentOperations,
    Feature::AlphaToOne,
    Feature::AmigoProfiling,
    Feature::AntiLag,
    Feature::AttachmentFeedbackLoopDynamicState,
    Feature::AttachmentFeedbackLoopLayout,
    Feature::AttachmentFragmentShadingRate,
    Feature::BlockMatchExtendedClampToEdge,
    Feature::BorderColorSwizzle,
    Feature::BorderColorSwizzleFromImage,
    Feature::BresenhamLines,
    Feature::BufferDeviceAddress,
    Feature::BufferDeviceAddressAllocationAlignment,
    Feature::BufferDeviceAddressCaptureReplay,
    Feature::BufferDeviceAddressCaptureReplayExt,
    Feature::BufferDeviceAddressExt,
    Feature::BufferDeviceAddressMultiDevice,
    Feature::BufferDeviceAddressMultiDeviceExt,
    Feature::ClockModes,
    Feature::ClusterAccelerationStructure,
    Feature::ClustercullingShader,
    Feature::ColorWriteEnable,
    Feature::CommandBufferInheritance,
    Feature::ComputeDerivativeGroupLinear,
    Feature::ComputeDerivativeGroupQuads,
    Feature::ComputeFullSubgroups,
    Feature::ComputeOccupancyPriority,
    Feature::ConditionalRendering,
    Feature::ConstantAlphaColorBlendFactors,
    Feature::CooperativeMatrix,
    Feature::CooperativeMatrixArmLayouts,
    Feature::CooperativeMatrixBlockLoads,
    Feature::CooperativeMatrixConversion,
    Feature::CooperativeMatrixConversions,
    Feature::CooperativeMatrixConversionsExt,
    Feature::CooperativeMatrixDecodeVector,
    Feature::CooperativeMatrixFlexibleDimensions,
    Feature::CooperativeMatrixGetCoordinate,
    Feature::CooperativeMatrixKhr,
    Feature::CooperativeMatrixPerElementOperations,
    Feature::CooperativeMatrixPerElementOperationsExt,
    Feature::CooperativeMatrixProperties2,
    Feature::CooperativeMatrixReductions,
    Feature::CooperativeMatrixReductionsExt,
    Feature::CooperativeMatrixRobustBufferAccess,
    Feature::CooperativeMatrixRobustBufferAccessKhr,
    Feature::CooperativeMatrixTensorAddressing,
    Feature::CooperativeMatrixWorkgroupScope,
    Feature::CooperativeVector,
    Feature::CooperativeVectorTraining,
    Feature::CornerSampledImage,
    Feature::CoverageReductionMode,
    Feature::CubicRangeClamp,
    Feature::CudaKernelLaunchFeatures,
    Feature::CustomBorderColorWithoutFormat,
    Feature::CustomBorderColors,
    Feature::CustomResolve,
    Feature::DataGraph,
    Feature::DataGraphDescriptorBuffer,
    Feature::DataGraphModel,
    Feature::DataGraphNeuralAcceleratorStatistics,
    Feature::DataGraphOpticalFlow,
    Feature::DataGraphShaderModule,
    Feature::DataGraphSpecializationConstants,
    Feature::DataGraphUpdateAfterBind,
    Feature::DecodeModeSharedExponent,
    Feature::DedicatedAllocationImageAliasing,
    Feature::DenseGeometryFormat,
    Feature::DepthBiasClamp,
    Feature::DepthBiasControl,
    Feature::DepthBiasExact,
    Feature::DepthBounds,
    Feature::DepthClamp,
    Feature::DepthClampControl,
    Feature::DepthClampZeroOne,
    Feature::DepthClipControl,
    Feature::DepthClipEnable,
    Feature::DescriptorBindingAccelerationStructureUpdateAfterBind,
    Feature::DescriptorBindingInlineUniformBlockUpdateAfterBind,
    Feature::DescriptorBindingPartiallyBound,
    Feature::DescriptorBindingSampledImageUpdateAfterBind,
    Feature::DescriptorBindingStorageBufferUpdateAfterBind,
    Feature::DescriptorBindingStorageImageUpdateAfterBind,
    Feature::DescriptorBindingStorageTensorUpdateAfterBind,
    Feature::DescriptorBindingStorageTexelBufferUpdateAfterBind,
    Feature::DescriptorBindingUniformBufferUpdateAfterBind,
    Feature::DescriptorBindingUniformTexelBufferUpdateAfterBind,
    Feature::DescriptorBindingUpdateUnusedWhilePending,
    Feature::DescriptorBindingVariableDescriptorCount,
    Feature::DescriptorBuffer,
    Feature::DescriptorBufferCaptureReplay,
    Feature::DescriptorBufferImageLayoutIgnored,
    Feature::DescriptorBufferPushDescriptors,
    Feature::DescriptorBufferTensorDescriptors,
    Feature::DescriptorHeap,
    Feature::DescriptorHeapCaptureReplay,
    Feature::DescriptorIndexing,
    Feature::DescriptorPoolOverallocation,
    Feature::DescriptorSetHostMapping,
    Feature::DeviceAddressCommands,
    Feature::DeviceCoherentMemory,
    Feature::DeviceFault,
    Feature::DeviceFaultDeviceLostOnMasked,
    Feature::DeviceFaultKhr,
    Feature::DeviceFaultReportMasked,
    Feature::DeviceFaultVendorBinary,
    Feature::DeviceFaultVendorBinaryKhr,
    Feature::DeviceGeneratedCommands,
    Feature::DeviceGeneratedCommandsExt,
    Feature::DeviceGeneratedCompute,
    Feature::DeviceGeneratedComputeCaptureReplay,
    Feature::DeviceGeneratedComputePipelines,
    Feature::DeviceMemoryReport,
    Feature::DiagnosticsConfig,
    Feature::DisplacementMicromap,
    Feature::DrawIndirectCount,
    Feature::DrawIndirectFirstInstance,
    Feature::DualSrcBlend,
    Feature::DynamicGeneratedPipelineLayout,
    Feature::DynamicPipelineLayout,
    Feature::DynamicRendering,
    Feature::DynamicRenderingLocalRead,
    Feature::DynamicRenderingUnusedAttachments,
    Feature::ElapsedTimerQuery,
    Feature::Events,
    Feature::ExclusiveScissor,
    Feature::ExtendedDynamicState,
    Feature::ExtendedDynamicState2,
    Feature::ExtendedDynamicState2LogicOp,
    Feature::ExtendedDynamicState2PatchControlPoints,
    Feature::ExtendedDynamicState3AlphaToCoverageEnable,
    Feature::ExtendedDynamicState3AlphaToOneEnable,
    Feature::ExtendedDynamicState3ColorBlendAdvanced,
    Feature::ExtendedDynamicState3ColorBlendEnable,
    Feature::ExtendedDynamicState3ColorBlendEquation,
    Feature::ExtendedDynamicState3ColorWriteMask,
    Feature::ExtendedDynamicState3ConservativeRasterizationMode,
    Feature::ExtendedDynamicState3CoverageModulationMode,
    Feature::ExtendedDynamicState3CoverageModulationTable,
    Feature::ExtendedDynamicState3CoverageModulationTableEnable,
    Feature::ExtendedDynamicState3CoverageReductionMode,
    Feature::ExtendedDynamicState3CoverageToColorEnable,
    Feature::ExtendedDynamicState3CoverageToColorLocation,
    Feature::ExtendedDynamicState3DepthClampEnable,
    Feature::ExtendedDynamicState3DepthClipEnable,
    Feature::ExtendedDynamicState3DepthClipNegativeOneToOne,
    Feature::ExtendedDynamicState3ExtraPrimitiveOverestimationSize,
    Feature::ExtendedDynamicState3LineRasterizationMode,
    Feature::ExtendedDynamicState3LineStippleEnable,
    Feature::ExtendedDynamicState3LogicOpEnable,
    Feature::ExtendedDynamicState3PolygonMode,
    Feature::ExtendedDynamicState3ProvokingVertexMode,
    Feature::ExtendedDynamicState3RasterizationSamples,
    Feature::ExtendedDynamicState3RasterizationStream,
    Feature::ExtendedDynamicState3RepresentativeFragmentTestEnable,
    Feature::ExtendedDynamicState3SampleLocationsEnable,
    Feature::ExtendedDynamicState3SampleMask,
    Feature::ExtendedDynamicState3ShadingRateImageEnable,
    Feature::ExtendedDynamicState3TessellationDomainOrigin,
    Feature::ExtendedDynamicState3ViewportSwizzle,
    Feature::ExtendedDynamicState3ViewportWScalingEnable,
    Feature::ExtendedFlags,
    Feature::ExtendedSparseAddressSpace,
    Feature::ExternalFormatResolve,
    Feature::ExternalMemoryRdma,
    Feature::FillModeNonSolid,
    Feature::FloatRepresentation,
    Feature::FormatA4b4g4r4,
    Feature::FormatA4r4g4b4,
    Feature::FormatPack,
    Feature::FormatRgba10x6WithoutYCbCrSampler,
    Feature::FragmentDensityMap,
    Feature::FragmentDensityMapDeferred,
    Feature::FragmentDensityMapDynamic,
    Feature::FragmentDensityMapLayered,
    Feature::FragmentDensityMapNonSubsampledImages,
    Feature::FragmentDensityMapOffset,
    Feature::FragmentShaderBarycentric,
    Feature::FragmentShaderPixelInterlock,
    Feature::FragmentShaderSampleInterlock,
    Feature::FragmentShaderShadingRateInterlock,
    Feature::FragmentShadingRateEnums,
    Feature::FragmentStoresAndAtomics,
    Feature::FrameBoundary,
    Feature::FullDrawIndexUint32,
    Feature::GeometryShader,
    Feature::GeometryStreams,
    Feature::GlobalPriorityQuery,
    Feature::GraphicsPipelineLibrary,
    Feature::HdrSmpteSt209450,
    Feature::HdrVivid,
    Feature::HostImageCopy,
    Feature::HostQueryReset,
    Feature::Image2DViewOf3D,
    Feature::ImageAlignmentControl,
    Feature::ImageCompressionControl,
    Feature::ImageCompressionControlSwapchain,
    Feature::ImageCubeArray,
    Feature::ImageFootprint,
    Feature::ImageGatherExtendedModes,
    Feature::ImageGatherLinear,
    Feature::ImageSlicedViewOf3D,
    Feature::ImageTilingControl,
    Feature::ImageView2DOn3DImage,
    Feature::ImageViewFormatReinterpretation,
    Feature::ImageViewFormatSwizzle,
    Feature::ImagelessFramebuffer,
    Feature::IndependentBlend,
    Feature::IndexTypeUint8,
    Feature::IndirectCopy,
    Feature::IndirectMemoryCopy,
    Feature::IndirectMemoryToImageCopy,
    Feature::InheritedConditionalRendering,
    Feature::InheritedQueries,
    Feature::InheritedViewportScissor2D,
    Feature::InlineUniformBlock,
    Feature::InternallySynchronizedQueues,
    Feature::InvocationMask,
    Feature::LargePoints,
    Feature::LeastRepresentableValueForceUnormRepresentation,
    Feature::LegacyDithering,
    Feature::LegacyVertexAttributes,
    Feature::LinearColorAttachment,
    Feature::LinearSweptSpheres,
    Feature::LogicOp,
    Feature::LongVector,
    Feature::Maintenance10,
    Feature::Maintenance11,
    Feature::Maintenance4,
    Feature::Maintenance5,
    Feature::Maintenance6,
    Feature::Maintenance7,
    Feature::Maintenance8,
    Feature::Maintenance9,
    Feature::MemoryDecompression,
    Feature::MemoryMapPlaced,
    Feature::MemoryMapRangePlaced,
    Feature::MemoryPriority,
    Feature::MemoryUnmapReserve,
    Feature::MeshShader,
    Feature::MeshShaderExt,
    Feature::MeshShaderQueries,
    Feature::Micromap,
    Feature::MicromapCaptureReplay,
    Feature::MicromapHostCommands,
    Feature::MicromapKhr,
    Feature::MinLod,
    Feature::MultiDraw,
    Feature::MultiDrawIndirect,
    Feature::MultiViewport,
    Feature::MultisampleArrayImage,
    Feature::MultisampledRenderToSingleSampled,
    Feature::MultisampledRenderToSwapchain,
    Feature::Multiview,
    Feature::MultiviewClusterCullingShader,
    Feature::MultiviewGeometryShader,
    Feature::MultiviewMeshShader,
    Feature::MultiviewPerViewRenderAreas,
    Feature::MultiviewPerViewViewports,
    Feature::MultiviewTessellationShader,
    Feature::MutableComparisonSamplers,
    Feature::MutableDescriptorType,
    Feature::NestedCommandBuffer,
    Feature::NestedCommandBufferRendering,
    Feature::NestedCommandBufferSimultaneousUse,
    Feature::NoInvocationFragmentShadingRates,
    Feature::NonSeamlessCubeMap,
    Feature::NullDescriptor,
    Feature::OcclusionQueryPrecise,
    Feature::OpticalFlow,
    Feature::PageableDeviceLocalMemory,
    Feature::PartitionedAccelerationStructure,
    Feature::PerStageDescriptorSet,
    Feature::PerfCounters,
    Feature::PerformanceCounterMultipleQueryPools,
    Feature::PerformanceCounterQueryPools,
    Feature::PerformanceCountersByRegion,
    Feature::PipelineBinaries,
    Feature::PipelineCacheIncrementalMode,
    Feature::PipelineCreationCacheControl,
    Feature::PipelineExecutableInfo,
    Feature::PipelineFragmentShadingRate,
    Feature::PipelineLibraryGroupHandles,
    Feature::PipelineOpacityMicromap,
    Feature::PipelinePropertiesIdentifier,
    Feature::PipelineProtectedAccess,
    Feature::PipelineRobustness,
    Feature::PipelineStatisticsQuery,
    Feature::PointPolygons,
    Feature::PresentAtAbsoluteTime,
    Feature::PresentAtRelativeTime,
    Feature::PresentBarrier,
    Feature::PresentId,
    Feature::PresentId2,
    Feature::PresentMetering,
    Feature::PresentModeFifoLatestReady,
    Feature::PresentTiming,
    Feature::PresentWait,
    Feature::PresentWait2,
    Feature::PrimitiveFragmentShadingRate,
    Feature::PrimitiveFragmentShadingRateMeshShader,
    Feature::PrimitiveRestartIndex,
    Feature::PrimitiveTopologyListRestart,
    Feature::PrimitiveTopologyPatchListRestart,
    Feature::PrimitivesGeneratedQuery,
    Feature::PrimitivesGeneratedQueryWithNonZeroStreams,
    Feature::PrimitivesGeneratedQueryWithRasterizerDiscard,
    Feature::PrivateData,
    Feature::PrivateDataBaseHandle,
    Feature::ProtectedMemory,
    Feature::ProvokingVertexLast,
    Feature::PushConstantBank,
    Feature::PushDescriptor,
    Feature::QueuePerfHint,
    Feature::RasterizationOrderColorAttachmentAccess,
    Feature::RasterizationOrderDepthAttachmentAccess,
    Feature::RasterizationOrderStencilAttachmentAccess,
    Feature::RayQuery,
    Feature::RayTracingInvocationReorder,
    Feature::RayTracingInvocationReorderExt,
    Feature::RayTracingMaintenance1,
    Feature::RayTracingMotionBlur,
    Feature::RayTracingMotionBlurPipelineTraceRaysIndirect,
    Feature::RayTracingPipeline,
    Feature::RayTracingPipelineShaderGroupHandleCaptureReplay,
    Feature::RayTracingPipelineShaderGroupHandleCaptureReplayMixed,
    Feature::RayTracingPipelineTraceRaysIndirect,
    Feature::RayTracingPipelineTraceRaysIndirect2,
    Feature::RayTracingPositionFetch,
    Feature::RayTracingValidation,
    Feature::RayTraversalPrimitiveCulling,
    Feature::RectangularLines,
    Feature::RelaxedLineRasterization,
    Feature::RenderPassStriped,
    Feature::ReportAddressBinding,
    Feature::RepresentativeFragmentTest,
    Feature::RobustBufferAccess,
    Feature::RobustBufferAccess2,
    Feature::RobustImageAccess,
    Feature::RobustImageAccess2,
    Feature::RuntimeDescriptorArray,
    Feature::SampleRateShading,
    Feature::Sampler2DViewOf3D,
    Feature::SamplerAnisotropy,
    Feature::SamplerFilterMinmax,
    Feature::SamplerMipLodBias,
    Feature::SamplerMirrorClampToEdge,
    Feature::SamplerYcbcrConversion,
    Feature::ScalarBlockLayout,
    Feature::SchedulingControls,
    Feature::ScreenBufferImport,
    Feature::SelectableCubicWeights,
    Feature::SeparateDepthStencilLayouts,
    Feature::SeparateStencilMaskRef,
    Feature::Shader64BitIndexing,
    Feature::ShaderAbort,
    Feature::ShaderBFloat16CooperativeMatrix,
    Feature::ShaderBFloat16DotProduct,
    Feature::ShaderBFloat16Type,
    Feature::ShaderBufferFloat16AtomicAdd,
    Feature::ShaderBufferFloat16AtomicMinMax,
    Feature::ShaderBufferFloat16Atomics,
    Feature::ShaderBufferFloat32AtomicAdd,
    Feature::ShaderBufferFloat32AtomicMinMax,
    Feature::ShaderBufferFloat32Atomics,
    Feature::ShaderBufferFloat64AtomicAdd,
    Feature::ShaderBufferFloat64AtomicMinMax,
    Feature::ShaderBufferFloat64Atomics,
    Feature::ShaderBufferInt64Atomics,
    Feature::ShaderClipDistance,
    Feature::ShaderConstantData,
    Feature::ShaderCoreBuiltins,
    Feature::ShaderCullDistance,
    Feature::ShaderDemoteToHelperInvocation,
    Feature::ShaderDeviceClock,
    Feature::ShaderDrawParameters,
    Feature::ShaderEarlyAndLateFragmentTests,
    Feature::ShaderEnqueue,
    Feature::ShaderExpectAssume,
    Feature::ShaderFloat16,
    Feature::ShaderFloat16VectorAtomics,
    Feature::ShaderFloat4,
    Feature::ShaderFloat6,
    Feature::ShaderFloat64,
    Feature::ShaderFloat8,
    Feature::ShaderFloat8CooperativeMatrix,
    Feature::ShaderFloat8UnsignedE8m0,
    Feature::ShaderFloatControls2,
    Feature::ShaderFmaFloat16,
    Feature::ShaderFmaFloat32,
    Feature::ShaderFmaFloat64,
    Feature::ShaderImageFloat32AtomicAdd,
    Feature::ShaderImageFloat32AtomicMinMax,
    Feature::ShaderImageFloat32Atomics,
    Feature::ShaderImageGatherExtended,
    Feature::ShaderImageInt64Atomics,
    Feature::ShaderInputAttachmentArrayDynamicIndexing,
    Feature::ShaderInputAttachmentArrayNonUniformIndexing,
    Feature::ShaderInstrumentation,
    Feature::ShaderInt16,
    Feature::ShaderInt64,
    Feature::ShaderInt8,
    Feature::ShaderIntegerDotProduct,
    Feature::ShaderIntegerFunctions2,
    Feature::ShaderMaximalReconvergence,
    Feature::ShaderMeshEnqueue,
    Feature::ShaderMixedFloatDotProductBFloat16Acc,
    Feature::ShaderMixedFloatDotProductFloat16AccFloat16,
    Feature::ShaderMixedFloatDotProductFloat16AccFloat32,
    Feature::ShaderMixedFloatDotProductFloat8AccFloat32,
    Feature::ShaderModuleIdentifier,
    Feature::ShaderMultipleWaitQueues,
    Feature::ShaderMxInt8,
    Feature::ShaderObject,
    Feature::ShaderOutputLayer,
    Feature::ShaderOutputViewportIndex,
    Feature::ShaderQuadControl,
    Feature::ShaderRawAccessChains,
    Feature::ShaderRelaxedExtendedInstruction,
    Feature::ShaderReplicatedComposites,
    Feature::ShaderResourceMinLod,
    Feature::ShaderResourceResidency,
    Feature::ShaderSampleRateInterpolationFunctions,
    Feature::ShaderSampledImageArrayDynamicIndexing,
    Feature::ShaderSampledImageArrayNonUniformIndexing,
    Feature::ShaderSharedFloat16AtomicAdd,
    Feature::ShaderSharedFloat16AtomicMinMax,
    Feature::ShaderSharedFloat16Atomics,
    Feature::ShaderSharedFloat32AtomicAdd,
    Feature::ShaderSharedFloat32AtomicMinMax,
    Feature::ShaderSharedFloat32Atomics,
    Feature::ShaderSharedFloat64AtomicAdd,
    Feature::ShaderSharedFloat64AtomicMinMax,
    Feature::ShaderSharedFloat64Atomics,
    Feature::ShaderSharedInt64Atomics,
    Feature::ShaderSmBuiltins,
    Feature::ShaderSplitBarrier,
    Feature::ShaderStorageBufferArrayDynamicIndexing,
    Feature::ShaderStorageBufferArrayNonUniformIndexing,
    Feature::ShaderStorageImageArrayDynamicIndexing,
    Feature::ShaderStorageImageArrayNonUniformIndexing,
    Feature::ShaderStorageImageExtendedFormats,
    Feature::ShaderStorageImageMultisample,
    Feature::ShaderStorageImageReadWithoutFormat,
    Feature::ShaderStorageImageWriteWithoutFormat,
    Feature::ShaderStorageTensorArrayDynamicIndexing,
    Feature::ShaderStorageTensorArrayNonUniformIndexing,
    Feature::ShaderStorageTexelBufferArrayDynamicIndexing,
    Feature::ShaderStorageTexelBufferArrayNonUniformIndexing,
    Feature::ShaderSubgroupClock,
    Feature::ShaderSubgroupExtendedTypes,
    Feature::ShaderSubgroupPartitioned,
    Feature::ShaderSubgroupRotate,
    Feature::ShaderSubgroupRotateClustered,
    Feature::ShaderSubgroupUniformControlFlow,
    Feature::ShaderTensorAccess,
    Feature::ShaderTerminateInvocation,
    Feature::ShaderTessellationAndGeometryPointSize,
    Feature::ShaderTileImageColorReadAccess,
    Feature::ShaderTileImageDepthReadAccess,
    Feature::ShaderTileImageStencilReadAccess,
    Feature::ShaderUniformBufferArrayDynamicIndexing,
    Feature::ShaderUniformBufferArrayNonUniformIndexing,
    Feature::ShaderUniformBufferUnsizedArray,
    Feature::ShaderUniformTexelBufferArrayDynamicIndexing,
    Feature::ShaderUniformTexelBufferArrayNonUniformIndexing,
    Feature::ShaderUntypedPointers,
    Feature::ShaderZeroInitializeWorkgroupMemory,
    Feature::ShadingRateCoarseSampleOrder,
    Feature::ShadingRateImage,
    Feature::SmoothLines,
    Feature::SparseBinding,
    Feature::SparseImageFloat32AtomicAdd,
    Feature::SparseImageFloat32AtomicMinMax,
    Feature::SparseImageFloat32Atomics,
    Feature::SparseImageInt64Atomics,
    Feature::SparseResidency16Samples,
    Feature::SparseResidency2Samples,
    Feature::SparseResidency4Samples,
    Feature::SparseResidency8Samples,
    Feature::SparseResidencyAliased,
    Feature::SparseResidencyBuffer,
    Feature::SparseResidencyImage2D,
    Feature::SparseResidencyImage3D,
    Feature::Spheres,
    Feature::SqThreadTracing,
    Feature::StippledBresenhamLines,
    Feature::StippledRectangularLines,
    Feature::StippledSmoothLines,
    Feature::StorageBuffer16BitAccess,
    Feature::StorageBuffer8BitAccess,
    Feature::StorageInputOutput16,
    Feature::StoragePushConstant16,
    Feature::StoragePushConstant8,
    Feature::StreamingPerfCounters,
    Feature::SubgroupBroadcastDynamicId,
    Feature::SubgroupSizeControl,
    Feature::SubpassMergeFeedback,
    Feature::SubpassShading,
    Feature::SupersampleFragmentShadingRates,
    Feature::SwapchainMaintenance1,
    Feature::Synchronization2,
    Feature::TaskShader,
    Feature::TaskShaderExt,
    Feature::TensorNonPacked,
    Feature::Tensors,
    Feature::TessellationIsolines,
    Feature::TessellationPointMode,
    Feature::TessellationShader,
    Feature::TexelBufferAlignment,
    Feature::TextureBlockMatch,
    Feature::TextureBlockMatch2,
    Feature::TextureBoxFilter,
    Feature::TextureCompressionAstc3d,
    Feature::TextureCompressionAstcHdr,
    Feature::TextureCompressionAstcLdr,
    Feature::TextureCompressionBc,
    Feature::TextureCompressionEtc2,
    Feature::TextureSampleWeighted,
    Feature::ThrottleHint,
    Feature::TileMemoryHeap,
    Feature::TileProperties,
    Feature::TileShading,
    Feature::TileShadingAnisotropicApron,
    Feature::TileShadingApron,
    Feature::TileShadingAtomicOps,
    Feature::TileShadingColorAttachments,
    Feature::TileShadingDepthAttachments,
    Feature::TileShadingDispatchTile,
    Feature::TileShadingFragmentStage,
    Feature::TileShadingImageProcessing,
    Feature::TileShadingInputAttachments,
    Feature::TileShadingPerTileDispatch,
    Feature::TileShadingPerTileDraw,
    Feature::TileShadingSampledAttachments,
    Feature::TileShadingStencilAttachments,
    Feature::TimelineSemaphore,
    Feature::TransformFeedback,
    Feature::TransformFeedbackPreservesProvokingVertex,
    Feature::TriangleFans,
    Feature::UnifiedImageLayouts,
    Feature::UnifiedImageLayoutsVideo,
    Feature::UniformAndStorageBuffer16BitAccess,
    Feature::UniformAndStorageBuffer8BitAccess,
    Feature::UniformBufferStandardLayout,
    Feature::VariableMultisampleRate,
    Feature::VariablePointers,
    Feature::VariablePointersStorageBuffer,
    Feature::VertexAttributeAccessBeyondStride,
    Feature::VertexAttributeInstanceRateDivisor,
    Feature::VertexAttributeInstanceRateZeroDivisor,
    Feature::VertexAttributeRobustness,
    Feature::VertexInputDynamicState,
    Feature::VertexPipelineStoresAndAtomics,
    Feature::VideoDecodeVp9,
    Feature::VideoEncodeAv1,
    Feature::VideoEncodeFeedback2,
    Feature::VideoEncodeIntraRefresh,
    Feature::VideoEncodeQuantizationMap,
    Feature::VideoEncodeRgbConversion,
    Feature::VideoMaintenance1,
    Feature::VideoMaintenance2,
    Feature::VulkanMemoryModel,
    Feature::VulkanMemoryModelAvailabilityVisibilityChains,
    Feature::VulkanMemoryModelDeviceScope,
    Feature::WideLines,
    Feature::WorkgroupMemoryExplicitLayout,
    Feature::WorkgroupMemoryExplicitLayout16BitAccess,
    Feature::WorkgroupMemoryExplicitLayout8BitAccess,
    Feature::WorkgroupMemoryExplicitLayoutScalarBlockLayout,
    Feature::Ycbcr2plane444Formats,
    Feature::YcbcrDegamma,
    Feature::YcbcrImageArrays,
    Feature::ZeroInitializeDeviceMemory,
];

/// The first is `VkPhysicalDeviceFeatures`.
pub static FEATURE_STRUCTS: &[FeatureStruct] = &[
    (
        &info::PHYSICAL_DEVICE_FEATURES,
        &[
            (0, Feature::RobustBufferAccess),
            (1, Feature::FullDrawIndexUint32),
            (2, Feature::ImageCubeArray),
            (3, Feature::IndependentBlend),
            (4, Feature::GeometryShader),
            (5, Feature::TessellationShader),
            (6, Feature::SampleRateShading),
            (7, Feature::DualSrcBlend),
            (8, Feature::LogicOp),
            (9, Feature::MultiDrawIndirect),
            (10, Feature::DrawIndirectFirstInstance),
            (11, Feature::DepthClamp),
            (12, Feature::DepthBiasClamp),
            (13, Feature::FillModeNonSolid),
            (14, Feature::DepthBounds),
            (15, Feature::WideLines),
            (16, Feature::LargePoints),
            (17, Feature::AlphaToOne),
            (18, Feature::MultiViewport),
            (19, Feature::SamplerAnisotropy),
            (20, Feature::TextureCompressionEtc2),
            (21, Feature::TextureCompressionAstcLdr),
            (22, Feature::TextureCompressionBc),
            (23, Feature::OcclusionQueryPrecise),
            (24, Feature::PipelineStatisticsQuery),
            (25, Feature::VertexPipelineStoresAndAtomics),
            (26, Feature::FragmentStoresAndAtomics),
            (27, Feature::ShaderTessellationAndGeometryPointSize),
            (28, Feature::ShaderImageGatherExtended),
            (29, Feature::ShaderStorageImageExtendedFormats),
            (30, Feature::ShaderStorageImageMultisample),
            (31, Feature::ShaderStorageImageReadWithoutFormat),
            (32, Feature::ShaderStorageImageWriteWithoutFormat),
            (33, Feature::ShaderUniformBufferArrayDynamicIndexing),
            (34, Feature::ShaderSampledImageArrayDynamicIndexing),
            (35, Feature::ShaderStorageBufferArrayDynamicIndexing),
            (36, Feature::ShaderStorageImageArrayDynamicIndexing),
            (37, Feature::ShaderClipDistance),
            (38, Feature::ShaderCullDistance),
            (39, Feature::ShaderFloat64),
            (40, Feature::ShaderInt64),
            (41, Feature::ShaderInt16),
            (42, Feature::ShaderResourceResidency),
            (43, Feature::ShaderResourceMinLod),
            (44, Feature::SparseBinding),
            (45, Feature::SparseResidencyBuffer),
            (46, Feature::SparseResidencyImage2D),
            (47, Feature::SparseResidencyImage3D),
            (48, Feature::SparseResidency2Samples),
            (49, Feature::SparseResidency4Samples),
            (50, Feature::SparseResidency8Samples),
            (51, Feature::SparseResidency16Samples),
            (52, Feature::SparseResidencyAliased),
            (53, Feature::VariableMultisampleRate),
            (54, Feature::InheritedQueries),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_VULKAN11_FEATURES,
        &[
            (0, Feature::StorageBuffer16BitAccess),
            (1, Feature::UniformAndStorageBuffer16BitAccess),
            (2, Feature::StoragePushConstant16),
            (3, Feature::StorageInputOutput16),
            (4, Feature::Multiview),
            (5, Feature::MultiviewGeometryShader),
            (6, Feature::MultiviewTessellationShader),
            (7, Feature::VariablePointersStorageBuffer),
            (8, Feature::VariablePointers),
            (9, Feature::ProtectedMemory),
            (10, Feature::SamplerYcbcrConversion),
            (11, Feature::ShaderDrawParameters),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_VULKAN12_FEATURES,
        &[
            (0, Feature::SamplerMirrorClampToEdge),
            (1, Feature::DrawIndirectCount),
            (2, Feature::StorageBuffer8BitAccess),
            (3, Feature::UniformAndStorageBuffer8BitAccess),
            (4, Feature::StoragePushConstant8),
            (5, Feature::ShaderBufferInt64Atomics),
            (6, Feature::ShaderSharedInt64Atomics),
            (7, Feature::ShaderFloat16),
            (8, Feature::ShaderInt8),
            (9, Feature::DescriptorIndexing),
            (10, Feature::ShaderInputAttachmentArrayDynamicIndexing),
            (11, Feature::ShaderUniformTexelBufferArrayDynamicIndexing),
            (12, Feature::ShaderStorageTexelBufferArrayDynamicIndexing),
            (13, Feature::ShaderUniformBufferArrayNonUniformIndexing),
            (14, Feature::ShaderSampledImageArrayNonUniformIndexing),
            (15, Feature::ShaderStorageBufferArrayNonUniformIndexing),
            (16, Feature::ShaderStorageImageArrayNonUniformIndexing),
            (17, Feature::ShaderInputAttachmentArrayNonUniformIndexing),
            (18, Feature::ShaderUniformTexelBufferArrayNonUniformIndexing),
            (19, Feature::ShaderStorageTexelBufferArrayNonUniformIndexing),
            (20, Feature::DescriptorBindingUniformBufferUpdateAfterBind),
            (21, Feature::DescriptorBindingSampledImageUpdateAfterBind),
            (22, Feature::DescriptorBindingStorageImageUpdateAfterBind),
            (23, Feature::DescriptorBindingStorageBufferUpdateAfterBind),
            (24, Feature::DescriptorBindingUniformTexelBufferUpdateAfterBind),
            (25, Feature::DescriptorBindingStorageTexelBufferUpdateAfterBind),
            (26, Feature::DescriptorBindingUpdateUnusedWhilePending),
            (27, Feature::DescriptorBindingPartiallyBound),
            (28, Feature::DescriptorBindingVariableDescriptorCount),
            (29, Feature::RuntimeDescriptorArray),
            (30, Feature::SamplerFilterMinmax),
            (31, Feature::ScalarBlockLayout),
            (32, Feature::ImagelessFramebuffer),
            (33, Feature::UniformBufferStandardLayout),
            (34, Feature::ShaderSubgroupExtendedTypes),
            (35, Feature::SeparateDepthStencilLayouts),
            (36, Feature::HostQueryReset),
            (37, Feature::TimelineSemaphore),
            (38, Feature::BufferDeviceAddress),
            (39, Feature::BufferDeviceAddressCaptureReplay),
            (40, Feature::BufferDeviceAddressMultiDevice),
            (41, Feature::VulkanMemoryModel),
            (42, Feature::VulkanMemoryModelDeviceScope),
            (43, Feature::VulkanMemoryModelAvailabilityVisibilityChains),
            (44, Feature::ShaderOutputViewportIndex),
            (45, Feature::ShaderOutputLayer),
            (46, Feature::SubgroupBroadcastDynamicId),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_VULKAN13_FEATURES,
        &[
            (0, Feature::RobustImageAccess),
            (1, Feature::InlineUniformBlock),
            (2, Feature::DescriptorBindingInlineUniformBlockUpdateAfterBind),
            (3, Feature::PipelineCreationCacheControl),
            (4, Feature::PrivateData),
            (5, Feature::ShaderDemoteToHelperInvocation),
            (6, Feature::ShaderTerminateInvocation),
            (7, Feature::SubgroupSizeControl),
            (8, Feature::ComputeFullSubgroups),
            (9, Feature::Synchronization2),
            (10, Feature::TextureCompressionAstcHdr),
            (11, Feature::ShaderZeroInitializeWorkgroupMemory),
            (12, Feature::DynamicRendering),
            (13, Feature::ShaderIntegerDotProduct),
            (14, Feature::Maintenance4),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_VULKAN14_FEATURES,
        &[
            (0, Feature::GlobalPriorityQuery),
            (1, Feature::ShaderSubgroupRotate),
            (2, Feature::ShaderSubgroupRotateClustered),
            (3, Feature::ShaderFloatControls2),
            (4, Feature::ShaderExpectAssume),
            (5, Feature::RectangularLines),
            (6, Feature::BresenhamLines),
            (7, Feature::SmoothLines),
            (8, Feature::StippledRectangularLines),
            (9, Feature::StippledBresenhamLines),
            (10, Feature::StippledSmoothLines),
            (11, Feature::VertexAttributeInstanceRateDivisor),
            (12, Feature::VertexAttributeInstanceRateZeroDivisor),
            (13, Feature::IndexTypeUint8),
            (14, Feature::DynamicRenderingLocalRead),
            (15, Feature::Maintenance5),
            (16, Feature::Maintenance6),
            (17, Feature::PipelineProtectedAccess),
            (18, Feature::PipelineRobustness),
            (19, Feature::HostImageCopy),
            (20, Feature::PushDescriptor),
        ],
    ),
    (&info::PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES, &[(0, Feature::DynamicRendering)]),
    (
        &info::PHYSICAL_DEVICE_MULTIVIEW_FEATURES,
        &[(0, Feature::Multiview), (1, Feature::MultiviewGeometryShader), (2, Feature::MultiviewTessellationShader)],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES, &[(0, Feature::ShaderDrawParameters)]),
    (&info::PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTCHDR_FEATURES, &[(0, Feature::TextureCompressionAstcHdr)]),
    (&info::PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_FEATURES, &[(0, Feature::PipelineRobustness)]),
    (&info::PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES, &[(0, Feature::ShaderFloat16), (1, Feature::ShaderInt8)]),
    (
        &info::PHYSICAL_DEVICE16_BIT_STORAGE_FEATURES,
        &[
            (0, Feature::StorageBuffer16BitAccess),
            (1, Feature::UniformAndStorageBuffer16BitAccess),
            (2, Feature::StoragePushConstant16),
            (3, Feature::StorageInputOutput16),
        ],
    ),
    (&info::PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES, &[(0, Feature::ImagelessFramebuffer)]),
    (
        &info::PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES,
        &[(0, Feature::VariablePointersStorageBuffer), (1, Feature::VariablePointers)],
    ),
    (
        &info::PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES,
        &[(0, Feature::InlineUniformBlock), (1, Feature::DescriptorBindingInlineUniformBlockUpdateAfterBind)],
    ),
    (&info::PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES, &[(0, Feature::ProtectedMemory)]),
    (&info::PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES, &[(0, Feature::SamplerYcbcrConversion)]),
    (
        &info::PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES,
        &[
            (0, Feature::ShaderInputAttachmentArrayDynamicIndexing),
            (1, Feature::ShaderUniformTexelBufferArrayDynamicIndexing),
            (2, Feature::ShaderStorageTexelBufferArrayDynamicIndexing),
            (3, Feature::ShaderUniformBufferArrayNonUniformIndexing),
            (4, Feature::ShaderSampledImageArrayNonUniformIndexing),
            (5, Feature::ShaderStorageBufferArrayNonUniformIndexing),
            (6, Feature::ShaderStorageImageArrayNonUniformIndexing),
            (7, Feature::ShaderInputAttachmentArrayNonUniformIndexing),
            (8, Feature::ShaderUniformTexelBufferArrayNonUniformIndexing),
            (9, Feature::ShaderStorageTexelBufferArrayNonUniformIndexing),
            (10, Feature::DescriptorBindingUniformBufferUpdateAfterBind),
            (11, Feature::DescriptorBindingSampledImageUpdateAfterBind),
            (12, Feature::DescriptorBindingStorageImageUpdateAfterBind),
            (13, Feature::DescriptorBindingStorageBufferUpdateAfterBind),
            (14, Feature::DescriptorBindingUniformTexelBufferUpdateAfterBind),
            (15, Feature::DescriptorBindingStorageTexelBufferUpdateAfterBind),
            (16, Feature::DescriptorBindingUpdateUnusedWhilePending),
            (17, Feature::DescriptorBindingPartiallyBound),
            (18, Feature::DescriptorBindingVariableDescriptorCount),
            (19, Feature::RuntimeDescriptorArray),
        ],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES, &[(0, Feature::ShaderSubgroupExtendedTypes)]),
    (
        &info::PHYSICAL_DEVICE8_BIT_STORAGE_FEATURES,
        &[
            (0, Feature::StorageBuffer8BitAccess),
            (1, Feature::UniformAndStorageBuffer8BitAccess),
            (2, Feature::StoragePushConstant8),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES,
        &[(0, Feature::ShaderBufferInt64Atomics), (1, Feature::ShaderSharedInt64Atomics)],
    ),
    (
        &info::PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES,
        &[(0, Feature::VertexAttributeInstanceRateDivisor), (1, Feature::VertexAttributeInstanceRateZeroDivisor)],
    ),
    (&info::PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES, &[(0, Feature::TimelineSemaphore)]),
    (
        &info::PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES,
        &[
            (0, Feature::VulkanMemoryModel),
            (1, Feature::VulkanMemoryModelDeviceScope),
            (2, Feature::VulkanMemoryModelAvailabilityVisibilityChains),
        ],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES, &[(0, Feature::ShaderTerminateInvocation)]),
    (&info::PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES, &[(0, Feature::ScalarBlockLayout)]),
    (
        &info::PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES,
        &[(0, Feature::SubgroupSizeControl), (1, Feature::ComputeFullSubgroups)],
    ),
    (&info::PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES, &[(0, Feature::DynamicRenderingLocalRead)]),
    (&info::PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES, &[(0, Feature::SeparateDepthStencilLayouts)]),
    (&info::PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES, &[(0, Feature::UniformBufferStandardLayout)]),
    (
        &info::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES,
        &[
            (0, Feature::BufferDeviceAddress),
            (1, Feature::BufferDeviceAddressCaptureReplay),
            (2, Feature::BufferDeviceAddressMultiDevice),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES,
        &[
            (0, Feature::RectangularLines),
            (1, Feature::BresenhamLines),
            (2, Feature::SmoothLines),
            (3, Feature::StippledRectangularLines),
            (4, Feature::StippledBresenhamLines),
            (5, Feature::StippledSmoothLines),
        ],
    ),
    (&info::PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES, &[(0, Feature::HostQueryReset)]),
    (&info::PHYSICAL_DEVICE_INDEX_TYPE_UINT8_FEATURES, &[(0, Feature::IndexTypeUint8)]),
    (&info::PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES, &[(0, Feature::HostImageCopy)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES,
        &[(0, Feature::ShaderDemoteToHelperInvocation)],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES, &[(0, Feature::ShaderIntegerDotProduct)]),
    (&info::PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES, &[(0, Feature::PrivateData)]),
    (&info::PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES, &[(0, Feature::PipelineCreationCacheControl)]),
    (&info::PHYSICAL_DEVICE_SYNCHRONIZATION2_FEATURES, &[(0, Feature::Synchronization2)]),
    (
        &info::PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES,
        &[(0, Feature::ShaderZeroInitializeWorkgroupMemory)],
    ),
    (&info::PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES, &[(0, Feature::RobustImageAccess)]),
    (&info::PHYSICAL_DEVICE_GLOBAL_PRIORITY_QUERY_FEATURES, &[(0, Feature::GlobalPriorityQuery)]),
    (&info::PHYSICAL_DEVICE_MAINTENANCE4_FEATURES, &[(0, Feature::Maintenance4)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_SUBGROUP_ROTATE_FEATURES,
        &[(0, Feature::ShaderSubgroupRotate), (1, Feature::ShaderSubgroupRotateClustered)],
    ),
    (&info::PHYSICAL_DEVICE_PIPELINE_PROTECTED_ACCESS_FEATURES, &[(0, Feature::PipelineProtectedAccess)]),
    (&info::PHYSICAL_DEVICE_MAINTENANCE5_FEATURES, &[(0, Feature::Maintenance5)]),
    (&info::PHYSICAL_DEVICE_SHADER_FLOAT_CONTROLS2_FEATURES, &[(0, Feature::ShaderFloatControls2)]),
    (&info::PHYSICAL_DEVICE_SHADER_EXPECT_ASSUME_FEATURES, &[(0, Feature::ShaderExpectAssume)]),
    (&info::PHYSICAL_DEVICE_MAINTENANCE6_FEATURES, &[(0, Feature::Maintenance6)]),
    (
        &info::PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT,
        &[(0, Feature::TransformFeedback), (1, Feature::GeometryStreams)],
    ),
    (&info::PHYSICAL_DEVICE_CORNER_SAMPLED_IMAGE_FEATURES_NV, &[(0, Feature::CornerSampledImage)]),
    (&info::PHYSICAL_DEVICE_ASTC_DECODE_FEATURES_EXT, &[(0, Feature::DecodeModeSharedExponent)]),
    (
        &info::PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT,
        &[(0, Feature::ConditionalRendering), (1, Feature::InheritedConditionalRendering)],
    ),
    (&info::PHYSICAL_DEVICE_DEPTH_CLIP_ENABLE_FEATURES_EXT, &[(0, Feature::DepthClipEnable)]),
    (&info::PHYSICAL_DEVICE_RELAXED_LINE_RASTERIZATION_FEATURES_IMG, &[(0, Feature::RelaxedLineRasterization)]),
    (
        &info::PHYSICAL_DEVICE_PERFORMANCE_QUERY_FEATURES_KHR,
        &[(0, Feature::PerformanceCounterQueryPools), (1, Feature::PerformanceCounterMultipleQueryPools)],
    ),
    (
        &info::PHYSICAL_DEVICE_GPA_FEATURES_AMD,
        &[
            (0, Feature::PerfCounters),
            (1, Feature::StreamingPerfCounters),
            (2, Feature::SqThreadTracing),
            (3, Feature::ClockModes),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_ENQUEUE_FEATURES_AMDX,
        &[(0, Feature::ShaderEnqueue), (1, Feature::ShaderMeshEnqueue)],
    ),
    (
        &info::PHYSICAL_DEVICE_DESCRIPTOR_HEAP_FEATURES_EXT,
        &[(0, Feature::DescriptorHeap), (1, Feature::DescriptorHeapCaptureReplay)],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR,
        &[
            (0, Feature::ShaderBFloat16Type),
            (1, Feature::ShaderBFloat16DotProduct),
            (2, Feature::ShaderBFloat16CooperativeMatrix),
        ],
    ),
    (&info::PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_FEATURES_EXT, &[(0, Feature::AdvancedBlendCoherentOperations)]),
    (
        &info::PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR,
        &[
            (0, Feature::AccelerationStructure),
            (1, Feature::AccelerationStructureCaptureReplay),
            (2, Feature::AccelerationStructureIndirectBuild),
            (3, Feature::AccelerationStructureHostCommands),
            (4, Feature::DescriptorBindingAccelerationStructureUpdateAfterBind),
        ],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_SM_BUILTINS_FEATURES_NV, &[(0, Feature::ShaderSmBuiltins)]),
    (
        &info::PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR,
        &[
            (0, Feature::ConstantAlphaColorBlendFactors),
            (1, Feature::Events),
            (2, Feature::ImageViewFormatReinterpretation),
            (3, Feature::ImageViewFormatSwizzle),
            (4, Feature::ImageView2DOn3DImage),
            (5, Feature::MultisampleArrayImage),
            (6, Feature::MutableComparisonSamplers),
            (7, Feature::PointPolygons),
            (8, Feature::SamplerMipLodBias),
            (9, Feature::SeparateStencilMaskRef),
            (10, Feature::ShaderSampleRateInterpolationFunctions),
            (11, Feature::TessellationIsolines),
            (12, Feature::TessellationPointMode),
            (13, Feature::TriangleFans),
            (14, Feature::VertexAttributeAccessBeyondStride),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADING_RATE_IMAGE_FEATURES_NV,
        &[(0, Feature::ShadingRateImage), (1, Feature::ShadingRateCoarseSampleOrder)],
    ),
    (&info::PHYSICAL_DEVICE_REPRESENTATIVE_FRAGMENT_TEST_FEATURES_NV, &[(0, Feature::RepresentativeFragmentTest)]),
    (&info::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_CONVERSION_FEATURES_QCOM, &[(0, Feature::CooperativeMatrixConversion)]),
    (&info::PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM, &[(0, Feature::ElapsedTimerQuery)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_CLOCK_FEATURES_KHR,
        &[(0, Feature::ShaderSubgroupClock), (1, Feature::ShaderDeviceClock)],
    ),
    (
        &info::PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_FEATURES_KHR,
        &[(0, Feature::ComputeDerivativeGroupQuads), (1, Feature::ComputeDerivativeGroupLinear)],
    ),
    (&info::PHYSICAL_DEVICE_MESH_SHADER_FEATURES_NV, &[(0, Feature::TaskShader), (1, Feature::MeshShader)]),
    (&info::PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_FEATURES_KHR, &[(0, Feature::FragmentShaderBarycentric)]),
    (&info::PHYSICAL_DEVICE_SHADER_IMAGE_FOOTPRINT_FEATURES_NV, &[(0, Feature::ImageFootprint)]),
    (&info::PHYSICAL_DEVICE_EXCLUSIVE_SCISSOR_FEATURES_NV, &[(0, Feature::ExclusiveScissor)]),
    (
        &info::PHYSICAL_DEVICE_PRESENT_TIMING_FEATURES_EXT,
        &[(0, Feature::PresentTiming), (1, Feature::PresentAtAbsoluteTime), (2, Feature::PresentAtRelativeTime)],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_INTEGER_FUNCTIONS2_FEATURES_INTEL, &[(0, Feature::ShaderIntegerFunctions2)]),
    (
        &info::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_FEATURES_EXT,
        &[
            (0, Feature::FragmentDensityMap),
            (1, Feature::FragmentDensityMapDynamic),
            (2, Feature::FragmentDensityMapNonSubsampledImages),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_FEATURES_KHR,
        &[
            (0, Feature::PipelineFragmentShadingRate),
            (1, Feature::PrimitiveFragmentShadingRate),
            (2, Feature::AttachmentFragmentShadingRate),
        ],
    ),
    (&info::PHYSICAL_DEVICE_COHERENT_MEMORY_FEATURES_AMD, &[(0, Feature::DeviceCoherentMemory)]),
    (&info::PHYSICAL_DEVICE_SHADER_CONSTANT_DATA_FEATURES_KHR, &[(0, Feature::ShaderConstantData)]),
    (&info::PHYSICAL_DEVICE_SHADER_ABORT_FEATURES_KHR, &[(0, Feature::ShaderAbort)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_IMAGE_ATOMIC_INT64_FEATURES_EXT,
        &[(0, Feature::ShaderImageInt64Atomics), (1, Feature::SparseImageInt64Atomics)],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_QUAD_CONTROL_FEATURES_KHR, &[(0, Feature::ShaderQuadControl)]),
    (&info::PHYSICAL_DEVICE_MEMORY_PRIORITY_FEATURES_EXT, &[(0, Feature::MemoryPriority)]),
    (
        &info::PHYSICAL_DEVICE_DEDICATED_ALLOCATION_IMAGE_ALIASING_FEATURES_NV,
        &[(0, Feature::DedicatedAllocationImageAliasing)],
    ),
    (
        &info::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES_EXT,
        &[
            (0, Feature::BufferDeviceAddressExt),
            (1, Feature::BufferDeviceAddressCaptureReplayExt),
            (2, Feature::BufferDeviceAddressMultiDeviceExt),
        ],
    ),
    (&info::PHYSICAL_DEVICE_PRESENT_WAIT_FEATURES_KHR, &[(0, Feature::PresentWait)]),
    (
        &info::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_NV,
        &[(0, Feature::CooperativeMatrix), (1, Feature::CooperativeMatrixRobustBufferAccess)],
    ),
    (&info::PHYSICAL_DEVICE_COVERAGE_REDUCTION_MODE_FEATURES_NV, &[(0, Feature::CoverageReductionMode)]),
    (
        &info::PHYSICAL_DEVICE_FRAGMENT_SHADER_INTERLOCK_FEATURES_EXT,
        &[
            (0, Feature::FragmentShaderSampleInterlock),
            (1, Feature::FragmentShaderPixelInterlock),
            (2, Feature::FragmentShaderShadingRateInterlock),
        ],
    ),
    (&info::PHYSICAL_DEVICE_YCBCR_IMAGE_ARRAYS_FEATURES_EXT, &[(0, Feature::YcbcrImageArrays)]),
    (
        &info::PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT,
        &[(0, Feature::ProvokingVertexLast), (1, Feature::TransformFeedbackPreservesProvokingVertex)],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_FEATURES_EXT,
        &[
            (0, Feature::ShaderBufferFloat32Atomics),
            (1, Feature::ShaderBufferFloat32AtomicAdd),
            (2, Feature::ShaderBufferFloat64Atomics),
            (3, Feature::ShaderBufferFloat64AtomicAdd),
            (4, Feature::ShaderSharedFloat32Atomics),
            (5, Feature::ShaderSharedFloat32AtomicAdd),
            (6, Feature::ShaderSharedFloat64Atomics),
            (7, Feature::ShaderSharedFloat64AtomicAdd),
            (8, Feature::ShaderImageFloat32Atomics),
            (9, Feature::ShaderImageFloat32AtomicAdd),
            (10, Feature::SparseImageFloat32Atomics),
            (11, Feature::SparseImageFloat32AtomicAdd),
        ],
    ),
    (&info::PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_FEATURES_EXT, &[(0, Feature::ExtendedDynamicState)]),
    (&info::PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR, &[(0, Feature::PipelineExecutableInfo)]),
    (
        &info::PHYSICAL_DEVICE_MAP_MEMORY_PLACED_FEATURES_EXT,
        &[(0, Feature::MemoryMapPlaced), (1, Feature::MemoryMapRangePlaced), (2, Feature::MemoryUnmapReserve)],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT2_FEATURES_EXT,
        &[
            (0, Feature::ShaderBufferFloat16Atomics),
            (1, Feature::ShaderBufferFloat16AtomicAdd),
            (2, Feature::ShaderBufferFloat16AtomicMinMax),
            (3, Feature::ShaderBufferFloat32AtomicMinMax),
            (4, Feature::ShaderBufferFloat64AtomicMinMax),
            (5, Feature::ShaderSharedFloat16Atomics),
            (6, Feature::ShaderSharedFloat16AtomicAdd),
            (7, Feature::ShaderSharedFloat16AtomicMinMax),
            (8, Feature::ShaderSharedFloat32AtomicMinMax),
            (9, Feature::ShaderSharedFloat64AtomicMinMax),
            (10, Feature::ShaderImageFloat32AtomicMinMax),
            (11, Feature::SparseImageFloat32AtomicMinMax),
        ],
    ),
    (&info::PHYSICAL_DEVICE_SWAPCHAIN_MAINTENANCE1_FEATURES_KHR, &[(0, Feature::SwapchainMaintenance1)]),
    (&info::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_NV, &[(0, Feature::DeviceGeneratedCommands)]),
    (&info::PHYSICAL_DEVICE_INHERITED_VIEWPORT_SCISSOR_FEATURES_NV, &[(0, Feature::InheritedViewportScissor2D)]),
    (&info::PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_FEATURES_EXT, &[(0, Feature::TexelBufferAlignment)]),
    (
        &info::PHYSICAL_DEVICE_DEPTH_BIAS_CONTROL_FEATURES_EXT,
        &[
            (0, Feature::DepthBiasControl),
            (1, Feature::LeastRepresentableValueForceUnormRepresentation),
            (2, Feature::FloatRepresentation),
            (3, Feature::DepthBiasExact),
        ],
    ),
    (&info::PHYSICAL_DEVICE_DEVICE_MEMORY_REPORT_FEATURES_EXT, &[(0, Feature::DeviceMemoryReport)]),
    (
        &info::PHYSICAL_DEVICE_ROBUSTNESS2_FEATURES_KHR,
        &[(0, Feature::RobustBufferAccess2), (1, Feature::RobustImageAccess2), (2, Feature::NullDescriptor)],
    ),
    (
        &info::PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT,
        &[(0, Feature::CustomBorderColors), (1, Feature::CustomBorderColorWithoutFormat)],
    ),
    (&info::PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC3D_FEATURES_EXT, &[(0, Feature::TextureCompressionAstc3d)]),
    (&info::PHYSICAL_DEVICE_PRESENT_BARRIER_FEATURES_NV, &[(0, Feature::PresentBarrier)]),
    (&info::PHYSICAL_DEVICE_PRESENT_ID_FEATURES_KHR, &[(0, Feature::PresentId)]),
    (&info::PHYSICAL_DEVICE_DIAGNOSTICS_CONFIG_FEATURES_NV, &[(0, Feature::DiagnosticsConfig)]),
    (&info::PHYSICAL_DEVICE_QUEUE_PERF_HINT_FEATURES_QCOM, &[(0, Feature::QueuePerfHint)]),
    (
        &info::PHYSICAL_DEVICE_IMAGE_PROCESSING3_FEATURES_QCOM,
        &[
            (0, Feature::ImageGatherLinear),
            (1, Feature::ImageGatherExtendedModes),
            (2, Feature::BlockMatchExtendedClampToEdge),
        ],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_FEATURES_QCOM, &[(0, Feature::ShaderMultipleWaitQueues)]),
    (&info::PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_FEATURES_EXT, &[(0, Feature::ShaderSplitBarrier)]),
    (&info::PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_FEATURES_NV, &[(0, Feature::CudaKernelLaunchFeatures)]),
    (
        &info::PHYSICAL_DEVICE_TILE_SHADING_FEATURES_QCOM,
        &[
            (0, Feature::TileShading),
            (1, Feature::TileShadingFragmentStage),
            (2, Feature::TileShadingColorAttachments),
            (3, Feature::TileShadingDepthAttachments),
            (4, Feature::TileShadingStencilAttachments),
            (5, Feature::TileShadingInputAttachments),
            (6, Feature::TileShadingSampledAttachments),
            (7, Feature::TileShadingPerTileDraw),
            (8, Feature::TileShadingPerTileDispatch),
            (9, Feature::TileShadingDispatchTile),
            (10, Feature::TileShadingApron),
            (11, Feature::TileShadingAnisotropicApron),
            (12, Feature::TileShadingAtomicOps),
            (13, Feature::TileShadingImageProcessing),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT,
        &[
            (0, Feature::DescriptorBuffer),
            (1, Feature::DescriptorBufferCaptureReplay),
            (2, Feature::DescriptorBufferImageLayoutIgnored),
            (3, Feature::DescriptorBufferPushDescriptors),
        ],
    ),
    (&info::PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR, &[(0, Feature::DeviceAddressCommands)]),
    (&info::PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT, &[(0, Feature::GraphicsPipelineLibrary)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_EARLY_AND_LATE_FRAGMENT_TESTS_FEATURES_AMD,
        &[(0, Feature::ShaderEarlyAndLateFragmentTests)],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_SUBGROUP_UNIFORM_CONTROL_FLOW_FEATURES_KHR,
        &[(0, Feature::ShaderSubgroupUniformControlFlow)],
    ),
    (
        &info::PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_FEATURES_NV,
        &[
            (0, Feature::FragmentShadingRateEnums),
            (1, Feature::SupersampleFragmentShadingRates),
            (2, Feature::NoInvocationFragmentShadingRates),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_RAY_TRACING_MOTION_BLUR_FEATURES_NV,
        &[(0, Feature::RayTracingMotionBlur), (1, Feature::RayTracingMotionBlurPipelineTraceRaysIndirect)],
    ),
    (
        &info::PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT,
        &[
            (0, Feature::TaskShaderExt),
            (1, Feature::MeshShaderExt),
            (2, Feature::MultiviewMeshShader),
            (3, Feature::PrimitiveFragmentShadingRateMeshShader),
            (4, Feature::MeshShaderQueries),
        ],
    ),
    (&info::PHYSICAL_DEVICE_YCBCR2_PLANE444_FORMATS_FEATURES_EXT, &[(0, Feature::Ycbcr2plane444Formats)]),
    (&info::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP2_FEATURES_EXT, &[(0, Feature::FragmentDensityMapDeferred)]),
    (
        &info::PHYSICAL_DEVICE_WORKGROUP_MEMORY_EXPLICIT_LAYOUT_FEATURES_KHR,
        &[
            (0, Feature::WorkgroupMemoryExplicitLayout),
            (1, Feature::WorkgroupMemoryExplicitLayoutScalarBlockLayout),
            (2, Feature::WorkgroupMemoryExplicitLayout8BitAccess),
            (3, Feature::WorkgroupMemoryExplicitLayout16BitAccess),
        ],
    ),
    (&info::PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_FEATURES_EXT, &[(0, Feature::ImageCompressionControl)]),
    (
        &info::PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_LAYOUT_FEATURES_EXT,
        &[(0, Feature::AttachmentFeedbackLoopLayout)],
    ),
    (&info::PHYSICAL_DEVICE4444_FORMATS_FEATURES_EXT, &[(0, Feature::FormatA4r4g4b4), (1, Feature::FormatA4b4g4r4)]),
    (&info::PHYSICAL_DEVICE_FAULT_FEATURES_EXT, &[(0, Feature::DeviceFault), (1, Feature::DeviceFaultVendorBinary)]),
    (
        &info::PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_EXT,
        &[
            (0, Feature::RasterizationOrderColorAttachmentAccess),
            (1, Feature::RasterizationOrderDepthAttachmentAccess),
            (2, Feature::RasterizationOrderStencilAttachmentAccess),
        ],
    ),
    (&info::PHYSICAL_DEVICE_RGBA10X6_FORMATS_FEATURES_EXT, &[(0, Feature::FormatRgba10x6WithoutYCbCrSampler)]),
    (
        &info::PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR,
        &[
            (0, Feature::RayTracingPipeline),
            (1, Feature::RayTracingPipelineShaderGroupHandleCaptureReplay),
            (2, Feature::RayTracingPipelineShaderGroupHandleCaptureReplayMixed),
            (3, Feature::RayTracingPipelineTraceRaysIndirect),
            (4, Feature::RayTraversalPrimitiveCulling),
        ],
    ),
    (&info::PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR, &[(0, Feature::RayQuery)]),
    (&info::PHYSICAL_DEVICE_MUTABLE_DESCRIPTOR_TYPE_FEATURES_EXT, &[(0, Feature::MutableDescriptorType)]),
    (&info::PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT, &[(0, Feature::VertexInputDynamicState)]),
    (&info::PHYSICAL_DEVICE_ADDRESS_BINDING_REPORT_FEATURES_EXT, &[(0, Feature::ReportAddressBinding)]),
    (&info::PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT, &[(0, Feature::DepthClipControl)]),
    (
        &info::PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT,
        &[(0, Feature::PrimitiveTopologyListRestart), (1, Feature::PrimitiveTopologyPatchListRestart)],
    ),
    (&info::PHYSICAL_DEVICE_PRESENT_MODE_FIFO_LATEST_READY_FEATURES_KHR, &[(0, Feature::PresentModeFifoLatestReady)]),
    (&info::PHYSICAL_DEVICE_SUBPASS_SHADING_FEATURES_HUAWEI, &[(0, Feature::SubpassShading)]),
    (&info::PHYSICAL_DEVICE_INVOCATION_MASK_FEATURES_HUAWEI, &[(0, Feature::InvocationMask)]),
    (&info::PHYSICAL_DEVICE_EXTERNAL_MEMORY_RDMA_FEATURES_NV, &[(0, Feature::ExternalMemoryRdma)]),
    (&info::PHYSICAL_DEVICE_PIPELINE_PROPERTIES_FEATURES_EXT, &[(0, Feature::PipelinePropertiesIdentifier)]),
    (&info::PHYSICAL_DEVICE_FRAME_BOUNDARY_FEATURES_EXT, &[(0, Feature::FrameBoundary)]),
    (
        &info::PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_FEATURES_EXT,
        &[(0, Feature::MultisampledRenderToSingleSampled)],
    ),
    (
        &info::PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE2_FEATURES_EXT,
        &[
            (0, Feature::ExtendedDynamicState2),
            (1, Feature::ExtendedDynamicState2LogicOp),
            (2, Feature::ExtendedDynamicState2PatchControlPoints),
        ],
    ),
    (&info::PHYSICAL_DEVICE_COLOR_WRITE_ENABLE_FEATURES_EXT, &[(0, Feature::ColorWriteEnable)]),
    (
        &info::PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT,
        &[
            (0, Feature::PrimitivesGeneratedQuery),
            (1, Feature::PrimitivesGeneratedQueryWithRasterizerDiscard),
            (2, Feature::PrimitivesGeneratedQueryWithNonZeroStreams),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_RAY_TRACING_MAINTENANCE1_FEATURES_KHR,
        &[(0, Feature::RayTracingMaintenance1), (1, Feature::RayTracingPipelineTraceRaysIndirect2)],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_UNTYPED_POINTERS_FEATURES_KHR, &[(0, Feature::ShaderUntypedPointers)]),
    (&info::PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE, &[(0, Feature::VideoEncodeRgbConversion)]),
    (&info::PHYSICAL_DEVICE_IMAGE_VIEW_MIN_LOD_FEATURES_EXT, &[(0, Feature::MinLod)]),
    (&info::PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT, &[(0, Feature::MultiDraw)]),
    (
        &info::PHYSICAL_DEVICE_IMAGE2_D_VIEW_OF3_D_FEATURES_EXT,
        &[(0, Feature::Image2DViewOf3D), (1, Feature::Sampler2DViewOf3D)],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_TILE_IMAGE_FEATURES_EXT,
        &[
            (0, Feature::ShaderTileImageColorReadAccess),
            (1, Feature::ShaderTileImageDepthReadAccess),
            (2, Feature::ShaderTileImageStencilReadAccess),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_EXT,
        &[(0, Feature::Micromap), (1, Feature::MicromapCaptureReplay), (2, Feature::MicromapHostCommands)],
    ),
    (&info::PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_FEATURES_NV, &[(0, Feature::DisplacementMicromap)]),
    (
        &info::PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_FEATURES_HUAWEI,
        &[(0, Feature::ClustercullingShader), (1, Feature::MultiviewClusterCullingShader)],
    ),
    (
        &info::PHYSICAL_DEVICE_BORDER_COLOR_SWIZZLE_FEATURES_EXT,
        &[(0, Feature::BorderColorSwizzle), (1, Feature::BorderColorSwizzleFromImage)],
    ),
    (&info::PHYSICAL_DEVICE_PAGEABLE_DEVICE_LOCAL_MEMORY_FEATURES_EXT, &[(0, Feature::PageableDeviceLocalMemory)]),
    (&info::PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FEATURES_ARM, &[(0, Feature::SchedulingControls)]),
    (&info::PHYSICAL_DEVICE_IMAGE_SLICED_VIEW_OF3_D_FEATURES_EXT, &[(0, Feature::ImageSlicedViewOf3D)]),
    (&info::PHYSICAL_DEVICE_DESCRIPTOR_SET_HOST_MAPPING_FEATURES_VALVE, &[(0, Feature::DescriptorSetHostMapping)]),
    (&info::PHYSICAL_DEVICE_DEPTH_CLAMP_ZERO_ONE_FEATURES_KHR, &[(0, Feature::DepthClampZeroOne)]),
    (&info::PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT, &[(0, Feature::NonSeamlessCubeMap)]),
    (&info::PHYSICAL_DEVICE_RENDER_PASS_STRIPED_FEATURES_ARM, &[(0, Feature::RenderPassStriped)]),
    (&info::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_FEATURES_EXT, &[(0, Feature::FragmentDensityMapOffset)]),
    (&info::PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_NV, &[(0, Feature::IndirectCopy)]),
    (&info::PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_FEATURES_EXT, &[(0, Feature::MemoryDecompression)]),
    (
        &info::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_COMPUTE_FEATURES_NV,
        &[
            (0, Feature::DeviceGeneratedCompute),
            (1, Feature::DeviceGeneratedComputePipelines),
            (2, Feature::DeviceGeneratedComputeCaptureReplay),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_RAY_TRACING_LINEAR_SWEPT_SPHERES_FEATURES_NV,
        &[(0, Feature::Spheres), (1, Feature::LinearSweptSpheres)],
    ),
    (&info::PHYSICAL_DEVICE_LINEAR_COLOR_ATTACHMENT_FEATURES_NV, &[(0, Feature::LinearColorAttachment)]),
    (&info::PHYSICAL_DEVICE_SHADER_MAXIMAL_RECONVERGENCE_FEATURES_KHR, &[(0, Feature::ShaderMaximalReconvergence)]),
    (
        &info::PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_SWAPCHAIN_FEATURES_EXT,
        &[(0, Feature::ImageCompressionControlSwapchain)],
    ),
    (
        &info::PHYSICAL_DEVICE_IMAGE_PROCESSING_FEATURES_QCOM,
        &[(0, Feature::TextureSampleWeighted), (1, Feature::TextureBoxFilter), (2, Feature::TextureBlockMatch)],
    ),
    (
        &info::PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT,
        &[
            (0, Feature::NestedCommandBuffer),
            (1, Feature::NestedCommandBufferRendering),
            (2, Feature::NestedCommandBufferSimultaneousUse),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE3_FEATURES_EXT,
        &[
            (0, Feature::ExtendedDynamicState3TessellationDomainOrigin),
            (1, Feature::ExtendedDynamicState3DepthClampEnable),
            (2, Feature::ExtendedDynamicState3PolygonMode),
            (3, Feature::ExtendedDynamicState3RasterizationSamples),
            (4, Feature::ExtendedDynamicState3SampleMask),
            (5, Feature::ExtendedDynamicState3AlphaToCoverageEnable),
            (6, Feature::ExtendedDynamicState3AlphaToOneEnable),
            (7, Feature::ExtendedDynamicState3LogicOpEnable),
            (8, Feature::ExtendedDynamicState3ColorBlendEnable),
            (9, Feature::ExtendedDynamicState3ColorBlendEquation),
            (10, Feature::ExtendedDynamicState3ColorWriteMask),
            (11, Feature::ExtendedDynamicState3RasterizationStream),
            (12, Feature::ExtendedDynamicState3ConservativeRasterizationMode),
            (13, Feature::ExtendedDynamicState3ExtraPrimitiveOverestimationSize),
            (14, Feature::ExtendedDynamicState3DepthClipEnable),
            (15, Feature::ExtendedDynamicState3SampleLocationsEnable),
            (16, Feature::ExtendedDynamicState3ColorBlendAdvanced),
            (17, Feature::ExtendedDynamicState3ProvokingVertexMode),
            (18, Feature::ExtendedDynamicState3LineRasterizationMode),
            (19, Feature::ExtendedDynamicState3LineStippleEnable),
            (20, Feature::ExtendedDynamicState3DepthClipNegativeOneToOne),
            (21, Feature::ExtendedDynamicState3ViewportWScalingEnable),
            (22, Feature::ExtendedDynamicState3ViewportSwizzle),
            (23, Feature::ExtendedDynamicState3CoverageToColorEnable),
            (24, Feature::ExtendedDynamicState3CoverageToColorLocation),
            (25, Feature::ExtendedDynamicState3CoverageModulationMode),
            (26, Feature::ExtendedDynamicState3CoverageModulationTableEnable),
            (27, Feature::ExtendedDynamicState3CoverageModulationTable),
            (28, Feature::ExtendedDynamicState3CoverageReductionMode),
            (29, Feature::ExtendedDynamicState3RepresentativeFragmentTestEnable),
            (30, Feature::ExtendedDynamicState3ShadingRateImageEnable),
        ],
    ),
    (&info::PHYSICAL_DEVICE_SUBPASS_MERGE_FEEDBACK_FEATURES_EXT, &[(0, Feature::SubpassMergeFeedback)]),
    (
        &info::PHYSICAL_DEVICE_TENSOR_FEATURES_ARM,
        &[
            (0, Feature::TensorNonPacked),
            (1, Feature::ShaderTensorAccess),
            (2, Feature::ShaderStorageTensorArrayDynamicIndexing),
            (3, Feature::ShaderStorageTensorArrayNonUniformIndexing),
            (4, Feature::DescriptorBindingStorageTensorUpdateAfterBind),
            (5, Feature::Tensors),
        ],
    ),
    (&info::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM, &[(0, Feature::DescriptorBufferTensorDescriptors)]),
    (&info::PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_FEATURES_EXT, &[(0, Feature::ShaderModuleIdentifier)]),
    (&info::PHYSICAL_DEVICE_OPTICAL_FLOW_FEATURES_NV, &[(0, Feature::OpticalFlow)]),
    (&info::PHYSICAL_DEVICE_LEGACY_DITHERING_FEATURES_EXT, &[(0, Feature::LegacyDithering)]),
    (&info::PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_FEATURES_ANDROID, &[(0, Feature::ExternalFormatResolve)]),
    (&info::PHYSICAL_DEVICE_ANTI_LAG_FEATURES_AMD, &[(0, Feature::AntiLag)]),
    (&info::PHYSICAL_DEVICE_DENSE_GEOMETRY_FORMAT_FEATURES_AMDX, &[(0, Feature::DenseGeometryFormat)]),
    (&info::PHYSICAL_DEVICE_PRESENT_ID2_FEATURES_KHR, &[(0, Feature::PresentId2)]),
    (&info::PHYSICAL_DEVICE_PRESENT_WAIT2_FEATURES_KHR, &[(0, Feature::PresentWait2)]),
    (&info::PHYSICAL_DEVICE_RAY_TRACING_POSITION_FETCH_FEATURES_KHR, &[(0, Feature::RayTracingPositionFetch)]),
    (&info::PHYSICAL_DEVICE_SHADER_OBJECT_FEATURES_EXT, &[(0, Feature::ShaderObject)]),
    (&info::PHYSICAL_DEVICE_PIPELINE_BINARY_FEATURES_KHR, &[(0, Feature::PipelineBinaries)]),
    (&info::PHYSICAL_DEVICE_TILE_PROPERTIES_FEATURES_QCOM, &[(0, Feature::TileProperties)]),
    (&info::PHYSICAL_DEVICE_AMIGO_PROFILING_FEATURES_SEC, &[(0, Feature::AmigoProfiling)]),
    (&info::PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_VIEWPORTS_FEATURES_QCOM, &[(0, Feature::MultiviewPerViewViewports)]),
    (&info::PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_NV, &[(0, Feature::RayTracingInvocationReorder)]),
    (
        &info::PHYSICAL_DEVICE_COOPERATIVE_VECTOR_FEATURES_NV,
        &[(0, Feature::CooperativeVector), (1, Feature::CooperativeVectorTraining)],
    ),
    (&info::PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_FEATURES_NV, &[(0, Feature::ExtendedSparseAddressSpace)]),
    (&info::PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_FEATURES_EXT, &[(0, Feature::LegacyVertexAttributes)]),
    (&info::PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_FEATURES_ARM, &[(0, Feature::ShaderCoreBuiltins)]),
    (&info::PHYSICAL_DEVICE_PIPELINE_LIBRARY_GROUP_HANDLES_FEATURES_KHR, &[(0, Feature::PipelineLibraryGroupHandles)]),
    (
        &info::PHYSICAL_DEVICE_DYNAMIC_RENDERING_UNUSED_ATTACHMENTS_FEATURES_EXT,
        &[(0, Feature::DynamicRenderingUnusedAttachments)],
    ),
    (&info::PHYSICAL_DEVICE_INTERNALLY_SYNCHRONIZED_QUEUES_FEATURES_KHR, &[(0, Feature::InternallySynchronizedQueues)]),
    (
        &info::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_KHR,
        &[(0, Feature::CooperativeMatrixKhr), (1, Feature::CooperativeMatrixRobustBufferAccessKhr)],
    ),
    (
        &info::PHYSICAL_DEVICE_DATA_GRAPH_FEATURES_ARM,
        &[
            (0, Feature::DataGraph),
            (1, Feature::DataGraphUpdateAfterBind),
            (2, Feature::DataGraphSpecializationConstants),
            (3, Feature::DataGraphDescriptorBuffer),
            (4, Feature::DataGraphShaderModule),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_RENDER_AREAS_FEATURES_QCOM,
        &[(0, Feature::MultiviewPerViewRenderAreas)],
    ),
    (&info::PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR, &[(0, Feature::VideoEncodeAv1)]),
    (&info::PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR, &[(0, Feature::VideoDecodeVp9)]),
    (&info::PHYSICAL_DEVICE_VIDEO_MAINTENANCE1_FEATURES_KHR, &[(0, Feature::VideoMaintenance1)]),
    (
        &info::PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV,
        &[(0, Feature::PerStageDescriptorSet), (1, Feature::DynamicPipelineLayout)],
    ),
    (&info::PHYSICAL_DEVICE_IMAGE_PROCESSING2_FEATURES_QCOM, &[(0, Feature::TextureBlockMatch2)]),
    (&info::PHYSICAL_DEVICE_CUBIC_WEIGHTS_FEATURES_QCOM, &[(0, Feature::SelectableCubicWeights)]),
    (&info::PHYSICAL_DEVICE_YCBCR_DEGAMMA_FEATURES_QCOM, &[(0, Feature::YcbcrDegamma)]),
    (&info::PHYSICAL_DEVICE_CUBIC_CLAMP_FEATURES_QCOM, &[(0, Feature::CubicRangeClamp)]),
    (
        &info::PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_DYNAMIC_STATE_FEATURES_EXT,
        &[(0, Feature::AttachmentFeedbackLoopDynamicState)],
    ),
    (
        &info::PHYSICAL_DEVICE_UNIFIED_IMAGE_LAYOUTS_FEATURES_KHR,
        &[(0, Feature::UnifiedImageLayouts), (1, Feature::UnifiedImageLayoutsVideo)],
    ),
    (&info::PHYSICAL_DEVICE_EXTERNAL_MEMORY_SCREEN_BUFFER_FEATURES_QNX, &[(0, Feature::ScreenBufferImport)]),
    (&info::PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV, &[(0, Feature::DescriptorPoolOverallocation)]),
    (&info::PHYSICAL_DEVICE_TILE_MEMORY_HEAP_FEATURES_QCOM, &[(0, Feature::TileMemoryHeap)]),
    (
        &info::PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_KHR,
        &[(0, Feature::IndirectMemoryCopy), (1, Feature::IndirectMemoryToImageCopy)],
    ),
    (&info::PHYSICAL_DEVICE_VIDEO_ENCODE_INTRA_REFRESH_FEATURES_KHR, &[(0, Feature::VideoEncodeIntraRefresh)]),
    (&info::PHYSICAL_DEVICE_VIDEO_ENCODE_QUANTIZATION_MAP_FEATURES_KHR, &[(0, Feature::VideoEncodeQuantizationMap)]),
    (&info::PHYSICAL_DEVICE_RAW_ACCESS_CHAINS_FEATURES_NV, &[(0, Feature::ShaderRawAccessChains)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_RELAXED_EXTENDED_INSTRUCTION_FEATURES_KHR,
        &[(0, Feature::ShaderRelaxedExtendedInstruction)],
    ),
    (&info::PHYSICAL_DEVICE_COMMAND_BUFFER_INHERITANCE_FEATURES_NV, &[(0, Feature::CommandBufferInheritance)]),
    (&info::PHYSICAL_DEVICE_MAINTENANCE7_FEATURES_KHR, &[(0, Feature::Maintenance7)]),
    (&info::PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT16_VECTOR_FEATURES_NV, &[(0, Feature::ShaderFloat16VectorAtomics)]),
    (&info::PHYSICAL_DEVICE_SHADER_REPLICATED_COMPOSITES_FEATURES_EXT, &[(0, Feature::ShaderReplicatedComposites)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT,
        &[(0, Feature::ShaderFloat8), (1, Feature::ShaderFloat8CooperativeMatrix)],
    ),
    (&info::PHYSICAL_DEVICE_RAY_TRACING_VALIDATION_FEATURES_NV, &[(0, Feature::RayTracingValidation)]),
    (&info::PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_FEATURES_NV, &[(0, Feature::ClusterAccelerationStructure)]),
    (
        &info::PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_FEATURES_NV,
        &[(0, Feature::PartitionedAccelerationStructure)],
    ),
    (
        &info::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_EXT,
        &[(0, Feature::DeviceGeneratedCommandsExt), (1, Feature::DynamicGeneratedPipelineLayout)],
    ),
    (
        &info::PHYSICAL_DEVICE_FAULT_FEATURES_KHR,
        &[
            (0, Feature::DeviceFaultKhr),
            (1, Feature::DeviceFaultVendorBinaryKhr),
            (2, Feature::DeviceFaultReportMasked),
            (3, Feature::DeviceFaultDeviceLostOnMasked),
        ],
    ),
    (&info::PHYSICAL_DEVICE_MAINTENANCE8_FEATURES_KHR, &[(0, Feature::Maintenance8)]),
    (&info::PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_FEATURES_MESA, &[(0, Feature::ImageAlignmentControl)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_FMA_FEATURES_KHR,
        &[(0, Feature::ShaderFmaFloat16), (1, Feature::ShaderFmaFloat32), (2, Feature::ShaderFmaFloat64)],
    ),
    (&info::PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_FEATURES_NV, &[(0, Feature::PushConstantBank)]),
    (
        &info::PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_EXT,
        &[(0, Feature::RayTracingInvocationReorderExt)],
    ),
    (&info::PHYSICAL_DEVICE_DEPTH_CLAMP_CONTROL_FEATURES_EXT, &[(0, Feature::DepthClampControl)]),
    (&info::PHYSICAL_DEVICE_MAINTENANCE9_FEATURES_KHR, &[(0, Feature::Maintenance9)]),
    (&info::PHYSICAL_DEVICE_VIDEO_MAINTENANCE2_FEATURES_KHR, &[(0, Feature::VideoMaintenance2)]),
    (&info::PHYSICAL_DEVICE_HDR_VIVID_FEATURES_HUAWEI, &[(0, Feature::HdrVivid)]),
    (
        &info::PHYSICAL_DEVICE_COOPERATIVE_MATRIX2_FEATURES_NV,
        &[
            (0, Feature::CooperativeMatrixWorkgroupScope),
            (1, Feature::CooperativeMatrixFlexibleDimensions),
            (2, Feature::CooperativeMatrixReductions),
            (3, Feature::CooperativeMatrixConversions),
            (4, Feature::CooperativeMatrixPerElementOperations),
            (5, Feature::CooperativeMatrixTensorAddressing),
            (6, Feature::CooperativeMatrixBlockLoads),
        ],
    ),
    (&info::PHYSICAL_DEVICE_PIPELINE_OPACITY_MICROMAP_FEATURES_ARM, &[(0, Feature::PipelineOpacityMicromap)]),
    (&info::PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK2_FEATURES_KHR, &[(0, Feature::VideoEncodeFeedback2)]),
    (&info::PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_FEATURES_ARM, &[(0, Feature::PerformanceCountersByRegion)]),
    (&info::PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_FEATURES_ARM, &[(0, Feature::ShaderInstrumentation)]),
    (&info::PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_ROBUSTNESS_FEATURES_EXT, &[(0, Feature::VertexAttributeRobustness)]),
    (&info::PHYSICAL_DEVICE_FORMAT_PACK_FEATURES_ARM, &[(0, Feature::FormatPack)]),
    (&info::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_FEATURES_VALVE, &[(0, Feature::FragmentDensityMapLayered)]),
    (&info::PHYSICAL_DEVICE_PRESENT_METERING_FEATURES_NV, &[(0, Feature::PresentMetering)]),
    (
        &info::PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SWAPCHAIN_FEATURES_EXT,
        &[(0, Feature::MultisampledRenderToSwapchain)],
    ),
    (&info::PHYSICAL_DEVICE_ZERO_INITIALIZE_DEVICE_MEMORY_FEATURES_EXT, &[(0, Feature::ZeroInitializeDeviceMemory)]),
    (&info::PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_KHR, &[(0, Feature::MicromapKhr)]),
    (&info::PHYSICAL_DEVICE_SHADER64_BIT_INDEXING_FEATURES_EXT, &[(0, Feature::Shader64BitIndexing)]),
    (&info::PHYSICAL_DEVICE_CUSTOM_RESOLVE_FEATURES_EXT, &[(0, Feature::CustomResolve)]),
    (&info::PHYSICAL_DEVICE_DATA_GRAPH_MODEL_FEATURES_QCOM, &[(0, Feature::DataGraphModel)]),
    (&info::PHYSICAL_DEVICE_MAINTENANCE10_FEATURES_KHR, &[(0, Feature::Maintenance10)]),
    (&info::PHYSICAL_DEVICE_DATA_GRAPH_OPTICAL_FLOW_FEATURES_ARM, &[(0, Feature::DataGraphOpticalFlow)]),
    (&info::PHYSICAL_DEVICE_SHADER_LONG_VECTOR_FEATURES_EXT, &[(0, Feature::LongVector)]),
    (
        &info::PHYSICAL_DEVICE_PIPELINE_CACHE_INCREMENTAL_MODE_FEATURES_SEC,
        &[(0, Feature::PipelineCacheIncrementalMode)],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_UNIFORM_BUFFER_UNSIZED_ARRAY_FEATURES_EXT,
        &[(0, Feature::ShaderUniformBufferUnsizedArray)],
    ),
    (&info::PHYSICAL_DEVICE_COMPUTE_OCCUPANCY_PRIORITY_FEATURES_NV, &[(0, Feature::ComputeOccupancyPriority)]),
    (&info::PHYSICAL_DEVICE_MAINTENANCE11_FEATURES_KHR, &[(0, Feature::Maintenance11)]),
    (
        &info::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_MAINTENANCE1_FEATURES_EXT,
        &[
            (0, Feature::CooperativeMatrixProperties2),
            (1, Feature::CooperativeMatrixReductionsExt),
            (2, Feature::CooperativeMatrixConversionsExt),
            (3, Feature::CooperativeMatrixPerElementOperationsExt),
            (4, Feature::CooperativeMatrixGetCoordinate),
        ],
    ),
    (&info::PHYSICAL_DEVICE_SHADER_SUBGROUP_PARTITIONED_FEATURES_EXT, &[(0, Feature::ShaderSubgroupPartitioned)]),
    (&info::PHYSICAL_DEVICE_EXTENDED_FLAGS_FEATURES_KHR, &[(0, Feature::ExtendedFlags)]),
    (&info::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_LAYOUTS_FEATURES_ARM, &[(0, Feature::CooperativeMatrixArmLayouts)]),
    (
        &info::PHYSICAL_DEVICE_SHADER_OCP_MICROSCALING_TYPES_FEATURES_EXT,
        &[
            (0, Feature::ShaderFloat4),
            (1, Feature::ShaderFloat6),
            (2, Feature::ShaderFloat8UnsignedE8m0),
            (3, Feature::ShaderMxInt8),
        ],
    ),
    (
        &info::PHYSICAL_DEVICE_SHADER_MIXED_FLOAT_DOT_PRODUCT_FEATURES_VALVE,
        &[
            (0, Feature::ShaderMixedFloatDotProductFloat16AccFloat32),
            (1, Feature::ShaderMixedFloatDotProductFloat16AccFloat16),
            (2, Feature::ShaderMixedFloatDotProductBFloat16Acc),
            (3, Feature::ShaderMixedFloatDotProductFloat8AccFloat32),
        ],
    ),
    (&info::PHYSICAL_DEVICE_THROTTLE_HINT_FEATURES_SEC, &[(0, Feature::ThrottleHint)]),
    (
        &info::PHYSICAL_DEVICE_DATA_GRAPH_NEURAL_ACCELERATOR_STATISTICS_FEATURES_ARM,
        &[(0, Feature::DataGraphNeuralAcceleratorStatistics)],
    ),
    (&info::PHYSICAL_DEVICE_PRIMITIVE_RESTART_INDEX_FEATURES_EXT, &[(0, Feature::PrimitiveRestartIndex)]),
    (&info::PHYSICAL_DEVICE_IMAGE_TILING_CONTROL_FEATURES_EXT, &[(0, Feature::ImageTilingControl)]),
    (
        &info::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_DECODE_VECTOR_FEATURES_NV,
        &[(0, Feature::CooperativeMatrixDecodeVector)],
    ),
    (&info::PHYSICAL_DEVICE_PRIVATE_DATA_BASE_HANDLE_FEATURES_NV, &[(0, Feature::PrivateDataBaseHandle)]),
    (
        &info::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_FEATURES_VALVE,
        &[(0, Feature::BufferDeviceAddressAllocationAlignment)],
    ),
    (&info::PHYSICAL_DEVICE_HDR_SMPTE_ST209450_FEATURES_GOOGLE, &[(0, Feature::HdrSmpteSt209450)]),
];

pub static PROMOTIONS: &[Promotion] = &[
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN12_PROPERTIES],
        fields: &[[0, 44], [1, 45], [2, 46], [3, 47]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN12_PROPERTIES],
        fields: &[
            [0, 21],
            [1, 22],
            [2, 23],
            [3, 24],
            [4, 25],
            [5, 26],
            [6, 27],
            [7, 28],
            [8, 29],
            [9, 30],
            [10, 31],
            [11, 32],
            [12, 33],
            [13, 34],
            [14, 35],
            [15, 36],
            [16, 37],
            [17, 38],
            [18, 39],
            [19, 40],
            [20, 41],
            [21, 42],
            [22, 43],
        ],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_DRIVER_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN12_PROPERTIES],
        fields: &[[0, 0], [1, 1], [2, 2], [3, 3]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_FLOAT_CONTROLS_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN12_PROPERTIES],
        fields: &[
            [0, 4],
            [1, 5],
            [2, 6],
            [3, 7],
            [4, 8],
            [5, 9],
            [6, 10],
            [7, 11],
            [8, 12],
            [9, 13],
            [10, 14],
            [11, 15],
            [12, 16],
            [13, 17],
            [14, 18],
            [15, 19],
            [16, 20],
        ],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_HOST_IMAGE_COPY_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN14_PROPERTIES],
        fields: &[[0, 19], [1, 20], [2, 21], [3, 22], [4, 23], [5, 24]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_ID_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN11_PROPERTIES],
        fields: &[[0, 0], [1, 1], [2, 2], [3, 3], [4, 4]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN13_PROPERTIES],
        fields: &[[0, 4], [1, 5], [2, 6], [3, 7], [4, 8]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_LINE_RASTERIZATION_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN14_PROPERTIES],
        fields: &[[0, 0]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_MAINTENANCE3_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN11_PROPERTIES],
        fields: &[[0, 13], [1, 14]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_MAINTENANCE4_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN13_PROPERTIES],
        fields: &[[0, 44]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_MAINTENANCE5_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN14_PROPERTIES],
        fields: &[[0, 6], [1, 7], [2, 8], [3, 9], [4, 10], [5, 11]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_MAINTENANCE6_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN14_PROPERTIES],
        fields: &[[0, 12], [1, 13], [2, 14]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_MULTIVIEW_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN11_PROPERTIES],
        fields: &[[0, 10], [1, 11]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN14_PROPERTIES],
        fields: &[[0, 15], [1, 16], [2, 17], [3, 18]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_POINT_CLIPPING_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN11_PROPERTIES],
        fields: &[[0, 9]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_PROTECTED_MEMORY_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN11_PROPERTIES],
        fields: &[[0, 12]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN14_PROPERTIES],
        fields: &[[0, 3]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_SAMPLER_FILTER_MINMAX_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN12_PROPERTIES],
        fields: &[[0, 48], [1, 49]],
    },
    Promotion {
        structs: [
            &info::PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_PROPERTIES,
            &info::PHYSICAL_DEVICE_VULKAN13_PROPERTIES,
        ],
        fields: &[
            [0, 10],
            [1, 11],
            [2, 12],
            [3, 13],
            [4, 14],
            [5, 15],
            [6, 16],
            [7, 17],
            [8, 18],
            [9, 19],
            [10, 20],
            [11, 21],
            [12, 22],
            [13, 23],
            [14, 24],
            [15, 25],
            [16, 26],
            [17, 27],
            [18, 28],
            [19, 29],
            [20, 30],
            [21, 31],
            [22, 32],
            [23, 33],
            [24, 34],
            [25, 35],
            [26, 36],
            [27, 37],
            [28, 38],
            [29, 39],
        ],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_SUBGROUP_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN11_PROPERTIES],
        fields: &[[0, 5], [1, 6], [2, 7], [3, 8]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN13_PROPERTIES],
        fields: &[[0, 0], [1, 1], [2, 2], [3, 3]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN13_PROPERTIES],
        fields: &[[0, 40], [1, 41], [2, 42], [3, 43]],
    },
    Promotion {
        structs: [&info::PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_PROPERTIES, &info::PHYSICAL_DEVICE_VULKAN12_PROPERTIES],
        fields: &[[0, 50]],
    },
    Promotion {
        structs: [
            &info::PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES,
            &info::PHYSICAL_DEVICE_VULKAN14_PROPERTIES,
        ],
        fields: &[[0, 1], [1, 2]],
    },
];
