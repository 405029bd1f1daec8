//! Copies of arguments, with the native driver's handles in place of the runtime's.

use std::alloc::Layout;
use std::cell::Cell;
use std::ffi::c_void;
use std::sync::Arc;

use bumpalo::Bump;
use tachylite_runtime::backend::fail;
use tachylite_runtime::reflect::StructInfo;
use tachylite_runtime::vk::{self, Chained, Handle, ObjectType};

use crate::instance::Instance;
use crate::objects::{CommandBuffer, Device, Native, PhysicalDevice, Queue};
use crate::surface;

thread_local! {
    /// Kept between calls, so that translating allocates nothing.
    static SPARE_ARENA: Cell<Bump> = Cell::default();
}

/// Holds the copies for one call.
pub struct Translator<'a> {
    instance: &'a Arc<Instance>,
    arena: Bump,
}

pub trait ToNative: Copy {
    fn to_native(&self, translator: &Translator) -> Self;
}

macro_rules! dispatchable {
    ($($name:ident)*) => {$(
        impl ToNative for vk::$name {
            fn to_native(&self, _: &Translator) -> Self {
                if self.word() == 0 { *self } else { self.backend::<$name>().handle() }
            }
        }
    )*};
}

dispatchable!(PhysicalDevice Device Queue CommandBuffer);

impl ToNative for vk::SurfaceKHR {
    fn to_native(&self, translator: &Translator) -> Self {
        surface::native(translator.instance, *self).unwrap_or_else(|error| fail(error))
    }
}

/// A way to name the type of a handle that travels as a number.
pub trait HandleType {
    fn object_type(self) -> ObjectType;
}

impl HandleType for ObjectType {
    fn object_type(self) -> ObjectType {
        self
    }
}

impl HandleType for vk::DebugReportObjectTypeEXT {
    /// The types of Vulkan 1.0 have the same numbers in both.
    fn object_type(self) -> ObjectType {
        if self == Self::SURFACE_KHR { ObjectType::SURFACE_KHR } else { ObjectType(self.0) }
    }
}

impl<'a> Translator<'a> {
    pub fn new(instance: &'a Arc<Instance>) -> Self {
        Self { instance, arena: SPARE_ARENA.try_with(Cell::take).unwrap_or_default() }
    }

    pub fn value<T: ToNative>(&self, value: &T) -> T {
        value.to_native(self)
    }

    /// # Safety
    /// `elements` must be null, or valid for `count` of them.
    pub unsafe fn array<T: ToNative>(&self, elements: *const T, count: u32) -> *const T {
        if elements.is_null() {
            return elements;
        }
        // SAFETY: the caller's duty.
        self.arena.alloc_slice_fill_with(count as usize, |index| self.value(unsafe { &*elements.add(index) })).as_ptr()
    }

    pub fn typed_handle(&self, handle_type: impl HandleType, handle: u64) -> u64 {
        match handle_type.object_type() {
            ObjectType::INSTANCE => self.instance.handle.word(),
            ObjectType::PHYSICAL_DEVICE => self.value(&vk::PhysicalDevice::from_word(handle)).word(),
            ObjectType::DEVICE => self.value(&vk::Device::from_word(handle)).word(),
            ObjectType::QUEUE => self.value(&vk::Queue::from_word(handle)).word(),
            ObjectType::COMMAND_BUFFER => self.value(&vk::CommandBuffer::from_word(handle)).word(),
            ObjectType::SURFACE_KHR => self.value(&vk::SurfaceKHR::from_word(handle)).word(),
            _ => handle,
        }
    }

    /// A copy of the chain of `info`. The registry describes none of the loader's private structs, so they stay behind
    /// with all others that it does not know.
    pub fn device_chain(&self, info: &vk::DeviceCreateInfo) -> vk::Ptr<c_void> {
        let mut head = vk::BaseOutStructure::default();
        let (mut tail, mut link) = (&raw mut head, info.p_next.as_ptr().cast::<vk::BaseInStructure>());
        // SAFETY: by valid usage each link is the struct that its type names. The copies live as long as `self`.
        unsafe {
            while let Some(header) = link.as_ref().copied() {
                if let Some(known) = StructInfo::of(header.s_type) {
                    let copy =
                        self.arena.alloc_layout(Layout::from_size_align_unchecked(known.size, known.align)).as_ptr();
                    copy.copy_from_nonoverlapping(link.cast(), known.size);
                    if header.s_type == vk::DeviceGroupDeviceCreateInfo::STRUCTURE_TYPE {
                        let group = copy.cast::<vk::DeviceGroupDeviceCreateInfo>();
                        group.write(self.value(&*group));
                    }
                    (*tail).p_next = vk::PtrMut::new(copy.cast());
                    tail = copy.cast();
                }
                link = header.p_next.as_ptr();
            }
            (*tail).p_next = vk::PtrMut::NULL;
            vk::Ptr::new(head.p_next.as_ptr().cast())
        }
    }
}

impl Drop for Translator<'_> {
    fn drop(&mut self) {
        self.arena.reset();
        // A thread that is ending has nowhere to keep it.
        let _ = SPARE_ARENA.try_with(|spare| spare.set(std::mem::take(&mut self.arena)));
    }
}
