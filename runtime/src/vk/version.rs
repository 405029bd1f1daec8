//! API versions.

use std::fmt;

/// A version of the API, without its patch number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version {
    pub major: u8,
    pub minor: u16,
}

impl Version {
    pub const fn new(major: u8, minor: u16) -> Self {
        Self { major, minor }
    }

    pub const fn unpack(packed: u32) -> Self {
        Self { major: (packed >> 22 & 0x7f) as u8, minor: (packed >> 12 & 0x3ff) as u16 }
    }

    /// As `VK_MAKE_API_VERSION` does, with the patch number of our registry.
    pub const fn pack(self) -> u32 {
        (self.major as u32) << 22 | (self.minor as u32) << 12 | super::HEADER_VERSION
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}", self.major, self.minor)
    }
}
