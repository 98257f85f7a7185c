//! Directed and typed networks, and slow methods for them that share nothing with the engine.

use std::collections::BTreeSet;

use coremotif::{Attribute, Motif, Network, NetworkData};
use proptest::prelude::*;

use crate::naive::{Plain, subsets};
use crate::networks::any_network;

/// From, to, whether it has that direction, and its type.
pub type Edge = (usize, usize, bool, Option<String>);

/// A network or a motif.
#[derive(Clone, Debug)]
pub struct Typed {
    pub types: Vec<Option<String>>,
    pub edges: Vec<Edge>,
}

/// A copy of a motif: its vertices and its edges.
pub type Copy = (Vec<usize>, BTreeSet<Edge>);

impl Typed {
    pub fn of_motif(motif: &Motif) -> Self {
        let info = motif.info();
        let plain =
            info.edges.iter().map(|&[a, b]| (a as usize, b as usize, false, None)).collect();
        let typed = |links: Vec<coremotif::MotifEdge>| {
            links.into_iter().map(|it| (it.from, it.to, it.directed, it.edge_type)).collect()
        };
        Self {
            types: info.vertex_types.unwrap_or(vec![None; info.vertices]),
            edges: info.links.map_or(plain, typed),
        }
    }

    pub fn of_network(network: &Network) -> Self {
        let data = network.to_data();
        let (types, kinds) = (data.vertex_types().unwrap(), data.edge_types().unwrap());
        let name =
            |types: &Option<Attribute>, at| types.as_ref().map(|types| types.value(at).to_owned());
        let edges = data
            .edges
            .iter()
            .enumerate()
            .map(|(at, &[a, b])| (a as usize, b as usize, data.directed, name(&kinds, at)));
        Self {
            types: (0..data.names.len()).map(|at| name(&types, at)).collect(),
            edges: edges.collect(),
        }
    }

    pub fn to_data(&self) -> NetworkData {
        let names = (0..self.types.len()).map(|vertex| vertex.to_string()).collect();
        let mut data = NetworkData::new(
            names,
            self.edges.iter().map(|edge| [edge.0 as u32, edge.1 as u32]).collect(),
        );
        let [directed, edge_types, vertex_types] = self.aspects();
        data.directed = directed;
        data.edge_attributes.push(Attribute::new(
            "e",
            self.edges.iter().map(|edge| edge.3.as_deref().unwrap_or("")),
        ));
        data.vertex_attributes
            .push(Attribute::new("v", self.types.iter().map(|name| name.as_deref().unwrap_or(""))));
        (data.edge_type, data.vertex_type) =
            (edge_types.then(|| "e".into()), vertex_types.then(|| "v".into()));
        data
    }

    pub fn to_network(&self) -> Network {
        Network::from_data(self.to_data()).unwrap()
    }

    pub fn text(&self) -> String {
        let vertices = self.types.iter().enumerate().map(|(vertex, name)| match name {
            Some(name) => format!("{vertex}:'{name}',"),
            None => format!("{vertex},"),
        });
        let edges = self.edges.iter().map(|(a, b, directed, name)| {
            let name = name.as_ref().map_or(String::new(), |name| format!("[{name}]-"));
            format!("{a} -{name}{} {b},", if *directed { ">" } else { "" })
        });
        vertices.chain(edges).collect()
    }

    pub fn to_motif(&self) -> Motif {
        self.text().parse().unwrap()
    }

    pub fn plain(&self) -> Plain {
        Plain::new(self.types.len(), self.edges.iter().map(|edge| [edge.0 as u32, edge.1 as u32]))
    }

    pub fn aspects(&self) -> [bool; 3] {
        let edges = || self.edges.iter();
        [
            edges().any(|edge| edge.2),
            edges().any(|edge| edge.3.is_some()),
            self.types.iter().any(Option::is_some),
        ]
    }

    pub fn keeping(&self, [directions, edge_types, vertex_types]: [bool; 3]) -> Self {
        let edges = self.edges.iter().cloned().map(|(a, b, directed, name)| {
            let name = name.filter(|_| edge_types);
            if directed && directions {
                (a, b, true, name)
            } else {
                (a.min(b), a.max(b), false, name)
            }
        });
        Self {
            types: self.types.iter().map(|name| name.clone().filter(|_| vertex_types)).collect(),
            edges: Vec::from_iter(BTreeSet::from_iter(edges)),
        }
    }

    pub fn induced(&self, set: &[usize]) -> Self {
        let place = |vertex| set.iter().position(|&member| member == vertex);
        let edges = self.edges.iter().filter_map(|(a, b, directed, name)| {
            Some((place(*a)?, place(*b)?, *directed, name.clone()))
        });
        Self {
            types: set.iter().map(|&vertex| self.types[vertex].clone()).collect(),
            edges: edges.collect(),
        }
    }

    /// Every copy of a motif, in the network with only the aspects that the motif has.
    pub fn copies(&self, motif: &Self, induced: bool) -> BTreeSet<Copy> {
        let (network, motif) = (self.keeping(motif.aspects()), motif.keeping([true; 3]));
        let mut copies = BTreeSet::new();
        network.extend(&motif, induced, &mut Vec::new(), &mut copies);
        copies
    }

    /// Those that some mapping reaches with the motif's vertex `playing` at `vertex`.
    pub fn copies_at(&self, motif: &Self, induced: bool, playing: usize, vertex: usize) -> usize {
        let mut order = Vec::from_iter(0..motif.types.len());
        order[..=playing].rotate_right(1);
        let (network, motif) =
            (self.keeping(motif.aspects()), motif.induced(&order).keeping([true; 3]));
        let mut copies = BTreeSet::new();
        if motif.types[0].is_none() || motif.types[0] == network.types[vertex] {
            network.extend(&motif, induced, &mut vec![vertex], &mut copies);
        }
        copies.len()
    }

    fn serving<'a>(
        &'a self,
        (from, to, directed, name): &'a Edge,
        image: &'a [usize],
    ) -> impl Iterator<Item = &'a Edge> {
        self.edges.iter().filter(move |(a, b, _, own)| {
            let ends = (image[*from], image[*to]);
            ((*a, *b) == ends || !directed && (*b, *a) == ends) && (name.is_none() || name == own)
        })
    }

    fn extend(
        &self,
        motif: &Self,
        induced: bool,
        image: &mut Vec<usize>,
        copies: &mut BTreeSet<Copy>,
    ) {
        let asked =
            Vec::from_iter(motif.edges.iter().filter(|edge| edge.0.max(edge.1) < image.len()));
        let inside = BTreeSet::from_iter(
            self.edges.iter().filter(|edge| image.contains(&edge.0) && image.contains(&edge.1)),
        );
        if asked.iter().any(|edge| self.serving(edge, image).next().is_none())
            || induced
                && inside != asked.iter().flat_map(|edge| self.serving(edge, image)).collect()
        {
            return;
        }
        if image.len() < motif.types.len() {
            for vertex in 0..self.types.len() {
                let wanted = &motif.types[image.len()];
                if !image.contains(&vertex) && (wanted.is_none() || *wanted == self.types[vertex]) {
                    image.push(vertex);
                    self.extend(motif, induced, image, copies);
                    image.pop();
                }
            }
            return;
        }
        let mut choices = BTreeSet::from([inside
            .into_iter()
            .filter(|_| induced)
            .cloned()
            .collect::<BTreeSet<_>>()]);
        for edge in asked.iter().filter(|_| !induced) {
            let with = |found: &Edge| {
                Vec::from_iter(
                    choices.iter().map(|chosen| chosen | &BTreeSet::from([found.clone()])),
                )
            };
            choices = self.serving(edge, image).flat_map(with).collect();
        }
        let vertices = Vec::from_iter(BTreeSet::from_iter(image.iter().copied()));
        copies.extend(choices.into_iter().map(|edges| (vertices.clone(), edges)));
    }

    pub fn connected_sets(&self, k: usize) -> Vec<Vec<usize>> {
        let plain = self.plain();
        subsets(plain.len(), k)
            .into_iter()
            .filter(|set| plain.induced(set).is_connected())
            .collect()
    }

    /// The brackets of the part of a copy that hangs at `top`, and that part's edges.
    pub fn hanging(
        &self,
        aspects: [bool; 3],
        parents: &[Option<u32>],
        copy: &Copy,
        top: usize,
    ) -> (String, BTreeSet<Edge>) {
        let (mut texts, mut part) = (Vec::new(), BTreeSet::new());
        for &child in copy.0.iter().filter(|&&child| parents[child] == Some(top as u32)) {
            let edges = Vec::from_iter(
                copy.1
                    .iter()
                    .filter(|edge| [(top, child), (child, top)].contains(&(edge.0, edge.1))),
            );
            let arrows =
                BTreeSet::from_iter(edges.iter().map(|edge| &edge.3)).into_iter().map(|name| {
                    let tip = |from, tip| {
                        if edges.iter().any(|edge| edge.2 && edge.0 == from && edge.3 == *name) {
                            tip
                        } else {
                            ""
                        }
                    };
                    format!(
                        "{}-{}{}",
                        tip(child, "<"),
                        name.as_ref().map_or(String::new(), |name| format!("[{name}]-")),
                        tip(top, ">")
                    )
                });
            let mut label = if aspects == [false; 3] {
                String::new()
            } else {
                Vec::from_iter(arrows).join(",")
            };
            label.extend(
                self.types[child].iter().filter(|_| aspects[2]).map(|name| format!(":{name}")),
            );
            let (below, edges_below) = self.hanging(aspects, parents, copy, child);
            texts.push(label + &below);
            part.extend(edges.into_iter().cloned().chain(edges_below));
        }
        texts.sort();
        (format!("({})", texts.concat()), part)
    }
}

/// Any mix of directions, types and several edges on a pair. Neighbours of one vertex often get the
/// same link, so that twins and symmetries survive.
pub fn any_typed(most: usize) -> impl Strategy<Value = Typed> {
    let rolls = || prop::collection::vec(0..100usize, 97);
    (any_network(most), 0..8u8, 0..70usize, rolls(), rolls()).prop_map(
        |(network, aspects, variety, rolls, picks)| {
            let roll = |at: usize| if rolls[at % 97] < variety { picks[at % 97] } else { 0 };
            let mut edges = Vec::new();
            for (at, [a, b]) in network.edges().map(|ends| ends.map(|end| end as usize)).enumerate()
            {
                let sorts =
                    [vec![0], vec![1], vec![2], vec![0, 1], vec![3], vec![0, 2], vec![0, 3]];
                for sort in &sorts[(roll(a + 50) + roll(at)) % 7] {
                    let (from, to) = if sort % 2 == 0 { (a, b) } else { (b, a) };
                    edges.push((from, to, true, Some(["x", "y"][sort / 2].to_owned())));
                }
            }
            let types = (0..network.names().len())
                .map(|vertex| Some(["p", "q", "r"][roll(vertex + 70) % 3].to_owned()));
            Typed { types: types.collect(), edges }
                .keeping([1, 2, 4].map(|aspect| aspects & aspect != 0))
        },
    )
}

/// A network with a piece of it, of which some directions and types are then left unsaid.
pub fn typed_and_motif(most: usize, largest: usize) -> impl Strategy<Value = (Typed, Typed)> {
    let picks = prop::collection::vec(any::<usize>(), 1..=largest);
    (any_typed(most), picks, 0..32u8, prop::collection::vec(0..8u8, 31)).prop_map(
        |(network, picks, kept, rolls)| {
            let (plain, mut piece) = (network.plain(), vec![picks[0] % network.types.len()]);
            for pick in &picks[1..] {
                let beside = Vec::from_iter(
                    (0..plain.len())
                        .filter(|v| !piece.contains(v) && plain.degree_in(*v, &piece) > 0),
                );
                piece.extend(beside.get(pick % beside.len().max(1)));
            }
            let mut motif = network.induced(&piece).keeping([1, 2, 4].map(|aspect| {
                kept >= 24 || kept >= 8 && kept & aspect != 0 || kept < 8 && kept & aspect == 0
            }));
            if kept % 3 == 0 {
                for (edge, roll) in motif.edges.iter_mut().zip(&rolls).take(6) {
                    (edge.2, edge.3) = (edge.2 && *roll != 0, edge.3.take().filter(|_| *roll != 1));
                }
                motif
                    .types
                    .iter_mut()
                    .zip(rolls.iter().rev())
                    .for_each(|(name, roll)| *name = name.take().filter(|_| *roll > 1));
            }
            (network, motif)
        },
    )
}
