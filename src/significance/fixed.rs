//! Which counts a model cannot change. Each rule is a proof, so none rests on the samples.

use super::models::NullModel::{self, *};
use crate::decomposed::DecomposedGraph;
use crate::labels::Aspects;
use crate::motif::Motif;

pub(super) struct Invariants<'a> {
    decomposed: &'a DecomposedGraph,
    induced: bool,
    has_mutual_pairs: bool,
    /// By two vertex types: whether some edge joins them.
    joined: Vec<[bool; 256]>,
}

impl<'a> Invariants<'a> {
    pub fn new(decomposed: &'a DecomposedGraph, induced: bool) -> Self {
        let mut joined = Vec::new();
        if let Some(labels) = &decomposed.labels {
            joined.resize(labels.label_table.types.len(), [false; 256]);
            for [a, b] in
                decomposed.graph.arcs().map(|ends| ends.map(|end| decomposed.vertex_type(end)))
            {
                joined[usize::from(a)][usize::from(b)] = true;
            }
        }
        Self { decomposed, induced, has_mutual_pairs: decomposed.has_mutual_pairs(), joined }
    }

    pub fn fixes(&self, model: NullModel, motif: &Motif) -> bool {
        let (k, info, aspects) = (motif.len(), motif.info(), motif.aspects());
        let dyads = info.links.unwrap_or_default();
        let is_centre = |&it: &usize| info.edges.iter().all(|ends| ends.contains(&(it as u32)));
        let centre = (0..k).find(is_centre);
        let are_single = dyads.len() == info.edges.len();
        let type_of = |vertex: usize| {
            let name = info.vertex_types.as_ref()?[vertex].as_deref()?;
            let known = &self.decomposed.labels.as_ref()?.label_table.types;
            known.iter().position(|it| it.name.as_deref() == Some(name))
        };
        let stay_apart = |a, b| type_of(a).zip(type_of(b)).is_some_and(|(a, b)| !self.joined[a][b]);
        let leaves = || (0..k).filter(|&vertex| Some(vertex) != centre);
        let leaves_stay_apart = self.decomposed.sides.is_some()
            || leaves().all(|a| leaves().all(|b| a == b || stay_apart(a, b)));
        let runs_one_way = |centre| {
            let runs_out = |out| dyads.iter().all(|it| it.directed && (it.from == centre) == out);
            are_single && (runs_out(true) || runs_out(false))
        };
        match model {
            Against => false,
            _ if k == 1 => true,
            Gnm => k == 2,
            Triads if k == 3 => true,
            // The degrees give the stars, unless an edge between two leaves can spoil one.
            Degree | Core | Triads => centre.is_some() && (!self.induced || leaves_stay_apart),
            Arcs => !self.induced && centre.is_some_and(runs_one_way),
            EdgeTypes => {
                let is_one_arc = !self.induced && are_single && aspects.directions;
                let is_dealt_whole = k == 2 && (!self.has_mutual_pairs || is_one_arc);
                !aspects.edge_types || is_dealt_whole && !aspects.vertex_types
            }
            VertexTypes => !aspects.vertex_types,
        }
    }

    /// A model that can change the count, and keeps as much else as may be.
    pub fn model_for(&self, motif: &Motif) -> Option<NullModel> {
        let Aspects { directions, edge_types, vertex_types } = motif.aspects();
        let is_pair = motif.len() == 2;
        let models = [
            (Degree, true),
            (VertexTypes, vertex_types && is_pair && self.decomposed.sides.is_none()),
            (EdgeTypes, edge_types && is_pair),
            (Arcs, directions && is_pair),
            (Gnm, true),
        ];
        models.into_iter().find(|&(it, suits)| suits && !self.fixes(it, motif)).map(|(it, _)| it)
    }
}
