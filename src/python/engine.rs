//! A loaded network. Whatever may take long runs without the GIL.

use std::cell::OnceCell;
use std::sync::Mutex;

use coremotif::formats::{self, Contents, ReadReport};
use coremotif::{
    Answer, AttributeKind, Choices, Control, InstanceList, Network, NetworkData, Region,
};
use pyo3::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{Outcome, Raised, from_python, read_options, to_python};

const DROPPED_COLUMNS: &str =
    "Only an edge's direction and type move with it: weights and the like were dropped.";

/// The names of the vertex attributes, and of the edge attributes, that Python holds as strings.
type TextColumns = (Vec<String>, Vec<String>);

#[pyclass(frozen, module = "coremotif._engine")]
pub struct Engine {
    network: Network,
    data: NetworkData,
    report: Option<ReadReport>,
    /// What was changed to make the network.
    #[pyo3(get)]
    notes: Vec<String>,
    /// Why it may not be the one meant.
    #[pyo3(get)]
    doubts: Vec<String>,
}

impl Engine {
    fn new(
        data: NetworkData,
        report: Option<ReadReport>,
        notes: Vec<String>,
        doubts: Vec<String>,
    ) -> Outcome<Self> {
        Ok(Self { network: Network::from_data(data.clone())?, data, report, notes, doubts })
    }

    fn answer(
        &self,
        name: &str,
        arguments: &Bound<PyAny>,
        workers: usize,
        on_progress: Py<PyAny>,
        on_update: Option<Py<PyAny>>,
    ) -> Outcome<Answer> {
        let py = arguments.py();
        let arguments: serde_json::Value = from_python(arguments)?;
        py.detach(|| {
            // An exception in a callback cancels the call, and is raised once that has stopped.
            let exception = OnceCell::new();
            let should_go_on = |outcome: Outcome| {
                if let Err(raised) = outcome {
                    exception.get_or_init(|| raised);
                }
                exception.get().is_none()
            };
            let control = Control::default()
                .threads(workers)
                .on_progress(|progress| should_go_on(call_back(&on_progress, &progress)));
            let answer = match &on_update {
                Some(callback) => {
                    let update = &mut |answer| should_go_on(call_back(callback, &answer));
                    self.network.ask_with_updates(name, arguments, control, update)
                }
                None => self.network.ask(name, arguments, control),
            };
            match exception.into_inner() {
                Some(raised) => Err(raised),
                None => Ok(answer?),
            }
        })
    }
}

#[pymethods]
impl Engine {
    #[staticmethod]
    fn from_file(
        bytes: &[u8],
        options: &Bound<PyAny>,
        vertex_table: Option<&[u8]>,
        choices: &Bound<PyAny>,
        text_columns: TextColumns,
    ) -> Outcome<Self> {
        let (py, options) = (options.py(), read_options(options, vertex_table)?);
        let choices: Choices = from_python(choices)?;
        py.detach(|| {
            let import = formats::load(bytes, &options, &choices).map_err(Raised::reading)?;
            let Contents { mut data, report, .. } = import.into();
            keep_as_text(&mut data, &text_columns);
            let (notes, doubts) = (report.warnings.clone(), report.doubts.clone());
            Self::new(data, Some(report), notes, doubts)
        })
    }

    #[staticmethod]
    fn from_data(
        data: &Bound<PyAny>,
        vertex_table: Option<&[u8]>,
        choices: &Bound<PyAny>,
        text_columns: TextColumns,
    ) -> Outcome<Self> {
        let py = data.py();
        let (mut data, choices): (NetworkData, Choices) =
            (from_python(data)?, from_python(choices)?);
        py.detach(|| {
            let (mut notes, mut doubts) = (Vec::new(), Vec::new());
            if let Some(table) = vertex_table {
                let joined =
                    formats::join_vertex_table(&mut data, table).map_err(Raised::reading)?;
                (notes, doubts) = (joined.notes, joined.doubts);
            }
            let mut chosen = data.choose(&choices)?;
            keep_as_text(&mut chosen.data, &text_columns);
            notes.extend(chosen.notes);
            doubts.extend(chosen.doubts);
            Self::new(chosen.data, None, notes, doubts)
        })
    }

    /// The same network with its vertices in another order. `order` lists each of them once.
    fn reordered(&self, order: Vec<usize>) -> Outcome<Self> {
        let mut new_number = vec![0; order.len()];
        for (number, &vertex) in (0..).zip(&order) {
            new_number[vertex] = number;
        }
        let mut data = self.data.clone();
        for end in data.edges.as_flattened_mut() {
            *end = new_number[*end as usize];
        }
        data.names = permuted(&data.names, &order);
        data.labels = data.labels.map(|labels| permuted(&labels, &order));
        data.ids = data.ids.map(|ids| permuted(&ids, &order));
        data.positions = data.positions.map(|positions| permuted(&positions, &order));
        for attribute in &mut data.vertex_attributes {
            attribute.codes = permuted(&attribute.codes, &order);
        }
        Self::new(data, self.report.clone(), self.notes.clone(), self.doubts.clone())
    }

    /// The vertices' labels, where those could not be their names.
    #[getter]
    fn labels(&self) -> Option<&[String]> {
        self.data.labels.as_deref()
    }

    /// Each vertex's side, in a two-mode network.
    #[getter]
    fn sides(&self) -> Option<Vec<&str>> {
        let modes = self.data.vertex_attribute(self.data.modes.as_ref()?).ok()?;
        Some((0..modes.codes.len()).map(|vertex| modes.value(vertex)).collect())
    }

    #[getter]
    fn names(&self) -> &[String] {
        self.network.names()
    }

    /// The attributes that hold the vertices' types and the edges'.
    #[getter]
    fn types(&self) -> (Option<&str>, Option<&str>) {
        (self.data.vertex_type.as_deref(), self.data.edge_type.as_deref())
    }

    #[getter]
    fn directed(&self) -> bool {
        self.data.directed
    }

    /// The two ends of each edge, and each edge's type if there are types.
    fn edges(&self) -> Outcome<(&[u32], Option<Vec<String>>)> {
        let types = self.data.edge_types()?;
        let each = types.map(|it| (0..it.codes.len()).map(|edge| it.value(edge).into()).collect());
        Ok((self.data.edges.as_flattened(), each))
    }

    fn data(&self, py: Python) -> Outcome {
        to_python(py, &self.data)
    }

    fn report(&self, py: Python) -> Outcome {
        to_python(py, &self.report)
    }

    fn info(&self, py: Python) -> Outcome {
        to_python(py, &py.detach(|| self.network.info()))
    }

    fn structure(&self, py: Python) -> Outcome {
        let network = &self.network;
        let roots = Vec::from_iter(network.roots());
        to_python(py, &(network.coreness(), network.layers(), network.parents(), roots))
    }

    fn derive(&self, py: Python, vertex: &str, shape: &str, induced: bool) -> Outcome {
        to_python(py, &py.detach(|| self.network.derive_for(vertex, shape, induced))?)
    }

    /// The call `randomized`, whose answer need not pass through Python.
    fn randomized(&self, arguments: &Bound<PyAny>, on_progress: Py<PyAny>) -> Outcome<Self> {
        let Answer::Randomized(data) =
            self.answer("randomized", arguments, 1, on_progress, None)?
        else {
            unreachable!("each call has its own answer")
        };
        let mut notes = Vec::new();
        let edge_type = self.data.edge_type.as_ref();
        if self.data.edge_attributes.iter().any(|column| Some(&column.name) != edge_type) {
            notes.push(DROPPED_COLUMNS.into());
        }
        arguments.py().detach(|| Self::new(data, None, notes, Vec::new()))
    }

    fn listing(
        &self,
        motif: &str,
        options: &Bound<PyAny>,
        place: &Bound<PyAny>,
    ) -> Outcome<Listing> {
        let Place { region, root, vertex } = from_python(place)?;
        let all = self.network.list_instances(&motif.parse()?, from_python(options)?)?;
        let list = all.within(region, root.as_deref(), vertex.as_deref())?;
        let header = (list.columns.clone(), list.words.clone());
        Ok(Listing { header, list: Mutex::new(list) })
    }

    /// Any long call, by its name. Ctrl-C stops it, and so does an exception in a callback.
    fn ask(
        &self,
        name: &str,
        arguments: &Bound<PyAny>,
        workers: usize,
        on_progress: Py<PyAny>,
        on_update: Option<Py<PyAny>>,
    ) -> Outcome {
        to_python(arguments.py(), &self.answer(name, arguments, workers, on_progress, on_update)?)
    }
}

/// Where the listed instances must lie.
#[derive(Deserialize)]
struct Place {
    region: Option<Region>,
    root: Option<String>,
    vertex: Option<String>,
}

#[pyclass(frozen, module = "coremotif._engine")]
pub struct Listing {
    /// The titles of the columns, and the words that cells refer to after the vertices.
    #[pyo3(get)]
    header: (Vec<String>, Vec<String>),
    list: Mutex<InstanceList>,
}

#[pymethods]
impl Listing {
    /// The cells of the next rows, as 32-bit numbers, or `None` after the last row.
    fn rows(&self, py: Python) -> Option<Vec<u8>> {
        py.detach(|| {
            let cells = self.list.lock().expect("an earlier call panicked").next_rows()?;
            Some(cells.into_iter().flat_map(u32::to_ne_bytes).collect())
        })
    }
}

/// The readers see a data frame only as a file, where the string "1.10" looks like a number.
fn keep_as_text(data: &mut NetworkData, (of_vertices, of_edges): &TextColumns) {
    for (kinds, names) in [(&mut data.vertex_kinds, of_vertices), (&mut data.edge_kinds, of_edges)]
    {
        for (name, kind) in kinds {
            if names.contains(name) {
                *kind = AttributeKind::Text;
            }
        }
    }
}

fn permuted<T: Clone>(items: &[T], order: &[usize]) -> Vec<T> {
    order.iter().map(|&at| items[at].clone()).collect()
}

/// Python handles Ctrl-C only when asked to, so each callback asks.
fn call_back(callback: &Py<PyAny>, value: &impl Serialize) -> Outcome {
    Python::attach(|py| {
        py.check_signals().map_err(Raised)?;
        callback.call1(py, (to_python(py, value)?,)).map_err(Raised)
    })
}
