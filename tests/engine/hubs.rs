//! The ways past cliffs: pivots for cliques, twins as one, and hubs that are marked once.

use std::collections::{BTreeMap, BTreeSet};

use coremotif::{
    Advance, CensusOptions, Count, InstanceOptions, ListOptions, Method, Motif, Network,
    NetworkData,
};
use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::json;

use crate::choice::without_steps;
use crate::edges::edge_roles_by;
use crate::networks::*;
use crate::roles::roles_by;
use crate::typed_count::counted;
use crate::typed_naive::*;

/// The count, the roles and the edges' roles by two methods.
fn assert_agree(network: &Network, motif: &Motif, ways: [Method; 2], induced: bool) {
    let [ours, theirs] = ways.map(|method| {
        let (count, roles) = (
            counted(network, motif, method, induced),
            roles_by(network, motif, method, induced, 2),
        );
        let edges = edge_roles_by(network, motif, method, induced);
        assert_eq!([count.method, roles.method, edges.method], [method; 3]);

        (
            without_steps(count),
            roles.count,
            roles.roles,
            edges.total,
            edges.roles,
            drawn(network, motif, method),
        )
    });
    assert_eq!(ours, theirs);
}

fn drawn(network: &Network, motif: &Motif, method: Method) -> Vec<Vec<String>> {
    let mut options = InstanceOptions::default();
    (options.limit, options.method) = (20, method);
    network.instances(motif, &options, Default::default()).unwrap().mappings
}

fn random_network(seed: u64, vertices: u32, density: impl Fn([u32; 2]) -> f64) -> Network {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let pairs = (0..vertices).flat_map(|a| (0..a).map(move |b| [b, a]));
    numbered(vertices, pairs.filter(|&ends| random.random_bool(density(ends))))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_search_over_twins_agrees_with_the_search((typed, written) in typed_and_motif(15, 6), induced in any::<bool>()) {
        assert_agree(&typed.to_network(), &written.to_motif(), [Method::Twins, Method::Subtrees], induced);
    }

    #[test]
    fn pivots_agree_with_the_search(seed: u64, vertices in 1..22u32, density in 0.2..1.0, k in 3..=8usize) {
        let clique = format!("clique:{k}").parse().unwrap();
        assert_agree(&random_network(seed, vertices, |_| density), &clique, [Method::Pivots, Method::Subtrees], true);
    }
}

#[test]
fn pivots_agree_where_a_row_has_several_words() {
    let network = random_network(1, 150, |_| 0.6);
    assert_agree(&network, &"clique:4".parse().unwrap(), [Method::Pivots, Method::Subtrees], true);
}

/// The last two vertices, and three leaves, get their shares without being placed.
#[test]
fn shares_beside_hubs_agree_with_the_list_of_instances() {
    let network = random_network(2, 44, |[a, _]| if a < 3 { 0.85 } else { 0.12 });
    let graph = |text: &str| {
        Vec::from_iter(
            text.split(',').map(|it| [0, 2].map(|at| usize::from(it.as_bytes()[at] - b'a'))),
        )
    };
    for text in [
        "a-b,b-c,c-a,a-d,d-b,a-e",
        "a-b,b-c,c-a,a-d,d-e,e-a",
        "a-b,a-c,a-d,d-e",
        "a-b,b-c,c-d,d-a,a-e",
        "a-b,b-c,c-a,a-d,b-e,c-f",
    ] {
        for induced in [true, false] {
            let (motif, mut options) = (text.parse().unwrap(), ListOptions::default());
            options.induced = induced;
            let mut listed = BTreeMap::<_, u64>::new();
            for row in network.list_instances(&motif, options).unwrap() {
                graph(text).iter().for_each(|&[a, b]| {
                    *listed.entry([row[a].min(row[b]), row[a].max(row[b])]).or_default() += 1
                });
            }
            let edges = edge_roles_by(&network, &motif, Method::Subtrees, induced);
            let expected = edges
                .pairs
                .as_chunks()
                .0
                .iter()
                .map(|pair| listed.get(pair).copied().unwrap_or(0).into());
            assert_eq!(edges.total, expected.collect::<Vec<Count>>(), "{text}");
            let [searched, solved] = [Method::Subtrees, Method::Equations]
                .map(|it| roles_by(&network, &motif, it, induced, 1).roles);
            assert_eq!(searched, solved, "{text}");
        }
    }
}

#[test]
fn a_large_clique_is_never_listed() {
    let (network, motif) = (clique(200), "clique:30".parse().unwrap());
    assert_eq!(counted(&network, &motif, Method::Auto, true).count, Count::binomial(200, 30));
    assert_eq!(
        roles_by(&network, &motif, Method::Auto, true, 2).roles[0].counts[7],
        Count::binomial(199, 29)
    );
    assert_eq!(
        edge_roles_by(&network, &motif, Method::Auto, true).total[7],
        Count::binomial(198, 28)
    );
    let cliques = drawn(&network, &motif, Method::Auto);
    assert_eq!(
        cliques.iter().map(|it| BTreeSet::from_iter(it).len()).collect::<Vec<_>>(),
        [30; 20]
    );
}

/// Overlapping cliques, as in a network of co-authors: dense, with many twins beside each hub.
#[test]
fn leaves_among_cliques_agree_with_the_equations() {
    for seed in 0..4 {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let clubs = Vec::from_iter(
            (0..76).map(|_| 1 << random.random_range(0..5) | 1 << random.random_range(0..12)),
        );
        let is_joined =
            |[a, b]: [u32; 2]| a < 2 && b % 8 != a || clubs[a as usize] & clubs[b as usize] != 0;
        let network = random_network(seed, 76, |ends| f64::from(u8::from(is_joined(ends))));
        for motif in ["star:5", "star:6", "a-b,a-c,a-d,b-e,b-f"] {
            let [searched, solved] = [Method::Subtrees, Method::Equations]
                .map(|method| counted(&network, &motif.parse().unwrap(), method, true).count);
            assert_eq!(searched, solved, "{motif}, seed {seed}");
        }
    }
}

/// Plain Grochow-Kellis marks no hub for good. There are more hubs here than bits for them.
#[test]
fn hubs_that_are_marked_once_change_no_count() {
    let network = random_network(2, 100, |[a, b]| if a < 30 && b >= 25 { 0.45 } else { 0.03 });
    for motif in ["triangle", "square", "paw", "diamond", "bull", "house", "banner", "fork"] {
        for induced in [true, false] {
            let [marked, plain] = [Method::Subtrees, Method::Plain]
                .map(|method| counted(&network, &motif.parse().unwrap(), method, induced));
            assert_eq!(regions(&marked), regions(&plain), "{motif}");
        }
    }
}

/// Arcs from each hub to the later ones, and to all of the targets.
fn shared_targets(hubs: u32, targets: u32, directed: bool) -> Network {
    let edges = (0..hubs).flat_map(|hub| (hub + 1..hubs + targets).map(move |to| [hub, to]));
    let mut data =
        NetworkData::new((0..hubs + targets).map(|it| it.to_string()).collect(), edges.collect());
    data.directed = directed;
    Network::from_data(data).unwrap()
}

/// The strides of effort that a call takes, which are the same on every machine.
fn strides(network: &Network, call: &str, arguments: serde_json::Value) -> usize {
    let mut task = network.start(call, arguments).unwrap();
    task.grant(0..u64::MAX);
    std::iter::repeat_with(|| task.advance(0.0, &|| 0.0))
        .take(2000)
        .take_while(|&it| it == Advance::Working)
        .count()
}

#[test]
fn hubs_that_share_their_targets_cost_no_more_than_their_edges() {
    let plain =
        "square diamond bull cricket house dart gem net".split(' ').map(|motif| (false, motif));
    for (directed, motif) in plain.chain(
        ["ffl", "bifan", "a->b,a->c,b->d,c->d", "fan-in:4", "fan-out:4"].map(|motif| (true, motif)),
    ) {
        for hubs in [2, 3] {
            let network = shared_targets(hubs, 30_000, directed);
            for call in ["count", "roles", "edgeRoles"] {
                // The square of the targets would be 9,000.
                let strides = strides(&network, call, json!([motif, {}]));
                assert!(strides < 600, "{call} of {motif} beside {hubs} hubs: {strides}");
            }
        }
    }
    let loops =
        counted(&shared_targets(3, 30_000, true), &"ffl".parse().unwrap(), Method::Auto, true);
    assert_eq!(loops.count, 90_001.into());
}

/// A hub, which is vertex 0, and a cycle that it is joined to all round.
fn wheel(rim: u32) -> Network {
    numbered(rim + 1, (1..=rim).flat_map(|vertex| [[0, vertex], [vertex, vertex % rim + 1]]))
}

/// Sources that are not joined to each other, with arcs to the same targets.
fn directed_biclique(sources: u32, targets: u32) -> Network {
    let mut data = biclique(sources, targets).to_data();
    data.directed = true;
    Network::from_data(data).unwrap()
}

/// Each call gets a fixed allowance for the planner's trial. Beyond that, ten times the vertices
/// may take 15 times the strides.
#[test]
fn the_cost_beside_hubs_is_linear() {
    const TRIAL: usize = 100;
    let by_motif = |calls: &[&'static str], motifs: &str| {
        let for_call = |&call| motifs.split(' ').map(move |motif| (call, json!([motif, {}])));
        Vec::from_iter(calls.iter().flat_map(for_call))
    };
    let mut on_a_wheel = by_motif(&["count", "roles"], "paw path:4 star:4 star:5 diamond");
    on_a_wheel.extend(by_motif(&["edgeRoles", "instances"], "paw path:4 star:4 diamond"));
    for motif in ["paw", "path:4", "star:4"] {
        on_a_wheel.push(("instances", json!([motif, { "vertex": "0" }])));
    }
    let by_size = [("census", json!([4, {}])), ("census", json!([5, {}])), ("orbits", json!([5]))];
    let shapes = [
        ("a wheel", wheel as fn(u32) -> Network, on_a_wheel),
        (
            "three sources",
            |targets| directed_biclique(3, targets),
            by_motif(
                &["count", "roles", "edgeRoles", "instances"],
                "bifan square path:4 fan-out:4",
            ),
        ),
    ];
    for (name, shape, calls) in shapes {
        let [small, large] = [2_000, 20_000].map(shape);
        for (call, arguments) in calls.iter().chain(&by_size) {
            let [few, many] = [&small, &large].map(|it| strides(it, call, arguments.clone()));
            assert!(
                many < 2000 && many <= TRIAL + 15 * few,
                "{call}{arguments} on {name}: {few}, {many}"
            );
        }
    }
}

#[test]
fn the_planner_sees_the_cost_of_a_hubs_leaves_and_of_a_thousand_twins() {
    let stars = roles_by(&wheel(5_000), &"star:5".parse().unwrap(), Method::Auto, true, 2);
    assert_eq!(stars.method, Method::Equations);
    // The leaves are four vertices of the rim, no two of them adjacent.
    let expected = Count::binomial(4_996, 4) * &5_000.into() / &4_996.into();
    assert_eq!(stars.count, expected);

    // With more targets the sources would be hubs, whose leaves the search counts as quickly.
    let bifans =
        counted(&directed_biclique(6, 1_000), &"bifan".parse().unwrap(), Method::Auto, true);
    assert_eq!(
        (bifans.method, bifans.count),
        (Method::Twins, Count::binomial(1_000, 2) * &Count::binomial(6, 2))
    );
}

/// Most vertices here have so few other neighbours that the formulas look them up in the hubs'
/// lists.
#[test]
fn the_formulas_agree_with_the_listing_beside_large_hubs() {
    for hubs in [1, 2, 3] {
        let network = random_network(hubs.into(), 400, |[a, _]| if a < hubs { 0.8 } else { 0.006 });
        let [counted, listed] = [Method::Formulas, Method::Listing].map(|method| {
            let mut options = CensusOptions::default();
            options.method = method;
            let roles =
                ["star:5", "path:5", "a-c,a-d,a-e,b-c,b-d,b-e", "a-c,a-d,a-e,b-c,b-d,b-e,c-d"].map(
                    |motif| roles_by(&network, &motif.parse().unwrap(), method, true, 1).roles,
                );
            (network.census(5, options, threads(2)).unwrap().motifs, roles)
        });
        assert!(counted == listed, "{hubs} hubs");
    }
}

#[test]
fn a_listing_with_no_instance_ends_early_beside_twins() {
    let slices = |network: &Network, motif: &str| {
        let mut list = network.list_instances(&motif.parse().unwrap(), Default::default()).unwrap();
        Vec::from_iter(std::iter::from_fn(|| list.next_rows()).take(1000))
    };
    // The square of the targets would be 4,000 slices.
    let empty = slices(&biclique(3, 20_000), "path:4");
    assert!(empty.len() < 50 && empty.concat().is_empty(), "{}", empty.len());

    // The only paths are in a second component, which the listing reaches last.
    let far_path = (503..507).map(|vertex| [vertex, vertex + 1]);
    let network = numbered(508, biclique(3, 500).edges().chain(far_path));
    assert_eq!(slices(&network, "path:4").concat().len(), 2 * 4);
}

#[test]
fn a_typed_census_solves_in_slices() {
    let random = &mut ChaCha8Rng::seed_from_u64(3);
    let edges = (1..300)
        .map(|to| [random.random_range(0..to), to])
        .map(|[a, b]| if (a + b) % 3 == 0 { [b, a] } else { [a, b] });
    let mut data = NetworkData::new((0..300).map(|it| it.to_string()).collect(), edges.collect());
    data.directed = true;
    let network = Network::from_data(data).unwrap();
    let mut task = network.start("census", json!([8, { "method": "listing" }])).unwrap();
    task.grant(0..u64::MAX);
    assert_eq!(task.advance(1.0, &|| 0.0), Advance::Done);
    let slices =
        std::iter::repeat_with(|| task.settle(0.0, &|| 0.0)).take_while(|&more| more).count();
    assert!(slices > 5, "{slices}");
    let plain = numbered(300, network.edges()).census(8, Default::default(), threads(1)).unwrap();
    assert_eq!(json!(task.finish().unwrap())["total"], plain.total.to_string());
}

/// The search over twins counts no tail by runs, so it is the check of the search that does.
#[test]
fn runs_of_a_huge_hubs_neighbours_change_no_answer() {
    let plain = random_network(1, 1150, |[a, _]| if a < 2 { 0.95 } else { 0.0007 });
    let mut data = plain.to_data();
    data.directed = true;
    for ends in data.edges.iter_mut().step_by(30) {
        ends.reverse();
    }
    let directed = Network::from_data(data).unwrap();
    let cases = [
        (&plain, "paw path:4 square diamond kite"),
        (&directed, "bifan a->b,a->c,b->c,a->d a->b,a->c,d->c"),
    ];
    for (network, motifs) in cases {
        for text in motifs.split(' ') {
            let motif: Motif = text.parse().unwrap();
            for induced in [true, false] {
                assert_agree(network, &motif, [Method::Subtrees, Method::Twins], induced);
            }
            let (whole, size) = (Typed::of_network(network), motif.info().vertices);
            for names in drawn(network, &motif, Method::Subtrees) {
                let set = Vec::from_iter(names.iter().map(|name| name.parse().unwrap()));
                assert_eq!(BTreeSet::from_iter(&set).len(), size, "{text}");
                let copies = whole.induced(&set).copies(&Typed::of_motif(&motif), true);
                assert_eq!(copies.len(), 1, "{text} on {set:?}");
            }
        }
    }
}
