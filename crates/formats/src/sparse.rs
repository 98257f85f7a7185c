//! Adds a matrix that is given entry by entry, for Matrix Market and NumPy. A square matrix has one
//! vertex for row and column `i`; any other is a two-mode network.

use super::{Result, build::Builder, limits};

pub(super) struct SparseMatrix {
    sizes: [u64; 2],
    /// The index of the first column's vertex, which is 0 where rows and columns are the same
    /// vertices.
    first_column: u32,
    has_diagonal: bool,
}

impl SparseMatrix {
    /// Adds the vertices, whose numbers start at `first`.
    pub fn new(
        sizes @ [rows, columns]: [u64; 2],
        first: u64,
        builder: &mut Builder,
    ) -> Result<Self> {
        let first_column = if builder.two_mode.unwrap_or(rows != columns) {
            limits::check_vertices(rows.saturating_add(columns))?;
            if rows != columns {
                builder.warn(
                    "The matrix is not square, so its rows and its columns are separate vertices.",
                );
            }
            builder.declare_numbered("row ", first, rows)?;
            let first_column = builder.declare_numbered("column ", first, columns)?;
            for vertex in 0..builder.vertex_count() {
                builder.side(vertex, if vertex < first_column { "row" } else { "column" });
            }
            first_column
        } else {
            builder.declare_numbered("", first, rows.max(columns))?
        };
        builder.lists_both_directions = true;
        builder.is_square = first_column == 0;
        builder.end_names = Some(["the rows", "the columns"].map(String::from));
        Ok(Self { sizes, first_column, has_diagonal: false })
    }

    /// Adds the edge of an entry other than 0. Rows and columns count from 0.
    pub fn entry(&mut self, [row, column]: [u64; 2], weight: f64, builder: &mut Builder) -> Result {
        self.has_diagonal |= row == column;
        builder.edge(row as u32, self.first_column + column as u32)?;
        if weight.abs() == 1. {
            builder.sign(weight);
        } else {
            builder.weight(weight, &weight.to_string());
        }
        Ok(())
    }

    /// Raises a doubt if a matrix that is not square may be one-mode all the same. One that was
    /// made from a list of arcs stops at the last tail and the last head, and has an empty
    /// diagonal.
    pub fn finish(self, builder: &mut Builder) {
        let [rows, columns] = self.sizes;
        let is_nearly_square = rows.abs_diff(columns) <= 1 + rows.max(columns) / 10;
        let misses_diagonal = builder.edge_count() as u64 >= 4 * rows.max(columns);
        let was_guessed = builder.two_mode.is_none() && rows != columns && builder.edge_count() > 0;
        if was_guessed && !self.has_diagonal && (is_nearly_square || misses_diagonal) {
            let doubt = "The rows and the columns were read as two kinds of vertex, but the \
                diagonal is empty, as in the matrix of one kind.";
            builder.report.doubt(doubt.into(), |options| options.two_mode = Some(true));
            builder
                .report
                .offer("Read it as one kind of vertex", true, |it| it.two_mode = Some(false));
        }
    }
}
