use coremotif::{Count, ReductionError, matchings_as_subtrees};
use proptest::prelude::*;

use crate::naive;
use crate::networks::*;

/// Ryser's formula for a matrix with no more rows than columns.
fn ryser(matrix: &[Vec<i128>], columns: usize) -> i128 {
    let rows = matrix.len();
    let choose =
        |n: usize, k: usize| (0..k).fold(1, |ways, i| ways * (n - i) as i128 / (i + 1) as i128);
    let term = |size: usize| {
        let product = |set: &Vec<usize>| {
            matrix.iter().map(|row| set.iter().map(|&c| row[c]).sum::<i128>()).product::<i128>()
        };
        let sum: i128 = naive::subsets(columns, size).iter().map(product).sum();
        sum * choose(columns - size, rows - size)
            * if (rows - size).is_multiple_of(2) { 1 } else { -1 }
    };
    if rows > columns { 0 } else { (0..=rows).map(term).sum() }
}

/// The parents of a tree whose vertex 0 has about a third of the others as children.
fn any_tree(most: usize) -> impl Strategy<Value = Vec<Option<u32>>> {
    prop::collection::vec((0..3, any::<u32>()), 0..most).prop_map(|picks| {
        let parents = (1..)
            .zip(picks)
            .map(|(vertex, (kind, pick))| Some(if kind == 0 { 0 } else { pick % vertex }));
        [None].into_iter().chain(parents).collect()
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_derivation_agrees_with_ryser_and_with_listing(host in any_tree(17), pattern in any_tree(8)) {
        let shape = naive::shape_at(&pattern, &Vec::from_iter(0..pattern.len()), 0);
        let n = host.len() as u32;
        let tree = (0..).zip(&host).filter_map(|(child, parent)| Some([(*parent)?, child]));
        let network = numbered(n + 2, tree.chain([[0, n], [n, n + 1], [n + 1, 0]]));
        let found = network.derive("0", &shape).unwrap();
        prop_assert_eq!(&found.multiplier, &naive::multiplier(&host, 0, &shape).into());
        prop_assert_eq!(&found.multiplier, &(&found.permanent / &found.symmetry * &found.leaves.ways));

        let mut matrix = Vec::new();
        for (at, row) in found.rows.iter().enumerate() {
            let mut cells = Vec::new();
            for (column, &child) in found.columns.iter().flat_map(|column| column.vertices.iter().map(move |child| (column, child))) {
                let copies = naive::multiplier(&host, child as usize, &row.shape);
                prop_assert_eq!(&column.cells[at], &copies.into());
                cells.push(i128::from(copies));
            }
            matrix.extend(std::iter::repeat_n(cells, row.times as usize));
        }
        let children = host.iter().filter(|&&parent| parent == Some(0)).count();
        prop_assert_eq!(found.permanent.to_string(), ryser(&matrix, children).to_string());
    }

    #[test]
    fn subtrees_count_perfect_matchings(n in 1..=6usize, bits in prop::collection::vec(prop::bool::weighted(0.65), 36)) {
        let adjacent: Vec<_> = bits.chunks(n).take(n).map(<[bool]>::to_vec).collect();
        let matrix: Vec<Vec<i128>> = adjacent.iter().map(|row| row.iter().map(|&edge| edge.into()).collect()).collect();
        let reduction = matchings_as_subtrees(&adjacent).unwrap();
        let permanent = Count::from(ryser(&matrix, n) as u64);
        prop_assert_eq!((&reduction.subtrees, &reduction.matchings), (&permanent, &permanent));
        let edges: Vec<_> = matrix.concat().into_iter().map(|edge| Count::from(edge as u64)).collect();
        prop_assert_eq!(reduction.copies.concat(), edges);
    }
}

#[test]
fn equal_columns_fold_at_a_hub() {
    let edges = (3..303).map(|child| [0, child]).chain((3..103).map(|child| [child, child + 300]));
    let network = numbered(403, edges.chain([[0, 1], [1, 2], [2, 0]]));
    let found = network.derive("0", "((())(())())").unwrap();
    let columns: Vec<_> =
        found.columns.iter().map(|column| (column.vertices.len(), column.cells.clone())).collect();
    assert_eq!(columns, [(100, vec![1.into()]), (200, vec![0.into()])]);
    assert_eq!(
        (found.permanent, found.symmetry, found.leaves.ways),
        (9900.into(), 2.into(), 298.into())
    );
}

#[test]
fn malformed_shapes_and_matrices_are_refused() {
    for shape in ["", "(", ")", "()()", "(a)", "())(", &format!("({})", "()".repeat(32))] {
        assert!(
            star(2).derive("0", shape).unwrap_err().to_string().contains("is not a shape"),
            "{shape}"
        );
    }
    for adjacent in [vec![], vec![vec![true, false]], vec![vec![true; 7]; 7]] {
        assert_eq!(matchings_as_subtrees(&adjacent), Err(ReductionError));
    }
}
