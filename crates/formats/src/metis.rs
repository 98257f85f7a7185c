//! Reads the format of METIS and Chaco: the sizes, then on line `i` the neighbours of vertex `i`.

use super::{
    ReadError, Result,
    build::Builder,
    limits,
    report::{counted, quote},
    text::{declared_count, number},
};

/// The first line: `vertices edges [flags [weights of each vertex]]`.
struct Sizes {
    vertices: u64,
    edges: u64,
    has_vertex_sizes: bool,
    vertex_weights: usize,
    has_edge_weights: bool,
}

/// One thing on a vertex's line.
enum Item<'a> {
    /// The vertex's size, at index 0, or one of its weights.
    VertexValue(usize, &'a str),
    /// A neighbour, with the edge's weight if the file has those.
    Neighbour(u32, Option<&'a str>),
}

/// Returns the numbered lines without comments. Blank lines stay, since each is a vertex without
/// neighbours.
fn lines(text: &str) -> impl Iterator<Item = (u32, &str)> {
    let lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.starts_with('%'));
    lines.skip_while(|(_, line)| line.is_empty())
}

impl Sizes {
    fn of(line: &str) -> Option<Self> {
        let numbers: Option<Vec<_>> = line.split_whitespace().take(5).map(declared_count).collect();
        let (vertices, edges, flags, weights) = match numbers?[..] {
            [vertices, edges] => (vertices, edges, 0, 1),
            [vertices, edges, flags] => (vertices, edges, flags, 1),
            [vertices, edges, flags, weights @ ..1000] => (vertices, edges, flags, weights.max(1)),
            _ => return None,
        };
        [0, 1, 10, 11, 100, 101, 110, 111].contains(&flags).then(|| Self {
            vertices,
            edges,
            has_vertex_sizes: flags >= 100,
            vertex_weights: (flags / 10 % 10 * weights) as usize,
            has_edge_weights: flags % 10 == 1,
        })
    }

    /// Visits what each vertex's line holds, and returns how many lines there were.
    fn walk(&self, text: &str, visit: &mut dyn FnMut(u32, Item) -> Result) -> Result<u64> {
        let mut count = 0;
        for (line, content) in lines(text).skip(1) {
            if count < self.vertices {
                let row = self.row(content, &mut |item| visit(count as u32, item));
                row.map_err(|error| error.with_line(line))?;
                count += 1;
            } else if !content.is_empty() {
                let declared = counted(self.vertices, "vertex", "vertices");
                return Err(ReadError::on_line(line, format!("METIS declares only {declared}")));
            }
        }
        Ok(count)
    }

    fn row(&self, line: &str, visit: &mut dyn FnMut(Item) -> Result) -> Result {
        let mut words = line.split_whitespace();
        for at in usize::from(!self.has_vertex_sizes)..=self.vertex_weights {
            visit(Item::VertexValue(at, weight(words.next())?))?;
        }
        while let Some(word) = words.next() {
            let size = self.vertices;
            let other = word.parse().ok().filter(|other| (1..=size).contains(other));
            let other: u64 = other
                .ok_or_else(|| fault!("{} is not a METIS vertex from 1 to {size}", quote(word)))?;
            let weight = self.has_edge_weights.then(|| weight(words.next())).transpose()?;
            visit(Item::Neighbour((other - 1) as u32, weight))?;
        }
        Ok(())
    }
}

fn weight(word: Option<&str>) -> Result<&str> {
    word.filter(|word| number(word).is_some()).ok_or_else(|| ReadError::new("a weight is missing"))
}

/// Whether a text is METIS. The format has no signature, but its numbers must add up, and each edge
/// must be given from both ends.
pub(super) fn recognise(text: &str) -> bool {
    let Some(sizes) = lines(text).next().and_then(|(_, line)| Sizes::of(line)) else {
        return false;
    };
    // Each edge adds a hash of its pair from one end and subtracts it from the other, so a
    // symmetric file sums to 0 without being stored.
    let (mut listed, mut checksum) = (0_u64, 0_u64);
    let walked = sizes.walk(text, &mut |vertex, item| {
        if let Item::Neighbour(other, _) = item {
            let pair = u64::from(vertex.min(other)) << 32 | u64::from(vertex.max(other));
            let hash =
                pair.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29).wrapping_mul(pair | 1);
            checksum =
                checksum.wrapping_add(if vertex < other { hash } else { hash.wrapping_neg() });
            listed += 1;
        }
        Ok(())
    });
    walked.is_ok() && checksum == 0 && listed > 0 && Some(listed) == sizes.edges.checked_mul(2)
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let (line, first) =
        lines(text).next().ok_or_else(|| ReadError::cut_short(text, "before its sizes"))?;
    let sizes = Sizes::of(first).ok_or_else(|| {
        let cause =
            format!("expected METIS's numbers of vertices and edges, found {}", quote(first));
        ReadError::on_line(line, cause)
    })?;
    limits::check_edges(sizes.edges.saturating_mul(2))
        .and_then(|()| builder.declare_numbered("", 1, sizes.vertices))
        .map_err(|error| error.with_line(line))?;
    builder.lists_both_directions = true;
    let mut loops = 0;
    let rows = sizes.walk(text, &mut |vertex, item| {
        match item {
            Item::VertexValue(0, value) => builder.vertex_value(vertex, "size", value),
            Item::VertexValue(1, value) => builder.vertex_value(vertex, "weight", value),
            Item::VertexValue(at, it) => builder.vertex_value(vertex, &format!("weight {at}"), it),
            Item::Neighbour(other, weight) => {
                loops += u64::from(vertex == other);
                builder.edge(vertex, other)?;
                if let Some(weight) = weight {
                    builder.edge_value("weight", weight);
                }
            }
        }
        Ok(())
    })?;
    // An editor may strip the blank lines of the last vertices, so the edges are what is counted.
    let (listed, edges) = (builder.edge_count() as u64, sizes.edges);
    let is_whole = rows == sizes.vertices;
    if listed + loops == 2 * edges || listed == 2 * edges || is_whole && listed == edges {
        Ok(())
    } else if is_whole {
        let cause = format!("METIS's {edges} edges need {} neighbours, not {listed}", 2 * edges);
        Err(ReadError::on_line(line, cause))
    } else {
        Err(ReadError::cut_short(text, &format!("after {rows} of its {} vertices", sizes.vertices)))
    }
}
