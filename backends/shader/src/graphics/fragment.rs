//! The fragment program: interpolation, the shader, the tests that depend on it, and blending.

use super::build::{Record, at, for_each, lanes_of, to_float};
use super::depth::{self, Replacements};
use super::interpolate::{Invocation, coverage, is_varying};
use super::quads::Quads;
use super::records::{Group, TileJob};
use super::state::{FragmentKey, OwnTests, Tests};
use super::{Linkage, blend};
use crate::bindings::BindingMap;
use crate::image::codec::Texel;
use crate::ir::typed::{Bool, Int, Variable};
use crate::ir::{Builder, Label, Program};
use crate::spirv::types::Slot;
use crate::texel::Numeric;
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
    let everything: Vec<_> = (0..=u8::MAX / 2).map(Semantic::Location).collect();
    let distances = [BuiltIn::ClipDistance, BuiltIn::CullDistance]
        .into_iter()
        .flat_map(|builtin| (0..super::state::MAX_DISTANCES as u8).map(move |index| Semantic::BuiltIn(builtin, index)));
    let everything: Vec<_> = everything.into_iter().chain(distances).collect();
    // Nothing is known of any input, so no code folds away that a real program would keep.
    let (unknown, samples) = (job.word(0), super::state::Samples::Eight);
    let real = lanes_of(unknown);
    let invocation =
        Invocation { job, group: job, samples, sample: Some(unknown), varyings: &everything, real, sample_mask: None };
    let outcome = shade(source, map, invocation, true)?;
    let behaviour = &outcome.behaviour;
    let has_mode = |mode| behaviour.modes.contains(&mode);
    let is_builtin = |port: &Port, builtin| matches!(port.semantic, Semantic::BuiltIn(own, _) if own == builtin);
    let writes = |builtin| outcome.builtin(builtin).is_some();
    let demands_early_tests = has_mode(ExecutionMode::EarlyFragmentTests);
    let location =
        |(port, _): &(Port, _)| if let Semantic::Location(word) = port.semantic { 1 << (word / 4) } else { 0 };
    let traits = FragmentTraits {
        writes_memory: behaviour.writes_memory,
        changes_coverage: behaviour.discards || writes(BuiltIn::SampleMask),
        changes_tests: !demands_early_tests && (writes(BuiltIn::FragDepth) || writes(BuiltIn::FragStencilRefEXT)),
        demands_early_tests,
        reads_coverage: behaviour.used_inputs.iter().any(|port| is_builtin(port, BuiltIn::SampleMask)),
        reads_attachments: behaviour.reads_attachments,
        demands_each_sample: behaviour.declared_inputs.iter().any(|port| {
            port.sampling == Sampling::Sample
                || is_builtin(port, BuiltIn::SampleId)
                || is_builtin(port, BuiltIn::SamplePosition)
        }),
        colors: outcome.outputs.iter().map(location).fold(0, |colors, bit| colors | bit),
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
    let stage = Stage {
        source,
        model: ExecutionModel::Fragment,
        map,
        bindings: invocation.job.address(at!(TileJob, bindings)).value,
        real_lanes: invocation.real.value,
        runs_helpers,
        surroundings: &invocation,
    };
    stage::stage(invocation.job.builder(), &stage)
}

struct Shading<'b> {
    key: &'b FragmentKey,
    passed: Variable<'b>,
}

impl<'b> Shading<'b> {
    /// Builds `body` for the samples that an invocation stands for, with the lanes that cover each.
    fn each_sample(&self, invocation: Invocation<'b>, body: impl FnOnce(Int<'b>, Bool<'b>)) {
        let (b, count) = (invocation.job.builder(), self.key.samples.count());
        let body = |sample| body(sample, lanes_of(coverage(invocation.group, sample)));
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
            match outcome.outputs.iter().find(is_it) {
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
        let builtin = |builtin| outcome.builtin(builtin).map(|word| b.int(word));
        let replacements = Replacements {
            depth: builtin(BuiltIn::FragDepth).map(Int::as_float),
            stencil_reference: builtin(BuiltIn::FragStencilRefEXT),
        };
        let alpha = outcome.output(Semantic::Location(3)).filter(|_| key.alpha_to_coverage);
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
                    let color = |is_second| self.color(b, outcome, target.location, is_second, target.format.numeric);
                    blend::write((index, target), quads, sample, lanes, [false, true].map(color));
                }
            });
            Vec::new()
        });
    }

    fn group(
        &self,
        source: &ShaderSource,
        linkage: &Linkage,
        mut invocation: Invocation<'b>,
        next: Label,
    ) -> Result<(), CompileError> {
        let (b, traits) = (invocation.job.builder(), linkage.fragment.unwrap_or_default());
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
        let outcome = shade(source, linkage.map, invocation, traits.runs_helpers)?;
        self.output(invocation, &outcome, tested);
        Ok(())
    }
}

pub fn program(source: &ShaderSource, linkage: &Linkage, key: &FragmentKey) -> Result<Program, CompileError> {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let (samples, shading) = (key.samples, Shading { key, passed: b.variable(b.u32(0).value) });
    let runs = if key.shades_each_sample { samples.count() } else { 1 };
    for_each(b.u32(0), job.word(at!(TileJob, end)) * runs, 1, |run, next| {
        let group = job.follow(at!(TileJob, groups)).element::<Group>(run >> runs.ilog2());
        let sample = (runs > 1).then(|| run & (runs - 1));
        let any = || (0..samples.count()).fold(b.u32(0), |any, sample| any | coverage(group, b.u32(sample)));
        let real = lanes_of(sample.map_or_else(any, |sample| coverage(group, sample)));
        let invocation =
            Invocation { job, group, samples, sample, varyings: &linkage.varyings, real, sample_mask: None };
        shading.group(source, linkage, invocation, next)
    })?;
    job.changing().store(at!(TileJob, passed), &[b.int(shading.passed.get())]);
    Ok(b.finish())
}
