//! A null model as it applies to one network: what moves, and whether anything can.

use std::sync::Arc;

use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use super::edges::{ArcLinks, Edge, Rewired};
use super::gnm;
use super::null_model::NullModel;
use super::switching::Switcher;
use super::triads::TriadCounter;
use crate::decomposed::DecomposedGraph;
use crate::equations::CensusClasses;
use crate::graph::Graph;
use crate::labels::{Aspects, NULL_DYAD, NetworkLabels};
use crate::tables::sort;

const TOO_MANY_LINKS: &str = "two arcs can join a pair in too many ways for this model; read the network with fewer edge types";

/// Why a model gives no random networks.
pub(crate) enum Obstacle {
    /// The network lacks what the model works on.
    Unfit(&'static str),
    /// The model allows only the network itself.
    Rigid(&'static str),
}

pub(crate) struct Ensemble {
    pub model: NullModel,
    /// The real network, with a palette that serves all the random ones.
    pub decomposed: Arc<DecomposedGraph>,
    /// By sort.
    pub(super) moving: Vec<Edge>,
    pub(super) kept: Vec<Edge>,
    /// Only where the edges are single arcs.
    arcs: Option<ArcLinks>,
}

impl Ensemble {
    pub fn new(decomposed: &Arc<DecomposedGraph>, model: NullModel) -> Result<Self, Obstacle> {
        lack(model, decomposed.aspects()).map_or(Ok(()), |cause| Err(Obstacle::Unfit(cause)))?;
        let (mut decomposed, mut arcs) = (decomposed.clone(), None);
        let parts_pairs = model == NullModel::Arcs
            || model == NullModel::EdgeTypes && decomposed.has_mutual_pairs();
        if let Some(mut labels) = decomposed.labels.as_ref().filter(|_| parts_pairs).cloned() {
            arcs = Some(ArcLinks::new(&mut labels).map_err(|_| Obstacle::Unfit(TOO_MANY_LINKS))?);
            decomposed = Arc::new(decomposed.with_other_labels(Some(labels)));
        }
        let edges =
            arcs.as_ref().map_or_else(|| Edge::pairs(&decomposed), |it| it.arcs(&decomposed));
        let in_core = |edge: &Edge| edge.ends.iter().all(|&end| decomposed.cores.in_core(end));
        let (mut moving, kept): (Vec<_>, _) =
            edges.into_iter().partition(|edge| model != NullModel::Core || in_core(edge));
        if model == NullModel::EdgeTypes {
            moving.iter_mut().for_each(|edge| run_forwards(edge, &decomposed));
        }
        sort(&mut moving, |a, b| a.sort < b.sort);
        let ensemble = Self { model, decomposed, moving, kept, arcs };
        ensemble.rigidity().map_or(Ok(ensemble), |cause| Err(Obstacle::Rigid(cause)))
    }

    /// Why the model allows no network but this one, if so.
    fn rigidity(&self) -> Option<&'static str> {
        use NullModel::*;
        let (decomposed, moving) = (&*self.decomposed, &self.moving);
        let is_plain = decomposed.labels.is_none() && decomposed.sides.is_none();
        let is_same_type = |side: Vec<u32>| {
            side.iter()
                .all(|&vertex| decomposed.vertex_type(vertex) == decomposed.vertex_type(side[0]))
        };
        match self.model {
            Core if moving.is_empty() => Some("it has no 2-core to switch edges in"),
            _ if moving.is_empty() => Some("it has no edges"),
            EdgeTypes => (moving.iter().all(|edge| edge.sort.dyads == moving[0].sort.dyads))
                .then_some("all its edges have the same type"),
            VertexTypes => (self.sides().into_iter().all(is_same_type))
                .then_some("all its vertices, or all those of each side, have the same type"),
            Gnm if !gnm::is_rigid(decomposed, moving) => None,
            Gnm if is_plain => Some("it is a clique, with no room for an edge to move"),
            Gnm => Some("every pair that its types allow is joined, and all in the same way"),
            _ if !is_plain => self.switcher(true).is_rigid().then_some(
                "no switch keeps every vertex's numbers of neighbours by direction and type; try the \
                 model “gnm”, or fewer types",
            ),
            _ if !is_threshold(&self.graph(moving)) => None,
            Core => Some(
                "no other 2-core has the same degrees, as in a clique; try the model “degree” or “gnm”",
            ),
            _ => Some("no other network has the same degrees, as in a star or a clique"),
        }
    }

    pub(super) fn switcher(&self, exchanges: bool) -> Switcher {
        Switcher::new(self.decomposed.graph.len(), &self.moving, self.arcs.is_some(), exchanges)
    }

    pub fn triad_family(&self) -> CensusClasses {
        CensusClasses::new(&self.decomposed, 3, true).expect("induced triads pass no limit")
    }

    /// Only for a model that keeps each vertex's kinds of neighbour.
    pub fn triad_counter(&self) -> TriadCounter {
        TriadCounter::new(self.triad_family(), self.decomposed.graph.len(), &self.real().edges)
    }

    pub fn real(&self) -> Rewired {
        Rewired { edges: [&self.moving[..], &self.kept].concat(), types: None }
    }

    fn sides(&self) -> [Vec<u32>; 2] {
        let side = |vertex: u32| self.decomposed.sides.as_ref().map_or(0, |it| it[vertex as usize]);
        self.decomposed.graph.vertices().partition::<Vec<_>, _>(|&vertex| side(vertex) == 0).into()
    }

    fn graph(&self, edges: &[Edge]) -> Graph {
        Graph::new(self.decomposed.graph.len(), edges.iter().map(|edge| edge.ends))
    }

    /// A sample of a model that needs no chain.
    pub(super) fn dealt(&self, random: &mut ChaCha8Rng) -> Rewired {
        let mut drawn = self.real();
        match (self.model, &self.decomposed.labels) {
            (NullModel::EdgeTypes, _) => {
                let mut dyads = Vec::from_iter(drawn.edges.iter().map(|edge| edge.sort.dyads));
                dyads.shuffle(random);
                drawn.edges.iter_mut().zip(dyads).for_each(|(edge, dyads)| edge.sort.dyads = dyads);
            }
            (NullModel::VertexTypes, Some(labels)) => {
                let types = drawn.types.insert(labels.types.clone());
                for side in self.sides() {
                    let mut sources = side.clone();
                    sources.shuffle(random);
                    for (vertex, source) in side.into_iter().zip(sources) {
                        types[vertex as usize] = labels.types[source as usize];
                    }
                }
            }
            _ => drawn.edges = gnm::draw(&self.decomposed, drawn.edges, random),
        }
        drawn
    }

    pub fn network(&self, Rewired { edges, types }: Rewired) -> DecomposedGraph {
        let real = &*self.decomposed;
        let keeps_graph = matches!(self.model, NullModel::EdgeTypes | NullModel::VertexTypes);
        let moved = (!keeps_graph).then(|| self.graph(&edges));
        let graph = moved.as_ref().unwrap_or(&real.graph);
        let labels = real.labels.as_ref().map(|labels| NetworkLabels {
            dyads: self.dyads(graph, &edges),
            types: types.unwrap_or_else(|| labels.types.clone()),
            label_table: labels.label_table.clone(),
            aspects: labels.aspects,
        });
        match moved {
            Some(graph) => DecomposedGraph::new(graph).with_labels(labels, real.sides.clone()),
            None => real.with_other_labels(labels),
        }
    }

    fn dyads(&self, graph: &Graph, edges: &[Edge]) -> Vec<u8> {
        let mut dyads = vec![NULL_DYAD; graph.all_neighbours().len()];
        for &Edge { ends: [a, b], sort } in edges {
            dyads[graph.arc(a, b)] = sort.dyads[0];
            if self.arcs.is_none() {
                dyads[graph.arc(b, a)] = sort.dyads[1];
            }
        }
        let Some(arcs) = &self.arcs else { return dyads };
        let pairs = graph.arcs().zip(&dyads);
        pairs.map(|([a, b], &out)| arcs.join(out, dyads[graph.arc(b, a)])).collect()
    }
}

impl DecomposedGraph {
    pub(crate) fn has_mutual_pairs(&self) -> bool {
        let runs_out =
            |labels: &NetworkLabels, dyad| labels.label_table.dyad(dyad).runs_out == Some(true);
        self.labels.as_ref().is_some_and(|labels| {
            let is_mutual =
                |&it: &u8| runs_out(labels, it) && runs_out(labels, labels.label_table.reverse(it));
            labels.dyads.iter().any(is_mutual)
        })
    }
}

/// Turns a pair that has arrows one way only so that they run from its first end.
fn run_forwards(edge: &mut Edge, decomposed: &DecomposedGraph) {
    if decomposed
        .labels
        .as_ref()
        .is_some_and(|it| it.label_table.dyad(edge.sort.dyads[0]).net_outgoing < 0)
    {
        edge.ends.reverse();
        edge.sort.dyads.reverse();
        edge.sort.colours.reverse();
    }
}

fn lack(model: NullModel, aspects: Aspects) -> Option<&'static str> {
    match model {
        NullModel::Arcs if !aspects.directions => {
            Some("the model “arcs” needs a network that was read with directions")
        }
        NullModel::EdgeTypes if !aspects.edge_types => {
            Some("the model “edgeTypes” needs a network that was read with edge types")
        }
        NullModel::VertexTypes if !aspects.vertex_types => {
            Some("the model “vertexTypes” needs a network that was read with vertex types")
        }
        NullModel::Against => {
            Some("“against” is no model, but the option that takes your networks")
        }
        _ => None,
    }
}

/// A graph is the only one with its degrees exactly if taking off vertices that are joined to none
/// or to all of the rest empties it.
fn is_threshold(graph: &Graph) -> bool {
    let mut degrees: Vec<u32> = graph.vertices().map(|vertex| graph.degree(vertex)).collect();
    sort(&mut degrees, PartialOrd::lt);
    let (mut left, mut dominating) = (&degrees[..], 0);
    loop {
        left = match left {
            [] => return true,
            [lowest, rest @ ..] if *lowest == dominating => rest,
            [rest @ .., highest] if *highest == dominating + rest.len() as u32 => {
                dominating += 1;
                rest
            }
            _ => return false,
        };
    }
}
