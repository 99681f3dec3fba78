//! The boundaries that `docs/architecture.md` draws, checked against the source.

use std::fs;
use std::path::{Path, PathBuf};

use regex_lite::Regex;

/// The lowest layer comes first. Modules in the same layer must not use each other.
const LAYERS: [&[&str]; 8] = [
    &["engine", "program", "browser"],
    &["words"],
    &["drawing"],
    &["watch"],
    &["algorithms"],
    &["formats"],
    &["learn", "explain", "practice"],
    &["ui"],
];

/// For each folder, the names that its code must not use.
const FORBIDDEN_NAMES: [(&str, &str); 8] = [
    // The components leave the details of KMP to the modules below them.
    ("ui", r"\b(Trace|Borders|Pass|Event::[A-Z]\w*)\b|\bframe(\(\))?\.(event|pass|i|j)\b"),
    ("ui/widgets", r"\bApp\b|ui::state"),
    ("ui/state", r"\bwidgets\b"),
    // The stages of Check my code each use only the stages before them.
    ("practice/code/problems", r"\b(contract|judge|explain|checking)::"),
    ("practice/code/contract", r"\b(judge|explain|checking)::"),
    ("practice/code/judge", r"\b(explain|checking)::"),
    ("drawing", r"\b(Trace|Frame|Step)\b"),
    ("browser", r"\bcrate::"),
];

struct Source {
    /// From `src/`, with forward slashes.
    path: String,
    /// Without comments.
    code: String,
}

impl Source {
    fn module(&self) -> &str {
        self.path.split('/').next().unwrap()
    }

    /// How many `super`s lead from this file to the crate's root.
    fn depth(&self) -> usize {
        self.path.trim_end_matches("/mod.rs").split('/').count()
    }
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn sources() -> Vec<Source> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let comment = Regex::new(r"(?m)^\s*//.*").unwrap();
    let read = |file: PathBuf| Source {
        path: file.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/"),
        code: comment.replace_all(&fs::read_to_string(&file).unwrap(), "").into_owned(),
    };
    let rust = files(&root).into_iter().filter(|file| file.extension().is_some_and(|ending| ending == "rs"));
    rust.map(read).filter(|source| source.path.contains('/') && source.module() != "tests").collect()
}

fn layer(module: &str) -> usize {
    LAYERS
        .iter()
        .position(|modules| modules.contains(&module))
        .unwrap_or_else(|| panic!("{module} is not in any layer"))
}

#[test]
fn a_module_uses_only_modules_below_it() {
    let import = Regex::new(r"\bcrate::(\w*)").unwrap();
    for source in sources() {
        let own = layer(source.module());
        for used in import.captures_iter(&source.code).map(|found| found[1].to_owned()) {
            let allowed = used == source.module() || used == "tests" || layer(&used) < own;
            assert!(allowed, "{} uses {used}, which is not below it", source.path);
        }
        // An inline test module is one level deeper than its file.
        let outside_tests = source.code.split("mod tests {").next().unwrap();
        let way_out = "super::".repeat(source.depth());
        assert!(!outside_tests.contains(&way_out), "{} leaves its module by `super`", source.path);
    }
}

#[test]
fn a_module_adds_no_methods_to_anothers_types() {
    let sources = sources();
    let block = Regex::new(r"(?m)^impl(?:<[^>]*>)? (\w+)(?:<[^>]*>)? \{").unwrap();
    for source in &sources {
        for name in block.captures_iter(&source.code).map(|found| found[1].to_owned()) {
            let declaration = Regex::new(&format!(r"\b(struct|enum) {name}\b")).unwrap();
            let mut neighbours = sources.iter().filter(|other| other.module() == source.module());
            assert!(
                neighbours.any(|other| declaration.is_match(&other.code)),
                "{} extends {name}",
                source.path
            );
        }
    }
}

#[test]
fn each_module_keeps_to_its_job() {
    let web = Regex::new(r"\b(leptos|web_sys|js_sys|wasm_bindgen)\b").unwrap();
    for source in sources() {
        assert!(
            matches!(source.module(), "ui" | "browser") || !web.is_match(&source.code),
            "{} knows the web",
            source.path
        );
        for (_, names) in FORBIDDEN_NAMES.iter().filter(|(path, _)| source.path.starts_with(path)) {
            let found = Regex::new(names).unwrap().find(&source.code);
            assert_eq!(found.map(|name| name.as_str()), None, "in {}", source.path);
        }
    }
}
