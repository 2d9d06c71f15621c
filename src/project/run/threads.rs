//! The threads of a run: as many as are wanted, or as the system allows.

use std::fs;

use anyhow::anyhow;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::limits::{FILE_MEMORY, STACK_BYTES};

pub fn pool(wanted: usize) -> anyhow::Result<ThreadPool> {
    let mut count = if wanted > 1 { wanted.min(most_that_fit().unwrap_or(wanted)) } else { 1 };
    loop {
        match ThreadPoolBuilder::new().num_threads(count).stack_size(STACK_BYTES).build() {
            Ok(pool) => return Ok(pool),
            Err(_) if count > 1 => count /= 2,
            Err(error) => return Err(anyhow!("cannot start a thread: {error}")),
        }
    }
}

/// Under a cap on the address space, which only Linux enforces, each thread needs room for its
/// stack and for the largest file.
fn most_that_fit() -> Option<usize> {
    let limits = fs::read_to_string("/proc/self/limits").ok()?;
    let line = limits.lines().find_map(|line| line.strip_prefix("Max address space"))?;
    let cap: usize = line.split_whitespace().next()?.parse().ok()?;
    Some((cap / (STACK_BYTES + FILE_MEMORY)).max(1))
}
