//! One error for every call, with a code that the shells pass on.

use std::fmt;

use crate::job::Cancelled;
use crate::motif::MotifError;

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
    pub fn new(code: ErrorCode, cause: impl fmt::Display) -> Self {
        Self { code, message: cause.to_string() }
    }
}

/// Gives each of these errors one code.
macro_rules! coded {
    ($($error:ty => $code:ident),* $(,)?) => {$(
        impl From<$error> for $crate::Error {
            fn from(cause: $error) -> Self {
                Self::new($crate::ErrorCode::$code, cause)
            }
        }
    )*};
}
pub(crate) use coded;

coded! {
    Cancelled => Cancelled,
    MotifError => Motif,
    crate::trees::ShapeError => Option,
    crate::trees::ReductionError => Option,
}
