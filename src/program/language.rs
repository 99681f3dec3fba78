//! The supported languages, and guessing which one a program is written in.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    C,
    Cpp,
    Java,
    Python,
    JavaScript,
    Go,
}

impl Language {
    pub const ALL: [Self; 6] = [Self::C, Self::Cpp, Self::Java, Self::Python, Self::JavaScript, Self::Go];

    pub fn title(self) -> &'static str {
        match self {
            Self::C => "C",
            Self::Cpp => "C++",
            Self::Java => "Java",
            Self::Python => "Python",
            Self::JavaScript => "JavaScript",
            Self::Go => "Go",
        }
    }

    /// Returns the language with the most markers in `source`. The markers of C also count for C++.
    pub fn guess(source: &str) -> Self {
        let is_code = |line: &&str| !line.starts_with(['*', '/']) && !line.starts_with("# ");
        let lines = source.lines().map(str::trim).filter(is_code);
        let code: String = lines.flat_map(|line| ["\n", line.split("//").next().unwrap_or(line)]).collect();
        let own = |language: Self| language.markers().iter().filter(|&mark| code.contains(mark)).count();
        let score = |&language: &Self| own(language) + if language == Self::Cpp { own(Self::C) } else { 0 };
        Self::ALL.into_iter().rev().max_by_key(score).unwrap_or(Self::C)
    }

    #[rustfmt::skip]
    fn markers(self) -> &'static [&'static str] {
        match self {
            Self::C => &["#include", "#define", "typedef ", "char *", "char* ", "strlen(", "scanf(", "SString ", "SqString "],
            Self::Cpp => &[
                "std::", "vector<", "public:", "<iostream>", "<bits/", "using namespace", "cout", "\nstring ",
                "(string ", "const string", "string&", "string &", "* next = new ", "*next = new ", "\nclass Solution",
            ],
            Self::Java => &[
                "public class ", "import java", "System.", "int[] ", "int []", "char[] ", "(String ", "public int ",
                "public static ", "public boolean ", ".toCharArray(", "List<", "\nprivate ",
            ],
            Self::Python => &[
                "\ndef ", "):\n", "\nelif ", "\nelse:", " in range(", "(self", "input()", "__name__", " and ", "[0] * ",
            ],
            Self::JavaScript => &[
                "function ", "function(", "=> ", "\nlet ", "(let ", "console.", "===", "!==", "new Array(", "require(",
                ".push(", "= [];",
            ],
            Self::Go => &["\nfunc ", "\npackage main", " := ", "fmt.", "make([]", " string) ", ") []int"],
        }
    }

    /// C and C++ are read and run alike.
    pub(super) fn is_c(self) -> bool {
        matches!(self, Self::C | Self::Cpp)
    }

    /// Whether variables have no types, and a character is a string of one.
    pub(super) fn is_dynamic(self) -> bool {
        matches!(self, Self::Python | Self::JavaScript)
    }
}
