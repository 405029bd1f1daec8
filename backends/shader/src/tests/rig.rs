//! Runs one workgroup of a program over plain buffers.

use crate::abi::{DispatchState, Span};
use crate::generator::{Generator, Isa};
use crate::host::{Code, Context, Executable, Outcome};
use crate::ir::typed::Region;
use crate::ir::{Builder, Memory, Program, Type, eval};
use crate::{Compiler, CompilerOptions, Workspace, passes};
use std::mem::offset_of;
use std::sync::LazyLock;
use std::sync::atomic::AtomicU32;

pub type Buffers = Vec<Vec<u64>>;

/// How a program reaches one of the buffers.
pub fn buffer(b: &Builder, index: usize, memory: Memory) -> Region<'_> {
    let base = b.context(Memory::Constant).load(Type::I64, offset_of!(Context, dispatch) as u32);
    let dispatch = Region { base, limit: b.u32(size_of::<DispatchState>() as u32), memory: Memory::Constant };
    dispatch.load_span((offset_of!(DispatchState, dynamic_buffers) + index * size_of::<Span>()) as u32, memory)
}

fn with_context(code: &Code, mut buffers: Buffers, run: impl FnOnce(*mut Context)) -> Buffers {
    static COMPILER: LazyLock<Compiler> = LazyLock::new(|| Compiler::new(CompilerOptions::default()));
    let mut dispatch = DispatchState::default();
    for (span, buffer) in dispatch.dynamic_buffers.iter_mut().zip(&mut buffers) {
        *span = Span { address: buffer.as_mut_ptr() as usize, size: size_of_val(&buffer[..]) as u64 };
    }
    let (mut workspace, stop) = (Workspace::default(), AtomicU32::new(0));
    let mut context = workspace.context(&COMPILER, code, 0, &stop).unwrap();
    context.dispatch = &raw const dispatch as usize;
    run(&raw mut context);
    buffers
}

pub fn evaluate(program: &Program, buffers: Buffers) -> Buffers {
    let executable = Executable::new(&[0]).unwrap();
    let no_code = Code {
        executable,
        sites: [].into(),
        tables: [].into(),
        subgroups: 1,
        frame_bytes: 0,
        phase_offset: None,
        takes_turns: false,
    };
    // SAFETY: the programs of these tests reach only the buffers.
    with_context(&no_code, buffers, |context| unsafe { eval::run(program, context) })
}

pub fn execute(generator: &Generator, lowered: &Program, buffers: Buffers) -> Buffers {
    let code = generator.generate(lowered, None).unwrap();
    // SAFETY: the programs of these tests reach only the buffers and their frames.
    let run = |context: *mut Context| unsafe {
        (*context).trampoline = generator.trampoline();
        code.call(context)
    };
    with_context(&code, buffers, |context| assert_eq!(run(context), Outcome::Finished))
}

pub fn generators(isas: impl IntoIterator<Item = Isa>) -> Vec<(String, Generator)> {
    isas.into_iter().map(|isa| (format!("{isa:?}"), Generator::new(isa).unwrap())).collect()
}

/// Each generator's code must leave the buffers as the evaluator does.
pub fn assert_agreement(generators: &[(String, Generator)], (program, buffers): (Program, Buffers), origin: &str) {
    let expected = evaluate(&program, buffers.clone());
    let lowered = passes::lower(program, |_, _| {});
    for (name, generator) in generators {
        assert!(
            execute(generator, &lowered, buffers.clone()) == expected,
            "{origin}: wrong code from {name} for\n{lowered}"
        );
    }
}
