//! Draws the marks along the run's timeline and along the text. Nearby marks are grouped into bins, which
//! limits their number.

use crate::drawing::block::Direction;
use crate::drawing::picture::{Look, Scene, scale};
use crate::engine::Step;
use crate::watch::hooks::Hooks;
use crate::watch::walkthrough::{Details, Walkthrough};
use crate::words::prose::{Prose, Tone};

/// The least distance between two marks.
const BIN: i32 = 6;
/// Marks count as sparse if there is at least this much width for each. Denser marks do not help the reader
/// to find anything.
const SPARSE: i32 = 14;
const HEIGHT: i32 = 20;

/// Draws the timeline of both phases. Each fallback gets a tick and each match a diamond, unless there are
/// too many of that kind.
pub fn track(run: &dyn Walkthrough, width: i32) -> Scene {
    let mut scene = Scene::new(width, HEIGHT, &Prose::default());
    let last = run.last_step().number();
    let x = |step: Step| scale(step.number(), last, width);
    let divide = x(run.search_step());
    scene.draw(
        (Look::Solid, Tone::Muted),
        0,
        8,
        format!("M0 0H{}v4H0zM{divide} -2H{width}v8H{divide}z", (divide - 2).max(0)),
    );
    let shows_jumps = are_sparse(run.jumps(), width);
    let shows_matches = are_sparse(run.hooks(run.last_step()).matches, width);
    let mut jumps = Vec::new();
    let mut matches = Vec::new();
    for steps in bins(last + 1, width, BIN) {
        let before = Step::new(steps.start.saturating_sub(1));
        let is_here = |step: &Step| steps.contains(&step.number());
        if let Some(step) = run.match_step(run.hooks(before).matches).filter(is_here) {
            matches.extend(shows_matches.then(|| x(step)));
        } else if shows_jumps {
            jumps.extend(run.landmark(before, Direction::Forward).filter(is_here).map(x));
        }
    }
    marks(&mut scene, Tone::Border, "2h2v16h-2z", &jumps);
    marks(&mut scene, Tone::Equal, "3l6 7-6 7-6-7z", &matches);
    scene
}

/// A track with no marks.
pub fn plain(width: i32) -> Scene {
    let mut scene = Scene::new(width, HEIGHT, &Prose::default());
    scene.draw((Look::Solid, Tone::Muted), 0, 7, format!("M0 0H{width}v6H0z"));
    scene
}

/// Draws the whole text as a strip, with a diamond where a match starts. Nearby matches share one diamond.
pub fn strip(run: &dyn Details, width: i32) -> Scene {
    let Hooks { n, matches, .. } = run.hooks(run.last_step());
    let mut scene = plain(width);
    let first_in = |cells: std::ops::Range<usize>| {
        run.match_position(run.matches_before(cells.start)).filter(|position| cells.contains(position))
    };
    let bin = if are_sparse(matches, width) { BIN } else { 3 * SPARSE };
    let places: Vec<_> = bins(n, width, bin).filter_map(first_in).map(|at| scale(at, n, width)).collect();
    marks(&mut scene, Tone::Equal, "3l4 7-4 7-4-7z", &places);
    scene
}

fn are_sparse(count: usize, width: i32) -> bool {
    count <= (width / SPARSE) as usize
}

fn bins(extent: usize, width: i32, bin: i32) -> impl Iterator<Item = std::ops::Range<usize>> {
    let size = extent.div_ceil((width / bin).max(1) as usize).max(1);
    (0..extent).step_by(size).map(move |start| start..start + size)
}

/// Draws all marks of one kind as a single shape. `outline` is the path data of one mark, after its first
/// `x`.
fn marks(scene: &mut Scene, tone: Tone, outline: &str, places: &[i32]) {
    let path: String = places.iter().map(|x| format!("M{x} {outline}")).collect();
    scene.draw((Look::Solid, tone), 0, 0, path);
}
