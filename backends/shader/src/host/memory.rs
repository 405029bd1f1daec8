//! One lane's access to memory that other threads may touch at the same time.

use crate::ir::{Atomic, Binary, Type, fold};
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::SeqCst};

/// # Safety
///
/// `bytes` bytes at `address` must be readable.
pub unsafe fn read(address: u64, bytes: u8) -> u64 {
    // SAFETY: the caller's promise.
    unsafe {
        match bytes {
            1 => (address as *const u8).read().into(),
            2 => (address as *const u16).read_unaligned().into(),
            4 => (address as *const u32).read_unaligned().into(),
            _ => (address as *const u64).read_unaligned(),
        }
    }
}

/// # Safety
///
/// `bytes` bytes at `address` must be writable.
pub unsafe fn write(address: u64, bytes: u8, value: u64) {
    // SAFETY: the caller's promise.
    unsafe {
        match bytes {
            1 => (address as *mut u8).write(value as u8),
            2 => (address as *mut u16).write_unaligned(value as u16),
            4 => (address as *mut u32).write_unaligned(value as u32),
            _ => (address as *mut u64).write_unaligned(value),
        }
    }
}

/// Applies `op` once for each operand, in order and as one atomic step, and replaces each operand by the value that it
/// met. Neighbouring lanes often share an address, and then pay for its cache line once.
///
/// # Safety
///
/// `address` must be writable and aligned for `ty`.
pub unsafe fn update(op: Atomic, ty: Type, address: u64, operands: &mut [u64], comparands: &[u64]) {
    let step = |old, (&operand, &comparand): (&u64, &u64)| fold::atomic(op, ty, old, operand, comparand);
    let changed = |old: u64| Some(operands.iter().zip(comparands).fold(old, step)).filter(|&new| new != old);
    let sum = || operands.iter().fold(0_u64, |sum, &operand| sum.wrapping_add(operand));
    let mut current = if ty.bits() == 32 {
        // SAFETY: the caller's promise.
        let cell = unsafe { AtomicU32::from_ptr(address as *mut u32) };
        u64::from(match op {
            Atomic::Update(Binary::Add) => cell.fetch_add(sum() as u32, SeqCst),
            _ => cell.fetch_update(SeqCst, SeqCst, |old| Some(changed(old.into())? as u32)).unwrap_or_else(|old| old),
        })
    } else {
        // SAFETY: the caller's promise.
        let cell = unsafe { AtomicU64::from_ptr(address as *mut u64) };
        match op {
            Atomic::Update(Binary::Add) => cell.fetch_add(sum(), SeqCst),
            _ => cell.fetch_update(SeqCst, SeqCst, changed).unwrap_or_else(|old| old),
        }
    };
    for (operand, comparand) in operands.iter_mut().zip(comparands) {
        (*operand, current) = (current, step(current, (operand, comparand)));
    }
}
