//! Foretells the effort of a sweep from random dives into its searches (Knuth's estimator).

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::{ActiveSplit, BlockSearch, SearchMode, Variant, searched};
use crate::job::{Work, effort};
use crate::labels::RankedGraph;
use crate::numbers::random;
use crate::search::backtrack::Backtracker;
use crate::search::leaves::LeafCounter;

const PROBES_PER_ROUND: usize = 192;
const LEAST_PROBES: usize = 3;
/// Its multiples lie evenly, however few of them are taken.
const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;
/// Of more splits than this, a round takes an even sample.
const SPLITS_PER_ROUND: usize = 32;

impl BlockSearch {
    /// The variants to come are taken to cost as much as those so far.
    pub fn work(&mut self) -> Work {
        let done = self.effort() as f64;
        let Some(mut variant) = self.variant.take_if(|variant| variant.is_split) else {
            return Work { done, total: 0.0 };
        };
        let own = self.effort() - variant.effort_before;
        while variant.probes.effort <= effort::FIRST_SEARCH_PROBES + own / effort::WORK_PER_PROBING
        {
            self.probe_round(&mut variant);
        }
        let ours = (self.firsts[1] + 1) as f64 / (self.firsts[0] + 1) as f64;
        let so_far = variant.effort_before as f64 / ours
            + variant.probes.sum / f64::from(variant.probes.rounds);
        self.variant = Some(variant);
        let total = so_far * self.variants.len() as f64 / (self.variants_done + 1) as f64;
        // Dives can miss a rare, huge branch. No estimate is better than one that is long past.
        Work { done, total: if done > 2.0 * total { 0.0 } else { total } }
    }

    fn probe_round(&mut self, variant: &mut Variant) {
        let (decomposed, effort_before) = (self.decomposed.clone(), self.subtrees.effort);
        let ranked = searched(&decomposed, self.mode);
        let mut prober = SearchProber {
            ranked,
            search: Backtracker::new(ranked, variant.motif.len(), self.mode.marks_hubs()),
            leaves: LeafCounter::new(ranked.graph.len(), self.subtrees.matcher.is_induced()),
            random: random::stream(0, variant.probes.rounds),
            guesses: guesses(ranked, variant.motif.len()),
        };
        let first = usize::from(self.mode == SearchMode::Periphery);
        let splits = variant.splits.found.len() - first;
        let sampled = splits.min(SPLITS_PER_ROUND);
        let (spacing, offset) = (splits as f64 / sampled as f64, prober.random.random::<f64>());
        for split in (0..sampled).map(|place| ((place as f64 + offset) * spacing) as usize) {
            if let Some(current) = self.prepare(variant, first + split.min(splits - 1), ranked) {
                variant.probes.sum += spacing * prober.split(&current, sampled);
            }
        }
        // Planning for dives is not the sweep's own work, though each of its plans costs as much.
        let planning = std::mem::replace(&mut self.subtrees.effort, effort_before) - effort_before;
        variant.probes.sum += (splits as u64 * effort::SYMMETRIES) as f64;
        variant.probes.rounds += 1;
        variant.probes.effort += planning
            + prober.search.effort()
            + ranked.graph.all_neighbours().len() as u64
            + effort::ROUND_OF_PROBES;
    }
}

/// For each first vertex, a guess at the work of all up to it.
fn guesses(ranked: &RankedGraph, motif_vertices: usize) -> Vec<f64> {
    let (graph, power) = (&ranked.graph, (motif_vertices as i32 / 2).clamp(1, 4));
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
    /// Spreads dives evenly over an order's first vertices, in proportion to their guesses.
    /// Beside a huge hub each takes long, and a few must do.
    fn split(&mut self, current: &ActiveSplit, splits: usize) -> f64 {
        let Self { ranked, search, leaves, random, guesses } = self;
        let guesses = &guesses[..current.order.steps[0].before as usize];
        let Some(all) = guesses.last() else { return 0.0 };
        let (offset, most) = (random.random::<f64>(), effort::MOST_IN_A_ROUND / splits as u64);
        let mut candidates = Vec::new();
        let mut ending = |search: &mut Backtracker| {
            let before = search.effort();
            search.all_leaf_candidates(ranked, &current.order, &mut candidates);
            if current.order.ends_in_pairs() {
                search.count_pairs(&ranked.graph, &current.order);
            }
            let (own, before) = (search.effort() - before, leaves.effort);
            let estimated = leaves.estimate_effort(&ranked.graph, &candidates, &current.needed);
            search.other_effort += std::mem::replace(&mut leaves.effort, before) - before;
            own as f64 + estimated
        };
        let (mut sum, mut probes, before) = (0.0, 0, search.effort());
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
