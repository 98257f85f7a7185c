//! The kinds of columns, and their jobs: conditions, signs, weights and counts of rows.

use std::collections::BTreeMap;

use coremotif_data::AttributeKind::{Boolean, Number, Text};
use coremotif_data::conditions::{self, Condition, Operator};
use coremotif_data::{Choices, NetworkData};
use proptest::prelude::*;

use crate::support::{describe, seeded, try_with, typed, with};

const REGULATION: &str = include_str!("../../../tests/fixtures/columns/regw.csv");
const CONTACTS: &str = include_str!("../../../tests/fixtures/columns/contacts-time.csv");
const MIXED: &str = "from,to,score,origin,seen,my note\n\
    a,b,900,lab,TRUE,x y\nb,c,500.0,text,false,\nc,d,NA,lab,,-\nd,e,20,,true,and\n";

#[test]
fn a_column_has_one_kind() {
    for (separator, heading, cells, kind) in [
        (",", "x", ["1", "-2.5", "NA"], Number),
        (",", "x", ["TRUE", "false", ""], Boolean),
        (",", "x", ["true", "1", "0"], Text),
        (",", "x", ["007", "12", "3"], Text),
        (",", "x", ["+", "-", "-"], Text),
        (",", "x", ["1234567890123456789012", "1", "2"], Text),
        (",", "waves", ["1,2", "1", "2,3"], Text),
        (",", "size", ["8,336", "12", "3"], Text),
        (",", "x", ["0,25", "1,5", "3"], Number),
        (",", "weight", ["1,2", "1", "2,3"], Number),
        (";", "x", ["1,2", "1", "2,3"], Number),
        (";", "papers", ["10592173,11752321", "1", "2"], Text),
    ] {
        let rows =
            ["a", "b", "c"].iter().zip(cells).map(|(to, cell)| format!("z|{to}|\"{cell}\"\n"));
        let text =
            format!("from|to|{heading}\n{}", String::from_iter(rows)).replace('|', separator);
        let data = NetworkData::from(with(&text, "{}"));
        assert_eq!(data.edge_kinds, [(heading.into(), kind)], "{text}");
        assert_eq!([0, 1, 2].map(|edge| data.edge_attributes[0].value(edge)), cells, "{text}");
    }
}

#[test]
fn a_kind_outlasts_a_filter_and_a_table_of_vertices_has_kinds_too() {
    let text = include_str!("../../../tests/fixtures/columns/trade2.csv");
    let mut data = NetworkData::from(with(text, r#"{"where": "waves = 1"}"#));
    assert_eq!(data.edge_kinds, [("weight".into(), Number), ("waves".into(), Text)]);
    coremotif_formats::add_vertex_table(&mut data, b"id,size\nA,\"8,336\"\nB,2\nC,3\n").unwrap();
    assert_eq!(data.vertex_kinds, [("size".into(), Text)]);
    coremotif_formats::add_vertex_table(&mut data, b"id;size\nA;8,3\nB;2\nC;3\n").unwrap();
    assert_eq!(data.vertex_kinds, [("size".into(), Number)]);
}

#[test]
fn conditions_keep_the_edges_that_meet_them_all() {
    for (conditions, kept) in [
        ("score >= 500", "a-b b-c"),
        ("SCORE>500", "a-b"),
        ("score == 500", "b-c"),
        ("score != 500", "a-b d-e"),
        ("score ≤ 500 AND origin != lab", "b-c"),
        ("score < 1e3 and origin = 'lab'", "a-b"),
        ("seen = true", "a-b d-e"),
        ("seen != true", "b-c"),
        ("\"my note\" = \"x y\"", "a-b"),
        ("'my note' = - and 4 = lab", "c-d"),
        ("'my note' = and and score = 20", "d-e"),
        (" ", "a-b b-c c-d d-e"),
    ] {
        let import = with(MIXED, &serde_json::json!({ "where": conditions }).to_string());
        assert_eq!(import.names.len(), 5);
        assert_eq!(typed(import), kept, "{conditions}");
    }
}

#[test]
fn a_faulty_condition_names_its_cause_and_place() {
    for (conditions, cause) in [
        ("scor > 1", "no edge attribute or column \"scor\"; the network has \"score\""),
        ("origin < m", "\"origin\" holds text, which takes only = or !="),
        ("score > high", "\"score\" holds numbers"),
        ("score > 1,200", "\"score\" holds numbers"),
        ("seen = yes", "\"seen\" holds truth values"),
        ("score >", "needs a value at its end"),
        ("my note = x", "quotes around a name with spaces, before \"note = x\""),
        ("score > 1 or seen = true", "the word and, or quotes around a value with spaces, before"),
        ("score > 1 and", "needs a column's name at its end"),
        ("origin = \"lab", "needs a closing quote"),
    ] {
        let choices = serde_json::json!({ "where": conditions }).to_string();
        let error = try_with(MIXED, &choices).unwrap_err();
        assert!(error.is_choice && error.cause.contains(cause), "{conditions}: {error}");
    }
}

#[test]
fn one_column_filters_and_another_signs() {
    for filter in [r#""where": "score >= 500""#, r#""weight": "score", "minWeight": 500"#] {
        let choices = format!(r#"{{"directed": true, "signOf": "logFC", {filter}}}"#);
        let edges = typed(with(REGULATION, &choices));
        assert_eq!((edges.matches('>').count(), edges.matches("[-]").count()), (58, 16));
    }
    let both = try_with(REGULATION, r#"{"signOf": "logFC", "edgeType": "score"}"#).unwrap_err();
    assert!(both.cause.contains("but not both"), "{both}");
}

#[test]
fn signs_leave_a_column_called_sign_alone() {
    let data = NetworkData::from(with("from,to,sign,x\na,b,up,-2\n", r#"{"signOf": "x"}"#));
    assert_eq!(data.edge_attribute("sign").unwrap().value(0), "up");
    assert_eq!(typed(data), "a-b[-]");
}

#[test]
fn a_time_is_no_weight_unless_it_is_asked_for() {
    let unix = "a b 1082040961\na b 1082155839\nb c 1082414391\n";
    for text in [CONTACTS, unix, "from,to,pubmedId\na,b,7\nb,c,9\n"] {
        let error = try_with(text, r#"{"sumWeights": true, "minWeight": 3}"#).unwrap_err();
        assert!(error.cause.contains("holds times or ids"), "{error}");
    }
    assert_eq!(typed(with(CONTACTS, r#"{"countRows": true, "minWeight": 3}"#)), "a-b b-c");
    assert_eq!(typed(with(CONTACTS, r#"{"countRows": true, "where": "rows > 2"}"#)), "a-b b-c");
    assert_eq!(with(CONTACTS, r#"{"weight": "time", "minWeight": 3}"#).edges.len(), 6);
    assert_eq!(typed(with("from,to,jaccard_index\na,b,2\nb,c,4\n", r#"{"minWeight": 3}"#)), "b-c");
}

#[test]
fn rows_that_disagree_are_doubted_where_the_first_stands_for_all() {
    let text = "from,to,origin\na,b,lab\na,b,text\nb,c,lab\n";
    let import = with(text, r#"{"countRows": true, "where": "origin = lab"}"#);
    assert!(import.report.doubts.concat().contains("disagree in \"origin\""));
    assert!(with(text, r#"{"countRows": true, "where": "rows = 2"}"#).report.doubts.is_empty());
}

#[test]
fn an_export_opens_as_it_was_counted_unless_told_otherwise() {
    let stated = "directed = true and edgeType = effect and vertexType = kind";
    let text = format!(
        "source,target,effect,directed,source_kind,target_kind,counted_as\n\
        a,b,on,true,tf,gene,{stated}\na,b,off,true,tf,gene,{stated}\nc,a,on,true,tf,tf,{stated}\n"
    );
    let data = NetworkData::from(with(&text, "{}"));
    assert_eq!(data.edge_attributes.len(), 1);
    assert_eq!(typed(data), "a:tf>b:gene[off] a:tf>b:gene[on] c:tf>a:tf[on]");
    let plain = with(&text, r#"{"directed": false, "edgeType": "", "vertexType": ""}"#);
    assert_eq!(describe(&plain), "a-b, a-c");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_name_and_value_can_be_written(column in "[a\"'\\\\ =<≥]{0,4}", value in ".{0,4}") {
        let written = vec![Condition { column, operator: Operator::AtMost, value }; 2];
        prop_assert_eq!(conditions::parse(&conditions::to_text(&written))?, written);
    }

    #[test]
    fn rows_are_summed_and_counted_then_filtered_then_signed(
        rows in prop::collection::vec((0..4u32, 0..4u32, -3..4i32), 1..30),
        (directed, least_rows, most) in (any::<bool>(), 1..4i32, -2..6i32),
    ) {
        let mut merged = BTreeMap::<[u32; 2], (i32, i32)>::new();
        for &(from, to, effect) in rows.iter().filter(|row| row.0 != row.1) {
            let ends = if directed || from < to { [from, to] } else { [to, from] };
            let (count, sum) = merged.entry(ends).or_default();
            (*count, *sum) = (*count + 1, *sum + effect);
        }
        let mut expected = Vec::new();
        for ([from, to], (count, sum)) in merged {
            if count >= least_rows && sum < most {
                let sign = ["-", "untyped", "+"][(sum.signum() + 1) as usize];
                expected.push(format!("{from}{}{to}[{sign}]", if directed { ">" } else { "-" }));
            }
        }

        let names = Vec::from_iter((0..4).map(|vertex| vertex.to_string()));
        let mut data = NetworkData::new(names, rows.iter().map(|row| [row.0, row.1]).collect());
        let effects = Vec::from_iter(rows.iter().map(|row| row.2.to_string()));
        let column = coremotif_data::Attribute::new("effect", effects.iter().map(String::as_str));
        data.edge_attributes.push(column);
        let choices: Choices = serde_json::from_value(serde_json::json!({
            "directed": directed, "countRows": true, "sumWeights": true, "weight": "effect",
            "signOf": "effect", "where": format!("rows >= {least_rows} and effect < {most}"),
        }))?;
        prop_assert_eq!(typed(data.choose(&choices)?.data), expected.join(" "));
    }
}
