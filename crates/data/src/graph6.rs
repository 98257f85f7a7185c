//! McKay's graph6 encoding. The upper triangle of the adjacency matrix is read column by column,
//! and each six bits become one character.

/// It is added to six bits to make them a printable character.
const OFFSET: u8 = 63;

/// Why a string is not graph6.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Graph6Error {
    #[error("character {0} is outside graph6's range, ? to ~")]
    Character(usize),
    #[error("it ends before its number of vertices does")]
    NoSize,
    #[error("{vertices} vertices need {expected} characters of edges, but there are {found}")]
    Length { vertices: u64, expected: u128, found: usize },
}

/// Splits off the number of vertices that opens a graph6 or sparse6 string.
pub fn split_size(text: &[u8]) -> Result<(u64, &[u8]), Graph6Error> {
    if let Some(at) = text.iter().position(|byte| !(OFFSET..=126).contains(byte)) {
        return Err(Graph6Error::Character(at + 1));
    }
    let digits = match text {
        [126, 126, ..] => 2..8,
        [126, ..] => 1..4,
        _ => 0..1,
    };
    let size = text.get(digits.clone()).ok_or(Graph6Error::NoSize)?;
    let size = size.iter().fold(0, |size, byte| size << 6 | u64::from(byte - OFFSET));
    Ok((size, &text[digits.end..]))
}

/// The number of vertices and, lazily, the edges.
pub fn decode(text: &[u8]) -> Result<(u32, impl Iterator<Item = [u32; 2]>), Graph6Error> {
    let (vertices, body) = split_size(text)?;
    let expected = (u128::from(vertices) * u128::from(vertices.saturating_sub(1)) / 2).div_ceil(6);
    if expected != body.len() as u128 {
        return Err(Graph6Error::Length { vertices, expected, found: body.len() });
    }
    let edges = pairs(vertices as u32).zip(bits(body)).filter(|&(_, bit)| bit == 1);
    Ok((vertices as u32, edges.map(|(pair, _)| pair)))
}

/// Encodes a graph of at most 62 vertices.
pub fn encode(vertices: usize, adjacent: impl Fn(usize, usize) -> bool) -> String {
    let mut sextets = vec![OFFSET; 1 + (vertices * vertices.saturating_sub(1) / 2).div_ceil(6)];
    sextets[0] += vertices as u8;
    let mut at = 0;
    for b in 1..vertices {
        for a in 0..b {
            sextets[1 + at / 6] += u8::from(adjacent(a, b)) << (5 - at % 6);
            at += 1;
        }
    }
    String::from_utf8(sextets).unwrap_or_default()
}

/// The bits of a graph6 or sparse6 string that has passed [`split_size`].
pub fn bits(body: &[u8]) -> impl Iterator<Item = u8> {
    body.iter().flat_map(|byte| (0..6).rev().map(move |at| (byte - OFFSET) >> at & 1))
}

fn pairs(vertices: u32) -> impl Iterator<Item = [u32; 2]> {
    (1..vertices).flat_map(|b| (0..b).map(move |a| [a, b]))
}
