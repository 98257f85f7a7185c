//! Every way of the planner, forced, against another.

use coremotif::{
    Census, CensusOptions, Error, ErrorCode, InstanceOptions, Method, Network, Region,
    VariantOptions,
};
use proptest::prelude::*;

use crate::choice::without_steps;
use crate::networks::*;
use crate::roles::roles_by;
use crate::typed_count::counted;
use crate::typed_naive::*;

/// The census, less the name of its method, which must be the one that was asked for.
fn census_by(network: &Network, k: usize, method: Method) -> Result<Census, Error> {
    let mut options = CensusOptions::default();
    (options.regions, options.method) = (true, method);
    let mut census = network.census(k, options, threads(2))?;
    assert_eq!(std::mem::take(&mut census.method), method);
    Ok(census)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_formulas_of_size_5_agree_with_the_listing((network, motif) in network_and_motif(30, 5), induced in any::<bool>()) {
        prop_assert_eq!(census_by(&network, 5, Method::Formulas)?, census_by(&network, 5, Method::Listing)?);
        if motif.info().vertices == 5 {
            let ways = [Method::Formulas, Method::Listing, Method::Subtrees];
            let [counted, listed, searched] = ways.map(|method| roles_by(&network, &motif, method, induced, 2));
            prop_assert_eq!([counted.method, listed.method, searched.method], ways);
            prop_assert!(counted.roles == listed.roles && listed.roles == searched.roles);
        }
    }

    #[test]
    fn the_typed_equations_agree_with_listing_all_sets(typed in any_typed(12), k in 3..=7usize) {
        // With all three aspects, the equations of a large size would pass their limits.
        let typed = typed.keeping([true, k < 6, k < 5]);
        let network = typed.to_network();
        prop_assume!(typed.aspects() != [false; 3]);
        prop_assert_eq!(census_by(&network, k, Method::Listing)?, census_by(&network, k, Method::Enumeration)?);
    }

    #[test]
    fn the_listing_of_size_4_agrees_with_listing_all_sets_in_larger_networks(typed in any_typed(26), directed in any::<bool>()) {
        let typed = typed.keeping([directed, !directed, false]);
        prop_assume!(typed.aspects() != [false; 3]);
        let network = typed.to_network();
        prop_assert_eq!(census_by(&network, 4, Method::Listing)?, census_by(&network, 4, Method::Enumeration)?);

        // With directions or types, `formulas` is another name for the listing.
        let mut options = CensusOptions::default();
        options.method = Method::Formulas;
        prop_assert_eq!(network.census(4, options, threads(1))?.method, Method::Listing);
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_census_gives_one_typed_motif_as_its_search_does((typed, written) in typed_and_motif(14, 5), induced in any::<bool>()) {
        let (network, motif, ways) = (typed.to_network(), written.to_motif(), [Method::Subtrees, Method::Equations]);
        let [searched, solved] = ways.map(|method| counted(&network, &motif, method, induced));
        prop_assert_eq!(solved.method, Method::Equations);
        let root = searched.hubs.iter().flatten().find(|hub| hub.kind != coremotif::HubKind::Inner).map(|hub| hub.hub.clone());
        prop_assert_eq!(without_steps(searched), without_steps(solved));

        let [searched, solved] = ways.map(|method| {
            let mut options = VariantOptions::default();
            (options.induced, options.method) = (induced, method);
            network.variants(&motif, options, threads(2)).map(|it| (it.total, it.motifs))
        });
        prop_assert_eq!(searched, solved);

        for (region, root) in [(None, None), (Some(Region::Boundary), None), (None, root)] {
            let [searched, solved] = ways.map(|method| {
                let mut options = InstanceOptions::default();
                (options.limit, options.induced, options.method) = (3, induced, method);
                (options.region, options.root) = (region, root.clone());
                let drawn = network.instances(&motif, &options, threads(1)).unwrap();
                assert_eq!(drawn.method, method);
                (drawn.total, drawn.instances)
            });
            prop_assert_eq!(searched, solved);
        }
    }
}

#[test]
fn a_method_that_cannot_serve_says_what_it_can() {
    for (k, method, words) in [
        (4, Method::Formulas, "only for size 5"),
        (4, Method::Enumeration, "directions or types"),
        (4, Method::Subtrees, "one motif"),
    ] {
        let refusal = census_by(&Network::example(), k, method).unwrap_err();
        assert!(refusal.code == ErrorCode::Option && refusal.message.contains(words), "{refusal}");
    }
}
