//! A graph with its decompositions, each worked out when first needed.

use std::sync::OnceLock;

use crate::graph::{Cores, Forest, Graph, Ranked};
use crate::trees::Periphery;

#[derive(Debug)]
pub(crate) struct Anatomy {
    pub graph: Graph,
    pub cores: Cores,
    forest: OnceLock<Forest>,
    periphery: OnceLock<Periphery>,
    ranked_core: OnceLock<Ranked>,
    ranked_whole: OnceLock<Ranked>,
}

impl Anatomy {
    pub fn new(graph: Graph) -> Self {
        Self {
            cores: Cores::new(&graph),
            graph,
            forest: OnceLock::new(),
            periphery: OnceLock::new(),
            ranked_core: OnceLock::new(),
            ranked_whole: OnceLock::new(),
        }
    }

    pub fn forest(&self) -> &Forest {
        self.forest.get_or_init(|| Forest::new(&self.graph, &self.cores))
    }

    pub fn periphery(&self) -> &Periphery {
        self.periphery.get_or_init(|| Periphery::new(&self.graph, &self.cores, self.forest()))
    }

    pub fn ranked_core(&self) -> &Ranked {
        self.ranked_core.get_or_init(|| Ranked::new(&self.graph, &self.cores, 2))
    }

    pub fn ranked_whole(&self) -> &Ranked {
        self.ranked_whole.get_or_init(|| Ranked::new(&self.graph, &self.cores, 0))
    }

    /// The 1-shell vertices directly below `vertex`.
    pub fn children(&self, vertex: u32) -> Vec<u32> {
        self.forest().children(&self.graph, vertex).collect()
    }
}
