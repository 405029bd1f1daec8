//! What only fragment shaders do: derivatives, discarding, and interpolation at a place of their choice.
//!
//! Each four lanes are a quad of pixels, row by row.

use super::item::Item;
use super::pointer::{Home, Target};
use super::ports::{Port, Semantic};
use super::stage::{Spot, TileSource};
use super::{Handled, Translator};
use crate::error::{Checked, ensure, refuse};
use crate::image::view::View;
use crate::ir::typed::{Bool, Float, Int, Variable};
use crate::ir::{Label, Type};
use crate::spirv::Instruction;
use crate::spirv::types::Slot;
use spirv::{BuiltIn, GlslStd450Op as Glsl, Op};

#[derive(Clone, Copy)]
pub struct Fragment<'a> {
    /// The lanes that are not helpers from the start.
    pub real: Bool<'a>,
    pub is_discarded: Variable<'a>,
    /// The end of the shader.
    pub done: Label,
    pub runs_helpers: bool,
}

/// The difference between the two lanes of a quad whose indices differ by `step`.
fn difference(x: Float, step: u32) -> Float {
    let (b, lane) = (x.builder, x.builder.lane_index());
    b.float(b.shuffle(x.value, (lane | step).value)) - b.float(b.shuffle(x.value, (lane & !step).value))
}

fn is_derivative(op: Op) -> bool {
    (Op::DPdx as u32..=Op::FwidthCoarse as u32).contains(&(op as u32))
}

/// Whether the result in a lane depends on the other lanes of its quad.
pub fn looks_at_neighbours(op: Op) -> bool {
    use Op::*;

    is_derivative(op)
        || (GroupNonUniformElect as u32..=GroupNonUniformQuadSwap as u32).contains(&(op as u32))
        || matches!(op, ImageSampleImplicitLod | ImageSampleDrefImplicitLod | ImageSampleProjImplicitLod)
        || matches!(
            op,
            ImageSampleProjDrefImplicitLod | ImageSparseSampleImplicitLod | ImageSparseSampleDrefImplicitLod
        )
        || matches!(op, ImageQueryLod | IsHelperInvocationEXT | GroupNonUniformRotateKHR)
}

impl<'a> Translator<'a> {
    fn fragment(&self) -> Checked<Fragment<'a>> {
        self.fragment.ok_or("only a fragment shader can do this".into())
    }

    fn is_helper(&self) -> Bool<'a> {
        let helping = self.fragment.filter(|fragment| fragment.runs_helpers);
        helping.map_or(self.b.truth(false), |fragment| !fragment.real | self.b.bool(fragment.is_discarded.get()))
    }

    /// The lanes whose stores and atomics take effect.
    pub(super) fn writing_lanes(&mut self) -> Bool<'a> {
        self.behaviour.writes_memory = true;
        self.b.active() & !self.is_helper()
    }

    pub(super) fn fragment_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        use Op::*;
        match inst.op {
            op if is_derivative(op) && self.fragment.is_none() => refuse!("only a fragment shader has derivatives"),
            DPdx | DPdxFine | DPdxCoarse => self.map(inst, 2, Self::floats, |[x], _| difference(x, 1).value),
            DPdy | DPdyFine | DPdyCoarse => self.map(inst, 2, Self::floats, |[x], _| difference(x, 2).value),
            Fwidth | FwidthFine | FwidthCoarse => {
                self.map(inst, 2, Self::floats, |[x], _| (difference(x, 1).abs() + difference(x, 2).abs()).value)
            }
            IsHelperInvocationEXT => self.define_numbers(inst, [self.is_helper().value]),
            DemoteToHelperInvocation => self.demote().map(|()| Handled::Yes),
            // A tile has one worker, which keeps the fragments of a pixel apart and in order.
            BeginInvocationInterlockEXT | EndInvocationInterlockEXT => Ok(Handled::Yes),
            ColorAttachmentReadEXT => {
                let image = self.operand(inst, 2)?;
                ensure(image.ty.slots()? == [Slot::Offset], "its operand should be a tile image")?;
                self.read_tile(inst, TileSource::Color(image.values[0]), 3)
            }
            DepthAttachmentReadEXT => self.read_tile(inst, TileSource::Depth, 2),
            StencilAttachmentReadEXT => self.read_tile(inst, TileSource::Stencil, 2),
            _ => Ok(Handled::No),
        }
    }

    /// `at` is the index of the sample, which may be left out.
    fn read_tile(&mut self, inst: Instruction, source: TileSource, at: usize) -> Checked<Handled> {
        self.behaviour.reads_tile = true;
        let sample = (at < inst.operands.len()).then(|| self.unsigned(inst, at, Type::I32)).transpose()?;
        let texel = self.surroundings()?.read_tile(source, sample.map(|sample| sample.value))?;
        let [red, green, blue, alpha] = texel.map(|bits| self.b.int(bits));
        self.define_texel(inst, [red, green, blue, alpha, self.b.u32(0)])
    }

    fn note_discard(&mut self) -> Checked<Fragment<'a>> {
        let fragment = self.fragment()?;
        self.behaviour.discards = true;
        fragment.is_discarded.set(self.b.truth(true).value);
        Ok(fragment)
    }

    pub(super) fn discard(&mut self) -> Checked {
        let done = self.note_discard()?.done;
        self.b.jump(done, &[]);
        Ok(())
    }

    fn demote(&mut self) -> Checked {
        if !self.fragment()?.runs_helpers {
            // Nothing can tell a helper from a lane that has ended.
            return self.discard();
        }
        self.note_discard()?;
        let is_helper_input = |ports: &[Port]| {
            matches!(ports, [Port { semantic: Semantic::BuiltIn(BuiltIn::HelperInvocation, _), slot: Slot::Bool, .. }])
        };
        for variable in self.interface.iter().filter(|variable| is_helper_input(&variable.ports)) {
            if let Home::Local(local) = self.target(&variable.pointer)?.home {
                self.set_slots(local, self.b.u32(0), &[self.b.truth(true).value]);
            }
        }
        Ok(())
    }

    /// `first` is the index of the instruction's first operand.
    pub(super) fn interpolate(&mut self, inst: Instruction, op: Glsl, first: usize) -> Checked<Handled> {
        self.fragment()?;
        let (surroundings, pointer) = (self.surroundings()?, self.operand(inst, first)?);
        let spot = match op {
            Glsl::InterpolateAtCentroid => Spot::Centroid,
            Glsl::InterpolateAtSample => Spot::Sample(self.unsigned(inst, first + 1, Type::I32)?.value),
            _ => {
                let [x, y] = self.floats(inst, first + 1)?.all[..] else { refuse!("the offset should be two floats") };
                Spot::Offset([x, y].map(|side| side.resize(Type::F32).value))
            }
        };
        let target = self.target(&pointer)?;
        let is_it = |input: &Item| input.target.as_ref().is_some_and(|whole| whole.home == target.home);
        let Some(input) = self.interface.iter().find(|variable| !variable.is_output && is_it(&variable.pointer)) else {
            refuse!("its operand should point to an input");
        };
        // The index may not be constant, so the whole variable is interpolated anew. What is not used falls away.
        let (whole, ports) = (self.target(&input.pointer)?.pointee, input.ports.clone());
        let scalars = self.scalars(&ports, &surroundings.read(&ports, Some(spot))?)?;
        self.spend(scalars.len())?;
        let local = self.new_local(&whole)?;
        self.set_slots(local, self.b.u32(0), &scalars);
        let item = self.load(&Item { target: Some(Target { home: Home::Local(local), ..target }), ..pointer })?;
        self.define(inst, item)
    }

    /// The x, y and layer at which this fragment reads an input attachment.
    pub(super) fn attachment_position(&mut self, record: Int<'a>) -> Checked<[Int<'a>; 3]> {
        self.behaviour.reads_attachments = true;
        self.fragment()?;
        let port = Port::builtin;
        let ports = [port(BuiltIn::FragCoord, 0), port(BuiltIn::FragCoord, 1), port(BuiltIn::Layer, 0)];
        let words = self.surroundings()?.read(&ports, None)?;
        ensure(words.len() == 3, "the fragment has no position")?;
        let pixel = |axis: usize| self.b.int(words[axis]).as_float().to_signed_int(Type::I32);
        // The view of an input attachment may have just one layer.
        let layers = View::at(record).level(self.b.u32(0)).size(2);
        Ok([pixel(0), pixel(1), self.b.int(words[2]).min(layers - 1)])
    }
}
