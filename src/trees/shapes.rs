//! Rooted trees up to isomorphism, each stored once.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::labels::text::Scanner;
use crate::labels::{Label, LabelTable, NULL_DYAD};
use crate::tables::sort;

/// The most vertices in a shape given as text. It bounds the depth of recursion and the permanents.
const MAX_TEXT_VERTICES: usize = 32;

/// A rooted tree in some [`Shapes`]. Equal numbers are isomorphic trees.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Shape(pub u32);

impl Shape {
    /// A lone vertex.
    pub const LEAF: Self = Self(0);
}

/// A child as seen from its parent: what hangs below it, and its dyad and type.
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

/// Interned shapes. Children are numbered before their parents.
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

    /// The shape whose root has these children.
    pub fn with_children(&mut self, children: impl IntoIterator<Item: Into<Branch>>) -> Shape {
        let siblings = siblings_of(children.into_iter().map(Into::into));
        if siblings.is_empty() {
            return Shape::LEAF;
        }
        if let Some(&known) = self.numbers.get(&siblings[..]) {
            return known;
        }
        let shape = Shape(self.entries.len() as u32);
        self.entries.push(Entry {
            size: 1 + siblings
                .iter()
                .map(|&(child, times)| self.size(child.shape) * times)
                .sum::<u32>(),
            height: siblings
                .iter()
                .map(|&(child, _)| self.height(child.shape) + 1)
                .max()
                .unwrap_or(0),
            siblings: siblings[..].into(),
        });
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

    pub fn size(&self, shape: Shape) -> u32 {
        self.entries[shape.0 as usize].size
    }

    pub fn height(&self, shape: Shape) -> u32 {
        self.entries[shape.0 as usize].height
    }

    /// Nested brackets, children sorted as text. It recurses, so it is not for a network's trees.
    pub fn text(&self, shape: Shape, label_table: Option<&LabelTable>) -> String {
        let child = |&(child, times): &Siblings| {
            (label_text(child.label, label_table) + &self.text(child.shape, label_table), times)
        };
        let mut texts: Vec<_> = self.siblings(shape).iter().map(child).collect();
        sort(&mut texts, PartialOrd::lt);
        let mut text = String::from('(');
        for (child, times) in &texts {
            (0..*times).for_each(|_| text.push_str(child));
        }
        text + ")"
    }

    /// The dyads and types of a typed shape are added to `label_table`.
    pub fn parse(&mut self, text: &str, label_table: &mut LabelTable) -> Result<Shape, ShapeError> {
        let (mut rest, mut vertices) = (Scanner(text), MAX_TEXT_VERTICES);
        let shape = self.read(&mut rest, label_table, &mut vertices).filter(|_| rest.0.is_empty());
        shape.ok_or_else(|| ShapeError(text.chars().take(80).collect()))
    }

    fn read(
        &mut self,
        rest: &mut Scanner,
        label_table: &mut LabelTable,
        left: &mut usize,
    ) -> Option<Shape> {
        *left = left.checked_sub(1).filter(|_| rest.eat('('))?;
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

/// What stands before a child's bracket: nothing in a plain shape, else its dyad and its type.
pub(crate) fn label_text(label: Label, label_table: Option<&LabelTable>) -> String {
    label_table.filter(|_| label.dyad != NULL_DYAD).map_or_else(String::new, |label_table| {
        label_table.dyad(label.dyad).arrows.join(",")
            + &label_table.vertex_type(label.vertex_type).suffix
    })
}

pub(crate) fn siblings_of(children: impl IntoIterator<Item = Branch>) -> Vec<Siblings> {
    let mut siblings: Vec<Siblings> = children.into_iter().map(|child| (child, 1)).collect();
    siblings.sort_unstable();
    siblings.dedup_by(|next, kept| {
        kept.1 += u32::from(next.0 == kept.0);
        next.0 == kept.0
    });
    siblings
}

/// The siblings after one child like `removed` has gone.
pub(crate) fn without_one(siblings: &[Siblings], removed: Branch) -> Vec<Siblings> {
    let lessened =
        siblings.iter().map(|&(branch, times)| (branch, times - u32::from(branch == removed)));
    lessened.filter(|&(_, times)| times > 0).collect()
}
