//! Derives the vertices' names, positions and modes from what a file says of them.

use coremotif_data::words::is_one_of;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::report::quote;
use coremotif_data::NetworkData;

/// The attribute with each vertex's side, where a file's layout gives the sides.
pub(crate) const MODE: &str = "mode";

/// Makes the labels the names if every vertex has one and all differ. Returns a note if two are the
/// same.
pub(crate) fn name_by_labels(
    data: &mut NetworkData,
    mut given: FxHashMap<u32, String>,
) -> Option<String> {
    if given.iter().all(|(&vertex, label)| *label == data.names[vertex as usize]) {
        return None;
    }
    let complete = given.len() == data.names.len();
    let labels: Vec<String> = (0..)
        .zip(&data.names)
        .map(|(vertex, id)| given.remove(&vertex).unwrap_or_else(|| id.clone()))
        .collect();
    let mut seen = FxHashSet::default();
    let shared = labels.iter().find(|label| !seen.insert(label.as_str())).map(|it| quote(it));
    if complete && shared.is_none() {
        data.ids = Some(std::mem::replace(&mut data.names, labels));
    } else {
        data.labels = Some(labels);
    }
    shared.map(|label| format!("Vertices that share a label, such as {label}, go by their ids."))
}

/// Returns the positions if every vertex has one. Writers that have no layout put every vertex at
/// one point, and that counts as none.
pub(super) fn layout(all: impl Iterator<Item = Option<[f64; 2]>>) -> Option<Vec<[f64; 2]>> {
    let all: Vec<_> = all.collect::<Option<_>>()?;
    all.iter().any(|position| *position != all[0]).then_some(all)
}

/// Finds the attribute that holds the two modes: the sides that the format gives, else networkx's
/// `bipartite`, else igraph's `type`. Every edge must cross between the two.
pub(super) fn find_modes(data: &mut NetworkData, has_sides: bool) {
    let is_flag = |value: &String| is_one_of(value, &["0", "1", "0.0", "1.0", "true", "false"]);
    for name in has_sides.then_some(MODE).into_iter().chain(["bipartite", "type"]) {
        data.modes = data.vertex_attribute(name).ok().map(|found| found.name.clone());
        let fits = data.sides().is_some_and(|it| name != "type" || it.values.iter().all(is_flag));
        if fits && !data.edges.is_empty() {
            return;
        }
    }
    data.modes = None;
}
