//! What the null models refuse and admit where they reach their limits.

use std::collections::BTreeSet;

use coremotif::{NullModel, SignificanceError, Subject};
use proptest::prelude::*;

use crate::networks::*;
use crate::null_models::{MODELS, pairs, sorted};
use crate::significance::{one, options, sparse_random, test};
use crate::typed_naive::*;
use crate::typed_significance::{arrows, degrees, drawn};

use NullModel::*;

fn is_rigid(typed: &Typed, model: NullModel) -> bool {
    matches!(
        typed.to_network().randomized(options(model, 1, 1), 0),
        Err(SignificanceError::Rigid(_))
    )
}

#[test]
fn a_rigid_network_is_refused_at_any_size() {
    let fans = Vec::from_iter((0..3).flat_map(|source| (3..20_003).map(move |to| (source, to))));
    let two_stars = Vec::from_iter((2..10_000).flat_map(|at| [(0, at), (at + 10_000, 1)]));
    let two_stars = [two_stars, vec![(0, 1)]].concat();
    for model in [Degree, Arcs, Triads] {
        assert!(is_rigid(&arrows(20_003, &fans), model));
        assert!(is_rigid(&arrows(20_000, &two_stars), model));
        assert!(is_rigid(&arrows(150, &pairs(150)), model));
    }
    // Two missing arcs leave room for a single switch.
    let mut nearly = arrows(2003, &Vec::from_iter(fans.into_iter().filter(|&(_, to)| to < 2003)));
    nearly.edges.retain(|edge| ![(0, 700), (1, 1900)].contains(&(edge.0, edge.1)));
    let mut brief = options(Degree, 1, 1);
    brief.switches = 1;
    assert!(nearly.to_network().randomized(brief, 0).is_ok());
}

/// Whether two pairs can trade ends, or a cycle of three turn round, with the degrees kept.
fn has_move(typed: &Typed) -> bool {
    let (vertices, wanted) = (typed.types.len(), degrees(typed));
    let keeps_degrees = |moved: &[([usize; 2], [usize; 2])]| {
        let mut other = typed.clone();
        for edge in &mut other.edges {
            let ends = [edge.0, edge.1];
            let place = moved.iter().find_map(|&([a, b], [c, d])| {
                (ends == [a, b]).then_some((c, d)).or((ends == [b, a]).then_some((d, c)))
            });
            (edge.0, edge.1) = place.unwrap_or(ends.into());
        }
        let other = other.keeping([true; 3]);
        degrees(&other) == wanted && sorted(&other.edges) != sorted(&typed.edges)
    };
    let all = || 0..vertices;
    let mut triples = all().flat_map(|a| all().flat_map(move |b| all().map(move |c| [a, b, c])));
    triples.any(|[a, b, c]| {
        let square = |d| [([a, b], [a, d]), ([a, d], [a, b]), ([c, d], [c, b]), ([c, b], [c, d])];
        let cycle = [([a, b], [b, a]), ([b, c], [c, b]), ([c, a], [a, c])];
        let mut fourths = all().filter(|d| ![a, b, c].contains(d));
        let are_distinct = a != b && b != c && a != c;
        are_distinct && (keeps_degrees(&cycle) || fourths.any(|d| keeps_degrees(&square(d))))
    })
}

/// Every network with each vertex's numbers of arcs out and in of each type, and one arc a pair.
fn all_alike(typed: &Typed) -> BTreeSet<Vec<Edge>> {
    fn place(at: usize, edges: &mut Vec<Edge>, found: &mut BTreeSet<Vec<Edge>>) {
        if at == edges.len() {
            found.insert(sorted(edges.iter().cloned()));
            return;
        }
        let mut tried = BTreeSet::new();
        for other in at..edges.len() {
            let (from, to, own) = (edges[at].0, edges[other].1, edges[at].1);
            let is_taken = |edge: &Edge| [(from, to), (to, from)].contains(&(edge.0, edge.1));
            let is_free = from != to && !edges[..at].iter().any(is_taken);
            if edges[other].3 == edges[at].3 && is_free && tried.insert(to) {
                (edges[at].1, edges[other].1) = (to, own);
                place(at + 1, edges, found);
                (edges[at].1, edges[other].1) = (own, to);
            }
        }
    }
    let mut found = BTreeSet::new();
    place(0, &mut typed.edges.clone(), &mut found);
    found
}

fn warns_of_reach(typed: &Typed) -> bool {
    let notes = test(&typed.to_network(), &Subject::Size(2), options(Degree, 1, 1)).notes;
    notes.iter().any(|note| note.contains("may not reach every network"))
}

/// Arcs among six vertices: for each pair none, or one of either direction and one of two types.
fn any_oriented() -> impl Strategy<Value = Typed> {
    (5..16u8).prop_flat_map(|gaps| prop::collection::vec(0..gaps, 15)).prop_map(|codes| {
        let arcs = pairs(6).into_iter().zip(codes).filter(|&(_, code)| code < 6);
        let edges = arcs.map(|((a, b), code)| {
            let (from, to) = if code % 2 == 0 { (a, b) } else { (b, a) };
            (from, to, true, Some(if code < 4 { "x" } else { "y" }.into()))
        });
        Typed { types: vec![None; 6], edges: edges.collect() }
    })
}

#[test]
fn a_chain_that_may_miss_networks_says_so() {
    let mut typed = arrows(5, &[(0, 2), (1, 0), (1, 3), (4, 1), (2, 4)]);
    for (edge, name) in typed.edges.iter_mut().zip(["x", "x", "x", "x", "y"]) {
        edge.3 = Some(name.into());
    }
    assert!(warns_of_reach(&typed));
    // Without directions or types every network is reached, and in a sparse one little is blocked.
    assert!(!warns_of_reach(&typed.keeping([false; 3])));
    let sparse = sparse_random(500, 1500, 1);
    let sparse = Vec::from_iter(sparse.edges().map(|[a, b]| (a as usize, b as usize)));
    assert!(!warns_of_reach(&arrows(500, &sparse)));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn only_a_network_without_a_move_is_rigid(typed in any_typed(6)) {
        let typed = typed.keeping([true; 3]);
        prop_assert_eq!(is_rigid(&typed, Degree), !has_move(&typed));
    }

    #[test]
    fn a_chain_without_a_note_reaches_every_network(typed in any_oriented()) {
        if is_rigid(&typed, Degree) || warns_of_reach(&typed) {
            return Ok(());
        }
        let (network, mut missing) = (typed.to_network(), all_alike(&typed));
        for sample in 0..30 * missing.len() as u32 {
            missing.remove(&sorted(drawn(&network, Degree, sample).edges));
        }
        prop_assert_eq!(missing, BTreeSet::new());
    }

    #[test]
    fn a_suggested_model_applies(typed in any_typed(7), k in 2..=3usize, model in 0..MODELS.len()) {
        let network = typed.to_network();
        let result = network.significance(&Subject::Size(k), options(MODELS[model], 50, 1), threads(1));
        for suggested in result.iter().flat_map(|it| &it.motifs).filter_map(|it| it.suggested_model) {
            prop_assert!(network.randomized(options(suggested, 1, 1), 0).is_ok(), "{:?}", suggested);
        }
    }
}

/// A ring of arcs with this many types, in which the first `mutual` pairs have an arc back.
fn ring_with_types(vertices: usize, types: usize, mutual: usize) -> Typed {
    let onward = (0..vertices).map(|at| (at, (at + 1) % vertices, at));
    let arcs = onward.chain((0..mutual).map(|at| ((at + 1) % vertices, at, at)));
    let edges = arcs.map(|(a, b, at)| (a, b, true, Some(format!("t{}", at % types))));
    Typed { types: vec![None; vertices], edges: edges.collect() }
}

#[test]
fn many_types_can_be_moved_beside_mutual_pairs() {
    let typed = ring_with_types(60, 20, 5);
    let network = typed.to_network();
    for (model, induced) in [(EdgeTypes, true), (EdgeTypes, false), (Arcs, true)] {
        let mut options = options(model, 3, 1);
        options.induced = induced;
        let randoms = [0, 1, 2].map(|sample| drawn(&network, model, sample));
        let motifs = test(&network, &Subject::Size(3), options).motifs;
        assert!(motifs.len() > 15);
        for entry in motifs.iter().step_by(5) {
            let motif = Typed::of_motif(&entry.motif.parse().unwrap());
            let copies = |typed: &Typed| typed.copies(&motif, induced).len();
            assert_eq!(entry.count.to_u64(), Some(copies(&typed) as u64));
            assert_eq!(entry.mean, randoms.iter().map(copies).sum::<usize>() as f64 / 3.0);
            assert_eq!(test(&network, &one(&entry.motif), options).motifs[0].mean, entry.mean);
        }
    }
    // Here the random network itself would pass the limit on dyads.
    let refusal =
        ring_with_types(400, 40, 400).to_network().randomized(options(EdgeTypes, 1, 1), 0);
    assert!(refusal.unwrap_err().to_string().contains("limit of 255"));
}

/// Most tries get stuck in this network.
#[test]
fn a_sample_that_misses_the_triads_is_tried_again() {
    let text = "02x 03y 13x 32x 04x 14x 43x 50x 51x 25y 35y 45x";
    let edge = |word: &str| {
        (word[..1].parse().unwrap(), word[1..2].parse().unwrap(), true, Some(word[2..].into()))
    };
    let network =
        Typed { types: vec![None; 6], edges: text.split(' ').map(edge).collect() }.to_network();
    for seed in 1..=8 {
        let result = test(&network, &Subject::Size(3), options(Triads, 1, seed));
        assert!(result.motifs.iter().all(|it| it.mean == it.count.to_f64()));
    }
}
