//! Reading files as people save them. The browser decodes; this decides what to ask it for.

use crate::words::keyed::{Keyed, keyed};

keyed! {
    /// The keys are labels that `TextDecoder` knows. GB18030 includes GBK.
    pub enum Encoding {
        Utf8 = "UTF-8",
        Utf16Le = "UTF-16LE",
        Utf16Be = "UTF-16BE",
        Gb18030 = "GB18030",
        Big5 = "Big5",
        ShiftJis = "Shift_JIS",
        Windows1252 = "Windows-1252",
    }
}

impl Encoding {
    pub fn title(self) -> &'static str {
        match self {
            Self::Gb18030 => "GBK / GB18030",
            Self::ShiftJis => "Shift JIS",
            other => other.key(),
        }
    }
}

/// How much of a file [`guess`] needs to see: the first accent may come at the end of a full text.
pub const SAMPLE: usize = 2 * crate::formats::limits::TEXT;

/// The most control characters that text may have.
const STRAY_CONTROLS_PERCENT: usize = 2;
/// How much of a file must be common characters in UTF-16, or ASCII, to count as that.
const WIDE_PERCENT: usize = 90;
const ASCII_PERCENT: usize = 70;
/// The fewest bytes from which UTF-16 can be told without a mark or a control byte.
const SHORTEST_WIDE: usize = 16;

/// Formats that start with readable bytes but are not plain text.
const SIGNATURES: [&[u8]; 6] = [b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"GIF89a", b"\x1f\x8b"];

/// The likeliest encoding of a file that starts with `sample`, or `None` if it is binary.
/// `is_valid` says whether the whole file decodes without an error.
pub fn guess(sample: &[u8], is_valid: &dyn Fn(Encoding) -> bool) -> Option<Encoding> {
    match sample {
        [0xff, 0xfe, 0, 0, ..] => return None,
        [0xff, 0xfe, ..] => return Some(Encoding::Utf16Le),
        [0xfe, 0xff, ..] => return Some(Encoding::Utf16Be),
        [0xef, 0xbb, 0xbf, ..] => return Some(Encoding::Utf8),
        _ if SIGNATURES.iter().any(|signature| sample.starts_with(signature)) => return None,
        _ => {}
    }
    let controls = sample.iter().filter(|&&byte| is_stray_control(byte.into())).count();
    let clean = !sample.contains(&0) && controls * 100 <= sample.len() * STRAY_CONTROLS_PERCENT;
    if clean && (is_valid(Encoding::Utf8) || is_mostly_utf8(sample)) {
        return Some(Encoding::Utf8);
    }
    if clean && looks_chinese(sample) && is_valid(Encoding::Gb18030) {
        return Some(Encoding::Gb18030);
    }
    let unmarked = unmarked_utf16(sample, clean).filter(|&order| is_valid(order));
    unmarked.or(clean.then_some(Encoding::Windows1252))
}

/// The byte order in which `sample` reads as UTF-16. If it is `clean`, it could be single bytes too.
fn unmarked_utf16(sample: &[u8], clean: bool) -> Option<Encoding> {
    let little = wide_score(sample, Encoding::Utf16Le);
    let big = wide_score(sample, Encoding::Utf16Be);
    let order = if little >= big { Encoding::Utf16Le } else { Encoding::Utf16Be };
    let plausible_bytes = 2 * little.max(big);
    let reads_as_wide = plausible_bytes * 100 >= sample.len() * WIDE_PERCENT;
    // Pairs of Latin letters are also Chinese characters in UTF-16, so mostly-ASCII bytes are not it.
    let ascii = sample.iter().filter(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace()).count();
    let mostly_ascii = ascii * 100 >= sample.len() * ASCII_PERCENT;
    let reads_as_bytes = clean && (mostly_ascii || sample.len() < SHORTEST_WIDE);
    (reads_as_wide && !reads_as_bytes).then_some(order)
}

fn is_stray_control(unit: u16) -> bool {
    unit < 0x20 && !matches!(unit, 0x09..=0x0d | 0x1a | 0x1b)
}

/// How many 16-bit units are common characters of text when read in `order`.
fn wide_score(sample: &[u8], order: Encoding) -> usize {
    let unit = |pair: &[u8]| {
        let unit = u16::from_le_bytes([pair[0], pair[1]]);
        if order == Encoding::Utf16Be { unit.swap_bytes() } else { unit }
    };
    let weight = |unit: u16| match unit {
        _ if is_stray_control(unit) => -10,
        // An ASCII character read in the wrong order.
        _ if unit.to_le_bytes()[0] == 0 && unit != 0x4e00 && unit != 0x3000 => 0,
        ..0x100
        | 0x370..0x700
        | 0x2000..0x2070
        | 0x3000..0x3100
        | 0x4e00..0xa000
        | 0xd83c..0xd83f
        | 0xdc00..0xe000
        | 0xff00..0xff60 => 1,
        _ => 0,
    };
    sample.chunks_exact(2).map(unit).map(weight).sum::<i32>().max(0) as usize
}

/// Chinese text is mostly pairs of high bytes. Western text has its accents among ASCII letters,
/// where they would decode as rare Chinese characters without an error.
fn looks_chinese(sample: &[u8]) -> bool {
    let mut common = 0;
    let mut rare = 0;
    let mut at = 0;
    while let Some(&byte) = sample.get(at) {
        let letter = |at: usize| sample.get(at).is_some_and(u8::is_ascii_lowercase);
        match sample.get(at + 1) {
            _ if byte < 0x80 => {}
            Some(0xa1..) if letter(at.wrapping_sub(1)) && letter(at + 2) => rare += 1,
            Some(0x80..) => common += 1,
            Some(b'0'..=b'9') if sample.get(at + 2).is_some_and(|&third| third > 0x80) => common += 1,
            _ => rare += 1,
        }
        at += if byte < 0x80 { 1 } else { 2 };
    }
    common > 0 && common >= rare
}

/// UTF-8 with a few bad bytes, as when a file was cut in the middle of a character.
fn is_mostly_utf8(sample: &[u8]) -> bool {
    const GOOD_FOR_EACH_BAD: usize = 3;
    let mut good = 0;
    let mut bad = 0;
    for chunk in sample.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good > GOOD_FOR_EACH_BAD * bad
}

/// Drops a byte-order mark that the decoder left, and turns every kind of line end into `\n`.
pub fn tidy(text: &mut String) {
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    if text.contains('\r') {
        let mut bytes = std::mem::take(text).into_bytes();
        let mut after_return = false;
        bytes.retain_mut(|byte| {
            let keep = !(after_return && *byte == b'\n');
            after_return = *byte == b'\r';
            if after_return {
                *byte = b'\n';
            }
            keep
        });
        *text = String::from_utf8(bytes).expect("only ASCII bytes were changed");
    }
}

/// The bare sequence of a FASTA file and its number of records, if `text` is one.
pub fn fasta(text: &str) -> Option<(String, usize)> {
    if !text.trim_start().starts_with('>') {
        return None;
    }
    let mut sequence = String::new();
    let mut records = 0;
    for line in text.split('\n').map(str::trim) {
        if line.starts_with('>') {
            records += 1;
        } else if line.bytes().all(|byte| byte.is_ascii_alphabetic() || matches!(byte, b'*' | b'-')) {
            sequence.push_str(line);
        } else if !line.starts_with(';') {
            return None;
        }
    }
    (!sequence.is_empty()).then_some((sequence, records))
}

#[cfg(test)]
mod tests {
    use super::Encoding::*;
    use super::*;

    fn guessed(bytes: &[u8]) -> Option<Encoding> {
        guess(bytes, &|encoding| encoding != Utf8 || str::from_utf8(bytes).is_ok())
    }

    #[test]
    fn encodings_are_told_apart() {
        for (bytes, encoding) in [
            (&b""[..], Utf8),
            (b"plain", Utf8),
            ("主串 café".as_bytes(), Utf8),
            (&"主串与模式串".as_bytes()[..17], Utf8),
            (b"\xef\xbb\xbfa", Utf8),
            (b"\xff\xfea\0", Utf16Le),
            (b"\xfe\xff\0a", Utf16Be),
            (b"\xd6\xf7\xb4\xae KMP", Gb18030),
            (b"a\x94\x39\xfc\x36b", Gb18030),
            (b"r\xe9sum\xe9s na\xefve", Windows1252),
            (b"Gr\xf6\xdfe und Stra\xdfen", Windows1252),
            (b"\x93quoted\x94 it\x92s", Windows1252),
        ] {
            assert_eq!(guessed(bytes), Some(encoding), "{bytes:?}");
        }
    }

    #[test]
    fn utf16_needs_no_mark() {
        for text in ["abab", "hello, world\r\n", "café au lait", "主串和模式串都是字符串，一个一个比较。\n"]
        {
            let little: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<_> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            assert_eq!((guessed(&little), guessed(&big)), (Some(Utf16Le), Some(Utf16Be)), "{text}");
        }
    }

    #[test]
    fn binary_files_are_refused() {
        let every_byte: Vec<u8> = (0..=255).cycle().take(4096).collect();
        for bytes in [&b"%PDF-1.7 text"[..], b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0", &[0; 64], &every_byte]
        {
            assert_eq!(guessed(bytes), None);
        }
    }

    #[test]
    fn line_ends_become_one_kind() {
        let mut text = "\u{feff}a\r\nb\rc\n\r\r\n中".to_owned();
        tidy(&mut text);
        assert_eq!(text, "a\nb\nc\n\n\n中");
    }

    #[test]
    fn only_sequences_are_fasta() {
        assert_eq!(fasta(">chr1 test\nACGT\nacN\n\n>chr2\nTT\n"), Some(("ACGTacNTT".to_owned(), 2)));
        assert_eq!(fasta("> a quotation\nand a reply, in words."), None);
        assert_eq!(fasta("ACGT"), None);
    }
}
