//! Plain descriptions of texel formats, views and samplers: the state that image code is specialised on.

/// How the bits of a channel become a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Numeric {
    Unorm,
    Snorm,
    Uscaled,
    Sscaled,
    Uint,
    Sint,
    /// Floats of 16 or 32 bits.
    Sfloat,
    /// Floats of 10 or 11 bits, with no sign.
    Ufloat,
    /// Like `Unorm`, with the sRGB curve on all channels but alpha.
    Srgb,
    /// Three mantissas of 9 bits under an exponent in the top 5. Read only.
    SharedExponent,
}

impl Numeric {
    /// Whether shaders see integers, not floats.
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Uint | Self::Sint)
    }
}

/// The bits of one channel within a little-endian texel. It may not straddle a 32-bit word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Channel {
    pub offset: u8,
    /// At most 32, and 0 for a channel that the format lacks.
    pub bits: u8,
}

/// An uncompressed format. A depth or stencil aspect is a format with only a red channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TexelFormat {
    /// Bytes from one texel to the next, from 1 to 16.
    pub bytes: u8,
    pub numeric: Numeric,
    /// Red, green, blue and alpha.
    pub channels: [Channel; 4],
}

/// Where one component of a view takes its value from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Swizzle {
    R,
    G,
    B,
    A,
    Zero,
    One,
}

impl Swizzle {
    pub const IDENTITY: [Self; 4] = [Self::R, Self::G, Self::B, Self::A];
}

/// The part of an image view that code is specialised on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ViewState {
    pub format: TexelFormat,
    pub swizzle: [Swizzle; 4],
    pub ycbcr: Option<Ycbcr>,
}

/// How luma and chroma become red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ColourModel {
    Unchanged,
    Bt601,
    Bt709,
    Bt2020,
}

/// A view whose green is luma, and whose red and blue are chroma.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ycbcr {
    /// The formats of chroma that is stored apart. The view then has one level, and its record lists these after it.
    pub chroma: [Option<TexelFormat>; 2],
    /// The axes along which chroma has half as many texels, which lie on the even ones of the luma.
    pub is_cosited: [bool; 2],
    /// `None` leaves the range as it is, too.
    pub model: Option<ColourModel>,
    pub is_narrow: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Filter {
    #[default]
    Nearest,
    Linear,
    /// Catmull-Rom, for images of one or two dimensions. Elsewhere it is linear.
    Cubic,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum AddressMode {
    #[default]
    Repeat,
    MirroredRepeat,
    ClampToEdge,
    ClampToBorder,
    MirrorClampToEdge,
}

/// A depth comparison, with the reference on the left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Comparison {
    #[default]
    Never,
    Less,
    Equal,
    LessOrEqual,
    Greater,
    NotEqual,
    GreaterOrEqual,
    Always,
}

/// How a filter combines its texels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Reduction {
    #[default]
    WeightedAverage,
    Min,
    Max,
}

/// The part of a sampler that code is specialised on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SamplerState {
    pub mag_filter: Filter,
    pub min_filter: Filter,
    pub mip_filter: Filter,
    pub address: [AddressMode; 3],
    pub comparison: Comparison,
    pub reduction: Reduction,
    pub unnormalized: bool,
    pub is_anisotropic: bool,
    /// Whether the address modes apply at the edges of a cube's face.
    pub keeps_to_face: bool,
}
