//! What an attribute's texts stand for: numbers, truth values, or just text.
//!
//! This is decided once, from all the values of a column, and then travels with the data.

use serde::{Deserialize, Serialize};

use super::Attribute;
use super::words::is_one_of;

/// What all the values of an attribute are, other than the missing ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum AttributeKind {
    /// Numbers, with a decimal point or comma. `NA`, `-` and the like are missing values.
    Number,
    /// `true` and `false`, in any case. `NA`, `-` and the like are missing values.
    Boolean,
    /// Anything else. Only the empty text is a missing value.
    Text,
}

/// Whether a cell stands for a missing number or truth value.
pub fn is_missing(text: &str) -> bool {
    is_one_of(text.trim(), &["", "-", "?", "na", "nan", "n/a", "#n/a", "null", "none"])
}

/// A number, with a decimal point or comma. A missing one is NaN.
pub fn number(text: &str) -> Option<f64> {
    if is_missing(text) {
        return Some(f64::NAN);
    }
    text.trim().replacen(',', ".", 1).replacen('−', "-", 1).parse().ok()
}

/// The kind of a column. Where its values leave it open whether `1,5` is a number or a list of
/// two, `expects_decimal_commas` decides.
pub fn kind_of(column: &Attribute, expects_decimal_commas: bool) -> AttributeKind {
    let (mut present, mut truths) = (0, 0);
    let (mut has_comma, mut has_point, mut has_sure_decimal_comma) = (false, false, false);
    for value in &column.values {
        if is_missing(value) {
            continue;
        }
        present += 1;
        if is_one_of(value, &["true", "false"]) {
            truths += 1;
            continue;
        }
        let digits = value.trim_start_matches(['+', '-', '−']);
        if number(value).is_none() || is_identifier(digits) {
            return AttributeKind::Text;
        }
        has_point |= digits.contains('.');
        if let Some((whole, _)) = digits.split_once(',') {
            has_comma = true;
            has_sure_decimal_comma |= whole == "0";
        }
    }
    let are_commas_decimal = expects_decimal_commas || (has_sure_decimal_comma && !has_point);
    if present > 0 && truths == present {
        AttributeKind::Boolean
    } else if present > 0 && truths == 0 && (!has_comma || are_commas_decimal) {
        AttributeKind::Number
    } else {
        AttributeKind::Text
    }
}

/// Whether digits would lose something as a number: the zeros of `007`, the end of a very long
/// id, or the second of two ids such as `10592173,11752321`.
fn is_identifier(digits: &str) -> bool {
    let whole = digits.bytes().take_while(u8::is_ascii_digit).count();
    let is_pair_of_ids = whole >= 6 && digits[whole..].starts_with(',') && digits.len() > 2 * whole;
    (whole > 1 && digits.starts_with('0'))
        || (whole > 18 && whole == digits.len())
        || is_pair_of_ids
}

/// The kind that is stated for an attribute, or else the one that its values show.
pub fn kind_among(kinds: &[(String, AttributeKind)], column: &Attribute) -> AttributeKind {
    match kinds.iter().find(|(name, _)| *name == column.name) {
        Some(&(_, kind)) => kind,
        None => kind_of(column, false),
    }
}

/// States an attribute's kind, in place of any that it had.
pub fn state_kind(kinds: &mut Vec<(String, AttributeKind)>, name: &str, kind: AttributeKind) {
    kinds.retain(|(other, _)| other != name);
    kinds.push((name.into(), kind));
}

/// Makes `kinds` list exactly these attributes. Kinds that are stated stay as they are.
pub fn complete_kinds(kinds: &mut Vec<(String, AttributeKind)>, columns: &[Attribute]) {
    *kinds = columns.iter().map(|it| (it.name.clone(), kind_among(kinds, it))).collect();
}

/// Whether a column of numbers says when or which, and not how strong. Its heading tells, or where
/// it has none, that its values are all years or all Unix times.
pub fn is_time_or_id(column: &Attribute) -> bool {
    const WORDS: [&str; 12] = [
        "time",
        "timestamp",
        "datetime",
        "date",
        "epoch",
        "year",
        "month",
        "week",
        "day",
        "id",
        "pmid",
        "pubmed",
    ];
    // Beside another word these may name a measure, as in `jaccard_index`.
    const HEADINGS: [&str; 7] = ["t", "ts", "start", "end", "onset", "index", "key"];
    if column.name.parse::<u32>().is_err() {
        let words = words_of(&column.name);
        let has_one_of = |sought: &[&str]| words.iter().any(|word| is_one_of(word, sought));
        let is_measure = has_one_of(&["weight", "score", "count", "per"]);
        return is_one_of(&column.name, &HEADINGS) || (has_one_of(&WORDS) && !is_measure);
    }
    let numbers = column.values.iter().filter_map(|it| number(it)).filter(|it| !it.is_nan());
    let (years, seconds, milliseconds) = (1900.0..2100.0, 3e8..4e9, 3e11..4e12);
    [years, seconds, milliseconds]
        .iter()
        .any(|range| numbers.clone().all(|it| it.fract() == 0. && range.contains(&it)))
}

/// The words of a heading such as `startTime` or `pubmed_id`, in lower case.
fn words_of(heading: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut follows_lower_case = false;
    for letter in heading.chars() {
        if letter.is_ascii_uppercase() && follows_lower_case {
            spaced.push(' ');
        }
        spaced.push(if letter.is_ascii_alphabetic() { letter.to_ascii_lowercase() } else { ' ' });
        follows_lower_case = letter.is_ascii_lowercase();
    }
    spaced.split_ascii_whitespace().map(String::from).collect()
}
