//! Removes thousands separators from a column of numbers. One cell cannot tell them from decimal
//! marks, as in `12,400`, so the whole column decides.

use coremotif_data::{Attribute, columns::number};

const MARKS: [char; 6] = [',', '.', ' ', '\u{a0}', '\u{202f}', '\''];

fn are_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Tests whether `mark` can be a number's thousands separator. Returns `None` if it cannot,
/// `Some(true)` if it must be, and `Some(false)` if it may also be a decimal mark.
fn grouping(text: &str, mark: char) -> Option<bool> {
    let text = text.trim_start_matches(['+', '-', '−']);
    let fraction = text.rsplit_once(|c| c != mark && ",.".contains(c));
    let (first, rest) = fraction.map_or(text, |(whole, _)| whole).split_once(mark)?;
    let fits = are_digits(first)
        && first.len() <= 3
        && !first.starts_with('0')
        && rest.split(mark).all(|group| group.len() == 3 && are_digits(group))
        && fraction.is_none_or(|(_, digits)| are_digits(digits));
    fits.then(|| fraction.is_some() || rest.len() > 3 || !",.".contains(mark))
}

/// What became of a column's separators.
pub(super) enum Marks {
    Removed,
    /// Every comma has three digits after it, and nothing else says what it is.
    Unclear,
}

/// Removes the separators if the column shows them to be such. Returns `None` if it has none.
pub(super) fn settle(column: &mut Attribute) -> Option<Marks> {
    let values = &mut column.values;
    let (mark, is_sure) = MARKS.into_iter().find_map(|mark| {
        let mut marked = values.iter().filter(|it| it.contains(mark)).map(|it| grouping(it, mark));
        let first = marked.next()??;
        Some((mark, marked.try_fold(first, |is_sure, next| Some(is_sure | next?))?))
    })?;
    // Digits in a column of text stay as they are.
    if values.iter().any(|it| !it.contains(mark) && number(it).is_none()) {
        return None;
    }
    let mut plain = values.iter().filter(|it| are_digits(it)).map(String::len);
    if plain.clone().any(|digits| digits > 3) && !is_sure {
        return None;
    }
    // Beside a plain 820, 12,400 is not meant as 12.4.
    if is_sure || mark == ',' && plain.any(|digits| digits == 3) {
        for value in values {
            if grouping(value, mark).is_some() {
                *value = value.replace(mark, "");
            }
        }
        return Some(Marks::Removed);
    }
    (mark == ',').then_some(Marks::Unclear)
}
