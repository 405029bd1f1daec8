//! The execution modes that shape tessellation and geometry stages, which must be known before they are translated.

use super::state::{
    Domain, MAX_GEOMETRY_INVOCATIONS, MAX_GEOMETRY_VERTICES, MAX_PATCH_VERTICES, Shape, Spacing, Subdivision,
};
use crate::spirv::Module;
use crate::{CompileError, ShaderSource};
use spirv::{ExecutionMode as Mode, ExecutionModel, Op};

/// Each mode with its first operand.
struct Modes(Vec<(Mode, u32)>);

impl Modes {
    fn of(stages: &[(&ShaderSource, ExecutionModel)]) -> Result<Self, CompileError> {
        let mut modes = Vec::new();
        for &(source, model) in stages {
            let module = Module::parse(source.spirv)?;
            let entry = module.entry_point(model, source.entry)?;
            for inst in module.all(Op::ExecutionMode).filter(|inst| inst.operands.first() == entry.operands.get(1)) {
                modes.push((inst.blame(inst.choice(1, Mode::from_u32))?, inst.word(2).unwrap_or(0)));
            }
        }
        Ok(Self(modes))
    }

    fn has(&self, mode: Mode) -> bool {
        self.0.iter().any(|own| own.0 == mode)
    }

    fn one_of<T: Copy>(&self, choices: &[(Mode, T)]) -> Option<T> {
        choices.iter().find(|(mode, _)| self.has(*mode)).map(|choice| choice.1)
    }

    fn count(&self, mode: Mode, default: u32, most: u32) -> Result<u32, CompileError> {
        match self.0.iter().find(|own| own.0 == mode).map_or(default, |own| own.1) {
            count if count <= most => Ok(count),
            count => Err(CompileError::Module(format!("{mode:?} is {count}, which is more than {most}"))),
        }
    }
}

fn missing(what: &str) -> CompileError {
    CompileError::Module(format!("no execution mode gives {what}"))
}

/// How patches are cut up, and how many vertices the control shader gives each. Either shader may say.
pub fn tessellation(control: &ShaderSource, evaluation: &ShaderSource) -> Result<(Subdivision, u32), CompileError> {
    let modes = Modes::of(&[
        (control, ExecutionModel::TessellationControl),
        (evaluation, ExecutionModel::TessellationEvaluation),
    ])?;
    let domains =
        [(Mode::Triangles, Domain::Triangle), (Mode::Quads, Domain::Quad), (Mode::Isolines, Domain::Isolines)];
    let spacings =
        [(Mode::SpacingFractionalEven, Spacing::FractionalEven), (Mode::SpacingFractionalOdd, Spacing::FractionalOdd)];
    let subdivision = Subdivision {
        domain: modes.one_of(&domains).ok_or_else(|| missing("the domain of the tessellation"))?,
        spacing: modes.one_of(&spacings).unwrap_or(Spacing::Equal),
        is_clockwise: modes.has(Mode::VertexOrderCw),
        makes_points: modes.has(Mode::PointMode),
    };
    let vertices = Some(modes.count(Mode::OutputVertices, 0, MAX_PATCH_VERTICES)?).filter(|&count| count > 0);
    Ok((subdivision, vertices.ok_or_else(|| missing("the vertices of a patch"))?))
}

/// What a geometry shader takes and makes.
#[derive(Clone, Copy, Debug)]
pub struct Amplification {
    pub input_vertices: u32,
    pub invocations: u32,
    /// The most that one invocation emits.
    pub vertices: u32,
    pub shape: Shape,
}

pub fn geometry(source: &ShaderSource) -> Result<Amplification, CompileError> {
    let modes = Modes::of(&[(source, ExecutionModel::Geometry)])?;
    let inputs = [
        (Mode::InputPoints, 1),
        (Mode::InputLines, 2),
        (Mode::Triangles, 3),
        (Mode::InputLinesAdjacency, 4),
        (Mode::InputTrianglesAdjacency, 6),
    ];
    let outputs = [
        (Mode::OutputPoints, Shape::Point),
        (Mode::OutputLineStrip, Shape::Line),
        (Mode::OutputTriangleStrip, Shape::Triangle),
    ];
    Ok(Amplification {
        input_vertices: modes.one_of(&inputs).ok_or_else(|| missing("the input primitive"))?,
        invocations: modes.count(Mode::Invocations, 1, MAX_GEOMETRY_INVOCATIONS)?.max(1),
        vertices: modes.count(Mode::OutputVertices, 0, MAX_GEOMETRY_VERTICES)?,
        shape: modes.one_of(&outputs).ok_or_else(|| missing("the output primitive"))?,
    })
}
