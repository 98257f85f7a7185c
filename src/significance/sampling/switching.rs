//! The Markov chain that switches edges, as in Milo et al., Science 298 (2002). It keeps each
//! vertex's number of neighbours of each dyad and type, and an attempt takes constant time.
//!
//! It has three moves, each its own inverse and equally likely both ways. An attempt that is
//! rejected still counts as a step: only then is the chain symmetric, and its limit uniform.
//!
//! Edge `i` has the *ends* `2i` and `2i + 1`. Two ends are *alike* if they are the same end of
//! edges of one class; in a symmetric class all ends are.

use super::edges::Edge;
use super::pair_table::{AnyPairTable, LOOP, PairTable, with_table};
use super::random_words::RandomWords;

/// Attempts are drawn this many at a time, since which edges they pick does not depend on the
/// moves.
const BATCH: usize = 128;
/// For a joined pair, the table holds the end at the pair's first vertex, plus this. It is even, so
/// that flipping the lowest bit gives the other end.
const FIRST_END: u32 = LOOP + 2;

/// The edges of one class, which are consecutive.
#[derive(Clone, Copy)]
pub(super) struct ClassRange {
    pub start: u32,
    pub len: u32,
    pub is_symmetric: bool,
    /// While moves are counted, the switches and reversals that began at one of these edges.
    pub switched: u64,
    /// The exchanges that did.
    pub exchanged: u64,
    /// The attempts that would have been switches, had no other dyad been in the way.
    pub blocked: u64,
}

/// Two like ends: that at `a` of an edge a-b, and that at `c` of an edge c-d.
type Attempt = [u32; 2];

/// What an attempt can do.
#[derive(Clone, Copy)]
enum Move {
    /// The edges become a-d and c-b.
    Switch,
    /// The pairs a-d and c-b share another dyad, and trade places with a-b and c-d. These are their
    /// ends at `a` and at `c`.
    Exchange(Attempt),
    /// The two edges and the one that starts at this end are a directed cycle, which is turned
    /// round. No switch could do that.
    Reversal(u32),
}

pub(super) struct Chain {
    /// The vertex at each end.
    pub ends: Vec<u32>,
    /// Each edge's index into `classes`.
    pub class_of: Vec<u32>,
    pub classes: Vec<ClassRange>,
    /// For each value in the table, a number that like ends share, or 0 if the value is no end.
    end_classes: Vec<u32>,
    /// Whether the edges are single arcs, so that a pair may hold one each way.
    are_arcs: bool,
    pub exchanges: bool,
    pub counts_moves: bool,
}

/// The part of the chain that moves change. It is generic, so that the hot loop is compiled for
/// each form of table.
struct ChainState<'a, T> {
    ends: &'a mut [u32],
    table: &'a mut T,
    are_arcs: bool,
}

impl<T: PairTable> ChainState<'_, T> {
    /// Returns the pair in the order in which the table stores it, and 1 if that is the reverse.
    #[inline(always)]
    fn pair(&self, a: u32, b: u32) -> ([u32; 2], u32) {
        let is_turned = (b < a) & !self.are_arcs;
        (std::hint::select_unpredictable(is_turned, [b, a], [a, b]), is_turned.into())
    }

    /// Returns what the table holds for the edge a-b, as seen from `a`.
    #[inline(always)]
    fn get(&self, a: u32, b: u32) -> u32 {
        let (pair, turned) = self.pair(a, b);
        self.table.get(pair) ^ turned
    }

    #[inline(always)]
    fn edge(&self, end: u32) -> [u32; 2] {
        [self.ends[end as usize], self.ends[end as usize ^ 1]]
    }

    #[inline(always)]
    fn remove(&mut self, [a, b]: [u32; 2]) {
        self.table.clear(self.pair(a, b).0);
    }

    #[inline(always)]
    fn insert(&mut self, end: u32, [a, b]: [u32; 2]) {
        self.ends[end as usize] = a;
        self.ends[end as usize ^ 1] = b;
        let (pair, turned) = self.pair(a, b);
        self.table.set(pair, (FIRST_END + end) ^ turned);
    }

    /// Returns the move that an attempt makes, if any.
    #[inline(always)]
    fn find_move(&self, rules: &Rules, [first, second]: Attempt) -> Option<Move> {
        let ([a, b], [c, d]) = (self.edge(first), self.edge(second));
        let (ad, cb) = (self.pair(a, d), self.pair(c, b));
        let (one, other) = (self.table.get(ad.0), self.table.get(cb.0));
        if one | other == 0 {
            return Some(Move::Switch);
        }
        let end_class = |held: u32| rules.end_classes[held as usize];
        if self.table.has_numbers() && rules.exchanges {
            let (one, other) = (one ^ ad.1, other ^ cb.1);
            // The conditions are joined into one branch, since each alone would often be
            // mispredicted.
            let unlike = end_class(one) ^ end_class(other);
            let is_idle = (end_class(one) == 0) | (end_class(one) == end_class(FIRST_END + first));
            if unlike | u32::from(is_idle) == 0 {
                return Some(Move::Exchange([one - FIRST_END, other - FIRST_END]));
            }
        }
        if b == c { self.closing_edge(rules, first, [a, b, d]).map(Move::Reversal) } else { None }
    }

    /// Whether an attempt that makes no move would be a switch, were its own class the only
    /// one.
    fn is_blocked(&self, rules: &Rules, [first, second]: Attempt) -> bool {
        if !rules.exchanges {
            // Without rival dyads no other class can stand between these vertices.
            return false;
        }
        let ([a, b], [c, d]) = (self.edge(first), self.edge(second));
        let own = rules.end_classes[(FIRST_END + first) as usize];
        a != d
            && c != b
            && rules.end_classes[self.get(a, d) as usize] != own
            && rules.end_classes[self.get(c, b) as usize] != own
    }

    /// Finds the edge d-a that closes a directed cycle with a-b and b-d, if that cycle can be
    /// turned round.
    #[inline(always)]
    fn closing_edge(&self, rules: &Rules, first: u32, [a, b, d]: [u32; 3]) -> Option<u32> {
        let end_class = |end: u32| rules.end_classes[(FIRST_END + end) as usize];
        let is_taken = |a, b| self.table.get(self.pair(a, b).0) != 0;
        let is_blocked = self.are_arcs && (is_taken(b, a) || is_taken(d, b) || is_taken(a, d));
        if end_class(first) == end_class(first ^ 1) || a == d || !is_taken(d, a) || is_blocked {
            return None;
        }
        let third = if self.table.has_numbers() {
            self.get(d, a) - FIRST_END
        } else {
            search_edge(self.ends, [d, a])?
        };
        (end_class(third) == end_class(first)).then_some(third)
    }

    #[inline(always)]
    fn apply(&mut self, [first, second]: Attempt, found: Move) {
        let ([a, b], [c, d]) = (self.edge(first), self.edge(second));
        let second = second & !1;
        match found {
            Move::Switch => {
                self.remove([a, b]);
                self.remove([c, d]);
            }
            Move::Exchange([one, other]) => {
                self.insert(one, [a, b]);
                self.insert(other, [c, d]);
            }
            Move::Reversal(third) => {
                for end in [first, second, third] {
                    let [from, to] = self.edge(end);
                    self.remove([from, to]);
                    self.insert(end, [to, from]);
                }
                return;
            }
        }
        self.insert(first, [a, d]);
        self.insert(second, [c, b]);
    }
}

/// Searches all edges for a-b. That is needed only for a reversal in a table of bits, which is
/// rare.
#[inline(never)]
fn search_edge(ends: &[u32], [a, b]: [u32; 2]) -> Option<u32> {
    let word = |[a, b]: [u32; 2]| u64::from(b) << 32 | u64::from(a);
    ends.as_chunks().0.iter().position(|&edge| word(edge) == word([a, b])).map(|it| 2 * it as u32)
}

/// The part of the chain that moves only read.
struct Rules<'a> {
    end_classes: &'a [u32],
    exchanges: bool,
}

impl Chain {
    #[inline(always)]
    fn state<'a, T>(&'a mut self, table: &'a mut T) -> (ChainState<'a, T>, Rules<'a>) {
        let rules = Rules { end_classes: &self.end_classes, exchanges: self.exchanges };
        (ChainState { ends: &mut self.ends, table, are_arcs: self.are_arcs }, rules)
    }

    /// RandomWords the first end of any edge, and any end that is like it.
    #[inline(always)]
    fn attempt(&self, mut below: impl FnMut(u32) -> u32) -> Attempt {
        let first = below(self.class_of.len() as u32);
        let ClassRange { start, len, is_symmetric, .. } =
            self.classes[self.class_of[first as usize] as usize];
        [2 * first, 2 * start + (below(2 * len) & (!1 | u32::from(is_symmetric)))]
    }

    /// Fills the start of the batch with at least one attempt, and returns their number.
    #[inline(never)]
    fn draw(&self, batch: &mut [Attempt], random: &mut RandomWords) -> usize {
        batch[0] = self.attempt(|bound| random.below(bound));
        // Nearly always one word gives a number below its bound. A word that needs a second ends
        // the batch, and the next batch starts with it.
        let (mut drawn, safe) = (0, (2 * self.class_of.len() as u32).wrapping_neg());
        for (attempt, words) in batch[1..].iter_mut().zip(random.ahead()) {
            let (mut at, mut is_safe) = (0, true);
            *attempt = self.attempt(|bound| {
                let scaled = u64::from(words[at]) * u64::from(bound);
                at += 1;
                is_safe = is_safe && scaled as u32 <= safe;
                (scaled >> 32) as u32
            });
            if !is_safe {
                break;
            }
            drawn += 1;
        }
        random.skip(drawn);
        drawn + 1
    }

    #[inline(never)]
    fn run<T: PairTable>(&mut self, table: &mut T, batch: &[Attempt]) {
        let (mut state, rules) = self.state(table);
        for &attempt in batch {
            if let Some(found) = state.find_move(&rules, attempt) {
                state.apply(attempt, found);
            }
        }
    }

    /// Counts what an attempt would do, without doing it.
    fn count(&mut self, table: &mut AnyPairTable, attempt: Attempt) {
        let (state, rules) = self.state(table);
        let is_blocked = state.is_blocked(&rules, attempt);
        let found = state.find_move(&rules, attempt);
        let class = &mut self.classes[self.class_of[attempt[0] as usize / 2] as usize];
        match found {
            Some(Move::Exchange(_)) => class.exchanged += 1,
            Some(_) => class.switched += 1,
            None => class.blocked += u64::from(is_blocked),
        }
    }

    #[inline(never)]
    fn restart(&mut self, table: &mut AnyPairTable, real: &[Edge]) {
        let (mut state, _) = self.state(table);
        for edge in 0..real.len() as u32 {
            state.remove(state.edge(2 * edge));
        }
        for (edge, at) in real.iter().zip(0..) {
            state.insert(2 * at, edge.ends);
        }
    }
}

/// A chain with the table of its joined pairs. It is reused for one sample after another.
pub(super) struct Switcher {
    pub chain: Chain,
    table: AnyPairTable,
}

impl Switcher {
    /// Starts at the real network, whose edges must be sorted by class.
    pub fn new(vertices: usize, real: &[Edge], are_arcs: bool, exchanges: bool) -> Self {
        let (mut class_of, mut classes, mut end_classes) =
            (vec![], vec![], vec![0; FIRST_END as usize]);
        for alike in real.chunk_by(|a, b| a.class == b.class) {
            let class = classes.len() as u32;
            let is_symmetric = alike[0].class.is_symmetric();
            let (start, len) = (class_of.len() as u32, alike.len() as u32);
            classes.push(ClassRange {
                start,
                len,
                is_symmetric,
                switched: 0,
                exchanged: 0,
                blocked: 0,
            });
            for _ in alike {
                class_of.push(class);
                end_classes.extend([2 * class + 1, 2 * class + 2 - u32::from(is_symmetric)]);
            }
        }
        let exchanges = exchanges && has_rival_dyads(real, are_arcs);
        let ends = real.iter().flat_map(|edge| edge.ends).collect();
        let chain = Chain {
            ends,
            class_of,
            classes,
            end_classes,
            are_arcs,
            exchanges,
            counts_moves: false,
        };
        let mut switcher =
            Self { chain, table: AnyPairTable::new(vertices, real.len(), exchanges) };
        switcher.restart(real);
        switcher
    }

    pub fn restart(&mut self, real: &[Edge]) {
        self.chain.restart(&mut self.table, real);
    }

    pub fn run(&mut self, attempts: u32, random: &mut RandomWords) {
        let (mut batch, mut left) = ([[0; 2]; BATCH], attempts as usize);
        while left > 0 {
            let most = if self.chain.counts_moves { 1 } else { left.min(BATCH) };
            let drawn = self.chain.draw(&mut batch[..most], random);
            if self.chain.counts_moves {
                self.chain.count(&mut self.table, batch[0]);
            }
            with_table!(&mut self.table, table => self.chain.run(table, &batch[..drawn]));
            left -= drawn;
        }
    }

    /// Returns the current edges.
    pub fn edges(&self, real: &[Edge]) -> Vec<Edge> {
        let moved = real.iter().zip(self.chain.ends.as_chunks().0);
        moved.map(|(real, &ends)| Edge { ends, class: real.class }).collect()
    }
}

/// Whether some two colours can be joined by two different dyads. Only then can there be an
/// exchange.
fn has_rival_dyads(edges: &[Edge], are_arcs: bool) -> bool {
    let can_turn = |edge: &Edge| !are_arcs && edge.class.can_turn();
    let are_rivals = |pair: &[Edge]| {
        pair[0].class.colours == pair[1].class.colours && pair[0].class != pair[1].class
    };
    edges.iter().any(can_turn) || edges.windows(2).any(are_rivals)
}
