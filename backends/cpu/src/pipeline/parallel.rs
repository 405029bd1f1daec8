//! Compiles the pipelines of one call side by side.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::Request;

/// Create infos, which hold the application's pointers.
struct Infos<'a, R>(&'a [R]);

// SAFETY: the application leaves what they point to alone until its call returns, and the threads only read it.
unsafe impl<R: Request> Sync for Infos<'_, R> {}

/// What `make` gives for each info, in order. This thread takes part, so it does not matter if no other can start.
pub fn map<R: Request, T: Send + Sync>(infos: &[R], threads: usize, make: impl Fn(&R) -> T + Sync) -> Vec<T> {
    let (shared, next) = (&Infos(infos), AtomicUsize::new(0));
    let results: Vec<_> = infos.iter().map(|_| OnceLock::new()).collect();
    let work = || {
        let (infos, claim) = (shared, || Some(next.fetch_add(1, Ordering::Relaxed)));
        for index in std::iter::from_fn(claim).take_while(|&index| index < results.len()) {
            results[index].get_or_init(|| make(&infos.0[index]));
        }
    };
    std::thread::scope(|scope| {
        for _ in 1..threads.min(results.len()) {
            drop(std::thread::Builder::new().name("tachylite-jit".into()).spawn_scoped(scope, work));
        }
        work();
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}
