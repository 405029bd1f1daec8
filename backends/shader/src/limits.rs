//! How much a module may ask of the compiler. Each limit is well above what real shaders need.

/// Words of a module.
pub const MAX_MODULE_WORDS: usize = 1 << 23;
/// Types within types.
pub const MAX_TYPE_DEPTH: u32 = 255;
/// Calls within calls.
pub const MAX_CALL_DEPTH: usize = 64;
/// Open constructs, after inlining. A selection takes two and a loop three, so this admits SPIR-V's own limit of 1023
/// nested selections. Compiling takes time in the square of the depth.
pub const MAX_NESTING: usize = 2100;
/// The cases of one switch that fall through, or are fallen into.
pub const MAX_LINKED_CASES: usize = 256;
/// Scalars in one value or private variable.
pub const MAX_SCALARS: u32 = 1 << 18;
/// Scalars in all private variables together, after inlining.
pub const MAX_PRIVATE_SCALARS: usize = 1 << 20;
/// Instructions and scalar results to translate, after inlining.
pub const MAX_WORK: usize = 1 << 22;
