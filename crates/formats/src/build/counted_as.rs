//! Reads the statement by which coremotif's own exports say how their network was counted.
//!
//! It is one text, such as `directed = true and edgeType = effect`. GraphML holds it as the graph's
//! `counted_as`, and a table in a column of that name. A table has a vertex attribute `x` in its
//! columns `source_x` and `target_x`.

use coremotif_data::{Attribute, NetworkData, conditions};

use super::Parsed;

pub(crate) const COUNTED_AS: &str = "counted_as";

/// Applies the statement in a table's column, if there is one, and removes that column.
pub(crate) fn apply_column(parsed: &mut Parsed) {
    let Ok(column) = parsed.data.edge_attribute(COUNTED_AS) else { return };
    let mut statements = column.values.iter().filter(|value| !value.is_empty());
    let (Some(statement), None) = (statements.next().cloned(), statements.next()) else { return };
    if apply(parsed, &statement) {
        parsed.data.edge_attributes.retain(|it| ![COUNTED_AS, "directed"].contains(&&*it.name));
    }
}

/// Gives the data the stated directions, types and modes. Returns false if the text is no such
/// statement.
pub(crate) fn apply(parsed: &mut Parsed, statement: &str) -> bool {
    let settings = conditions::parse(statement).unwrap_or_default();
    let stated = |key: &str| settings.iter().find(|it| it.column == key).map(|it| it.value.clone());
    let Some(directed) = stated("directed") else { return false };
    let data = &mut parsed.data;
    let mut of_vertices = |key| stated(key).filter(|name| move_to_vertices(data, name));
    let (vertex_type, modes) = (of_vertices("vertexType"), of_vertices("modes"));
    data.vertex_type = vertex_type;
    data.modes = modes;
    data.edge_type = stated("edgeType").filter(|name| data.edge_attribute(name).is_ok());
    data.directed = directed == "true";
    parsed.report.states_choices = true;
    true
}

/// Moves an attribute from the columns `source_x` and `target_x` to the vertices. Returns whether
/// the vertices have it now.
fn move_to_vertices(data: &mut NetworkData, name: &str) -> bool {
    if data.vertex_attribute(name).is_ok() {
        return true;
    }
    let names = ["source", "target"].map(|end| format!("{end}_{name}"));
    let [Ok(of_sources), Ok(of_targets)] = names.each_ref().map(|it| data.edge_attribute(it))
    else {
        return false;
    };
    let mut values = vec![""; data.names.len()];
    for (edge, &[from, to]) in data.edges.iter().enumerate() {
        values[from as usize] = of_sources.value(edge);
        values[to as usize] = of_targets.value(edge);
    }
    let attribute = Attribute::new(name, values);
    data.vertex_attributes.push(attribute);
    data.edge_attributes.retain(|it| !names.contains(&it.name));
    true
}
