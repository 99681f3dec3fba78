//! The hints use the prefix table. This tells a reader of another book where to find the same numbers.

use crate::watch::notation::Notation;
use crate::words::prose::{Lang, Prose, say};

/// Writes `name` plus `amount`, which is −1, 0 or 1.
fn plus(name: &str, amount: i32) -> String {
    match amount {
        0 => name.to_owned(),
        1.. => format!("{name} + {amount}"),
        _ => format!("{name} − {}", -amount),
    }
}

pub fn table_note(book: &Notation, lang: Lang) -> Prose {
    let book = book.plain;
    let is_inclusive = book.table.is_inclusive();
    if is_inclusive && book.offset == 0 {
        return Prose::default();
    }
    let entry = format!("{}[{}]", book.array, plus("k", book.first_index as i32 - i32::from(is_inclusive)));
    let same = say!(
        lang,
        "These hints use the prefix table, which has the longest border of the first `k` letters. In your book’s table, that length is `{0}`."
            | "提示里用的是前缀表，记的是前 `k` 个字符的最长相等前后缀的长度。按你的教材，这个长度是 `{0}`。",
        &*plus(&entry, -book.offset)
    );
    let longer = (!is_inclusive).then(|| {
        say!(
            lang,
            "So for the whole string, your builder must write one more entry."
                | "所以要得到整个串的结果，数组得多求一项。"
        )
    });
    same.then(lang, longer.unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::watch::notation::{NEXT, NEXT1, PI, PI_MINUS_ONE};

    #[test]
    fn each_book_is_told_where_its_table_has_the_length() {
        let note = |book| table_note(book, Lang::En).plain();
        assert!(
            note(&NEXT)
                .ends_with("is next[k]. So for the whole string, your builder must write one more entry.")
        );
        assert!(note(&NEXT1).contains("is next[k + 1] − 1."));
        assert!(note(&PI_MINUS_ONE).ends_with("[k − 1] + 1."));
        assert_eq!(note(&PI), "");
    }
}
