//! Compares the size, alignment and field offsets of each struct with ash's.

use crate::generated::layouts;

#[derive(Debug, PartialEq)]
pub struct Layout {
    pub size: usize,
    pub align: usize,
    pub offsets: &'static [usize],
}

pub struct Pair {
    pub ours: Layout,
    pub theirs: Layout,
    /// Tells whether `theirs` really is ash's.
    pub their_path: fn() -> &'static str,
}

macro_rules! pair {
    (@layout $name:ident $($field:ident)*) => {
        crate::vk::layout_tests::Layout {
            size: size_of::<$name>(),
            align: align_of::<$name>(),
            offsets: &[$(std::mem::offset_of!($name, $field)),*],
        }
    };
    ($name:ident, $($field:ident),*) => {{
        const OURS: crate::vk::layout_tests::Layout = pair!(@layout $name $($field)*);
        {
            // Where ash has the name it hides ours, and where it does not ours shows through.
            #[allow(unused_imports)]
            use ash::vk::*;
            #[allow(deprecated)]
            Pair { ours: OURS, theirs: pair!(@layout $name $($field)*), their_path: std::any::type_name::<$name> }
        }
    }};
}

pub(crate) use pair;

#[test]
fn structs_are_laid_out_as_in_ash() {
    let shared = layouts::ALL.iter().copied().flatten().filter(|pair| (pair.their_path)().starts_with("ash::"));
    let shared: Vec<&Pair> = shared.collect();
    let differing: Vec<_> = shared.iter().filter(|pair| pair.ours != pair.theirs).collect();
    let differing: Vec<_> = differing.iter().map(|pair| ((pair.their_path)(), &pair.ours, &pair.theirs)).collect();
    assert!(differing.is_empty(), "{differing:#?}");
    assert!(shared.len() > 1100, "only {} structs were compared", shared.len());
}
