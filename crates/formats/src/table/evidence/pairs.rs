//! Scores each pair of columns that may hold an edge's ends, with the clues from their positions,
//! their headings and their kinds of value.

use rustc_hash::FxHashSet;

use super::{
    candidate::{Candidate, Reading},
    columns::Columns,
    header,
    likeness::{CellKind, EMPTY, Sample},
    vocabulary::{Heading, Topic},
};

/// Ends that the header does not name are looked for among this many columns.
const MAX_COLUMNS: usize = 16;
/// Seconds since 1970, for the years 1989 to 2039.
const EPOCH: std::ops::Range<u64> = 600_000_000..2_200_000_000;

/// What the sample shows of one column.
struct ColumnProfile {
    at: usize,
    heading: Heading,
    distinct: usize,
    /// Its numbers look like timestamps, years or the ticks of a clock.
    is_time: bool,
    /// Its numbers count the rows.
    is_serial: bool,
    /// It holds fractions, dates or other values that name no vertex.
    has_values: bool,
    is_sorted: bool,
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl ColumnProfile {
    fn of(at: usize, columns: &Columns, sample: &Sample) -> Self {
        let filled = sample.column(at).filter(|&id| id != EMPTY);
        let numbers: Option<Vec<_>> = filled.clone().map(|id| sample.whole(id)).collect();
        let numbers = numbers.unwrap_or_default();
        // Only at the top of the sample do the rows follow each other as in the file.
        let top = &numbers[..numbers.len().min(columns.body.len())];
        let steps: Option<Vec<_>> = top.windows(2).map(|it| it[1].checked_sub(it[0])).collect();
        let steps = steps.filter(|steps| steps.len() > 2).unwrap_or_default();
        let tick = steps.iter().copied().fold(0, gcd);
        let all = |test: fn(&u64) -> bool| numbers.len() > 2 && numbers.iter().all(test);
        Self {
            at,
            heading: Heading::of(columns.heading(at)),
            distinct: filled.clone().collect::<FxHashSet<_>>().len(),
            is_time: tick >= 5 && steps.iter().filter(|step| **step > 0).count() > 2
                || all(|it| EPOCH.contains(it) || EPOCH.contains(&(it / 1000)))
                || all(|it| (1800..2100).contains(it)),
            is_sorted: steps.iter().any(|&step| step > 0),
            is_serial: !steps.is_empty() && steps.iter().all(|&step| step == 1),
            has_values: filled.clone().any(|id| sample.kind(id) == CellKind::Value),
        }
    }

    /// Returns the penalty for a pair further right that passes this column over. It is high if
    /// this column could well be an end itself.
    fn skip_penalty(&self, rows: usize) -> f32 {
        let is_attribute = matches!(self.heading.topic(), Topic::Trait | Topic::Measure);
        if self.is_time || self.is_serial || self.has_values || is_attribute {
            0.4
        } else if self.distinct == 1 && rows > 2 {
            0.8
        } else if self.distinct * self.distinct < rows {
            1.5
        } else {
            2.5
        }
    }

    /// Scores this column as an end. Times and serial numbers count against it, unless the other
    /// end `shares_names` with it.
    fn clue(&self, shares_names: bool) -> f32 {
        let by_heading = match self.heading.topic() {
            Topic::Kind => 1.5,
            Topic::Id | Topic::Unknown => 0.,
            Topic::Trait => -3.,
            Topic::Measure => -6.,
        };
        let by_values = 4. * f32::from(self.is_time) + 1.5 * f32::from(self.is_serial);
        by_heading - if shares_names { 0. } else { by_values }
    }
}

pub(crate) fn candidates(columns: &Columns, sample: &Sample) -> Vec<Candidate> {
    let named = columns.names.as_ref().map(|names| header::named_pairs(names, columns.body));
    let named = named.unwrap_or_default();
    let width = sample.rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_filled = |at: &usize| sample.column(*at).any(|id| id != EMPTY);
    let mut searched: Vec<_> =
        (columns.first()..width).filter(is_filled).take(MAX_COLUMNS).collect();
    searched.extend(named.as_flattened());
    searched.sort_unstable();
    searched.dedup();
    while searched.len() < 2 {
        searched.push(searched.last().map_or(columns.first(), |last| last + 1));
    }
    let profiles: Vec<_> =
        searched.iter().map(|&at| ColumnProfile::of(at, columns, sample)).collect();
    let is_series =
        |first: &ColumnProfile| profiles.iter().any(|it| it.heading.continues(&first.heading, 2));

    let mut candidates = Vec::new();
    for (second, b) in profiles.iter().enumerate() {
        for (first, a) in profiles[..second].iter().enumerate() {
            let rank = named.iter().position(|ends| ends.contains(&a.at) && ends.contains(&b.at));
            let is_forward = a.heading.leads_to(&b.heading).is_some();
            let is_backward = !is_forward && b.heading.leads_to(&a.heading).is_some();
            let marked = if is_backward { [b.at, a.at] } else { [a.at, b.at] };
            let ends = rank.map_or(marked, |rank| named[rank]);
            let likeness =
                sample.likeness(sample.column(a.at).zip(sample.column(b.at)).map(Into::into));
            let skipped = profiles[..second].iter().enumerate().filter(|&(at, _)| at != first);
            let skip_penalty =
                skipped.map(|(_, it)| it.skip_penalty(sample.rows.len())).sum::<f32>();
            let shares_names = likeness.overlap >= 0.2;
            let is_paired = (is_forward || is_backward) && !is_series(a);
            // A list is sorted by its first end, if by any.
            let is_backwards = b.is_sorted && !a.is_sorted && second > 1;
            let by_columns =
                a.clue(shares_names) + b.clue(shares_names) - 2. * f32::from(is_backwards);
            let clues = match rank {
                Some(rank) if !is_series(a) => 14. - (rank as f32).min(2.) - 0.01 * skip_penalty,
                _ if is_paired => 6. + by_columns - skip_penalty.min(2.) - 0.01 * skip_penalty,
                _ => by_columns - skip_penalty.min(4.5) - 0.01 * skip_penalty,
            };
            let is_named = rank.is_some() && !is_series(a) || is_paired && by_columns >= 0.;
            let candidate = Candidate::new(Reading::Edges { ends, is_named }, likeness, clues);
            candidates.push(Candidate { rank, ..candidate });
        }
    }
    candidates
}
