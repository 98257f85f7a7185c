//! Points out names that may not be what the author meant. The names themselves are never changed.

use std::ops::Range;

use coremotif_data::words::loosely;
use rustc_hash::FxHashMap;

use crate::table::cells::{is_missing_name, is_number};
use crate::{Format, ReadOptions, build::Parsed, report::quote};

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const DAYS_1990_TO_2050: Range<u32> = 32_874..54_789;

/// Adds a warning for each kind of odd name, and a doubt where missing values became one vertex.
pub(crate) fn remark_on(parsed: &mut Parsed, is_sheet: bool, options: &ReadOptions) {
    let (data, warnings, report) = (&parsed.data, &mut parsed.final_notes, &mut parsed.report);
    if let Some(vertex) = data.names.iter().position(|name| is_missing_name(name)) {
        let name = quote(&data.names[vertex]);
        warnings.push(format!(
            "Kept {name} as a vertex. If it marks a missing value, remove its rows."
        ));
        // "nan" is also a gene of the fruit fly, so among words it is taken for a name.
        let is_mark = data.names[vertex] != "nan" || data.names.iter().any(|it| is_number(it));
        let is_list = matches!(report.format, Format::EdgeList | Format::AdjList);
        if is_mark && is_list && options.missing.is_none() {
            let doubt = format!("{name} was read as a vertex, but may mark a missing value.");
            report.doubt(doubt, |options| options.missing = Some(false));
            report.offer(format!("Take {name} for a missing value"), true, |it| {
                it.missing = Some(true)
            });
        }
    }
    if let Some(name) = date_among_words(&data.names, is_sheet) {
        warnings.push(format!(
            "Kept {} as a vertex. It looks like a name that a spreadsheet turned into a date, as \
            it does with the gene SEPT2.",
            quote(name)
        ));
    }
    let mut seen = FxHashMap::default();
    let near_duplicate =
        |(vertex, name): (usize, &String)| Some([seen.insert(loosely(name), vertex)?, vertex]);
    let near_duplicates = Vec::from_iter(data.names.iter().enumerate().filter_map(near_duplicate));
    let Some([a, b]) =
        near_duplicates.first().map(|it| it.map(|vertex| quote(&data.names[vertex])))
    else {
        return;
    };
    warnings.push(format!(
        "Kept names that are spelt nearly alike, such as {a} and {b}, as separate vertices."
    ));
    // Each vertex gets bit 1 if it is ever a source, and bit 2 if it is ever a target.
    let mut ends = vec![0_u8; data.names.len()];
    for &[from, to] in data.edges.iter().filter(|[from, to]| from != to) {
        ends[from as usize] |= 1;
        ends[to as usize] |= 2;
    }
    // These pairs have one spelling only among the sources, and the other only among the targets.
    let across = near_duplicates.iter().filter(|&&[a, b]| ends[a] * ends[b] == 2).count();
    let was_guessed = options.loose_names.is_none() && options.two_mode != Some(true);
    if was_guessed && across > ends.iter().filter(|&&it| it == 3).count().max(1) {
        let doubt = format!(
            "The two columns meet only in names such as {a} and {b}, which were read as two \
            vertices."
        );
        report.doubt(doubt, |options| options.loose_names = Some(false));
        report.offer("Take such names for one vertex", true, |it| it.loose_names = Some(true));
    }
}

/// Finds a name that a spreadsheet turned into a date. Excel exports it as `2-Sep`, and stores it
/// as a number of days.
fn date_among_words(names: &[String], is_sheet: bool) -> Option<&String> {
    let is_date = |name: &&String| match name.split_once('-') {
        Some((a, b)) => [(a, b), (b, a)]
            .iter()
            .any(|(day, month)| day.len() <= 2 && is_number(day) && MONTHS.contains(month)),
        None => is_sheet && name.parse().is_ok_and(|days| DAYS_1990_TO_2050.contains(&days)),
    };
    let date = names.iter().find(is_date)?;
    let words = names.iter().filter(|name| !is_date(name) && !is_number(name));
    (2 * words.count() > names.len()).then_some(date)
}
