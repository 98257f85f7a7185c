//! Dense networks, which the search and the census take as rows of bits.
//!
//! Many lone triangles beside a network make its 2-core sparse, so that it is taken as neighbour
//! lists, and they add no motif of four or more vertices. So each call can be set beside itself on
//! lists, which the other tests check against listing all subsets.

use std::collections::BTreeSet;

use coremotif::{
    CensusOptions, Count, CountOptions, InstanceOptions, ListOptions, Method, Motif, Network,
    RoleOptions,
};
use proptest::prelude::*;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use crate::networks::{regions, seeded, threads};
use crate::typed_naive::Typed;

/// A random core with twins in it and trees on it. `aspects` are directions, edge types and vertex
/// types.
fn dense(core: usize, density: f64, aspects: [bool; 3], random: &mut SmallRng) -> Typed {
    let mut pairs = Vec::new();
    for b in 0..core {
        pairs.extend((0..b).filter(|_| random.random_bool(density)).map(|a| (a, b)));
    }
    let (twins, all) = (core..core + 3, core + 9);
    for twin in twins.clone() {
        let of = twin % 2;
        let neighbours = pairs.iter().filter(|pair| pair.0 == of).map(|pair| (pair.1, twin));
        pairs.extend(Vec::from_iter(neighbours));
        if of == 0 {
            pairs.push((of, twin));
        }
    }
    pairs.extend((twins.end..all).map(|leaf| (random.random_range(core - 2..leaf), leaf)));

    let mut edges = Vec::new();
    for (a, b) in pairs {
        let name = Some(["x", "x", "y"][random.random_range(0..3)].into());
        let ways = random.random_range(1..=3);
        for (way, (from, to)) in [(1, (a, b)), (2, (b, a))] {
            if ways & way != 0 {
                edges.push((from, to, true, name.clone()));
            }
        }
    }
    let types = (0..all).map(|_| Some(["p", "p", "q"][random.random_range(0..3)].into())).collect();
    Typed { types, edges }.keeping(aspects)
}

/// The same network with a sparse 2-core. The triangles have only types that it has.
fn diluted(network: &Typed) -> Typed {
    let mut diluted = network.clone();
    let (_, _, directed, name) = &network.edges[0];
    for _ in 0..network.edges.len() / 4 {
        let first = diluted.types.len();
        diluted.types.extend(vec![network.types[0].clone(); 3]);
        let sides = [(0, 1), (1, 2), (0, 2)];
        diluted.edges.extend(sides.map(|(a, b)| (first + a, first + b, *directed, name.clone())));
    }
    diluted
}

/// A connected part of the network. For copies that need not be induced, it may lose edges.
fn motif_in(network: &Typed, size: usize, induced: bool, random: &mut SmallRng) -> Motif {
    let mut vertices = vec![network.edges[random.random_range(0..network.edges.len())].0];
    let mut tree = BTreeSet::new();
    while vertices.len() < size {
        let edge = &network.edges[random.random_range(0..network.edges.len())];
        if vertices.contains(&edge.0) != vertices.contains(&edge.1) {
            vertices.push(if vertices.contains(&edge.0) { edge.1 } else { edge.0 });
            tree.insert(edge);
        }
    }
    let place = |vertex: usize| vertices.iter().position(|&it| it == vertex);
    let mut edges = Vec::new();
    for edge in &network.edges {
        if let (Some(a), Some(b)) = (place(edge.0), place(edge.1))
            && (induced || tree.contains(edge) || random.random_bool(0.4))
        {
            edges.push((a, b, edge.2, edge.3.clone()));
        }
    }
    let types = vertices.iter().map(|&vertex| network.types[vertex].clone()).collect();
    Typed { types, edges }.to_motif()
}

fn count(network: &Network, motif: &Motif, induced: bool) -> coremotif::CountResult {
    let mut options = CountOptions::default();
    (options.method, options.induced) = (Method::Subtrees, induced);
    network.try_count(motif, options, threads(2)).unwrap()
}

/// Checks every call of one motif on rows against the same on lists.
fn check_all_calls(network: &Typed, motif: &Motif, induced: bool) {
    let both = [network.to_network(), diluted(network).to_network()];
    let [rows, lists] = both.each_ref().map(|it| count(it, motif, induced));
    assert_eq!(regions(&rows), regions(&lists));
    assert_eq!(rows.roots, lists.roots);

    let mut options = RoleOptions::default();
    (options.method, options.induced) = (Method::Subtrees, induced);
    let [on_rows, on_lists] =
        both.each_ref().map(|it| it.roles(motif, options, threads(2)).unwrap());
    for (rows, lists) in on_rows.roles.iter().zip(&on_lists.roles) {
        assert_eq!(rows.counts, lists.counts[..rows.counts.len()]);
    }
    let [on_rows, on_lists] =
        both.each_ref().map(|it| it.edge_roles(motif, options, threads(2)).unwrap());
    for (rows, lists) in on_rows.roles.iter().zip(&on_lists.roles) {
        assert_eq!(rows.counts, lists.counts[..rows.counts.len()]);
    }

    for vertex in [None, Some("1".to_owned())] {
        let mut options = InstanceOptions::default();
        (options.limit, options.induced, options.vertex) = (12, induced, vertex);
        let [on_rows, on_lists] =
            both.each_ref().map(|it| it.instances(motif, &options, threads(1)).unwrap());
        assert_eq!((on_rows.total, on_rows.mappings), (on_lists.total, on_lists.mappings));
    }
    let mut options = ListOptions::default();
    options.induced = induced;
    let [on_rows, on_lists] = both
        .each_ref()
        .map(|it| Vec::from_iter(it.list_instances(motif, options).unwrap().take(2000)));
    assert_eq!(on_rows, on_lists);
}

proptest! {
    #![proptest_config(seeded(160))]

    #[test]
    fn rows_and_lists_answer_alike(seed: u64, aspects: [bool; 3], is_plain: bool, induced: bool) {
        let random = &mut SmallRng::seed_from_u64(seed);
        let aspects = aspects.map(|aspect| aspect && !is_plain);
        let (core, density) = [(16, 0.7), (24, 0.45), (44, 0.25)][random.random_range(0..3)];
        let network = dense(core, density, aspects, random);
        let size = random.random_range(4..=if induced { 7 } else { 5 });
        check_all_calls(&network, &motif_in(&network, size, induced, random), induced);
    }

    #[test]
    fn rows_count_what_trying_all_subsets_does(seed: u64, aspects: [bool; 3], size in 3..=4usize) {
        let random = &mut SmallRng::seed_from_u64(seed);
        let network = dense(12, 0.85, aspects, random);
        let motif = motif_in(&network, size, true, random);
        let copies = network.copies(&Typed::of_motif(&motif), true).len() as u64;
        prop_assert_eq!(count(&network.to_network(), &motif, true).count, Count::from(copies));
    }
}

#[test]
fn motifs_with_symmetric_tails_and_counted_leaves_on_rows_of_several_vectors() {
    let random = &mut SmallRng::seed_from_u64(1);
    let network = dense(280, 0.05, [false; 3], random);
    for motif in ["star:4", "star:5", "square", "diamond", "cricket", "bull", "net", "bowtie"] {
        check_all_calls(&network, &motif.parse().unwrap(), true);
    }
    for motif in ["star:4", "square", "cricket", "bull", "net"] {
        check_all_calls(&network, &motif.parse().unwrap(), false);
    }
}

#[test]
fn rows_take_fewer_steps_than_lists() {
    let network = dense(150, 0.4, [false; 3], &mut SmallRng::seed_from_u64(1));
    let gem = "gem".parse().unwrap();
    let [rows, lists] = [network.clone(), diluted(&network)]
        .map(|it| count(&it.to_network(), &gem, true).steps.to_f64());
    assert!(5. * rows < lists, "{rows} steps on rows, {lists} on lists");
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn a_census_on_rows_is_that_on_lists(seed: u64, k in 4..=7usize) {
        let random = &mut SmallRng::seed_from_u64(seed);
        let core = [120, 70, 42, 34][k - 4];
        let network = dense(core, random.random_range(0.75..0.85), [false; 3], random);
        let mut options = CensusOptions::default();
        let method = if k == 5 && seed % 2 == 0 { Method::Formulas } else { Method::Listing };
        (options.method, options.regions) = (method, true);
        let [rows, lists] = [network.clone(), diluted(&network)]
            .map(|it| it.to_network().census(k, options, threads(2)).unwrap());
        prop_assert_eq!(rows.motifs, lists.motifs);
    }
}
