//! How much memory the process may use: the machine's, or less where a control group says so.

use std::path::{Path, PathBuf};

/// Bytes of memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Capacity {
    pub total: u64,
    /// What could be taken now. Caches that the kernel would give up count as free.
    pub free: u64,
}

/// The file names of one version of control groups.
struct Controller {
    mount: &'static str,
    limit: &'static str,
    usage: &'static str,
    reclaimable: &'static str,
}

const VERSION_1: Controller = Controller {
    mount: "sys/fs/cgroup/memory",
    limit: "memory.limit_in_bytes",
    usage: "memory.usage_in_bytes",
    reclaimable: "total_inactive_file",
};
const VERSION_2: Controller =
    Controller { mount: "sys/fs/cgroup", limit: "memory.max", usage: "memory.current", reclaimable: "inactive_file" };

fn read(path: PathBuf) -> String {
    std::fs::read_to_string(path).unwrap_or_default()
}

/// The number after `key` on the line that starts with it.
fn field(text: &str, key: &str) -> Option<u64> {
    text.lines()
        .map(str::split_whitespace)
        .find_map(|mut words| words.next().filter(|&word| word == key).and(words.next())?.parse().ok())
}

impl Controller {
    fn capacity(&self, group: &Path) -> Option<Capacity> {
        let number = |file| read(group.join(file)).trim().parse::<u64>().ok();
        let total = number(self.limit)?;
        let reclaimable = field(&read(group.join("memory.stat")), self.reclaimable).unwrap_or(0);
        Some(Capacity {
            total,
            free: total.saturating_sub(number(self.usage).unwrap_or(0).saturating_sub(reclaimable)),
        })
    }
}

impl Capacity {
    pub fn now() -> Self {
        let system = rustix::system::sysinfo();
        let [total, free] = [system.totalram, system.freeram].map(|units| units * u64::from(system.mem_unit));
        Self { total, free }.refined(Path::new("/"))
    }

    /// Applies what the files under `root` say. One that is missing or makes no sense sets no limit.
    fn refined(mut self, root: &Path) -> Self {
        self.free =
            field(&read(root.join("proc/meminfo")), "MemAvailable:").map_or(self.free, |kib| kib.saturating_mul(1024));
        for line in read(root.join("proc/self/cgroup")).lines() {
            let (controller, group) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
                [_, "", group] => (VERSION_2, group),
                [_, names, group] if names.split(',').any(|name| name == "memory") => (VERSION_1, group),
                _ => continue,
            };
            // Any enclosing group may set the limit, and in a container only the outermost may be visible.
            let groups = Path::new(group.trim_start_matches('/')).ancestors();
            for limit in groups.filter_map(|group| controller.capacity(&root.join(controller.mount).join(group))) {
                self = Self { total: self.total.min(limit.total), free: self.free.min(limit.free) };
            }
        }
        Self { free: self.free.min(self.total), ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MACHINE: Capacity = Capacity { total: 1 << 30, free: 1 << 20 };

    fn with_files(files: &[(&str, &str)]) -> Capacity {
        let root = tempfile::tempdir().unwrap();
        for (path, text) in files {
            let path = root.path().join(path);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        MACHINE.refined(root.path())
    }

    #[test]
    fn the_tightest_enclosing_group_sets_the_limit() {
        let version_2 = with_files(&[
            ("proc/self/cgroup", "0::/outer/inner\n"),
            ("sys/fs/cgroup/outer/inner/memory.max", "max\n"),
            ("sys/fs/cgroup/outer/memory.max", "5000\n"),
            ("sys/fs/cgroup/outer/memory.current", "3000\n"),
            ("sys/fs/cgroup/outer/memory.stat", "active_file 7\ninactive_file 500\n"),
        ]);
        assert_eq!(version_2, Capacity { total: 5000, free: 2500 });
        let version_1 = with_files(&[
            ("proc/self/cgroup", "3:cpu:/\n2:memory:/hidden/by/the/container\n"),
            ("sys/fs/cgroup/memory/memory.limit_in_bytes", "4096\n"),
        ]);
        assert_eq!(version_1, Capacity { total: 4096, free: 4096 });
        assert_eq!(with_files(&[("proc/meminfo", "MemFree: 1 kB\nMemAvailable:  8 kB\n")]).free, 8192);
    }

    #[test]
    fn nonsense_never_raises_the_capacity() {
        let pieces =
            ["0::/", "\n", ":", "memory", " ", "MemAvailable:", "inactive_file", "18446744073709551615", "7", "é"];
        let files = ["proc/meminfo", "proc/self/cgroup", "sys/fs/cgroup/memory.max", "sys/fs/cgroup/memory.stat"];
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let texts =
                files.map(|_| (0..random.usize(..6)).map(|_| random.choice(pieces).unwrap()).collect::<String>());
            let capacity = with_files(&files.into_iter().zip(texts.iter().map(String::as_str)).collect::<Vec<_>>());
            assert!(capacity.free <= capacity.total && capacity.total <= MACHINE.total);
        }
    }
}
