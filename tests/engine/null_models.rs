//! The chains on dense networks, the models beyond `degree`, and what a test says of itself.

use std::collections::BTreeMap;

use coremotif::{
    MotifSignificance, Network, NullModel, Significance, SignificanceError, Subject, compare,
};
use proptest::prelude::*;

use crate::networks::*;
use crate::significance::{one, options, sparse_random, test};
use crate::typed_census::shared_typed;
use crate::typed_naive::*;
use crate::typed_significance::{arrows, assert_uniform, degrees, drawn};

use NullModel::*;

pub const MODELS: [NullModel; 7] = [Degree, Core, Gnm, Triads, Arcs, EdgeTypes, VertexTypes];

pub fn pairs(vertices: usize) -> Vec<(usize, usize)> {
    (0..vertices).flat_map(|b| (0..b).map(move |a| (a, b))).collect()
}

/// A character for each of [`pairs`]: a sign, `>`, `<`, `=` for both arrows, or `.` for nothing.
fn written(vertices: usize, links: &str) -> Typed {
    let edges =
        pairs(vertices).into_iter().zip(links.chars()).flat_map(|((a, b), link)| match link {
            '.' => vec![],
            '>' => vec![(a, b, true, None)],
            '<' => vec![(b, a, true, None)],
            '=' => vec![(a, b, true, None), (b, a, true, None)],
            sign => vec![(a, b, false, Some(sign.into()))],
        });
    Typed { types: vec![None; vertices], edges: edges.collect() }
}

/// How many networks with links from `alphabet` agree with this one in `kept`, by trying them all.
fn networks_like<T: PartialEq>(typed: &Typed, alphabet: &str, kept: impl Fn(&Typed) -> T) -> usize {
    let (vertices, wanted, letters) = (typed.types.len(), kept(typed), alphabet.as_bytes());
    let (base, places) = (letters.len(), pairs(vertices).len() as u32);
    let network = |code: usize| {
        let links = (0..places).map(|at| char::from(letters[code / base.pow(at) % base]));
        written(vertices, &String::from_iter(links))
    };
    let all = (0..base.pow(places)).map(network);
    all.filter(|it| it.edges.len() == typed.edges.len() && kept(it) == wanted).count()
}

#[test]
fn dense_networks_with_several_links_are_drawn_uniformly() {
    for (vertices, links, alphabet) in [
        (5, "+-+--++--+", "+-"),
        (6, "++++---+---+-+-", "+-"),
        (5, ".+-+-.+-+-", "+-."),
        (5, "+.+-+-+--+", "+-."),
        (5, "><>><>><<>", "<>"),
        (5, "=>><=<><=>", "<>="),
        (4, "=<>.>=", "<>=."),
    ] {
        let typed = written(vertices, links);
        match networks_like(&typed, alphabet, degrees) {
            1 => assert!(typed.to_network().randomized(Default::default(), 0).is_err(), "{links}"),
            networks => assert_uniform(&typed.to_network(), Degree, networks),
        }
    }
}

#[test]
fn single_arcs_are_drawn_uniformly() {
    let in_and_out = |typed: &Typed| {
        let mut degrees = vec![[0; 2]; typed.types.len()];
        for &(from, to, ..) in &typed.edges {
            degrees[from][0] += 1;
            degrees[to][1] += 1;
        }
        degrees
    };
    for (vertices, links) in [(3, "><>"), (4, "=....="), (4, "=<>.>="), (4, "==><.=")] {
        let typed = written(vertices, links);
        assert_uniform(&typed.to_network(), Arcs, networks_like(&typed, "<>=.", in_and_out));
    }
}

/// Two camps of five, friends within and foes across, with two pairs left out. No edge can move
/// unless a `+` trades places with a `-`.
#[test]
fn a_nearly_complete_signed_network_mixes() {
    let link = |(a, b): (usize, usize)| match (a, b) {
        (0, 5) | (1, 6) => '.',
        _ if a / 5 == b / 5 => '+',
        _ => '-',
    };
    let network = written(10, &String::from_iter(pairs(10).into_iter().map(link))).to_network();
    let result = test(&network, &one("a-[+]-b,a-[+]-c,b-[-]-c"), options(Degree, 200, 1));
    let found = &result.motifs[0];
    assert!(result.exchanges && result.mixed && found.count.is_zero());
    assert!((38.0..41.0).contains(&found.mean) && found.q < 0.05, "{found:?}");

    // What the result says it used gives the same result, and too few get a note.
    let mut own = options(Degree, 200, 1);
    (own.switches, own.exact_switches) = (result.switches, true);
    assert_eq!(test(&network, &one(&found.motif), own), result);
}

#[test]
fn too_few_switches_get_a_note() {
    let (network, mut options) = (sparse_random(500, 2000, 1), options(Degree, 39, 1));
    let result = test(&network, &Subject::Size(3), options);
    assert!(result.switches == 20 && result.mixed && !result.exchanges);
    options.switches = 1;
    let result = test(&network, &Subject::Size(3), options);
    assert!(result.switches == 1 && !result.mixed && result.notes[0].contains("not well mixed"));
}

/// The pairs are kept in a table of words, of bits, or of hashes, by the number of vertices.
#[test]
fn isolated_vertices_change_no_sample() {
    let ring = Vec::from_iter((0..60).flat_map(|at| [1, 7, 52].map(|on| (at, (at + on) % 60))));
    let dense = written(7, "=>><=<><=>=<>=><<>=>.").edges;
    for (edges, model) in
        [(arrows(60, &ring).edges, Degree), (dense.clone(), Degree), (dense, Arcs)]
    {
        let among = |vertices| {
            let network = Typed { types: vec![None; vertices], edges: edges.clone() }.to_network();
            drawn(&network, model, 3).edges
        };
        assert!(among(60) == among(500) && among(60) == among(20_000) && among(60) != edges);
    }
}

pub fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

/// Each arc, or pair without a direction, with all its types.
fn type_sets(typed: &Typed) -> BTreeMap<(usize, usize), Vec<Option<String>>> {
    let mut sets: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (a, b, _, name) in sorted(typed.edges.iter().cloned()) {
        sets.entry((a, b)).or_default().push(name);
    }
    sets
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn each_model_keeps_what_it_says(typed in any_typed(11), k in 2..=4usize, induced: bool) {
        let (network, typed) = (typed.to_network(), typed.keeping([true; 3]));
        for model in [Triads, Arcs, EdgeTypes, VertexTypes] {
            let mut options = options(model, 1, 1);
            options.induced = induced;
            match network.randomized(options, 0) {
                Err(SignificanceError::Rigid(_) | SignificanceError::Unfit(_)) => continue,
                other => other.unwrap(),
            };
            let random = drawn(&network, model, 0);
            let [real, own] = [&typed, &random].map(type_sets);
            let at_each_end = |sets: &BTreeMap<(usize, usize), Vec<Option<String>>>| {
                let ends = sets.iter().flat_map(|(&(a, b), set)| [(a, b, true, set), (b, a, false, set)]);
                sorted(ends.map(|(end, other, runs_out, set)| (end, typed.types[other].clone(), runs_out, set.clone())))
            };
            let triads = |it: &Typed| census(&it.to_network(), 3, threads(1)).motifs.into_iter().map(|it| (it.motif, it.count));
            match model {
                Triads => prop_assert!(degrees(&random) == degrees(&typed) && sorted(triads(&random)) == sorted(triads(&typed))),
                Arcs => prop_assert_eq!(at_each_end(&own), at_each_end(&real)),
                EdgeTypes => prop_assert!(own.keys().eq(real.keys()) && sorted(own.values()) == sorted(real.values())),
                _ => prop_assert!(own == real && sorted(&random.types) == sorted(&typed.types)),
            }
            for entry in test(&network, &Subject::Size(k), options).motifs {
                let motif = Typed::of_motif(&entry.motif.parse().unwrap());
                prop_assert_eq!(entry.mean, random.copies(&motif, induced).len() as f64);
                prop_assert_eq!(entry.count.to_u64(), Some(typed.copies(&motif, induced).len() as u64));
            }
        }
    }

    #[test]
    fn a_fixed_count_never_moves(typed in any_typed(9), k in 1..=4usize, induced: bool, model in 0..MODELS.len()) {
        let (network, mut options) = (typed.to_network(), options(MODELS[model], 1, 1));
        options.induced = induced;
        let Ok(first) = network.significance(&Subject::Size(k), options, threads(1)) else { return Ok(()) };
        options.samples = 40;
        let all = test(&network, &Subject::Size(k), options).motifs;
        for entry in first.motifs.iter().filter(|it| it.fixed) {
            prop_assert!(all.iter().any(|it| it.motif == entry.motif && it.fixed && it.sd == 0.0), "{:?}", entry);
        }
    }

    #[test]
    fn ones_own_networks_give_what_their_model_would(typed in any_typed(10), k in 2..=4usize, induced: bool) {
        let (network, subject, mut options) = (typed.to_network(), Subject::Size(k), options(Gnm, 6, 1));
        options.induced = induced;
        let Ok(wanted) = network.significance(&subject, options, threads(1)) else { return Ok(()) };
        // Made afresh from their data, so that they number their links otherwise.
        let tally = |sample| drawn(&network, Gnm, sample).to_network().tally(&subject, options, threads(1)).unwrap();
        let found = network.significance_against(&subject, options, (0..6).map(tally).collect(), threads(1)).unwrap();
        let numbers = |it: Significance| BTreeMap::from_iter(it.motifs.into_iter().map(|it| (it.motif, (it.count, it.mean, it.sd, it.q, it.histogram))));
        prop_assert_eq!((found.model, found.samples), (Against, 6));
        prop_assert_eq!(numbers(found), numbers(wanted));
    }
}

/// Each vertex of a ring is joined to the next three, which makes many triangles.
fn clustered(vertices: usize, sign: impl Fn(usize) -> bool) -> Typed {
    let ends = (0..vertices).flat_map(|at| [1, 2, 3].map(|on| (at, (at + on) % vertices)));
    let name = |at| Some(if sign(at) { "+" } else { "-" }.into());
    let edges = ends.enumerate().map(|(at, (a, b))| (a, b, false, name(at)));
    Typed { types: vec![None; vertices], edges: edges.collect() }
}

fn assert_mean(found: &MotifSignificance, wanted: f64, samples: u32) {
    let error = found.sd / f64::from(samples).sqrt();
    assert!((found.mean - wanted).abs() < 4.0 * error, "{} for {wanted}", found.mean);
}

#[test]
fn shuffled_types_have_their_closed_forms() {
    // 60 edges, of which 20 are `+`; 60 triangles; 20 vertices, of which 5 are L.
    let mut typed = clustered(20, |at| at < 20);
    typed.types = (0..20).map(|at| Some(if at < 5 { "L" } else { "R" }.into())).collect();
    let (network, samples) = (typed.to_network(), 2000);
    let found =
        |motif, model| test(&network, &one(motif), options(model, samples, 1)).motifs.remove(0);
    let all_plus = 60.0 * (20.0 * 19.0 * 18.0) / (60.0 * 59.0 * 58.0);
    assert_mean(&found("a-[+]-b,b-[+]-c,c-[+]-a", EdgeTypes), all_plus, samples);
    assert_mean(&found("a:L-b:L", VertexTypes), 60.0 * (5.0 * 4.0) / (20.0 * 19.0), samples);

    // The three arcs of a mutual pair and one more: any of them may get the one `-`.
    let mut typed = written(3, "=>.");
    typed.edges.iter_mut().zip(["+", "+", "-"]).for_each(|(edge, it)| edge.3 = Some(it.into()));
    assert_uniform(&typed.to_network(), EdgeTypes, 3);
}

#[test]
fn signs_tossed_by_a_coin_seldom_stand_out() {
    let tossed = |trial: usize| {
        let edges = sparse_random(120, 240, trial as u32).edges().collect::<Vec<_>>();
        clustered(40, |at| (edges[at][0] ^ edges[at + 120][1]) & 1 == 1).to_network()
    };
    let has_finding = |&trial: &usize| {
        let result = test(&tossed(trial), &Subject::Size(3), options(EdgeTypes, 299, 1));
        result.motifs.iter().any(|it| it.q <= 0.05)
    };
    assert!((0..60).filter(has_finding).count() <= 5);

    // Under `degree` the clustering makes them stand out, and each points to the model for signs.
    let result = test(&tossed(0), &Subject::Size(3), options(Degree, 299, 1));
    let mut triangles = result.motifs.iter().filter(|it| it.graph6 == "Bw");
    assert!(triangles.all(|it| it.q <= 0.05 && it.suggested_model == Some(EdgeTypes)));
    assert!(result.notes.iter().any(|note| note.contains("“edgeTypes”")));
}

#[test]
fn a_fixed_count_names_the_model_that_can_test_it() {
    let onward =
        (0..12).flat_map(|at| [(at, (at + 1) % 12), ((at + 1) % 12, at), (at, (at + 2) % 12)]);
    let mut typed = arrows(12, &Vec::from_iter(onward));
    typed.types = (0..12).map(|at| Some(if at < 8 { "L" } else { "R" }.into())).collect();
    let network = typed.to_network();
    for (motif, model, other) in [
        ("a:L-b:L", Degree, VertexTypes),
        ("a<->b", Degree, Arcs),
        ("triangle", Triads, Degree),
        ("triangle", VertexTypes, Degree),
    ] {
        let result = test(&network, &one(motif), options(model, 50, 1));
        assert_eq!((result.motifs[0].fixed, result.motifs[0].suggested_model), (true, Some(other)));
        assert!(result.notes[0].contains("cannot test"), "{:?}", result.notes);
        let moved = &test(&network, &one(motif), options(other, 50, 1)).motifs[0];
        assert!(!moved.fixed && moved.sd > 0.0, "{motif} under {other:?}");
    }
}

#[test]
fn too_few_samples_leave_a_motif_undecided() {
    let network = clustered(30, |_| true).keeping([false; 3]).to_network();
    let few = test(&network, &one("diamond"), options(Degree, 20, 1));
    assert!(few.motifs[0].undecided && few.notes[0].contains("about 100 samples"));
    let enough = test(&network, &one("diamond"), options(Degree, few.samples_needed.unwrap(), 1));
    let found = &enough.motifs[0];
    assert!(!found.undecided && found.q <= 0.05 && enough.samples_needed.is_none());
    assert_eq!(found.suggested_model, Some(Triads));
}

#[test]
fn triad_counts_that_are_out_of_reach_are_refused() {
    // Only separate cliques have so many triangles, with each of many links in its own place.
    let edges =
        (0..12).flat_map(|at| pairs(5).into_iter().map(move |(a, b)| (5 * at + a, 5 * at + b)));
    let name = |at: usize| Some((at * at / 7 % 3).to_string());
    let edges = edges.enumerate().map(|(at, (a, b))| (a, b, false, name(at))).collect();
    let network = Typed { types: vec![None; 60], edges }.to_network();
    let refusal = network.significance(&Subject::Size(4), options(Triads, 5, 1), threads(1));
    assert!(matches!(refusal, Err(SignificanceError::TriadsUnreached(1..))), "{refusal:?}");
}

#[test]
fn a_model_or_networks_that_do_not_fit_are_refused() {
    let (network, subject, usual) = (Network::example(), Subject::Size(3), Default::default());
    for model in [Arcs, EdgeTypes, VertexTypes, Against] {
        let refusal = network.randomized(options(model, 1, 1), 0);
        assert!(matches!(refusal, Err(SignificanceError::Unfit(_))));
    }
    let directed = written(3, "><>").to_network().tally(&subject, usual, threads(1)).unwrap();
    let larger = network.tally(&Subject::Size(4), usual, threads(1)).unwrap();
    for (others, cause) in [
        (vec![], "no networks"),
        (vec![directed], "with directions"),
        (vec![larger], "other motifs"),
    ] {
        let refusal = network.significance_against(&subject, usual, others, threads(1));
        assert!(refusal.unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn a_comparison_has_every_motif_and_pearsons_correlation() {
    let named =
        |name: &str, network: Network, k| (name.into(), census(&network, k, threads(1)).into());
    let paw = || from_text("a b,b c,c a,c d,d e");
    let fork = from_text("a b,a c,a d,d e");
    let both = compare(vec![named("fork", fork, 4), named("tadpole", paw(), 4)]).unwrap();
    let counts =
        both.motifs.iter().map(|it| Vec::from_iter(it.counts.iter().map(|it| it.to_f64())));
    let counts = sorted(counts.map(|it| [it[0] as u32, it[1] as u32]));
    // The paw, the claw and the path: (0, 1, 2) against (1, 0, 2) gives 1 / 2.
    assert_eq!(counts, [[0, 1], [1, 0], [2, 2]]);
    assert!((both.correlations[0][1].unwrap() - 0.5).abs() < 1e-12);
    let apart = compare(vec![named("star", star(4), 4), named("tadpole", paw(), 4)]).unwrap();
    assert_eq!((apart.motifs.len(), apart.correlations[0][1]), (3, None));
    let refusal = compare(vec![named("a", paw(), 4), named("b", paw(), 3)]).unwrap_err();
    assert_eq!(refusal.message, "“b” is a census of size 3, but “a” is a census of size 4");
}

#[test]
fn a_test_of_one_motif_gives_no_count_of_the_others() {
    let tested = |subject| test(&Network::example(), &subject, options(Degree, 5, 1)).into();
    let results = [("all", Subject::Size(3)), ("one", one("triangle"))];
    let both = compare(results.map(|(name, it)| (name.into(), tested(it))).into()).unwrap();
    let counted = Vec::from_iter(both.motifs.iter().map(|it| it.counted.clone()));
    assert_eq!(counted, [Some(vec![true, false]), None]);
}

/// Milo et al. give 203 against 47 ± 12.
#[test]
#[ignore = "needs ../shared"]
fn with_its_triads_kept_the_bifan_is_the_finding_in_e_coli() {
    let network = shared_typed("ecoli", "");
    let result = test(&network, &Subject::Size(4), options(Triads, 300, 1));
    let strongest = result.motifs.iter().max_by(|a, b| a.z.partial_cmp(&b.z).unwrap()).unwrap();
    assert_eq!(strongest.mfinder_id.as_deref(), Some("204"));
    assert!((44.0..53.0).contains(&strongest.mean) && (10.0..14.5).contains(&strongest.sd));
}

/// Chains that run for thousands of attempts an edge give 83 ± 8.
#[test]
#[ignore = "needs ../shared"]
fn a_dense_class_of_students_mixes() {
    let text = shared_file("everyday/college_freshmen.csv");
    let ends = text.lines().skip(1).filter_map(|line| line.split_once(','));
    let ends = Vec::from_iter(ends.map(|(a, b)| (a.parse().unwrap(), b.parse().unwrap())));
    let result = test(&arrows(40, &ends).to_network(), &Subject::Size(3), options(Degree, 300, 1));
    let found = result.motifs.iter().find(|it| it.triad.as_deref() == Some("120D")).unwrap();
    assert!(result.mixed && (found.mean - 83.0).abs() < 2.0, "{found:?}");
}
