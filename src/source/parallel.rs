//! Sharing work with rayon's threads. The caller works too, since waking one takes as long as a small job does.

use std::sync::{Mutex, PoisonError};

use super::Arena;

/// More would spend their time on waking and on each other's cache lines.
const MAX_THREADS: usize = 8;

/// How many threads to use, the caller among them, for work that is worth `wanted`. Small work starts no pool.
pub fn thread_count(wanted: usize) -> usize {
    // rayon panics if the system will give it no threads, and the work can do without them.
    let available = || std::panic::catch_unwind(rayon::current_num_threads).unwrap_or(1);
    if wanted < 2 { 1 } else { wanted.min(MAX_THREADS).min(available()) }
}

/// Calls `work` on each job, in no order. Each thread has an arena of its own.
pub fn share<'a, Job>(
    jobs: impl Iterator<Item = Job> + Send,
    threads: usize,
    arena: &Arena<'a>,
    work: impl Fn(Job, &Arena<'a>) + Sync,
) {
    if threads < 2 {
        return jobs.for_each(|job| work(job, arena));
    }
    let (jobs, memory) = (Mutex::new(jobs), arena.memory());
    let next = || jobs.lock().unwrap_or_else(PoisonError::into_inner).next();
    let drain = |arena: &Arena<'a>| std::iter::from_fn(next).for_each(|job| work(job, arena));
    rayon::in_place_scope(|scope| {
        (1..threads).for_each(|_| scope.spawn(|_| drain(&memory.arena())));
        drain(arena);
    });
}
