//! Rooted trees up to isomorphism, called *shapes*. Each is stored once, as the sorted list of its
//! children's shapes (the canonical form of Aho, Hopcroft and Ullman).
//!
//! This replaces `paper::RootedTree`. Comparing two shapes is comparing two numbers, and a hub's
//! equal children take one entry.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::labels::text::Scanner;
use crate::labels::{Label, LabelTable, NULL_DYAD};
use crate::tables::sort;

/// The most vertices in a shape given as text. It bounds the depth of recursion and the permanents.
const MAX_TEXT_VERTICES: usize = 32;

/// The number of a rooted tree in some [`Shapes`]. Two trees have the same number exactly if they
/// are isomorphic.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Shape(pub u32);

impl Shape {
    /// A lone vertex.
    pub const LEAF: Self = Self(0);
}

/// A child as seen from its parent: the shape below it, and its label.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Branch {
    pub shape: Shape,
    pub label: Label,
}

impl From<Shape> for Branch {
    fn from(shape: Shape) -> Self {
        Self { shape, label: Label::default() }
    }
}

/// Equal children, and how many there are. Lists of siblings are sorted, so leaves come first.
pub(crate) type Siblings = (Branch, u32);

/// The text is not a rooted tree in brackets.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(
    "“{0}” is not a shape: write one tree of up to 32 vertices in nested brackets, as (()()) or (->()<-())"
)]
pub struct ShapeError(String);

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Entry {
    siblings: Box<[Siblings]>,
    size: u32,
    height: u32,
}

/// A set of shapes, each stored once. A shape has a higher number than its children.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Shapes {
    entries: Vec<Entry>,
    numbers: FxHashMap<Box<[Siblings]>, Shape>,
}

impl Default for Shapes {
    fn default() -> Self {
        let leaf = Entry { siblings: Box::default(), size: 1, height: 0 };
        Self { entries: vec![leaf], numbers: FxHashMap::default() }
    }
}

impl Shapes {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The shape whose root has these children. It is added if it is new.
    pub fn with_children(&mut self, children: impl IntoIterator<Item: Into<Branch>>) -> Shape {
        let siblings = siblings_of(children.into_iter().map(Into::into));
        if siblings.is_empty() {
            return Shape::LEAF;
        }
        if let Some(&known) = self.numbers.get(&siblings[..]) {
            return known;
        }
        let shape = Shape(self.entries.len() as u32);
        let (mut size, mut height) = (1, 0);
        for &(child, times) in &siblings {
            size += self.size(child.shape) * times;
            height = height.max(self.height(child.shape) + 1);
        }
        self.entries.push(Entry { size, height, siblings: siblings[..].into() });
        self.numbers.insert(siblings.into(), shape);
        shape
    }

    pub fn siblings(&self, shape: Shape) -> &[Siblings] {
        &self.entries[shape.0 as usize].siblings
    }

    pub fn children(&self, shape: Shape) -> impl Iterator<Item = Branch> {
        let siblings = self.siblings(shape).iter();
        siblings.flat_map(|&(child, times)| std::iter::repeat_n(child, times as usize))
    }

    /// The number of vertices, the root included.
    pub fn size(&self, shape: Shape) -> u32 {
        self.entries[shape.0 as usize].size
    }

    pub fn height(&self, shape: Shape) -> u32 {
        self.entries[shape.0 as usize].height
    }

    /// The shape as nested brackets, with children sorted by their text. It recurses on the depth,
    /// so it must not be used on a network's own trees.
    pub fn text(&self, shape: Shape, label_table: Option<&LabelTable>) -> String {
        let child = |&(child, times): &Siblings| {
            (label_text(child.label, label_table) + &self.text(child.shape, label_table), times)
        };
        let mut texts: Vec<_> = self.siblings(shape).iter().map(child).collect();
        sort(&mut texts, PartialOrd::lt);
        let mut text = String::from('(');
        for (child, times) in &texts {
            for _ in 0..*times {
                text.push_str(child);
            }
        }
        text + ")"
    }

    /// Reads a shape from nested brackets. The dyads and types of a typed shape are added to
    /// `label_table`.
    pub fn parse(&mut self, text: &str, label_table: &mut LabelTable) -> Result<Shape, ShapeError> {
        let mut rest = Scanner(text);
        let mut vertices = MAX_TEXT_VERTICES;
        match self.read(&mut rest, label_table, &mut vertices) {
            Some(shape) if rest.0.is_empty() => Ok(shape),
            _ => Err(ShapeError(text.chars().take(80).collect())),
        }
    }

    /// Reads one pair of brackets. `left` is the number of vertices that may still follow.
    fn read(
        &mut self,
        rest: &mut Scanner,
        label_table: &mut LabelTable,
        left: &mut usize,
    ) -> Option<Shape> {
        if *left == 0 || !rest.eat('(') {
            return None;
        }
        *left -= 1;
        let mut children = Vec::new();
        while !rest.eat(')') {
            let mut edges = rest.arrow().ok()?;
            while !edges.is_empty() && rest.eat(',') {
                edges.extend(rest.arrow().ok()?);
            }
            let mut label = Label::default();
            if !edges.is_empty() {
                let vertex_type = label_table.intern_type(rest.vertex_type().ok()?);
                label = Label { dyad: label_table.intern_dyad(edges).ok()?, vertex_type };
            }
            children.push(Branch { shape: self.read(rest, label_table, left)?, label });
        }
        Some(self.with_children(children))
    }
}

/// The text before a child's bracket: its dyad and its type. It is empty in a plain shape.
pub(crate) fn label_text(label: Label, label_table: Option<&LabelTable>) -> String {
    match label_table {
        Some(label_table) if label.dyad != NULL_DYAD => {
            label_table.dyad(label.dyad).arrows.join(",")
                + &label_table.vertex_type(label.vertex_type).suffix
        }
        _ => String::new(),
    }
}

/// Sorts children, and gathers equal ones into groups.
pub(crate) fn siblings_of(children: impl IntoIterator<Item = Branch>) -> Vec<Siblings> {
    let mut siblings: Vec<Siblings> = children.into_iter().map(|child| (child, 1)).collect();
    siblings.sort_unstable();
    siblings.dedup_by(|next, kept| {
        kept.1 += u32::from(next.0 == kept.0);
        next.0 == kept.0
    });
    siblings
}

/// The siblings without one child that equals `removed`.
pub(crate) fn without_one(siblings: &[Siblings], removed: Branch) -> Vec<Siblings> {
    let lessened =
        siblings.iter().map(|&(branch, times)| (branch, times - u32::from(branch == removed)));
    lessened.filter(|&(_, times)| times > 0).collect()
}
