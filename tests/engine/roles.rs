use coremotif::{Count, ErrorCode, Network, Orbits};
use proptest::prelude::*;

use crate::naive::Plain;
use crate::networks::*;

/// For each vertex of the motif, the mappings that take it to each vertex of the network.
fn mappings(motif: &Plain, network: &Plain, induced: bool) -> Vec<Vec<u64>> {
    fn extend(
        motif: &Plain,
        network: &Plain,
        induced: bool,
        image: &mut Vec<usize>,
        found: &mut [Vec<u64>],
    ) {
        let next = image.len();
        if next == motif.len() {
            return image.iter().zip(found).for_each(|(&to, found)| found[to] += 1);
        }
        for to in 0..network.len() {
            let fits = |(vertex, &at): (usize, &usize)| {
                let (wanted, there) = (motif.0[vertex][next], network.0[at][to]);
                at != to && (wanted == there || there && !induced)
            };
            if image.iter().enumerate().all(fits) {
                image.push(to);
                extend(motif, network, induced, image, found);
                image.pop();
            }
        }
    }
    let mut found = vec![vec![0; network.len()]; motif.len()];
    extend(motif, network, induced, &mut Vec::new(), &mut found);
    found
}

/// Each role's vertices and counts, by its lowest vertex, from all mappings of the motif.
fn listed_roles(motif: &Plain, network: &Plain, induced: bool) -> Vec<(Vec<usize>, Vec<Count>)> {
    let (symmetries, found) = (mappings(motif, motif, true), mappings(motif, network, induced));
    let role = |vertex: usize| {
        let alike: Vec<_> = (0..motif.len()).filter(|&to| symmetries[vertex][to] > 0).collect();
        let counts = found[vertex].iter().map(|maps| (maps / symmetries[vertex][vertex]).into());
        (alike[0] == vertex).then(|| (alike, counts.collect()))
    };
    (0..motif.len()).filter_map(role).collect()
}

fn column(orbits: &Orbits, orbit: usize) -> Vec<Count> {
    (0..orbits.counts.rows().len()).map(|vertex| orbits.counts.get(vertex, orbit)).collect()
}

/// At size 5 this sets the listing beside the census's formulas.
fn assert_orbits_add_up_to_the_census(network: &Network, k: usize, workers: usize) {
    let (orbits, census) =
        (network.orbits(k, threads(workers)).unwrap(), census(network, k, threads(workers)));
    for orbit in orbits.orbits.iter().filter(|orbit| orbit.size == k) {
        let motif = census.motifs.iter().find(|motif| motif.graph6 == orbit.graph6);
        let count = motif.map_or(Count::ZERO, |motif| motif.count.clone());
        let played: Count = column(&orbits, orbit.orbit).into_iter().sum();
        assert_eq!(played, count * &(orbit.vertices.len() as u64).into(), "{orbit:?}");
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn orbits_match_listing_all_mappings(network in any_network(12), k in 2..=6usize, workers in 1..4usize) {
        let (plain, orbits) = (Plain::of_network(&network), network.orbits(k, threads(workers)).unwrap());
        prop_assert_eq!(orbits.orbits.len(), [1, 4, 15, 73, 480][k - 2]);
        for same in orbits.orbits.chunk_by(|a, b| a.graph6 == b.graph6) {
            let mut found: Vec<_> = same.iter().map(|orbit| (orbit.vertices.clone(), column(&orbits, orbit.orbit))).collect();
            found.sort();
            prop_assert_eq!(found, listed_roles(&Plain::of_motif(&from_graph6(&same[0].graph6)), &plain, true));
        }
    }

    #[test]
    fn orbits_add_up_to_the_census(network in any_network(40), k in 5..=6usize, workers in 1..4usize) {
        assert_orbits_add_up_to_the_census(&network, k, workers);
    }
}

#[test]
fn orbits_are_exact_past_64_bits() {
    let orbits = biclique(2, 20_000).orbits(6, threads(2)).unwrap();
    let mut at_hub: Vec<_> = orbits
        .orbits
        .iter()
        .filter(|orbit| orbit.size == 6)
        .map(|orbit| orbits.counts.get(0, orbit.orbit))
        .collect();
    at_hub.retain(|count| !count.is_zero());
    assert_eq!(at_hub, [Count::binomial(20_000, 5), Count::binomial(20_000, 4)]);
    assert_eq!(at_hub[0].to_u64(), None);
}

#[test]
fn a_huge_hub_is_listed_at_size_five() {
    let rim = (1..=20_000).flat_map(|vertex| [[0, vertex], [vertex, vertex % 20_000 + 1]]);
    assert_orbits_add_up_to_the_census(&numbered(20_001, rim), 5, 2);
}

#[test]
fn orbits_of_other_sizes_are_refused() {
    for k in [0, 1, 7] {
        assert_eq!(star(3).orbits(k, threads(1)).unwrap_err().code, ErrorCode::Option);
    }
    assert_eq!(numbered(0, []).orbits(5, threads(2)).unwrap().counts.rows().len(), 0);
}
