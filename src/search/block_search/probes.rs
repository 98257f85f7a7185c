//! Estimates the effort of a whole block search from [random probes](crate::probes) into its
//! splits.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::{ActiveSplit, BlockSearch, Variant, searched};
use crate::job::{Work, effort};
use crate::labels::RankedGraph;
use crate::probes::Round;
use crate::search::backtrack::Backtracker;
use crate::search::leaves::LeafCounter;

const PROBES_PER_ROUND: usize = 192;
const LEAST_PROBES: usize = 3;
/// The fractional parts of its multiples are spread evenly, however few of them are taken.
const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;
/// If there are more splits than this, a round probes an even sample of them.
const SPLITS_PER_ROUND: usize = 32;

impl BlockSearch {
    /// The effort so far and the estimate of all. The variants to come are assumed to cost as much
    /// as those so far.
    pub fn work(&mut self) -> Work {
        let done = self.effort() as f64;
        let Some(mut variant) = self.variant.take_if(|variant| variant.is_split) else {
            return Work { done, total: 0.0 };
        };
        let in_variant = self.effort() - variant.effort_before;
        let mut probes = std::mem::take(&mut variant.probes);
        let run_round = |random| self.probe_round(&variant, random);
        let estimate = probes.refine(effort::FIRST_SEARCH_PROBES, in_variant, run_round);
        variant.probes = probes;
        // This worker did only its share of the earlier variants.
        let share = (self.own_firsts + 1) as f64 / (self.firsts + 1) as f64;
        let so_far = variant.effort_before as f64 / share + estimate;
        self.variant = Some(variant);
        let total = so_far * self.variants.len() as f64 / (self.variants_done + 1) as f64;
        // Probes can miss a rare, huge branch. An estimate that is long past is worse than none.
        Work { done, total: if done > 2.0 * total { 0.0 } else { total } }
    }

    fn probe_round(&mut self, variant: &Variant, random: ChaCha8Rng) -> Round {
        let decomposed = self.decomposed.clone();
        let effort_before = self.subtrees.effort;
        let ranked = searched(&decomposed, self.mode);
        let mut prober = SearchProber {
            ranked,
            search: Backtracker::new(ranked, variant.motif.len(), self.mode.marks_hubs()),
            leaves: LeafCounter::new(ranked.graph.len(), self.subtrees.matcher.is_induced()),
            random,
            guesses: guesses(ranked, variant.motif.len()),
        };
        let first = self.mode.first_split();
        let splits = variant.splits.found.len() - first;
        let sampled = splits.min(SPLITS_PER_ROUND);
        let spacing = splits as f64 / sampled as f64;
        let offset = prober.random.random::<f64>();
        // The search must plan every split, besides searching for it.
        let mut estimate = (splits as u64 * effort::SYMMETRIES) as f64;
        for split in (0..sampled).map(|place| ((place as f64 + offset) * spacing) as usize) {
            if let Some(current) = self.prepare(variant, first + split.min(splits - 1), ranked) {
                let hub_tail = self.hub_tail(variant, &current, ranked);
                prober.search.start_split(current.rows.as_ref(), hub_tail);
                estimate += spacing * prober.split(&current, sampled);
            }
        }
        // The planning that was done for the probes is charged to them, and not to the search.
        let planning = self.subtrees.effort - effort_before;
        self.subtrees.effort = effort_before;
        let set_up = ranked.graph.all_neighbours().len() as u64;
        Round { estimate, spent: planning + set_up + prober.search.effort() }
    }
}

/// Guesses each first vertex's work from the degrees around it, and returns the running sums.
fn guesses(ranked: &RankedGraph, motif_vertices: usize) -> Vec<f64> {
    let graph = &ranked.graph;
    let power = (motif_vertices as i32 / 2).clamp(1, 4);
    let mut sum = 0.0;
    let guess = |first: u32| {
        let reach: u64 =
            graph.neighbours(first).iter().map(|&to| u64::from(graph.degree(to))).sum();
        sum += ((reach * u64::from(graph.degree(first)) + 1) as f64).sqrt().powi(power);
        sum
    };
    graph.vertices().map(guess).collect()
}

struct SearchProber<'a> {
    ranked: &'a RankedGraph,
    search: Backtracker,
    leaves: LeafCounter,
    random: ChaCha8Rng,
    guesses: Vec<f64>,
}

impl SearchProber<'_> {
    /// Estimates the effort of one of the round's `splits`. The probes are spread evenly over its
    /// first vertices, in proportion to their guesses. Beside a huge hub each probe takes long, so
    /// there are fewer.
    fn split(&mut self, current: &ActiveSplit, splits: usize) -> f64 {
        let Self { ranked, search, leaves, random, guesses } = self;
        let guesses = &guesses[..current.order.steps[0].before as usize];
        let Some(all) = guesses.last() else { return 0.0 };
        let offset = random.random::<f64>();
        let most = effort::MOST_IN_A_ROUND / splits as u64;
        let mut candidates = Vec::new();
        let mut ending = |search: &mut Backtracker| {
            let before = search.effort();
            if search.is_at_tail() {
                search.count_tail(ranked);
                return (search.effort() - before) as f64;
            }
            search.all_leaf_candidates(ranked, &current.order, &mut candidates);
            if current.order.ends_in_pairs() {
                search.count_pairs(&ranked.graph, &current.order);
            }
            let own = search.effort() - before;
            let before = leaves.effort;
            let estimated = leaves.estimate_effort(&ranked.graph, &candidates, &current.needed);
            search.other_effort += std::mem::replace(&mut leaves.effort, before) - before;
            own as f64 + estimated
        };
        let mut sum = 0.0;
        let mut probes = 0;
        let before = search.effort();
        while probes < PROBES_PER_ROUND / splits
            && (probes < LEAST_PROBES || search.effort() - before < most)
        {
            let drawn = (offset + probes as f64 * GOLDEN_RATIO).fract() * all;
            let first = guesses.partition_point(|&sum| sum <= drawn).min(guesses.len() - 1);
            let guess = guesses[first] - first.checked_sub(1).map_or(0.0, |before| guesses[before]);
            search.start(ranked, &current.order, first as u32, current.fits(0, first as u32));
            let fits = |step, vertex| current.fits(step, vertex);
            sum += search.probe(ranked, &current.order, fits, random, &mut ending) / guess.max(1.0);
            probes += 1;
        }
        guesses.len() as f64 + sum * all / probes as f64
    }
}
