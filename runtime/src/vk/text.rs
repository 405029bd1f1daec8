//! Strings in arrays of a fixed size.

use std::ffi::c_char;

/// As much of `text` as fits, in whole characters, with zeros after it.
pub fn fixed_string<const N: usize>(text: &str) -> [c_char; N] {
    let kept = &text.as_bytes()[..text.floor_char_boundary(N - 1)];
    std::array::from_fn(|index| kept.get(index).map_or(0, |byte| *byte as c_char))
}
