//! What the words of a header say about its columns.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// Pairs of lists of words for the source and for the target of a directed edge.
const DIRECTED: &[(&str, &str)] = &[
    ("source src origin orig from", "target tgt trg dst dest destination to sink"),
    ("pre presynaptic", "post postsynaptic"),
    ("tf regulator factor mirna", "gene target tg regulated regulatee"),
    ("sender send sending", "receiver receive receiving recipient"),
    ("subject subj", "object obj"),
    ("head", "tail"),
    ("parent", "child"),
    ("resource res prey", "consumer con predator"),
    ("caller", "callee"),
    ("donor", "recipient acceptor"),
    ("kinase enzyme", "substrate"),
    ("exporter reporter", "importer partner"),
    ("cause", "effect"),
    ("winner", "loser"),
    ("upstream", "downstream"),
    ("ego nominator", "alter nominee"),
    ("citing", "cited"),
    ("follower", "followee followed following"),
    ("ligand", "receptor"),
    ("start out inicial", "end in final"),
    ("von quelle origen origem origine fuente", "nach ziel destino cible"),
];
/// Pairs of lists of words for the two ends of an edge that need not be directed.
const UNDIRECTED: &[(&str, &str)] = &[
    ("1", "2"),
    ("a", "b"),
    ("i", "j"),
    ("u", "v"),
    ("left", "right"),
    ("one first", "two second"),
];

/// Words for a vertex of any kind.
const GENERIC: &str =
    "id ids name names label node nodes vertex vertices key symbol accession nodo knoten";
/// Words for a kind of vertex.
const KINDS: &str = "actor actress airport animal article artist author bait bee bird board book \
    cell character chemical city club committee company compound concept country course customer \
    director disease disorder disperser doc document drug employee entity enzyme event film firm \
    flower friend gene hashtag herbivore hero host ingredient insect interactor item journal \
    keyword lncrna member metabolite microbe mirna movie muscle neighbor neighbour neuron \
    organisation organization page paper parasite parasitoid participant partner pathogen pathway \
    patient person phage phenotype plant player pollinator predator prey product project protein \
    reaction recipe song species station student symptom tag target taxon team term tf topic user \
    virus visitor word";
/// Words for a categorical attribute of a vertex or an edge.
const TRAITS: &str = "annotation category class cluster color colour comment community condition \
    database dataset definition department description direction directed effect evidence family \
    firstname gender genus grade group habitat interaction kind lastname layer link method mode \
    module note notes order party pmid predicate prénom pubmed race reference region relation \
    relationship remark role sex sexe shape sign site status study surname tissue type url";
/// Words for a number that was measured, or a time.
const MEASURES: &str = "age amount betweenness biomass birthdate confidence correlation count date day \
    deathdate degree distance duration freq frequency height hour index lat latitude length lon \
    long longitude month num number price probability pval pvalue rank rating score size step \
    strength t time timestamp total value w week weight weights x y year";

/// What the lists above say of a word.
#[derive(Clone, Copy, Default)]
struct WordInfo {
    topic: Topic,
    /// For the first end and for the second, a bit for each pair of lists that has the word there.
    /// The directed pairs have the low bits.
    marks: [u32; 2],
}

fn look_up(word: &str) -> WordInfo {
    static WORDS: LazyLock<FxHashMap<&str, WordInfo>> = LazyLock::new(|| {
        let mut table = FxHashMap::<_, WordInfo>::default();
        let topics = [Topic::Id, Topic::Kind, Topic::Trait, Topic::Measure];
        for (list, topic) in [GENERIC, KINDS, TRAITS, MEASURES].into_iter().zip(topics) {
            for word in list.split_whitespace() {
                table.entry(word).or_default().topic = topic;
            }
        }
        for (bit, &(first, second)) in DIRECTED.iter().chain(UNDIRECTED).enumerate() {
            for (end, list) in [first, second].into_iter().enumerate() {
                for word in list.split(' ') {
                    table.entry(word).or_default().marks[end] |= 1 << bit;
                }
            }
        }
        table
    });
    WORDS.get(word).copied().unwrap_or_default()
}

const DIRECTED_MARKS: u32 = (1 << DIRECTED.len()) - 1;

fn is_known(word: &str) -> bool {
    let WordInfo { topic, marks: [first, second] } = look_up(word);
    topic != Topic::Unknown || (first | second) & DIRECTED_MARKS != 0
}

/// What a column holds, by its heading. Where a heading's words disagree, the greatest counts.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Topic {
    #[default]
    Unknown,
    /// A vertex of any kind, as in `id` or `name`.
    Id,
    /// A vertex of some kind, as in `gene` or `plant`.
    Kind,
    /// A categorical attribute, as in `sex`.
    Trait,
    /// A number or a time, as in `score`.
    Measure,
}

/// A heading as words in lower case: `cellId_pre2` is `cell id pre 2`.
pub(crate) struct Heading(Vec<String>);

impl Heading {
    pub fn of(cell: &str) -> Self {
        let (mut words, mut last) = (Vec::<String>::new(), ' ');
        // RegulonDB numbers its headings: `3)regulatorName`.
        let cell = cell
            .split_once(')')
            .filter(|(number, _)| number.parse::<u8>().is_ok())
            .map_or(cell, |it| it.1);
        for c in cell.chars().take(100) {
            let continues_word = last.is_alphanumeric()
                && last.is_numeric() == c.is_numeric()
                && !(last.is_lowercase() && c.is_uppercase());
            if c.is_alphanumeric() {
                match words.last_mut() {
                    Some(word) if continues_word => word.extend(c.to_lowercase()),
                    _ => words.push(c.to_lowercase().collect()),
                }
            }
            last = c;
        }
        if words.starts_with(&["mi".into(), "rna".into()]) {
            words.splice(..2, ["mirna".into()]);
        }
        // A known word may hide in a compound or a plural, as in "userid" and "plants".
        let split = |word: String| {
            let is_stem = |stem: &&str| stem.len() > 1 && !is_known(&word) && is_known(stem);
            let cut = |end| Some((word.strip_suffix(end).filter(is_stem)?.to_owned(), end));
            match ["id", "name", "s"].into_iter().find_map(cut) {
                Some((stem, "s")) => vec![stem],
                Some((stem, end)) => vec![stem, end.into()],
                None => vec![word],
            }
        };
        Self(words.into_iter().flat_map(split).collect())
    }

    pub fn topic(&self) -> Topic {
        let has_noun =
            self.0.iter().any(|word| matches!(look_up(word).topic, Topic::Id | Topic::Kind));
        // A letter is a measure only on its own, and the number of a node is its id.
        let counts = |word: &&String| {
            (word.len() > 1 || self.0.len() == 1)
                && !(has_noun && ["index", "number", "num"].contains(&word.as_str()))
        };
        self.0.iter().filter(counts).map(|word| look_up(word).topic).max().unwrap_or_default()
    }

    /// Returns the word for the kind of vertex, if the heading names one.
    pub fn kind(&self) -> Option<&str> {
        if self.topic() != Topic::Kind {
            return None;
        }
        self.0.iter().find(|word| look_up(word).topic == Topic::Kind).map(String::as_str)
    }

    /// Whether it is mostly of words that headers use.
    pub fn is_familiar(&self) -> bool {
        let words =
            self.0.iter().filter(|word| word.len() > 1 && !word.starts_with(char::is_numeric));
        let known = words.clone().filter(|word| is_known(word)).count();
        known > 0 && 2 * known >= words.count()
    }

    /// Tests whether this heading and `other` name an edge's first and second end. If so, returns
    /// whether they give it a direction, as `pre` and `post` do and `a` and `b` do not.
    pub fn leads_to(&self, other: &Self) -> Option<bool> {
        // This counts the words of `a` that `b` lacks, and joins their bits for one end.
        let own = |a: &Self, b: &Self, end: usize| {
            let words = a.0.iter().filter(|word| !b.0.contains(word));
            words.fold((0, 0), |(count, marks), word| (count + 1, marks | look_up(word).marks[end]))
        };
        let ((words, first), (other_words, second)) = (own(self, other, 0), own(other, self, 1));
        let is_directed = words + other_words <= 4 && first & second & DIRECTED_MARKS != 0;
        (is_directed || words + other_words == 2 && first & second != 0).then_some(is_directed)
    }

    /// The words that two headings share, as `kind` for `kind_pre` and `kind_post`.
    pub fn stem(&self, other: &Self) -> String {
        self.0.iter().filter(|word| other.0.contains(word)).cloned().collect::<Vec<_>>().join(" ")
    }

    /// Whether this heading comes `steps` after the first of a series, as `friend3` comes 2 after
    /// `friend1`.
    pub fn continues(&self, first: &Self, steps: usize) -> bool {
        [["1", "2", "3"], ["a", "b", "c"]].iter().any(|series| {
            let later =
                first.0.iter().map(|word| if word == series[0] { series[steps] } else { word });
            first.0.iter().any(|word| word == series[0])
                && later.eq(self.0.iter().map(String::as_str))
        })
    }
}
