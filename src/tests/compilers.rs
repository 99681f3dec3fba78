//! Running programs under the real compilers.

use std::fs;
use std::path::Path;
use std::process::Command;

/// A program and its standard input.
pub struct Job {
    pub source: String,
    pub stdin: String,
}

/// How the programs of one language are compiled and run, as shell commands.
pub struct Compiler {
    /// The name of each program's file. Each program has its own folder: `job0`, `job1` and so on.
    pub file: &'static str,
    /// Runs once in the folder above those, for the work that is quicker when it is done for all programs.
    pub prepare: &'static str,
    /// Runs in each program's folder. The last command in it reads the standard input.
    pub run: &'static str,
}

impl Compiler {
    /// Returns what each job prints. No two tests may use the same `name`.
    pub fn run_all(&self, jobs: &[Job], name: &str) -> Vec<String> {
        let root = std::env::temp_dir().join(format!("kmp-listing-{}-{name}", std::process::id()));
        let folders: Vec<_> = (0..jobs.len()).map(|number| root.join(format!("job{number}"))).collect();
        for (job, folder) in jobs.iter().zip(&folders) {
            fs::create_dir_all(folder).unwrap();
            fs::write(folder.join(self.file), &job.source).unwrap();
            fs::write(folder.join("input"), &job.stdin).unwrap();
        }
        shell(self.prepare, &root);
        let printed = folders.iter().map(|folder| shell(&format!("{} < input", self.run), folder)).collect();
        fs::remove_dir_all(&root).unwrap();
        printed
    }
}

/// Returns what `script` prints. If it fails, the folder is left in place to be looked at.
fn shell(script: &str, folder: &Path) -> String {
    let output = Command::new("sh").args(["-c", script]).current_dir(folder).output().unwrap();
    assert!(
        output.status.success(),
        "`{script}` failed in {folder:?}:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}
