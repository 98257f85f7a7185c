//! Finds a node's id, an edge's ends, and the attributes of both, in any dialect of JSON.

use super::value::Value;

/// The keys of an edge's ends go in pairs, since "source" alone may say where the edge is from.
const END_KEYS: [&str; 14] = [
    "source",
    "target",
    "from",
    "to",
    "src",
    "dst",
    "_from",
    "_to",
    "source_id",
    "target_id",
    "pre",
    "post",
    "u",
    "v",
];

/// Returns an item and the objects inside it that may hold its fields. Cytoscape keeps them all
/// under "data", and other dialects only the extras.
pub(super) fn holders(item: Value) -> impl Iterator<Item = Value> {
    let inner = item.fields(["data", "attributes", "properties", "metadata"]);
    [item].into_iter().chain(inner.into_iter().flatten())
}

pub(super) fn node_id(node: Value) -> Option<Value> {
    let [id, key, data] = node.fields(["id", "key", "data"]);
    id.or(key).or_else(|| data?.fields(["id"])[0])
}

/// Returns the items of an edge that is a list. A list of more than three is a row of a matrix, and
/// gives none.
fn tuple(edge: Value) -> [Option<Value>; 3] {
    let (mut items, mut count) = ([None; 3], 0);
    let is_longer = edge.any(|item| {
        count += 1;
        items.get_mut(count - 1).map(|slot| *slot = Some(item)).is_none()
    });
    if is_longer { [None; 3] } else { items }
}

/// Returns an edge's two ends. If no pair of keys is complete, it returns the one end that is
/// there.
pub(super) fn ends(edge: Value) -> [Option<Value>; 2] {
    if edge.is_array() {
        let [from, to, _] = tuple(edge);
        return [from, to];
    }
    let mut half = [None; 2];
    let data = std::iter::once_with(|| edge.fields(["data"])[0]).flatten();
    for holder in [edge].into_iter().chain(data) {
        for &pair in holder.fields(END_KEYS).as_chunks::<2>().0 {
            match pair {
                [Some(_), Some(_)] => return pair,
                _ if half.iter().all(Option::is_none) => half = pair,
                _ => {}
            }
        }
    }
    half
}

/// Returns the id in an edge's end. D3's simulation replaces the ids by the nodes themselves.
pub(super) fn end_id(end: Value) -> Value {
    let [id, key, index, name] = end.fields(["id", "key", "index", "name"]);
    id.or(key).or(index).or(name).unwrap_or(end)
}

pub(super) fn all_ends(edge_lists: &[Value], test: impl Fn(Value) -> bool) -> bool {
    let fails = |edge| !ends(edge).into_iter().flatten().map(end_id).all(&test);
    !edge_lists.iter().any(|list| list.any(fails))
}

/// Visits the names and values of an item's attributes, other than those that are its id or ends.
pub(super) fn each_attribute(
    item: Value,
    own: &[Option<Value>],
    visit: &mut dyn FnMut(&str, &str),
) {
    let mut attribute = |name: &str, value: Value| {
        let is_own = own.iter().flatten().any(|it| it.is(value));
        if !is_own && let Some(text) = value.as_text() {
            visit(name, &text);
        }
    };
    if !item.is_array() {
        for holder in holders(item) {
            holder.each_attribute(&mut attribute);
        }
    } else if let [_, _, Some(third)] = tuple(item) {
        if third.is_object() {
            third.each_attribute(&mut attribute);
        } else {
            attribute(if third.as_number().is_some() { "weight" } else { "type" }, third);
        }
    }
}
