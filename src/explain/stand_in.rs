//! If the reader's input does not illustrate a card's idea, the card uses a built-in example instead. That
//! example is called a stand-in.

use super::Context;
use super::why::building;
use crate::drawing::block::{Block, Dial};
use crate::engine::Step;
use crate::formats::options::Card;
use crate::watch::Run;
use crate::watch::examples::{
    BORDER_CHAIN, Example, JUMP_CHAIN, OPENING, REDUNDANT_JUMPS, REPEATED, WORST_CASE,
};
use crate::words::prose::{Prose, count, say, whole};

pub struct StandIn {
    pub run: Run,
    /// Tells the reader what their input lacks, and which example is shown instead.
    pub note: Block,
}

/// The stand-in for `card`, or `None` if the card needs none or the reader has asked to see their own input.
pub fn stand_in(card: Card, cx: &Context) -> Option<StandIn> {
    let (reason, example) = what_is_missing(card, cx).filter(|_| !cx.picks.wants_own_input)?;
    let run = Run::of(example.text, example.pattern, example.notation(cx.run.notation), example.find);
    let instead = if matches!(card, Card::Jump | Card::Nextval | Card::Bound | Card::Runs | Card::Scaling) {
        say!(
            cx.lang,
            "Here is an example instead: {0} in {1}." | "这里改用示例：在 {1} 中查找 {0}。",
            whole(&run.pattern),
            whole(&run.text)
        )
    } else {
        say!(cx.lang, "Here is an example instead: {0}." | "这里改用示例 {0}。", whole(&run.pattern))
    };
    let own_input_switch = Block::Switch {
        dial: Dial::OwnInput,
        value: 1,
        label: say!(cx.lang, "Show my input anyway" | "仍看我的输入"),
    };
    Some(StandIn {
        run,
        note: Block::Group("stand-in", vec![Block::Text(reason.then(cx.lang, instead)), own_input_switch]),
    })
}

/// If the input does not suit `card`, returns a sentence that says why, and an example that does suit it.
fn what_is_missing(card: Card, cx: &Context) -> Option<(Prose, &'static Example)> {
    let Context { run, lang, .. } = *cx;
    let nowhere = |holds: &dyn Fn(usize) -> bool| !(0..run.entries()).any(holds);
    let no_search = || say!(lang, "Your input has no search to show." | "你的输入没有可演示的匹配过程。");
    let is_searched = run.comparisons() > 0;
    Some(match card {
        Card::Borders | Card::Growth if nowhere(&|entry| cx.border_at(entry) > 0) => (
            say!(lang, "No entry of your table has a border." | "你的数组各项都没有相等的前后缀。"),
            &OPENING,
        ),
        Card::Chain if nowhere(&|entry| building::shortfall(cx, entry) > 0) => (
            say!(lang, "Building your table never needs a shorter border." | "求你的数组时不需要回退。"),
            &BORDER_CHAIN,
        ),
        Card::Jump if run.fallback_after(Step::FIRST).is_none() => {
            (say!(lang, "Your search has no jump." | "你的匹配过程没有回退。"), &OPENING)
        }
        Card::Nextval if (0..run.m()).all(|j| building::saving(run, j) == 0) => (
            say!(
                lang,
                "`nextval` changes no jump of your pattern." | "对你的模式串，`nextval` 不改变任何回退。"
            ),
            &REDUNDANT_JUMPS,
        ),
        Card::Nextval
            if is_searched
                && run.with_refinement(true).comparisons() == run.with_refinement(false).comparisons() =>
        {
            let reason = say!(
                lang,
                "The mismatch that `nextval` helps with does not occur in your text: both tables take {0} comparisons."
                    | "`nextval` 能改进的那种失配在你的主串中没有出现，两种数组都比较 {0} 次。",
                count(run.comparisons())
            );
            (reason, &REDUNDANT_JUMPS)
        }
        Card::Bound if !is_searched => (no_search(), &JUMP_CHAIN),
        Card::Runs | Card::Scaling if !is_searched => (no_search(), &WORST_CASE),
        Card::BuilderBound if run.builder_tallies().len() == 1 => {
            (say!(lang, "Your table needs no comparison." | "你的数组无需比较即可写出。"), &BORDER_CHAIN)
        }
        Card::Period if run.borders.period() == run.m() => (
            say!(
                lang,
                "Your pattern has no border, so it is not a repeated block."
                    | "你的模式串没有相等的前后缀，不能由子串重复构成。"
            ),
            &REPEATED,
        ),
        _ => return None,
    })
}
