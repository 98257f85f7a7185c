//! The engine against the paper's algorithms in their plainest form, and those against the definition.

use coremotif::{Count, Method, Motif, Network};
use proptest::prelude::*;

use crate::naive::{self, Plain};
use crate::networks::*;
use crate::paper::{SubgraphCounts, count_subgraphs};

fn neighbours(graph: &Plain) -> Vec<Vec<usize>> {
    graph.0.iter().map(|row| (0..row.len()).filter(|&other| row[other]).collect()).collect()
}

/// The total, and the counts in the shell, on the boundary and in the core.
fn by_the_paper(network: &Network, motif: &Motif) -> [Count; 4] {
    let (h, g) = (Plain::of_motif(motif), Plain::of_network(network));
    let SubgraphCounts { in_shell, boundary, in_core } =
        count_subgraphs(&neighbours(&h), &neighbours(&g));
    [in_shell + boundary + in_core, in_shell, boundary, in_core].map(Count::from)
}

#[test]
fn the_paper_finds_the_bulls_of_its_figure() {
    let [total, ..] = by_the_paper(&from_text(FIGURE_1), &"bull".parse().unwrap());
    assert_eq!(total, 39.into());
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_paper_matches_listing_all_subsets((network, motif) in network_and_motif(13, 7)) {
        let plain = Plain::of_network(&network);
        let (peeled, instances) = (plain.peel(), plain.instances(&Plain::of_motif(&motif)));
        let mut expected = [instances.len() as u64, 0, 0, 0];
        for instance in &instances {
            expected[1 + naive::region(&peeled, instance)] += 1;
        }
        prop_assert_eq!(by_the_paper(&network, &motif), expected.map(Count::from));
    }

    /// These networks are too large to try all their subsets.
    #[test]
    fn every_method_matches_the_paper((network, motif) in network_and_motif(30, 7)) {
        let expected = by_the_paper(&network, &motif);
        for method in [Method::Subtrees, Method::Plain, Method::Twins, Method::Equations, Method::Auto] {
            prop_assert_eq!(&regions(&count_by(&network, &motif, method, threads(1))), &expected, "{:?}", method);
        }
    }
}
