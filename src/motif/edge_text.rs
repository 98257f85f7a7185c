//! Reads a motif that is written as its edges, such as `a:tf->b,b-[gap]-c`.

use std::collections::BTreeMap;

use super::MAX_VERTICES;
use crate::labels::text::{Fault, Scanner};
use crate::labels::{DyadEdge, Name};

const BETWEEN_ITEMS: [char; 3] = [',', ';', '\n'];

#[derive(Default)]
pub(super) struct EdgeText<'a> {
    /// The vertices' names, in the order in which they first appear.
    pub names: Vec<&'a str>,
    pub types: Vec<Name>,
    /// The edges of each pair, as seen from the end with the smaller number.
    pub pairs: BTreeMap<[usize; 2], Vec<DyadEdge>>,
}

impl<'a> EdgeText<'a> {
    /// Reads items that are separated by commas, semicolons or line breaks. `a-b->c` is a path, and
    /// a lone name is a vertex. Reading stops once there are too many vertices, which the caller
    /// must check.
    pub fn read(text: &'a str) -> Result<Self, String> {
        let mut written = Self::default();
        let mut rest = Scanner(text);
        loop {
            let item = rest
                .0
                .trim_start_matches(|c: char| c.is_whitespace() || BETWEEN_ITEMS.contains(&c));
            if item.is_empty() || written.names.len() > MAX_VERTICES {
                return Ok(written);
            }
            rest.0 = item;
            written.item(&mut rest).map_err(|fault| {
                let after = rest.0.find(BETWEEN_ITEMS).map_or(0, |end| rest.0.len() - end);
                format!("the motif's edge “{}” {fault}", item[..item.len() - after].trim())
            })?;
        }
    }

    /// Reads one vertex, and any chain of arrows and vertices that follows it.
    fn item(&mut self, rest: &mut Scanner<'a>) -> Result<(), Fault> {
        let mut from = self.vertex(rest)?;
        while self.names.len() <= MAX_VERTICES {
            let edges = rest.arrow()?;
            if edges.is_empty() {
                let ends = rest.0.is_empty() || rest.0.starts_with(BETWEEN_ITEMS);
                return if ends {
                    Ok(())
                } else {
                    Err("goes on after a type: put quotes around the whole type")
                };
            }
            let to = self.vertex(rest)?;
            if from == to {
                return Err("is a loop, and motifs have none");
            }
            let seen = edges.into_iter().map(|edge| if from < to { edge } else { edge.reversed() });
            self.pairs.entry([from.min(to), from.max(to)]).or_default().extend(seen);
            from = to;
        }
        Ok(())
    }

    /// Reads a vertex's name and any type, and returns its number.
    fn vertex(&mut self, rest: &mut Scanner<'a>) -> Result<usize, Fault> {
        let name = rest.word();
        if name.is_empty() {
            return Err("lacks an end: write edges as a-b,b-c");
        }
        if name.contains(char::is_whitespace) {
            return Err("has a space in a name: put commas between edges, as a-b,b-c");
        }
        let vertex = self.names.iter().position(|&known| known == name).unwrap_or_else(|| {
            self.names.push(name);
            self.types.push(None);
            self.names.len() - 1
        });
        match rest.vertex_type()? {
            Some(vertex_type)
                if *self.types[vertex].get_or_insert_with(|| vertex_type.clone())
                    != vertex_type =>
            {
                Err("gives a vertex a second type")
            }
            _ => Ok(vertex),
        }
    }
}
