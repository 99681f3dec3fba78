//! Scores how much some bytes look like everyday text in a given encoding.
//!
//! The East Asian standards put common and rare characters in separate ranges. Real text uses mostly the
//! common range, but text decoded in the wrong encoding uses both. The difference shows even in a few words.

use encoding_rs::{BIG5, DecoderResult, EUC_JP, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1252};

use super::detector::Legacy;

pub const EAST_ASIAN: [Legacy; 5] = [GBK, BIG5, SHIFT_JIS, EUC_JP, EUC_KR];

/// The penalties for common, unusual and rare characters. Everyday text has a total cost of at most 1 for
/// every [`CHARACTERS_FOR_EACH_COST`] characters.
const COMMON: usize = 0;
const UNUSUAL: usize = 1;
const RARE: usize = 3;
const CHARACTERS_FOR_EACH_COST: usize = 4;
/// Text of this many characters almost always has one that is typical of its encoding.
const ENOUGH_FOR_A_TYPICAL_ONE: usize = 12;

/// The number of non-ASCII characters in one encoding, and their total cost. A lower cost is a better fit.
#[derive(Clone, Copy, Default)]
pub struct Fit {
    characters: usize,
    cost: usize,
}

impl Fit {
    /// Scores `bytes` in `encoding`, which must be East Asian or Windows-1252. Returns `None` if they are
    /// invalid.
    pub fn of(bytes: &[u8], encoding: Legacy) -> Option<Self> {
        if encoding == WINDOWS_1252 {
            return Some(western(bytes));
        }
        let mut output = vec![0; bytes.len() + 1];
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (result, ..) = decoder.decode_to_utf16_without_replacement(bytes, &mut output, false);
        (result == DecoderResult::InputEmpty).then(|| east_asian(bytes, encoding))
    }

    pub fn is_everyday(self) -> bool {
        self.characters > 0 && self.cost * CHARACTERS_FOR_EACH_COST <= self.characters
    }

    /// True if the bytes could be text with many unusual characters, such as a classical poem or a list of
    /// names.
    pub fn is_possible(self) -> bool {
        self.characters > 0 && self.cost < self.characters
    }

    pub fn cost(self) -> usize {
        self.cost
    }

    fn add(&mut self, cost: usize) {
        self.characters += 1;
        self.cost += cost;
    }
}

fn east_asian(bytes: &[u8], encoding: Legacy) -> Fit {
    let mut fit = Fit::default();
    let mut follows_ascii = true;
    let mut has_typical = false;
    let mut at = 0;
    while let Some(&lead) = bytes.get(at) {
        let (length, cost) = match bytes[at..] {
            _ if lead.is_ascii() => (1, None),
            // Half-width katakana.
            [0x80 | 0xa1..=0xdf, ..] if encoding == SHIFT_JIS => (1, Some(RARE)),
            // GB18030 writes emoji in four bytes.
            [0x94 | 0x95, b'0'..=b'9', _, _, ..] if encoding == GBK => (4, Some(COMMON)),
            [_, b'0'..=b'9', ..] => (4, Some(RARE)),
            [0x8f, ..] if encoding == EUC_JP => (3, Some(RARE)),
            [_, trail, ref after @ ..] => {
                // An accent or a curly quote in a Western word can make a pair with the next letter.
                let is_alone = follows_ascii && after.first().is_none_or(u8::is_ascii);
                let is_inside_a_word = at > 0
                    && bytes[at - 1].is_ascii_alphabetic()
                    && after.first().is_some_and(u8::is_ascii_alphabetic);
                let least = if is_alone && (trail.is_ascii() || is_inside_a_word) { UNUSUAL } else { COMMON };
                (2, Some(pair_cost(lead, trail, encoding).max(least)))
            }
            // The file was cut in the middle of a character.
            _ => (1, Some(UNUSUAL)),
        };
        follows_ascii = cost.is_none();
        has_typical |= length == 2 && is_typical(lead, bytes[at + 1], encoding);
        cost.into_iter().for_each(|cost| fit.add(cost));
        at += length;
    }
    // Korean and Russian put spaces between words. Chinese and Japanese seldom do, except after a heading.
    if encoding != EUC_KR {
        let is_gap = |three: &&[u8]| matches!(three, [0x80..=0xff, b' ', 0x80..=0xff]);
        fit.cost += UNUSUAL * bytes.windows(3).filter(is_gap).skip(1).count();
    }
    if !has_typical && fit.characters >= ENOUGH_FOR_A_TYPICAL_ONE {
        fit.cost += UNUSUAL * fit.characters;
    }
    fit
}

/// True if a character is typical of `encoding`. Two in five Big5 characters end with an ASCII byte, and
/// Japanese sentences have kana. Chinese in GBK has neither, although it is often valid in Big5 and in
/// EUC-JP.
fn is_typical(lead: u8, trail: u8, encoding: Legacy) -> bool {
    match encoding {
        _ if encoding == BIG5 => trail.is_ascii(),
        _ if encoding == EUC_JP => matches!(lead, 0xa4 | 0xa5),
        _ => true,
    }
}

/// The cost of a two-byte character. Punctuation, kana, hangul and each standard's first level of Chinese
/// characters are common. The second level is unusual.
fn pair_cost(lead: u8, trail: u8, encoding: Legacy) -> usize {
    match (lead, trail) {
        (0xa1 | 0xa4..=0xc5, _) | (0xc6, ..0x7f) if encoding == BIG5 => COMMON,
        (0xa2 | 0xa3 | 0xc9..=0xf9, _) if encoding == BIG5 => UNUSUAL,
        (0x81..=0x83 | 0x88..=0x97, _) | (0x98, ..0x73) if encoding == SHIFT_JIS => COMMON,
        (0x87 | 0x98..=0xea, _) if encoding == SHIFT_JIS => UNUSUAL,
        _ if encoding == BIG5 || encoding == SHIFT_JIS => RARE,
        // GBK adds the traditional characters here.
        (..0xa1, _) | (0xaa.., ..0xa1) if encoding == GBK => UNUSUAL,
        // Apart from that, GBK, EUC-JP and EUC-KR share one layout, in which both bytes are at least 0xA1.
        (_, ..0xa1) => RARE,
        (0xa1 | 0xa3 | 0xb0..=0xc8, _) => COMMON,
        (0xc9..=0xd7, _) if encoding == GBK => COMMON,
        (0xa4 | 0xa5 | 0xc9..=0xcf, _) if encoding == EUC_JP => COMMON,
        (0xa2, _) => UNUSUAL,
        (0xd0..=0xf7, _) if encoding != EUC_KR => UNUSUAL,
        _ => RARE,
    }
}

fn western(bytes: &[u8]) -> Fit {
    let mut fit = Fit::default();
    for at in (0..bytes.len()).filter(|&at| !bytes[at].is_ascii()) {
        fit.add(if is_western_sign(bytes, at) || is_western_letter(bytes, at) { COMMON } else { RARE });
    }
    fit
}

/// True if this byte is a non-ASCII letter in Windows-1252.
fn is_accented(byte: u8) -> bool {
    matches!(byte, 0x8a | 0x8c | 0x8e | 0x9a | 0x9c | 0x9e | 0x9f | 0xc0..=0xd6 | 0xd8..=0xf6 | 0xf8..)
}

/// The bytes before and after `at`. The ends of the file count as spaces.
fn neighbours(bytes: &[u8], at: usize) -> [u8; 2] {
    [at.wrapping_sub(1), at + 1].map(|at| bytes.get(at).copied().unwrap_or(b' '))
}

/// True if the byte at `at` is an accented letter in a Latin word, or is the word `à`, `è` or `é`.
fn is_western_letter(bytes: &[u8], at: usize) -> bool {
    let around = neighbours(bytes, at);
    let is_a_word = matches!(bytes[at], 0xe0 | 0xe8 | 0xe9) && around.iter().all(u8::is_ascii);
    is_accented(bytes[at]) && (is_a_word || around.iter().any(u8::is_ascii_alphabetic))
}

/// True if the byte at `at` is a symbol in Windows-1252, in a place where people write that symbol. Other
/// encodings have letters for many of these bytes: `£5` is `Ł5` in Windows-1250.
pub fn is_western_sign(bytes: &[u8], at: usize) -> bool {
    let [before, after] = neighbours(bytes, at);
    let is_apart =
        |byte: u8| byte.is_ascii() && !byte.is_ascii_alphabetic() || matches!(byte, 0x91..=0x97 | 0xa0);
    match bytes[at] {
        // Quotes, dashes, the bullet, the ellipsis, the no-break space and « ».
        0x84 | 0x85 | 0x91..=0x97 | 0xa0 | 0xab | 0xbb => {
            [before, after].iter().any(|&byte| byte.is_ascii() || byte == 0xa0)
        }
        // ° µ ¡ and ¿ come before a word.
        0xb0 | 0xb5 | 0xa1 => is_apart(before) && after.is_ascii(),
        0xbf => is_apart(before) && after.is_ascii_uppercase(),
        // ™ ® and ² come after a word, and ³ after a unit such as cm.
        0x99 | 0xae | 0xb2 => before.is_ascii() && is_apart(after),
        0xb3 => (is_apart(before) || before == b'm') && is_apart(after),
        // € ¢ £ ¥ § © ª ± ¶ · º ¼ ½ ¾ × ÷
        0x80
        | 0xa2
        | 0xa3
        | 0xa5
        | 0xa7
        | 0xa9
        | 0xaa
        | 0xb1
        | 0xb6
        | 0xb7
        | 0xba
        | 0xbc..=0xbe
        | 0xd7
        | 0xf7 => is_apart(before) && is_apart(after) || before.is_ascii_digit() || after.is_ascii_digit(),
        _ => false,
    }
}
