use coremotif::{CensusError, Control, Count, Method};
use proptest::prelude::*;

use crate::naive::{self, Plain};
use crate::networks::*;

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn matches_listing_all_subsets(network in any_network(12), k in 1..=8usize) {
        let (plain, result) = (Plain::of_network(&network), census(&network, k, threads(1)));
        let peeled = plain.peel();
        let connected = |size| naive::subsets(plain.len(), size).into_iter().filter(|set| plain.induced(set).is_connected());
        let motifs: Vec<_> = result.motifs.iter().map(|motif| Plain::of_motif(&from_graph6(&motif.graph6))).collect();
        let mut expected = vec![[0; 4]; motifs.len()];
        for set in connected(k) {
            let induced = plain.induced(&set);
            let motif = motifs.iter().position(|motif| motif.isomorphic(&induced)).expect("a motif is missing");
            expected[motif][0] += 1;
            expected[motif][1 + naive::region(&peeled, &set)] += 1;
        }
        for ((found, motif), expected) in result.motifs.iter().zip(&motifs).zip(expected) {
            prop_assert_eq!(census_regions(found), expected.map(Count::from));
            prop_assert_eq!(found.edges as usize * 2, motif.0.iter().flatten().filter(|&&joined| joined).count());
            prop_assert_eq!(found.coreness, motif.peel().iter().max().unwrap().0);
        }
        let leafless = (3..=k).flat_map(connected).filter(|set| set.iter().all(|&v| plain.degree_in(v, set) >= 2));
        prop_assert_eq!(result.leafless_sets, (leafless.count() as u64).into());
        prop_assert_eq!(result.total, (connected(k).count() as u64).into());
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn matches_the_single_motif_method(network in any_network(32), k in 3..=8usize) {
        let result = census(&network, k, threads(1));
        for motif in result.motifs.iter().step_by(1 + result.motifs.len() / 40) {
            let single = count_by(&network, &from_graph6(&motif.graph6), Method::Subtrees, threads(1));
            prop_assert_eq!((census_regions(motif), &motif.graph6), (regions(&single), &single.motif));
        }
    }

    #[test]
    fn is_the_same_for_any_threads_and_names(
        network in any_network(32),
        k in 1..=8usize,
        renaming in Just((0..32).collect::<Vec<u32>>()).prop_shuffle(),
        workers in 2..6usize,
    ) {
        let renaming: Vec<_> = renaming.into_iter().filter(|&v| (v as usize) < network.names().len()).collect();
        let renamed = numbered(renaming.len() as u32, network.edges().map(|ends| ends.map(|end| renaming[end as usize])));
        prop_assert_eq!(census(&network, k, threads(1)), census(&renamed, k, threads(workers)));
    }

    #[test]
    fn a_peeling_adds_up((network, motif) in network_and_motif(16, 8)) {
        let plain = Plain::of_motif(&motif);
        let all: Vec<_> = (0..plain.len()).collect();
        let peeling = network.peel(&motif, threads(1)).unwrap();
        prop_assert_eq!(peeling.is_some(), all.iter().any(|&vertex| plain.degree_in(vertex, &all) == 1));
        let Some(peeling) = peeling else { return Ok(()) };
        prop_assert_eq!(&peeling.count, &count_by(&network, &motif, Method::Plain, threads(1)).count);
        let denser: Count = peeling.denser.iter().map(|motif| &motif.count * &u64::from(motif.times).into()).sum();
        prop_assert_eq!(peeling.count * &u64::from(peeling.symmetries).into() + &peeling.inside + &denser, peeling.extensions);
        let rest = from_graph6(&peeling.rest).info();
        let regrown = Plain::new(plain.len(), rest.edges.into_iter().chain([[peeling.at as u32, rest.vertices as u32]]));
        prop_assert!(regrown.isomorphic(&plain));
    }
}

#[test]
fn stars_past_64_and_128_bits_are_binomials() {
    for (leaves, bits) in [(560, 51), (570, 51), (2000, 64), (1_100_000, 128)] {
        let result = star(leaves).census(8, Default::default(), threads(1)).unwrap();
        let expected =
            (0..7).fold(num_bigint::BigUint::from(1u8), |ways, i| ways * (leaves - i) / (i + 1));
        assert!(expected.bits() > bits);
        assert_eq!((result.motifs.len(), result.total.to_string()), (1, expected.to_string()));
    }
}

#[test]
fn twins_in_the_core_are_counted_past_64_bits() {
    let result = census(&biclique(2, 50_000), 8, threads(2));
    let counts: Vec<_> = result.motifs.iter().map(|motif| motif.in_core.clone().unwrap()).collect();
    assert_eq!(counts, [Count::binomial(50_000, 7) * &2.into(), Count::binomial(50_000, 6)]);
    assert_eq!(census(&clique(300), 8, threads(2)).total, Count::binomial(300, 8));
}

#[test]
fn an_empty_network_has_no_motifs() {
    for k in 1..=8 {
        assert_eq!(census(&numbered(0, []), k, threads(2)).motifs, []);
        assert_eq!(
            census(&numbered(3, []), k, threads(2)).total,
            if k == 1 { 3 } else { 0 }.into()
        );
    }
}

#[test]
fn other_sizes_are_refused() {
    for k in [0, 9] {
        assert_eq!(
            star(3).census(k, Default::default(), Control::default()),
            Err(CensusError::Size(k))
        );
    }
}
