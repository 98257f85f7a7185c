//! Which column holds the edges' weights, and the numbers of such a column.

use super::columns::{is_time_or_id, number};
use super::words::quote;
use super::{Attribute, DataError, NetworkData};

/// The column that counting rows makes.
pub(super) const ROWS: &str = "rows";

/// The name of the weight where none was chosen: `weight`, or else the only column of numbers
/// that are no times or ids.
pub(super) fn default_weight(
    data: &NetworkData,
    notes: &mut Vec<String>,
) -> Result<String, DataError> {
    let unknown = match data.edge_attribute("weight") {
        Err(unknown @ DataError::UnknownAttribute { .. }) => unknown,
        found => return Ok(found?.name.clone()),
    };
    let (mut measures, mut time) = (Vec::new(), None);
    for column in &data.edge_attributes {
        if Some(&column.name) == data.edge_type.as_ref() || !holds_numbers(column) {
            continue;
        }
        if is_time_or_id(column) {
            time.get_or_insert(&column.name);
        } else {
            measures.push(column.name.clone());
        }
    }
    match (&measures[..], time) {
        ([], None) => Err(unknown),
        ([], Some(time)) => Err(DataError::TimeAsWeight(time.clone())),
        ([name], _) => {
            notes.push(format!("Took {} for the weight.", quote(name)));
            Ok(name.clone())
        }
        _ => Err(DataError::WhichWeight(measures)),
    }
}

fn holds_numbers(column: &Attribute) -> bool {
    let mut numbers = column.values.iter().map(|value| number(value));
    numbers.clone().all(|it| it.is_some()) && numbers.any(|it| it.is_some_and(f64::is_finite))
}

/// Each edge's number in a column, or NaN where it has none.
pub(super) fn numbers_in(data: &NetworkData, name: &str) -> Result<Vec<f64>, DataError> {
    let column = data.edge_attribute(name)?;
    let by_code = Vec::from_iter(column.values.iter().map(|value| number(value)));
    let mut numbers = Vec::with_capacity(column.codes.len());
    for (edge, &code) in column.codes.iter().enumerate() {
        let Some(number) = by_code[code as usize] else {
            let ends = data.edges[edge].map(|end| data.names[end as usize].clone());
            let (name, value) = (column.name.clone(), column.value(edge).into());
            return Err(DataError::Weight { name, ends, value });
        };
        numbers.push(number);
    }
    Ok(numbers)
}

/// Each edge's sign in a column. That of 0 is a missing value.
pub(super) fn signs_in(data: &NetworkData, name: &str) -> Result<Vec<&'static str>, DataError> {
    let sign = |number: f64| {
        if number > 0. {
            "+"
        } else if number < 0. {
            "-"
        } else {
            ""
        }
    };
    Ok(numbers_in(data, name)?.into_iter().map(sign).collect())
}
