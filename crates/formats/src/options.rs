//! What a caller may say about a file. Whatever is left out is recognised from the content.

use std::{convert::Infallible, fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// How to read a file.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file's name: a hint, which the content overrules.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub format: Option<Format>,
    /// Whether a table's first row names its columns.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub header: Option<bool>,
    /// The two columns of a table that hold an edge's ends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub columns: Option<[Column; 2]>,
    /// The character between a table's cells. A space stands for any run of spaces and tabs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub delimiter: Option<char>,
    /// How many rows stand above a table, not counting blank lines and comments.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub skip: Option<u32>,
    /// The name of the workbook's sheet to read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// Whether a table's lines that start with `#` or `%` are comments.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub comments: Option<bool>,
    /// The text's encoding by its WHATWG label, such as `shift_jis`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// The name of the zip file's member to read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub member: Option<String>,
    /// Whether a table's two ends, or a matrix's rows and columns, are two kinds of vertex.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub two_mode: Option<bool>,
    /// Whether `NA`, `-` and the like, as an edge's end in a table, mean that it is missing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub missing: Option<bool>,
    /// Whether a matrix's columns act on its rows, or an array has its edges' ends in two rows.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub transpose: Option<bool>,
    /// Whether names that differ only in case, width or the spelling of a number are one vertex.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub loose_names: Option<bool>,
    /// A second file: a table with a row for each vertex, keyed by its first column.
    #[serde(skip)]
    pub vertex_table: Option<Vec<u8>>,
    /// The attributes that must be kept, however large the file.
    #[serde(skip)]
    pub(super) wanted: Vec<String>,
}

impl ReadOptions {
    /// Whether an option is given that only a table has.
    pub(super) fn describes_table(&self) -> bool {
        self.header.is_some() || self.columns.is_some() || self.skip.is_some()
    }
}

/// A table's column, by its number from 1 or by its name in the header.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Column {
    Number(u32),
    Name(String),
}

impl FromStr for Column {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(text.parse().map_or_else(|_| Self::Name(text.into()), Self::Number))
    }
}

/// A file format.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// A table with an edge a row, with or without a header. CSV and TSV files are mostly this.
    #[default]
    #[serde(alias = "csv", alias = "fanmod")]
    EdgeList,
    /// A table with a row and a column for each vertex.
    Matrix,
    /// A table whose rows hold a vertex and then its neighbours.
    AdjList,
    /// An Excel workbook that holds a table, as `.xlsx` or `.xls`.
    #[serde(alias = "xls")]
    Xlsx,
    GraphMl,
    Gexf,
    Gml,
    Pajek,
    /// Matrix Market.
    Mtx,
    Dot,
    Sif,
    Leda,
    /// graph6, sparse6 or digraph6.
    #[serde(alias = "sparse6")]
    Graph6,
    /// Node-link, graphology or Cytoscape JSON.
    Json,
    /// A table with a vertex a row, and no edges.
    Vertices,
    /// CX and CX2, of Cytoscape and NDEx.
    #[serde(alias = "cx2")]
    Cx,
    Xgmml,
    Gdf,
    /// UCINET DL.
    Dl,
    Metis,
    Dimacs,
    /// A NumPy array that holds a matrix or a list of edges, or SciPy's sparse matrix.
    #[serde(alias = "npz")]
    Npy,
}

impl Format {
    pub const ALL: &[Self] = &[
        Self::EdgeList,
        Self::Matrix,
        Self::AdjList,
        Self::Xlsx,
        Self::GraphMl,
        Self::Gexf,
        Self::Gml,
        Self::Pajek,
        Self::Mtx,
        Self::Dot,
        Self::Sif,
        Self::Leda,
        Self::Graph6,
        Self::Json,
        Self::Vertices,
        Self::Cx,
        Self::Xgmml,
        Self::Gdf,
        Self::Dl,
        Self::Metis,
        Self::Dimacs,
        Self::Npy,
    ];

    /// Whether the format is rows of cells, which the table options apply to.
    pub(super) fn is_table(self) -> bool {
        [Self::EdgeList, Self::Matrix, Self::AdjList, Self::Sif, Self::Vertices].contains(&self)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(formatter)
    }
}

impl FromStr for Format {
    type Err = serde::de::value::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::deserialize(serde::de::value::StrDeserializer::new(&text.to_ascii_lowercase()))
    }
}
