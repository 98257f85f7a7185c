//! Switches a random network on until it has the real one's triangles of each class.
//!
//! Switches keep the paths of two edges, so then the whole census of size 3 is the real one. Moves
//! are taken by Metropolis's rule on the summed distance of those counts from the real ones, as in
//! Milo et al., Science 298 (2002). The result is not proved uniform.
//!
//! Edge i has the half-edges, or stubs, 2i and 2i + 1. A move only pairs stubs anew.

use std::ops::Range;

use super::draws::Draws;
use super::edges::Edge;
use super::pair_table::{AnyPairTable, LOOP, PairTable};
use super::triads::{TriadClasses, entry};
use crate::tables::{by_merging, running_sums};

/// The temperature holds for a round: so many attempts for each edge, and at least.
const ROUND: [u64; 2] = [10, 2000];
/// From this round on, half of the moves try to close a missing triangle.
const AIMED_FROM: u32 = 3;
/// After so many rounds that came no nearer, it is warmed up again; given up; and given up even if
/// it has been near.
const STUCK: [u32; 3] = [4, 40, 400];
const NEAR: u64 = 8;
/// In 2^32, at the start and when it is warmed up: 1 / e, for the temperature 1; and a tenth.
const CHANCES: [u32; 2] = [1_580_030_169, u32::MAX / 10];
const UNPAIRED: u32 = u32::MAX;
/// The table has the stub at each pair's first vertex, plus this.
const FIRST_STUB: u32 = LOOP + 1;

#[derive(Clone, Copy)]
struct Stub {
    vertex: u32,
    mate: u32,
    /// The first stub that is like it.
    like: u32,
    /// The edges of its sort.
    alike: u32,
    dyad: u8,
    is_symmetric: bool,
}

pub(super) struct Annealer {
    classes: TriadClasses,
    types: Vec<u8>,
    stubs: Vec<Stub>,
    /// The stubs of each vertex, like ones together.
    around: Vec<u32>,
    starts: Vec<u32>,
    places: AnyPairTable,
    /// By class: the real triangles, and those beyond them.
    real: Vec<i64>,
    surplus: Vec<i64>,
    /// Each real class, with the stubs a-b, a-c and b-c of one of its triangles.
    examples: Vec<(usize, [u32; 3])>,
    distance: u64,
    /// What the move under way has added to `surplus`.
    changes: Vec<(usize, i64)>,
    schedule: Schedule,
}

#[derive(Default)]
struct Schedule {
    /// A move that adds d to the distance is taken with this chance to the power of d. Halving the
    /// temperature squares it, so no platform's own `exp` comes in.
    chance: u32,
    rounds: u32,
    left: u64,
    nearest: u64,
    rounds_no_nearer: u32,
}

impl Annealer {
    /// The edges must stand by sort.
    pub fn new(classes: TriadClasses, vertices: usize, real: &[Edge]) -> Self {
        let mut stubs = Vec::with_capacity(2 * real.len());
        for edges in real.chunk_by(|a, b| a.sort == b.sort) {
            let (sort, first, alike) = (edges[0].sort, stubs.len() as u32, edges.len() as u32);
            let is_symmetric = sort.is_symmetric();
            let stub = |side: usize| {
                let (like, dyad) =
                    (first + u32::from(side == 1 && !is_symmetric), sort.dyads[side]);
                Stub { vertex: 0, mate: UNPAIRED, like, alike, dyad, is_symmetric }
            };
            stubs.extend((0..2 * edges.len()).map(|at| stub(at % 2)));
        }
        let (mut types, mut starts) = (vec![0; vertices], vec![0; vertices + 1]);
        for (edge, side) in real.iter().flat_map(|edge| [(edge, 0), (edge, 1)]) {
            types[edge.ends[side] as usize] = edge.sort.types()[side];
            starts[edge.ends[side] as usize + 1] += 1;
        }
        running_sums(&mut starts);
        let (around, places) =
            (vec![0; stubs.len()], AnyPairTable::new(vertices, stubs.len(), true));
        let (triangles, surplus, examples, distance, changes, schedule) = Default::default();
        let mut new = Self {
            classes,
            types,
            stubs,
            around,
            starts,
            places,
            real: triangles,
            surplus,
            examples,
            distance,
            changes,
            schedule,
        };
        new.stand(real);
        for stub in (0..new.stubs.len() as u32).step_by(2) {
            new.for_triangles([stub, stub + 1], |it, class, sides| {
                *entry(&mut it.real, class) += 1;
                if it.real[class] == 1 {
                    it.examples.push((class, sides));
                }
            });
            new.pair([stub, stub + 1]);
        }
        new
    }

    /// Puts the stubs at the ends of these edges.
    fn stand(&mut self, edges: &[Edge]) {
        let mut next = self.starts.clone();
        for (stub, &vertex) in edges.iter().flat_map(|edge| &edge.ends).enumerate() {
            self.stubs[stub].vertex = vertex;
        }
        for stub in by_merging(self.stubs.len(), &|a, b| self.stubs[a].like < self.stubs[b].like) {
            let next = &mut next[self.stubs[stub].vertex as usize];
            self.around[*next as usize] = stub as u32;
            *next += 1;
        }
    }

    /// Starts from a network with the real one's sorts in their order.
    pub fn restart(&mut self, edges: &[Edge]) {
        for stub in 0..self.stubs.len() as u32 {
            if self.stub(stub).mate != UNPAIRED {
                self.unpair([stub, self.stub(stub).mate]);
            }
        }
        self.stand(edges);
        self.surplus = self.real.iter().map(|triangles| -triangles).collect();
        self.distance = self.real.iter().sum::<i64>() as u64;
        for stub in (0..self.stubs.len() as u32).step_by(2) {
            self.tally([stub, stub + 1], 1);
            self.pair([stub, stub + 1]);
            self.changes.clear();
        }
        let (chance, left) = (CHANCES[0], self.round());
        self.schedule = Schedule { chance, left, nearest: self.distance, ..Schedule::default() };
    }

    fn round(&self) -> u64 {
        (ROUND[0] * self.stubs.len() as u64 / 2).max(ROUND[1])
    }

    #[inline(always)]
    fn stub(&self, number: u32) -> Stub {
        self.stubs[number as usize]
    }

    fn span(&self, vertex: u32) -> Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }

    fn pair(&mut self, [one, other]: [u32; 2]) {
        for [from, to] in [[one, other], [other, one]] {
            self.stubs[from as usize].mate = to;
            self.places.set([self.stub(from).vertex, self.stub(to).vertex], FIRST_STUB + from);
        }
    }

    fn unpair(&mut self, [one, other]: [u32; 2]) {
        for [from, to] in [[one, other], [other, one]] {
            self.stubs[from as usize].mate = UNPAIRED;
            self.places.clear([self.stub(from).vertex, self.stub(to).vertex]);
        }
    }

    /// Visits the triangles that two stubs would close.
    #[inline(always)]
    fn for_triangles(&mut self, mut edge: [u32; 2], visit: impl Fn(&mut Self, usize, [u32; 3])) {
        let degree = |stub| self.span(self.stub(stub).vertex).len();
        if degree(edge[1]) < degree(edge[0]) {
            edge.reverse();
        }
        let (ab, b) = (self.stub(edge[0]), self.stub(edge[1]).vertex);
        for at in self.span(ab.vertex) {
            let ac = self.stub(self.around[at]);
            let Some(&Stub { vertex: c, .. }) = self.stubs.get(ac.mate as usize) else { continue };
            let Some(bc) = self.places.get([b, c]).checked_sub(FIRST_STUB) else { continue };
            let types = [ab.vertex, b, c].map(|vertex| self.types[vertex as usize]);
            let class = self.classes.number([types, [ab.dyad, ac.dyad, self.stub(bc).dyad]]);
            visit(self, class, [edge[0], self.around[at], bc]);
        }
    }

    #[inline(never)]
    fn tally(&mut self, edge: [u32; 2], change: i64) {
        self.for_triangles(edge, |it, class, _| {
            let surplus = entry(&mut it.surplus, class);
            it.distance = it.distance + (*surplus + change).unsigned_abs() - surplus.unsigned_abs();
            *surplus += change;
            it.changes.push((class, change));
        });
    }

    /// Any stub that is like this one.
    fn any_like(&self, stub: u32, random: &mut Draws) -> u32 {
        let Stub { like, alike, is_symmetric, .. } = self.stub(stub);
        like + if is_symmetric { random.below(2 * alike) } else { 2 * random.below(alike) }
    }

    /// The same, at one vertex.
    fn any_like_at(&self, vertex: u32, stub: u32, random: &mut Draws) -> Option<u32> {
        let (around, like) = (&self.around[self.span(vertex)], self.stub(stub).like);
        let around = &around[around.partition_point(|&it| self.stub(it).like < like)..];
        let alike = around.partition_point(|&it| self.stub(it).like == like) as u32;
        (alike > 0).then(|| around[random.below(alike) as usize])
    }

    /// Two like stubs whose switch closes a triangle of a class that has too few.
    fn aimed(&self, random: &mut Draws) -> Option<[u32; 2]> {
        let (before, after) = self.examples.split_at(random.below(self.examples.len() as u32) as _);
        let &(_, [ab, ac, bc]) = after.iter().chain(before).find(|it| self.surplus[it.0] < 0)?;
        // Any of its three sides may be the last.
        let [ab, ac, bc] =
            [[ab, ac, bc], [ab ^ 1, bc, ac], [ac ^ 1, bc ^ 1, ab]][random.below(3) as usize];
        let ab = self.stub(self.any_like(ab, random));
        let ac = self.stub(self.any_like_at(ab.vertex, ac, random)?);
        let cb = self.any_like_at(self.stub(ac.mate).vertex, bc ^ 1, random)?;
        Some([self.any_like_at(self.stub(ab.mate).vertex, bc, random)?, self.stub(cb).mate])
    }

    /// Two like stubs trade mates, by a switch or an exchange, if that is possible and is taken.
    fn attempt(&mut self, [ab, cd]: [u32; 2], random: &mut Draws) {
        let edge = |stub| [stub, self.stub(stub).mate];
        let [[a, b], [c, d]] = [ab, cd].map(|stub| edge(stub).map(|it| self.stub(it).vertex));
        let dyad = |stub| self.stub(stub).dyad;
        let (old, len) =
            match [[a, d], [c, b]].map(|pair| self.places.get(pair).checked_sub(FIRST_STUB)) {
                [None, None] if a != d && c != b => ([ab, cd, ab, cd].map(edge), 2),
                [Some(ad), Some(cb)] if dyad(ad) == dyad(cb) && dyad(ad) != dyad(ab) => {
                    ([ab, cd, ad, cb].map(edge), 4)
                }
                _ => return,
            };
        let new = [0, 1, 2, 3].map(|at| [old[at][0], old[at ^ 1][1]]);
        let (old, new, before) = (&old[..len], &new[..len], self.distance);
        self.changes.clear();
        for &edge in old {
            self.unpair(edge);
            self.tally(edge, -1);
        }
        for &edge in new {
            self.tally(edge, 1);
            self.pair(edge);
        }
        if !(before..self.distance).all(|_| random.word() < self.schedule.chance) {
            new.iter().for_each(|&edge| self.unpair(edge));
            old.iter().for_each(|&edge| self.pair(edge));
            self.changes.iter().for_each(|&(class, change)| self.surplus[class] -= change);
            self.distance = before;
        }
    }

    /// At the end, how many triangles it was off at its nearest.
    pub fn advance(&mut self, attempts: u32, random: &mut Draws) -> Option<u64> {
        for _ in 0..attempts {
            if self.distance == 0 {
                return Some(0);
            }
            let aims = self.schedule.rounds >= AIMED_FROM && self.schedule.left.is_multiple_of(2);
            let aimed = (aims && !self.examples.is_empty()).then(|| self.aimed(random)).flatten();
            let stubs = aimed.unwrap_or_else(|| {
                let first = random.below(self.stubs.len() as u32);
                [first, self.any_like(first, random)]
            });
            self.attempt(stubs, random);
            self.schedule.left -= 1;
            if self.schedule.left == 0 && !self.schedule.goes_on(self.distance, self.round()) {
                return Some(self.schedule.nearest);
            }
        }
        None
    }

    /// The edges as they stand now.
    pub fn edges(&self, real: &[Edge]) -> Vec<Edge> {
        let stubs = self.stubs.iter().zip(0..);
        let firsts =
            stubs.filter(|(it, at)| if it.is_symmetric { *at < it.mate } else { at % 2 == 0 });
        let edge = |(stub, at): (&Stub, u32)| Edge {
            ends: [stub.vertex, self.stub(stub.mate).vertex],
            sort: real[at as usize / 2].sort,
        };
        firsts.map(edge).collect()
    }
}

impl Schedule {
    /// Ends a round.
    fn goes_on(&mut self, distance: u64, round: u64) -> bool {
        // Far from its goal, a network that creeps would never arrive.
        let is_nearer = distance + distance / 100 < self.nearest;
        self.rounds_no_nearer = if is_nearer { 0 } else { self.rounds_no_nearer + 1 };
        let is_stuck = !is_nearer && self.rounds_no_nearer.is_multiple_of(STUCK[0]);
        self.chance =
            if is_stuck { CHANCES[1] } else { (u64::from(self.chance).pow(2) >> 32) as u32 };
        (self.rounds, self.left, self.nearest) =
            (self.rounds + 1, round, self.nearest.min(distance));
        self.rounds_no_nearer < STUCK[1 + usize::from(self.nearest <= NEAR)]
    }
}
