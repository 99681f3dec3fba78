//! Extracts the DNA or protein letters from FASTA and FASTQ files, without headers, comments or quality
//! scores.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Fasta,
    Fastq,
}

#[derive(Debug, PartialEq)]
pub struct Sequences {
    pub format: Format,
    /// Each record has a line of its own, so that no match runs across two.
    pub letters: String,
    pub records: usize,
}

pub fn sequences(text: &str) -> Option<Sequences> {
    fasta(text).or_else(|| fastq(text)).filter(|found| !found.letters.is_empty())
}

fn is_sequence(line: &str) -> bool {
    line.bytes().all(|byte| byte.is_ascii_alphabetic() || matches!(byte, b'*' | b'-'))
}

/// Reads FASTA. A record starts with a `>` line. A `;` starts a comment, and old files use a comment instead
/// of the first `>` line.
fn fasta(text: &str) -> Option<Sequences> {
    if !text.trim_start().starts_with(['>', ';']) {
        return None;
    }
    let mut found = Sequences { format: Format::Fasta, letters: String::new(), records: 0 };
    let mut starts_record = true;
    for line in text.lines().map(str::trim) {
        if line.starts_with('>') {
            starts_record = true;
            continue;
        }
        for block in blocks(line.split_once(';').map_or(line, |(before, _)| before))? {
            if std::mem::take(&mut starts_record) {
                found.letters.extend((found.records > 0).then_some('\n'));
                found.records += 1;
            }
            found.letters.push_str(block);
        }
    }
    Some(found)
}

/// Returns the blocks of letters in a line such as `61 gatcctccat atacaacggt`, without the position numbers.
/// Returns `None` if the line looks like a sentence.
fn blocks(line: &str) -> Option<impl Iterator<Item = &str>> {
    const USUAL_BLOCK: usize = 10;
    let blocks = line.split_whitespace().filter(|block| !block.bytes().all(|byte| byte.is_ascii_digit()));
    let is_no_word = |block: &str| {
        block.len() == USUAL_BLOCK
            || block.bytes().all(|byte| !byte.is_ascii_lowercase() || b"acgtun".contains(&byte))
    };
    // The last block may be short.
    (blocks.clone().all(is_sequence) && blocks.clone().rev().skip(1).all(is_no_word)).then_some(blocks)
}

/// Reads FASTQ. A record has four lines, and the second is the sequence. The last record may be incomplete.
fn fastq(text: &str) -> Option<Sequences> {
    let mut lines = text.trim().lines().map(str::trim_end);
    let mut reads = Vec::new();
    while let Some(name) = lines.next() {
        let (read, plus, _quality) = (lines.next().unwrap_or(""), lines.next(), lines.next());
        let is_record = name.starts_with('@')
            && is_sequence(read)
            && plus.map_or(!reads.is_empty(), |line| line.starts_with('+'));
        if !is_record {
            return None;
        }
        reads.push(read);
    }
    Some(Sequences { format: Format::Fastq, letters: reads.join("\n"), records: reads.len() })
}
