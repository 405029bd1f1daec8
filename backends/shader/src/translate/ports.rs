//! The words that pass between a graphics stage and its neighbours, and which scalar of a variable each stands for.

use crate::error::{Checked, ensure, refuse};
use crate::spirv::types::{Kind, Sequence, Slot, Ty};
use crate::spirv::{Decorations, Id};
use spirv::{BuiltIn, Decoration, StorageClass};

/// Locations that a stage's inputs or outputs may have.
pub const MAX_LOCATIONS: u32 = 32;
/// A patch and its vertices may each have as many.
const MAX_WORDS: u32 = 2 * 4 * MAX_LOCATIONS;
/// Of an input or an output that has an element for each vertex.
const MAX_VERTICES: u32 = 32;

/// What a word means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Semantic {
    /// `4 * location + component`
    Location(u8),
    /// A built-in, and the index of one of its scalars.
    BuiltIn(BuiltIn, u8),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Interpolation {
    #[default]
    Perspective,
    Linear,
    Flat,
}

/// Where in its pixel an input is interpolated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sampling {
    #[default]
    Centre,
    Centroid,
    Sample,
}

/// Where transform feedback writes a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Capture {
    pub stream: u32,
    pub buffer: u32,
    pub stride: u32,
    pub offset: u32,
}

/// One word of an interface. A half float travels as the `F32` of the same value, and 64 bits take two words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    pub semantic: Semantic,
    /// The scalar that it is, or is half of.
    pub slot: Slot,
    pub interpolation: Interpolation,
    pub sampling: Sampling,
    /// Whether it is a fragment's second colour for blending.
    pub is_second_source: bool,
    /// Which vertex of a primitive it belongs to, in a stage that sees several.
    pub vertex: Option<u8>,
    pub capture: Option<Capture>,
}

impl Port {
    /// One float of a built-in.
    pub fn builtin(builtin: BuiltIn, index: u8) -> Self {
        Self {
            semantic: Semantic::BuiltIn(builtin, index),
            slot: Slot::Float(32),
            interpolation: Interpolation::Flat,
            sampling: Sampling::Centre,
            is_second_source: false,
            vertex: None,
            capture: None,
        }
    }
}

/// What the decorations so far say of the scalars to come.
#[derive(Clone, Copy, Default)]
struct Qualifiers {
    builtin: Option<BuiltIn>,
    component: u32,
    interpolation: Interpolation,
    sampling: Sampling,
    is_second_source: bool,
    is_captured: bool,
    /// Its offset is not used.
    capture: Capture,
}

struct Walk<'a> {
    decorations: &'a Decorations<'a>,
    location: Option<u32>,
    capture_offset: u32,
    ports: Vec<Port>,
    /// Scalars of the current built-in so far.
    builtin_scalars: u8,
}

impl Walk<'_> {
    fn qualify(
        &mut self,
        outer: Qualifiers,
        has: impl Fn(Decoration) -> bool,
        value: impl Fn(Decoration) -> Option<u32>,
    ) -> Checked<Qualifiers> {
        self.location = value(Decoration::Location).or(self.location);
        self.capture_offset = value(Decoration::Offset).unwrap_or(self.capture_offset);
        self.builtin_scalars = 0;
        let builtin =
            value(Decoration::BuiltIn).map(|number| BuiltIn::from_u32(number).ok_or("the built-in is unknown"));
        let interpolations =
            [(Decoration::Flat, Interpolation::Flat), (Decoration::NoPerspective, Interpolation::Linear)];
        let samplings = [(Decoration::Sample, Sampling::Sample), (Decoration::Centroid, Sampling::Centroid)];
        Ok(Qualifiers {
            builtin: builtin.transpose()?.or(outer.builtin),
            component: value(Decoration::Component).unwrap_or(outer.component),
            interpolation: interpolations
                .into_iter()
                .find(|pair| has(pair.0))
                .map_or(outer.interpolation, |pair| pair.1),
            sampling: samplings.into_iter().find(|pair| has(pair.0)).map_or(outer.sampling, |pair| pair.1),
            is_second_source: value(Decoration::Index) == Some(1) || outer.is_second_source,
            is_captured: has(Decoration::Offset) || outer.is_captured,
            capture: Capture {
                stream: value(Decoration::Stream).unwrap_or(outer.capture.stream),
                buffer: value(Decoration::XfbBuffer).unwrap_or(outer.capture.buffer),
                stride: value(Decoration::XfbStride).unwrap_or(outer.capture.stride),
                offset: 0,
            },
        })
    }

    fn visit(&mut self, ty: &Ty, qualifiers: Qualifiers) -> Checked {
        self.capture_offset = self.capture_offset.checked_next_multiple_of(ty.alignment).unwrap_or(u32::MAX);
        match &ty.kind {
            _ if ty.slot_count == 0 => Ok(()),
            Kind::Scalar(_) | Kind::Sequence { sequence: Sequence::Vector, .. } => {
                self.vector(ty.scalar()?, ty.slot_count, qualifiers)
            }
            Kind::Sequence { element, length: Some(length), .. } => {
                // Each block of an array is captured to a buffer of its own.
                let (step, start) =
                    (u32::from(self.decorations.has(element.id, Decoration::Block)), self.capture_offset);
                (0..*length).try_for_each(|index| {
                    let buffer = qualifiers.capture.buffer.saturating_add(step * index);
                    self.capture_offset = if step == 1 { start } else { self.capture_offset };
                    self.visit(element, Qualifiers { capture: Capture { buffer, ..qualifiers.capture }, ..qualifiers })
                })
            }
            Kind::Struct(members) => {
                (0..).zip(members).try_for_each(|(index, member)| {
                    let decorations = self.decorations;
                    let has = |decoration| decorations.member_has(ty.id, index, decoration);
                    let value = |decoration| decorations.member_value(ty.id, index, decoration);
                    let qualifiers = self.qualify(qualifiers, has, value)?;
                    self.visit(&member.ty, qualifiers)
                })?;
                self.capture_offset = self.capture_offset.checked_next_multiple_of(ty.alignment).unwrap_or(u32::MAX);
                Ok(())
            }
            Kind::Pointer { storage: StorageClass::PhysicalStorageBuffer, .. } => {
                self.vector(Slot::Address, 1, qualifiers)
            }
            _ => refuse!("a value of type {} cannot pass between stages", ty.id),
        }
    }

    fn vector(&mut self, slot: Slot, count: u32, qualifiers: Qualifiers) -> Checked {
        let Qualifiers { builtin, component, sampling, is_second_source, .. } = qualifiers;
        let words = count * slot.bits().div_ceil(32);
        let interpolation =
            if matches!(slot, Slot::Float(16 | 32)) { qualifiers.interpolation } else { Interpolation::Flat };
        let mut offset = self.capture_offset;
        self.capture_offset = offset.saturating_add(4 * words);
        let mut port = |semantic| {
            let capture = qualifiers.is_captured.then_some(Capture { offset, ..qualifiers.capture });
            offset = offset.saturating_add(4);
            Port { semantic, slot, interpolation, sampling, is_second_source, vertex: None, capture }
        };
        if let Some(builtin) = builtin {
            ensure(slot.bits() <= 32, "the built-in has the wrong type")?;
            let first = self.builtin_scalars;
            self.builtin_scalars = first.checked_add(words as u8).ok_or("the built-in is too large")?;
            self.ports.extend((first..self.builtin_scalars).map(|index| port(Semantic::BuiltIn(builtin, index))));
            return Ok(());
        }
        let first = self.location.ok_or("it has no location")?.saturating_mul(4).saturating_add(component);
        let end = first.saturating_add(words);
        ensure(end <= MAX_WORDS, "it reaches beyond the locations of a stage")?;
        self.location = Some(end.div_ceil(4));
        self.ports.extend((first..end).map(|word| port(Semantic::Location(word as u8))));
        Ok(())
    }
}

/// Whether a variable of a stage that sees several vertices has an element for each.
pub fn is_per_vertex(decorations: &Decorations, variable: Id, ty: &Ty) -> bool {
    let mut innermost = ty;
    while let Kind::Sequence { element, .. } = &innermost.kind {
        innermost = element;
    }
    let of_vertices = [BuiltIn::Position, BuiltIn::PointSize, BuiltIn::ClipDistance, BuiltIn::CullDistance];
    let is_patch =
        decorations.has(variable, Decoration::Patch) || decorations.member_has(innermost.id, 0, Decoration::Patch);
    let builtin = decorations.value(variable, Decoration::BuiltIn);
    !is_patch && builtin.is_none_or(|builtin| of_vertices.iter().any(|&other| other as u32 == builtin))
}

/// The ports of a variable that has an element for each vertex.
pub fn of_vertices(decorations: &Decorations, variable: Id, ty: &Ty) -> Checked<Vec<Port>> {
    let Kind::Sequence { sequence: Sequence::Array, element, length: Some(count @ ..=MAX_VERTICES), .. } = &ty.kind
    else {
        refuse!("it should be an array of at most {MAX_VERTICES} vertices");
    };
    let ports = of_variable(decorations, variable, element)?;
    Ok((0..*count as u8)
        .flat_map(|vertex| ports.iter().map(move |&port| Port { vertex: Some(vertex), ..port }))
        .collect())
}

/// The ports of a variable that holds a `ty`, in the order of its slots.
pub fn of_variable(decorations: &Decorations, variable: Id, ty: &Ty) -> Checked<Vec<Port>> {
    ensure(ty.slot_count <= MAX_WORDS, "it is too large for a stage's interface")?;
    let mut walk = Walk { decorations, location: None, capture_offset: 0, ports: Vec::new(), builtin_scalars: 0 };
    let has = |decoration| decorations.has(variable, decoration);
    let qualifiers = walk.qualify(Qualifiers::default(), has, |decoration| decorations.value(variable, decoration))?;
    walk.visit(ty, qualifiers)?;
    Ok(walk.ports)
}
