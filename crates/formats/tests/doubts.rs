//! Tables that are easy to misread: some are clear to the reader, and the others raise a doubt.

use coremotif_formats::{ReadOptions, read};

use crate::support::{describe, load, with};

/// Eight vertices and twelve edges.
const EDGES: [(usize, usize); 12] = [
    (0, 1),
    (0, 2),
    (1, 2),
    (2, 3),
    (3, 4),
    (4, 5),
    (3, 5),
    (5, 6),
    (1, 6),
    (6, 7),
    (0, 4),
    (2, 7),
];
const NAMES: [&str; 8] = ["Arlo", "Bex", "Cato", "Dune", "Esk", "Fen", "Gale", "Holm"];

/// The rows of a pattern in which A and B are an edge's names, I and J their numbers, K and L
/// their classes, N the row's number and T a time.
fn table(header: &str, pattern: &str) -> String {
    let row = |(at, (a, b)): (usize, (usize, usize))| {
        let cell = |c| match c {
            'A' | 'B' => NAMES[if c == 'A' { a } else { b }].into(),
            'I' | 'J' => (300 + if c == 'I' { a } else { b }).to_string(),
            'K' | 'L' => ["cook", "crew", "mate"][if c == 'K' { a } else { b } % 3].into(),
            'N' => (at + 1).to_string(),
            'T' => (20 * (at / 2 + 3)).to_string(),
            _ => c.to_string(),
        };
        pattern.chars().map(cell).collect::<String>() + "\n"
    };
    header.to_owned() + &EDGES.into_iter().enumerate().map(row).collect::<String>()
}

#[test]
fn the_ends_are_found_among_other_columns() {
    for (header, pattern, ends) in [
        ("", "T I J K L", [2, 3]),
        ("", "N,A,B", [2, 3]),
        ("", "e I J", [2, 3]),
        ("", "K,L,A,B", [3, 4]),
        ("", "A\tI\tB\tJ", [1, 3]),
        ("", "2021-03-0N,A,B", [2, 3]),
        ("", "x:A\tbinds\tx:B\tr:1\tdb", [1, 3]),
        ("t,id,lender,borrower,note\n", "T,N,A,B,", [3, 4]),
        ("site,who,whom\n", "north,A,B", [2, 3]),
        ("id_pre,kind_pre,id_post,kind_post\n", "I,K,J,L", [1, 3]),
        ("source_type,target_type,source_id,target_id\n", "K,L,I,J", [3, 4]),
        ("source,TF,target\n", "db,A,B", [2, 3]),
        ("start_time,end_time,caller,callee\n", "T,T,I,J", [3, 4]),
        ("Entrez Gene A,Entrez Gene B,Symbol A,Symbol B\n", "I,J,A,B", [1, 2]),
    ] {
        let text = table(header, pattern);
        let import = load(&text);
        assert_eq!(import.report.table.as_ref().unwrap().columns, Some(ends), "{text}");
        assert_eq!((import.names.len(), import.edges.len()), (8, 12), "{text}");
        assert_eq!(import.report.doubts, [""; 0], "{text}");
    }
}

#[test]
fn headers_in_ordinary_words() {
    let headers = "TF,Gene pre,post plant,pollinator host,parasite drug,target u,v i,j Resource,Consumer \
        Quelle,Ziel who,whom Actor,Film x,y Node_A,Node_B";
    for header in headers.split_whitespace() {
        let import = load(&table(&format!("{header}\n"), "A,B"));
        assert_eq!((import.names.len(), &import.report.doubts[..]), (8, &[][..]), "{header}");
    }
}

#[test]
fn clear_tables_raise_no_doubt() {
    for (text, network) in [
        ("Host,a,b,c,d\np,0,3,0,7\nq,2,0,0,1\nr,0,0,5,4\n", "a-q, b-p, c-r, d-p, d-q, d-r"),
        (",Number of flowers,a,b,c\nAbundance,#,4,5,6\np,9,0,3,0\nq,8,2,0,1\n", "a-q, b-p, c-q"),
        (",,G,,H,\n,,a,b,c,d\nG,a,,1,,\n,b,,,2,\nH,c,,,,1\n,d,,,,\n", "a-b, b-c, c-d"),
        (",a,b,c,d (N=3)\na,0,1,0,0\nb,0,0,1,0\nc,0,0,0,1\nd,0,0,0,0\n", "a-b, b-c, c-d"),
        ("id,x1,x2,x3\n7,1,0,0\n9,0,1,1\n", "7-x1, 9-x2, 9-x3"),
        (
            "3 0 0 0 1.5\n0 0 7 0 0\n0 2 0 4 0\n",
            "column 1-row 1, column 2-row 3, column 3-row 2, column 4-row 3, column 5-row 1",
        ),
        ("id,friend1,friend2,friend3\n1,2,3,NA\n2,3,,\n3,4,NA,NA\n", "1-2, 1-3, 2-3, 3-4"),
        ("6 4\n0 1\n1 2\n2 0\n2 3\n", "0-1, 0-2, 1-2, 2-3, 4, 5"),
        ("from,to\n#x,a\n% y,a\n# a remark\na,b\n", "#x-a, % y-a, a-b"),
        (
            "gene1 gene2\n\ngene2 gene3\n\ngene1 gene3\n\ngene4 gene5\n\ngene1 gene6\n",
            "gene1-gene2, gene1-gene3, gene1-gene6, gene2-gene3, gene4-gene5",
        ),
        ("1e20 1e21\n1e21 1e22\n", "1e20-1e21, 1e21-1e22"),
        ("Source,Target\nNan,Bran\nBran,Na\n", "Bran-Na, Bran-Nan"),
    ] {
        let import = load(text);
        assert_eq!(
            (describe(&import).as_str(), &import.report.doubts[..]),
            (network, &[][..]),
            "{text}"
        );
    }
}

#[test]
fn a_doubt_offers_its_rival_and_can_be_dispelled() {
    for (text, doubt, rival) in [
        (table("Abel,Zeno\n", "A,B"), "may be a header", Some((8, 12))),
        (table("n e 308 12\n", "p I J"), "may be data", Some((10, 13))),
        (table("from,to\n", "A,B") + "name,role\nArlo,cook\n", "a second table", None),
        ("a,1;b,2\n".into(), "may be parted by commas", Some((2, 1))),
        ("3 2\n1 2\n1 3\n".into(), "the network's size", Some((3, 2))),
        ("from,to\na,b\nb,NA\nc,NA\n".into(), "missing value", Some((3, 1))),
        ("from,to\na,b\n#b,c\nc,a\n".into(), "a comment or a row", Some((3, 2))),
        ("InvoiceId,TrackId\n1,2\n1,3\n2,1\n".into(), "count its own", Some((5, 3))),
        ("1 0 1 0\n0 0 1 1\n1 1 0 0\n0 1 1 1\n".into(), "two kinds of vertex", Some((8, 9))),
        (
            ",p,q,r,s\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0\n".into(),
            "same vertices",
            Some((4, 3)),
        ),
        ("id,name,age\n1,Ann,30\n2,Bo,41\n3,Cy,30\n".into(), "holds no edges", None),
        ("0.5 1.25\n0.75 2.5\n1.5 3.5\n".into(), "fractions", None),
        (table("from,to\n", "A,B") + "\nsource,target\nx,y\ny,z\n", "a network too", Some((3, 2))),
    ] {
        let report = load(&text).report;
        assert!(report.doubts.iter().any(|it| it.contains(doubt)), "{text}: {:?}", report.doubts);
        let again = |options: &ReadOptions| read(text.as_bytes(), options).unwrap();
        let rivals = report.alternatives.iter().filter(|it| it.rival).map(|it| again(&it.options));
        let sizes: Vec<_> = rivals.map(|it| (it.names.len(), it.edges.len())).collect();
        assert!(rival.is_none_or(|size| sizes.contains(&size)), "{text}: {sizes:?}");
        let confirmed = again(&report.confirm.unwrap());
        assert_eq!(describe(&confirmed), describe(&load(&text)), "{text}");
        assert_eq!(confirmed.report.doubts, [""; 0], "{text}");
    }
}

#[test]
fn a_list_of_all_pairs_wants_a_bound_on_the_weight() {
    let pairs = |first: usize| (0..8).flat_map(move |a| (first..first + 8).map(move |b| (a, b)));
    for first in [0, 8] {
        let rows: String = pairs(first)
            .map(|(a, b)| format!("v{a},v{b},{}\n", u8::from(b == a + 8 || b == a + 1)))
            .collect();
        let text = format!("ego,alter,likes\n{rows}");
        assert!(load(&text).report.doubts[0].contains("above some weight"));
        let import = with(&text, r#"{"weight": "likes", "minWeight": 1}"#);
        assert!(import.report.doubts.is_empty() && (7..=9).contains(&import.edges.len()));
    }
}

#[test]
fn the_top_of_a_sorted_table_does_not_decide_alone() {
    // The first thousands of rows have one source, as if that column were a constant.
    let row = |at: usize| format!("{} {} {}\n", at / 1500, at % 1500 * 7 % 1499 + 5, at * at % 89);
    let import = load(&(0..30_000).map(row).collect::<String>());
    assert_eq!(import.report.table.unwrap().columns, Some([1, 2]));
}

#[test]
fn a_failed_formula_may_be_a_missing_end() {
    for mark in ["#N/A", "#REF!", "#NAME?", "#DIV/0!"] {
        for row in [format!("{mark},c"), format!("c,{mark}")] {
            let text = format!("from,to\na,b\n{row}\nb,c\n");
            assert!(load(&text).report.doubts.concat().contains("a missing value"), "{text}");
            assert_eq!(with(&text, r#"{"missing": true}"#).names, ["a", "b", "c"]);
        }
    }
}
