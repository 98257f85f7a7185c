use std::collections::BTreeMap;

use coremotif::{
    CensusEstimate, CensusOptions, Estimate, EstimateOptions, Estimated, Network, Subject,
};
use proptest::prelude::*;

use crate::networks::*;
use crate::typed_census::shared_typed;
use crate::typed_naive::*;

fn estimated(
    network: &Network,
    subject: Subject,
    (dives, seed, induced): (u32, u32, bool),
) -> Estimated {
    let mut options = EstimateOptions::default();
    (options.dives, options.seed, options.induced) = (Some(dives), seed, induced);
    network.estimate(&subject, options, threads(2)).unwrap()
}

fn of_motif(network: &Network, motif: &str, settings: (u32, u32, bool)) -> Estimate {
    match estimated(network, Subject::Motif(Box::new(motif.parse().unwrap())), settings) {
        Estimated::Motif(estimate) => estimate,
        other => panic!("{other:?}"),
    }
}

fn of_size(network: &Network, k: usize, settings: (u32, u32, bool)) -> CensusEstimate {
    match estimated(network, Subject::Size(k), settings) {
        Estimated::Census(estimate) => estimate,
        other => panic!("{other:?}"),
    }
}

fn exact(network: &Network, k: usize, induced: bool) -> BTreeMap<String, f64> {
    let mut options = CensusOptions::default();
    options.induced = induced;
    let census = network.census(k, options, threads(1)).unwrap();
    census.motifs.into_iter().map(|it| (it.motif, it.count.to_f64())).collect()
}

/// Within two and a half times the interval, which is some five standard errors.
fn is_near(count: f64, estimate: f64, low: Option<f64>, high: Option<f64>) -> bool {
    low.zip(high).is_none_or(|(low, high)| (count - estimate).abs() <= 1.25 * (high - low))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_motif_is_estimated_without_bias((typed, written) in typed_and_motif(12, 6), induced in any::<bool>()) {
        let found = of_motif(&typed.to_network(), &written.text(), (20_000, 1, induced));
        let count = typed.copies(&written, induced).len() as f64;
        prop_assert!(found.hits > 0 && is_near(count, found.estimate, found.low, found.high), "{count}: {found:?}");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_census_is_estimated_without_bias(typed in any_typed(11), k in 1..=5usize, induced in any::<bool>()) {
        let network = typed.to_network();
        let k = if induced { k } else { k.min(4) };
        let (counts, found) = (exact(&network, k, induced), of_size(&network, k, (20_000, 1, induced)));
        prop_assert_eq!(counts.is_empty(), found.motifs.is_empty());
        for motif in found.motifs {
            prop_assert!(is_near(counts[&motif.motif], motif.estimate, motif.low, motif.high), "{}: {motif:?}", counts[&motif.motif]);
        }
    }
}

/// The share of intervals that hold their count, which must be at least so many.
fn coverage(held: Vec<bool>, least: usize) -> f64 {
    assert!(held.len() >= least, "only {} intervals", held.len());
    held.iter().filter(|&&held| held).count() as f64 / held.len() as f64
}

#[test]
#[ignore = "needs ../shared"]
fn nine_intervals_in_ten_hold_the_count() {
    let (wi, scn, ecoli) =
        (shared_network("celegans_wi2007"), shared_network("mouse_scn"), shared_typed("ecoli", ""));
    let cases = [
        (&wi, "path:8"),
        (&wi, "star:7"),
        (&wi, "bull"),
        (&scn, "path:7"),
        (&scn, "cycle:6"),
        (&ecoli, "bifan"),
    ];
    for (network, motif) in cases {
        let count = count(network, motif).count.to_f64();
        let found = (0..100).map(|seed| of_motif(network, motif, (5000, seed, true)));
        let share = coverage(
            found.filter_map(|it| Some((it.low?..=it.high?).contains(&count))).collect(),
            80,
        );
        println!("{motif}: {share}");
        assert!(share >= 0.9, "{motif}: {share}");
    }
    for (network, k) in [(&wi, 6), (&scn, 7), (&ecoli, 5)] {
        let counts = exact(network, k, true);
        let found = (0..20).flat_map(|seed| of_size(network, k, (10_000, seed, true)).motifs);
        let share = coverage(
            found
                .filter_map(|it| Some((it.low?..=it.high?).contains(&counts[&it.motif])))
                .collect(),
            150,
        );
        println!("size {k}: {share}");
        assert!(share >= 0.9, "size {k}: {share}");
    }
}

#[test]
fn too_few_hits_give_no_interval() {
    let found = of_motif(&Network::example(), "bull", (20, 1, true));
    assert_eq!((found.reliable, found.low, found.high, found.dives), (false, None, None, 20));
    let never = of_motif(&Network::example(), "square", (5000, 1, true));
    assert_eq!((never.reliable, never.hits, never.estimate), (false, 0, 0.0));
    let impossible = of_motif(&star(9), "triangle", (5000, 1, true));
    assert_eq!((impossible.low, impossible.high, impossible.dives), (Some(0.0), Some(0.0), 0));
}

#[test]
fn huge_counts_are_estimated_and_a_seed_repeats() {
    let found = of_motif(&star(100_000), "star:32", (40, 7, true));
    let count = coremotif::Count::binomial(100_000, 31).to_f64();
    assert!((found.low.unwrap()..found.high.unwrap()).contains(&count), "{found:?}");
    let run = |seed| of_size(&Network::example(), 6, (3000, seed, true));
    assert!(run(1) == run(1) && run(1) != run(2));
}
