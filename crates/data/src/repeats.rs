//! The rows that repeat one edge, and the sums of their numbers.

use super::tables::Numbering;
use super::{Attribute, DataError, NetworkData};

/// A partition of the edges into groups that stand on one pair, or one arc, and have one type.
pub(super) struct Repeats {
    /// For each edge, the number of its group.
    group_of: Vec<usize>,
    /// For each group, its first edge.
    pub firsts: Vec<u32>,
}

impl Repeats {
    pub fn of(data: &NetworkData, by_arc: bool) -> Result<Self, DataError> {
        let types = data.edge_types()?;
        let mut groups = Numbering::with_capacity(data.edges.len());
        let (mut group_of, mut firsts) = (Vec::new(), Vec::new());
        for (edge, &[from, to]) in data.edges.iter().enumerate() {
            let [a, b] = if by_arc || from < to { [from, to] } else { [to, from] };
            let edge_type = types.as_ref().map_or(0, |types| types.codes[edge]);
            let group = groups.number(edge_type, u64::from(a) << 32 | u64::from(b)) as usize;
            if group == firsts.len() {
                firsts.push(edge as u32);
            }
            group_of.push(group);
        }
        Ok(Self { group_of, firsts })
    }

    /// For each group, the sum over the edges that run as its first does, and over the others.
    fn sums_each_way(&self, edges: &[[u32; 2]], numbers: &[f64]) -> Vec<[Option<f64>; 2]> {
        let mut sums = vec![[None; 2]; self.firsts.len()];
        for (edge, &group) in self.group_of.iter().enumerate() {
            let is_back = edges[self.firsts[group] as usize][0] != edges[edge][0];
            if !numbers[edge].is_nan() {
                *sums[group][usize::from(is_back)].get_or_insert(0.) += numbers[edge];
            }
        }
        sums
    }

    /// A column with each group's sum, and whether the data gave every number twice, as a symmetric
    /// matrix does. Only one of the two is then taken.
    pub fn add_up(&self, data: &NetworkData, name: &str, numbers: &[f64]) -> (Attribute, bool) {
        let sums = self.sums_each_way(&data.edges, numbers);
        let is_symmetric =
            data.mirrored > 0 && sums.iter().all(|[there, back]| back.is_none() || there == back);
        let ways = if is_symmetric { 1 } else { 2 };
        let mut texts = Vec::with_capacity(sums.len());
        for sum in sums {
            let total = sum[..ways].iter().flatten().copied().reduce(|a, b| a + b);
            texts.push(total.map_or(String::new(), rounded));
        }
        (Attribute::new(name, texts.iter().map(String::as_str)), is_symmetric)
    }

    /// The first edge whose value is not that of its group's first.
    pub fn first_that_differs<T: PartialEq>(&self, values: &[T]) -> Option<usize> {
        let first = |edge: usize| self.firsts[self.group_of[edge]] as usize;
        (0..values.len()).find(|&edge| values[edge] != values[first(edge)])
    }

    /// The first edge of each group whose sum reaches `least`, though none of its numbers does.
    pub fn reaching_only_together(
        &self,
        edges: &[[u32; 2]],
        numbers: &[f64],
        least: f64,
    ) -> Vec<u32> {
        let sums = self.sums_each_way(edges, numbers);
        let mut is_lost = Vec::from_iter(sums.iter().map(|sum| sum[0] >= Some(least)));
        for (edge, &[from, to]) in edges.iter().enumerate() {
            is_lost[self.group_of[edge]] &=
                from != to && (numbers[edge] < least || numbers[edge].is_nan());
        }
        (0..sums.len()).filter(|&group| is_lost[group]).map(|group| self.firsts[group]).collect()
    }
}

/// To 15 digits, so that 0.1 and 0.7 reach a least weight of 0.8.
fn rounded(sum: f64) -> String {
    format!("{sum:.14e}").parse().unwrap_or(sum).to_string()
}
