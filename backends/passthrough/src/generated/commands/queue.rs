//! The commands that are called on a `VkQueue`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

impl QueueCommands for Queue {
    fn get_queue_checkpoint_data2_nv(&self, checkpoint_data: &mut OutArray<vk::CheckpointData2NV>) {
        let callee = self.functions().get::<GetQueueCheckpointData2NV>();
        let mut p_checkpoint_data_count = 0;
        p_checkpoint_data_count = checkpoint_data.room().map_or(p_checkpoint_data_count, |room| room as _);
        unsafe { callee(self.handle(), &raw mut p_checkpoint_data_count, checkpoint_data.spare()) };
        checkpoint_data.advance(p_checkpoint_data_count as _, false);
    }
    fn get_queue_checkpoint_data_nv(&self, checkpoint_data: &mut OutArray<vk::CheckpointDataNV>) {
        let callee = self.functions().get::<GetQueueCheckpointDataNV>();
        let mut p_checkpoint_data_count = 0;
        p_checkpoint_data_count = checkpoint_data.room().map_or(p_checkpoint_data_count, |room| room as _);
        unsafe { callee(self.handle(), &raw mut p_checkpoint_data_count, checkpoint_data.spare()) };
        checkpoint_data.advance(p_checkpoint_data_count as _, false);
    }
    fn queue_begin_debug_utils_label_ext(&self, label_info: &vk::DebugUtilsLabelEXT) {
        let Some(callee) = self.functions().find::<QueueBeginDebugUtilsLabelEXT>() else { return };
        unsafe { callee(self.handle(), label_info) };
    }
    fn queue_bind_sparse(&self, bind_info: &[vk::BindSparseInfo], fence: vk::Fence) -> Result<()> {
        let callee = self.functions().get::<QueueBindSparse>();
        self.check(unsafe { callee(self.handle(), bind_info.len() as _, bind_info.as_ptr(), fence) })?;
        Ok(())
    }
    fn queue_end_debug_utils_label_ext(&self) {
        let Some(callee) = self.functions().find::<QueueEndDebugUtilsLabelEXT>() else { return };
        unsafe { callee(self.handle()) };
    }
    fn queue_insert_debug_utils_label_ext(&self, label_info: &vk::DebugUtilsLabelEXT) {
        let Some(callee) = self.functions().find::<QueueInsertDebugUtilsLabelEXT>() else { return };
        unsafe { callee(self.handle(), label_info) };
    }
    fn queue_notify_out_of_band_legacy_nv(&self, queue_type: u32) {
        let callee = self.functions().get::<QueueNotifyOutOfBandLegacyNV>();
        unsafe { callee(self.handle(), queue_type) };
    }
    fn queue_notify_out_of_band_nv(&self, queue_type_info: &vk::OutOfBandQueueTypeInfoNV) {
        let callee = self.functions().get::<QueueNotifyOutOfBandNV>();
        unsafe { callee(self.handle(), queue_type_info) };
    }
    fn queue_present_khr(&self, present_info: &vk::PresentInfoKHR) -> Result<vk::Result> {
        let callee = self.functions().get::<QueuePresentKHR>();
        self.check(unsafe { callee(self.handle(), present_info) })
    }
    fn queue_set_perf_hint_qcom(&self, perf_hint_info: &vk::PerfHintInfoQCOM) -> Result<()> {
        let callee = self.functions().get::<QueueSetPerfHintQCOM>();
        self.check(unsafe { callee(self.handle(), perf_hint_info) })?;
        Ok(())
    }
    fn queue_set_performance_configuration_intel(
        &self,
        configuration: vk::PerformanceConfigurationINTEL,
    ) -> Result<()> {
        let callee = self.functions().get::<QueueSetPerformanceConfigurationINTEL>();
        self.check(unsafe { callee(self.handle(), configuration) })?;
        Ok(())
    }
    fn queue_submit(&self, submits: &[vk::SubmitInfo], fence: vk::Fence) -> Result<()> {
        let callee = self.functions().get::<QueueSubmit>();
        let translator = Translator::new(self.instance());
        self.check(unsafe {
            callee(self.handle(), submits.len() as _, translator.array(submits.as_ptr(), submits.len() as _), fence)
        })?;
        Ok(())
    }
    fn queue_submit2(&self, submits: &[vk::SubmitInfo2], fence: vk::Fence) -> Result<()> {
        let callee = self.functions().get::<QueueSubmit2>();
        let translator = Translator::new(self.instance());
        self.check(unsafe {
            callee(self.handle(), submits.len() as _, translator.array(submits.as_ptr(), submits.len() as _), fence)
        })?;
        Ok(())
    }
    fn queue_wait_idle(&self) -> Result<()> {
        let callee = self.functions().get::<QueueWaitIdle>();
        self.check(unsafe { callee(self.handle()) })?;
        Ok(())
    }
}
