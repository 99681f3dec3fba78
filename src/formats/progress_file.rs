//! The file in which a learner carries their progress to another device (`docs/storage.md`).

use super::pairs::Pairs;
use super::saved::{self, DrillRecord, Progress, Record};
use crate::engine::Text;
use crate::words::prose::{Lang, Prose, say};

pub const NAME: &str = "kmp-progress.txt";
/// A real file is far smaller than this, in bytes.
pub const LARGEST: usize = 1_000_000;
const HEADING: &str = "KMP progress, version ";
const VERSION: &str = "1";

#[derive(Debug, PartialEq)]
pub struct ProgressFile {
    pub drill: DrillRecord,
    pub solved: Progress,
}

/// Why a file is not loaded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refused {
    Unreadable,
    Foreign,
    Newer,
    Damaged,
}

impl ProgressFile {
    pub fn write(self) -> String {
        let [drill, solved] = [self.drill.into_pairs(), self.solved.into_pairs()];
        let records = [drill.encoded(), solved.encoded()];
        format!("{HEADING}{VERSION}\n{}\n{}\n", records.join("\n"), check_line(records))
    }

    pub fn read(bytes: &[u8]) -> Result<Self, Refused> {
        // The file is ASCII. An editor may have added a byte-order mark, or saved it as UTF-16.
        let is_kept = |byte: &&u8| byte.is_ascii() && **byte != 0;
        let text: String = bytes.iter().filter(is_kept).copied().map(char::from).collect();
        let lines: Vec<_> = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()).collect();
        let version = lines.first().and_then(|line| line.strip_prefix(HEADING)).ok_or(Refused::Foreign)?;
        match lines[1..] {
            _ if version != VERSION && version.parse::<u32>().is_ok() => Err(Refused::Newer),
            [drill, solved, check] if version == VERSION && check == check_line([drill, solved]) => {
                Ok(Self {
                    drill: DrillRecord::from_pairs(saved::open(Some(drill))),
                    solved: Progress::from_pairs(saved::open(Some(solved))),
                })
            }
            _ => Err(Refused::Damaged),
        }
    }
}

/// The last line, which shows whether the others have been changed or cut short.
fn check_line(records: [&str; 2]) -> String {
    let mut line = Pairs::default();
    line.push("check", &Text::new(&records.join(" ")).fingerprint().to_string());
    line.encoded().to_owned()
}

impl Refused {
    pub fn say(self, lang: Lang) -> Prose {
        let cause = match self {
            Self::Unreadable => {
                say!(lang, "The browser could not read that file." | "浏览器无法读取这个文件。")
            }
            Self::Foreign => say!(
                lang,
                "That is not a progress file from this site. Look for `{0}`."
                    | "这不是本站保存的进度文件，请找 `{0}`。",
                NAME
            ),
            Self::Newer => say!(
                lang,
                "That file comes from a newer version of this site. Load it there."
                    | "这个文件来自本站更新的版本，请在新版本中导入。"
            ),
            Self::Damaged => say!(
                lang,
                "That progress file is damaged or cut short. Save it again on the other device."
                    | "这个进度文件已损坏或不完整，请在原来的设备上重新保存。"
            ),
        };
        cause.then(lang, say!(lang, "Your progress here is unchanged." | "本机的进度没有改变。"))
    }
}
