//! Reads a struct, or a call's parameters, by its description. All raw reads of validation and the trace are here.

use std::ffi::CStr;
use std::ptr::NonNull;

use crate::reflect::{CommandInfo, Count, Field, Kind, Shape, StructInfo};
use crate::vk;

/// The address of a value of the application's, which can be read as what the registry says it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Place(NonNull<u8>);

impl Place {
    /// # Safety
    /// `value` must outlive the place, and hold what the place is read as.
    pub unsafe fn of<T: ?Sized>(value: &T) -> Self {
        Self(NonNull::from(value).cast())
    }

    pub fn address(self) -> usize {
        self.0.addr().get()
    }

    #[inline]
    pub fn offset(self, bytes: usize) -> Self {
        // SAFETY: descriptions and counts keep within the application's struct or array.
        Self(unsafe { self.0.add(bytes) })
    }

    /// The value, with zeros above it.
    #[inline]
    pub fn number(self, size: usize) -> u64 {
        // SAFETY: the type's invariant.
        unsafe {
            match size {
                1 => self.0.read().into(),
                2 => self.0.cast::<u16>().read_unaligned().into(),
                4 => self.0.cast::<u32>().read_unaligned().into(),
                _ => self.0.cast::<u64>().read_unaligned(),
            }
        }
    }

    /// Where the pointer at this place leads. Read there only if valid usage vouches for it.
    #[inline]
    pub fn follow(self) -> Option<Self> {
        NonNull::new(std::ptr::with_exposed_provenance_mut(self.number(size_of::<usize>()) as usize)).map(Self)
    }

    pub fn text<'a>(self) -> &'a [u8] {
        // SAFETY: the registry says that a zero ends it.
        unsafe { CStr::from_ptr(self.0.as_ptr().cast()) }.to_bytes()
    }

    pub fn structure_type(self) -> vk::StructureType {
        vk::StructureType(self.number(size_of::<vk::StructureType>()) as i32)
    }

    /// The next struct in the chain.
    #[inline]
    pub fn next(self) -> Option<Self> {
        self.offset(std::mem::offset_of!(vk::BaseInStructure, p_next)).follow()
    }
}

/// A struct, or the parameters of a call.
#[derive(Clone, Copy)]
pub(crate) struct Holder {
    /// What its VUIDs are named after.
    pub name: &'static str,
    pub fields: &'static [Field],
    pub is_call: bool,
    base: Place,
}

impl Holder {
    /// # Safety
    /// As for `Call::new`, and `words` must outlive the holder.
    #[inline]
    pub unsafe fn of_call(command: &'static CommandInfo, words: &[u64]) -> Self {
        // SAFETY: the caller's duty.
        Self { name: command.name, fields: command.fields, is_call: true, base: unsafe { Place::of(words) } }
    }

    #[inline]
    pub fn of_struct(info: &'static StructInfo, base: Place) -> Self {
        Self { name: info.name, fields: info.fields, is_call: false, base }
    }

    #[inline]
    pub fn place(&self, field: &Field) -> Place {
        self.base.offset(field.offset as usize)
    }

    /// A copy of the struct, if it is a `T`.
    pub fn downcast<T: vk::Chained>(&self) -> Option<T> {
        let is_one = StructInfo::of(T::STRUCTURE_TYPE).is_some_and(|info| info.name == self.name);
        // SAFETY: the description that the holder was made from is `T`'s.
        is_one.then(|| unsafe { self.base.0.cast().read_unaligned() })
    }

    /// The number in field `index`, or behind it; zero behind a null pointer.
    #[inline]
    pub fn number(&self, index: u8) -> u64 {
        let field = &self.fields[usize::from(index)];
        let place =
            if matches!(field.shape, Shape::Pointer) { self.place(field).follow() } else { Some(self.place(field)) };
        place.map_or(0, |place| place.number(field.kind.size()))
    }

    #[inline]
    pub fn count(&self, count: Count) -> usize {
        let count = match count {
            Count::Fixed(count) => count.into(),
            Count::In(index) => self.number(index),
            Count::Scaled(index, addend, divisor) => {
                self.number(index).saturating_add(addend.into()) / u64::from(divisor)
            }
            Count::Through(index, member) => self.pointee(index).map_or(0, |holder| holder.number(member)),
        };
        count as usize
    }

    /// The struct that field `index` points to.
    pub fn pointee(&self, index: u8) -> Option<Self> {
        let field = &self.fields[usize::from(index)];
        let Kind::Struct(info) = field.kind else { return None };
        Some(Self::of_struct(info, self.place(field).follow()?))
    }

    /// Each value of a field: one, or those of its array.
    #[inline]
    pub fn values(&self, field: &Field) -> impl Iterator<Item = Place> + use<> {
        let place = self.place(field);
        let (first, count) = match field.shape {
            Shape::Value => (Some(place), 1),
            Shape::Inline(size, used) => (Some(place), self.count(used).min(size as usize)),
            Shape::Pointer => (place.follow(), 1),
            // With no array, the count of the two-call idiom holds garbage.
            Shape::Array(count) => place.follow().map_or((None, 0), |first| (Some(first), self.count(count))),
            _ => (None, 0),
        };
        let size = field.kind.size();
        (0..count).map_while(move |index| Some(first?.offset(index * size)))
    }

    pub fn clear_output_handle(&self, field: &Field) {
        if let Some(place) = self.place(field).follow() {
            // SAFETY: the application gave the place for a handle to be written to.
            unsafe { place.0.cast::<usize>().write_unaligned(0) };
        }
    }
}
