mod passages;

use encoding_rs::{BIG5, EUC_JP, EUC_KR, GB18030, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

use super::*;
use crate::words::keyed::Keyed;

const CHINESE: &str = "主串和模式串都是字符串。失配的时候，主串的指针不回退，模式串向右滑动，再接着比较。\n";
const TRADITIONAL: &str =
    "主串和模式串都是字串。失配的時候，主串的指標不回退，模式串向右滑動，再接著比較。\n";
const JAPANESE: &str = "文字列の中からパターンを探します。不一致のときも、テキストの位置は戻りません。\n";

fn guess(bytes: &[u8], language: &str) -> Option<Guess> {
    match sniff(bytes) {
        Sniffed::Binary => None,
        Sniffed::Known(encoding) => Some(Guess::sure(encoding)),
        Sniffed::Likely(encoding) => Some(Guess { encoding, is_doubtful: true }),
        Sniffed::Legacy => Some(detect(bytes, language)),
    }
}

fn guessed(bytes: &[u8]) -> Option<&'static str> {
    Some(guess(bytes, "en")?.encoding.key())
}

fn saved(text: &str, encoding: &'static encoding_rs::Encoding) -> Vec<u8> {
    let (bytes, _, lossy) = encoding.encode(text);
    assert!(!lossy, "{text}");
    bytes.into_owned()
}

#[test]
fn text_reads_back_as_it_was_written() {
    let western = ["The café’s naïve owner", "résumés naïve", "Größe und Straßen", "“quoted” it’s", "café"];
    let chinese =
        [CHINESE, "模式", "主串", "联通", "主串 KMP", "主串\r\nab\r\n", "十四是十四", "主😀", "next数组"];
    let others = [
        (TRADITIONAL, BIG5),
        (JAPANESE, SHIFT_JIS),
        ("日本", SHIFT_JIS),
        (JAPANESE, EUC_JP),
        ("문자열에서 패턴을 찾습니다. 불일치가 나도 위치는 돌아가지 않습니다.", EUC_KR),
        ("Поиск образца в строке без возврата назад.", WINDOWS_1251),
    ];
    let cases = western
        .map(|text| (text, WINDOWS_1252))
        .into_iter()
        .chain(chinese.map(|text| (text, GB18030)))
        .chain(others);
    for (text, encoding) in cases {
        let bytes = saved(text, encoding);
        let found = encoding_rs::Encoding::for_label(guessed(&bytes).unwrap().as_bytes()).unwrap();
        assert_eq!(found.decode(&bytes).0, text, "read as {}", found.name());
    }
}

#[test]
fn utf8_is_known_without_the_detector() {
    for text in [
        "",
        "plain",
        "主串 café",
        "где",
        "αβγ",
        "20°С",
        "déjà",
        "ħəlɵ",
        "text\0",
        "padded\0\0\0\0",
        "one stray\0byte",
    ] {
        assert_eq!(sniff(text.as_bytes()), Sniffed::Known(Encoding::UTF_8), "{text}");
    }
    assert_eq!(sniff(&"主串".as_bytes()[..5]), Sniffed::Known(Encoding::UTF_8));
}

#[test]
fn a_few_bad_bytes_do_not_change_the_detected_encoding() {
    let unicode = (CHINESE.repeat(3).into_bytes(), "UTF-8");
    let legacy =
        [(CHINESE, GB18030, "GB18030"), (TRADITIONAL, BIG5, "Big5"), (JAPANESE, SHIFT_JIS, "Shift_JIS")];
    for (whole, key) in legacy
        .map(|(text, encoding, key)| (saved(&text.repeat(3), encoding), key))
        .into_iter()
        .chain([unicode])
    {
        for at in 1..whole.len() {
            let mut damaged = whole.clone();
            damaged[at] = 0xff;
            assert_eq!(guessed(&damaged), Some(key), "a bad byte at {at}");
            assert!(at < 30 || guessed(&whole[..at]) == Some(key), "{key} cut at {at}");
        }
    }
    for words in ["It’s a test.", "“Hello,” she said.", "Le café est très bon.", "模式串"] {
        assert_eq!(guessed(&[words.as_bytes(), b" plain\xa0text"].concat()), Some("UTF-8"), "{words}");
    }
    let mut one_line = saved(CHINESE.trim(), GB18030);
    one_line[4] = 0xff;
    assert_eq!(guessed(&one_line), Some("GB18030"));
    let short = saved("主串与模式串", GB18030);
    assert_eq!(guessed(&short[..short.len() - 1]), Some("GB18030"));
}

#[test]
fn utf16_needs_no_byte_order_mark() {
    for text in ["ab", "abab", "hello, world\r\n", "café au lait", CHINESE] {
        let little: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<_> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!((guessed(&little), guessed(&big)), (Some("UTF-16LE"), Some("UTF-16BE")), "{text}");
    }
}

#[test]
fn binary_files_are_refused() {
    let every_byte: Vec<u8> = (0..=255).cycle().take(4096).collect();
    for bytes in [&b"%PDF-1.7 text"[..], b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0", &[0; 64], &every_byte] {
        assert_eq!(guessed(bytes), None);
    }
}

#[test]
fn line_ends_are_normalised() {
    let mut text = "\u{feff}a\r\nb\rc\n\r\r\n中".to_owned();
    tidy(&mut text);
    assert_eq!(text, "a\nb\nc\n\n\n中");
}

#[test]
fn only_sequences_are_recognised() {
    let read = |text| sequences(text).map(|found| (found.format, found.letters, found.records));
    assert_eq!(
        read(">chr1 test\nACGT\nacN\n\n>chr2\nTT\n"),
        Some((Format::Fasta, "ACGTacN\nTT".to_owned(), 2))
    );
    for text in [
        ">a\nACGTACGTGAA\n>empty\n>b\nTTCACGTACGT",
        ">a\nACGTA CGTGA A\n>b\nTTC\tACG TAC GT \n",
        "; two clones\n>a\n; first\nACGTACG\nTGAA ; end\n>b\nTTCACGTACGT",
        ";a\nACGTACGTGAA\n>b\nTTCACGTACGT",
        ">a\n        1 ACGTACGTGA\n       11 A\n>b\nTTCACGTACG T      11\n",
    ] {
        assert_eq!(read(text), Some((Format::Fasta, "ACGTACGTGAA\nTTCACGTACGT".to_owned(), 2)), "{text}");
    }
    assert_eq!(read(">p\n1 mkvlaagivg lllaq"), Some((Format::Fasta, "mkvlaagivglllaq".to_owned(), 1)));
    assert_eq!(read("> a quotation\nand a reply in words"), None);
    // A line of qualities may start with `@` or `+`, and may spell a sequence.
    let reads = "@r1\nACGT\n+\n@CCA\n@r2 x\nTTN\n+r2\n+AC\n@r3\nGG";
    assert_eq!(read(reads), Some((Format::Fastq, "ACGT\nTTN\nGG".to_owned(), 3)));
    for text in ["> a quotation\nand a reply, in words.", "ACGT", "@someone\nhello", "@a\nhello\nthere\nyou"]
    {
        assert_eq!(read(text), None, "{text}");
    }
}
