//! The algorithms' listings. Their templates have the form that `watch/listing/expand.rs` describes.
//!
//! An algorithm's templates hold only its functions. The files here add what makes them a whole program.

use super::guide::Guide;
use super::{Examples, Settings};
use crate::watch::listing::{Code, Line, expand_with};
use crate::words::keyed::Keyed;

pub const LANGUAGES: &[Code] = &[Code::Pseudo, Code::Cpp, Code::Java, Code::Python];

/// One template for each of [`LANGUAGES`].
pub type Templates = [&'static str; 4];

/// The templates in the folder of the file that uses this macro.
macro_rules! templates {
    () => {
        [
            include_str!("pseudo.txt"),
            include_str!("cpp.txt"),
            include_str!("java.txt"),
            include_str!("python.txt"),
        ]
    };
}

pub(super) use templates;

const FRAMES: Templates = templates!();

pub fn listing<G: Guide>(guide: &G, code: Code) -> Vec<Line> {
    let place = LANGUAGES.iter().position(|&other| other == code).expect("only these languages are offered");
    let (input, language) = (guide.input(), code.language());
    let (text, pattern) =
        language.literal(&input.text).zip(language.literal(&input.pattern)).unwrap_or_else(|| {
            let description = G::ALGORITHM.description().expect("an algorithm with a guide has one");
            let Examples { typical, .. } = (description.examples)(Settings::default());
            (typical.text.to_owned(), typical.pattern.to_owned())
        });
    let owned = [vec![("TEXT", text), ("PATTERN", pattern)], guide.variables()].concat();
    let variables: Vec<_> = owned.iter().map(|(name, value)| (*name, value.as_str())).collect();
    let holds = |flag: &str| flag == input.find.key() || guide.flags().contains(&flag);
    let (head, tail) =
        FRAMES[place].split_once("$FUNCTIONS\n").expect("a frame has a place for the functions");
    [head, G::TEMPLATES[place], tail]
        .into_iter()
        .flat_map(|part| expand_with(part, &holds, &variables))
        .collect()
}
