//! The function pointers of a native instance or device.

use std::ffi::CStr;

use tachylite_runtime::backend::unsupported;
use tachylite_runtime::{Result, vk};

use crate::generated::functions::NAMES;

/// A command.
///
/// # Safety
/// `Pointer` must be the C signature of the command whose names stand at `INDEX`.
pub unsafe trait Function {
    const INDEX: usize;
    type Pointer: Copy;
}

pub struct Functions(Box<[vk::PFN_vkVoidFunction; NAMES.len()]>);

impl Functions {
    /// Asks for each command under each of its names.
    ///
    /// # Safety
    /// `look_up` must give nothing, or the command of that name.
    pub unsafe fn load(look_up: impl Fn(&CStr) -> vk::PFN_vkVoidFunction) -> Self {
        Self(Box::new(std::array::from_fn(|index| NAMES[index].iter().find_map(|name| look_up(name)))))
    }

    #[inline]
    pub fn find<F: Function>(&self) -> Option<F::Pointer> {
        // SAFETY: the pointer was looked up by the names of the command that has this signature.
        self.0[F::INDEX].map(|function| unsafe { std::mem::transmute_copy(&function) })
    }

    /// Fails the running command if the driver lacks this one.
    #[inline]
    pub fn get<F: Function>(&self) -> F::Pointer {
        self.find::<F>().unwrap_or_else(|| unsupported(&NAMES[F::INDEX][0].to_string_lossy()))
    }
}

/// An error for a negative result.
#[inline]
pub fn check(status: vk::Result) -> Result<vk::Result> {
    if status < vk::Result::SUCCESS { Err(status.into()) } else { Ok(status) }
}

/// All that a command of the two-call idiom lists.
pub fn enumerate<T: Clone + Default>(mut call: impl FnMut(*mut u32, *mut T) -> vk::Result) -> Result<Vec<T>> {
    let mut count = 0;
    check(call(&raw mut count, std::ptr::null_mut()))?;
    let mut all = vec![T::default(); count as usize];
    check(call(&raw mut count, all.as_mut_ptr()))?;
    all.truncate(count as usize);
    Ok(all)
}
