//! The errors of a census, and the limits behind them.

use super::typed::{MAX_CLASSES, MAX_UNKNOWNS};
use crate::job::Cancelled;
use crate::labels::MAX_DYADS;
use crate::motif::MAX_TINY;
use crate::{Error, ErrorCode};

/// Why there is no census.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CensusError {
    /// The size is not from 1 to 8.
    #[error(
        "a census is of motifs of 1 to {MAX_TINY} vertices, not {0}; count larger motifs one by one"
    )]
    Size(usize),
    /// A typed network has too many motifs of this size.
    #[error(
        "this census would pass the limit of {MAX_CLASSES} motifs, or of {MAX_UNKNOWNS} partial results; \
         try a smaller size or fewer types, or count motifs one by one"
    )]
    TooManyMotifs,
    /// Copies that are not induced have too many sorts of dyad.
    #[error(
        "the edges of a pair can be chosen in more than the limit of {MAX_DYADS} different ways"
    )]
    TooManyLinks,
    /// Only a plain motif has an equation to show.
    #[error("the equation is shown only for a motif without arrows and types")]
    TypedMotif,
    /// The method that was asked for cannot do this; the text says what it can.
    #[error("{0}; use the method auto")]
    Method(&'static str),
    /// It was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl From<CensusError> for Error {
    fn from(cause: CensusError) -> Self {
        match cause {
            CensusError::Size(_) | CensusError::Method(_) => Self::new(ErrorCode::Option, cause),
            CensusError::TypedMotif => Self::new(ErrorCode::Motif, cause),
            CensusError::TooManyMotifs | CensusError::TooManyLinks => {
                Self::new(ErrorCode::Limit, cause)
            }
            CensusError::Cancelled(cause) => cause.into(),
        }
    }
}

impl CensusError {
    pub(crate) fn check_size(k: usize) -> Result<(), Self> {
        if (1..=MAX_TINY).contains(&k) { Ok(()) } else { Err(Self::Size(k)) }
    }
}
