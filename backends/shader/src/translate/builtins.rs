//! The built-in inputs of a compute shader, and those that every stage has.

use super::Translator;
use crate::abi::{DispatchState, LANES};
use crate::host::Context;
use crate::ir::typed::{Int, Region};
use crate::ir::{Input, Memory, Type};
use spirv::{BuiltIn, ExecutionModel};
use std::array;
use std::mem::offset_of;

const WIDTH: u32 = LANES as u32;

fn three_words(region: Region, field: usize) -> [Int; 3] {
    array::from_fn(|axis| region.load(Type::I32, (field + 4 * axis) as u32))
}

impl<'a> Translator<'a> {
    fn subgroup(&self) -> Int<'a> {
        self.b.int(self.b.input(Input::Subgroup))
    }

    pub(super) fn local_index(&self) -> Int<'a> {
        self.subgroup() * WIDTH + self.b.lane_index()
    }

    fn local_id(&self) -> [Int<'a>; 3] {
        let [width, height, depth] = self.workgroup.size;
        let (index, zero) = (self.local_index(), self.b.u32(0));
        // Where rows hold whole subgroups, only uniform values need dividing, so lanes stay visibly consecutive.
        let (x, row) = match (width % WIDTH, height * depth) {
            (_, 1) => (index, zero),
            (0, _) => {
                (self.subgroup() % (width / WIDTH) * WIDTH + self.b.lane_index(), self.subgroup() / (width / WIDTH))
            }
            _ => (index % width, index / width),
        };
        if depth == 1 { [x, row, zero] } else { [x, row % height, row / height] }
    }

    /// The words of a built-in, or `None` if it is for the stage's surroundings to give.
    pub(super) fn builtin(&self, builtin: BuiltIn) -> Option<Vec<Int<'a>>> {
        let (b, size) = (self.b, self.workgroup.size);
        let group = || three_words(b.context(Memory::Constant), offset_of!(Context, group));
        let own_bit = b.u32(1) << b.lane_index();
        let mask = |bits: Int<'a>| vec![bits.low_bits(WIDTH), b.u32(0), b.u32(0), b.u32(0)];
        let cores = || self.dispatch.load(Type::I32, self.map.core_count);
        Some(match builtin {
            BuiltIn::NumWorkgroups if self.model == ExecutionModel::GLCompute => {
                three_words(self.dispatch, offset_of!(DispatchState, group_count)).into()
            }
            BuiltIn::WorkgroupSize => size.map(|side| b.u32(side)).into(),
            BuiltIn::WorkgroupId => group().into(),
            BuiltIn::LocalInvocationId => self.local_id().into(),
            BuiltIn::GlobalInvocationId => {
                (0..3).map(|axis| group()[axis] * size[axis] + self.local_id()[axis]).collect()
            }
            BuiltIn::LocalInvocationIndex => vec![self.local_index()],
            BuiltIn::SubgroupSize => vec![b.u32(WIDTH)],
            BuiltIn::NumSubgroups => vec![b.u32(size.iter().product::<u32>().div_ceil(WIDTH))],
            BuiltIn::SubgroupId => vec![self.subgroup()],
            BuiltIn::SubgroupLocalInvocationId => vec![b.lane_index()],
            BuiltIn::SubgroupEqMask => mask(own_bit),
            BuiltIn::SubgroupGeMask => mask(-own_bit),
            BuiltIn::SubgroupGtMask => mask(-own_bit << 1),
            BuiltIn::SubgroupLeMask => mask((own_bit << 1) - 1),
            BuiltIn::SubgroupLtMask => mask(own_bit - 1),
            BuiltIn::DeviceIndex => vec![self.dispatch.load(Type::I32, self.map.device_index)],
            BuiltIn::CoreIDARM => vec![b.context(Memory::Constant).load(Type::I32, offset_of!(Context, core) as u32)],
            BuiltIn::CoreCountARM => vec![cores()],
            BuiltIn::CoreMaxIDARM => vec![cores() - 1],
            // A core runs one subgroup at a time.
            BuiltIn::WarpIDARM | BuiltIn::WarpMaxIDARM => vec![b.u32(0)],
            _ => return None,
        })
    }
}
