//! The ways to the typed census of a network or of one of its regions, and the choice among them.

use std::ops::Div;
use std::sync::Arc;

use ethnum::U256;
use serde::{Deserialize, Serialize};

use super::four::{self, Copies};
use super::solver::Solver;
use super::{Classes, Listed, MAX_CLASSES, Small, Walks};
use crate::anatomy::Anatomy;
use crate::census::job::Width;
use crate::census::listing::{Lister, Quotient, TypedRecorder};
use crate::census::{Class, Counts};
use crate::job::{Job, effort};
use crate::kinds::Kinds;
use crate::numbers::{Count, Ring};

const MAX_TREES: usize = 1_000_000;

/// What one copy of a pass's job found.
#[derive(Serialize, Deserialize)]
pub(crate) enum Gathered {
    Listed(Listed),
    Copies(Copies),
}

pub(super) trait Pass: Send + Sync {
    /// Its part is nothing if a limit was passed.
    fn job(&self, k: usize) -> Box<dyn Job<Part = Option<Gathered>>>;

    /// The motifs and the number of leafless sets, unless a limit is passed.
    fn solve(&self, k: usize, parts: Vec<Gathered>) -> Option<(Counts, Count)>;
}

pub(super) fn cheapest(anatomy: Arc<Anatomy>, k: usize) -> Box<dyn Pass> {
    match Width::needed(&anatomy.graph, k) {
        Width::Bits64 if k == 4 && four::serve(&anatomy, kinds(&anatomy)) => {
            Box::new(Formulas(anatomy))
        }
        Width::Bits64 => Box::new(Listing::<u64>::new(anatomy, k)),
        _ => Box::new(Listing::<U256>::new(anatomy, k)),
    }
}

struct Formulas(Arc<Anatomy>);

impl Pass for Formulas {
    fn job(&self, _: usize) -> Box<dyn Job<Part = Option<Gathered>>> {
        Box::new(four::Counter::new(self.0.clone()))
    }

    fn solve(&self, _: usize, parts: Vec<Gathered>) -> Option<(Counts, Count)> {
        let copies = parts.iter().filter_map(|part| match part {
            Gathered::Copies(copies) => Some(copies),
            Gathered::Listed(_) => None,
        });
        Some(Copies::induced(&Vec::from_iter(copies), &kinds(&self.0).palette))
    }
}

/// A pass that lists sets.
struct Listing<R> {
    anatomy: Arc<Anatomy>,
    /// Nothing where all connected sets are listed.
    walks: Option<Arc<Walks<R>>>,
}

pub(super) fn kinds(anatomy: &Anatomy) -> &Kinds {
    anatomy.kinds.as_ref().expect("only a typed network has a typed census")
}

impl<R: Ring + Div<Output = R> + Sync> Listing<R> {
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
}

impl<R: Ring + Div<Output = R> + Sync> Pass for Listing<R> {
    fn job(&self, k: usize) -> Box<dyn Job<Part = Option<Gathered>>> {
        Box::new(self.lister(k))
    }

    fn solve(&self, k: usize, parts: Vec<Gathered>) -> Option<(Counts, Count)> {
        let listed = Vec::from_iter(parts.into_iter().filter_map(|part| match part {
            Gathered::Listed(listed) => Some(listed),
            Gathered::Copies(_) => None,
        }));
        let classes = Classes::new(kinds(&self.anatomy).palette.clone());
        let motifs = match &self.walks {
            Some(walks) => Solver::new(classes, &walks.trees).solve(k, &walks.totals, &listed)?,
            None => largest_sets(classes, k, &listed),
        };
        (motifs.len() <= MAX_CLASSES).then(|| (motifs, listed.iter().map(leafless_sets).sum()))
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

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::job::{Status, Tickets};
    use crate::numbers::random;
    use crate::{Attribute, Network, NetworkData};

    fn motifs(pass: &dyn Pass, k: usize) -> (Counts, Count) {
        let mut job = pass.job(k);
        while job.advance(&mut Tickets::all(), 1000) != Status::Done {}
        let mut found = pass.solve(k, vec![job.take().flatten().unwrap()]).unwrap();
        found.0.sort();
        found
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
            let listed = motifs(&Listing::<u64> { anatomy: anatomy.clone(), walks: None }, k);
            assert!(
                walks.is_some() && motifs(&Listing { anatomy, walks }, k) == listed,
                "seed {seed}"
            );
        }
    }

    #[test]
    fn the_formulas_agree_with_listing_all_sets() {
        for seed in 0..300 {
            let random = &mut random::stream(seed, 0);
            let vertices = random.random_range(2..24);
            let edges = (0..random.random_range(1..8 * vertices)).map(|_| {
                [vertices.min(2 + seed % 30), vertices].map(|end| random.random_range(0..end))
            });
            let names = (0..vertices).map(|vertex| vertex.to_string()).collect();
            let mut data = NetworkData::new(names, edges.collect());
            data.directed = seed % 3 > 0;
            if !data.directed {
                let signs = data.edges.iter().map(|_| ["+", "-"][random.random_range(0..2)]);
                data.edge_attributes.push(Attribute::new("sign", signs));
                data.edge_type = Some("sign".into());
            }
            let anatomy = Network::from_data(data).unwrap().anatomy;
            assert!(four::serve(&anatomy, kinds(&anatomy)));
            let listed = motifs(&Listing::<u64> { anatomy: anatomy.clone(), walks: None }, 4);
            assert!(motifs(&Formulas(anatomy), 4) == listed, "seed {seed}");
        }
    }
}
