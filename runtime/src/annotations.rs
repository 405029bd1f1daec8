//! What an application attaches to objects: private data and debug names. They live in the
//! handle's record, so they die with it.

use std::sync::atomic::{AtomicU64, Ordering};

use parking_lot::Mutex;

use crate::backend::DeviceBase;
use crate::record::Header;
use crate::{Object, Result, vk};

#[derive(Default)]
pub(crate) struct Annotations(Mutex<Option<Box<Contents>>>);

#[derive(Default)]
struct Contents {
    name: Option<String>,
    private_data: Vec<(SlotId, u64)>,
}

impl Annotations {
    pub fn name(&self) -> Option<String> {
        self.0.lock().as_ref()?.name.clone()
    }
}

/// Never reused, so a new slot cannot see what a destroyed one stored.
#[derive(Clone, Copy, PartialEq, Eq)]
struct SlotId(u64);

impl Object for SlotId {
    type Handle = vk::PrivateDataSlot;
}

/// None for the instance and its children, whose handles may be the loader's.
fn annotations<'a>(object_type: vk::ObjectType, handle: u64) -> Option<&'a Annotations> {
    let is_of_device = crate::reflect::is_device_object(object_type);
    // SAFETY: valid usage makes it a live object of this device, and all those have a record.
    is_of_device.then(|| unsafe { Header::of(handle) }).flatten().map(|header| &header.annotations)
}

pub(crate) fn create_private_data_slot(
    device: &(impl DeviceBase + ?Sized),
    _: &vk::PrivateDataSlotCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
) -> Result<vk::PrivateDataSlot> {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    device.context().create(SlotId(NEXT.fetch_add(1, Ordering::Relaxed)), allocator)
}

pub(crate) fn set_private_data(
    device: &(impl DeviceBase + ?Sized),
    object_type: vk::ObjectType,
    handle: u64,
    slot: vk::PrivateDataSlot,
    data: u64,
) -> Result<()> {
    let slot = **SlotId::of(&slot);
    let not_ours = || crate::Error::new(vk::Result::ERROR_UNKNOWN, "the object is neither the device nor its child");
    let mut contents = annotations(object_type, handle).ok_or_else(not_ours)?.0.lock();
    let entries = &mut contents.get_or_insert_default().private_data;
    match entries.iter_mut().find(|(id, _)| *id == slot) {
        Some((_, stored)) => *stored = data,
        None => {
            // An object's first value makes room for all the slots that the application reserved.
            entries.try_reserve(device.context().reserved_private_slots().saturating_sub(entries.len()).max(1))?;
            entries.push((slot, data));
        }
    }
    Ok(())
}

pub(crate) fn get_private_data(
    _: &(impl DeviceBase + ?Sized),
    object_type: vk::ObjectType,
    handle: u64,
    slot: vk::PrivateDataSlot,
) -> u64 {
    let slot = **SlotId::of(&slot);
    let stored = |contents: &Contents| contents.private_data.iter().find(|(id, _)| *id == slot).map(|(_, data)| *data);
    annotations(object_type, handle).and_then(|found| found.0.lock().as_deref().and_then(stored)).unwrap_or(0)
}

pub(crate) fn set_debug_utils_object_name_ext(
    _: &(impl DeviceBase + ?Sized),
    info: &vk::DebugUtilsObjectNameInfoEXT,
) -> Result<()> {
    if let Some(annotations) = annotations(info.object_type, info.object_handle) {
        let name = info.object_name().filter(|name| !name.is_empty());
        annotations.0.lock().get_or_insert_default().name = name.map(|name| name.to_string_lossy().into_owned());
    }
    Ok(())
}
