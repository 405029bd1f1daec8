//! The fragment program: interpolation, the shader, the tests that depend on it, and blending.

use super::build::{Record, at, for_each, lanes_of, to_float};
use super::depth::{self, Replacements};
use super::interpolate::{Invocation, coverage, is_varying};
use super::quads::Quads;
use super::records::{Group, TileJob};
use super::state::{FragmentKey, OwnTests, Readable, Tests};
use super::{Linkage, blend, line};
use crate::bindings::BindingMap;
use crate::image::codec::Texel;
use crate::ir::typed::{Bool, Int, Variable};
use crate::ir::{Builder, Label, Program};
use crate::spirv::types::Slot;
use crate::texel::{Channel, Numeric, TexelFormat};
use crate::translate::ports::{Port, Sampling, Semantic};
use crate::translate::stage::{self, Outcome, Stage};
use crate::{CompileError, ShaderSource};
use spirv::{BuiltIn, ExecutionMode, ExecutionModel};
use std::array;

/// What the rasteriser must know of a fragment shader.
#[derive(Clone, Copy, Debug, Default)]
pub struct FragmentTraits {
    pub writes_memory: bool,
    /// By discarding, or through its sample mask.
    pub changes_coverage: bool,
    /// Its depth, or its stencil reference.
    pub changes_tests: bool,
    pub demands_early_tests: bool,
    /// Whether it sees the coverage from before the tests.
    pub reads_coverage: bool,
    pub reads_attachments: bool,
    pub reads_tile: bool,
    /// Whether fragments of one pixel must be shaded in turn, even where they share no sample.
    pub orders_pixels: bool,
    pub demands_each_sample: bool,
    /// One bit for each location that it writes.
    pub colors: u32,
    runs_helpers: bool,
    sees_tested_coverage: bool,
}

/// Translates the shader to see what it does, and which words it needs from vertices.
pub fn inspect(source: &ShaderSource, map: BindingMap) -> Result<(FragmentTraits, Vec<Semantic>), CompileError> {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let everything: Vec<_> = (0..=u8::MAX).map(Semantic::Location).collect();
    let distances = [BuiltIn::ClipDistance, BuiltIn::CullDistance]
        .into_iter()
        .flat_map(|builtin| (0..super::state::MAX_DISTANCES as u8).map(move |index| Semantic::BuiltIn(builtin, index)));
    let everything: Vec<_> = everything.into_iter().chain(distances).collect();
    // Nothing is known of any input, so no code folds away that a real program would keep.
    let (unknown, samples) = (job.word(0), super::state::Samples::Eight);
    let real = lanes_of(unknown);
    let channels = [0, 32, 64, 96].map(|offset| Channel { offset, bits: 32 });
    let widest = Some(TexelFormat { bytes: 16, numeric: Numeric::Uint, channels });
    let readable = Readable { colors: [widest; _], depth: widest, has_stencil: true };
    let invocation = Invocation {
        job,
        group: job,
        samples,
        sample: Some(unknown),
        varyings: &everything,
        readable: &readable,
        real,
        sample_mask: None,
    };
    let outcome = shade(source, map, invocation, true)?;
    let behaviour = &outcome.behaviour;
    let has_mode = |mode| behaviour.modes.contains(&mode);
    let is_builtin = |port: &Port, builtin| matches!(port.semantic, Semantic::BuiltIn(own, _) if own == builtin);
    let writes = |builtin| outcome.outputs.builtin(builtin).is_some();
    let demands_early_tests = has_mode(ExecutionMode::EarlyFragmentTests);
    let location = |(port, _): &(Port, _)| {
        if let Semantic::Location(word) = port.semantic { 1_u32.unbounded_shl((word / 4).into()) } else { 0 }
    };
    let traits = FragmentTraits {
        writes_memory: behaviour.writes_memory,
        changes_coverage: behaviour.discards || writes(BuiltIn::SampleMask),
        changes_tests: !demands_early_tests && (writes(BuiltIn::FragDepth) || writes(BuiltIn::FragStencilRefEXT)),
        demands_early_tests,
        reads_coverage: behaviour.used_inputs.iter().any(|port| is_builtin(port, BuiltIn::SampleMask)),
        reads_attachments: behaviour.reads_attachments,
        reads_tile: behaviour.reads_tile,
        orders_pixels: behaviour.reads_tile
            || has_mode(ExecutionMode::PixelInterlockOrderedEXT)
            || has_mode(ExecutionMode::PixelInterlockUnorderedEXT),
        demands_each_sample: behaviour.declared_inputs.iter().any(|port| {
            port.sampling == Sampling::Sample
                || is_builtin(port, BuiltIn::SampleId)
                || is_builtin(port, BuiltIn::SamplePosition)
        }),
        colors: outcome.outputs.0.iter().map(location).fold(0, |colors, bit| colors | bit),
        // Where idle lanes can do no harm, running them spares the masks.
        runs_helpers: behaviour.needs_helpers || !(behaviour.has_loops || behaviour.writes_memory),
        sees_tested_coverage: has_mode(ExecutionMode::PostDepthCoverage),
    };
    let mut varyings: Vec<_> =
        behaviour.used_inputs.iter().map(|port| port.semantic).filter(|&word| is_varying(word)).collect();
    varyings.sort_unstable();
    varyings.dedup();
    Ok((traits, varyings))
}

fn shade(
    source: &ShaderSource,
    map: BindingMap,
    invocation: Invocation,
    runs_helpers: bool,
) -> Result<Outcome, CompileError> {
    let bindings = invocation.job.address(at!(TileJob, bindings)).value;
    let stage = Stage::new(source, ExecutionModel::Fragment, (map, bindings), invocation.real.value, &invocation);
    stage::stage(invocation.job.builder(), &Stage { runs_helpers, ..stage })
}

struct Shading<'b> {
    key: &'b FragmentKey,
    passed: Variable<'b>,
}

impl<'b> Shading<'b> {
    /// Builds `body` for the samples that an invocation stands for, with the lanes that cover each.
    fn each_sample(&self, invocation: Invocation<'b>, body: impl FnOnce(Int<'b>, Bool<'b>)) {
        let (b, count) = (invocation.job.builder(), self.key.samples.count());
        let body = |sample| {
            let covered = lanes_of(coverage(invocation.group, sample));
            body(sample, if self.key.stipples { covered & invocation.real } else { covered })
        };
        match invocation.sample {
            Some(sample) => body(sample),
            None if count == 1 => body(b.u32(0)),
            None => for_each(b.u32(0), b.u32(count), 1, |sample, _| body(sample)),
        }
    }

    fn test(
        &self,
        tests: &Tests,
        quads: Quads<'b>,
        sample: Int<'b>,
        covered: Bool<'b>,
        new: Replacements<'b>,
    ) -> Bool<'b> {
        let passes = depth::run(tests, quads, (self.key.samples, sample), covered, new);
        self.passed.set((sample.builder.int(self.passed.get()) + passes.ballot().count_ones()).value);
        passes
    }

    /// Each lane's mask of the samples that pass.
    fn test_before(&self, tests: &Tests, invocation: Invocation<'b>) -> Int<'b> {
        let b = invocation.job.builder();
        let mask = invocation.on_quads(|quads| {
            let mask = b.variable(b.u32(0).value);
            self.each_sample(invocation, |sample, covered| {
                let (passes, so_far) =
                    (self.test(tests, quads, sample, covered, Replacements::default()), b.int(mask.get()));
                mask.set(passes.select(so_far | b.u32(1) << sample, so_far).value);
            });
            vec![mask.get()]
        });
        b.int(mask[0])
    }

    fn color(&self, b: &'b Builder, outcome: &Outcome, location: u8, is_second: bool, numeric: Numeric) -> Texel<'b> {
        array::from_fn(|component| {
            let semantic = Semantic::Location(4 * location + component as u8);
            let is_it = |(port, _): &&(Port, _)| port.semantic == semantic && port.is_second_source == is_second;
            let is_float_alpha = component == 3 && !numeric.is_integer();
            match outcome.outputs.0.iter().find(is_it) {
                Some(&(Port { slot: Slot::Int(bits @ ..32), .. }, word)) if numeric == Numeric::Sint => {
                    b.int(word).sign_extend(bits.into())
                }
                Some(&(_, word)) if !(is_float_alpha && self.key.alpha_to_one) => b.int(word),
                _ => b.f32(f32::from(is_float_alpha)).bits(),
            }
        })
    }

    fn output(&self, invocation: Invocation<'b>, outcome: &Outcome, tested: Option<Int<'b>>) {
        let (b, key) = (invocation.job.builder(), self.key);
        let builtin = |builtin| outcome.outputs.builtin(builtin).map(|word| b.int(word));
        let replacements = Replacements {
            depth: builtin(BuiltIn::FragDepth).map(Int::as_float),
            stencil_reference: builtin(BuiltIn::FragStencilRefEXT),
        };
        let alpha = outcome.outputs.get(Semantic::Location(3)).filter(|_| key.alpha_to_coverage);
        invocation.on_quads(|quads| {
            self.each_sample(invocation, |sample, covered| {
                let mut lanes = if outcome.behaviour.discards { covered & b.bool(outcome.survivors) } else { covered };
                for mask in builtin(BuiltIn::SampleMask).into_iter().chain(tested) {
                    lanes = lanes & (mask & b.u32(1) << sample).ne(0);
                }
                if let Some(alpha) = alpha {
                    lanes =
                        lanes & (b.int(alpha).as_float() * f64::from(key.samples.count())).gt(to_float(sample) + 0.5);
                }
                if let OwnTests::AfterShader(tests) = &key.tests {
                    lanes = self.test(tests, quads, sample, lanes, replacements);
                }
                for (index, target) in (0..).zip(&key.targets) {
                    let Some(target) = target else { continue };
                    let color = |is_second| {
                        let mut color = self.color(b, outcome, target.location, is_second, target.format.numeric);
                        if key.smooths_lines && !is_second && !target.format.numeric.is_integer() {
                            color[3] = (color[3].as_float() * line::coverage(quads)).bits();
                        }
                        color
                    };
                    blend::write((index, target), quads, sample, lanes, [false, true].map(color));
                }
            });
            Vec::new()
        });
    }

    fn group(
        &self,
        source: Option<&ShaderSource>,
        linkage: &Linkage,
        mut invocation: Invocation<'b>,
        next: Label,
    ) -> Result<(), CompileError> {
        let (b, traits) = (invocation.job.builder(), linkage.fragment.unwrap_or_default());
        if self.key.stipples {
            let in_dash = invocation.on_quads(|quads| vec![line::is_in_dash(quads, invocation.own_position()).value]);
            invocation.real = invocation.real & b.bool(in_dash[0]);
        }
        let tested = if let OwnTests::BeforeShader(tests) = &self.key.tests {
            Some(self.test_before(tests, invocation))
        } else {
            None
        };
        if let Some(mask) = tested {
            invocation.real = mask.ne(0);
            invocation.sample_mask = tested.filter(|_| traits.sees_tested_coverage);
        }
        if tested.is_some() || invocation.sample.is_some() {
            b.jump_if(invocation.real.ballot().eq(0).value, next);
        }
        let (behaviour, outputs) = Default::default();
        let without_shader = Outcome { behaviour, outputs, patch_bytes: 0, survivors: invocation.real.value };
        let outcome =
            source.map_or(Ok(without_shader), |source| shade(source, linkage.map, invocation, traits.runs_helpers))?;
        self.output(invocation, &outcome, tested);
        Ok(())
    }
}

pub fn program(source: Option<&ShaderSource>, linkage: &Linkage, key: &FragmentKey) -> Result<Program, CompileError> {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let (samples, shading) = (key.samples, Shading { key, passed: b.variable(b.u32(0).value) });
    let runs = if key.shades_each_sample { samples.count() } else { 1 };
    for_each(b.u32(0), job.word(at!(TileJob, end)) * runs, 1, |run, next| {
        let group = job.follow(at!(TileJob, groups)).element::<Group>(run >> runs.ilog2());
        let sample = (runs > 1).then(|| run & (runs - 1));
        let any = || (0..samples.count()).fold(b.u32(0), |any, sample| any | coverage(group, b.u32(sample)));
        let real = lanes_of(sample.map_or_else(any, |sample| coverage(group, sample)));
        let invocation = Invocation {
            job,
            group,
            samples,
            sample,
            varyings: &linkage.varyings,
            readable: &key.readable,
            real,
            sample_mask: None,
        };
        shading.group(source, linkage, invocation, next)
    })?;
    job.changing().store(at!(TileJob, passed), &[b.int(shading.passed.get())]);
    Ok(b.finish())
}
