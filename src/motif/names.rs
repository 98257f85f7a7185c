//! The names that people give to motifs, in both directions: from a name to a motif and back.
//!
//! A motif's *name* is short, such as `ffl` or `star:5`. Its *title* is the name as prose has it,
//! such as "feed-forward loop" or "5-vertex star". The parser reads both.

use std::sync::OnceLock;

use super::naming::{TRIADS, triad};
use super::{Catalogue, DyadMatrix, MAX_TINY, SmallGraph, members};
use crate::labels::LabelTable;

/// Each name with its edges. An edge is written as the two digits of its ends.
const NAMED: [(&str, &str); 21] = [
    ("vertex", ""),
    ("edge", "01"),
    ("triangle", "01 02 12"),
    ("square", "01 12 23 03"),
    ("claw", "01 02 03"),
    ("paw", "01 02 12 03"),
    ("diamond", "01 02 12 03 13"),
    ("bull", "01 02 12 03 14"),
    ("house", "01 12 23 03 04 14"),
    ("bowtie", "01 02 12 03 04 34"),
    ("fork", "01 02 03 34"),
    ("banner", "01 12 23 03 04"),
    ("cricket", "01 02 12 03 04"),
    ("dart", "01 02 12 03 13 04"),
    ("kite", "01 02 12 03 13 24"),
    ("gem", "01 02 03 04 12 23 34"),
    ("lollipop", "01 02 03 12 13 23 04"),
    ("tadpole", "01 02 12 03 34"),
    ("net", "01 02 12 03 14 25"),
    ("cube", "01 12 23 03 45 56 67 47 04 15 26 37"),
    ("petersen", "01 12 23 34 04 05 16 27 38 49 57 79 69 68 58"),
];

/// A directed motif with a name.
pub(super) struct NamedDigraph {
    pub name: &'static str,
    arrows: &'static str,
    /// Its number of vertices and its mfinder id, which identify it.
    key: (usize, u64),
}

pub(super) const DIRECTED: [NamedDigraph; 6] = [
    NamedDigraph { name: "ffl", arrows: "a->b,b->c,a->c", key: (3, 38) },
    NamedDigraph { name: "bifan", arrows: "a,b,a->c,a->d,b->c,b->d", key: (4, 204) },
    NamedDigraph { name: "biparallel", arrows: "a->b,a->c,b->d,c->d", key: (4, 904) },
    NamedDigraph { name: "cascade", arrows: "a->b->c", key: (3, 12) },
    NamedDigraph { name: "feedback", arrows: "a->b->c->a", key: (3, 98) },
    NamedDigraph { name: "mutual", arrows: "a<->b", key: (2, 6) },
];

/// The names whose title differs from them, each with that title.
const TITLES: [(&str, &str); 6] = [
    ("petersen", "Petersen graph"),
    ("ffl", "feed-forward loop"),
    ("bifan", "bi-fan"),
    ("biparallel", "bi-parallel"),
    ("feedback", "feedback loop"),
    ("mutual", "mutual pair"),
];

/// Further spellings that the parser accepts, without hyphens, each with the name that it means.
const ALIASES: [(&str, &str); 3] =
    [("feedforward", "ffl"), ("fanout", "fan-out:4"), ("fanin", "fan-in:4")];

/// Stars, each with the arrow from its hub to a leaf.
pub(super) const FANS: [(&str, &str); 2] = [("fan-out", "->"), ("fan-in", "<-")];

pub(super) struct NamedFamily {
    pub name: &'static str,
    pub smallest: usize,
    /// Whether the vertices `a < b` are joined, given `a`, `b` and the number of the last vertex.
    joins: fn(u32, u32, u32) -> bool,
}

pub(super) const FAMILIES: [NamedFamily; 5] = [
    NamedFamily { name: "path", smallest: 1, joins: |a, b, _| b == a + 1 },
    NamedFamily { name: "star", smallest: 1, joins: |a, _, _| a == 0 },
    NamedFamily {
        name: "cycle",
        smallest: 3,
        joins: |a, b, last| b == a + 1 || (a, b) == (0, last),
    },
    NamedFamily { name: "clique", smallest: 1, joins: |_, _, _| true },
    NamedFamily {
        name: "wheel",
        smallest: 4,
        joins: |a, b, last| a == 0 || b == a + 1 || (a, b) == (1, last),
    },
];

impl NamedFamily {
    pub fn member(&self, vertices: usize) -> SmallGraph {
        let last = vertices as u32 - 1;
        let pairs = (1..=last).flat_map(|b| (0..b).map(move |a| [a, b]));
        SmallGraph::new(vertices, pairs.filter(|&[a, b]| (self.joins)(a, b, last)))
    }
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    NAMED.iter().map(|&(name, _)| name)
}

pub(super) fn named(name: &str) -> Option<SmallGraph> {
    let (_, edges) = NAMED.iter().find(|(known, _)| *known == name)?;
    let end = |edge: &str, at: usize| u32::from(edge.as_bytes()[at] - b'0');
    let edges = edges.split_whitespace().map(|edge| [end(edge, 0), end(edge, 1)]);
    let last = edges.clone().flatten().max().unwrap_or(0);
    Some(SmallGraph::new(last as usize + 1, edges))
}

/// Every named graph of this size. Those with a name of their own come before the members of
/// families.
pub(super) fn of_size(vertices: usize) -> impl Iterator<Item = (String, SmallGraph)> {
    let plain = names().filter_map(|name| Some((name.to_owned(), named(name)?)));
    let families = FAMILIES.iter().filter(move |family| family.smallest <= vertices);
    plain.filter(move |(_, graph)| graph.len() == vertices).chain(
        families
            .map(move |family| (format!("{}:{vertices}", family.name), family.member(vertices))),
    )
}

/// The text of the directed motif with this name, which may be a triad's name.
pub(super) fn directed(name: &str) -> Option<String> {
    if let Some(known) = DIRECTED.iter().find(|known| known.name == name) {
        return Some(known.arrows.into());
    }
    let (id, _) = TRIADS.iter().find(|(_, known)| known.eq_ignore_ascii_case(name))?;
    // mfinder's id has a bit for each entry of the adjacency matrix.
    let arrows =
        (0..9).filter(|bit| id >> bit & 1 == 1).map(|bit| format!(",{}->{}", bit / 3, bit % 3));
    Some(format!("0,1,2{}", String::from_iter(arrows)))
}

/// The name of the plain graph of this class in the catalogue, if it has one.
pub(crate) fn name_of_class(size: usize, class: usize) -> Option<&'static str> {
    static NAMES: [OnceLock<Vec<(usize, String)>>; MAX_TINY + 1] =
        [const { OnceLock::new() }; MAX_TINY + 1];
    let names = NAMES[size].get_or_init(|| {
        let catalogue = Catalogue::of(size);
        of_size(size).map(|(name, graph)| (catalogue.class_of(graph.to_tiny()), name)).collect()
    });
    names.iter().find(|(known, _)| *known == class).map(|(_, name)| name.as_str())
}

impl<const N: usize> DyadMatrix<N> {
    /// The name of a motif that has arrows and no types. `id` must be its mfinder id.
    pub fn directed_name(&self, label_table: &LabelTable, id: Option<u64>) -> Option<String> {
        let key = id.map(|id| (self.len, id));
        if let Some(known) = DIRECTED.iter().find(|known| Some(known.key) == key) {
            return Some(known.name.into());
        }
        if self.len < 2 || self.pairs().count() != self.len - 1 {
            return None;
        }
        let is_fan = |hub: usize, arrow: &str| {
            let leaves = members(self.neighbours(hub));
            let matching =
                leaves.filter(|&leaf| label_table.dyad(self.dyads[hub][leaf]).arrows == [arrow]);
            matching.count() == self.len - 1
        };
        let (name, _) =
            FANS.iter().find(|(_, arrow)| (0..self.len).any(|hub| is_fan(hub, arrow)))?;
        Some(format!("{name}:{}", self.len))
    }

    /// The title of a motif that has arrows and no types. `id` must be its mfinder id.
    pub fn directed_title(&self, label_table: &LabelTable, id: Option<u64>) -> Option<String> {
        match self.directed_name(label_table, id) {
            Some(name) => Some(title_of(&name)),
            None => triad(self.len, id).map(|triad| format!("triad {triad}")),
        }
    }
}

/// A name as prose has it.
pub(crate) fn title_of(name: &str) -> String {
    if let Some((family, size)) = name.split_once(':') {
        return format!("{size}-vertex {family}");
    }
    TITLES.iter().find(|(known, _)| *known == name).map_or(name, |(_, title)| title).into()
}

/// The name that a title or another spelling stands for: `ffl` for "feed-forward", `star:5` for
/// "5-star" or "5-vertex star", and `111d` for "triad 111D". The text must be in lower case.
pub(super) fn name_in_prose(text: &str) -> Option<String> {
    let words = Vec::from_iter(text.split([' ', '-']).filter(|word| !word.is_empty()));
    match words[..] {
        ["triad", name] => directed(name).map(|_| name.into()),
        [size, "vertex", ref family @ ..] | [size, ref family @ ..]
            if size.bytes().all(|byte| byte.is_ascii_digit()) =>
        {
            let family = family.join("-");
            is_family(&family).then(|| format!("{family}:{size}"))
        }
        // Single letters are vertices, so that `n-e-t` stays a path.
        _ if words.iter().any(|word| word.len() < 2) => None,
        _ => {
            let joined = words.concat();
            let spellings = TITLES.iter().map(|&(name, title)| (title, name)).chain(ALIASES);
            let short = names().chain(DIRECTED.iter().map(|known| known.name));
            let mut all = spellings.chain(short.map(|name| (name, name)));
            let is_meant =
                |spelling: &str| spelling.replace([' ', '-'], "").eq_ignore_ascii_case(&joined);
            all.find(|(spelling, _)| is_meant(spelling)).map(|(_, name)| name.into())
        }
    }
}

/// The names of all families, plain and directed.
pub(super) fn family_names() -> impl Iterator<Item = &'static str> {
    FAMILIES.iter().map(|family| family.name).chain(FANS.map(|(name, _)| name))
}

pub(super) fn is_family(name: &str) -> bool {
    family_names().any(|family| family.eq_ignore_ascii_case(name))
}
