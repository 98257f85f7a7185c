use coremotif::{Count, ErrorCode, Method, Motif, Network, Orbits, RoleOptions, Roles};
use proptest::prelude::*;

use crate::naive::Plain;
use crate::networks::*;
use crate::typed_count::counted;
use crate::typed_naive::*;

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

pub fn roles_by(
    network: &Network,
    motif: &Motif,
    method: Method,
    induced: bool,
    workers: usize,
) -> Roles {
    let mut options = RoleOptions::default();
    (options.method, options.induced) = (method, induced);
    network.roles(motif, options, threads(workers)).unwrap()
}

fn assert_roles_add_up(roles: &Roles, count: &Count) {
    assert_eq!(&roles.count, count);
    for role in &roles.roles {
        assert_eq!(
            role.counts.iter().cloned().sum::<Count>(),
            count * &(role.vertices.len() as u64).into()
        );
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn roles_match_listing_all_mappings((network, motif) in network_and_motif(11, 8), induced in any::<bool>(), workers in 1..4usize) {
        let expected = listed_roles(&Plain::of_motif(&motif), &Plain::of_network(&network), induced);
        let methods = [Method::Subtrees, Method::Auto, Method::Equations];
        for &method in &methods[..if motif.info().vertices < 8 { 3 } else { 2 }] {
            let roles = roles_by(&network, &motif, method, induced, workers);
            assert_roles_add_up(&roles, &counted(&network, &motif, Method::Plain, induced).count);
            prop_assert_eq!(&Vec::from_iter(roles.roles.into_iter().map(|role| (role.vertices, role.counts))), &expected);
        }
    }

    #[test]
    fn typed_roles_match_listing((typed, written) in typed_and_motif(10, 6), induced in any::<bool>(), workers in 1..3usize) {
        let roles = roles_by(&typed.to_network(), &written.to_motif(), Method::Auto, induced, workers);
        prop_assert_eq!(roles.count, Count::from(typed.copies(&written, induced).len() as u64));
        prop_assert_eq!(roles.roles.iter().map(|role| role.vertices.len()).sum::<usize>(), written.types.len());
        for role in roles.roles {
            for &playing in &role.vertices {
                let expected = (0..typed.types.len()).map(|vertex| (typed.copies_at(&written, induced, playing, vertex) as u64).into());
                prop_assert_eq!(&role.counts, &Vec::from_iter(expected));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn both_methods_give_the_same_roles((network, motif) in network_and_motif(28, 7), induced in any::<bool>()) {
        let [searched, solved] = [Method::Subtrees, Method::Equations].map(|method| roles_by(&network, &motif, method, induced, 2));
        prop_assert_eq!((searched.count, searched.roles), (solved.count, solved.roles));
    }
}

#[test]
fn leaves_among_many_conflicts_get_their_shares() {
    // Two hubs with 70 common neighbours, which lie on a ring with chords.
    let rim = (2..72).flat_map(|v| [[0, v], [1, v], [v, 2 + v % 70], [v, 2 + v * 7 % 70]]);
    let network = numbered(72, rim.chain([[0, 1]]));
    for (motif, induced) in [("star:6", true), ("star:6", false), ("a-b,a-c,a-d,d-e,d-f", false)] {
        let roles = |method| roles_by(&network, &motif.parse().unwrap(), method, induced, 2).roles;
        assert_eq!(roles(Method::Subtrees), roles(Method::Equations));
    }
}

#[test]
fn the_leaves_of_a_hub_are_never_listed() {
    let motif = "star:20".parse().unwrap();
    for (network, hubs) in [(star(3000), 1), (biclique(2, 3000), 2)] {
        let roles = roles_by(&network, &motif, Method::Auto, true, 1);
        assert_roles_add_up(&roles, &(Count::binomial(3000, 19) * &hubs.into()));
        let leaves = roles.roles.iter().find(|role| role.vertices.len() == 19).unwrap();
        assert_eq!(leaves.counts[2999], Count::binomial(2999, 18) * &hubs.into());
    }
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

#[test]
fn a_table_of_roles_that_is_too_large_is_refused_before_any_census() {
    let network = crate::significance::sparse_random(200_000, 500_000, 1);
    // A job that had begun would be cancelled at its first report.
    let control = coremotif::Control::default().on_progress(|_| false);
    let refusal = network.positions(7, Default::default(), control).unwrap_err();
    assert!(refusal.message.contains("15 or more motifs at 200000 vertices"), "{refusal}");
}
