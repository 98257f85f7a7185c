use std::collections::BTreeSet;

use coremotif::{Count, InstanceOptions, Network, Refusal, StepKind, TraceOptions};
use proptest::prelude::*;

use crate::networks::*;
use crate::typed_naive::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_step_of_a_trace_is_true((typed, written) in typed_and_motif(11, 5), induced in any::<bool>()) {
        let (network, mut options) = (typed.to_network(), TraceOptions::default());
        (options.limit, options.induced) = (100_000, induced);
        let trace = network.trace(&written.to_motif(), options, threads(1)).unwrap();
        let (plain, motif, coreness) = (typed.plain(), written.plain(), written.to_motif().info().coreness);
        let (mut sum, mut placed) = (Count::ZERO, Vec::new());
        for step in &trace.steps {
            sum += &step.adds;
            prop_assert_eq!(&step.sum, &sum);
            let differs = |wanted: bool| {
                let (at, vertex) = (step.motif_vertices[0], step.vertices[0] as usize);
                step.placed.iter().any(|&(other, image)| motif.0[at][other] == wanted && plain.0[vertex][image as usize] != wanted)
            };
            match (step.kind, step.reason) {
                (StepKind::Place, None) => prop_assert!(!(differs(true) || induced && differs(false))),
                (StepKind::Add, None) => prop_assert_eq!(&step.placed, &placed),
                (StepKind::Refuse, Some(Refusal::Edge)) => prop_assert!(differs(true)),
                (StepKind::Refuse, Some(Refusal::Induced)) => prop_assert!(induced && differs(false)),
                (StepKind::Refuse, Some(Refusal::Coreness)) => prop_assert!(network.coreness()[step.vertices[0] as usize] < coreness[step.motif_vertices[0]]),
                (kind, reason) => prop_assert_eq!(kind == StepKind::Refuse, reason.is_some()),
            }
            if step.kind == StepKind::Place {
                placed.clone_from(&step.placed);
            }
        }
        prop_assert!(!trace.complete || sum == Count::from(typed.copies(&written, induced).len() as u64));
    }

    #[test]
    fn instances_at_a_vertex_are_just_those_that_hold_it((typed, written) in typed_and_motif(11, 5), induced in any::<bool>(), pick in any::<usize>()) {
        let (vertex, mut options) = (pick % typed.types.len(), InstanceOptions::default());
        (options.limit, options.induced, options.vertex) = (10_000, induced, Some(vertex.to_string()));
        let drawn = typed.to_network().instances(&written.to_motif(), &options, threads(1)).unwrap();
        let mut found = Vec::from_iter(drawn.instances.iter().map(|names| Vec::from_iter(names.iter().map(|name| name.parse::<usize>().unwrap()))));
        found.sort();
        let holding = Vec::from_iter(typed.copies(&written, induced).into_iter().map(|copy| copy.0).filter(|set| set.contains(&vertex)));
        prop_assert_eq!(drawn.total, Count::from(holding.len() as u64));
        prop_assert!(holding.len() > 10_000 || found == holding);
    }
}

#[test]
fn a_trace_gives_its_reasons_and_a_limit_cuts_it() {
    let trace = |motif: &str, limit| {
        let mut options = TraceOptions::default();
        options.limit = limit;
        Network::example().trace(&motif.parse().unwrap(), options, threads(1)).unwrap()
    };
    let steps = ["bull", "path:4", "diamond", "clique:4"]
        .into_iter()
        .flat_map(|motif| trace(motif, 2000).steps);
    // Two squares on one edge have vertices of degree 3, but no 3-core and no triangle.
    let domino = from_text("a b,b c,c d,d a,c e,e f,f d");
    let steps = steps.chain(["triangle", "clique:4"].into_iter().flat_map(|motif| {
        domino.trace(&motif.parse().unwrap(), Default::default(), threads(1)).unwrap().steps
    }));
    let reasons = BTreeSet::from_iter(steps.filter_map(|step| Some(format!("{:?}", step.reason?))));
    assert_eq!(
        Vec::from_iter(reasons),
        ["Coreness", "Degree", "Edge", "Induced", "Multiplier", "Symmetry"]
    );
    let (whole, start) = (trace("bull", 2000), trace("bull", 7));
    assert_eq!((&start.steps[..], start.complete), (&whole.steps[..7], false));
    assert!(trace("bull", whole.steps.len() as u32).complete);
}
