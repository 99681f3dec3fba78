//! How each language is compiled and driven.
//!
//! A driver reads lines of `text,pattern` and prints `comparisons|result|table` for each. Where
//! there is a `get_nextval`, its table follows as a fourth field. A driver is a template too.

use regex_lite::Regex;

use crate::tests::compilers::Compiler;
use crate::watch::listing::Code;
use crate::watch::notation::*;

pub struct Harness {
    pub code: Code,
    pub compiler: Compiler,
    /// The text with which the listing's first function and its `main` begin.
    pub first_function: &'static str,
    pub main: &'static str,
    /// A function that prints a comparison and returns its outcome.
    pub spy: &'static str,
    pub driver: &'static str,
}

pub const JAVA: Harness = Harness {
    code: Code::Java,
    compiler: Compiler {
        file: "Kmp.java",
        // javac is slow to start, so it compiles all the programs at once, each in a package of its own.
        prepare: r#"for job in job*; do
            { printf 'package %s; ' $job; cat $job/Kmp.java; } > packaged && mv packaged $job/Kmp.java
        done
        javac -J-XX:TieredStopAtLevel=1 -Xlint:all -Werror job*/Kmp.java"#,
        run: "java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp .. ${PWD##*/}.Kmp",
    },
    first_function: "  static int[]",
    main: "  public static void main",
    spy: r#"static boolean spy(String row, int i, int j, boolean outcome) {
        System.out.print(row + i + "," + j + " ");
        return outcome;
    }"#,
    driver: r#"public static void main(String[] args) {
        for (java.util.Scanner in = new java.util.Scanner(System.in); in.hasNextLine();) {
            String[] s = in.nextLine().split(",");
            search2(s[0], s[1]);
            char[] p = ("«one: »" + s[1]).toCharArray();
            String table = java.util.Arrays.toString(buildTable(p));
            «refined sentinel:table += "|" + java.util.Arrays.toString(get_nextval(p));»
            System.out.println("|" + search(s[0], s[1]) + "|" + table);
        }
    }}"#,
};

pub const CPP: Harness = Harness {
    code: Code::Cpp,
    compiler: Compiler {
        file: "kmp.cpp",
        // Reading <iostream> takes most of the time, so it is precompiled. `-I..` makes g++ find the result.
        prepare: "echo '#include <iostream>' > header.hpp && g++ -std=c++11 -D_GLIBCXX_ASSERTIONS header.hpp -o iostream.gch",
        run: "g++ -std=c++11 -Wall -Wextra -Werror -D_GLIBCXX_ASSERTIONS -I.. kmp.cpp -o kmp && ./kmp",
    },
    first_function: "std::vector<int> build_table",
    main: "int main()",
    spy: r#"bool spy(const char* row, int i, int j, bool outcome) {
        std::cout << row << i << ',' << j << ' ';
        return outcome;
    }"#,
    driver: r#"void print(int value) { std::cout << '|' << value; }
    void print(const std::vector<int>& values) {
        std::cout << '|';
        for (int value : values) std::cout << value << ' ';
    }
    int main() {
        for (std::string t, p; std::getline(std::cin, t, ',') && std::getline(std::cin, p); std::cout << '\n') {
            search2(t, p);
            print(search(t, p));
            print(build_table("«one: »" + p));
            «refined sentinel:print(get_nextval(" " + p));»
        }
    }"#,
};

pub const C: Harness = Harness {
    code: Code::C,
    compiler: Compiler {
        file: "kmp.c",
        prepare: "",
        run: "cc -std=c99 -pedantic -Wall -Wextra -Werror kmp.c -o kmp && ./kmp",
    },
    first_function: "void build_table",
    main: "int main(void)",
    spy: r#"int spy(const char *row, int i, int j, int outcome) {
        printf("%s%d,%d ", row, i, j);
        return outcome;
    }"#,
    driver: r#"void print(const int values[], int count) {
        printf("|");
        for (int at = 0; at < count; at++) printf("%d ", values[at]);
    }
    int main(void) {
        for (char line[99]; fgets(line, sizeof line, stdin); printf("\n")) {
            char *text = line, *comma = strchr(line, ','), *pattern = strtok(comma + 1, "\n");
            *comma = 0;
            «one:SString t = sstring(text), p = sstring(pattern);¦const char *t = text, *p = pattern;»
            int found[99], table[99] = {0};
            int entries = (int)strlen(pattern)«one: + 1»«all branches: + 1»«all sentinel: + 1»;
            search2(t, p«all:, found»);
            «all:print(found, search(t, p, found));¦found[0] = search(t, p); print(found, 1);»
            build_table(p, table);
            print(table, entries);
            «refined sentinel:int again[99] = {0}; get_nextval(p, again); print(again, entries);»
        }
    }"#,
};

pub const JAVASCRIPT: Harness = Harness {
    code: Code::JavaScript,
    compiler: Compiler { file: "kmp.mjs", prepare: "", run: "NO_COLOR=1 node kmp.mjs" },
    first_function: "function buildTable",
    main: "console.log(",
    spy: r#"let log = "";
    function spy(row, i, j, outcome) {
        log += `${row}${i},${j} `;
        return outcome;
    }"#,
    driver: r#"const { readFileSync } = await import("node:fs");
    for (const line of readFileSync(0, "utf8").trim().split("\n")) {
        const [t, p] = line.split(",");
        search2(t, p);
        log += ["", search(t, p), buildTable("«one: »" + p)«refined sentinel:, get_nextval(" " + p)»].join("|") + "\n";
    }
    process.stdout.write(log);"#,
};

pub const GO: Harness = Harness {
    code: Code::Go,
    compiler: Compiler {
        file: "kmp.go",
        prepare: "",
        // Only the listing as shown, which gets no input, must be as gofmt would write it.
        run: r#"{ [ -s input ] || [ -z "$(gofmt -l kmp.go)" ]; } && go build -o kmp kmp.go && ./kmp"#,
    },
    first_function: "func buildTable",
    main: "func main()",
    spy: r#"func spy(row string, i, j int, outcome bool) bool {
        fmt.Printf("%s%d,%d ", row, i, j)
        return outcome
    }
    "#,
    driver: r#"func main() {
        for line := ""; ; {
            if _, err := fmt.Scanln(&line); err != nil {
                return
            }
            comma := 0
            for line[comma] != ',' {
                comma++
            }
            t, p := line[:comma], line[comma+1:]
            search2(t, p)
            fmt.Println("|", search(t, p), "|", buildTable([]rune("«one: »"+p))«refined sentinel:, "|", get_nextval([]rune(" "+p))»)
        }
    }"#,
};

pub const PYTHON: Harness = Harness {
    code: Code::Python,
    compiler: Compiler { file: "kmp.py", prepare: "", run: "python3 -I -S kmp.py" },
    first_function: "def build_table",
    main: "if __name__",
    spy: r#"
def spy(row, i, j, outcome):
    print(f"{row}{i},{j}", end=" ")
    return outcome
"#,
    driver: r#"
import sys
for line in sys.stdin:
    t, p = line.strip().split(",")
    search2(t, p)
    print("|", search(t, p), "|", build_table("«one: »" + p)«refined sentinel:, "|", get_nextval(" " + p)»)
"#,
};

pub const RUST: Harness = Harness {
    code: Code::Rust,
    compiler: Compiler {
        file: "kmp.rs",
        prepare: "",
        run: "rustc --edition 2021 -D warnings kmp.rs && ./kmp",
    },
    first_function: "fn build_table",
    main: "fn main()",
    spy: r#"fn spy(row: &str, i: usize, j: usize, outcome: bool) -> bool {
        print!("{row}{i},{j} ");
        outcome
    }"#,
    driver: r#"fn main() {
        for line in std::io::stdin().lines().map(Result::unwrap) {
            let (t, p) = line.split_once(',').unwrap();
            search2(t, p);
            let padded: Vec<_> = "«one: »".chars().chain(p.chars()).collect();
            print!("|{:?}|{:?}", search(t, p), build_table(&padded));
            println!(«refined sentinel:"|{:?}", get_nextval(&padded)»);
        }
    }"#,
};

/// The pseudocode with Python's spelling. Its arrays are dictionaries while they are built, so
/// that reading an entry before it is written fails.
pub fn pseudocode_as_python(pseudocode: &str, notation: &'static Notation) -> String {
    let (base, name) = (notation.first_index, notation.array);
    let build = "def $1(p):\n  next, nextval, pi, π = {}, {}, {}, {}";
    let built = format!("return [0] * {base} + [{name}[at] for at in range({base}, {base} + len({name}))]\n");
    let search = format!("def search(t, p):\n  found = []; t, p = ' ' * {base} + t, ' ' * {base} + p");
    let rules = [
        (" = ", " == "),
        (r"for (\w) ← (\d) to (.*):", "for $1 in range($2, $3 + 1):"),
        (r", (\w) ←", "; $1 ←"),
        ("←", "="),
        ("−", "-"),
        ("≤", "<="),
        ("≥", ">="),
        ("≠", "!="),
        ("else if", "elif"),
        ("report (.*)", "found.append($1)"),
        ("return\n", "return found\n"),
        (&format!("return {name}\n"), &built),
        (r"\bbuild\(", "build_table("),
        (r"= build_table\(pattern", "= build_table(p"),
        (r"(build_table|get_nextval)\(pattern\):", build),
        (r"search\(text, pattern\):", &search),
        (r"length\((.)\w+\)", &format!("len($1) - {base}")),
        (r"pattern\[", "p["),
        (r"text\[", "t["),
    ];
    rules.iter().fold(pseudocode.to_owned(), |code, (from, to)| {
        Regex::new(from).unwrap().replace_all(&code, *to).into_owned()
    })
}
