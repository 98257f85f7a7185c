//! Notes and errors, which go to standard error.

use std::io::{self, Write};

/// The result of a step. Any error ends the command, and its message is shown as it is.
pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Writes a line to standard error. If that is closed, the results are still wanted.
pub fn tell(kind: &str, text: &str) {
    writeln!(io::stderr(), "{kind}: {}", printable(text)).unwrap_or_default();
}

/// A text without the characters that would steer a terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
