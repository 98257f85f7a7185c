//! The types and links of a network, beside its plain graph.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::arc_ties::ArcTies;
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
        let tie = |code: u32| Tie {
            name: edge_names[code as usize / 2].clone(),
            direction: ways[code as usize % 2],
        };
        let links = ArcTies::new(graph, &data.edges, &edge_codes, data.directed)
            .links(&mut |codes| palette.intern_link(codes.iter().copied().map(tie)))
            .map_err(|TooManyLinks| DataError::TooManyLinks(MAX_LINKS))?;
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
            (vec![APART; part.all_neighbours().len()], vec![APART; graph.len()]);
        for vertex in part.vertices() {
            self.spread(graph, original(vertex), &mut link_to);
            for (link, &to) in links[part.span(vertex)].iter_mut().zip(part.neighbours(vertex)) {
                *link = link_to[original(to) as usize];
            }
        }
        Self {
            types: part.vertices().map(|vertex| self.types[original(vertex) as usize]).collect(),
            links,
            palette: self.palette.clone(),
            aspects: self.aspects,
        }
    }

    /// Writes a vertex's links by their ends.
    #[inline(never)]
    fn spread(&self, graph: &Graph, vertex: u32, link_to: &mut [u8]) {
        for (&to, &link) in graph.neighbours(vertex).iter().zip(&self.links[graph.span(vertex)]) {
            link_to[to as usize] = link;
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

    /// Each direction and type of a pair counts.
    #[inline(never)]
    pub fn edge_count(&self) -> usize {
        self.links.iter().map(|&link| self.palette.link(link).ties.len()).sum::<usize>() / 2
    }

    /// Every edge once, from its first end to its second, as seen from the first.
    pub fn edges(&self, graph: &Graph) -> impl Iterator<Item = ([u32; 2], &Tie)> {
        graph.arcs().zip(&self.links).flat_map(|([a, b], &link)| {
            let ties = self.palette.link(link).ties.iter();
            ties.filter(move |tie| {
                tie.direction == Direction::Out || tie.direction == Direction::Unsaid && a < b
            })
            .map(move |tie| ([a, b], tie))
        })
    }

    /// Each vertex's type, if the vertices have types.
    pub fn type_names(&self) -> impl Iterator<Item = &str> {
        self.types.iter().filter_map(|&number| self.palette.vertex_type(number).name.as_deref())
    }
}
