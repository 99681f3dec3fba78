//! How each language is compiled and driven.
//!
//! A driver reads lines of `text,pattern` and prints `comparisons|result|table` for each. `PAD` is
//! the blank that the tables counted from 1 put before the pattern.

use crate::watch::notation::*;
use regex_lite::Regex;

use crate::watch::listing::Code;

pub struct Harness {
    pub code: Code,
    pub file: &'static str,
    pub run: &'static str,
    /// How the listing's first function and its `main` begin.
    pub first_function: &'static str,
    pub main: &'static str,
    /// Logs a comparison and passes its outcome on.
    pub spy: &'static str,
    pub driver: &'static str,
}

pub const JAVA: Harness = Harness {
    code: Code::Java,
    file: "Kmp.java",
    run: "javac -J-XX:TieredStopAtLevel=1 -Xlint:all -Werror Kmp.java && java -XX:TieredStopAtLevel=1 -cp . Kmp",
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
            String table = java.util.Arrays.toString(buildTable(("PAD" + s[1]).toCharArray()));
            System.out.println("|" + search(s[0], s[1]) + "|" + table);
        }
    }}"#,
};

pub const CPP: Harness = Harness {
    code: Code::Cpp,
    file: "kmp.cpp",
    run: "g++ -std=c++11 -Wall -Wextra -Werror -D_GLIBCXX_ASSERTIONS kmp.cpp -o kmp && ./kmp",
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
            print(build_table("PAD" + p));
        }
    }"#,
};

pub const GO: Harness = Harness {
    code: Code::Go,
    file: "kmp.go",
    // Only the listing as shown, which gets no input, must be as gofmt would write it.
    run: r#"{ [ -s input ] || [ -z "$(gofmt -l kmp.go)" ]; } && go build -o kmp kmp.go && ./kmp"#,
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
            fmt.Println("|", search(t, p), "|", buildTable([]rune("PAD"+p)))
        }
    }"#,
};

pub const PYTHON: Harness = Harness {
    code: Code::Python,
    file: "kmp.py",
    run: "python3 kmp.py",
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
    print("|", search(t, p), "|", build_table("PAD" + p))
"#,
};

pub const RUST: Harness = Harness {
    code: Code::Rust,
    file: "kmp.rs",
    run: "rustc --edition 2021 -D warnings kmp.rs && ./kmp",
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
            println!("|{:?}|{:?}", search(t, p), build_table(&"PAD".chars().chain(p.chars()).collect::<Vec<_>>()));
        }
    }"#,
};

/// The pseudocode with Python's spelling. Its arrays are dictionaries while they are built, so
/// that reading an entry before it is written fails.
pub fn pseudocode_as_python(pseudocode: &str, notation: &'static Notation) -> String {
    let (base, name) = (notation.first_index, notation.array);
    let build = "def build_table(p):\n  next, nextval, pi, f = {}, {}, {}, {}";
    let built = format!("return [0] * {base} + [{name}[k] for k in range({base}, {base} + len({name}))]\n");
    let search = format!(
        "def search(t, p):\n  m, found = len(p), []; t, p = ' ' * {base} + t, ' ' * {base} + p; {name} = build_table(p)"
    );
    let rules = [
        (" = ", " == "),
        (r"for i ← (\d) to (.*):", "for i in range($1, $2 + 1):"),
        (r", (\w) ←", "; $1 ←"),
        ("←", "="),
        ("−", "-"),
        ("≤", "<="),
        ("≠", "!="),
        ("else if", "elif"),
        ("report (.*)", "found.append($1)"),
        ("return\n", "return found\n"),
        (&format!("return {name}\n"), &built),
        (r"build\(pattern\):", build),
        (r"search\(text, pattern\):", &search),
        (r"length\((.)\w+\)", &format!("len($1) - {base}")),
        (r"pattern\[", "p["),
        (r"text\[", "t["),
    ];
    rules.iter().fold(pseudocode.to_owned(), |code, (from, to)| {
        Regex::new(from).unwrap().replace_all(&code, *to).into_owned()
    })
}
