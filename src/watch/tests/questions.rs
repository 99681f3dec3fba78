//! What is said when a class is asked what comes next.

use crate::engine::tests::{frames, oracle};
use crate::engine::{Event, Pass};
use crate::tests::{awkward_inputs, modes};
use crate::watch::Run;
use crate::watch::narration::narrate;
use crate::watch::question::Question;
use crate::words::prose::{Lang, number};

#[test]
fn a_question_begins_by_explaining_the_previous_answer() {
    for (text, pattern) in awkward_inputs().into_iter().filter(|(_, pattern)| pattern.is_ascii()) {
        for (notation, find) in modes() {
            let run = Run::of(&text, &pattern, notation, find);
            for question in frames(&run).iter().filter_map(|frame| Question::at(&run, frame.step)) {
                let [en, zh] = [Lang::En, Lang::Zh].map(|lang| question.ask(&run, lang).plain());
                assert!(en.chars().count() < 215, "{en}");
                assert_eq!(question.before.event.fallback(), None, "a jump is followed by a comparison");
                if let Event::Fill { entry, .. } = question.before.event {
                    let written = run.notation_in(question.before.pass);
                    let value = number(oracle::table(&pattern, written.key, find)[entry]);
                    let equation = format!("{}[{}] = {value}", written.array, entry + written.first_index);
                    assert!(en.contains(&equation) && zh.contains(&equation), "{en} {zh}");
                    assert!(en.starts_with(&narrate(&run, &question.before, Lang::En).plain()), "{en}");
                }
                if matches!(question.after.event, Event::Fill { .. }) {
                    let asked = question.notation.entry_name(question.entry).plain();
                    assert!(
                        en.ends_with(&format!("{asked}?")) && !en.contains(&format!("{asked} =")),
                        "{en}"
                    );
                    let is_first_of_two = notation.is_refined() && question.after.pass == Pass::Borders;
                    assert!(
                        !is_first_of_two || en.contains("nextval") && zh.contains("nextval"),
                        "{en} {zh}"
                    );
                }
            }
        }
    }
}
