//! What all generated handles, enums, masks and structs have in common.

macro_rules! handle {
    ($name:ident, $raw:ty, $object_type:ident) => {
        #[repr(transparent)]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name($raw);

        impl $name {
            pub const NULL: Self = Self(0);

            pub const fn is_null(self) -> bool {
                self.0 == 0
            }

            pub const fn word(self) -> u64 {
                self.0 as u64
            }
        }

        impl crate::vk::Handle for $name {
            const TYPE: ObjectType = ObjectType::$object_type;

            fn from_word(word: u64) -> Self {
                Self(word as $raw)
            }

            fn word(self) -> u64 {
                self.0 as u64
            }
        }
    };
}

macro_rules! enumeration {
    ($name:ident, $description:ident) => {
        #[repr(transparent)]
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub i32);

        impl $name {
            pub const fn word(self) -> u64 {
                self.0 as u32 as u64
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                crate::generated::reflection::$description.write_value(self.0.into(), formatter)
            }
        }
    };
}

macro_rules! flags {
    ($name:ident, $raw:ty, $description:ident) => {
        #[repr(transparent)]
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        pub struct $name(pub $raw);

        impl $name {
            pub const fn from_raw(bits: $raw) -> Self {
                Self(bits)
            }

            pub const fn empty() -> Self {
                Self(0)
            }

            pub const fn is_empty(self) -> bool {
                self.0 == 0
            }

            pub const fn contains(self, other: Self) -> bool {
                self.0 & other.0 == other.0
            }

            pub const fn intersects(self, other: Self) -> bool {
                self.0 & other.0 != 0
            }

            /// `|` for constants.
            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            pub const fn difference(self, other: Self) -> Self {
                Self(self.0 & !other.0)
            }

            pub const fn word(self) -> u64 {
                self.0 as u64
            }
        }

        impl std::ops::BitOr for $name {
            type Output = Self;

            #[inline]
            fn bitor(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }
        }

        impl std::ops::BitOrAssign for $name {
            #[inline]
            fn bitor_assign(&mut self, other: Self) {
                self.0 |= other.0;
            }
        }

        impl std::ops::BitAnd for $name {
            type Output = Self;

            #[inline]
            fn bitand(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }
        }

        impl std::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                crate::generated::reflection::$description.write_mask(self.word(), formatter)
            }
        }
    };
}

macro_rules! plain {
    ($name:ident) => {
        impl Default for $name {
            #[inline]
            fn default() -> Self {
                // SAFETY: it holds only numbers, pointers and optional functions, which may all be zero.
                unsafe { std::mem::zeroed() }
            }
        }
    };
}

macro_rules! structure {
    ($name:ident, $structure_type:ident) => {
        impl Default for $name {
            #[inline]
            fn default() -> Self {
                // SAFETY: it holds only numbers, pointers and optional functions, which may all be zero.
                Self { s_type: StructureType::$structure_type, ..unsafe { std::mem::zeroed() } }
            }
        }

        // SAFETY: the registry gives this `sType` to this struct alone, and it starts with `sType` and `pNext`.
        unsafe impl crate::vk::Chained for $name {
            const STRUCTURE_TYPE: StructureType = StructureType::$structure_type;
        }
    };
}

pub(crate) use {enumeration, flags, handle, plain, structure};
