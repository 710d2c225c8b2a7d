//! Timing contenders against each other.

use std::time::Instant;

pub const MEGABYTE: usize = 1_000_000;
pub const SIZES: [usize; 3] = [1, 10, 50];

/// The least seconds of each contender. They take turns, so that a busy moment hits them all alike.
pub fn race(contenders: usize, rounds: usize, mut run: impl FnMut(usize)) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; contenders];
    for _ in 0..rounds {
        for (index, best) in best.iter_mut().enumerate() {
            let start = Instant::now();
            run(index);
            *best = best.min(start.elapsed().as_secs_f64());
        }
    }
    best
}

pub fn heading(columns: &[&str]) {
    println!("| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}
