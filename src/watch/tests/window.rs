//! Tests of which columns of the stage are visible.

use regex_lite::Regex;

use super::stage::{EMBED, LAPTOP, PHONE, PROJECTOR, row, says, shapes, showing};
use crate::drawing::picture::Scene;
use crate::drawing::stage::Space;
use crate::engine::tests::frames;
use crate::engine::{Find, Frame, Pass};
use crate::tests::{awkward_inputs, modes, seeded_inputs};
use crate::watch::Run;
use crate::watch::narration::narrate;
use crate::watch::notation::NEXTVAL;
use crate::watch::snapshots::{Showing, Window};
use crate::words::prose::Lang;

fn inputs() -> Vec<(String, String)> {
    let from_books =
        [("acabaabaabcacaabc", "abaabcac"), ("abcaabbabcabaacbacba", "abcabaa"), ("", "abcabcacababcabcb")];
    [
        awkward_inputs(),
        seeded_inputs(),
        from_books.map(|(text, pattern)| (text.into(), pattern.into())).into(),
    ]
    .concat()
}

fn draw(run: &Run, frame: Frame, space: Space) -> Scene {
    Showing { stage: Window::new(run, &frame, space).stage(0), ..showing(run, frame) }.draw()
}

/// The test reads the sentence, as a learner does, and looks for each entry and character that it names.
#[test]
fn everything_that_the_narration_names_is_visible() {
    let named = Regex::new(r"(text|pattern|nextval|next|pi|π)\[(\d+)\]( = −?\d+)?").unwrap();
    for (text, pattern) in inputs() {
        for (notation, find) in modes() {
            let run = Run::of(&text, &pattern, notation, find);
            for frame in frames(&run) {
                let sentence = narrate(&run, &frame, Lang::En).plain();
                for (name, space) in named
                    .captures_iter(&sentence)
                    .collect::<Vec<_>>()
                    .iter()
                    .flat_map(|name| [PHONE, EMBED, PROJECTOR].map(|space| (name, space)))
                {
                    let case =
                        format!("{pattern} in {text}, {notation:?} {find:?}, at {}: {sentence}", space.width);
                    let index = name[2].parse::<usize>().unwrap() - notation.first_index;
                    let layers = draw(&run, frame, space).layers;
                    if matches!(&name[1], "text" | "pattern") {
                        assert!(
                            row(&layers, &name[1]).shapes.iter().any(|cell| cell.index == Some(index)),
                            "{case}"
                        );
                        continue;
                    }
                    let grid = Window::new(&run, &frame, space).stage(0).grid;
                    let is_search = frame.pass == Pass::Search;
                    let column = if is_search { frame.alignment() + index } else { index };
                    if grid.visible().contains(&column) {
                        assert!(
                            !is_search || shapes(&layers).any(|shape| shape.entry == Some(index)),
                            "{case}"
                        );
                        continue;
                    }
                    // An entry may be hidden only if it cannot be shown together with `i`, or with the whole
                    // text.
                    let reach = usize::from(!is_search && frame.event.fallback().is_none());
                    let is_far_from_i = column.abs_diff(run.pointed_i(&frame)) + reach >= grid.columns;
                    let is_text_whole = is_search && grid.first == 0 && grid.columns >= run.n();
                    let is_too_far_right = (column as i32 + 2) * space.smallest > space.width;
                    assert!(is_far_from_i || is_text_whole && is_too_far_right, "{case}");
                    // A jump then still has the entry and its value written beside `j`.
                    assert!(frame.event.fallback().is_none() || says(&layers, &name[0]), "{case}");
                }
            }
        }
    }
}

#[test]
fn a_pattern_that_fits_is_whole_and_the_window_never_goes_back() {
    for (text, pattern) in inputs() {
        for ((notation, find), space) in modes().flat_map(|mode| [(mode, PHONE), (mode, LAPTOP)]) {
            let run = Run::of(&text, &pattern, notation, find);
            let mut first = 0;
            for frame in run.searching() {
                let grid = Window::new(&run, &frame, space).stage(0).grid;
                if run.entries() < grid.columns && grid.columns < run.n() {
                    let case = format!("{pattern} in {text}, {notation:?} {frame:?}");
                    assert!((first..=frame.alignment()).contains(&grid.first), "{case}");
                    assert!(frame.alignment() + run.entries() <= grid.visible().end, "{case}");
                    first = grid.first;
                }
            }
        }
    }
}

#[test]
fn the_extra_entry_is_visible_or_an_ellipsis_shows_that_scrolling_reaches_it() {
    let pattern = "PARTICIPATE IN PARACHUTE";
    let run = Run::of(pattern, pattern, &NEXTVAL, Find::All);
    let frame = run.frame(run.search_step());
    for width in (300..2000).step_by(7) {
        let space = Space { width, ..LAPTOP };
        let layers = draw(&run, frame, space).layers;
        let entries = shapes(&layers).filter(|shape| shape.entry.is_some()).count();
        let window = Window::new(&run, &frame, space);
        assert_eq!(entries + *window.pan_limits().end() as usize, pattern.len() + 1, "at {width}");
        assert_eq!(says(&layers, "…"), entries <= pattern.len(), "at {width}");
        assert!(width < 650 || entries == pattern.len() + 1, "at {width}");
    }
}
