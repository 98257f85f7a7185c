//! Reads SciPy's saved sparse matrix, a zip file of arrays, in the formats CSR, CSC and COO.

use super::unpack::Archive;
use crate::{
    Format, ReadOptions, Result, build::Builder, build::Parsed, limits, npy::Array,
    report::counted, sparse::SparseMatrix,
};

pub(super) fn recognise(archive: &Archive) -> bool {
    ["format.npy", "shape.npy", "data.npy"].iter().all(|name| archive.find(name).is_some())
}

pub(super) fn read(archive: &mut Archive, options: &ReadOptions) -> Result<Parsed> {
    let damaged = || fault!("the sparse matrix is damaged");
    let mut member = |name: &str| {
        let advice = "save it in the format csr, csc or coo";
        let unread = || fault!("this kind of sparse matrix is not read: {advice}");
        archive.extract(archive.find(&format!("{name}.npy")).ok_or_else(unread)?)
    };
    let format = member("format")?;
    let mut numbers = |name| Array::open(&member(name)?)?.numbers();
    let whole = |number: f64| (number as u64 as f64 == number).then_some(number as u64);
    let &[rows, columns] = &numbers("shape")?[..] else {
        return Err(fault!("a sparse array needs two dimensions to be a network"));
    };
    let sizes = [whole(rows).ok_or_else(damaged)?, whole(columns).ok_or_else(damaged)?];
    let mut builder = Builder::new(options);
    let mut matrix = SparseMatrix::new(sizes, 0, &mut builder)?;
    // The major index is the row, but in CSC the column. CSR and CSC store only where each major
    // index starts.
    let (majors, minors) = if format.ends_with(b"csr") || format.ends_with(b"csc") {
        let (starts, minors) = (numbers("indptr")?, numbers("indices")?);
        let major = |at: usize| starts.partition_point(|&start| start <= at as f64) as f64 - 1.;
        ((0..minors.len()).map(major).collect(), minors)
    } else {
        (numbers("row")?, numbers("col")?)
    };
    let weights = numbers("data")?;
    limits::check_edges(weights.len() as u64)?;
    if majors.len() != weights.len() || minors.len() != weights.len() {
        return Err(damaged());
    }
    let mut zeros = 0_u64;
    for ((major, minor), weight) in majors.into_iter().zip(minors).zip(weights) {
        let [row, column] = if format.ends_with(b"csc") { [minor, major] } else { [major, minor] };
        let within = |number, size| whole(number).filter(|&it| it < size).ok_or_else(damaged);
        let ends = [within(row, sizes[0])?, within(column, sizes[1])?];
        if weight.is_nan() {
            builder.warn("Took missing values in the matrix for no edge.");
        } else if weight == 0. {
            zeros += 1;
        } else {
            matrix.entry(ends, weight, &mut builder)?;
        }
    }
    if zeros > 0 {
        builder
            .warn(format!("Took {} for no edge.", counted(zeros, "stored zero", "stored zeros")));
    }
    matrix.finish(&mut builder);
    Ok(builder.finish(Format::Npy))
}
