//! Every instance, every role and every edge, against listing.

use std::collections::{BTreeMap, BTreeSet};

use coremotif::{
    Count, CountsByEdge, EdgeRoles, InstanceList, InstanceOptions, ListOptions, Method, Motif,
    Network, NetworkData, PositionOptions, Region, RoleOptions,
};
use proptest::prelude::*;

use crate::naive::subsets;
use crate::networks::*;
use crate::roles::roles_by;
use crate::typed_naive::*;

pub fn edge_roles_by(network: &Network, motif: &Motif, method: Method, induced: bool) -> EdgeRoles {
    let mut options = RoleOptions::default();
    (options.method, options.induced) = (method, induced);
    network.edge_roles(motif, options, threads(2)).unwrap()
}

fn listed(network: &Network, motif: &Motif, induced: bool) -> Vec<Vec<usize>> {
    let mut options = ListOptions::default();
    options.induced = induced;
    let rows = network.list_instances(motif, options).unwrap();
    rows.map(|row| row.into_iter().map(|cell| cell as usize).collect()).collect()
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

/// A copy as its vertices and its joined pairs.
type Outline = (Vec<usize>, BTreeSet<[usize; 2]>);

/// Checks that all that the motif says holds under a mapping, and gives what that covers.
fn outline(typed: &Typed, motif: &Typed, mapping: &[usize]) -> Outline {
    for (wanted, &vertex) in motif.types.iter().zip(mapping) {
        assert!(wanted.is_none() || *wanted == typed.types[vertex]);
    }
    let pairs = motif.edges.iter().map(|(a, b, directed, name)| {
        let (a, b) = (mapping[*a], mapping[*b]);
        let serves = |edge: &Edge| {
            ((edge.0, edge.1) == (a, b) || !directed && (edge.1, edge.0) == (a, b))
                && (name.is_none() || *name == edge.3)
        };
        assert!(typed.edges.iter().any(serves), "{mapping:?}");
        [a.min(b), a.max(b)]
    });
    (sorted(mapping.iter().copied()), pairs.collect())
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn lists_mappings_and_edge_counts_match_listing((typed, written) in typed_and_motif(11, 6), induced in any::<bool>()) {
        let (network, motif) = (typed.to_network(), written.to_motif());
        let pairs = |edges: BTreeSet<Edge>| edges.iter().map(|it| [it.0.min(it.1), it.0.max(it.1)]).collect();
        let expected: Vec<Outline> = sorted(typed.copies(&written, induced).into_iter().map(|(set, edges)| (set, pairs(edges))));
        let written = Typed::of_motif(&motif);
        let mappings = listed(&network, &motif, induced);
        prop_assert_eq!(&sorted(mappings.iter().map(|it| outline(&typed, &written, it))), &expected);

        if expected.len() <= 300 {
            let mut all = InstanceOptions::default();
            (all.limit, all.induced) = (300, induced);
            let drawn = network.instances(&motif, &all, threads(1)).unwrap();
            let numbers = |names: &Vec<String>| Vec::from_iter(names.iter().map(|it| it.parse().unwrap()));
            let outlines = Vec::from_iter(drawn.mappings.iter().map(|it| outline(&typed, &written, &numbers(it))));
            prop_assert!(outlines.iter().map(|it| it.0.clone()).eq(drawn.instances.iter().map(numbers)));
            prop_assert_eq!(&sorted(outlines), &expected);
        }

        let found = edge_roles_by(&network, &motif, Method::Subtrees, induced);
        let on = |pair: &[u32]| expected.iter().filter(|it| it.1.contains(&[pair[0] as usize, pair[1] as usize])).count();
        prop_assert_eq!(&found.total, &Vec::from_iter(found.pairs.chunks(2).map(|pair| Count::from(on(pair) as u64))));
        let edges = Count::from(motif.info().edges.len() as u64);
        prop_assert_eq!(found.total.iter().cloned().sum::<Count>(), &found.count * &edges);
        // Where the motif leaves nothing free, a mapping tells each edge's one role.
        if written.keeping(written.aspects()).is_whole() {
            for role in &found.roles {
                let mut plays = BTreeMap::new();
                for (mapping, &[a, b]) in mappings.iter().flat_map(|it| role.edges.iter().map(move |edge| (it, edge))) {
                    *plays.entry(sorted([mapping[a] as u32, mapping[b] as u32])).or_insert(0u64) += 1;
                }
                prop_assert!(found.pairs.chunks(2).map(|pair| Count::from(*plays.get(pair).unwrap_or(&0))).eq(role.counts.iter().cloned()));
            }
        }
    }
}

/// Each edge of `byEdge`, in the form that the slow methods use.
fn single_edges(network: &Network, found: &CountsByEdge) -> Vec<Edge> {
    let name = |at: usize| found.types.as_ref().map(|types| types[at].clone());
    let directed = network.info().directed;
    let edges = found.ends.chunks(2).enumerate();
    edges.map(|(at, ends)| (ends[0] as usize, ends[1] as usize, directed, name(at))).collect()
}

fn rows_with_types(network: &Network, motif: &Motif, induced: bool) -> InstanceList {
    let mut options = ListOptions::default();
    (options.induced, options.types) = (induced, true);
    network.list_instances(motif, options).unwrap()
}

fn spelled(network: &Network, list: InstanceList) -> Vec<Vec<String>> {
    let words = [network.names(), &list.words].concat();
    list.map(|row| row.into_iter().map(|cell| words[cell as usize].clone()).collect()).collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn each_arrow_and_type_has_its_own_count((typed, written) in typed_and_motif(11, 5), induced in any::<bool>()) {
        let (network, motif) = (typed.to_network(), written.to_motif());
        let copies = typed.copies(&written, induced);
        for method in [Method::Subtrees, Method::Twins] {
            let found = edge_roles_by(&network, &motif, method, induced);
            prop_assert_eq!(found.by_edge.is_some(), typed.aspects()[..2].contains(&true));
            let Some(by_edge) = found.by_edge else { continue };
            let edges = single_edges(&network, &by_edge);
            prop_assert_eq!(&sorted(edges.clone()), &sorted(typed.edges.clone()));
            for (at, edge) in edges.into_iter().enumerate() {
                let seen = Typed { types: Vec::new(), edges: vec![edge] }.keeping(written.aspects()).edges.remove(0);
                let users = copies.iter().filter(|(_, edges)| edges.contains(&seen)).count();
                prop_assert_eq!(&by_edge.total[at], &Count::from(users as u64));
                let in_roles: Count = by_edge.roles.iter().map(|role| role[at].clone()).sum();
                prop_assert!(in_roles == by_edge.total[at] || !written.is_whole() && in_roles > by_edge.total[at]);
            }
        }
    }

    #[test]
    fn rows_with_types_all_differ_and_draws_have_the_same((typed, written) in typed_and_motif(10, 4), induced in any::<bool>(), at in 0..5usize) {
        let (network, motif) = (typed.to_network(), written.to_motif());
        let rows = spelled(&network, rows_with_types(&network, &motif, induced));
        prop_assert_eq!(BTreeSet::from_iter(&rows).len(), rows.len());

        let mut options = InstanceOptions::default();
        (options.limit, options.induced, options.types) = (200, induced, true);
        let root = network.roots().flatten().map(|root| root.to_string()).find(|root| network.parents().contains(&root.parse().ok()));
        match at {
            0 => options.vertex = Some("1".into()),
            1 => options.root = root,
            2 => options.region = Some(Region::Boundary),
            3 => options.region = Some(Region::InShell),
            _ => {}
        }
        let drawn = network.instances(&motif, &options, threads(1)).unwrap();
        let list = rows_with_types(&network, &motif, induced).within(options.region, options.root.as_deref(), options.vertex.as_deref()).unwrap();
        prop_assert_eq!(drawn.columns.as_ref(), Some(&list.columns));
        let listed = spelled(&network, list);
        prop_assert_eq!(&drawn.total, &Count::from(listed.len() as u64));
        let drawn = drawn.rows.unwrap();
        prop_assert_eq!(BTreeSet::from_iter(&drawn).len(), listed.len().min(200));
        let vertices = |row: &Vec<String>| sorted(row[..written.types.len()].to_vec());
        prop_assert!(drawn.iter().all(|row| listed.iter().any(|it| vertices(it) == vertices(row))));
    }
}

#[test]
fn the_worms_loops_have_three_arrows_each() {
    let text = file("www/shared/examples/data/worm.tsv");
    let rows = text.lines().filter(|line| !line.starts_with('#')).skip(1);
    let ends = Vec::from_iter(rows.flat_map(|line| line.split('\t').take(2)));
    let names = Vec::from_iter(BTreeSet::from_iter(ends.iter().copied()));
    let numbers = Vec::from_iter(ends.iter().map(|end| names.binary_search(end).unwrap() as u32));
    let names = names.into_iter().map(String::from).collect();
    let mut data = NetworkData::new(names, numbers.as_chunks().0.to_vec());
    data.directed = true;
    let network = Network::from_data(data).unwrap();
    let loops = edge_roles_by(&network, &"ffl".parse().unwrap(), Method::Auto, false);
    assert_eq!(loops.count, 4320.into());
    assert_eq!(loops.by_edge.unwrap().total.into_iter().sum::<Count>(), 12_960.into());
}

#[test]
fn two_copies_on_the_same_vertices_show_their_own_arrows() {
    let edges = [(0, 1), (1, 2), (2, 1)].map(|(a, b)| (a, b, true, None));
    let network = Typed { types: vec![None; 3], edges: edges.into() }.to_network();
    let list = rows_with_types(&network, &"a->b,b-c".parse().unwrap(), false);
    let rows = spelled(&network, list);
    assert!(rows.iter().all(|row| sorted(&row[..3]) == ["0", "1", "2"]));
    assert_eq!(sorted(rows.iter().map(|row| &row[3])), ["->", "<-"]);
}

impl Typed {
    /// Whether it says each aspect everywhere or nowhere.
    fn is_whole(&self) -> bool {
        let [directions, edge_types, vertex_types] = self.aspects();
        self.edges.iter().all(|edge| edge.2 == directions && edge.3.is_some() == edge_types)
            && self.types.iter().all(|name| name.is_some() == vertex_types)
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_roles_of_a_size_are_those_of_its_motifs(typed in any_typed(9), k in 1..=4usize, induced in any::<bool>()) {
        let (network, mut options) = (typed.to_network(), PositionOptions::default());
        options.induced = induced || k == 4;
        let roles = network.positions(k, options, threads(1)).unwrap().roles;
        for role in &roles {
            let motif = Typed::of_motif(&role.motif.parse().unwrap());
            let expected = (0..typed.types.len()).map(|at| Count::from(typed.copies_at(&motif, options.induced, role.vertices[0], at) as u64));
            prop_assert_eq!(&role.counts, &Vec::from_iter(expected));
        }
        let all: Count = roles.into_iter().flat_map(|role| role.counts).sum();
        prop_assert!(!options.induced || all == ((k * typed.connected_sets(k).len()) as u64).into());
    }

    #[test]
    fn the_triad_census_has_every_three_vertices(typed in any_typed(14)) {
        let triads = typed.to_network().census(3, Default::default(), threads(1)).unwrap().triads;
        prop_assert_eq!(triads.is_some(), typed.to_network().info().directed);
        let arcs = BTreeSet::from_iter(typed.edges.iter().map(|edge| (edge.0, edge.1)));
        let digits = |set: Vec<usize>| {
            let ways = [[0, 1], [0, 2], [1, 2]].map(|[a, b]| [(set[a], set[b]), (set[b], set[a])].iter().filter(|it| arcs.contains(it)).count());
            String::from_iter([2, 1, 0].map(|arcs| ways.iter().filter(|&&it| it == arcs).count().to_string()))
        };
        let all = Vec::from_iter(subsets(typed.types.len(), 3).into_iter().map(digits));
        for triad in triads.iter().flatten() {
            let alike = triads.iter().flatten().filter(|it| it.triad[..3] == triad.triad[..3]);
            let expected = all.iter().filter(|it| **it == triad.triad[..3]).count() as u64;
            prop_assert_eq!(alike.map(|it| it.count.clone()).sum::<Count>(), expected.into());
        }
    }
}

#[test]
fn an_edge_counts_in_every_role_that_it_can_play() {
    let types = ["tf", "gene", "tf", "gene"].map(|name| Some(name.into())).into();
    let network =
        Typed { types, edges: [(0, 1), (1, 2), (2, 3)].map(|(a, b)| (a, b, false, None)).into() }
            .to_network();
    // 0-1-2 fits from either end. 1-2-3 has no tf at an end.
    let motif = "a:tf-b,b-c".parse().unwrap();
    let found = edge_roles_by(&network, &motif, Method::Auto, true);
    assert_eq!(found.total, [1, 1, 0].map(Count::from));
    for (role, name) in found.roles.iter().zip(["a-b", "b-c"]) {
        assert_eq!((&role.name[..], &role.counts), (name, &found.total));
    }
    assert_eq!(roles_by(&network, &motif, Method::Auto, true, 1).roles[2].name, "c");
}

#[test]
fn a_list_shows_what_the_motif_leaves_free() {
    let types = ["tf", "gene", "gene"].map(|name| Some(name.into())).into();
    let edges = [(0, 1, "on"), (2, 1, "off")].map(|(a, b, name)| (a, b, true, Some(name.into())));
    let (network, mut options) =
        (Typed { types, edges: edges.into() }.to_network(), ListOptions::default());
    options.types = true;
    let list = network.list_instances(&"top:tf->x,x-y".parse().unwrap(), options).unwrap();
    assert_eq!(list.columns, ["top", "x", "y", "x:type", "y:type", "top-x", "x-y"]);
    let labels = [network.names(), &list.words].concat();
    let cells = Vec::from_iter(list.flatten().map(|cell| &labels[cell as usize]));
    assert_eq!(cells, ["0", "1", "2", "gene", "gene", "on", "<-[off]-"]);
}
