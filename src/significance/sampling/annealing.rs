//! Simulated annealing that switches a random network until it has the real one's number of
//! triangles of each class.
//!
//! Switches keep the paths of two edges, so the whole census of size 3 is then the real one. The
//! energy is the summed distance of the triangle counts from the real ones, and a move is accepted
//! by Metropolis's rule, as in Milo et al., Science 298 (2002). The result is not proved uniform.
//! An attempt costs the smaller degree at each edge that it changes.
//!
//! Edge `i` has the half-edges, or *stubs*, `2i` and `2i + 1`. A move only pairs stubs anew. Two
//! stubs are *alike* if they are the same end of edges of one class, and only such stubs trade
//! mates.

use std::ops::Range;

use super::edges::Edge;
use super::pair_table::{AnyPairTable, LOOP, PairTable};
use super::random_words::RandomWords;
use super::triad_census::{TriadClasses, entry};
use crate::tables::{by_merging, running_sums};

/// The temperature holds for one round, which has this many attempts for each edge.
const ROUND_PER_EDGE: u64 = 10;
/// A round has at least this many attempts.
const MIN_ROUND: u64 = 2000;
/// From this round on, half of the moves try to close a missing triangle.
const FIRST_AIMED_ROUND: u32 = 3;
/// The chain is reheated after this many rounds that came no nearer to the real counts.
const ROUNDS_TO_REHEAT: u32 = 4;
/// It gives up after this many such rounds.
const ROUNDS_TO_GIVE_UP: u32 = 40;
/// A chain that has come within `NEAR` triangles of the real counts gets this many instead.
const ROUNDS_TO_GIVE_UP_WHEN_NEAR: u32 = 400;
const NEAR: u64 = 8;
/// The chance of accepting a move that is one triangle worse, in units of 2^-32. It starts at 1 /
/// e, which is the temperature 1.
const FIRST_CHANCE: u32 = 1_580_030_169;
/// Reheating sets that chance to a tenth.
const REHEATED_CHANCE: u32 = u32::MAX / 10;
const UNPAIRED: u32 = u32::MAX;
/// For a joined pair, the table holds the stub at the pair's first vertex, plus this.
const FIRST_STUB: u32 = LOOP + 1;

/// Returns the number of attempts in one round, for a network with this many edges.
pub(crate) fn round_length(edges: usize) -> u64 {
    (ROUND_PER_EDGE * edges as u64).max(MIN_ROUND)
}

#[derive(Clone, Copy)]
struct Stub {
    vertex: u32,
    mate: u32,
    /// The first of the stubs that are like this one.
    first_like: u32,
    /// The number of edges in its class.
    class_size: u32,
    dyad: u8,
    is_symmetric: bool,
}

pub(crate) struct Annealer {
    classes: TriadClasses,
    types: Vec<u8>,
    stubs: Vec<Stub>,
    /// The stubs of each vertex in turn, with like ones together. `starts` has each vertex's
    /// offset.
    around: Vec<u32>,
    starts: Vec<u32>,
    table: AnyPairTable,
    /// The real network's number of triangles of each class.
    real: Vec<i64>,
    /// For each class, the current number of triangles less the real one.
    surplus: Vec<i64>,
    /// Each class that the real network has, with the stubs a-b, a-c and b-c of one such triangle.
    examples: Vec<(usize, [u32; 3])>,
    /// The energy: the sum of the absolute surpluses.
    distance: u64,
    /// What the current move has added to `surplus`, so that it can be undone.
    changes: Vec<(usize, i64)>,
    schedule: Schedule,
}

/// The cooling schedule.
#[derive(Default)]
struct Schedule {
    /// A move that adds `d` to the distance is accepted with this chance to the power of `d`.
    /// Halving the temperature squares it, so no platform's own `exp` affects a seeded result.
    chance: u32,
    rounds: u32,
    /// The attempts that remain in this round.
    left: u64,
    /// The least distance at the end of any round.
    nearest: u64,
    stalled_rounds: u32,
}

impl Annealer {
    /// Counts the real network's triangles. Its edges must be sorted by class.
    pub fn new(classes: TriadClasses, vertices: usize, real: &[Edge]) -> Self {
        let mut stubs = Vec::with_capacity(2 * real.len());
        for edges in real.chunk_by(|a, b| a.class == b.class) {
            let (class, first) = (edges[0].class, stubs.len() as u32);
            let is_symmetric = class.is_symmetric();
            let stub = |side: usize| Stub {
                vertex: 0,
                mate: UNPAIRED,
                first_like: first + u32::from(side == 1 && !is_symmetric),
                class_size: edges.len() as u32,
                dyad: class.dyads[side],
                is_symmetric,
            };
            stubs.extend((0..2 * edges.len()).map(|at| stub(at % 2)));
        }
        let (mut types, mut starts) = (vec![0; vertices], vec![0; vertices + 1]);
        for (edge, side) in real.iter().flat_map(|edge| [(edge, 0), (edge, 1)]) {
            types[edge.ends[side] as usize] = edge.class.types()[side];
            starts[edge.ends[side] as usize + 1] += 1;
        }
        running_sums(&mut starts);
        let mut annealer = Self {
            classes,
            types,
            around: vec![0; stubs.len()],
            table: AnyPairTable::new(vertices, stubs.len(), true),
            stubs,
            starts,
            real: Vec::new(),
            surplus: Vec::new(),
            examples: Vec::new(),
            distance: 0,
            changes: Vec::new(),
            schedule: Schedule::default(),
        };
        annealer.place_stubs(real);
        // Adding the edges one by one meets each triangle once, at its last edge.
        for stub in (0..annealer.stubs.len() as u32).step_by(2) {
            annealer.for_triangles([stub, stub + 1], |annealer, class, sides| {
                *entry(&mut annealer.real, class) += 1;
                if annealer.real[class] == 1 {
                    annealer.examples.push((class, sides));
                }
            });
            annealer.pair([stub, stub + 1]);
        }
        annealer
    }

    /// Puts the stubs at the ends of these edges, without pairing them.
    fn place_stubs(&mut self, edges: &[Edge]) {
        let mut next = self.starts.clone();
        for (stub, &vertex) in edges.iter().flat_map(|edge| &edge.ends).enumerate() {
            self.stubs[stub].vertex = vertex;
        }
        let is_before = |a: usize, b: usize| self.stubs[a].first_like < self.stubs[b].first_like;
        for stub in by_merging(self.stubs.len(), &is_before) {
            let next = &mut next[self.stubs[stub].vertex as usize];
            self.around[*next as usize] = stub as u32;
            *next += 1;
        }
    }

    /// Starts over from a random network, whose edges have the real ones' classes in the same
    /// order.
    pub fn restart(&mut self, edges: &[Edge]) {
        for stub in 0..self.stubs.len() as u32 {
            if self.stub(stub).mate != UNPAIRED {
                self.unpair([stub, self.stub(stub).mate]);
            }
        }
        self.place_stubs(edges);
        self.surplus = self.real.iter().map(|triangles| -triangles).collect();
        self.distance = self.real.iter().sum::<i64>() as u64;
        for stub in (0..self.stubs.len() as u32).step_by(2) {
            self.count_triangles([stub, stub + 1], 1);
            self.pair([stub, stub + 1]);
            self.changes.clear();
        }
        self.schedule = Schedule {
            chance: FIRST_CHANCE,
            left: round_length(edges.len()),
            nearest: self.distance,
            ..Schedule::default()
        };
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
            self.table.set([self.stub(from).vertex, self.stub(to).vertex], FIRST_STUB + from);
        }
    }

    fn unpair(&mut self, [one, other]: [u32; 2]) {
        for [from, to] in [[one, other], [other, one]] {
            self.stubs[from as usize].mate = UNPAIRED;
            self.table.clear([self.stub(from).vertex, self.stub(to).vertex]);
        }
    }

    /// Visits the triangles that pairing two stubs would close, with each one's class and stubs.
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
            let Some(bc) = self.table.get([b, c]).checked_sub(FIRST_STUB) else { continue };
            let types = [ab.vertex, b, c].map(|vertex| self.types[vertex as usize]);
            let class = self.classes.number([types, [ab.dyad, ac.dyad, self.stub(bc).dyad]]);
            visit(self, class, [edge[0], self.around[at], bc]);
        }
    }

    /// Adds `change` to the surplus for each triangle on an edge.
    #[inline(never)]
    fn count_triangles(&mut self, edge: [u32; 2], change: i64) {
        self.for_triangles(edge, |it, class, _| {
            let surplus = entry(&mut it.surplus, class);
            it.distance = it.distance + (*surplus + change).unsigned_abs() - surplus.unsigned_abs();
            *surplus += change;
            it.changes.push((class, change));
        });
    }

    /// RandomWords one of the stubs that are like this one.
    fn any_like(&self, stub: u32, random: &mut RandomWords) -> u32 {
        let Stub { first_like, class_size, is_symmetric, .. } = self.stub(stub);
        if is_symmetric {
            first_like + random.below(2 * class_size)
        } else {
            first_like + 2 * random.below(class_size)
        }
    }

    /// RandomWords one of the stubs at a vertex that are like this one, if there is any.
    fn any_like_at(&self, vertex: u32, stub: u32, random: &mut RandomWords) -> Option<u32> {
        let (around, wanted) = (&self.around[self.span(vertex)], self.stub(stub).first_like);
        let around = &around[around.partition_point(|&it| self.stub(it).first_like < wanted)..];
        let count = around.partition_point(|&it| self.stub(it).first_like == wanted) as u32;
        (count > 0).then(|| around[random.below(count) as usize])
    }

    /// RandomWords two like stubs whose switch would close a triangle of a class that has too few.
    fn aimed_stubs(&self, random: &mut RandomWords) -> Option<[u32; 2]> {
        let (before, after) = self.examples.split_at(random.below(self.examples.len() as u32) as _);
        let &(_, [ab, ac, bc]) = after.iter().chain(before).find(|it| self.surplus[it.0] < 0)?;
        // Any of the example's three sides may be the one that the switch adds.
        let [ab, ac, bc] =
            [[ab, ac, bc], [ab ^ 1, bc, ac], [ac ^ 1, bc ^ 1, ab]][random.below(3) as usize];
        let ab = self.stub(self.any_like(ab, random));
        let ac = self.stub(self.any_like_at(ab.vertex, ac, random)?);
        let cb = self.any_like_at(self.stub(ac.mate).vertex, bc ^ 1, random)?;
        Some([self.any_like_at(self.stub(ab.mate).vertex, bc, random)?, self.stub(cb).mate])
    }

    /// Lets two like stubs trade mates, by a switch or an exchange, and undoes that unless
    /// Metropolis's rule accepts it.
    fn attempt(&mut self, [ab, cd]: [u32; 2], random: &mut RandomWords) {
        let edge = |stub| [stub, self.stub(stub).mate];
        let [[a, b], [c, d]] = [ab, cd].map(|stub| edge(stub).map(|it| self.stub(it).vertex));
        let dyad = |stub| self.stub(stub).dyad;
        let (old, len) =
            match [[a, d], [c, b]].map(|pair| self.table.get(pair).checked_sub(FIRST_STUB)) {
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
            self.count_triangles(edge, -1);
        }
        for &edge in new {
            self.count_triangles(edge, 1);
            self.pair(edge);
        }
        let is_accepted = (before..self.distance).all(|_| random.word() < self.schedule.chance);
        if is_accepted {
            return;
        }
        for &edge in new {
            self.unpair(edge);
        }
        for &edge in old {
            self.pair(edge);
        }
        for &(class, change) in &self.changes {
            self.surplus[class] -= change;
        }
        self.distance = before;
    }

    /// Makes up to this many attempts. Once the run has ended, returns the least distance that it
    /// reached, which is 0 on success.
    pub fn advance(&mut self, attempts: u32, random: &mut RandomWords) -> Option<u64> {
        for _ in 0..attempts {
            if self.distance == 0 {
                return Some(0);
            }
            let aims = self.schedule.rounds >= FIRST_AIMED_ROUND
                && self.schedule.left.is_multiple_of(2)
                && !self.examples.is_empty();
            let aimed_stubs = if aims { self.aimed_stubs(random) } else { None };
            let stubs = aimed_stubs.unwrap_or_else(|| {
                let first = random.below(self.stubs.len() as u32);
                [first, self.any_like(first, random)]
            });
            self.attempt(stubs, random);
            self.schedule.left -= 1;
            let edges = self.stubs.len() / 2;
            if self.schedule.left == 0 && !self.schedule.next_round(self.distance, edges) {
                return Some(self.schedule.nearest);
            }
        }
        None
    }

    /// Returns the current edges.
    pub fn edges(&self, real: &[Edge]) -> Vec<Edge> {
        let stubs = self.stubs.iter().zip(0..);
        let firsts =
            stubs.filter(|(it, at)| if it.is_symmetric { *at < it.mate } else { at % 2 == 0 });
        let edge = |(stub, at): (&Stub, u32)| Edge {
            ends: [stub.vertex, self.stub(stub.mate).vertex],
            class: real[at as usize / 2].class,
        };
        firsts.map(edge).collect()
    }
}

impl Schedule {
    /// Cools or reheats for the next round. Returns false if it is time to give up.
    fn next_round(&mut self, distance: u64, edges: usize) -> bool {
        // A gain of under 1% does not count, since at that pace the goal would never be reached.
        let is_nearer = distance + distance / 100 < self.nearest;
        self.stalled_rounds = if is_nearer { 0 } else { self.stalled_rounds + 1 };
        if !is_nearer && self.stalled_rounds.is_multiple_of(ROUNDS_TO_REHEAT) {
            self.chance = REHEATED_CHANCE;
        } else {
            self.chance = (u64::from(self.chance).pow(2) >> 32) as u32;
        }
        self.rounds += 1;
        self.left = round_length(edges);
        self.nearest = self.nearest.min(distance);
        let limit =
            if self.nearest <= NEAR { ROUNDS_TO_GIVE_UP_WHEN_NEAR } else { ROUNDS_TO_GIVE_UP };
        self.stalled_rounds < limit
    }
}
