//! The native part of the Python package. It passes plain values, and `coremotif/` types them.

mod engine;

use coremotif::formats::{self, ReadError, ReadOptions};
use coremotif::{Error, ErrorCode, Motif};
use coremotif_data::conditions::{self, Condition, Operator};
use pyo3::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A Python exception, which any error of the engine converts into.
struct Raised(PyErr);

type Outcome<T = Py<PyAny>> = Result<T, Raised>;

impl Raised {
    fn new(error: Error, line: Option<u32>) -> Self {
        Self(Python::attach(|py| {
            let details = (error.code.as_str(), error.message, line);
            let errors = py.import("coremotif.errors");
            let exception = errors.and_then(|it| it.call_method1("_from_engine", details));
            match exception {
                Ok(exception) => PyErr::from_value(exception),
                Err(failure) => failure,
            }
        }))
    }

    fn reading(cause: ReadError) -> Self {
        let code = if cause.is_choice { ErrorCode::Option } else { ErrorCode::Read };
        Self::new(Error::new(code, &cause), cause.line)
    }
}

impl<E: Into<Error>> From<E> for Raised {
    fn from(cause: E) -> Self {
        Self::new(cause.into(), None)
    }
}

impl From<Raised> for PyErr {
    fn from(raised: Raised) -> Self {
        raised.0
    }
}

fn to_python(py: Python, value: &impl Serialize) -> Outcome {
    pythonize::pythonize(py, value).map(Bound::unbind).map_err(|cause| Raised(cause.into()))
}

fn from_python<T: DeserializeOwned>(value: &Bound<PyAny>) -> Outcome<T> {
    Ok(pythonize::depythonize(value).map_err(|cause| Error::new(ErrorCode::Option, cause))?)
}

fn read_options(options: &Bound<PyAny>, vertex_table: Option<&[u8]>) -> Outcome<ReadOptions> {
    let mut options: ReadOptions = from_python(options)?;
    options.vertex_table = vertex_table.map(Vec::from);
    Ok(options)
}

#[pymodule]
mod _engine {
    use super::*;

    #[pymodule_export]
    use super::engine::{Engine, Listing};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    const MAX_BYTES: usize = formats::MAX_BYTES;

    #[pyfunction]
    fn read(bytes: &[u8], options: &Bound<PyAny>, vertex_table: Option<&[u8]>) -> Outcome {
        let (py, options) = (options.py(), read_options(options, vertex_table)?);
        to_python(py, &py.detach(|| formats::read_all(bytes, &options)).map_err(Raised::reading)?)
    }

    /// The text `a = x and b = y`, in which an export states how it was counted.
    #[pyfunction]
    fn write_settings(settings: Vec<(String, String)>) -> String {
        let condition = |(column, value)| Condition { column, operator: Operator::Equal, value };
        conditions::to_text(&Vec::from_iter(settings.into_iter().map(condition)))
    }

    /// The inverse of `write_settings`. Any other text has no settings.
    #[pyfunction]
    fn read_settings(text: &str) -> Vec<(String, String)> {
        let conditions = conditions::parse(text).unwrap_or_default();
        conditions.into_iter().map(|condition| (condition.column, condition.value)).collect()
    }

    #[pyfunction]
    fn describe_motif(py: Python, motif: &str) -> Outcome {
        to_python(py, &motif.parse::<Motif>()?.info())
    }

    #[pyfunction]
    fn find_hanging(py: Python, motif: &str, shape: &str) -> Outcome {
        to_python(py, &motif.parse::<Motif>()?.hanging(shape)?)
    }

    #[pyfunction]
    fn matchings_as_subtrees(py: Python, adjacent: Vec<Vec<bool>>) -> Outcome {
        to_python(py, &coremotif::matchings_as_subtrees(&adjacent)?)
    }

    #[pyfunction]
    fn compare(results: &Bound<PyAny>) -> Outcome {
        to_python(results.py(), &coremotif::compare(from_python(results)?)?)
    }

    #[pyfunction]
    fn main(py: Python, words: Vec<std::ffi::OsString>) -> u8 {
        py.detach(|| coremotif::cli::main(words))
    }
}
