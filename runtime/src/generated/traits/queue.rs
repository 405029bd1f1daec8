//! The commands that are called on a `VkQueue`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// The commands that are called on a `VkQueue`.
pub trait QueueCommands: QueueBase {
    /// `vkGetQueueCheckpointData2NV`
    fn get_queue_checkpoint_data2_nv(&self, checkpoint_data: &mut OutArray<vk::CheckpointData2NV>) {
        unsupported("vkGetQueueCheckpointData2NV")
    }
    /// `vkGetQueueCheckpointDataNV`
    fn get_queue_checkpoint_data_nv(&self, checkpoint_data: &mut OutArray<vk::CheckpointDataNV>) {
        unsupported("vkGetQueueCheckpointDataNV")
    }
    /// `vkQueueBeginDebugUtilsLabelEXT`: does nothing by default.
    fn queue_begin_debug_utils_label_ext(&self, label_info: &vk::DebugUtilsLabelEXT) {}
    /// `vkQueueBindSparse`
    fn queue_bind_sparse(&self, bind_info: &[vk::BindSparseInfo], fence: vk::Fence) -> Result<()> {
        Err(refuse("vkQueueBindSparse"))
    }
    /// `vkQueueEndDebugUtilsLabelEXT`: does nothing by default.
    fn queue_end_debug_utils_label_ext(&self) {}
    /// `vkQueueInsertDebugUtilsLabelEXT`: does nothing by default.
    fn queue_insert_debug_utils_label_ext(&self, label_info: &vk::DebugUtilsLabelEXT) {}
    /// `vkQueueNotifyOutOfBandLegacyNV`
    fn queue_notify_out_of_band_legacy_nv(&self, queue_type: u32) {
        unsupported("vkQueueNotifyOutOfBandLegacyNV")
    }
    /// `vkQueueNotifyOutOfBandNV`
    fn queue_notify_out_of_band_nv(&self, queue_type_info: &vk::OutOfBandQueueTypeInfoNV) {
        unsupported("vkQueueNotifyOutOfBandNV")
    }
    /// `vkQueuePresentKHR`
    fn queue_present_khr(&self, present_info: &vk::PresentInfoKHR) -> Result<vk::Result> {
        Err(refuse("vkQueuePresentKHR"))
    }
    /// `vkQueueSetPerfHintQCOM`
    fn queue_set_perf_hint_qcom(&self, perf_hint_info: &vk::PerfHintInfoQCOM) -> Result<()> {
        Err(refuse("vkQueueSetPerfHintQCOM"))
    }
    /// `vkQueueSetPerformanceConfigurationINTEL`
    fn queue_set_performance_configuration_intel(
        &self,
        configuration: vk::PerformanceConfigurationINTEL,
    ) -> Result<()> {
        Err(refuse("vkQueueSetPerformanceConfigurationINTEL"))
    }
    /// `vkQueueSubmit`: the runtime has a default.
    fn queue_submit(&self, submits: &[vk::SubmitInfo], fence: vk::Fence) -> Result<()> {
        crate::older::submit::queue_submit(self, submits, fence)
    }
    /// `vkQueueSubmit2`
    fn queue_submit2(&self, submits: &[vk::SubmitInfo2], fence: vk::Fence) -> Result<()> {
        Err(refuse("vkQueueSubmit2"))
    }
    /// `vkQueueWaitIdle`
    fn queue_wait_idle(&self) -> Result<()> {
        Err(refuse("vkQueueWaitIdle"))
    }
}
