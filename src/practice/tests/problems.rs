//! The problems: their oracles, their solutions under the real compilers, their usual mistakes and their hints.

use super::code::{check, finish, said};
use crate::engine::Find;
use crate::engine::tests::{oracle, strings};
use crate::practice::code::problems::{Answer, Problem, Sketch};
use crate::practice::code::{Checking, Input, Kind, Overrides, Report};
use crate::program::Language;
use crate::tests::compilers::{Compiler, Job};
use crate::tests::{assert_legible, words};
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

fn problems() -> impl Iterator<Item = &'static Problem> {
    <&Problem>::ALL.iter().copied()
}

fn problem(key: &str) -> &'static Problem {
    Keyed::from_key(key).unwrap()
}

fn judged(key: &str, source: &str) -> Report {
    finish(Checking::of_problem(source, Language::Python, problem(key)))
}

#[test]
fn the_oracles_give_the_judges_own_examples() {
    for (key, strings, shown) in [
        ("first", ["sadbutsad", "sad"], "0"),
        ("first", ["leetcode", "leeto"], "-1"),
        ("all", ["ABABABC", "ABA"], "1 ↵ 3 ↵ 0 0 1"),
        ("border", ["ababab", ""], "\"abab\""),
        ("borders", ["abcababcab", ""], "2 5"),
        ("repeated", ["abcabcabcabc", ""], "true"),
        ("repeated", ["aba", ""], "false"),
        ("rotation", ["abcde", "cdeab"], "true"),
        ("rotation", ["abcde", "abced"], "false"),
        ("copies", ["abcd", "cdabcdab"], "3"),
        ("palindrome", ["aacecaaa", ""], "\"aaacecaaa\""),
    ] {
        assert_eq!(problem(key).answer(&problem(key).input(strings)).shown(), shown, "{key}");
    }
    for word in strings("ab", 1..=8) {
        let lengths = oracle::borders(&word).into_iter().rev().skip(1).collect();
        assert_eq!(problem("borders").answer(&Input::new("", &word)), Answer::Lines(vec![lengths]));
        let starts = oracle::matches(&word, "aa", Find::All).into_iter().map(|start| start as i64 + 1);
        assert_eq!(
            problem("all").answer(&Input::new(&word, "aa")).numbers(),
            Vec::from_iter(starts.chain([0, 1]))
        );
    }
}

#[test]
fn each_solution_passes_and_each_starter_fails_in_every_language() {
    for (problem, language) in
        problems().flat_map(|problem| Language::ALL.map(|language| (problem, language)))
    {
        let report = finish(Checking::of_problem(&problem.solution(language), language, problem));
        assert!(report.passes_unaided(), "{problem:?} in {language:?}: {}", said(&report));
        assert!((problem.inputs)().len() > 1_400, "{problem:?}");
        let report = finish(Checking::of_problem(&problem.starter(language, Lang::Zh), language, problem));
        assert_eq!(report.verdict.key(), "fails", "{problem:?} in {language:?}: {}", said(&report));
    }
}

#[test]
fn a_pasted_solution_is_judged_as_its_problem() {
    for problem in problems() {
        let source = problem.solution(Language::Java);
        // A whole program has no signature, so the learner chooses its problem.
        let kind = problem.function.is_none().then(|| Kind::of(problem));
        let report = check(&source, Overrides { kind, ..Overrides::default() });
        assert_eq!(report.verdict.key(), "passes", "{problem:?}: {}", said(&report));
        assert_eq!(report.subject.unwrap().setup.reading.kind, Kind::of(problem));
    }
    let any_length = "def rotateString(s, goal):\n    return goal in s + s\n";
    assert_eq!(
        check(any_length, Overrides::default()).failing_strings(),
        Some(["a", "aa"].map(str::to_owned))
    );
}

#[test]
fn each_usual_mistake_fails_on_a_small_input() {
    for (key, right, wrong, smallest, sentence) in [
        ("first", "while j > 0 and t[i]", "if j > 0 and t[i]", ["aabaa", "aaa"], "It returns 2."),
        (
            "all",
            "        j = pi[j - 1]\nprint",
            "        j = 0\nprint",
            ["aaa", "aa"],
            "It prints 1, 0, 1. The right answer is 1, 2, 0, 1.",
        ),
        (
            "border",
            "prefix_table(s)[-1]",
            "max(prefix_table(s))",
            ["aab", ""],
            "It returns “a”. The right answer is “”.",
        ),
        (
            "borders",
            "    b = pi[b - 1]",
            "    b -= 1",
            ["abab", ""],
            "It prints 1, 2. The right answer is 2.",
        ),
        ("repeated", "b > 0 and ", "", ["a", ""], "It returns true. The right answer is false."),
        ("repeated", " and n % (n - b) == 0", "", ["aba", ""], "The right answer is false."),
        ("rotation", "len(s) == len(goal) and ", "", ["a", "aa"], "s = a and goal = aa"),
        ("copies", "// n + 1", "// n", ["ab", "ba"], "It returns −1. The right answer is 2."),
        ("palindrome", " + \"#\"", "", ["aa", ""], "The right answer is “aa”."),
    ] {
        let solution = problem(key).solution(Language::Python);
        assert_eq!(solution.matches(right).count(), 1, "{key}: {right}");
        let report = judged(key, &solution.replace(right, wrong));
        assert_eq!(report.failing_strings(), Some(smallest.map(str::to_owned)), "{key}: {}", said(&report));
        assert!(said(&report).contains(sentence), "{key}: {}", said(&report));
        let replay = report.replay().unwrap();
        (0..=replay.last_step())
            .for_each(|step| assert_legible(&replay.scene(step, Lang::En, super::code::PHONE), key));
    }
}

#[test]
fn quadratic_solutions_are_slow() {
    for (key, source) in [
        (
            "first",
            "def strStr(s, p):\n for i in range(len(s)):\n  if s[i:i + len(p)] == p: return i\n return -1",
        ),
        (
            "all",
            "s, p = input(), input()\nfor i in range(len(s)):\n if s[i:i + len(p)] == p: print(i + 1)\nprint(*[max([k for k in range(e) if p[:k] == p[e - k:e]]) for e in range(1, len(p) + 1)])",
        ),
        (
            "border",
            "def longestPrefix(s):\n for k in range(len(s) - 1, 0, -1):\n  if s.endswith(s[:k]): return s[:k]\n return ''",
        ),
        ("borders", "s = input()\nprint(*[k for k in range(1, len(s)) if s[:k] == s[-k:]])"),
        (
            "repeated",
            "def repeatedSubstringPattern(s):\n return any(s[k:] + s[:k] == s for k in range(1, len(s)))",
        ),
        ("rotation", "def rotateString(s, goal):\n return any(s[k:] + s[:k] == goal for k in range(len(s)))"),
        (
            "copies",
            "def repeatedStringMatch(a, b):\n for i in range(len(a)):\n  j = 0\n  while j < len(b) and a[(i + j) % len(a)] == b[j]: j += 1\n  if j == len(b): return (i + j + len(a) - 1) // len(a)\n return -1",
        ),
        (
            "palindrome",
            "def shortestPalindrome(s):\n for k in range(len(s), 0, -1):\n  i = 0\n  while i < k and s[i] == s[k - 1 - i]: i += 1\n  if i == k: return s[k:][::-1] + s",
        ),
    ] {
        let report = judged(key, source);
        assert_eq!(report.verdict.key(), "slow", "{key}: {}", said(&report));
    }
}

#[test]
fn a_library_search_passes_with_a_remark() {
    for (key, source) in [
        ("first", "def strStr(s, p): return s.find(p)"),
        ("repeated", "def repeatedSubstringPattern(s): return s in (s + s)[1:-1]"),
        ("rotation", "def rotateString(s, goal): return len(s) == len(goal) and goal in s + s"),
    ] {
        let report = judged(key, source);
        assert!(report.verdict.key() == "passes" && !report.passes_unaided(), "{key}: {}", said(&report));
        assert!(said(&report).contains("you have not used KMP"));
    }
}

#[test]
fn a_missing_function_is_named() {
    let report = judged("rotation", "def rotate(s, goal): return True");
    assert!(said(&report).contains("I found no function rotateString(s, goal)"), "{}", said(&report));
}

#[test]
fn hints_can_be_drawn_for_any_strings() {
    let mut pairs: Vec<_> = strings("ab", 1..=4)
        .into_iter()
        .flat_map(|a| strings("ab", 1..=3).into_iter().map(move |b| [a.clone(), b]))
        .collect();
    pairs.extend([
        ["a".repeat(12), "a".to_owned()],
        ["abcdefghijkl".to_owned(), "labcdefghijk".to_owned()],
        ["a".to_owned(), "a".repeat(12)],
    ]);
    for problem in problems() {
        assert!(words(&problem.blocks(Lang::Zh)).contains(problem.examples[0][0]));
        for ([a, b], (lang, width)) in
            pairs.iter().zip([(Lang::En, 340), (Lang::Zh, 600)].into_iter().cycle())
        {
            let hints = problem.hints_on([a, b], Sketch { lang, width }).unwrap();
            assert!(hints.len() > 1);
            hints.iter().for_each(|hint| assert_legible(&hint.scene, &format!("{problem:?} {a} {b}")));
        }
        for unusable in ["", "山", "a b", "aaaaaaaaaaaaa"] {
            assert!(problem.hints_on([unusable, "a"], Sketch { lang: Lang::En, width: 600 }).is_err());
        }
    }
    let last_hint = |key, strings| {
        let hints = problem(key).hints_on(strings, Sketch { lang: Lang::En, width: 600 }).unwrap();
        hints.last().unwrap().words.plain()
    };
    for [a, b] in &pairs {
        let answer = |key| problem(key).answer(&problem(key).input([a, b]));
        assert_eq!(
            last_hint("repeated", [a, b]).ends_with("yes."),
            answer("repeated") == Answer::YesOrNo(true)
        );
        let copies = answer("copies").shown();
        assert!(last_hint("copies", [a, b]).contains(&if copies == "-1" {
            "return −1".to_owned()
        } else {
            format!("uses {copies} cop")
        }));
    }
}

/// How a language is run, and a `main` that prints the answer of the function `$NAME` for each line of input.
/// `$ARGUMENTS` are the strings `a` and `b`, or only `a`.
fn real(language: Language) -> (Compiler, &'static str) {
    let compiler = |file, run| Compiler { file, prepare: "", run };
    match language {
        Language::C => (
            compiler(
                "main.c",
                "cc -Wall -Werror -fsanitize=address,undefined main.c -o main && export ASAN_OPTIONS=detect_leaks=0 && sh ../each ./main",
            ),
            "#include <stdio.h>\nint main(void) { char a[99], b[99]; while (scanf(\"%s %s\", a, b) == 2) printf(_Generic($NAME($ARGUMENTS), char*: \"%s\\n\", default: \"%d\\n\"), $NAME($ARGUMENTS)); }",
        ),
        Language::Cpp => (
            compiler(
                "main.cpp",
                "g++ -Wall -Werror -D_GLIBCXX_ASSERTIONS main.cpp -o main && sh ../each ./main",
            ),
            "#include <iostream>\nint main() { for (string a, b; cin >> a >> b;) cout << Solution().$NAME($ARGUMENTS) << endl; }",
        ),
        Language::Java => (
            compiler(
                "Main.java",
                "javac -J-XX:TieredStopAtLevel=1 Main.java && sh ../each java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC Main",
            ),
            "class Main { public static void main(String[] args) { for (var in = new java.util.Scanner(System.in); in.hasNext();) { String a = in.next(), b = in.next(); System.out.println(new Solution().$NAME($ARGUMENTS)); } } }",
        ),
        Language::Python => (
            compiler("main.py", "sh ../each python3 -I -S main.py"),
            "import sys\nfor a, b in map(str.split, sys.stdin): print(Solution().$NAME($ARGUMENTS))",
        ),
        Language::JavaScript => (
            compiler("main.cjs", "export NO_COLOR=1 && sh ../each node main.cjs"),
            "for (const line of require('fs').readFileSync(0, 'utf8').trim().split('\\n')) { const [a, b] = line.split(' '); console.log($NAME($ARGUMENTS)); }",
        ),
        Language::Go => (
            compiler("main.go", "go build -o main main.go && sh ../each ./main"),
            "func main() { var a, b string; for { if n, _ := fmt.Scan(&a, &b); n < 2 { return }; fmt.Println($NAME($ARGUMENTS)) } }",
        ),
    }
}

/// Writes the script `each`. It runs a whole program once for each line of input that starts with `!`, and joins
/// its output into one line. Any other program gets all the lines at once.
const EACH: &str = r#"cat > each <<'END'
cat > lines
if grep -q '^!' lines; then
    while read -r _ a b; do printf '%s\n' $a $b | "$@" | xargs; done < lines
else "$@" < lines; fi
END"#;

#[test]
fn real_compilers_give_the_oracles_answers_for_every_solution() {
    for language in Language::ALL {
        let (compiler, main) = real(language);
        let (mut jobs, mut expected) = (Vec::new(), Vec::new());
        for problem in problems() {
            // A whole program starts again for each input, so it gets fewer.
            let stride = if problem.function.is_some() { 7 } else { (problem.inputs)().len() / 6 };
            let examples = problem.examples.iter().map(|&strings| problem.input(strings));
            let inputs: Vec<_> = (problem.inputs)().into_iter().step_by(stride).chain(examples).collect();
            let line = |input: &Input| match (input.strings(), problem.function) {
                ([text, pattern], None) => format!("! {text} {pattern}\n"),
                ([text, pattern], _) if text.is_empty() => format!("{pattern} unused\n"),
                ([text, pattern], _) => format!("{text} {pattern}\n"),
            };
            let mut source = problem.solution(language);
            if let Some((name, _)) = problem.function {
                let head = if language == Language::Go { "package main\nimport \"fmt\"\n" } else { "" };
                let arguments = if problem.has_two_strings() { "a, b" } else { "a" };
                source = format!(
                    "{head}{source}{}\n",
                    main.replace("$NAME", name).replace("$ARGUMENTS", arguments)
                );
            }
            jobs.push(Job { source, stdin: inputs.iter().map(line).collect() });
            expected.push(
                inputs
                    .iter()
                    .map(|input| problem.answer(input).shown().replace('"', "").replace("↵ ", ""))
                    .collect::<Vec<_>>(),
            );
        }
        let printed =
            Compiler { prepare: EACH, ..compiler }.run_all(&jobs, &format!("problems-{language:?}"));
        for ((problem, printed), expected) in problems().zip(printed).zip(expected) {
            // C and C++ print yes and no as 1 and 0.
            let plain = |line: &str| line.to_lowercase().replace("true", "1").replace("false", "0");
            let expected: Vec<_> = expected.iter().map(|line| plain(line)).collect();
            assert_eq!(
                printed.lines().map(plain).collect::<Vec<_>>(),
                expected,
                "{problem:?} in {language:?}"
            );
        }
    }
}
