//! Public files as their authors saved them.

use std::{collections::HashSet, fs, io::Write, path::Path};

use coremotif::formats::{ReadOptions, read};

use crate::support::{gzip, named};

#[test]
fn public_files_have_their_known_sizes() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/formats");
    let Ok(expected) = fs::read_to_string(folder.join("EXPECTED.tsv")) else {
        // Written past the test harness, which would hide it.
        return writeln!(std::io::stderr(), "skipped: ../shared/formats is absent").unwrap();
    };
    assert!(expected.lines().count() > 30);
    for row in expected.lines().skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        let bytes = fs::read(folder.join(cells[0])).unwrap();
        for (bytes, options) in [(gzip(&bytes), ReadOptions::default()), (bytes, named(cells[0]))] {
            let import = read(&bytes, &options).unwrap_or_else(|error| panic!("{row}: {error}"));
            let joined: HashSet<_> = import.edges.as_flattened().iter().collect();
            let sizes = [import.names.len(), import.edges.len(), import.names.len() - joined.len()];
            assert_eq!(sizes.map(|size| size.to_string()), cells[2..], "{row}");
        }
    }
}
