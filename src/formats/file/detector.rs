//! Chooses the encoding of text that is not UTF-8. This code is large, so the page downloads it only when
//! such a file is opened.
//!
//! Firefox's detector (chardetng) is good on long texts. On a few words it is often wrong, and one bad byte
//! makes it reject the right encoding. So its guess is compared with the encodings in which the bytes decode
//! to everyday text (`everyday.rs`). An encoding with no errors is preferred to one with errors.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, DecoderResult, EUC_JP, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254,
};

use super::encoding::{Encoding, Guess, unmarked_utf16};
use super::everyday::{EAST_ASIAN, Fit, is_western_sign};
use crate::words::keyed::Keyed;

pub(super) type Legacy = &'static encoding_rs::Encoding;

/// The number of bytes that are examined.
const EXCERPT: usize = 16_000;
/// The examined bytes start this far before the first byte that is not ASCII.
const LEAD_IN: usize = 64;
/// One invalid byte is always allowed, and one more for every this many bytes that are not ASCII.
const BYTES_FOR_EACH_BAD: usize = 40;
/// With fewer non-ASCII bytes than this, the bytes alone are weak evidence of the encoding.
const SHORT_SAMPLE: usize = 24;
/// With fewer accents than this, the detector cannot tell one Latin alphabet from another.
const FEW_ACCENTS: usize = 4;

/// Where to resume decoding after an invalid byte. Such a byte can misalign the two-byte characters after it.
#[derive(Clone, Copy)]
enum Resume {
    /// At the next space, digit or line end, which is never the second byte of a pair.
    AtBoundary,
    AtOnce,
    AfterOneByte,
}

/// The likeliest encoding of a file that starts with `sample`. The reader's `language` is a tag such as
/// `zh-TW`. It decides only where the file is too short to decide by itself.
pub fn detect(sample: &[u8], language: &str) -> Guess {
    let first = sample.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(LEAD_IN);
    let excerpt = &sample[first..sample.len().min(first + EXCERPT)];
    let evidence = Evidence::of(excerpt);
    let usual = usual_encodings(language);
    let chosen = evidence
        .everyday_choice(usual)
        .or_else(|| evidence.unusual_choice(usual))
        .or_else(|| evidence.choice_with_bad_bytes())
        .unwrap_or(evidence.detected);
    // The detector does not support UTF-16, and mistakes it for a single-byte encoding.
    if let Some(encoding) = chosen.is_single_byte().then(|| unmarked_utf16(sample, true)).flatten() {
        return Guess { encoding, is_doubtful: evidence.is_short };
    }
    // Several encodings agree on the common accents. If it makes no difference, report the best-known one.
    let chosen = if evidence.reads_alike(chosen, WINDOWS_1252) { WINDOWS_1252 } else { chosen };
    Guess { encoding: named(chosen), is_doubtful: evidence.leaves_doubt(chosen, usual) }
}

/// The encodings in which Windows saves text for readers of `language`, the likeliest first.
fn usual_encodings(language: &str) -> &'static [Legacy] {
    use encoding_rs::{KOI8_U, WINDOWS_1251, WINDOWS_1253, WINDOWS_1257};
    let language = language.to_ascii_lowercase();
    let mut parts = language.split('-');
    match parts.next().unwrap_or_default() {
        "zh" if matches!(parts.next(), Some("hant" | "tw" | "hk" | "mo")) => const { &[BIG5, GBK] },
        "zh" => const { &[GBK] },
        "ja" => const { &[SHIFT_JIS, EUC_JP] },
        "ko" => const { &[EUC_KR] },
        "cs" | "hr" | "hu" | "pl" | "ro" | "sk" | "sl" => const { &[WINDOWS_1250] },
        "be" | "bg" | "ru" | "uk" => const { &[WINDOWS_1251, KOI8_U] },
        "el" => const { &[WINDOWS_1253] },
        "tr" => const { &[WINDOWS_1254] },
        "et" | "lt" | "lv" => const { &[WINDOWS_1257] },
        _ => const { &[WINDOWS_1252] },
    }
}

/// What can be learned from the bytes alone, without the reader's language.
struct Evidence<'a> {
    bytes: &'a [u8],
    is_short: bool,
    /// The guess of Firefox's detector.
    detected: Legacy,
    /// Windows-1252 and each East Asian encoding in which the bytes have no error.
    fits: Vec<(Legacy, Fit)>,
}

impl<'a> Evidence<'a> {
    fn of(bytes: &'a [u8]) -> Self {
        let encodings = EAST_ASIAN.into_iter().chain([WINDOWS_1252]);
        Self {
            bytes,
            is_short: high_bytes(bytes) < SHORT_SAMPLE,
            detected: firefox_guess(bytes),
            fits: encodings.filter_map(|encoding| Some((encoding, Fit::of(bytes, encoding)?))).collect(),
        }
    }

    fn everyday(&self) -> impl Iterator<Item = (Legacy, Fit)> {
        self.fits.iter().copied().filter(|(_, fit)| fit.is_everyday())
    }

    fn reads_alike(&self, one: Legacy, other: Legacy) -> bool {
        one.decode_without_bom_handling(self.bytes).0 == other.decode_without_bom_handling(self.bytes).0
    }

    /// The best of the encodings in which the bytes are everyday text with no errors.
    fn everyday_choice(&self, usual: &[Legacy]) -> Option<Legacy> {
        let rank = |&(encoding, fit): &(Legacy, Fit)| {
            let is_detected = encoding == self.detected;
            if !self.is_short {
                return (usize::from(!is_detected), fit.cost(), false, false);
            }
            // A few words may fit many encodings. In a tie, prefer GBK, as many of this page's readers are
            // Chinese.
            let place = usual.iter().position(|&usual| usual == encoding).unwrap_or(usual.len());
            (place, fit.cost(), encoding != GBK, !is_detected)
        };
        let (best, _) = self.everyday().min_by_key(rank)?;
        if best == WINDOWS_1252 {
            return Some(self.latin_choice(usual));
        }
        // A Russian or Greek word can also be read as Chinese characters.
        let is_own_alphabet =
            self.detected.is_single_byte() && self.detected != WINDOWS_1252 && usual.contains(&self.detected);
        Some(if self.is_short && is_own_alphabet { self.detected } else { best })
    }

    /// Chooses an encoding for bytes that look like Western text. Czech or Turkish text looks the same in
    /// Windows-1252, but with some wrong letters.
    fn latin_choice(&self, usual: &[Legacy]) -> Legacy {
        if !self.detected.is_single_byte() {
            return WINDOWS_1252;
        }
        let [western, detected] =
            [WINDOWS_1252, self.detected].map(|encoding| encoding.decode_without_bom_handling(self.bytes).0);
        // No language of Central Europe writes `ý` together with `ţ` or `đ`. In Turkish they are `ı`, `ş` and `ğ`.
        if self.detected == WINDOWS_1250 && detected.contains('ý') && detected.contains(['ţ', 'đ']) {
            return WINDOWS_1254;
        }
        let pairs = western.chars().zip(detected.chars()).enumerate();
        let letters = pairs.filter(|&(at, (a, b))| a != b && !is_western_sign(self.bytes, at)).count();
        // Among Western languages, these letters are almost only Icelandic. Turkish has common letters there.
        let is_weak = high_bytes(self.bytes) < FEW_ACCENTS
            && !western.contains(['ð', 'þ', 'ý', 'Ý'])
            && usual == [WINDOWS_1252];
        if letters == 0 || is_weak { WINDOWS_1252 } else { self.detected }
    }

    /// Finds an East Asian encoding in which the bytes are valid but unusual text, such as a classical poem.
    /// Text in other alphabets can look like that too, so the detector or the reader's language must agree.
    /// GBK needs no such support if the text is long enough.
    fn unusual_choice(&self, usual: &[Legacy]) -> Option<Legacy> {
        let is_likely = |encoding: Legacy| {
            encoding == self.detected || usual.contains(&encoding) || encoding == GBK && !self.is_short
        };
        let possible = self
            .fits
            .iter()
            .filter(|&&(encoding, fit)| encoding != WINDOWS_1252 && fit.is_possible() && is_likely(encoding));
        possible
            .min_by_key(|(encoding, fit)| (fit.cost(), !usual.contains(encoding)))
            .map(|&(encoding, _)| encoding)
    }

    /// An East Asian encoding that fits once a few bad bytes are left out.
    fn choice_with_bad_bytes(&self) -> Option<Legacy> {
        let fits = |&(resume, encoding): &(Resume, Legacy)| {
            without_bad_bytes(self.bytes, encoding, resume).is_some_and(|rest| {
                let fit = Fit::of(&rest, encoding).unwrap_or_default();
                let is_detected = firefox_guess(&rest) == encoding;
                if high_bytes(&rest) < SHORT_SAMPLE {
                    fit.is_everyday() && (is_detected || encoding == GBK)
                } else {
                    is_detected && fit.is_possible()
                }
            })
        };
        let safely = EAST_ASIAN.map(|encoding| (Resume::AtBoundary, encoding));
        let either_way =
            EAST_ASIAN.map(|encoding| [(Resume::AtOnce, encoding), (Resume::AfterOneByte, encoding)]);
        safely.into_iter().chain(either_way.into_iter().flatten()).find(fits).map(|(_, encoding)| encoding)
    }

    /// True if the page should ask the reader to check the result.
    fn leaves_doubt(&self, chosen: Legacy, usual: &[Legacy]) -> bool {
        let is_everyday = self.everyday().any(|(encoding, _)| encoding == chosen);
        let is_detected = self.reads_alike(chosen, self.detected);
        if !self.is_short {
            return !is_everyday && !is_detected;
        }
        // If the reader's language uses another single-byte encoding, any different result is doubtful.
        if let [own, ..] = *usual
            && own.is_single_byte()
            && own != WINDOWS_1252
        {
            return !is_detected || !usual.iter().any(|&own| self.reads_alike(chosen, own));
        }
        !is_everyday || !is_detected || self.everyday().any(|(encoding, _)| encoding != chosen)
    }
}

fn high_bytes(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| !byte.is_ascii()).count()
}

fn firefox_guess(bytes: &[u8]) -> Legacy {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The bytes may end in the middle of a character, so the detector is not told that the file ends here.
    detector.feed(bytes, false);
    detector.guess(None, Utf8Detection::Deny)
}

/// Removes the bytes that are invalid in `encoding`. Returns `None` if there are none, or too many.
fn without_bad_bytes(bytes: &[u8], encoding: Legacy, resume: Resume) -> Option<Vec<u8>> {
    let most = 1 + high_bytes(bytes) / BYTES_FOR_EACH_BAD;
    let mut output = vec![0; bytes.len() + 1];
    let mut kept = Vec::new();
    let mut rest = bytes;
    for bad in 0..=most {
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (result, read, _) = decoder.decode_to_utf16_without_replacement(rest, &mut output, false);
        let DecoderResult::Malformed(length, after) = result else {
            kept.extend(rest);
            return (bad > 0 && 2 * high_bytes(&kept) >= high_bytes(bytes)).then_some(kept);
        };
        let end = read - usize::from(after);
        kept.extend(&rest[..end - usize::from(length)]);
        rest = &rest[end..];
        let skipped = match resume {
            Resume::AtBoundary => rest.iter().take_while(|&&byte| byte >= b'@').count(),
            Resume::AtOnce => 0,
            Resume::AfterOneByte => rest.len().min(1),
        };
        rest = &rest[skipped..];
    }
    None
}

fn named(encoding: Legacy) -> Encoding {
    let name = if encoding == GBK { Encoding::GB18030.key() } else { encoding.name() };
    let known = Encoding::ALL.iter().find(|known| known.key().eq_ignore_ascii_case(name));
    *known.expect("every encoding that the detector names is listed")
}
