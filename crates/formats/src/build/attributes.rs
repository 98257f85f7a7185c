//! Gathers the attributes of the vertices, or of the edges, within a limit on memory. Each column
//! is dictionary-encoded: it stores every distinct value once, and a code for each item.

use rustc_hash::FxHashMap;

use crate::limits::{MAX_ATTRIBUTE_BYTES, MAX_ATTRIBUTES};
use crate::text::composed;
use coremotif_data::Attribute;

/// The memory that a distinct value costs beside its text, here and in the finished attribute.
const VALUE_BYTES: usize = 64;

#[derive(Default)]
struct Column {
    name: String,
    /// The code of each distinct value. Codes start at 1, since 0 stands for no value.
    code_of: FxHashMap<Box<str>, u32>,
    codes: Vec<u32>,
    default: String,
    text_bytes: usize,
    is_dropped: bool,
}

#[derive(Default)]
pub(crate) struct Attributes {
    columns: Vec<Column>,
    index_of: FxHashMap<Box<str>, usize>,
    /// The names that the caller chose, which are kept whatever they cost.
    pub wanted: Vec<String>,
    /// The number of vertices or edges so far.
    items: usize,
    /// The number of columns that have not been dropped.
    kept: usize,
    text_bytes: usize,
    first_dropped: Option<String>,
}

impl Attributes {
    /// Returns the index of the column with this name, for [`Self::put`], and adds it if it is new.
    /// Past the limit on columns it returns an index that `put` ignores.
    pub fn column(&mut self, name: &str) -> usize {
        if let Some(&index) = self.index_of.get(name) {
            return index;
        }
        if self.columns.len() >= MAX_ATTRIBUTES && !self.is_wanted(name) {
            self.first_dropped.get_or_insert_with(|| name.into());
            return usize::MAX;
        }
        self.index_of.insert(name.into(), self.columns.len());
        self.columns.push(Column { name: composed(name).into(), ..Column::default() });
        self.kept += 1;
        self.columns.len() - 1
    }

    pub fn has(&self, name: &str) -> bool {
        self.index_of.contains_key(name)
    }

    pub fn set(&mut self, name: &str, item: usize, value: &str) {
        if !value.is_empty() && !name.is_empty() {
            let column = self.column(name);
            self.put(column, item, value);
        }
    }

    /// Sets the value of every item that gets none of its own.
    pub fn set_default(&mut self, name: &str, value: &str) {
        let column = self.column(name);
        if let Some(column) = self.columns.get_mut(column) {
            column.default = composed(value.trim()).into();
        }
    }

    pub fn put(&mut self, column: usize, item: usize, value: &str) {
        let value = composed(value.trim());
        let column = self.columns.get_mut(column).filter(|it| !it.is_dropped && !value.is_empty());
        let Some(column) = column else { return };
        let code = column.code_of.get(&*value).copied().unwrap_or_else(|| {
            column.text_bytes += value.len() + VALUE_BYTES;
            self.text_bytes += value.len() + VALUE_BYTES;
            let code = column.code_of.len() as u32 + 1;
            column.code_of.insert(value.into(), code);
            code
        });
        if column.codes.len() <= item {
            column.codes.resize(item + 1, 0);
        }
        column.codes[item] = code;
        self.items = self.items.max(item + 1);
        self.keep_within_limit();
    }

    fn is_wanted(&self, name: &str) -> bool {
        self.wanted.iter().any(|it| it.eq_ignore_ascii_case(name))
    }

    /// Drops the columns with the most text until the rest fit into the limit.
    fn keep_within_limit(&mut self) {
        while self.kept > self.wanted.len()
            && (4 * self.kept).saturating_mul(self.items).saturating_add(self.text_bytes)
                > MAX_ATTRIBUTE_BYTES
        {
            let is_droppable = |it: &Column| !it.is_dropped && !self.is_wanted(&it.name);
            let droppable = self.columns.iter().enumerate().filter(|(_, it)| is_droppable(it));
            let Some((index, _)) = droppable.max_by_key(|(_, it)| it.text_bytes) else { return };
            let empty = Column { is_dropped: true, ..Column::default() };
            let dropped = std::mem::replace(&mut self.columns[index], empty);
            self.text_bytes -= dropped.text_bytes;
            self.kept -= 1;
            self.first_dropped.get_or_insert(dropped.name);
        }
    }

    /// Returns the attributes that have any value, and the name of the first that was dropped.
    pub fn finish(mut self, items: usize) -> (Vec<Attribute>, Option<String>) {
        self.items = items;
        self.keep_within_limit();
        let has_values = |it: &Column| !it.code_of.is_empty() || !it.default.is_empty();
        let columns = self.columns.into_iter().filter(|it| !it.is_dropped && has_values(it));
        (columns.map(|column| column.finish(items)).collect(), self.first_dropped)
    }
}

impl Column {
    fn finish(mut self, items: usize) -> Attribute {
        self.codes.resize(items, 0);
        let mut values = vec![String::new(); self.code_of.len()];
        let default = self.code_of.get(&*self.default).map_or(values.len() as u32, |code| code - 1);
        for (value, code) in self.code_of {
            values[code as usize - 1] = value.into();
        }
        if default as usize == values.len() && self.codes.contains(&0) {
            values.push(self.default);
        }
        for code in &mut self.codes {
            *code = code.checked_sub(1).unwrap_or(default);
        }
        Attribute { name: self.name, values, codes: self.codes }
    }
}
