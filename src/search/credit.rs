//! Credits the blocks of a sweep to the network's vertices or edges, by the role that each plays.
//!
//! No block is listed. A placement credits its own vertices, its counted leaves get their
//! [shares](super::shares), and what hangs into the 1-shell is handed down each tree at the end. An
//! edge has the credit of its later end.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::branching::Branching;
use super::leaves::LeafCounter;
use super::played::{Crediting, Played};
use super::shares::Shares;
use super::sweep::{Block, Placement, Scope, Shown, Sweep};
use crate::anatomy::Anatomy;
use crate::fitted::Fitted;
use crate::job::{Job, Status, Tickets, Work, effort};
use crate::motif::{Items, Motif, members};
use crate::numbers::Count;
use crate::trees::{Copies, Shape, without_one};

/// The crediting of one variant.
struct Handing {
    branching: Branching,
    /// The instances in which a shape hangs at a vertex of the network, from one of the motif.
    hanging: FxHashMap<u32, BTreeMap<(usize, Shape), Count>>,
    /// Placements whose leaves are yet to get their shares.
    waiting: Vec<Shares>,
    /// How many vertices, in the order of peeling, have yet to hand down.
    unhanded: usize,
    is_swept: bool,
}

impl Handing {
    #[inline]
    fn hang(&mut self, (vertex, playing): (u32, usize), shape: Shape, instances: &Count) {
        if shape != Shape::LEAF {
            *self.hanging.entry(vertex).or_default().entry((playing, shape)).or_default() +=
                instances;
        }
    }

    /// Returns the number of vertices and edges that got a share of their own.
    fn add_placed(&mut self, placement: &Placement, crediting: &mut Crediting) -> usize {
        let Placement { ranked, order, image, batch, pairs, instances, .. } = placement;
        let at =
            |step: usize, vertex: u32| (ranked.original[vertex as usize], order.steps[step].vertex);
        let (next, placed) = (image.len(), u32::MAX >> (32 - image.len()));
        let earlier =
            |step: usize| members(order.steps[step].adjacent & placed).map(|it| at(it, image[it]));
        crediting.played.instances += instances;
        for (step, &vertex) in image.iter().enumerate() {
            crediting.credit(at(step, vertex), earlier(step), instances);
            self.hang(at(step, vertex), order.steps[step].hanging, instances);
        }
        let playing = |step: usize| (*ranked, order.steps[step].vertex);
        if batch.is_empty() {
            return 0;
        } else if !order.ends_in_pairs() {
            let each = instances / &(batch.len() as u64).into();
            crediting.credit_all(
                playing(next),
                batch.iter().map(|&it| (it, 1)),
                earlier(next),
                &each,
            );
            return batch.len();
        }
        let each = instances / &pairs.firsts.iter().map(|&(_, own)| own).sum::<u64>().into();
        for (step, shares) in (next..).zip([&pairs.firsts, &pairs.lasts]) {
            crediting.credit_all(playing(step), shares.iter().copied(), earlier(step), &each);
        }
        if crediting.items == Items::Edges && order.steps[next + 1].adjacent & !placed != 0 {
            let mut joined = &pairs.joined[..];
            for &(first, own) in &pairs.firsts {
                let lasts =
                    joined.split_off(..own as usize).unwrap_or_default().iter().map(|&it| (it, 1));
                crediting.credit_all(playing(next + 1), lasts, [at(next, first)], &each);
            }
        }
        pairs.firsts.len() + pairs.lasts.len() + pairs.joined.len()
    }

    /// Each child takes one branch of what hangs at `parent`, and its siblings take the others.
    fn hand_down(
        &mut self,
        anatomy: &Anatomy,
        parent: u32,
        copies: &mut Copies,
        crediting: &mut Crediting,
    ) {
        let Some(here) = self.hanging.remove(&parent) else { return };
        let (periphery, hosts) = (anatomy.periphery(), &anatomy.periphery().shapes);
        let children = hosts.siblings(periphery.shape_at[parent as usize]);
        let mut handed = vec![Vec::new(); children.len()];
        for ((playing, shape), instances) in here {
            let ways = instances / &anatomy.multiplier(copies, shape, parent);
            let wanted = copies.patterns.siblings(shape).to_vec();
            for &(branch, _) in &wanted {
                let next = self.branching.child(playing, branch, 0);
                for (&(child, _), handed) in children.iter().zip(&mut handed) {
                    let own = copies.of_branch(hosts, branch, child);
                    if !own.is_zero() {
                        let (rest, siblings) =
                            (without_one(&wanted, branch), without_one(children, child));
                        let instances = copies.assignments(hosts, &rest, &siblings) * &own * &ways;
                        handed.extend((!instances.is_zero()).then_some((
                            playing,
                            next,
                            branch.shape,
                            instances,
                        )));
                    }
                }
            }
        }
        for child in anatomy.forest().children(&anatomy.graph, parent) {
            let sort = children.partition_point(|&(sort, _)| sort < periphery.branch_at(child));
            for &(above, playing, shape, ref instances) in &handed[sort] {
                crediting.credit((child, playing), [(parent, above)], instances);
                self.hang((child, playing), shape, instances);
            }
            copies.effort += 1 + handed[sort].len() as u64;
        }
    }
}

/// The job of a motif's roles, by its sweep.
pub(crate) struct Creditor {
    motif: Motif,
    sweep: Sweep,
    crediting: Crediting,
    leaves: LeafCounter,
    handing: Option<Handing>,
}

impl Creditor {
    pub fn new(fitted: &Fitted, motif: &Motif, scope: Scope, items: Items) -> Self {
        let (anatomy, mut sweep) = (&fitted.anatomy, Sweep::new(fitted, scope));
        sweep.shown = Shown::Shares;
        Self {
            motif: motif.clone(),
            sweep,
            crediting: Crediting::new(anatomy, items, fitted.matching.is_induced()),
            leaves: LeafCounter::new(
                anatomy.ranked_core().graph.len(),
                fitted.matching.is_induced(),
            ),
            handing: None,
        }
    }

    fn effort(&self) -> u64 {
        self.sweep.effort() + self.leaves.effort
    }

    /// Does the next piece of whichever stage a variant is in.
    fn step(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let Self { motif, sweep, crediting, leaves, handing } = self;
        let anatomy = Arc::clone(&sweep.anatomy);
        let Some(now) = handing else {
            let Some(variant) = sweep.variants.get(sweep.variants_done) else {
                return Status::Done;
            };
            crediting.start_variant(motif, variant);
            let (branching, unhanded) =
                (Branching::new(variant, &mut sweep.copies.patterns), anatomy.graph.len());
            let (hanging, waiting, is_swept) = Default::default();
            *handing = Some(Handing { branching, hanging, waiting, unhanded, is_swept });
            return Status::Working;
        };
        if let Some(shares) = now.waiting.last_mut() {
            let is_done =
                shares.advance(anatomy.ranked_core(), leaves, leaves.effort + effort, crediting);
            now.waiting.truncate(now.waiting.len() - usize::from(is_done));
        } else if !now.is_swept {
            let before = sweep.variants_done;
            let status = sweep.advance(tickets, effort, &mut |block| match block {
                Block::Shell { top, shape, instances } => {
                    let top = (top, now.branching.top(shape, anatomy.vertex_type(top)));
                    crediting.played.instances += &instances;
                    crediting.credit(top, [], &instances);
                    now.hang(top, shape, &instances);
                }
                Block::Placed(placement) => {
                    let credits = now.add_placed(&placement, crediting);
                    now.waiting.extend(Shares::start(&placement, leaves, crediting));
                    leaves.effort += effort::CREDIT * (credits + placement.candidates.len()) as u64;
                }
            });
            now.is_swept = sweep.variants_done > before;
            return if now.is_swept { Status::Working } else { status };
        } else if now.hanging.is_empty() {
            *handing = None;
        } else {
            let deadline = sweep.copies.effort + effort;
            while !now.hanging.is_empty() && sweep.copies.effort <= deadline {
                now.unhanded -= 1;
                now.hand_down(
                    &anatomy,
                    anatomy.cores.order[now.unhanded],
                    &mut sweep.copies,
                    crediting,
                );
            }
        }
        Status::Working
    }
}

impl Job for Creditor {
    type Part = Played;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let (deadline, mut status) = (self.effort() + effort, Status::Working);
        while let Some(left) =
            deadline.checked_sub(self.effort()).filter(|_| status == Status::Working)
        {
            status = self.step(tickets, left);
        }
        status
    }

    /// The credits are taken to cost the same part of the work to come as they have so far.
    fn work(&mut self) -> Work {
        let sweep = self.sweep.work();
        let scale = 1.0 + self.leaves.effort as f64 / sweep.done.max(1.0);
        Work { done: sweep.done * scale, total: sweep.total * scale }
    }

    /// Only once it is done.
    fn take(&mut self) -> Option<Played> {
        Some(std::mem::take(&mut self.crediting.played))
    }
}
