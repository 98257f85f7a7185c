//! The counts of the reference folder, on real networks.

use std::collections::BTreeMap;

use coremotif::{Count, Method, Network};

use crate::networks::*;

type Rows = BTreeMap<String, [Count; 4]>;

/// Each reference network, with its expected rows by size.
fn references() -> Vec<(String, Network, BTreeMap<usize, Rows>)> {
    let sources = shared_file("networks/SOURCES.tsv").unwrap_or_default();
    let reference = |line: &str| {
        let name = line.split('\t').next().unwrap();
        let mut sizes: BTreeMap<usize, Rows> = BTreeMap::new();
        for row in shared_file(&format!("expected/{name}.tsv")).unwrap().lines().skip(1) {
            let cells: Vec<_> = row.split('\t').collect();
            let counts = [2, 3, 4, 5].map(|column| cells[column].parse::<u64>().unwrap().into());
            sizes
                .entry(cells[0].parse().unwrap())
                .or_default()
                .insert(from_graph6(cells[1]).info().graph6, counts);
        }
        (name.to_owned(), shared_network(name).unwrap(), sizes)
    };
    sources.lines().skip(1).map(reference).collect()
}

#[test]
fn every_census_matches() {
    for (name, network, sizes) in references() {
        for (k, expected) in sizes {
            let result = census(&network, k, threads(0));
            let found: Rows = result
                .motifs
                .iter()
                .map(|motif| (motif.graph6.clone(), census_regions(motif)))
                .collect();
            assert!(found == expected, "{name} at size {k}");
        }
    }
}

#[test]
fn single_motifs_match() {
    for (name, network, sizes) in
        references().into_iter().filter(|(_, network, _)| network.names().len() < 2000)
    {
        let every_size = ["celegans_lci", "fungal", "karate"].contains(&&*name);
        for (k, expected) in sizes.into_iter().filter(|&(k, _)| every_size || k <= 5) {
            for (graph6, counts) in expected {
                let result =
                    count_by(&network, &from_graph6(&graph6), Method::Subtrees, threads(1));
                assert_eq!(regions(&result), counts, "{graph6} of size {k} in {name}");
            }
        }
    }
}

/// The values come from the Glasgow subgraph solver.
#[test]
fn larger_motifs_match() {
    for (name, motif, expected) in [
        ("fungal", "path:12", 18_180),
        ("power", "cycle:10", 1495),
        ("power", "path:10", 3_333_448),
    ] {
        let Some(network) = shared_network(name) else { return };
        assert_eq!(count(&network, motif).count, expected.into(), "{motif} in {name}");
    }
}

#[test]
fn profiles_match() {
    for line in shared_file("networks/SOURCES.tsv").unwrap_or_default().lines().skip(1) {
        let cells: Vec<_> = line.split('\t').collect();
        let info = shared_network(cells[0]).unwrap().info();
        let (sizes, largest) = (
            [info.vertices, info.edges, info.shell_size],
            [info.max_degree, info.max_peripheral_degree],
        );
        assert_eq!(sizes.map(|size| size.to_string()), cells[1..4], "{line}");
        assert_eq!(largest.map(|degree| degree.to_string()), cells[4..6], "{line}");
        assert_eq!(info.onion.last().unwrap().coreness.to_string(), cells[6], "{line}");
    }
}
