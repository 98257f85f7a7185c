//! The choices of three leaves that some conflict spoils, by inclusion and exclusion.

use super::LeafCandidate;

/// With more conflicts, their triangles could take too long for a count that cannot pause.
pub(super) const FEW_CONFLICTS: usize = 20_000;

/// Whether the triangles are sure to be quick, as they also are where no candidate leads many conflicts.
pub(super) fn are_few(conflicts: &[[u32; 2]]) -> bool {
    conflicts.len() <= FEW_CONFLICTS
        || conflicts.chunk_by(|a, b| a[0] == b[0]).all(|led| led.len() <= 8)
}

/// Scratch space that lasts from one count to the next.
#[derive(Default)]
pub(super) struct Triples {
    by_place: Vec<CandidateConflicts>,
}

/// What is known of one candidate.
#[derive(Clone, Copy, Default)]
struct CandidateConflicts {
    /// Its conflicts with each group.
    degrees: [u32; 3],
    /// Where those that it leads start and end among all.
    led: [u32; 2],
    /// The latest candidate that leads a conflict with it, plus 1.
    leader: u32,
}

/// The groups of three leaves.
struct LeafTriple<'a> {
    candidates: &'a [LeafCandidate],
    needed: &'a [u32],
    /// The three add up to this, so two of them tell the third.
    sum: usize,
}

impl<'a> LeafTriple<'a> {
    fn new(candidates: &'a [LeafCandidate], needed: &'a [u32]) -> Self {
        let sum = needed.iter().enumerate().map(|(group, &k)| group * k as usize).sum();
        Self { candidates, needed, sum }
    }

    #[inline]
    fn group(&self, place: u32) -> usize {
        self.candidates[place as usize].group
    }

    #[inline]
    fn third(&self, [a, b]: [u32; 2]) -> usize {
        self.sum - self.group(a) - self.group(b)
    }

    /// The ways to choose the other two leaves, beside one of a group, from so many of each group.
    #[inline]
    fn others(&self, group: usize, of: impl Fn(usize) -> u32) -> u64 {
        let first = usize::from(group == 0 && self.needed[0] == 1);
        let second = self.sum - group - first;
        let [a, b] = [first, second].map(|group| u64::from(of(group)));
        if first == second { a * a.saturating_sub(1) / 2 } else { a * b }
    }
}

impl Triples {
    /// Gives them with the effort. A pair's `conflicts` stand together with the others that its
    /// first candidate leads, and no chain of leaders comes back to its start.
    #[inline(never)]
    pub fn conflicting(
        &mut self,
        candidates: &[LeafCandidate],
        conflicts: &[[u32; 2]],
        available: &[u32],
        needed: &[u32],
    ) -> (u64, u64) {
        let triple = LeafTriple::new(candidates, needed);
        let with_edge = self.meet(&triple, conflicts, available);
        let paths = |(it, met): (&LeafCandidate, &CandidateConflicts)| {
            triple.others(it.group, |group| met.degrees[group])
        };
        let with_path: u64 = candidates.iter().zip(&self.by_place).map(paths).sum();
        let (with_triangle, spent) = self.triangles(&triple, conflicts, |_, _| {});
        (
            with_edge + with_triangle - with_path,
            spent + 4 * (candidates.len() + conflicts.len()) as u64,
        )
    }

    /// For each candidate, the choices that hold it and are not spoilt; and the effort.
    #[inline(never)]
    pub fn shares(
        &mut self,
        candidates: &[LeafCandidate],
        conflicts: &[[u32; 2]],
        available: &[u32],
        needed: &[u32],
    ) -> (Vec<u64>, u64) {
        let (triple, mut by_third) = (LeafTriple::new(candidates, needed), [0; 3]);
        self.meet(&triple, conflicts, available);
        let mut conflicting = vec![0; candidates.len()];
        for &[a, b] in conflicts {
            let third = triple.third([a, b]);
            by_third[third] += 1;
            // The thirds beside the other end make a path. An end that could be a third is in `by_third` too.
            for [own, other] in [[a, b], [b, a]] {
                let is_third = |end| i64::from(triple.group(end) == third);
                let apart = available[third] - self.by_place[other as usize].degrees[third];
                conflicting[own as usize] += i64::from(apart) - is_third(own) - is_third(other);
            }
        }
        let (_, spent) = self.triangles(&triple, conflicts, |corner, more| {
            conflicting[corner as usize] += more as i64
        });
        let shares = candidates.iter().zip(&self.by_place).zip(conflicting).map(
            |((it, met), conflicting)| {
                let all = triple
                    .others(it.group, |group| available[group] - u32::from(group == it.group));
                (all + triple.others(it.group, |group| met.degrees[group]))
                    .wrapping_add_signed(-conflicting - by_third[it.group])
            },
        );
        (shares.collect(), spent + 8 * (candidates.len() + conflicts.len()) as u64)
    }

    /// Fills `by_place`, and gives the ways to choose a conflict and a third.
    #[inline]
    fn meet(&mut self, triple: &LeafTriple, conflicts: &[[u32; 2]], available: &[u32]) -> u64 {
        self.by_place.clear();
        self.by_place.resize(triple.candidates.len(), CandidateConflicts::default());
        let mut with_edge = 0;
        for (at, &[a, b]) in (0..).zip(conflicts) {
            let (third, [own, other]) = (triple.third([a, b]), [a, b].map(|end| triple.group(end)));
            with_edge +=
                u64::from(available[third]) - u64::from(own == third) - u64::from(other == third);
            self.by_place[b as usize].degrees[own] += 1;
            let CandidateConflicts { degrees, led, .. } = &mut self.by_place[a as usize];
            degrees[other] += 1;
            *led = [if led[1] == 0 { at } else { led[0] }, at + 1];
        }
        with_edge
    }

    /// Gives their number and the effort, and shows candidates with some of those that they are in.
    #[inline(never)]
    fn triangles(
        &mut self,
        triple: &LeafTriple,
        conflicts: &[[u32; 2]],
        mut credit: impl FnMut(u32, u64),
    ) -> (u64, u64) {
        let (mut triangles, mut spent) = (0, 0);
        for led in conflicts.chunk_by(|a, b| a[0] == b[0]).filter(|led| led.len() > 1) {
            led.iter().for_each(|&[a, b]| self.by_place[b as usize].leader = a + 1);
            for &[a, b] in led {
                let ([start, end], third, before) =
                    (self.by_place[b as usize].led, triple.third([a, b]), triangles);
                for &[_, c] in &conflicts[start as usize..end as usize] {
                    let closes = u64::from(
                        (self.by_place[c as usize].leader == a + 1) & (triple.group(c) == third),
                    );
                    triangles += closes;
                    credit(c, closes);
                }
                credit(a, triangles - before);
                credit(b, triangles - before);
                spent += 4 + u64::from(end - start);
            }
        }
        (triangles, spent)
    }
}
