//! Private data.

use ash::vk::{self, Handle};

use crate::client::{Instance, queues};

#[test]
fn each_object_and_slot_has_its_own_value_which_starts_as_zero() {
    fn check(device: &ash::Device, slots: [vk::PrivateDataSlot; 2], object: impl Handle + Copy) {
        let values = || slots.map(|slot| unsafe { device.get_private_data(object, slot) });
        assert_eq!(values(), [0, 0]);
        for value in [5, object.as_raw()] {
            unsafe { device.set_private_data(object, slots[1], value) }.unwrap();
            assert_eq!(values(), [0, value]);
        }
    }
    let instance = Instance::validating();
    let device = instance.device();
    let slot = || unsafe { device.create_private_data_slot(&Default::default(), None) };
    let slots = [slot(), slot()].map(|slot| device.own(slot, ash::Device::destroy_private_data_slot));
    check(&device, slots, device.handle());
    check(&device, slots, device.queues[1]);
    check(&device, slots, device.dispatch(1));
    check(&device, slots, slots[0]);
    // The second is likely to have the address of the first.
    for _ in 0..2 {
        let fence = unsafe { device.create_fence(&Default::default(), None) }.unwrap();
        check(&device, slots, fence);
        unsafe { device.destroy_fence(fence, None) };
    }
}

#[test]
fn a_new_slot_does_not_see_the_values_of_a_destroyed_one_however_many_are_reserved() {
    let instance = Instance::validating();
    let mut reservations =
        [3, u32::MAX].map(|count| vk::DevicePrivateDataCreateInfo::default().private_data_slot_request_count(count));
    let ([first, second], queues) = (&mut reservations, [queues(0, &[1.0])]);
    let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).push_next(first).push_next(second);
    unsafe {
        let device = instance.create_device(instance.physical[0], &info, None).unwrap();
        for _ in 0..2 {
            let slot = device.create_private_data_slot(&Default::default(), None).unwrap();
            assert_eq!(device.get_private_data(device.handle(), slot), 0);
            device.set_private_data(device.handle(), slot, 9).unwrap();
            device.destroy_private_data_slot(slot, None);
        }
        device.destroy_device(None);
    }
}
