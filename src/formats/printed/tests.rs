use super::*;
use crate::engine::Find;
use crate::watch::notation::NEXT;

#[test]
fn what_books_print_around_letters_is_found() {
    for printed in [
        "“a b a b”",
        "S = 'abab'",
        "a b a b",
        " a  b\ta b ",
        "模式串T=“abab”。",
        "p = \"abab\";",
        "T：a b a b",
        "′abab′",
        "模式串：abab",
        "t=abab",
        "P[1..4] = abab",
        "String pattern = \"abab\";",
        "a,b,a,b",
        "P = ⟨a, b, a, b⟩",
    ] {
        assert_eq!(bare(printed).as_deref(), Some("abab"), "{printed}");
    }
    assert_eq!(bare("'the train'").as_deref(), Some("the train"));
}

#[test]
fn a_space_at_the_end_of_the_pattern_is_stray_if_the_text_has_none() {
    let offered =
        |text| CleanedInput::of(&Run::of(text, "abab ", &NEXT, Find::First)).and_then(|bare| bare.pattern);
    assert_eq!((offered("ababab"), offered("abab ab")), (Some("abab".to_owned()), None));
}

#[test]
fn ordinary_input_is_left_alone() {
    for plain in [
        "abab",
        "the train",
        "a=b",
        "it's",
        "'",
        "''",
        " ",
        "a ",
        "x: y",
        "ratio 1:2, a b",
        "S='abc', T='b'",
        "'a' or 'b'",
        "ABC ABCDAB",
    ] {
        assert_eq!(bare(plain), None, "{plain}");
    }
}

/// The text and the pattern after the offer is taken, if there is an offer.
fn taken(text: &str, pattern: &str) -> Option<[String; 2]> {
    let run = Run::of(text, pattern, &NEXT, Find::First);
    let bare = CleanedInput::of(&run).filter(|_| is_possible(&run))?;
    Some([bare.text.unwrap_or(text.to_owned()), bare.pattern.unwrap_or(pattern.to_owned())])
}

#[test]
fn one_offer_leaves_only_the_letters() {
    for (text, pattern) in [
        ("“ xabab ”", "“ ab ”"),
        ("“ xabab”", "“ab ”"),
        ("xabab", "' ab '"),
        ("“\u{3000}xabab\u{3000}”", "ab "),
        ("$S='xabab'$", "$P='ab'$"),
        ("$S$ = 'xabab'", "$P$=$'ab'$。"),
        ("$xabab$", "$$ab$$"),
        (r"\(T = \texttt{xabab}\)", r"\texttt{ab}"),
        (r"$S=\text{``xabab''}$", r"$P = \langle a,\, b \rangle$"),
        ("主串为“xabab”", "模式串 T 是 ab"),
        ("主串S“xabab”", "『ab』"),
    ] {
        assert_eq!(taken(text, pattern), Some(["xabab", "ab"].map(String::from)), "{text} {pattern}");
    }
}

#[test]
fn spaces_and_dollars_that_may_be_meant_are_kept() {
    assert_eq!(taken("'in the end'", "' the '"), Some(["in the end", " the "].map(String::from)));
    assert_eq!(taken("$S='ab$ab$'$", "t=b$a$"), Some(["ab$ab$", "b$a$"].map(String::from)));
    for text in
        ["banana$", "ab$ab$", "$5 or $6", "$", "$$", "$a$b$", r"C:\text", "a=1, b=2", "他说“好”，我说“不好”"]
    {
        assert_eq!(taken(text, "ab"), None, "{text}");
    }
}

#[test]
fn two_strings_in_one_field_fill_both() {
    for both in [
        "S='xabab', T='ab'",
        "T='ab'，S='xabab'",
        "S=“ xabab ”，P=“ ab ”。",
        "T = xabab, P = ab",
        "P = ab in the text T = xabab.",
        "T = x a b a b, P = a b",
        "$S='xabab'$, $T='ab'$",
        "text: xabab\npattern: ab",
        "Input: haystack = \"xabab\", needle = \"ab\"",
        "char a[] = \"xabab\", b[] = \"ab\";",
        "Let's find the pattern 'ab' in the text 'xabab'.",
        "主串：xabab 模式串：ab",
        "设主串T=“xabab”，模式串S=“ab”，采用KMP算法进行模式匹配",
        "已知字符串S为“xabab”，模式串t为“ab”。第一次出现“失配”(s[i]≠t[j])时，i=j=5",
    ] {
        let expected = Some(["xabab", "ab"].map(String::from));
        assert_eq!((taken(both, "zz"), taken("", both)), (expected.clone(), expected), "{both}");
    }
    for both in ["T='ba', S='ab'", "P='ba', T='ab'", "模式串S='ba'，主串T='ab'"] {
        assert_eq!(taken(both, ""), Some(["ab", "ba"].map(String::from)), "{both}");
    }
    assert_eq!(taken("T='ab', P='abab'", ""), Some(["ab", "abab"].map(String::from)));
}
