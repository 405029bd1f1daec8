//! The implicit rules of parameters and members.

use std::cell::{Cell, OnceCell};
use std::fmt;

use super::familiar::Familiar;
use super::finding::{Checked, Finding, Path};
use super::handles::{self, Key, Lineage, Table};
use crate::holder::{Holder, Place};
use crate::reflect::{self, Count, EnumInfo, Field, Kind, Shape, StructInfo};
use crate::{Enabled, condition, vk};

/// Far beyond any real call; only structs that point back to themselves get here.
const MAX_DEPTH: usize = 64;

/// Which enumerants and chained structs are valid.
#[derive(Clone, Copy)]
pub(super) enum Values<'a> {
    /// Those of the versions and extensions that a device has enabled.
    Enabled(&'a Enabled),
    /// All that the registry has: before there is a device, it may be asked about any of them.
    Defined,
    /// With `VK_KHR_maintenance5`, a physical device may be asked about any number at all.
    Any,
}

pub(super) struct Walker<'a> {
    pub values: Values<'a>,
    /// Of the command buffer that the call is on, with that buffer's handle.
    pub familiar: Option<(&'a Familiar, u64)>,
    /// Whether a handle has been met that may be of another device than that buffer.
    met_stranger: Cell<bool>,
    /// Locked when the first handle is met.
    table: OnceCell<parking_lot::RwLockReadGuard<'static, Table>>,
}

/// The field that is being checked.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub owner: &'static str,
    pub field: &'static Field,
    pub path: &'a Path<'a>,
}

impl<'a> Site<'a> {
    #[cold]
    fn breaks(&self, rule: &str, text: fmt::Arguments) -> Checked {
        Err(Finding::boxed(
            self.owner,
            format_args!("{}-{rule}", self.field.name),
            format_args!("{} {text}", self.path),
        ))
    }

    #[cold]
    pub fn invalid(&self, text: fmt::Arguments) -> Checked {
        self.breaks("parameter", text)
    }

    fn at(self, path: &'a Path<'a>) -> Self {
        Self { path, ..self }
    }
}

impl<'a> Walker<'a> {
    #[inline]
    pub fn new(values: Values<'a>) -> Self {
        Self { values, familiar: None, met_stranger: Cell::new(false), table: OnceCell::new() }
    }

    pub fn call(&self, parameters: Holder) -> Checked {
        self.fields(parameters, &Path::Call)
    }

    pub fn fields(&self, holder: Holder, path: &Path) -> Checked {
        let mut parent_rules = 0;
        for (index, field) in holder.fields.iter().enumerate() {
            let (place, path) = (holder.place(field), || Path::Field(path, field.name));
            // The boundary has already found the object behind a call's first handle.
            let is_subject = || holder.is_call && index == 0 && matches!(field.kind, Kind::Dispatchable(_));
            let is_settled = || match field.shape {
                Shape::Value => self.is_plainly_valid(field, place) || is_subject(),
                Shape::Array(count) => {
                    place.follow().is_none() && (field.has(Field::OPTIONAL) || holder.count(count) == 0)
                }
                _ => false,
            };
            if field.has(Field::VALID | Field::ZERO) && !is_settled() {
                self.field(holder, place, Site { owner: holder.name, field, path: &path() })?;
            }
            if field.has(Field::LENGTH)
                && !(matches!(field.shape, Shape::Value) && place.number(field.kind.size()) != 0)
            {
                length(holder, index as u8, Site { owner: holder.name, field, path: &path() })?;
            }
            // A handle with no `parameter` rule has not been looked at yet.
            let is_unseen = field.has(Field::COMMON_PARENT) && !field.has(Field::VALID);
            parent_rules |=
                if is_unseen { Field::PARENT } else { field.rules & (Field::PARENT | Field::COMMON_PARENT) };
        }
        let are_all_kin = self.familiar.is_some() && !self.met_stranger.get();
        match parent_rules {
            0 => Ok(()),
            Field::COMMON_PARENT if are_all_kin => Ok(()),
            _ => self.parents(holder, path),
        }
    }

    /// Settles the usual input value with no table, lock or path. False means only "look closer".
    #[inline(always)]
    fn is_plainly_valid(&self, field: &Field, place: Place) -> bool {
        match field.kind {
            Kind::Enum(info) if info.size == 4 => info.is_always_value(place.number(4)),
            Kind::Flags(info) => match place.number(info.size.into()) {
                0 => !field.has(Field::NOT_ZERO),
                mask => mask & !info.always_bits == 0,
            },
            Kind::Handle(object_type) => {
                self.familiar.is_some_and(|(familiar, _)| familiar.contains((object_type, place.number(8))))
            }
            _ => false,
        }
    }

    fn field(&self, holder: Holder, place: Place, site: Site) -> Checked {
        let field = site.field;
        let (count, align) = match field.shape {
            Shape::Value => return self.value(place, site, field.has(Field::OPTIONAL)),
            Shape::Selected(selector, choices) => return self.selected(holder, place, site, selector, choices),
            Shape::Inline(size, _) if matches!(field.kind, Kind::Char) => {
                return fixed_text(place, size as usize, site);
            }
            Shape::Inline(..) => return self.elements(holder, site),
            Shape::Pointer | Shape::Text => (Count::Fixed(1), alignment(field.kind)),
            Shape::PointerToPointer => (Count::Fixed(1), align_of::<usize>()),
            Shape::Array(count) => (count, alignment(field.kind)),
            Shape::Pointers(count) | Shape::Texts(count) => (count, align_of::<usize>()),
        };
        let target = place.follow();
        if (target.is_none() && field.has(Field::OPTIONAL)) || holder.count(count) == 0 {
            return Ok(());
        }
        let Some(target) = target else { return site.invalid(format_args!("is NULL")) };
        if !target.address().is_multiple_of(align) {
            return site.invalid(format_args!("is {:#x}, which is not aligned to {align} bytes", target.address()));
        }
        match field.shape {
            Shape::Pointer => self.pointee(target, site.at(&Path::Pointee(site.path))),
            Shape::Text => text(target.text(), site),
            Shape::Array(_) => self.elements(holder, site),
            Shape::Pointers(_) | Shape::Texts(_) => self.pointers(target, holder.count(count), site),
            _ => Ok(()),
        }
    }

    fn pointee(&self, place: Place, site: Site) -> Checked {
        match site.field.kind {
            Kind::Struct(_) if site.path.depth() > MAX_DEPTH => site.invalid(format_args!("leads back to itself")),
            Kind::Struct(info) => self.structure(info, place, site, site.field.has(Field::OUTPUT)),
            _ if site.field.has(Field::OUTPUT) => Ok(()),
            _ => self.value(place, site, site.field.has(Field::OPTIONAL_ELEMENTS)),
        }
    }

    fn elements(&self, holder: Holder, site: Site) -> Checked {
        let has_rules = match site.field.kind {
            Kind::Struct(info) => info.structure_type.is_some() || info.fields.iter().any(|field| field.rules != 0),
            Kind::Enum(_) | Kind::Flags(_) | Kind::Handle(_) | Kind::Dispatchable(_) | Kind::Address => true,
            _ => false,
        };
        let places = holder.values(site.field).take_while(|_| has_rules).enumerate();
        let is_input = !site.field.has(Field::OUTPUT);
        let mut places = places.filter(|(_, place)| !(is_input && self.is_plainly_valid(site.field, *place)));
        places.try_for_each(|(index, place)| self.pointee(place, site.at(&Path::Element(site.path, index))))
    }

    fn pointers(&self, first: Place, count: usize, site: Site) -> Checked {
        for index in 0..count {
            let path = Path::Element(site.path, index);
            let site = site.at(&path);
            match (first.offset(index * size_of::<usize>()).follow(), site.field.kind) {
                (None, Kind::Char) => site.invalid(format_args!("is NULL"))?,
                (Some(target), Kind::Char) => text(target.text(), site)?,
                // In a call, each leads to an array whose length the registry does not give.
                (None, Kind::Struct(_)) if !matches!(site.path, Path::Element(Path::Field(Path::Call, _), _)) => {
                    site.invalid(format_args!("is NULL"))?
                }
                (Some(target), Kind::Struct(_)) => self.pointee(target, site.at(&Path::Pointee(&path)))?,
                _ => {}
            }
        }
        Ok(())
    }

    /// The rules of the chosen member belong to the struct that holds the union.
    fn selected(&self, holder: Holder, place: Place, site: Site, selector: u8, choices: &[(i32, u8)]) -> Checked {
        let selection = holder.number(selector) as i32;
        let (Kind::Struct(union), Some((_, member))) =
            (site.field.kind, choices.iter().find(|(value, _)| *value == selection))
        else {
            return Ok(());
        };
        let field = &union.fields[usize::from(*member)];
        let site = Site { field, path: &Path::Field(site.path, field.name), ..site };
        if field.has(Field::VALID) { self.field(Holder::of_struct(union, place), place, site) } else { Ok(()) }
    }

    fn value(&self, place: Place, site: Site, is_optional: bool) -> Checked {
        let kind = site.field.kind;
        let number = || place.number(kind.size());
        match kind {
            Kind::Struct(info) => self.structure(info, place, site, false),
            Kind::Flags(info) => self.mask(info, number(), site),
            Kind::Opaque | Kind::Char => Ok(()),
            _ if is_optional && number() == 0 => Ok(()),
            // Only a mask can be 64 bits wide, and an enum can be negative.
            Kind::Enum(info) if info.size == 8 => self.enumerant(info, number().into(), site),
            Kind::Enum(info) => {
                let (signed, unsigned) = (i128::from(number() as i32), i128::from(number()));
                self.enumerant(info, if info.find(unsigned).is_some() { unsigned } else { signed }, site)
            }
            Kind::Handle(object_type) | Kind::Dispatchable(object_type) => match number() {
                0 => site.invalid(format_args!("is VK_NULL_HANDLE")),
                handle if self.is_live((object_type, handle)) => Ok(()),
                handle => site.invalid(format_args!("is {handle:#x}, which is not a live object of {object_type:?}")),
            },
            Kind::Function if number() == 0 => site.invalid(format_args!("is NULL")),
            Kind::Address if number() == 0 => site.invalid(format_args!("is 0, which is not a device address")),
            _ => Ok(()),
        }
    }

    fn enumerant(&self, info: &EnumInfo, value: i128, site: Site) -> Checked {
        match (info.find(value), self.values) {
            (_, Values::Any) | (Some(_), Values::Defined) => Ok(()),
            (Some(known), Values::Enabled(enabled)) if enabled.allows(known.condition) => Ok(()),
            (Some(known), _) => {
                site.invalid(format_args!("uses {}, which needs {}", known.name, condition::describe(known.condition)))
            }
            (None, _) if matches!(site.field.kind, Kind::Flags(_)) => {
                site.invalid(format_args!("has the bit {value:#x}, which is not in {}", info.name))
            }
            (None, _) => site.invalid(format_args!("is {value}, which is not a value of {}", info.name)),
        }
    }

    fn mask(&self, info: &EnumInfo, mask: u64, site: Site) -> Checked {
        match mask {
            0 if site.field.has(Field::NOT_ZERO) => {
                site.breaks("requiredbitmask", format_args!("is 0, but must have a bit set"))
            }
            0 => Ok(()),
            _ if site.field.has(Field::ZERO) => site.breaks("zerobitmask", format_args!("is {mask:#x}, but must be 0")),
            // Such as `VK_SHADER_STAGE_ALL`, which has bits that no stage has.
            _ if !mask.is_power_of_two() && info.find(mask.into()).is_some() => self.enumerant(info, mask.into(), site),
            _ => reflect::bits(mask).try_for_each(|bit| self.enumerant(info, bit.into(), site)),
        }
    }

    /// Of an output, only the header is the application's to fill in.
    pub fn structure(&self, info: &'static StructInfo, place: Place, site: Site, is_output: bool) -> Checked {
        if let Some(expected) = info.structure_type {
            let found = place.structure_type();
            if found != expected {
                let text = format_args!("{} is {found:?}, but must be {expected:?}", Path::Field(site.path, "sType"));
                return Err(Finding::boxed(info.name, "sType-sType", text));
            }
            if place.next().is_some() {
                self.chain(info, place, site, is_output)?;
            }
        }
        if is_output || info.has(StructInfo::UNION) {
            Ok(())
        } else {
            self.fields(Holder::of_struct(info, place), site.path)
        }
    }

    fn table(&self) -> &Table {
        self.table.get_or_init(handles::read)
    }

    fn is_live(&self, key: Key) -> bool {
        if let Some((familiar, buffer)) = self.familiar {
            let own = self.table().lineages((vk::ObjectType::COMMAND_BUFFER, buffer)).next();
            if own.is_some_and(|own| self.table().lineages(key).any(|lineage| lineage.agrees_with(&own))) {
                familiar.insert(key);
                return true;
            }
        }
        self.met_stranger.set(true);
        self.table().contains(key)
    }

    /// The `parent` and `commonparent` rules, which speak only of the handles that are valid.
    fn parents(&self, holder: Holder, path: &Path) -> Checked {
        let mut first: Option<(&Field, Lineage)> = None;
        for field in holder.fields.iter().filter(|field| field.has(Field::PARENT | Field::COMMON_PARENT)) {
            if may_be_garbage(holder, field) {
                continue;
            }
            for key in handles::keys(holder, field) {
                let mut lineages = self.table().lineages(key).peekable();
                let Some(lineage) = lineages.peek().copied() else { continue };
                let (site, handle) = (Site { owner: holder.name, field, path: &Path::Field(path, field.name) }, key.1);
                if field.has(Field::PARENT) && lineages.all(|lineage| stranger(holder, field, &lineage).is_some()) {
                    let parent = stranger(holder, field, &lineage).map_or("", |parent| parent.name);
                    return site.breaks("parent", format_args!("has {handle:#x}, which does not come from {parent}"));
                }
                if field.has(Field::COMMON_PARENT) {
                    let (other, common) = *first.get_or_insert((field, lineage));
                    if !self.table().lineages(key).any(|lineage| lineage.agrees_with(&common)) {
                        let text =
                            format_args!("{} has {handle:#x}, whose parent is not that of {}", site.path, other.name);
                        return Err(Finding::boxed(holder.name, "commonparent", text));
                    }
                }
            }
        }
        Ok(())
    }
}

/// Whether `field` is an array that the specification may tell us to ignore.
fn may_be_garbage(holder: Holder, field: &Field) -> bool {
    if holder.is_call || field.has(Field::VALID) || matches!(field.shape, Shape::Value) {
        false
    } else if let Some(write) = holder.downcast::<vk::WriteDescriptorSet>() {
        !matches!(
            write.descriptor_type,
            vk::DescriptorType::UNIFORM_TEXEL_BUFFER | vk::DescriptorType::STORAGE_TEXEL_BUFFER
        )
    } else {
        holder
            .downcast::<vk::FramebufferCreateInfo>()
            .is_none_or(|info| info.flags.contains(vk::FramebufferCreateFlags::IMAGELESS))
    }
}

/// The neighbour of `field` that should be an ancestor of its handle, and is not.
fn stranger(holder: Holder, field: &Field, lineage: &Lineage) -> Option<&'static Field> {
    let mut neighbours =
        holder.fields.iter().filter(|other| !std::ptr::eq(*other, field) && matches!(other.shape, Shape::Value));
    neighbours.find(|other| handles::keys(holder, other).any(|key| lineage.disowns(key)))
}

fn alignment(kind: Kind) -> usize {
    match kind {
        Kind::Struct(info) => info.align,
        _ => kind.size().min(align_of::<u64>()),
    }
}

/// The `arraylength` rule of the count in field `index`.
fn length(holder: Holder, index: u8, site: Site) -> Checked {
    let count_of = |field: &Field| match field.shape {
        Shape::Array(count) | Shape::Pointers(count) | Shape::Texts(count) | Shape::Inline(_, count) => {
            matches!(count, Count::In(counter) | Count::Through(counter, _) if counter == index).then_some(count)
        }
        _ => None,
    };
    let count = holder.fields.iter().find_map(count_of).unwrap_or(Count::In(index));
    if holder.count(count) != 0 {
        return Ok(());
    }
    // In a command with optional arrays, the count matters only if one of them is given.
    let arrays = || holder.fields.iter().filter(|field| count_of(field).is_some());
    let mut optional = arrays().filter(|field| field.has(Field::OPTIONAL)).peekable();
    let is_conditional = holder.is_call && optional.peek().is_some() && arrays().all(|field| field.has(Field::VALID));
    if is_conditional && optional.all(|field| holder.place(field).follow().is_none()) {
        return Ok(());
    }
    match (count, site.field.kind) {
        (Count::Through(_, member), Kind::Struct(info)) => {
            let (name, member) = (site.field.name, info.fields[usize::from(member)].name);
            let text = format_args!("{name}->{member} is 0, but must be greater");
            Err(Finding::boxed(site.owner, format_args!("{name}::{member}-arraylength"), text))
        }
        _ => site.breaks("arraylength", format_args!("is 0, but must be greater")),
    }
}

fn text(bytes: &[u8], site: Site) -> Checked {
    match std::str::from_utf8(bytes) {
        Ok(_) => Ok(()),
        Err(_) => site.invalid(format_args!("is \"{}\", which is not UTF-8", bytes.escape_ascii())),
    }
}

fn fixed_text(place: Place, size: usize, site: Site) -> Checked {
    if (0..size).any(|index| place.offset(index).number(1) == 0) {
        text(place.text(), site)
    } else {
        site.invalid(format_args!("has no terminating zero within its {size} bytes"))
    }
}
