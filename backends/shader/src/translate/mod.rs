//! From SPIR-V to lane IR. Every call is inlined, every composite is split into scalars, and every operand is checked
//! on the way, so that a module which gets through is safe to run.

mod arithmetic;
mod atomic;
mod builtins;
mod composite;
mod control;
mod convert;
mod cooperative;
mod fragment;
mod globals;
mod glsl;
mod image;
mod interface;
mod item;
mod linear;
mod memory;
mod pointer;
pub mod ports;
mod resources;
pub mod stage;
mod subgroup;

use crate::abi::{LANES, MAX_WORKGROUP_INVOCATIONS};
use crate::bindings::BindingMap;
use crate::error::{Checked, refuse};
use crate::host::Context;
use crate::ir::typed::{Int, Region};
use crate::ir::{Builder, Memory, Program, Type, Value};
use crate::spirv::types::Types;
use crate::spirv::{Id, Instruction, Module};
use crate::{CompileError, ShaderSource};
use globals::InstructionSet;
use interface::InterfaceVariable;
use item::Item;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use spirv::{ExecutionModel, Op};
use stage::Behaviour;
use std::mem::offset_of;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Workgroup {
    pub size: [u32; 3],
    pub shared_bytes: u32,
}

struct Translator<'a> {
    b: &'a Builder,
    module: &'a Module<'a>,
    source: &'a ShaderSource<'a>,
    types: Types,
    items: FxHashMap<Id, Item>,
    instruction_sets: FxHashMap<Id, InstructionSet>,
    /// Global variables that get a pointer only where they are used, since an unused one may lack a binding.
    resources: FxHashMap<Id, Instruction<'a>>,
    /// Where each shared variable that has been used lies.
    shared_offsets: FxHashMap<Id, u32>,
    workgroup: Workgroup,
    /// What is bound, as `map` lays it out.
    dispatch: Region<'a>,
    map: BindingMap,
    model: ExecutionModel,
    interface: Vec<InterfaceVariable>,
    surroundings: Option<&'a dyn stage::Surroundings>,
    patch_memory: Option<stage::PatchMemory>,
    fragment: Option<fragment::Fragment<'a>>,
    behaviour: Behaviour,
    shared: Int<'a>,
    /// Products that may not fuse with an addition.
    precise: FxHashSet<Value>,
    /// Chosen when the first cooperative matrix meets memory.
    orientations: Option<cooperative::Orientations>,
    /// The functions that are being inlined.
    calls: Vec<Id>,
    work: usize,
    private_scalars: usize,
}

/// The lane IR of a compute shader.
pub fn compute(source: &ShaderSource) -> Result<(Program, Workgroup), CompileError> {
    let module = Module::parse(source.spirv)?;
    let entry = module.entry_point(ExecutionModel::GLCompute, source.entry)?;
    let b = Builder::new(0);
    let dispatch = b.context(Memory::Constant).load(Type::I64, offset_of!(Context, dispatch) as u32);
    let mut translator = Translator::new(&b, &module, source, BindingMap::WHOLE, dispatch);
    translator.declare_types_and_constants()?;
    let size = translator.workgroup_size(entry)?;
    let invocations = size.iter().fold(1_u32, |product, &side| product.saturating_mul(side));
    if !(1..=MAX_WORKGROUP_INVOCATIONS).contains(&invocations) {
        let problem = format!("a workgroup of {size:?} is not within 1 to {MAX_WORKGROUP_INVOCATIONS} invocations");
        return Err(CompileError::Module(problem));
    }
    translator.workgroup.size = size;
    b.set_subgroups(invocations.div_ceil(LANES as u32));
    let done = b.begin_scope();
    if !invocations.is_multiple_of(LANES as u32) {
        b.jump_if(translator.local_index().ge(invocations).value, done);
    }
    translator.declare_variables()?;
    translator.inline(entry, entry.blame(entry.id(1))?, Vec::new())?;
    b.jump(done, &[]);
    b.end();
    let workgroup = translator.workgroup;
    Ok((b.finish(), workgroup))
}

impl Translator<'_> {
    /// Translates an instruction that is neither a declaration nor control flow.
    fn instruction(&mut self, inst: Instruction) -> Checked {
        self.spend(1)?;
        self.behaviour.needs_helpers |= fragment::looks_at_neighbours(inst.op);
        let groups = [
            Self::pointer_instruction,
            Self::composite_instruction,
            Self::arithmetic_instruction,
            Self::cooperative_instruction,
            Self::conversion_instruction,
            Self::linear_instruction,
            Self::subgroup_instruction,
            Self::atomic_instruction,
            Self::image_instruction,
            Self::fragment_instruction,
            Self::geometry_instruction,
        ];
        for group in groups {
            if group(self, inst)? == Handled::Yes {
                return Ok(());
            }
        }
        match inst.op {
            Op::ExtInst | Op::ExtInstWithForwardRefsKHR => self.extended_instruction(inst),
            Op::AssumeTrueKHR => Ok(()),
            _ => refuse!("this instruction is not supported"),
        }
    }
}

/// Whether an instruction belongs to the group that was asked to translate it.
#[derive(Clone, Copy, PartialEq)]
enum Handled {
    Yes,
    No,
}
