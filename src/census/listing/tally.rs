//! Adds the sets that the listing meets to the sums of the census's unknowns.

use super::completions::{Base, Completions, Histogram};
use super::growth::Growth;
use super::identities::Identities;
use super::quotient::Quotient;
use crate::census::equations::Equations;
use crate::census::rooted::{EDGE, RootedTrees};
use crate::census::walks::Walks;
use crate::motif::{Level, TINY};
use crate::numbers::Ring;

/// The graph whose walks decorate the sets: the whole network, or its 2-core.
pub(super) struct View<R> {
    /// By class of twins, then by tree.
    walks: Vec<R>,
    pub degrees: Vec<u64>,
    /// By unknown.
    pub sums: Vec<R>,
}

pub(super) struct Tally<R> {
    equations: &'static Equations,
    identities: Identities,
    views: Vec<View<R>>,
    tree_kinds: usize,
    products: Vec<R>,
    /// By class of the sets two short of the size.
    completions: Vec<Option<Completions<R>>>,
    histogram: Histogram,
}

impl<R: Ring> Tally<R> {
    /// Takes one or two views.
    pub fn new(equations: &'static Equations, quotient: &Quotient, views: &[Walks<R>]) -> Self {
        let k = equations.k;
        let tree_kinds = RootedTrees::get().up_to(k - 3);
        let view = |walks: &Walks<R>| {
            let vertices = quotient.twins.iter().map(|twins| twins.vertex);
            let degree = |vertex| walks.from(vertex, EDGE).words().next().unwrap_or(0);
            View {
                degrees: vertices.clone().map(degree).collect(),
                walks: vertices
                    .flat_map(|vertex| (0..tree_kinds).map(move |tree| walks.from(vertex, tree)))
                    .collect(),
                sums: vec![R::ZERO; equations.len()],
            }
        };
        Self {
            equations,
            identities: Identities::new(k - 2),
            views: views.iter().map(view).collect(),
            tree_kinds: tree_kinds.into(),
            products: Vec::new(),
            completions: Level::of(k - 2).graphs.iter().map(|_| None).collect(),
            histogram: Histogram::EMPTY,
        }
    }

    /// Adds the set itself, which must be leafless, with each decoration.
    pub fn add_set(&mut self, growth: &mut Growth, weight: R) {
        let stage = *growth.stage();
        let (class, table) = self.identities.of(stage.size, stage.code);
        let mut rows = [0; TINY];
        for member in 0..stage.size {
            rows[table.relabelling.of(member)] = growth.members[member] as usize * self.tree_kinds;
        }
        let layer = self.equations.layer(stage.size);
        let unknowns = layer.unknowns(class);
        self.products.resize(self.products.len().max(unknowns.len()), R::ZERO);
        for view in &mut self.views {
            self.products[0] = weight;
            view.sums[usize::from(unknowns[0])].add(weight);
            for (number, addition) in (1..).zip(&layer.decorations.additions) {
                let walks = view.walks
                    [rows[usize::from(addition.vertex) % TINY] + usize::from(addition.tree)];
                self.products[number] = self.products[usize::from(addition.earlier)].times(walks);
                view.sums[usize::from(unknowns[number])].add(self.products[number]);
            }
        }
        growth.effort += 3 * unknowns.len() as u64;
    }

    /// Adds every leafless set that is the set at hand and one or two more vertices.
    #[inline]
    pub fn add_completions(
        &mut self,
        growth: &mut Growth,
        weight: R,
        with_more_twins: Option<[R; 2]>,
    ) {
        let stage = *growth.stage();
        let (class, table) = self.identities.of(stage.size, stage.code);
        self.histogram.fill(growth, table, &self.views);
        let base = Base { table, histogram: &self.histogram, views: &self.views, weight };
        let found = self.completions[class]
            .get_or_insert_with(|| Completions::new(stage.size, self.views.len()));
        found.add(growth, &base);
        if let Some(weights) = with_more_twins {
            found.add_twins(growth, &base, weights);
        }
    }

    /// Each view's sums, leaving none behind.
    pub fn take_sums(&mut self) -> Vec<Vec<R>> {
        for (class, found) in self.completions.iter_mut().enumerate() {
            if let Some(found) = found.take() {
                found.fold(self.equations, class, &mut self.views);
            }
        }
        self.views.iter_mut().map(|view| std::mem::take(&mut view.sums)).collect()
    }
}
