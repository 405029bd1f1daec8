//! Breaks each implicit rule of each command and struct in the generated tables, one at a time.

use std::collections::BTreeSet;

use super::finding::{Checked, Path};
use super::walk::{Site, Values, Walker};
use super::{Call, Recording, handles};
use crate::generated::reflection as info;
use crate::holder::{Holder, Place};
use crate::reflect::{CommandInfo, Count, Field, Kind, Shape, StructInfo, prelude};
use crate::vk;

/// Two unrelated families of pretended objects, and a handle of neither.
const OURS: u64 = 0x1001;
const THEIRS: u64 = 0x2001;
const DEAD: u64 = 0x3001;
/// The room behind each pointer, in elements. No count that the builder sets asks for more.
const ROOM: usize = 32;

/// Memory that lives until the test ends, addressed by number.
#[derive(Default)]
struct Arena(Vec<Vec<u64>>);

impl Arena {
    fn allocate(&mut self, bytes: usize) -> usize {
        let mut block = vec![0; bytes.div_ceil(8) + 1];
        let address = block.as_mut_ptr().expose_provenance();
        self.0.push(block);
        address
    }

    fn valid_struct(&mut self, info: &StructInfo, address: usize) {
        if let Some(structure_type) = info.structure_type {
            write(address, 4, structure_type.word());
        }
        if !info.has(StructInfo::UNION) {
            self.valid_fields(info.fields, address);
        }
    }

    /// Sets each number to 1, so that each array has an element; a scaled count needs 4.
    fn valid_fields(&mut self, fields: &[Field], base: usize) {
        let is_scaled = |index| {
            fields
                .iter()
                .any(|field| matches!(field.shape, Shape::Array(Count::Scaled(at, ..)) if usize::from(at) == index))
        };
        for (index, field) in fields.iter().enumerate() {
            let address = base + field.offset as usize;
            self.valid_field(field, address);
            if is_scaled(index) {
                write(address, field.kind.size(), 4);
            }
        }
        for field in fields {
            if let (Shape::Selected(selector, choices), Kind::Struct(union)) = (field.shape, field.kind) {
                let selection = read(base + fields[usize::from(selector)].offset as usize, 4) as i32;
                for (_, member) in choices.iter().filter(|(value, _)| *value == selection) {
                    self.valid_field(&union.fields[usize::from(*member)], base + field.offset as usize);
                }
            }
        }
    }

    fn valid_field(&mut self, field: &Field, address: usize) {
        let size = field.kind.size();
        let count = match field.shape {
            Shape::Value => return self.valid_value(field, address),
            Shape::Selected(..) => return,
            Shape::Inline(count, _) => {
                return (0..count as usize).for_each(|index| self.valid_value(field, address + index * size));
            }
            // It would point to its own kind without end.
            _ if field.name == "pNext" => return,
            Shape::Array(Count::Fixed(count)) => count as usize,
            _ => 1,
        };
        let mut target = self.allocate(ROOM * size);
        (0..count).for_each(|index| self.valid_value(field, target + index * size));
        if matches!(field.shape, Shape::Pointers(_) | Shape::Texts(_) | Shape::PointerToPointer) {
            let outer = self.allocate(8);
            write(outer, size_of::<usize>(), target as u64);
            target = outer;
        }
        write(address, size_of::<usize>(), target as u64);
    }

    fn valid_value(&mut self, field: &Field, address: usize) {
        let value = match field.kind {
            Kind::Struct(info) => return self.valid_struct(info, address),
            Kind::Opaque | Kind::Char => return,
            Kind::Enum(info) => info.values.first().map_or(0, |known| known.value as u64),
            Kind::Flags(info) => info.values.last().map_or(0, |known| known.value as u64),
            Kind::Handle(_) | Kind::Dispatchable(_) => OURS,
            _ => 1,
        };
        write(address, field.kind.size(), value);
    }
}

fn write(address: usize, size: usize, value: u64) {
    // SAFETY: the address is inside the arena.
    unsafe { std::ptr::with_exposed_provenance_mut::<u8>(address).copy_from(value.to_le_bytes().as_ptr(), size) }
}

fn place(address: usize) -> Place {
    // SAFETY: the pointer is read at once, and leads into the arena.
    unsafe { Place::of(&address) }.follow().expect("an address in the arena")
}

fn read(address: usize, size: usize) -> u64 {
    place(address).number(size)
}

/// One command or struct with valid contents, and the VUIDs that damaging it has given.
struct Subject<'a> {
    name: &'static str,
    fields: &'static [Field],
    base: usize,
    check: &'a dyn Fn() -> Checked,
    is_call: bool,
    emitted: &'a mut BTreeSet<String>,
}

impl Subject<'_> {
    /// The VUID that follows from putting `value` at `address`.
    fn damaged(&mut self, address: usize, size: usize, value: u64) -> Option<String> {
        let saved = read(address, size);
        write(address, size, value);
        let vuid = (self.check)().err().map(|finding| finding.vuid);
        write(address, size, saved);
        self.emitted.extend(vuid.clone());
        vuid
    }

    fn expect(&mut self, address: usize, size: usize, value: u64, rule: &str) {
        assert_eq!(self.damaged(address, size, value), Some(format!("VUID-{}-{rule}", self.name)));
    }

    fn break_each_field(&mut self) {
        assert_eq!((self.check)().err().map(|finding| finding.text), None, "{} is valid", self.name);
        for (index, field) in self.fields.iter().enumerate() {
            let address = self.base + field.offset as usize;
            let is_subject = self.is_call && index == 0 && matches!(field.kind, Kind::Dispatchable(_));
            if !is_subject {
                self.break_field(field, address);
            }
        }
    }

    fn break_field(&mut self, field: &Field, address: usize) {
        let (name, size) = (field.name, field.kind.size());
        let value = match field.shape {
            Shape::Value | Shape::Inline(..) => address,
            Shape::Selected(selector, choices) => return self.break_union(field, address, selector, choices),
            _ => read(address, size_of::<usize>()) as usize,
        };
        if value != address && field.has(Field::VALID) {
            if !field.has(Field::OPTIONAL) {
                self.expect(address, size_of::<usize>(), 0, &format!("{name}-parameter"));
            } else if !matches!(field.kind, Kind::Opaque | Kind::Char | Kind::U8) {
                self.expect(address, size_of::<usize>(), value as u64 + 1, &format!("{name}-parameter"));
            }
        }
        if field.has(Field::LENGTH) {
            self.break_length(field, value);
        }
        if field.has(Field::OUTPUT) || matches!(field.shape, Shape::Pointers(_) | Shape::Texts(_)) {
            return;
        }
        if field.has(Field::ZERO) {
            self.expect(value, size, 1, &format!("{name}-zerobitmask"));
        }
        if field.has(Field::NOT_ZERO) {
            self.expect(value, size, 0, &format!("{name}-requiredbitmask"));
        }
        if let Some(bad) = bad_value(field).filter(|_| field.has(Field::VALID)) {
            self.expect(value, size, bad, &format!("{name}-parameter"));
        }
        let is_followed = self.is_call || field.has(Field::VALID) || value == address;
        if field.has(Field::PARENT) && is_followed {
            // Its neighbours are at odds with it too, and one of them may come first.
            assert!(
                self.damaged(value, size, THEIRS).is_some_and(|vuid| vuid.ends_with("parent")),
                "{}::{name}",
                self.name
            );
        } else if field.has(Field::COMMON_PARENT) && is_followed {
            self.damaged(value, size, THEIRS);
        }
    }

    fn break_length(&mut self, field: &Field, value: usize) {
        let through = self.fields.iter().find_map(|other| match (other.shape, field.kind) {
            (Shape::Array(Count::Through(_, member)), Kind::Struct(info)) => Some(&info.fields[usize::from(member)]),
            _ => None,
        });
        match through {
            // The struct's own rule for that count comes first, where it has one.
            Some(member) => assert!(
                self.damaged(value + member.offset as usize, 4, 0).is_some_and(|vuid| vuid.ends_with("arraylength"))
            ),
            None => self.expect(value, field.kind.size(), 0, &format!("{}-arraylength", field.name)),
        }
    }

    fn break_union(&mut self, field: &Field, address: usize, selector: u8, choices: &[(i32, u8)]) {
        let Kind::Struct(union) = field.kind else { unreachable!("only a union has a selector") };
        let selector = self.base + self.fields[usize::from(selector)].offset as usize;
        let mut arena = Arena::default();
        let saved: Vec<u64> = (0..union.size).map(|byte| read(address + byte, 1)).collect();
        let selection = read(selector, 4);
        for (value, member) in choices.iter().filter(|_| field.has(Field::VALID)) {
            let member = &union.fields[usize::from(*member)];
            (0..union.size).for_each(|byte| write(address + byte, 1, 0));
            write(selector, 4, u64::from(*value as u32));
            arena.valid_field(member, address);
            self.break_field(member, address);
        }
        write(selector, 4, selection);
        saved.into_iter().enumerate().for_each(|(byte, value)| write(address + byte, 1, value));
    }
}

fn bad_value(field: &Field) -> Option<u64> {
    match field.kind {
        Kind::Enum(_) => Some(0x7fff_fff3),
        Kind::Flags(info) => (0..info.size * 8).map(|bit| 1u64 << bit).find(|bit| info.find((*bit).into()).is_none()),
        Kind::Handle(_) | Kind::Dispatchable(_) => Some(DEAD),
        Kind::Function | Kind::Address if !field.has(Field::OPTIONAL | Field::OPTIONAL_ELEMENTS) => Some(0),
        Kind::Char if !matches!(field.shape, Shape::Array(_)) => Some(0xff),
        _ => None,
    }
}

fn break_command(command: &'static CommandInfo, emitted: &mut BTreeSet<String>) {
    let mut arena = Arena::default();
    let base = arena.allocate(8 * command.fields.len());
    arena.valid_fields(command.fields, base);
    let check = || {
        let words: Vec<u64> = (0..command.fields.len()).map(|index| read(base + 8 * index, 8)).collect();
        // SAFETY: the words are made from the command's description.
        Walker::new(Values::Defined).call(unsafe { Holder::of_call(command, &words) })
    };
    Subject { name: command.name, fields: command.fields, base, check: &check, is_call: true, emitted }
        .break_each_field();
}

fn break_struct(info: &'static StructInfo, emitted: &mut BTreeSet<String>) {
    let mut arena = Arena::default();
    let base = arena.allocate(info.size);
    arena.valid_struct(info, base);
    let field = Box::leak(Box::new(prelude::member("info", 0, Kind::Struct(info), Shape::Value, Field::VALID)));
    let site = Site { owner: "vkTest", field, path: &Path::Field(&Path::Call, "info") };
    let check = || Walker::new(Values::Defined).structure(info, place(base), site, false);
    let mut subject = Subject { name: info.name, fields: info.fields, base, check: &check, is_call: false, emitted };
    subject.break_each_field();
    if info.structure_type.is_some() {
        subject.expect(base, 4, 0x7fff_fff3, "sType-sType");
    }
    if !info.has(StructInfo::CHAIN_RULES) {
        return;
    }
    let next = std::mem::offset_of!(vk::BaseInStructure, p_next);
    let mut link = |info: &StructInfo, after: usize| {
        let address = arena.allocate(info.size);
        arena.valid_struct(info, address);
        write(address + next, size_of::<usize>(), after as u64);
        address
    };
    // No struct extends itself.
    subject.expect(base + next, size_of::<usize>(), link(info, 0) as u64, "pNext-pNext");
    let extends = |other: &&&StructInfo| other.extends.iter().any(|root| std::ptr::eq(*root, info));
    for extension in StructInfo::all().iter().filter(extends) {
        let once = link(extension, 0);
        assert_eq!(subject.damaged(base + next, size_of::<usize>(), once as u64), None);
        let twice = subject.damaged(base + next, size_of::<usize>(), link(extension, once) as u64);
        assert_eq!(twice, (!extension.has(StructInfo::REPEATABLE)).then(|| format!("VUID-{}-sType-unique", info.name)));
    }
}

/// Records `command` in each state that a command buffer can be in.
fn misplace(command: &'static CommandInfo, emitted: &mut BTreeSet<String>) {
    let begin = vk::CommandBufferBeginInfo::default();
    let suspending = vk::RenderingInfo { flags: vk::RenderingFlags::SUSPENDING, ..Default::default() };
    let (begin, rendering) = ([0, &raw const begin as u64], [0, &raw const suspending as u64]);
    // SAFETY: of these commands the state reads only the two structs above.
    let call = |command, words| unsafe { Call::new(super::Subject::Other, command, words) };
    let after = |state: Recording, command| state.after(&call(command, &rendering), vk::Result::SUCCESS);
    let fresh = |family, level| Recording::new(vk::QueueFlags(family), level);
    let begun = |state: Recording| state.after(&call(&info::VK_BEGIN_COMMAND_BUFFER, &begin), vk::Result::SUCCESS);
    let outside = begun(fresh(!0, vk::CommandBufferLevel::PRIMARY));
    let inside = after(outside, &info::VK_CMD_BEGIN_RENDERING);
    let suspended = after(inside, &info::VK_CMD_END_RENDERING);
    let coding = [outside, inside, suspended].map(|state| after(state, &info::VK_CMD_BEGIN_VIDEO_CODING_KHR));
    let wrong = [
        outside.stopped(),
        begun(fresh(0, vk::CommandBufferLevel::PRIMARY)),
        begun(fresh(!0, vk::CommandBufferLevel::SECONDARY)),
    ];
    let states = [[outside, inside, suspended], coding, wrong].concat();
    let findings: Vec<_> = states.iter().filter_map(|state| state.check(&call(command, &rendering)).err()).collect();
    assert!(findings.len() < states.len(), "{} can be recorded somewhere", command.name);
    emitted.extend(findings.into_iter().map(|finding| finding.vuid));
}

/// The forms that the specification gives to the VUIDs of implicit rules.
fn has_implicit_form(vuid: &str) -> bool {
    let fields = |owner: &str| {
        let command = CommandInfo::all().iter().find(|command| command.name == owner).map(|command| command.fields);
        command.or(StructInfo::all().iter().find(|info| info.name == owner).map(|info| info.fields))
    };
    let is_field = |owner: &str, name: &str| {
        let has = |fields: &[Field]| fields.iter().any(|field| field.name == name);
        let in_union = |field: &Field| matches!((field.shape, field.kind), (Shape::Selected(..), Kind::Struct(union)) if has(union.fields));
        fields(owner).is_some_and(|fields| has(fields) || fields.iter().any(in_union))
    };
    match vuid.split('-').collect::<Vec<_>>()[..] {
        ["VUID", owner, "commonparent"] => fields(owner).is_some(),
        ["VUID", owner, "renderpass" | "suspended" | "videocoding" | "bufferlevel"]
        | ["VUID", owner, "commandBuffer", "recording" | "cmdpool"] => owner.starts_with("vkCmd"),
        ["VUID", owner, "sType", "sType" | "unique"] | ["VUID", owner, "pNext", "pNext"] => owner.starts_with("Vk"),
        ["VUID", owner, count, "arraylength"] => is_field(owner, count.split("::").next().unwrap_or_default()),
        ["VUID", owner, name, "parameter" | "parent" | "zerobitmask" | "requiredbitmask"] => is_field(owner, name),
        _ => false,
    }
}

#[test]
fn each_rule_in_the_tables_gives_its_own_vuid_in_a_form_of_the_specification() {
    handles::pretend(OURS);
    handles::pretend(THEIRS);
    let mut emitted = BTreeSet::new();
    CommandInfo::all().iter().for_each(|command| break_command(command, &mut emitted));
    // The two base structs only stand in for others.
    let structs =
        StructInfo::all().iter().filter(|info| !info.has(StructInfo::UNION) && !info.name.starts_with("VkBase"));
    structs.for_each(|info| break_struct(info, &mut emitted));
    let recorded = CommandInfo::all().iter().filter(|command| command.has(CommandInfo::RECORDED));
    recorded.for_each(|command| misplace(command, &mut emitted));
    for vuid in &emitted {
        // With `--nocapture`, the list to compare with the specification's.
        println!("{vuid}");
        assert!(has_implicit_form(vuid), "{vuid}");
    }
    for known in [
        "VUID-vkAllocateCommandBuffers-pAllocateInfo::commandBufferCount-arraylength",
        "VUID-vkCmdBeginRenderPass-bufferlevel",
        "VUID-vkCmdCopyBuffer-commonparent",
        "VUID-vkCmdDispatch-suspended",
        "VUID-vkCmdDraw-renderpass",
        "VUID-vkFreeDescriptorSets-pDescriptorSets-parent",
        "VUID-VkAccelerationStructureGeometryKHR-geometryType-parameter",
        "VUID-VkDescriptorGetInfoEXT-pSampler-parameter",
        "VUID-VkDeviceCreateInfo-flags-zerobitmask",
        "VUID-VkImageSubresource-aspectMask-requiredbitmask",
    ] {
        assert!(emitted.contains(known), "{known}");
    }
    // The specification gives these pointers no implicit rule, because they may be garbage.
    assert!(!emitted.contains("VUID-VkWriteDescriptorSet-pImageInfo-parameter"));
    assert!(!emitted.contains("VUID-VkCommandBufferBeginInfo-pInheritanceInfo-parameter"));
}

#[test]
fn an_array_that_may_be_ignored_has_its_parents_checked_when_it_is_not() {
    use vk::Handle;
    handles::pretend(OURS);
    handles::pretend(THEIRS);
    let check = |descriptor_type| {
        let view = vk::BufferView::from_word(THEIRS);
        let write = vk::WriteDescriptorSet {
            dst_set: vk::DescriptorSet::from_word(OURS),
            descriptor_count: 1,
            descriptor_type,
            // SAFETY: the view outlives the write.
            p_texel_buffer_view: unsafe { vk::Ptr::new(&view) },
            ..Default::default()
        };
        // SAFETY: the write outlives the holder.
        let holder = Holder::of_struct(&info::WRITE_DESCRIPTOR_SET, unsafe { Place::of(&write) });
        Walker::new(Values::Defined).fields(holder, &Path::Call).map_err(|finding| finding.vuid)
    };
    assert_eq!(
        check(vk::DescriptorType::STORAGE_TEXEL_BUFFER),
        Err("VUID-VkWriteDescriptorSet-commonparent".to_owned())
    );
    assert_eq!(check(vk::DescriptorType::STORAGE_BUFFER), Ok(()));
}
