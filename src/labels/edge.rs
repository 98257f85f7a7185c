//! The direction and the type of one edge, and which such aspects a network or a motif has.

use std::sync::Arc;

/// A type's name, or `None` where the type is left unsaid.
pub(crate) type Name = Option<Arc<str>>;

/// Which way an edge runs, as seen from one end.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Direction {
    Unsaid,
    Out,
    In,
}

/// One edge of a dyad, as seen from one of its ends.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct DyadEdge {
    pub name: Name,
    pub direction: Direction,
}

impl DyadEdge {
    pub const PLAIN: Self = Self { name: None, direction: Direction::Unsaid };

    /// The same edge as seen from its other end.
    pub fn reversed(&self) -> Self {
        let direction = match self.direction {
            Direction::Unsaid => Direction::Unsaid,
            Direction::Out => Direction::In,
            Direction::In => Direction::Out,
        };
        Self { name: self.name.clone(), direction }
    }

    /// Whether `other` has whatever type and direction this edge specifies.
    pub fn admits(&self, other: &Self) -> bool {
        (self.name.is_none() || self.name == other.name)
            && (self.direction == Direction::Unsaid || self.direction == other.direction)
    }

    /// The edge with every other aspect left unsaid.
    pub fn restricted_to(&self, aspects: Aspects) -> Self {
        Self {
            name: if aspects.edge_types { self.name.clone() } else { None },
            direction: if aspects.directions { self.direction } else { Direction::Unsaid },
        }
    }
}

/// Which sorts of label a network has, or a motif mentions.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Aspects {
    pub directions: bool,
    pub edge_types: bool,
    pub vertex_types: bool,
}

impl Aspects {
    /// The number of combinations of aspects.
    pub const ALL: usize = 8;

    /// A number below [`Self::ALL`] that differs for each combination.
    pub fn index(self) -> usize {
        usize::from(self.directions)
            | usize::from(self.edge_types) << 1
            | usize::from(self.vertex_types) << 2
    }

    pub fn has_types(self) -> bool {
        self.edge_types || self.vertex_types
    }

    pub fn is_plain(self) -> bool {
        self == Self::default()
    }
}
