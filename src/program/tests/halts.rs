//! Real errors stop a run with their own cause, and what we cannot do is refused by name and line.

use super::run;
use crate::program::Language::{self, C, Cpp, Java, JavaScript, Python};
use crate::program::{
    Argument, Call, Cause, Datum, Halt, Job, Layout, MOST_STEPS, Program, Side, Start, Why,
};

fn assert_halts(language: Language, source: &str, line: usize, cause: Cause) {
    assert_eq!(run(source, language, "").halt, Some(Halt { line, cause }), "{source}");
}

fn assert_refuses(language: Language, source: &str, line: usize, construct: &str) {
    assert_halts(language, source, line, Cause::Refused(Why::Construct(construct.into())));
}

#[test]
fn real_errors_count_against_the_program() {
    let local = "int *f() { int a[2] = {1, 2}; return a; }\nint main() { return f()[0]; }";
    assert_halts(C, local, 2, Cause::Dangling("a".into()));
    assert_halts(
        C,
        "int main() { int *p = calloc(2, 4); free(p);\nreturn p[0]; }",
        2,
        Cause::Freed("p".into()),
    );
    let moved = "int main() { int *p = calloc(2, 4), *q = realloc(p, 12);\nreturn p[0]; }";
    assert_halts(C, moved, 2, Cause::Freed("p".into()));
    assert_halts(C, "int main() { int *p = malloc(8); free(p);\nfree(p); }", 2, Cause::Freed("p".into()));
    assert_halts(
        Cpp,
        "int main() { int *p = new int[2]; delete[] p;\np[0] = 1; }",
        2,
        Cause::Freed("p".into()),
    );
    assert_halts(Python, "def f(p):\n  n = len(p)\n  len = 0\nf('a')", 2, Cause::Unset("len".into()));
    assert_halts(Python, "def f(p):\n  len = 0\n  len(p)\nf('a')", 3, Cause::NotCallable("len".into()));
    assert_halts(Python, "a = []\na = a.append(1)\na[0]", 3, Cause::Absent("a".into()));
    for change in ["k = 1", "k++", "k += 1", "[k] = [1]"] {
        assert_halts(JavaScript, &format!("const k = 0;\n{change};"), 2, Cause::Constant("k".into()));
    }
}

#[test]
fn unsupported_constructs_are_refused() {
    assert_refuses(Python, "x = 1\n@timed\ndef f(): pass\nf()", 2, "@timed");
    assert_refuses(Python, "@lru_cache(1)\ndef f(): pass\nf()", 1, "@lru_cache(1)");
    assert_refuses(Python, "def f(a=1): pass\nf(b=2)", 2, "b=");
    assert_refuses(C, "int main() { float x; scanf(\"%f\", &x); }", 1, "%f");
    let copied = "struct A { void f() {\n[*this]() {}; } };\nint main() { A a; a.f(); }";
    assert_refuses(Cpp, copied, 2, "[*this]");
    assert_refuses(C, "int main() { printf(\"%g\", 0.5); }", 1, "%g");
    assert_refuses(Python, "print(f'{0.5:.2}')", 1, "{:.2}");
    let unordered = "class A { static void main() { Map<Integer, Integer> m = new HashMap<>();\nm.put(2, 0); m.put(1, 0); String.valueOf(m); } }";
    assert_refuses(Java, unordered, 2, "m");
    let hidden = "struct A { int f() { return 1; } };\nstruct B : A { int f() { return 2; } };\nint main() { A *a = new B(); a->f(); }";
    assert_refuses(Cpp, hidden, 3, "a->f()");
}

#[test]
fn a_generator_that_would_have_to_pause_is_refused() {
    for usage in ["g = f(1)", "print(f(1))", "any(f(1))", "[x for x in f(1)]", "for g in map(f, [1]): pass"] {
        assert_refuses(Python, &format!("def f(n): yield n\n{usage}"), 2, "yield (f)");
    }
    assert_refuses(Python, "@cache\ndef f(n): yield n\nlist(f(1))", 3, "yield (f)");
    assert_refuses(Python, "def f():\n  try: yield 1\n  except: pass\nfor x in f(): break", 2, "try: yield");
    for statement in ["yield from [1]", "x = yield 1"] {
        assert_refuses(Python, &format!("def f():\n  {statement}\nlist(f())"), 2, "yield");
    }
}

#[test]
fn a_call_outside_the_table_is_refused_by_name_and_line() {
    let unknown = |name: &str| Cause::Refused(Why::Unknown(name.into()));
    let extra = |name: &str, count| Cause::Refused(Why::Arguments { name: name.into(), count });
    assert_halts(Cpp, "int main() { set<int> seen;\nseen.insert(1); }", 2, unknown("insert"));
    assert_halts(Cpp, "queue<int> waiting;\nint main() { waiting.push(1); }", 2, unknown("push"));
    assert_halts(Cpp, "int main() { string s;\nauto last = s.rbegin(); }", 2, unknown("rbegin"));
    assert_halts(Python, "a = []\na.push(1)", 2, unknown("push"));
    assert_halts(Python, "'ab'.append('c')", 1, unknown("append"));
    assert_halts(Python, "'a b'.split(' ', 1)", 1, extra("split", 2));
    assert_refuses(Python, "max([1], key=abs)", 1, "max(key=…)");
    assert_halts(JavaScript, "(1).toFixed", 1, unknown("toFixed"));
    assert_halts(JavaScript, "len('ab')", 1, unknown("len"));
    assert_halts(JavaScript, "[1, 2].fill(0, 1)", 1, extra("fill", 2));
    assert_halts(Java, "class A { static void main() {\n\"ab\".size(); } }", 2, unknown("size"));
    assert_halts(Cpp, "int main() { string s; s.find(\"ab\", 0, 1); }", 1, extra("find", 3));
}

#[test]
fn endless_recursion_fits_in_a_stack_of_one_megabyte() {
    let programs = [
        (Python, "class A:\n  def f(self, n): return self.f(n + 1)\nA().f(0)"),
        (Python, "@cache\ndef f(n): return f(n + 1)\nf(0)"),
        (Python, "def f(n):\n  for x in f(n + 1): yield x\nlist(f(0))"),
        (JavaScript, "const f = () => [1].map(f); f()"),
        (Java, "class A extends A { public static void main(String[] a) { new A(); } }"),
        (Cpp, "struct A { A() { new A(); } }; int main() { A a; }"),
    ];
    let work = move || {
        for (language, source) in programs {
            assert_eq!(
                run(source, language, "").halt.unwrap().cause,
                Cause::Refused(Why::Recursion),
                "{source}"
            );
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn printing_is_charged_as_steps() {
    let outcome = run("print('a' * 10000)", Python, "");
    assert!(outcome.steps > 5_000 && outcome.steps - outcome.facts.printing_steps < 200);
}

#[test]
fn functions_are_found_in_wrappers_and_subclasses() {
    let programs = [
        (
            JavaScript,
            "(function (o) { const K = 1; function f(s) { return s.length + K; } o.f = f; f(); })({});",
        ),
        (JavaScript, "const m = (() => { let k = 1; const f = s => s.length + k; return { f }; })();"),
        (
            Python,
            "class A:\n  def __init__(self, s): self.s = s\nclass B(A):\n  def f(self): return len(self.s) + 1",
        ),
        (Java, "class f { int f(String s) { return s.length() + 1; } }"),
        (
            Java,
            "abstract class A { abstract int k(); int f(String s) { return s.length() + k(); } } class B extends A { int k() { return 1; } }",
        ),
    ];
    for (language, source) in programs {
        let program = Program::read(source, language).unwrap();
        let function = program.signatures().iter().find(|it| it.name == "f").expect(source).function;
        let call = Call { function, arguments: vec![Argument::String(Side::Text)] };
        let start =
            Start::Calls { prepare: None, call, getter: None, layout: Layout::Plain, spare_cells: None };
        let job = Job {
            text: b"ab",
            pattern: b"",
            start: &start,
            is_lenient: false,
            is_recorded: false,
            most_steps: MOST_STEPS,
        };
        assert_eq!(program.run(&job).returned, Datum::Number(3), "{source}");
    }
}
