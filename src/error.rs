//! One error for every call, with a code that the shells pass on.

use std::fmt;

use crate::data::DataError;
use crate::job::Cancelled;
use crate::motif::MotifError;
use crate::trees::{ReductionError, ShapeError};

/// What was at fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The file or the data is no network.
    Read,
    /// The motif is unreadable, or asks for arrows or types that the network lacks.
    Motif,
    /// Another argument is out of range.
    Option,
    /// The null model allows no other network.
    Rewire,
    /// The answer would pass one of the stated limits.
    Limit,
    /// The caller stopped the call.
    Cancelled,
}

impl ErrorCode {
    /// The code as JavaScript and Python spell it.
    ///
    /// ```
    /// assert_eq!(coremotif::ErrorCode::Rewire.as_str(), "rewire");
    /// ```
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Read => "read",
            Self::Motif => "motif",
            Self::Option => "option",
            Self::Rewire => "rewire",
            Self::Limit => "limit",
            Self::Cancelled => "cancelled",
        }
    }
}

/// Any error of this crate. Each of the more specific ones converts into it.
///
/// ```
/// use coremotif::{Error, ErrorCode, Motif};
///
/// let error = Error::from("a-b,c-d".parse::<Motif>().unwrap_err());
/// assert_eq!(error.code, ErrorCode::Motif);
/// ```
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// What was at fault.
    pub code: ErrorCode,
    /// The cause, for people.
    pub message: String,
}

impl Error {
    /// An error with the text of `cause`.
    ///
    /// ```
    /// let error = coremotif::Error::new(coremotif::ErrorCode::Option, "no such size");
    /// assert_eq!(error.to_string(), "no such size");
    /// ```
    pub fn new(code: ErrorCode, cause: impl fmt::Display) -> Self {
        Self { code, message: cause.to_string() }
    }
}

impl From<Cancelled> for Error {
    fn from(cause: Cancelled) -> Self {
        Self::new(ErrorCode::Cancelled, cause)
    }
}

impl From<ShapeError> for Error {
    fn from(cause: ShapeError) -> Self {
        Self::new(ErrorCode::Option, cause)
    }
}

impl From<ReductionError> for Error {
    fn from(cause: ReductionError) -> Self {
        Self::new(ErrorCode::Option, cause)
    }
}

impl From<MotifError> for Error {
    fn from(cause: MotifError) -> Self {
        let is_limit = matches!(cause, MotifError::TooManyVariants | MotifError::TooManyLinks);
        Self::new(if is_limit { ErrorCode::Limit } else { ErrorCode::Motif }, cause)
    }
}

impl From<DataError> for Error {
    fn from(cause: DataError) -> Self {
        Self::new(if cause.is_choice() { ErrorCode::Option } else { ErrorCode::Read }, cause)
    }
}
