//! Reads what `deqp-vk` prints, line by line, into the outcome of each case.

/// How much of what the driver prints during a case is kept.
const REMARK_BYTES: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Pass,
    Fail,
    Crash,
    Hang,
    Unsupported,
    /// A failure that the list of known failures explains.
    Known,
}

impl Outcome {
    pub const ALL: [Self; 6] = [Self::Pass, Self::Fail, Self::Crash, Self::Hang, Self::Unsupported, Self::Known];

    pub fn name(self) -> &'static str {
        ["pass", "fail", "crash", "hang", "unsupported", "known"][self as usize]
    }

    pub fn is_bad(self) -> bool {
        matches!(self, Self::Fail | Self::Crash | Self::Hang)
    }

    fn from_status(status: &str) -> Option<Self> {
        match status {
            "Pass" | "QualityWarning" | "CompatibilityWarning" | "Waiver" => Some(Self::Pass),
            "Fail" | "ResourceError" | "InternalError" | "DeviceLost" | "Pending" => Some(Self::Fail),
            "NotSupported" => Some(Self::Unsupported),
            "Crash" => Some(Self::Crash),
            "Timeout" => Some(Self::Hang),
            _ => None,
        }
    }
}

#[derive(Debug, PartialEq)]
pub struct CaseResult {
    pub name: String,
    pub outcome: Outcome,
    pub reason: String,
}

#[derive(Default)]
pub struct Transcript {
    running: Option<String>,
    /// Other lines since the last case began or ended.
    pub remarks: String,
}

impl Transcript {
    pub fn read(&mut self, line: &str) -> Option<CaseResult> {
        if let Some(name) = line.strip_prefix("Test case '").and_then(|rest| rest.strip_suffix("'..")) {
            (self.running, self.remarks) = (Some(name.to_owned()), String::new());
            return None;
        }
        let verdict = line.strip_prefix("  ").and_then(|rest| rest.split_once(" ("));
        if let Some((outcome, reason)) = verdict.and_then(|(status, rest)| Some((Outcome::from_status(status)?, rest)))
        {
            return self.end(outcome, reason.strip_suffix(')').unwrap_or(reason));
        }
        if self.remarks.len() < REMARK_BYTES && !line.trim().is_empty() {
            self.remarks += " | ";
            self.remarks += line.trim();
        }
        None
    }

    /// Ends the running case, if there is one.
    pub fn end(&mut self, outcome: Outcome, reason: &str) -> Option<CaseResult> {
        let name = self.running.take()?;
        Some(CaseResult { name, outcome, reason: format!("{reason}{}", std::mem::take(&mut self.remarks)) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_case_gets_its_own_outcome_whatever_is_printed_around_it() {
        let statuses = [("Pass", Outcome::Pass), ("Fail", Outcome::Fail), ("NotSupported", Outcome::Unsupported)];
        let noise = ["", "  Passed: 1/1 (100.0%)", "warning (é)", "  Test case", "Test case 'open"];
        let mut random = fastrand::Rng::with_seed(1);
        let mut transcript = Transcript::default();
        for number in 0..1000 {
            let (status, outcome) = random.choice(statuses).unwrap();
            assert_eq!(transcript.read(&format!("Test case 'a.{number}'..")), None);
            (0..random.usize(..4)).for_each(|_| assert_eq!(transcript.read(random.choice(noise).unwrap()), None));
            let result = transcript.read(&format!("  {status} (f(x) is {number})")).unwrap();
            assert_eq!((result.name, result.outcome), (format!("a.{number}"), outcome));
            assert!(result.reason.starts_with(&format!("f(x) is {number}")));
        }
        assert_eq!(transcript.end(Outcome::Crash, "late"), None);
    }
}
