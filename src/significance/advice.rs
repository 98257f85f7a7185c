//! What a reader must know before drawing a conclusion from a test, and what to try next.

use super::fixed::Invariants;
use super::models::{Length, NullModel};
use super::options::MAX_SAMPLES;
use super::result::{MotifSignificance, Q_LIMIT, Significance};
use super::texts::digest;
use crate::data::words::counted;
use crate::decomposed::DecomposedGraph;
use crate::motif::{DyadMatrix, MAX_TINY, Motif};
use crate::tables::Numbering;

/// The z-score from which a shape or a triad may explain a finding.
const EXPLAINING: f64 = 3.0;

/// A note names the motifs that it speaks of, if they are no more than this.
const MOST_TITLES: usize = 3;

/// Marks what is fixed, suggests models, and writes the notes. `triads` is the test of size 3 on
/// the same random networks, or empty.
pub(super) fn add(
    result: &mut Significance,
    decomposed: &DecomposedGraph,
    triads: &[MotifSignificance],
    length: Length,
) {
    let (model, alone) = (result.model, result.motifs.len() == 1);
    let (shapes, triads) = (ShapeScores::new(&result.motifs), ShapeScores::new(triads));
    let mut invariants = None;
    let mut advise = |entry: &MotifSignificance| {
        let is_constant = entry.p_over.min(entry.p_under) == 1.0;
        if model == NullModel::Against || !is_constant && entry.q > Q_LIMIT {
            return None;
        }
        let motif: Motif = entry.motif.parse().ok()?;
        if is_constant {
            let known =
                invariants.get_or_insert_with(|| Invariants::new(decomposed, result.induced));
            return known.fixes(model, &motif).then(|| (true, known.model_for(&motif)));
        }
        let sign = if entry.p_over < entry.p_under { 1.0 } else { -1.0 };
        let shape = shapes.of(&entry.graph6, entry.mfinder_id.as_deref());
        // A lone motif's shape was not counted, so it may always be the cause.
        let is_by_shape = model.switches_edges() || model == NullModel::Gnm;
        let is_by_shape = is_by_shape && (alone || sign * shape >= EXPLAINING);
        let suggested = match motif.aspects() {
            said if said.edge_types && is_by_shape => NullModel::EdgeTypes,
            said if said.vertex_types && is_by_shape && !result.two_mode => NullModel::VertexTypes,
            _ if triads.explain(&motif, sign) => NullModel::Triads,
            _ => return None,
        };
        Some((false, Some(suggested)))
    };
    let advice = Vec::from_iter(result.motifs.iter().map(|it| advise(it).unwrap_or_default()));
    for (entry, advice) in result.motifs.iter_mut().zip(advice) {
        (entry.fixed, entry.suggested_model) = advice;
    }
    result.samples_needed = samples_needed(result);
    let notes = [mixing_note(result, length), samples_note(result), fixed_note(result)];
    let pointers = [NullModel::EdgeTypes, NullModel::VertexTypes, NullModel::Triads];
    let notes = notes.into_iter().chain(pointers.map(|model| pointer_note(result, model)));
    result.notes.extend(notes.flatten());
}

/// The excess and the variance of the motifs of each shape together, as if they were independent.
/// A shape is a graph6 string, alone or with mfinder's number for its arrows.
struct ShapeScores(Numbering, Vec<[f64; 2]>);

fn shape_key(graph6: &str, arrows: Option<&str>) -> u64 {
    digest(graph6) ^ arrows.map_or(0, digest)
}

impl ShapeScores {
    fn new(motifs: &[MotifSignificance]) -> Self {
        let (mut numbers, mut sums) = (Numbering::default(), Vec::new());
        for entry in motifs {
            for arrows in [None].into_iter().chain(entry.mfinder_id.as_deref().map(Some)) {
                let shape = numbers.number(0, shape_key(&entry.graph6, arrows)) as usize;
                sums.resize(numbers.len(), [0.0; 2]);
                sums[shape][0] += entry.count.to_f64() - entry.mean;
                sums[shape][1] += entry.sd * entry.sd;
            }
        }
        Self(numbers, sums)
    }

    /// Its rough z-score.
    fn of(&self, graph6: &str, arrows: Option<&str>) -> f64 {
        let sums = self.0.get(0, shape_key(graph6, arrows)).map(|shape| self.1[shape as usize]);
        sums.map_or(0.0, |[excess, variance]| excess / variance.sqrt())
    }

    /// Whether the motif holds a triad that is off the same way.
    fn explain(&self, motif: &Motif, sign: f64) -> bool {
        let (labels, k) = (motif.labels_or_plain(), motif.len() as u8);
        let mut triples =
            (0..k).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| [a, b, c])));
        triples.any(|triple| {
            let form: DyadMatrix<MAX_TINY> = labels.matrix.on(&triple);
            let (pairs, id) = (form.pairs().count(), form.mfinder_id(&labels.label_table));
            let (graph6, arrows) =
                (if pairs == 3 { "Bw" } else { "BW" }, id.map(|it| it.to_string()));
            pairs >= 2 && sign * self.of(graph6, arrows.as_deref()) >= EXPLAINING
        })
    }
}

/// With n samples, u motifs outside all of them among m have q = 2m / u(n + 1). Some will come
/// inside and more will be listed, so twice that n is asked for, as a round number.
fn samples_needed(result: &Significance) -> Option<u32> {
    let undecided = result.motifs.iter().filter(|it| it.undecided).count();
    let least = |outside: usize| 2.0 * result.motifs.len() as f64 / (Q_LIMIT * outside as f64);
    let is_hopeless = f64::from(result.samples + 1) < least(result.motifs.len())
        && result.motifs.iter().any(|it| !it.fixed);
    let wanted = 2.0 * least(if undecided == 0 { result.motifs.len() } else { undecided });
    let mut round = (2..6).flat_map(|power| [1, 2, 5].map(|it| it * 10u32.pow(power)));
    (undecided > 0 || is_hopeless)
        .then(|| round.find(|&it| f64::from(it) >= wanted).unwrap_or(MAX_SAMPLES))
}

/// The subject and verb of a note: "This motif is", "2 motifs (paw, claw) are" or "9 motifs are".
fn those(result: &Significance, motifs: &[&MotifSignificance], one: &str, many: &str) -> String {
    if result.motifs.len() == 1 {
        return format!("This motif {one}");
    }
    let titles: Option<Vec<&str>> = motifs.iter().map(|motif| motif.title.as_deref()).collect();
    let titles = match titles {
        Some(titles) if titles.len() <= MOST_TITLES => format!(" ({})", titles.join(", ")),
        _ => String::new(),
    };
    let verb = if motifs.len() == 1 { one } else { many };
    format!("{}{titles} {verb}", counted(motifs.len(), "motif", "motifs"))
}

fn mixing_note(result: &Significance, length: Length) -> Option<String> {
    let switches = counted(result.switches, "switch", "switches");
    (!result.mixed).then(|| match length {
        Length::Exactly(_) => format!(
            "With {switches} an edge the random networks are not well mixed, so their counts may \
             lean towards the real ones. Leave `switches` out to have enough."
        ),
        Length::Enough => format!(
            "Even with {switches} an edge the random networks were not seen to mix, so their \
             counts may lean towards the real ones. Raise `switches`, and see whether the means move."
        ),
    })
}

fn samples_note(result: &Significance) -> Option<String> {
    let unit = if result.model == NullModel::Against { "network" } else { "sample" };
    let [have, need] =
        [result.samples, result.samples_needed?].map(|it| counted(it, unit, &format!("{unit}s")));
    let undecided = Vec::from_iter(result.motifs.iter().filter(|it| it.undecided));
    Some(match undecided.len() {
        0 => format!("With only {have} no motif can stand out. It takes about {need}."),
        _ => format!(
            "{} undecided: beyond every random network's count, yet with {have} q is above \
             {Q_LIMIT}. It takes about {need} to decide.",
            those(result, &undecided, "is", "are"),
        ),
    })
}

fn fixed_note(result: &Significance) -> Option<String> {
    let fixed = Vec::from_iter(result.motifs.iter().filter(|it| it.fixed));
    if fixed.is_empty() {
        let is_constant = |it: &MotifSignificance| it.p_over.min(it.p_under) == 1.0;
        let note = "Every random network has the real counts, so this test tells nothing.";
        let tells_nothing = !result.motifs.is_empty() && result.motifs.iter().all(is_constant);
        return tells_nothing.then(|| note.into());
    }
    let other = fixed.iter().find_map(|it| it.suggested_model);
    Some(format!(
        "{} the same count in every network of the model “{}”, which so cannot test {}.{}",
        those(result, &fixed, "has", "have"),
        result.model.name(),
        if fixed.len() == 1 { "it" } else { "them" },
        other.map_or_else(String::new, |it| format!(" Try the model “{}”.", it.name())),
    ))
}

fn pointer_note(result: &Significance, model: NullModel) -> Option<String> {
    let points = |it: &&MotifSignificance| !it.fixed && it.suggested_model == Some(model);
    let motifs = Vec::from_iter(result.motifs.iter().filter(points));
    let (cause, test) = match model {
        NullModel::Triads => ("the motifs of 3 vertices inside", "keeps those"),
        _ => ("the shape, whatever the types", "tests the types"),
    };
    let (those, model) = (those(result, &motifs, "may", "may"), model.name());
    (!motifs.is_empty())
        .then(|| format!("{those} stand out only through {cause}. The model “{model}” {test}."))
}
