//! What the words of a header say about its columns.

/// Words that mark the two ends of an edge that has a direction, the tail's first.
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
    ("start out", "end in"),
    ("von quelle origen origem origine fuente", "nach ziel destino cible"),
];
/// Words that mark the two ends of any edge.
const UNDIRECTED: &[(&str, &str)] = &[
    ("1", "2"),
    ("a", "b"),
    ("i", "j"),
    ("u", "v"),
    ("left", "right"),
    ("one first", "two second"),
];

/// Words for a vertex of any kind.
const GENERIC: &str = "id ids name names label node nodes vertex vertices key symbol accession";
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
/// Words for what is said of a vertex or an edge.
const TRAITS: &str = "annotation category class cluster color colour comment community condition \
    database dataset definition department description direction directed effect evidence family \
    firstname gender genus grade group habitat interaction kind lastname layer link method mode \
    module note notes order party pmid predicate prénom pubmed race reference region relation \
    relationship role sex sexe shape sign site status study surname tissue type url";
/// Words for a number that was measured, or a time.
const MEASURES: &str = "age amount betweenness birthdate confidence correlation count date day \
    deathdate degree distance duration freq frequency height hour index lat latitude length lon \
    long longitude month num number price probability pval pvalue rank rating score size step \
    strength t time timestamp total value w week weight weights x y year";

fn is_in(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known == word)
}

fn is_known(word: &str) -> bool {
    let is_mark = |&(a, b): &(&str, &str)| word.len() > 1 && (is_in(a, word) || is_in(b, word));
    [GENERIC, KINDS, TRAITS, MEASURES].iter().any(|list| is_in(list, word))
        || DIRECTED.iter().any(is_mark)
}

/// What a column holds, by its heading.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Topic {
    Unknown,
    Id,
    Kind,
    Trait,
    Measure,
}

/// A heading as words in lower case: `cellId_pre2` is `cell id pre 2`.
pub(super) struct Heading(Vec<String>);

impl Heading {
    pub fn of(cell: &str) -> Self {
        let (mut words, mut last) = (Vec::<String>::new(), ' ');
        for c in cell.chars().take(100) {
            let goes_on = last.is_alphanumeric()
                && last.is_numeric() == c.is_numeric()
                && !(last.is_lowercase() && c.is_uppercase());
            match words.last_mut().filter(|_| goes_on) {
                _ if !c.is_alphanumeric() => {}
                Some(word) => word.extend(c.to_lowercase()),
                None => words.push(c.to_lowercase().collect()),
            }
            last = c;
        }
        if words.starts_with(&["mi".into(), "rna".into()]) {
            words.splice(..2, ["mirna".into()]);
        }
        // As in "userid" and "plants".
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

    fn has(&self, list: &str) -> bool {
        self.0.iter().any(|word| is_in(list, word))
    }

    pub fn topic(&self) -> Topic {
        // A letter is a measure only on its own: "name.x" is what R makes of a join.
        let is_measure =
            |word: &String| is_in(MEASURES, word) && (word.len() > 1 || self.0.len() == 1);
        let is_number_of = self.has("index number num") && (self.has(KINDS) || self.has(GENERIC));
        match () {
            () if self.0.iter().any(is_measure) && !is_number_of => Topic::Measure,
            () if self.has(TRAITS) => Topic::Trait,
            () if self.has(KINDS) => Topic::Kind,
            () if self.has(GENERIC) => Topic::Id,
            () => Topic::Unknown,
        }
    }

    /// The word for the kind of vertex.
    pub fn kind(&self) -> Option<&str> {
        let kind = self.0.iter().find(|word| is_in(KINDS, word));
        kind.filter(|_| self.topic() == Topic::Kind).map(String::as_str)
    }

    /// Whether it is mostly of words that headers use.
    pub fn is_familiar(&self) -> bool {
        let words =
            self.0.iter().filter(|word| word.len() > 1 && !word.starts_with(char::is_numeric));
        let known = words.clone().filter(|word| is_known(word)).count();
        known > 0 && 2 * known >= words.count()
    }

    /// If the two mark the ends of an edge, from this to the other: whether that has a direction.
    pub fn leads_to(&self, other: &Self) -> Option<bool> {
        let own =
            |a: &Self, b: &Self| Self(a.0.iter().filter(|it| !b.0.contains(it)).cloned().collect());
        let (own, others) = (own(self, other), own(other, self));
        let fits = |&(from, to): &(&str, &str)| own.has(from) && others.has(to);
        let is_bare = own.0.len() == 1 && others.0.len() == 1;
        let is_directed = own.0.len() + others.0.len() <= 4 && DIRECTED.iter().any(fits);
        (is_directed || is_bare && UNDIRECTED.iter().any(fits)).then_some(is_directed)
    }

    /// The words that two headings share, as `kind` for `kind_pre` and `kind_post`.
    pub fn stem(&self, other: &Self) -> String {
        self.0.iter().filter(|word| other.0.contains(word)).cloned().collect::<Vec<_>>().join(" ")
    }

    /// Whether it comes so many steps after the first of a series, as `friend3` does 2 after `friend1`.
    pub fn continues(&self, first: &Self, steps: usize) -> bool {
        [["1", "2", "3"], ["a", "b", "c"]].iter().any(|series| {
            let later =
                first.0.iter().map(|word| if word == series[0] { series[steps] } else { word });
            first.has(series[0]) && later.eq(self.0.iter().map(String::as_str))
        })
    }
}
