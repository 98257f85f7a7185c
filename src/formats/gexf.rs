//! GEXF 1.0 to 1.3, Gephi's format.

use super::{
    ReadError, Result,
    builder::Builder,
    xml::{self, Step},
};

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.declares = true;
    let mut graphs = 0_usize;
    let mut directed_by_default = false;
    let mut open_nodes = Vec::new();
    xml::walk(text, "gexf", &mut |step| {
        match step {
            Step::Open("graph", graph) if graphs == 0 => {
                graphs = 1;
                directed_by_default =
                    graph.get("defaultedgetype").is_some_and(|it| it == "directed");
                if graph.get("mode").is_some_and(|mode| mode == "dynamic") {
                    builder.warn("Ignored the times: the network has every edge that ever exists.");
                }
            }
            Step::Open("graph", _) => graphs += 1,
            _ if graphs != 1 => {}
            Step::Open("node", node) => {
                let vertex = builder.declare(&node.require("id")?)?;
                builder.label(vertex, &node.get("label").unwrap_or_default());
                if !open_nodes.is_empty() || node.get("pid").is_some() {
                    builder
                        .warn("Flattened the hierarchy: a group and its members are all vertices.");
                }
                open_nodes.push(vertex);
            }
            Step::Close("node") => drop(open_nodes.pop()),
            Step::Open("position", position) => {
                if let Some(&vertex) = open_nodes.last() {
                    builder.position(vertex, position.number("x"), position.number("y"));
                }
            }
            Step::Open("edge", edge) => {
                builder.edge_between(&edge.require("source")?, &edge.require("target")?)?;
                let directed = edge.get("type").map(|kind| kind == "directed");
                builder.directed |= directed.unwrap_or(directed_by_default);
                builder.weighted |= edge.get("weight").is_some();
            }
            _ => {}
        }
        Ok(())
    })?;
    builder.further_graphs =
        graphs.checked_sub(1).ok_or(ReadError::new("there is no <graph> element"))?;
    Ok(())
}
