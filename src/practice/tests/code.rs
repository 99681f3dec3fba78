//! Check my code, on programs as people write them.
//!
//! In `programs/`, each program has a head: its name, its verdict with any failing input, the kind
//! of its answer, and something that must be said about it. If the verdict is `asks`, the third field
//! has the reply that is given, and the verdict after it.

use std::sync::LazyLock;

use crate::drawing::stage::Space;
use crate::engine::tests::oracle;
use crate::engine::{Find, Text};
use crate::practice::code::{Checking, Entry, Input, Kind, Moment, Overrides, Replay, Report, Verdict};
use crate::program::Language;
use crate::tests::{assert_legible, modes, seeded_inputs, words};
use crate::watch::Run;
use crate::watch::listing::{self, Code};
use crate::words::prose::{Lang, Prose};

const PROGRAMS: [(Language, Code, &str); 6] = [
    (Language::C, Code::C, include_str!("programs/c.txt")),
    (Language::Cpp, Code::Cpp, include_str!("programs/cpp.txt")),
    (Language::Java, Code::Java, include_str!("programs/java.txt")),
    (Language::Python, Code::Python, include_str!("programs/python.txt")),
    (Language::JavaScript, Code::JavaScript, include_str!("programs/javascript.txt")),
    (Language::Go, Code::Go, include_str!("programs/go.txt")),
];
const LAPTOP: Space = Space { width: 640, height: 290, smallest: 24, named: 27, usual: 40, largest: 58 };
pub const PHONE: Space = Space { width: 340, ..LAPTOP };

pub fn check(source: &str, overrides: Overrides) -> Report {
    finish(Checking::new(source, overrides))
}

pub fn finish(mut checking: Checking) -> Report {
    std::iter::repeat_with(|| checking.advance()).flatten().next().unwrap()
}

pub fn said(report: &Report) -> String {
    words(&report.blocks(report.replay().as_ref(), Lang::En))
}

pub fn programs() -> impl Iterator<Item = (Language, Vec<&'static str>, &'static str)> {
    PROGRAMS.into_iter().flat_map(|(language, _, file)| {
        file.strip_prefix("=== ").unwrap().split("\n=== ").map(move |program| {
            let (head, source) = program.split_once('\n').unwrap();
            (language, head.split('|').map(str::trim).collect(), source)
        })
    })
}

/// The report on each of [`programs`]. Judging them is slow, so the tests share it.
static REPORTS: LazyLock<Vec<Report>> =
    LazyLock::new(|| programs().map(|(.., source)| check(source, Overrides::default())).collect());

pub fn program(name: &str) -> &'static str {
    programs().find(|(_, head, _)| head[0] == name).unwrap().2
}

/// The verdict once the learner has answered `report`'s question with the kind `reply`.
fn verdict_after(reply: &str, report: &Report, source: &str) -> &'static str {
    let kind = Kind::choices().find(|kind| kind.key() == reply);
    let answered = check(source, Overrides { entry: report.entry(), kind, ..Overrides::default() });
    assert!(answered.question().is_none(), "one question is enough: {source}");
    answered.verdict.key()
}

#[test]
fn each_program_gets_its_verdict() {
    let mut misjudged = Vec::new();
    for ((language, head, source), report) in programs().zip(&*REPORTS) {
        let verdict = match &report.verdict {
            Verdict::Fails(input) if head[1] != "fails" => format!("fails {}", input.strings().join(" ")),
            _ if report.question().is_some() => "asks".to_owned(),
            verdict => verdict.key().to_owned(),
        };
        let kind = match (&report.subject, head[2].split_once(' ')) {
            (Some(subject), _) => subject.setup.reading.kind.key(),
            (None, Some((reply, _))) => format!("{reply} {}", verdict_after(reply, report, source)),
            (None, None) => String::new(),
        };
        let is_alike = [report.language, language].iter().all(|it| matches!(it, Language::C | Language::Cpp));
        // Only a program that keeps something between calls is warned of it.
        let warning = "a second search goes wrong";
        let is_falsely_warned = head[1] == "passes" && head[3] != warning && said(report).contains(warning);
        if !(report.language == language || is_alike)
            || is_falsely_warned
            || [&*verdict, &*kind] != head[1..3]
            || !said(report).contains(head[3])
        {
            misjudged.push(format!("{head:?}\n  {:?}, {verdict}, {kind}: {}", report.language, said(report)));
        }
    }
    assert!(misjudged.is_empty(), "{}", misjudged.join("\n"));
}

#[test]
fn all_our_listings_pass_with_their_own_notation() {
    for (language, code, _) in PROGRAMS {
        for (notation, find) in modes() {
            let source = listing::source(&listing::listing(
                code,
                listing::template(code),
                &Run::of("ab", "b", notation, find),
            ));
            let report = check(&source, Overrides::default());
            let case = format!("{language:?} {notation:?} {find:?}: {}", said(&report));
            assert_eq!((report.language, report.verdict.key()), (language, "passes"), "{case}");
            let subject = report.subject.unwrap();
            assert_eq!(
                subject.shape.map(|shape| (shape.notation, shape.is_exact)),
                Some((notation, true)),
                "{case}"
            );
            assert_ne!(subject.setup.reading.kind, Kind::TABLE, "{case}");
        }
    }
}

#[test]
fn what_is_right_agrees_with_the_oracle() {
    for (text, pattern) in seeded_inputs() {
        let input = Input::new(&text.repeat(2), &pattern);
        let all: Vec<_> =
            oracle::matches(&text.repeat(2), &pattern, Find::All).iter().map(|&at| at as i64).collect();
        assert_eq!(Kind::ALL.expected(&input), all);
        assert_eq!(Kind::FIRST.expected(&input), all[..1]);
    }
}

#[test]
fn a_run_opens_at_the_first_step_that_differs_from_kmp() {
    for (name, line, sentence) in [
        (
            "if for while",
            8,
            "Line 8 finds that s[2] (b) is not p[1] (a). Next it compares s[3] with p[1], but KMP would compare s[2] with p[0]",
        ),
        ("a builder that only retries the first character", 3, "Line 3 writes f[5] = 1. f[5] should be 2."),
        ("a builder that falls back once", 9, "lps[3] should be 0. The last pair differed"),
        ("going back in the text", 4, "it goes back in the text"),
        ("−1 against size()", 10, "KMP would go on to compare s[1] with p[0]"),
        ("the wrong entry", 6, "never ends"),
        ("a book's search that stops one short", 20, "text[1] with pattern[1]"),
    ] {
        let replay = check(program(name), Overrides::default()).replay().unwrap();
        let step = replay.opening_step();
        let said = replay.sentence(step, Lang::En).plain();
        assert!(
            said.starts_with("This step is the first that differs from KMP.") && said.contains(sentence),
            "{name}: {said}"
        );
        assert_eq!(replay.line(step), line, "{name}");
    }
}

#[test]
fn every_step_of_every_program_is_legible() {
    for ((_, head, source), report) in programs().zip(&*REPORTS) {
        let own = report.subject.as_ref().map(|it| {
            it.replay(&Text::new("山水 山山水山山水👍🏽山山水山山"), &Text::new("山山水山山")).unwrap()
        });
        assert!(!head[1].starts_with("passes") || own.as_ref().is_some_and(Replay::is_right), "{head:?}");
        for (replay, lang, space) in [(report.replay(), Lang::En, LAPTOP), (own, Lang::Zh, PHONE)] {
            let Some(replay) = replay else { continue };
            for step in 0..=replay.last_step().min(120) {
                let scene = replay.scene(step, lang, space);
                assert_legible(&scene, &format!("{head:?} at {step}"));
                assert!(
                    scene.width <= space.width && (1..=source.lines().count()).contains(&replay.line(step)),
                    "{head:?}"
                );
            }
        }
    }
}

#[test]
fn each_guess_can_be_changed() {
    let verdict = |name, overrides| check(program(name), overrides).verdict.key();
    let apart = Kind { overlaps: false, ..Kind::ALL };
    assert_eq!(
        verdict("starting afresh after a match", Overrides { kind: Some(apart), ..Overrides::default() }),
        "passes"
    );
    assert_eq!(
        verdict(
            "an answer of an unknown kind",
            Overrides { kind: Some(Kind::FIRST), ..Overrides::default() }
        ),
        "fails"
    );
    assert_eq!(
        verdict("if for while", Overrides { kind: Some(Kind::TABLE), ..Overrides::default() }),
        "passes"
    );
    assert_eq!(
        verdict("if for while", Overrides { language: Some(Language::Go), ..Overrides::default() }),
        "unsupported"
    );
}

#[test]
fn overlaps_are_mentioned_only_if_the_table_is_not_to_blame() {
    let mentions = |name| said(&check(program(name), Overrides::default())).contains("overlap");
    assert!(mentions("starting afresh after a match") && !mentions("a builder that gives up"));
}

#[test]
fn letters_that_stand_in_for_others_are_owned_up_to() {
    let subject = check(program("if for while"), Overrides::default()).subject.unwrap();
    let owns_up = |text| {
        let replay = subject.replay(&Text::new(text), &Text::new("b")).unwrap();
        words(&replay.blocks(Prose::default(), Lang::En)).contains("given as one letter")
    };
    assert_eq!(["a b", "山b", "a-b"].map(owns_up), [true, true, false]);
}

#[test]
fn the_last_step_has_the_variables_as_they_end() {
    let report = check(program("−1 against size()"), Overrides::default());

    let replay = report.replay().unwrap();
    assert!(replay.variables(replay.last_step()).contains("= −1"));
}

#[test]
fn choices_survive_being_spelled() {
    let source = program("if for while");
    let report = check(source, Overrides::default());
    for (kind, entry) in Kind::choices().zip(Entry::all(report.program.as_ref().unwrap()).into_iter().cycle())
    {
        let overrides = Overrides {
            language: Some(Language::Java),
            entry: Some(entry),
            kind: Some(kind),
            ..Overrides::default()
        };
        assert_eq!(Overrides::read(&overrides.spell(report.program.as_deref()), source), overrides);
    }
    // Never change this string: links have it.
    let spelled = "Java,strStr:text,first0,7,4,山,a,b";
    let overrides = Overrides::read(spelled, source);
    assert_eq!((overrides.entry, overrides.kind), (report.entry(), Some(Kind::FIRST)));
    let moment = Moment { step: 7, input: Some(["a,b", "山,"].map(str::to_owned)) };
    assert!(spelled.ends_with(&moment.spell()) && Moment::read(spelled) == Some(moment));
    assert_eq!(Moment::read(",,,2,1,山"), Some(Moment { step: 2, input: None }));
    assert_eq!(Overrides::read("Perl,gone:text,most,x", source), Overrides::default());
}

#[test]
fn a_chosen_function_is_found_again_after_an_edit() {
    let class = |name: &str, answer: i32| format!("class {name}:\n def find(self, s, p): return {answer}\n");
    let answer = |source: &str, spelled: &str| {
        let report = check(source, Overrides { kind: Some(Kind::FIRST), ..Overrides::read(spelled, source) });
        assert_eq!(Overrides::read(spelled, source).spell(report.program.as_deref()), spelled);
        let program = report.program.clone().unwrap();
        report.entry().unwrap().signature(&program).map(|it| (it.name, it.function)).unwrap()
    };
    let source = class("A", 0) + &class("B", 1);
    let (name, second) = answer(&source, ",find/2:text,");
    assert_eq!((name, second - 1), answer(&source, ",find:text,"));
    let with_helper = format!("def helper(s, p): return 2\n{source}");
    assert_eq!(answer(&with_helper, ",find/2:text,"), ("find".to_owned(), second + 1));
}

#[test]
fn each_limit_is_refused_by_name() {
    let within = |body: &str| format!("int kmp(char *s, char *p) {{\n{body}\nreturn -1;\n}}");
    for (source, words) in [
        ("x".repeat(20_001), "over 20,000 characters"),
        (within(&format!("int a = {}1{};", "(".repeat(40), ")".repeat(40))), "Line 2 is nested too deeply"),
        (within(&format!("int a = 1{};", "+1".repeat(5_000))), "Line 2 is nested too deeply"),
        (within(&"if (1) ".repeat(2_000)), "nested too deeply"),
        (within("return kmp(s, p);"), "go too deep"),
        (within("for (int i = 0; i < 100000000; i++);"), "allowed 1,000,000 steps"),
        (within("static int a[9000000]; a[8999999] = 1;"), "Line 2 needs more memory"),
        (within(&format!("for (int i = 0; i < 999; i++) puts(\"{}\");", "x".repeat(200))), "Line 2 prints more"),
        ("#define A B B B B B B B B\n#define B C C C C C C C C\n#define C D D D D D D D D\n#define D E E E E E E E E\n#define E F F F F F F F F\n#define F 1 1 1 1 1 1 1 1\nA A".to_owned(), "Line 7 is nested"),
    ] {
        let report = check(&source, Overrides::default());
        assert!(report.verdict.key() == "unsupported" && said(&report).contains(words), "{words}: {}", said(&report));
    }
}
