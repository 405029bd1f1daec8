//! `cargo xtask conformance`: runs Khronos's `deqp-vk` on the driver.

mod batch;
mod cases;
mod known_failures;
mod report;
mod transcript;

use std::num::NonZero;
use std::path::PathBuf;
use std::sync::{Mutex, mpsc};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use crate::{icd, packages, workspace};
use batch::Suite;
use known_failures::KnownFailures;
use report::Report;

const PROGRESS_INTERVAL: Duration = Duration::from_secs(5);

#[derive(clap::Args)]
pub struct Arguments {
    /// The `deqp-vk` program, with its `vulkan` data folder beside it.
    #[arg(long, env = "DEQP_VK", value_name = "PROGRAM")]
    deqp: PathBuf,
    /// Groups or single cases, such as `api.info` [default: the whole suite].
    groups: Vec<String>,
    /// Takes the cases from the first word of each line of FILE, such as an earlier run's `fail.txt`.
    #[arg(long, value_name = "FILE", conflicts_with = "groups")]
    cases: Option<PathBuf>,
    /// Keeps only cases whose name contains one of these.
    #[arg(long, value_delimiter = ',', value_name = "TEXT")]
    matching: Vec<String>,
    /// Leaves out cases whose name contains one of these.
    #[arg(long, value_delimiter = ',', value_name = "TEXT")]
    skip: Vec<String>,
    /// Runs a random sample of this many cases.
    #[arg(long, value_name = "COUNT")]
    sample: Option<usize>,
    /// Picks the sample.
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Tells the suite that the device has no graphics.
    #[arg(long)]
    compute_only: bool,
    /// Copies of `deqp-vk` to run at once [default: one for each core].
    #[arg(long, short)]
    jobs: Option<NonZero<usize>>,
    /// Seconds after which a case counts as hung.
    #[arg(long, default_value_t = 120, value_name = "SECONDS")]
    timeout: u64,
    /// The driver's manifest [default: that of a fresh release build].
    #[arg(long, value_name = "MANIFEST")]
    driver: Option<PathBuf>,
    /// The folder for the lists of cases and the logs of failures [default: target/conformance/results].
    #[arg(long, value_name = "FOLDER")]
    output: Option<PathBuf>,
    /// Passed on to `deqp-vk`.
    #[arg(last = true)]
    deqp_arguments: Vec<String>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let program = arguments.deqp.canonicalize().with_context(|| format!("cannot find {}", arguments.deqp.display()))?;
    let known = KnownFailures::read(&workspace::root().join("tests/conformance-known-failures.txt"))?;
    packages::ensure(&[packages::LOADER])?;
    let manifest = match &arguments.driver {
        Some(manifest) => manifest.canonicalize().with_context(|| format!("cannot find {}", manifest.display()))?,
        None => icd::build()?,
    };
    let home = workspace::root().join("target/conformance");
    let output = std::path::absolute(arguments.output.clone().unwrap_or_else(|| home.join("results")))?;
    let mut extra = arguments.deqp_arguments.clone();
    extra.extend(arguments.compute_only.then(|| "--deqp-compute-only=enable".to_owned()));
    let suite =
        Suite { program, manifest, extra, timeout: Duration::from_secs(arguments.timeout), logs: output.join("logs") };

    let mut names = match &arguments.cases {
        Some(file) => cases::from_file(file)?,
        None => cases::of_groups(&suite, &arguments.groups, &home.join("lists"))?,
    };
    let has_any = |name: &str, parts: &[String]| parts.iter().any(|part| name.contains(part));
    names.retain(|name| {
        (arguments.matching.is_empty() || has_any(name, &arguments.matching)) && !has_any(name, &arguments.skip)
    });
    if let Some(count) = arguments.sample {
        names = cases::sample(names, count, arguments.seed);
    }
    ensure!(!names.is_empty(), "no case is left to run");

    suite.clear_logs()?;
    let jobs = arguments.jobs.map_or_else(std::thread::available_parallelism, Ok)?.get();
    let mut report = Report::new(&arguments.groups, known);
    run_all(&suite, &names, jobs, &mut report)?;
    report.write_lists(&output)?;
    print!("{}", report.table());
    report.verdict().with_context(|| format!("the lists and logs are in {}", output.display()))
}

fn run_all(suite: &Suite, names: &[String], jobs: usize, report: &mut Report) -> Result<()> {
    // A process builds the whole tree of each group that it enters, which takes seconds: so batches are
    // long, and hold neighbours.
    let batches = Mutex::new(names.chunks(names.len().div_ceil(4 * jobs).clamp(20, 2000)));
    let next_batch = || batches.lock().expect("taking a batch does not panic").next();
    let (sender, results) = mpsc::channel();
    std::thread::scope(|scope| {
        let spawn = |sender: mpsc::Sender<_>| {
            scope.spawn(move || std::iter::from_fn(next_batch).try_for_each(|batch| suite.run(batch, &sender)))
        };
        let workers: Vec<_> = std::iter::repeat_n(sender, jobs).map(spawn).collect();
        let (start, mut last_shown) = (Instant::now(), Instant::now());
        for (done, result) in (1..).zip(results) {
            report.add(result);
            if last_shown.elapsed() >= PROGRESS_INTERVAL || done == names.len() {
                eprintln!("[{:4} s] {done} of {}: {}", start.elapsed().as_secs(), names.len(), report.summary());
                last_shown = Instant::now();
            }
        }
        workers.into_iter().try_for_each(|worker| worker.join().expect("a worker panicked"))
    })
}
