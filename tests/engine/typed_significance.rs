use std::collections::{BTreeMap, BTreeSet};

use coremotif::{Attribute, Network, NullModel, SignificanceError, SignificanceOptions, Subject};
use proptest::prelude::*;

use crate::networks::*;
use crate::typed_census::shared_typed;
use crate::typed_naive::*;

fn options(model: NullModel, samples: u32) -> SignificanceOptions {
    let mut options = SignificanceOptions::default();
    (options.model, options.samples) = (model, samples);
    options
}

pub fn drawn(network: &Network, model: NullModel, sample: u32) -> Typed {
    Typed::of_network(&network.randomized(options(model, 1), sample).unwrap()).keeping([true; 3])
}

pub type Link = BTreeSet<(bool, Option<String>)>;

/// Each vertex's neighbours, by their type and by all the edges to them.
pub fn degrees(typed: &Typed) -> Vec<Vec<(Option<String>, Link)>> {
    let around = |vertex: usize| {
        let mut links: BTreeMap<usize, Link> = BTreeMap::new();
        for (a, b, directed, name) in
            typed.edges.iter().filter(|edge| edge.0 == vertex || edge.1 == vertex)
        {
            links
                .entry(a + b - vertex)
                .or_default()
                .insert((*directed && *a == vertex, name.clone()));
        }
        let mut around =
            Vec::from_iter(links.into_iter().map(|(to, link)| (typed.types[to].clone(), link)));
        around.sort();
        around
    };
    (0..typed.types.len()).map(around).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn random_networks_keep_what_their_model_says(typed in any_typed(14), k in 2..=4usize) {
        let network = typed.to_network();
        for model in [NullModel::Degree, NullModel::Core, NullModel::Gnm] {
            if let Err(refusal) = network.randomized(options(model, 1), 0) {
                prop_assert!(matches!(refusal, SignificanceError::Rigid(_)));
                continue;
            }
            let random = drawn(&network, model, 0);
            let overall = |typed: &Typed| {
                let each = degrees(typed).into_iter().zip(typed.types.clone());
                let mut all = Vec::from_iter(each.flat_map(|(around, own)| around.into_iter().map(move |it| (own.clone(), it))));
                all.sort();
                all
            };
            prop_assert_eq!(overall(&random), overall(&typed));
            prop_assert!(model == NullModel::Gnm || degrees(&random) == degrees(&typed));
            for entry in network.significance(&Subject::Size(k), options(model, 1), threads(2)).unwrap().motifs {
                let motif = Typed::of_motif(&entry.motif.parse().unwrap());
                prop_assert_eq!(entry.mean, random.copies(&motif, true).len() as f64);
                prop_assert_eq!(entry.count.to_u64(), Some(typed.copies(&motif, true).len() as u64));
            }
        }
    }
}

/// Checks that all of so many networks are drawn, and equally often by a chi-squared test.
pub fn assert_uniform(network: &Network, model: NullModel, networks: usize) {
    let mut seen: BTreeMap<Vec<Edge>, f64> = BTreeMap::new();
    for sample in 0..200 * networks as u32 {
        *seen.entry(drawn(network, model, sample).edges).or_default() += 1.0;
    }
    assert_eq!(seen.len(), networks);
    let (chi_squared, freedom) =
        (seen.values().map(|n| (n - 200.0).powi(2) / 200.0).sum::<f64>(), networks as f64 - 1.0);
    assert!(chi_squared < freedom + 5.0 * (2.0 * freedom).sqrt(), "{chi_squared} on {freedom}");
}

pub fn arrows(vertices: usize, edges: &[(usize, usize)]) -> Typed {
    Typed {
        types: vec![None; vertices],
        edges: edges.iter().map(|&(a, b)| (a, b, true, None)).collect(),
    }
}

/// How many networks of single arrows have this one's degrees, by trying them all.
fn networks_like(typed: &Typed) -> usize {
    let (vertices, wanted) = (typed.types.len(), degrees(typed));
    let pairs = Vec::from_iter((0..vertices).flat_map(|a| (0..a).map(move |b| (a, b))));
    let candidates = (0..3usize.pow(pairs.len() as u32)).map(|code| {
        let edges = pairs.iter().zip(0..).filter_map(|(&(a, b), at)| {
            [None, Some((a, b)), Some((b, a))][code / 3usize.pow(at) % 3]
        });
        arrows(vertices, &Vec::from_iter(edges))
    });
    candidates
        .filter(|other| other.edges.len() == typed.edges.len() && degrees(other) == wanted)
        .count()
}

#[test]
fn directed_networks_are_drawn_uniformly() {
    let lone_cycle = arrows(3, &[(0, 1), (1, 2), (2, 0)]);
    assert_uniform(&lone_cycle.to_network(), NullModel::Degree, 2);
    for typed in [
        arrows(5, &[(0, 1), (1, 2), (2, 0), (0, 3), (3, 4)]),
        arrows(5, &[(0, 1), (1, 2), (2, 0), (3, 0), (3, 1), (4, 2)]),
    ] {
        assert_uniform(&typed.to_network(), NullModel::Degree, networks_like(&typed));
    }
    // Two of three pairs, one of them mutual and the other either way.
    assert_uniform(&arrows(3, &[(0, 1), (1, 0), (1, 2)]).to_network(), NullModel::Gnm, 12);
    let refusal =
        arrows(3, &[(0, 1), (1, 2), (0, 2)]).to_network().randomized(Default::default(), 0);
    assert!(matches!(refusal, Err(SignificanceError::Rigid(_))));
}

#[test]
fn two_mode_networks_keep_their_sides_without_being_asked() {
    let mut data =
        arrows(6, &[(0, 3), (0, 4), (1, 4), (1, 5), (2, 5), (3, 2)]).keeping([false; 3]).to_data();
    data.vertex_attributes
        .push(Attribute::new("side", ["plant", "plant", "plant", "bee", "bee", "bee"]));
    data.modes = Some("side".into());
    let network = Network::from_data(data).unwrap();
    // The complements of the perfect matchings, and any six of the nine pairs.
    assert_uniform(&network, NullModel::Degree, 6);
    assert_uniform(&network, NullModel::Gnm, 84);
    let test = network
        .significance(&Subject::Size(3), options(NullModel::Degree, 50), threads(1))
        .unwrap();
    assert!(test.two_mode && network.info().two_mode);
    assert_eq!(Vec::from_iter(test.motifs.iter().map(|it| (&*it.motif, it.sd))), [("g6:BW", 0.0)]);
}

#[test]
fn a_test_of_copies_that_need_not_be_induced_counts_those() {
    let mut options = options(NullModel::Degree, 20);
    options.induced = false;
    for subject in [Subject::Size(3), Subject::Motif(Box::new("path:3".parse().unwrap()))] {
        let test = Network::example().significance(&subject, options, threads(1)).unwrap();
        // The degrees alone fix the number of paths.
        assert_eq!((test.induced, test.motifs[0].mean, test.motifs[0].sd), (false, 55.0, 0.0));
    }
}

/// igraph's rewiring gives a mean of 7.6 and a deviation of 3.0.
#[test]
#[ignore = "needs ../shared"]
fn the_feed_forward_loop_stands_out_in_e_coli() {
    let ffl = Subject::Motif(Box::new("ffl".parse().unwrap()));
    let test = shared_typed("ecoli", "")
        .significance(&ffl, options(NullModel::Degree, 1000), threads(0))
        .unwrap();
    let found = &test.motifs[0];
    assert!(
        found.count == 40.into() && (found.mean - 7.6).abs() < 0.4 && (found.sd - 3.0).abs() < 0.3,
        "{found:?}"
    );
    let signs = shared_typed("ecoli", "signed")
        .variants(&"ffl".parse().unwrap(), Default::default(), threads(1))
        .unwrap();
    assert_eq!((signs.total, &signs.motifs[0].count), (40.into(), &23.into()));
    assert_eq!(signs.motifs[0].motif, "a-[activation]->b,a-[activation]->c,b-[activation]->c");
}

#[test]
fn a_test_says_what_its_model_kept_of_this_network() {
    let edges = [(0, 1), (1, 0), (2, 3), (3, 2), (4, 0), (5, 2), (4, 6), (7, 5)];
    let typed =
        Typed { types: vec![None; 8], edges: edges.map(|(a, b)| (a, b, true, None)).into() };
    let keeps = |typed: &Typed, model| {
        let mut options = SignificanceOptions::default();
        (options.model, options.samples) = (model, 1);
        let test = typed.to_network().significance(&Subject::Size(3), options, threads(1));
        test.unwrap().keeps.unwrap()
    };
    assert_eq!(
        keeps(&typed, NullModel::Degree),
        "the same in-degree, out-degree and number of mutual pairs at every vertex"
    );
    assert_eq!(
        keeps(&typed, NullModel::Gnm),
        "the same numbers of vertices, one-way edges and mutual pairs"
    );
    assert!(keeps(&typed, NullModel::Arcs).ends_with("any number of mutual pairs"));
    let plain = typed.keeping([false; 3]);
    assert_eq!(keeps(&plain, NullModel::Degree), "the same degree at every vertex");
}
