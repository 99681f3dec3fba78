use regex_lite::Regex;

use super::*;
use crate::drawing::picture::{Layer, Look, Shape};
use crate::engine::tests::oracle;
use crate::engine::{Find, Table};
use crate::formats::options::{Chapter, Place};
use crate::tests::assert_legible;
use crate::watch::listing::Code;
use crate::watch::notation::{NEXT, NEXT1, NOTATIONS, Notation};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, number as signed};

const LAPTOP: (i32, i32) = (1056, 330);
const PHONE: (i32, i32) = (356, 270);
const PROJECTOR: (i32, i32) = (730, 330);

fn context(notation: &'static Notation, lang: Lang) -> Context {
    let (width, height) = LAPTOP;
    let attempt = Attempt::default();
    let code = Code::Python;
    Context { lang, notation, code, width, height, attempt, is_solved: false, is_lecture: false, position: 0 }
}

fn last_number() -> usize {
    *Part::Code.screens().end()
}

fn is_writing(screen: &Screen) -> bool {
    matches!(screen.action, Some(Action::Write(_)))
}

fn contexts() -> impl Iterator<Item = Context> {
    NOTATIONS.iter().flat_map(|&notation| Lang::ALL.iter().map(move |&lang| context(notation, lang)))
}

fn lesson(cx: &Context) -> Vec<Screen> {
    (0..=last_number()).map(|number| screen(number, cx)).collect()
}

fn at(chapter: Chapter, screen: usize, cx: &Context) -> Screen {
    super::screen(number(Place { chapter, screen }), cx)
}

/// Every state of screen `number`: as it opens and, for each part of its question, after each wrong answer
/// and with the right answer selected.
fn states(number: usize, cx: &Context) -> Vec<(Attempt, Screen)> {
    let mut attempts = vec![Attempt::default()];
    if let Some(question) = screen(number, cx).question() {
        for (parts, &right) in question.answers.iter().enumerate() {
            let open = Attempt { parts, ..Attempt::default() };
            let wrong = question.range.clone().filter(|&value| value != right);
            attempts.extend(wrong.map(|value| question.answer(open, value).unwrap()));
            attempts.extend([open, question.hover(open, right)]);
        }
    }
    attempts.into_iter().map(|attempt| (attempt, screen(number, &Context { attempt, ..*cx }))).collect()
}

fn shapes(screen: &Screen) -> impl Iterator<Item = &Shape> {
    screen.scene.layers.iter().flat_map(|layer| &layer.shapes)
}

fn all_words(screen: &Screen) -> String {
    let labels = shapes(screen).filter(|shape| shape.index.is_none()).map(|shape| shape.text.clone());
    [screen.headline.plain(), screen.words.plain()].into_iter().chain(labels).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_state_is_legible_and_brief() {
    let full_stop = Regex::new("[.?!](?: |$)|[。？！]").unwrap();
    for (turn, cx) in contexts().enumerate() {
        for number in 0..=last_number() {
            let (width, height) = [PHONE, LAPTOP, PROJECTOR][(turn / 2 + number) % 3];
            let cx = Context { width, height, is_lecture: (width, height) == PROJECTOR, ..cx };
            for (attempt, screen) in states(number, &cx) {
                let case = format!("screen {number}, {:?} at {width}, {attempt:?}", cx.notation);
                assert_legible(&screen.scene, &case);
                assert!(screen.scene.width <= width, "{case}");
                let words = screen.words.plain();
                assert_eq!(full_stop.find_iter(&screen.headline.plain()).count(), 1, "{case}");
                assert!((1..=2).contains(&full_stop.find_iter(&words).count()), "{case}: {words}");
                assert!(
                    words.chars().count() <= if cx.lang == Lang::En { 145 } else { 72 },
                    "{case}: {words}"
                );
            }
        }
    }
}

#[test]
fn each_press_changes_the_picture_or_asks_something() {
    assert!(Part::Idea.screens().count() <= 80, "its stated length would no longer be true");
    for cx in contexts() {
        for (number, pair) in lesson(&cx).windows(2).enumerate() {
            assert!(
                pair[1].question().is_some()
                    || is_writing(&pair[1])
                    || (&pair[0].scene.layers, &pair[0].code) != (&pair[1].scene.layers, &pair[1].code),
                "after {number}"
            );
            assert!(pair[0].question().is_none() || pair[1].question().is_none(), "{number} is not answered");
        }
    }
}

#[test]
fn a_wrong_answer_changes_both_the_words_and_the_picture() {
    for cx in contexts() {
        for number in 0..=last_number() {
            let open = screen(number, &cx);
            for (attempt, tried) in states(number, &cx).into_iter().filter(|(attempt, _)| attempt.is_wrong) {
                let question = open.question().unwrap();
                if question.means == (AnswerMethod::Slide { from: attempt.value.unwrap() }) {
                    continue;
                }
                // A wrong line is run by the page, and that run replaces the words and the picture.
                if question.means == AnswerMethod::Line {
                    assert!(tried.code.unwrap().trial.is_some(), "screen {number}, {attempt:?}");
                    continue;
                }
                let open = screen(
                    number,
                    &Context { attempt: Attempt { parts: attempt.parts, ..Attempt::default() }, ..cx },
                );
                assert_ne!(tried.words, open.words, "screen {number}, {attempt:?}");
                assert!(
                    tried.scene.layers != open.scene.layers,
                    "screen {number}, {:?} {attempt:?}",
                    cx.notation
                );
            }
        }
    }
}

#[test]
fn the_answers_agree_with_the_oracle() {
    let longest = |word: &str| oracle::borders(word)[0] as i32;
    for &notation in NOTATIONS {
        let key = notation.plain.key;
        let jump = |matched| oracle::pointer(key, oracle::fallback("aabaaf", Table::Next, matched).unwrap());
        let slow = oracle::brute_force_pairs("aabaabaaf", "aabaaf", Find::First);
        let last =
            if matches!(key, "pi" | "pi1") { vec![4] } else { oracle::table("abaabc", key, Find::First) };
        let refined = notation.refined.key;
        let [plain_row, refined_row] =
            [notation.refined.plain.key, refined].map(|key| oracle::table("abcabd", key, Find::First));
        let first_changed = (0..).find(|&index| plain_row[index] != refined_row[index]).unwrap();
        let expected = [
            vec![oracle::matches("abacabca", "abc", Find::First)[0] as i32],
            vec![slow[5].0 as i32, slow[6].0 as i32],
            vec![5],
            vec![5 - longest("aabaa"), oracle::matches("aabaabaaf", "aabaaf", Find::First)[0] as i32, 5],
            vec![5 - longest("abcab"), longest("ababa"), longest("aab")],
            vec![longest("a"), longest("aa"), longest("aaba"), jump(5), jump(2)],
            vec![jump(5), jump(2), jump(1), 3],
            vec![
                longest("abacaba"),
                longest("abacaba") - 1,
                longest("abacabab"),
                longest("abacababc"),
                longest("aabaabaaa"),
            ],
            [vec![8], oracle::table("abaabc", "pi", Find::First), last].concat(),
            vec![oracle::matches("abababab", "abab", Find::All)[1] as i32, longest("abab")],
            [&[first_changed as i32][..], &oracle::table("ababaa", refined, Find::First)[1..]].concat(),
        ];
        let screens = lesson(&context(notation, Lang::En));
        for (&chapter, expected) in Chapter::ALL.iter().zip(expected) {
            let own = screens.iter().enumerate().filter(|&(number, _)| place(number).chapter == chapter);
            let answers: Vec<_> = own
                .filter_map(|(_, screen)| screen.question())
                .flat_map(|asked| asked.answers.clone())
                .collect();
            assert_eq!(answers, expected, "{chapter:?} in {key}");
        }
    }
}

#[test]
fn the_books_table_and_the_counts_agree_with_the_oracle() {
    for &notation in NOTATIONS {
        let cx = &context(notation, Lang::En);
        for (chapter, screen, pattern) in [(Chapter::Table, 14, "aabaaf"), (Chapter::Bound, 7, "abaabc")] {
            let screen = at(chapter, screen, cx);
            let shown: Vec<_> = shapes(&screen)
                .filter(|shape| shape.entry.is_some())
                .map(|shape| shape.text.clone())
                .collect();
            let expected: Vec<_> =
                oracle::table(pattern, notation.plain.key, Find::First).into_iter().map(signed).collect();
            assert_eq!(shown, expected, "{pattern} in {notation:?}");
        }
    }
    let slow = |text, pattern| oracle::brute_force_pairs(text, pattern, Find::First).len();
    let quick = |text, pattern| oracle::kmp_pairs(text, pattern, Table::Next, Find::First).len();
    let kept = oracle::borders("aabaa")[0];
    for (chapter, screen, expected) in [
        (Chapter::Slow, 5, format!("{} comparisons for 9", slow("aabaabaaf", "aabaaf"))),
        (Chapter::Slow, 6, format!("{} comparisons for 8", slow("aaaaaaab", "aaab"))),
        (
            Chapter::Search,
            3,
            format!(
                "{} comparisons, where the slow way takes {}",
                quick("aabaabaaf", "aabaaf"),
                slow("aabaabaaf", "aabaaf")
            ),
        ),
        (
            Chapter::Bound,
            5,
            format!("For abaa, first try to grow the border {}:", &"aba"[..oracle::borders("aba")[0]]),
        ),
        (Chapter::Search, 2, format!("goes back: 5 − {kept} = {} places", 5 - kept)),
        (Chapter::Search, 2, format!("index {kept}, and keep the {} before it", &"aabaa"[..kept])),
        (
            Chapter::Build,
            1,
            format!("under the longest border, {}.", &"abacab"[..oracle::borders("abacab")[0]]),
        ),
        (
            Chapter::Build,
            5,
            format!("The length {} is for the whole of abacaba", oracle::borders("abacaba")[0]),
        ),
        (Chapter::Build, 12, format!("+ 1 = {}.", oracle::borders("aabaabaaa")[0])),
        (
            Chapter::All,
            6,
            format!(
                "only {} comparisons",
                oracle::kmp_pairs("abababab", "abab", Table::Next, Find::All).len()
            ),
        ),
        (
            Chapter::Nextval,
            9,
            format!(
                "takes {} comparisons instead of {}.",
                oracle::kmp_pairs("aaabaaaab", "aaaab", Table::Nextval, Find::First).len(),
                quick("aaabaaaab", "aaaab")
            ),
        ),
        (Chapter::Bound, 5, format!("0 + 1 = {}.", oracle::borders("abaa")[0])),
        (Chapter::Bound, 3, format!("KMP makes {} and", quick("aaaaaaab", "aaab"))),
    ] {
        let words = at(chapter, screen, &context(&NEXT, Lang::En)).words.plain();
        assert!(words.contains(&expected), "{words}");
    }
}

#[test]
fn a_book_that_counts_from_one_is_told_what_a_zero_means() {
    let cx = context(&NEXT1, Lang::En);
    let zero = at(Chapter::Search, 6, &cx).question().unwrap().answer(Attempt::default(), 0).unwrap();
    let objection = at(Chapter::Search, 6, &Context { attempt: zero, ..cx }).words.plain();
    assert!(objection.contains("the first index is 1"), "{objection}");
    assert!(
        at(Chapter::Bound, 8, &cx).words.plain().contains("j = next[j]; if that gives 0, both move right")
    );
}

#[test]
fn no_word_is_used_before_the_screen_that_shows_it() {
    for cx in contexts() {
        let screens = lesson(&cx);
        for (english, chinese, chapter, screen) in [
            (r"\bi\b", r"\bi\b", Chapter::Slow, 0),
            ("[Mm]ismatch", "失配", Chapter::Slow, 2),
            ("matched part", "已匹配部分", Chapter::Known, 0),
            ("[Bb]order", "前缀|后缀", Chapter::Borders, 0),
            (r"\btable", "张表|查表|数组", Chapter::Table, 0),
            (r"next\[|pi\[|π\[|[Ii]ndex", "下标", Chapter::Table, 8),
            (r"\b[jq]\b", r"\b[jq]\b", Chapter::Search, 0),
            (r"\b2?n\b", r"\b2?n\b", Chapter::Bound, 1),
        ] {
            let term = Regex::new(if cx.lang == Lang::En { english } else { chinese }).unwrap();
            let first = screens.iter().position(|screen| term.is_match(&all_words(screen))).map(place);
            assert_eq!(first, Some(Place { chapter, screen }), "{term} in {:?}", cx.notation);
        }
    }
}

#[test]
fn a_lecture_hides_the_entry_asked_for_and_covered_letters_stay_hidden() {
    for &notation in NOTATIONS {
        let cx = &Context { is_lecture: true, ..context(notation, Lang::En) };
        for (screen, matched) in [(0, 5), (1, 5), (4, 2), (5, 1), (6, 1)] {
            let entry = notation.plain.table.entry_for(matched);
            assert!(
                shapes(&at(Chapter::Search, screen, cx)).all(|shape| shape.entry != entry),
                "screen {screen}"
            );
        }
    }
    let last = |is_lecture| {
        screen(*Part::Idea.screens().end(), &Context { is_lecture, ..context(&NEXT, Lang::En) }).scene.layers
    };
    assert!(last(true) == last(false), "the summary asks nothing, so it covers nothing");
    let covered = at(Chapter::Known, 1, &context(&NEXT, Lang::En));
    assert_eq!(shapes(&covered).filter(|shape| shape.look == Look::Covered && shape.text == "?").count(), 9);
    assert!(covered.scene.description.starts_with("text: ? ? ? ? ? ? ? ? ?."));
}

#[test]
fn the_entry_to_read_stays_in_sight_after_a_wrong_jump() {
    for (&notation, (width, height)) in NOTATIONS.iter().flat_map(|it| [(it, PHONE), (it, LAPTOP)]) {
        let cx = &Context { width, height, ..context(notation, Lang::En) };
        let entry = notation.plain.table.entry_for(5);
        for (attempt, screen) in states(start(Chapter::Search) + 1, cx) {
            assert!(
                shapes(&screen).any(|shape| shape.entry == entry),
                "{notation:?} at {width}, {attempt:?}"
            );
        }
    }
}

#[test]
fn a_place_past_a_chapters_end_means_its_end() {
    assert!((0..=last_number()).all(|screen| number(place(screen)) == screen));
    assert_eq!(number(Place { chapter: Chapter::Problem, screen: 99 }) + 1, start(Chapter::Slow));
}

#[test]
fn a_question_in_parts_goes_on_only_after_a_right_answer() {
    let question = Question { means: AnswerMethod::Number, range: -1..=3, answers: vec![-1, 2] };
    let wrong = question.answer(Attempt::default(), 2).unwrap();
    assert_eq!(wrong, Attempt { parts: 0, value: Some(2), is_wrong: true });
    let second = question.answer(wrong, -1).unwrap();
    assert_eq!(second, Attempt { parts: 1, value: None, is_wrong: false });
    assert_eq!(question.answer(second, 2), None);
}

#[test]
fn the_search_never_shows_a_pointer_going_back_in_the_text() {
    for cx in contexts() {
        let screens = &lesson(&cx)[start(Chapter::Search)..start(Chapter::Build)];
        let is_i = |layer: &&Layer| layer.shapes.iter().any(|shape| shape.text.starts_with("i = "));
        let place = |layers: &[Layer]| layers.iter().find(is_i).expect("`i` is drawn").x;
        for pair in screens.windows(2) {
            let keyframes = &pair[1].scene.motion.as_ref().unwrap().keyframes;
            let places = [place(&pair[0].scene.layers)]
                .into_iter()
                .chain(keyframes.iter().map(|keyframe| place(&keyframe.layers)));
            assert!(places.is_sorted(), "{} in {:?}", pair[1].headline.plain(), cx.notation);
        }
    }
}

#[test]
fn the_picture_moves_i_when_the_words_say_that_it_moves() {
    for cx in contexts() {
        let label = |screen| {
            let screen = at(Chapter::Search, screen, &cx);
            shapes(&screen).find_map(|shape| shape.text.strip_prefix("i = ")?.parse::<usize>().ok()).unwrap()
        };
        assert_eq!(label(9), label(8) + 1, "{:?}", cx.notation);
    }
}

#[test]
fn after_a_wrong_jump_the_entry_is_either_drawn_or_quoted() {
    for &notation in NOTATIONS {
        let cx = &Context { width: PHONE.0, height: PHONE.1, ..context(notation, Lang::En) };
        let asked = number(Place { chapter: Chapter::Search, screen: 1 });
        let entry = notation.plain.table.entry_for(5);
        for (attempt, screen) in states(asked, cx).into_iter().filter(|(attempt, _)| attempt.is_wrong) {
            let is_drawn = shapes(&screen).any(|shape| shape.entry == entry);
            assert!(is_drawn != screen.words.plain().contains("] = "), "{notation:?}, {attempt:?}");
        }
    }
}

/// The screen for each value that the learner can select, whether or not it was submitted as the answer.
fn replies(chapter: Chapter, screen: usize) -> Vec<(usize, Screen)> {
    let tried = states(number(Place { chapter, screen }), &context(&NEXT, Lang::En)).into_iter();
    tried.filter_map(|(attempt, screen)| Some((attempt.value? as usize, screen))).collect()
}

#[test]
fn a_slide_is_said_to_agree_only_where_an_overlap_agrees() {
    for (chapter, screen, word) in [(Chapter::Slide, 0, "aabaa"), (Chapter::Borders, 1, "abcab")] {
        for (slide, screen) in replies(chapter, screen).into_iter().filter(|&(slide, _)| slide > 0) {
            let words = screen.words.plain();
            let agrees = slide < word.len() && word.starts_with(&word[slide..]);
            assert_eq!(words.contains("agrees"), agrees, "{word} slid by {slide}: {words}");
            assert!(!words.contains("There is a mismatch") && !words.contains("no slide"), "{words}");
        }
    }
}

#[test]
fn a_tapped_entry_is_explained_only_if_it_is_filled_in() {
    let right = oracle::borders("abacaba")[0] - 1;
    for (column, screen) in replies(Chapter::Build, 5).into_iter().filter(|&(column, _)| column != right) {
        let words = screen.words.plain();
        let (_, lengths) = screen.scene.description.split_once("length: ").unwrap();
        let is_written = lengths.split([' ', '.']).nth(column).unwrap().parse::<usize>().is_ok();
        let belongs = format!("belongs to the whole of {}.", &"abacababc"[..=column]);
        assert_eq!(
            (words.contains(&belongs), words.contains("No length")),
            (is_written, !is_written),
            "{words}"
        );
    }
}

#[test]
fn what_a_reply_says_about_a_border_is_true() {
    let not_a_border = Regex::new(r"([a-f]+) begins with ([a-f]+) but ends with ([a-f]+),").unwrap();
    let kept = Regex::new(r"After ([a-f]+) we keep (\d)").unwrap();
    let has_one = Regex::new(r"but ([a-f]+) does have a border").unwrap();
    let mut checked = [0; 3];
    for &notation in NOTATIONS {
        for (_, screen) in (0..=last_number()).flat_map(|number| states(number, &context(notation, Lang::En)))
        {
            let words = screen.words.plain();
            if let Some((_, [word, beginning, ending])) =
                not_a_border.captures(&words).map(|found| found.extract())
            {
                assert!(word.starts_with(beginning) && word.ends_with(ending), "{words}");
                assert!(beginning.len() == ending.len() && beginning != ending, "{words}");
                checked[0] += 1;
            }
            if let Some(found) = kept.captures(&words) {
                assert_eq!(oracle::borders(&found[1])[0].to_string(), found[2], "{words}");
                checked[1] += 1;
            }
            if let Some(found) = has_one.captures(&words) {
                assert!(oracle::borders(&found[1])[0] > 0, "{words}");
                checked[2] += 1;
            }
        }
    }
    assert!(!checked.contains(&0), "{checked:?}");
}
