//! The call `edgeRoles`, which counts one motif's instances on each pair and each edge of the
//! network.

use serde::Serialize;

use super::query::{RoleOptions, RoleResult, RolesQuery};
use crate::graph::Graph;
use crate::labels::{DyadEdge, NetworkLabels};
use crate::motif::Items;
use crate::plan::{Method, RolePlan};
use crate::prepared::PreparedMotif;
use crate::query::Query;
use crate::search::{OrbitRow, RoleCounts};
use crate::{Control, Count, Error, Motif, Network};

/// The instances of one motif on each joined pair: the motif adjacency matrix.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct EdgeRoles {
    /// The motif, as a count names it.
    pub motif: String,
    /// Whether induced copies were counted.
    pub induced: bool,
    /// Its instances.
    pub count: Count,
    /// Two vertex numbers for each joined pair of the network, the smaller first.
    pub pairs: Vec<u32>,
    /// For each pair, the instances that use it.
    pub total: Vec<Count>,
    /// The roles of the motif's edges, by their lowest pair.
    pub roles: Vec<EdgeRole>,
    /// The method that ran.
    pub method: Method,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// The same counts for each single edge, in a network with directions or edge types. There a
    /// pair can have several edges, and a copy that need not be induced may use only some.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub by_edge: Option<CountsByEdge>,
}

/// The instances of one motif on each edge: on each arrow of a mutual pair, and on each type.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CountsByEdge {
    /// Two vertex numbers for each edge: its source and its target, or else the smaller first.
    pub ends: Vec<u32>,
    /// Each edge's type, if the edges have types.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub types: Option<Vec<String>>,
    /// For each edge, the instances that use it. Edges that differ only in what the motif never
    /// mentions are one edge to it, and each has that edge's count.
    pub total: Vec<Count>,
    /// For each of the motif's edge roles and each edge, those in which its pair plays the role.
    pub roles: Vec<Vec<Count>>,
}

/// Joined pairs of a motif that its symmetries exchange.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EdgeRole {
    /// The motif's pairs, with its vertices numbered as they first appear in its text.
    pub edges: Vec<[usize; 2]>,
    /// For each pair of the network, the instances in which it can play the role.
    pub counts: Vec<Count>,
    /// Its pairs as the motif's text calls them, such as `a-c,b-d`.
    pub name: String,
}

impl Network {
    /// Counts, for each joined pair and each role of a motif's edges, the instances in which it
    /// plays that role. It costs a small multiple of the motif's search.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let triangles = network.edge_roles(&"triangle".parse()?, Default::default(), Default::default())?;
    /// assert_eq!((&triangles.pairs[..2], &triangles.total[0]), (&[0, 1][..], &2.into()));
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn edge_roles(
        &self,
        motif: &Motif,
        options: RoleOptions,
        control: Control,
    ) -> Result<EdgeRoles, Error> {
        RolesQuery::new(self, motif.clone(), options)?.run(control)
    }
}

impl RoleResult for EdgeRoles {
    const ITEMS: Items = Items::Edges;

    fn new(network: &Network, plan: &RolePlan, role_counts: RoleCounts, method: Method) -> Self {
        let motif = &plan.motif;
        let graph = &network.decomposed.graph;
        let orbits = motif.roles_of(Items::Edges);
        let pairs = graph.edges().map(|ends| (ends, None));
        let (total, by_role) = sum_rows(&plan.prepared, &role_counts.rows, orbits.len(), pairs);
        let by_edge = match &network.decomposed.labels {
            Some(labels) if labels.aspects.directions || labels.aspects.edge_types => Some(
                CountsByEdge::new(graph, labels, &plan.prepared, &role_counts.rows, orbits.len()),
            ),
            _ => None,
        };
        let roles = orbits.into_iter().zip(by_role).map(|(edges, counts)| EdgeRole {
            name: motif.role_name(edges.iter().copied()),
            edges,
            counts,
        });
        Self {
            motif: motif.key(),
            title: motif.title(),
            induced: plan.prepared.matcher.is_induced(),
            count: role_counts.instances,
            pairs: graph.edges().flatten().collect(),
            total,
            roles: roles.collect(),
            by_edge,
            method,
        }
    }
}

impl CountsByEdge {
    fn new(
        graph: &Graph,
        labels: &NetworkLabels,
        prepared: &PreparedMotif,
        rows: &[OrbitRow],
        roles: usize,
    ) -> Self {
        let mentioned = prepared.decomposed.aspects();
        let edges =
            labels.edges(graph).map(|(ends, edge)| (ends, Some(edge.restricted_to(mentioned))));
        let (total, roles) = sum_rows(prepared, rows, roles, edges);
        Self {
            ends: labels.edges(graph).flat_map(|(ends, _)| ends).collect(),
            types: labels
                .edges(graph)
                .map(|(_, edge)| edge.name.as_deref().map(String::from))
                .collect(),
            total,
            roles,
        }
    }
}

/// The instances on each of the `items`, in total and by role. An item is a joined pair. With an
/// edge, it is only that edge of the pair, as the motif sees it from the first end.
fn sum_rows(
    prepared: &PreparedMotif,
    rows: &[OrbitRow],
    roles: usize,
    items: impl Iterator<Item = ([u32; 2], Option<DyadEdge>)>,
) -> (Vec<Count>, Vec<Vec<Count>>) {
    let graph = &prepared.decomposed.graph;
    let label_table = &prepared.matcher.label_table;
    let uses = |row: &OrbitRow, edge: &Option<DyadEdge>| match (row.dyad, label_table, edge) {
        (Some(dyad), Some(label_table), Some(edge)) => label_table.dyad(dyad).edges.contains(edge),
        _ => true,
    };
    let mut total = Vec::new();
    let mut by_role = vec![Vec::new(); roles];
    for (item, ([a, b], edge)) in items.enumerate() {
        total.push(Count::ZERO);
        for counts in by_role.iter_mut() {
            counts.push(Count::ZERO);
        }
        let arc = graph.arc(a, b);
        for row in rows.iter().filter(|row| uses(row, &edge)) {
            total[item] += &row.counts[arc];
            for &role in &row.roles {
                by_role[role][item] += &row.counts[arc];
            }
        }
    }
    (total, by_role)
}
