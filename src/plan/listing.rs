//! Tells a listing early that its motif has no instance.
//!
//! A listing must tell twins apart, so beside hubs that share their neighbours it can search for
//! quadratic time and find nothing. The search over twins settles the same question in linear time.
//! The two take turns until either finds an instance, which at most doubles the wait for the first.

use super::costs;
use crate::job::{Status, Tickets, effort};
use crate::prepared::PreparedMotif;
use crate::search::{BlockSearch, SearchMode};

pub(crate) enum EmptinessCheck {
    NotBegun(PreparedMotif),
    Searching(Box<BlockSearch>),
    /// The motif has an instance, or the network has too few twins for the check to be quicker.
    GivenUp,
}

impl EmptinessCheck {
    /// Works for one stride, and returns whether it has shown that there is no instance.
    pub fn proves_empty(&mut self) -> bool {
        match self {
            Self::NotBegun(prepared) => {
                if costs::share_of_twins(&prepared.decomposed) > costs::LEAST_SHARE_OF_TWINS {
                    *self =
                        Self::Searching(Box::new(BlockSearch::new(prepared, SearchMode::Twins)));
                } else {
                    *self = Self::GivenUp;
                }
                false
            }
            Self::Searching(search) => {
                let mut has_instance = false;
                let tickets = &mut Tickets::all();
                let status =
                    search.advance(tickets, effort::PER_STRIDE, &mut |_| has_instance = true);
                if has_instance {
                    *self = Self::GivenUp;
                }
                status == Status::Done && !has_instance
            }
            Self::GivenUp => false,
        }
    }
}
