//! Pipeline caches. Their data is Vulkan's header, and then the entry of each shader's [`Recipe`].

use std::collections::HashMap;
use std::sync::Arc;

use parking_lot::Mutex;
use tachylite_runtime::{Object, OutArray, vk};

use super::shaders::{Shaders, Stages};
use super::{Program, Recipe};
use crate::physical::identity::{DEVICE_ID, PIPELINE_CACHE_UUID, VENDOR_ID};

pub struct PipelineCache {
    /// A recipe that came from stored data has no program until a pipeline needs it.
    programs: Mutex<HashMap<Recipe, Option<Arc<Program>>>>,
    shaders: Mutex<HashMap<Stages, Arc<Shaders>>>,
}

impl Object for PipelineCache {
    type Handle = vk::PipelineCache;
}

fn header() -> Vec<u8> {
    let size = size_of::<vk::PipelineCacheHeaderVersionOne>() as u32;
    let words = [size, vk::PipelineCacheHeaderVersion::ONE.0 as u32, VENDOR_ID, DEVICE_ID];
    [words.map(u32::to_le_bytes).as_flattened(), &PIPELINE_CACHE_UUID].concat()
}

impl PipelineCache {
    /// Another driver's data gives an empty cache.
    pub fn new(data: &[u8]) -> Self {
        let recipes = data.strip_prefix(&header()[..]).map(Recipe::decode_all).unwrap_or_default();
        Self {
            programs: Mutex::new(recipes.into_iter().map(|recipe| (recipe, None)).collect()),
            shaders: Mutex::default(),
        }
    }

    pub(super) fn find(&self, recipe: &Recipe) -> Option<Arc<Program>> {
        self.programs.lock().get(recipe)?.clone()
    }

    pub(super) fn insert(&self, recipe: Recipe, program: &Arc<Program>) {
        self.programs.lock().insert(recipe, Some(program.clone()));
    }

    pub(super) fn find_shaders(&self, stages: &Stages) -> Option<Arc<Shaders>> {
        self.shaders.lock().get(stages).cloned()
    }

    pub(super) fn insert_shaders(&self, shaders: &Arc<Shaders>) {
        self.shaders.lock().entry(shaders.stages.clone()).or_insert_with(|| shaders.clone());
    }

    pub fn merge(&self, other: &Self) {
        let shaders: Vec<_> = other.shaders.lock().values().cloned().collect();
        shaders.iter().for_each(|shaders| self.insert_shaders(shaders));
        let theirs = other.programs.lock().clone();
        let mut ours = self.programs.lock();
        for (recipe, program) in theirs {
            let entry = ours.entry(recipe).or_default();
            *entry = entry.take().or(program);
        }
    }

    /// Writes as many whole entries as fit. They are sorted, so that equal caches give equal bytes.
    pub fn write(&self, out: &mut OutArray<u8>) {
        let encode = |recipe: &Recipe| recipe.source().encode();
        let mut entries: Vec<Vec<u8>> = self.programs.lock().keys().map(encode).collect();
        entries.extend(self.shaders.lock().keys().flat_map(Stages::recipes).map(encode));
        entries.sort_unstable();
        entries.dedup();
        for part in std::iter::once(header()).chain(entries) {
            if out.room().is_some_and(|room| room < part.len()) {
                return out.mark_incomplete();
            }
            out.extend_from_slice(&part);
        }
    }
}
