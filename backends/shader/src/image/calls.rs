//! How running code finds and calls the routine for its image and sampler.

use super::records::{ImageRecord, SamplerRecord, Variant};
use super::request::{Argument, Request};
use super::routine::{AccessKey, RoutineKey};
use crate::host::{Code, Context, RunError};
use crate::{CompileError, Compiler};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

/// A request's bits, and the variants of the view and the sampler.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Call(u32, Variant, Variant);

type Function = unsafe extern "C" fn(*mut Context);

const SHORT_CUT_BITS: u32 = 7;

impl Call {
    fn new(request: u32, image: &ImageRecord, sampler: Option<&SamplerRecord>) -> Self {
        Self(request, image.variant, sampler.map_or(Variant::default(), |sampler| sampler.variant))
    }

    fn short_cut(self) -> usize {
        let mixed = self.0.wrapping_add(self.1.0 << 4).wrapping_add(self.2.0 << 12);
        (mixed.wrapping_mul(0x9e37_79b9) >> (u32::BITS - SHORT_CUT_BITS)) as usize
    }
}

/// One worker's view of the compiler's routines, which spares it a lock for each call.
pub struct Routines {
    /// Recent calls whose code needs nothing set up, and lives as long as `known` does.
    short_cuts: [Option<(Call, Function)>; 1 << SHORT_CUT_BITS],
    compiler: Option<Compiler>,
    /// `None` for a call that lacks the sampler that it needs.
    known: FxHashMap<Call, Option<Arc<Code>>>,
}

impl Default for Routines {
    fn default() -> Self {
        Self { short_cuts: [None; _], compiler: None, known: FxHashMap::default() }
    }
}

impl Routines {
    /// Begins a run.
    pub fn use_compiler(&mut self, compiler: &Compiler) {
        if !self.compiler.as_ref().is_some_and(|known| known.is(compiler)) {
            *self = Self { compiler: Some(compiler.clone()), ..Self::default() };
        }
    }

    fn find(
        &mut self,
        bits: u32,
        image: &ImageRecord,
        sampler: Option<&SamplerRecord>,
    ) -> Result<Option<&Code>, CompileError> {
        let (call, request) = (Call::new(bits, image, sampler), Request::from_bits(bits));
        let code = match self.known.entry(call) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(unknown) => {
                let key =
                    RoutineKey::Access(AccessKey::new(request, image, sampler.filter(|_| request.uses_sampler())));
                let compiler = self.compiler.as_ref().filter(|_| sampler.is_some() || !request.uses_sampler());
                unknown.insert(compiler.map(|compiler| compiler.routine(key)).transpose()?)
            }
        };
        if let Some(code) = code.as_deref().filter(|code| code.sites.is_empty() && code.tables.is_empty()) {
            // SAFETY: the code is a C function of the context. What it returns in a register may be ignored.
            let function = unsafe { std::mem::transmute::<*const u8, Function>(code.executable.address()) };
            self.short_cuts[call.short_cut()] = Some((call, function));
        }
        Ok(code.as_deref())
    }
}

/// Runs a routine on the context's texel area. Without an image, or a sampler that it needs, the result is zero.
///
/// # Safety
///
/// The context must be that of the code that calls, and the addresses null or those of live records.
pub unsafe extern "C" fn call_routine(context: *mut Context, request: u32, image: usize, sampler: usize) {
    // SAFETY: the caller's promise. A routine has no frame and calls no other, so the context suits it.
    unsafe {
        ((*context).image, (*context).sampler) = (image, sampler);
        let (image, sampler) = ((image as *const ImageRecord).as_ref(), (sampler as *const SamplerRecord).as_ref());
        if let Some(call) = image.map(|image| Call::new(request, image, sampler))
            && let Some((known, function)) = &(*(*context).routines).short_cuts[call.short_cut()]
            && *known == call
        {
            return function(context);
        }
        find_and_call(context, request, image, sampler);
    }
}

/// It cannot unwind, so that its caller needs no frame.
///
/// # Safety
///
/// As for [`call_routine`].
#[inline(never)]
unsafe extern "C" fn find_and_call(
    context: *mut Context,
    request: u32,
    image: Option<&ImageRecord>,
    sampler: Option<&SamplerRecord>,
) {
    // SAFETY: as in `call_routine`.
    unsafe {
        match image.map_or(Ok(None), |image| (*(*context).routines).find(request, image, sampler)) {
            Ok(Some(code)) => {
                code.call(context);
                return;
            }
            Ok(None) => {}
            Err(error) => (*context).error = Some(RunError::Compile(error)),
        }
        (&mut (*context).scratch.texels)[Argument::Texel(0).slot()..].fill(Default::default());
    }
}
