//! Counts the outcomes of each group, and writes the lists of cases.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, ensure};

use super::cases::{PREFIX, full_name};
use super::known_failures::KnownFailures;
use super::transcript::{CaseResult, Outcome};

type Counts = [usize; Outcome::ALL.len()];

pub struct Report {
    /// The groups that were asked for by name. Any other case counts towards its top-level group.
    groups: Vec<String>,
    known: KnownFailures,
    results: Vec<CaseResult>,
    total: Counts,
}

impl Report {
    pub fn new(groups: &[String], known: KnownFailures) -> Self {
        Self {
            groups: groups.iter().map(|group| full_name(group)).collect(),
            known,
            results: Vec::new(),
            total: Counts::default(),
        }
    }

    pub fn add(&mut self, mut result: CaseResult) {
        // A crash or a hang is never excused.
        if let (Outcome::Fail, Some(reason)) = (result.outcome, self.known.reason(&result.name)) {
            (result.outcome, result.reason) = (Outcome::Known, reason.to_owned());
        }
        self.total[result.outcome as usize] += 1;
        self.results.push(result);
    }

    fn group_of<'a>(&'a self, name: &'a str) -> &'a str {
        let contains =
            |group: &&String| name.strip_prefix(*group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
        match self.groups.iter().find(contains) {
            Some(group) => group.trim_start_matches(PREFIX),
            None => name.trim_start_matches(PREFIX).split('.').next().unwrap_or(name),
        }
    }

    pub fn summary(&self) -> String {
        Outcome::ALL.map(|outcome| format!("{} {}", self.total[outcome as usize], outcome.name())).join(", ")
    }

    pub fn table(&self) -> String {
        let mut groups = BTreeMap::<&str, Counts>::new();
        for result in &self.results {
            groups.entry(self.group_of(&result.name)).or_default()[result.outcome as usize] += 1;
        }
        let width = groups.keys().map(|group| group.len()).fold("group".len(), usize::max);
        let line = |name: &str, cells: [String; 6]| {
            format!("{name:width$}{}\n", cells.map(|cell| format!("{cell:>12}")).concat())
        };
        let rows = groups.into_iter().chain([("total", self.total)]);
        let heading = line("group", Outcome::ALL.map(|outcome| outcome.name().to_owned()));
        heading + &rows.map(|(name, counts)| line(name, counts.map(|count| count.to_string()))).collect::<String>()
    }

    /// Writes one file for each outcome, with a case and its reason on each line.
    pub fn write_lists(&mut self, folder: &Path) -> Result<()> {
        self.results.sort_by(|a, b| a.name.cmp(&b.name));
        for outcome in Outcome::ALL {
            let results = self.results.iter().filter(|result| result.outcome == outcome);
            let text: String = results.map(|result| format!("{}  {}\n", result.name, result.reason)).collect();
            std::fs::write(folder.join(format!("{}.txt", outcome.name())), text)?;
        }
        Ok(())
    }

    pub fn verdict(&self) -> Result<()> {
        let bad = self.results.iter().filter(|result| result.outcome.is_bad()).count();
        ensure!(bad == 0, "{bad} cases failed, crashed or hung");
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_known_failure_is_excused_but_not_a_crash() {
        let mut report = Report::new(&["api.info".to_owned()], KnownFailures::parse("api.* needs an ID").unwrap());
        let case = |name, outcome| CaseResult { name: full_name(name), outcome, reason: String::new() };
        report.add(case("api.info.a", Outcome::Fail));
        assert!(report.verdict().is_ok());
        report.add(case("api.information", Outcome::Crash));
        assert!(report.verdict().is_err());
        let rows: Vec<String> =
            report.table().lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
        assert_eq!(rows[1..], ["api 0 0 1 0 0 0", "api.info 0 0 0 0 0 1", "total 0 0 1 0 0 1"]);
    }
}
