//! Says what a reader must know before drawing a conclusion from a test, as sentences.

use super::models::NullModel;
use super::options::MAX_SAMPLES;
use super::result::{MotifSignificance, Q_LIMIT, Significance};
use super::sampling::Length;
use crate::data::words::counted;

/// A note names the motifs that it speaks of, if they are no more than this.
const MAX_TITLES: usize = 3;

pub(super) const MAY_MISS_NETWORKS: &str = "Some edges have few switches, and other directions or \
    types block more. So the chain may not reach every network that the model allows, and the test \
    is against those that it reaches.";

/// Adds the number of samples needed, and the notes on the motifs. Those must have their suggested
/// models already.
pub(super) fn add_motif_notes(result: &mut Significance) {
    result.samples_needed = samples_needed(result);
    result.notes.extend(samples_note(result));
    result.notes.extend(fixed_note(result));
    for model in [NullModel::EdgeTypes, NullModel::VertexTypes, NullModel::Triads] {
        result.notes.extend(suggestion_note(result, model));
    }
}

/// Returns about how many samples would decide, if these are too few.
///
/// With n samples and m motifs, of which u lie outside all samples, those have q = 2m / (u(n + 1)).
/// With more samples some will come inside and more motifs will be listed, so twice the n for q =
/// 0.05 is asked for, as a round number.
fn samples_needed(result: &Significance) -> Option<u32> {
    let all = result.motifs.len();
    let undecided = result.motifs.iter().filter(|it| it.undecided).count();
    let least = |outside: usize| 2.0 * all as f64 / (Q_LIMIT * outside as f64);
    let none_can_stand_out =
        f64::from(result.samples + 1) < least(all) && result.motifs.iter().any(|it| !it.fixed);
    if undecided == 0 && !none_can_stand_out {
        return None;
    }
    let wanted = 2.0 * least(if undecided == 0 { all } else { undecided });
    let mut round = (2..6).flat_map(|power| [1, 2, 5].map(|it| it * 10u32.pow(power)));
    Some(round.find(|&it| f64::from(it) >= wanted).unwrap_or(MAX_SAMPLES))
}

/// The subject and verb of a note: "This motif is", "2 motifs (paw, claw) are" or "9 motifs are".
fn subject(result: &Significance, motifs: &[&MotifSignificance], one: &str, many: &str) -> String {
    if result.motifs.len() == 1 {
        return format!("This motif {one}");
    }
    let titles: Option<Vec<&str>> = motifs.iter().map(|motif| motif.title.as_deref()).collect();
    let titles = match titles {
        Some(titles) if titles.len() <= MAX_TITLES => format!(" ({})", titles.join(", ")),
        _ => String::new(),
    };
    let verb = if motifs.len() == 1 { one } else { many };
    format!("{}{titles} {verb}", counted(motifs.len(), "motif", "motifs"))
}

/// Returns the note on a chain that was not seen to mix.
pub(super) fn mixing_note(switches: u32, length: Length) -> String {
    let switches = counted(switches, "switch", "switches");
    match length {
        Length::Exactly(_) => format!(
            "With {switches} an edge the random networks are not well mixed, so their counts may \
             lean towards the real ones. Leave `switches` out to have enough."
        ),
        Length::Enough => format!(
            "Even with {switches} an edge the random networks were not seen to mix, so their \
             counts may lean towards the real ones. Raise `switches`, and see whether the means move."
        ),
    }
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
            subject(result, &undecided, "is", "are"),
        ),
    })
}

fn fixed_note(result: &Significance) -> Option<String> {
    let fixed = Vec::from_iter(result.motifs.iter().filter(|it| it.fixed));
    if fixed.is_empty() {
        let note = "Every random network has the real counts, so this test tells nothing.";
        let tells_nothing =
            !result.motifs.is_empty() && result.motifs.iter().all(MotifSignificance::is_constant);
        return tells_nothing.then(|| note.into());
    }
    let other = fixed.iter().find_map(|it| it.suggested_model);
    Some(format!(
        "{} the same count in every network of the model “{}”, which so cannot test {}.{}",
        subject(result, &fixed, "has", "have"),
        result.model.name(),
        if fixed.len() == 1 { "it" } else { "them" },
        other.map_or_else(String::new, |it| format!(" Try the model “{}”.", it.name())),
    ))
}

/// Names the motifs that stand out and for which this model is suggested.
fn suggestion_note(result: &Significance, model: NullModel) -> Option<String> {
    let suggests_it = |it: &&MotifSignificance| !it.fixed && it.suggested_model == Some(model);
    let motifs = Vec::from_iter(result.motifs.iter().filter(suggests_it));
    if motifs.is_empty() {
        return None;
    }
    let (cause, test) = match model {
        NullModel::Triads => ("the motifs of 3 vertices inside", "keeps those"),
        _ => ("the shape, whatever the types", "tests the types"),
    };
    let (subject, model) = (subject(result, &motifs, "may", "may"), model.name());
    Some(format!("{subject} stand out only through {cause}. The model “{model}” {test}."))
}
