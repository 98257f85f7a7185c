//! Numbers motifs by their canonical text, which is all that two networks' results have in common.

use crate::numbers::random::mix;
use crate::tables::Numbering;

/// Hashes a text, in the same way on every platform.
pub(super) fn digest(text: &str) -> u64 {
    text.bytes().fold(1, |hash, byte| mix(hash ^ u64::from(byte)))
}

#[derive(Default)]
pub(super) struct Texts<'a> {
    numbers: Numbering,
    /// The texts in the order in which they were first met, which is that of their numbers.
    pub all: Vec<&'a str>,
}

impl<'a> Texts<'a> {
    pub fn number(&mut self, text: &'a str) -> usize {
        let number =
            self.numbers.number_long(digest(text), |known| self.all[known] == text) as usize;
        if number == self.all.len() {
            self.all.push(text);
        }
        number
    }
}
