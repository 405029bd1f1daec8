//! Events. The host's commands are here; a backend's command buffers use the methods.

use std::sync::Arc;

use super::{Point, Timeline, Wait};
use crate::backend::DeviceBase;
use crate::{DeviceContext, Object, Result, vk};

/// The object behind a `VkEvent`.
pub struct Event(Arc<Timeline>);

impl Object for Event {
    type Handle = vk::Event;
}

impl Event {
    pub fn set(&self) {
        self.0.raise_to(1);
    }

    pub fn reset(&self) {
        self.0.reset();
    }

    pub fn is_set(&self) -> bool {
        self.0.value() != 0
    }

    /// Blocks until the event is set, or fails when the device is lost.
    pub fn wait(&self, device: &DeviceContext) -> Result<()> {
        Wait::forever(&[Point { timeline: self.0.clone(), value: 1 }]).run(device).map(drop)
    }
}

pub(crate) fn create_event(
    device: &(impl DeviceBase + ?Sized),
    _: &vk::EventCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
) -> Result<vk::Event> {
    device.context().create(Event(Timeline::new(0).into()), allocator)
}

pub(crate) fn get_event_status(device: &(impl DeviceBase + ?Sized), event: vk::Event) -> Result<vk::Result> {
    device.context().check()?;
    Ok(if Event::of(&event).is_set() { vk::Result::EVENT_SET } else { vk::Result::EVENT_RESET })
}

pub(crate) fn set_event(_: &(impl DeviceBase + ?Sized), event: vk::Event) -> Result<()> {
    Event::of(&event).set();
    Ok(())
}

pub(crate) fn reset_event(_: &(impl DeviceBase + ?Sized), event: vk::Event) -> Result<()> {
    Event::of(&event).reset();
    Ok(())
}
