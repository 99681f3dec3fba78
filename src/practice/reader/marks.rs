//! Normalises the many ways to write a minus sign or a separator. Characters are replaced one for one, so
//! error messages can still give the right column.

/// Converts full-width characters, dashes and box-drawing characters to ASCII.
pub fn plain(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        '−' | '‐'..='―' | '﹣' | '负' => '-',
        '│' | '┃' | '║' | '┆' | '┇' | '┊' | '┋' | '╎' | '╏' | '¦' | '∣' | '丨' => '|',
        '─'..='╿' => ' ',
        '·' | '•' | '・' => ',',
        _ => c,
    }
}

/// True if dashes separate the entries, as in `0-1-1-2`. There are two clues: nobody writes `-0`, and no
/// table has an entry below −1, so the dash in `1-2` cannot be a minus sign.
pub fn has_dashes_between_entries(typed: &str) -> bool {
    let chars: Vec<_> = format!(" {typed}  ").chars().map(plain).collect();
    chars.windows(4).any(|four| match *four {
        [_, '-', '0', after] | ['-', ' ', '0', after] | ['0'..='9', '-', '2'..='9', after] => {
            !after.is_ascii_digit()
        }
        _ => false,
    })
}

/// Replaces each dash before a number with a space. The sign of a `-1` is kept unless it directly follows a
/// letter, a digit or another dash.
pub fn drop_dashes(chars: &mut [char]) {
    let mut is_before_number = false;
    for at in (0..chars.len()).rev() {
        let c = chars[at];
        let is_apart = at == 0 || !(chars[at - 1].is_alphanumeric() || chars[at - 1] == '-');
        if c == '-' && is_before_number && !(is_apart && chars[at + 1] == '1') {
            chars[at] = ' ';
        }
        is_before_number = c.is_ascii_digit() || is_before_number && matches!(c, '-' | ' ');
    }
}

/// Replaces the dots in `0.1.1.2` with commas. Every table starts with 0 or −1, which distinguishes it from a
/// date or from the number of an exercise.
pub fn drop_dots(chars: &mut [char]) {
    for run in chars.split_mut(|c| !matches!(c, '0'..='9' | '.' | '-')) {
        let dots = run.windows(2).filter(|pair| pair[0] == '.' && pair[1] != '.').count();
        if dots > 1 && matches!(run, ['0', '.', ..] | ['-', '1', '.', ..]) {
            run.iter_mut().filter(|c| **c == '.').for_each(|dot| *dot = ',');
        }
    }
}
