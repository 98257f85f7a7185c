//! From all that a file holds to the network that is counted.

use std::mem::take;

use serde::Serialize;

use super::choices::SIGN;
use super::columns::complete_kinds;
use super::words::{Remarks, counted, loosely, quote};
use super::{Attribute, Choices, DataError, NetworkData, UNTYPED, edge_columns};
use crate::tables::Numbering;

/// The vertex type, offered by every network, that tells which vertices have a loop.
const LOOP: &str = "loop";

/// A network without loops or repeats, and an account of what was changed.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Chosen {
    /// Of merged edges, the first stands for all, with its attributes.
    pub data: NetworkData,
    /// Every change, as sentences.
    pub notes: Vec<String>,
    /// Edges from a vertex to itself, which were dropped.
    pub loops: u32,
    /// Edges that said nothing new, which were merged.
    pub repeats: u32,
    /// Why the choices may not give what was meant, as sentences.
    pub doubts: Vec<String>,
    /// Directions were not chosen, and [`NetworkData::seems_directed`].
    #[serde(skip)]
    pub seems_directed: bool,
}

impl NetworkData {
    /// Filters the edges, drops loops, merges repeats and names the types, in linear time.
    ///
    /// ```
    /// use coremotif_data::{Choices, NetworkData};
    ///
    /// let data = NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1], [1, 0], [1, 1]]);
    /// assert_eq!(data.clone().choose(&Choices::default())?.data.edges, [[0, 1]]);
    ///
    /// let mut choices = Choices::default();
    /// (choices.directed, choices.vertex_type) = (Some(true), Some("loop".into()));
    /// let chosen = data.choose(&choices)?.data;
    /// assert_eq!(chosen.edges, [[0, 1], [1, 0]]);
    /// assert_eq!(chosen.vertex_attribute("loop")?.value(1), "loop");
    /// # Ok::<(), coremotif_data::DataError>(())
    /// ```
    pub fn choose(mut self, choices: &Choices) -> Result<Chosen, DataError> {
        self.check_ends()?;
        let mut remarks = Remarks::default();
        self.directed = choices.directed.unwrap_or(self.directed);
        if choices.reverse == Some(true) {
            self.reverse_arrows(&mut remarks.notes);
        }
        self.edge_type = self.column_of_types(choices)?;
        let summed = edge_columns::apply(&mut self, choices, &mut remarks)?;
        let Remarks { mut notes, doubts } = remarks;
        let vertex_type = choices.vertex_type.clone().or(self.vertex_type.take());
        if let Some(name) = vertex_type.filter(|name| !name.is_empty()) {
            self.type_vertices(&name, &mut notes)?;
        }
        let Dropped { loops, repeats, reversed } = self.simplify(&mut notes)?;
        let seems_directed =
            choices.directed.is_none() && seems_directed(self.edges.len(), reversed);
        if seems_directed {
            let pairs = counted(reversed, "pair is", "pairs are");
            notes.push(format!(
                "{pairs} given both ways and the others not, so the network is probably directed."
            ));
        }
        notes.extend(note_on_near_twins(self.vertex_types()?, "vertex"));
        notes.extend(note_on_near_twins(self.edge_types()?, "edge"));
        if let Some(name) = &self.edge_type {
            notes.extend(untyped(self.edge_attribute(name)?, "edge", "edges").map(|it| it.0 + "."));
        }
        let vertices = self.names.len();
        self.vertex_attributes.retain(|it| it.check(vertices, "vertex").is_ok());
        if self.sides().is_none() {
            self.modes = None;
        }
        complete_kinds(&mut self.vertex_kinds, &self.vertex_attributes);
        complete_kinds(&mut self.edge_kinds, &self.edge_attributes);
        Ok(Chosen {
            data: self,
            notes,
            loops,
            repeats: summed + repeats + reversed,
            doubts,
            seems_directed,
        })
    }

    /// Whether many pairs are given both ways and many are not, as in a list of arcs.
    /// It takes linear time.
    pub fn seems_directed(&self) -> bool {
        let (pairs, dropped) = first_edges(&self.edges, &[], false);
        self.mirrored == 0 && seems_directed(pairs.len(), dropped.reversed)
    }

    fn reverse_arrows(&mut self, notes: &mut Vec<String>) {
        if !self.directed {
            notes.push("The option \"reverse\" does not apply without directions.".into());
            return;
        }
        for ends in &mut self.edges {
            ends.reverse();
        }
        notes.push("Turned every arrow round.".into());
    }

    /// The column that is to give the edges' types. Signs get theirs only after the filters.
    fn column_of_types(&self, choices: &Choices) -> Result<Option<String>, DataError> {
        let chosen = choices.edge_type.as_deref();
        if choices.sign_of.is_some() {
            return match chosen {
                None | Some("" | SIGN) => Ok(None),
                Some(other) => Err(DataError::SignsAndTypes(other.into())),
            };
        }
        match chosen.or(self.edge_type.as_deref()) {
            None | Some("") => Ok(None),
            Some(_) if choices.signs_by_weight(self) => Ok(None),
            Some(name) => Ok(Some(self.edge_attribute(name)?.name.clone())),
        }
    }

    fn type_vertices(&mut self, name: &str, notes: &mut Vec<String>) -> Result<(), DataError> {
        if name == LOOP && self.vertex_attribute(LOOP).is_err() {
            let mut types = vec!["plain"; self.names.len()];
            for [vertex, _] in self.edges.iter().filter(|[from, to]| from == to) {
                types[*vertex as usize] = LOOP;
            }
            self.vertex_attributes.retain(|it| it.name != LOOP);
            self.vertex_attributes.push(Attribute::new(LOOP, types));
        }
        let types = self.vertex_attribute(name)?;
        types.as_types("vertex")?;
        if let Some((note, first)) = untyped(types, "vertex", "vertices") {
            notes.push(format!("{note}, first {}.", quote(&self.names[first])));
        }
        self.vertex_type = Some(types.name.clone());
        Ok(())
    }

    /// Drops loops and merges repeats, and says how many there were of each.
    fn simplify(&mut self, notes: &mut Vec<String>) -> Result<Dropped, DataError> {
        let types = self.edge_types()?;
        let types = types.as_ref().map_or(&[][..], |types| &types.codes);
        let (kept, mut dropped) = first_edges(&self.edges, types, self.directed);
        self.keep_edges(&kept);
        // A symmetric matrix gives every edge both ways, and the user repeated none of them.
        dropped.reversed = dropped.reversed.saturating_sub(take(&mut self.mirrored));
        if dropped.loops > 0 {
            let loops = counted(dropped.loops, "self-loop", "self-loops");
            notes.push(match self.vertex_type.as_deref() {
                Some(LOOP) => format!("Kept {loops} as the vertex type \"{LOOP}\"."),
                _ => format!("Dropped {loops}."),
            });
        }
        notes.extend(note_on_merged(dropped.repeats, dropped.reversed));
        Ok(dropped)
    }
}

/// How many edges said nothing new, by cause.
#[derive(Default)]
struct Dropped {
    loops: u32,
    /// They were given before, in the same direction.
    repeats: u32,
    /// They were given before in the other direction, and directions do not count.
    reversed: u32,
}

/// The numbers of the edges that say something new. `types` may be empty.
#[inline(never)]
fn first_edges(edges: &[[u32; 2]], types: &[u32], directed: bool) -> (Vec<u32>, Dropped) {
    let mut pairs = Numbering::with_capacity(edges.len());
    // Each pair and type has a bit for each direction in which it has been seen.
    let mut directions = vec![0u8; edges.len()];
    let mut kept = Vec::new();
    let mut dropped = Dropped::default();
    for (edge, &[from, to]) in edges.iter().enumerate() {
        if from == to {
            dropped.loops += 1;
            continue;
        }
        let pair = u64::from(from.min(to)) << 32 | u64::from(from.max(to));
        let edge_type = types.get(edge).copied().unwrap_or(0);
        let seen = &mut directions[pairs.number(edge_type, pair) as usize];
        let direction = 1 << u8::from(from < to);
        if *seen & direction != 0 {
            dropped.repeats += 1;
        } else if *seen != 0 && !directed {
            dropped.reversed += 1;
        } else {
            kept.push(edge as u32);
        }
        *seen |= direction;
    }
    (kept, dropped)
}

/// An undirected list gives its pairs all once or all twice. It takes ten exceptions, and one in
/// twenty, to rule out a few slips.
fn seems_directed(pairs: usize, both_ways: u32) -> bool {
    let fewer = (both_ways as usize).min(pairs.saturating_sub(both_ways as usize));
    fewer >= 10 && 20 * fewer >= pairs
}

/// A note on two types that may be one, typed in two ways.
fn note_on_near_twins(types: Option<Attribute>, owner: &str) -> Option<String> {
    let types = types?.values;
    let keys = Vec::from_iter(types.iter().map(|it| loosely(it)));
    let twin = |at: usize| Some([keys[..at].iter().position(|it| *it == keys[at])?, at]);
    let [a, b] = (0..keys.len()).find_map(twin)?.map(|at| quote(&types[at]));
    Some(format!(
        "Kept {owner} types that differ only in case or spelling, such as {a} and {b}, apart."
    ))
}

/// The start of a note on the missing values of a type, with the first place that has none.
fn untyped(types: &Attribute, one: &str, many: &str) -> Option<(String, usize)> {
    let mut missing = (0..types.codes.len()).filter(|&item| types.value(item).is_empty());
    let first = missing.next()?;
    let count = counted(1 + missing.count(), one, many);
    Some((format!("Gave the type \"{UNTYPED}\" to {count} with no {}", quote(&types.name)), first))
}

fn note_on_merged(same: u32, reversed: u32) -> Option<String> {
    let edges = counted(same + reversed, "repeated edge", "repeated edges");
    let of_them = counted(reversed, "of them", "of them");
    match (same, reversed) {
        (0, 0) => None,
        (_, 0) => Some(format!("Merged {edges}.")),
        (0, _) => Some(format!("Merged {edges} given in the opposite direction.")),
        _ => Some(format!("Merged {edges}, {of_them} given in the opposite direction.")),
    }
}
