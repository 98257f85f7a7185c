//! The call `trace`, which records what the search for one motif does, step by step.

use serde::{Deserialize, Serialize};

use crate::job::{Job, Status, Tickets, Work};
use crate::motif::members;
use crate::prepared::PreparedMotif;
use crate::query::Query;
use crate::search::{Block, BlockSearch, Event, Refusal, SearchMode, StepKind};
use crate::trees::Shape;
use crate::{Control, Count, Error, ErrorCode, Motif, Network};

const MAX_STEPS: u32 = 100_000;

/// The options of a trace.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct TraceOptions {
    /// The most steps; 2,000 by default.
    pub limit: u32,
    /// With `false`, it follows the search for copies that need not be induced.
    pub induced: bool,
}

impl Default for TraceOptions {
    fn default() -> Self {
        Self { limit: 2000, induced: true }
    }
}

/// The steps of a search.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trace {
    /// In their order.
    pub steps: Vec<TraceStep>,
    /// Whether the search ended within the limit, so that the last sum is the count.
    pub complete: bool,
}

/// One step. Network vertices go by number, and the motif's as in its description.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TraceStep {
    /// What it does.
    pub kind: StepKind,
    /// Each vertex of the motif that is placed after this step, with its image.
    pub placed: Vec<(usize, u32)>,
    /// The motif's vertices that it is about: the one to be placed, a split's part in the core, or
    /// those that an addition chooses without placing them.
    pub motif_vertices: Vec<usize>,
    /// The network's: the one placed or turned down, the top in the shell, or those chosen from.
    pub vertices: Vec<u32>,
    /// Why a candidate is turned down.
    pub reason: Option<Refusal>,
    /// The shapes that hang in a split, or the multipliers that a step picks up.
    pub hanging: Vec<Hung>,
    /// The instances that it adds: the product of those multipliers and of the ways to choose.
    pub adds: Count,
    /// The running sum.
    pub sum: Count,
}

/// A shape that hangs at one vertex.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Hung {
    /// In a split, the motif's vertex; otherwise the network's.
    pub at: u32,
    /// In brackets.
    pub shape: String,
    /// Its copies there; nothing in a split.
    pub multiplier: Option<Count>,
}

impl Network {
    /// Follows the paper's Algorithm 2 as [`crate::Method::Subtrees`] runs it, for up to `limit`
    /// steps. It costs as much as the search up to there.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let trace = network.trace(&"bull".parse()?, Default::default(), Default::default())?;
    /// assert!(trace.complete);
    /// assert_eq!(trace.steps.last().unwrap().sum, 39.into());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn trace(
        &self,
        motif: &Motif,
        options: TraceOptions,
        control: Control,
    ) -> Result<Trace, Error> {
        TraceQuery::new(self, motif, options)?.run(control)
    }
}

pub(crate) struct TraceQuery {
    prepared: PreparedMotif,
    limit: usize,
}

impl TraceQuery {
    fn new(
        network: &Network,
        motif: &Motif,
        TraceOptions { limit, induced }: TraceOptions,
    ) -> Result<Self, Error> {
        if limit > MAX_STEPS {
            return Err(Error::new(
                ErrorCode::Option,
                format_args!("a trace has at most {MAX_STEPS} steps, not {limit}"),
            ));
        }
        Ok(Self {
            prepared: PreparedMotif::new(&network.decomposed, motif, induced)?,
            limit: limit as usize,
        })
    }
}

impl Query for TraceQuery {
    type Arguments = (String, TraceOptions);
    type Job = Tracer;
    type Sum = Vec<TraceStep>;
    type Answer = Trace;
    type Error = Error;

    const SHARED: bool = false;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, &motif.parse()?, options)
    }

    fn job(&self) -> Tracer {
        let block_search = BlockSearch::new(&self.prepared, SearchMode::Traced);
        Tracer { block_search, limit: self.limit, made: 0, steps: Vec::new(), sum: Count::ZERO }
    }

    fn merge(&self, sum: &mut Vec<TraceStep>, part: Vec<TraceStep>) {
        sum.extend(part);
    }

    fn finish(&self, mut steps: Vec<TraceStep>) -> Result<Trace, Error> {
        let complete = steps.len() <= self.limit;
        steps.truncate(self.limit);
        Ok(Trace { steps, complete })
    }
}

/// The job of a trace. It records one step past its limit, which shows that the trace is not
/// complete.
pub(crate) struct Tracer {
    block_search: BlockSearch,
    limit: usize,
    /// The number of steps recorded so far, including those already handed over.
    made: usize,
    steps: Vec<TraceStep>,
    sum: Count,
}

/// The event that adds a block's instances.
fn event_of(block: Block) -> Event {
    match block {
        Block::Shell { top, shape, instances } => Event {
            vertices: vec![top],
            hanging: vec![(top, shape)],
            adds: instances,
            ..Event::new(StepKind::Shell)
        },
        Block::Placed(placement) => {
            let order = placement.order;
            let original = |vertex: u32| placement.ranked.original[vertex as usize];
            let unplaced = order.steps[placement.image.len()..].iter().map(|step| step.vertex);
            let chosen = placement
                .batch
                .iter()
                .copied()
                .chain(placement.candidates.iter().map(|it| it.vertex));
            Event {
                motif_vertices: unplaced
                    .chain(order.groups.iter().flat_map(|group| members(group.leaves)))
                    .collect(),
                vertices: chosen.map(original).collect(),
                hanging: placement.hanging().collect(),
                adds: placement.instances.clone(),
                ..Event::at(StepKind::Add, placement.ranked, order, placement.image)
            }
        }
    }
}

impl Tracer {
    fn record(
        &mut self,
        Event { kind, placed, motif_vertices, vertices, reason, hanging, adds }: Event,
    ) {
        let BlockSearch { decomposed, subtrees, .. } = &mut self.block_search;
        let hung = |(at, shape): (u32, Shape)| {
            let multiplier =
                (kind != StepKind::Split).then(|| decomposed.multiplier(subtrees, shape, at));
            Hung { at, shape: subtrees.text(shape), multiplier }
        };
        let hanging = hanging.into_iter().map(hung).collect();
        self.sum += &adds;
        self.made += 1;
        self.steps.push(TraceStep {
            kind,
            placed,
            motif_vertices,
            vertices,
            reason,
            hanging,
            adds,
            sum: self.sum.clone(),
        });
    }
}

impl Job for Tracer {
    type Part = Vec<TraceStep>;

    /// The search is given no effort, so it stops after each block. That keeps the blocks in order
    /// with the other events.
    fn advance(&mut self, _: &mut Tickets, _: u64) -> Status {
        let mut blocks = Vec::new();
        let status = self
            .block_search
            .advance(&mut Tickets::all(), 0, &mut |block| blocks.push(event_of(block)));
        let events =
            self.block_search.search.log.replace(Vec::new()).into_iter().flatten().chain(blocks);
        for event in events.take((self.limit + 1).saturating_sub(self.made)) {
            self.record(event);
        }
        if self.made > self.limit { Status::Done } else { status }
    }

    fn work(&mut self) -> Work {
        Work { done: self.made as f64, total: self.limit as f64 }
    }

    fn take(&mut self) -> Option<Vec<TraceStep>> {
        Some(std::mem::take(&mut self.steps))
    }
}
