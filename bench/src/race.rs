//! The parent process: asks each driver for each measurement in turn, and prints the tables.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::de::DeserializeOwned;
use tachylite_harness::{spirv, write_png};
use tempfile::TempDir;

use crate::agreement::Agreement;
use crate::bandwidth;
use crate::driver::Driver;
use crate::job::{Job, KernelTimes, SceneFigures, Shaders, StartUp};
use crate::kernels::Kernel;
use crate::measure::TRIVIAL_SHADER;
use crate::scenes::{self, FULL_SIZE, Scene};
use crate::table::Table;
use crate::{chart, scaling};

const MILLI: f64 = 1e3;
const MICRO: f64 = 1e6;

pub struct Race {
    /// Tachylite, and then its peers.
    drivers: Vec<Driver>,
    repeats: u32,
    folder: TempDir,
    failures: Vec<String>,
    sections: Vec<chart::Section>,
}

impl Race {
    pub fn new(drivers: Vec<Driver>, repeats: u32) -> Result<Self> {
        let race = Self { drivers, repeats, folder: tempfile::tempdir()?, failures: Vec::new(), sections: Vec::new() };
        race.compile("trivial", TRIVIAL_SHADER)?;
        Ok(race)
    }

    fn spirv_path(&self, name: &str) -> PathBuf {
        self.folder.path().join(format!("{name}.spv"))
    }

    fn compile(&self, name: &str, source: &str) -> Result<()> {
        Ok(std::fs::write(self.spirv_path(name), bytemuck::cast_slice(&spirv::from_glsl(source)?))?)
    }

    fn table(&self, title: &str) -> Table {
        Table::new(title, self.drivers.iter().map(|driver| driver.name.as_str()))
    }

    /// Keeps a failure for the end, so that one bad row does not cost the others.
    fn note<T>(&mut self, what: &str, driver: &Driver, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.failures.push(format!("{what} on {}: {error:#}", driver.name))).ok()
    }

    fn ask_all<T: DeserializeOwned>(&mut self, what: &str, drivers: &[Driver], job: &Job) -> Vec<Option<T>> {
        drivers.iter().map(|driver| self.note(what, driver, driver.ask(job))).collect()
    }

    fn kernel_job(&self, kernel: &Kernel) -> Result<Job> {
        eprintln!("{}", kernel.name);
        self.compile(kernel.name, kernel.source)?;
        let spirv = Shaders { kernel: self.spirv_path(kernel.name), warm_up: self.spirv_path("trivial") };
        Ok(Job::Kernel { name: kernel.name.to_owned(), spirv, output: self.output_path(), repeats: self.repeats })
    }

    fn run_kernel(
        &mut self,
        kernel: &Kernel,
        drivers: &[Driver],
        agreement: Agreement,
    ) -> Result<Vec<Option<KernelTimes>>> {
        self.compare(kernel.name, drivers, &self.kernel_job(kernel)?, agreement, None)
    }

    fn scene_job(&self, scene: &Scene) -> Result<Job> {
        eprintln!("{}", scene.name);
        let shaders = self.folder.path().join("scenes.json");
        if !shaders.exists() {
            std::fs::write(&shaders, serde_json::to_vec(&scenes::Shaders::compile()?)?)?;
        }
        Ok(Job::Scene { name: scene.name.to_owned(), shaders, output: self.output_path(), repeats: self.repeats })
    }

    fn run_scene(
        &mut self,
        scene: &Scene,
        drivers: &[Driver],
        agreement: Agreement,
        pictures: Option<&Path>,
    ) -> Result<Vec<Option<SceneFigures>>> {
        self.compare(scene.name, drivers, &self.scene_job(scene)?, agreement, pictures)
    }

    fn output_path(&self) -> PathBuf {
        self.folder.path().join("output")
    }

    /// Has each of `drivers` do `job`, and holds the first one's output against the others'.
    fn compare<T: DeserializeOwned>(
        &mut self,
        name: &str,
        drivers: &[Driver],
        job: &Job,
        agreement: Agreement,
        pictures: Option<&Path>,
    ) -> Result<Vec<Option<T>>> {
        let (mut answers, mut first_output) = (Vec::new(), None::<Vec<u32>>);
        for driver in drivers {
            let mut answer = self.note(name, driver, driver.ask(job));
            if answer.is_some() {
                let bytes = std::fs::read(self.output_path())?;
                if let Some(folder) = pictures {
                    write_png(&folder.join(format!("{name}.{}.png", driver.name)), &bytes, FULL_SIZE)?;
                }
                let words: Vec<u32> = bytemuck::pod_collect_to_vec(&bytes);
                let verdict = agreement.check(first_output.get_or_insert_with(|| words.clone()), &words);
                answer = self.note(&format!("{name}'s result"), driver, verdict).and(answer);
            }
            answers.push(answer);
        }
        Ok(answers)
    }

    pub fn introduce(&self) -> Result<()> {
        let cpu_info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let model = cpu_info.lines().find_map(|line| Some(line.strip_prefix("model name")?.split_once(':')?.1.trim()));
        println!("- processor: {}, {} cores", model.unwrap_or("unknown"), std::thread::available_parallelism()?);
        for driver in &self.drivers {
            let start_up = driver.ask::<StartUp>(&Job::StartUp).map_err(|error| error.context(driver.name.clone()))?;
            println!("- {}: {}", driver.name, start_up.description);
        }
        println!("\nEach figure is the best of {}. A ratio above 1 favours the first column.\n", self.repeats);
        Ok(())
    }

    pub fn kernels(&mut self, kernels: &[&Kernel]) -> Result<()> {
        let (mut runs, mut creations) = (self.table("run, ms"), self.table("pipeline creation (once), ms"));
        let mut streams = Table::new("memory-bound, ms", [self.drivers[0].name.as_str(), "plain copy"]);
        for kernel in kernels {
            let times = self.run_kernel(kernel, &self.drivers.clone(), kernel.agreement)?;
            if kernel.is_streaming {
                let copy = bandwidth::copy_time(kernel.traffic(), self.repeats);
                let name = format!("{} (copy: {:.1} GB/s)", kernel.name, kernel.traffic() as f64 / copy / 1e9);
                streams.push(&name, [times[0].map(|times| times.run * MILLI), Some(copy * MILLI)]);
            }
            runs.push(kernel.name, times.iter().map(|times| times.map(|times| times.run * MILLI)));
            creations.push(kernel.name, times.iter().map(|times| times.map(|times| times.creation * MILLI)));
        }
        self.sections.push(("Kernels", runs.against_the_best()));
        println!("{}\n{}", runs.render(true), creations.render(true));
        if kernels.iter().any(|kernel| kernel.is_streaming) {
            println!("{}", streams.render(false));
        }
        Ok(())
    }

    pub fn scenes(&mut self, scenes: &[&Scene], pictures: Option<&Path>) -> Result<()> {
        if let Some(folder) = pictures {
            std::fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))?;
        }
        let mut tables = ["frame, ms", "first frame, ms", "peak memory, MB"].map(|title| self.table(title));
        for scene in scenes {
            let figures = self.run_scene(scene, &self.drivers.clone(), scene.agreement, pictures)?;
            let cells = |it: SceneFigures| [it.frame * MILLI, it.first_frame * MILLI, it.peak_bytes as f64 / 1e6];
            for (index, table) in tables.iter_mut().enumerate() {
                table.push(scene.name, figures.iter().map(|figures| figures.map(|figures| cells(figures)[index])));
            }
        }
        self.sections.push(("Scenes", tables[0].against_the_best()));
        println!("{}", tables.map(|table| table.render(true)).join("\n"));
        Ok(())
    }

    pub fn sameness(&mut self, kernels: &[&Kernel], scenes: &[&Scene]) -> Result<()> {
        let threads = [1, 2, 7].map(|count| self.drivers[0].with("TACHYLITE_THREADS", count));
        let generators = ["cranelift", "avx2"].map(|isa| self.drivers[0].with("TACHYLITE_ISA", isa));
        let drivers = [&threads[..], &generators].concat();
        let mut table = Table::new("the same bytes, ms", ["1 thread", "2 threads", "7 threads", "cranelift", "avx2"]);
        for kernel in kernels {
            let times = self.run_kernel(kernel, &drivers, Agreement::Exact)?;
            table.push(kernel.name, times.iter().map(|times| times.map(|times| times.run * MILLI)));
        }
        for scene in scenes {
            let figures = self.run_scene(scene, &drivers, Agreement::Exact, None)?;
            table.push(scene.name, figures.iter().map(|figures| figures.map(|figures| figures.frame * MILLI)));
        }
        println!("{}", table.render(true));
        Ok(())
    }

    pub fn threads(&mut self, kernels: &[&Kernel]) -> Result<()> {
        let drivers = [2, 1].map(|threads| self.drivers[0].with("TACHYLITE_THREADS", threads));
        let mut table = Table::new("threads, ms", ["two", "one"]);
        for kernel in kernels {
            let times = self.run_kernel(kernel, &drivers, Agreement::Exact)?;
            table.push(kernel.name, times.iter().map(|times| times.map(|times| times.run * MILLI)));
        }
        println!("{}", table.render(true));
        Ok(())
    }

    pub fn scaling(&mut self, kernels: &[&Kernel], scenes: &[&Scene]) -> Result<()> {
        let driver = self.drivers[0].with("TACHYLITE_THREADS", 1);
        let mut jobs: Vec<_> =
            kernels.iter().map(|kernel| Ok((kernel.name, self.kernel_job(kernel)?))).collect::<Result<_>>()?;
        for scene in scenes {
            jobs.push((scene.name, self.scene_job(scene)?));
        }
        println!("| workload | serial share, % | predicted speed-up on {} cores |\n|---|--:|--:|", scaling::MANY_CORES);
        for (name, job) in jobs {
            if let Some(share) = self.note(name, &driver, driver.ask::<f64>(&Job::SerialShare(job.into()))) {
                println!("| {name} | {:.2} | {:.0} |", 100.0 * share, scaling::predicted_speed_up(share));
            }
        }
        println!();
        Ok(())
    }

    pub fn write_chart(&self, path: &Path) -> Result<()> {
        std::fs::write(path, chart::render(&self.sections)).with_context(|| format!("cannot write {}", path.display()))
    }

    pub fn passthrough(&mut self, kernels: &[&Kernel]) -> Result<()> {
        for peer in self.drivers.clone().into_iter().skip(1) {
            let mut table = Table::new(&format!("{}, ms", peer.name), ["passthrough", "direct"]);
            let drivers = [self.drivers[0].in_front_of(&peer), peer];
            for kernel in kernels {
                let times = self.run_kernel(kernel, &drivers, Agreement::Exact)?;
                table.push(kernel.name, times.iter().map(|times| times.map(|times| times.run * MILLI)));
            }
            table.push("recording 100,000 commands", drivers.each_ref().map(|driver| self.record(driver, false)));
            println!("{}", table.render(true));
        }
        Ok(())
    }

    pub fn overheads(&mut self) {
        let (drivers, repeats) = (self.drivers.clone(), self.repeats);
        let mut table = self.table("overhead");
        let starts: Vec<_> =
            (0..repeats).map(|_| self.ask_all::<StartUp>("start-up", &drivers, &Job::StartUp)).collect();
        let least = |figure: fn(&StartUp) -> f64| -> Vec<_> {
            let of_driver =
                |index: usize| starts.iter().filter_map(|round| round[index].as_ref().map(figure)).reduce(f64::min);
            (0..drivers.len()).map(of_driver).collect()
        };
        table.push("start-up, ms", least(|start| start.seconds * MILLI));
        table.push("idle memory, MB", least(|start| start.resident_bytes as f64 / 1e6));
        for (name, dispatches) in
            [("empty submit", 0), ("submit of 1 tiny dispatch", 1), ("submit of 1000 tiny dispatches", 1000)]
        {
            let times = self.ask_all::<f64>(
                name,
                &drivers,
                &Job::Submit { spirv: self.spirv_path("trivial"), dispatches, repeats },
            );
            table.push(
                &format!("{name} and fence wait, µs"),
                times.iter().map(|seconds| seconds.map(|seconds| seconds * MICRO)),
            );
        }
        let recordings: Vec<_> = drivers.iter().map(|driver| self.record(driver, false)).collect();
        table.push("recording 100,000 commands, ms", recordings);
        println!("{}", table.render(false));
    }

    fn record(&mut self, driver: &Driver, khronos_validation: bool) -> Option<f64> {
        let job = Job::Recording { spirv: self.spirv_path("trivial"), khronos_validation, repeats: self.repeats };
        self.note("recording", driver, driver.ask::<f64>(&job)).map(|seconds| seconds * MILLI)
    }

    pub fn validation(&mut self) {
        let driver = self.drivers[0].clone();
        let mut table = Table::new("validated", ["TACHYLITE_VALIDATE", "Khronos's layer"]);
        let times = [self.record(&driver.with("TACHYLITE_VALIDATE", 1), false), self.record(&driver, true)];
        table.push("recording 100,000 commands, ms", times);
        println!("{}", table.render(false));
    }

    pub fn finish(self) -> Result<()> {
        ensure!(self.failures.is_empty(), "some measurements failed:\n{}", self.failures.join("\n"));
        Ok(())
    }
}
