use std::collections::HashSet;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU8};

use super::*;

fn pool(size: usize, timeout: Option<Duration>) -> Pool {
    Pool::new(NonZero::new(size).unwrap(), timeout)
}

fn claim() -> Claim {
    let (client, global_priority) = (Client::unique(), GlobalPriority::Medium);
    Claim { client, global_priority, priority: 0.5, max_threads: NonZero::<usize>::MAX, timed: false }
}

fn wait_until(condition: impl Fn() -> bool) {
    while !condition() {
        std::thread::yield_now();
    }
}

fn until_stopped(_: Range<u64>, worker: &mut Worker) -> Result<(), Failure> {
    wait_until(|| worker.monitor.stop.load(Ordering::Relaxed) != 0);
    Err(Failure::Interrupted)
}

#[test]
fn every_item_runs_once_while_queues_compete() {
    let pool = pool(4, None);
    std::thread::scope(|scope| {
        for seed in 0..3 {
            let pool = &pool;
            scope.spawn(move || {
                let (mut owner, mut random) = (pool.new_worker(), fastrand::Rng::with_seed(seed));
                for _ in 0..200 {
                    let runs: Vec<AtomicU8> = (0..random.usize(..600)).map(|_| AtomicU8::new(0)).collect();
                    let count = |item: u64| _ = runs[item as usize].fetch_add(1, Ordering::Relaxed);
                    let work = |chunk: Range<u64>, _: &mut Worker| {
                        chunk.for_each(count);
                        Ok(())
                    };
                    pool.run(&mut owner, claim(), runs.len() as u64, &work).unwrap();
                    assert!(runs.iter().all(|count| count.load(Ordering::Relaxed) == 1));
                }
            });
        }
    });
}

#[test]
fn a_job_gets_as_many_threads_as_its_claim_allows_and_no_more() {
    let pool = pool(5, None);
    assert!(pool.0.board.lock().threads.is_empty());
    for (allowed, expected) in [(9, 5), (3, 3), (1, 1)] {
        let (running, most, threads) = (AtomicU64::new(0), AtomicU64::new(0), Mutex::new(HashSet::new()));
        let claim = Claim { max_threads: NonZero::new(allowed).unwrap(), ..claim() };
        let work = |_, _: &mut Worker| {
            most.fetch_max(running.fetch_add(1, Ordering::SeqCst) + 1, Ordering::SeqCst);
            threads.lock().insert(std::thread::current().id());
            wait_until(|| threads.lock().len() as u64 >= expected);
            running.fetch_sub(1, Ordering::SeqCst);
            Ok(())
        };
        pool.run(&mut pool.new_worker(), claim, 1000, &work).unwrap();
        assert_eq!(most.into_inner(), expected);
    }
}

#[test]
fn workers_leave_a_job_for_one_of_higher_rank() {
    let (pool, low) = (pool(3, None), claim());
    for high in
        [Claim { priority: 1.0, ..low }, Claim { global_priority: GlobalPriority::High, priority: 0.0, ..claim() }]
    {
        let (threads, is_over) = ([(); 2].map(|()| Mutex::new(HashSet::new())), AtomicBool::new(false));
        let arrive = |job: usize| threads[job].lock().insert(std::thread::current().id());
        std::thread::scope(|scope| {
            let endless = |_, _: &mut Worker| {
                arrive(0);
                if is_over.load(Ordering::Relaxed) { Err(Failure::Interrupted) } else { Ok(()) }
            };
            let pool = &pool;
            scope.spawn(move || pool.run(&mut pool.new_worker(), low, u64::MAX, &endless));
            wait_until(|| threads[0].lock().len() == 3);
            let needs_both_workers = |_, _: &mut Worker| {
                arrive(1);
                wait_until(|| threads[1].lock().len() == 3);
                Ok(())
            };
            assert!(pool.run(&mut pool.new_worker(), high, 3, &needs_both_workers).is_ok());
            is_over.store(true, Ordering::Relaxed);
        });
    }
}

#[test]
fn a_queue_priority_means_nothing_to_another_client() {
    assert!(!Claim { priority: 1.0, ..claim() }.outranks(&claim()));
}

#[test]
fn a_panic_fails_the_job_and_spares_the_pool() {
    let pool = pool(2, None);
    let work = |chunk: Range<u64>, _: &mut Worker| if chunk.contains(&70) { panic!("item {}", 70) } else { Ok(()) };
    assert_eq!(pool.run(&mut pool.new_worker(), claim(), 100, &work), Err(Failure::Panicked("item 70".into())));
    assert!(pool.run(&mut pool.new_worker(), claim(), 70, &work).is_ok());
}

#[test]
fn the_watchdog_counts_processor_time_and_not_waiting() {
    let limit = Duration::from_millis(20);
    let pool = pool(2, Some(limit));
    assert_eq!(pool.run(&mut pool.new_worker(), claim(), 50, &until_stopped), Err(Failure::TimedOut(limit)));
    let sleep = |_, worker: &mut Worker| {
        std::thread::sleep(5 * limit);
        assert_eq!(worker.monitor.stop.load(Ordering::Relaxed), 0);
        Ok(())
    };
    assert!(pool.run(&mut pool.new_worker(), claim(), 2, &sleep).is_ok());
}

#[test]
fn an_interrupt_stops_only_its_client() {
    let (pool, claim) = (pool(1, None), claim());
    let work = |chunk, worker: &mut Worker| {
        pool.interrupt(Client::unique());
        assert_eq!(worker.monitor.stop.load(Ordering::Relaxed), 0);
        pool.interrupt(claim.client);
        until_stopped(chunk, worker)
    };
    assert_eq!(pool.run(&mut pool.new_worker(), claim, 1, &work), Err(Failure::Interrupted));
}
