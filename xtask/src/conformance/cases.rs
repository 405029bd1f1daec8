//! Which cases to run. The lists come from `deqp-vk` itself, and are kept for as long as it does not change.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::batch::Suite;

/// What the name of every case starts with.
pub const PREFIX: &str = "dEQP-VK.";

pub fn full_name(name: &str) -> String {
    format!("{PREFIX}{}", name.strip_prefix(PREFIX).unwrap_or(name))
}

fn without_repeats(mut names: Vec<String>) -> Vec<String> {
    let mut seen = HashSet::new();
    names.retain(|name| seen.insert(name.clone()));
    names
}

pub fn from_file(path: &Path) -> Result<Vec<String>> {
    let text = std::fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    let first_words = text.trim_start_matches('\u{feff}').lines().filter_map(|line| line.split_whitespace().next());
    Ok(without_repeats(first_words.filter(|word| !word.starts_with('#')).map(full_name).collect()))
}

pub fn of_groups(suite: &Suite, groups: &[String], cache: &Path) -> Result<Vec<String>> {
    let pattern = |group: &String| format!("{0},{0}.*", full_name(group));
    let patterns = if groups.is_empty() { vec![full_name("*")] } else { groups.iter().map(pattern).collect() };
    let lists = patterns.iter().map(|pattern| matching(suite, pattern, cache)).collect::<Result<Vec<_>>>()?;
    Ok(without_repeats(lists.concat()))
}

fn matching(suite: &Suite, pattern: &str, cache: &Path) -> Result<Vec<String>> {
    let mut key = DefaultHasher::new();
    (&suite.program, suite.program.metadata()?.modified()?, &suite.extra, pattern).hash(&mut key);
    let file = cache.join(format!("{:016x}.txt", key.finish()));
    if !file.exists() {
        eprintln!("Listing {pattern}");
        let folder = tempfile::tempdir()?;
        let listing =
            suite.command(folder.path()).args(["--deqp-runmode=stdout-caselist", "--deqp-case", pattern]).output();
        let listing = listing.with_context(|| format!("cannot start {}", suite.program.display()))?;
        ensure!(
            listing.status.success(),
            "deqp-vk cannot list its cases: {}",
            String::from_utf8_lossy(&listing.stderr)
        );
        let text = String::from_utf8_lossy(&listing.stdout);
        let names: Vec<&str> = text.lines().filter_map(|line| line.strip_prefix("TEST: ")).collect();
        ensure!(!names.is_empty(), "deqp-vk has no case that matches {pattern}");
        std::fs::create_dir_all(cache)?;
        let aside = tempfile::NamedTempFile::new_in(cache)?;
        std::fs::write(&aside, names.join("\n"))?;
        aside.persist(&file)?;
    }
    from_file(&file)
}

/// `count` of `names`, in their order. A larger sample with the same seed contains the smaller one.
pub fn sample(names: Vec<String>, count: usize, seed: u64) -> Vec<String> {
    let mut ranks: Vec<usize> = (0..names.len()).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut ranks);
    names.into_iter().zip(ranks).filter(|&(_, rank)| rank < count).map(|(name, _)| name).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sample_is_ordered_repeatable_and_grows_by_adding() {
        let names: Vec<String> = (0..1000).map(|number| format!("{number:04}")).collect();
        let small = sample(names.clone(), 10, 7);
        assert!(small.len() == 10 && small.is_sorted());
        assert_ne!(small, sample(names.clone(), 10, 8));
        let large = sample(names.clone(), 100, 7);
        assert!(small.iter().all(|name| large.contains(name)));
        assert_eq!(sample(names.clone(), 5000, 7), names);
    }

    #[test]
    fn a_file_of_cases_may_carry_reasons_comments_and_repeats() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "\u{feff}dEQP-VK.a.b  wrong\r\n\n# note\na.c\na.b\n").unwrap();
        assert_eq!(from_file(file.path()).unwrap(), ["dEQP-VK.a.b", "dEQP-VK.a.c"]);
    }
}
