//! Short and medium passages in the encodings that readers have. A model chose or wrote them.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::{guess, saved};
use crate::words::keyed::Keyed;

type Legacy = &'static encoding_rs::Encoding;

#[rustfmt::skip]
const SIMPLIFIED: &[&str] = &[
    "三人行，必有我师焉。", "学而时习之，不亦说乎？", "温故而知新，可以为师矣。", "己所不欲，勿施于人。",
    "床前明月光，疑是地上霜。", "举头望明月，低头思故乡。", "白日依山尽，黄河入海流。", "天行健，君子以自强不息。",
    "吃葡萄不吐葡萄皮", "四是四，十是十。", "上海自来水来自海上", "你好，世界！", "数据结构期末复习", "第4章 串",
    "求模式串的next数组。", "失配时i不变，j回退。", "今天下午三点在图书馆门口见面。", "请在周五之前提交实验报告。",
    "从前有座山，山里有座庙，庙里有个老和尚。", "小明每天早上七点起床，然后坐公交车去学校。",
    "盼望着，盼望着，东风来了，春天的脚步近了。", "北冥有鱼，其名为鲲。鲲之大，不知其几千里也。",
];
#[rustfmt::skip]
const TRADITIONAL: &[&str] = &[
    "三人行，必有我師焉。", "學而時習之，不亦說乎？", "溫故而知新，可以為師矣。", "床前明月光，疑是地上霜。",
    "白日依山盡，黃河入海流。", "你好，世界！", "資料結構期末複習", "請在週五之前繳交實驗報告。",
    "今天下午三點在圖書館門口見面。", "從前有座山，山上有座廟，廟外有個老和尚。", "比對失敗時，指標不必退回。",
];
#[rustfmt::skip]
const JAPANESE: &[&str] = &[
    "こんにちは、世界。", "今日はいい天気ですね。", "すもももももももものうち", "吾輩は猫である。名前はまだ無い。",
    "古池や蛙飛び込む水の音", "アルゴリズムとデータ構造", "レポートは金曜日までに提出してください。",
];
#[rustfmt::skip]
const WESTERN: &[&str] = &[
    "£5", "The ticket costs £5.", "Tea is £2, cake is £3, and lunch is £12.50.", "It costs €20 or ¥3000.",
    "Add ½ cup of milk and bake at 180°C.", "The room is 12 m² and the tank holds 3 m³.", "© 2024 Example Ltd",
    "It’s “fine” — really…", "crème brûlée", "Où est la bibliothèque ?", "¿Dónde está el niño?", "mañana",
    "Äpfel und Öl für die Küche", "A informação não está disponível.", "Smörgåsbord på fredag", "See § 3, ± 5%.",
    "Perché è così?",
];

/// Returns the text that the page would show, and whether the page would warn that the encoding is a guess.
fn shown(text: &str, encoding: Legacy, language: &str) -> (String, bool) {
    let bytes = saved(text, encoding);
    let guess = guess(&bytes, language).unwrap();
    let found = encoding_rs::Encoding::for_label(guess.encoding.key().as_bytes()).unwrap();
    (found.decode(&bytes).0.into_owned(), guess.is_doubtful)
}

const GROUPS: [(&[&str], Legacy); 5] = [
    (SIMPLIFIED, GBK),
    (TRADITIONAL, BIG5),
    (JAPANESE, SHIFT_JIS),
    (JAPANESE, EUC_JP),
    (WESTERN, WINDOWS_1252),
];

#[test]
fn one_line_is_read_correctly_in_either_language_of_the_page() {
    for (lines, encoding) in GROUPS {
        for (line, language) in lines.iter().flat_map(|line| [(line, "en-GB"), (line, "zh-CN")]) {
            for text in [line.to_string(), format!("{line}\r\n")] {
                assert_eq!(shown(&text, encoding, language).0, text, "{} for {language}", encoding.name());
            }
        }
    }
}

#[test]
fn three_lines_are_read_correctly_whatever_the_readers_language() {
    for (lines, encoding) in GROUPS {
        for (three, end) in lines.windows(3).flat_map(|three| [(three, "\n"), (three, "\r\n")]) {
            let text = three.join(end);
            for language in ["en", "zh-CN", "zh-TW", "ja", "ko"] {
                assert_eq!(shown(&text, encoding, language).0, text, "{} for {language}", encoding.name());
            }
        }
        assert_eq!(shown(&lines.join("\n"), encoding, "en"), (lines.join("\n"), false));
    }
}

#[test]
fn the_readers_language_decides_a_word_or_two_and_the_page_says_that_it_guessed() {
    for (text, encoding, language) in [
        ("模式", GBK, "en"),
        ("資料結構", GBK, "zh-CN"),
        ("关关雎鸠", GBK, "zh-CN"),
        ("中文", BIG5, "zh-Hant-TW"),
        ("検索", EUC_JP, "ja"),
        ("문자열", EUC_KR, "ko-KR"),
        ("£5", WINDOWS_1252, "pl"),
    ] {
        assert_eq!(shown(text, encoding, language), (text.to_owned(), true));
    }
}

#[test]
fn rare_and_traditional_characters_in_gbk_are_not_read_as_big5() {
    let rare = [
        "蒹葭苍苍，白露为霜。",
        "窈窕淑女，君子好逑。",
        "王喆、李堃和张旻参加了比赛。",
        "魑魅魍魉，饕餮貔貅。",
    ];
    for three in TRADITIONAL.windows(3).chain(rare.windows(3)) {
        for language in ["en", "zh-CN"] {
            assert_eq!(shown(&three.join("\n"), GBK, language).0, three.join("\n"));
        }
    }
}

#[test]
fn a_short_text_is_not_taken_for_another_alphabet() {
    for (text, encoding) in [
        ("Zażółć gęślą jaźń, bo już późno.", WINDOWS_1250),
        ("Příliš žluťoučký kůň úpěl ďábelské ódy.", WINDOWS_1250),
        ("Dosya bulunamadı, arşiv yok.", encoding_rs::WINDOWS_1254),
        ("菜单栏可脱离\n单击手势\nPackageKit 服务", GBK),
        ("Привет, мир!", WINDOWS_1251),
        ("문자열에서 패턴을 찾아서 위치를 알려 줍니다.", EUC_KR),
    ] {
        assert_eq!(shown(text, encoding, "en").0, text);
    }
}
