//! A problem's starter code and its solution, in each language, with the judge's usual signature.

use super::Problem;
use crate::program::Language;
use crate::words::prose::{Lang, phrase};

/// What one language puts around a problem's own lines.
///
/// In the frames, `$HELPERS` and `$BODY` stand for whole lines, which take the indentation of that word.
struct Frames {
    function: &'static str,
    program: &'static str,
    /// A parameter called `$`.
    parameter: &'static str,
    /// The lines with which a program reads the string `$`.
    read: &'static str,
    /// For each of [`Returns`](super::Returns), in its order: the type, and a line that returns such a value.
    returns: [[&'static str; 2]; 3],
    comment: &'static str,
    /// The functions that a solution may call, each after the text that calls it.
    helpers: [(&'static str, &'static str); 2],
}

impl Problem {
    /// Code that compiles, but gives the same answer for every input.
    pub fn starter(&self, language: Language, lang: Lang) -> String {
        let frames = frames(language);
        let invitation = phrase!("Write your solution here." | "在这里写你的代码。").text(lang);
        let ending = self.returns().map_or("", |returns| frames.returns[returns as usize][1]);
        self.around(&format!("{} {invitation}\n{ending}", frames.comment), &frames)
    }

    pub fn solution(&self, language: Language) -> String {
        let place = Language::ALL.iter().position(|&other| other == language).expect("it is in the list");
        self.around(self.solutions[place], &frames(language))
    }

    fn around(&self, body: &str, frames: &Frames) -> String {
        let each =
            |template: &str| self.strings.iter().map(|name| template.replace('$', name)).collect::<Vec<_>>();
        let [(table, table_code), (search, search_code)] = frames.helpers;
        let helpers = match (body.contains(table), body.contains(search)) {
            (_, true) => format!("{table_code}\n\n{search_code}\n\n"),
            (true, false) => format!("{table_code}\n\n"),
            (false, false) => String::new(),
        };
        let (frame, body) = match self.function {
            Some((name, returns)) => {
                let head = frames
                    .function
                    .replace("$NAME", name)
                    .replace("$TYPE", frames.returns[returns as usize][0]);
                (head.replace("$PARAMETERS", &each(frames.parameter).join(", ")), body.to_owned())
            }
            None => (frames.program.to_owned(), format!("{}\n{body}", each(frames.read).join("\n"))),
        };
        let fill = |line: &str| {
            let content = match line.trim_start() {
                "$HELPERS" => &helpers,
                "$BODY" => &body,
                _ => return format!("{line}\n"),
            };
            let indentation = &line[..line.len() - line.trim_start().len()];
            content.lines().map(|line| format!("{}\n", format!("{indentation}{line}").trim_end())).collect()
        };
        frame.lines().map(fill).collect()
    }
}

fn frames(language: Language) -> Frames {
    let c_returns =
        |yes_or_no, string| [["int", "return 0;"], [yes_or_no, "return false;"], [string, "return \"\";"]];
    match language {
        Language::C => Frames {
            function: "#include <stdbool.h>\n#include <stdlib.h>\n#include <string.h>\n\n$HELPERS\n$TYPE $NAME($PARAMETERS) {\n    $BODY\n}",
            program: "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n\n$HELPERS\nint main(void) {\n    $BODY\n    return 0;\n}",
            parameter: "char* $",
            read: "static char $[1000001];\nscanf(\"%s\", $);",
            returns: c_returns("bool", "char*"),
            comment: "//",
            helpers: helpers("prefixTable(", include_str!("helpers/c.txt")),
        },
        Language::Cpp => Frames {
            function: "#include <algorithm>\n#include <string>\n#include <vector>\nusing namespace std;\n\n$HELPERS\nclass Solution {\npublic:\n    $TYPE $NAME($PARAMETERS) {\n        $BODY\n    }\n};",
            program: "#include <iostream>\n#include <string>\n#include <vector>\nusing namespace std;\n\n$HELPERS\nint main() {\n    $BODY\n}",
            parameter: "string $",
            read: "string $;\ncin >> $;",
            returns: c_returns("bool", "string"),
            comment: "//",
            helpers: helpers("prefixTable(", include_str!("helpers/cpp.txt")),
        },
        Language::Java => Frames {
            function: "class Solution {\n    $HELPERS\n    public $TYPE $NAME($PARAMETERS) {\n        $BODY\n    }\n}",
            program: "import java.util.Scanner;\n\npublic class Main {\n    $HELPERS\n    public static void main(String[] args) {\n        Scanner in = new Scanner(System.in);\n        $BODY\n    }\n}",
            parameter: "String $",
            read: "String $ = in.next();",
            returns: c_returns("boolean", "String"),
            comment: "//",
            helpers: helpers("prefixTable(", include_str!("helpers/java.txt")),
        },
        Language::Python => Frames {
            function: "$HELPERS\nclass Solution:\n    def $NAME(self, $PARAMETERS) -> $TYPE:\n        $BODY",
            program: "$HELPERS\n$BODY",
            parameter: "$: str",
            read: "$ = input().strip()",
            returns: [["int", "return 0"], ["bool", "return False"], ["str", "return \"\""]],
            comment: "#",
            helpers: helpers("prefix_table(", include_str!("helpers/python.txt")),
        },
        Language::JavaScript => Frames {
            function: "$HELPERS\nvar $NAME = function($PARAMETERS) {\n    $BODY\n};",
            program: "$HELPERS\nconst lines = require(\"fs\").readFileSync(0, \"utf8\").split(\"\\n\");\n$BODY",
            parameter: "$",
            read: "const $ = lines.shift().trim();",
            returns: c_returns("", ""),
            comment: "//",
            helpers: helpers("prefixTable(", include_str!("helpers/javascript.txt")),
        },
        Language::Go => Frames {
            function: "$HELPERS\nfunc $NAME($PARAMETERS) $TYPE {\n\t$BODY\n}",
            program: "package main\n\nimport (\n\t\"bufio\"\n\t\"fmt\"\n\t\"os\"\n)\n\n$HELPERS\nfunc main() {\n\tin := bufio.NewReader(os.Stdin)\n\t$BODY\n}",
            parameter: "$ string",
            read: "var $ string\nfmt.Fscan(in, &$)",
            returns: [["int", "return 0"], ["bool", "return false"], ["string", "return \"\""]],
            comment: "//",
            helpers: helpers("prefixTable(", include_str!("helpers/go.txt")),
        },
    }
}

/// Splits a file of `helpers/`, which has the table builder, an empty line, and the search.
fn helpers(builder: &'static str, file: &'static str) -> [(&'static str, &'static str); 2] {
    let (table, search) = file.trim_end().split_once("\n\n").expect("the file has two functions");
    [(builder, table), ("kmp(", search)]
}
