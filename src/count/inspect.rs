//! The call `derive`, and the errors of the calls that ask about a vertex or about instances.

use crate::labels::{Direction, LabelMatcher, LabelTable, NULL_DYAD};
use crate::prepared::check_labels_exist;

use crate::trees::{Derivation, Shape, ShapeError, Shapes, SubtreeCounter};
use crate::{Cancelled, Error, ErrorCode, MotifError, Network};

/// The most instances that one call draws.
pub(super) const MAX_INSTANCES: u32 = 10_000;

/// Why a question about some vertex or instances has no answer.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InspectError {
    /// No vertex has this name.
    #[error("the network has no vertex named “{0}”")]
    UnknownVertex(String),
    /// This vertex heads no tree.
    #[error("“{0}” is neither a root nor the top of a tree component")]
    NotARoot(String),
    /// Too many instances were asked for.
    #[error("at most {MAX_INSTANCES} instances can be drawn at once, not {0}")]
    Limit(u32),
    /// The shape is malformed.
    #[error(transparent)]
    Shape(#[from] ShapeError),
    /// The motif or the shape does not suit the network.
    #[error(transparent)]
    Motif(#[from] MotifError),
    /// The method cannot count this.
    #[error(transparent)]
    Method(Error),
    /// It was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl From<InspectError> for Error {
    fn from(cause: InspectError) -> Self {
        match cause {
            InspectError::Cancelled(cause) => cause.into(),
            InspectError::Motif(cause) => cause.into(),
            InspectError::Method(cause) => cause,
            _ => Self::new(ErrorCode::Option, cause),
        }
    }
}

impl Network {
    /// Shows how the multiplier of a shape, given in brackets, comes about at a vertex. Time is
    /// linear in the vertex's tree and exponential in the shape alone.
    ///
    /// ```
    /// let derivation = coremotif::Network::example().derive("e", "(()())")?;
    /// assert_eq!((derivation.leaves.needed, derivation.leaves.available), (2, 3));
    /// assert_eq!(derivation.multiplier, 3.into());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn derive(&self, vertex: &str, shape: &str) -> Result<Derivation, InspectError> {
        self.derive_for(vertex, shape, true)
    }

    /// [`Self::derive`] for a count that is induced or not. The two differ only for a typed shape,
    /// since several edges on one pair can serve it in several ways.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// assert_eq!(network.derive_for("e", "(())", false)?, network.derive("e", "(())")?);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn derive_for(
        &self,
        vertex: &str,
        shape: &str,
        induced: bool,
    ) -> Result<Derivation, InspectError> {
        let vertex = self.vertex(vertex)?;
        let mut shapes = Shapes::default();
        let mut asked = LabelTable::default();
        let parsed = shapes.parse(shape, &mut asked)?;
        check_labels_exist(&self.decomposed, &asked)?;
        if !asked.aspects().is_plain() && !is_fully_labelled(&shapes, &asked) {
            return Err(MotifError::Unreadable(format!(
                "the shape “{shape}” must give a direction, an edge's type or a vertex's type for \
                 every child or for none"
            ))
            .into());
        }
        let decomposed = self.decomposed.restricted_to(asked.aspects());
        // The shape is read again, so that its labels get the network's numbers.
        let mut label_table =
            decomposed.labels.as_ref().map(|labels| (*labels.label_table).clone());
        let mut subtrees = SubtreeCounter::default();
        let pattern = match &mut label_table {
            Some(label_table) => subtrees.patterns.parse(shape, label_table)?,
            None => subtrees.patterns.parse(&shapes.text(parsed, None), &mut asked)?,
        };
        subtrees.matcher = LabelMatcher::new(label_table.map(Into::into), induced);
        Ok(Derivation::new(decomposed.periphery(), &decomposed.children(vertex), subtrees, pattern))
    }

    /// The number of the vertex with this name, in linear time.
    pub(super) fn vertex(&self, name: &str) -> Result<u32, InspectError> {
        let number = self.names().iter().position(|known| known == name);
        number
            .map(|number| number as u32)
            .ok_or_else(|| InspectError::UnknownVertex(name.to_owned()))
    }

    /// The number of the root or top with this name.
    pub(super) fn root(&self, name: &str) -> Result<u32, InspectError> {
        let root = self.vertex(name)?;
        if !self.decomposed.forest().heads_tree(root) {
            return Err(InspectError::NotARoot(name.to_owned()));
        }
        Ok(root)
    }
}

/// Whether a typed shape gives each aspect that it mentions for every child.
fn is_fully_labelled(shapes: &Shapes, asked: &LabelTable) -> bool {
    let mentioned = asked.aspects();
    let mut children = (0..shapes.len() as u32).flat_map(|shape| shapes.children(Shape(shape)));
    children.all(|child| child.label.dyad != NULL_DYAD)
        && asked.types.iter().all(|known| known.name.is_some() == mentioned.vertex_types)
        && asked.edges().all(|edge| {
            edge.name.is_some() == mentioned.edge_types
                && (edge.direction != Direction::Unsaid) == mentioned.directions
        })
}
