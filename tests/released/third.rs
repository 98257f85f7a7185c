//! What the third release added to the crate.

use super::*;

fields! {
    Choices { reverse: Option<bool>, sum_weights: Option<bool> }
    Chosen { doubts: Vec<String>, seems_directed: bool }
    ReadOptions { transpose: Option<bool>, loose_names: Option<bool> }
    ReadReport { arrows: Option<String>, seems_directed: bool }
    CensusOptions { method: Method }
    Census { method: Method, triads: Option<Vec<TriadCount>> }
    TriadCount { triad: String, count: Count }
    Instances { mappings: Vec<Vec<String>> }
    ListOptions { induced: bool, types: bool }
    InstanceList { columns: Vec<String>, words: Vec<String> }
    EdgeRoles { motif: String, induced: bool, count: Count, pairs: Vec<u32>, total: Vec<Count>,
        roles: Vec<EdgeRole>, method: Method }
    EdgeRole { edges: Vec<[usize; 2]>, counts: Vec<Count>, name: String }
    PositionOptions { induced: bool }
    Positions { k: usize, induced: bool, roles: Vec<Position> }
    Position { motif: String, vertices: Vec<usize>, counts: Vec<Count>, name: String }
    SignificanceOptions { exact_switches: bool, method: Method }
    Significance { exchanges: bool, mixed: bool, samples_needed: Option<u32>, notes: Vec<String>,
        method: Option<Method> }
    MotifSignificance { fixed: bool, undecided: bool, suggested_model: Option<NullModel> }
    Comparison { k: usize, induced: bool, names: Vec<String>, motifs: Vec<MotifComparison>,
        correlations: Vec<Vec<Option<f64>>>, notes: Vec<String> }
    MotifComparison { motif: String, triad: Option<String>, mfinder_id: Option<String>,
        counts: Vec<Count>, z: Option<Vec<Option<f64>>>, profiles: Vec<Option<f64>> }
}

traits! {
    [Serialize]: EdgeRoles, EdgeRole, Positions, Position, Comparison, MotifComparison, MotifTally;
    [Default + DeserializeOwned]: ListOptions, PositionOptions;
    [DeserializeOwned]: Compared, ComparedMotif, MotifTally;
}

#[test]
fn calls_keep_their_signatures_and_answers() -> Outcome {
    let (network, bull, control) = (figure_1()?, "bull".parse::<Motif>()?, Control::default);
    let edges: EdgeRoles = network.edge_roles(&bull, RoleOptions::default(), control())?;
    assert_eq!((edges.count, edges.roles.len()), (39.into(), 3));
    let positions: Positions = network.positions(3, PositionOptions::default(), control())?;
    assert_eq!(positions.roles.len(), 3);
    let _: fn(&mut InstanceList) -> Option<Vec<u32>> = InstanceList::next_rows;
    #[expect(clippy::type_complexity, reason = "the type is what is pinned")]
    let _: fn(Vec<(String, Compared)>) -> Result<Comparison, coremotif::Error> = compare;
    let _ = (Network::list_instances, Network::tally, Network::significance_against);
    Ok(())
}

#[test]
fn data_keeps_its_literals_and_calls() -> Outcome {
    let weights = Attribute { name: "w".into(), values: vec!["2".into()], codes: vec![0, 0] };
    let mut data = NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1], [0, 1]]);
    data.edge_attributes.push(weights);
    let mut choices = Choices::default();
    choices.sum_weights = Some(true);
    assert!(choices.weighs(&data) && !data.seems_directed());
    assert_eq!(data.choose(&choices)?.data.edge_attribute("w")?.value(0), "4");
    Ok(())
}

#[test]
fn choices_keep_their_variants() {
    use {Method::*, NullModel::*};
    let _ = [Formulas, Listing, Enumeration, Twins, Pivots];
    let _ = [Triads, Arcs, EdgeTypes, VertexTypes, Against];
    let _ = (Answer::EdgeRoles, Answer::Positions, Answer::MotifTally, Answer::Against);
}
