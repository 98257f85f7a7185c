//! The call `orbits`, which gives each vertex's graphlet degree vector by the marked equations.

use serde::{Serialize, Serializer};

use super::numbering;
use crate::equations::marked::RoleTable;
use crate::graph::graph6;
use crate::job::AnyJob;
use crate::motif::{Catalogue, name_of_class, title_of};
use crate::plan::{MarkedPart, MarkedPlan, Method};
use crate::query::Query;
use crate::{Control, Count, Error, ErrorCode, Network};

/// The largest size of the motifs. Size 7 would add 4,306 orbits.
const LARGEST: usize = 6;

/// Each vertex's count in every role of every small motif: its graphlet degree vector.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Orbits {
    /// The number of vertices in the largest motifs.
    pub k: usize,
    /// The roles of the motifs of 2 to `k` vertices. The first 73 are in ORCA's order.
    pub orbits: Vec<Orbit>,
    /// By vertex, then by orbit.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "Count[][]"))]
    pub counts: OrbitCounts,
    /// The method that ran: `formulas` or `listing`.
    pub method: Method,
    /// What was left aside, as sentences.
    pub notes: Vec<String>,
}

/// One role of one motif.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Orbit {
    /// Its number, from 0.
    pub orbit: usize,
    /// The motif, as a census names it.
    pub graph6: String,
    /// The motif's number of vertices.
    pub size: usize,
    /// The motif's vertices that play the role, as `graph6` numbers them.
    pub vertices: Vec<usize>,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}

/// A count for each vertex and orbit. It goes into JSON as one list for each vertex.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct OrbitCounts {
    table: RoleTable,
    vertices: usize,
    orbits: usize,
}

impl OrbitCounts {
    /// How often the vertex plays the role.
    ///
    /// # Panics
    /// If there is no such vertex or orbit.
    pub fn get(&self, vertex: usize, orbit: usize) -> Count {
        assert!(vertex < self.vertices, "there is no vertex {vertex}");
        self.table.count(orbit, vertex)
    }

    /// Each vertex's counts, made as they are asked for.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Vec<Count>> {
        (0..self.vertices)
            .map(|vertex| (0..self.orbits).map(|orbit| self.get(vertex, orbit)).collect())
    }

    /// The counts without a `Count` for each. It gives the number of 64-bit words in a count, and
    /// for each orbit the words of all vertices, with the lowest word of a count first. An orbit
    /// that no vertex plays has no words.
    pub fn words(&self) -> (usize, &[Vec<u64>]) {
        (self.table.width, &self.table.roles)
    }
}

impl Serialize for OrbitCounts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rows())
    }
}

impl Network {
    /// Counts how often each vertex plays each role of each connected motif of 2 to `k` vertices,
    /// for `k` up to 6. Instances are induced, and directions and types are left aside.
    ///
    /// It costs two or three listings of the leafless sets, and memory linear in the result.
    ///
    /// ```
    /// // A triangle 0 1 2, with a tail at 2.
    /// let names = ["0", "1", "2", "3"].map(String::from).to_vec();
    /// let network = coremotif::Network::new(names, &[[0, 1], [1, 2], [2, 0], [2, 3]])?;
    /// let orbits = network.orbits(3, Default::default())?;
    /// // Its degree; the end of a path; the middle of one; the corner of a triangle.
    /// assert_eq!(orbits.counts.rows().nth(2).unwrap(), [3, 0, 2, 1].map(Into::into));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn orbits(&self, k: usize, control: Control) -> Result<Orbits, Error> {
        OrbitsQuery::check(self, (k,))?.run(control)
    }
}

pub(crate) struct OrbitsQuery {
    vertices: usize,
    k: usize,
    orbits: Vec<Orbit>,
    plan: MarkedPlan,
    is_typed: bool,
}

impl Query for OrbitsQuery {
    type Arguments = (usize,);
    type Job = AnyJob<MarkedPart>;
    type Sum = MarkedPart;
    type Answer = Orbits;
    type Error = Error;

    fn check(network: &Network, (k,): Self::Arguments) -> Result<Self, Error> {
        if !(2..=LARGEST).contains(&k) {
            let cause = format_args!(
                "orbits are of motifs of 2 to {LARGEST} vertices, not {k}; ask for the roles of a larger motif"
            );
            return Err(Error::new(ErrorCode::Option, cause));
        }
        let (roles, vertices): (Vec<_>, Vec<_>) = numbering::orbits(k).into_iter().unzip();
        let decomposed = &network.decomposed;
        let Some(plan) = MarkedPlan::new(decomposed, &roles, true, None) else {
            let cause = format_args!(
                "the {} orbits of {} vertices would not fit in memory; choose a smaller size, or the roles of one motif",
                roles.len(),
                decomposed.graph.len()
            );
            return Err(Error::new(ErrorCode::Limit, cause));
        };
        let orbits = roles.iter().zip(vertices).enumerate().map(|(orbit, (role, vertices))| {
            let graph6 = graph6::encode(role.size, |a, b| role.graph.adjacent(a, b));
            let class = Catalogue::of(role.size).class_of(role.graph);
            let title = name_of_class(role.size, class).map(title_of);
            Orbit { orbit, graph6, title, size: role.size, vertices }
        });
        Ok(Self {
            vertices: decomposed.graph.len(),
            k,
            orbits: orbits.collect(),
            plan,
            is_typed: decomposed.labels.is_some(),
        })
    }

    fn job(&self) -> Self::Job {
        self.plan.job()
    }

    fn merge(&self, sum: &mut MarkedPart, part: MarkedPart) {
        sum.merge(part);
    }

    fn finish(&self, sum: MarkedPart) -> Result<Orbits, Error> {
        let method = sum.method();
        let table = self.plan.finish(sum);
        let counts = OrbitCounts { table, vertices: self.vertices, orbits: self.orbits.len() };
        let note = || {
            format!(
                "Orbits leave directions and types aside. The roles of size {} keep them.",
                self.k
            )
        };
        Ok(Orbits {
            notes: self.is_typed.then(note).into_iter().collect(),
            k: self.k,
            method,
            orbits: self.orbits.clone(),
            counts,
        })
    }
}
