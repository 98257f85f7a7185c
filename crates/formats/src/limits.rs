//! The sizes past which a file is refused. They keep a read within WebAssembly's 4 GiB.

use super::{Result, report::counted};

/// The most bytes a file may have, after unpacking.
pub const MAX_BYTES: usize = 512 << 20;
pub(super) const MAX_VERTICES: usize = 5_000_000;
/// The most edges that a file may list, loops and repeats included.
pub(super) const MAX_EDGES: usize = 20_000_000;
/// The vertices and the edges may each have this many attributes, and the next constant's bytes in
/// them. Attributes past either limit are left out.
pub(super) const MAX_ATTRIBUTES: usize = 256;
pub(super) const MAX_ATTRIBUTE_BYTES: usize = 256 << 20;
const MAX_DEPTH: usize = 200;

pub(super) fn check_bytes(bytes: usize) -> Result {
    check(bytes > MAX_BYTES, || format!("{} MiB of data, unpacked", MAX_BYTES >> 20))
}

pub(super) fn check_vertices(vertices: u64) -> Result {
    check(vertices > MAX_VERTICES as u64, || counted(MAX_VERTICES, "vertex", "vertices"))
}

pub(super) fn check_edges(edges: u64) -> Result {
    check(edges > MAX_EDGES as u64, || counted(MAX_EDGES, "edge", "edges"))
}

pub(super) fn check_depth(depth: usize) -> Result {
    check(depth > MAX_DEPTH, || format!("{MAX_DEPTH} levels of nesting"))
}

fn check(is_exceeded: bool, limit: impl Fn() -> String) -> Result {
    if is_exceeded {
        return Err(fault!("the file has more than the limit of {}", limit()));
    }
    Ok(())
}
