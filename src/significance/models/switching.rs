//! A Markov chain that switches edges, and keeps each vertex's neighbours of each link and type.
//!
//! It has three moves, each its own inverse and equally likely both ways. A move that is rejected
//! still counts as a step: only then is the chain symmetric, and its limit uniform.

use super::draws::Draws;
use super::edges::Edge;
use super::pair_table::{AnyPairTable, LOOP, PairTable, with_table};

/// After so many pairs of edges without a move, a network is taken to have one somewhere.
const MAX_PAIRS_TRIED: usize = 20_000_000;

/// Attempts are drawn so many at a time. Which edges they pick does not depend on the moves.
const BATCH: usize = 128;
/// The table has the end 2i or 2i + 1 of edge i, whichever is at the pair's first vertex, plus this.
const FIRST_END: u32 = LOOP + 2;

/// The edges of one sort, which stand together.
#[derive(Clone, Copy)]
pub(super) struct Bundle {
    pub start: u32,
    pub len: u32,
    pub is_symmetric: bool,
    /// The switches and reversals that began at one of them, and the exchanges, while counted.
    pub switched: u64,
    pub exchanged: u64,
}

/// Two ends that are alike: a of an edge a-b, and c of an edge c-d.
type Attempt = [u32; 2];

/// What an attempt can do.
#[derive(Clone, Copy)]
enum Move {
    /// The edges become a-d and c-b.
    Switch,
    /// The same, and a-d and c-b, which have another link, become a-b and c-d. These are their
    /// ends at a and c.
    Exchange(Attempt),
    /// With the edge that starts at this end they are a directed cycle, which no switch could turn
    /// round.
    Reversal(u32),
}

pub(super) struct Chain {
    /// The vertices of each edge in turn.
    pub ends: Vec<u32>,
    /// By edge.
    pub block_of: Vec<u32>,
    pub blocks: Vec<Bundle>,
    /// By what the table holds: a number that like ends share, or 0 for what is no end.
    labels: Vec<u32>,
    /// Whether a pair may hold an edge each way.
    are_arcs: bool,
    pub exchanges: bool,
    pub counts_moves: bool,
}

/// The ends of the edges and their table, as the moves change them.
struct Board<'a, T> {
    ends: &'a mut [u32],
    table: &'a mut T,
    are_arcs: bool,
}

impl<T: PairTable> Board<'_, T> {
    /// The pair as the table has it, and 1 if that is the other way round.
    #[inline(always)]
    fn pair(&self, a: u32, b: u32) -> ([u32; 2], u32) {
        let is_turned = (b < a) & !self.are_arcs;
        (std::hint::select_unpredictable(is_turned, [b, a], [a, b]), is_turned.into())
    }

    /// What the table holds of the edge a-b, as seen from a.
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
    fn lift(&mut self, [a, b]: [u32; 2]) {
        self.table.clear(self.pair(a, b).0);
    }

    #[inline(always)]
    fn lay(&mut self, end: u32, [a, b]: [u32; 2]) {
        (self.ends[end as usize], self.ends[end as usize ^ 1]) = (a, b);
        let (pair, turned) = self.pair(a, b);
        self.table.set(pair, (FIRST_END + end) ^ turned);
    }

    #[inline(always)]
    fn judge(&self, rules: &Rules, [first, second]: Attempt) -> Option<Move> {
        let ([a, b], [c, d]) = (self.edge(first), self.edge(second));
        let (ad, cb) = (self.pair(a, d), self.pair(c, b));
        let (one, other) = (self.table.get(ad.0), self.table.get(cb.0));
        if one | other == 0 {
            return Some(Move::Switch);
        }
        let kind = |held: u32| rules.labels[held as usize];
        if self.table.has_numbers() && rules.exchanges {
            let (one, other) = (one ^ ad.1, other ^ cb.1);
            // One test, since each of its parts alone is a toss-up.
            let unlike = kind(one) ^ kind(other);
            let is_idle = (kind(one) == 0) | (kind(one) == kind(FIRST_END + first));
            if unlike | u32::from(is_idle) == 0 {
                return Some(Move::Exchange([one - FIRST_END, other - FIRST_END]));
            }
        }
        (b == c).then(|| self.closing(rules, first, [a, b, d]).map(Move::Reversal)).flatten()
    }

    /// The edge d-a that closes a directed cycle with a-b and b-d.
    #[inline(always)]
    fn closing(&self, rules: &Rules, first: u32, [a, b, d]: [u32; 3]) -> Option<u32> {
        let kind = |end: u32| rules.labels[(FIRST_END + end) as usize];
        let is_taken = |a, b| self.table.get(self.pair(a, b).0) != 0;
        let is_blocked = self.are_arcs && (is_taken(b, a) || is_taken(d, b) || is_taken(a, d));
        if kind(first) == kind(first ^ 1) || a == d || !is_taken(d, a) || is_blocked {
            return None;
        }
        let third = match self.table.has_numbers() {
            true => self.get(d, a) - FIRST_END,
            false => place_of(self.ends, [d, a])?,
        };
        (kind(third) == kind(first)).then_some(third)
    }

    #[inline(always)]
    fn make(&mut self, [first, second]: Attempt, found: Move) {
        let ([a, b], [c, d]) = (self.edge(first), self.edge(second));
        let second = second & !1;
        match found {
            Move::Switch => {
                self.lift([a, b]);
                self.lift([c, d]);
            }
            Move::Exchange([one, other]) => {
                self.lay(one, [a, b]);
                self.lay(other, [c, d]);
            }
            Move::Reversal(third) => {
                for end in [first, second, third] {
                    let [from, to] = self.edge(end);
                    self.lift([from, to]);
                    self.lay(end, [to, from]);
                }
                return;
            }
        }
        self.lay(first, [a, d]);
        self.lay(second, [c, b]);
    }
}

#[inline(never)]
fn place_of(ends: &[u32], [a, b]: [u32; 2]) -> Option<u32> {
    let word = |[a, b]: [u32; 2]| u64::from(b) << 32 | u64::from(a);
    ends.as_chunks().0.iter().position(|&edge| word(edge) == word([a, b])).map(|it| 2 * it as u32)
}

struct Rules<'a> {
    labels: &'a [u32],
    exchanges: bool,
}

impl Chain {
    #[inline(always)]
    fn board<'a, T>(&'a mut self, table: &'a mut T) -> (Board<'a, T>, Rules<'a>) {
        let rules = Rules { labels: &self.labels, exchanges: self.exchanges };
        (Board { ends: &mut self.ends, table, are_arcs: self.are_arcs }, rules)
    }

    /// Any edge from its first end, and any end that is like that.
    #[inline(always)]
    fn attempt(&self, mut below: impl FnMut(u32) -> u32) -> Attempt {
        let first = below(self.block_of.len() as u32);
        let Bundle { start, len, is_symmetric, .. } =
            self.blocks[self.block_of[first as usize] as usize];
        [2 * first, 2 * start + (below(2 * len) & (!1 | u32::from(is_symmetric)))]
    }

    /// Fills the start of the batch, with one attempt at least.
    #[inline(never)]
    fn draw(&self, batch: &mut [Attempt], draws: &mut Draws) -> usize {
        batch[0] = self.attempt(|bound| draws.below(bound));
        // Nearly always a word scales to its bound at once. Any other waits for the next batch.
        let (mut drawn, safe) = (0, (2 * self.block_of.len() as u32).wrapping_neg());
        for (attempt, words) in batch[1..].iter_mut().zip(draws.ahead()) {
            let (mut at, mut is_safe) = (0, true);
            *attempt = self.attempt(|bound| {
                let scaled = u64::from(words[at]) * u64::from(bound);
                (at, is_safe) = (at + 1, is_safe && scaled as u32 <= safe);
                (scaled >> 32) as u32
            });
            if !is_safe {
                break;
            }
            drawn += 1;
        }
        draws.skip(drawn);
        drawn + 1
    }

    #[inline(never)]
    fn run<T: PairTable>(&mut self, table: &mut T, batch: &[Attempt]) {
        let (mut board, rules) = self.board(table);
        for &attempt in batch {
            if let Some(found) = board.judge(&rules, attempt) {
                board.make(attempt, found);
            }
        }
    }

    /// Counts what an attempt would do.
    fn count(&mut self, table: &mut AnyPairTable, attempt: Attempt) -> bool {
        let (board, rules) = self.board(table);
        let found = board.judge(&rules, attempt);
        let block = &mut self.blocks[self.block_of[attempt[0] as usize / 2] as usize];
        match found {
            Some(Move::Exchange(_)) => block.exchanged += 1,
            Some(_) => block.switched += 1,
            None => {}
        }
        found.is_some()
    }

    #[inline(never)]
    fn restart(&mut self, table: &mut AnyPairTable, real: &[Edge]) {
        let (mut board, _) = self.board(table);
        (0..real.len() as u32).for_each(|edge| board.lift(board.edge(2 * edge)));
        real.iter().zip(0..).for_each(|(edge, at)| board.lay(2 * at, edge.ends));
    }
}

/// A chain with the table of its joined pairs, which serves for one sample after another.
pub(super) struct Switcher {
    pub chain: Chain,
    places: AnyPairTable,
}

impl Switcher {
    /// The edges must stand by sort.
    pub fn new(vertices: usize, real: &[Edge], are_arcs: bool, exchanges: bool) -> Self {
        let (mut block_of, mut blocks, mut labels) = (vec![], vec![], vec![0; FIRST_END as usize]);
        for alike in real.chunk_by(|a, b| a.sort == b.sort) {
            let (start, len, block) =
                (block_of.len() as u32, alike.len() as u32, blocks.len() as u32);
            let is_symmetric = alike[0].sort.is_symmetric();
            block_of.extend(alike.iter().map(|_| block));
            labels.extend(
                alike
                    .iter()
                    .flat_map(|_| [1, 2 - u32::from(is_symmetric)].map(|it| 2 * block + it)),
            );
            blocks.push(Bundle { start, len, is_symmetric, switched: 0, exchanged: 0 });
        }
        let exchanges = exchanges && has_rival_links(real, are_arcs);
        let ends = real.iter().flat_map(|edge| edge.ends).collect();
        let chain =
            Chain { ends, block_of, blocks, labels, are_arcs, exchanges, counts_moves: false };
        let mut switcher =
            Self { chain, places: AnyPairTable::new(vertices, real.len(), exchanges) };
        switcher.restart(real);
        switcher
    }

    pub fn restart(&mut self, real: &[Edge]) {
        self.chain.restart(&mut self.places, real);
    }

    pub fn run(&mut self, attempts: u32, draws: &mut Draws) {
        let (mut batch, mut left) = ([[0; 2]; BATCH], attempts as usize);
        while left > 0 {
            let most = if self.chain.counts_moves { 1 } else { left.min(BATCH) };
            let drawn = self.chain.draw(&mut batch[..most], draws);
            if !self.chain.counts_moves || self.can_move(batch[0]) {
                with_table!(&mut self.places, table => self.chain.run(table, &batch[..drawn]));
            }
            left -= drawn;
        }
    }

    fn can_move(&mut self, attempt: Attempt) -> bool {
        self.chain.count(&mut self.places, attempt)
    }

    /// The edges as they stand now.
    pub fn edges(&self, real: &[Edge]) -> Vec<Edge> {
        let moved = real.iter().zip(self.chain.ends.as_chunks().0);
        moved.map(|(real, &ends)| Edge { ends, sort: real.sort }).collect()
    }

    /// Whether no move can be made.
    pub fn is_rigid(&mut self) -> bool {
        let attempts = self.chain.blocks.clone().into_iter().flat_map(|it| {
            let (ends, step) =
                (2 * it.start..2 * (it.start + it.len), 2 - usize::from(it.is_symmetric));
            let with = move |first| {
                (2 * it.start..2 * (it.start + it.len)).step_by(step).map(move |end| [first, end])
            };
            ends.step_by(2).flat_map(with)
        });
        attempts.enumerate().all(|(tried, it)| tried < MAX_PAIRS_TRIED && !self.can_move(it))
    }
}

/// Whether some two colours can be joined by two links, so that there may be an exchange.
fn has_rival_links(edges: &[Edge], are_arcs: bool) -> bool {
    let can_turn =
        |edge: &Edge| !are_arcs && edge.sort.has_like_ends() && !edge.sort.is_symmetric();
    let are_rivals = |pair: &[Edge]| {
        pair[0].sort.colours == pair[1].sort.colours && pair[0].sort != pair[1].sort
    };
    edges.iter().any(can_turn) || edges.windows(2).any(are_rivals)
}
