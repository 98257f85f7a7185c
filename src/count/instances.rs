//! Draws instances uniformly: one sweep finds how many there are, ranks are drawn, and a second
//! sweep finds the blocks that hold those ranks.

use std::collections::BTreeSet;
use std::sync::Arc;

use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use super::leaves::{Candidate, LeafCounter};
use super::roots::multiplier;
use super::sweep::{Block, Sweep};
use super::{Method, unrank};
use crate::anatomy::Anatomy;
use crate::fitted::Fitted;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::{Count, random};
use crate::trees::Shape;

/// The most instances that one call gives.
pub(super) const MAX_INSTANCES: u32 = 10_000;

/// Where an instance lies.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum), value(rename_all = "camelCase"))]
#[serde(rename_all = "camelCase")]
pub enum Region {
    /// No vertex is in the 2-core.
    InShell,
    /// Some are, and some are not.
    Boundary,
    /// All are.
    InCore,
}

/// Which instances to draw.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct InstanceOptions {
    /// How many, at most; 1 by default.
    pub limit: u32,
    /// The same seed gives the same instances.
    pub seed: u32,
    /// Only those in this region.
    pub region: Option<Region>,
    /// Only those that use a vertex below this root, or below the top of a tree component.
    pub root: Option<String>,
    /// Only those that hold this vertex.
    pub vertex: Option<String>,
    /// With `false`, copies that need not be induced are drawn, so a vertex set may come again.
    pub induced: bool,
}

impl Default for InstanceOptions {
    fn default() -> Self {
        Self { limit: 1, seed: 1, region: None, root: None, vertex: None, induced: true }
    }
}

/// A uniform sample of instances, without repeats and in random order.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Instances {
    /// Whether they are induced copies.
    pub induced: bool,
    /// How many instances there were to draw from.
    pub total: Count,
    /// Each instance's vertices, by name.
    pub instances: Vec<Vec<String>>,
}

/// A block with drawn ranks in it. Only `candidates` are numbered as in the core.
#[derive(Default)]
struct Hit {
    fixed: Vec<u32>,
    hanging: Vec<(u32, Shape)>,
    batch: Vec<u32>,
    candidates: Vec<Candidate>,
    needed: Vec<u32>,
    ranks: Vec<Count>,
}

impl Hit {
    fn new(block: &Block, ranks: Vec<Count>) -> Self {
        match block {
            &Block::Shell { top, shape, .. } => {
                Self { fixed: vec![top], hanging: vec![(top, shape)], ranks, ..Self::default() }
            }
            Block::Placed(placement) => {
                let original = |&vertex: &u32| placement.ranked.original[vertex as usize];
                Self {
                    fixed: placement.image.iter().map(original).collect(),
                    hanging: placement.hanging().collect(),
                    batch: placement.batch.iter().map(original).collect(),
                    candidates: placement.candidates.to_vec(),
                    needed: placement.plan.groups.iter().map(|group| group.size).collect(),
                    ranks,
                }
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Filter {
    region: Option<Region>,
    root: Option<u32>,
}

impl Filter {
    /// The block's size, if its instances are wanted.
    fn size<'a>(self, anatomy: &Anatomy, block: &'a Block) -> Option<&'a Count> {
        let (region, at_root, size) = match block {
            Block::Shell { top, shape, instances } => {
                let below = |root| {
                    anatomy.forest().root[*top as usize] == root
                        && (*top, *shape) != (root, Shape::LEAF)
                };
                (Region::InShell, self.root.is_none_or(below), instances)
            }
            Block::Placed(placement) => {
                let region =
                    placement.hanging().next().map_or(Region::InCore, |_| Region::Boundary);
                let hangs_at = |root| placement.hanging().any(|(vertex, _)| vertex == root);
                (region, self.root.is_none_or(hangs_at), &placement.instances)
            }
        };
        (at_root && self.region.is_none_or(|wanted| wanted == region)).then_some(size)
    }
}

#[derive(PartialEq, Eq)]
enum Stage {
    Counting,
    Finding,
    Unranking,
    Done,
}

/// The job of drawing instances. It works alone, whatever tickets it is given.
pub(crate) struct Sampler {
    sweep: Sweep,
    fitted: Fitted,
    filter: Filter,
    limit: u32,
    random: ChaCha8Rng,
    stage: Stage,
    total: Count,
    passed: Count,
    ranks: BTreeSet<Count>,
    hits: Vec<Hit>,
    leaves: LeafCounter,
    found: Vec<Vec<u32>>,
    taken: bool,
}

impl Sampler {
    pub fn new(fitted: Fitted, options: &InstanceOptions, root: Option<u32>) -> Self {
        Self {
            leaves: LeafCounter::new(fitted.anatomy.ranked_core().graph.len(), options.induced),
            sweep: Sweep::new(&fitted, Method::Subtrees),
            fitted,
            filter: Filter { region: options.region, root },
            limit: options.limit,
            random: random::stream(options.seed, 0),
            stage: Stage::Counting,
            total: Count::ZERO,
            passed: Count::ZERO,
            ranks: BTreeSet::new(),
            hits: Vec::new(),
            found: Vec::new(),
            taken: false,
        }
    }

    fn count(&mut self, effort: u64) {
        let anatomy = Arc::clone(&self.sweep.anatomy);
        let status = self.sweep.advance(&mut Tickets::all(), effort, &mut |block| {
            self.total += self.filter.size(&anatomy, &block).unwrap_or(&Count::ZERO);
        });
        if status == Status::Done {
            let wanted = self.total.clone().min(u64::from(self.limit).into());
            while Count::from(self.ranks.len() as u64) < wanted {
                self.ranks.insert(random::below(&mut self.random, &self.total));
            }
            self.sweep = Sweep::new(&self.fitted, Method::Subtrees);
            self.stage = Stage::Finding;
        }
    }

    fn find(&mut self, effort: u64) {
        let anatomy = Arc::clone(&self.sweep.anatomy);
        self.sweep.advance(&mut Tickets::all(), effort, &mut |block| {
            let Some(size) = self.filter.size(&anatomy, &block) else { return };
            let end = &self.passed + size;
            if self.ranks.first().is_some_and(|rank| *rank < end) {
                let later = self.ranks.split_off(&end);
                let within = std::mem::replace(&mut self.ranks, later).into_iter();
                self.hits.push(Hit::new(&block, within.map(|rank| rank - &self.passed).collect()));
            }
            self.passed = end;
        });
        if self.ranks.is_empty() {
            self.stage = Stage::Unranking;
        }
    }

    fn unrank_one(&mut self) {
        let Some(hit) = self.hits.last_mut() else {
            self.found.shuffle(&mut self.random);
            self.stage = Stage::Done;
            return;
        };
        let Some(mut rank) = hit.ranks.pop() else { return drop(self.hits.pop()) };
        let (anatomy, copies) = (&self.sweep.anatomy, &mut self.sweep.copies);
        let mut instance = hit.fixed.clone();
        for &(root, shape) in &hit.hanging {
            let copy = rank.take_digit(&multiplier(anatomy, copies, shape, root));
            unrank::subtree(anatomy, copies, (root, shape), copy, &mut instance);
        }
        instance.extend(rank.to_u64().and_then(|last| hit.batch.get(last as usize)));
        let (candidates, needed) = (hit.candidates.clone(), hit.needed.clone());
        unrank::leaves(anatomy, &mut self.leaves, candidates, needed, rank, &mut instance);
        instance.sort_unstable();
        self.found.push(instance);
    }
}

impl Job for Sampler {
    /// The total, and the instances drawn.
    type Part = (Count, Vec<Vec<u32>>);

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        match self.stage {
            Stage::Counting => self.count(effort),
            Stage::Finding => self.find(effort),
            Stage::Unranking => self.unrank_one(),
            Stage::Done => return Status::Done,
        }
        Status::Working
    }

    fn work(&mut self) -> Work {
        let sweep = self.sweep.work();
        let done = match self.stage {
            Stage::Counting => sweep.done / sweep.total,
            Stage::Finding => 1.0 + sweep.done / sweep.total,
            _ => 2.0 + self.found.len() as f64 / f64::from(self.limit.max(1)),
        };
        Work { done, total: 3.0 }
    }

    fn take(&mut self) -> Option<Self::Part> {
        let first_time = self.stage == Stage::Done && !std::mem::replace(&mut self.taken, true);
        first_time.then(|| (self.total.clone(), std::mem::take(&mut self.found)))
    }
}

impl Instances {
    pub(crate) fn new(
        names: &[String],
        induced: bool,
        (total, found): (Count, Vec<Vec<u32>>),
    ) -> Self {
        let named = |instance: Vec<u32>| {
            instance.iter().map(|&vertex| names[vertex as usize].clone()).collect()
        };
        Self { induced, total, instances: found.into_iter().map(named).collect() }
    }
}
