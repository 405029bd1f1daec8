//! Image routines: small programs, each specialised on one request, view and sampler, and compiled on first use.

use super::codec;
use super::request::{Argument, Operation, Request};
use super::sample::Sampling;
use super::view::View;
use crate::abi::{ImageRecord, SamplerRecord};
use crate::host::{Code, Context, RunError};
use crate::ir::typed::Int;
use crate::ir::{Builder, Memory, Program, Type};
use crate::texel::{SamplerState, ViewState};
use crate::{CompileError, Compiler};
use std::array;
use std::mem::offset_of;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RoutineKey {
    request: Request,
    view: ViewState,
    sampler: SamplerState,
}

impl RoutineKey {
    pub fn program(self) -> Program {
        let b = Builder::new(1);
        let record = |field: usize| b.context(Memory::Constant).load::<Int>(Type::I64, field as u32);
        let (view, format) = (View::at(record(offset_of!(Context, image))), self.view.format);
        let argument = |argument: Argument| argument.read::<Int>(&b, Type::I32);
        let locate = |level| {
            let position = array::from_fn(|axis| argument(Argument::Coordinate(axis)));
            view.level(level).locate(position, argument(Argument::Sample), format.bytes)
        };
        let fetch = |level| codec::swizzle(locate(level).read(format), self.view.swizzle, format.numeric);
        let texel = match self.request.operation {
            Operation::Write => {
                let texel = array::from_fn(|component| argument(Argument::Texel(component)));
                locate(b.u32(0)).write(format, texel, argument(Argument::Writes).ne(0));
                return b.finish();
            }
            Operation::Fetch if self.request.has_uniform_level => fetch(Argument::Level.read_first(&b, Type::I32)),
            Operation::Fetch => fetch(argument(Argument::Level)),
            _ => Sampling::new(self.request, view, self.view, record(offset_of!(Context, sampler)), self.sampler)
                .result(),
        };
        (0..4).for_each(|component| Argument::Texel(component).write(&b, texel[component].value));
        b.finish()
    }
}

/// A request, and the addresses of the records that it was made with.
type Call = (u32, usize, usize);

const RECENT_CALLS: usize = 16;

/// One worker's view of the compiler's routines, which spares it a lock and a hash for most calls.
#[derive(Default)]
pub struct Routines {
    compiler: Option<Compiler>,
    /// Records cannot change while a dispatch runs, so until it ends their addresses stand for their contents.
    recent: Vec<(Call, Arc<Code>)>,
}

impl Routines {
    /// Begins a run.
    pub fn use_compiler(&mut self, compiler: &Compiler) {
        self.recent.clear();
        if !self.compiler.as_ref().is_some_and(|known| known.is(compiler)) {
            self.compiler = Some(compiler.clone());
        }
    }

    /// The routine for a call, or `None` if it lacks an image or a sampler that it needs.
    ///
    /// # Safety
    ///
    /// The addresses must be null, or those of live records.
    unsafe fn find(&mut self, call: Call) -> Result<Option<&Code>, CompileError> {
        if let Some(index) = self.recent.iter().position(|(known, _)| *known == call) {
            return Ok(Some(&self.recent[index].1));
        }
        let request = Request::from_bits(call.0);
        // SAFETY: the caller's promise.
        let (image, sampler) =
            unsafe { ((call.1 as *const ImageRecord).as_ref(), (call.2 as *const SamplerRecord).as_ref()) };
        let sampler =
            if request.uses_sampler() { sampler.map(|record| record.state) } else { Some(SamplerState::default()) };
        let (Some(image), Some(sampler), Some(compiler)) = (image, sampler, &self.compiler) else { return Ok(None) };
        let code = compiler.routine(RoutineKey { request, view: image.state, sampler })?;
        self.recent.truncate(RECENT_CALLS - 1);
        self.recent.insert(0, (call, code));
        Ok(Some(&self.recent[0].1))
    }

    /// Runs a routine on the context's texel area.
    ///
    /// # Safety
    ///
    /// The context must be that of paused code, and the addresses null or those of live records.
    pub unsafe fn call(context: *mut Context, request: u32, image: usize, sampler: usize) {
        // SAFETY: the caller's promise. A routine has no frame and makes no call, so the context suits it.
        unsafe {
            match (*(*context).routines).find((request, image, sampler)) {
                Ok(Some(code)) => {
                    ((*context).image, (*context).sampler) = (image, sampler);
                    code.call(context);
                    return;
                }
                Ok(None) => {}
                Err(error) => (*context).error = Some(RunError::Compile(error)),
            }
            (&mut (*context).scratch.texels)[Argument::Texel(0).slot()..].fill(Default::default());
        }
    }
}
