use crate::watch::notation::*;
use proptest::prelude::*;
use proptest::sample::select;

use crate::algorithms::{Algorithm, Rule, Settings};
use crate::engine::Step;

use crate::engine::Find;
use crate::engine::tests::seeded;
use crate::formats::link::{Link, LinkedProgram, LinkedStep, Source};
use crate::formats::notice::Notice;
use crate::formats::options::{Card, ExerciseKind, Kinds, Options, Place, View};
use crate::formats::picks::{AllPicks, Picks};
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

fn choice<T: Keyed + std::fmt::Debug>() -> impl Strategy<Value = T> {
    select(T::ALL)
}

prop_compose! {
    fn options()(
        (view, code, task, level) in (choice(), choice(), choice(), choice()),
        (lang, sheet_lang, theme, card) in (prop::option::of(choice()), prop::option::of(choice()), prop::option::of(choice()), prop::option::of(choice())),
        place in prop::option::of((choice(), 0..20usize).prop_map(|(chapter, screen)| Place { chapter, screen })),
        (present, embed, ask, seed) in any::<(bool, bool, bool, u32)>(),
        (item, count, dropped) in (1..=12usize, 1..=30usize, prop::collection::vec(choice::<ExerciseKind>(), 0..9)),
        (versions, version, form) in (any::<Option<u32>>(), any::<Option<u32>>(), choice()),
    ) -> Options {
        let kinds = dropped.into_iter().fold(Kinds::IN_SETS, Kinds::toggled);
        Options { view, lang, theme, code, present, embed, ask, card, place, task, level, seed, item, kinds, count, sheet_lang, versions, version, form, algorithm: Algorithm::Sunday, against: Algorithm::Z, settings: Settings { rule: Rule::Galil, base: Some(7), modulus: None } }
    }
}

prop_compose! {
    fn picks()(
        (entry, letter) in (prop::option::of(0..99usize), prop::option::of(0..99usize)),
        (skipped, step, is_rewound, wants_own_input) in (0..3usize, 0..3usize, any::<bool>(), any::<bool>()),
        cards in prop::collection::vec(choice(), 0..3),
    ) -> AllPicks {
        let picks = Picks { entry, skipped, letter, is_rewound, example_step: Step::new(step), wants_own_input };
        let mut all = AllPicks::default();
        cards.into_iter().for_each(|card| all.set(card, picks));
        all
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn links_survive_a_round_trip(
        text in prop_oneof!["(?s).{0,20}".prop_map(Source::Inline), "[ &=#%+?a\n]{0,9}".prop_map(Source::Inline), any::<u32>().prop_map(Source::Long)],
        (pattern, own_questions, problem) in ("(?s).{0,20}", "(?s).{0,9}", "[a-z]{0,5}"),
        source in proptest::option::of("(?s).{0,20}"),
        (notation, find, tick, picks, options) in (choice(), choice(), any::<u64>(), picks(), options()),
        step in prop_oneof![(0..4_000_000usize).prop_map(|step| LinkedStep::At(Step::new(step))), Just(LinkedStep::Search), Just(LinkedStep::End)],
    ) {
        let program = source.map(|source| LinkedProgram { source, reading: "C++,,all1,7".to_owned() });
        let link = Link { text, pattern, notation, find, step, tick, picks, options, program, own_questions, problem };
        prop_assert_eq!(Link::read("", &link.fragment()[1..], &NEXTVAL1), (link, Vec::new()));
    }

    #[test]
    fn damaged_links_are_read_and_their_notices_have_text(fragment in "((text|pattern|step|table|item|kinds|x)=?[a0-9%E中-]{0,6}&?){0,5}") {
        let (link, notices) = Link::read("", &fragment, &NEXT);
        prop_assert_eq!(Link::read("", &link.fragment()[1..], &PI).0, link);
        prop_assert!(notices.iter().all(|notice| !notice.say(Lang::Zh).plain().is_empty()));
    }
}

/// Never change these strings: links in this form have already been shared.
#[test]
fn released_links_keep_their_meaning() {
    let (link, notices) = Link::read(
        "",
        "text=a+b%26%E4%B8%AD&pattern=b&table=pi-minus-one&find=all&step=12&view=why&lang=zh",
        &NEXT,
    );
    assert_eq!(
        (&link.text, &*link.pattern, notices),
        (&Source::Inline("a b&中".to_owned()), "b", Vec::new())
    );
    assert_eq!(
        (link.notation, link.find, link.step),
        (&PI_MINUS_ONE, Find::All, LinkedStep::At(Step::new(12)))
    );
    assert_eq!((link.options.view, link.options.lang), (View::Why, Some(Lang::Zh)));
    let (link, _) = Link::read("", "picks=borders.entry.0_jump.skipped.2_jump.own-input.1&sheet=zh", &NEXT);
    assert_eq!((link.picks.of(Card::Borders).entry, link.options.sheet_lang), (Some(0), Some(Lang::Zh)));
    assert_eq!(link.picks.of(Card::Jump), Picks { skipped: 2, wants_own_input: true, ..Picks::default() });
}

#[test]
fn defaults_and_precedence() {
    let read = |query, fragment| Link::read(query, fragment, &PI).0;
    assert_eq!(read("", "utm=1").fragment(), "#text=aabaabaaf&pattern=aabaaf&table=pi&find=first&step=0");
    assert_eq!(
        read("pattern=q&table=next1", "pattern=f").fragment(),
        "#text=&pattern=f&table=next1&find=first&step=0"
    );
    assert_eq!(read("", "step=99999999999999999999999").step, LinkedStep::At(Step::new(u32::MAX as usize)));
    assert_eq!(Link::without_our_keys("token=1&present=1&x"), "token=1&x");
}

#[test]
fn ignored_values_are_reported() {
    let (link, notices) = Link::read("", "text=ab%E4%B8&pattern=b&table=nxt&step=-1", &PI);
    assert_eq!(
        (link.text, link.notation, link.step),
        (Source::Inline("ab\u{fffd}".to_owned()), &NEXT, LinkedStep::START)
    );
    let bad = |key, value: &str| Notice::BadValue { key, value: value.to_owned() };
    assert_eq!(notices, [Notice::Damaged("text"), bad("step", "-1"), bad("table", "nxt")]);
}
