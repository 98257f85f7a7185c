use coremotif::{CensusOptions, Motif, Network, NetworkData};

use crate::naive::Plain;
use crate::networks::*;

fn motif(text: &str) -> Motif {
    text.parse().unwrap()
}

#[test]
fn named_motifs_have_their_degrees() {
    let known = "vertex 0, edge 11, triangle 222, square 2222, claw 1113, paw 1223, diamond 2233, bull 11233, \
        house 22233, bowtie 22224, fork 11123, banner 12223, cricket 11224, dart 12234, kite 12333, gem 22334, \
        lollipop 13334, tadpole 12223, net 111333, cube 33333333, petersen 3333333333, star:5 11114, \
        path:5 11222, cycle:5 22222, clique:5 44444, wheel:6 333335";
    for (name, degrees) in known.split(", ").map(|entry| entry.split_once(' ').unwrap()) {
        let plain = Plain::of_motif(&motif(name));
        let mut found: Vec<_> = plain
            .0
            .iter()
            .map(|row| row.iter().filter(|&&joined| joined).count().to_string())
            .collect();
        found.sort();
        assert_eq!(found.concat(), degrees, "{name}");
        assert_eq!(plain.to_motif().info().name.as_deref(), Some(name));
    }
    assert_eq!(motif("g6:IheA@GUAo").info().name.as_deref(), Some("petersen"));
}

#[test]
fn every_form_of_a_motif_has_one_graph6_string() {
    for text in ["paw", " PAW ", "a-b,b-c,c-a,c-d", "x - y - z - x; z-w, y-x", "g6:CN", "g6:C{"] {
        assert_eq!(motif(text).info().graph6, motif("paw").info().graph6, "{text}");
    }
}

/// Programs store these strings, so they must never change.
#[test]
fn graph6_strings_are_stable() {
    let strings = ["path:3", "paw", "bull", "cycle:6", "wheel:7", "star:8", "cube"]
        .map(|name| motif(name).info().graph6);
    assert_eq!(strings.join(" "), "BW CV DEk EEh_ FEhfw G???F{ G?zTb_");
}

#[test]
fn each_refusal_names_its_cause() {
    let long: String = (0..32).map(|vertex| format!("{vertex}-{},", vertex + 1)).collect();
    let refusals = [
        ("", "is empty"),
        ("star:0", "is empty"),
        ("g6:?", "is empty"),
        ("star:33", "more than 32 vertices"),
        ("path:99999999999999999999999", "more than 32 vertices"),
        (&long, "more than 32 vertices"),
        ("a-b,c-d", "no path joins “a” and “c”"),
        ("a-b,c", "no path joins “a” and “c”"),
        ("g6:C`", "not connected"),
        ("g6:C", "4 vertices need 1 characters"),
        ("g6:C!", "character 2"),
        ("a-a", "is a loop"),
        ("a-b,b-", "“b-” lacks an end"),
        ("a-b b-c", "put commas between edges"),
        ("cycle:2", "at least 3 vertices"),
        ("star:five", "“five” is not a number"),
        ("2-cycle", "at least 3 vertices"),
        ("40-star", "more than 32 vertices"),
        ("star", "add its number of vertices"),
        ("6-vertex motif", "fits many motifs"),
        ("typed triad 030T", "fits many motifs"),
        ("blob", "“blob” is not a motif"),
        ("blob:4", "“blob” is not a motif"),
    ];
    for (text, cause) in refusals {
        let message = text.parse::<Motif>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn every_reported_shape_hangs_in_its_motif() {
    let network = from_text(FIGURE_1);
    for name in ["bull", "path:5", "fork", "cricket", "star:4"] {
        for shape in count(&network, name).roots.iter().flat_map(|root| &root.shapes) {
            let hanging = motif(name).hanging(&shape.shape).unwrap().unwrap();
            let plain = Plain::of_motif(&motif(name));
            let rest: Vec<_> =
                (0..plain.len()).filter(|vertex| !hanging.vertices.contains(vertex)).collect();
            assert_eq!(hanging.vertices.len() + 1, shape.shape.len() / 2);
            assert!(rest.contains(&hanging.at) && plain.induced(&rest).is_connected());
        }
    }
    assert_eq!(motif("paw").hanging("((()))"), Ok(None));
}

#[test]
fn captions_and_titles_are_motifs() {
    let spellings = [
        ("feed-forward", "ffl"),
        ("Feed-forward loop", "ffl"),
        ("feedforward loop", "ffl"),
        ("feedback loop", "a->b->c->a"),
        ("bi-fan", "bifan"),
        ("bi-parallel", "a->b,a->c,b->d,c->d"),
        ("fan-out", "fan-out:4"),
        ("fan-in", "fan-in:4"),
        ("mutual pair", "a<->b"),
        ("Petersen graph", "petersen"),
        ("bow-tie", "bowtie"),
        ("5-star", "star:5"),
        ("6-cycle", "cycle:6"),
        ("3-path", "path:3"),
        ("5-fan-in", "fan-in:5"),
        ("8-vertex star", "star:8"),
        ("12-vertex fan-out", "fan-out:12"),
        ("triad 111D", "111D"),
        // These only look like names.
        ("n-e-t", "path:3"),
        ("2-0-1", "path:3"),
        ("hub-star", "edge"),
        ("5-6", "edge"),
    ];
    for (shown, meant) in spellings {
        assert_eq!(motif(shown).info().motif, motif(meant).info().motif, "{shown}");
    }
}

#[test]
fn every_title_in_a_census_is_its_motif() {
    let pairs = (0..6).flat_map(|a| (0..6).map(move |b| [a, b]));
    let mut data = NetworkData::new((0..6).map(|it| it.to_string()).collect(), pairs.collect());
    let mut options = CensusOptions::default();
    options.induced = false;
    let mut titles = Vec::new();
    for (directed, k) in [(false, 4), (false, 5), (false, 6), (true, 2), (true, 3), (true, 4)] {
        data.directed = directed;
        let network = Network::from_data(data.clone()).unwrap();
        let census = network.census(k, options, threads(1)).unwrap();
        for row in &census.motifs {
            assert_eq!(row.title, motif(&row.motif).info().title);
            if let Some(title) = &row.title {
                assert_eq!(motif(title).info().motif, row.motif, "{title}");
            }
        }
        let mut named = Vec::from_iter(census.motifs.into_iter().filter_map(|row| row.title));
        named.sort();
        titles.push(named.join(", "));
    }
    assert_eq!(titles[0], "4-vertex clique, 4-vertex path, claw, diamond, paw, square");
    assert_eq!(titles[3], "2-vertex fan-out, mutual pair");
    assert_eq!(titles[4].split(", ").count(), 13);
    assert_eq!(titles[5], "4-vertex fan-in, 4-vertex fan-out, bi-fan, bi-parallel");
    assert_eq!(motif("a-[on]->b,b->c,a->c").info().title, None);
    assert_eq!(count(&from_text(FIGURE_1), "g6:CV").title.as_deref(), Some("paw"));
}
