use super::*;

fn read<R: Record>(stored: &str) -> R {
    R::from_pairs(open(Some(stored)))
}

fn stored(record: impl Record) -> String {
    record.into_pairs().encoded().to_owned()
}

/// Never change these strings: they are what released versions have stored.
#[test]
fn version_1_records_are_read_in_full() {
    let saved: Preferences = read("v=1&lang=zh&theme=dark&table=nextval1&letters=off");
    assert_eq!(
        (saved.get(), saved.get(), saved.get(), saved.get()),
        (Some(Lang::Zh), Some(Theme::Dark), Some(&crate::watch::notation::NEXTVAL1), Some(LetterKeys::Off))
    );
    let progress: Progress = read("v=1&bug.search-once=solved&exercise.7.2.pi.3=solved");
    assert!(progress.has("bug.search-once") && progress.has("exercise.7.2.pi.3"));
    assert!(!progress.has("exercise.7.2.pi.4"));
    let draft: Draft = read("v=1&source=j%20%2B%3D%201%0A&reading=Go%2C%2C&earlier=x");
    assert_eq!((draft.reading().as_deref(), &*draft.choices()), (Some("Go,,"), "Go,,"));
    assert_eq!((&*draft.source(), draft.others()), ("j += 1\n", vec!["x".to_owned()]));
    let draft: Draft = read("v=1&source=a&choices=C%2C%2C&earlier=b&earlier2=c");
    assert_eq!(
        (draft.reading(), &*draft.choices(), draft.others().join(" ")),
        (None, "C,,", "b c".to_owned())
    );
    let bookmark: Bookmark = read("v=1&chapter=slide&screen=2");
    assert_eq!(bookmark.place(), Some(Place { chapter: Chapter::Slide, screen: 2 }));
    let answers: Answers = read("v=1&table=-1+0&table.checked=77");
    assert_eq!(answers.typed("table"), "-1 0");
    assert!(answers.is_checked("table", "77") && !answers.is_checked("table", "78"));
    let edits: BugEdits = read("v=1&bug.search-once=pass%0A");
    assert_eq!((edits.get("bug.search-once").as_deref(), edits.get("bug.other")), (Some("pass\n"), None));
}

#[test]
fn unknown_pairs_survive_a_change() {
    let mut saved: Preferences = read("v=2&font=large&lang=klingon");
    assert_eq!(saved.get::<Lang>(), None);
    saved.set(Lang::En);
    assert_eq!(stored(saved), "v=2&font=large&lang=en");
}

#[test]
fn a_damaged_record_reads_as_empty() {
    for damaged in ["", "{\"a\":", "%%%&&="] {
        let mut progress: Progress = read(damaged);
        assert!(progress.is_empty());
        progress.add("bug.x");
        assert_eq!(stored(progress), "v=1&bug.x=solved");
        assert_eq!(read::<Bookmark>(damaged).place(), None);
    }
}

#[test]
fn the_changes_of_two_tabs_are_both_kept() {
    let [before, mine, theirs] =
        ["v=1&a=1&b=1&c=1", "v=1&a=2&c=1&d=1", "v=1&a=3&b=1&c=2&e=1"].map(Pairs::new);
    assert_eq!(theirs.with_changes(&before, &mine).encoded(), "v=1&c=2&e=1&a=2&d=1");
}

#[test]
fn opening_the_next_draft_cycles_through_all_drafts() {
    let mut draft: Draft = read("v=1&source=own");
    for source in ["first link", "second link"] {
        let displaced = draft.source();
        draft.edit(source, "");
        draft.keep(displaced);
    }
    let mut next = || {
        draft.open_next();
        draft.source()
    };
    assert_eq!([next(), next(), next()], ["first link", "own", "second link"]);
    draft.edit(" ", "");
    draft.open_next();
    assert_eq!(stored(draft), "v=1&source=first+link&choices=&earlier=own");
}

#[test]
fn an_edited_answer_is_no_longer_checked() {
    let mut answers: Answers = read("");
    answers.edit("q", "1");
    answers.check("q", "");
    assert!(answers.is_checked("q", ""));
    answers.edit("q", "12");
    assert_eq!((answers.is_checked("q", ""), &*answers.typed("q")), (false, "12"));
}

#[test]
fn clearing_can_be_undone_without_losing_what_came_after() {
    let cleared: Progress = read("v=1&a=solved&b=solved");
    let mut answers: Answers = read("v=1&a=1&a.checked=&b=2&b.checked=&c=3");
    let taken = answers.take_solved(&cleared);
    assert_eq!(stored(answers.clone()), "v=1&c=3");
    answers.edit("b", "4");
    answers.put_back(&taken);
    assert_eq!(stored(answers), "v=1&c=3&b=4&a=1&a.checked=");
    let mut progress: Progress = read("v=1&d=solved");
    progress.add_all(&cleared);
    assert_eq!(stored(progress), "v=1&d=solved&a=solved&b=solved");
}
