//! Rooted trees up to isomorphism, each stored once.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// The most vertices in a shape given as text. It bounds the depth of recursion and the permanents.
const MAX_TEXT_VERTICES: usize = 32;

/// A rooted tree in some [`Shapes`]. Equal numbers are isomorphic trees.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Shape(pub u32);

impl Shape {
    /// A lone vertex.
    pub const LEAF: Self = Self(0);
}

/// Equal children: their shape and how many there are. Lists of classes are sorted by shape.
pub(crate) type Class = (Shape, u32);

/// The text is not a rooted tree in brackets.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not a shape: write one tree of up to 32 vertices in nested brackets, as (()())")]
pub struct ShapeError(String);

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Entry {
    classes: Box<[Class]>,
    size: u32,
    height: u32,
}

/// Interned shapes. Children are numbered before their parents.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Shapes {
    entries: Vec<Entry>,
    numbers: FxHashMap<Box<[Class]>, Shape>,
}

impl Default for Shapes {
    fn default() -> Self {
        let leaf = Entry { classes: Box::default(), size: 1, height: 0 };
        Self { entries: vec![leaf], numbers: FxHashMap::default() }
    }
}

impl Shapes {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The shape whose root has these children.
    pub fn with_children(&mut self, children: impl IntoIterator<Item = Shape>) -> Shape {
        let classes = classes_of(children);
        if classes.is_empty() {
            return Shape::LEAF;
        }
        if let Some(&known) = self.numbers.get(&classes[..]) {
            return known;
        }
        let shape = Shape(self.entries.len() as u32);
        self.entries.push(Entry {
            size: 1 + classes.iter().map(|&(child, times)| self.size(child) * times).sum::<u32>(),
            height: classes.iter().map(|&(child, _)| self.height(child) + 1).max().unwrap_or(0),
            classes: classes[..].into(),
        });
        self.numbers.insert(classes.into(), shape);
        shape
    }

    pub fn classes(&self, shape: Shape) -> &[Class] {
        &self.entries[shape.0 as usize].classes
    }

    pub fn children(&self, shape: Shape) -> impl Iterator<Item = Shape> {
        let classes = self.classes(shape).iter();
        classes.flat_map(|&(child, times)| std::iter::repeat_n(child, times as usize))
    }

    pub fn size(&self, shape: Shape) -> u32 {
        self.entries[shape.0 as usize].size
    }

    pub fn height(&self, shape: Shape) -> u32 {
        self.entries[shape.0 as usize].height
    }

    /// Nested brackets, children sorted as text. It recurses, so it is not for a network's trees.
    pub fn text(&self, shape: Shape) -> String {
        let texts = self.classes(shape).iter().map(|&(child, times)| (self.text(child), times));
        let mut texts: Vec<_> = texts.collect();
        texts.sort_unstable();
        let mut text = String::from('(');
        for (child, times) in &texts {
            (0..*times).for_each(|_| text.push_str(child));
        }
        text + ")"
    }

    pub fn parse(&mut self, text: &str) -> Result<Shape, ShapeError> {
        let refusal = || ShapeError(text.chars().take(80).collect());
        if text.len() > 2 * MAX_TEXT_VERTICES {
            return Err(refusal());
        }
        let mut open = vec![Vec::new()];
        for bracket in text.chars() {
            match bracket {
                '(' => open.push(Vec::new()),
                ')' => {
                    let closed = self.with_children(open.pop().ok_or_else(refusal)?);
                    open.last_mut().ok_or_else(refusal)?.push(closed);
                }
                _ => return Err(refusal()),
            }
        }
        match &open[..] {
            [outermost] if outermost.len() == 1 => Ok(outermost[0]),
            _ => Err(refusal()),
        }
    }
}

pub(crate) fn classes_of(children: impl IntoIterator<Item = Shape>) -> Vec<Class> {
    let mut classes: Vec<Class> = children.into_iter().map(|child| (child, 1)).collect();
    classes.sort_unstable();
    classes.dedup_by(|next, kept| {
        kept.1 += u32::from(next.0 == kept.0);
        next.0 == kept.0
    });
    classes
}

/// The classes after one child of shape `removed` has gone.
pub(crate) fn without_one(classes: &[Class], removed: Shape) -> Vec<Class> {
    let lessened =
        classes.iter().map(|&(shape, times)| (shape, times - u32::from(shape == removed)));
    lessened.filter(|&(_, times)| times > 0).collect()
}
