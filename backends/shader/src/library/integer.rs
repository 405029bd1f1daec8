//! Bit fields, wide products and saturating sums. `bits` is the width of the operands, which are zero-extended.

use crate::ir::Type;
use crate::ir::typed::Int;

/// The low `count` bits set, for a count up to the whole width.
fn ones(count: Int) -> Int {
    count.ge(count.ty().bits()).select(count.constant(u64::MAX), (count.constant(1) << count) - 1)
}

pub fn insert_field<'b>(base: Int<'b>, field: Int<'b>, offset: Int<'b>, count: Int<'b>) -> Int<'b> {
    let mask = ones(count) << offset;
    (base & !mask) | ((field << offset) & mask)
}

pub fn extract_field<'b>(base: Int<'b>, offset: Int<'b>, count: Int<'b>) -> Int<'b> {
    (base >> offset) & ones(count)
}

pub fn extract_signed_field<'b>(base: Int<'b>, offset: Int<'b>, count: Int<'b>) -> Int<'b> {
    let unused = base.constant(base.ty().bits().into()) - count;
    count.eq(0).select(base.constant(0), (base << (unused - offset)).signed_shr(unused))
}

pub fn reverse_bits(x: Int, bits: u32) -> Int {
    (0..bits.ilog2()).map(|step| 1_u32 << step).fold(x, |x, distance| {
        // Runs of `distance` ones and zeros.
        let mask = x.constant(u64::MAX / ((1 << distance) + 1));
        ((x >> distance) & mask) | ((x & mask) << distance)
    })
}

/// The high half of the full product.
pub fn product_high<'b>(a: Int<'b>, b: Int<'b>, bits: u32, is_signed: bool) -> Int<'b> {
    let high = if bits < 32 { (a * b) >> bits } else { a.mul_high(b) };
    if !is_signed {
        return high;
    }
    let sign_mask = |x: Int<'b>| x.sign_extend(bits).sign_mask();
    (high - (sign_mask(a) & b) - (sign_mask(b) & a)).low_bits(bits)
}

/// `a + b`, or the nearest that fits.
pub fn saturating_add<'b>(a: Int<'b>, b: Int<'b>, bits: u32, is_signed: bool) -> Int<'b> {
    let (sum, all_ones) = ((a + b).low_bits(bits), u64::MAX >> (64 - bits));
    if !is_signed {
        return sum.lt(a).select(a.constant(all_ones), sum);
    }
    let overflows = (((a ^ sum) & (b ^ sum)) >> (bits - 1)).ne(0);
    overflows.select(a.constant(all_ones >> 1) + (a >> (bits - 1)), sum)
}

/// Joins fields of `bits` bits, lowest first, into one integer of type `ty`.
pub fn join<'b>(fields: &[Int<'b>], bits: u32, ty: Type) -> Int<'b> {
    let placed = (0..).zip(fields).map(|(index, field)| field.resize(ty) << (index * bits));
    placed.reduce(|whole, field| whole | field).expect("a field")
}

/// The field of `bits` bits, at most 32, at `index` counted from the lowest.
pub fn field(whole: Int, index: u32, bits: u32) -> Int {
    (whole >> (index * bits)).resize(Type::I32).low_bits(bits)
}
