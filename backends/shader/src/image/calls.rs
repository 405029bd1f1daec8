//! How running code finds and calls the routine for its image and sampler.

use super::records::{ImageRecord, SamplerRecord, Variant};
use super::request::{Argument, Request};
use super::routine::{AccessKey, RoutineKey};
use crate::host::{Code, Context, RunError};
use crate::{CompileError, Compiler};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// A request's bits, and the variants of the view and the sampler.
type Call = (u32, Variant, Option<Variant>);

/// One worker's view of the compiler's routines, which spares it a lock for each call.
#[derive(Default)]
pub struct Routines {
    compiler: Option<Compiler>,
    /// `None` for a call that lacks the sampler that it needs.
    known: FxHashMap<Call, Option<Arc<Code>>>,
}

impl Routines {
    /// Begins a run.
    pub fn use_compiler(&mut self, compiler: &Compiler) {
        if !self.compiler.as_ref().is_some_and(|known| known.is(compiler)) {
            *self = Self { compiler: Some(compiler.clone()), known: FxHashMap::default() };
        }
    }

    #[cold]
    fn learn(&mut self, call: Call, image: &ImageRecord, sampler: Option<&SamplerRecord>) -> Result<(), CompileError> {
        let request = Request::from_bits(call.0);
        let key = RoutineKey::Access(AccessKey::new(request, image, sampler.filter(|_| request.uses_sampler())));
        let compiler = self.compiler.as_ref().filter(|_| sampler.is_some() || !request.uses_sampler());
        self.known.insert(call, compiler.map(|compiler| compiler.routine(key)).transpose()?);
        Ok(())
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
        let (routines, sampler) = (&mut *(*context).routines, (sampler as *const SamplerRecord).as_ref());
        if let Some(image) = (image as *const ImageRecord).as_ref() {
            let call = (request, image.variant, sampler.map(|sampler| sampler.variant));
            while (*context).error.is_none() {
                match routines.known.get(&call) {
                    Some(Some(code)) => {
                        code.call(context);
                        return;
                    }
                    Some(None) => break,
                    None => (*context).error = routines.learn(call, image, sampler).err().map(RunError::Compile),
                }
            }
        }
        (&mut (*context).scratch.texels)[Argument::Texel(0).slot()..].fill(Default::default());
    }
}
