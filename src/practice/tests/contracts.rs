//! The rules that keep Check my code from giving a false verdict.

use super::code::{check, program, said};
use crate::engine::Find;
use crate::engine::tests::{oracle, strings};
use crate::practice::bugs;
use crate::practice::code::{Input, Kind, Overrides, Report};
use crate::practice::faulty_code::FAULTY_CODE;
use crate::words::prose::Lang;

const BUILD: &str = "def build(p):
    t, k = [0] * len(p), 0
    for i in range(1, len(p)):
        while k and p[i] != p[k]:
            k = t[k - 1]
        if p[i] == p[k]:
            k += 1
        t[i] = k
    return t
";
const SEARCH: &str = "def kmp(s, p):
    t, k = build(p), 0
    for i in range(len(s)):
        while k and s[i] != p[k]:
            k = t[k - 1]
        if s[i] == p[k]:
            k += 1
        if k == len(p):
            return i - k + 1
    return -1
";

fn checked(source: &str) -> Report {
    check(source, Overrides::default())
}

fn replies(report: &Report) -> Vec<(String, Overrides)> {
    report.question().unwrap().replies(report.program.as_ref().unwrap(), Overrides::default(), Lang::En)
}

#[test]
fn answers_about_one_string_agree_with_the_oracle() {
    let kind = |key: &str| Kind::choices().find(|kind| kind.key() == key).unwrap();
    for word in strings("ab", 1..=7) {
        let expected = |key| kind(key).expected(&Input::new("", &word));
        let string = |key| expected(key).into_iter().map(|code| char::from(code as u8)).collect::<String>();
        let border = *oracle::table(&word, "pi", Find::First).last().unwrap() as usize;
        assert_eq!(expected("border-length"), [border as i64]);
        assert_eq!(expected("period"), [(word.len() - border) as i64]);
        assert_eq!(string("border"), word[..border]);
        assert_eq!(expected("repeated") == [1], word.repeat(2)[1..2 * word.len() - 1].contains(&word));
        let reversed = |word: &str| word.chars().rev().collect::<String>();
        let mut longer = (0..word.len()).map(|added| reversed(&word)[..added].to_owned() + &word);
        assert_eq!(longer.find(|it| *it == reversed(it)), Some(string("palindrome")));
    }
}

#[test]
fn a_question_offers_the_kind_that_fits_first() {
    for (name, title) in
        [("the last match", "the last index"), ("where matches end", "where each match ends, from 0")]
    {
        let (label, overrides) = replies(&checked(program(name))).remove(0);
        assert!(label.starts_with(title), "{name}: {label}");
        assert_eq!(check(program(name), overrides).verdict.key(), "passes");
    }
}

#[test]
fn a_right_table_does_not_make_the_rest_pass() {
    let hidden_search =
        "def demo(numbers):\n    for i in range(3):\n        if numbers[i] == numbers[0]: pass\n";
    let printed_answer = "s = input()\nprint(build(s)[-1] * 7 % 5)\n";
    assert_eq!(checked(BUILD).verdict.key(), "passes");
    for rest in [hidden_search, printed_answer] {
        let report = checked(&format!("{BUILD}{rest}"));
        assert_eq!(report.verdict.key(), "unsupported", "{rest}");
        assert!(said(&report).starts_with("The table is right. The rest"), "{}", said(&report));
    }
    let unknown_answer = checked(&format!("{BUILD}def solve(s):\n    return build(s)[-1] + len(s)\n"));
    assert!(said(&unknown_answer).starts_with("What should solve answer?"), "{}", said(&unknown_answer));
}

#[test]
fn a_fault_in_main_is_found_although_its_search_is_right() {
    let main = |test: &str| {
        format!("{BUILD}{SEARCH}at = kmp('abcabcabd', 'bcabd')\nprint(at if {test} else 'none')\n")
    };
    assert_eq!(checked(&main("at >= 0")).verdict.key(), "passes");
    assert_eq!(checked(&main("at > 0")).failing_strings(), Some(["a", "a"].map(str::to_owned)));
}

#[test]
fn lengths_that_are_written_as_numbers_change_with_their_strings() {
    let search = "t, k = build(p), 0\nfor i in range(n):\n    while k and s[i] != p[k]: k = t[k - 1]\n    if s[i] == p[k]: k += 1\n    if k == m:\n        print(i - m + 1)\n        k = t[k - 1]\n";
    for (pattern, m) in [("bcabd", 5), ("ab", 2)] {
        let source = format!("{BUILD}s = 'abcabcabd'\np = '{pattern}'\nn, m = 9, {m}\n{search}");
        let report = checked(&source);
        assert_eq!(report.verdict.key(), "passes", "{}", said(&report));
        let title = report.entry().unwrap().title(report.program.as_ref().unwrap(), Lang::En);
        assert!(title.ends_with(&format!("their lengths in place of 9 and {m}")), "{title}");
        let once = checked(&source.replace("while k and s[i]", "if k and s[i]"));
        assert_eq!(once.failing_strings(), Some(["aabaa", "aaa"].map(str::to_owned)));
    }
    // The 4 is the pattern's last index. We cannot know that, so the program gets no verdict.
    let derived = format!("{BUILD}s = 'abcabcabdaa'\np = 'bcabd'\nn, m = 11, 5\n{search}")
        .replace("i - m + 1", "i - 4");
    assert_eq!(checked(&derived).verdict.key(), "unsupported");
}

#[test]
fn names_do_not_decide_which_function_is_the_search_or_which_string_is_the_text() {
    for (name, parameters) in [("go", "(s, p)"), ("go", "(p, s)"), ("kmp", "(p, s)")] {
        let search = SEARCH.replace("kmp(s, p)", &format!("{name}{parameters}"));
        let report = checked(&format!("{BUILD}{search}"));
        assert_eq!(report.verdict.key(), "passes", "{search}{}", said(&report));
        let broken = checked(&format!("{BUILD}{}", search.replace("    t, k =", "    len = 0\n    t, k =")));
        assert_eq!(broken.verdict.key(), "fails", "{search}");
    }
    let unrelated = "def find_label(a, b):\n    return a + b\n";
    assert_eq!(checked(&format!("{BUILD}{unrelated}")).verdict.key(), "passes");
}

#[test]
fn one_answer_that_contradicts_a_reading_leads_to_a_question() {
    let odd = SEARCH.replace("return i - k + 1", "return 77 if len(p) == 5 else i - k + 1");
    let report = checked(&format!("{BUILD}{odd}"));
    let answered = check(&format!("{BUILD}{odd}"), replies(&report)[0].1);
    assert_eq!(answered.verdict.key(), "fails");
}

#[test]
fn the_learner_is_asked_which_written_string_is_the_text() {
    let source = "s = 'hello'\nt = 'lo'\nfor i in range(len(s)):\n    if s[i] == t[0]: print(7 * i + 9)\n";
    let replies = replies(&checked(source));
    assert_eq!(replies.iter().map(|(label, _)| label).collect::<Vec<_>>(), ["s, line 1", "t, line 2"]);
    assert!(said(&check(source, replies[0].1)).starts_with("What should the program print?"));
}

#[test]
fn a_run_that_is_cut_short_is_not_a_failure() {
    let source = format!("{BUILD}{}", SEARCH.replace("    return -1\n", "    while s:\n        k += 1\n"));
    let report = checked(&source);
    assert_eq!(report.verdict.key(), "unsupported");
    assert!(said(&report).contains("It may never end"), "{}", said(&report));
}

#[test]
fn a_large_local_array_is_not_called_a_leftover() {
    let source = program("wrong-returns-a-local").replace("int next[1000]", "int *next = malloc(400020)");
    let source = source.replace("    int n =", "    int unused[100005]; unused[100004] = 0;\n    int n =");
    let report = checked(&source);
    assert!(
        report.verdict.key() == "passes" && !said(&report).contains("second search"),
        "{}",
        said(&report)
    );
}

#[test]
fn copies_of_an_if_do_not_pass_for_a_loop() {
    for code in FAULTY_CODE.iter().filter(|code| code.key.ends_with("-once")) {
        let source = code.source();
        let lines: Vec<_> = source.split_inclusive('\n').collect();
        let at = code.correct_line().0 - 1;
        let copied =
            [lines[..at].concat(), lines[at..at + 2].concat().repeat(8), lines[at + 2..].concat()].concat();
        assert_eq!(check(&copied, bugs::OVERRIDES).verdict.key(), "fails", "{copied}");
    }
}

#[test]
fn every_part_of_a_contract_can_be_chosen_and_linked() {
    // Never change these strings: links have them.
    for (name, spelled, verdict) in [
        ("wrong-loader-fills-from-0", ",locate:text;from=1;after=make_next,first1", "passes"),
        ("wrong-loader-fills-from-0", ",locate:text;from=loader,first1", "fails"),
        ("wrong-search-in-main", ",:written:aaa:aa,all0-apart", "passes"),
        ("wrong-repeated-block", ",repeatedSubstringPattern:table,table", "passes"),
    ] {
        let overrides = Overrides::read(spelled, program(name));
        let report = check(program(name), overrides);
        assert_eq!(report.verdict.key(), verdict, "{spelled}: {}", said(&report));
        assert_eq!(overrides.spell(report.program.as_deref()), spelled);
    }
}

#[test]
fn an_answer_is_found_inside_a_record() {
    for (found, absent) in [
        ("{'count': 1, 'starts': [i - k + 1]}", "return {'count': 0, 'starts': []}"),
        ("{'found': True, 'index': i - k + 1}", "return {'found': False, 'index': 0}"),
        ("[{'start': i - k + 1, 'end': i}]", "return []"),
    ] {
        let first = Overrides { kind: Some(Kind::FIRST), ..Overrides::default() };
        let source = format!("{BUILD}{}", SEARCH.replace("i - k + 1", found).replace("return -1", absent));
        assert_eq!(check(&source, first).verdict.key(), "passes", "{found}");
    }
}

#[test]
fn printing_much_does_not_make_a_search_slow() {
    let talkative =
        SEARCH.replace("        if k == len(p)", "        print(s * 20, p)\n        if k == len(p)");
    assert_eq!(checked(&format!("{BUILD}{talkative}")).verdict.key(), "passes");
}

#[test]
fn a_string_beyond_the_programs_own_limit_is_not_a_failure() {
    let limited = SEARCH.replace("    t, k =", "    if len(s) > 20: return -1\n    t, k =");
    assert_eq!(checked(&format!("{BUILD}{limited}")).verdict.key(), "passes");
}

#[test]
fn a_right_brute_force_does_not_hide_a_wrong_kmp() {
    let brute = "def brute(s, p):\n    for i in range(len(s) - len(p) + 1):\n        if s[i] == p[0] and s[i:i + len(p)] == p: return i\n    return -1\n";
    let strings = "s = 'abcabcabd'\np = 'bcabd'\nprint(brute(s, p))\n";
    let once = SEARCH.replace("while k", "if k");
    let never_found =
        SEARCH.replace("k == len(p)", "k > len(p)").replace("if s[i] ==", "if k + 1 < len(p) and s[i] ==");
    let inline = "t, k = build(p), 0\nfor i in range(len(s)):\n    if k and s[i] != p[k]: k = t[k - 1]\n    if s[i] == p[k]: k += 1\n    if k == len(p):\n        print(i - k + 1)\n        break\n";
    for (search, last) in [(&*once, "print(kmp(s, p))"), (&*never_found, "print(kmp(s, p))"), ("", inline)] {
        let report = checked(&format!("{BUILD}{brute}{search}{strings}{last}"));
        assert_eq!(report.verdict.key(), "fails", "{search}{last}: {}", said(&report));
    }
}

#[test]
fn a_right_function_does_not_make_a_broken_main_pass() {
    let main = |pattern: &str| format!("{BUILD}{SEARCH}s = input()\np = {pattern}\nprint(kmp(s, p))\n");
    assert_eq!(checked(&main("input()")).verdict.key(), "passes");
    let report = checked(&main("input() + ' '"));
    assert_eq!(report.verdict.key(), "unsupported");
    assert!(said(&report).contains("could not check the whole program"), "{}", said(&report));
}

#[test]
fn the_example_beside_a_pass_fits_the_programs_arrays() {
    let report = checked(&program("right-unsigned-short").replace("1001", "5"));
    assert_eq!(report.verdict.key(), "passes");
    assert!(report.replay().unwrap().is_right());
    assert!(said(&report).contains("inputs that were too long for it"), "{}", said(&report));
}

#[test]
fn a_choice_goes_away_with_its_function() {
    assert_eq!(Overrides::read(",kmp:text,count", BUILD), Overrides::default());
}

#[test]
fn a_second_builder_or_search_is_checked_too() {
    let given_table = SEARCH.replace("(s, p):", "(s, p, table):").replace("build(p)", "table");
    for (first, second, renamed) in [(&*given_table, BUILD, "def build"), (SEARCH, SEARCH, "def kmp")] {
        let right = second.replace(renamed, &format!("{renamed}2"));
        let report = checked(&format!("{BUILD}{first}{right}"));
        assert!(
            report.verdict.key() == "passes" && !said(&report).contains("did not run"),
            "{}",
            said(&report)
        );
        let report = checked(&format!("{BUILD}{first}{}", right.replace("while k", "if k")));
        assert_ne!(report.verdict.key(), "passes", "{}", said(&report));
    }
}

#[test]
fn a_program_must_fit_its_own_example() {
    let source = program("wrong-search-in-main")
        .replace("k = 0  #", "k = table[k - 1]  #")
        .replace("\"aaa\"", "\"abcabcab\"");
    let with_cells = |cells: usize| {
        let store =
            format!("    seen = [0] * {cells}\n    for at, c in enumerate(text):\n        seen[at] = 1\n");
        checked(&source.replace("    for at, c in enumerate(text):\n", &store))
    };
    assert_eq!([with_cells(200), with_cells(6)].map(|report| report.verdict.key()), ["passes", "fails"]);
}

#[test]
fn a_prompt_is_not_a_part_of_a_printed_answer() {
    let report = checked(&format!("{BUILD}s = input('word1:')\nprint(s[:build(s)[-1]])\n"));
    let kind = report.subject.as_ref().map(|it| it.setup.reading.kind.key());
    assert_eq!((report.verdict.key(), kind.as_deref()), ("passes", Some("border")), "{}", said(&report));
}
