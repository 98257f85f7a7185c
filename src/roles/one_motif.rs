//! The call `roles` for one motif, which counts its instances at each vertex by role.

use serde::Serialize;

use super::query::{RoleOptions, RoleResult, RolesQuery};
use crate::motif::{Items, members};
use crate::plan::{Method, RolePlan};
use crate::query::Query;
use crate::search::RoleCounts;
use crate::{Control, Count, Error, Motif, Network};

/// Where the instances of one motif are.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Roles {
    /// The motif, as a count names it.
    pub motif: String,
    /// Whether induced copies were counted.
    pub induced: bool,
    /// Its instances.
    pub count: Count,
    /// Its roles, by their lowest vertex.
    pub roles: Vec<Role>,
    /// The method that ran.
    pub method: Method,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}

/// Vertices of a motif that its symmetries exchange.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Role {
    /// The motif's vertices, numbered as they first appear in its text.
    pub vertices: Vec<usize>,
    /// For each vertex of the network, the instances in which it can play the role.
    pub counts: Vec<Count>,
    /// Its vertices as the motif's text calls them, such as `c,d`.
    pub name: String,
}

impl Role {
    /// All roles of a motif, in a network with this many `vertices`.
    pub(super) fn all(motif: &Motif, role_counts: &RoleCounts, vertices: usize) -> Vec<Self> {
        let role = |(number, role)| Self {
            vertices: members(role).collect(),
            name: motif.role_name(members(role).map(|it| [it; 2])),
            counts: role_counts.of_vertices(vertices, number),
        };
        motif.roles().into_iter().enumerate().map(role).collect()
    }
}

impl Network {
    /// Counts, for each vertex and each role of a motif, the instances in which it plays that role.
    ///
    /// It costs a small multiple of the motif's search, or for a plain motif of up to 7 vertices
    /// two or three listings of the leafless sets, whichever is predicted to be less.
    ///
    /// ```
    /// // A triangle 0 1 2, with tails 3 and 4 at 2.
    /// let names = ["0", "1", "2", "3", "4"].map(String::from).to_vec();
    /// let network = coremotif::Network::new(names, &[[0, 1], [1, 2], [2, 0], [2, 3], [2, 4]])?;
    /// let paw = "a-b,b-c,c-a,c-d".parse()?;
    /// let roles = network.roles(&paw, Default::default(), Default::default())?.roles;
    /// assert_eq!(roles[0].vertices, [0, 1]);
    /// assert_eq!(roles[0].counts, [2, 2, 0, 0, 0].map(Into::into));
    /// assert_eq!(roles[2].counts, [0, 0, 0, 1, 1].map(Into::into));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn roles(
        &self,
        motif: &Motif,
        options: RoleOptions,
        control: Control,
    ) -> Result<Roles, Error> {
        RolesQuery::new(self, motif.clone(), options)?.run(control)
    }
}

impl RoleResult for Roles {
    const ITEMS: Items = Items::Vertices;

    fn new(network: &Network, plan: &RolePlan, role_counts: RoleCounts, method: Method) -> Self {
        Self {
            motif: plan.motif.key(),
            title: plan.motif.title(),
            induced: plan.prepared.matcher.is_induced(),
            method,
            roles: Role::all(&plan.motif, &role_counts, network.names().len()),
            count: role_counts.instances,
        }
    }
}
