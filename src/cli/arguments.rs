//! The commands and their flags. The doc comments are the help text.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, value_parser};
use coremotif::formats::{Column, Format};
use coremotif::{
    EstimateOptions, InstanceOptions, Method, Motif, NullModel, Region, SignificanceOptions,
    Subject,
};

const EXAMPLES: &str = "\
Examples:
  coremotif info yeast.gml
  coremotif count yeast.gml --motif star:8
  coremotif census edges.csv -k 6 --csv > census.csv
  cat edges.txt | coremotif significance - -k 4 --samples 500 --json";

const MOTIF: &str = "A name (triangle, paw, feed-forward, ...), a family with its number of vertices \
    (5-star or star:5, path:5, cycle:5, clique:5, wheel:5, fan-in:5, fan-out:5), edges (a-b,b-c or \
    'a:tf->b,b-[repression]->c'), or g6: and a graph6 string";

/// Exact counts of induced network motifs
#[derive(Parser)]
#[command(name = "coremotif", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show a network's size and its core-periphery profile
    Info {
        #[command(flatten)]
        common: Common,
    },
    /// Count one motif of up to 32 vertices, with each root's multipliers
    Count {
        #[arg(short, long, help = MOTIF)]
        motif: Motif,
        /// How to count
        #[arg(long, value_enum, default_value_t)]
        method: Method,
        /// List the hubs of the 1-shell too; with --csv, in place of the roots
        #[arg(long)]
        hubs: bool,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Split one motif's count by the directions and types that it leaves unsaid
    Variants {
        #[arg(short, long, help = MOTIF)]
        motif: Motif,
        /// How to count
        #[arg(long, value_enum, default_value_t)]
        method: Method,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Draw instances of one motif uniformly, or list them all
    Instances {
        #[arg(short, long, help = MOTIF)]
        motif: Motif,
        /// List every instance as it is found: a column for each vertex of the motif, and for each
        /// direction or type that it leaves free. With --json, a line each
        #[arg(long, conflicts_with = "Sample")]
        all: bool,
        #[command(flatten)]
        sample: Sample,
        /// Only those in this region
        #[arg(long, value_enum)]
        region: Option<Region>,
        /// Only those that reach into this root's tree
        #[arg(long, value_name = "NAME")]
        root: Option<String>,
        /// Only those that hold this vertex
        #[arg(long, value_name = "NAME")]
        vertex: Option<String>,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        common: Common,
    },
    /// Count every motif of one size
    Census {
        /// The number of vertices in each motif, from 1 to 8
        #[arg(short, value_parser = value_parser!(u8).range(1..=8))]
        k: u8,
        /// Split each count into shell, boundary and core
        #[arg(long)]
        regions: bool,
        /// How to count
        #[arg(long, value_enum, default_value_t)]
        method: Method,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Count the 16 classes of triad in a directed network
    TriadCensus {
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Count the instances of one motif on each edge, by role
    EdgeRoles {
        #[arg(short, long, help = MOTIF)]
        motif: Motif,
        /// Print a row for each arrow and each type of edge, and not one for each joined pair
        #[arg(long, conflicts_with = "json")]
        by_edge: bool,
        /// How to count
        #[arg(long, value_enum, default_value_t)]
        method: Method,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Count how often each vertex plays each role of one motif, or of all motifs of one size
    Roles {
        #[command(flatten)]
        subject: Motifs,
        /// How to count one motif
        #[arg(long, value_enum, default_value_t, conflicts_with = "k")]
        method: Method,
        #[command(flatten)]
        copies: Copies,
        /// How many leading vertices to show for each role; --csv and --json have all
        #[arg(long, default_value_t = 10, value_name = "VERTICES", conflicts_with_all = ["json", "csv"])]
        top: usize,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Count how often each vertex plays each role of all small motifs
    Orbits {
        /// The number of vertices in the largest motifs, from 2 to 6; 5 gives ORCA's 73 orbits
        #[arg(short, default_value_t = 5, value_parser = value_parser!(u8).range(2..=6))]
        k: u8,
        /// Print bare counts as ORCA does; where names are numbers, line i is vertex i, from 0
        #[arg(long, conflicts_with_all = ["json", "csv"])]
        orca: bool,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Estimate one motif's count, or all of one size, with 95% intervals
    Estimate {
        #[command(flatten)]
        subject: Motifs,
        /// The most time that the importance sampling may take
        #[arg(long, default_value_t = EstimateOptions::default().seconds)]
        seconds: f64,
        /// Draw exactly so many samples, however long they take
        #[arg(long, conflicts_with = "seconds")]
        dives: Option<u32>,
        /// The same seed and number of dives give the same result everywhere
        #[arg(long, default_value_t = EstimateOptions::default().seed)]
        seed: u32,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        common: Common,
    },
    /// Set motif counts beside those of random networks
    Significance {
        #[command(flatten)]
        subject: Motifs,
        #[command(flatten)]
        sampling: Sampling,
        /// Your own networks, in place of random ones; they are read with the same flags
        #[arg(long, num_args = 1.., value_name = "FILE", conflicts_with = "Sampling")]
        against: Vec<PathBuf>,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
    },
    /// Print the explorer as one HTML file, which opens on this network and needs no server
    Html {
        #[arg(short, long, help = MOTIF, default_value = "path:3")]
        motif: String,
        /// An HTML file saved by coremotif, whose explorer is used; pip's install has its own
        #[arg(long, value_name = "FILE")]
        explorer: Option<PathBuf>,
        #[command(flatten)]
        input: Input,
    },
    /// Set the significance profiles, or the censuses, of several networks side by side
    Compare {
        /// The number of vertices in each motif, from 1 to 8
        #[arg(short, value_parser = value_parser!(u8).range(1..=8))]
        k: u8,
        /// Compare the counts themselves, with no random networks
        #[arg(long, conflicts_with = "Sampling")]
        census: bool,
        #[command(flatten)]
        sampling: Sampling,
        #[command(flatten)]
        copies: Copies,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        common: Common,
        /// The other networks; they are read with the same flags
        #[arg(required = true, help_heading = None)]
        others: Vec<PathBuf>,
    },
}

// Doc comments on these groups would replace their commands' help, so they have plain ones.

// Which instances to draw.
#[derive(Args)]
pub struct Sample {
    /// How to count
    #[arg(long, value_enum, default_value_t)]
    pub method: Method,
    /// How many, at most
    #[arg(long, default_value_t = InstanceOptions::default().limit)]
    pub limit: u32,
    /// The same seed gives the same instances everywhere
    #[arg(long, default_value_t = InstanceOptions::default().seed)]
    pub seed: u32,
}

// Which random networks to draw.
#[derive(Args)]
pub struct Sampling {
    /// How many random networks
    #[arg(long, default_value_t = SignificanceOptions::default().samples)]
    samples: u32,
    /// The same seed gives the same result everywhere
    #[arg(long, default_value_t = SignificanceOptions::default().seed)]
    seed: u32,
    /// What the random networks keep
    #[arg(long, value_enum, default_value_t)]
    model: NullModel,
    /// The switches attempted for each edge [default: 20, or more where that does not mix]
    #[arg(long)]
    switches: Option<u32>,
    /// How to count each network
    #[arg(long, value_enum, default_value_t)]
    method: Method,
}

impl Sampling {
    pub fn options(&self, copies: &Copies) -> SignificanceOptions {
        let defaults = SignificanceOptions::default();
        SignificanceOptions {
            samples: self.samples,
            seed: self.seed,
            model: self.model,
            switches: self.switches.unwrap_or(defaults.switches),
            exact_switches: self.switches.is_some(),
            induced: copies.are_induced(),
            method: self.method,
        }
    }
}

// One motif, or all motifs of one size.
#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Motifs {
    /// Every motif of this many vertices, from 1 to 8
    #[arg(short, value_parser = value_parser!(u8).range(1..=8))]
    k: Option<u8>,
    #[arg(short, long, help = MOTIF)]
    motif: Option<Motif>,
}

impl From<Motifs> for Subject {
    fn from(Motifs { k, motif }: Motifs) -> Self {
        match motif {
            Some(motif) => Self::Motif(Box::new(motif)),
            None => Self::Size(k.unwrap_or(0).into()),
        }
    }
}

#[derive(Args)]
pub struct Copies {
    /// Count sets of edges, whatever else joins their ends
    #[arg(long, aliases = ["not-induced", "no-induced"])]
    non_induced: bool,
}

impl Copies {
    pub fn are_induced(&self) -> bool {
        !self.non_induced
    }
}

#[derive(Args, Default)]
pub struct Threads {
    /// How many threads to use [default: one a core]
    #[arg(long, value_parser = value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

// What nearly every command takes: its input, and the form of its output.
#[derive(Args)]
pub struct Common {
    /// Print JSON, with counts as decimal strings
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    /// Print CSV
    #[arg(long)]
    pub csv: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
#[command(next_help_heading = "Reading the file (recognised from its content by default)")]
pub struct Input {
    /// The network file, which may be gzipped; - is standard input
    #[arg(help_heading = None)]
    pub file: PathBuf,
    #[arg(long, help = format_help())]
    pub format: Option<Format>,
    /// A table's first row names its columns
    #[arg(long, conflicts_with = "no_header")]
    pub header: bool,
    /// A table's first row is data
    #[arg(long)]
    pub no_header: bool,
    /// The two columns that hold an edge's ends, by name or by number from 1
    #[arg(long, value_name = "A,B", value_parser = columns)]
    pub columns: Option<[Column; 2]>,
    /// The character between cells; `tab` for a tab, and a space for any run of blanks
    #[arg(long, value_name = "CHARACTER", value_parser = delimiter)]
    pub delimiter: Option<char>,
    /// How many rows stand above a table
    #[arg(long, value_name = "ROWS")]
    pub skip: Option<u32>,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// Lines that start with # or % are comments
    #[arg(long, conflicts_with = "no_comments")]
    pub comments: bool,
    /// Lines that start with # or % are data
    #[arg(long)]
    pub no_comments: bool,
    /// The text's encoding, such as shift_jis
    #[arg(long, value_name = "LABEL")]
    pub encoding: Option<String>,
    /// The member of a zip file
    #[arg(long, value_name = "NAME")]
    pub member: Option<String>,
    /// The two columns, or a matrix's rows and columns, are two kinds of vertex
    #[arg(long, conflicts_with = "no_two_mode")]
    pub two_mode: bool,
    /// They are one kind of vertex
    #[arg(long)]
    pub no_two_mode: bool,
    /// NA, - and the like mean that an edge's end is missing
    #[arg(long, conflicts_with = "no_missing")]
    pub missing: bool,
    /// They are names like any other
    #[arg(long)]
    pub no_missing: bool,
    /// A matrix's columns act on its rows, or an array has its edges' ends in two rows
    #[arg(long, conflicts_with = "no_transpose")]
    pub transpose: bool,
    /// Its rows act on its columns
    #[arg(long)]
    pub no_transpose: bool,
    /// Names that differ only in case, width or the spelling of a number are one vertex
    #[arg(long, conflicts_with = "no_loose_names")]
    pub loose_names: bool,
    /// They are two
    #[arg(long)]
    pub no_loose_names: bool,
    /// Stop if there is any doubt about how to read the file
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub choices: ChoiceFlags,
}

#[derive(Args)]
#[command(
    next_help_heading = "Directions, types and columns (ignored by default, but in our own exports)"
)]
pub struct ChoiceFlags {
    /// Each edge runs from its first end to its second
    #[arg(long, conflicts_with = "no_directed")]
    pub directed: bool,
    /// Edges have no direction, even in a file that coremotif exported with directions
    #[arg(long)]
    pub no_directed: bool,
    /// Turn every arrow round
    #[arg(long)]
    pub reverse: bool,
    /// The column or attribute with the edges' types; `sign` gives + and - by the weight
    #[arg(long, value_name = "NAME")]
    pub edge_type: Option<String>,
    /// The attribute with the vertices' types; `loop` tells those with a loop from the others
    #[arg(long, value_name = "NAME")]
    pub vertex_type: Option<String>,
    /// A table of the vertices' attributes, keyed by its first column
    #[arg(long, value_name = "FILE")]
    pub vertex_table: Option<PathBuf>,
    /// Keep only the edges that meet conditions, such as 'score >= 500 and origin = lab'
    #[arg(long = "where", value_name = "CONDITIONS")]
    pub conditions: Option<String>,
    /// The column of numbers whose signs, + and -, are the edges' types
    #[arg(long, value_name = "NAME")]
    pub sign_of: Option<String>,
    /// Make one edge of a pair's rows, or of an arc's, first, with their number in the column `rows`
    #[arg(long)]
    pub count_rows: bool,
    /// The column or attribute with the edges' weights [default: weight]
    #[arg(long, value_name = "NAME")]
    pub weight: Option<String>,
    /// Keep only the edges of at least this weight
    #[arg(long, value_name = "NUMBER", allow_negative_numbers = true)]
    pub min_weight: Option<f64>,
    /// Add up the weights of a pair's rows, or of an arc's, first
    #[arg(long, conflicts_with = "no_sum_weights")]
    pub sum_weights: bool,
    /// Weigh each row on its own
    #[arg(long)]
    pub no_sum_weights: bool,
}

fn format_help() -> String {
    let names: Vec<_> = Format::ALL.iter().map(Format::to_string).collect();
    format!("The file's format: {}", names.join(", "))
}

fn columns(text: &str) -> Result<[Column; 2], &'static str> {
    let (source, target) = text.split_once(',').ok_or("give two columns, as 1,3 or from,to")?;
    Ok([source, target].map(|column| {
        let Ok(column) = column.trim().parse();
        column
    }))
}

fn delimiter(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        _ => text.parse().map_err(|_| "give one character, or tab"),
    }
}
