//! The sentences that say why a run stopped early, or why a program could not be run here.

use super::narration::{code, shown};
use crate::program::{Cause, Halt, LONGEST, Language, MOST_STEPS, Refusal, Why};
use crate::words::prose::{Lang, Prose, count, say};

pub fn halted(halt: &Halt, language: Language, lang: Lang) -> Prose {
    let line = halt.line;
    match &halt.cause {
        Cause::OutOfRange { array, index, len, is_write } => {
            let cell = code(&format!("{array}[{}]", shown(*index)));
            let kind = match is_write {
                true => say!(lang, "Line {0} writes {1}" | "第 {0} 行写入 {1}", line, &cell),
                false => say!(lang, "Line {0} reads {1}" | "第 {0} 行读取 {1}", line, &cell),
            };
            match index {
                ..0 if language != Language::Python => {
                    say!(lang, "{0}, which is before the start." | "{0}，下标小于 0。", &kind)
                }
                _ => say!(lang, "{0}, but the length is {1}." | "{0}，但长度只有 {1}。", &kind, *len),
            }
        }
        Cause::Unset(name) => say!(
            lang,
            "Line {0} reads {1}, which has not been given a value." | "第 {0} 行读取 {1}，但它还没有赋值。",
            line,
            &code(name)
        ),
        Cause::Absent(name) => say!(
            lang,
            "Line {0} needs a value from {1}, but that is null or does not have it."
                | "第 {0} 行要从 {1} 取值，但它是空值，或者其中没有要取的内容。",
            line,
            &code(name)
        ),
        Cause::Dangling(name) => say!(
            lang,
            "Line {0} uses the local array {1} after the function or block that declared it has ended. The array no longer exists."
                | "第 {0} 行用到了局部数组 {1}，但定义它的函数或语句块已经结束，这个数组已经不存在了。",
            line,
            &code(name)
        ),
        Cause::Freed(name) => say!(
            lang,
            "Line {0} uses {1} after its memory has been freed."
                | "第 {0} 行用到了 {1}，但它指向的内存已经释放。",
            line,
            &code(name)
        ),
        Cause::Constant(name) => say!(
            lang,
            "Line {0} assigns to {1}, which is a constant." | "第 {0} 行给 {1} 赋值，但它是常量，不能修改。",
            line,
            &code(name)
        ),
        Cause::NotCallable(name) => say!(
            lang,
            "Line {0} calls {1}, but there that name is a variable, and its value is not a function."
                | "第 {0} 行调用了 {1}，但在这里它是一个变量，它的值不是函数。",
            line,
            &code(name)
        ),
        Cause::DivisionByZero => say!(lang, "Line {0} divides by zero." | "第 {0} 行除以 0。", line),
        Cause::Endless => say!(
            lang,
            "The loop at line {0} comes back to the very same values, so it never ends."
                | "第 {0} 行的循环回到了完全相同的状态，永远不会结束。",
            line
        ),
        Cause::Thrown | Cause::Finished => {
            say!(lang, "Line {0} raises an error." | "第 {0} 行抛出异常。", line)
        }
        Cause::Misread => {
            say!(lang, "Line {0} asks the input for a number." | "第 {0} 行要从输入中读一个数。", line)
        }
        Cause::Refused(why) => refusal(&Refusal { line, why: why.clone() }, language, lang),
    }
}

pub fn refusal(Refusal { line, why }: &Refusal, language: Language, lang: Lang) -> Prose {
    let (line, title) = (*line, language.title());
    match why {
        Why::Syntax { found, wanted: Some(wanted) } if found.is_empty() => {
            say!(
                lang,
                "Line {0} seems to lack {1} at its end." | "第 {0} 行末尾似乎少了 {1}。",
                line,
                &code(wanted)
            )
        }
        Why::Syntax { found, wanted: None } if found.is_empty() => {
            say!(
                lang,
                "Line {0} ends too soon to be read as {1}." | "按 {1} 读取，第 {0} 行不完整。",
                line,
                title
            )
        }
        Why::Syntax { found, wanted: Some(wanted) } => say!(
            lang,
            "Line {0} has {1} where {2} was expected. That is a syntax error, or {3} that is not understood here."
                | "第 {0} 行本应是 {2} 的地方出现了 {1}。这是语法错误，或是这里还不支持的 {3} 写法。",
            line,
            &code(found),
            &code(wanted),
            title
        ),
        Why::Syntax { found, wanted: None } => say!(
            lang,
            "Line {0} cannot be read at {1}. That is a syntax error, or {2} that is not understood here."
                | "第 {0} 行读到 {1} 时无法继续。这是语法错误，或是这里还不支持的 {2} 写法。",
            line,
            &code(found),
            title
        ),
        Why::Unpaired(bracket) => say!(
            lang,
            "The {1} on line {0} has no partner." | "第 {0} 行的 {1} 没有配对。",
            line,
            &code(bracket)
        ),
        Why::Indentation => say!(
            lang,
            "The indentation of line {0} does not fit the lines around it." | "第 {0} 行的缩进与上下文不符。",
            line
        ),
        Why::Construct(construct) => say!(
            lang,
            "Line {0} uses {1}, which is not understood here." | "第 {0} 行用到了 {1}，这里还不支持。",
            line,
            &code(construct)
        ),
        Why::Unknown(name) => say!(
            lang,
            "Line {0} uses {1}, which the code does not define and the library here does not have."
                | "第 {0} 行用到了 {1}：代码里没有定义它，这里的标准库也没有。",
            line,
            &code(name)
        ),
        Why::Arguments { name, count } => say!(
            lang,
            "Line {0} calls {1} with a number of arguments ({2}) that is not supported here."
                | "第 {0} 行调用 {1} 时传了 {2} 个参数，这里还不支持这种用法。",
            line,
            &code(name),
            *count
        ),
        Why::Types(expression) => say!(
            lang,
            "On line {0}, {1} gets a kind of value that this checker does not support there."
                | "第 {0} 行的 {1} 遇到了在这里无法处理的值。",
            line,
            &code(expression)
        ),
        Why::TooLong => say!(
            lang,
            "The code is over {0} characters long. Keep only the KMP."
                | "代码超过了 {0} 个字符，请只保留 KMP 部分。",
            count(LONGEST)
        ),
        Why::TooDeep => {
            say!(lang, "Line {0} is nested too deeply to be read." | "第 {0} 行嵌套太深，无法读取。", line)
        }
        Why::Recursion => say!(
            lang,
            "The calls at line {0} go too deep to be followed." | "第 {0} 行的调用层数太深。",
            line
        ),
        Why::Steps => say!(
            lang,
            "One run is allowed {1} steps, and this one was still at line {0}."
                | "每次运行最多 {1} 步，而它到那时还在第 {0} 行。",
            line,
            count(MOST_STEPS)
        ),
        Why::Memory => say!(
            lang,
            "Line {0} needs more memory than a run is allowed." | "第 {0} 行需要的内存超过了限制。",
            line
        ),
        Why::Output => {
            say!(lang, "Line {0} prints more than a run is allowed." | "第 {0} 行的输出超过了限制。", line)
        }
    }
}
