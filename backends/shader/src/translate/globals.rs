//! What stands outside functions: types, constants, execution modes and variables.

use super::item::Item;
use super::{Translator, Workgroup};
use crate::bindings::BindingMap;
use crate::error::{Checked, ensure, refuse};
use crate::host::Context;
use crate::ir::typed::{Int, Region};
use crate::ir::{Builder, Memory, Type};
use crate::spirv::types::{Slot, Types};
use crate::spirv::{Instruction, Module, literal};
use crate::{CompileError, ShaderSource};
use spirv::{BuiltIn, Decoration, ExecutionMode, ExecutionModel, Op, StorageClass};
use std::mem::offset_of;

#[derive(Clone)]
pub enum InstructionSet {
    Glsl,
    /// Debug information and the like, which changes no result.
    NonSemantic,
    Other(String),
}

impl<'a> Translator<'a> {
    pub(super) fn new(
        b: &'a Builder,
        module: &'a Module<'a>,
        source: &'a ShaderSource<'a>,
        map: BindingMap,
        bindings: Int<'a>,
    ) -> Self {
        let address = |field: usize| b.context(Memory::Constant).load(Type::I64, field as u32);

        Self {
            b,
            module,
            source,
            types: Types::new(module),
            items: Default::default(),
            instruction_sets: Default::default(),
            resources: Default::default(),
            shared_offsets: Default::default(),
            workgroup: Workgroup { size: [1; 3], shared_bytes: 0 },
            dispatch: Region { base: bindings, limit: b.u32(map.size), memory: Memory::Constant },
            map,
            model: ExecutionModel::GLCompute,
            interface: Vec::new(),
            surroundings: None,
            patch_memory: None,
            fragment: None,
            behaviour: Default::default(),
            shared: address(offset_of!(Context, shared)),
            precise: Default::default(),
            orientations: None,
            calls: Vec::new(),
            work: 0,
            private_scalars: 0,
        }
    }

    pub(super) fn declare_types_and_constants(&mut self) -> Result<(), CompileError> {
        // A pointer type needs only the id of its pointee, so declaring them first settles all forward references.
        let others = self.module.globals.iter().copied().filter(|inst| inst.op != Op::TypePointer);
        self.module.all(Op::TypePointer).chain(others).try_for_each(|inst| inst.blame(self.declare(inst)))
    }

    fn declare(&mut self, inst: Instruction<'a>) -> Checked {
        use Op::*;
        match inst.op {
            Capability | Extension | MemoryModel | EntryPoint | ExecutionMode | ExecutionModeId
            | TypeForwardPointer => {}
            String | Source | SourceContinued | SourceExtension | Name | MemberName | ModuleProcessed | Variable => {}
            Decorate | DecorateId | DecorateString | MemberDecorate | MemberDecorateString => {}
            DecorationGroup | GroupDecorate | GroupMemberDecorate => {}
            ExtInstImport => {
                let set = match inst.string(1)? {
                    name if name == "GLSL.std.450" => InstructionSet::Glsl,
                    name if name.starts_with("NonSemantic.") => InstructionSet::NonSemantic,
                    name => InstructionSet::Other(name),
                };
                self.instruction_sets.insert(inst.id(0)?, set);
            }
            TypeVoid
            | TypeBool
            | TypeInt
            | TypeFloat
            | TypeVector
            | TypeMatrix
            | TypeImage
            | TypeSampler
            | TypeSampledImage
            | TypeArray
            | TypeRuntimeArray
            | TypeStruct
            | TypePointer
            | TypeFunction
            | TypeCooperativeMatrixKHR => {
                let ty = self.types.declared(inst, &self.module.decorations, |id| self.constant(id))?;
                self.types.insert(ty);
            }
            ConstantTrue | SpecConstantTrue => self.declare_scalar(inst, 1)?,
            ConstantFalse | SpecConstantFalse => self.declare_scalar(inst, 0)?,
            Constant | SpecConstant => self.declare_scalar(inst, literal(inst.words_from(2)))?,
            ConstantNull | Undef => self.instruction(Instruction { op: Undef, ..inst })?,
            ConstantComposite | SpecConstantComposite => {
                self.instruction(Instruction { op: CompositeConstruct, ..inst })?
            }
            SpecConstantOp => {
                let operands = [&[inst.word(0)?, inst.word(1)?], inst.words_from(3)].concat();
                self.instruction(Instruction { op: inst.choice(2, Op::from_u32)?, operands: &operands, ..inst })?;
                let values = self.items.get(&inst.id(1)?).map(|item| item.values.clone());
                let is_known =
                    |values: std::rc::Rc<[_]>| values.iter().all(|&value| self.b.constant_bits(value).is_some());
                ensure(values.is_some_and(is_known), "its result is not a constant")?;
            }
            ExtInst | ExtInstWithForwardRefsKHR => self.instruction(inst)?,
            _ => refuse!("this instruction is not supported outside a function"),
        }
        Ok(())
    }

    fn declare_scalar(&mut self, inst: Instruction, default: u64) -> Checked {
        let spec_id = self.module.decorations.value(inst.id(1)?, Decoration::SpecId);
        let given = self.source.specialization.iter().find(|given| Some(given.id) == spec_id);
        let bits = given.map_or(default, |given| given.bits);
        let value = match self.result_type(inst)?.scalar()? {
            Slot::Bool => self.b.truth(bits != 0).value,
            Slot::Float(16) => self.b.u32(bits as u32).as_half().value,
            slot => self.b.constant(slot.ir_type(), bits),
        };
        self.define_numbers(inst, [value]).map(drop)
    }

    /// The instructions that set an execution mode of `entry`.
    pub(super) fn modes(&self, entry: Instruction) -> Vec<Instruction<'a>> {
        let modes = self.module.all(Op::ExecutionMode).chain(self.module.all(Op::ExecutionModeId));
        modes.filter(|inst| inst.operands.first() == entry.operands.get(1)).collect()
    }

    pub(super) fn workgroup_size(&self, entry: Instruction) -> Result<[u32; 3], CompileError> {
        let mut size = None;
        for inst in self.modes(entry) {
            size = inst.blame(self.execution_mode(inst))?.or(size);
        }
        // A constant that is decorated as the workgroup's size overrides the execution mode.
        for inst in self.module.all(Op::ConstantComposite).chain(self.module.all(Op::SpecConstantComposite)) {
            let builtin = self.module.decorations.value(inst.blame(inst.id(1))?, Decoration::BuiltIn);
            if builtin == Some(BuiltIn::WorkgroupSize as u32) {
                size = Some(inst.blame(self.three_constants(inst))?);
            }
        }
        entry.blame(size.ok_or("it has no workgroup size".into()))
    }

    fn three_constants(&self, inst: Instruction) -> Checked<[u32; 3]> {
        Ok([self.constant(inst.id(2)?)?, self.constant(inst.id(3)?)?, self.constant(inst.id(4)?)?])
    }

    /// Checks an execution mode, and returns the workgroup's size if it gives that.
    pub(super) fn execution_mode(&self, inst: Instruction) -> Checked<Option<[u32; 3]>> {
        use ExecutionMode::*;
        match inst.choice(1, ExecutionMode::from_u32)? {
            LocalSize => Ok(Some([inst.word(2)?, inst.word(3)?, inst.word(4)?])),
            LocalSizeId => self.three_constants(inst).map(Some),
            // All code behaves so.
            DenormPreserve | SignedZeroInfNanPreserve | RoundingModeRTE | SubgroupUniformControlFlowKHR => Ok(None),
            MaximallyReconvergesKHR | LocalSizeHint | LocalSizeHintId => Ok(None),
            // `is_denied` heeds it.
            FPFastMathDefault => Ok(None),
            mode => refuse!("the execution mode {mode:?} is not supported"),
        }
    }

    pub(super) fn declare_variables(&mut self) -> Result<(), CompileError> {
        self.module.all(Op::Variable).try_for_each(|inst| inst.blame(self.declare_variable(inst)))
    }

    fn declare_variable(&mut self, inst: Instruction<'a>) -> Checked {
        let builtin = self.module.decorations.value(inst.id(1)?, Decoration::BuiltIn).and_then(BuiltIn::from_u32);
        match (inst.choice(2, StorageClass::from_u32)?, builtin.and_then(|builtin| self.builtin(builtin))) {
            (StorageClass::Private, _) => self.local_variable(inst).map(drop),
            (StorageClass::Input, Some(words)) => {
                let pointer = self.local_variable(inst)?;
                let ty = self.target(&pointer)?.pointee;
                // The subgroup masks are four words, or one 64-bit integer.
                let slot = ty.scalar()?;
                let values = words
                    .iter()
                    .take(ty.slot_count as usize)
                    .map(|word| self.fit(slot, word.resize(slot.ir_type()).value));
                ensure(
                    matches!(slot, Slot::Int(_)) && ty.slot_count as usize <= words.len(),
                    "the built-in has the wrong type",
                )?;
                let values = values.collect::<Checked<_>>()?;
                self.store(&pointer, &Item { ty, values, target: None })
            }
            _ => {
                self.resources.insert(inst.id(1)?, inst);
                Ok(())
            }
        }
    }
}
