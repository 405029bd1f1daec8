//! The extensions and features of the CPU device.

use tachylite_runtime::Extension::{self, *};
use tachylite_runtime::Feature::{self, *};

#[rustfmt::skip]
pub const EXTENSIONS: &[Extension] = &[
    // Part of Vulkan 1.1, 1.2 or 1.3, and listed because clients ask for them by name.
    Khr16bitStorage, KhrBindMemory2, KhrDedicatedAllocation, KhrDescriptorUpdateTemplate, KhrDeviceGroup,
    KhrExternalFence, KhrExternalMemory, KhrExternalSemaphore, KhrGetMemoryRequirements2, KhrMaintenance1,
    KhrMaintenance2, KhrMaintenance3, KhrRelaxedBlockLayout, KhrStorageBufferStorageClass, KhrVariablePointers,

    ExtDescriptorIndexing, ExtHostQueryReset, ExtSamplerFilterMinmax, ExtScalarBlockLayout, ExtSeparateStencilUsage,
    Khr8bitStorage, KhrBufferDeviceAddress, KhrDriverProperties, KhrImageFormatList, KhrSamplerMirrorClampToEdge,
    KhrShaderAtomicInt64, KhrShaderFloat16Int8, KhrShaderFloatControls, KhrShaderSubgroupExtendedTypes, KhrSpirv14,
    KhrTimelineSemaphore, KhrUniformBufferStandardLayout, KhrVulkanMemoryModel,

    Ext4444Formats, ExtImageRobustness, ExtInlineUniformBlock, ExtPipelineCreationCacheControl,
    ExtPipelineCreationFeedback, ExtPrivateData, ExtShaderDemoteToHelperInvocation, ExtSubgroupSizeControl,
    ExtTexelBufferAlignment, ExtToolingInfo, KhrCopyCommands2, KhrFormatFeatureFlags2, KhrMaintenance4,
    KhrShaderIntegerDotProduct, KhrShaderNonSemanticInfo, KhrShaderTerminateInvocation, KhrSynchronization2,
    KhrZeroInitializeWorkgroupMemory,

    // Part of Vulkan 1.4.
    ExtPipelineRobustness, KhrMaintenance5, KhrMaintenance6, KhrShaderFloatControls2,

    // Graphics.
    ExtColorWriteEnable, ExtDepthClipControl, ExtDepthClipEnable, ExtExtendedDynamicState, ExtExtendedDynamicState2,
    ExtExtendedDynamicState3, ExtIndexTypeUint8, ExtLoadStoreOpNone, ExtMultiDraw, ExtPostDepthCoverage,
    ExtPrimitiveTopologyListRestart, ExtProvokingVertex, ExtShaderStencilExport, ExtShaderViewportIndexLayer,
    ExtVertexAttributeDivisor, ExtVertexInputDynamicState, KhrCreateRenderpass2, KhrDepthStencilResolve,
    KhrDrawIndirectCount, KhrDynamicRendering, KhrImagelessFramebuffer, KhrIndexTypeUint8, KhrLoadStoreOpNone,
    ExtAttachmentFeedbackLoopDynamicState, ExtAttachmentFeedbackLoopLayout, ExtConditionalRendering,
    ExtDepthClampZeroOne, ExtDynamicRenderingUnusedAttachments, ExtFragmentShaderInterlock, ExtGraphicsPipelineLibrary,
    ExtLineRasterization, ExtNestedCommandBuffer, ExtPrimitivesGeneratedQuery, ExtShaderTileImage, ExtTransformFeedback,
    KhrDynamicRenderingLocalRead, KhrLineRasterization, KhrPipelineLibrary,
    KhrMultiview, KhrSeparateDepthStencilLayouts, KhrShaderDrawParameters, KhrVertexAttributeDivisor,

    // Shaders and their resources.
    ExtCustomBorderColor, ExtRobustness2, ExtShaderAtomicFloat, ExtShaderSubgroupBallot, ExtShaderSubgroupVote,
    KhrCooperativeMatrix, KhrPushDescriptor, KhrShaderExpectAssume, KhrShaderSubgroupRotate,
    KhrShaderSubgroupUniformControlFlow, KhrWorkgroupMemoryExplicitLayout,

    // Images and samplers.
    AmdTextureGatherBiasLod, ExtBorderColorSwizzle, ExtFilterCubic, ExtHostImageCopy, ExtImage2dViewOf3d,
    ExtImageDrmFormatModifier, ExtNonSeamlessCubeMap, ExtYcbcr2plane444Formats, KhrSamplerYcbcrConversion,

    // Memory, and sharing with other processes.
    AmdMemoryOverallocationBehavior, ExtDeviceMemoryReport, ExtExternalMemoryDmaBuf, ExtExternalMemoryHost,
    ExtMemoryBudget, KhrExternalFenceFd, KhrExternalMemoryFd, KhrExternalSemaphoreFd, KhrMapMemory2,

    // Presentation.
    KhrIncrementalPresent, KhrPresentId, KhrPresentWait, KhrSwapchain, KhrSwapchainMutableFormat,

    // Scheduling, measuring and diagnosis.
    ArmSchedulingControls, ArmShaderCoreBuiltins, ExtCalibratedTimestamps, ExtDeviceFault, ExtGlobalPriority,
    ExtGlobalPriorityQuery, KhrCalibratedTimestamps, KhrGlobalPriority, KhrPerformanceQuery,
    KhrPipelineExecutableProperties, NvDeviceDiagnosticCheckpoints,
];

#[rustfmt::skip]
pub const FEATURES: &[Feature] = &[
    // Types and arithmetic.
    ShaderFloat16, ShaderFloat64, ShaderInt8, ShaderInt16, ShaderInt64, ShaderIntegerDotProduct, ShaderExpectAssume,
    ShaderDemoteToHelperInvocation, ShaderTerminateInvocation, ShaderCoreBuiltins, ShaderFloatControls2,

    // Memory in shaders.
    BufferDeviceAddress, BufferDeviceAddressMultiDevice, ScalarBlockLayout, ShaderZeroInitializeWorkgroupMemory,
    StorageBuffer8BitAccess, StorageBuffer16BitAccess, StoragePushConstant8, StoragePushConstant16,
    UniformAndStorageBuffer8BitAccess, UniformAndStorageBuffer16BitAccess, UniformBufferStandardLayout,
    VariablePointers, VariablePointersStorageBuffer, VulkanMemoryModel, VulkanMemoryModelAvailabilityVisibilityChains,
    VulkanMemoryModelDeviceScope, WorkgroupMemoryExplicitLayout, WorkgroupMemoryExplicitLayout8BitAccess,
    WorkgroupMemoryExplicitLayout16BitAccess, WorkgroupMemoryExplicitLayoutScalarBlockLayout,
    NullDescriptor, PipelineRobustness, RobustBufferAccess, RobustBufferAccess2, RobustImageAccess, RobustImageAccess2,

    // Atomics.
    ShaderBufferInt64Atomics, ShaderSharedInt64Atomics, ShaderBufferFloat32Atomics, ShaderBufferFloat32AtomicAdd,
    ShaderBufferFloat64Atomics, ShaderBufferFloat64AtomicAdd, ShaderSharedFloat32Atomics, ShaderSharedFloat32AtomicAdd,
    ShaderSharedFloat64Atomics, ShaderSharedFloat64AtomicAdd, ShaderImageFloat32Atomics, ShaderImageFloat32AtomicAdd,

    // Subgroups.
    ComputeFullSubgroups, ShaderSubgroupExtendedTypes, ShaderSubgroupRotate, ShaderSubgroupRotateClustered,
    ShaderSubgroupUniformControlFlow, SubgroupBroadcastDynamicId, SubgroupSizeControl, CooperativeMatrixKhr,

    // Images and samplers.
    CustomBorderColors, CustomBorderColorWithoutFormat, FormatA4b4g4r4, FormatA4r4g4b4, ImageCubeArray,
    SamplerFilterMinmax, SamplerMirrorClampToEdge, SeparateDepthStencilLayouts, ShaderImageGatherExtended,
    ShaderStorageImageExtendedFormats, ShaderStorageImageReadWithoutFormat, ShaderStorageImageWriteWithoutFormat,
    Image2DViewOf3D, Sampler2DViewOf3D, SamplerAnisotropy, ShaderResourceMinLod, ShaderStorageImageMultisample,
    BorderColorSwizzle, BorderColorSwizzleFromImage, HostImageCopy, SamplerYcbcrConversion, TexelBufferAlignment,
    TextureCompressionAstcLdr, TextureCompressionBc, TextureCompressionEtc2, NonSeamlessCubeMap, Ycbcr2plane444Formats,

    // Descriptors.
    DescriptorIndexing, DescriptorBindingInlineUniformBlockUpdateAfterBind, DescriptorBindingPartiallyBound,
    DescriptorBindingSampledImageUpdateAfterBind, DescriptorBindingStorageBufferUpdateAfterBind,
    DescriptorBindingStorageImageUpdateAfterBind, DescriptorBindingStorageTexelBufferUpdateAfterBind,
    DescriptorBindingUniformBufferUpdateAfterBind, DescriptorBindingUniformTexelBufferUpdateAfterBind,
    DescriptorBindingUpdateUnusedWhilePending, DescriptorBindingVariableDescriptorCount, InlineUniformBlock,
    RuntimeDescriptorArray, ShaderSampledImageArrayDynamicIndexing, ShaderSampledImageArrayNonUniformIndexing,
    ShaderStorageBufferArrayDynamicIndexing, ShaderStorageBufferArrayNonUniformIndexing,
    ShaderStorageImageArrayDynamicIndexing, ShaderStorageImageArrayNonUniformIndexing,
    ShaderStorageTexelBufferArrayDynamicIndexing, ShaderStorageTexelBufferArrayNonUniformIndexing,
    ShaderUniformBufferArrayDynamicIndexing, ShaderUniformBufferArrayNonUniformIndexing,
    ShaderUniformTexelBufferArrayDynamicIndexing, ShaderUniformTexelBufferArrayNonUniformIndexing,

    // Geometry.
    DrawIndirectCount, DrawIndirectFirstInstance, FullDrawIndexUint32, IndexTypeUint8, MultiDraw, MultiDrawIndirect,
    MultiViewport, Multiview, PrimitiveTopologyListRestart, ShaderClipDistance, ShaderCullDistance,
    ShaderDrawParameters, ShaderOutputLayer, ShaderOutputViewportIndex, StorageInputOutput16,
    VertexAttributeInstanceRateDivisor, VertexAttributeInstanceRateZeroDivisor, VertexPipelineStoresAndAtomics,

    // Tessellation, geometry shaders and transform feedback.
    GeometryShader, GeometryStreams, MultiviewGeometryShader, MultiviewTessellationShader, PrimitivesGeneratedQuery,
    PrimitivesGeneratedQueryWithNonZeroStreams, PrimitivesGeneratedQueryWithRasterizerDiscard,
    PrimitiveTopologyPatchListRestart, ShaderTessellationAndGeometryPointSize, TessellationShader, TransformFeedback,
    TransformFeedbackPreservesProvokingVertex,

    // Lines.
    BresenhamLines, RectangularLines, SmoothLines, StippledBresenhamLines, StippledRectangularLines, StippledSmoothLines,

    // Reading what has been drawn.
    AttachmentFeedbackLoopDynamicState, AttachmentFeedbackLoopLayout, DynamicRenderingLocalRead,
    FragmentShaderPixelInterlock, FragmentShaderSampleInterlock, ShaderTileImageColorReadAccess,
    ShaderTileImageDepthReadAccess, ShaderTileImageStencilReadAccess,

    // Rasterisation and fragments.
    AlphaToOne, DepthBiasClamp, DepthBounds, DepthClamp, DepthClipControl, DepthClipEnable, DualSrcBlend,
    FillModeNonSolid, FragmentStoresAndAtomics, IndependentBlend, LargePoints, LogicOp, ProvokingVertexLast,
    SampleRateShading, ShaderInputAttachmentArrayDynamicIndexing, ShaderInputAttachmentArrayNonUniformIndexing,
    VariableMultisampleRate, WideLines,

    // Passes, dynamic state and queries.
    ColorWriteEnable, DynamicRendering, ExtendedDynamicState, ExtendedDynamicState2, ExtendedDynamicState2LogicOp,
    ExtendedDynamicState3AlphaToCoverageEnable, ExtendedDynamicState3AlphaToOneEnable,
    ExtendedDynamicState3ColorBlendEnable, ExtendedDynamicState3ColorBlendEquation, ExtendedDynamicState3ColorWriteMask,
    ExtendedDynamicState3DepthClampEnable, ExtendedDynamicState3DepthClipEnable,
    ExtendedDynamicState3DepthClipNegativeOneToOne, ExtendedDynamicState3LogicOpEnable, ExtendedDynamicState3PolygonMode,
    ExtendedDynamicState3ProvokingVertexMode, ExtendedDynamicState3RasterizationSamples, ExtendedDynamicState3SampleMask,
    ExtendedDynamicState2PatchControlPoints, ExtendedDynamicState3LineRasterizationMode,
    ExtendedDynamicState3LineStippleEnable, ExtendedDynamicState3RasterizationStream,
    ExtendedDynamicState3TessellationDomainOrigin, ConditionalRendering, DepthClampZeroOne,
    DynamicRenderingUnusedAttachments, GraphicsPipelineLibrary, InheritedConditionalRendering, NestedCommandBuffer,
    NestedCommandBufferRendering, NestedCommandBufferSimultaneousUse,
    ImagelessFramebuffer, InheritedQueries, OcclusionQueryPrecise, PipelineStatisticsQuery, VertexInputDynamicState,

    // Sparse resources.
    SparseBinding, SparseResidencyAliased, SparseResidencyBuffer, SparseResidencyImage2D, SparseResidencyImage3D,
    ShaderResourceResidency,

    // Presentation.
    PresentId, PresentWait,

    // The rest of the API.
    DeviceFault, DeviceMemoryReport, GlobalPriorityQuery, HostQueryReset, Maintenance4, Maintenance5, Maintenance6,
    PerformanceCounterMultipleQueryPools, PerformanceCounterQueryPools, PipelineCreationCacheControl, PrivateData,
    PipelineExecutableInfo, PushDescriptor,
    SchedulingControls, Synchronization2, TimelineSemaphore,
];
