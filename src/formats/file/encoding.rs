//! Recognises a file's encoding in the clear cases, such as UTF-8 and UTF-16. `detector.rs` handles the other
//! cases, and the browser does the decoding.

use crate::words::keyed::Keyed;

/// A label that `TextDecoder` knows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Encoding(&'static str);

impl Encoding {
    pub const UTF_8: Self = Self("UTF-8");
    pub const UTF_16LE: Self = Self("UTF-16LE");
    pub const UTF_16BE: Self = Self("UTF-16BE");
    /// GB18030 is a superset of GBK.
    pub const GB18030: Self = Self("GB18030");
    const SHIFT_JIS: Self = Self("Shift_JIS");

    pub fn title(self) -> &'static str {
        match self {
            Self::GB18030 => "GBK / GB18030",
            Self::SHIFT_JIS => "Shift JIS",
            Self(label) => label,
        }
    }
}

impl Keyed for Encoding {
    /// The Unicode encodings, and every encoding that the detector can return.
    #[rustfmt::skip]
    const ALL: &'static [Self] = &[
        Self::UTF_8, Self::UTF_16LE, Self::UTF_16BE, Self::GB18030, Self("Big5"), Self::SHIFT_JIS, Self("EUC-JP"),
        Self("EUC-KR"), Self("Windows-1252"), Self("Windows-1250"), Self("Windows-1251"), Self("Windows-1253"),
        Self("Windows-1254"), Self("Windows-1255"), Self("Windows-1256"), Self("Windows-1257"), Self("Windows-1258"),
        Self("Windows-874"), Self("ISO-8859-2"), Self("ISO-8859-4"), Self("ISO-8859-5"), Self("ISO-8859-6"),
        Self("ISO-8859-7"), Self("ISO-8859-8"), Self("ISO-8859-13"), Self("KOI8-U"), Self("IBM866"),
    ];

    fn key(self) -> &'static str {
        self.0
    }
}

/// The number of bytes that [`sniff`] needs. It is large because the first character outside ASCII may come
/// at the end of the longest text.
pub const SAMPLE: usize = 2 * crate::formats::limits::TEXT;

/// The largest percentage of unexpected control characters in a text file.
const STRAY_CONTROLS_PERCENT: usize = 2;
/// A file that is longer than this may always have one unexpected control character.
const LENGTH_ALLOWING_ONE_CONTROL: usize = 8;
/// The percentage of a file that must be common characters in UTF-16 for it to count as UTF-16.
const UTF16_PERCENT: usize = 90;
/// The percentage of a file that must be ASCII for it to count as mostly ASCII.
const ASCII_PERCENT: usize = 70;
/// The fewest bytes from which UTF-16 can be recognised without a byte-order mark or a control byte.
const SHORTEST_UTF16: usize = 16;

/// The first bytes of common binary formats: PDF, ZIP, PNG, JPEG, GIF and gzip.
const SIGNATURES: [&[u8]; 6] = [b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"GIF89a", b"\x1f\x8b"];

/// The encoding that was chosen for a file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Guess {
    pub encoding: Encoding,
    /// True if the file could easily be in another encoding.
    pub is_doubtful: bool,
}

impl Guess {
    pub fn sure(encoding: Encoding) -> Self {
        Self { encoding, is_doubtful: false }
    }
}

#[derive(Debug, PartialEq)]
pub enum Sniffed {
    Binary,
    Known(Encoding),
    /// The file is valid UTF-8, but it makes more sense in this encoding.
    Likely(Encoding),
    /// The file is text, but not UTF-8. The detector is needed to find its encoding.
    Legacy,
}

/// Classifies a file from `sample`, its first bytes.
pub fn sniff(sample: &[u8]) -> Sniffed {
    match sample {
        [0xff, 0xfe, 0, 0, ..] => return Sniffed::Binary,
        [0xff, 0xfe, ..] => return Sniffed::Known(Encoding::UTF_16LE),
        [0xfe, 0xff, ..] => return Sniffed::Known(Encoding::UTF_16BE),
        [0xef, 0xbb, 0xbf, ..] => return Sniffed::Known(Encoding::UTF_8),
        _ if SIGNATURES.iter().any(|signature| sample.starts_with(signature)) => return Sniffed::Binary,
        _ => {}
    }
    if !has_few_controls(sample) {
        unmarked_utf16(sample, false).map_or(Sniffed::Binary, Sniffed::Known)
    } else if !is_mostly_utf8(sample) {
        Sniffed::Legacy
    } else if is_utf8_by_accident(sample) {
        Sniffed::Likely(Encoding::GB18030)
    } else {
        Sniffed::Known(Encoding::UTF_8)
    }
}

/// True if `sample` has few enough control bytes to be text. NULs at the end are padding, and do not count.
fn has_few_controls(sample: &[u8]) -> bool {
    let Some(last) = sample.iter().rposition(|&byte| byte != 0) else { return sample.is_empty() };
    let controls = sample[..=last].iter().filter(|&&byte| is_stray_control(byte.into())).count();
    controls <= (last * STRAY_CONTROLS_PERCENT / 100).max(usize::from(last >= LENGTH_ALLOWING_ONE_CONTROL))
}

/// If `sample` looks like UTF-16 without a byte-order mark, returns its byte order. `clean` means that it has
/// few control bytes. It could then be in another encoding too, so more evidence is required.
pub(super) fn unmarked_utf16(sample: &[u8], clean: bool) -> Option<Encoding> {
    let little = utf16_score(sample, Encoding::UTF_16LE);
    let big = utf16_score(sample, Encoding::UTF_16BE);
    let order = if little >= big { Encoding::UTF_16LE } else { Encoding::UTF_16BE };
    let plausible_bytes = 2 * little.max(big);
    let reads_as_utf16 = plausible_bytes * 100 >= sample.len() * UTF16_PERCENT;
    // In UTF-16, two ASCII letters often form a Chinese character, so mostly ASCII bytes are not good
    // evidence.
    let ascii = sample.iter().filter(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace()).count();
    let mostly_ascii = ascii * 100 >= sample.len() * ASCII_PERCENT;
    let reads_as_bytes = clean && (mostly_ascii || sample.len() < SHORTEST_UTF16);
    (reads_as_utf16 && !reads_as_bytes).then_some(order)
}

fn is_stray_control(unit: u16) -> bool {
    unit < 0x20 && !matches!(unit, 0x09..=0x0d | 0x1a | 0x1b)
}

/// Counts the 16-bit units that are common characters when read in `order`, with a penalty for control
/// characters.
fn utf16_score(sample: &[u8], order: Encoding) -> usize {
    let unit = |pair: &[u8]| {
        let unit = u16::from_le_bytes([pair[0], pair[1]]);
        if order == Encoding::UTF_16BE { unit.swap_bytes() } else { unit }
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

/// True if `sample` is UTF-8, even if it has a few bad bytes or ends in the middle of a character.
fn is_mostly_utf8(sample: &[u8]) -> bool {
    const GOOD_FOR_EACH_BAD: usize = 3;
    let Err(first_error) = str::from_utf8(sample) else { return true };
    let mut good = 0;
    let mut bad = 0;
    for chunk in sample.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    let is_only_cut = first_error.error_len().is_none();
    // Single bad bytes among valid characters suggest damaged UTF-8. Chinese or Japanese in another encoding
    // gives longer invalid runs, and Western text in another encoding gives no valid multi-byte characters.
    let are_strays = sample.split(u8::is_ascii).all(|run| run.len() == 1 || str::from_utf8(run).is_ok());
    good > GOOD_FOR_EACH_BAD * bad
        || are_strays && good >= bad
        || is_only_cut && good > 0 && !is_utf8_by_accident(sample)
}

/// True if `sample` is probably GBK that happens to be valid UTF-8. For example, `模式` in GBK reads as `ģʽ` in
/// UTF-8. The clue is that no real word mixes alphabets like that.
fn is_utf8_by_accident(sample: &[u8]) -> bool {
    /// Where Latin, the phonetic signs, the accents, Greek, Cyrillic, Armenian, Hebrew and Arabic begin.
    const ALPHABETS: [char; 8] =
        ['\u{c0}', '\u{250}', '\u{300}', '\u{370}', '\u{400}', '\u{530}', '\u{590}', '\u{600}'];
    const LONGEST_ACCIDENT: usize = 200;
    let is_gb2312_too = |byte: &u8| byte.is_ascii() || (0xa1..0xe0).contains(byte);
    if sample.len() > LONGEST_ACCIDENT || !sample.iter().all(is_gb2312_too) {
        return false;
    }
    let alphabet = |c: char| ALPHABETS.iter().rposition(|&first| first <= c).filter(|_| c.is_alphabetic());
    let text = String::from_utf8_lossy(sample);
    let pairs = || text.chars().zip(text.chars().skip(1));
    let is_in_a_latin_word =
        |(a, b): (char, char)| a.min(b).is_ascii_alphabetic() && alphabet(a.max(b)) == Some(0);
    !pairs().any(is_in_a_latin_word)
        && pairs().any(|(a, b)| alphabet(a).zip(alphabet(b)).is_some_and(|(a, b)| a != b))
}
