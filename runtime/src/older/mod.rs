//! Old commands in terms of their newer forms, so that a backend writes each of them once.

pub(crate) mod barriers;
pub(crate) mod commands;
pub(crate) mod device;
pub(crate) mod physical_device;
pub(crate) mod submit;

use crate::OutArray;
use crate::vk::Ptr;

/// Room on the stack for the usual number of regions or barriers.
type Few<T> = smallvec::SmallVec<[T; 4]>;

/// Builds `$target` from the fields of the same names in `$source`, and any others that follow.
macro_rules! upgrade {
    ($source:expr => $target:path { $($same:ident),* $(; $($other:ident: $value:expr),*)? }) => {{
        use $target as Target;
        Target { $($same: $source.$same,)* $($($other: $value,)*)? ..Default::default() }
    }};
}

use upgrade;

/// The count and the pointer of an array, for a struct that is used only while `elements` lives.
pub(crate) fn parts<T>(elements: &[T]) -> (u32, Ptr<T>) {
    // SAFETY: each caller passes the struct on and drops it before the array.
    (elements.len() as u32, unsafe { Ptr::new(elements.as_ptr()) })
}

/// Answers an old two-call query from `query`, which is its newer form.
fn enumerate_older<New: Default + Clone, Old: Copy>(
    out: &mut OutArray<Old>,
    query: impl Fn(&mut OutArray<New>),
    inner: impl Fn(&New) -> Old,
) {
    let mut counter = OutArray::over(None);
    query(&mut counter);
    let mut all = vec![New::default(); counter.count()];
    query(&mut OutArray::over(Some(&mut all)));
    all.iter().for_each(|new| out.push(inner(new)));
}
