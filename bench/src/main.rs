//! The benchmark. It reaches every driver, Tachylite too, through the loader, in a process of its own.

mod agreement;
mod bandwidth;
mod chart;
mod driver;
mod job;
mod kernels;
mod measure;
mod race;
mod scaling;
mod scenes;
mod table;

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Parser, ValueEnum};

use driver::Driver;
use kernels::{KERNELS, Kernel};
use scenes::{SCENES, Scene};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// Run time and pipeline creation of each kernel.
    Kernels,
    /// Frame time and peak memory of each scene.
    Scenes,
    /// Each kernel and scene on 1, 2 and 7 threads and on each code generator. Only run when asked for.
    Sameness,
    /// Two threads against one, on the arithmetic-bound kernels.
    Threads,
    /// The share of each kernel and scene that one thread must do alone. Only run when asked for.
    Scaling,
    /// Start-up, idle memory, submits, and recording.
    Overheads,
    /// Recording under Tachylite's validation and under Khronos's.
    Validation,
    /// Each peer through the passthrough and directly. Only run when asked for.
    Passthrough,
}

/// Races Tachylite against other Vulkan drivers, and checks their results against each other.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Arguments {
    /// The parts to run [default: all].
    #[arg(long, value_delimiter = ',')]
    only: Vec<Part>,
    /// The kernels to run [default: all].
    #[arg(long, value_delimiter = ',', value_name = "NAME")]
    kernels: Vec<String>,
    /// The scenes to draw [default: all].
    #[arg(long, value_delimiter = ',', value_name = "NAME")]
    scenes: Vec<String>,
    /// Saves what each driver draws of each scene.
    #[arg(long, value_name = "FOLDER")]
    pictures: Option<PathBuf>,
    /// Draws the ratios of the kernels and the scenes as an SVG file.
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// A peer: `lavapipe`, `swiftshader` or NAME=MANIFEST. May be repeated [default: those installed].
    #[arg(long, value_name = "NAME[=MANIFEST]")]
    peer: Vec<String>,
    /// Measures Tachylite alone.
    #[arg(long, conflicts_with = "peer")]
    no_peers: bool,
    /// Starts a peer's processes through COMMAND, for a driver that needs other system libraries.
    #[arg(long, value_name = "NAME=COMMAND")]
    launcher: Vec<String>,
    /// How often to repeat each measurement.
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..=10_000))]
    repeats: u32,
    /// Tachylite's manifest [default: that of a fresh release build].
    #[arg(long, value_name = "MANIFEST")]
    driver: Option<PathBuf>,
    #[arg(long, hide = true)]
    child: Option<String>,
}

impl Arguments {
    fn drivers(&self) -> Result<Vec<Driver>> {
        let mut peers = match (self.no_peers, self.peer.is_empty()) {
            (true, _) => Vec::new(),
            (false, true) => Driver::installed_peers(),
            (false, false) => self.peer.iter().map(|peer| Driver::parse_peer(peer)).collect::<Result<_>>()?,
        };
        self.launcher.iter().try_for_each(|launcher| Driver::assign_launcher(&mut peers, launcher))?;
        peers.insert(0, Driver::new("tachylite", self.driver.as_ref().context("--driver is missing")?)?);
        Ok(peers)
    }

    fn kernels(&self) -> Result<Vec<&'static Kernel>> {
        if self.kernels.is_empty() {
            return Ok(KERNELS.iter().collect());
        }
        self.kernels.iter().map(|name| kernels::find(name)).collect()
    }

    fn scenes(&self) -> Result<Vec<&'static Scene>> {
        if self.scenes.is_empty() {
            return Ok(SCENES.iter().collect());
        }
        self.scenes.iter().map(|name| scenes::find(name)).collect()
    }

    fn includes(&self, part: Part) -> bool {
        self.only.is_empty() || self.only.contains(&part)
    }
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    if let Some(job) = &arguments.child {
        println!("\n{}", measure::answer(&serde_json::from_str(job)?)?);
        return Ok(());
    }
    let (kernels, scenes) = (arguments.kernels()?, arguments.scenes()?);
    let arithmetic: Vec<_> = kernels.iter().copied().filter(|kernel| kernel.is_arithmetic).collect();
    let mut race = race::Race::new(arguments.drivers()?, arguments.repeats)?;
    race.introduce()?;
    if arguments.includes(Part::Kernels) {
        race.kernels(&kernels)?;
    }
    if arguments.includes(Part::Scenes) {
        race.scenes(&scenes, arguments.pictures.as_deref())?;
    }
    if arguments.only.contains(&Part::Sameness) {
        race.sameness(&kernels, &scenes)?;
    }
    if arguments.includes(Part::Threads) && !arithmetic.is_empty() {
        race.threads(&arithmetic)?;
    }
    if arguments.only.contains(&Part::Scaling) {
        race.scaling(&kernels, &scenes)?;
    }
    if let Some(path) = &arguments.chart {
        race.write_chart(path)?;
    }
    if arguments.includes(Part::Overheads) {
        race.overheads();
    }
    if arguments.includes(Part::Validation) {
        race.validation();
    }
    if arguments.only.contains(&Part::Passthrough) {
        race.passthrough(&kernels)?;
    }
    race.finish()
}
