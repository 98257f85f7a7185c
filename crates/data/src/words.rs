//! Users' text and numbers, as they stand in messages.

/// A piece of the file, quoted for a message.
pub fn quote(text: &str) -> String {
    format!("\"{}\"", shorten(text))
}

/// The start of a text, on one line and without the characters that would steer a terminal.
pub fn shorten(text: &str) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(60).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

/// A number with its noun, as in "1 loop" and "2,000 loops".
pub fn counted(count: impl TryInto<u64>, one: &str, many: &str) -> String {
    let mut digits = count.try_into().unwrap_or(u64::MAX).to_string();
    let noun = if digits == "1" { one } else { many };
    for at in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(at, ',');
    }
    format!("{digits} {noun}")
}

/// The first few of some names, quoted: `"a", "b" and 3 more`.
pub fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut names = names.into_iter();
    let mut shown: Vec<_> = names.by_ref().take(30).map(quote).collect();
    let more = names.count();
    let last = if more > 0 { Some(counted(more, "more", "more")) } else { shown.pop() };
    match last {
        Some(last) if !shown.is_empty() => format!("{} and {last}", shown.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// Whether a text is one of some words, in any case.
pub fn is_one_of(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// A normal form of a text. Texts that differ only in case, width, a trailing dot or the spelling
/// of a number have the same one.
pub fn loosely(text: &str) -> String {
    // East Asian keyboards type these in full width.
    let narrow =
        |c| if ('！'..='～').contains(&c) { char::from((c as u32 - 0xfee0) as u8) } else { c };
    let text: String = text.chars().map(narrow).collect();
    match text.parse::<f64>() {
        Ok(value) if value.fract() == 0. && value.abs() < 1e15 => (value as i64).to_string(),
        _ => text.strip_suffix('.').unwrap_or(&text).to_lowercase(),
    }
}

/// Sentences on what was done, and on why it may not be what was meant.
#[derive(Debug, Default)]
pub struct Remarks {
    pub notes: Vec<String>,
    pub doubts: Vec<String>,
}
