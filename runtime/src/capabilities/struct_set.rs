//! Property structs that are declared once and copied into the chains that ask for them.

use std::collections::BTreeMap;
use std::ptr::NonNull;

use crate::Enabled;
use crate::generated::features::PROMOTIONS;
use crate::reflect::{Count, Field, Shape, StructInfo};
use crate::vk::{self, Chained};

/// Two structs, and the indices of the fields that are the same property in both.
pub(crate) struct Promotion {
    pub structs: [&'static StructInfo; 2],
    pub fields: &'static [[u8; 2]],
}

/// At most one value of each chained struct. An array that one points to must be static.
#[derive(Clone, Default)]
pub struct StructSet {
    /// The bytes of each struct, with zeros for its header and padding.
    structs: BTreeMap<vk::StructureType, Vec<u8>>,
}

fn range(field: &Field) -> std::ops::Range<usize> {
    field.offset as usize..field.offset as usize + field.size()
}

impl StructSet {
    /// Adds `value`, and sets its promoted properties in the other structs that carry them. A later
    /// value of a property replaces an earlier one.
    pub fn with<T: Chained>(mut self, value: T) -> Self {
        let info = StructInfo::of(T::STRUCTURE_TYPE).expect("every chained struct is described");
        let mut bytes = vec![0; info.size];
        // SAFETY: both hold a `T`.
        unsafe { copy_fields(info, NonNull::from(&value).cast(), NonNull::from(&mut bytes[..]).cast()) };
        self.promote(info, &bytes);
        self.structs.insert(T::STRUCTURE_TYPE, bytes);
        self
    }

    fn promote(&mut self, info: &StructInfo, bytes: &[u8]) {
        for promotion in PROMOTIONS {
            let Some(from) = promotion.structs.iter().position(|other| std::ptr::eq(*other, info)) else { continue };
            let other = promotion.structs[1 - from];
            let Some(structure_type) = other.structure_type else { continue };
            let other_bytes = self.structs.entry(structure_type).or_insert_with(|| vec![0; other.size]);
            for pair in promotion.fields {
                let (source, target) =
                    (&info.fields[usize::from(pair[from])], &other.fields[usize::from(pair[1 - from])]);
                other_bytes[range(target)].copy_from_slice(&bytes[range(source)]);
            }
        }
    }

    pub fn get<T: Chained>(&self) -> Option<T> {
        let (info, bytes) = (StructInfo::of(T::STRUCTURE_TYPE)?, self.structs.get(&T::STRUCTURE_TYPE)?);
        let mut value = T::default();
        // SAFETY: both hold a `T`.
        unsafe { copy_fields(info, NonNull::from(&bytes[..]).cast(), NonNull::from(&mut value).cast()) };
        Some(value)
    }

    /// A 32-bit field; zero if the struct is not there.
    pub(crate) fn word(&self, info: &StructInfo, field: u8) -> u32 {
        let bytes = info.structure_type.and_then(|structure_type| self.structs.get(&structure_type));
        bytes.map_or(0, |bytes| read_word(bytes, &info.fields[usize::from(field)]))
    }

    /// Answers each struct in the chain of `root` that the set has. One that it lacks is all zeros if
    /// it belongs to what is `supported`, as when a new release adds it to an extension, and is
    /// otherwise left alone.
    pub(crate) fn fill_chain<Root: Chained>(&self, root: &mut Root, supported: &Enabled) {
        let is_root = |info: &&StructInfo| info.structure_type == Some(Root::STRUCTURE_TYPE);
        for (structure_type, link) in vk::links_mut(root) {
            let Some(info) = StructInfo::of(structure_type).filter(|info| info.extends.iter().any(is_root)) else {
                continue;
            };
            let zeros = || supported.allows(info.condition).then(|| vec![0; info.size]);
            if let Some(bytes) = self.structs.get(&structure_type).cloned().or_else(zeros) {
                // SAFETY: its `sType` says that the link is such a struct, and it is an output.
                unsafe { answer(info, bytes, link) };
            }
        }
    }
}

fn read_word(bytes: &[u8], field: &Field) -> u32 {
    bytes[range(field)].first_chunk().map_or(0, |word| u32::from_ne_bytes(*word))
}

/// # Safety
/// Both must point to the bytes of a struct that `info` describes.
unsafe fn copy_fields(info: &StructInfo, from: NonNull<u8>, to: NonNull<u8>) {
    for field in info.fields.iter().map(range) {
        // SAFETY: the field lies inside both.
        unsafe { to.add(field.start).copy_from_nonoverlapping(from.add(field.start), field.len()) };
    }
}

/// As `copy_fields`, but the application keeps its pointers, and an array follows the two-call idiom.
///
/// # Safety
/// `out` must be a valid output struct that `info` describes.
unsafe fn answer(info: &StructInfo, mut bytes: Vec<u8>, out: NonNull<u8>) {
    for field in info.fields.iter().filter(|field| !matches!(field.shape, Shape::Value | Shape::Inline(..))) {
        // SAFETY: the fields lie inside the structs; our array is static, and theirs has the room it says.
        unsafe {
            let ours = bytes.as_ptr().add(field.offset as usize).cast::<*const u8>().read_unaligned();
            let theirs = out.add(field.offset as usize).cast::<*mut u8>().read();
            bytes[range(field)].copy_from_slice(&theirs.expose_provenance().to_ne_bytes());
            if let (Shape::Array(Count::In(count)), false) = (field.shape, theirs.is_null() || ours.is_null()) {
                let count = &info.fields[usize::from(count)];
                let written = read_word(&bytes, count).min(out.add(count.offset as usize).cast::<u32>().read());
                theirs.copy_from_nonoverlapping(ours, written as usize * field.kind.size());
                bytes[range(count)].copy_from_slice(&written.to_ne_bytes());
            }
        }
    }
    // SAFETY: both hold such a struct.
    unsafe { copy_fields(info, NonNull::from(&bytes[..]).cast(), out) };
}
