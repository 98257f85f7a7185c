//! The types and links of a network, beside its plain graph.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::{APART, Aspects, Direction, MAX_LINKS, Name, Palette, Tie, TooManyLinks};
use crate::data::{Attribute, DataError, NetworkData};
use crate::graph::Graph;

/// A neighbour as seen from a vertex: the link to it, and its type. In a plain graph both are 0.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub(crate) struct Kind {
    pub link: u8,
    pub vertex: u8,
}

#[derive(Debug, Clone)]
pub(crate) struct Kinds {
    pub palette: Arc<Palette>,
    pub aspects: Aspects,
    /// By vertex.
    pub types: Vec<u8>,
    /// By arc, as [`Graph::span`] numbers them.
    pub links: Vec<u8>,
}

impl Kinds {
    /// Nothing for a plain network. `graph` must be that of the data's edges.
    pub fn from_data(graph: &Graph, data: &NetworkData) -> Result<Option<Self>, DataError> {
        let (vertex_types, edge_types) = (data.vertex_types()?, data.edge_types()?);
        let aspects = Aspects {
            directions: data.directed,
            edge_types: edge_types.is_some(),
            vertex_types: vertex_types.is_some(),
        };
        if aspects.is_plain() {
            return Ok(None);
        }
        let named = |types: Option<Attribute>, items: usize| match types {
            Some(types) => {
                (types.values.iter().map(|name| Some(name[..].into())).collect(), types.codes)
            }
            None => (vec![None], vec![0; items]),
        };
        let (type_names, types): (Vec<Name>, _) = named(vertex_types, graph.len());
        let (edge_names, edge_codes) = named(edge_types, data.edges.len());
        let mut palette = Palette::default();
        for name in type_names {
            palette.intern_type(name);
        }

        let ways =
            if data.directed { [Direction::Out, Direction::In] } else { [Direction::Unsaid; 2] };
        let mut links = vec![APART; graph.all_neighbours().len()];
        // A link grows one edge at a time, through sets that need be no pair's in the end.
        let (mut sets, mut grown) = (vec![Vec::new()], FxHashMap::default());
        let mut set_at = vec![0; links.len()];
        for (&[a, b], &code) in data.edges.iter().zip(&edge_codes).filter(|([a, b], _)| a != b) {
            for (arc, direction) in [graph.arc(a, b), graph.arc(b, a)].into_iter().zip(ways) {
                let before: u32 = set_at[arc];
                set_at[arc] = *grown.entry((before, code, direction)).or_insert_with(|| {
                    let mut set: Vec<Tie> = sets[before as usize].clone();
                    let tie = Tie { name: edge_names[code as usize].clone(), direction };
                    if set.contains(&tie) {
                        return before;
                    }
                    set.push(tie);
                    sets.push(set);
                    sets.len() as u32 - 1
                });
            }
        }
        let mut numbers = vec![APART; sets.len()];
        for (link, set) in links.iter_mut().zip(set_at.into_iter().map(|set| set as usize)) {
            if numbers[set] == APART {
                let number = palette.intern_link(sets[set].iter().cloned());
                numbers[set] = number.map_err(|TooManyLinks| DataError::TooManyLinks(MAX_LINKS))?;
            }
            *link = numbers[set];
        }
        let types = types.into_iter().map(|code| code as u8).collect();
        Ok(Some(Self { palette: Arc::new(palette), aspects, types, links }))
    }

    /// The link from one vertex to a neighbour.
    #[inline]
    pub fn link(&self, graph: &Graph, from: u32, to: u32) -> u8 {
        self.links[graph.arc(from, to)]
    }

    /// The neighbours of a vertex, with their kinds.
    #[inline]
    pub fn around(&self, graph: &Graph, vertex: u32) -> impl Iterator<Item = (u32, Kind)> + Clone {
        let arcs = graph.neighbours(vertex).iter().zip(&self.links[graph.span(vertex)]);
        arcs.map(|(&to, &link)| (to, Kind { link, vertex: self.types[to as usize] }))
    }

    /// The kinds of `part`, a subgraph of `graph` whose vertex `i` is `original(i)` there.
    pub fn of_part(&self, graph: &Graph, part: &Graph, original: impl Fn(u32) -> u32) -> Self {
        let (mut links, mut link_to) =
            (Vec::with_capacity(part.all_neighbours().len()), vec![APART; graph.len()]);
        for vertex in part.vertices() {
            self.around(graph, original(vertex))
                .for_each(|(to, kind)| link_to[to as usize] = kind.link);
            links.extend(part.neighbours(vertex).iter().map(|&to| link_to[original(to) as usize]));
        }
        Self {
            types: part.vertices().map(|vertex| self.types[original(vertex) as usize]).collect(),
            links,
            palette: self.palette.clone(),
            aspects: self.aspects,
        }
    }

    /// The same network with only these of its aspects; nothing if that leaves it plain.
    pub fn keeping(&self, aspects: Aspects) -> Option<Self> {
        let mut palette = Palette::default();
        let links = self.palette.links.iter().map(|link| {
            let ties = link.ties.iter().map(|tie| tie.keeping(aspects));
            palette.intern_link(ties).expect("forgetting makes no more links")
        });
        let links = Vec::from_iter(links);
        let names = self.palette.types.iter().map(|known| known.name.clone());
        let types = names.map(|name| palette.intern_type(name.filter(|_| aspects.vertex_types)));
        let types = Vec::from_iter(types);
        (!aspects.is_plain()).then(|| Self {
            types: self.types.iter().map(|&old| types[usize::from(old)]).collect(),
            links: self.links.iter().map(|&old| links[usize::from(old)]).collect(),
            palette: Arc::new(palette),
            aspects,
        })
    }

    /// Each vertex type with each kind of neighbour that some such vertex has.
    pub fn occurring(&self, graph: &Graph) -> FxHashSet<(u8, Kind)> {
        let around = |vertex| {
            self.around(graph, vertex).map(move |(_, kind)| (self.types[vertex as usize], kind))
        };
        graph.vertices().flat_map(around).collect()
    }

    /// Every edge once, from its first end to its second, with its type.
    pub fn edges(&self, graph: &Graph) -> impl Iterator<Item = ([u32; 2], Option<&str>)> {
        graph.arcs().zip(&self.links).flat_map(|([a, b], &link)| {
            let ties = self.palette.link(link).ties.iter();
            ties.filter(move |tie| {
                tie.direction == Direction::Out || tie.direction == Direction::Unsaid && a < b
            })
            .map(move |tie| ([a, b], tie.name.as_deref()))
        })
    }

    /// Each vertex's type, if the vertices have types.
    pub fn type_names(&self) -> impl Iterator<Item = &str> {
        self.types.iter().filter_map(|&number| self.palette.vertex_type(number).name.as_deref())
    }
}
