//! `vkQueuePresentKHR`.

use smallvec::SmallVec;

use super::rotation::Ticket;
use super::swapchain::Swapchain;
use crate::vk::{self, Chained};
use crate::{Error, Job, Object, QueueThread, Result};

impl QueueThread {
    /// Shows the images in their turn on the queue. The result tells what is known of each window by
    /// now, so a change may show only at the next frame.
    pub fn present(&self, info: &vk::PresentInfoKHR) -> Result<vk::Result> {
        let rotations = || info.swapchains().iter().map(|swapchain| &Swapchain::of(swapchain).rotation);
        let ids = info.find::<vk::PresentIdKHR>().map_or(&[][..], |ids| ids.present_ids());
        let requests = info.image_indices().iter().zip(ids.iter().copied().chain(std::iter::repeat(0)));
        let tickets = rotations().zip(requests).map(|(rotation, (&image, id))| rotation.enqueue(image as usize, id));
        let tickets: SmallVec<[_; 1]> = tickets.collect::<Result<_>>()?;
        let show = move || {
            tickets.into_iter().for_each(Ticket::show);
            Ok(())
        };
        if rotations().any(|rotation| rotation.shows_during_the_call()) {
            self.run_after(info.wait_semaphores(), None)?;
            self.wait_idle()?;
            show()?;
        } else {
            self.run_after(info.wait_semaphores(), Some(Box::new(show) as Job))?;
        }
        let outcomes: SmallVec<[_; 1]> = rotations().map(|rotation| rotation.status()).collect();
        // The array of results is an output, though the struct that points to it is not.
        for (result, outcome) in { *info }.results_mut().iter_mut().zip(&outcomes) {
            *result = outcome.as_ref().map_or_else(Error::code, |&result| result);
        }
        outcomes.into_iter().try_fold(vk::Result::SUCCESS, |worst, outcome| {
            outcome.map(|result| if result == vk::Result::SUCCESS { worst } else { result })
        })
    }
}
