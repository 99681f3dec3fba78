use super::*;
use crate::drawing::block::{Dial, Direction, Setting};
use crate::engine::Find;
use crate::engine::Step;
use crate::engine::tests::oracle;
use crate::formats::options::{Card, Options, View};
use crate::formats::picks::Picks;
use crate::tests::modes;
use crate::tests::{assert_legible, awkward_inputs, scenes, words};
use crate::watch::Run;
use crate::watch::notation::*;
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

fn context(run: &Run, step: usize, picks: Picks) -> Context<'_> {
    Context {
        run,
        frame: run.frame(Step::new(step)),
        tick: step as u64,
        picks,
        rival: None,
        counted: Box::leak(Box::default()),
        options: Options::default(),
        lang: Lang::En,
        width: 580,
    }
}

#[test]
fn every_card_draws_every_input_within_its_bounds() {
    for (text, pattern) in awkward_inputs() {
        for (notation, find) in modes() {
            let run = Run::of(&text, &pattern, notation, find);
            let last = run.last_step().number();
            for step in (0..=last).step_by(last / 25 + 1) {
                let picks = Picks {
                    entry: (step % 2 == 1).then_some(step / 2),
                    skipped: step % 5,
                    letter: (step % 3 == 1).then_some(step),
                    is_rewound: step % 4 == 2,
                    example_step: Step::new(step),
                    wants_own_input: step % 7 < 3,
                };
                for &card in Card::ALL {
                    let blocks = super::blocks(
                        card,
                        &Context { width: [310, 580][step % 2], ..context(&run, step, picks) },
                    );
                    let case = format!("{card:?} {pattern} {notation:?} {step}");
                    assert!(
                        matches!(&blocks[2], Block::Group(_, diagram) if !diagram.is_empty()),
                        "no diagram: {case}"
                    );
                    scenes(&blocks).into_iter().for_each(|scene| assert_legible(scene, &case));
                }
            }
        }
    }
}

#[test]
fn cards_describe_the_readers_input() {
    let says = |card: Card, text, pattern, notation, skipped| {
        let run = Run::of(text, pattern, notation, Find::First);
        words(&super::blocks(
            card,
            &context(&run, 0, Picks { skipped, wants_own_input: true, ..Picks::default() }),
        ))
    };
    for (card, text, pattern, notation, skipped, expected) in [
        (Card::Borders, "", "aabaaf", &NEXT1, 0, "of length 2, so next[6] = 3 (the length plus 1)."),
        (
            Card::Jump,
            "aabaabaaf",
            "aabaaf",
            &NEXT,
            0,
            "border of length 4. But the text has b at 2, where the pattern would put a.",
        ),
        (Card::Jump, "aabaabaaf", "aabaaf", &NEXT, 2, "Position 3 is the first that could still match"),
        (Card::Jump, "aabaaaaaab", "aabaaab", &NEXTVAL, 3, "it would put b under i again"),
        (Card::Jump, "aaabaaaab", "aaaab", &NEXTVAL, 0, "it would put a under i again"),
        (Card::Jump, "aaabaaaab", "aaaab", &NEXTVAL, 3, "Position 4 is the first that could still match"),
        (Card::Jump, "xyz", "ab", &NEXT, 0, "Try an example"),
        (Card::Chain, "", "abacababc", &NEXT, 0, "On try 2, the border of length 1"),
        (
            Card::Nextval,
            "aaabaaaab",
            "aaaab",
            &NEXT1,
            0,
            "saves 3 comparisons. The whole search takes 12 with next and 9 with nextval.",
        ),
        (Card::Period, "", "abcabcabcabc", &PI, 0, "12 − 9 = 3. It is abc written 4 times."),
        (Card::Period, "", "aba", &PI, 0, "2 does not divide 3"),
        (
            Card::Totals,
            "aaaaaa",
            "aad",
            &NEXT,
            0,
            "Brute force 12 4 0 to the text’s end 14 5 0 KMP, next 10 5 1 while the pattern fits 9 4 1",
        ),
        (
            Card::Period,
            "",
            "abcabcabcabc",
            &NEXT1,
            0,
            "length 9 (one entry past the pattern’s end: next[13] = 10, minus 1)",
        ),
        (Card::Nextval, "aabaabaaf", "aabaaf", &NEXT, 0, "does not occur in this text"),
        (
            Card::Transitions,
            "",
            "ABABAC",
            &NEXT,
            0,
            "pattern A B A B A C A 1 1 3 1 5 1 B 0 2 0 4 0 4 C 0 0 0 0 0 6 other 0 0 0 0 0 0 restart X  0 0 1 2 3",
        ),
        (
            Card::BuilderBound,
            "",
            "aabaaf",
            &NEXT,
            0,
            "makes 5. No entry here needs the last letter. This book’s loop compares",
        ),
        (Card::Bound, "aabaabaaf", "aabaaf", &PI_MINUS_ONE, 0, "the distance moved is"),
        (Card::BuilderBound, "", "aabaaf", &NEXTVAL, 0, "makes 5. This book’s loop"),
        (Card::Nextval, "babcabd", "abd", &NEXT0, 0, "there is nothing to skip"),
        (Card::Chain, "", "abd", &NEXT0, 0, "There is no border to extend"),
        (Card::Jump, "aaab", "aab", &PI, 0, "slides by only one"),
        (Card::Bound, "aabaabaaf", "aabaaf", &PI1, 0, "unequal: q jumps"),
    ] {
        let said = says(card, text, pattern, notation, skipped);
        assert!(said.contains(expected), "{said}");
    }
}

#[test]
fn an_example_stands_in_where_the_input_shows_nothing() {
    for (card, text, pattern, expected) in [
        (Card::Nextval, "aabaabaaf", "aabaaf", "takes 12 with next and 9 with nextval"),
        (Card::Period, "aabaabaaf", "aabaaf", "It is abc written 4 times."),
        (Card::Borders, "abc", "abc", "The longest border of aabaa is aa"),
        (Card::Growth, "abc", "abc", "The longest border of aaba has length 1"),
        (Card::Chain, "", "abab", "On try 2"),
        (Card::Jump, "xyz", "ab", "A match at 1 would give aabaa"),
        (Card::Bound, "", "ab", "Here n = 12"),
        (Card::BuilderBound, "", "a", "Here m = 9"),
    ] {
        let run = Run::of(text, pattern, &NEXT, Find::First);
        let says = |wants_own_input| {
            words(&super::blocks(card, &context(&run, 0, Picks { wants_own_input, ..Picks::default() })))
        };
        assert!(
            says(false).contains("Here is an example instead") && says(false).contains(expected),
            "{}",
            says(false)
        );
        assert!(
            !says(true).contains("Here is an example instead") && !says(true).contains(expected),
            "{}",
            says(true)
        );
    }
}

#[test]
fn a_bound_shows_the_books_pointers_and_the_slide_after_a_match() {
    let at_end = |card, notation, find| {
        let run = Run::of("abababcabab", "abab", notation, find);
        super::blocks(card, &context(&run, run.last_step().number(), Picks::default()))
    };
    assert!(words(&at_end(Card::Bound, &NEXT, Find::All)).contains("a match, then a slide rises rises 3"));
    assert!(!words(&at_end(Card::Bound, &NEXT, Find::First)).contains("a match, then a slide"));
    for (notation, labels) in [
        (&NEXT, ["i − 1 = 3", "i − j − 1 = 2"]),
        (&PI, ["i = 4", "i − j = 2"]),
        (&PI_MINUS_ONE, ["i = 4", "i − j − 1 = 2"]),
    ] {
        let blocks = at_end(Card::BuilderBound, notation, Find::First);
        let shapes =
            scenes(&blocks).into_iter().flat_map(|scene| &scene.layers).flat_map(|layer| &layer.shapes);
        let drawn: Vec<_> = shapes.map(|shape| &*shape.text).collect();
        assert!(labels.iter().all(|label| drawn.contains(label)), "{notation:?}: {drawn:?}");
    }
}

#[test]
fn the_automaton_says_what_each_step_did() {
    let run = Run::of("aacaab", "aab", &NEXT, Find::First);
    let said = |step: crate::engine::Step| {
        words(&super::blocks(Card::Automaton, &context(&run, step.number(), Picks::default())))
    };
    assert!(said(run.comparison_step(0).unwrap()).contains("a is the expected character."));
    assert!(said(run.comparison_step(2).unwrap()).contains("c is not the expected character."));
    assert!(said(run.jump_step(0).unwrap()).contains("from 2 has been followed. The state is 1."));
}

#[test]
fn the_edge_just_taken_is_drawn_though_it_starts_out_of_sight() {
    let run = Run::of("abcdefghiabx", "abcdefghiabc", &NEXT, Find::First);
    let step = run.jump_step(0).unwrap().number();
    let blocks =
        super::blocks(Card::Automaton, &Context { width: 310, ..context(&run, step, Picks::default()) });
    let mut shapes =
        scenes(&blocks).into_iter().flat_map(|scene| &scene.layers).flat_map(|layer| &layer.shapes);
    assert!(shapes.any(|shape| shape.text == "11"));
}

#[test]
fn the_dial_of_a_stand_in_does_not_change_the_step_of_the_page() {
    let run = Run::of("", "ab", &NEXT, Find::First);
    let setting = Setting { dial: Dial::Comparisons, value: 3 };
    let Some(Change::Pick(picks)) = change(Card::Bound, setting, &context(&run, 0, Picks::default())) else {
        panic!("it must change the card alone")
    };
    assert!(
        words(&super::blocks(Card::Bound, &context(&run, 0, picks)))
            .contains("equal: both move on rises stays 3")
    );
}

#[test]
fn a_slide_opens_on_the_first_entry_that_shows_something() {
    let run = Run::of("aaabaaaab", "aabaaab", &NEXT, Find::First);
    for (card, expected) in [
        (Card::Borders, "entry 2"),
        (Card::Growth, "entry 2"),
        (Card::Chain, "entry 3"),
        (Card::Nextval, "entry 1"),
    ] {
        let page = context(&run, 0, Picks { wants_own_input: true, ..Picks::default() });
        let Some(Change::Pick(picks)) = rewind(card, &page) else { panic!("{card:?} has no beginning") };
        let slide = Context { options: Options { present: true, ..page.options }, ..page };
        for cx in [slide, context(&run, 25, picks)] {
            assert!(words(&super::blocks(card, &cx)).contains(expected), "{card:?}");
        }
    }
}

#[test]
fn each_press_of_the_transitions_reads_one_character() {
    let (text, pattern) = ("abaabababca", "abab");
    let state = |read: usize| (0..=pattern.len()).rfind(|&k| text[..read].ends_with(&pattern[..k])).unwrap();
    for (notation, find) in modes() {
        let run = Run::of(text, pattern, notation, find);
        let last =
            if find == Find::All { text.len() - 1 } else { text.find(pattern).unwrap() + pattern.len() - 1 };
        for value in 0..=text.len() {
            let setting = Setting { dial: Dial::Character, value };
            let Some(Change::Go(step)) =
                change(Card::Transitions, setting, &context(&run, 0, Picks::default()))
            else {
                panic!("it must move the page")
            };
            let at = value.min(last);
            let [from, to] =
                [at, at + 1].map(|read| notation.pointer(state(read)).to_string().replace('-', "−"));
            let ending = if state(at + 1) == pattern.len() { ", a match." } else { "." };
            let expected = format!("In state {from}, reading {} leads to state {to}{ending}", &text[at..=at]);
            let said =
                words(&super::blocks(Card::Transitions, &context(&run, step.number(), Picks::default())));
            assert!(said.contains(&expected), "{notation:?} {find:?}: {expected} in {said}");
        }
    }
}

#[test]
fn cards_are_numbered_in_their_order() {
    for view in [View::Why, View::Compare] {
        for (index, card) in cards(view).into_iter().enumerate() {
            assert!(title(card, Lang::Zh).plain().starts_with(&format!("{}. ", index + 1)));
        }
    }
}

#[test]
fn the_scaling_card_agrees_with_the_oracle() {
    for (text, pattern) in [("aabaabaaf", "aabaaf"), ("aaaab", "aab"), ("ab", "ab")] {
        for notation in NOTATIONS.iter().copied() {
            for compare::scaling::Costs { length, brute, kmp, .. } in compare::scaling::growth(
                &Run::of(text, pattern, notation, Find::First),
                Default::default(),
                &Default::default(),
            ) {
                let scaled = text.repeat(length / text.len());
                assert_eq!(brute as usize, oracle::brute_force_pairs(&scaled, pattern, Find::All).len());
                assert_eq!(
                    kmp as usize,
                    oracle::kmp_pairs(&scaled, pattern, notation.table, Find::All).len()
                );
            }
        }
    }
}

/// The text of each slide that is shown by repeatedly pressing Next or Back, as `direction` says.
fn slides(card: Card, run: &Run, direction: Direction) -> Vec<String> {
    let options = Options { present: true, ..Options::default() };
    let mut cx = Context { options, ..context(run, 0, Picks::default()) };
    let mut changes = match direction {
        Direction::Forward => rewind(card, &cx).into_iter().collect(),
        Direction::Back => last_slide(card, &cx),
    };
    let mut seen = Vec::new();
    while seen.is_empty() || !changes.is_empty() {
        cx = changes.iter().fold(cx, |cx, change| change.applied_to(&cx));
        seen.push(words(&super::blocks(card, &cx)));
        assert!(seen.len() <= 25, "{card:?} has too many slides");
        changes = next_slide(card, direction, &cx);
    }
    seen
}

#[test]
fn back_shows_the_slides_of_every_card_in_reverse() {
    for (text, pattern) in awkward_inputs().into_iter().chain(crate::tests::seeded_inputs()) {
        for (notation, find) in [(&NEXT, Find::First), (&PI1, Find::All), (&NEXTVAL1, Find::All)] {
            let run = Run::of(&text, &pattern, notation, find);
            for card in cards(View::Why) {
                let mut back = slides(card, &run, Direction::Back);
                back.reverse();
                assert_eq!(
                    back,
                    slides(card, &run, Direction::Forward),
                    "{card:?} {text} {pattern} {notation:?}"
                );
            }
        }
    }
}

#[test]
fn a_long_text_does_not_make_too_many_slides() {
    let length = |text: &str| -> usize {
        let run = Run::of(text, "abaabcac", &NEXT, Find::All);
        cards(View::Why).into_iter().map(|card| slides(card, &run, Direction::Forward).len()).sum()
    };
    let text = "acabaabaabcacaabcabaabcabaabaabcacabaababaabcaabaabcacabab";
    assert!((40..90).contains(&length(text)), "{}", length(text));
    assert!(length(&text.repeat(50)) < 90);
    let opening = Run::of("aabaabaaf", "aabaaf", &NEXT, Find::First);
    assert_eq!(slides(Card::Bound, &opening, Direction::Forward).len(), opening.comparisons() + 1);
}

#[test]
fn a_saved_card_has_every_drawing_and_every_sentence() {
    let run = Run::of("aabaacaabaabaa", "aabaab", &NEXT, Find::All);
    for (&card, lang) in Card::ALL.iter().flat_map(|card| [(card, Lang::En), (card, Lang::Zh)]) {
        let blocks = super::blocks(card, &Context { lang, ..context(&run, 30, Picks::default()) });
        let picture = crate::drawing::page::picture(&blocks, 580);
        assert_legible(&picture, card.key());
        let shapes: Vec<_> = picture.layers.iter().flat_map(|layer| &layer.shapes).collect();
        for shape in scenes(&blocks).iter().flat_map(|scene| &scene.layers).flat_map(|layer| &layer.shapes) {
            assert!(shapes.contains(&shape), "{card:?} lacks {shape:?}");
        }
        let written = shapes.iter().map(|shape| &*shape.text).collect::<String>().replace(' ', "");
        let Block::Group(_, said) = &blocks[1] else { panic!("a card has words") };
        for sentence in [&blocks[..1], &said[..1]].map(words) {
            assert!(written.contains(&sentence.replace(' ', "")), "{card:?} lacks {sentence}");
        }
    }
}
