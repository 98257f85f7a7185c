//! Decodes bytes into text, and holds the helpers for lines, numbers and quotes that all parsers
//! share.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::{ReadError, Result, limits, report::quote};

/// Returns the text in Unicode's composed form, with `\n` line ends. The encoding is taken from the
/// byte-order mark, else from the caller's `label`, else from the bytes.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    warnings: &mut Vec<String>,
) -> Result<Cow<'a, str>> {
    let chosen = label.map(|label| {
        Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| fault!("{} is not a known encoding", quote(label)))
    });
    let (marked, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, length)) => (Some(encoding), &bytes[length..]),
        None => (None, bytes),
    };
    let known = marked.or(chosen.transpose()?).or_else(|| unmarked_utf16(bytes));
    let mut text = match (known.filter(|&known| known != UTF_8), str::from_utf8(bytes)) {
        (Some(encoding), _) => decode_as(encoding, bytes)?,
        (None, Ok(text)) => text.into(),
        (None, Err(_)) => match declared_in_xml(bytes) {
            Some(encoding) => decode_as(encoding, bytes)?,
            None => decode_legacy(bytes, warnings),
        },
    };
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if let Cow::Owned(composed) = composed(&text) {
        text = composed.into();
    }
    // DOS ends a file with Ctrl+Z, and text copied from Markdown comes in a code fence. The fence's
    // lines are blanked, so that line numbers stay right.
    let is_fence = |line: &str| line.trim_start().starts_with("```");
    if text.ends_with('\x1a') || is_fence(&text) {
        let lines = text.trim_end_matches('\x1a').split('\n');
        text = Cow::Owned(
            lines.flat_map(|line| [if is_fence(line) { "" } else { line }, "\n"]).collect(),
        );
    }
    match text.find(|c| matches!(c, '\0'..='\x08' | '\x0e'..='\x19')) {
        Some(at) => Err(ReadError::at(&text, at, "this is binary data, not a network file")),
        None => Ok(text),
    }
}

/// Puts a text into Unicode's composed form (NFC). An accent may be stored as a character of its
/// own, and that must not make a second vertex.
pub(super) fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { text.into() } else { Cow::Owned(text.nfc().collect()) }
}

fn decode_as<'a>(encoding: &'static Encoding, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    let (text, damaged) = encoding.decode_without_bom_handling(bytes);
    if damaged {
        let cause = format!("the text is not valid {}, or was cut short", encoding.name());
        return Err(ReadError::at(&text, text.find('\u{fffd}').unwrap_or(0), cause));
    }
    Ok(text)
}

/// Recognises UTF-16 without a byte-order mark: if it is mostly Latin, every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let top = &bytes[..bytes.len().min(1024)];
    let zeros = |first| top.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 1 + top.len() / 8 + 8 * even => Some(UTF_16LE),
        (even, odd) if even > 1 + top.len() / 8 + 8 * odd => Some(UTF_16BE),
        _ => None,
    }
}

fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let top = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let declaration = top.strip_prefix("<?xml")?.split("?>").next()?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    // A file that is saved again often keeps a declaration of Unicode that is no longer true.
    Encoding::for_label_no_replacement(label.as_bytes()).filter(|it| it.output_encoding() != UTF_8)
}

/// Decodes bytes that are not UTF-8: as Windows-1252, or as UTF-8 into which some Windows-1252 was
/// pasted, whichever explains more of them.
fn decode_legacy<'a>(bytes: &'a [u8], warnings: &mut Vec<String>) -> Cow<'a, str> {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    let windows = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let advice = "If names look wrong, give the encoding or save the file as UTF-8.";
    if valid < invalid {
        warnings.push(format!("Read the text as Windows-1252, as it is not UTF-8. {advice}"));
        return windows(bytes);
    }
    warnings.push(format!("Read the bytes that are not UTF-8 as Windows-1252. {advice}"));
    let parts = bytes.utf8_chunks().flat_map(|it| [it.valid().into(), windows(it.invalid())]);
    Cow::Owned(parts.collect())
}

/// The trimmed lines that are neither blank nor comments, with their numbers.
pub(super) fn content_lines(text: &str, comment: char) -> impl Iterator<Item = (u32, &str)> {
    let lines = (1..).zip(text.lines().map(str::trim));
    lines.filter(move |(_, line)| !line.is_empty() && !line.starts_with(comment))
}

/// Returns the first 256 KiB of a text, which are enough to recognise its format.
pub(super) fn top(text: &str) -> &str {
    let end = (0..=text.len().min(1 << 18)).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

pub(super) fn starts_with_ignoring_case(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|found| found.eq_ignore_ascii_case(start))
}

/// Parses a finite number, with a decimal point or comma.
pub(super) fn number(text: &str) -> Option<f64> {
    let text = text.trim();
    if !text.starts_with(|c: char| c.is_ascii_digit() || "+-−.".contains(c)) {
        return None;
    }
    let normalised = || text.replacen(',', ".", 1).replacen('−', "-", 1);
    let value: f64 = text.parse().or_else(|_| normalised().parse()).ok()?;
    value.is_finite().then_some(value)
}

/// Parses a count that a header declares. It saturates, so that an absurd count fails the check of
/// the limits and is not called malformed.
pub(super) fn declared_count(text: &str) -> Option<u64> {
    let digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    digits.then(|| text.parse().unwrap_or(u64::MAX))
}

/// The entity names of the characters from U+00A0 on, in order. GML uses them.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg \
    macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
    iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute \
    Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml \
    Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml \
    igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute \
    ucirc uuml yacute thorn yuml";

/// Replaces references such as `&amp;` and `&#233;`. Any other `&` stands for itself.
pub(super) fn unescape(text: &str) -> Cow<'_, str> {
    let Some((start, rest)) = text.split_once('&') else { return text.into() };
    let mut plain = start.to_owned();
    for piece in rest.split('&') {
        match piece.split_once(';').and_then(|(name, after)| Some((entity(name)?, after))) {
            Some((character, after)) => plain.extend([character].into_iter().chain(after.chars())),
            None => plain.extend(["&", piece]),
        }
    }
    plain.into()
}

fn entity(name: &str) -> Option<char> {
    char::from_u32(match name {
        "amp" => '&'.into(),
        "lt" => '<'.into(),
        "gt" => '>'.into(),
        "quot" => '"'.into(),
        "apos" => '\''.into(),
        _ if name.starts_with("#x") || name.starts_with("#X") => {
            u32::from_str_radix(&name[2..], 16).ok()?
        }
        _ if name.starts_with('#') => name[1..].parse().ok()?,
        _ => 0xa0 + LATIN_1.split(' ').position(|known| known == name)? as u32,
    })
}

/// Splits one line into trimmed cells. A cell may stand in single or double quotes.
pub(super) fn split_quoted(line: &str, is_separator: impl Fn(char) -> bool) -> Result<Vec<String>> {
    let is_padding = |c: char| c.is_whitespace() && !is_separator(c);
    let (mut cells, mut rest) = (Vec::new(), line);
    loop {
        rest = rest.trim_start_matches(is_padding);
        let mark = rest.chars().next().filter(|c| "'\"".contains(*c));
        // A quote closes a cell only at its end, which leaves O'Brien in one piece.
        let closes = |at: &usize| {
            rest[at + 1..].trim_start_matches(is_padding).chars().next().is_none_or(&is_separator)
        };
        let end =
            mark.and_then(|mark| rest.match_indices(mark).map(|it| it.0).skip(1).find(closes));
        let (cell, after) = match (mark, end) {
            (Some(mark), Some(end)) => {
                let (one, inside) = (&rest[..1], &rest[1..end]);
                let cell = inside.replace(&one.repeat(2), one).replace(&format!("\\{mark}"), one);
                (cell, rest[end + 1..].trim_start_matches(is_padding))
            }
            (Some(_), None) => return Err(ReadError::new("a quote is never closed")),
            (None, _) => {
                let (cell, after) = rest.split_at(rest.find(&is_separator).unwrap_or(rest.len()));
                (cell.trim_end().into(), after)
            }
        };
        limits::check_vertices(cells.len() as u64)?;
        cells.push(cell);
        let Some(after) = after.strip_prefix(&is_separator) else { return Ok(cells) };
        rest = after;
    }
}
