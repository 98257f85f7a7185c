//! Sends large results as columns, since many objects are slow to make here and to post from a
//! worker. `www/engine/columns.ts` turns them back into entries.

use js_sys::{BigUint64Array, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::Tsify;

use crate::{Census, Count, Method, MotifCount, Orbit, Orbits, Positions, TriadCount};

/// Counts as a typed array if all fit 64 bits, and otherwise as bigints.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
enum CountColumn {
    Narrow(
        #[serde(with = "preserve")]
        #[tsify(type = "BigUint64Array")]
        BigUint64Array,
    ),
    Wide(Vec<Count>),
}

/// Strings joined into one, with the offset of each one's end in UTF-16 units.
#[derive(Serialize, Tsify)]
struct TextColumn {
    joined: String,
    #[serde(with = "preserve")]
    #[tsify(type = "Uint32Array")]
    ends: Uint32Array,
}

impl TextColumn {
    fn new<'a>(texts: impl Iterator<Item = &'a String>) -> Self {
        let (mut joined, mut ends, mut end) = (String::new(), Vec::new(), 0);
        for text in texts {
            joined.push_str(text);
            end += if text.is_ascii() { text.len() } else { text.encode_utf16().count() };
            ends.push(end as u32);
        }
        Self { joined, ends: ends[..].into() }
    }
}

impl CountColumn {
    fn new<'a>(counts: impl Iterator<Item = &'a Count> + Clone) -> Self {
        match counts.clone().map(Count::to_u64).collect::<Option<Vec<_>>>() {
            Some(words) => Self::Narrow(words[..].into()),
            None => Self::Wide(counts.cloned().collect()),
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(super) struct CensusColumns {
    k: usize,
    induced: bool,
    method: Method,
    total: Count,
    leafless_sets: Count,
    #[serde(skip_serializing_if = "Option::is_none")]
    triads: Option<Vec<TriadCount>>,
    /// The graph6 strings, which all have one length, joined into one.
    graph6: String,
    /// This and the next two are empty where the motifs have nothing but their graph6.
    motif: TextColumn,
    mfinder_id: TextColumn,
    triad: TextColumn,
    /// The few motifs that have a title, by their index.
    titles: Vec<(usize, String)>,
    count: CountColumn,
    #[serde(with = "preserve")]
    #[tsify(type = "Uint32Array")]
    edges: Uint32Array,
    #[serde(with = "preserve")]
    #[tsify(type = "Uint32Array")]
    coreness: Uint32Array,
    /// This and the next two are empty unless regions were asked for.
    in_shell: CountColumn,
    boundary: CountColumn,
    in_core: CountColumn,
}

impl From<Census> for CensusColumns {
    fn from(Census { k, induced, method, total, leafless_sets, motifs, triads }: Census) -> Self {
        let counts =
            |of: fn(&MotifCount) -> Option<&Count>| CountColumn::new(motifs.iter().filter_map(of));
        let numbers =
            |of: fn(&MotifCount) -> u32| motifs.iter().map(of).collect::<Vec<_>>()[..].into();
        let texts =
            |of: fn(&MotifCount) -> Option<&String>| TextColumn::new(motifs.iter().filter_map(of));
        let titles = motifs.iter().enumerate().filter_map(|(at, it)| Some((at, it.title.clone()?)));
        Self {
            titles: titles.collect(),
            k,
            induced,
            method,
            motif: texts(|it| Some(&it.motif).filter(|text| !text.starts_with("g6:"))),
            mfinder_id: texts(|it| it.mfinder_id.as_ref()),
            triad: texts(|it| it.triad.as_ref()),
            total,
            leafless_sets,
            triads,
            graph6: motifs.iter().map(|motif| motif.graph6.as_str()).collect(),
            count: counts(|motif| Some(&motif.count)),
            edges: numbers(|motif| motif.edges),
            coreness: numbers(|motif| motif.coreness),
            in_shell: counts(|motif| motif.in_shell.as_ref()),
            boundary: counts(|motif| motif.boundary.as_ref()),
            in_core: counts(|motif| motif.in_core.as_ref()),
        }
    }
}

#[derive(Serialize, Tsify)]
pub(super) struct OrbitColumns {
    k: usize,
    method: Method,
    notes: Vec<String>,
    orbits: Vec<Orbit>,
    /// The number of 64-bit words in a count.
    width: usize,
    /// For each orbit, the words of each vertex's count, lowest first. It is empty if all are 0.
    #[serde(with = "preserve")]
    #[tsify(type = "BigUint64Array[]")]
    words: js_sys::Array,
}

impl From<Orbits> for OrbitColumns {
    fn from(Orbits { k, method, orbits, counts, notes }: Orbits) -> Self {
        let (width, words) = counts.words();
        let words = words.iter().map(|words| BigUint64Array::from(&words[..])).collect();
        Self { k, method, notes, orbits, width, words }
    }
}

#[derive(Serialize, Tsify)]
pub(super) struct PositionColumns {
    /// The result, but with no counts in its roles.
    positions: Positions,
    /// The counts of each role in turn.
    counts: CountColumn,
}

impl From<Positions> for PositionColumns {
    fn from(mut positions: Positions) -> Self {
        let counts = CountColumn::new(positions.roles.iter().flat_map(|role| &role.counts));
        for role in &mut positions.roles {
            role.counts = Vec::new();
        }
        Self { positions, counts }
    }
}
