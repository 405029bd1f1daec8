//! The floating-point mode that all results are defined in: round to nearest, keep denormals, never trap.

use std::marker::PhantomData;

/// Holds this thread in the default mode, and gives the application's back when dropped.
pub struct DefaultFloatMode {
    /// None if it was the default already, since writing the register is slow.
    saved: Option<register::Bits>,
    on_one_thread: PhantomData<*const ()>,
}

impl DefaultFloatMode {
    #[inline]
    pub fn enter() -> Self {
        let saved = Some(register::read()).filter(|bits| bits & register::CONTROL != register::DEFAULT);
        if saved.is_some() {
            register::write(register::DEFAULT);
        }
        Self { saved, on_one_thread: PhantomData }
    }
}

impl Drop for DefaultFloatMode {
    #[inline]
    fn drop(&mut self) {
        if let Some(bits) = self.saved {
            register::write(bits);
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod register {
    use std::arch::asm;

    pub type Bits = u32;
    /// MXCSR with all exceptions masked.
    pub const DEFAULT: Bits = 0x1f80;
    /// All but the flags that record exceptions.
    pub const CONTROL: Bits = !0x3f;

    #[inline]
    pub fn read() -> Bits {
        let mut bits = 0;
        // SAFETY: this only writes the local.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut bits, options(nostack, preserves_flags)) };
        bits
    }

    pub fn write(bits: Bits) {
        // SAFETY: the mode is the one that Rust assumes, or the one that the thread came with.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const bits, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod register {
    use std::arch::asm;

    pub type Bits = u64;
    pub const DEFAULT: Bits = 0;
    pub const CONTROL: Bits = !0;

    #[inline]
    pub fn read() -> Bits {
        let bits;
        // SAFETY: this only reads the control register.
        unsafe { asm!("mrs {}, fpcr", out(reg) bits, options(nostack, preserves_flags)) };
        bits
    }

    pub fn write(bits: Bits) {
        // SAFETY: the mode is the one that Rust assumes, or the one that the thread came with.
        unsafe { asm!("msr fpcr, {}", in(reg) bits, options(nostack)) };
    }
}
