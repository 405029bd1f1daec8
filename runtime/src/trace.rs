//! `TACHYLITE_LOG=trace`: a call with its arguments and chains, printed from the generated tables.

use std::fmt::{self, Formatter};

use crate::holder::{Holder, Place};
use crate::reflect::{CommandInfo, Field, Kind, Shape, StructInfo};
use crate::vk;

/// Longer arrays and chains are cut short, which also ends a chain that loops.
const MAX_ELEMENTS: usize = 32;
const MAX_DEPTH: usize = 12;

/// A call that has returned.
pub(crate) struct Trace {
    pub command: &'static CommandInfo,
    pub parameters: Holder,
    pub status: vk::Result,
}

/// Which pointers may be followed from here.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    /// Those that valid usage vouches for.
    Inputs,
    /// Only the chain: the rest of an output may be garbage that the driver left alone.
    Output,
    /// None, because validation has refused the call.
    Nothing,
}

#[derive(Clone, Copy)]
struct Printer {
    reach: Reach,
    has_outputs: bool,
    depth: usize,
}

impl fmt::Display for Trace {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let reach = if self.status == vk::Result::ERROR_VALIDATION_FAILED_EXT { Reach::Nothing } else { Reach::Inputs };
        let has_outputs = [vk::Result::SUCCESS, vk::Result::INCOMPLETE].contains(&self.status);
        write!(out, "{}(", self.command.name)?;
        Printer { reach, has_outputs, depth: 0 }.fields(self.parameters, "", out)?;
        match self.command.has(CommandInfo::FALLIBLE) || self.status != vk::Result::SUCCESS {
            true => write!(out, ") = {:?}", self.status),
            false => out.write_str(")"),
        }
    }
}

impl Printer {
    fn fields(self, holder: Holder, mut separator: &str, out: &mut Formatter) -> fmt::Result {
        for field in holder.fields {
            write!(out, "{}{}: ", std::mem::replace(&mut separator, ", "), field.name)?;
            self.field(holder, field, out)?;
        }
        Ok(())
    }

    fn field(self, holder: Holder, field: &Field, out: &mut Formatter) -> fmt::Result {
        let place = holder.place(field);
        match (field.shape, field.kind) {
            (Shape::Value | Shape::Selected(..), kind) => return self.value(kind, place, out),
            (Shape::Inline(..), Kind::Char) => {
                let bytes = holder.values(field).map(|place| place.number(1) as u8).take_while(|byte| *byte != 0);
                return write!(out, "\"{}\"", bytes.collect::<Vec<u8>>().escape_ascii());
            }
            (Shape::Inline(..), kind) => {
                return list(holder.values(field), out, |place, out| self.value(kind, place, out));
            }
            _ => {}
        }
        let Some(target) = place.follow() else { return out.write_str("NULL") };
        let is_output = field.has(Field::OUTPUT);
        let may_follow = self.reach == Reach::Inputs && field.has(Field::VALID) && (self.has_outputs || !is_output);
        let inner = Self { reach: if is_output { Reach::Output } else { self.reach }, ..self };
        let text = |place: Place, out: &mut Formatter| write!(out, "\"{}\"", place.text().escape_ascii());
        match (field.shape, field.kind) {
            (_, Kind::Opaque) | (Shape::Pointers(_) | Shape::PointerToPointer, _) => {
                write!(out, "{:#x}", target.address())
            }
            _ if !may_follow => write!(out, "{:#x}", target.address()),
            (Shape::Text, _) => text(target, out),
            (Shape::Texts(count), _) => list(
                (0..holder.count(count)).filter_map(|index| target.offset(index * size_of::<usize>()).follow()),
                out,
                text,
            ),
            (Shape::Array(_), kind) => list(holder.values(field), out, |place, out| inner.value(kind, place, out)),
            (_, kind) => inner.value(kind, target, out),
        }
    }

    fn value(self, kind: Kind, place: Place, out: &mut Formatter) -> fmt::Result {
        let number = || place.number(kind.size());
        match kind {
            Kind::Struct(info) => self.structure(info, place, out),
            Kind::Enum(info) if info.size == 4 => info.write_value((number() as i32).into(), out),
            Kind::Enum(info) | Kind::Flags(info) => info.write_mask(number(), out),
            Kind::F32 => write!(out, "{:?}", f32::from_bits(number() as u32)),
            Kind::F64 => write!(out, "{:?}", f64::from_bits(number())),
            Kind::I8 | Kind::I16 | Kind::I32 | Kind::I64 => {
                let unused_bits = 64 - 8 * kind.size();
                write!(out, "{}", ((number() << unused_bits) as i64) >> unused_bits)
            }
            Kind::Handle(_) | Kind::Dispatchable(_) | Kind::Address | Kind::Function => write!(out, "{:#x}", number()),
            _ => write!(out, "{}", number()),
        }
    }

    fn structure(self, info: &'static StructInfo, place: Place, out: &mut Formatter) -> fmt::Result {
        if info.has(StructInfo::UNION) {
            // Nothing need say which member is in use, so it is printed as words.
            let words = (0..info.size / 4).map(|index| place.offset(4 * index));
            return list(words, out, |word, out| write!(out, "{:#x}", word.number(4)));
        }
        if self.depth == MAX_DEPTH {
            return out.write_str("...");
        }
        let inner = Self { depth: self.depth + 1, ..self };
        inner.members(info, place, out)?;
        let first = info.structure_type.and_then(|_| place.next());
        for link in std::iter::successors(first, |link| link.next()).take(MAX_ELEMENTS) {
            out.write_str(" -> ")?;
            match StructInfo::of(link.structure_type()) {
                Some(info) => inner.members(info, link, out)?,
                None => write!(out, "{:?}", link.structure_type())?,
            }
        }
        Ok(())
    }

    fn members(self, info: &'static StructInfo, place: Place, out: &mut Formatter) -> fmt::Result {
        write!(out, "{} {{", info.name)?;
        self.fields(Holder::of_struct(info, place), " ", out)?;
        out.write_str(" }")
    }
}

fn list(
    places: impl Iterator<Item = Place>,
    out: &mut Formatter,
    element: impl Fn(Place, &mut Formatter) -> fmt::Result,
) -> fmt::Result {
    out.write_str("[")?;
    for (index, place) in places.take(MAX_ELEMENTS + 1).enumerate() {
        out.write_str(if index == 0 { "" } else { ", " })?;
        if index == MAX_ELEMENTS { out.write_str("...") } else { element(place, out) }?;
    }
    out.write_str("]")
}
