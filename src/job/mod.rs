//! Long work as a resumable job.
//!
//! A job advances by a given amount of [`effort`], which is called a *stride*. A *slice* is as many
//! strides as fit into a given time. A job numbers its pieces of work with *tickets*. Several
//! *copies* of one job share the work by being granted different tickets, and their *parts* add up
//! to the result. Progress, cancelling, native threads and Web Workers all rest on this.

mod combine;
pub(crate) mod effort;
mod slices;
mod sorting;
mod threads;
mod tickets;

pub(crate) use combine::{AnyJob, after_a_piece, and_lastly, and_then, in_turn, ready, then};
pub(crate) use slices::{Job, Status};
pub use slices::{Progress, Work};
pub(crate) use sorting::PausableSort;
pub use threads::{Cancelled, Control};
pub(crate) use tickets::Tickets;
