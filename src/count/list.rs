//! The call `listInstances`, which lists every instance of a motif by a search of the whole
//! network.

use serde::Deserialize;

use super::columns::Columns;
use super::inspect::InspectError;
use crate::decomposed::DecomposedGraph;
use crate::job::{Status, Tickets, effort};
use crate::plan::{EmptinessCheck, rows};
use crate::prepared::PreparedMotif;
use crate::search::{Block, BlockSearch, Region, SearchMode};
use crate::{Error, Motif, Network};

/// The effort of a listing's first slice. It is small, so that the first instance comes at once.
const FIRST_EFFORT: u64 = 500;

/// The options of [`Network::list_instances`].
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct ListOptions {
    /// With `false`, copies that need not be induced are listed, so a vertex set may come again.
    pub induced: bool,
    /// Whether the directions and types that the motif leaves free follow each instance's vertices.
    pub types: bool,
}

impl Default for ListOptions {
    fn default() -> Self {
        Self { induced: true, types: false }
    }
}

/// The part of the network that a listing keeps to. Each field means what it does in
/// [`crate::InstanceOptions`].
#[derive(Default)]
struct Place {
    region: Option<Region>,
    root: Option<u32>,
    vertex: Option<u32>,
}

impl Place {
    fn holds(&self, decomposed: &DecomposedGraph, instance: &[u32]) -> bool {
        let is_below = |root: u32, vertex: u32| {
            vertex != root && decomposed.forest().root[vertex as usize] == root
        };
        self.region.is_none_or(|region| region == Region::of(decomposed, instance))
            && self.root.is_none_or(|root| instance.iter().any(|&vertex| is_below(root, vertex)))
            && self.vertex.is_none_or(|vertex| instance.contains(&vertex))
    }
}

/// Every instance of a motif, in memory that does not grow with their number.
///
/// As an iterator it gives rows of cells. A cell below the number of vertices is that vertex. The
/// cells from there on are the [`Self::words`], in their order.
pub struct InstanceList {
    /// The motif's vertices as its text has them, and then whatever it leaves free.
    pub columns: Vec<String>,
    /// The types and arrows that those further columns hold.
    pub words: Vec<String>,
    network: Network,
    size: usize,
    table: Columns,
    place: Place,
    /// `None` once all instances are listed.
    block_search: Option<BlockSearch>,
    emptiness: EmptinessCheck,
    /// The effort of the next slice. It doubles until it reaches a stride.
    effort: u64,
    /// The cells that the iterator has yet to give out.
    waiting: std::vec::IntoIter<u32>,
}

impl Network {
    /// Lists every instance once, with its vertices in the order of the motif's text. Each costs a
    /// step of a search in the whole network.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let paws = network.list_instances(&"hub-x-y-hub,hub-tail".parse()?, Default::default())?;
    /// assert_eq!(paws.columns, ["hub", "x", "y", "tail"]);
    /// assert_eq!(paws.count() as u64, network.try_count(&"paw".parse()?, Default::default(), Default::default())?.count.to_u64().unwrap());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn list_instances(
        &self,
        motif: &Motif,
        options: ListOptions,
    ) -> Result<InstanceList, Error> {
        let prepared = PreparedMotif::new(&self.decomposed, motif, options.induced)?;
        let mut table = Columns::new(&self.decomposed, motif, &prepared, options.types);
        let on_rows = rows::for_listing(prepared.clone());
        Ok(InstanceList {
            columns: std::mem::take(&mut table.names),
            words: std::mem::take(&mut table.words),
            network: self.clone(),
            size: motif.len(),
            table,
            place: Place::default(),
            block_search: Some(BlockSearch::new(&on_rows, SearchMode::Listing)),
            emptiness: EmptinessCheck::NotBegun(prepared),
            effort: FIRST_EFFORT,
            waiting: Default::default(),
        })
    }
}

impl InstanceList {
    /// Keeps only the instances in a region, below a root, or at a vertex, as the fields of those
    /// names in [`crate::InstanceOptions`] do. It still costs the whole listing.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let triangles = network.list_instances(&"triangle".parse()?, Default::default())?;
    /// assert_eq!(triangles.within(None, None, Some("e"))?.count(), 1);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn within(
        mut self,
        region: Option<Region>,
        root: Option<&str>,
        vertex: Option<&str>,
    ) -> Result<Self, InspectError> {
        self.place = Place {
            region,
            root: root.map(|name| self.network.root(name)).transpose()?,
            vertex: vertex.map(|name| self.network.vertex(name)).transpose()?,
        };
        Ok(self)
    }

    /// The cells of the next rows, one row after another. It returns within a few milliseconds, if
    /// need be with no row, and gives `None` once all are listed.
    pub fn next_rows(&mut self) -> Option<Vec<u32>> {
        let block_search = self.block_search.as_mut()?;
        let variant = block_search.variants_done;
        let mut cells = Vec::new();
        let mut mapping = vec![0; self.size];
        let mut add = |mapping: &[u32]| {
            if self.place.holds(&self.network.decomposed, mapping) {
                self.table.push_row(variant, mapping, &mut cells);
            }
        };
        let status = block_search.advance(&mut Tickets::all(), self.effort, &mut |block| {
            let Block::Placed(placed) = block else { return };
            self.emptiness = EmptinessCheck::GivenUp;
            let steps = &placed.order.steps;
            let original = &placed.ranked.original;
            for (step, &vertex) in steps.iter().zip(placed.image) {
                mapping[step.vertex] = original[vertex as usize];
            }
            match steps.get(placed.image.len()) {
                None => add(&mapping),
                Some(last) => {
                    for &vertex in placed.batch {
                        mapping[last.vertex] = original[vertex as usize];
                        add(&mapping);
                    }
                }
            }
        });
        // The short slices at the start are not worth a check.
        let is_slow = self.effort == effort::PER_STRIDE;
        self.effort = (2 * self.effort).min(effort::PER_STRIDE);
        if status == Status::Done || is_slow && self.emptiness.proves_empty() {
            self.block_search = None;
        }
        Some(cells)
    }
}

impl Iterator for InstanceList {
    type Item = Vec<u32>;

    fn next(&mut self) -> Option<Vec<u32>> {
        while self.waiting.len() == 0 {
            self.waiting = self.next_rows()?.into_iter();
        }
        Some(self.waiting.by_ref().take(self.columns.len()).collect())
    }
}
