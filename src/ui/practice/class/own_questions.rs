//! The questions that a teacher sets on their own strings.

use leptos::prelude::*;

use super::{choose, whole_number};
use crate::browser::page;
use crate::drawing::block::Block;
use crate::formats::options::{ExerciseKind, Options};
use crate::practice::class::{Assignment, MOST_OWN_QUESTIONS};
use crate::practice::exercise::{EXAM_KINDS, Givens, Unaskable, gives_text, has_place, notation_for, title};
use crate::ui::keyed::KeyedState;
use crate::ui::practice::answer::Typed;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Choice, Icon, LineField, Select};
use crate::words::keyed::Keyed;
use crate::words::prose::{Prose, phrase, say};

#[component]
pub fn OwnQuestions(assignment: Memo<Assignment>) -> impl IntoView {
    let app = App::get();
    let [kind_key, pattern, text, place] = ["own.kind", "own.pattern", "own.text", "own.place"]
        .map(|name| Typed::new(name.to_owned(), String::new().into()));
    let kind = Memo::new(move |_| {
        ExerciseKind::from_key(&kind_key.text.get()).filter(|it| EXAM_KINDS.contains(it)).unwrap_or_default()
    });
    let was_refused =
        KeyedState::<bool>::new(move || (kind.get(), [pattern, text, place].map(|it| it.text.get())));
    let set_list = move |list: Vec<&str>| {
        let options = app.options();
        choose(app, Options { count: options.count.max(usize::from(list.is_empty())), ..options });
        app.own_questions.set(list.join("_"));
    };
    let question = move || -> Result<Givens, Prose> {
        let (assignment, lang) = (assignment.read(), app.lang());
        let notation = notation_for(kind.get(), assignment.book);
        let [pattern, text] = [pattern, text].map(|field| page::to_nfc(&field.text.get().into()));
        let index = whole_number(&place.text.get())
            .and_then(|shown| (shown as usize).checked_sub(notation.first_index));
        let givens = Givens { kind: kind.get(), notation, pattern, text, place: index.unwrap_or(usize::MAX) };
        let givens = givens.check().map_err(|why| why.say(lang))?;
        let own = assignment.own_questions();
        if own.contains(&Ok(givens.clone())) {
            Err(say!(lang, "That question is already on the sheet." | "这道题已经在卷子里了。"))
        } else if own.len() >= MOST_OWN_QUESTIONS {
            Err(say!(
                lang,
                "A sheet can have at most {0} questions of your own." | "自己出的题最多 {0} 道。",
                MOST_OWN_QUESTIONS
            ))
        } else {
            Ok(givens)
        }
    };
    let add = move || match question() {
        Ok(givens) => set_list([assignment.get().own_spelled(), vec![&givens.spell()]].concat()),
        Err(_) => was_refused.set(true),
    };
    let entry = move |(index, question): (usize, Result<Givens, Unaskable>)| {
        let lang = app.lang();
        let block = match question {
            Ok(givens) => Block::Text(givens.exercise().summary(lang)),
            Err(why) => Block::Alert(
                say!(lang, "This question is left out." | "这道题没有放进卷子。").then(lang, why.say(lang)),
            ),
        };
        let remove = move || {
            let assignment = assignment.get();
            let others =
                assignment.own_spelled().into_iter().enumerate().filter(|&(other, _)| other != index);
            set_list(others.map(|(_, spelled)| spelled).collect());
        };
        view! {
            <li>
                <Blocks blocks=vec![block] />
                <Button label=phrase!("Remove this question" | "删除这道题") class="bare" icon=Icon::CLOSE press=remove />
            </li>
        }
    };
    let kind_choice = |&kind: &ExerciseKind| {
        let name = move || title(kind, notation_for(kind, app.run().notation), app.lang()).plain();
        Choice { value: kind, key: Some(kind.key()), name: Signal::derive(name) }
    };
    let field = move |id, label, typed: Typed| {
        view! { <LineField id label text=typed.text edit=move |text: String| typed.edit(&text) submit=add /> }
    };
    let refusal =
        move || Vec::from_iter(was_refused.get().then(question).and_then(Result::err).map(Block::Alert));
    view! {
        <ul class="own-questions">
            {move || assignment.read().own_questions().into_iter().enumerate().map(entry).collect_view()}
        </ul>
        <div class="row own-form">
            <Select
                label=phrase!("Kind of question" | "题型")
                choices=EXAM_KINDS.iter().map(kind_choice).collect()
                chosen=move || kind.get()
                choose=move |kind: ExerciseKind| kind_key.edit(kind.key())
            />
            {field("own-pattern", phrase!("Pattern" | "模式串"), pattern)}
            <Show when=move || gives_text(kind.get())>{field("own-text", phrase!("Text" | "主串"), text)}</Show>
            <Show when=move || has_place(kind.get())>{field("own-place", phrase!("Position" | "位置"), place)}</Show>
            <Button label=phrase!("Add to every version" | "加到每一份里") press=add />
        </div>
        <div class="own-refusal">
            <Blocks blocks=refusal />
        </div>
    }
}
