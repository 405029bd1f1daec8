//! All that a shader's code is built from, and the form in which both caches store it.
//!
//! That form has no machine code, so it suits any processor and release, and a forged entry can do no more than any
//! other shader. It is made of little-endian 32-bit words:
//!
//! ```text
//! entry    version, length of the body in words, CRC-32 of the body, body
//! body     name, constants, bindings, SPIR-V            (version 1)
//! name     length in bytes, UTF-8 padded to whole words
//! others   number of items, the words of each item
//! ```
//!
//! Whatever is damaged, cut short or of another version is left out, which makes it a miss.

use crate::abi::{BindingLayout, DescriptorKind};
use std::sync::Arc;

const VERSION: u32 = 1;
/// Stored by their position, so new kinds go at the end.
const KINDS: [DescriptorKind; 4] =
    [DescriptorKind::Buffer, DescriptorKind::DynamicBuffer, DescriptorKind::InlineBlock, DescriptorKind::Image];

/// The value of one specialisation constant, zero-extended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Specialization {
    pub id: u32,
    pub bits: u64,
}

/// A shader, and all that decides its meaning.
#[derive(Clone, Copy, Debug, Hash)]
pub struct ShaderSource<'a> {
    pub spirv: &'a [u32],
    pub entry: &'a str,
    pub specialization: &'a [Specialization],
    pub bindings: &'a [BindingLayout],
}

/// A [`ShaderSource`] that owns its parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Recipe {
    pub entry: String,
    pub constants: Vec<Specialization>,
    pub bindings: Vec<BindingLayout>,
    pub spirv: Arc<[u32]>,
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn words(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count.checked_mul(4)?)
    }

    fn word(&mut self) -> Option<u32> {
        Some(u32::from_le_bytes(self.words(1)?.try_into().ok()?))
    }

    fn list<T>(&mut self, item: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.word()?).map(|_| item(self)).collect()
    }

    fn binding(&mut self) -> Option<BindingLayout> {
        let (set, binding, kind) = (self.word()?, self.word()?, *KINDS.get(self.word()? as usize)?);
        Some(BindingLayout { set, binding, kind, offset: self.word()?, count: self.word()? })
    }

    fn recipe(mut self) -> Option<Recipe> {
        let length = self.word()? as usize;
        Some(Recipe {
            entry: str::from_utf8(&self.words(length.div_ceil(4))?[..length]).ok()?.to_owned(),
            constants: self.list(|reader| {
                Some(Specialization {
                    id: reader.word()?,
                    bits: u64::from(reader.word()?) | u64::from(reader.word()?) << 32,
                })
            })?,
            bindings: self.list(Self::binding)?,
            spirv: self.list(Self::word)?.into(),
        })
    }
}

impl ShaderSource<'_> {
    /// Its entry.
    pub fn encode(&self) -> Vec<u8> {
        let mut words = vec![self.specialization.len() as u32];
        words.extend(
            self.specialization.iter().flat_map(|&Specialization { id, bits }| [id, bits as u32, (bits >> 32) as u32]),
        );
        words.push(self.bindings.len() as u32);
        for binding in self.bindings {
            let kind = KINDS.iter().position(|&kind| kind == binding.kind).expect("every kind is listed");
            words.extend([binding.set, binding.binding, kind as u32, binding.offset, binding.count]);
        }
        words.push(self.spirv.len() as u32);

        let mut body = [&(self.entry.len() as u32).to_le_bytes(), self.entry.as_bytes()].concat();
        body.resize(body.len().next_multiple_of(4), 0);
        body.extend(words.iter().chain(self.spirv).flat_map(|word| word.to_le_bytes()));
        let head = [VERSION, body.len() as u32 / 4, crc32fast::hash(&body)].map(u32::to_le_bytes);
        [head.as_flattened(), &body].concat()
    }
}

impl Recipe {
    pub fn source(&self) -> ShaderSource<'_> {
        ShaderSource {
            spirv: &self.spirv,
            entry: &self.entry,
            specialization: &self.constants,
            bindings: &self.bindings,
        }
    }

    /// The recipes of the sound entries in `bytes`.
    pub fn decode_all(bytes: &[u8]) -> Vec<Self> {
        let mut reader = Reader(bytes);
        let entries = std::iter::from_fn(|| {
            let (version, length, checksum) = (reader.word()?, reader.word()?, reader.word()?);
            Some((version, checksum, reader.words(length as usize)?))
        });
        let sound =
            entries.filter(|&(version, checksum, body)| version == VERSION && checksum == crc32fast::hash(body));
        sound.filter_map(|(.., body)| Reader(body).recipe()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random_recipe(random: &mut fastrand::Rng) -> Recipe {
        let binding = |random: &mut fastrand::Rng| {
            let [set, binding, offset, count] = [(); 4].map(|()| random.u32(..));
            BindingLayout { set, binding, kind: random.choice(KINDS).unwrap(), offset, count }
        };
        Recipe {
            entry: (0..random.usize(..6)).map(|_| random.char(..)).collect(),
            constants: (0..random.usize(..3))
                .map(|_| Specialization { id: random.u32(..), bits: random.u64(..) })
                .collect(),
            bindings: (0..random.usize(..3)).map(|_| binding(random)).collect(),
            spirv: (0..random.usize(..9)).map(|_| random.u32(..)).collect(),
        }
    }

    #[test]
    fn damage_loses_entries_but_never_changes_one() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let recipes = [(); 3].map(|()| random_recipe(&mut random));
            let mut bytes = recipes.each_ref().map(|recipe| recipe.source().encode()).concat();
            assert_eq!(Recipe::decode_all(&bytes), recipes);
            let place = random.usize(..bytes.len());
            assert!(recipes[..2].starts_with(&Recipe::decode_all(&bytes[..place])));
            bytes[place] ^= random.u8(1..);
            let survivors = Recipe::decode_all(&bytes);
            assert!(survivors.len() < 3 && survivors.iter().all(|recipe| recipes.contains(recipe)));
        }
    }

    #[test]
    fn a_forged_body_is_read_within_its_bounds() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..2000 {
            let mut body = random_recipe(&mut random).source().encode().split_off(12);
            let place = random.usize(..body.len());
            body[place] = random.u8(..);
            assert!(Reader(&body).recipe().is_none_or(|recipe| recipe.source().encode().len() - 12 <= body.len()));
        }
    }
}
