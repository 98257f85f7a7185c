//! Counts the choices of three leaves that contain a conflict, by inclusion and exclusion on the
//! edges, paths and triangles of the graph of conflicts.
//!
//! Each conflict is a pair whose first candidate *leads* it. The conflicts that one candidate leads
//! must stand together, and no chain of leaders may come back to its start. The time is that of
//! listing the triangles.
//!
//! Throughout, `needed[g]` leaves are chosen among the `available[g]` candidates of group `g`, and
//! a candidate goes by its index in `candidates`.

use super::LeafCandidate;

/// With more conflicts than this, their triangles could take too long for a count that cannot
/// pause.
pub(super) const FEW_CONFLICTS: usize = 20_000;

/// Whether the triangles are sure to be quick to list. They are if the conflicts are few, or if no
/// candidate leads many.
pub(super) fn are_few(conflicts: &[[u32; 2]]) -> bool {
    conflicts.len() <= FEW_CONFLICTS
        || conflicts.chunk_by(|a, b| a[0] == b[0]).all(|led| led.len() <= 8)
}

/// Scratch space that lasts from one count to the next.
#[derive(Default)]
pub(super) struct Triples {
    /// One entry for each candidate.
    by_place: Vec<CandidateConflicts>,
}

/// The conflicts of one candidate.
#[derive(Clone, Copy, Default)]
struct CandidateConflicts {
    /// Their number with each group.
    degrees: [u32; 3],
    /// The start and the end, in the list of all conflicts, of those that it leads.
    led: [u32; 2],
    /// The latest candidate that leads a conflict with it, plus 1. It is 0 if there is none.
    leader: u32,
}

/// The groups that the three leaves come from.
struct LeafTriple<'a> {
    candidates: &'a [LeafCandidate],
    needed: &'a [u32],
    /// The sum of the three groups' numbers, so that two of them give the third.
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

    /// The group of the third leaf, if the other two are these candidates.
    #[inline]
    fn third(&self, [a, b]: [u32; 2]) -> usize {
        self.sum - self.group(a) - self.group(b)
    }

    /// The ways to choose the other two leaves, if one is from `group` and each group `g` offers
    /// `of(g)` candidates.
    #[inline]
    fn others(&self, group: usize, of: impl Fn(usize) -> u32) -> u64 {
        // One of the two is from the lowest group that still needs a leaf, and the sum gives the
        // other.
        let first = usize::from(group == 0 && self.needed[0] == 1);
        let second = self.sum - group - first;
        let [a, b] = [first, second].map(|group| u64::from(of(group)));
        if first == second { a * a.saturating_sub(1) / 2 } else { a * b }
    }
}

impl Triples {
    /// Returns the number of choices that contain a conflict, and the effort.
    #[inline(never)]
    pub fn conflicting(
        &mut self,
        candidates: &[LeafCandidate],
        conflicts: &[[u32; 2]],
        available: &[u32],
        needed: &[u32],
    ) -> (u64, u64) {
        let triple = LeafTriple::new(candidates, needed);
        let with_edge = self.index_conflicts(&triple, conflicts, available);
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

    /// Returns, for each candidate, the number of choices that contain it and no conflict. It also
    /// returns the effort.
    #[inline(never)]
    pub fn shares(
        &mut self,
        candidates: &[LeafCandidate],
        conflicts: &[[u32; 2]],
        available: &[u32],
        needed: &[u32],
    ) -> (Vec<u64>, u64) {
        let triple = LeafTriple::new(candidates, needed);
        let mut by_third = [0; 3];
        self.index_conflicts(&triple, conflicts, available);
        let mut conflicting = vec![0; candidates.len()];
        for &[a, b] in conflicts {
            let third = triple.third([a, b]);
            by_third[third] += 1;
            // A third leaf that conflicts with the other end makes a path, which is counted there.
            // An end that could itself be the third is already in `by_third`.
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

    /// Fills `by_place`, and returns the number of ways to choose a conflict and a third leaf.
    #[inline]
    fn index_conflicts(
        &mut self,
        triple: &LeafTriple,
        conflicts: &[[u32; 2]],
        available: &[u32],
    ) -> u64 {
        self.by_place.clear();
        self.by_place.resize(triple.candidates.len(), CandidateConflicts::default());
        let mut with_edge = 0;
        for (at, &[a, b]) in (0..).zip(conflicts) {
            let third = triple.third([a, b]);
            let [own, other] = [a, b].map(|end| triple.group(end));
            with_edge +=
                u64::from(available[third]) - u64::from(own == third) - u64::from(other == third);
            self.by_place[b as usize].degrees[own] += 1;
            let CandidateConflicts { degrees, led, .. } = &mut self.by_place[a as usize];
            degrees[other] += 1;
            *led = [if led[1] == 0 { at } else { led[0] }, at + 1];
        }
        with_edge
    }

    /// Returns the number of triangles, and the effort. The calls of `credit` for a candidate add
    /// up to the triangles that it is in.
    #[inline(never)]
    fn triangles(
        &mut self,
        triple: &LeafTriple,
        conflicts: &[[u32; 2]],
        mut credit: impl FnMut(u32, u64),
    ) -> (u64, u64) {
        let (mut triangles, mut spent) = (0, 0);
        for led in conflicts.chunk_by(|a, b| a[0] == b[0]).filter(|led| led.len() > 1) {
            for &[a, b] in led {
                self.by_place[b as usize].leader = a + 1;
            }
            for &[a, b] in led {
                let [start, end] = self.by_place[b as usize].led;
                let third = triple.third([a, b]);
                let before = triangles;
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
