//! The upper bounds that uniform branches put on values in the code that they lead to, such as a loop's on its counter.

use crate::ir::{Compare, Label, Value};
use rustc_hash::FxHashMap;

/// A value, and the most that it can be.
type Cap = (Value, u32);

#[derive(Default)]
pub struct Guards {
    /// For each comparison, what follows from its being true and from its being false.
    implied: FxHashMap<Value, [Option<Cap>; 2]>,
    holding: Vec<Cap>,
    /// For each open construct, how many caps held at its start, and those that hold after it.
    open: Vec<(Option<Label>, usize, Vec<Cap>)>,
}

/// Only the latest caps are looked at, which keeps the analysis linear.
const MAX_CAPS: usize = 12;

impl Guards {
    pub fn cap(&self, value: Value) -> u32 {
        let latest = self.holding.iter().rev().take(MAX_CAPS);
        latest.filter(|cap| cap.0 == value).fold(u32::MAX, |most, cap| most.min(cap.1))
    }

    /// Notes a comparison of two uniform words, each with its bound.
    pub fn compare(&mut self, result: Value, op: Compare, a: Cap, b: Cap) {
        let (is_signed, is_strict) =
            (matches!(op, Compare::SLt | Compare::SLe), matches!(op, Compare::ULt | Compare::SLt));
        let highest = if is_signed { i32::MAX as u32 } else { u32::MAX };
        let below = |low: Cap, high: Cap, is_strict: bool| {
            (low.1 <= highest).then(|| (low.0, high.1.min(highest).saturating_sub(is_strict.into())))
        };
        if !matches!(op, Compare::Eq | Compare::Ne) {
            self.implied.insert(result, [below(a, b, is_strict), below(b, a, !is_strict)]);
        }
    }

    pub fn begin_if(&mut self, condition: Value) {
        let [inside, after] = self.implied.get(&condition).copied().unwrap_or_default();
        self.open.push((None, self.holding.len(), after.into_iter().collect()));
        self.holding.extend(inside);
    }

    pub fn begin(&mut self, label: Label) {
        self.open.push((Some(label), self.holding.len(), Vec::new()));
    }

    /// Notes the only jump to a scope. What holds here holds after that.
    pub fn leave(&mut self, label: Label) {
        if let Some((_, start, after)) = self.open.iter_mut().rev().take(MAX_CAPS).find(|open| open.0 == Some(label)) {
            after.extend(self.holding[*start..].iter().rev().take(MAX_CAPS));
        }
    }

    pub fn end(&mut self) {
        let (_, start, after) = self.open.pop().expect("constructs nest");
        self.holding.truncate(start);
        self.holding.extend(after);
    }
}
