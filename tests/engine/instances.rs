use std::collections::BTreeMap;

use coremotif::{Count, InspectError, InstanceOptions, Instances, Motif, Network, Region};
use proptest::prelude::*;

use crate::naive::{self, Plain};
use crate::networks::*;

fn draw(
    network: &Network,
    motif: &Motif,
    limit: u32,
    adjust: impl Fn(&mut InstanceOptions),
) -> Result<Instances, InspectError> {
    let mut options = InstanceOptions::default();
    options.limit = limit;
    adjust(&mut options);
    network.instances(motif, &options, threads(1))
}

fn numbers(drawn: &Instances) -> Vec<Vec<usize>> {
    drawn
        .instances
        .iter()
        .map(|names| names.iter().map(|name| name.parse().unwrap()).collect())
        .collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    /// Ranks are drawn uniformly, so one instance for each rank is what makes instances uniform.
    #[test]
    fn drawing_all_gives_each_instance_once(
        (network, motif) in network_and_motif(14, 8),
        region in prop::option::weighted(0.3, 0..3usize),
        root in prop::option::weighted(0.3, any::<usize>()),
    ) {
        let (plain, parents) = (Plain::of_network(&network), network.parents());
        let heads: Vec<_> = (0..plain.len()).filter(|&v| parents[v].is_none() && parents.contains(&Some(v as u32))).collect();
        let root = root.and_then(|pick| heads.get(pick % heads.len().max(1)).copied());
        let (peeled, mut expected) = (plain.peel(), plain.instances(&Plain::of_motif(&motif)));
        expected.retain(|set| region.is_none_or(|region| naive::region(&peeled, set) == region));
        expected.retain(|set| root.is_none_or(|root| set.iter().any(|&v| naive::is_below(parents, v, root))));
        let drawn = draw(&network, &motif, 10_000, |options| {
            options.region = region.map(|region| [Region::InShell, Region::Boundary, Region::InCore][region]);
            options.root = root.map(|root| root.to_string());
        }).unwrap();
        let mut found = numbers(&drawn);
        found.sort();
        expected.sort();
        prop_assert_eq!(drawn.total, (expected.len() as u64).into());
        prop_assert_eq!(found, expected);
    }
}

#[test]
fn the_first_instance_is_uniform_over_seeds() {
    let (network, motif) = (from_text(FIGURE_1), "path:3".parse().unwrap());
    let mut seen = BTreeMap::new();
    for seed in 0..4000 {
        let drawn = draw(&network, &motif, 3, |options| options.seed = seed).unwrap();
        *seen.entry(drawn.instances[0].clone()).or_insert(0.0) += 1.0;
    }
    let chi_squared: f64 = seen.values().map(|times: &f64| (times - 100.0).powi(2) / 100.0).sum();
    assert_eq!(seen.len(), 40);
    assert!(
        chi_squared < 72.1,
        "{chi_squared} is past the 0.999 quantile for 39 degrees of freedom"
    );
}

#[test]
fn draws_from_more_instances_than_64_bits_hold() {
    let core = biclique(2, 300);
    let network = numbered(602, core.edges().chain((302..602).map(|leaf| [0, leaf])));
    let motif: Motif = "star:16".parse().unwrap();
    let drawn = draw(&network, &motif, 200, |_| {}).unwrap();
    assert_eq!(drawn.total, Count::binomial(600, 15) + &Count::binomial(300, 15));
    let (plain, instances) = (Plain::of_network(&network), numbers(&drawn));
    assert!(instances.iter().all(|set| plain.induced(set).isomorphic(&Plain::of_motif(&motif))));
    // Half of the hub's neighbours are in the shell: 1,500 of the 3,000 leaves, give or take 27.
    let in_shell = instances.iter().flatten().filter(|&&vertex| vertex >= 302).count();
    assert!((1400..1600).contains(&in_shell), "{in_shell}");
}

#[test]
fn a_wrong_root_or_limit_is_named() {
    let (network, motif) = (from_text(FIGURE_1), "paw".parse().unwrap());
    let at = |root: &str| {
        draw(&network, &motif, 1, |options| options.root = Some(root.into())).unwrap_err()
    };
    assert_eq!(at("nobody"), InspectError::UnknownVertex("nobody".into()));
    assert_eq!(at("c"), InspectError::NotARoot("c".into()));
    assert_eq!(draw(&network, &motif, 10_001, |_| {}).unwrap_err(), InspectError::Limit(10_001));
}

#[test]
fn a_listing_can_move_to_another_thread() {
    let bulls = from_text(FIGURE_1).list_instances(&"bull".parse().unwrap(), Default::default());
    let bulls = bulls.unwrap();
    assert_eq!(std::thread::spawn(move || bulls.count()).join().unwrap(), 39);
}
