//! How fast this machine's memory is, as a yardstick for the kernels that do little but move it.

use std::time::Instant;

/// The seconds that all cores take for a plain copy that reads and writes `traffic` bytes in all, at best.
pub fn copy_time(traffic: usize, repeats: u32) -> f64 {
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let (source, mut target) = (vec![1_u8; traffic / 2], vec![2_u8; traffic / 2]);
    let share = source.len().div_ceil(threads).max(1);
    let mut copy = || {
        let start = Instant::now();
        std::thread::scope(|scope| {
            let mut shares = target.chunks_mut(share).zip(source.chunks(share));
            let own = shares.next();
            shares.for_each(|(target, source)| drop(scope.spawn(|| target.copy_from_slice(source))));
            own.into_iter().for_each(|(target, source)| target.copy_from_slice(source));
        });
        std::hint::black_box(&mut target);
        start.elapsed().as_secs_f64()
    };
    (0..=repeats).map(|_| copy()).fold(f64::INFINITY, f64::min)
}
