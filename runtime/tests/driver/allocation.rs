//! Allocation callbacks: their scopes, and a clean failure at whichever allocation is refused.

use std::alloc::Layout;
use std::collections::HashMap;
use std::ffi::c_void;
use std::sync::{Arc, Mutex};

use ash::prelude::VkResult;
use ash::vk::{self, SystemAllocationScope as Scope};

use crate::backend::{self, SETUP};
use crate::client::{Instance, queues};

#[derive(Default)]
pub struct Heap(Mutex<Books>);

#[derive(Default)]
struct Books {
    live: HashMap<usize, Layout>,
    scopes: Vec<Scope>,
    limit: Option<usize>,
}

unsafe extern "system" fn allocate(heap: *mut c_void, size: usize, align: usize, scope: Scope) -> *mut c_void {
    let mut books = unsafe { &*heap.cast::<Heap>() }.0.lock().unwrap();
    if books.limit == Some(books.scopes.len()) {
        return std::ptr::null_mut();
    }
    let layout = Layout::from_size_align(size, align).unwrap();
    let memory = unsafe { std::alloc::alloc(layout) };
    books.live.insert(memory as usize, layout);
    books.scopes.push(scope);
    memory.cast()
}

unsafe extern "system" fn reallocate(_: *mut c_void, _: *mut c_void, _: usize, _: usize, _: Scope) -> *mut c_void {
    std::ptr::null_mut()
}

unsafe extern "system" fn free(heap: *mut c_void, memory: *mut c_void) {
    let layout = unsafe { &*heap.cast::<Heap>() }.0.lock().unwrap().live.remove(&(memory as usize));
    unsafe { std::alloc::dealloc(memory.cast(), layout.expect("memory of this heap")) };
}

impl Heap {
    pub fn callbacks(&self) -> vk::AllocationCallbacks<'_> {
        let callbacks = vk::AllocationCallbacks::default().user_data(std::ptr::from_ref(self).cast_mut().cast());
        callbacks.pfn_allocation(Some(allocate)).pfn_reallocation(Some(reallocate)).pfn_free(Some(free))
    }

    fn live(&self) -> usize {
        self.0.lock().unwrap().live.len()
    }
}

/// Makes one of everything with the instance's callbacks, and destroys whatever was made.
fn whole_life(callbacks: &vk::AllocationCallbacks) -> VkResult<()> {
    unsafe {
        let instance = backend::entry().create_instance(&Default::default(), Some(callbacks))?;
        let queues = [queues(0, &[1.0; 2])];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let result =
            instance.create_device(instance.enumerate_physical_devices()?[0], &info, None).and_then(|device| {
                let fence =
                    device.create_fence(&Default::default(), None).map(|fence| device.destroy_fence(fence, None));
                let result = fence.and_then(|()| command_buffers(&device));
                device.destroy_device(None);
                result
            });
        instance.destroy_instance(Some(callbacks));
        result
    }
}

fn command_buffers(device: &ash::Device) -> VkResult<()> {
    unsafe {
        let pool = device.create_command_pool(&Default::default(), None)?;
        let info = vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(2);
        let mut buffers = [vk::Handle::from_raw(1); 2];
        let result = (device.fp_v1_0().allocate_command_buffers)(device.handle(), &info, buffers.as_mut_ptr()).result();
        assert_eq!(buffers.map(|buffer| buffer == vk::CommandBuffer::null()), [result.is_err(); 2], "all or none");
        device.destroy_command_pool(pool, None);
        result
    }
}

#[test]
fn each_allocation_has_its_scope_and_may_be_refused() {
    let heap = Heap::default();
    whole_life(&heap.callbacks()).unwrap();
    let scopes = heap.0.lock().unwrap().scopes.clone();
    assert_eq!(scopes, [&[Scope::INSTANCE; 4][..], &[Scope::DEVICE; 3], &[Scope::OBJECT; 4]].concat());
    assert_eq!(heap.live(), 0);
    for limit in 0..scopes.len() {
        let heap = Heap(Books { limit: Some(limit), ..Books::default() }.into());
        assert_eq!(whole_life(&heap.callbacks()), Err(vk::Result::ERROR_OUT_OF_HOST_MEMORY), "allocation {limit}");
        assert_eq!(heap.live(), 0, "allocation {limit}");
        // Each of the backend's objects holds the journal.
        assert_eq!(SETUP.with_borrow(|setup| Arc::strong_count(&setup.journal)), 1, "allocation {limit}");
    }
}

#[test]
fn the_nearest_callbacks_are_used() {
    let (instance, of_pool) = (Instance::plain(), Heap::default());
    let device = instance.device();
    let pool = unsafe { device.create_command_pool(&Default::default(), Some(&of_pool.callbacks())) }.unwrap();
    let buffer = device.begin(pool);
    device.fence();
    assert_eq!(of_pool.live(), 2);
    unsafe { device.free_command_buffers(pool, &[vk::CommandBuffer::null(), buffer]) };
    assert_eq!(of_pool.live(), 1);
    unsafe { device.destroy_command_pool(pool, Some(&of_pool.callbacks())) };
    assert_eq!(of_pool.live(), 0);
}
