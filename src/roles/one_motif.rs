//! The call `roles`.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use crate::census::{Credits, LARGEST_MARKED, MarkedEquations, MarkedJob, Role as Marked};
use crate::count::{Creditor, Method, Played};
use crate::fitted::Fitted;
use crate::job::{Choice, Chosen, Job};
use crate::motif::members;
use crate::query::Query;
use crate::{Control, Count, Error, ErrorCode, Motif, Network};

/// The options of [`Network::roles`].
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct RoleOptions {
    /// With `false`, the instances are the sets of edges that form the motif.
    pub induced: bool,
    /// The search or the equations; both give the same counts. `plain` is taken as `subtrees`.
    pub method: Method,
}

impl Default for RoleOptions {
    fn default() -> Self {
        Self { induced: true, method: Method::Auto }
    }
}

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
}

impl Network {
    /// Counts, for each vertex and each role of a motif, the instances in which it plays that role.
    ///
    /// It costs a small multiple of the motif's search, or for a plain motif of up to 7 vertices
    /// two or three listings of the leafless sets, whichever is foretold to be less.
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

#[derive(Clone)]
pub(crate) struct RolesQuery {
    motif: Motif,
    fitted: Fitted,
    options: RoleOptions,
    /// Made when first needed, which for a quick search is never.
    equations: Arc<OnceLock<Arc<MarkedEquations>>>,
}

impl RolesQuery {
    fn new(network: &Network, motif: Motif, options: RoleOptions) -> Result<Self, Error> {
        let fitted = Fitted::new(&network.anatomy, &motif, options.induced)?;
        let query = Self { motif, fitted, options, equations: Arc::default() };
        if options.method == Method::Equations && !(query.has_equations() && query.equations_fit())
        {
            let cause = format_args!(
                "the equations give the roles of plain motifs of up to {LARGEST_MARKED} vertices, as far as memory allows; use the method auto or subtrees"
            );
            return Err(Error::new(ErrorCode::Option, cause));
        }
        Ok(query)
    }

    fn has_equations(&self) -> bool {
        self.motif.labels.is_none() && self.motif.len() <= LARGEST_MARKED
    }

    fn equations(&self) -> &Arc<MarkedEquations> {
        self.equations.get_or_init(|| {
            let graph = &self.motif.graph;
            let marked =
                |role: u32| Marked::within(graph, graph.vertices, role.trailing_zeros() as usize);
            let roles = Vec::from_iter(self.motif.roles().into_iter().map(marked));
            Arc::new(MarkedEquations::new(&roles, self.options.induced))
        })
    }

    fn equations_fit(&self) -> bool {
        self.equations().fits(&self.fitted.anatomy.graph)
    }

    fn offer(&self, most: f64) -> Option<MarkedJob> {
        let (anatomy, equations) = (&self.fitted.anatomy, self.equations());
        let mut job = self.equations_fit().then(|| MarkedJob::new(anatomy, equations))?;
        (job.work().total + equations.effort(&anatomy.graph) < most).then_some(job)
    }

    fn solved(&self, credits: Credits) -> Played {
        let (graph, roles) = (&self.fitted.anatomy.graph, self.motif.roles());
        let table = self.equations().solve(graph, credits);
        let counts = |role| (0..graph.len()).map(|vertex| table.count(role, vertex)).collect();
        let counts: Vec<Vec<Count>> = (0..roles.len()).map(counts).collect();
        let played: Count = counts[0].iter().cloned().sum();
        Played { instances: played / &u64::from(roles[0].count_ones()).into(), counts }
    }
}

impl Query for RolesQuery {
    type Arguments = (String, RoleOptions);
    type Job = Choice<Creditor, MarkedJob>;
    type Sum = (Played, Credits);
    type Answer = Roles;
    type Error = Error;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, motif.parse()?, options)
    }

    fn job(&self) -> Self::Job {
        let (searched, offered) = (self.clone(), self.clone());
        let search = move || Creditor::new(&searched.fitted, &searched.motif);
        match self.options.method {
            Method::Equations => {
                Choice::other(MarkedJob::new(&self.fitted.anatomy, self.equations()))
            }
            Method::Auto if self.has_equations() => {
                // The roles of a size take equations like those of a count of the next.
                let (size, edges) = (self.motif.len() + 1, self.fitted.anatomy.graph.edge_count());
                Choice::after_trial(size, edges, search, Box::new(move |most| offered.offer(most)))
            }
            _ => Choice::search(search()),
        }
    }

    fn merge(&self, (played, credits): &mut Self::Sum, part: Chosen<Played, Credits>) {
        match part {
            Chosen::Search(part) => played.merge(part),
            Chosen::Other(part) => credits.merge(part),
        }
    }

    fn finish(&self, (played, credits): Self::Sum) -> Result<Roles, Error> {
        let played = if played.counts.is_empty() { self.solved(credits) } else { played };
        let roles = self.motif.roles().into_iter().zip(played.counts);
        Ok(Roles {
            motif: self.motif.key(),
            induced: self.options.induced,
            count: played.instances,
            roles: roles
                .map(|(role, counts)| Role { vertices: members(role).collect(), counts })
                .collect(),
        })
    }
}
