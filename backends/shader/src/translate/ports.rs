//! The words that pass between a graphics stage and its neighbours, and which scalar of a variable each stands for.

use crate::error::{Checked, ensure, refuse};
use crate::spirv::types::{Kind, Sequence, Slot, Ty};
use crate::spirv::{Decorations, Id};
use spirv::{BuiltIn, Decoration};

/// Locations that a stage's inputs or outputs may have.
pub const MAX_LOCATIONS: u32 = 32;
const MAX_VARIABLE_SCALARS: u32 = 4 * MAX_LOCATIONS;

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
}

/// What the decorations so far say of the scalars to come.
#[derive(Clone, Copy, Default)]
struct Qualifiers {
    builtin: Option<BuiltIn>,
    component: u32,
    interpolation: Interpolation,
    sampling: Sampling,
    is_second_source: bool,
}

struct Walk<'a> {
    decorations: &'a Decorations<'a>,
    location: Option<u32>,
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
        })
    }

    fn visit(&mut self, ty: &Ty, qualifiers: Qualifiers) -> Checked {
        match &ty.kind {
            _ if ty.slot_count == 0 => Ok(()),
            Kind::Scalar(_) | Kind::Sequence { sequence: Sequence::Vector, .. } => {
                self.vector(ty.scalar()?, ty.slot_count, qualifiers)
            }
            Kind::Sequence { element, length: Some(length), .. } => {
                (0..*length).try_for_each(|_| self.visit(element, qualifiers))
            }
            Kind::Struct(members) => (0..).zip(members).try_for_each(|(index, member)| {
                let decorations = self.decorations;
                let has = |decoration| decorations.member_has(ty.id, index, decoration);
                let value = |decoration| decorations.member_value(ty.id, index, decoration);
                let qualifiers = self.qualify(qualifiers, has, value)?;
                self.visit(&member.ty, qualifiers)
            }),
            _ => refuse!("a value of type {} cannot pass between stages", ty.id),
        }
    }

    fn vector(&mut self, slot: Slot, count: u32, qualifiers: Qualifiers) -> Checked {
        let Qualifiers { builtin, component, sampling, is_second_source, .. } = qualifiers;
        let words = count * slot.bits().div_ceil(32);
        let interpolation =
            if matches!(slot, Slot::Float(16 | 32)) { qualifiers.interpolation } else { Interpolation::Flat };
        let port = |semantic| Port { semantic, slot, interpolation, sampling, is_second_source };
        if let Some(builtin) = builtin {
            ensure(slot.bits() <= 32, "the built-in has the wrong type")?;
            let first = self.builtin_scalars;
            self.builtin_scalars += words as u8;
            self.ports.extend((first..self.builtin_scalars).map(|index| port(Semantic::BuiltIn(builtin, index))));
            return Ok(());
        }
        let first = self.location.ok_or("it has no location")?.saturating_mul(4).saturating_add(component);
        let end = first.saturating_add(words);
        if end > 4 * MAX_LOCATIONS {
            refuse!("it reaches beyond the {MAX_LOCATIONS} locations of a stage");
        }
        self.location = Some(end.div_ceil(4));
        self.ports.extend((first..end).map(|word| port(Semantic::Location(word as u8))));
        Ok(())
    }
}

/// The ports of a variable that holds a `ty`, in the order of its slots.
pub fn of_variable(decorations: &Decorations, variable: Id, ty: &Ty) -> Checked<Vec<Port>> {
    ensure(ty.slot_count <= MAX_VARIABLE_SCALARS, "it is too large for a stage's interface")?;
    let mut walk = Walk { decorations, location: None, ports: Vec::new(), builtin_scalars: 0 };
    let has = |decoration| decorations.has(variable, decoration);
    let qualifiers = walk.qualify(Qualifiers::default(), has, |decoration| decorations.value(variable, decoration))?;
    walk.visit(ty, qualifiers)?;
    Ok(walk.ports)
}
