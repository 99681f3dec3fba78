//! What recording a trace costs, beside a plain KMP and as the text grows.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use kmp_visualizer::{Find, Table, Text, Trace};

const ROUNDS: usize = 41;

fn main() {
    println!(
        "| input | plain, ms | recorded, ms | ratio | time ×10 | memory ×10 |\n|---|---|---|---|---|---|"
    );
    let genome = random("ACGT", 1_000_000);
    let worst = "a".repeat(9_999) + "b";
    for (name, text, pattern) in [
        ("worst case", "a".repeat(1_000_000), &*worst),
        ("a match everywhere", "a".repeat(1_000_000), &worst[..9_999]),
        ("random genome", genome.clone(), &genome[5_000..5_020]),
        ("random letters", random("abcdefghijklmnopqrstuvwxyz ", 1_000_000), "the train"),
    ] {
        let (parsed, needle) = (Arc::new(Text::new(&text)), Arc::new(Text::new(pattern)));
        let record = |text: &Arc<Text>| {
            Trace::record(text.clone(), needle.clone(), Table::Next, Find::All).comparisons()
        };
        let [symbols, wanted] = [&*text, pattern].map(|s| s.chars().map(u32::from).collect::<Vec<_>>());
        assert_eq!(plain(&symbols, &wanted).0, record(&parsed), "both must do the same work");
        let [plain, recorded] =
            medians([&|| black_box(plain(black_box(&symbols), &wanted)).0, &|| record(&parsed)]);

        // From the string to the finished trace.
        let load = |length: usize| record(&Arc::new(Text::new(&text[..length])));
        let [small, large] = medians([&|| load(100_000), &|| load(1_000_000)]);
        let memory = peak(|| load(1_000_000)) / peak(|| load(100_000));
        println!(
            "| {name} | {plain:.2} | {recorded:.2} | {:.2} | {:.1} | {memory:.1} |",
            recorded / plain,
            large / small
        );
    }
}

/// The textbook loop, untraced. Returns its comparisons and the matches.
fn plain(text: &[u32], pattern: &[u32]) -> (usize, usize) {
    let mut next = vec![0; pattern.len() + 1];
    for i in 1..pattern.len() {
        let mut j = next[i];
        while j > 0 && pattern[i] != pattern[j] {
            j = next[j];
        }
        next[i + 1] = j + usize::from(pattern[i] == pattern[j]);
    }
    let (mut j, mut jumps, mut matches) = (0, 0, 0);
    for &character in text {
        while j > 0 && character != pattern[j] {
            j = next[j];
            jumps += 1;
        }
        if character == pattern[j] {
            j += 1;
            if j == pattern.len() {
                matches += 1;
                j = next[j];
            }
        }
    }
    (text.len() + jumps, matches)
}

/// Each job's median time in milliseconds. They take turns, so both meet the same machine.
fn medians(jobs: [&dyn Fn() -> usize; 2]) -> [f64; 2] {
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..ROUNDS {
        for (job, times) in jobs.iter().zip(&mut times) {
            let start = Instant::now();
            black_box(job());
            times.push(start.elapsed().as_secs_f64() * 1000.0);
        }
    }
    times.map(|mut times| *times.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1)
}

fn random(letters: &str, length: usize) -> String {
    let states = std::iter::successors(Some(1_u64), |state| {
        Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1))
    });
    states
        .take(length)
        .map(|state| char::from(letters.as_bytes()[(state >> 33) as usize % letters.len()]))
        .collect()
}

/// The most bytes that `job` holds at once.
fn peak(job: impl Fn() -> usize) -> f64 {
    let before = HELD.load(Relaxed);
    PEAK.store(before, Relaxed);
    black_box(job());
    (PEAK.load(Relaxed) - before) as f64
}

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static ALLOCATOR: Counting = Counting;

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(HELD.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}
