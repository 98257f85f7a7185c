//! A program written against the crate of release 0.1.0. It must go on compiling, and getting
//! these answers. Add to the crate freely, but never edit this to suit a change.

// What was released must go on working, deprecated or not.
#![allow(deprecated)]

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use coremotif::formats::{
    Alternative, Column, Format, Import, MAX_BYTES, ReadError, ReadOptions, ReadReport,
    TablePreview, read,
};
use coremotif::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

type Outcome = Result<(), Box<dyn Error>>;

/// Compiles only while each type has these public fields, of these types.
macro_rules! fields {
    ($($name:ty { $($field:ident: $kind:ty),* })*) => {
        $(const _: fn(&$name) = |value| { $(let _: &$kind = &value.$field;)* };)*
    };
}

fields! {
    Census { k: usize, total: Count, leafless_sets: Count, motifs: Vec<MotifCount> }
    CensusOptions { regions: bool }
    MotifCount { graph6: String, count: Count, edges: u32, coreness: u32,
        in_shell: Option<Count>, boundary: Option<Count>, in_core: Option<Count> }
    Peeling { rest: String, at: usize, extensions: Count, inside: Count, denser: Vec<DenserMotif>,
        symmetries: u32, count: Count }
    DenserMotif { graph6: String, count: Count, times: u32 }
    CountOptions { method: Method, hubs: bool }
    CountResult { motif: String, count: Count, in_shell: Count, boundary: Count, in_core: Count,
        steps: Count, coreness_aborts: Count, roots: Vec<RootCount>, hubs: Option<Vec<Hub>> }
    RootCount { root: String, vertex: u32, instances: Count, shapes: Vec<ShapeCount> }
    ShapeCount { shape: String, multiplier: Count, placements: Count }
    Hub { hub: String, vertex: u32, kind: HubKind, peripheral_degree: u32, tree_size: u32,
        depth: u32, instances: Count, without: Count, shapes: Vec<ShapeCount> }
    InstanceOptions { limit: u32, seed: u32, region: Option<Region>, root: Option<String> }
    Instances { total: Count, instances: Vec<Vec<String>> }
    Info { vertices: usize, edges: usize, warnings: Vec<String>, components: usize,
        isolated: usize, max_degree: u32, shell_size: usize, roots: usize,
        max_peripheral_degree: u32, mean_peripheral_degree: f64, max_coreness: u32,
        mean_coreness: f64, max_tree_depth: u32, mean_tree_depth: f64, onion: Vec<OnionLayer> }
    OnionLayer { layer: u32, coreness: u32, vertices: usize }
    Progress { fraction: f64, seconds: f64, seconds_left: Option<f64> }
    MotifInfo { vertices: usize, edges: Vec<[u32; 2]>, coreness: Vec<u32>, name: Option<String>,
        graph6: String }
    Hanging { at: usize, vertices: Vec<usize> }
    SignificanceOptions { samples: u32, seed: u32, model: NullModel, switches: u32 }
    Significance { k: usize, model: NullModel, seed: u32, samples: u32, switches: u32,
        motifs: Vec<MotifSignificance> }
    MotifSignificance { graph6: String, count: Count, mean: f64, sd: f64, z: Option<f64>,
        p_over: f64, p_under: f64, q: f64, profile: Option<f64>, histogram: Histogram }
    Histogram { from: Count, width: Count, bins: Vec<u32> }
    Derivation { multiplier: Count, rows: Vec<DerivationRow>, columns: Vec<DerivationColumn>,
        permanent: Count, symmetry: Count, leaves: LeafBlock }
    DerivationRow { shape: String, times: u32 }
    DerivationColumn { vertices: Vec<u32>, cells: Vec<Count> }
    LeafBlock { needed: u32, available: u32, ways: Count }
    Reduction { pattern: String, host: String, pattern_children: Vec<String>,
        host_children: Vec<String>, copies: Vec<Vec<Count>>, subtrees: Count, matchings: Count }
    ReadOptions { name: Option<String>, format: Option<Format>, header: Option<bool>,
        columns: Option<[Column; 2]>, delimiter: Option<char>, skip: Option<u32>,
        sheet: Option<String>, comments: Option<bool>, encoding: Option<String> }
    Import { names: Vec<String>, edges: Vec<[u32; 2]>, labels: Option<Vec<String>>,
        ids: Option<Vec<String>>, positions: Option<Vec<[f64; 2]>>, report: ReadReport }
    ReadReport { format: Format, warnings: Vec<String>, loops: u32, repeats: u32,
        alternatives: Vec<Alternative>, table: Option<TablePreview> }
    Alternative { label: String, options: ReadOptions }
    TablePreview { rows: Vec<Vec<String>>, header: bool, skipped: u32, columns: Option<[u32; 2]>,
        delimiter: Option<char>, sheet: Option<String> }
    ReadError { cause: String, line: Option<u32>, table: Option<Box<TablePreview>> }
}

/// Compiles only while each type has these traits, and can go to another thread.
macro_rules! traits {
    ($([$($bounds:tt)*]: $($name:ty),*;)*) => {
        $(const _: () = {
            const fn has<T: Debug + Clone + Send + Sync + $($bounds)*>() {}
            $(has::<$name>();)*
        };)*
    };
}

traits! {
    [Serialize + Eq]: Census, MotifCount, Peeling, DenserMotif, CountResult, RootCount, ShapeCount,
        Hub, Instances, OnionLayer, MotifInfo, Hanging, Histogram, Derivation, DerivationRow,
        DerivationColumn, LeafBlock, Reduction, Column, Format, NullModel, HubKind;
    [Serialize + PartialEq]: Info, Significance, MotifSignificance, ReadOptions,
        ReadReport, Alternative, TablePreview;
    [Default + DeserializeOwned]: CensusOptions, CountOptions, InstanceOptions,
        SignificanceOptions, ReadOptions, Method, NullModel;
    [Copy]: CensusOptions, CountOptions, SignificanceOptions, Method, NullModel, Region, HubKind,
        Format, Progress, Cancelled, CensusError, ReductionError;
    [Error + Eq]: NetworkError, InspectError, MotifError, ShapeError, CensusError,
        SignificanceError, ReductionError, Cancelled;
    [Error + PartialEq]: ReadError;
    [Serialize + Ord + Hash + Default + Display + From<u64>]: Count;
    [Serialize]: Progress;
    [Sized]: Network, Motif, Subject, Import;
}

mod second;
mod third;

fn figure_1() -> Result<Network, Box<dyn Error>> {
    let import: Result<Import, ReadError> =
        read(include_bytes!("../../docs/figure1.edges"), &ReadOptions::default());
    let network: Result<Network, NetworkError> = import?.try_into();
    Ok(network?)
}

#[test]
fn a_network_shows_its_structure() -> Outcome {
    let names = ["a", "b", "c", "d"].map(String::from).to_vec();
    let paw = Network::new(names.clone(), &[[0, 1], [1, 2], [2, 0], [3, 2]])?;
    assert_eq!(paw.names(), names);
    assert_eq!(Vec::from_iter(paw.edges()), [[0, 1], [0, 2], [1, 2], [2, 3]]);
    assert_eq!([paw.coreness(), paw.layers()], [[2, 2, 2, 1], [2, 2, 2, 1]]);
    assert_eq!(paw.parents(), [None, None, None, Some(2)]);
    assert_eq!(paw.info().shell_size, 1);
    Ok(())
}

#[test]
fn calls_keep_their_signatures_and_answers() -> Outcome {
    let (network, bull) = (figure_1()?, "bull".parse::<Motif>()?);
    let control = || Control::default().threads(2).on_progress(|_: Progress| true);

    let count: Result<CountResult, Cancelled> = network.count(&bull, Default::default(), control());
    assert_eq!(count?.count, 39.into());
    let census: Result<Census, CensusError> = network.census(3, Default::default(), control());
    assert_eq!(census?.total, 45.into());
    let peeling: Result<Option<Peeling>, CensusError> = network.peel(&bull, control());
    assert_eq!(peeling?.map(|peeling| peeling.count), Some(39.into()));
    let derivation: Result<Derivation, InspectError> = network.derive("e", "(()())");
    assert_eq!(derivation?.multiplier, 3.into());
    let drawn: Result<Instances, InspectError> =
        network.instances(&bull, &InstanceOptions::default(), control());
    assert_eq!(drawn?.total, 39.into());

    let mut options = SignificanceOptions::default();
    options.samples = 200;
    for subject in [Subject::Size(3), Subject::Motif(Box::new("triangle".parse()?))] {
        let test: Result<Significance, SignificanceError> =
            network.significance(&subject, options, control());
        assert!(test?.motifs.iter().any(|motif| motif.graph6 == "Bw" && motif.mean == 4.09));
    }
    let random: Result<Network, SignificanceError> = network.randomized(options, 0);
    assert_eq!(random?.edges().count(), 19);

    assert_eq!(bull.info().graph6, "DEk");
    let hanging: Result<Option<Hanging>, ShapeError> = bull.hanging("(())");
    assert!(hanging?.is_some());
    let reduction: Result<Reduction, ReductionError> =
        matchings_as_subtrees(&[vec![true, true], vec![true, true]]);
    assert_eq!(reduction?.matchings, 2.into());
    Ok(())
}

#[test]
fn counts_keep_their_arithmetic() {
    let mut count = Count::binomial(10, 3);
    count += &Count::ONE;
    count *= &Count::from(2);
    count -= &Count::from(2);
    let count = (&(count + &Count::ZERO) * &Count::ONE - &Count::ZERO) / &Count::from(2);
    assert_eq!((count.to_u64(), count.to_f64(), count.is_zero()), (Some(120), 120.0, false));
    let both = || [count.clone(), 2.into()].into_iter();
    assert_eq!([both().sum::<Count>(), both().product()], [122.into(), 240.into()]);
}

#[test]
fn errors_keep_their_variants() -> Outcome {
    use NetworkError::{RepeatedName, UnknownEnd};
    let new = |names: &[&str], edges| {
        Network::new(names.iter().map(|&name| name.to_owned()).collect(), edges).unwrap_err()
    };
    assert_eq!(new(&["a"], &[[0, 1]]), UnknownEnd { edge: 0, end: 1, vertices: 1 });
    assert_eq!(new(&["a", "a"], &[]), RepeatedName("a".into()));

    let motif = |text: &str| text.parse::<Motif>().unwrap_err();
    assert_eq!([motif(""), motif("path:33")], [MotifError::Empty, MotifError::TooLarge]);
    assert!(matches!(motif("a-b,c-d"), MotifError::Disconnected(_, _)));
    assert!(matches!(motif("star:x"), MotifError::Unreadable(_)));

    let network = figure_1()?;
    assert_eq!(network.derive("x", "()"), Err(InspectError::UnknownVertex("x".into())));
    assert!(matches!(network.derive("a", "("), Err(InspectError::Shape(_))));
    let drawn = |limit, root: &str| {
        let mut options = InstanceOptions::default();
        (options.limit, options.root) = (limit, Some(root.into()));
        network.instances(&"paw".parse().unwrap(), &options, Control::default()).unwrap_err()
    };
    assert_eq!(drawn(1, "c"), InspectError::NotARoot("c".into()));
    assert_eq!(drawn(u32::MAX, "a"), InspectError::Limit(u32::MAX));
    let census = network.census(9, Default::default(), Control::default());
    assert_eq!(census, Err(CensusError::Size(9)));

    let tested = |network: &Network, samples| {
        let mut options = SignificanceOptions::default();
        options.samples = samples;
        network.significance(&Subject::Size(3), options, Control::default()).unwrap_err()
    };
    assert_eq!(tested(&network, 0), SignificanceError::Samples(0));
    let star = read(b"a b\na c\na d", &ReadOptions::default())?.try_into()?;
    assert!(matches!(tested(&star, 1), SignificanceError::Rigid(_)));

    assert_eq!(InspectError::from(Cancelled), InspectError::Cancelled(Cancelled));
    assert_eq!(CensusError::from(Cancelled), CensusError::Cancelled(Cancelled));
    assert_eq!(SignificanceError::from(Cancelled), SignificanceError::Cancelled(Cancelled));
    let size = CensusError::Size(9);
    assert_eq!(SignificanceError::from(size), SignificanceError::Size(size));
    Ok(())
}

#[test]
fn choices_keep_their_variants() -> Outcome {
    use Format::*;
    const _: ([Method; 2], [NullModel; 3], [Region; 3], [HubKind; 3]) = (
        [Method::Subtrees, Method::Plain],
        [NullModel::Degree, NullModel::Core, NullModel::Gnm],
        [Region::InShell, Region::Boundary, Region::InCore],
        [HubKind::Root, HubKind::Inner, HubKind::Top],
    );
    const { assert!(MAX_BYTES > 0) };
    let tables = [EdgeList, Matrix, AdjList, Xlsx, Sif];
    for format in tables.iter().chain(&[GraphMl, Gexf, Gml, Pajek, Mtx, Dot, Leda, Graph6, Json]) {
        assert!(Format::ALL.contains(format));
        assert_eq!(format.to_string().parse::<Format>()?, *format);
    }
    let columns: [Column; 2] = ["2".parse()?, "to".parse()?];
    assert_eq!(columns, [Column::Number(2), Column::Name("to".into())]);
    Ok(())
}
