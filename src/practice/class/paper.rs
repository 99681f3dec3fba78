//! Questions on paper, with space to work them out.

use super::Assignment;
use crate::drawing::block::Block;
use crate::drawing::picture::{Grid, INDEX, Look, Scene, TITLE};
use crate::engine::Text;
use crate::formats::options::ExerciseKind;
use crate::formats::qr;
use crate::practice::exercise::{Exercise, LETTERS, gives_text, has_place};
use crate::watch::notation::{BORDER, Notation};
use crate::words::glyph::Glyph;
use crate::words::prose::{Lang, Prose, Tone, say};

/// This width fits between the margins of both A4 and Letter paper.
const PAPER_WIDTH: i32 = 680;
const ROW_NAME_WIDTH: i32 = 66;
const WIDEST_CELL: i32 = 28;
const ROW_HEIGHT: i32 = 25;
const INDEX_HEIGHT: i32 = 18;

/// One version's sheet. `site` is the page's address, for the QR code that opens the version on screen.
pub fn sheet(assignment: &Assignment, version: u32, site: &str, lang: Lang) -> Block {
    let exercises = assignment.exercises(version);
    let heading = vec![
        Block::Heading(say!(
            lang,
            "KMP worksheet, version {0}" | "KMP 算法练习（第 {0} 份）",
            version as usize
        )),
        name_line(lang),
        Block::Note(assignment.label(lang).then(lang, definitions(&exercises, lang))),
    ];
    let code = qr::code(&(site.to_owned() + &assignment.student_link(Some(version))), lang);
    let code = code.ok().map(|scene| {
        let caption = Block::Note(say!(lang, "Scan to answer on screen" | "扫码在线作答"));
        Block::Group("sheet-code", vec![Block::Figure(scene), caption])
    });
    let head = Block::Group("sheet-head", [Block::Group("task", heading)].into_iter().chain(code).collect());
    let tasks =
        (1..).zip(&exercises).map(|(number, it)| task(it, number, assignment.choices(it, version), lang));
    Block::Group("page", std::iter::once(head).chain(tasks).collect())
}

pub(super) fn name_line(lang: Lang) -> Block {
    Block::Text(say!(
        lang,
        "Name ______________________    Date ______________"
            | "姓名 ______________    学号 ______________    日期 __________"
    ))
}

/// The definition of each table that `exercises` use.
fn definitions(exercises: &[Exercise], lang: Lang) -> Prose {
    let mut used: Vec<&Notation> = Vec::new();
    for notation in exercises.iter().flat_map(|exercise| exercise.run.notation.passes()) {
        if !used.contains(&notation) {
            used.push(notation);
        }
    }
    used.iter().fold(BORDER.prose(lang), |all, it| all.then(lang, it.description().definition.prose(lang)))
}

pub fn numbered(number: usize, prose: &Prose, lang: Lang) -> Prose {
    say!(lang, "{0}. {1}" | "{0}. {1}", &Prose::of(Tone::Strong, number), prose)
}

/// A question with its convention, and with its `choices` or else with space for the working and the answer.
pub fn task(exercise: &Exercise, number: usize, choices: Option<[String; 4]>, lang: Lang) -> Block {
    let run = &exercise.run;
    let question = exercise.question(lang).then(lang, exercise.convention(lang));
    let mut blocks = vec![Block::Text(numbered(number, &question, lang))];
    let is_written = choices.is_none();
    let mut space = Vec::new();
    if gives_text(exercise.kind) || exercise.kind == ExerciseKind::InventText {
        let rows = match exercise.kind {
            _ if !is_written => 0,
            ExerciseKind::Resume => 2,
            // Round up to a multiple of four, so that the number of rows does not reveal the answer.
            _ => (run.last_frame().alignments + 1).next_multiple_of(4),
        };
        let names = (1..=rows).map(|row| row.to_string());
        let is_given = exercise.kind != ExerciseKind::InventText;
        space.push(grid(exercise, &run.text, is_given, say!(lang, "text" | "主串"), names.collect()));
    } else if exercise.kind != ExerciseKind::InventPattern && (is_written || has_place(exercise.kind)) {
        let names = run.notation.passes().into_iter().filter(|_| is_written).map(|it| it.array.to_owned());
        space.push(grid(exercise, &run.pattern, true, say!(lang, "pattern" | "模式串"), names.collect()));
    }
    if is_written && !exercise.asks_for_table() {
        space.push(Block::Text(say!(lang, "Your answer: ______________" | "答：______________")));
    }
    blocks.extend((!space.is_empty()).then_some(Block::Group("working", space)));
    blocks.extend(choices.map(|choices| {
        let option = |(letter, choice): (&str, String)| {
            Block::Text(say!(lang, "({0})  `{1}`" | "（{0}）`{1}`", letter, &*choice))
        };
        Block::Group("printed-choices", LETTERS.into_iter().zip(choices).map(option).collect())
    }));
    Block::Group("task", blocks)
}

/// A string under its indices, and an empty row under it for each of `row_names`. It is one picture, because
/// a browser would need many times longer for the same cells in hundreds of tables.
fn grid(exercise: &Exercise, string: &Text, is_given: bool, name: Prose, row_names: Vec<String>) -> Block {
    let columns = string.len();
    let pitch = ((PAPER_WIDTH - ROW_NAME_WIDTH) / columns as i32).min(WIDEST_CELL);
    let grid = Grid { left: ROW_NAME_WIDTH, pitch, first: 0, columns };
    let rows = row_names.len() as i32 + 1;
    let (width, height) = (pitch * columns as i32, rows * ROW_HEIGHT);
    let middle = |row: i32| INDEX_HEIGHT + row * ROW_HEIGHT + ROW_HEIGHT / 2;
    let mut scene = Scene::new(grid.right() + 1, INDEX_HEIGHT + height + 1, &Prose::default());
    scene.indices(&grid, INDEX_HEIGHT / 2 - 1, 11, 0..columns, exercise.run.notation.first_index, None);
    for column in (0..columns).filter(|_| is_given) {
        let glyph = Glyph::of(&string.at(column));
        scene.text((Look::Mono, Tone::Plain), grid.x(column), middle(0), TITLE.min(pitch - 2), &glyph.text);
    }
    scene.merge_rows();
    let across = (0..=rows).map(|row| format!("M0 {}h{width}", row * ROW_HEIGHT));
    let down = (0..=columns as i32).map(|column| format!("M{} 0v{height}", column * pitch));
    scene.draw((Look::Thin, Tone::Muted), grid.left, INDEX_HEIGHT, across.chain(down).collect::<String>());
    for (row, name) in (0..).zip(std::iter::once(name.plain()).chain(row_names)) {
        scene.text((Look::LabelEnd, Tone::Muted), grid.left - 6, middle(row), INDEX, &name);
    }
    Block::Figure(scene)
}
