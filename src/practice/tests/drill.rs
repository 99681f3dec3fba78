//! The drill over many days, and on two devices.

use crate::formats::options::{ExerciseKind, Level};
use crate::formats::pairs::Pairs;
use crate::formats::progress_file::{ProgressFile, Refused};
use crate::formats::saved::{self, DrillRecord, Progress, Record};
use crate::practice::drill::{Answered, Day, Drill, Item, wording};
use crate::practice::exercise::{EXAM_KINDS, Givens};
use crate::tests::words;
use crate::watch::notation::{NEXT1, NOTATIONS};
use crate::words::prose::Lang;

const DAY: Day = 20_000;

fn open_item(drill: &Drill) -> Option<Item> {
    drill.round.as_ref()?.waiting.first().cloned()
}

/// Answers the open question, and goes on.
fn reply(drill: &mut Drill, is_right: bool, today: Day) -> Item {
    let item = open_item(drill).unwrap();
    drill.answer(Answered { typed: "0 1~_&中".to_owned(), is_right }, today);
    drill.advance(today);
    item
}

/// Does today's ten, and misses the questions for which `misses` is true.
fn do_ten(drill: &mut Drill, today: Day, misses: impl Fn(usize, &Item) -> bool) -> Vec<Item> {
    drill.start_ten(&NEXT1, today.unsigned_abs(), today);
    let one = |place| {
        let is_right = !misses(place, &open_item(drill).unwrap());
        reply(drill, is_right, today)
    };
    let items = (0..10).map(one).collect();
    assert_eq!(open_item(drill), None);
    items
}

fn stored(drill: &Drill) -> DrillRecord {
    let mut record = DrillRecord::empty();
    Drill::change(&mut record, |empty| empty.clone_from(drill));
    record
}

#[test]
fn a_mistake_comes_back_at_growing_intervals_first_as_it_was() {
    let mut drill = Drill::default();
    let first = do_ten(&mut drill, DAY, |place, _| place == 3);
    assert!(EXAM_KINDS.iter().all(|&kind| first.iter().any(|item| item.givens.kind == kind)));
    let missed = &first[3].givens;
    let mut returns = Vec::new();
    for day in 0..60 {
        for item in do_ten(&mut drill, DAY + day, |_, _| false).iter().filter(|item| item.reviews.is_some()) {
            assert_eq!((item.givens.kind, item.reviews.as_ref()), (missed.kind, Some(missed)));
            returns.push((day, item.givens == *missed));
        }
    }
    assert_eq!(returns, [(1, true), (4, false), (11, false), (27, false)]);
    assert!(drill.mistakes.open().is_empty());
}

#[test]
fn missing_other_strings_starts_again_with_those() {
    let mut drill = Drill::default();
    do_ten(&mut drill, DAY, |place, _| place == 0);
    do_ten(&mut drill, DAY + 1, |_, _| false);
    let variant = do_ten(&mut drill, DAY + 4, |_, item| item.reviews.is_some())
        .into_iter()
        .find(|it| it.reviews.is_some());
    let due: Vec<_> = drill.mistakes.due(DAY + 5).into_iter().map(|it| it.givens.clone()).collect();
    assert_eq!((due, drill.mistakes.open().len()), (vec![variant.unwrap().givens], 1));
}

#[test]
fn trying_again_at_once_does_not_put_off_tomorrows_review() {
    let mut drill = Drill::default();
    do_ten(&mut drill, DAY, |place, _| place < 2);
    let (mistakes, results) =
        (drill.mistakes.open().into_iter().cloned().collect::<Vec<_>>(), drill.results.clone());
    drill.start_retry(&mistakes, &NEXT1, 1, DAY);
    assert_eq!(
        [reply(&mut drill, true, DAY).givens, reply(&mut drill, false, DAY).givens],
        [0, 1].map(|at| mistakes[at].givens.clone())
    );
    assert_eq!((drill.reviews(DAY).len(), drill.reviews(DAY + 1).len(), &drill.results), (0, 2, &results));
}

#[test]
fn a_wrong_clock_hides_and_loses_nothing() {
    for wrong_day in [DAY + 30_000, DAY - 30_000, i32::MAX, i32::MIN] {
        let mut drill = Drill::default();
        do_ten(&mut drill, wrong_day, |place, _| place < 3);
        assert_eq!(Drill::read(stored(&drill)).reviews(DAY).len(), 3);
    }
    // In a new time zone, today may be yesterday.
    let mut drill = Drill::default();
    do_ten(&mut drill, DAY, |_, _| true);
    assert_eq!([-1, 0, 1].map(|days| drill.reviews(DAY + days).len()), [7, 0, 7]);
    assert_eq!(drill.mistakes.open().len(), 10);
}

#[test]
fn the_level_follows_the_results() {
    let mut drill = Drill::default();
    drill.start_kind(ExerciseKind::Table, &NEXT1, 5, DAY);
    let answers = [true, true, true, true, true, true, true, false, false, false, true, false, false];
    let lengths = answers.map(|is_right| reply(&mut drill, is_right, DAY).givens.pattern.len());
    assert_eq!(lengths, [6, 6, 6, 8, 8, 8, 10, 10, 10, 8, 8, 8, 6]);
    assert_eq!(drill.results.level(ExerciseKind::Entry), Level::Easy);
}

#[test]
fn one_kind_goes_on_without_a_recent_repeat_even_at_the_first_level() {
    for (&kind, &book) in EXAM_KINDS.iter().flat_map(|kind| NOTATIONS.iter().map(move |book| (kind, book))) {
        let mut drill = Drill::default();
        drill.start_kind(kind, book, 1, DAY);
        let asked: Vec<Givens> = (0..30).map(|_| reply(&mut drill, false, DAY).givens).collect();
        assert!(asked.windows(11).all(|recent| !recent[1..].contains(&recent[0])), "{kind:?} {book:?}");
    }
}

#[test]
fn only_the_first_answer_counts_and_the_summary_adds_up() {
    let mut drill = Drill::default();
    drill.start_kind(ExerciseKind::Nextval, &NEXT1, 1, DAY);
    for is_right in [false, true] {
        drill.answer(Answered { typed: String::new(), is_right }, DAY);
    }
    drill.advance(DAY);
    drill.advance(DAY);
    reply(&mut drill, true, DAY);
    let summary = words(&wording::summary(drill.round.as_ref().unwrap(), Lang::En));
    assert!(
        summary.starts_with("1 of 2 right\nYou missed 1. It is") && summary.contains("Write nextval 1 of 2"),
        "{summary}"
    );
}

#[test]
fn the_record_is_bounded_and_reads_back() {
    let mut drill = Drill::default();
    for day in 0..150 {
        do_ten(&mut drill, DAY + day, |place, _| place % 3 > 0);
        assert_eq!(Drill::read(stored(&drill)), drill);
    }
    drill.start_kind(ExerciseKind::Alignments, &NEXT1, 3, DAY);
    (0..250).for_each(|_| drop(reply(&mut drill, false, DAY)));
    drill.answer(Answered { typed: "3~4".to_owned(), is_right: false }, DAY);
    assert_eq!(Drill::read(stored(&drill)), drill);
    assert!(drill.mistakes.is_full() && stored(&drill).into_pairs().encoded().len() < 40_000);
}

/// Never change this string: browsers have stored records like it.
#[test]
fn version_1_opens_whole_and_keeps_what_it_does_not_know() {
    let text = "v=1&form=choice&finished-ten=20000&results.table=1~7~1~0_2~7~1~1\
        &mistake.1=table.next1.0.ababaa.~1~0~20000~1~1~0~0+1+1+2+3+3&mistake.2=new-kind.next.0.ab.~1~0~1~1~1~0~\
        &round=ten~next1~7~20000~0~8&round.waiting=entry.next1.4.ababaa.~2~_slide.next1.0.aabaab.~1~slide.next1.0.ababaa.\
        &round.answer=0~2&round.tallies=table~next1~1~2&later=1";
    let mut record = DrillRecord::from_pairs(saved::open(Some(text)));
    let drill = Drill::read(record.clone());
    let round = drill.round.as_ref().unwrap();
    assert_eq!((drill.results.score(ExerciseKind::Table), drill.finished_ten), ((1, 2), Some(DAY)));
    assert_eq!(
        (&*drill.mistakes.open()[0].typed, round.length(), round.score()),
        ("0 1 1 2 3 3", Some(10), (1, 2))
    );
    assert_eq!(round.waiting[1].reviews.as_ref().unwrap().pattern, "ababaa");
    Drill::change(&mut record, |drill| drill.advance(DAY));
    let pairs = record.into_pairs();
    assert!(
        pairs.get("later").is_some()
            && pairs.get("mistake.2").is_some()
            && pairs.get("round.answer").is_none()
    );
}

#[test]
fn a_damaged_record_is_read_without_a_panic() {
    let mut drill = Drill::default();
    do_ten(&mut drill, DAY, |place, _| place < 2);
    drill.start_ten(&NEXT1, 1, DAY + 1);
    let whole = stored(&drill).into_pairs().encoded().to_owned();
    for cut in (4..whole.len()).step_by(3) {
        let damaged = format!("{}9{}", &whole[..cut], &whole[cut + 1..]);
        let mut drill = Drill::read(DrillRecord::from_pairs(Pairs::new(&damaged)));
        assert!(!drill.mistakes.open().is_empty());
        while open_item(&drill).is_some() {
            reply(&mut drill, false, DAY).givens.exercise().question(Lang::En);
        }
    }
}

#[test]
fn two_devices_merge_and_a_second_merge_changes_nothing() {
    let (mut phone, mut laptop) = <(Drill, Drill)>::default();
    do_ten(&mut phone, DAY, |place, _| place < 2);
    do_ten(&mut laptop, DAY + 1, |place, _| place == 5);
    let old_file = phone.clone();
    laptop.merge(old_file.clone());
    assert_eq!((laptop.mistakes.open().len(), laptop.results.score(ExerciseKind::Nextval)), (3, (1, 2)));
    do_ten(&mut laptop, DAY + 2, |_, _| false);
    let before = laptop.clone();
    laptop.merge(old_file);
    assert_eq!(laptop, before);
    phone.merge(laptop.clone());
    assert_eq!((&phone.results, phone.reviews(DAY + 3).len()), (&laptop.results, 0));
}

#[test]
fn a_progress_file_reads_back_and_any_other_file_is_refused() {
    let mut drill = Drill::default();
    do_ten(&mut drill, DAY, |place, _| place < 2);
    let solved = Progress::from_pairs(saved::open(Some("v=1&bug.search-once=solved")));
    let file = || ProgressFile { drill: stored(&drill), solved: solved.clone() };
    let text = file().write();
    let utf16: Vec<_> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in
        [text.clone().into_bytes(), format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(), utf16]
    {
        assert_eq!(ProgressFile::read(&saved), Ok(file()));
    }
    for (other, refused) in [
        (String::new(), Refused::Foreign),
        ("{\"v\": 1}".to_owned(), Refused::Foreign),
        (text.replace("version 1", "version 2"), Refused::Newer),
        (text.replace("search-once", "search-twice"), Refused::Damaged),
        (text[..text.len() / 2].to_owned(), Refused::Damaged),
        (text[..23].to_owned(), Refused::Damaged),
    ] {
        assert_eq!(ProgressFile::read(other.as_bytes()), Err(refused), "{other}");
    }
}

#[test]
fn an_unfinished_ten_waits_during_other_rounds() {
    let mut drill = Drill::default();
    drill.start_ten(&NEXT1, 1, DAY);
    reply(&mut drill, false, DAY);
    let second = open_item(&drill);
    for kind in [ExerciseKind::Slide, ExerciseKind::Entry] {
        drill.start_kind(kind, &NEXT1, 2, DAY);
        reply(&mut drill, true, DAY);
    }
    let mut drill = Drill::read(stored(&drill));
    assert_eq!(drill.unfinished().map(|round| round.done), Some(1));
    drill.resume(DAY);
    assert_eq!((open_item(&drill), drill.set_aside), (second, None));
}
