//! The two-call idiom.

use std::marker::PhantomData;

use crate::boundary::slice_mut;
use crate::vk;

/// The application's array, or its wish to know the count. Push everything in either case: the
/// runtime sets the count, and returns `VK_INCOMPLETE` if something did not fit.
pub struct OutArray<'a, T> {
    /// Null when only counting.
    elements: *mut T,
    capacity: usize,
    tally: Tally,
    borrow: PhantomData<&'a mut [T]>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    count: usize,
    incomplete: bool,
}

impl<'a, T> OutArray<'a, T> {
    /// # Safety
    /// `elements` must be null, or valid for as many as `count` points to.
    pub(crate) unsafe fn new<C: Copy + TryInto<usize>>(elements: *mut T, count: *mut C) -> Self {
        // SAFETY: with an array, the count is an input too.
        let capacity = if elements.is_null() { 0 } else { unsafe { *count }.try_into().unwrap_or(0) };
        Self { elements, capacity, tally: Tally::default(), borrow: PhantomData }
    }

    /// Over `elements`, or only counting.
    pub fn over(elements: Option<&'a mut [T]>) -> Self {
        let (elements, capacity) = elements.map_or((std::ptr::null_mut(), 0), |all| (all.as_mut_ptr(), all.len()));
        Self { elements, capacity, tally: Tally::default(), borrow: PhantomData }
    }

    /// How many more fit; None when only counting.
    pub fn room(&self) -> Option<usize> {
        (!self.elements.is_null()).then(|| self.capacity - self.tally.count)
    }

    /// How many were written, or counted.
    pub fn count(&self) -> usize {
        self.tally.count
    }

    /// Where the next element goes, for a callee that writes by itself; null when only counting.
    pub fn spare(&mut self) -> *mut T {
        if self.elements.is_null() { self.elements } else { self.elements.wrapping_add(self.tally.count) }
    }

    /// Takes note of what was written at [`Self::spare`], or counted.
    pub fn advance(&mut self, count: usize, is_incomplete: bool) {
        self.claim(count);
        self.tally.incomplete |= is_incomplete;
    }

    /// Says that something was left out.
    pub fn mark_incomplete(&mut self) {
        self.tally.incomplete = true;
    }

    /// Claims up to `wanted` elements, and returns those that are to be written.
    fn claim(&mut self, wanted: usize) -> &mut [T] {
        let Some(room) = self.room() else {
            self.tally.count += wanted;
            return &mut [];
        };
        let (start, count) = (self.tally.count, wanted.min(room));
        self.tally = Tally { count: start + count, incomplete: self.tally.incomplete || count < wanted };
        // SAFETY: the range lies within the capacity, and is handed out once.
        unsafe { slice_mut(self.elements.add(start), count) }
    }

    /// Lets `write` fill the next element in place, which keeps its `sType` and `pNext`.
    pub fn push_with(&mut self, write: impl FnOnce(&mut T)) {
        self.claim(1).first_mut().map(write);
    }

    /// For elements that have no `pNext`.
    pub fn push(&mut self, value: T)
    where
        T: Copy,
    {
        self.extend_from_slice(&[value]);
    }

    pub fn extend_from_slice(&mut self, values: &[T])
    where
        T: Copy,
    {
        let claimed = self.claim(values.len());
        claimed.copy_from_slice(&values[..claimed.len()]);
    }

    pub(crate) fn tally(&self) -> Tally {
        self.tally
    }
}

/// Writes the count of the arrays that share it, and gives the command's result.
///
/// # Safety
/// `count` must be writable.
pub(crate) unsafe fn finish<C: TryFrom<usize>>(count: *mut C, tallies: &[Tally]) -> vk::Result {
    if let Ok(least) = tallies.iter().map(|tally| tally.count).min().unwrap_or(0).try_into() {
        // SAFETY: the caller's duty.
        unsafe { count.write(least) };
    }
    if tallies.iter().any(|tally| tally.incomplete) { vk::Result::INCOMPLETE } else { vk::Result::SUCCESS }
}
