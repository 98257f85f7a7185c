//! The pilot run, which chooses the chain's moves and its length once, before any sample is drawn.
//!
//! A length that depended on a sample's own course would bias that sample. So the pilot has a seed
//! of its own, and its finding depends on the network and the model alone.
//!
//! A short run shows how often the edges of each class move. If some class moves seldom, long runs
//! follow. At checkpoints they count the edges of each class that are not where the real network
//! has them, and the chain counts as mixed once that number levels off. The long runs double in
//! length until it does. All this is evidence, and no proof.

use serde::{Deserialize, Serialize};

use super::edges::Edge;
use super::random_words::RandomWords;
use super::switching::{Chain, ClassRange, Switcher};
use crate::numbers::random;
use crate::tables::Numbering;

/// The attempts for each edge, wherever they are enough.
pub(crate) const USUAL_SWITCHES: u32 = 20;
/// A sample gets at least this many attempts, since in a small network most may be rejected.
const MIN_ATTEMPTS: u64 = 1000;
/// The short run makes one attempt for each edge, and at least this many.
const MIN_SHORT_RUN: u64 = 10_000;
/// A class moves freely if at least this share of its attempts are switches.
const FREE: f64 = 0.75;
/// A class is constrained if less than this share are.
const CONSTRAINED: f64 = 0.2;
/// Exchanges are made if a constrained class would have more than one for this many switches.
const SWITCHES_PER_EXCHANGE: u64 = 20;
/// A class may be cut off from some networks if other dyads block this share of the switches that
/// it
/// could make alone. Exhaustive searches of small networks called for so low a share.
const BLOCKED: f64 = 0.02;
/// An edge that can move with this many others is taken to find a way round whatever blocks it.
const MANY_PARTNERS: f64 = 10.0;
/// Fewer blocked switches than this in the short run are taken for chance.
const MIN_BLOCKED: u64 = 20;
/// The checkpoints in one long run.
const CHECKPOINTS: usize = 16;
/// Long runs are repeated until they have this many edges together, which evens out the noise.
const EDGES_IN_ALL_RUNS: usize = 4000;
const MAX_RUNS: usize = 16;
/// The pilot gives up once a run has this many attempts for each edge, or the next number in all.
const MAX_SWITCHES: u32 = 20_000;
const MAX_ATTEMPTS: u64 = 20_000_000;

/// How long the caller wants the chain to run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Length {
    /// As long as the pilot finds necessary.
    Enough,
    /// This many attempts for each edge.
    Exactly(u32),
}

/// The pilot's finding.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Mixing {
    /// The attempts for each edge in one sample.
    pub switches: u32,
    pub exchanges: bool,
    /// Whether the pilot saw the chain forget the real network in that time.
    /// Whether other dyads hem some class in, so that some networks may be out of reach.
    pub may_miss_networks: bool,
    pub is_mixed: bool,
}

/// Returns the attempts in one sample.
pub(super) fn attempts(switches: u32, edges: usize) -> u64 {
    (u64::from(switches) * edges as u64).max(MIN_ATTEMPTS)
}

pub(super) struct Pilot {
    vertices: usize,
    are_arcs: bool,
    length: Length,
    switcher: Switcher,
    random: RandomWords,
    /// The attempts until the next checkpoint.
    left: u64,
    may_miss_networks: bool,
    /// This is `None` during the short run.
    long: Option<LongRuns>,
}

struct LongRuns {
    exchanges: bool,
    /// The set of the real edges, by their class and ends.
    real: Numbering,
    /// The length of each run, in attempts for each edge.
    switches: u32,
    /// The checkpoints passed, in all runs of this length.
    checkpoints: usize,
    /// For each class and checkpoint, the edges that the real network lacks, summed over the runs.
    displaced: Vec<[u64; CHECKPOINTS]>,
}

/// Returns each edge's class, and its ends as one word.
fn keys(chain: &Chain) -> impl Iterator<Item = (u32, u64)> {
    chain.class_of.iter().zip(chain.ends.as_chunks().0).map(|(&class, &[a, b])| {
        let is_turned = b < a && chain.classes[class as usize].is_symmetric;
        let (a, b) = if is_turned { (b, a) } else { (a, b) };
        (class, u64::from(a) << 32 | u64::from(b))
    })
}

impl Pilot {
    pub fn new(vertices: usize, real: &[Edge], are_arcs: bool, length: Length) -> Self {
        let mut switcher = Switcher::new(vertices, real, are_arcs, true);
        switcher.chain.counts_moves = true;
        let random = RandomWords::new(random::stream(u32::MAX, u32::MAX));
        let left = short_run(real);
        Self {
            vertices,
            are_arcs,
            length,
            switcher,
            random,
            left,
            may_miss_networks: false,
            long: None,
        }
    }

    /// Makes up to `budget` attempts, and returns the finding once there is one.
    pub fn advance(&mut self, real: &[Edge], budget: u32) -> Option<Mixing> {
        let mut budget = u64::from(budget);
        while budget > 0 {
            let now = self.left.min(budget);
            self.switcher.run(now as u32, &mut self.random);
            self.left -= now;
            budget -= now;
            if self.left == 0 {
                if let Some(found) = self.checkpoint(real) {
                    return Some(found);
                }
                let switches = self.long.as_ref().map_or(0, |long| long.switches);
                self.left = attempts(switches, real.len()) / CHECKPOINTS as u64;
            }
        }
        None
    }

    /// Takes stock at a checkpoint, and starts the next run if this one has ended.
    fn checkpoint(&mut self, real: &[Edge]) -> Option<Mixing> {
        let Some(long) = &mut self.long else { return self.after_short_run(real) };
        for (class, ends) in keys(&self.switcher.chain) {
            long.displaced[class as usize][long.checkpoints % CHECKPOINTS] +=
                u64::from(long.real.get(class, ends).is_none());
        }
        long.checkpoints += 1;
        if long.checkpoints % CHECKPOINTS != 0 {
            return None;
        }
        self.switcher.restart(real);
        let runs = long.checkpoints / CHECKPOINTS;
        if runs < (EDGES_IN_ALL_RUNS / real.len()).clamp(1, MAX_RUNS) {
            return None;
        }
        let (run, exchanges) = (attempts(long.switches, real.len()), long.exchanges);
        let level = checkpoints_to_level_off(&long.displaced, runs);
        let needed = level.and_then(|checkpoints| needed(checkpoints, run, real.len(), long));
        let is_longest = run >= MAX_ATTEMPTS && long.switches > 2 * USUAL_SWITCHES
            || long.switches >= MAX_SWITCHES;
        // Past four times the caller's own length, no longer run could find that length enough.
        let is_past =
            matches!(self.length, Length::Exactly(own) if 4 * attempts(own, real.len()) <= run);
        if needed.is_none() && !is_longest && !is_past {
            long.switches = 2 * run.div_ceil(real.len() as u64) as u32;
            long.checkpoints = 0;
            long.displaced.fill([0; CHECKPOINTS]);
            return None;
        }
        Some(self.finding(needed, run, real.len(), exchanges))
    }

    /// Makes the finding from the attempts that a sample needs. If that is unknown, a sample
    /// gets as many as were `tried`.
    fn finding(&self, needed: Option<u64>, tried: u64, edges: usize, exchanges: bool) -> Mixing {
        let run = needed.unwrap_or(tried);
        let switches = match self.length {
            Length::Exactly(own) => own,
            Length::Enough if run <= attempts(USUAL_SWITCHES, edges) => USUAL_SWITCHES,
            Length::Enough => run.div_ceil(edges as u64).next_multiple_of(10) as u32,
        };
        let is_mixed = needed.is_some() && run <= attempts(switches, edges);
        Mixing { switches, exchanges, may_miss_networks: self.may_miss_networks, is_mixed }
    }

    /// Decides on exchanges. Then it either returns the finding, or starts the long runs.
    fn after_short_run(&mut self, real: &[Edge]) -> Option<Mixing> {
        let classes = &self.switcher.chain.classes;
        // An attempt that draws the same edge twice cannot move, so an edge has `len - 1` partners.
        let sweeps = short_run(real) as f64 / real.len() as f64;
        let is_below =
            |it: &ClassRange, share| (it.switched as f64) < share * sweeps * f64::from(it.len - 1);
        let needs_exchanges = |it: &ClassRange| {
            is_below(it, CONSTRAINED) && it.exchanged * SWITCHES_PER_EXCHANGE > it.switched
        };
        let exchanges = classes.iter().any(needs_exchanges)
            || self.switcher.chain.exchanges && classes.iter().all(|it| it.switched == 0);
        self.may_miss_networks = classes.iter().any(|it| is_hemmed_in(it, exchanges, sweeps));
        if !classes.iter().any(|it| is_below(it, FREE)) {
            let needed = attempts(USUAL_SWITCHES / 4, real.len());
            return Some(self.finding(Some(needed), needed, real.len(), exchanges));
        }
        self.switcher = Switcher::new(self.vertices, real, self.are_arcs, exchanges);
        let (chain, mut known) = (&self.switcher.chain, Numbering::with_capacity(real.len()));
        for (class, ends) in keys(chain) {
            known.number(class, ends);
        }
        let displaced = vec![[0; CHECKPOINTS]; chain.classes.len()];
        self.long = Some(LongRuns {
            exchanges,
            real: known,
            switches: USUAL_SWITCHES,
            checkpoints: 0,
            displaced,
        });
        None
    }
}

fn short_run(real: &[Edge]) -> u64 {
    (real.len() as u64).max(MIN_SHORT_RUN)
}

/// Whether the short run found a class with few moves, and other dyads in the way of more.
///
/// Switches and reversals connect all the arrangements of one class that has the pairs to
/// itself. With other dyads in the way no fixed set of moves is known to, and so this can only
/// be reported.
fn is_hemmed_in(class: &ClassRange, exchanges: bool, sweeps: f64) -> bool {
    let possible = class.blocked + class.exchanged + class.switched;
    let made = class.switched + if exchanges { class.exchanged } else { 0 };
    let blocked = possible - made;
    // An edge begins `sweeps` attempts, each with one of `len` partners, and the class has `len`
    // edges.
    let partners = made as f64 / sweeps;
    partners < MANY_PARTNERS
        && blocked >= MIN_BLOCKED
        && blocked as f64 >= BLOCKED * possible as f64
}

/// Returns the attempts that a sample needs, if the runs were long enough to tell.
///
/// The more the dyads hinder one another, the longer the motif counts go on drifting after the
/// distance has levelled off. So the usual length is kept only if it is `least` times the levelling
/// time, and any other is `safe` times that. The factors are those that dense real networks needed.
fn needed(checkpoints: usize, run: u64, edges: usize, long: &LongRuns) -> Option<u64> {
    let (least, safe) = match (long.exchanges, long.displaced.len()) {
        (true, _) => (CHECKPOINTS, CHECKPOINTS),
        (false, 1) => (1, 4),
        (false, _) => (2, 4),
    };
    let level = run * checkpoints as u64 / CHECKPOINTS as u64;
    if checkpoints <= CHECKPOINTS / 2 && level * least as u64 <= attempts(USUAL_SWITCHES, edges) {
        return Some(level * least as u64);
    }
    (checkpoints * safe <= CHECKPOINTS).then_some(level * safe as u64)
}

/// Returns the number of checkpoints after which every class is as far from the real network as in
/// the second half of the runs, within the noise of one sample. It is `None` if no edge has moved.
fn checkpoints_to_level_off(displaced: &[[u64; CHECKPOINTS]], runs: usize) -> Option<usize> {
    let level = |displaced: &[u64; CHECKPOINTS]| {
        displaced[CHECKPOINTS / 2..].iter().sum::<u64>() as f64 / (CHECKPOINTS / 2 * runs) as f64
    };
    let reaches = |displaced: &[u64; CHECKPOINTS], near: f64| {
        1 + displaced.iter().take_while(|&&edges| (edges as f64) < near * runs as f64).count()
    };
    let classes = displaced
        .iter()
        .map(|displaced| reaches(displaced, level(displaced) - level(displaced).sqrt() / 2.0));
    let all = std::array::from_fn(|checkpoint| {
        displaced.iter().map(|displaced| displaced[checkpoint]).sum()
    });
    (level(&all) > 0.0).then(|| classes.fold(reaches(&all, 0.8 * level(&all)), usize::max))
}
