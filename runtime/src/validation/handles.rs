//! Which handles are alive, and where each came from.
//!
//! One table serves all instances that validate, so that a handle of the wrong instance breaks a
//! rule about parents and is not merely unknown. It never follows a handle, and so works for any
//! backend; that is also why one value may stand for several objects.

use std::sync::atomic::{AtomicU64, Ordering};

use parking_lot::{RwLock, RwLockReadGuard};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Call;
use crate::holder::Holder;
use crate::reflect::{Command, CommandInfo, Count, Field, Kind, Shape};
use crate::vk::{self, ObjectType};

pub(super) type Key = (ObjectType, u64);

const DISPATCHABLE_ANCESTORS: [ObjectType; 3] = [ObjectType::INSTANCE, ObjectType::PHYSICAL_DEVICE, ObjectType::DEVICE];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Lineage {
    /// In the order of `DISPATCHABLE_ANCESTORS`, the object itself included; zero for none.
    ancestors: [u64; 3],
    /// The pool or swapchain that it dies with.
    owner: Option<Key>,
    /// The application must destroy it.
    is_created: bool,
}

fn rank(object_type: ObjectType) -> Option<usize> {
    DISPATCHABLE_ANCESTORS.iter().position(|ancestor| *ancestor == object_type)
}

impl Lineage {
    /// Whether the object has an ancestor of that type, and it is another one.
    pub fn disowns(&self, (object_type, handle): Key) -> bool {
        match rank(object_type) {
            Some(rank) => ![0, handle].contains(&self.ancestors[rank]),
            None => self.owner.is_some_and(|owner| owner.0 == object_type && owner.1 != handle),
        }
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        self.ancestors.iter().zip(other.ancestors).all(|(ours, theirs)| *ours == theirs || *ours == 0 || theirs == 0)
    }
}

pub(super) struct Table {
    live: FxHashMap<Key, SmallVec<[Lineage; 1]>>,
    owned: FxHashMap<Key, FxHashSet<Key>>,
}

static TABLE: RwLock<Table> =
    RwLock::new(Table { live: FxHashMap::with_hasher(FxBuildHasher), owned: FxHashMap::with_hasher(FxBuildHasher) });

static DESTRUCTIONS: AtomicU64 = AtomicU64::new(0);

/// Changes whenever a handle dies. The application's own ordering of its calls makes that visible.
#[inline]
pub(super) fn destructions() -> u64 {
    DESTRUCTIONS.load(Ordering::Relaxed)
}

pub(super) fn read() -> RwLockReadGuard<'static, Table> {
    TABLE.read()
}

impl Table {
    #[inline]
    pub fn contains(&self, key: Key) -> bool {
        self.live.contains_key(&key)
    }

    #[inline]
    pub fn lineages(&self, key: Key) -> impl Iterator<Item = Lineage> {
        self.live.get(&key).map_or(&[][..], |lineages| lineages).iter().copied()
    }

    /// The objects that the application has created on `device` and not destroyed, in order.
    pub fn created_on(&self, device: u64) -> Vec<Key> {
        let is_child =
            |lineage: &Lineage| lineage.ancestors[2] == device && lineage.is_created && lineage.owner.is_none();
        let children =
            self.live.iter().filter(|(key, lineages)| key.0 != ObjectType::DEVICE && lineages.iter().any(is_child));
        let mut children: Vec<Key> = children.map(|(key, _)| *key).collect();
        children.sort_unstable();
        children
    }

    fn insert(&mut self, key: Key, mut lineage: Lineage) {
        if let Some(rank) = rank(key.0) {
            lineage.ancestors[rank] = key.1;
        }
        let lineages = self.live.entry(key).or_default();
        if lineage.is_created || !lineages.contains(&lineage) {
            lineages.push(lineage);
        }
        if let Some(owner) = lineage.owner {
            self.owned.entry(owner).or_default().insert(key);
        }
    }

    /// Removes one object of that value which is kin to `caller`, and all that dies with it.
    fn remove(&mut self, key: Key, caller: &Lineage) {
        DESTRUCTIONS.fetch_add(1, Ordering::Relaxed);
        if let Some(rank) = rank(key.0) {
            self.live.retain(|_, lineages| {
                lineages.retain(|lineage| lineage.ancestors[rank] != key.1);
                !lineages.is_empty()
            });
            return self.owned.retain(|owner, _| self.live.contains_key(owner));
        }
        let Some(lineages) = self.live.get_mut(&key) else { return };
        let removed =
            lineages.iter().position(|lineage| lineage.agrees_with(caller)).map(|index| lineages.remove(index));
        if lineages.is_empty() {
            self.live.remove(&key);
        }
        if let Some(siblings) = removed.and_then(|lineage| self.owned.get_mut(&lineage.owner?)) {
            siblings.remove(&key);
        }
        self.remove_owned(key, caller);
    }

    fn remove_owned(&mut self, owner: Key, caller: &Lineage) {
        for key in self.owned.remove(&owner).unwrap_or_default() {
            self.remove(key, caller);
        }
    }

    /// The lineage of the object that a command is called on.
    fn caller(&self, parameters: Holder) -> Lineage {
        let subject = parameters.fields.first().filter(|field| !field.has(Field::OUTPUT));
        subject.and_then(|field| self.lineages(keys(parameters, field).next()?).next()).unwrap_or_default()
    }
}

/// The handles in a field that are not null.
#[inline]
pub(super) fn keys(holder: Holder, field: &Field) -> impl Iterator<Item = Key> + use<> {
    let (object_type, size) = match field.kind {
        Kind::Handle(object_type) | Kind::Dispatchable(object_type) => (Some(object_type), field.kind.size()),
        _ => (None, 0),
    };
    holder.values(field).map_while(move |place| Some((object_type?, place.number(size)))).filter(|key| key.1 != 0)
}

pub(super) fn forget_destroyed(call: &Call) {
    let parameters = call.parameters();
    if call.command.command == Command::ResetDescriptorPool {
        let mut table = TABLE.write();
        let caller = table.caller(parameters);
        table.remove_owned((ObjectType::DESCRIPTOR_POOL, call.words[1]), &caller);
    } else if let Some(field) = parameters.fields.iter().find(|field| field.has(Field::DESTROYED)) {
        let mut table = TABLE.write();
        let caller = table.caller(parameters);
        keys(parameters, field).for_each(|key| table.remove(key, &caller));
    }
}

pub(super) fn learn_outputs(call: &Call, status: vk::Result) {
    let parameters = call.parameters();
    let is_created = call.command.has(CommandInfo::CREATES);
    // Of several pipelines, some may be made though the command fails. The others are null.
    let is_written = |field: &&Field| {
        status >= vk::Result::SUCCESS
            || (is_created && matches!((field.kind, field.shape), (Kind::Handle(_), Shape::Array(Count::In(_)))))
    };
    let mut found = SmallVec::new();
    for field in parameters.fields.iter().filter(|field| field.has(Field::OUTPUT)).filter(is_written) {
        collect(parameters, field, &mut found);
    }
    if !found.is_empty() {
        let mut table = TABLE.write();
        let lineage = Lineage { ancestors: table.caller(parameters).ancestors, owner: owner(call), is_created };
        found.into_iter().for_each(|key| table.insert(key, lineage));
    }
}

/// The handles in an output, and in the structs that it holds.
fn collect(holder: Holder, field: &Field, found: &mut SmallVec<[Key; 4]>) {
    let Kind::Struct(info) = field.kind else { return found.extend(keys(holder, field)) };
    let is_ours = |member: &&Field| {
        matches!(member.shape, Shape::Value | Shape::Inline(..))
            || (member.has(Field::OUTPUT) && matches!((member.kind, member.shape), (Kind::Handle(_), Shape::Array(_))))
    };
    for place in holder.values(field) {
        info.fields.iter().filter(is_ours).for_each(|member| collect(Holder::of_struct(info, place), member, found));
    }
}

fn owner(call: &Call) -> Option<Key> {
    match call.command.command {
        // Each names its pool in the first member of its second parameter.
        Command::AllocateCommandBuffers | Command::AllocateDescriptorSets => {
            let info = call.parameters().pointee(1)?;
            keys(info, &info.fields[0]).next()
        }
        Command::GetSwapchainImagesKHR => Some((ObjectType::SWAPCHAIN_KHR, call.words[1])),
        Command::CreateDisplayModeKHR
        | Command::GetDisplayModePropertiesKHR
        | Command::GetDisplayModeProperties2KHR => Some((ObjectType::DISPLAY_KHR, call.words[1])),
        _ => None,
    }
}

/// Makes `handle` a live object of every type, whose ancestors and pool all have that value too.
#[cfg(test)]
pub(super) fn pretend(handle: u64) {
    for known in crate::generated::reflection::OBJECT_TYPE.values {
        let object_type = ObjectType(known.value as i32);
        let owner = match object_type {
            ObjectType::COMMAND_BUFFER => Some((ObjectType::COMMAND_POOL, handle)),
            ObjectType::DESCRIPTOR_SET => Some((ObjectType::DESCRIPTOR_POOL, handle)),
            _ => None,
        };
        TABLE.write().insert((object_type, handle), Lineage { ancestors: [handle; 3], owner, is_created: false });
    }
}
