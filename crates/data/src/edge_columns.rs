//! What the edges' columns decide: rows are summed or counted first, then filtered, then signed.

use super::choices::SIGN;
use super::columns::{AttributeKind, is_time_or_id, kind_among, number, state_kind};
use super::conditions::{self, Condition, Operator};
use super::repeats::Repeats;
use super::weights::{ROWS, default_weight, numbers_in, signs_in};
use super::words::{Remarks, counted, listed, quote};
use super::{Attribute, Choices, DataError, NetworkData};

/// The choices with their short forms spelt out, and each column under its own name.
struct Steps {
    /// The columns whose numbers are added up over the rows of each edge.
    sums: Vec<String>,
    conditions: Vec<Condition>,
    sign_of: Option<String>,
}

/// Takes the three steps, and returns how many rows were merged into others.
pub(super) fn apply(
    data: &mut NetworkData,
    choices: &Choices,
    remarks: &mut Remarks,
) -> Result<u32, DataError> {
    let steps = spell_out(data, choices, remarks)?;
    let merged = if steps.sums.is_empty() { 0 } else { merge_rows(data, &steps, remarks)? };
    for condition in &steps.conditions {
        if choices.sum_weights.is_none() && steps.sums.is_empty() {
            doubt_split_rows(data, condition, remarks)?;
        }
        filter(data, condition, &mut remarks.notes)?;
    }
    if let Some(source) = &steps.sign_of {
        let is_taken = data.edge_attribute(SIGN).is_ok();
        let name = if is_taken { format!("{SIGN} of {source}") } else { SIGN.into() };
        put_column(data, Attribute::new(&name, signs_in(data, source)?), AttributeKind::Text);
        data.edge_type = Some(name);
        remarks
            .notes
            .push(format!("Took the sign of {} for the type of each edge.", quote(source)));
    }
    Ok(merged)
}

/// Also adds the column `rows`, with a 1 for each, so that counting rows is one more sum.
fn spell_out(
    data: &mut NetworkData,
    choices: &Choices,
    remarks: &mut Remarks,
) -> Result<Steps, DataError> {
    let (weighs, signs_by_weight) = (choices.weighs(data), choices.signs_by_weight(data));
    let conditions = conditions::parse(choices.r#where.as_deref().unwrap_or_default())?;
    let mut steps = Steps { sums: Vec::new(), conditions, sign_of: choices.sign_of.clone() };
    if choices.count_rows == Some(true) {
        if let Ok(taken) = data.edge_attribute(ROWS) {
            return Err(DataError::RowsTaken(taken.name.clone()));
        }
        let ones = Attribute::new(ROWS, data.edges.iter().map(|_| "1"));
        put_column(data, ones, AttributeKind::Number);
        steps.sums.push(ROWS.into());
    }
    if weighs {
        let weight = match find_weight(data, choices, remarks) {
            // With no weights to take signs from, what is missing is what was asked for.
            Err(DataError::UnknownAttribute { kind, known, .. })
                if signs_by_weight && choices.weight.is_none() =>
            {
                return Err(DataError::UnknownAttribute { kind, name: SIGN.into(), known });
            }
            found => found?,
        };
        let is_summed = choices.sum_weights == Some(true);
        if is_summed && !steps.sums.contains(&weight) {
            steps.sums.push(weight.clone());
        }
        if signs_by_weight {
            steps.sign_of = Some(weight.clone());
        }
        match choices.min_weight {
            Some(least) if least.is_nan() => return Err(DataError::MinWeight),
            Some(least) => {
                let (operator, value) = (Operator::AtLeast, least.to_string());
                steps.conditions.insert(0, Condition { column: weight, operator, value });
            }
            None if is_summed || steps.sign_of.is_some() || !steps.conditions.is_empty() => {}
            None => remarks.notes.push(format!(
                "Kept edges of any {}, as no least weight was given.",
                quote(&weight)
            )),
        }
    }
    let columns = steps.conditions.iter_mut().map(|it| &mut it.column).chain(&mut steps.sign_of);
    for name in columns {
        *name = data.edge_attribute(name)?.name.clone();
    }
    Ok(steps)
}

/// The name of the weight. Whoever asks for a weight says that its column holds numbers.
fn find_weight(
    data: &mut NetworkData,
    choices: &Choices,
    remarks: &mut Remarks,
) -> Result<String, DataError> {
    let name = match &choices.weight {
        Some(name) => data.edge_attribute(name)?.name.clone(),
        None if choices.count_rows == Some(true) && data.edge_attribute("weight").is_err() => {
            ROWS.into()
        }
        None => default_weight(data, &mut remarks.notes)?,
    };
    numbers_in(data, &name)?;
    let column = data.edge_attribute(&name)?;
    let is_text = kind_among(&data.edge_kinds, column) == AttributeKind::Text;
    if let Some(value) = column.values.iter().find(|value| is_text && value.contains(',')) {
        let (name, value) = (quote(&name), quote(value));
        remarks.notes.push(format!("Read the commas in {name}, as in {value}, as decimal marks."));
    }
    state_kind(&mut data.edge_kinds, &name, AttributeKind::Number);
    Ok(name)
}

/// Adds a column, in place of any that has its name.
fn put_column(data: &mut NetworkData, column: Attribute, kind: AttributeKind) {
    state_kind(&mut data.edge_kinds, &column.name, kind);
    match data.edge_attributes.iter_mut().find(|it| it.name == column.name) {
        Some(earlier) => *earlier = column,
        None => data.edge_attributes.push(column),
    }
}

fn test(data: &NetworkData, condition: &Condition) -> Result<Vec<Option<bool>>, DataError> {
    let column = data.edge_attribute(&condition.column)?;
    condition.test(column, kind_among(&data.edge_kinds, column))
}

fn ends_of(data: &NetworkData, edge: usize) -> String {
    let [from, to] = data.edges[edge].map(|end| quote(&data.names[end as usize]));
    format!("{from} and {to}")
}

/// Makes one edge of each pair's rows, or of each arc's, and returns how many fewer there are.
fn merge_rows(
    data: &mut NetworkData,
    steps: &Steps,
    remarks: &mut Remarks,
) -> Result<u32, DataError> {
    let repeats = Repeats::of(data, data.directed)?;
    doubt_first_rows(data, &repeats, steps, remarks)?;
    let mut merged = (data.edges.len() - repeats.firsts.len()) as u32;
    let (mut sums, mut is_symmetric) = (Vec::new(), true);
    for name in &steps.sums {
        let (column, is_given_twice) = repeats.add_up(data, name, &numbers_in(data, name)?);
        sums.push(column);
        is_symmetric &= is_given_twice;
    }
    if !data.directed {
        let mirrored = std::mem::take(&mut data.mirrored);
        if is_symmetric {
            merged = merged.saturating_sub(mirrored);
        }
    }
    data.keep_edges(&repeats.firsts);
    for column in sums {
        put_column(data, column, AttributeKind::Number);
    }
    let names = listed(steps.sums.iter().map(String::as_str));
    let edges = counted(merged, "repeated edge", "repeated edges");
    remarks.notes.push(format!("Added up the {names} of {edges}."));
    Ok(merged)
}

/// In a column that is not summed, an edge's first row stands for all. That may not be what was
/// meant where another of its rows would be filtered or signed differently.
fn doubt_first_rows(
    data: &NetworkData,
    repeats: &Repeats,
    steps: &Steps,
    remarks: &mut Remarks,
) -> Result<(), DataError> {
    let mut doubt = |column: &String, differing: Option<usize>| {
        if let Some(edge) = differing
            && !steps.sums.contains(column)
        {
            let (ends, column) = (ends_of(data, edge), quote(column));
            remarks.doubts.push(format!(
                "The rows of some edges, first that between {ends}, disagree in {column}. \
                Each edge's first row was taken for all."
            ));
        }
    };
    for condition in &steps.conditions {
        doubt(&condition.column, repeats.first_that_differs(&test(data, condition)?));
    }
    if let Some(column) = &steps.sign_of {
        doubt(column, repeats.first_that_differs(&signs_in(data, column)?));
    }
    Ok(())
}

/// Counts that are split over rows, as synapses are by region, are mostly meant to add up.
fn doubt_split_rows(
    data: &NetworkData,
    condition: &Condition,
    remarks: &mut Remarks,
) -> Result<(), DataError> {
    let column = data.edge_attribute(&condition.column)?;
    let (Operator::AtLeast, Some(least), Ok(numbers)) =
        (condition.operator, number(&condition.value), numbers_in(data, &column.name))
    else {
        return Ok(());
    };
    if is_time_or_id(column) || numbers.iter().any(|it| it.fract().abs() > 0. || *it < 0.) {
        return Ok(());
    }
    let lost = Repeats::of(data, true)?.reaching_only_together(&data.edges, &numbers, least);
    if let Some(&first) = lost.first() {
        let (pairs, ends) = (counted(lost.len(), "pair", "pairs"), ends_of(data, first as usize));
        remarks.doubts.push(format!(
            "Dropped {pairs}, first {ends}, whose rows would reach {least} if they were added up: \
            say whether to add up repeated edges."
        ));
    }
    Ok(())
}

/// Keeps the edges that meet a condition. Their vertices all stay.
fn filter(
    data: &mut NetworkData,
    condition: &Condition,
    notes: &mut Vec<String>,
) -> Result<(), DataError> {
    let outcomes = test(data, condition)?;
    let with_outcome = |outcome| outcomes.iter().filter(|&&it| it == outcome).count();
    let edges = |count: usize| match data.mirrored {
        0 => counted(count, "edge", "edges"),
        _ => counted(count, "entry", "entries"),
    };
    let (name, value) = (quote(&condition.column), &condition.value);
    let failure = match condition.operator {
        Operator::AtLeast => format!("below {value}"),
        Operator::AtMost => format!("above {value}"),
        Operator::Greater => format!("of {value} or less"),
        Operator::Less => format!("of {value} or more"),
        Operator::Equal => format!("other than {}", quote(value)),
        Operator::NotEqual => format!("equal to {}", quote(value)),
    };
    notes.push(format!("Dropped {} with {name} {failure}.", edges(with_outcome(Some(false)))));
    if with_outcome(None) > 0 {
        notes.push(format!("Dropped {} with no {name}.", edges(with_outcome(None))));
    }
    if condition.operator == Operator::Equal && with_outcome(Some(true)) == 0 {
        let values = &data.edge_attribute(&condition.column)?.values;
        let values = listed(values.iter().map(String::as_str).filter(|it| !it.is_empty()));
        notes.push(format!("No edge is left. The values of {name} are {values}."));
    }
    let meets = |&edge: &u32| outcomes[edge as usize] == Some(true);
    data.keep_edges(&Vec::from_iter((0..outcomes.len() as u32).filter(meets)));
    Ok(())
}
