//! Slow paths. Code leaves an instruction's operands in the context, names a site, and the host does it lane by lane.

use super::{Context, Operand, WINDOW_BYTES, memory};
use crate::abi::LANES;
use crate::ir::{Access, Atomic, Inst, Op, Program, Type, fold};
use serde::{Deserialize, Serialize};
use std::array;

/// How a value lies in an [`Operand`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Layout {
    /// One `u64` for all lanes.
    Uniform,
    /// One `u64` for each group of `span` lanes, which lie at `distances` from it.
    Leaders {
        span: usize,
        distances: [u32; LANES],
    },
    /// Nothing: the site has the lanes.
    Known(Box<Operand>),
    /// Sixteen bits for each lane: 8, 0, 9, 1 and so on.
    FoldedHalves,
    /// One bit for each lane.
    Bits,
    Words,
    DoubleWords,
}

/// Where a load wants its bytes: laid out as they are in memory, so that the same instructions can read either.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct WindowSite {
    pub index: usize,
    /// The place of each lane's first byte in the window.
    pub places: [u32; LANES],
}

/// Bytes of an operand that are among the code's saved registers, and their place in the operand area.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fetch {
    pub from: u32,
    pub to: u16,
    pub bytes: u8,
}

/// A saved register that is to hold an address in the window.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Patch {
    pub saved: u32,
    pub in_window: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Site {
    pub op: Op,
    pub operands: Vec<Layout>,
    pub results: Vec<Type>,
    pub window: Option<WindowSite>,
    /// The type of the first operand.
    from: Type,
    /// Empty for code that writes its operands itself.
    pub fetches: Vec<Fetch>,
    pub patches: Vec<Patch>,
}

impl Site {
    pub fn new(program: &Program, inst: &Inst, operands: Vec<Layout>, window: Option<WindowSite>) -> Self {
        let (from, results) =
            (program.ty(inst.args[0]), inst.results.iter().map(|&result| program.ty(result)).collect());
        Self { op: inst.op, operands, results, window, from, fetches: Vec::new(), patches: Vec::new() }
    }
}

fn unpack(layout: &Layout, operand: &Operand) -> Operand {
    match layout {
        Layout::Uniform => [operand[0]; LANES],
        Layout::Leaders { span, distances } => {
            let span_bits = span.trailing_zeros();
            array::from_fn(|lane| (operand[lane >> span_bits] as u32).wrapping_add(distances[lane]).into())
        }
        Layout::Known(lanes) => **lanes,
        Layout::FoldedHalves => {
            array::from_fn(|lane| operand[lane % 8 / 2] >> (lane % 2 * 32 + 16 - lane / 8 * 16) & 1)
        }
        Layout::Bits => array::from_fn(|lane| operand[0] >> lane & 1),
        Layout::Words => array::from_fn(|lane| (operand[lane / 2] >> (lane % 2 * 32) as u32) & u64::from(u32::MAX)),
        Layout::DoubleWords => *operand,
    }
}

fn pack(ty: Type, lanes: &Operand, operand: &mut Operand) {
    if ty.bits() == 64 {
        *operand = *lanes;
    } else {
        operand.iter_mut().zip(lanes.chunks(2)).for_each(|(pair, lanes)| *pair = lanes[0] | lanes[1] << 32);
    }
}

/// The operands of one visit to a site.
struct Visit<'a> {
    site: &'a Site,
    operands: &'a mut [Operand],
}

impl Visit<'_> {
    fn operand(&self, index: usize) -> Operand {
        unpack(&self.site.operands[index], &self.operands[index])
    }

    fn arithmetic(&mut self) {
        let &Site { op, from, ref operands, ref results, .. } = self.site;
        let [first, last] = [0, operands.len() - 1].map(|index| self.operand(index));
        let lane = |lane: usize| fold::lane(op, from, results[0], &[first[lane], last[lane]][..operands.len()]);
        pack(results[0], &array::from_fn(|index| lane(index).unwrap_or(0)), &mut self.operands[0]);
    }

    /// The address of each lane's access of `size` bytes, or 0 where it is out of bounds or masked.
    fn addresses(&self, size: usize) -> Operand {
        let [bases, limits, offsets] = [0, 1, 2].map(|index| self.operand(index));
        let mask = if self.site.operands.len() > 3 { self.operand(3) } else { [1; LANES] };
        array::from_fn(|lane| {
            let is_allowed = mask[lane] != 0 && offsets[lane] + size as u64 <= limits[lane];
            if is_allowed { bases[lane].wrapping_add(offsets[lane]) } else { 0 }
        })
    }

    /// # Safety
    ///
    /// As for [`serve`].
    unsafe fn load(&mut self, access: Access, windows: usize) {
        let addresses = self.addresses(usize::from(access.bytes) * self.site.results.len());
        for (element, &ty) in self.site.results.iter().enumerate() {
            let skip = element as u64 * u64::from(access.bytes);
            // SAFETY: the address lies within its lane's base and limit.
            let read = |address| if address == 0 { 0 } else { unsafe { memory::read(address + skip, access.bytes) } };
            let lanes = addresses.map(read);
            let Some(window) = &self.site.window else {
                pack(ty, &lanes, &mut self.operands[element]);
                continue;
            };
            let start = (windows + window.index * WINDOW_BYTES) as u64 + skip;
            for (place, value) in window.places.into_iter().zip(lanes) {
                // SAFETY: the code generator takes a window only for lanes that fit in one.
                unsafe { memory::write(start + u64::from(place), access.bytes, value) };
            }
        }
    }

    /// # Safety
    ///
    /// As for [`serve`].
    unsafe fn store(&self, access: Access) {
        let count = self.site.operands.len() - 4;
        let addresses = self.addresses(usize::from(access.bytes) * count);
        let mut elements = [[0; LANES]; 4];
        (0..count).for_each(|element| elements[element] = self.operand(4 + element));
        for (lane, address) in addresses.into_iter().enumerate().filter(|&(_, address)| address != 0) {
            for (element, values) in (0..).zip(&elements[..count]) {
                // SAFETY: the address lies within its lane's base and limit.
                unsafe { memory::write(address + element * u64::from(access.bytes), access.bytes, values[lane]) };
            }
        }
    }

    /// # Safety
    ///
    /// As for [`serve`].
    unsafe fn atomic(&mut self, op: Atomic) {
        let ty = self.site.results[0];
        let addresses = self.addresses(ty.bytes() as usize);
        let mut values = self.operand(4);
        let comparands = if op == Atomic::CompareExchange { self.operand(5) } else { [0; LANES] };
        let mut first = 0;
        for run in addresses.chunk_by(|a, b| a == b) {
            let lanes = first..first + run.len();
            first = lanes.end;
            if run[0] != 0 && run[0] & u64::from(ty.bytes() - 1) == 0 {
                // SAFETY: the address is aligned, and lies within its lanes' base and limit.
                unsafe { memory::update(op, ty, run[0], &mut values[lanes.clone()], &comparands[lanes]) };
            } else {
                values[lanes].fill(0);
            }
        }
        pack(ty, &values, &mut self.operands[0]);
    }
}

/// Does the work of the site that the context names.
///
/// # Safety
///
/// Only running code may call this, with its own context. Each base and limit among the operands must describe live
/// memory.
pub unsafe extern "C" fn serve(context: *mut Context) {
    // SAFETY: the code that called is paused, so nothing else uses its context or its sites.
    unsafe {
        let site = &(&*(*context).sites)[(*context).site as usize];
        let windows = (*context).windows;
        let mut visit = Visit { site, operands: &mut (*context).scratch.operands };
        match site.op {
            Op::Load(access) => visit.load(access, windows),
            Op::Store(access) => visit.store(access),
            Op::Atomic(op, _) => visit.atomic(op),
            _ => visit.arithmetic(),
        }
    }
}
