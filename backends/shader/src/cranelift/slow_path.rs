//! Hands an instruction to the host, through the context's operand area.

use super::emitter::{CHECKED, Emitter, field, scalar_type, vector_type};
use super::operands::{Form, Held};
use super::quad::QUADS;
use crate::host::{Layout, Operand, Site, WindowSite};
use crate::ir::{Inst, Type, Value};
use cranelift_codegen::ir::{self as clif, InstBuilder, types};

/// The displacement of an operand in the context.
pub fn operand_place(slot: usize) -> i32 {
    field!(scratch.operands) + (slot * size_of::<Operand>()) as i32
}

impl Emitter<'_> {
    /// Calls the host to do `inst`. The results go to `window`, or else to the operand area.
    pub fn call_host(&mut self, inst: &Inst, window: Option<WindowSite>) {
        let operands = inst.args.iter().enumerate().map(|(slot, &arg)| self.pass(slot, arg)).collect();
        self.set_context_field(field!(site), self.emitted.sites.len() as i64);
        self.emitted.sites.push(Site::new(self.program, inst, operands, window));
        let trampoline = self.context_field(types::I64, field!(trampoline));
        self.f.ins().call_indirect(self.slow_path_type, trampoline, &[self.context]);
    }

    /// Calls a C function that the context holds, with the context and the operands.
    pub fn call_function(&mut self, function: i32, inst: &Inst) {
        let mut args = vec![self.context];
        args.extend(inst.args.iter().map(|&arg| self.lane(arg, 0)));
        let params = args.iter().map(|&arg| clif::AbiParam::new(self.type_of(arg))).collect();
        let signature = clif::Signature { params, returns: Vec::new(), call_conv: self.isa.default_call_conv() };
        let signature = self.f.import_signature(signature);
        let function = self.context_field(types::I64, function);
        self.f.ins().call_indirect(signature, function, &args);
    }

    fn pass(&mut self, slot: usize, value: Value) -> Layout {
        let (form, ty, shape) = (self.passing_form(value), self.program.ty(value), self.facts.shape(value));
        if form == Form::Vectors {
            self.spill(slot, value);
            return if ty.bits() == 64 { Layout::DoubleWords } else { Layout::Words };
        }
        for (place, part) in (operand_place(slot)..).step_by(8).zip(self.parts(value, value)) {
            let bits = self.cast(self.type_of(part).as_int(), part);
            let wide = if ty.bits() == 64 { bits } else { self.f.ins().uextend(types::I64, bits) };
            self.f.ins().store(CHECKED, wide, self.context, place);
        }
        match form {
            Form::Bits => Layout::Bits,
            _ if shape.is_uniform() => Layout::Uniform,
            _ => Layout::Leaders { span: shape.span(), distances: std::array::from_fn(|lane| shape.distance(lane)) },
        }
    }

    /// Writes all lanes of a value to the operand area.
    pub fn spill(&mut self, slot: usize, value: Value) {
        let vectors: Vec<_> = (0..QUADS).flat_map(|index| self.quad(value, index)).collect();
        for (place, vector) in (operand_place(slot)..).step_by(16).zip(vectors) {
            self.f.ins().store(CHECKED, vector, self.context, place);
        }
    }

    /// The address that, with [`operand_place`] added, is that of a lane which is known only at run time.
    pub fn spilled_lane_address(&mut self, ty: Type, lane: clif::Value) -> clif::Value {
        let lane = self.f.ins().uextend(types::I64, lane);
        let offset = self.f.ins().ishl_imm_u(lane, i64::from(ty.bytes().ilog2()));
        self.f.ins().iadd(self.context, offset)
    }

    pub fn spilled_lane(&mut self, slot: usize, ty: Type, lane: clif::Value) -> clif::Value {
        let address = self.spilled_lane_address(ty, lane);
        self.f.ins().load(scalar_type(ty), CHECKED, address, operand_place(slot))
    }

    /// Takes the results of `inst` from the operand area.
    pub fn take_results(&mut self, inst: &Inst) {
        for (slot, &result) in inst.results.iter().enumerate() {
            let (ty, count) = (vector_type(self.program.ty(result)), self.part_types(result, Form::Vectors).1);
            let places = (operand_place(slot)..).step_by(16).take(count);
            let vectors = places.map(|place| self.f.ins().load(ty, CHECKED, self.context, place)).collect();
            self.define(result, Held::Vectors(vectors));
        }
    }
}
