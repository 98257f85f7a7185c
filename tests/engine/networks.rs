//! Networks to test on: built, random, and those of the reference folder.

use std::collections::HashMap;
use std::path::Path;

use coremotif::{
    Census, CensusOptions, Control, Count, CountOptions, CountResult, Method, Motif, Network,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::naive::Plain;

pub const FIGURE_1: &str =
    "a b,a c,a d,b c,c d,a e,d e,b d,e e1,e e2,e e3,b b1,b b2,b b3,d d1,e2 e5,e5 e6,a a1,a a2";

pub fn numbered(vertices: u32, edges: impl IntoIterator<Item = [u32; 2]>) -> Network {
    let names = (0..vertices).map(|vertex| vertex.to_string()).collect();
    Network::new(names, &Vec::from_iter(edges)).unwrap()
}

pub fn from_text(text: &str) -> Network {
    let (mut names, mut numbers) = (Vec::new(), HashMap::new());
    let ends = text.split([' ', ',', '\n']).filter(|end| !end.is_empty()).map(|end| {
        *numbers.entry(end).or_insert_with(|| {
            names.push(end.to_owned());
            names.len() as u32 - 1
        })
    });
    let ends: Vec<u32> = ends.collect();
    Network::new(names, ends.as_chunks().0).unwrap()
}

pub fn star(leaves: u32) -> Network {
    numbered(leaves + 1, (1..=leaves).map(|leaf| [0, leaf]))
}

/// `hubs` vertices, each joined to all of `others` more.
pub fn biclique(hubs: u32, others: u32) -> Network {
    numbered(
        hubs + others,
        (0..hubs).flat_map(|hub| (hubs..hubs + others).map(move |other| [hub, other])),
    )
}

pub fn clique(vertices: u32) -> Network {
    numbered(vertices, (0..vertices).flat_map(|a| (0..a).map(move |b| [a, b])))
}

/// A file, by its path from the checkout.
pub fn file(path: &str) -> String {
    let full = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    std::fs::read_to_string(full).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// A file of the reference folder. A test that reads one is marked `#[ignore = "needs ../shared"]`.
pub fn shared_file(path: &str) -> String {
    file(&format!("../shared/{path}"))
}

pub fn shared_network(name: &str) -> Network {
    from_text(&shared_file(&format!("networks/{name}.edges")))
}

pub fn threads(threads: usize) -> Control<'static> {
    Control::default().threads(threads)
}

pub fn count_by(network: &Network, motif: &Motif, method: Method, control: Control) -> CountResult {
    let mut options = CountOptions::default();
    (options.method, options.hubs) = (method, true);
    network.try_count(motif, options, control).unwrap()
}

pub fn count(network: &Network, motif: &str) -> CountResult {
    count_by(network, &motif.parse().unwrap(), Method::Subtrees, threads(1))
}

pub fn census(network: &Network, k: usize, control: Control) -> Census {
    let mut options = CensusOptions::default();
    options.regions = true;
    network.census(k, options, control).unwrap()
}

pub fn regions(result: &CountResult) -> [Count; 4] {
    [&result.count, &result.in_shell, &result.boundary, &result.in_core].map(Count::clone)
}

pub fn census_regions(motif: &coremotif::MotifCount) -> [Count; 4] {
    let region = |count: &Option<Count>| count.clone().unwrap();
    [motif.count.clone(), region(&motif.in_shell), region(&motif.boundary), region(&motif.in_core)]
}

pub fn from_graph6(graph6: &str) -> Motif {
    format!("g6:{graph6}").parse().unwrap()
}

/// The same cases in every run. `npm run test:quick` takes the first eighth of them.
pub fn seeded(cases: u32) -> ProptestConfig {
    let is_quick = std::env::var_os("COREMOTIF_QUICK").is_some();
    ProptestConfig {
        cases: if is_quick { cases.div_ceil(8) } else { cases },
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Networks with a core of any density, trees on it, twins, several components and lone vertices.
pub fn any_network(most: usize) -> impl Strategy<Value = Network> {
    let vertex = (0..100u32, any::<u32>(), prop::collection::vec(0..100u32, most));
    (0..=most * 2 / 3, 15..90u32, prop::collection::vec(vertex, most / 2..=most)).prop_map(
        |(core, density, vertices)| {
            let mut edges: Vec<[u32; 2]> = Vec::new();
            for (new, (kind, pick, rolls)) in (0..).zip(&vertices).skip(1) {
                let old = if kind % 3 == 0 { pick % new.min(2) } else { pick % new };
                if *kind < 18 {
                    let neighbours =
                        edges.iter().filter(|ends| ends.contains(&old)).map(|[a, b]| a + b - old);
                    let neighbours: Vec<_> =
                        neighbours.chain((kind % 2 == 0).then_some(old)).collect();
                    edges.extend(neighbours.into_iter().map(|to| [to, new]));
                } else if (new as usize) < core {
                    edges.extend(
                        (0..new).filter(|&to| rolls[to as usize] < density).map(|to| [to, new]),
                    );
                } else if *kind < 93 {
                    edges.push([old, new]);
                }
            }
            numbered(vertices.len() as u32, edges)
        },
    )
}

/// A network with a motif that occurs in it: a connected piece grown at random.
pub fn network_and_motif(
    most: usize,
    largest_motif: usize,
) -> impl Strategy<Value = (Network, Motif)> {
    let picks = prop::collection::vec(any::<usize>(), 1..=largest_motif);
    (any_network(most), picks).prop_map(|(network, picks)| {
        let plain = Plain::of_network(&network);
        let mut piece = vec![picks[0] % plain.len()];
        for pick in &picks[1..] {
            let beside =
                (0..plain.len()).filter(|v| !piece.contains(v) && plain.degree_in(*v, &piece) > 0);
            let beside: Vec<_> = beside.collect();
            piece.extend(beside.get(pick % beside.len().max(1)));
        }
        (network, plain.induced(&piece).to_motif())
    })
}
