//! Plans a typed census, runs its listings, and joins what they found.

use std::ops::Div;
use std::sync::Arc;

use ethnum::U256;

use super::solver::Solver;
use super::{Classes, Listed, MAX_CLASSES, Small, Walks};
use crate::anatomy::Anatomy;
use crate::census::job::Width;
use crate::census::listing::{Lister, Quotient, TypedRecorder};
use crate::census::{Class, Counts};
use crate::job::{Job, Status, Tickets, Work, effort};
use crate::kinds::Kinds;
use crate::numbers::{Count, Ring};

const MAX_TREES: usize = 1_000_000;

/// What one copy of the job listed in each pass; nothing if it passed a limit.
pub(crate) type TypedPart = Option<Vec<Listed>>;

/// The census of the network, or of one of its regions.
struct Pass<R> {
    anatomy: Arc<Anatomy>,
    /// Nothing where all connected sets are listed.
    walks: Option<Arc<Walks<R>>>,
}

fn kinds(anatomy: &Anatomy) -> &Kinds {
    anatomy.kinds.as_ref().expect("only a typed network has a typed census")
}

impl<R: Ring + Div<Output = R> + Sync> Pass<R> {
    fn new(anatomy: Arc<Anatomy>, k: usize) -> Self {
        let walks = |trees| Walks::new(&anatomy.graph, kinds(&anatomy), k, trees).map(Arc::new);
        let trees_within = |allowed: usize| (allowed / (effort::TYPED_TREE << k)).min(MAX_TREES);
        let few = if k < 3 { usize::MAX } else { trees_within(effort::TYPED_EQUATIONS_UNASKED) };
        let walks = walks(few).or_else(|| {
            let listing = Self { anatomy: anatomy.clone(), walks: None }.lister(k).work().total;
            Some(trees_within(listing as usize)).filter(|&trees| trees > few).and_then(walks)
        });
        Self { anatomy, walks }
    }

    fn lister(&self, k: usize) -> Lister<R, TypedRecorder<R>> {
        let quotient =
            Quotient::with_kinds(&self.anatomy, self.anatomy.kinds.as_ref(), self.walks.is_some());
        let recorder = TypedRecorder::new(
            &self.anatomy.graph,
            kinds(&self.anatomy),
            &quotient,
            self.walks.clone(),
            k,
        );
        Lister::new(quotient, k, recorder)
    }

    fn solve(&self, k: usize, listed: &[Listed]) -> Option<Counts> {
        let classes = Classes::new(kinds(&self.anatomy).palette.clone());
        match &self.walks {
            Some(walks) => Solver::new(classes, &walks.trees).solve(k, &walks.totals, listed),
            None => Some(largest_sets(classes, k, listed)),
        }
    }
}

/// The motifs of a listing of all connected sets.
fn largest_sets(mut classes: Classes, k: usize, listed: &[Listed]) -> Counts {
    let mut motifs = Counts::new();
    for listed in listed {
        for (class, sets) in listed.occurring().filter(|&(class, _)| listed.forms[class].len == k) {
            let form = &listed.forms[class];
            // The empty graph is the first class.
            match motifs.get_mut(classes.number(form, listed.symmetries[class]) as usize - 1) {
                Some((_, count)) => *count += sets,
                None => motifs.push((Class::Typed(Box::new(*form)), sets.clone())),
            }
        }
    }
    motifs
}

#[inline(never)]
fn leafless_sets(listed: &Listed) -> Count {
    let is_leafless =
        |form: &Small| form.plain().0[..form.len].iter().all(|row| row.count_ones() >= 2);
    let leafless = listed.occurring().filter(|&(class, _)| is_leafless(&listed.forms[class]));
    leafless.fold(Count::ZERO, |sum, (_, sets)| sum + sets)
}

/// A [`Pass`], whatever its width of arithmetic is.
trait AnyPass: Send + Sync {
    fn listing(&self, k: usize) -> Box<dyn Job<Part = Option<Listed>>>;
    fn motifs(&self, k: usize, listed: &[Listed]) -> Option<Counts>;
}

impl<R: Ring + Div<Output = R> + Sync> AnyPass for Pass<R> {
    fn listing(&self, k: usize) -> Box<dyn Job<Part = Option<Listed>>> {
        Box::new(self.lister(k))
    }

    fn motifs(&self, k: usize, listed: &[Listed]) -> Option<Counts> {
        self.solve(k, listed).filter(|motifs| motifs.len() <= MAX_CLASSES)
    }
}

/// The whole network; then, for regions, its 2-core and its 1-shell.
pub(in crate::census) struct Passes {
    k: usize,
    passes: Vec<Box<dyn AnyPass>>,
}

impl Passes {
    pub fn new(anatomy: &Arc<Anatomy>, k: usize, regions: bool) -> Self {
        let (shell, core) = anatomy.cores.shell_and_core();
        let region = |vertices: &[u32]| {
            let part = anatomy.graph.induced(vertices);
            let kinds = kinds(anatomy).of_part(&anatomy.graph, &part, |at| vertices[at as usize]);
            Arc::new(Anatomy::new(part).with_kinds(Some(kinds), None))
        };
        let regions = [core, shell].into_iter().filter(|_| regions).map(region);
        let pass = |anatomy: Arc<Anatomy>| -> Box<dyn AnyPass> {
            match Width::needed(&anatomy.graph, k) {
                Width::Bits64 => Box::new(Pass::<u64>::new(anatomy, k)),
                _ => Box::new(Pass::<U256>::new(anatomy, k)),
            }
        };
        Self { k, passes: [anatomy.clone()].into_iter().chain(regions).map(pass).collect() }
    }

    pub fn job(&self) -> impl Job<Part = TypedPart> + use<> {
        let listings = self.passes.iter().filter(|_| self.k >= 3).map(|pass| pass.listing(self.k));
        Listings { listings: listings.collect(), found: Some(Vec::new()), taken: false }
    }

    /// Each pass's motifs, and the leafless sets of the first. Nothing if a limit is passed.
    pub fn solve(&self, parts: Vec<TypedPart>) -> Option<(Vec<Counts>, Count)> {
        let mut listed = Vec::from_iter(self.passes.iter().map(|_| Vec::new()));
        for part in parts {
            listed.iter_mut().zip(part?).for_each(|(all, part)| all.push(part));
        }
        let leafless_sets = listed[0].iter().map(leafless_sets).sum();
        let motifs =
            self.passes.iter().zip(&listed).map(|(pass, listed)| pass.motifs(self.k, listed));
        Some((motifs.collect::<Option<_>>()?, leafless_sets))
    }
}

/// The listings of all passes, one after another.
struct Listings {
    listings: Vec<Box<dyn Job<Part = Option<Listed>>>>,
    found: TypedPart,
    taken: bool,
}

impl Listings {
    fn is_done(&self) -> bool {
        self.found.as_ref().is_none_or(|found| found.len() == self.listings.len())
    }
}

impl Job for Listings {
    type Part = TypedPart;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let running = self.found.as_ref().and_then(|found| self.listings.get_mut(found.len()));
        let Some(listing) = running else { return Status::Done };
        let status = listing.advance(tickets, effort);
        if status != Status::Done {
            return status;
        }
        match (listing.take().flatten(), &mut self.found) {
            (Some(listed), Some(found)) => found.push(listed),
            _ => self.found = None,
        }
        if self.is_done() { Status::Done } else { Status::Working }
    }

    fn work(&mut self) -> Work {
        let each = self.listings.iter_mut().map(|listing| listing.work());
        each.fold(Work::default(), |sum, work| Work {
            done: sum.done + work.done,
            total: sum.total + work.total,
        })
    }

    fn take(&mut self) -> Option<TypedPart> {
        (self.is_done() && !std::mem::replace(&mut self.taken, true)).then(|| self.found.take())
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::numbers::random;
    use crate::{Attribute, Network, NetworkData};

    fn motifs<R: Ring + Div<Output = R> + Sync>(pass: &Pass<R>, k: usize) -> Counts {
        let mut listing = pass.listing(k);
        while listing.advance(&mut Tickets::all(), 1000) != Status::Done {}
        let mut motifs = pass.solve(k, &[listing.take().flatten().unwrap()]).unwrap();
        motifs.sort();
        motifs
    }

    /// The choice between the two is by cost, so only here can both be had on one network.
    #[test]
    fn the_equations_agree_with_listing_all_sets() {
        for seed in 0..150 {
            let random = &mut random::stream(seed, 0);
            let (vertices, k) = (random.random_range(4..13), random.random_range(3..=7));
            let mut edges: Vec<[u32; 2]> = (0..vertices + seed % 9)
                .map(|_| {
                    [
                        random.random_range(0..vertices.min(3 + seed % 10)),
                        random.random_range(0..vertices),
                    ]
                })
                .collect();
            // The last three vertices become twins.
            let copied = edges.iter().filter(|ends| ends[1] == vertices - 1).map(|ends| ends[0]);
            edges.extend(Vec::from_iter(
                copied.flat_map(|from| [[from, vertices], [from, vertices + 1]]),
            ));
            let names = (0..vertices + 2).map(|vertex| vertex.to_string()).collect();
            let types = (0..vertices + 2).map(|vertex| ["a", "b"][usize::from(vertex < seed % 4)]);
            let mut data = NetworkData::new(names, edges);
            data.vertex_attributes.push(Attribute::new("type", types));
            (data.directed, data.vertex_type) = (seed % 3 > 0, Some("type".into()));
            let anatomy = Network::from_data(data).unwrap().anatomy;
            let walks =
                Walks::<U256>::new(&anatomy.graph, kinds(&anatomy), k, usize::MAX).map(Arc::new);
            let listed = motifs(&Pass::<u64> { anatomy: anatomy.clone(), walks: None }, k);
            assert!(
                walks.is_some() && motifs(&Pass { anatomy, walks }, k) == listed,
                "seed {seed}"
            );
        }
    }
}
