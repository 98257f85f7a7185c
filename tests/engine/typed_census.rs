use std::collections::{BTreeMap, BTreeSet};

use coremotif::{Census, CensusError, CensusOptions, Count, Motif, Network};
use proptest::prelude::*;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::naive;
use crate::networks::*;
use crate::typed_naive::*;

fn canonical(text: &str) -> String {
    text.parse::<Motif>().unwrap().info().motif
}

fn counts(census: &Census) -> BTreeMap<String, Count> {
    census.motifs.iter().map(|it| (it.motif.clone(), it.count.clone())).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_field_matches_listing(typed in any_typed(12), k in 1..=8usize, workers in 1..=3usize) {
        let (plain, peeled) = (typed.plain(), typed.plain().peel());
        let mut expected: BTreeMap<String, [u64; 4]> = BTreeMap::new();
        for set in typed.connected_sets(k) {
            let row = expected.entry(canonical(&typed.induced(&set).text())).or_default();
            row[0] += 1;
            row[1 + naive::region(&peeled, &set)] += 1;
        }
        let result = census(&typed.to_network(), k, threads(workers));
        let found = BTreeMap::from_iter(result.motifs.iter().map(|it| (it.motif.clone(), census_regions(it))));
        prop_assert_eq!(found.len(), result.motifs.len());
        prop_assert_eq!(found, BTreeMap::from_iter(expected.into_iter().map(|(motif, row)| (motif, row.map(Count::from)))));

        let mut by_graph: BTreeMap<String, Count> = BTreeMap::new();
        for entry in &result.motifs {
            let info = entry.motif.parse::<Motif>().unwrap().info();
            prop_assert_eq!((&info.motif, &info.graph6, &info.triad), (&entry.motif, &entry.graph6, &entry.triad));
            prop_assert_eq!((&info.mfinder_id, info.edges.len() as u32), (&entry.mfinder_id, entry.edges));
            *by_graph.entry(format!("g6:{}", entry.graph6)).or_default() += &entry.count;
        }
        let untyped = census(&typed.keeping([false; 3]).to_network(), k, threads(1));
        prop_assert_eq!((by_graph, &result.total), (counts(&untyped), &untyped.total));
        let leafless = (3..=k).flat_map(|size| typed.connected_sets(size)).filter(|set| set.iter().all(|&v| plain.degree_in(v, set) >= 2));
        prop_assert_eq!(result.leafless_sets, Count::from(leafless.count() as u64));
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn copies_that_need_not_be_induced_match_listing(typed in any_typed(8), k in 1..=4usize) {
        let mut expected: BTreeMap<String, Count> = BTreeMap::new();
        for whole in typed.connected_sets(k).iter().map(|set| typed.induced(set)) {
            for kept in 0..1u32 << whole.edges.len() {
                let edges = whole.edges.iter().enumerate().filter(|(at, _)| kept >> at & 1 == 1).map(|(_, edge)| edge.clone());
                let part = Typed { types: whole.types.clone(), edges: edges.collect() };
                if part.plain().is_connected() {
                    *expected.entry(canonical(&part.text())).or_default() += &Count::ONE;
                }
            }
        }
        let mut options = CensusOptions::default();
        options.induced = false;
        let result = typed.to_network().census(k, options, threads(1)).unwrap();
        prop_assert!(!result.induced);
        prop_assert_eq!(counts(&result), expected);
    }

    #[test]
    fn a_census_that_is_not_induced_agrees_with_the_search(network in any_network(14), k in 5..=6usize) {
        let mut options = CensusOptions::default();
        (options.induced, options.regions) = (false, true);
        for entry in network.census(k, options, threads(1)).unwrap().motifs {
            let searched = crate::typed_count::counted(&network, &entry.motif.parse().unwrap(), coremotif::Method::Subtrees, false);
            prop_assert_eq!(census_regions(&entry), regions(&searched));
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    /// The other tests group by canonical text, so that is checked here against a plain search.
    #[test]
    fn canonical_text_is_the_same_motif_under_any_numbering((_, motif) in typed_and_motif(20, 12), seed in any::<u64>()) {
        let mut order = Vec::from_iter(0..motif.types.len());
        order.shuffle(&mut ChaCha8Rng::seed_from_u64(seed));
        let (info, shuffled) = (motif.to_motif().info(), motif.induced(&order).to_motif().info());
        prop_assert_eq!((&info.motif, &info.mfinder_id), (&shuffled.motif, &shuffled.mfinder_id));
        let (again, motif) = (Typed::of_motif(&info.motif.parse().unwrap()), motif.keeping([true; 3]));
        prop_assert_eq!(again.edges.len(), motif.edges.len());
        if order.len() <= 6 {
            let same = |order: &Vec<usize>| {
                let moved = again.induced(order).keeping([true; 3]);
                moved.types == motif.types && moved.edges == motif.edges
            };
            prop_assert!(orders(order.len()).iter().any(same));
            let id = |order: &Vec<usize>| {
                let bits = BTreeSet::from_iter(motif.edges.iter().map(|edge| order[edge.0] * order.len() + order[edge.1]));
                bits.iter().map(|bit| 1u64 << bit).sum::<u64>()
            };
            let has_id = order.len() > 1 && motif.edges.iter().all(|edge| edge.2);
            prop_assert_eq!(info.mfinder_id, has_id.then(|| orders(order.len()).iter().map(id).min().unwrap().to_string()));
        }
    }
}

fn orders(len: usize) -> Vec<Vec<usize>> {
    (0..len).fold(vec![Vec::new()], |orders, next| {
        let inserted = |order: &Vec<usize>, at| [&order[..at], &[next], &order[at..]].concat();
        orders.iter().flat_map(|order| (0..=next).map(move |at| inserted(order, at))).collect()
    })
}

#[test]
fn very_symmetric_motifs_have_canonical_text() {
    let spider =
        |legs: Vec<usize>| String::from_iter(legs.iter().map(|leg| format!("h->a{leg}->b{leg},")));
    assert_eq!(
        canonical(&spider((0..15).collect())),
        canonical(&format!("b7,{}", spider((0..15).rev().collect())))
    );
    let cube =
        |flip: usize| {
            String::from_iter((0..160).map(|at| {
                format!("{}-[e]-{},", (at / 5) ^ flip, (at / 5) ^ flip ^ (1 << (at % 5)))
            }))
        };
    assert_eq!(canonical(&cube(0)), canonical(&cube(21)));
    assert_ne!(canonical("cycle:32"), canonical("path:32"));
}

/// Programs store these texts and numbers, so they must never change.
#[test]
fn directed_motifs_have_the_names_that_people_know() {
    let known = "ffl a->b,a->c,b->c 38 030T; cascade a->b,b->c 12 021C; feedback a->b,c->a,b->c 98 030C; \
        fan-out:3 a->b,a->c 6 021D; fan-in:3 a->b,c->b 36 021U; bifan a->b,a->d,c->b,c->d 204 -";
    for row in known.split("; ") {
        let info = row.split(' ').next().unwrap().parse::<Motif>().unwrap().info();
        let found = [info.name, Some(info.motif), info.mfinder_id, info.triad];
        assert_eq!(found.map(|cell| cell.unwrap_or("-".into())).join(" "), row);
    }
    // As Holland and Leinhardt define them.
    let triads = "111D a<->b<-c; 111U a<->b->c; 201 a<->b<->c; 120D a<-b->c,a<->c; 120U a->b<-c,a<->c; \
        120C a->b->c,a<->c; 210 a->b<->c,a<->c; 300 a<->b<->c<->a";
    for (name, edges) in triads.split("; ").map(|row| row.split_once(' ').unwrap()) {
        assert_eq!(edges.parse::<Motif>().unwrap().info().triad.as_deref(), Some(name));
        assert_eq!(canonical(name), canonical(edges));
    }
}

#[test]
fn awkward_types_survive_their_text() {
    for name in
        ["a b", "x-y", "a,b", "say \"no\"", "back\\slash", "]->", "-", "é", "two\nlines", "(x)"]
    {
        let quoted = format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""));
        let info =
            canonical(&format!("a:{quoted} <-[{quoted}]- b")).parse::<Motif>().unwrap().info();
        assert_eq!(info.links.unwrap()[0].edge_type.as_deref(), Some(name));
        assert_eq!(info.vertex_types.unwrap()[1].as_deref(), Some(name));
    }
    for (text, cause) in [
        ("a:x-b,a:y", "second type"),
        ("a-[x->b", "broken arrow"),
        ("a>b", "broken arrow"),
        ("a-[]->b", "lacks a type's name"),
        ("a:'x->b", "never closed"),
        ("a->", "lacks an end"),
        ("fan-in:many", "write fan-in:5"),
        ("fan-out:1", "at least 2"),
    ] {
        let message = text.parse::<Motif>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn twins_at_hubs_are_counted_past_64_bits() {
    let edges =
        (0..2).flat_map(|hub| (2..5002).map(move |target| (hub, target, true, None))).collect();
    let found =
        counts(&census(&Typed { types: vec![None; 5002], edges }.to_network(), 8, threads(1)));
    assert_eq!(found[&canonical("fan-out:8")], Count::binomial(5000, 7) * &2.into());
    let both = String::from_iter((0..6).map(|target| format!("a->{target}<-b,")));
    assert_eq!((found.len(), &found[&canonical(&both)]), (2, &Count::binomial(5000, 6)));
}

#[test]
fn too_many_classes_are_refused() {
    let random = &mut ChaCha8Rng::seed_from_u64(1);
    let mut name = |of: u32| Some(random.random_range(0..of).to_string());
    let edges = (0..3000)
        .map(|at| (at % 300, (at % 300 + 1 + at / 300 * 13) % 300, true, name(20)))
        .collect();
    let network = Typed { types: (0..300).map(|_| name(200)).collect(), edges }.to_network();
    assert_eq!(network.census(7, Default::default(), threads(1)), Err(CensusError::TooManyMotifs));
}

pub fn shared_typed(name: &str, sort: &str) -> Network {
    let text = shared_file(&format!("typed/{name}.tsv"));
    let rows = Vec::from_iter(text.lines().skip(1).map(|line| Vec::from_iter(line.split('\t'))));
    let names = Vec::from_iter(BTreeSet::from_iter(rows.iter().flat_map(|row| &row[..2])));
    let number = |name| names.binary_search(&name).unwrap();
    let edges = rows.iter().map(|row| {
        (
            number(&row[0]),
            number(&row[1]),
            sort != "typed",
            (sort == "signed").then(|| row[2].to_owned()),
        )
    });
    let table = if sort == "typed" {
        shared_file(&format!("typed/{name}.vertices.tsv"))
    } else {
        String::new()
    };
    let table = BTreeMap::from_iter(table.lines().filter_map(|line| line.split_once('\t')));
    Typed {
        types: names.iter().map(|name| table.get(*name).map(|&it| it.into())).collect(),
        edges: edges.collect(),
    }
    .to_network()
}

#[test]
#[ignore = "needs ../shared"]
fn every_typed_reference_count_matches() {
    let files =
        "celegans_neural ecoli ecoli.signed polbooks.typed stmarks trrust trrust.signed yeast";
    for file in files.split(' ') {
        let (name, sort) = file.split_once('.').unwrap_or((file, ""));
        let network = shared_typed(name, sort);
        let mut sizes: BTreeMap<usize, BTreeMap<String, Count>> = BTreeMap::new();
        for row in shared_file(&format!("typed/expected/{file}.tsv")).lines().skip(1) {
            let cells = Vec::from_iter(row.split('\t'));
            sizes
                .entry(cells[0].parse().unwrap())
                .or_default()
                .insert(canonical(cells[1]), cells[2].parse::<u64>().unwrap().into());
        }
        for (k, expected) in sizes {
            assert!(
                counts(&network.census(k, Default::default(), threads(0)).unwrap()) == expected,
                "{file} at size {k}"
            );
            for (motif, instances) in expected
                .iter()
                .step_by(1 + expected.len() / 20)
                .filter(|_| k <= 4 || name == "ecoli")
            {
                assert_eq!(&count(&network, motif).count, instances, "{motif} in {file}");
            }
        }
    }
}
