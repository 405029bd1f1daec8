//! The signature and the names of each command.
//!
//! Written by `cargo xtask regenerate`; do not edit.

#![allow(dead_code, clippy::type_complexity)]
use crate::functions::Function;
use std::ffi::{CStr, c_char, c_int, c_ulong, c_void};
use tachylite_runtime::vk;

pub struct AcquireDrmDisplayEXT;

unsafe impl Function for AcquireDrmDisplayEXT {
    const INDEX: usize = 0;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, i32, vk::DisplayKHR) -> vk::Result;
}

pub struct AcquireFullScreenExclusiveModeEXT;

unsafe impl Function for AcquireFullScreenExclusiveModeEXT {
    const INDEX: usize = 1;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR) -> vk::Result;
}

pub struct AcquireNextImage2KHR;

unsafe impl Function for AcquireNextImage2KHR {
    const INDEX: usize = 2;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::AcquireNextImageInfoKHR, *mut u32) -> vk::Result;
}

pub struct AcquireNextImageKHR;

unsafe impl Function for AcquireNextImageKHR {
    const INDEX: usize = 3;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, u64, vk::Semaphore, vk::Fence, *mut u32) -> vk::Result;
}

pub struct AcquirePerformanceConfigurationINTEL;

unsafe impl Function for AcquirePerformanceConfigurationINTEL {
    const INDEX: usize = 4;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PerformanceConfigurationAcquireInfoINTEL,
        *mut vk::PerformanceConfigurationINTEL,
    ) -> vk::Result;
}

pub struct AcquireProfilingLockKHR;

unsafe impl Function for AcquireProfilingLockKHR {
    const INDEX: usize = 5;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::AcquireProfilingLockInfoKHR) -> vk::Result;
}

pub struct AcquireWinrtDisplayNV;

unsafe impl Function for AcquireWinrtDisplayNV {
    const INDEX: usize = 6;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, vk::DisplayKHR) -> vk::Result;
}

pub struct AcquireXlibDisplayEXT;

unsafe impl Function for AcquireXlibDisplayEXT {
    const INDEX: usize = 7;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut c_void, vk::DisplayKHR) -> vk::Result;
}

pub struct AllocateCommandBuffers;

unsafe impl Function for AllocateCommandBuffers {
    const INDEX: usize = 8;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::CommandBufferAllocateInfo,
        *mut vk::CommandBuffer,
    ) -> vk::Result;
}

pub struct AllocateDescriptorSets;

unsafe impl Function for AllocateDescriptorSets {
    const INDEX: usize = 9;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DescriptorSetAllocateInfo,
        *mut vk::DescriptorSet,
    ) -> vk::Result;
}

pub struct AllocateMemory;

unsafe impl Function for AllocateMemory {
    const INDEX: usize = 10;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::MemoryAllocateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::DeviceMemory,
    ) -> vk::Result;
}

pub struct AntiLagUpdateAMD;

unsafe impl Function for AntiLagUpdateAMD {
    const INDEX: usize = 11;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::AntiLagDataAMD);
}

pub struct BeginCommandBuffer;

unsafe impl Function for BeginCommandBuffer {
    const INDEX: usize = 12;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CommandBufferBeginInfo) -> vk::Result;
}

pub struct BindAccelerationStructureMemoryNV;

unsafe impl Function for BindAccelerationStructureMemoryNV {
    const INDEX: usize = 13;
    type Pointer =
        unsafe extern "system" fn(vk::Device, u32, *const vk::BindAccelerationStructureMemoryInfoNV) -> vk::Result;
}

pub struct BindBufferMemory;

unsafe impl Function for BindBufferMemory {
    const INDEX: usize = 14;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Buffer, vk::DeviceMemory, vk::DeviceSize) -> vk::Result;
}

pub struct BindBufferMemory2;

unsafe impl Function for BindBufferMemory2 {
    const INDEX: usize = 15;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::BindBufferMemoryInfo) -> vk::Result;
}

pub struct BindDataGraphPipelineSessionMemoryARM;

unsafe impl Function for BindDataGraphPipelineSessionMemoryARM {
    const INDEX: usize = 16;
    type Pointer =
        unsafe extern "system" fn(vk::Device, u32, *const vk::BindDataGraphPipelineSessionMemoryInfoARM) -> vk::Result;
}

pub struct BindImageMemory;

unsafe impl Function for BindImageMemory {
    const INDEX: usize = 17;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Image, vk::DeviceMemory, vk::DeviceSize) -> vk::Result;
}

pub struct BindImageMemory2;

unsafe impl Function for BindImageMemory2 {
    const INDEX: usize = 18;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::BindImageMemoryInfo) -> vk::Result;
}

pub struct BindOpticalFlowSessionImageNV;

unsafe impl Function for BindOpticalFlowSessionImageNV {
    const INDEX: usize = 19;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::OpticalFlowSessionNV,
        vk::OpticalFlowSessionBindingPointNV,
        vk::ImageView,
        vk::ImageLayout,
    ) -> vk::Result;
}

pub struct BindTensorMemoryARM;

unsafe impl Function for BindTensorMemoryARM {
    const INDEX: usize = 20;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::BindTensorMemoryInfoARM) -> vk::Result;
}

pub struct BindVideoSessionMemoryKHR;

unsafe impl Function for BindVideoSessionMemoryKHR {
    const INDEX: usize = 21;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::VideoSessionKHR,
        u32,
        *const vk::BindVideoSessionMemoryInfoKHR,
    ) -> vk::Result;
}

pub struct BuildAccelerationStructuresKHR;

unsafe impl Function for BuildAccelerationStructuresKHR {
    const INDEX: usize = 22;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        u32,
        *const vk::AccelerationStructureBuildGeometryInfoKHR,
        *const *const vk::AccelerationStructureBuildRangeInfoKHR,
    ) -> vk::Result;
}

pub struct BuildMicromapsEXT;

unsafe impl Function for BuildMicromapsEXT {
    const INDEX: usize = 23;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        u32,
        *const vk::MicromapBuildInfoEXT,
    ) -> vk::Result;
}

pub struct ClearShaderInstrumentationMetricsARM;

unsafe impl Function for ClearShaderInstrumentationMetricsARM {
    const INDEX: usize = 24;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ShaderInstrumentationARM);
}

pub struct CmdBeginConditionalRendering2EXT;

unsafe impl Function for CmdBeginConditionalRendering2EXT {
    const INDEX: usize = 25;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::ConditionalRenderingBeginInfo2EXT);
}

pub struct CmdBeginConditionalRenderingEXT;

unsafe impl Function for CmdBeginConditionalRenderingEXT {
    const INDEX: usize = 26;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::ConditionalRenderingBeginInfoEXT);
}

pub struct CmdBeginCustomResolveEXT;

unsafe impl Function for CmdBeginCustomResolveEXT {
    const INDEX: usize = 27;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BeginCustomResolveInfoEXT);
}

pub struct CmdBeginDebugUtilsLabelEXT;

unsafe impl Function for CmdBeginDebugUtilsLabelEXT {
    const INDEX: usize = 28;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DebugUtilsLabelEXT);
}

pub struct CmdBeginGpaSampleAMD;

unsafe impl Function for CmdBeginGpaSampleAMD {
    const INDEX: usize = 29;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::GpaSessionAMD,
        *const vk::GpaSampleBeginInfoAMD,
        *mut u32,
    ) -> vk::Result;
}

pub struct CmdBeginGpaSessionAMD;

unsafe impl Function for CmdBeginGpaSessionAMD {
    const INDEX: usize = 30;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::GpaSessionAMD) -> vk::Result;
}

pub struct CmdBeginPerTileExecutionQCOM;

unsafe impl Function for CmdBeginPerTileExecutionQCOM {
    const INDEX: usize = 31;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PerTileBeginInfoQCOM);
}

pub struct CmdBeginQuery;

unsafe impl Function for CmdBeginQuery {
    const INDEX: usize = 32;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::QueryPool, u32, vk::QueryControlFlags);
}

pub struct CmdBeginQueryIndexedEXT;

unsafe impl Function for CmdBeginQueryIndexedEXT {
    const INDEX: usize = 33;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::QueryPool, u32, vk::QueryControlFlags, u32);
}

pub struct CmdBeginRenderPass;

unsafe impl Function for CmdBeginRenderPass {
    const INDEX: usize = 34;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::RenderPassBeginInfo, vk::SubpassContents);
}

pub struct CmdBeginRenderPass2;

unsafe impl Function for CmdBeginRenderPass2 {
    const INDEX: usize = 35;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, *const vk::RenderPassBeginInfo, *const vk::SubpassBeginInfo);
}

pub struct CmdBeginRendering;

unsafe impl Function for CmdBeginRendering {
    const INDEX: usize = 36;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::RenderingInfo);
}

pub struct CmdBeginShaderInstrumentationARM;

unsafe impl Function for CmdBeginShaderInstrumentationARM {
    const INDEX: usize = 37;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::ShaderInstrumentationARM);
}

pub struct CmdBeginTransformFeedback2EXT;

unsafe impl Function for CmdBeginTransformFeedback2EXT {
    const INDEX: usize = 38;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::BindTransformFeedbackBuffer2InfoEXT);
}

pub struct CmdBeginTransformFeedbackEXT;

unsafe impl Function for CmdBeginTransformFeedbackEXT {
    const INDEX: usize = 39;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Buffer, *const vk::DeviceSize);
}

pub struct CmdBeginVideoCodingKHR;

unsafe impl Function for CmdBeginVideoCodingKHR {
    const INDEX: usize = 40;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::VideoBeginCodingInfoKHR);
}

pub struct CmdBindDescriptorBufferEmbeddedSamplers2EXT;

unsafe impl Function for CmdBindDescriptorBufferEmbeddedSamplers2EXT {
    const INDEX: usize = 41;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BindDescriptorBufferEmbeddedSamplersInfoEXT);
}

pub struct CmdBindDescriptorBufferEmbeddedSamplersEXT;

unsafe impl Function for CmdBindDescriptorBufferEmbeddedSamplersEXT {
    const INDEX: usize = 42;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineBindPoint, vk::PipelineLayout, u32);
}

pub struct CmdBindDescriptorBuffersEXT;

unsafe impl Function for CmdBindDescriptorBuffersEXT {
    const INDEX: usize = 43;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::DescriptorBufferBindingInfoEXT);
}

pub struct CmdBindDescriptorSets;

unsafe impl Function for CmdBindDescriptorSets {
    const INDEX: usize = 44;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::PipelineBindPoint,
        vk::PipelineLayout,
        u32,
        u32,
        *const vk::DescriptorSet,
        u32,
        *const u32,
    );
}

pub struct CmdBindDescriptorSets2;

unsafe impl Function for CmdBindDescriptorSets2 {
    const INDEX: usize = 45;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BindDescriptorSetsInfo);
}

pub struct CmdBindIndexBuffer;

unsafe impl Function for CmdBindIndexBuffer {
    const INDEX: usize = 46;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::IndexType);
}

pub struct CmdBindIndexBuffer2;

unsafe impl Function for CmdBindIndexBuffer2 {
    const INDEX: usize = 47;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::DeviceSize, vk::IndexType);
}

pub struct CmdBindIndexBuffer3KHR;

unsafe impl Function for CmdBindIndexBuffer3KHR {
    const INDEX: usize = 48;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BindIndexBuffer3InfoKHR);
}

pub struct CmdBindInvocationMaskHUAWEI;

unsafe impl Function for CmdBindInvocationMaskHUAWEI {
    const INDEX: usize = 49;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::ImageView, vk::ImageLayout);
}

pub struct CmdBindPipeline;

unsafe impl Function for CmdBindPipeline {
    const INDEX: usize = 50;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineBindPoint, vk::Pipeline);
}

pub struct CmdBindPipelineShaderGroupNV;

unsafe impl Function for CmdBindPipelineShaderGroupNV {
    const INDEX: usize = 51;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineBindPoint, vk::Pipeline, u32);
}

pub struct CmdBindResourceHeapEXT;

unsafe impl Function for CmdBindResourceHeapEXT {
    const INDEX: usize = 52;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BindHeapInfoEXT);
}

pub struct CmdBindSamplerHeapEXT;

unsafe impl Function for CmdBindSamplerHeapEXT {
    const INDEX: usize = 53;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BindHeapInfoEXT);
}

pub struct CmdBindShadersEXT;

unsafe impl Function for CmdBindShadersEXT {
    const INDEX: usize = 54;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::ShaderStageFlags, *const vk::ShaderEXT);
}

pub struct CmdBindShadingRateImageNV;

unsafe impl Function for CmdBindShadingRateImageNV {
    const INDEX: usize = 55;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::ImageView, vk::ImageLayout);
}

pub struct CmdBindTileMemoryQCOM;

unsafe impl Function for CmdBindTileMemoryQCOM {
    const INDEX: usize = 56;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::TileMemoryBindInfoQCOM);
}

pub struct CmdBindTransformFeedbackBuffers2EXT;

unsafe impl Function for CmdBindTransformFeedbackBuffers2EXT {
    const INDEX: usize = 57;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::BindTransformFeedbackBuffer2InfoEXT);
}

pub struct CmdBindTransformFeedbackBuffersEXT;

unsafe impl Function for CmdBindTransformFeedbackBuffersEXT {
    const INDEX: usize = 58;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        u32,
        *const vk::Buffer,
        *const vk::DeviceSize,
        *const vk::DeviceSize,
    );
}

pub struct CmdBindVertexBuffers;

unsafe impl Function for CmdBindVertexBuffers {
    const INDEX: usize = 59;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Buffer, *const vk::DeviceSize);
}

pub struct CmdBindVertexBuffers2;

unsafe impl Function for CmdBindVertexBuffers2 {
    const INDEX: usize = 60;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        u32,
        *const vk::Buffer,
        *const vk::DeviceSize,
        *const vk::DeviceSize,
        *const vk::DeviceSize,
    );
}

pub struct CmdBindVertexBuffers3KHR;

unsafe impl Function for CmdBindVertexBuffers3KHR {
    const INDEX: usize = 61;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::BindVertexBuffer3InfoKHR);
}

pub struct CmdBlitImage;

unsafe impl Function for CmdBlitImage {
    const INDEX: usize = 62;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Image,
        vk::ImageLayout,
        vk::Image,
        vk::ImageLayout,
        u32,
        *const vk::ImageBlit,
        vk::Filter,
    );
}

pub struct CmdBlitImage2;

unsafe impl Function for CmdBlitImage2 {
    const INDEX: usize = 63;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BlitImageInfo2);
}

pub struct CmdBuildAccelerationStructureNV;

unsafe impl Function for CmdBuildAccelerationStructureNV {
    const INDEX: usize = 64;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        *const vk::AccelerationStructureInfoNV,
        vk::Buffer,
        vk::DeviceSize,
        vk::Bool32,
        vk::AccelerationStructureNV,
        vk::AccelerationStructureNV,
        vk::Buffer,
        vk::DeviceSize,
    );
}

pub struct CmdBuildAccelerationStructuresIndirectKHR;

unsafe impl Function for CmdBuildAccelerationStructuresIndirectKHR {
    const INDEX: usize = 65;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        *const vk::AccelerationStructureBuildGeometryInfoKHR,
        *const vk::DeviceAddress,
        *const u32,
        *const *const u32,
    );
}

pub struct CmdBuildAccelerationStructuresKHR;

unsafe impl Function for CmdBuildAccelerationStructuresKHR {
    const INDEX: usize = 66;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        *const vk::AccelerationStructureBuildGeometryInfoKHR,
        *const *const vk::AccelerationStructureBuildRangeInfoKHR,
    );
}

pub struct CmdBuildClusterAccelerationStructureIndirectNV;

unsafe impl Function for CmdBuildClusterAccelerationStructureIndirectNV {
    const INDEX: usize = 67;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::ClusterAccelerationStructureCommandsInfoNV);
}

pub struct CmdBuildMicromapsEXT;

unsafe impl Function for CmdBuildMicromapsEXT {
    const INDEX: usize = 68;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::MicromapBuildInfoEXT);
}

pub struct CmdBuildPartitionedAccelerationStructuresNV;

unsafe impl Function for CmdBuildPartitionedAccelerationStructuresNV {
    const INDEX: usize = 69;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::BuildPartitionedAccelerationStructureInfoNV);
}

pub struct CmdClearAttachments;

unsafe impl Function for CmdClearAttachments {
    const INDEX: usize = 70;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::ClearAttachment, u32, *const vk::ClearRect);
}

pub struct CmdClearColorImage;

unsafe impl Function for CmdClearColorImage {
    const INDEX: usize = 71;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Image,
        vk::ImageLayout,
        *const vk::ClearColorValue,
        u32,
        *const vk::ImageSubresourceRange,
    );
}

pub struct CmdClearDepthStencilImage;

unsafe impl Function for CmdClearDepthStencilImage {
    const INDEX: usize = 72;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Image,
        vk::ImageLayout,
        *const vk::ClearDepthStencilValue,
        u32,
        *const vk::ImageSubresourceRange,
    );
}

pub struct CmdControlVideoCodingKHR;

unsafe impl Function for CmdControlVideoCodingKHR {
    const INDEX: usize = 73;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::VideoCodingControlInfoKHR);
}

pub struct CmdConvertCooperativeVectorMatrixNV;

unsafe impl Function for CmdConvertCooperativeVectorMatrixNV {
    const INDEX: usize = 74;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::ConvertCooperativeVectorMatrixInfoNV);
}

pub struct CmdCopyAccelerationStructureKHR;

unsafe impl Function for CmdCopyAccelerationStructureKHR {
    const INDEX: usize = 75;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyAccelerationStructureInfoKHR);
}

pub struct CmdCopyAccelerationStructureNV;

unsafe impl Function for CmdCopyAccelerationStructureNV {
    const INDEX: usize = 76;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::AccelerationStructureNV,
        vk::AccelerationStructureNV,
        vk::CopyAccelerationStructureModeKHR,
    );
}

pub struct CmdCopyAccelerationStructureToMemoryKHR;

unsafe impl Function for CmdCopyAccelerationStructureToMemoryKHR {
    const INDEX: usize = 77;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyAccelerationStructureToMemoryInfoKHR);
}

pub struct CmdCopyBuffer;

unsafe impl Function for CmdCopyBuffer {
    const INDEX: usize = 78;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::Buffer, u32, *const vk::BufferCopy);
}

pub struct CmdCopyBuffer2;

unsafe impl Function for CmdCopyBuffer2 {
    const INDEX: usize = 79;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyBufferInfo2);
}

pub struct CmdCopyBufferToImage;

unsafe impl Function for CmdCopyBufferToImage {
    const INDEX: usize = 80;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Buffer,
        vk::Image,
        vk::ImageLayout,
        u32,
        *const vk::BufferImageCopy,
    );
}

pub struct CmdCopyBufferToImage2;

unsafe impl Function for CmdCopyBufferToImage2 {
    const INDEX: usize = 81;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyBufferToImageInfo2);
}

pub struct CmdCopyGpaSessionResultsAMD;

unsafe impl Function for CmdCopyGpaSessionResultsAMD {
    const INDEX: usize = 82;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::GpaSessionAMD);
}

pub struct CmdCopyImage;

unsafe impl Function for CmdCopyImage {
    const INDEX: usize = 83;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Image,
        vk::ImageLayout,
        vk::Image,
        vk::ImageLayout,
        u32,
        *const vk::ImageCopy,
    );
}

pub struct CmdCopyImage2;

unsafe impl Function for CmdCopyImage2 {
    const INDEX: usize = 84;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyImageInfo2);
}

pub struct CmdCopyImageToBuffer;

unsafe impl Function for CmdCopyImageToBuffer {
    const INDEX: usize = 85;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Image,
        vk::ImageLayout,
        vk::Buffer,
        u32,
        *const vk::BufferImageCopy,
    );
}

pub struct CmdCopyImageToBuffer2;

unsafe impl Function for CmdCopyImageToBuffer2 {
    const INDEX: usize = 86;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyImageToBufferInfo2);
}

pub struct CmdCopyImageToMemoryKHR;

unsafe impl Function for CmdCopyImageToMemoryKHR {
    const INDEX: usize = 87;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyDeviceMemoryImageInfoKHR);
}

pub struct CmdCopyMemoryIndirectKHR;

unsafe impl Function for CmdCopyMemoryIndirectKHR {
    const INDEX: usize = 88;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyMemoryIndirectInfoKHR);
}

pub struct CmdCopyMemoryIndirectNV;

unsafe impl Function for CmdCopyMemoryIndirectNV {
    const INDEX: usize = 89;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::DeviceAddress, u32, u32);
}

pub struct CmdCopyMemoryKHR;

unsafe impl Function for CmdCopyMemoryKHR {
    const INDEX: usize = 90;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyDeviceMemoryInfoKHR);
}

pub struct CmdCopyMemoryToAccelerationStructureKHR;

unsafe impl Function for CmdCopyMemoryToAccelerationStructureKHR {
    const INDEX: usize = 91;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyMemoryToAccelerationStructureInfoKHR);
}

pub struct CmdCopyMemoryToImageIndirectKHR;

unsafe impl Function for CmdCopyMemoryToImageIndirectKHR {
    const INDEX: usize = 92;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyMemoryToImageIndirectInfoKHR);
}

pub struct CmdCopyMemoryToImageIndirectNV;

unsafe impl Function for CmdCopyMemoryToImageIndirectNV {
    const INDEX: usize = 93;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::DeviceAddress,
        u32,
        u32,
        vk::Image,
        vk::ImageLayout,
        *const vk::ImageSubresourceLayers,
    );
}

pub struct CmdCopyMemoryToImageKHR;

unsafe impl Function for CmdCopyMemoryToImageKHR {
    const INDEX: usize = 94;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyDeviceMemoryImageInfoKHR);
}

pub struct CmdCopyMemoryToMicromapEXT;

unsafe impl Function for CmdCopyMemoryToMicromapEXT {
    const INDEX: usize = 95;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyMemoryToMicromapInfoEXT);
}

pub struct CmdCopyMicromapEXT;

unsafe impl Function for CmdCopyMicromapEXT {
    const INDEX: usize = 96;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyMicromapInfoEXT);
}

pub struct CmdCopyMicromapToMemoryEXT;

unsafe impl Function for CmdCopyMicromapToMemoryEXT {
    const INDEX: usize = 97;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyMicromapToMemoryInfoEXT);
}

pub struct CmdCopyQueryPoolResults;

unsafe impl Function for CmdCopyQueryPoolResults {
    const INDEX: usize = 98;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::QueryPool,
        u32,
        u32,
        vk::Buffer,
        vk::DeviceSize,
        vk::DeviceSize,
        vk::QueryResultFlags,
    );
}

pub struct CmdCopyQueryPoolResultsToMemoryKHR;

unsafe impl Function for CmdCopyQueryPoolResultsToMemoryKHR {
    const INDEX: usize = 99;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::QueryPool,
        u32,
        u32,
        *const vk::StridedDeviceAddressRangeKHR,
        vk::AddressCommandFlagsKHR,
        vk::QueryResultFlags,
    );
}

pub struct CmdCopyTensorARM;

unsafe impl Function for CmdCopyTensorARM {
    const INDEX: usize = 100;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CopyTensorInfoARM);
}

pub struct CmdCuLaunchKernelNVX;

unsafe impl Function for CmdCuLaunchKernelNVX {
    const INDEX: usize = 101;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CuLaunchInfoNVX);
}

pub struct CmdCudaLaunchKernelNV;

unsafe impl Function for CmdCudaLaunchKernelNV {
    const INDEX: usize = 102;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::CudaLaunchInfoNV);
}

pub struct CmdDebugMarkerBeginEXT;

unsafe impl Function for CmdDebugMarkerBeginEXT {
    const INDEX: usize = 103;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DebugMarkerMarkerInfoEXT);
}

pub struct CmdDebugMarkerEndEXT;

unsafe impl Function for CmdDebugMarkerEndEXT {
    const INDEX: usize = 104;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer);
}

pub struct CmdDebugMarkerInsertEXT;

unsafe impl Function for CmdDebugMarkerInsertEXT {
    const INDEX: usize = 105;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DebugMarkerMarkerInfoEXT);
}

pub struct CmdDecodeVideoKHR;

unsafe impl Function for CmdDecodeVideoKHR {
    const INDEX: usize = 106;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::VideoDecodeInfoKHR);
}

pub struct CmdDecompressMemoryEXT;

unsafe impl Function for CmdDecompressMemoryEXT {
    const INDEX: usize = 107;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DecompressMemoryInfoEXT);
}

pub struct CmdDecompressMemoryIndirectCountEXT;

unsafe impl Function for CmdDecompressMemoryIndirectCountEXT {
    const INDEX: usize = 108;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::MemoryDecompressionMethodFlagsEXT,
        vk::DeviceAddress,
        vk::DeviceAddress,
        u32,
        u32,
    );
}

pub struct CmdDecompressMemoryIndirectCountNV;

unsafe impl Function for CmdDecompressMemoryIndirectCountNV {
    const INDEX: usize = 109;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::DeviceAddress, vk::DeviceAddress, u32);
}

pub struct CmdDecompressMemoryNV;

unsafe impl Function for CmdDecompressMemoryNV {
    const INDEX: usize = 110;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::DecompressMemoryRegionNV);
}

pub struct CmdDispatch;

unsafe impl Function for CmdDispatch {
    const INDEX: usize = 111;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, u32);
}

pub struct CmdDispatchBase;

unsafe impl Function for CmdDispatchBase {
    const INDEX: usize = 112;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, u32, u32, u32, u32);
}

pub struct CmdDispatchDataGraphARM;

unsafe impl Function for CmdDispatchDataGraphARM {
    const INDEX: usize = 113;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::DataGraphPipelineSessionARM,
        *const vk::DataGraphPipelineDispatchInfoARM,
    );
}

pub struct CmdDispatchGraphAMDX;

unsafe impl Function for CmdDispatchGraphAMDX {
    const INDEX: usize = 114;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::DeviceAddress,
        vk::DeviceSize,
        *const vk::DispatchGraphCountInfoAMDX,
    );
}

pub struct CmdDispatchGraphIndirectAMDX;

unsafe impl Function for CmdDispatchGraphIndirectAMDX {
    const INDEX: usize = 115;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::DeviceAddress,
        vk::DeviceSize,
        *const vk::DispatchGraphCountInfoAMDX,
    );
}

pub struct CmdDispatchGraphIndirectCountAMDX;

unsafe impl Function for CmdDispatchGraphIndirectCountAMDX {
    const INDEX: usize = 116;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::DeviceAddress, vk::DeviceSize, vk::DeviceAddress);
}

pub struct CmdDispatchIndirect;

unsafe impl Function for CmdDispatchIndirect {
    const INDEX: usize = 117;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize);
}

pub struct CmdDispatchIndirect2KHR;

unsafe impl Function for CmdDispatchIndirect2KHR {
    const INDEX: usize = 118;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DispatchIndirect2InfoKHR);
}

pub struct CmdDispatchTileQCOM;

unsafe impl Function for CmdDispatchTileQCOM {
    const INDEX: usize = 119;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DispatchTileInfoQCOM);
}

pub struct CmdDraw;

unsafe impl Function for CmdDraw {
    const INDEX: usize = 120;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, u32, u32);
}

pub struct CmdDrawClusterHUAWEI;

unsafe impl Function for CmdDrawClusterHUAWEI {
    const INDEX: usize = 121;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, u32);
}

pub struct CmdDrawClusterIndirectHUAWEI;

unsafe impl Function for CmdDrawClusterIndirectHUAWEI {
    const INDEX: usize = 122;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize);
}

pub struct CmdDrawIndexed;

unsafe impl Function for CmdDrawIndexed {
    const INDEX: usize = 123;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, u32, i32, u32);
}

pub struct CmdDrawIndexedIndirect;

unsafe impl Function for CmdDrawIndexedIndirect {
    const INDEX: usize = 124;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawIndexedIndirect2KHR;

unsafe impl Function for CmdDrawIndexedIndirect2KHR {
    const INDEX: usize = 125;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DrawIndirect2InfoKHR);
}

pub struct CmdDrawIndexedIndirectCount;

unsafe impl Function for CmdDrawIndexedIndirectCount {
    const INDEX: usize = 126;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawIndexedIndirectCount2KHR;

unsafe impl Function for CmdDrawIndexedIndirectCount2KHR {
    const INDEX: usize = 127;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DrawIndirectCount2InfoKHR);
}

pub struct CmdDrawIndirect;

unsafe impl Function for CmdDrawIndirect {
    const INDEX: usize = 128;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawIndirect2KHR;

unsafe impl Function for CmdDrawIndirect2KHR {
    const INDEX: usize = 129;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DrawIndirect2InfoKHR);
}

pub struct CmdDrawIndirectByteCount2EXT;

unsafe impl Function for CmdDrawIndirectByteCount2EXT {
    const INDEX: usize = 130;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        u32,
        *const vk::BindTransformFeedbackBuffer2InfoEXT,
        u32,
        u32,
    );
}

pub struct CmdDrawIndirectByteCountEXT;

unsafe impl Function for CmdDrawIndirectByteCountEXT {
    const INDEX: usize = 131;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawIndirectCount;

unsafe impl Function for CmdDrawIndirectCount {
    const INDEX: usize = 132;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawIndirectCount2KHR;

unsafe impl Function for CmdDrawIndirectCount2KHR {
    const INDEX: usize = 133;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DrawIndirectCount2InfoKHR);
}

pub struct CmdDrawMeshTasksEXT;

unsafe impl Function for CmdDrawMeshTasksEXT {
    const INDEX: usize = 134;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, u32);
}

pub struct CmdDrawMeshTasksIndirect2EXT;

unsafe impl Function for CmdDrawMeshTasksIndirect2EXT {
    const INDEX: usize = 135;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DrawIndirect2InfoKHR);
}

pub struct CmdDrawMeshTasksIndirectCount2EXT;

unsafe impl Function for CmdDrawMeshTasksIndirectCount2EXT {
    const INDEX: usize = 136;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DrawIndirectCount2InfoKHR);
}

pub struct CmdDrawMeshTasksIndirectCountEXT;

unsafe impl Function for CmdDrawMeshTasksIndirectCountEXT {
    const INDEX: usize = 137;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawMeshTasksIndirectCountNV;

unsafe impl Function for CmdDrawMeshTasksIndirectCountNV {
    const INDEX: usize = 138;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawMeshTasksIndirectEXT;

unsafe impl Function for CmdDrawMeshTasksIndirectEXT {
    const INDEX: usize = 139;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawMeshTasksIndirectNV;

unsafe impl Function for CmdDrawMeshTasksIndirectNV {
    const INDEX: usize = 140;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, u32, u32);
}

pub struct CmdDrawMeshTasksNV;

unsafe impl Function for CmdDrawMeshTasksNV {
    const INDEX: usize = 141;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32);
}

pub struct CmdDrawMultiEXT;

unsafe impl Function for CmdDrawMultiEXT {
    const INDEX: usize = 142;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::MultiDrawInfoEXT, u32, u32, u32);
}

pub struct CmdDrawMultiIndexedEXT;

unsafe impl Function for CmdDrawMultiIndexedEXT {
    const INDEX: usize = 143;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        *const vk::MultiDrawIndexedInfoEXT,
        u32,
        u32,
        u32,
        *const i32,
    );
}

pub struct CmdEncodeVideoKHR;

unsafe impl Function for CmdEncodeVideoKHR {
    const INDEX: usize = 144;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::VideoEncodeInfoKHR);
}

pub struct CmdEndConditionalRenderingEXT;

unsafe impl Function for CmdEndConditionalRenderingEXT {
    const INDEX: usize = 145;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer);
}

pub struct CmdEndDebugUtilsLabelEXT;

unsafe impl Function for CmdEndDebugUtilsLabelEXT {
    const INDEX: usize = 146;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer);
}

pub struct CmdEndGpaSampleAMD;

unsafe impl Function for CmdEndGpaSampleAMD {
    const INDEX: usize = 147;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::GpaSessionAMD, u32);
}

pub struct CmdEndGpaSessionAMD;

unsafe impl Function for CmdEndGpaSessionAMD {
    const INDEX: usize = 148;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::GpaSessionAMD) -> vk::Result;
}

pub struct CmdEndPerTileExecutionQCOM;

unsafe impl Function for CmdEndPerTileExecutionQCOM {
    const INDEX: usize = 149;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PerTileEndInfoQCOM);
}

pub struct CmdEndQuery;

unsafe impl Function for CmdEndQuery {
    const INDEX: usize = 150;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::QueryPool, u32);
}

pub struct CmdEndQueryIndexedEXT;

unsafe impl Function for CmdEndQueryIndexedEXT {
    const INDEX: usize = 151;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::QueryPool, u32, u32);
}

pub struct CmdEndRenderPass;

unsafe impl Function for CmdEndRenderPass {
    const INDEX: usize = 152;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer);
}

pub struct CmdEndRenderPass2;

unsafe impl Function for CmdEndRenderPass2 {
    const INDEX: usize = 153;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::SubpassEndInfo);
}

pub struct CmdEndRendering;

unsafe impl Function for CmdEndRendering {
    const INDEX: usize = 154;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer);
}

pub struct CmdEndRendering2KHR;

unsafe impl Function for CmdEndRendering2KHR {
    const INDEX: usize = 155;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::RenderingEndInfoKHR);
}

pub struct CmdEndShaderInstrumentationARM;

unsafe impl Function for CmdEndShaderInstrumentationARM {
    const INDEX: usize = 156;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer);
}

pub struct CmdEndTransformFeedback2EXT;

unsafe impl Function for CmdEndTransformFeedback2EXT {
    const INDEX: usize = 157;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::BindTransformFeedbackBuffer2InfoEXT);
}

pub struct CmdEndTransformFeedbackEXT;

unsafe impl Function for CmdEndTransformFeedbackEXT {
    const INDEX: usize = 158;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Buffer, *const vk::DeviceSize);
}

pub struct CmdEndVideoCodingKHR;

unsafe impl Function for CmdEndVideoCodingKHR {
    const INDEX: usize = 159;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::VideoEndCodingInfoKHR);
}

pub struct CmdExecuteCommands;

unsafe impl Function for CmdExecuteCommands {
    const INDEX: usize = 160;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::CommandBuffer);
}

pub struct CmdExecuteGeneratedCommandsEXT;

unsafe impl Function for CmdExecuteGeneratedCommandsEXT {
    const INDEX: usize = 161;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32, *const vk::GeneratedCommandsInfoEXT);
}

pub struct CmdExecuteGeneratedCommandsNV;

unsafe impl Function for CmdExecuteGeneratedCommandsNV {
    const INDEX: usize = 162;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32, *const vk::GeneratedCommandsInfoNV);
}

pub struct CmdFillBuffer;

unsafe impl Function for CmdFillBuffer {
    const INDEX: usize = 163;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::DeviceSize, u32);
}

pub struct CmdFillMemoryKHR;

unsafe impl Function for CmdFillMemoryKHR {
    const INDEX: usize = 164;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, *const vk::DeviceAddressRangeKHR, vk::AddressCommandFlagsKHR, u32);
}

pub struct CmdInitializeGraphScratchMemoryAMDX;

unsafe impl Function for CmdInitializeGraphScratchMemoryAMDX {
    const INDEX: usize = 165;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Pipeline, vk::DeviceAddress, vk::DeviceSize);
}

pub struct CmdInsertDebugUtilsLabelEXT;

unsafe impl Function for CmdInsertDebugUtilsLabelEXT {
    const INDEX: usize = 166;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DebugUtilsLabelEXT);
}

pub struct CmdNextSubpass;

unsafe impl Function for CmdNextSubpass {
    const INDEX: usize = 167;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::SubpassContents);
}

pub struct CmdNextSubpass2;

unsafe impl Function for CmdNextSubpass2 {
    const INDEX: usize = 168;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::SubpassBeginInfo, *const vk::SubpassEndInfo);
}

pub struct CmdOpticalFlowExecuteNV;

unsafe impl Function for CmdOpticalFlowExecuteNV {
    const INDEX: usize = 169;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::OpticalFlowSessionNV, *const vk::OpticalFlowExecuteInfoNV);
}

pub struct CmdPipelineBarrier;

unsafe impl Function for CmdPipelineBarrier {
    const INDEX: usize = 170;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::PipelineStageFlags,
        vk::PipelineStageFlags,
        vk::DependencyFlags,
        u32,
        *const vk::MemoryBarrier,
        u32,
        *const vk::BufferMemoryBarrier,
        u32,
        *const vk::ImageMemoryBarrier,
    );
}

pub struct CmdPipelineBarrier2;

unsafe impl Function for CmdPipelineBarrier2 {
    const INDEX: usize = 171;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DependencyInfo);
}

pub struct CmdPreprocessGeneratedCommandsEXT;

unsafe impl Function for CmdPreprocessGeneratedCommandsEXT {
    const INDEX: usize = 172;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::GeneratedCommandsInfoEXT, vk::CommandBuffer);
}

pub struct CmdPreprocessGeneratedCommandsNV;

unsafe impl Function for CmdPreprocessGeneratedCommandsNV {
    const INDEX: usize = 173;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::GeneratedCommandsInfoNV);
}

pub struct CmdPushConstants;

unsafe impl Function for CmdPushConstants {
    const INDEX: usize = 174;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineLayout, vk::ShaderStageFlags, u32, u32, *const c_void);
}

pub struct CmdPushConstants2;

unsafe impl Function for CmdPushConstants2 {
    const INDEX: usize = 175;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PushConstantsInfo);
}

pub struct CmdPushDataEXT;

unsafe impl Function for CmdPushDataEXT {
    const INDEX: usize = 176;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PushDataInfoEXT);
}

pub struct CmdPushDescriptorSet;

unsafe impl Function for CmdPushDescriptorSet {
    const INDEX: usize = 177;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::PipelineBindPoint,
        vk::PipelineLayout,
        u32,
        u32,
        *const vk::WriteDescriptorSet,
    );
}

pub struct CmdPushDescriptorSet2;

unsafe impl Function for CmdPushDescriptorSet2 {
    const INDEX: usize = 178;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PushDescriptorSetInfo);
}

pub struct CmdPushDescriptorSetWithTemplate;

unsafe impl Function for CmdPushDescriptorSetWithTemplate {
    const INDEX: usize = 179;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::DescriptorUpdateTemplate,
        vk::PipelineLayout,
        u32,
        *const c_void,
    );
}

pub struct CmdPushDescriptorSetWithTemplate2;

unsafe impl Function for CmdPushDescriptorSetWithTemplate2 {
    const INDEX: usize = 180;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PushDescriptorSetWithTemplateInfo);
}

pub struct CmdResetEvent;

unsafe impl Function for CmdResetEvent {
    const INDEX: usize = 181;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Event, vk::PipelineStageFlags);
}

pub struct CmdResetEvent2;

unsafe impl Function for CmdResetEvent2 {
    const INDEX: usize = 182;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Event, vk::PipelineStageFlags2);
}

pub struct CmdResetQueryPool;

unsafe impl Function for CmdResetQueryPool {
    const INDEX: usize = 183;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::QueryPool, u32, u32);
}

pub struct CmdResolveImage;

unsafe impl Function for CmdResolveImage {
    const INDEX: usize = 184;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Image,
        vk::ImageLayout,
        vk::Image,
        vk::ImageLayout,
        u32,
        *const vk::ImageResolve,
    );
}

pub struct CmdResolveImage2;

unsafe impl Function for CmdResolveImage2 {
    const INDEX: usize = 185;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::ResolveImageInfo2);
}

pub struct CmdSetAlphaToCoverageEnableEXT;

unsafe impl Function for CmdSetAlphaToCoverageEnableEXT {
    const INDEX: usize = 186;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetAlphaToOneEnableEXT;

unsafe impl Function for CmdSetAlphaToOneEnableEXT {
    const INDEX: usize = 187;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetAttachmentFeedbackLoopEnableEXT;

unsafe impl Function for CmdSetAttachmentFeedbackLoopEnableEXT {
    const INDEX: usize = 188;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::ImageAspectFlags);
}

pub struct CmdSetBlendConstants;

unsafe impl Function for CmdSetBlendConstants {
    const INDEX: usize = 189;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const [f32; 4]);
}

pub struct CmdSetCheckpointNV;

unsafe impl Function for CmdSetCheckpointNV {
    const INDEX: usize = 190;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const c_void);
}

pub struct CmdSetCoarseSampleOrderNV;

unsafe impl Function for CmdSetCoarseSampleOrderNV {
    const INDEX: usize = 191;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::CoarseSampleOrderTypeNV,
        u32,
        *const vk::CoarseSampleOrderCustomNV,
    );
}

pub struct CmdSetColorBlendAdvancedEXT;

unsafe impl Function for CmdSetColorBlendAdvancedEXT {
    const INDEX: usize = 192;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::ColorBlendAdvancedEXT);
}

pub struct CmdSetColorBlendEnableEXT;

unsafe impl Function for CmdSetColorBlendEnableEXT {
    const INDEX: usize = 193;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Bool32);
}

pub struct CmdSetColorBlendEquationEXT;

unsafe impl Function for CmdSetColorBlendEquationEXT {
    const INDEX: usize = 194;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::ColorBlendEquationEXT);
}

pub struct CmdSetColorWriteEnableEXT;

unsafe impl Function for CmdSetColorWriteEnableEXT {
    const INDEX: usize = 195;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::Bool32);
}

pub struct CmdSetColorWriteMaskEXT;

unsafe impl Function for CmdSetColorWriteMaskEXT {
    const INDEX: usize = 196;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::ColorComponentFlags);
}

pub struct CmdSetComputeOccupancyPriorityNV;

unsafe impl Function for CmdSetComputeOccupancyPriorityNV {
    const INDEX: usize = 197;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::ComputeOccupancyPriorityParametersNV);
}

pub struct CmdSetConservativeRasterizationModeEXT;

unsafe impl Function for CmdSetConservativeRasterizationModeEXT {
    const INDEX: usize = 198;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::ConservativeRasterizationModeEXT);
}

pub struct CmdSetCoverageModulationModeNV;

unsafe impl Function for CmdSetCoverageModulationModeNV {
    const INDEX: usize = 199;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::CoverageModulationModeNV);
}

pub struct CmdSetCoverageModulationTableEnableNV;

unsafe impl Function for CmdSetCoverageModulationTableEnableNV {
    const INDEX: usize = 200;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetCoverageModulationTableNV;

unsafe impl Function for CmdSetCoverageModulationTableNV {
    const INDEX: usize = 201;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const f32);
}

pub struct CmdSetCoverageReductionModeNV;

unsafe impl Function for CmdSetCoverageReductionModeNV {
    const INDEX: usize = 202;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::CoverageReductionModeNV);
}

pub struct CmdSetCoverageToColorEnableNV;

unsafe impl Function for CmdSetCoverageToColorEnableNV {
    const INDEX: usize = 203;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetCoverageToColorLocationNV;

unsafe impl Function for CmdSetCoverageToColorLocationNV {
    const INDEX: usize = 204;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32);
}

pub struct CmdSetCullMode;

unsafe impl Function for CmdSetCullMode {
    const INDEX: usize = 205;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::CullModeFlags);
}

pub struct CmdSetDepthBias;

unsafe impl Function for CmdSetDepthBias {
    const INDEX: usize = 206;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, f32, f32, f32);
}

pub struct CmdSetDepthBias2EXT;

unsafe impl Function for CmdSetDepthBias2EXT {
    const INDEX: usize = 207;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DepthBiasInfoEXT);
}

pub struct CmdSetDepthBiasEnable;

unsafe impl Function for CmdSetDepthBiasEnable {
    const INDEX: usize = 208;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDepthBounds;

unsafe impl Function for CmdSetDepthBounds {
    const INDEX: usize = 209;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, f32, f32);
}

pub struct CmdSetDepthBoundsTestEnable;

unsafe impl Function for CmdSetDepthBoundsTestEnable {
    const INDEX: usize = 210;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDepthClampEnableEXT;

unsafe impl Function for CmdSetDepthClampEnableEXT {
    const INDEX: usize = 211;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDepthClampRangeEXT;

unsafe impl Function for CmdSetDepthClampRangeEXT {
    const INDEX: usize = 212;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::DepthClampModeEXT, *const vk::DepthClampRangeEXT);
}

pub struct CmdSetDepthClipEnableEXT;

unsafe impl Function for CmdSetDepthClipEnableEXT {
    const INDEX: usize = 213;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDepthClipNegativeOneToOneEXT;

unsafe impl Function for CmdSetDepthClipNegativeOneToOneEXT {
    const INDEX: usize = 214;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDepthCompareOp;

unsafe impl Function for CmdSetDepthCompareOp {
    const INDEX: usize = 215;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::CompareOp);
}

pub struct CmdSetDepthTestEnable;

unsafe impl Function for CmdSetDepthTestEnable {
    const INDEX: usize = 216;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDepthWriteEnable;

unsafe impl Function for CmdSetDepthWriteEnable {
    const INDEX: usize = 217;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDescriptorBufferOffsets2EXT;

unsafe impl Function for CmdSetDescriptorBufferOffsets2EXT {
    const INDEX: usize = 218;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::SetDescriptorBufferOffsetsInfoEXT);
}

pub struct CmdSetDescriptorBufferOffsetsEXT;

unsafe impl Function for CmdSetDescriptorBufferOffsetsEXT {
    const INDEX: usize = 219;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::PipelineBindPoint,
        vk::PipelineLayout,
        u32,
        u32,
        *const u32,
        *const vk::DeviceSize,
    );
}

pub struct CmdSetDeviceMask;

unsafe impl Function for CmdSetDeviceMask {
    const INDEX: usize = 220;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32);
}

pub struct CmdSetDiscardRectangleEXT;

unsafe impl Function for CmdSetDiscardRectangleEXT {
    const INDEX: usize = 221;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Rect2D);
}

pub struct CmdSetDiscardRectangleEnableEXT;

unsafe impl Function for CmdSetDiscardRectangleEnableEXT {
    const INDEX: usize = 222;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetDiscardRectangleModeEXT;

unsafe impl Function for CmdSetDiscardRectangleModeEXT {
    const INDEX: usize = 223;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::DiscardRectangleModeEXT);
}

pub struct CmdSetDispatchParametersARM;

unsafe impl Function for CmdSetDispatchParametersARM {
    const INDEX: usize = 224;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::DispatchParametersARM);
}

pub struct CmdSetEvent;

unsafe impl Function for CmdSetEvent {
    const INDEX: usize = 225;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Event, vk::PipelineStageFlags);
}

pub struct CmdSetEvent2;

unsafe impl Function for CmdSetEvent2 {
    const INDEX: usize = 226;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Event, *const vk::DependencyInfo);
}

pub struct CmdSetExclusiveScissorEnableNV;

unsafe impl Function for CmdSetExclusiveScissorEnableNV {
    const INDEX: usize = 227;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Bool32);
}

pub struct CmdSetExclusiveScissorNV;

unsafe impl Function for CmdSetExclusiveScissorNV {
    const INDEX: usize = 228;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Rect2D);
}

pub struct CmdSetExtraPrimitiveOverestimationSizeEXT;

unsafe impl Function for CmdSetExtraPrimitiveOverestimationSizeEXT {
    const INDEX: usize = 229;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, f32);
}

pub struct CmdSetFragmentShadingRateEnumNV;

unsafe impl Function for CmdSetFragmentShadingRateEnumNV {
    const INDEX: usize = 230;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::FragmentShadingRateNV,
        *const [vk::FragmentShadingRateCombinerOpKHR; 2],
    );
}

pub struct CmdSetFragmentShadingRateKHR;

unsafe impl Function for CmdSetFragmentShadingRateKHR {
    const INDEX: usize = 231;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        *const vk::Extent2D,
        *const [vk::FragmentShadingRateCombinerOpKHR; 2],
    );
}

pub struct CmdSetFrontFace;

unsafe impl Function for CmdSetFrontFace {
    const INDEX: usize = 232;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::FrontFace);
}

pub struct CmdSetLineRasterizationModeEXT;

unsafe impl Function for CmdSetLineRasterizationModeEXT {
    const INDEX: usize = 233;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::LineRasterizationMode);
}

pub struct CmdSetLineStipple;

unsafe impl Function for CmdSetLineStipple {
    const INDEX: usize = 234;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u16);
}

pub struct CmdSetLineStippleEnableEXT;

unsafe impl Function for CmdSetLineStippleEnableEXT {
    const INDEX: usize = 235;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetLineWidth;

unsafe impl Function for CmdSetLineWidth {
    const INDEX: usize = 236;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, f32);
}

pub struct CmdSetLogicOpEXT;

unsafe impl Function for CmdSetLogicOpEXT {
    const INDEX: usize = 237;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::LogicOp);
}

pub struct CmdSetLogicOpEnableEXT;

unsafe impl Function for CmdSetLogicOpEnableEXT {
    const INDEX: usize = 238;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetPatchControlPointsEXT;

unsafe impl Function for CmdSetPatchControlPointsEXT {
    const INDEX: usize = 239;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32);
}

pub struct CmdSetPerformanceMarkerINTEL;

unsafe impl Function for CmdSetPerformanceMarkerINTEL {
    const INDEX: usize = 240;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PerformanceMarkerInfoINTEL) -> vk::Result;
}

pub struct CmdSetPerformanceOverrideINTEL;

unsafe impl Function for CmdSetPerformanceOverrideINTEL {
    const INDEX: usize = 241;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::PerformanceOverrideInfoINTEL) -> vk::Result;
}

pub struct CmdSetPerformanceStreamMarkerINTEL;

unsafe impl Function for CmdSetPerformanceStreamMarkerINTEL {
    const INDEX: usize = 242;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, *const vk::PerformanceStreamMarkerInfoINTEL) -> vk::Result;
}

pub struct CmdSetPolygonModeEXT;

unsafe impl Function for CmdSetPolygonModeEXT {
    const INDEX: usize = 243;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PolygonMode);
}

pub struct CmdSetPrimitiveRestartEnable;

unsafe impl Function for CmdSetPrimitiveRestartEnable {
    const INDEX: usize = 244;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetPrimitiveRestartIndexEXT;

unsafe impl Function for CmdSetPrimitiveRestartIndexEXT {
    const INDEX: usize = 245;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32);
}

pub struct CmdSetPrimitiveTopology;

unsafe impl Function for CmdSetPrimitiveTopology {
    const INDEX: usize = 246;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PrimitiveTopology);
}

pub struct CmdSetProvokingVertexModeEXT;

unsafe impl Function for CmdSetProvokingVertexModeEXT {
    const INDEX: usize = 247;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::ProvokingVertexModeEXT);
}

pub struct CmdSetRasterizationSamplesEXT;

unsafe impl Function for CmdSetRasterizationSamplesEXT {
    const INDEX: usize = 248;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::SampleCountFlags);
}

pub struct CmdSetRasterizationStreamEXT;

unsafe impl Function for CmdSetRasterizationStreamEXT {
    const INDEX: usize = 249;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32);
}

pub struct CmdSetRasterizerDiscardEnable;

unsafe impl Function for CmdSetRasterizerDiscardEnable {
    const INDEX: usize = 250;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetRayTracingPipelineStackSizeKHR;

unsafe impl Function for CmdSetRayTracingPipelineStackSizeKHR {
    const INDEX: usize = 251;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32);
}

pub struct CmdSetRenderingAttachmentLocations;

unsafe impl Function for CmdSetRenderingAttachmentLocations {
    const INDEX: usize = 252;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::RenderingAttachmentLocationInfo);
}

pub struct CmdSetRenderingInputAttachmentIndices;

unsafe impl Function for CmdSetRenderingInputAttachmentIndices {
    const INDEX: usize = 253;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::RenderingInputAttachmentIndexInfo);
}

pub struct CmdSetRepresentativeFragmentTestEnableNV;

unsafe impl Function for CmdSetRepresentativeFragmentTestEnableNV {
    const INDEX: usize = 254;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetSampleLocationsEXT;

unsafe impl Function for CmdSetSampleLocationsEXT {
    const INDEX: usize = 255;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::SampleLocationsInfoEXT);
}

pub struct CmdSetSampleLocationsEnableEXT;

unsafe impl Function for CmdSetSampleLocationsEnableEXT {
    const INDEX: usize = 256;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetSampleMaskEXT;

unsafe impl Function for CmdSetSampleMaskEXT {
    const INDEX: usize = 257;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::SampleCountFlags, *const vk::SampleMask);
}

pub struct CmdSetScissor;

unsafe impl Function for CmdSetScissor {
    const INDEX: usize = 258;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Rect2D);
}

pub struct CmdSetScissorWithCount;

unsafe impl Function for CmdSetScissorWithCount {
    const INDEX: usize = 259;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::Rect2D);
}

pub struct CmdSetShadingRateImageEnableNV;

unsafe impl Function for CmdSetShadingRateImageEnableNV {
    const INDEX: usize = 260;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetStencilCompareMask;

unsafe impl Function for CmdSetStencilCompareMask {
    const INDEX: usize = 261;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::StencilFaceFlags, u32);
}

pub struct CmdSetStencilOp;

unsafe impl Function for CmdSetStencilOp {
    const INDEX: usize = 262;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::StencilFaceFlags,
        vk::StencilOp,
        vk::StencilOp,
        vk::StencilOp,
        vk::CompareOp,
    );
}

pub struct CmdSetStencilReference;

unsafe impl Function for CmdSetStencilReference {
    const INDEX: usize = 263;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::StencilFaceFlags, u32);
}

pub struct CmdSetStencilTestEnable;

unsafe impl Function for CmdSetStencilTestEnable {
    const INDEX: usize = 264;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetStencilWriteMask;

unsafe impl Function for CmdSetStencilWriteMask {
    const INDEX: usize = 265;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::StencilFaceFlags, u32);
}

pub struct CmdSetTessellationDomainOriginEXT;

unsafe impl Function for CmdSetTessellationDomainOriginEXT {
    const INDEX: usize = 266;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::TessellationDomainOrigin);
}

pub struct CmdSetVertexInputEXT;

unsafe impl Function for CmdSetVertexInputEXT {
    const INDEX: usize = 267;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        *const vk::VertexInputBindingDescription2EXT,
        u32,
        *const vk::VertexInputAttributeDescription2EXT,
    );
}

pub struct CmdSetViewport;

unsafe impl Function for CmdSetViewport {
    const INDEX: usize = 268;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::Viewport);
}

pub struct CmdSetViewportShadingRatePaletteNV;

unsafe impl Function for CmdSetViewportShadingRatePaletteNV {
    const INDEX: usize = 269;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::ShadingRatePaletteNV);
}

pub struct CmdSetViewportSwizzleNV;

unsafe impl Function for CmdSetViewportSwizzleNV {
    const INDEX: usize = 270;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::ViewportSwizzleNV);
}

pub struct CmdSetViewportWScalingEnableNV;

unsafe impl Function for CmdSetViewportWScalingEnableNV {
    const INDEX: usize = 271;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::Bool32);
}

pub struct CmdSetViewportWScalingNV;

unsafe impl Function for CmdSetViewportWScalingNV {
    const INDEX: usize = 272;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, u32, *const vk::ViewportWScalingNV);
}

pub struct CmdSetViewportWithCount;

unsafe impl Function for CmdSetViewportWithCount {
    const INDEX: usize = 273;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::Viewport);
}

pub struct CmdSubpassShadingHUAWEI;

unsafe impl Function for CmdSubpassShadingHUAWEI {
    const INDEX: usize = 274;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer);
}

pub struct CmdTraceRaysIndirect2KHR;

unsafe impl Function for CmdTraceRaysIndirect2KHR {
    const INDEX: usize = 275;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::DeviceAddress);
}

pub struct CmdTraceRaysIndirectKHR;

unsafe impl Function for CmdTraceRaysIndirectKHR {
    const INDEX: usize = 276;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        *const vk::StridedDeviceAddressRegionKHR,
        *const vk::StridedDeviceAddressRegionKHR,
        *const vk::StridedDeviceAddressRegionKHR,
        *const vk::StridedDeviceAddressRegionKHR,
        vk::DeviceAddress,
    );
}

pub struct CmdTraceRaysKHR;

unsafe impl Function for CmdTraceRaysKHR {
    const INDEX: usize = 277;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        *const vk::StridedDeviceAddressRegionKHR,
        *const vk::StridedDeviceAddressRegionKHR,
        *const vk::StridedDeviceAddressRegionKHR,
        *const vk::StridedDeviceAddressRegionKHR,
        u32,
        u32,
        u32,
    );
}

pub struct CmdTraceRaysNV;

unsafe impl Function for CmdTraceRaysNV {
    const INDEX: usize = 278;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        vk::Buffer,
        vk::DeviceSize,
        vk::Buffer,
        vk::DeviceSize,
        vk::DeviceSize,
        vk::Buffer,
        vk::DeviceSize,
        vk::DeviceSize,
        vk::Buffer,
        vk::DeviceSize,
        vk::DeviceSize,
        u32,
        u32,
        u32,
    );
}

pub struct CmdUpdateBuffer;

unsafe impl Function for CmdUpdateBuffer {
    const INDEX: usize = 279;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::Buffer, vk::DeviceSize, vk::DeviceSize, *const c_void);
}

pub struct CmdUpdateMemoryKHR;

unsafe impl Function for CmdUpdateMemoryKHR {
    const INDEX: usize = 280;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        *const vk::DeviceAddressRangeKHR,
        vk::AddressCommandFlagsKHR,
        vk::DeviceSize,
        *const c_void,
    );
}

pub struct CmdUpdatePipelineIndirectBufferNV;

unsafe impl Function for CmdUpdatePipelineIndirectBufferNV {
    const INDEX: usize = 281;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineBindPoint, vk::Pipeline);
}

pub struct CmdWaitEvents;

unsafe impl Function for CmdWaitEvents {
    const INDEX: usize = 282;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        *const vk::Event,
        vk::PipelineStageFlags,
        vk::PipelineStageFlags,
        u32,
        *const vk::MemoryBarrier,
        u32,
        *const vk::BufferMemoryBarrier,
        u32,
        *const vk::ImageMemoryBarrier,
    );
}

pub struct CmdWaitEvents2;

unsafe impl Function for CmdWaitEvents2 {
    const INDEX: usize = 283;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::Event, *const vk::DependencyInfo);
}

pub struct CmdWriteAccelerationStructuresPropertiesKHR;

unsafe impl Function for CmdWriteAccelerationStructuresPropertiesKHR {
    const INDEX: usize = 284;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        *const vk::AccelerationStructureKHR,
        vk::QueryType,
        vk::QueryPool,
        u32,
    );
}

pub struct CmdWriteAccelerationStructuresPropertiesNV;

unsafe impl Function for CmdWriteAccelerationStructuresPropertiesNV {
    const INDEX: usize = 285;
    type Pointer = unsafe extern "system" fn(
        vk::CommandBuffer,
        u32,
        *const vk::AccelerationStructureNV,
        vk::QueryType,
        vk::QueryPool,
        u32,
    );
}

pub struct CmdWriteBufferMarker2AMD;

unsafe impl Function for CmdWriteBufferMarker2AMD {
    const INDEX: usize = 286;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineStageFlags2, vk::Buffer, vk::DeviceSize, u32);
}

pub struct CmdWriteBufferMarkerAMD;

unsafe impl Function for CmdWriteBufferMarkerAMD {
    const INDEX: usize = 287;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineStageFlags, vk::Buffer, vk::DeviceSize, u32);
}

pub struct CmdWriteMarkerToMemoryAMD;

unsafe impl Function for CmdWriteMarkerToMemoryAMD {
    const INDEX: usize = 288;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, *const vk::MemoryMarkerInfoAMD);
}

pub struct CmdWriteMicromapsPropertiesEXT;

unsafe impl Function for CmdWriteMicromapsPropertiesEXT {
    const INDEX: usize = 289;
    type Pointer =
        unsafe extern "system" fn(vk::CommandBuffer, u32, *const vk::MicromapEXT, vk::QueryType, vk::QueryPool, u32);
}

pub struct CmdWriteTimestamp;

unsafe impl Function for CmdWriteTimestamp {
    const INDEX: usize = 290;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineStageFlags, vk::QueryPool, u32);
}

pub struct CmdWriteTimestamp2;

unsafe impl Function for CmdWriteTimestamp2 {
    const INDEX: usize = 291;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::PipelineStageFlags2, vk::QueryPool, u32);
}

pub struct CompileDeferredNV;

unsafe impl Function for CompileDeferredNV {
    const INDEX: usize = 292;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Pipeline, u32) -> vk::Result;
}

pub struct ConvertCooperativeVectorMatrixNV;

unsafe impl Function for ConvertCooperativeVectorMatrixNV {
    const INDEX: usize = 293;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ConvertCooperativeVectorMatrixInfoNV) -> vk::Result;
}

pub struct CopyAccelerationStructureKHR;

unsafe impl Function for CopyAccelerationStructureKHR {
    const INDEX: usize = 294;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        *const vk::CopyAccelerationStructureInfoKHR,
    ) -> vk::Result;
}

pub struct CopyAccelerationStructureToMemoryKHR;

unsafe impl Function for CopyAccelerationStructureToMemoryKHR {
    const INDEX: usize = 295;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        *const vk::CopyAccelerationStructureToMemoryInfoKHR,
    ) -> vk::Result;
}

pub struct CopyImageToImage;

unsafe impl Function for CopyImageToImage {
    const INDEX: usize = 296;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::CopyImageToImageInfo) -> vk::Result;
}

pub struct CopyImageToMemory;

unsafe impl Function for CopyImageToMemory {
    const INDEX: usize = 297;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::CopyImageToMemoryInfo) -> vk::Result;
}

pub struct CopyMemoryToAccelerationStructureKHR;

unsafe impl Function for CopyMemoryToAccelerationStructureKHR {
    const INDEX: usize = 298;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        *const vk::CopyMemoryToAccelerationStructureInfoKHR,
    ) -> vk::Result;
}

pub struct CopyMemoryToImage;

unsafe impl Function for CopyMemoryToImage {
    const INDEX: usize = 299;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::CopyMemoryToImageInfo) -> vk::Result;
}

pub struct CopyMemoryToMicromapEXT;

unsafe impl Function for CopyMemoryToMicromapEXT {
    const INDEX: usize = 300;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        *const vk::CopyMemoryToMicromapInfoEXT,
    ) -> vk::Result;
}

pub struct CopyMicromapEXT;

unsafe impl Function for CopyMicromapEXT {
    const INDEX: usize = 301;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::DeferredOperationKHR, *const vk::CopyMicromapInfoEXT) -> vk::Result;
}

pub struct CopyMicromapToMemoryEXT;

unsafe impl Function for CopyMicromapToMemoryEXT {
    const INDEX: usize = 302;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        *const vk::CopyMicromapToMemoryInfoEXT,
    ) -> vk::Result;
}

pub struct CreateAccelerationStructure2KHR;

unsafe impl Function for CreateAccelerationStructure2KHR {
    const INDEX: usize = 303;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AccelerationStructureCreateInfo2KHR,
        *const vk::AllocationCallbacks,
        *mut vk::AccelerationStructureKHR,
    ) -> vk::Result;
}

pub struct CreateAccelerationStructureKHR;

unsafe impl Function for CreateAccelerationStructureKHR {
    const INDEX: usize = 304;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AccelerationStructureCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::AccelerationStructureKHR,
    ) -> vk::Result;
}

pub struct CreateAccelerationStructureNV;

unsafe impl Function for CreateAccelerationStructureNV {
    const INDEX: usize = 305;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AccelerationStructureCreateInfoNV,
        *const vk::AllocationCallbacks,
        *mut vk::AccelerationStructureNV,
    ) -> vk::Result;
}

pub struct CreateAndroidSurfaceKHR;

unsafe impl Function for CreateAndroidSurfaceKHR {
    const INDEX: usize = 306;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::AndroidSurfaceCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateBuffer;

unsafe impl Function for CreateBuffer {
    const INDEX: usize = 307;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::BufferCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Buffer,
    ) -> vk::Result;
}

pub struct CreateBufferCollectionFUCHSIA;

unsafe impl Function for CreateBufferCollectionFUCHSIA {
    const INDEX: usize = 308;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::BufferCollectionCreateInfoFUCHSIA,
        *const vk::AllocationCallbacks,
        *mut vk::BufferCollectionFUCHSIA,
    ) -> vk::Result;
}

pub struct CreateBufferView;

unsafe impl Function for CreateBufferView {
    const INDEX: usize = 309;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::BufferViewCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::BufferView,
    ) -> vk::Result;
}

pub struct CreateCommandPool;

unsafe impl Function for CreateCommandPool {
    const INDEX: usize = 310;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::CommandPoolCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::CommandPool,
    ) -> vk::Result;
}

pub struct CreateComputePipelines;

unsafe impl Function for CreateComputePipelines {
    const INDEX: usize = 311;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::PipelineCache,
        u32,
        *const vk::ComputePipelineCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Pipeline,
    ) -> vk::Result;
}

pub struct CreateCuFunctionNVX;

unsafe impl Function for CreateCuFunctionNVX {
    const INDEX: usize = 312;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::CuFunctionCreateInfoNVX,
        *const vk::AllocationCallbacks,
        *mut vk::CuFunctionNVX,
    ) -> vk::Result;
}

pub struct CreateCuModuleNVX;

unsafe impl Function for CreateCuModuleNVX {
    const INDEX: usize = 313;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::CuModuleCreateInfoNVX,
        *const vk::AllocationCallbacks,
        *mut vk::CuModuleNVX,
    ) -> vk::Result;
}

pub struct CreateCudaFunctionNV;

unsafe impl Function for CreateCudaFunctionNV {
    const INDEX: usize = 314;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::CudaFunctionCreateInfoNV,
        *const vk::AllocationCallbacks,
        *mut vk::CudaFunctionNV,
    ) -> vk::Result;
}

pub struct CreateCudaModuleNV;

unsafe impl Function for CreateCudaModuleNV {
    const INDEX: usize = 315;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::CudaModuleCreateInfoNV,
        *const vk::AllocationCallbacks,
        *mut vk::CudaModuleNV,
    ) -> vk::Result;
}

pub struct CreateDataGraphPipelineSessionARM;

unsafe impl Function for CreateDataGraphPipelineSessionARM {
    const INDEX: usize = 316;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DataGraphPipelineSessionCreateInfoARM,
        *const vk::AllocationCallbacks,
        *mut vk::DataGraphPipelineSessionARM,
    ) -> vk::Result;
}

pub struct CreateDataGraphPipelinesARM;

unsafe impl Function for CreateDataGraphPipelinesARM {
    const INDEX: usize = 317;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        vk::PipelineCache,
        u32,
        *const vk::DataGraphPipelineCreateInfoARM,
        *const vk::AllocationCallbacks,
        *mut vk::Pipeline,
    ) -> vk::Result;
}

pub struct CreateDebugReportCallbackEXT;

unsafe impl Function for CreateDebugReportCallbackEXT {
    const INDEX: usize = 318;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::DebugReportCallbackCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::DebugReportCallbackEXT,
    ) -> vk::Result;
}

pub struct CreateDebugUtilsMessengerEXT;

unsafe impl Function for CreateDebugUtilsMessengerEXT {
    const INDEX: usize = 319;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::DebugUtilsMessengerCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::DebugUtilsMessengerEXT,
    ) -> vk::Result;
}

pub struct CreateDeferredOperationKHR;

unsafe impl Function for CreateDeferredOperationKHR {
    const INDEX: usize = 320;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AllocationCallbacks,
        *mut vk::DeferredOperationKHR,
    ) -> vk::Result;
}

pub struct CreateDescriptorPool;

unsafe impl Function for CreateDescriptorPool {
    const INDEX: usize = 321;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DescriptorPoolCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::DescriptorPool,
    ) -> vk::Result;
}

pub struct CreateDescriptorSetLayout;

unsafe impl Function for CreateDescriptorSetLayout {
    const INDEX: usize = 322;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DescriptorSetLayoutCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::DescriptorSetLayout,
    ) -> vk::Result;
}

pub struct CreateDescriptorUpdateTemplate;

unsafe impl Function for CreateDescriptorUpdateTemplate {
    const INDEX: usize = 323;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DescriptorUpdateTemplateCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::DescriptorUpdateTemplate,
    ) -> vk::Result;
}

pub struct CreateDevice;

unsafe impl Function for CreateDevice {
    const INDEX: usize = 324;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::DeviceCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Device,
    ) -> vk::Result;
}

pub struct CreateDirectFBSurfaceEXT;

unsafe impl Function for CreateDirectFBSurfaceEXT {
    const INDEX: usize = 325;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::DirectFBSurfaceCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateDisplayModeKHR;

unsafe impl Function for CreateDisplayModeKHR {
    const INDEX: usize = 326;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::DisplayKHR,
        *const vk::DisplayModeCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::DisplayModeKHR,
    ) -> vk::Result;
}

pub struct CreateDisplayPlaneSurfaceKHR;

unsafe impl Function for CreateDisplayPlaneSurfaceKHR {
    const INDEX: usize = 327;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::DisplaySurfaceCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateEvent;

unsafe impl Function for CreateEvent {
    const INDEX: usize = 328;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::EventCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Event,
    ) -> vk::Result;
}

pub struct CreateExecutionGraphPipelinesAMDX;

unsafe impl Function for CreateExecutionGraphPipelinesAMDX {
    const INDEX: usize = 329;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::PipelineCache,
        u32,
        *const vk::ExecutionGraphPipelineCreateInfoAMDX,
        *const vk::AllocationCallbacks,
        *mut vk::Pipeline,
    ) -> vk::Result;
}

pub struct CreateExternalComputeQueueNV;

unsafe impl Function for CreateExternalComputeQueueNV {
    const INDEX: usize = 330;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ExternalComputeQueueCreateInfoNV,
        *const vk::AllocationCallbacks,
        *mut vk::ExternalComputeQueueNV,
    ) -> vk::Result;
}

pub struct CreateFence;

unsafe impl Function for CreateFence {
    const INDEX: usize = 331;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::FenceCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Fence,
    ) -> vk::Result;
}

pub struct CreateFramebuffer;

unsafe impl Function for CreateFramebuffer {
    const INDEX: usize = 332;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::FramebufferCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Framebuffer,
    ) -> vk::Result;
}

pub struct CreateGpaSessionAMD;

unsafe impl Function for CreateGpaSessionAMD {
    const INDEX: usize = 333;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::GpaSessionCreateInfoAMD,
        *const vk::AllocationCallbacks,
        *mut vk::GpaSessionAMD,
    ) -> vk::Result;
}

pub struct CreateGraphicsPipelines;

unsafe impl Function for CreateGraphicsPipelines {
    const INDEX: usize = 334;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::PipelineCache,
        u32,
        *const vk::GraphicsPipelineCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Pipeline,
    ) -> vk::Result;
}

pub struct CreateHeadlessSurfaceEXT;

unsafe impl Function for CreateHeadlessSurfaceEXT {
    const INDEX: usize = 335;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::HeadlessSurfaceCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateIOSSurfaceMVK;

unsafe impl Function for CreateIOSSurfaceMVK {
    const INDEX: usize = 336;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::IOSSurfaceCreateInfoMVK,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateImage;

unsafe impl Function for CreateImage {
    const INDEX: usize = 337;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ImageCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Image,
    ) -> vk::Result;
}

pub struct CreateImagePipeSurfaceFUCHSIA;

unsafe impl Function for CreateImagePipeSurfaceFUCHSIA {
    const INDEX: usize = 338;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::ImagePipeSurfaceCreateInfoFUCHSIA,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateImageView;

unsafe impl Function for CreateImageView {
    const INDEX: usize = 339;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ImageViewCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::ImageView,
    ) -> vk::Result;
}

pub struct CreateIndirectCommandsLayoutEXT;

unsafe impl Function for CreateIndirectCommandsLayoutEXT {
    const INDEX: usize = 340;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::IndirectCommandsLayoutCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::IndirectCommandsLayoutEXT,
    ) -> vk::Result;
}

pub struct CreateIndirectCommandsLayoutNV;

unsafe impl Function for CreateIndirectCommandsLayoutNV {
    const INDEX: usize = 341;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::IndirectCommandsLayoutCreateInfoNV,
        *const vk::AllocationCallbacks,
        *mut vk::IndirectCommandsLayoutNV,
    ) -> vk::Result;
}

pub struct CreateIndirectExecutionSetEXT;

unsafe impl Function for CreateIndirectExecutionSetEXT {
    const INDEX: usize = 342;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::IndirectExecutionSetCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::IndirectExecutionSetEXT,
    ) -> vk::Result;
}

pub struct CreateInstance;

unsafe impl Function for CreateInstance {
    const INDEX: usize = 343;
    type Pointer = unsafe extern "system" fn(
        *const vk::InstanceCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Instance,
    ) -> vk::Result;
}

pub struct CreateMacOSSurfaceMVK;

unsafe impl Function for CreateMacOSSurfaceMVK {
    const INDEX: usize = 344;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::MacOSSurfaceCreateInfoMVK,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateMetalSurfaceEXT;

unsafe impl Function for CreateMetalSurfaceEXT {
    const INDEX: usize = 345;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::MetalSurfaceCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateMicromapEXT;

unsafe impl Function for CreateMicromapEXT {
    const INDEX: usize = 346;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::MicromapCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::MicromapEXT,
    ) -> vk::Result;
}

pub struct CreateOpticalFlowSessionNV;

unsafe impl Function for CreateOpticalFlowSessionNV {
    const INDEX: usize = 347;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::OpticalFlowSessionCreateInfoNV,
        *const vk::AllocationCallbacks,
        *mut vk::OpticalFlowSessionNV,
    ) -> vk::Result;
}

pub struct CreatePipelineBinariesKHR;

unsafe impl Function for CreatePipelineBinariesKHR {
    const INDEX: usize = 348;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineBinaryCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::PipelineBinaryHandlesInfoKHR,
    ) -> vk::Result;
}

pub struct CreatePipelineCache;

unsafe impl Function for CreatePipelineCache {
    const INDEX: usize = 349;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineCacheCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::PipelineCache,
    ) -> vk::Result;
}

pub struct CreatePipelineLayout;

unsafe impl Function for CreatePipelineLayout {
    const INDEX: usize = 350;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineLayoutCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::PipelineLayout,
    ) -> vk::Result;
}

pub struct CreatePrivateDataSlot;

unsafe impl Function for CreatePrivateDataSlot {
    const INDEX: usize = 351;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PrivateDataSlotCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::PrivateDataSlot,
    ) -> vk::Result;
}

pub struct CreateQueryPool;

unsafe impl Function for CreateQueryPool {
    const INDEX: usize = 352;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::QueryPoolCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::QueryPool,
    ) -> vk::Result;
}

pub struct CreateRayTracingPipelinesKHR;

unsafe impl Function for CreateRayTracingPipelinesKHR {
    const INDEX: usize = 353;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeferredOperationKHR,
        vk::PipelineCache,
        u32,
        *const vk::RayTracingPipelineCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::Pipeline,
    ) -> vk::Result;
}

pub struct CreateRayTracingPipelinesNV;

unsafe impl Function for CreateRayTracingPipelinesNV {
    const INDEX: usize = 354;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::PipelineCache,
        u32,
        *const vk::RayTracingPipelineCreateInfoNV,
        *const vk::AllocationCallbacks,
        *mut vk::Pipeline,
    ) -> vk::Result;
}

pub struct CreateRenderPass;

unsafe impl Function for CreateRenderPass {
    const INDEX: usize = 355;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::RenderPassCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::RenderPass,
    ) -> vk::Result;
}

pub struct CreateRenderPass2;

unsafe impl Function for CreateRenderPass2 {
    const INDEX: usize = 356;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::RenderPassCreateInfo2,
        *const vk::AllocationCallbacks,
        *mut vk::RenderPass,
    ) -> vk::Result;
}

pub struct CreateSampler;

unsafe impl Function for CreateSampler {
    const INDEX: usize = 357;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::SamplerCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Sampler,
    ) -> vk::Result;
}

pub struct CreateSamplerYcbcrConversion;

unsafe impl Function for CreateSamplerYcbcrConversion {
    const INDEX: usize = 358;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::SamplerYcbcrConversionCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::SamplerYcbcrConversion,
    ) -> vk::Result;
}

pub struct CreateScreenSurfaceQNX;

unsafe impl Function for CreateScreenSurfaceQNX {
    const INDEX: usize = 359;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::ScreenSurfaceCreateInfoQNX,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateSemaphore;

unsafe impl Function for CreateSemaphore {
    const INDEX: usize = 360;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::SemaphoreCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::Semaphore,
    ) -> vk::Result;
}

pub struct CreateShaderInstrumentationARM;

unsafe impl Function for CreateShaderInstrumentationARM {
    const INDEX: usize = 361;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ShaderInstrumentationCreateInfoARM,
        *const vk::AllocationCallbacks,
        *mut vk::ShaderInstrumentationARM,
    ) -> vk::Result;
}

pub struct CreateShaderModule;

unsafe impl Function for CreateShaderModule {
    const INDEX: usize = 362;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ShaderModuleCreateInfo,
        *const vk::AllocationCallbacks,
        *mut vk::ShaderModule,
    ) -> vk::Result;
}

pub struct CreateShadersEXT;

unsafe impl Function for CreateShadersEXT {
    const INDEX: usize = 363;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        u32,
        *const vk::ShaderCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::ShaderEXT,
    ) -> vk::Result;
}

pub struct CreateSharedSwapchainsKHR;

unsafe impl Function for CreateSharedSwapchainsKHR {
    const INDEX: usize = 364;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        u32,
        *const vk::SwapchainCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SwapchainKHR,
    ) -> vk::Result;
}

pub struct CreateStreamDescriptorSurfaceGGP;

unsafe impl Function for CreateStreamDescriptorSurfaceGGP {
    const INDEX: usize = 365;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::StreamDescriptorSurfaceCreateInfoGGP,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateSurfaceOHOS;

unsafe impl Function for CreateSurfaceOHOS {
    const INDEX: usize = 366;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::SurfaceCreateInfoOHOS,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateSwapchainKHR;

unsafe impl Function for CreateSwapchainKHR {
    const INDEX: usize = 367;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::SwapchainCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SwapchainKHR,
    ) -> vk::Result;
}

pub struct CreateTensorARM;

unsafe impl Function for CreateTensorARM {
    const INDEX: usize = 368;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::TensorCreateInfoARM,
        *const vk::AllocationCallbacks,
        *mut vk::TensorARM,
    ) -> vk::Result;
}

pub struct CreateTensorViewARM;

unsafe impl Function for CreateTensorViewARM {
    const INDEX: usize = 369;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::TensorViewCreateInfoARM,
        *const vk::AllocationCallbacks,
        *mut vk::TensorViewARM,
    ) -> vk::Result;
}

pub struct CreateUbmSurfaceSEC;

unsafe impl Function for CreateUbmSurfaceSEC {
    const INDEX: usize = 370;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::UbmSurfaceCreateInfoSEC,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateValidationCacheEXT;

unsafe impl Function for CreateValidationCacheEXT {
    const INDEX: usize = 371;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ValidationCacheCreateInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::ValidationCacheEXT,
    ) -> vk::Result;
}

pub struct CreateViSurfaceNN;

unsafe impl Function for CreateViSurfaceNN {
    const INDEX: usize = 372;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::ViSurfaceCreateInfoNN,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateVideoSessionKHR;

unsafe impl Function for CreateVideoSessionKHR {
    const INDEX: usize = 373;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::VideoSessionCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::VideoSessionKHR,
    ) -> vk::Result;
}

pub struct CreateVideoSessionParametersKHR;

unsafe impl Function for CreateVideoSessionParametersKHR {
    const INDEX: usize = 374;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::VideoSessionParametersCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::VideoSessionParametersKHR,
    ) -> vk::Result;
}

pub struct CreateWaylandSurfaceKHR;

unsafe impl Function for CreateWaylandSurfaceKHR {
    const INDEX: usize = 375;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::WaylandSurfaceCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateWin32SurfaceKHR;

unsafe impl Function for CreateWin32SurfaceKHR {
    const INDEX: usize = 376;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::Win32SurfaceCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateXcbSurfaceKHR;

unsafe impl Function for CreateXcbSurfaceKHR {
    const INDEX: usize = 377;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::XcbSurfaceCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct CreateXlibSurfaceKHR;

unsafe impl Function for CreateXlibSurfaceKHR {
    const INDEX: usize = 378;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        *const vk::XlibSurfaceCreateInfoKHR,
        *const vk::AllocationCallbacks,
        *mut vk::SurfaceKHR,
    ) -> vk::Result;
}

pub struct DebugMarkerSetObjectNameEXT;

unsafe impl Function for DebugMarkerSetObjectNameEXT {
    const INDEX: usize = 379;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::DebugMarkerObjectNameInfoEXT) -> vk::Result;
}

pub struct DebugMarkerSetObjectTagEXT;

unsafe impl Function for DebugMarkerSetObjectTagEXT {
    const INDEX: usize = 380;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::DebugMarkerObjectTagInfoEXT) -> vk::Result;
}

pub struct DebugReportMessageEXT;

unsafe impl Function for DebugReportMessageEXT {
    const INDEX: usize = 381;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        vk::DebugReportFlagsEXT,
        vk::DebugReportObjectTypeEXT,
        u64,
        usize,
        i32,
        *const c_char,
        *const c_char,
    );
}

pub struct DeferredOperationJoinKHR;

unsafe impl Function for DeferredOperationJoinKHR {
    const INDEX: usize = 382;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeferredOperationKHR) -> vk::Result;
}

pub struct DestroyAccelerationStructureKHR;

unsafe impl Function for DestroyAccelerationStructureKHR {
    const INDEX: usize = 383;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::AccelerationStructureKHR, *const vk::AllocationCallbacks);
}

pub struct DestroyAccelerationStructureNV;

unsafe impl Function for DestroyAccelerationStructureNV {
    const INDEX: usize = 384;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::AccelerationStructureNV, *const vk::AllocationCallbacks);
}

pub struct DestroyBuffer;

unsafe impl Function for DestroyBuffer {
    const INDEX: usize = 385;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Buffer, *const vk::AllocationCallbacks);
}

pub struct DestroyBufferCollectionFUCHSIA;

unsafe impl Function for DestroyBufferCollectionFUCHSIA {
    const INDEX: usize = 386;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::BufferCollectionFUCHSIA, *const vk::AllocationCallbacks);
}

pub struct DestroyBufferView;

unsafe impl Function for DestroyBufferView {
    const INDEX: usize = 387;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::BufferView, *const vk::AllocationCallbacks);
}

pub struct DestroyCommandPool;

unsafe impl Function for DestroyCommandPool {
    const INDEX: usize = 388;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CommandPool, *const vk::AllocationCallbacks);
}

pub struct DestroyCuFunctionNVX;

unsafe impl Function for DestroyCuFunctionNVX {
    const INDEX: usize = 389;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CuFunctionNVX, *const vk::AllocationCallbacks);
}

pub struct DestroyCuModuleNVX;

unsafe impl Function for DestroyCuModuleNVX {
    const INDEX: usize = 390;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CuModuleNVX, *const vk::AllocationCallbacks);
}

pub struct DestroyCudaFunctionNV;

unsafe impl Function for DestroyCudaFunctionNV {
    const INDEX: usize = 391;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CudaFunctionNV, *const vk::AllocationCallbacks);
}

pub struct DestroyCudaModuleNV;

unsafe impl Function for DestroyCudaModuleNV {
    const INDEX: usize = 392;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CudaModuleNV, *const vk::AllocationCallbacks);
}

pub struct DestroyDataGraphPipelineSessionARM;

unsafe impl Function for DestroyDataGraphPipelineSessionARM {
    const INDEX: usize = 393;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::DataGraphPipelineSessionARM, *const vk::AllocationCallbacks);
}

pub struct DestroyDebugReportCallbackEXT;

unsafe impl Function for DestroyDebugReportCallbackEXT {
    const INDEX: usize = 394;
    type Pointer = unsafe extern "system" fn(vk::Instance, vk::DebugReportCallbackEXT, *const vk::AllocationCallbacks);
}

pub struct DestroyDebugUtilsMessengerEXT;

unsafe impl Function for DestroyDebugUtilsMessengerEXT {
    const INDEX: usize = 395;
    type Pointer = unsafe extern "system" fn(vk::Instance, vk::DebugUtilsMessengerEXT, *const vk::AllocationCallbacks);
}

pub struct DestroyDeferredOperationKHR;

unsafe impl Function for DestroyDeferredOperationKHR {
    const INDEX: usize = 396;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeferredOperationKHR, *const vk::AllocationCallbacks);
}

pub struct DestroyDescriptorPool;

unsafe impl Function for DestroyDescriptorPool {
    const INDEX: usize = 397;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DescriptorPool, *const vk::AllocationCallbacks);
}

pub struct DestroyDescriptorSetLayout;

unsafe impl Function for DestroyDescriptorSetLayout {
    const INDEX: usize = 398;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DescriptorSetLayout, *const vk::AllocationCallbacks);
}

pub struct DestroyDescriptorUpdateTemplate;

unsafe impl Function for DestroyDescriptorUpdateTemplate {
    const INDEX: usize = 399;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DescriptorUpdateTemplate, *const vk::AllocationCallbacks);
}

pub struct DestroyDevice;

unsafe impl Function for DestroyDevice {
    const INDEX: usize = 400;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::AllocationCallbacks);
}

pub struct DestroyEvent;

unsafe impl Function for DestroyEvent {
    const INDEX: usize = 401;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Event, *const vk::AllocationCallbacks);
}

pub struct DestroyExternalComputeQueueNV;

unsafe impl Function for DestroyExternalComputeQueueNV {
    const INDEX: usize = 402;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ExternalComputeQueueNV, *const vk::AllocationCallbacks);
}

pub struct DestroyFence;

unsafe impl Function for DestroyFence {
    const INDEX: usize = 403;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Fence, *const vk::AllocationCallbacks);
}

pub struct DestroyFramebuffer;

unsafe impl Function for DestroyFramebuffer {
    const INDEX: usize = 404;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Framebuffer, *const vk::AllocationCallbacks);
}

pub struct DestroyGpaSessionAMD;

unsafe impl Function for DestroyGpaSessionAMD {
    const INDEX: usize = 405;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::GpaSessionAMD, *const vk::AllocationCallbacks);
}

pub struct DestroyImage;

unsafe impl Function for DestroyImage {
    const INDEX: usize = 406;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Image, *const vk::AllocationCallbacks);
}

pub struct DestroyImageView;

unsafe impl Function for DestroyImageView {
    const INDEX: usize = 407;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ImageView, *const vk::AllocationCallbacks);
}

pub struct DestroyIndirectCommandsLayoutEXT;

unsafe impl Function for DestroyIndirectCommandsLayoutEXT {
    const INDEX: usize = 408;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::IndirectCommandsLayoutEXT, *const vk::AllocationCallbacks);
}

pub struct DestroyIndirectCommandsLayoutNV;

unsafe impl Function for DestroyIndirectCommandsLayoutNV {
    const INDEX: usize = 409;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::IndirectCommandsLayoutNV, *const vk::AllocationCallbacks);
}

pub struct DestroyIndirectExecutionSetEXT;

unsafe impl Function for DestroyIndirectExecutionSetEXT {
    const INDEX: usize = 410;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::IndirectExecutionSetEXT, *const vk::AllocationCallbacks);
}

pub struct DestroyInstance;

unsafe impl Function for DestroyInstance {
    const INDEX: usize = 411;
    type Pointer = unsafe extern "system" fn(vk::Instance, *const vk::AllocationCallbacks);
}

pub struct DestroyMicromapEXT;

unsafe impl Function for DestroyMicromapEXT {
    const INDEX: usize = 412;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::MicromapEXT, *const vk::AllocationCallbacks);
}

pub struct DestroyOpticalFlowSessionNV;

unsafe impl Function for DestroyOpticalFlowSessionNV {
    const INDEX: usize = 413;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::OpticalFlowSessionNV, *const vk::AllocationCallbacks);
}

pub struct DestroyPipeline;

unsafe impl Function for DestroyPipeline {
    const INDEX: usize = 414;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Pipeline, *const vk::AllocationCallbacks);
}

pub struct DestroyPipelineBinaryKHR;

unsafe impl Function for DestroyPipelineBinaryKHR {
    const INDEX: usize = 415;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::PipelineBinaryKHR, *const vk::AllocationCallbacks);
}

pub struct DestroyPipelineCache;

unsafe impl Function for DestroyPipelineCache {
    const INDEX: usize = 416;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::PipelineCache, *const vk::AllocationCallbacks);
}

pub struct DestroyPipelineLayout;

unsafe impl Function for DestroyPipelineLayout {
    const INDEX: usize = 417;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::PipelineLayout, *const vk::AllocationCallbacks);
}

pub struct DestroyPrivateDataSlot;

unsafe impl Function for DestroyPrivateDataSlot {
    const INDEX: usize = 418;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::PrivateDataSlot, *const vk::AllocationCallbacks);
}

pub struct DestroyQueryPool;

unsafe impl Function for DestroyQueryPool {
    const INDEX: usize = 419;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::QueryPool, *const vk::AllocationCallbacks);
}

pub struct DestroyRenderPass;

unsafe impl Function for DestroyRenderPass {
    const INDEX: usize = 420;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::RenderPass, *const vk::AllocationCallbacks);
}

pub struct DestroySampler;

unsafe impl Function for DestroySampler {
    const INDEX: usize = 421;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Sampler, *const vk::AllocationCallbacks);
}

pub struct DestroySamplerYcbcrConversion;

unsafe impl Function for DestroySamplerYcbcrConversion {
    const INDEX: usize = 422;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SamplerYcbcrConversion, *const vk::AllocationCallbacks);
}

pub struct DestroySemaphore;

unsafe impl Function for DestroySemaphore {
    const INDEX: usize = 423;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Semaphore, *const vk::AllocationCallbacks);
}

pub struct DestroyShaderEXT;

unsafe impl Function for DestroyShaderEXT {
    const INDEX: usize = 424;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ShaderEXT, *const vk::AllocationCallbacks);
}

pub struct DestroyShaderInstrumentationARM;

unsafe impl Function for DestroyShaderInstrumentationARM {
    const INDEX: usize = 425;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ShaderInstrumentationARM, *const vk::AllocationCallbacks);
}

pub struct DestroyShaderModule;

unsafe impl Function for DestroyShaderModule {
    const INDEX: usize = 426;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ShaderModule, *const vk::AllocationCallbacks);
}

pub struct DestroySurfaceKHR;

unsafe impl Function for DestroySurfaceKHR {
    const INDEX: usize = 427;
    type Pointer = unsafe extern "system" fn(vk::Instance, vk::SurfaceKHR, *const vk::AllocationCallbacks);
}

pub struct DestroySwapchainKHR;

unsafe impl Function for DestroySwapchainKHR {
    const INDEX: usize = 428;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *const vk::AllocationCallbacks);
}

pub struct DestroyTensorARM;

unsafe impl Function for DestroyTensorARM {
    const INDEX: usize = 429;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::TensorARM, *const vk::AllocationCallbacks);
}

pub struct DestroyTensorViewARM;

unsafe impl Function for DestroyTensorViewARM {
    const INDEX: usize = 430;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::TensorViewARM, *const vk::AllocationCallbacks);
}

pub struct DestroyValidationCacheEXT;

unsafe impl Function for DestroyValidationCacheEXT {
    const INDEX: usize = 431;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ValidationCacheEXT, *const vk::AllocationCallbacks);
}

pub struct DestroyVideoSessionKHR;

unsafe impl Function for DestroyVideoSessionKHR {
    const INDEX: usize = 432;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::VideoSessionKHR, *const vk::AllocationCallbacks);
}

pub struct DestroyVideoSessionParametersKHR;

unsafe impl Function for DestroyVideoSessionParametersKHR {
    const INDEX: usize = 433;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::VideoSessionParametersKHR, *const vk::AllocationCallbacks);
}

pub struct DeviceWaitIdle;

unsafe impl Function for DeviceWaitIdle {
    const INDEX: usize = 434;
    type Pointer = unsafe extern "system" fn(vk::Device) -> vk::Result;
}

pub struct DisplayPowerControlEXT;

unsafe impl Function for DisplayPowerControlEXT {
    const INDEX: usize = 435;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DisplayKHR, *const vk::DisplayPowerInfoEXT) -> vk::Result;
}

pub struct EndCommandBuffer;

unsafe impl Function for EndCommandBuffer {
    const INDEX: usize = 436;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer) -> vk::Result;
}

pub struct EnumerateDeviceExtensionProperties;

unsafe impl Function for EnumerateDeviceExtensionProperties {
    const INDEX: usize = 437;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const c_char,
        *mut u32,
        *mut vk::ExtensionProperties,
    ) -> vk::Result;
}

pub struct EnumerateDeviceLayerProperties;

unsafe impl Function for EnumerateDeviceLayerProperties {
    const INDEX: usize = 438;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::LayerProperties) -> vk::Result;
}

pub struct EnumerateInstanceExtensionProperties;

unsafe impl Function for EnumerateInstanceExtensionProperties {
    const INDEX: usize = 439;
    type Pointer = unsafe extern "system" fn(*const c_char, *mut u32, *mut vk::ExtensionProperties) -> vk::Result;
}

pub struct EnumerateInstanceLayerProperties;

unsafe impl Function for EnumerateInstanceLayerProperties {
    const INDEX: usize = 440;
    type Pointer = unsafe extern "system" fn(*mut u32, *mut vk::LayerProperties) -> vk::Result;
}

pub struct EnumerateInstanceVersion;

unsafe impl Function for EnumerateInstanceVersion {
    const INDEX: usize = 441;
    type Pointer = unsafe extern "system" fn(*mut u32) -> vk::Result;
}

pub struct EnumeratePhysicalDeviceGroups;

unsafe impl Function for EnumeratePhysicalDeviceGroups {
    const INDEX: usize = 442;
    type Pointer =
        unsafe extern "system" fn(vk::Instance, *mut u32, *mut vk::PhysicalDeviceGroupProperties) -> vk::Result;
}

pub struct EnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM;

unsafe impl Function for EnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM {
    const INDEX: usize = 443;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        u32,
        *mut u32,
        *mut vk::PerformanceCounterARM,
        *mut vk::PerformanceCounterDescriptionARM,
    ) -> vk::Result;
}

pub struct EnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR;

unsafe impl Function for EnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR {
    const INDEX: usize = 444;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        u32,
        *mut u32,
        *mut vk::PerformanceCounterKHR,
        *mut vk::PerformanceCounterDescriptionKHR,
    ) -> vk::Result;
}

pub struct EnumeratePhysicalDeviceShaderInstrumentationMetricsARM;

unsafe impl Function for EnumeratePhysicalDeviceShaderInstrumentationMetricsARM {
    const INDEX: usize = 445;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *mut u32,
        *mut vk::ShaderInstrumentationMetricDescriptionARM,
    ) -> vk::Result;
}

pub struct EnumeratePhysicalDevices;

unsafe impl Function for EnumeratePhysicalDevices {
    const INDEX: usize = 446;
    type Pointer = unsafe extern "system" fn(vk::Instance, *mut u32, *mut vk::PhysicalDevice) -> vk::Result;
}

pub struct ExportMetalObjectsEXT;

unsafe impl Function for ExportMetalObjectsEXT {
    const INDEX: usize = 447;
    type Pointer = unsafe extern "system" fn(vk::Device, *mut vk::ExportMetalObjectsInfoEXT);
}

pub struct FlushMappedMemoryRanges;

unsafe impl Function for FlushMappedMemoryRanges {
    const INDEX: usize = 448;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::MappedMemoryRange) -> vk::Result;
}

pub struct FreeCommandBuffers;

unsafe impl Function for FreeCommandBuffers {
    const INDEX: usize = 449;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CommandPool, u32, *const vk::CommandBuffer);
}

pub struct FreeDescriptorSets;

unsafe impl Function for FreeDescriptorSets {
    const INDEX: usize = 450;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::DescriptorPool, u32, *const vk::DescriptorSet) -> vk::Result;
}

pub struct FreeMemory;

unsafe impl Function for FreeMemory {
    const INDEX: usize = 451;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeviceMemory, *const vk::AllocationCallbacks);
}

pub struct GetAccelerationStructureBuildSizesKHR;

unsafe impl Function for GetAccelerationStructureBuildSizesKHR {
    const INDEX: usize = 452;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::AccelerationStructureBuildTypeKHR,
        *const vk::AccelerationStructureBuildGeometryInfoKHR,
        *const u32,
        *mut vk::AccelerationStructureBuildSizesInfoKHR,
    );
}

pub struct GetAccelerationStructureDeviceAddressKHR;

unsafe impl Function for GetAccelerationStructureDeviceAddressKHR {
    const INDEX: usize = 453;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AccelerationStructureDeviceAddressInfoKHR,
    ) -> vk::DeviceAddress;
}

pub struct GetAccelerationStructureHandleNV;

unsafe impl Function for GetAccelerationStructureHandleNV {
    const INDEX: usize = 454;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::AccelerationStructureNV, usize, *mut c_void) -> vk::Result;
}

pub struct GetAccelerationStructureMemoryRequirementsNV;

unsafe impl Function for GetAccelerationStructureMemoryRequirementsNV {
    const INDEX: usize = 455;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AccelerationStructureMemoryRequirementsInfoNV,
        *mut vk::MemoryRequirements2,
    );
}

pub struct GetAccelerationStructureOpaqueCaptureDescriptorDataEXT;

unsafe impl Function for GetAccelerationStructureOpaqueCaptureDescriptorDataEXT {
    const INDEX: usize = 456;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AccelerationStructureCaptureDescriptorDataInfoEXT,
        *mut c_void,
    ) -> vk::Result;
}

pub struct GetAndroidHardwareBufferPropertiesANDROID;

unsafe impl Function for GetAndroidHardwareBufferPropertiesANDROID {
    const INDEX: usize = 457;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AHardwareBuffer,
        *mut vk::AndroidHardwareBufferPropertiesANDROID,
    ) -> vk::Result;
}

pub struct GetBufferCollectionPropertiesFUCHSIA;

unsafe impl Function for GetBufferCollectionPropertiesFUCHSIA {
    const INDEX: usize = 458;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::BufferCollectionFUCHSIA,
        *mut vk::BufferCollectionPropertiesFUCHSIA,
    ) -> vk::Result;
}

pub struct GetBufferDeviceAddress;

unsafe impl Function for GetBufferDeviceAddress {
    const INDEX: usize = 459;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::BufferDeviceAddressInfo) -> vk::DeviceAddress;
}

pub struct GetBufferMemoryRequirements;

unsafe impl Function for GetBufferMemoryRequirements {
    const INDEX: usize = 460;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Buffer, *mut vk::MemoryRequirements);
}

pub struct GetBufferMemoryRequirements2;

unsafe impl Function for GetBufferMemoryRequirements2 {
    const INDEX: usize = 461;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::BufferMemoryRequirementsInfo2, *mut vk::MemoryRequirements2);
}

pub struct GetBufferOpaqueCaptureAddress;

unsafe impl Function for GetBufferOpaqueCaptureAddress {
    const INDEX: usize = 462;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::BufferDeviceAddressInfo) -> u64;
}

pub struct GetBufferOpaqueCaptureDescriptorDataEXT;

unsafe impl Function for GetBufferOpaqueCaptureDescriptorDataEXT {
    const INDEX: usize = 463;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::BufferCaptureDescriptorDataInfoEXT, *mut c_void) -> vk::Result;
}

pub struct GetCalibratedTimestampsKHR;

unsafe impl Function for GetCalibratedTimestampsKHR {
    const INDEX: usize = 464;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        u32,
        *const vk::CalibratedTimestampInfoKHR,
        *mut u64,
        *mut u64,
    ) -> vk::Result;
}

pub struct GetClusterAccelerationStructureBuildSizesNV;

unsafe impl Function for GetClusterAccelerationStructureBuildSizesNV {
    const INDEX: usize = 465;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ClusterAccelerationStructureInputInfoNV,
        *mut vk::AccelerationStructureBuildSizesInfoKHR,
    );
}

pub struct GetCudaModuleCacheNV;

unsafe impl Function for GetCudaModuleCacheNV {
    const INDEX: usize = 466;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CudaModuleNV, *mut usize, *mut c_void) -> vk::Result;
}

pub struct GetDataGraphPipelineAvailablePropertiesARM;

unsafe impl Function for GetDataGraphPipelineAvailablePropertiesARM {
    const INDEX: usize = 467;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DataGraphPipelineInfoARM,
        *mut u32,
        *mut vk::DataGraphPipelinePropertyARM,
    ) -> vk::Result;
}

pub struct GetDataGraphPipelinePropertiesARM;

unsafe impl Function for GetDataGraphPipelinePropertiesARM {
    const INDEX: usize = 468;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DataGraphPipelineInfoARM,
        u32,
        *mut vk::DataGraphPipelinePropertyQueryResultARM,
    ) -> vk::Result;
}

pub struct GetDataGraphPipelineSessionBindPointRequirementsARM;

unsafe impl Function for GetDataGraphPipelineSessionBindPointRequirementsARM {
    const INDEX: usize = 469;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DataGraphPipelineSessionBindPointRequirementsInfoARM,
        *mut u32,
        *mut vk::DataGraphPipelineSessionBindPointRequirementARM,
    ) -> vk::Result;
}

pub struct GetDataGraphPipelineSessionMemoryRequirementsARM;

unsafe impl Function for GetDataGraphPipelineSessionMemoryRequirementsARM {
    const INDEX: usize = 470;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DataGraphPipelineSessionMemoryRequirementsInfoARM,
        *mut vk::MemoryRequirements2,
    );
}

pub struct GetDeferredOperationMaxConcurrencyKHR;

unsafe impl Function for GetDeferredOperationMaxConcurrencyKHR {
    const INDEX: usize = 471;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeferredOperationKHR) -> u32;
}

pub struct GetDeferredOperationResultKHR;

unsafe impl Function for GetDeferredOperationResultKHR {
    const INDEX: usize = 472;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeferredOperationKHR) -> vk::Result;
}

pub struct GetDescriptorEXT;

unsafe impl Function for GetDescriptorEXT {
    const INDEX: usize = 473;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::DescriptorGetInfoEXT, usize, *mut c_void);
}

pub struct GetDescriptorSetHostMappingVALVE;

unsafe impl Function for GetDescriptorSetHostMappingVALVE {
    const INDEX: usize = 474;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DescriptorSet, *mut *mut c_void);
}

pub struct GetDescriptorSetLayoutBindingOffsetEXT;

unsafe impl Function for GetDescriptorSetLayoutBindingOffsetEXT {
    const INDEX: usize = 475;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DescriptorSetLayout, u32, *mut vk::DeviceSize);
}

pub struct GetDescriptorSetLayoutHostMappingInfoVALVE;

unsafe impl Function for GetDescriptorSetLayoutHostMappingInfoVALVE {
    const INDEX: usize = 476;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DescriptorSetBindingReferenceVALVE,
        *mut vk::DescriptorSetLayoutHostMappingInfoVALVE,
    );
}

pub struct GetDescriptorSetLayoutSizeEXT;

unsafe impl Function for GetDescriptorSetLayoutSizeEXT {
    const INDEX: usize = 477;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DescriptorSetLayout, *mut vk::DeviceSize);
}

pub struct GetDescriptorSetLayoutSupport;

unsafe impl Function for GetDescriptorSetLayoutSupport {
    const INDEX: usize = 478;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DescriptorSetLayoutCreateInfo,
        *mut vk::DescriptorSetLayoutSupport,
    );
}

pub struct GetDeviceAccelerationStructureCompatibilityKHR;

unsafe impl Function for GetDeviceAccelerationStructureCompatibilityKHR {
    const INDEX: usize = 479;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::AccelerationStructureVersionInfoKHR,
        *mut vk::AccelerationStructureCompatibilityKHR,
    );
}

pub struct GetDeviceBufferMemoryRequirements;

unsafe impl Function for GetDeviceBufferMemoryRequirements {
    const INDEX: usize = 480;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::DeviceBufferMemoryRequirements, *mut vk::MemoryRequirements2);
}

pub struct GetDeviceCombinedImageSamplerIndexNVX;

unsafe impl Function for GetDeviceCombinedImageSamplerIndexNVX {
    const INDEX: usize = 481;
    type Pointer = unsafe extern "system" fn(vk::Device, u64, u64) -> u64;
}

pub struct GetDeviceFaultDebugInfoKHR;

unsafe impl Function for GetDeviceFaultDebugInfoKHR {
    const INDEX: usize = 482;
    type Pointer = unsafe extern "system" fn(vk::Device, *mut vk::DeviceFaultDebugInfoKHR) -> vk::Result;
}

pub struct GetDeviceFaultInfoEXT;

unsafe impl Function for GetDeviceFaultInfoEXT {
    const INDEX: usize = 483;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *mut vk::DeviceFaultCountsEXT, *mut vk::DeviceFaultInfoEXT) -> vk::Result;
}

pub struct GetDeviceFaultReportsKHR;

unsafe impl Function for GetDeviceFaultReportsKHR {
    const INDEX: usize = 484;
    type Pointer = unsafe extern "system" fn(vk::Device, u64, *mut u32, *mut vk::DeviceFaultInfoKHR) -> vk::Result;
}

pub struct GetDeviceGroupPeerMemoryFeatures;

unsafe impl Function for GetDeviceGroupPeerMemoryFeatures {
    const INDEX: usize = 485;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, u32, u32, *mut vk::PeerMemoryFeatureFlags);
}

pub struct GetDeviceGroupPresentCapabilitiesKHR;

unsafe impl Function for GetDeviceGroupPresentCapabilitiesKHR {
    const INDEX: usize = 486;
    type Pointer = unsafe extern "system" fn(vk::Device, *mut vk::DeviceGroupPresentCapabilitiesKHR) -> vk::Result;
}

pub struct GetDeviceGroupSurfacePresentModes2EXT;

unsafe impl Function for GetDeviceGroupSurfacePresentModes2EXT {
    const INDEX: usize = 487;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PhysicalDeviceSurfaceInfo2KHR,
        *mut vk::DeviceGroupPresentModeFlagsKHR,
    ) -> vk::Result;
}

pub struct GetDeviceGroupSurfacePresentModesKHR;

unsafe impl Function for GetDeviceGroupSurfacePresentModesKHR {
    const INDEX: usize = 488;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::SurfaceKHR, *mut vk::DeviceGroupPresentModeFlagsKHR) -> vk::Result;
}

pub struct GetDeviceImageMemoryRequirements;

unsafe impl Function for GetDeviceImageMemoryRequirements {
    const INDEX: usize = 489;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::DeviceImageMemoryRequirements, *mut vk::MemoryRequirements2);
}

pub struct GetDeviceImageSparseMemoryRequirements;

unsafe impl Function for GetDeviceImageSparseMemoryRequirements {
    const INDEX: usize = 490;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DeviceImageMemoryRequirements,
        *mut u32,
        *mut vk::SparseImageMemoryRequirements2,
    );
}

pub struct GetDeviceImageSubresourceLayout;

unsafe impl Function for GetDeviceImageSubresourceLayout {
    const INDEX: usize = 491;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::DeviceImageSubresourceInfo, *mut vk::SubresourceLayout2);
}

pub struct GetDeviceMemoryCommitment;

unsafe impl Function for GetDeviceMemoryCommitment {
    const INDEX: usize = 492;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeviceMemory, *mut vk::DeviceSize);
}

pub struct GetDeviceMemoryOpaqueCaptureAddress;

unsafe impl Function for GetDeviceMemoryOpaqueCaptureAddress {
    const INDEX: usize = 493;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::DeviceMemoryOpaqueCaptureAddressInfo) -> u64;
}

pub struct GetDeviceMicromapCompatibilityEXT;

unsafe impl Function for GetDeviceMicromapCompatibilityEXT {
    const INDEX: usize = 494;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::MicromapVersionInfoEXT,
        *mut vk::AccelerationStructureCompatibilityKHR,
    );
}

pub struct GetDeviceProcAddr;

unsafe impl Function for GetDeviceProcAddr {
    const INDEX: usize = 495;
    type Pointer = unsafe extern "system" fn(vk::Device, *const c_char) -> vk::PFN_vkVoidFunction;
}

pub struct GetDeviceQueue;

unsafe impl Function for GetDeviceQueue {
    const INDEX: usize = 496;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, u32, *mut vk::Queue);
}

pub struct GetDeviceQueue2;

unsafe impl Function for GetDeviceQueue2 {
    const INDEX: usize = 497;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::DeviceQueueInfo2, *mut vk::Queue);
}

pub struct GetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI;

unsafe impl Function for GetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI {
    const INDEX: usize = 498;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::RenderPass, *mut vk::Extent2D) -> vk::Result;
}

pub struct GetDeviceTensorMemoryRequirementsARM;

unsafe impl Function for GetDeviceTensorMemoryRequirementsARM {
    const INDEX: usize = 499;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DeviceTensorMemoryRequirementsARM,
        *mut vk::MemoryRequirements2,
    );
}

pub struct GetDisplayModeProperties2KHR;

unsafe impl Function for GetDisplayModeProperties2KHR {
    const INDEX: usize = 500;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::DisplayKHR,
        *mut u32,
        *mut vk::DisplayModeProperties2KHR,
    ) -> vk::Result;
}

pub struct GetDisplayModePropertiesKHR;

unsafe impl Function for GetDisplayModePropertiesKHR {
    const INDEX: usize = 501;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::DisplayKHR,
        *mut u32,
        *mut vk::DisplayModePropertiesKHR,
    ) -> vk::Result;
}

pub struct GetDisplayPlaneCapabilities2KHR;

unsafe impl Function for GetDisplayPlaneCapabilities2KHR {
    const INDEX: usize = 502;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::DisplayPlaneInfo2KHR,
        *mut vk::DisplayPlaneCapabilities2KHR,
    ) -> vk::Result;
}

pub struct GetDisplayPlaneCapabilitiesKHR;

unsafe impl Function for GetDisplayPlaneCapabilitiesKHR {
    const INDEX: usize = 503;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::DisplayModeKHR,
        u32,
        *mut vk::DisplayPlaneCapabilitiesKHR,
    ) -> vk::Result;
}

pub struct GetDisplayPlaneSupportedDisplaysKHR;

unsafe impl Function for GetDisplayPlaneSupportedDisplaysKHR {
    const INDEX: usize = 504;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut u32, *mut vk::DisplayKHR) -> vk::Result;
}

pub struct GetDrmDisplayEXT;

unsafe impl Function for GetDrmDisplayEXT {
    const INDEX: usize = 505;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, i32, u32, *mut vk::DisplayKHR) -> vk::Result;
}

pub struct GetDynamicRenderingTilePropertiesQCOM;

unsafe impl Function for GetDynamicRenderingTilePropertiesQCOM {
    const INDEX: usize = 506;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::RenderingInfo, *mut vk::TilePropertiesQCOM) -> vk::Result;
}

pub struct GetEncodedVideoSessionParametersKHR;

unsafe impl Function for GetEncodedVideoSessionParametersKHR {
    const INDEX: usize = 507;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::VideoEncodeSessionParametersGetInfoKHR,
        *mut vk::VideoEncodeSessionParametersFeedbackInfoKHR,
        *mut usize,
        *mut c_void,
    ) -> vk::Result;
}

pub struct GetEventStatus;

unsafe impl Function for GetEventStatus {
    const INDEX: usize = 508;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Event) -> vk::Result;
}

pub struct GetExecutionGraphPipelineNodeIndexAMDX;

unsafe impl Function for GetExecutionGraphPipelineNodeIndexAMDX {
    const INDEX: usize = 509;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::Pipeline,
        *const vk::PipelineShaderStageNodeCreateInfoAMDX,
        *mut u32,
    ) -> vk::Result;
}

pub struct GetExecutionGraphPipelineScratchSizeAMDX;

unsafe impl Function for GetExecutionGraphPipelineScratchSizeAMDX {
    const INDEX: usize = 510;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::Pipeline,
        *mut vk::ExecutionGraphPipelineScratchSizeAMDX,
    ) -> vk::Result;
}

pub struct GetFenceFdKHR;

unsafe impl Function for GetFenceFdKHR {
    const INDEX: usize = 511;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::FenceGetFdInfoKHR, *mut c_int) -> vk::Result;
}

pub struct GetFenceStatus;

unsafe impl Function for GetFenceStatus {
    const INDEX: usize = 512;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Fence) -> vk::Result;
}

pub struct GetFenceWin32HandleKHR;

unsafe impl Function for GetFenceWin32HandleKHR {
    const INDEX: usize = 513;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::FenceGetWin32HandleInfoKHR, *mut usize) -> vk::Result;
}

pub struct GetFramebufferTilePropertiesQCOM;

unsafe impl Function for GetFramebufferTilePropertiesQCOM {
    const INDEX: usize = 514;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::Framebuffer, *mut u32, *mut vk::TilePropertiesQCOM) -> vk::Result;
}

pub struct GetGeneratedCommandsMemoryRequirementsEXT;

unsafe impl Function for GetGeneratedCommandsMemoryRequirementsEXT {
    const INDEX: usize = 515;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::GeneratedCommandsMemoryRequirementsInfoEXT,
        *mut vk::MemoryRequirements2,
    );
}

pub struct GetGeneratedCommandsMemoryRequirementsNV;

unsafe impl Function for GetGeneratedCommandsMemoryRequirementsNV {
    const INDEX: usize = 516;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::GeneratedCommandsMemoryRequirementsInfoNV,
        *mut vk::MemoryRequirements2,
    );
}

pub struct GetGpaDeviceClockInfoAMD;

unsafe impl Function for GetGpaDeviceClockInfoAMD {
    const INDEX: usize = 517;
    type Pointer = unsafe extern "system" fn(vk::Device, *mut vk::GpaDeviceGetClockInfoAMD) -> vk::Result;
}

pub struct GetGpaSessionResultsAMD;

unsafe impl Function for GetGpaSessionResultsAMD {
    const INDEX: usize = 518;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::GpaSessionAMD, u32, *mut usize, *mut c_void) -> vk::Result;
}

pub struct GetGpaSessionStatusAMD;

unsafe impl Function for GetGpaSessionStatusAMD {
    const INDEX: usize = 519;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::GpaSessionAMD) -> vk::Result;
}

pub struct GetImageDrmFormatModifierPropertiesEXT;

unsafe impl Function for GetImageDrmFormatModifierPropertiesEXT {
    const INDEX: usize = 520;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::Image, *mut vk::ImageDrmFormatModifierPropertiesEXT) -> vk::Result;
}

pub struct GetImageMemoryRequirements;

unsafe impl Function for GetImageMemoryRequirements {
    const INDEX: usize = 521;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Image, *mut vk::MemoryRequirements);
}

pub struct GetImageMemoryRequirements2;

unsafe impl Function for GetImageMemoryRequirements2 {
    const INDEX: usize = 522;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::ImageMemoryRequirementsInfo2, *mut vk::MemoryRequirements2);
}

pub struct GetImageOpaqueCaptureDataEXT;

unsafe impl Function for GetImageOpaqueCaptureDataEXT {
    const INDEX: usize = 523;
    type Pointer =
        unsafe extern "system" fn(vk::Device, u32, *const vk::Image, *mut vk::HostAddressRangeEXT) -> vk::Result;
}

pub struct GetImageOpaqueCaptureDescriptorDataEXT;

unsafe impl Function for GetImageOpaqueCaptureDescriptorDataEXT {
    const INDEX: usize = 524;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::ImageCaptureDescriptorDataInfoEXT, *mut c_void) -> vk::Result;
}

pub struct GetImageSparseMemoryRequirements;

unsafe impl Function for GetImageSparseMemoryRequirements {
    const INDEX: usize = 525;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Image, *mut u32, *mut vk::SparseImageMemoryRequirements);
}

pub struct GetImageSparseMemoryRequirements2;

unsafe impl Function for GetImageSparseMemoryRequirements2 {
    const INDEX: usize = 526;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ImageSparseMemoryRequirementsInfo2,
        *mut u32,
        *mut vk::SparseImageMemoryRequirements2,
    );
}

pub struct GetImageSubresourceLayout;

unsafe impl Function for GetImageSubresourceLayout {
    const INDEX: usize = 527;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::Image, *const vk::ImageSubresource, *mut vk::SubresourceLayout);
}

pub struct GetImageSubresourceLayout2;

unsafe impl Function for GetImageSubresourceLayout2 {
    const INDEX: usize = 528;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::Image, *const vk::ImageSubresource2, *mut vk::SubresourceLayout2);
}

pub struct GetImageViewAddressNVX;

unsafe impl Function for GetImageViewAddressNVX {
    const INDEX: usize = 529;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::ImageView, *mut vk::ImageViewAddressPropertiesNVX) -> vk::Result;
}

pub struct GetImageViewHandle64NVX;

unsafe impl Function for GetImageViewHandle64NVX {
    const INDEX: usize = 530;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ImageViewHandleInfoNVX) -> u64;
}

pub struct GetImageViewHandleNVX;

unsafe impl Function for GetImageViewHandleNVX {
    const INDEX: usize = 531;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ImageViewHandleInfoNVX) -> u32;
}

pub struct GetImageViewOpaqueCaptureDescriptorDataEXT;

unsafe impl Function for GetImageViewOpaqueCaptureDescriptorDataEXT {
    const INDEX: usize = 532;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ImageViewCaptureDescriptorDataInfoEXT,
        *mut c_void,
    ) -> vk::Result;
}

pub struct GetInstanceProcAddr;

unsafe impl Function for GetInstanceProcAddr {
    const INDEX: usize = 533;
    type Pointer = unsafe extern "system" fn(vk::Instance, *const c_char) -> vk::PFN_vkVoidFunction;
}

pub struct GetLatencyTimingsLegacyNV;

unsafe impl Function for GetLatencyTimingsLegacyNV {
    const INDEX: usize = 534;
    type Pointer = unsafe extern "system" fn(vk::Device, *mut c_void);
}

pub struct GetLatencyTimingsNV;

unsafe impl Function for GetLatencyTimingsNV {
    const INDEX: usize = 535;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *mut vk::GetLatencyMarkerInfoNV);
}

pub struct GetMemoryAndroidHardwareBufferANDROID;

unsafe impl Function for GetMemoryAndroidHardwareBufferANDROID {
    const INDEX: usize = 536;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::MemoryGetAndroidHardwareBufferInfoANDROID,
        *mut *mut vk::AHardwareBuffer,
    ) -> vk::Result;
}

pub struct GetMemoryFdKHR;

unsafe impl Function for GetMemoryFdKHR {
    const INDEX: usize = 537;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::MemoryGetFdInfoKHR, *mut c_int) -> vk::Result;
}

pub struct GetMemoryFdPropertiesKHR;

unsafe impl Function for GetMemoryFdPropertiesKHR {
    const INDEX: usize = 538;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::ExternalMemoryHandleTypeFlags,
        c_int,
        *mut vk::MemoryFdPropertiesKHR,
    ) -> vk::Result;
}

pub struct GetMemoryHostPointerPropertiesEXT;

unsafe impl Function for GetMemoryHostPointerPropertiesEXT {
    const INDEX: usize = 539;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::ExternalMemoryHandleTypeFlags,
        *const c_void,
        *mut vk::MemoryHostPointerPropertiesEXT,
    ) -> vk::Result;
}

pub struct GetMemoryMetalHandleEXT;

unsafe impl Function for GetMemoryMetalHandleEXT {
    const INDEX: usize = 540;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::MemoryGetMetalHandleInfoEXT, *mut *mut c_void) -> vk::Result;
}

pub struct GetMemoryMetalHandlePropertiesEXT;

unsafe impl Function for GetMemoryMetalHandlePropertiesEXT {
    const INDEX: usize = 541;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::ExternalMemoryHandleTypeFlags,
        *const c_void,
        *mut vk::MemoryMetalHandlePropertiesEXT,
    ) -> vk::Result;
}

pub struct GetMemoryNativeBufferOHOS;

unsafe impl Function for GetMemoryNativeBufferOHOS {
    const INDEX: usize = 542;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::MemoryGetNativeBufferInfoOHOS,
        *mut *mut vk::OH_NativeBuffer,
    ) -> vk::Result;
}

pub struct GetMemoryRemoteAddressNV;

unsafe impl Function for GetMemoryRemoteAddressNV {
    const INDEX: usize = 543;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::MemoryGetRemoteAddressInfoNV,
        *mut vk::RemoteAddressNV,
    ) -> vk::Result;
}

pub struct GetMemoryWin32HandleKHR;

unsafe impl Function for GetMemoryWin32HandleKHR {
    const INDEX: usize = 544;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::MemoryGetWin32HandleInfoKHR, *mut usize) -> vk::Result;
}

pub struct GetMemoryWin32HandleNV;

unsafe impl Function for GetMemoryWin32HandleNV {
    const INDEX: usize = 545;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeviceMemory,
        vk::ExternalMemoryHandleTypeFlagsNV,
        *mut usize,
    ) -> vk::Result;
}

pub struct GetMemoryWin32HandlePropertiesKHR;

unsafe impl Function for GetMemoryWin32HandlePropertiesKHR {
    const INDEX: usize = 546;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::ExternalMemoryHandleTypeFlags,
        usize,
        *mut vk::MemoryWin32HandlePropertiesKHR,
    ) -> vk::Result;
}

pub struct GetMemoryZirconHandleFUCHSIA;

unsafe impl Function for GetMemoryZirconHandleFUCHSIA {
    const INDEX: usize = 547;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::MemoryGetZirconHandleInfoFUCHSIA, *mut u32) -> vk::Result;
}

pub struct GetMemoryZirconHandlePropertiesFUCHSIA;

unsafe impl Function for GetMemoryZirconHandlePropertiesFUCHSIA {
    const INDEX: usize = 548;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::ExternalMemoryHandleTypeFlags,
        u32,
        *mut vk::MemoryZirconHandlePropertiesFUCHSIA,
    ) -> vk::Result;
}

pub struct GetMicromapBuildSizesEXT;

unsafe impl Function for GetMicromapBuildSizesEXT {
    const INDEX: usize = 549;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::AccelerationStructureBuildTypeKHR,
        *const vk::MicromapBuildInfoEXT,
        *mut vk::MicromapBuildSizesInfoEXT,
    );
}

pub struct GetNativeBufferPropertiesOHOS;

unsafe impl Function for GetNativeBufferPropertiesOHOS {
    const INDEX: usize = 550;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::OH_NativeBuffer,
        *mut vk::NativeBufferPropertiesOHOS,
    ) -> vk::Result;
}

pub struct GetPartitionedAccelerationStructuresBuildSizesNV;

unsafe impl Function for GetPartitionedAccelerationStructuresBuildSizesNV {
    const INDEX: usize = 551;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PartitionedAccelerationStructureInstancesInputNV,
        *mut vk::AccelerationStructureBuildSizesInfoKHR,
    );
}

pub struct GetPastPresentationTimingEXT;

unsafe impl Function for GetPastPresentationTimingEXT {
    const INDEX: usize = 552;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PastPresentationTimingInfoEXT,
        *mut vk::PastPresentationTimingPropertiesEXT,
    ) -> vk::Result;
}

pub struct GetPastPresentationTimingGOOGLE;

unsafe impl Function for GetPastPresentationTimingGOOGLE {
    const INDEX: usize = 553;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::SwapchainKHR,
        *mut u32,
        *mut vk::PastPresentationTimingGOOGLE,
    ) -> vk::Result;
}

pub struct GetPerformanceParameterINTEL;

unsafe impl Function for GetPerformanceParameterINTEL {
    const INDEX: usize = 554;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::PerformanceParameterTypeINTEL,
        *mut vk::PerformanceValueINTEL,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceCalibrateableTimeDomainsKHR;

unsafe impl Function for GetPhysicalDeviceCalibrateableTimeDomainsKHR {
    const INDEX: usize = 555;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::TimeDomainKHR) -> vk::Result;
}

pub struct GetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV;

unsafe impl Function for GetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV {
    const INDEX: usize = 556;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *mut u32,
        *mut vk::CooperativeMatrixFlexibleDimensionsPropertiesNV,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceCooperativeMatrixProperties2EXT;

unsafe impl Function for GetPhysicalDeviceCooperativeMatrixProperties2EXT {
    const INDEX: usize = 557;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceCooperativeMatrixInfo2EXT,
        *mut u32,
        *mut vk::CooperativeMatrixProperties2EXT,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceCooperativeMatrixPropertiesKHR;

unsafe impl Function for GetPhysicalDeviceCooperativeMatrixPropertiesKHR {
    const INDEX: usize = 558;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::CooperativeMatrixPropertiesKHR) -> vk::Result;
}

pub struct GetPhysicalDeviceCooperativeMatrixPropertiesNV;

unsafe impl Function for GetPhysicalDeviceCooperativeMatrixPropertiesNV {
    const INDEX: usize = 559;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::CooperativeMatrixPropertiesNV) -> vk::Result;
}

pub struct GetPhysicalDeviceCooperativeVectorPropertiesNV;

unsafe impl Function for GetPhysicalDeviceCooperativeVectorPropertiesNV {
    const INDEX: usize = 560;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::CooperativeVectorPropertiesNV) -> vk::Result;
}

pub struct GetPhysicalDeviceDescriptorSizeEXT;

unsafe impl Function for GetPhysicalDeviceDescriptorSizeEXT {
    const INDEX: usize = 561;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, vk::DescriptorType) -> vk::DeviceSize;
}

pub struct GetPhysicalDeviceDirectFBPresentationSupportEXT;

unsafe impl Function for GetPhysicalDeviceDirectFBPresentationSupportEXT {
    const INDEX: usize = 562;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut c_void) -> vk::Bool32;
}

pub struct GetPhysicalDeviceDisplayPlaneProperties2KHR;

unsafe impl Function for GetPhysicalDeviceDisplayPlaneProperties2KHR {
    const INDEX: usize = 563;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::DisplayPlaneProperties2KHR) -> vk::Result;
}

pub struct GetPhysicalDeviceDisplayPlanePropertiesKHR;

unsafe impl Function for GetPhysicalDeviceDisplayPlanePropertiesKHR {
    const INDEX: usize = 564;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::DisplayPlanePropertiesKHR) -> vk::Result;
}

pub struct GetPhysicalDeviceDisplayProperties2KHR;

unsafe impl Function for GetPhysicalDeviceDisplayProperties2KHR {
    const INDEX: usize = 565;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::DisplayProperties2KHR) -> vk::Result;
}

pub struct GetPhysicalDeviceDisplayPropertiesKHR;

unsafe impl Function for GetPhysicalDeviceDisplayPropertiesKHR {
    const INDEX: usize = 566;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::DisplayPropertiesKHR) -> vk::Result;
}

pub struct GetPhysicalDeviceExternalBufferProperties;

unsafe impl Function for GetPhysicalDeviceExternalBufferProperties {
    const INDEX: usize = 567;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceExternalBufferInfo,
        *mut vk::ExternalBufferProperties,
    );
}

pub struct GetPhysicalDeviceExternalFenceProperties;

unsafe impl Function for GetPhysicalDeviceExternalFenceProperties {
    const INDEX: usize = 568;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceExternalFenceInfo,
        *mut vk::ExternalFenceProperties,
    );
}

pub struct GetPhysicalDeviceExternalImageFormatPropertiesNV;

unsafe impl Function for GetPhysicalDeviceExternalImageFormatPropertiesNV {
    const INDEX: usize = 569;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::Format,
        vk::ImageType,
        vk::ImageTiling,
        vk::ImageUsageFlags,
        vk::ImageCreateFlags,
        vk::ExternalMemoryHandleTypeFlagsNV,
        *mut vk::ExternalImageFormatPropertiesNV,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceExternalSemaphoreProperties;

unsafe impl Function for GetPhysicalDeviceExternalSemaphoreProperties {
    const INDEX: usize = 570;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceExternalSemaphoreInfo,
        *mut vk::ExternalSemaphoreProperties,
    );
}

pub struct GetPhysicalDeviceExternalTensorPropertiesARM;

unsafe impl Function for GetPhysicalDeviceExternalTensorPropertiesARM {
    const INDEX: usize = 571;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceExternalTensorInfoARM,
        *mut vk::ExternalTensorPropertiesARM,
    );
}

pub struct GetPhysicalDeviceFeatures;

unsafe impl Function for GetPhysicalDeviceFeatures {
    const INDEX: usize = 572;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut vk::PhysicalDeviceFeatures);
}

pub struct GetPhysicalDeviceFeatures2;

unsafe impl Function for GetPhysicalDeviceFeatures2 {
    const INDEX: usize = 573;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut vk::PhysicalDeviceFeatures2);
}

pub struct GetPhysicalDeviceFormatProperties;

unsafe impl Function for GetPhysicalDeviceFormatProperties {
    const INDEX: usize = 574;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, vk::Format, *mut vk::FormatProperties);
}

pub struct GetPhysicalDeviceFormatProperties2;

unsafe impl Function for GetPhysicalDeviceFormatProperties2 {
    const INDEX: usize = 575;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, vk::Format, *mut vk::FormatProperties2);
}

pub struct GetPhysicalDeviceFragmentShadingRatesKHR;

unsafe impl Function for GetPhysicalDeviceFragmentShadingRatesKHR {
    const INDEX: usize = 576;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *mut u32,
        *mut vk::PhysicalDeviceFragmentShadingRateKHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceImageFormatProperties;

unsafe impl Function for GetPhysicalDeviceImageFormatProperties {
    const INDEX: usize = 577;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::Format,
        vk::ImageType,
        vk::ImageTiling,
        vk::ImageUsageFlags,
        vk::ImageCreateFlags,
        *mut vk::ImageFormatProperties,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceImageFormatProperties2;

unsafe impl Function for GetPhysicalDeviceImageFormatProperties2 {
    const INDEX: usize = 578;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceImageFormatInfo2,
        *mut vk::ImageFormatProperties2,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceMemoryProperties;

unsafe impl Function for GetPhysicalDeviceMemoryProperties {
    const INDEX: usize = 579;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut vk::PhysicalDeviceMemoryProperties);
}

pub struct GetPhysicalDeviceMemoryProperties2;

unsafe impl Function for GetPhysicalDeviceMemoryProperties2 {
    const INDEX: usize = 580;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut vk::PhysicalDeviceMemoryProperties2);
}

pub struct GetPhysicalDeviceMultisamplePropertiesEXT;

unsafe impl Function for GetPhysicalDeviceMultisamplePropertiesEXT {
    const INDEX: usize = 581;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, vk::SampleCountFlags, *mut vk::MultisamplePropertiesEXT);
}

pub struct GetPhysicalDeviceOpticalFlowImageFormatsNV;

unsafe impl Function for GetPhysicalDeviceOpticalFlowImageFormatsNV {
    const INDEX: usize = 582;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::OpticalFlowImageFormatInfoNV,
        *mut u32,
        *mut vk::OpticalFlowImageFormatPropertiesNV,
    ) -> vk::Result;
}

pub struct GetPhysicalDevicePresentRectanglesKHR;

unsafe impl Function for GetPhysicalDevicePresentRectanglesKHR {
    const INDEX: usize = 583;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, vk::SurfaceKHR, *mut u32, *mut vk::Rect2D) -> vk::Result;
}

pub struct GetPhysicalDeviceProperties;

unsafe impl Function for GetPhysicalDeviceProperties {
    const INDEX: usize = 584;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut vk::PhysicalDeviceProperties);
}

pub struct GetPhysicalDeviceProperties2;

unsafe impl Function for GetPhysicalDeviceProperties2 {
    const INDEX: usize = 585;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut vk::PhysicalDeviceProperties2);
}

pub struct GetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM;

unsafe impl Function for GetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM {
    const INDEX: usize = 586;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        u32,
        *const vk::QueueFamilyDataGraphPropertiesARM,
        *mut vk::BaseOutStructure,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM;

unsafe impl Function for GetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM {
    const INDEX: usize = 587;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        u32,
        *const vk::QueueFamilyDataGraphPropertiesARM,
        *const vk::DataGraphOpticalFlowImageFormatInfoARM,
        *mut u32,
        *mut vk::DataGraphOpticalFlowImageFormatPropertiesARM,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM;

unsafe impl Function for GetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM {
    const INDEX: usize = 588;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
        *mut vk::QueueFamilyDataGraphProcessingEnginePropertiesARM,
    );
}

pub struct GetPhysicalDeviceQueueFamilyDataGraphPropertiesARM;

unsafe impl Function for GetPhysicalDeviceQueueFamilyDataGraphPropertiesARM {
    const INDEX: usize = 589;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        u32,
        *mut u32,
        *mut vk::QueueFamilyDataGraphPropertiesARM,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR;

unsafe impl Function for GetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR {
    const INDEX: usize = 590;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *const vk::QueryPoolPerformanceCreateInfoKHR, *mut u32);
}

pub struct GetPhysicalDeviceQueueFamilyProperties;

unsafe impl Function for GetPhysicalDeviceQueueFamilyProperties {
    const INDEX: usize = 591;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::QueueFamilyProperties);
}

pub struct GetPhysicalDeviceQueueFamilyProperties2;

unsafe impl Function for GetPhysicalDeviceQueueFamilyProperties2 {
    const INDEX: usize = 592;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::QueueFamilyProperties2);
}

pub struct GetPhysicalDeviceScreenPresentationSupportQNX;

unsafe impl Function for GetPhysicalDeviceScreenPresentationSupportQNX {
    const INDEX: usize = 593;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut c_void) -> vk::Bool32;
}

pub struct GetPhysicalDeviceSparseImageFormatProperties;

unsafe impl Function for GetPhysicalDeviceSparseImageFormatProperties {
    const INDEX: usize = 594;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::Format,
        vk::ImageType,
        vk::SampleCountFlags,
        vk::ImageUsageFlags,
        vk::ImageTiling,
        *mut u32,
        *mut vk::SparseImageFormatProperties,
    );
}

pub struct GetPhysicalDeviceSparseImageFormatProperties2;

unsafe impl Function for GetPhysicalDeviceSparseImageFormatProperties2 {
    const INDEX: usize = 595;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceSparseImageFormatInfo2,
        *mut u32,
        *mut vk::SparseImageFormatProperties2,
    );
}

pub struct GetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV;

unsafe impl Function for GetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV {
    const INDEX: usize = 596;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *mut u32,
        *mut vk::FramebufferMixedSamplesCombinationNV,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfaceCapabilities2EXT;

unsafe impl Function for GetPhysicalDeviceSurfaceCapabilities2EXT {
    const INDEX: usize = 597;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, vk::SurfaceKHR, *mut vk::SurfaceCapabilities2EXT) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfaceCapabilities2KHR;

unsafe impl Function for GetPhysicalDeviceSurfaceCapabilities2KHR {
    const INDEX: usize = 598;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceSurfaceInfo2KHR,
        *mut vk::SurfaceCapabilities2KHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfaceCapabilitiesKHR;

unsafe impl Function for GetPhysicalDeviceSurfaceCapabilitiesKHR {
    const INDEX: usize = 599;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, vk::SurfaceKHR, *mut vk::SurfaceCapabilitiesKHR) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfaceFormats2KHR;

unsafe impl Function for GetPhysicalDeviceSurfaceFormats2KHR {
    const INDEX: usize = 600;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceSurfaceInfo2KHR,
        *mut u32,
        *mut vk::SurfaceFormat2KHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfaceFormatsKHR;

unsafe impl Function for GetPhysicalDeviceSurfaceFormatsKHR {
    const INDEX: usize = 601;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        vk::SurfaceKHR,
        *mut u32,
        *mut vk::SurfaceFormatKHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfacePresentModes2EXT;

unsafe impl Function for GetPhysicalDeviceSurfacePresentModes2EXT {
    const INDEX: usize = 602;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceSurfaceInfo2KHR,
        *mut u32,
        *mut vk::PresentModeKHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfacePresentModesKHR;

unsafe impl Function for GetPhysicalDeviceSurfacePresentModesKHR {
    const INDEX: usize = 603;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, vk::SurfaceKHR, *mut u32, *mut vk::PresentModeKHR) -> vk::Result;
}

pub struct GetPhysicalDeviceSurfaceSupportKHR;

unsafe impl Function for GetPhysicalDeviceSurfaceSupportKHR {
    const INDEX: usize = 604;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, vk::SurfaceKHR, *mut vk::Bool32) -> vk::Result;
}

pub struct GetPhysicalDeviceToolProperties;

unsafe impl Function for GetPhysicalDeviceToolProperties {
    const INDEX: usize = 605;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut u32, *mut vk::PhysicalDeviceToolProperties) -> vk::Result;
}

pub struct GetPhysicalDeviceUbmPresentationSupportSEC;

unsafe impl Function for GetPhysicalDeviceUbmPresentationSupportSEC {
    const INDEX: usize = 606;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut c_void) -> vk::Bool32;
}

pub struct GetPhysicalDeviceVideoCapabilitiesKHR;

unsafe impl Function for GetPhysicalDeviceVideoCapabilitiesKHR {
    const INDEX: usize = 607;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::VideoProfileInfoKHR,
        *mut vk::VideoCapabilitiesKHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR;

unsafe impl Function for GetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR {
    const INDEX: usize = 608;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR,
        *mut vk::VideoEncodeQualityLevelPropertiesKHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceVideoFormatPropertiesKHR;

unsafe impl Function for GetPhysicalDeviceVideoFormatPropertiesKHR {
    const INDEX: usize = 609;
    type Pointer = unsafe extern "system" fn(
        vk::PhysicalDevice,
        *const vk::PhysicalDeviceVideoFormatInfoKHR,
        *mut u32,
        *mut vk::VideoFormatPropertiesKHR,
    ) -> vk::Result;
}

pub struct GetPhysicalDeviceWaylandPresentationSupportKHR;

unsafe impl Function for GetPhysicalDeviceWaylandPresentationSupportKHR {
    const INDEX: usize = 610;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut c_void) -> vk::Bool32;
}

pub struct GetPhysicalDeviceWin32PresentationSupportKHR;

unsafe impl Function for GetPhysicalDeviceWin32PresentationSupportKHR {
    const INDEX: usize = 611;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32) -> vk::Bool32;
}

pub struct GetPhysicalDeviceXcbPresentationSupportKHR;

unsafe impl Function for GetPhysicalDeviceXcbPresentationSupportKHR {
    const INDEX: usize = 612;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut c_void, u32) -> vk::Bool32;
}

pub struct GetPhysicalDeviceXlibPresentationSupportKHR;

unsafe impl Function for GetPhysicalDeviceXlibPresentationSupportKHR {
    const INDEX: usize = 613;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut c_void, c_ulong) -> vk::Bool32;
}

pub struct GetPipelineBinaryDataKHR;

unsafe impl Function for GetPipelineBinaryDataKHR {
    const INDEX: usize = 614;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineBinaryDataInfoKHR,
        *mut vk::PipelineBinaryKeyKHR,
        *mut usize,
        *mut c_void,
    ) -> vk::Result;
}

pub struct GetPipelineCacheData;

unsafe impl Function for GetPipelineCacheData {
    const INDEX: usize = 615;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::PipelineCache, *mut usize, *mut c_void) -> vk::Result;
}

pub struct GetPipelineExecutableInternalRepresentationsKHR;

unsafe impl Function for GetPipelineExecutableInternalRepresentationsKHR {
    const INDEX: usize = 616;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineExecutableInfoKHR,
        *mut u32,
        *mut vk::PipelineExecutableInternalRepresentationKHR,
    ) -> vk::Result;
}

pub struct GetPipelineExecutablePropertiesKHR;

unsafe impl Function for GetPipelineExecutablePropertiesKHR {
    const INDEX: usize = 617;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineInfoKHR,
        *mut u32,
        *mut vk::PipelineExecutablePropertiesKHR,
    ) -> vk::Result;
}

pub struct GetPipelineExecutableStatisticsKHR;

unsafe impl Function for GetPipelineExecutableStatisticsKHR {
    const INDEX: usize = 618;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineExecutableInfoKHR,
        *mut u32,
        *mut vk::PipelineExecutableStatisticKHR,
    ) -> vk::Result;
}

pub struct GetPipelineIndirectDeviceAddressNV;

unsafe impl Function for GetPipelineIndirectDeviceAddressNV {
    const INDEX: usize = 619;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::PipelineIndirectDeviceAddressInfoNV) -> vk::DeviceAddress;
}

pub struct GetPipelineIndirectMemoryRequirementsNV;

unsafe impl Function for GetPipelineIndirectMemoryRequirementsNV {
    const INDEX: usize = 620;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::ComputePipelineCreateInfo, *mut vk::MemoryRequirements2);
}

pub struct GetPipelineKeyKHR;

unsafe impl Function for GetPipelineKeyKHR {
    const INDEX: usize = 621;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::PipelineCreateInfoKHR,
        *mut vk::PipelineBinaryKeyKHR,
    ) -> vk::Result;
}

pub struct GetPipelinePropertiesEXT;

unsafe impl Function for GetPipelinePropertiesEXT {
    const INDEX: usize = 622;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::PipelineInfoKHR, *mut vk::BaseOutStructure) -> vk::Result;
}

pub struct GetPrivateData;

unsafe impl Function for GetPrivateData {
    const INDEX: usize = 623;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ObjectType, u64, vk::PrivateDataSlot, *mut u64);
}

pub struct GetQueryPoolResults;

unsafe impl Function for GetQueryPoolResults {
    const INDEX: usize = 624;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::QueryPool,
        u32,
        u32,
        usize,
        *mut c_void,
        vk::DeviceSize,
        vk::QueryResultFlags,
    ) -> vk::Result;
}

pub struct GetQueueCheckpointData2NV;

unsafe impl Function for GetQueueCheckpointData2NV {
    const INDEX: usize = 625;
    type Pointer = unsafe extern "system" fn(vk::Queue, *mut u32, *mut vk::CheckpointData2NV);
}

pub struct GetQueueCheckpointDataNV;

unsafe impl Function for GetQueueCheckpointDataNV {
    const INDEX: usize = 626;
    type Pointer = unsafe extern "system" fn(vk::Queue, *mut u32, *mut vk::CheckpointDataNV);
}

pub struct GetRandROutputDisplayEXT;

unsafe impl Function for GetRandROutputDisplayEXT {
    const INDEX: usize = 627;
    type Pointer =
        unsafe extern "system" fn(vk::PhysicalDevice, *mut c_void, c_ulong, *mut vk::DisplayKHR) -> vk::Result;
}

pub struct GetRayTracingCaptureReplayShaderGroupHandlesKHR;

unsafe impl Function for GetRayTracingCaptureReplayShaderGroupHandlesKHR {
    const INDEX: usize = 628;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Pipeline, u32, u32, usize, *mut c_void) -> vk::Result;
}

pub struct GetRayTracingShaderGroupHandlesKHR;

unsafe impl Function for GetRayTracingShaderGroupHandlesKHR {
    const INDEX: usize = 629;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Pipeline, u32, u32, usize, *mut c_void) -> vk::Result;
}

pub struct GetRayTracingShaderGroupStackSizeKHR;

unsafe impl Function for GetRayTracingShaderGroupStackSizeKHR {
    const INDEX: usize = 630;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Pipeline, u32, vk::ShaderGroupShaderKHR) -> vk::DeviceSize;
}

pub struct GetRefreshCycleDurationGOOGLE;

unsafe impl Function for GetRefreshCycleDurationGOOGLE {
    const INDEX: usize = 631;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *mut vk::RefreshCycleDurationGOOGLE) -> vk::Result;
}

pub struct GetRenderAreaGranularity;

unsafe impl Function for GetRenderAreaGranularity {
    const INDEX: usize = 632;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::RenderPass, *mut vk::Extent2D);
}

pub struct GetRenderingAreaGranularity;

unsafe impl Function for GetRenderingAreaGranularity {
    const INDEX: usize = 633;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::RenderingAreaInfo, *mut vk::Extent2D);
}

pub struct GetSamplerOpaqueCaptureDescriptorDataEXT;

unsafe impl Function for GetSamplerOpaqueCaptureDescriptorDataEXT {
    const INDEX: usize = 634;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::SamplerCaptureDescriptorDataInfoEXT,
        *mut c_void,
    ) -> vk::Result;
}

pub struct GetScreenBufferPropertiesQNX;

unsafe impl Function for GetScreenBufferPropertiesQNX {
    const INDEX: usize = 635;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const c_void, *mut vk::ScreenBufferPropertiesQNX) -> vk::Result;
}

pub struct GetSemaphoreCounterValue;

unsafe impl Function for GetSemaphoreCounterValue {
    const INDEX: usize = 636;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Semaphore, *mut u64) -> vk::Result;
}

pub struct GetSemaphoreFdKHR;

unsafe impl Function for GetSemaphoreFdKHR {
    const INDEX: usize = 637;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::SemaphoreGetFdInfoKHR, *mut c_int) -> vk::Result;
}

pub struct GetSemaphoreWin32HandleKHR;

unsafe impl Function for GetSemaphoreWin32HandleKHR {
    const INDEX: usize = 638;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::SemaphoreGetWin32HandleInfoKHR, *mut usize) -> vk::Result;
}

pub struct GetSemaphoreZirconHandleFUCHSIA;

unsafe impl Function for GetSemaphoreZirconHandleFUCHSIA {
    const INDEX: usize = 639;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::SemaphoreGetZirconHandleInfoFUCHSIA, *mut u32) -> vk::Result;
}

pub struct GetShaderBinaryDataEXT;

unsafe impl Function for GetShaderBinaryDataEXT {
    const INDEX: usize = 640;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ShaderEXT, *mut usize, *mut c_void) -> vk::Result;
}

pub struct GetShaderInfoAMD;

unsafe impl Function for GetShaderInfoAMD {
    const INDEX: usize = 641;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::Pipeline,
        vk::ShaderStageFlags,
        vk::ShaderInfoTypeAMD,
        *mut usize,
        *mut c_void,
    ) -> vk::Result;
}

pub struct GetShaderInstrumentationValuesARM;

unsafe impl Function for GetShaderInstrumentationValuesARM {
    const INDEX: usize = 642;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::ShaderInstrumentationARM,
        *mut u32,
        *mut c_void,
        vk::ShaderInstrumentationValuesFlagsARM,
    ) -> vk::Result;
}

pub struct GetShaderModuleCreateInfoIdentifierEXT;

unsafe impl Function for GetShaderModuleCreateInfoIdentifierEXT {
    const INDEX: usize = 643;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::ShaderModuleCreateInfo, *mut vk::ShaderModuleIdentifierEXT);
}

pub struct GetShaderModuleIdentifierEXT;

unsafe impl Function for GetShaderModuleIdentifierEXT {
    const INDEX: usize = 644;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ShaderModule, *mut vk::ShaderModuleIdentifierEXT);
}

pub struct GetSleepStatusLegacyNV;

unsafe impl Function for GetSleepStatusLegacyNV {
    const INDEX: usize = 645;
    type Pointer = unsafe extern "system" fn(vk::Device, *mut vk::Bool32);
}

pub struct GetSwapchainCounterEXT;

unsafe impl Function for GetSwapchainCounterEXT {
    const INDEX: usize = 646;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, vk::SurfaceCounterFlagsEXT, *mut u64) -> vk::Result;
}

pub struct GetSwapchainImagesKHR;

unsafe impl Function for GetSwapchainImagesKHR {
    const INDEX: usize = 647;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *mut u32, *mut vk::Image) -> vk::Result;
}

pub struct GetSwapchainStatusKHR;

unsafe impl Function for GetSwapchainStatusKHR {
    const INDEX: usize = 648;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR) -> vk::Result;
}

pub struct GetSwapchainTimeDomainPropertiesEXT;

unsafe impl Function for GetSwapchainTimeDomainPropertiesEXT {
    const INDEX: usize = 649;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::SwapchainKHR,
        *mut vk::SwapchainTimeDomainPropertiesEXT,
        *mut u64,
    ) -> vk::Result;
}

pub struct GetSwapchainTimingPropertiesEXT;

unsafe impl Function for GetSwapchainTimingPropertiesEXT {
    const INDEX: usize = 650;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::SwapchainKHR,
        *mut vk::SwapchainTimingPropertiesEXT,
        *mut u64,
    ) -> vk::Result;
}

pub struct GetTensorMemoryRequirementsARM;

unsafe impl Function for GetTensorMemoryRequirementsARM {
    const INDEX: usize = 651;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::TensorMemoryRequirementsInfoARM, *mut vk::MemoryRequirements2);
}

pub struct GetTensorOpaqueCaptureDataARM;

unsafe impl Function for GetTensorOpaqueCaptureDataARM {
    const INDEX: usize = 652;
    type Pointer =
        unsafe extern "system" fn(vk::Device, u32, *const vk::TensorARM, *mut vk::HostAddressRangeEXT) -> vk::Result;
}

pub struct GetTensorOpaqueCaptureDescriptorDataARM;

unsafe impl Function for GetTensorOpaqueCaptureDescriptorDataARM {
    const INDEX: usize = 653;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::TensorCaptureDescriptorDataInfoARM, *mut c_void) -> vk::Result;
}

pub struct GetTensorViewOpaqueCaptureDescriptorDataARM;

unsafe impl Function for GetTensorViewOpaqueCaptureDescriptorDataARM {
    const INDEX: usize = 654;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::TensorViewCaptureDescriptorDataInfoARM,
        *mut c_void,
    ) -> vk::Result;
}

pub struct GetValidationCacheDataEXT;

unsafe impl Function for GetValidationCacheDataEXT {
    const INDEX: usize = 655;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ValidationCacheEXT, *mut usize, *mut c_void) -> vk::Result;
}

pub struct GetVideoSessionMemoryRequirementsKHR;

unsafe impl Function for GetVideoSessionMemoryRequirementsKHR {
    const INDEX: usize = 656;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::VideoSessionKHR,
        *mut u32,
        *mut vk::VideoSessionMemoryRequirementsKHR,
    ) -> vk::Result;
}

pub struct GetWinrtDisplayNV;

unsafe impl Function for GetWinrtDisplayNV {
    const INDEX: usize = 657;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, u32, *mut vk::DisplayKHR) -> vk::Result;
}

pub struct ImportFenceFdKHR;

unsafe impl Function for ImportFenceFdKHR {
    const INDEX: usize = 658;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ImportFenceFdInfoKHR) -> vk::Result;
}

pub struct ImportFenceWin32HandleKHR;

unsafe impl Function for ImportFenceWin32HandleKHR {
    const INDEX: usize = 659;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ImportFenceWin32HandleInfoKHR) -> vk::Result;
}

pub struct ImportSemaphoreFdKHR;

unsafe impl Function for ImportSemaphoreFdKHR {
    const INDEX: usize = 660;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ImportSemaphoreFdInfoKHR) -> vk::Result;
}

pub struct ImportSemaphoreWin32HandleKHR;

unsafe impl Function for ImportSemaphoreWin32HandleKHR {
    const INDEX: usize = 661;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ImportSemaphoreWin32HandleInfoKHR) -> vk::Result;
}

pub struct ImportSemaphoreZirconHandleFUCHSIA;

unsafe impl Function for ImportSemaphoreZirconHandleFUCHSIA {
    const INDEX: usize = 662;
    type Pointer =
        unsafe extern "system" fn(vk::Device, *const vk::ImportSemaphoreZirconHandleInfoFUCHSIA) -> vk::Result;
}

pub struct InitializePerformanceApiINTEL;

unsafe impl Function for InitializePerformanceApiINTEL {
    const INDEX: usize = 663;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::InitializePerformanceApiInfoINTEL) -> vk::Result;
}

pub struct InvalidateMappedMemoryRanges;

unsafe impl Function for InvalidateMappedMemoryRanges {
    const INDEX: usize = 664;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::MappedMemoryRange) -> vk::Result;
}

pub struct LatencySleepLegacyNV;

unsafe impl Function for LatencySleepLegacyNV {
    const INDEX: usize = 665;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Semaphore, u64);
}

pub struct LatencySleepNV;

unsafe impl Function for LatencySleepNV {
    const INDEX: usize = 666;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *const vk::LatencySleepInfoNV) -> vk::Result;
}

pub struct MapMemory;

unsafe impl Function for MapMemory {
    const INDEX: usize = 667;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DeviceMemory,
        vk::DeviceSize,
        vk::DeviceSize,
        vk::MemoryMapFlags,
        *mut *mut c_void,
    ) -> vk::Result;
}

pub struct MapMemory2;

unsafe impl Function for MapMemory2 {
    const INDEX: usize = 668;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::MemoryMapInfo, *mut *mut c_void) -> vk::Result;
}

pub struct MergePipelineCaches;

unsafe impl Function for MergePipelineCaches {
    const INDEX: usize = 669;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::PipelineCache, u32, *const vk::PipelineCache) -> vk::Result;
}

pub struct MergeValidationCachesEXT;

unsafe impl Function for MergeValidationCachesEXT {
    const INDEX: usize = 670;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::ValidationCacheEXT, u32, *const vk::ValidationCacheEXT) -> vk::Result;
}

pub struct QueueBeginDebugUtilsLabelEXT;

unsafe impl Function for QueueBeginDebugUtilsLabelEXT {
    const INDEX: usize = 671;
    type Pointer = unsafe extern "system" fn(vk::Queue, *const vk::DebugUtilsLabelEXT);
}

pub struct QueueBindSparse;

unsafe impl Function for QueueBindSparse {
    const INDEX: usize = 672;
    type Pointer = unsafe extern "system" fn(vk::Queue, u32, *const vk::BindSparseInfo, vk::Fence) -> vk::Result;
}

pub struct QueueEndDebugUtilsLabelEXT;

unsafe impl Function for QueueEndDebugUtilsLabelEXT {
    const INDEX: usize = 673;
    type Pointer = unsafe extern "system" fn(vk::Queue);
}

pub struct QueueInsertDebugUtilsLabelEXT;

unsafe impl Function for QueueInsertDebugUtilsLabelEXT {
    const INDEX: usize = 674;
    type Pointer = unsafe extern "system" fn(vk::Queue, *const vk::DebugUtilsLabelEXT);
}

pub struct QueueNotifyOutOfBandLegacyNV;

unsafe impl Function for QueueNotifyOutOfBandLegacyNV {
    const INDEX: usize = 675;
    type Pointer = unsafe extern "system" fn(vk::Queue, u32);
}

pub struct QueueNotifyOutOfBandNV;

unsafe impl Function for QueueNotifyOutOfBandNV {
    const INDEX: usize = 676;
    type Pointer = unsafe extern "system" fn(vk::Queue, *const vk::OutOfBandQueueTypeInfoNV);
}

pub struct QueuePresentKHR;

unsafe impl Function for QueuePresentKHR {
    const INDEX: usize = 677;
    type Pointer = unsafe extern "system" fn(vk::Queue, *const vk::PresentInfoKHR) -> vk::Result;
}

pub struct QueueSetPerfHintQCOM;

unsafe impl Function for QueueSetPerfHintQCOM {
    const INDEX: usize = 678;
    type Pointer = unsafe extern "system" fn(vk::Queue, *const vk::PerfHintInfoQCOM) -> vk::Result;
}

pub struct QueueSetPerformanceConfigurationINTEL;

unsafe impl Function for QueueSetPerformanceConfigurationINTEL {
    const INDEX: usize = 679;
    type Pointer = unsafe extern "system" fn(vk::Queue, vk::PerformanceConfigurationINTEL) -> vk::Result;
}

pub struct QueueSubmit;

unsafe impl Function for QueueSubmit {
    const INDEX: usize = 680;
    type Pointer = unsafe extern "system" fn(vk::Queue, u32, *const vk::SubmitInfo, vk::Fence) -> vk::Result;
}

pub struct QueueSubmit2;

unsafe impl Function for QueueSubmit2 {
    const INDEX: usize = 681;
    type Pointer = unsafe extern "system" fn(vk::Queue, u32, *const vk::SubmitInfo2, vk::Fence) -> vk::Result;
}

pub struct QueueWaitIdle;

unsafe impl Function for QueueWaitIdle {
    const INDEX: usize = 682;
    type Pointer = unsafe extern "system" fn(vk::Queue) -> vk::Result;
}

pub struct RegisterCustomBorderColorEXT;

unsafe impl Function for RegisterCustomBorderColorEXT {
    const INDEX: usize = 683;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::SamplerCustomBorderColorCreateInfoEXT,
        vk::Bool32,
        *mut u32,
    ) -> vk::Result;
}

pub struct RegisterDeviceEventEXT;

unsafe impl Function for RegisterDeviceEventEXT {
    const INDEX: usize = 684;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::DeviceEventInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::Fence,
    ) -> vk::Result;
}

pub struct RegisterDisplayEventEXT;

unsafe impl Function for RegisterDisplayEventEXT {
    const INDEX: usize = 685;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::DisplayKHR,
        *const vk::DisplayEventInfoEXT,
        *const vk::AllocationCallbacks,
        *mut vk::Fence,
    ) -> vk::Result;
}

pub struct ReleaseCapturedPipelineDataKHR;

unsafe impl Function for ReleaseCapturedPipelineDataKHR {
    const INDEX: usize = 686;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        *const vk::ReleaseCapturedPipelineDataInfoKHR,
        *const vk::AllocationCallbacks,
    ) -> vk::Result;
}

pub struct ReleaseDisplayEXT;

unsafe impl Function for ReleaseDisplayEXT {
    const INDEX: usize = 687;
    type Pointer = unsafe extern "system" fn(vk::PhysicalDevice, vk::DisplayKHR) -> vk::Result;
}

pub struct ReleaseFullScreenExclusiveModeEXT;

unsafe impl Function for ReleaseFullScreenExclusiveModeEXT {
    const INDEX: usize = 688;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR) -> vk::Result;
}

pub struct ReleasePerformanceConfigurationINTEL;

unsafe impl Function for ReleasePerformanceConfigurationINTEL {
    const INDEX: usize = 689;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::PerformanceConfigurationINTEL) -> vk::Result;
}

pub struct ReleaseProfilingLockKHR;

unsafe impl Function for ReleaseProfilingLockKHR {
    const INDEX: usize = 690;
    type Pointer = unsafe extern "system" fn(vk::Device);
}

pub struct ReleaseSwapchainImagesKHR;

unsafe impl Function for ReleaseSwapchainImagesKHR {
    const INDEX: usize = 691;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::ReleaseSwapchainImagesInfoKHR) -> vk::Result;
}

pub struct ResetCommandBuffer;

unsafe impl Function for ResetCommandBuffer {
    const INDEX: usize = 692;
    type Pointer = unsafe extern "system" fn(vk::CommandBuffer, vk::CommandBufferResetFlags) -> vk::Result;
}

pub struct ResetCommandPool;

unsafe impl Function for ResetCommandPool {
    const INDEX: usize = 693;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CommandPool, vk::CommandPoolResetFlags) -> vk::Result;
}

pub struct ResetDescriptorPool;

unsafe impl Function for ResetDescriptorPool {
    const INDEX: usize = 694;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::DescriptorPool, vk::DescriptorPoolResetFlags) -> vk::Result;
}

pub struct ResetEvent;

unsafe impl Function for ResetEvent {
    const INDEX: usize = 695;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Event) -> vk::Result;
}

pub struct ResetFences;

unsafe impl Function for ResetFences {
    const INDEX: usize = 696;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::Fence) -> vk::Result;
}

pub struct ResetGpaSessionAMD;

unsafe impl Function for ResetGpaSessionAMD {
    const INDEX: usize = 697;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::GpaSessionAMD) -> vk::Result;
}

pub struct ResetQueryPool;

unsafe impl Function for ResetQueryPool {
    const INDEX: usize = 698;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::QueryPool, u32, u32);
}

pub struct SetBufferCollectionBufferConstraintsFUCHSIA;

unsafe impl Function for SetBufferCollectionBufferConstraintsFUCHSIA {
    const INDEX: usize = 699;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::BufferCollectionFUCHSIA,
        *const vk::BufferConstraintsInfoFUCHSIA,
    ) -> vk::Result;
}

pub struct SetBufferCollectionImageConstraintsFUCHSIA;

unsafe impl Function for SetBufferCollectionImageConstraintsFUCHSIA {
    const INDEX: usize = 700;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::BufferCollectionFUCHSIA,
        *const vk::ImageConstraintsInfoFUCHSIA,
    ) -> vk::Result;
}

pub struct SetDebugUtilsObjectNameEXT;

unsafe impl Function for SetDebugUtilsObjectNameEXT {
    const INDEX: usize = 701;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::DebugUtilsObjectNameInfoEXT) -> vk::Result;
}

pub struct SetDebugUtilsObjectTagEXT;

unsafe impl Function for SetDebugUtilsObjectTagEXT {
    const INDEX: usize = 702;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::DebugUtilsObjectTagInfoEXT) -> vk::Result;
}

pub struct SetDeviceMemoryPriorityEXT;

unsafe impl Function for SetDeviceMemoryPriorityEXT {
    const INDEX: usize = 703;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeviceMemory, f32);
}

pub struct SetEvent;

unsafe impl Function for SetEvent {
    const INDEX: usize = 704;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Event) -> vk::Result;
}

pub struct SetGpaDeviceClockModeAMD;

unsafe impl Function for SetGpaDeviceClockModeAMD {
    const INDEX: usize = 705;
    type Pointer = unsafe extern "system" fn(vk::Device, *mut vk::GpaDeviceClockModeInfoAMD) -> vk::Result;
}

pub struct SetHdrMetadataEXT;

unsafe impl Function for SetHdrMetadataEXT {
    const INDEX: usize = 706;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::SwapchainKHR, *const vk::HdrMetadataEXT);
}

pub struct SetLatencyMarkerLegacyNV;

unsafe impl Function for SetLatencyMarkerLegacyNV {
    const INDEX: usize = 707;
    type Pointer = unsafe extern "system" fn(vk::Device, u64, u32);
}

pub struct SetLatencyMarkerNV;

unsafe impl Function for SetLatencyMarkerNV {
    const INDEX: usize = 708;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *const vk::SetLatencyMarkerInfoNV);
}

pub struct SetLatencySleepModeLegacyNV;

unsafe impl Function for SetLatencySleepModeLegacyNV {
    const INDEX: usize = 709;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::Bool32, vk::Bool32, u32);
}

pub struct SetLatencySleepModeNV;

unsafe impl Function for SetLatencySleepModeNV {
    const INDEX: usize = 710;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *const vk::LatencySleepModeInfoNV) -> vk::Result;
}

pub struct SetLocalDimmingAMD;

unsafe impl Function for SetLocalDimmingAMD {
    const INDEX: usize = 711;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, vk::Bool32);
}

pub struct SetPrivateData;

unsafe impl Function for SetPrivateData {
    const INDEX: usize = 712;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::ObjectType, u64, vk::PrivateDataSlot, u64) -> vk::Result;
}

pub struct SetSwapchainPresentTimingQueueSizeEXT;

unsafe impl Function for SetSwapchainPresentTimingQueueSizeEXT {
    const INDEX: usize = 713;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, u32) -> vk::Result;
}

pub struct ShutdownLatencyDeviceLegacyNV;

unsafe impl Function for ShutdownLatencyDeviceLegacyNV {
    const INDEX: usize = 714;
    type Pointer = unsafe extern "system" fn(vk::Device);
}

pub struct SignalSemaphore;

unsafe impl Function for SignalSemaphore {
    const INDEX: usize = 715;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::SemaphoreSignalInfo) -> vk::Result;
}

pub struct SubmitDebugUtilsMessageEXT;

unsafe impl Function for SubmitDebugUtilsMessageEXT {
    const INDEX: usize = 716;
    type Pointer = unsafe extern "system" fn(
        vk::Instance,
        vk::DebugUtilsMessageSeverityFlagsEXT,
        vk::DebugUtilsMessageTypeFlagsEXT,
        *const vk::DebugUtilsMessengerCallbackDataEXT,
    );
}

pub struct TransitionImageLayout;

unsafe impl Function for TransitionImageLayout {
    const INDEX: usize = 717;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::HostImageLayoutTransitionInfo) -> vk::Result;
}

pub struct TrimCommandPool;

unsafe impl Function for TrimCommandPool {
    const INDEX: usize = 718;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::CommandPool, vk::CommandPoolTrimFlags);
}

pub struct UninitializePerformanceApiINTEL;

unsafe impl Function for UninitializePerformanceApiINTEL {
    const INDEX: usize = 719;
    type Pointer = unsafe extern "system" fn(vk::Device);
}

pub struct UnmapMemory;

unsafe impl Function for UnmapMemory {
    const INDEX: usize = 720;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::DeviceMemory);
}

pub struct UnmapMemory2;

unsafe impl Function for UnmapMemory2 {
    const INDEX: usize = 721;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::MemoryUnmapInfo) -> vk::Result;
}

pub struct UnregisterCustomBorderColorEXT;

unsafe impl Function for UnregisterCustomBorderColorEXT {
    const INDEX: usize = 722;
    type Pointer = unsafe extern "system" fn(vk::Device, u32);
}

pub struct UpdateDescriptorSetWithTemplate;

unsafe impl Function for UpdateDescriptorSetWithTemplate {
    const INDEX: usize = 723;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::DescriptorSet, vk::DescriptorUpdateTemplate, *const c_void);
}

pub struct UpdateDescriptorSets;

unsafe impl Function for UpdateDescriptorSets {
    const INDEX: usize = 724;
    type Pointer =
        unsafe extern "system" fn(vk::Device, u32, *const vk::WriteDescriptorSet, u32, *const vk::CopyDescriptorSet);
}

pub struct UpdateIndirectExecutionSetPipelineEXT;

unsafe impl Function for UpdateIndirectExecutionSetPipelineEXT {
    const INDEX: usize = 725;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::IndirectExecutionSetEXT,
        u32,
        *const vk::WriteIndirectExecutionSetPipelineEXT,
    );
}

pub struct UpdateIndirectExecutionSetShaderEXT;

unsafe impl Function for UpdateIndirectExecutionSetShaderEXT {
    const INDEX: usize = 726;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::IndirectExecutionSetEXT,
        u32,
        *const vk::WriteIndirectExecutionSetShaderEXT,
    );
}

pub struct UpdateVideoSessionParametersKHR;

unsafe impl Function for UpdateVideoSessionParametersKHR {
    const INDEX: usize = 727;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        vk::VideoSessionParametersKHR,
        *const vk::VideoSessionParametersUpdateInfoKHR,
    ) -> vk::Result;
}

pub struct WaitForFences;

unsafe impl Function for WaitForFences {
    const INDEX: usize = 728;
    type Pointer = unsafe extern "system" fn(vk::Device, u32, *const vk::Fence, vk::Bool32, u64) -> vk::Result;
}

pub struct WaitForPresent2KHR;

unsafe impl Function for WaitForPresent2KHR {
    const INDEX: usize = 729;
    type Pointer =
        unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, *const vk::PresentWait2InfoKHR) -> vk::Result;
}

pub struct WaitForPresentKHR;

unsafe impl Function for WaitForPresentKHR {
    const INDEX: usize = 730;
    type Pointer = unsafe extern "system" fn(vk::Device, vk::SwapchainKHR, u64, u64) -> vk::Result;
}

pub struct WaitSemaphores;

unsafe impl Function for WaitSemaphores {
    const INDEX: usize = 731;
    type Pointer = unsafe extern "system" fn(vk::Device, *const vk::SemaphoreWaitInfo, u64) -> vk::Result;
}

pub struct WriteAccelerationStructuresPropertiesKHR;

unsafe impl Function for WriteAccelerationStructuresPropertiesKHR {
    const INDEX: usize = 732;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        u32,
        *const vk::AccelerationStructureKHR,
        vk::QueryType,
        usize,
        *mut c_void,
        usize,
    ) -> vk::Result;
}

pub struct WriteMicromapsPropertiesEXT;

unsafe impl Function for WriteMicromapsPropertiesEXT {
    const INDEX: usize = 733;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        u32,
        *const vk::MicromapEXT,
        vk::QueryType,
        usize,
        *mut c_void,
        usize,
    ) -> vk::Result;
}

pub struct WriteResourceDescriptorsEXT;

unsafe impl Function for WriteResourceDescriptorsEXT {
    const INDEX: usize = 734;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        u32,
        *const vk::ResourceDescriptorInfoEXT,
        *const vk::HostAddressRangeEXT,
    ) -> vk::Result;
}

pub struct WriteSamplerDescriptorsEXT;

unsafe impl Function for WriteSamplerDescriptorsEXT {
    const INDEX: usize = 735;
    type Pointer = unsafe extern "system" fn(
        vk::Device,
        u32,
        *const vk::SamplerCreateInfo,
        *const vk::HostAddressRangeEXT,
    ) -> vk::Result;
}

/// By `Function::INDEX`, the newest name first.
pub static NAMES: &[&[&CStr]] = &[
    &[c"vkAcquireDrmDisplayEXT"],
    &[c"vkAcquireFullScreenExclusiveModeEXT"],
    &[c"vkAcquireNextImage2KHR"],
    &[c"vkAcquireNextImageKHR"],
    &[c"vkAcquirePerformanceConfigurationINTEL"],
    &[c"vkAcquireProfilingLockKHR"],
    &[c"vkAcquireWinrtDisplayNV"],
    &[c"vkAcquireXlibDisplayEXT"],
    &[c"vkAllocateCommandBuffers"],
    &[c"vkAllocateDescriptorSets"],
    &[c"vkAllocateMemory"],
    &[c"vkAntiLagUpdateAMD"],
    &[c"vkBeginCommandBuffer"],
    &[c"vkBindAccelerationStructureMemoryNV"],
    &[c"vkBindBufferMemory"],
    &[c"vkBindBufferMemory2", c"vkBindBufferMemory2KHR"],
    &[c"vkBindDataGraphPipelineSessionMemoryARM"],
    &[c"vkBindImageMemory"],
    &[c"vkBindImageMemory2", c"vkBindImageMemory2KHR"],
    &[c"vkBindOpticalFlowSessionImageNV"],
    &[c"vkBindTensorMemoryARM"],
    &[c"vkBindVideoSessionMemoryKHR"],
    &[c"vkBuildAccelerationStructuresKHR"],
    &[c"vkBuildMicromapsEXT"],
    &[c"vkClearShaderInstrumentationMetricsARM"],
    &[c"vkCmdBeginConditionalRendering2EXT"],
    &[c"vkCmdBeginConditionalRenderingEXT"],
    &[c"vkCmdBeginCustomResolveEXT"],
    &[c"vkCmdBeginDebugUtilsLabelEXT"],
    &[c"vkCmdBeginGpaSampleAMD"],
    &[c"vkCmdBeginGpaSessionAMD"],
    &[c"vkCmdBeginPerTileExecutionQCOM"],
    &[c"vkCmdBeginQuery"],
    &[c"vkCmdBeginQueryIndexedEXT"],
    &[c"vkCmdBeginRenderPass"],
    &[c"vkCmdBeginRenderPass2", c"vkCmdBeginRenderPass2KHR"],
    &[c"vkCmdBeginRendering", c"vkCmdBeginRenderingKHR"],
    &[c"vkCmdBeginShaderInstrumentationARM"],
    &[c"vkCmdBeginTransformFeedback2EXT"],
    &[c"vkCmdBeginTransformFeedbackEXT"],
    &[c"vkCmdBeginVideoCodingKHR"],
    &[c"vkCmdBindDescriptorBufferEmbeddedSamplers2EXT"],
    &[c"vkCmdBindDescriptorBufferEmbeddedSamplersEXT"],
    &[c"vkCmdBindDescriptorBuffersEXT"],
    &[c"vkCmdBindDescriptorSets"],
    &[c"vkCmdBindDescriptorSets2", c"vkCmdBindDescriptorSets2KHR"],
    &[c"vkCmdBindIndexBuffer"],
    &[c"vkCmdBindIndexBuffer2", c"vkCmdBindIndexBuffer2KHR"],
    &[c"vkCmdBindIndexBuffer3KHR"],
    &[c"vkCmdBindInvocationMaskHUAWEI"],
    &[c"vkCmdBindPipeline"],
    &[c"vkCmdBindPipelineShaderGroupNV"],
    &[c"vkCmdBindResourceHeapEXT"],
    &[c"vkCmdBindSamplerHeapEXT"],
    &[c"vkCmdBindShadersEXT"],
    &[c"vkCmdBindShadingRateImageNV"],
    &[c"vkCmdBindTileMemoryQCOM"],
    &[c"vkCmdBindTransformFeedbackBuffers2EXT"],
    &[c"vkCmdBindTransformFeedbackBuffersEXT"],
    &[c"vkCmdBindVertexBuffers"],
    &[c"vkCmdBindVertexBuffers2", c"vkCmdBindVertexBuffers2EXT"],
    &[c"vkCmdBindVertexBuffers3KHR"],
    &[c"vkCmdBlitImage"],
    &[c"vkCmdBlitImage2", c"vkCmdBlitImage2KHR"],
    &[c"vkCmdBuildAccelerationStructureNV"],
    &[c"vkCmdBuildAccelerationStructuresIndirectKHR"],
    &[c"vkCmdBuildAccelerationStructuresKHR"],
    &[c"vkCmdBuildClusterAccelerationStructureIndirectNV"],
    &[c"vkCmdBuildMicromapsEXT"],
    &[c"vkCmdBuildPartitionedAccelerationStructuresNV"],
    &[c"vkCmdClearAttachments"],
    &[c"vkCmdClearColorImage"],
    &[c"vkCmdClearDepthStencilImage"],
    &[c"vkCmdControlVideoCodingKHR"],
    &[c"vkCmdConvertCooperativeVectorMatrixNV"],
    &[c"vkCmdCopyAccelerationStructureKHR"],
    &[c"vkCmdCopyAccelerationStructureNV"],
    &[c"vkCmdCopyAccelerationStructureToMemoryKHR"],
    &[c"vkCmdCopyBuffer"],
    &[c"vkCmdCopyBuffer2", c"vkCmdCopyBuffer2KHR"],
    &[c"vkCmdCopyBufferToImage"],
    &[c"vkCmdCopyBufferToImage2", c"vkCmdCopyBufferToImage2KHR"],
    &[c"vkCmdCopyGpaSessionResultsAMD"],
    &[c"vkCmdCopyImage"],
    &[c"vkCmdCopyImage2", c"vkCmdCopyImage2KHR"],
    &[c"vkCmdCopyImageToBuffer"],
    &[c"vkCmdCopyImageToBuffer2", c"vkCmdCopyImageToBuffer2KHR"],
    &[c"vkCmdCopyImageToMemoryKHR"],
    &[c"vkCmdCopyMemoryIndirectKHR"],
    &[c"vkCmdCopyMemoryIndirectNV"],
    &[c"vkCmdCopyMemoryKHR"],
    &[c"vkCmdCopyMemoryToAccelerationStructureKHR"],
    &[c"vkCmdCopyMemoryToImageIndirectKHR"],
    &[c"vkCmdCopyMemoryToImageIndirectNV"],
    &[c"vkCmdCopyMemoryToImageKHR"],
    &[c"vkCmdCopyMemoryToMicromapEXT"],
    &[c"vkCmdCopyMicromapEXT"],
    &[c"vkCmdCopyMicromapToMemoryEXT"],
    &[c"vkCmdCopyQueryPoolResults"],
    &[c"vkCmdCopyQueryPoolResultsToMemoryKHR"],
    &[c"vkCmdCopyTensorARM"],
    &[c"vkCmdCuLaunchKernelNVX"],
    &[c"vkCmdCudaLaunchKernelNV"],
    &[c"vkCmdDebugMarkerBeginEXT"],
    &[c"vkCmdDebugMarkerEndEXT"],
    &[c"vkCmdDebugMarkerInsertEXT"],
    &[c"vkCmdDecodeVideoKHR"],
    &[c"vkCmdDecompressMemoryEXT"],
    &[c"vkCmdDecompressMemoryIndirectCountEXT"],
    &[c"vkCmdDecompressMemoryIndirectCountNV"],
    &[c"vkCmdDecompressMemoryNV"],
    &[c"vkCmdDispatch"],
    &[c"vkCmdDispatchBase", c"vkCmdDispatchBaseKHR"],
    &[c"vkCmdDispatchDataGraphARM"],
    &[c"vkCmdDispatchGraphAMDX"],
    &[c"vkCmdDispatchGraphIndirectAMDX"],
    &[c"vkCmdDispatchGraphIndirectCountAMDX"],
    &[c"vkCmdDispatchIndirect"],
    &[c"vkCmdDispatchIndirect2KHR"],
    &[c"vkCmdDispatchTileQCOM"],
    &[c"vkCmdDraw"],
    &[c"vkCmdDrawClusterHUAWEI"],
    &[c"vkCmdDrawClusterIndirectHUAWEI"],
    &[c"vkCmdDrawIndexed"],
    &[c"vkCmdDrawIndexedIndirect"],
    &[c"vkCmdDrawIndexedIndirect2KHR"],
    &[c"vkCmdDrawIndexedIndirectCount", c"vkCmdDrawIndexedIndirectCountAMD", c"vkCmdDrawIndexedIndirectCountKHR"],
    &[c"vkCmdDrawIndexedIndirectCount2KHR"],
    &[c"vkCmdDrawIndirect"],
    &[c"vkCmdDrawIndirect2KHR"],
    &[c"vkCmdDrawIndirectByteCount2EXT"],
    &[c"vkCmdDrawIndirectByteCountEXT"],
    &[c"vkCmdDrawIndirectCount", c"vkCmdDrawIndirectCountAMD", c"vkCmdDrawIndirectCountKHR"],
    &[c"vkCmdDrawIndirectCount2KHR"],
    &[c"vkCmdDrawMeshTasksEXT"],
    &[c"vkCmdDrawMeshTasksIndirect2EXT"],
    &[c"vkCmdDrawMeshTasksIndirectCount2EXT"],
    &[c"vkCmdDrawMeshTasksIndirectCountEXT"],
    &[c"vkCmdDrawMeshTasksIndirectCountNV"],
    &[c"vkCmdDrawMeshTasksIndirectEXT"],
    &[c"vkCmdDrawMeshTasksIndirectNV"],
    &[c"vkCmdDrawMeshTasksNV"],
    &[c"vkCmdDrawMultiEXT"],
    &[c"vkCmdDrawMultiIndexedEXT"],
    &[c"vkCmdEncodeVideoKHR"],
    &[c"vkCmdEndConditionalRenderingEXT"],
    &[c"vkCmdEndDebugUtilsLabelEXT"],
    &[c"vkCmdEndGpaSampleAMD"],
    &[c"vkCmdEndGpaSessionAMD"],
    &[c"vkCmdEndPerTileExecutionQCOM"],
    &[c"vkCmdEndQuery"],
    &[c"vkCmdEndQueryIndexedEXT"],
    &[c"vkCmdEndRenderPass"],
    &[c"vkCmdEndRenderPass2", c"vkCmdEndRenderPass2KHR"],
    &[c"vkCmdEndRendering", c"vkCmdEndRenderingKHR"],
    &[c"vkCmdEndRendering2KHR", c"vkCmdEndRendering2EXT"],
    &[c"vkCmdEndShaderInstrumentationARM"],
    &[c"vkCmdEndTransformFeedback2EXT"],
    &[c"vkCmdEndTransformFeedbackEXT"],
    &[c"vkCmdEndVideoCodingKHR"],
    &[c"vkCmdExecuteCommands"],
    &[c"vkCmdExecuteGeneratedCommandsEXT"],
    &[c"vkCmdExecuteGeneratedCommandsNV"],
    &[c"vkCmdFillBuffer"],
    &[c"vkCmdFillMemoryKHR"],
    &[c"vkCmdInitializeGraphScratchMemoryAMDX"],
    &[c"vkCmdInsertDebugUtilsLabelEXT"],
    &[c"vkCmdNextSubpass"],
    &[c"vkCmdNextSubpass2", c"vkCmdNextSubpass2KHR"],
    &[c"vkCmdOpticalFlowExecuteNV"],
    &[c"vkCmdPipelineBarrier"],
    &[c"vkCmdPipelineBarrier2", c"vkCmdPipelineBarrier2KHR"],
    &[c"vkCmdPreprocessGeneratedCommandsEXT"],
    &[c"vkCmdPreprocessGeneratedCommandsNV"],
    &[c"vkCmdPushConstants"],
    &[c"vkCmdPushConstants2", c"vkCmdPushConstants2KHR"],
    &[c"vkCmdPushDataEXT"],
    &[c"vkCmdPushDescriptorSet", c"vkCmdPushDescriptorSetKHR"],
    &[c"vkCmdPushDescriptorSet2", c"vkCmdPushDescriptorSet2KHR"],
    &[c"vkCmdPushDescriptorSetWithTemplate", c"vkCmdPushDescriptorSetWithTemplateKHR"],
    &[c"vkCmdPushDescriptorSetWithTemplate2", c"vkCmdPushDescriptorSetWithTemplate2KHR"],
    &[c"vkCmdResetEvent"],
    &[c"vkCmdResetEvent2", c"vkCmdResetEvent2KHR"],
    &[c"vkCmdResetQueryPool"],
    &[c"vkCmdResolveImage"],
    &[c"vkCmdResolveImage2", c"vkCmdResolveImage2KHR"],
    &[c"vkCmdSetAlphaToCoverageEnableEXT"],
    &[c"vkCmdSetAlphaToOneEnableEXT"],
    &[c"vkCmdSetAttachmentFeedbackLoopEnableEXT"],
    &[c"vkCmdSetBlendConstants"],
    &[c"vkCmdSetCheckpointNV"],
    &[c"vkCmdSetCoarseSampleOrderNV"],
    &[c"vkCmdSetColorBlendAdvancedEXT"],
    &[c"vkCmdSetColorBlendEnableEXT"],
    &[c"vkCmdSetColorBlendEquationEXT"],
    &[c"vkCmdSetColorWriteEnableEXT"],
    &[c"vkCmdSetColorWriteMaskEXT"],
    &[c"vkCmdSetComputeOccupancyPriorityNV"],
    &[c"vkCmdSetConservativeRasterizationModeEXT"],
    &[c"vkCmdSetCoverageModulationModeNV"],
    &[c"vkCmdSetCoverageModulationTableEnableNV"],
    &[c"vkCmdSetCoverageModulationTableNV"],
    &[c"vkCmdSetCoverageReductionModeNV"],
    &[c"vkCmdSetCoverageToColorEnableNV"],
    &[c"vkCmdSetCoverageToColorLocationNV"],
    &[c"vkCmdSetCullMode", c"vkCmdSetCullModeEXT"],
    &[c"vkCmdSetDepthBias"],
    &[c"vkCmdSetDepthBias2EXT"],
    &[c"vkCmdSetDepthBiasEnable", c"vkCmdSetDepthBiasEnableEXT"],
    &[c"vkCmdSetDepthBounds"],
    &[c"vkCmdSetDepthBoundsTestEnable", c"vkCmdSetDepthBoundsTestEnableEXT"],
    &[c"vkCmdSetDepthClampEnableEXT"],
    &[c"vkCmdSetDepthClampRangeEXT"],
    &[c"vkCmdSetDepthClipEnableEXT"],
    &[c"vkCmdSetDepthClipNegativeOneToOneEXT"],
    &[c"vkCmdSetDepthCompareOp", c"vkCmdSetDepthCompareOpEXT"],
    &[c"vkCmdSetDepthTestEnable", c"vkCmdSetDepthTestEnableEXT"],
    &[c"vkCmdSetDepthWriteEnable", c"vkCmdSetDepthWriteEnableEXT"],
    &[c"vkCmdSetDescriptorBufferOffsets2EXT"],
    &[c"vkCmdSetDescriptorBufferOffsetsEXT"],
    &[c"vkCmdSetDeviceMask", c"vkCmdSetDeviceMaskKHR"],
    &[c"vkCmdSetDiscardRectangleEXT"],
    &[c"vkCmdSetDiscardRectangleEnableEXT"],
    &[c"vkCmdSetDiscardRectangleModeEXT"],
    &[c"vkCmdSetDispatchParametersARM"],
    &[c"vkCmdSetEvent"],
    &[c"vkCmdSetEvent2", c"vkCmdSetEvent2KHR"],
    &[c"vkCmdSetExclusiveScissorEnableNV"],
    &[c"vkCmdSetExclusiveScissorNV"],
    &[c"vkCmdSetExtraPrimitiveOverestimationSizeEXT"],
    &[c"vkCmdSetFragmentShadingRateEnumNV"],
    &[c"vkCmdSetFragmentShadingRateKHR"],
    &[c"vkCmdSetFrontFace", c"vkCmdSetFrontFaceEXT"],
    &[c"vkCmdSetLineRasterizationModeEXT"],
    &[c"vkCmdSetLineStipple", c"vkCmdSetLineStippleEXT", c"vkCmdSetLineStippleKHR"],
    &[c"vkCmdSetLineStippleEnableEXT"],
    &[c"vkCmdSetLineWidth"],
    &[c"vkCmdSetLogicOpEXT"],
    &[c"vkCmdSetLogicOpEnableEXT"],
    &[c"vkCmdSetPatchControlPointsEXT"],
    &[c"vkCmdSetPerformanceMarkerINTEL"],
    &[c"vkCmdSetPerformanceOverrideINTEL"],
    &[c"vkCmdSetPerformanceStreamMarkerINTEL"],
    &[c"vkCmdSetPolygonModeEXT"],
    &[c"vkCmdSetPrimitiveRestartEnable", c"vkCmdSetPrimitiveRestartEnableEXT"],
    &[c"vkCmdSetPrimitiveRestartIndexEXT"],
    &[c"vkCmdSetPrimitiveTopology", c"vkCmdSetPrimitiveTopologyEXT"],
    &[c"vkCmdSetProvokingVertexModeEXT"],
    &[c"vkCmdSetRasterizationSamplesEXT"],
    &[c"vkCmdSetRasterizationStreamEXT"],
    &[c"vkCmdSetRasterizerDiscardEnable", c"vkCmdSetRasterizerDiscardEnableEXT"],
    &[c"vkCmdSetRayTracingPipelineStackSizeKHR"],
    &[c"vkCmdSetRenderingAttachmentLocations", c"vkCmdSetRenderingAttachmentLocationsKHR"],
    &[c"vkCmdSetRenderingInputAttachmentIndices", c"vkCmdSetRenderingInputAttachmentIndicesKHR"],
    &[c"vkCmdSetRepresentativeFragmentTestEnableNV"],
    &[c"vkCmdSetSampleLocationsEXT"],
    &[c"vkCmdSetSampleLocationsEnableEXT"],
    &[c"vkCmdSetSampleMaskEXT"],
    &[c"vkCmdSetScissor"],
    &[c"vkCmdSetScissorWithCount", c"vkCmdSetScissorWithCountEXT"],
    &[c"vkCmdSetShadingRateImageEnableNV"],
    &[c"vkCmdSetStencilCompareMask"],
    &[c"vkCmdSetStencilOp", c"vkCmdSetStencilOpEXT"],
    &[c"vkCmdSetStencilReference"],
    &[c"vkCmdSetStencilTestEnable", c"vkCmdSetStencilTestEnableEXT"],
    &[c"vkCmdSetStencilWriteMask"],
    &[c"vkCmdSetTessellationDomainOriginEXT"],
    &[c"vkCmdSetVertexInputEXT"],
    &[c"vkCmdSetViewport"],
    &[c"vkCmdSetViewportShadingRatePaletteNV"],
    &[c"vkCmdSetViewportSwizzleNV"],
    &[c"vkCmdSetViewportWScalingEnableNV"],
    &[c"vkCmdSetViewportWScalingNV"],
    &[c"vkCmdSetViewportWithCount", c"vkCmdSetViewportWithCountEXT"],
    &[c"vkCmdSubpassShadingHUAWEI"],
    &[c"vkCmdTraceRaysIndirect2KHR"],
    &[c"vkCmdTraceRaysIndirectKHR"],
    &[c"vkCmdTraceRaysKHR"],
    &[c"vkCmdTraceRaysNV"],
    &[c"vkCmdUpdateBuffer"],
    &[c"vkCmdUpdateMemoryKHR"],
    &[c"vkCmdUpdatePipelineIndirectBufferNV"],
    &[c"vkCmdWaitEvents"],
    &[c"vkCmdWaitEvents2", c"vkCmdWaitEvents2KHR"],
    &[c"vkCmdWriteAccelerationStructuresPropertiesKHR"],
    &[c"vkCmdWriteAccelerationStructuresPropertiesNV"],
    &[c"vkCmdWriteBufferMarker2AMD"],
    &[c"vkCmdWriteBufferMarkerAMD"],
    &[c"vkCmdWriteMarkerToMemoryAMD"],
    &[c"vkCmdWriteMicromapsPropertiesEXT"],
    &[c"vkCmdWriteTimestamp"],
    &[c"vkCmdWriteTimestamp2", c"vkCmdWriteTimestamp2KHR"],
    &[c"vkCompileDeferredNV"],
    &[c"vkConvertCooperativeVectorMatrixNV"],
    &[c"vkCopyAccelerationStructureKHR"],
    &[c"vkCopyAccelerationStructureToMemoryKHR"],
    &[c"vkCopyImageToImage", c"vkCopyImageToImageEXT"],
    &[c"vkCopyImageToMemory", c"vkCopyImageToMemoryEXT"],
    &[c"vkCopyMemoryToAccelerationStructureKHR"],
    &[c"vkCopyMemoryToImage", c"vkCopyMemoryToImageEXT"],
    &[c"vkCopyMemoryToMicromapEXT"],
    &[c"vkCopyMicromapEXT"],
    &[c"vkCopyMicromapToMemoryEXT"],
    &[c"vkCreateAccelerationStructure2KHR"],
    &[c"vkCreateAccelerationStructureKHR"],
    &[c"vkCreateAccelerationStructureNV"],
    &[c"vkCreateAndroidSurfaceKHR"],
    &[c"vkCreateBuffer"],
    &[c"vkCreateBufferCollectionFUCHSIA"],
    &[c"vkCreateBufferView"],
    &[c"vkCreateCommandPool"],
    &[c"vkCreateComputePipelines"],
    &[c"vkCreateCuFunctionNVX"],
    &[c"vkCreateCuModuleNVX"],
    &[c"vkCreateCudaFunctionNV"],
    &[c"vkCreateCudaModuleNV"],
    &[c"vkCreateDataGraphPipelineSessionARM"],
    &[c"vkCreateDataGraphPipelinesARM"],
    &[c"vkCreateDebugReportCallbackEXT"],
    &[c"vkCreateDebugUtilsMessengerEXT"],
    &[c"vkCreateDeferredOperationKHR"],
    &[c"vkCreateDescriptorPool"],
    &[c"vkCreateDescriptorSetLayout"],
    &[c"vkCreateDescriptorUpdateTemplate", c"vkCreateDescriptorUpdateTemplateKHR"],
    &[c"vkCreateDevice"],
    &[c"vkCreateDirectFBSurfaceEXT"],
    &[c"vkCreateDisplayModeKHR"],
    &[c"vkCreateDisplayPlaneSurfaceKHR"],
    &[c"vkCreateEvent"],
    &[c"vkCreateExecutionGraphPipelinesAMDX"],
    &[c"vkCreateExternalComputeQueueNV"],
    &[c"vkCreateFence"],
    &[c"vkCreateFramebuffer"],
    &[c"vkCreateGpaSessionAMD"],
    &[c"vkCreateGraphicsPipelines"],
    &[c"vkCreateHeadlessSurfaceEXT"],
    &[c"vkCreateIOSSurfaceMVK"],
    &[c"vkCreateImage"],
    &[c"vkCreateImagePipeSurfaceFUCHSIA"],
    &[c"vkCreateImageView"],
    &[c"vkCreateIndirectCommandsLayoutEXT"],
    &[c"vkCreateIndirectCommandsLayoutNV"],
    &[c"vkCreateIndirectExecutionSetEXT"],
    &[c"vkCreateInstance"],
    &[c"vkCreateMacOSSurfaceMVK"],
    &[c"vkCreateMetalSurfaceEXT"],
    &[c"vkCreateMicromapEXT"],
    &[c"vkCreateOpticalFlowSessionNV"],
    &[c"vkCreatePipelineBinariesKHR"],
    &[c"vkCreatePipelineCache"],
    &[c"vkCreatePipelineLayout"],
    &[c"vkCreatePrivateDataSlot", c"vkCreatePrivateDataSlotEXT"],
    &[c"vkCreateQueryPool"],
    &[c"vkCreateRayTracingPipelinesKHR"],
    &[c"vkCreateRayTracingPipelinesNV"],
    &[c"vkCreateRenderPass"],
    &[c"vkCreateRenderPass2", c"vkCreateRenderPass2KHR"],
    &[c"vkCreateSampler"],
    &[c"vkCreateSamplerYcbcrConversion", c"vkCreateSamplerYcbcrConversionKHR"],
    &[c"vkCreateScreenSurfaceQNX"],
    &[c"vkCreateSemaphore"],
    &[c"vkCreateShaderInstrumentationARM"],
    &[c"vkCreateShaderModule"],
    &[c"vkCreateShadersEXT"],
    &[c"vkCreateSharedSwapchainsKHR"],
    &[c"vkCreateStreamDescriptorSurfaceGGP"],
    &[c"vkCreateSurfaceOHOS"],
    &[c"vkCreateSwapchainKHR"],
    &[c"vkCreateTensorARM"],
    &[c"vkCreateTensorViewARM"],
    &[c"vkCreateUbmSurfaceSEC"],
    &[c"vkCreateValidationCacheEXT"],
    &[c"vkCreateViSurfaceNN"],
    &[c"vkCreateVideoSessionKHR"],
    &[c"vkCreateVideoSessionParametersKHR"],
    &[c"vkCreateWaylandSurfaceKHR"],
    &[c"vkCreateWin32SurfaceKHR"],
    &[c"vkCreateXcbSurfaceKHR"],
    &[c"vkCreateXlibSurfaceKHR"],
    &[c"vkDebugMarkerSetObjectNameEXT"],
    &[c"vkDebugMarkerSetObjectTagEXT"],
    &[c"vkDebugReportMessageEXT"],
    &[c"vkDeferredOperationJoinKHR"],
    &[c"vkDestroyAccelerationStructureKHR"],
    &[c"vkDestroyAccelerationStructureNV"],
    &[c"vkDestroyBuffer"],
    &[c"vkDestroyBufferCollectionFUCHSIA"],
    &[c"vkDestroyBufferView"],
    &[c"vkDestroyCommandPool"],
    &[c"vkDestroyCuFunctionNVX"],
    &[c"vkDestroyCuModuleNVX"],
    &[c"vkDestroyCudaFunctionNV"],
    &[c"vkDestroyCudaModuleNV"],
    &[c"vkDestroyDataGraphPipelineSessionARM"],
    &[c"vkDestroyDebugReportCallbackEXT"],
    &[c"vkDestroyDebugUtilsMessengerEXT"],
    &[c"vkDestroyDeferredOperationKHR"],
    &[c"vkDestroyDescriptorPool"],
    &[c"vkDestroyDescriptorSetLayout"],
    &[c"vkDestroyDescriptorUpdateTemplate", c"vkDestroyDescriptorUpdateTemplateKHR"],
    &[c"vkDestroyDevice"],
    &[c"vkDestroyEvent"],
    &[c"vkDestroyExternalComputeQueueNV"],
    &[c"vkDestroyFence"],
    &[c"vkDestroyFramebuffer"],
    &[c"vkDestroyGpaSessionAMD"],
    &[c"vkDestroyImage"],
    &[c"vkDestroyImageView"],
    &[c"vkDestroyIndirectCommandsLayoutEXT"],
    &[c"vkDestroyIndirectCommandsLayoutNV"],
    &[c"vkDestroyIndirectExecutionSetEXT"],
    &[c"vkDestroyInstance"],
    &[c"vkDestroyMicromapEXT"],
    &[c"vkDestroyOpticalFlowSessionNV"],
    &[c"vkDestroyPipeline"],
    &[c"vkDestroyPipelineBinaryKHR"],
    &[c"vkDestroyPipelineCache"],
    &[c"vkDestroyPipelineLayout"],
    &[c"vkDestroyPrivateDataSlot", c"vkDestroyPrivateDataSlotEXT"],
    &[c"vkDestroyQueryPool"],
    &[c"vkDestroyRenderPass"],
    &[c"vkDestroySampler"],
    &[c"vkDestroySamplerYcbcrConversion", c"vkDestroySamplerYcbcrConversionKHR"],
    &[c"vkDestroySemaphore"],
    &[c"vkDestroyShaderEXT"],
    &[c"vkDestroyShaderInstrumentationARM"],
    &[c"vkDestroyShaderModule"],
    &[c"vkDestroySurfaceKHR"],
    &[c"vkDestroySwapchainKHR"],
    &[c"vkDestroyTensorARM"],
    &[c"vkDestroyTensorViewARM"],
    &[c"vkDestroyValidationCacheEXT"],
    &[c"vkDestroyVideoSessionKHR"],
    &[c"vkDestroyVideoSessionParametersKHR"],
    &[c"vkDeviceWaitIdle"],
    &[c"vkDisplayPowerControlEXT"],
    &[c"vkEndCommandBuffer"],
    &[c"vkEnumerateDeviceExtensionProperties"],
    &[c"vkEnumerateDeviceLayerProperties"],
    &[c"vkEnumerateInstanceExtensionProperties"],
    &[c"vkEnumerateInstanceLayerProperties"],
    &[c"vkEnumerateInstanceVersion"],
    &[c"vkEnumeratePhysicalDeviceGroups", c"vkEnumeratePhysicalDeviceGroupsKHR"],
    &[c"vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM"],
    &[c"vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR"],
    &[c"vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM"],
    &[c"vkEnumeratePhysicalDevices"],
    &[c"vkExportMetalObjectsEXT"],
    &[c"vkFlushMappedMemoryRanges"],
    &[c"vkFreeCommandBuffers"],
    &[c"vkFreeDescriptorSets"],
    &[c"vkFreeMemory"],
    &[c"vkGetAccelerationStructureBuildSizesKHR"],
    &[c"vkGetAccelerationStructureDeviceAddressKHR"],
    &[c"vkGetAccelerationStructureHandleNV"],
    &[c"vkGetAccelerationStructureMemoryRequirementsNV"],
    &[c"vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT"],
    &[c"vkGetAndroidHardwareBufferPropertiesANDROID"],
    &[c"vkGetBufferCollectionPropertiesFUCHSIA"],
    &[c"vkGetBufferDeviceAddress", c"vkGetBufferDeviceAddressEXT", c"vkGetBufferDeviceAddressKHR"],
    &[c"vkGetBufferMemoryRequirements"],
    &[c"vkGetBufferMemoryRequirements2", c"vkGetBufferMemoryRequirements2KHR"],
    &[c"vkGetBufferOpaqueCaptureAddress", c"vkGetBufferOpaqueCaptureAddressKHR"],
    &[c"vkGetBufferOpaqueCaptureDescriptorDataEXT"],
    &[c"vkGetCalibratedTimestampsKHR", c"vkGetCalibratedTimestampsEXT"],
    &[c"vkGetClusterAccelerationStructureBuildSizesNV"],
    &[c"vkGetCudaModuleCacheNV"],
    &[c"vkGetDataGraphPipelineAvailablePropertiesARM"],
    &[c"vkGetDataGraphPipelinePropertiesARM"],
    &[c"vkGetDataGraphPipelineSessionBindPointRequirementsARM"],
    &[c"vkGetDataGraphPipelineSessionMemoryRequirementsARM"],
    &[c"vkGetDeferredOperationMaxConcurrencyKHR"],
    &[c"vkGetDeferredOperationResultKHR"],
    &[c"vkGetDescriptorEXT"],
    &[c"vkGetDescriptorSetHostMappingVALVE"],
    &[c"vkGetDescriptorSetLayoutBindingOffsetEXT"],
    &[c"vkGetDescriptorSetLayoutHostMappingInfoVALVE"],
    &[c"vkGetDescriptorSetLayoutSizeEXT"],
    &[c"vkGetDescriptorSetLayoutSupport", c"vkGetDescriptorSetLayoutSupportKHR"],
    &[c"vkGetDeviceAccelerationStructureCompatibilityKHR"],
    &[c"vkGetDeviceBufferMemoryRequirements", c"vkGetDeviceBufferMemoryRequirementsKHR"],
    &[c"vkGetDeviceCombinedImageSamplerIndexNVX"],
    &[c"vkGetDeviceFaultDebugInfoKHR"],
    &[c"vkGetDeviceFaultInfoEXT"],
    &[c"vkGetDeviceFaultReportsKHR"],
    &[c"vkGetDeviceGroupPeerMemoryFeatures", c"vkGetDeviceGroupPeerMemoryFeaturesKHR"],
    &[c"vkGetDeviceGroupPresentCapabilitiesKHR"],
    &[c"vkGetDeviceGroupSurfacePresentModes2EXT"],
    &[c"vkGetDeviceGroupSurfacePresentModesKHR"],
    &[c"vkGetDeviceImageMemoryRequirements", c"vkGetDeviceImageMemoryRequirementsKHR"],
    &[c"vkGetDeviceImageSparseMemoryRequirements", c"vkGetDeviceImageSparseMemoryRequirementsKHR"],
    &[c"vkGetDeviceImageSubresourceLayout", c"vkGetDeviceImageSubresourceLayoutKHR"],
    &[c"vkGetDeviceMemoryCommitment"],
    &[c"vkGetDeviceMemoryOpaqueCaptureAddress", c"vkGetDeviceMemoryOpaqueCaptureAddressKHR"],
    &[c"vkGetDeviceMicromapCompatibilityEXT"],
    &[c"vkGetDeviceProcAddr"],
    &[c"vkGetDeviceQueue"],
    &[c"vkGetDeviceQueue2"],
    &[c"vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI"],
    &[c"vkGetDeviceTensorMemoryRequirementsARM"],
    &[c"vkGetDisplayModeProperties2KHR"],
    &[c"vkGetDisplayModePropertiesKHR"],
    &[c"vkGetDisplayPlaneCapabilities2KHR"],
    &[c"vkGetDisplayPlaneCapabilitiesKHR"],
    &[c"vkGetDisplayPlaneSupportedDisplaysKHR"],
    &[c"vkGetDrmDisplayEXT"],
    &[c"vkGetDynamicRenderingTilePropertiesQCOM"],
    &[c"vkGetEncodedVideoSessionParametersKHR"],
    &[c"vkGetEventStatus"],
    &[c"vkGetExecutionGraphPipelineNodeIndexAMDX"],
    &[c"vkGetExecutionGraphPipelineScratchSizeAMDX"],
    &[c"vkGetFenceFdKHR"],
    &[c"vkGetFenceStatus"],
    &[c"vkGetFenceWin32HandleKHR"],
    &[c"vkGetFramebufferTilePropertiesQCOM"],
    &[c"vkGetGeneratedCommandsMemoryRequirementsEXT"],
    &[c"vkGetGeneratedCommandsMemoryRequirementsNV"],
    &[c"vkGetGpaDeviceClockInfoAMD"],
    &[c"vkGetGpaSessionResultsAMD"],
    &[c"vkGetGpaSessionStatusAMD"],
    &[c"vkGetImageDrmFormatModifierPropertiesEXT"],
    &[c"vkGetImageMemoryRequirements"],
    &[c"vkGetImageMemoryRequirements2", c"vkGetImageMemoryRequirements2KHR"],
    &[c"vkGetImageOpaqueCaptureDataEXT"],
    &[c"vkGetImageOpaqueCaptureDescriptorDataEXT"],
    &[c"vkGetImageSparseMemoryRequirements"],
    &[c"vkGetImageSparseMemoryRequirements2", c"vkGetImageSparseMemoryRequirements2KHR"],
    &[c"vkGetImageSubresourceLayout"],
    &[c"vkGetImageSubresourceLayout2", c"vkGetImageSubresourceLayout2EXT", c"vkGetImageSubresourceLayout2KHR"],
    &[c"vkGetImageViewAddressNVX"],
    &[c"vkGetImageViewHandle64NVX"],
    &[c"vkGetImageViewHandleNVX"],
    &[c"vkGetImageViewOpaqueCaptureDescriptorDataEXT"],
    &[c"vkGetInstanceProcAddr"],
    &[c"vkGetLatencyTimingsLegacyNV"],
    &[c"vkGetLatencyTimingsNV"],
    &[c"vkGetMemoryAndroidHardwareBufferANDROID"],
    &[c"vkGetMemoryFdKHR"],
    &[c"vkGetMemoryFdPropertiesKHR"],
    &[c"vkGetMemoryHostPointerPropertiesEXT"],
    &[c"vkGetMemoryMetalHandleEXT"],
    &[c"vkGetMemoryMetalHandlePropertiesEXT"],
    &[c"vkGetMemoryNativeBufferOHOS"],
    &[c"vkGetMemoryRemoteAddressNV"],
    &[c"vkGetMemoryWin32HandleKHR"],
    &[c"vkGetMemoryWin32HandleNV"],
    &[c"vkGetMemoryWin32HandlePropertiesKHR"],
    &[c"vkGetMemoryZirconHandleFUCHSIA"],
    &[c"vkGetMemoryZirconHandlePropertiesFUCHSIA"],
    &[c"vkGetMicromapBuildSizesEXT"],
    &[c"vkGetNativeBufferPropertiesOHOS"],
    &[c"vkGetPartitionedAccelerationStructuresBuildSizesNV"],
    &[c"vkGetPastPresentationTimingEXT"],
    &[c"vkGetPastPresentationTimingGOOGLE"],
    &[c"vkGetPerformanceParameterINTEL"],
    &[c"vkGetPhysicalDeviceCalibrateableTimeDomainsKHR", c"vkGetPhysicalDeviceCalibrateableTimeDomainsEXT"],
    &[c"vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV"],
    &[c"vkGetPhysicalDeviceCooperativeMatrixProperties2EXT"],
    &[c"vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR"],
    &[c"vkGetPhysicalDeviceCooperativeMatrixPropertiesNV"],
    &[c"vkGetPhysicalDeviceCooperativeVectorPropertiesNV"],
    &[c"vkGetPhysicalDeviceDescriptorSizeEXT"],
    &[c"vkGetPhysicalDeviceDirectFBPresentationSupportEXT"],
    &[c"vkGetPhysicalDeviceDisplayPlaneProperties2KHR"],
    &[c"vkGetPhysicalDeviceDisplayPlanePropertiesKHR"],
    &[c"vkGetPhysicalDeviceDisplayProperties2KHR"],
    &[c"vkGetPhysicalDeviceDisplayPropertiesKHR"],
    &[c"vkGetPhysicalDeviceExternalBufferProperties", c"vkGetPhysicalDeviceExternalBufferPropertiesKHR"],
    &[c"vkGetPhysicalDeviceExternalFenceProperties", c"vkGetPhysicalDeviceExternalFencePropertiesKHR"],
    &[c"vkGetPhysicalDeviceExternalImageFormatPropertiesNV"],
    &[c"vkGetPhysicalDeviceExternalSemaphoreProperties", c"vkGetPhysicalDeviceExternalSemaphorePropertiesKHR"],
    &[c"vkGetPhysicalDeviceExternalTensorPropertiesARM"],
    &[c"vkGetPhysicalDeviceFeatures"],
    &[c"vkGetPhysicalDeviceFeatures2", c"vkGetPhysicalDeviceFeatures2KHR"],
    &[c"vkGetPhysicalDeviceFormatProperties"],
    &[c"vkGetPhysicalDeviceFormatProperties2", c"vkGetPhysicalDeviceFormatProperties2KHR"],
    &[c"vkGetPhysicalDeviceFragmentShadingRatesKHR"],
    &[c"vkGetPhysicalDeviceImageFormatProperties"],
    &[c"vkGetPhysicalDeviceImageFormatProperties2", c"vkGetPhysicalDeviceImageFormatProperties2KHR"],
    &[c"vkGetPhysicalDeviceMemoryProperties"],
    &[c"vkGetPhysicalDeviceMemoryProperties2", c"vkGetPhysicalDeviceMemoryProperties2KHR"],
    &[c"vkGetPhysicalDeviceMultisamplePropertiesEXT"],
    &[c"vkGetPhysicalDeviceOpticalFlowImageFormatsNV"],
    &[c"vkGetPhysicalDevicePresentRectanglesKHR"],
    &[c"vkGetPhysicalDeviceProperties"],
    &[c"vkGetPhysicalDeviceProperties2", c"vkGetPhysicalDeviceProperties2KHR"],
    &[c"vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM"],
    &[c"vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM"],
    &[c"vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM"],
    &[c"vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM"],
    &[c"vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR"],
    &[c"vkGetPhysicalDeviceQueueFamilyProperties"],
    &[c"vkGetPhysicalDeviceQueueFamilyProperties2", c"vkGetPhysicalDeviceQueueFamilyProperties2KHR"],
    &[c"vkGetPhysicalDeviceScreenPresentationSupportQNX"],
    &[c"vkGetPhysicalDeviceSparseImageFormatProperties"],
    &[c"vkGetPhysicalDeviceSparseImageFormatProperties2", c"vkGetPhysicalDeviceSparseImageFormatProperties2KHR"],
    &[c"vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV"],
    &[c"vkGetPhysicalDeviceSurfaceCapabilities2EXT"],
    &[c"vkGetPhysicalDeviceSurfaceCapabilities2KHR"],
    &[c"vkGetPhysicalDeviceSurfaceCapabilitiesKHR"],
    &[c"vkGetPhysicalDeviceSurfaceFormats2KHR"],
    &[c"vkGetPhysicalDeviceSurfaceFormatsKHR"],
    &[c"vkGetPhysicalDeviceSurfacePresentModes2EXT"],
    &[c"vkGetPhysicalDeviceSurfacePresentModesKHR"],
    &[c"vkGetPhysicalDeviceSurfaceSupportKHR"],
    &[c"vkGetPhysicalDeviceToolProperties", c"vkGetPhysicalDeviceToolPropertiesEXT"],
    &[c"vkGetPhysicalDeviceUbmPresentationSupportSEC"],
    &[c"vkGetPhysicalDeviceVideoCapabilitiesKHR"],
    &[c"vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR"],
    &[c"vkGetPhysicalDeviceVideoFormatPropertiesKHR"],
    &[c"vkGetPhysicalDeviceWaylandPresentationSupportKHR"],
    &[c"vkGetPhysicalDeviceWin32PresentationSupportKHR"],
    &[c"vkGetPhysicalDeviceXcbPresentationSupportKHR"],
    &[c"vkGetPhysicalDeviceXlibPresentationSupportKHR"],
    &[c"vkGetPipelineBinaryDataKHR"],
    &[c"vkGetPipelineCacheData"],
    &[c"vkGetPipelineExecutableInternalRepresentationsKHR"],
    &[c"vkGetPipelineExecutablePropertiesKHR"],
    &[c"vkGetPipelineExecutableStatisticsKHR"],
    &[c"vkGetPipelineIndirectDeviceAddressNV"],
    &[c"vkGetPipelineIndirectMemoryRequirementsNV"],
    &[c"vkGetPipelineKeyKHR"],
    &[c"vkGetPipelinePropertiesEXT"],
    &[c"vkGetPrivateData", c"vkGetPrivateDataEXT"],
    &[c"vkGetQueryPoolResults"],
    &[c"vkGetQueueCheckpointData2NV"],
    &[c"vkGetQueueCheckpointDataNV"],
    &[c"vkGetRandROutputDisplayEXT"],
    &[c"vkGetRayTracingCaptureReplayShaderGroupHandlesKHR"],
    &[c"vkGetRayTracingShaderGroupHandlesKHR", c"vkGetRayTracingShaderGroupHandlesNV"],
    &[c"vkGetRayTracingShaderGroupStackSizeKHR"],
    &[c"vkGetRefreshCycleDurationGOOGLE"],
    &[c"vkGetRenderAreaGranularity"],
    &[c"vkGetRenderingAreaGranularity", c"vkGetRenderingAreaGranularityKHR"],
    &[c"vkGetSamplerOpaqueCaptureDescriptorDataEXT"],
    &[c"vkGetScreenBufferPropertiesQNX"],
    &[c"vkGetSemaphoreCounterValue", c"vkGetSemaphoreCounterValueKHR"],
    &[c"vkGetSemaphoreFdKHR"],
    &[c"vkGetSemaphoreWin32HandleKHR"],
    &[c"vkGetSemaphoreZirconHandleFUCHSIA"],
    &[c"vkGetShaderBinaryDataEXT"],
    &[c"vkGetShaderInfoAMD"],
    &[c"vkGetShaderInstrumentationValuesARM"],
    &[c"vkGetShaderModuleCreateInfoIdentifierEXT"],
    &[c"vkGetShaderModuleIdentifierEXT"],
    &[c"vkGetSleepStatusLegacyNV"],
    &[c"vkGetSwapchainCounterEXT"],
    &[c"vkGetSwapchainImagesKHR"],
    &[c"vkGetSwapchainStatusKHR"],
    &[c"vkGetSwapchainTimeDomainPropertiesEXT"],
    &[c"vkGetSwapchainTimingPropertiesEXT"],
    &[c"vkGetTensorMemoryRequirementsARM"],
    &[c"vkGetTensorOpaqueCaptureDataARM"],
    &[c"vkGetTensorOpaqueCaptureDescriptorDataARM"],
    &[c"vkGetTensorViewOpaqueCaptureDescriptorDataARM"],
    &[c"vkGetValidationCacheDataEXT"],
    &[c"vkGetVideoSessionMemoryRequirementsKHR"],
    &[c"vkGetWinrtDisplayNV"],
    &[c"vkImportFenceFdKHR"],
    &[c"vkImportFenceWin32HandleKHR"],
    &[c"vkImportSemaphoreFdKHR"],
    &[c"vkImportSemaphoreWin32HandleKHR"],
    &[c"vkImportSemaphoreZirconHandleFUCHSIA"],
    &[c"vkInitializePerformanceApiINTEL"],
    &[c"vkInvalidateMappedMemoryRanges"],
    &[c"vkLatencySleepLegacyNV"],
    &[c"vkLatencySleepNV"],
    &[c"vkMapMemory"],
    &[c"vkMapMemory2", c"vkMapMemory2KHR"],
    &[c"vkMergePipelineCaches"],
    &[c"vkMergeValidationCachesEXT"],
    &[c"vkQueueBeginDebugUtilsLabelEXT"],
    &[c"vkQueueBindSparse"],
    &[c"vkQueueEndDebugUtilsLabelEXT"],
    &[c"vkQueueInsertDebugUtilsLabelEXT"],
    &[c"vkQueueNotifyOutOfBandLegacyNV"],
    &[c"vkQueueNotifyOutOfBandNV"],
    &[c"vkQueuePresentKHR"],
    &[c"vkQueueSetPerfHintQCOM"],
    &[c"vkQueueSetPerformanceConfigurationINTEL"],
    &[c"vkQueueSubmit"],
    &[c"vkQueueSubmit2", c"vkQueueSubmit2KHR"],
    &[c"vkQueueWaitIdle"],
    &[c"vkRegisterCustomBorderColorEXT"],
    &[c"vkRegisterDeviceEventEXT"],
    &[c"vkRegisterDisplayEventEXT"],
    &[c"vkReleaseCapturedPipelineDataKHR"],
    &[c"vkReleaseDisplayEXT"],
    &[c"vkReleaseFullScreenExclusiveModeEXT"],
    &[c"vkReleasePerformanceConfigurationINTEL"],
    &[c"vkReleaseProfilingLockKHR"],
    &[c"vkReleaseSwapchainImagesKHR", c"vkReleaseSwapchainImagesEXT"],
    &[c"vkResetCommandBuffer"],
    &[c"vkResetCommandPool"],
    &[c"vkResetDescriptorPool"],
    &[c"vkResetEvent"],
    &[c"vkResetFences"],
    &[c"vkResetGpaSessionAMD"],
    &[c"vkResetQueryPool", c"vkResetQueryPoolEXT"],
    &[c"vkSetBufferCollectionBufferConstraintsFUCHSIA"],
    &[c"vkSetBufferCollectionImageConstraintsFUCHSIA"],
    &[c"vkSetDebugUtilsObjectNameEXT"],
    &[c"vkSetDebugUtilsObjectTagEXT"],
    &[c"vkSetDeviceMemoryPriorityEXT"],
    &[c"vkSetEvent"],
    &[c"vkSetGpaDeviceClockModeAMD"],
    &[c"vkSetHdrMetadataEXT"],
    &[c"vkSetLatencyMarkerLegacyNV"],
    &[c"vkSetLatencyMarkerNV"],
    &[c"vkSetLatencySleepModeLegacyNV"],
    &[c"vkSetLatencySleepModeNV"],
    &[c"vkSetLocalDimmingAMD"],
    &[c"vkSetPrivateData", c"vkSetPrivateDataEXT"],
    &[c"vkSetSwapchainPresentTimingQueueSizeEXT"],
    &[c"vkShutdownLatencyDeviceLegacyNV"],
    &[c"vkSignalSemaphore", c"vkSignalSemaphoreKHR"],
    &[c"vkSubmitDebugUtilsMessageEXT"],
    &[c"vkTransitionImageLayout", c"vkTransitionImageLayoutEXT"],
    &[c"vkTrimCommandPool", c"vkTrimCommandPoolKHR"],
    &[c"vkUninitializePerformanceApiINTEL"],
    &[c"vkUnmapMemory"],
    &[c"vkUnmapMemory2", c"vkUnmapMemory2KHR"],
    &[c"vkUnregisterCustomBorderColorEXT"],
    &[c"vkUpdateDescriptorSetWithTemplate", c"vkUpdateDescriptorSetWithTemplateKHR"],
    &[c"vkUpdateDescriptorSets"],
    &[c"vkUpdateIndirectExecutionSetPipelineEXT"],
    &[c"vkUpdateIndirectExecutionSetShaderEXT"],
    &[c"vkUpdateVideoSessionParametersKHR"],
    &[c"vkWaitForFences"],
    &[c"vkWaitForPresent2KHR"],
    &[c"vkWaitForPresentKHR"],
    &[c"vkWaitSemaphores", c"vkWaitSemaphoresKHR"],
    &[c"vkWriteAccelerationStructuresPropertiesKHR"],
    &[c"vkWriteMicromapsPropertiesEXT"],
    &[c"vkWriteResourceDescriptorsEXT"],
    &[c"vkWriteSamplerDescriptorsEXT"],
];
