//! The one list of long calls. It lets the shells, which get their arguments as data, make any call
//! by its name.

use std::time::{Duration, Instant};

use serde::{Deserialize, Deserializer, Serialize};

use crate::query::{Driven, Query};
use crate::{Control, Error, ErrorCode, Network, census, count, roles, significance};

/// One copy of a call's job, for a caller that has its own workers and its own clock.
///
/// The pieces of a job are numbered by tickets. To share a call, start it on each worker, grant
/// the copies different tickets, and let one of them absorb the parts of the others.
///
/// ```
/// use coremotif::{Advance, Answer, Network};
///
/// let network = Network::example();
/// let start = || network.start("census", serde_json::json!([3, {}]));
/// let (mut primary, mut helper) = (start()?, start()?);
/// helper.grant(0..2);
/// assert!(matches!(helper.advance(1.0, &|| 0.0), Advance::NeedsTickets(_)));
/// helper.grant(u64::MAX - 1..u64::MAX);
/// primary.grant(2..u64::MAX);
/// for task in [&mut primary, &mut helper] {
///     assert_eq!(task.advance(1.0, &|| 0.0), Advance::Done);
/// }
/// primary.absorb(&helper.take_part().unwrap());
/// let Answer::Census(census) = primary.finish()? else { unreachable!() };
/// assert_eq!(census.total, 45.into());
/// # Ok::<(), coremotif::Error>(())
/// ```
pub type Task<A = Answer> = Driven<A>;

macro_rules! calls {
    ($($name:literal: $query:ty => $variant:ident($answer:ty),)*) => {
/// The result of any call. It serializes as the result that it wraps.
        #[derive(Debug, Clone, Serialize)]
        #[serde(untagged)]
        #[non_exhaustive]
        pub enum Answer {
            $(#[doc = concat!("Of `", $name, "`.")] $variant($answer),)*
        }

        impl Network {
            /// Makes a call by its name in JavaScript. `arguments` is the list of that call's
            /// arguments, options included, and the cost is that of its typed method.
            ///
            /// ```
            /// use serde_json::json;
            ///
            /// let network = coremotif::Network::example();
            /// let answer = network.ask("count", json!(["bull", {}]), Default::default())?;
            /// assert_eq!(json!(answer)["count"], "39");
            /// # Ok::<(), coremotif::Error>(())
            /// ```
            pub fn ask<'de>(
                &self,
                name: &str,
                arguments: impl Deserializer<'de>,
                control: Control,
            ) -> Result<Answer, Error> {
                match name {
                    $($name => Ok(Answer::$variant(checked::<$query, _>(self, arguments)?.run(control)?)),)*
                    _ => Err(unknown(name)),
                }
            }

/// Makes a call as [`Self::ask`] does. If the call has a provisional answer, `on_update` gets that
/// about ten times a second, and can cancel by returning `false`.
            pub fn ask_with_updates<'de>(
                &self,
                name: &str,
                arguments: impl Deserializer<'de>,
                control: Control,
                on_update: &mut dyn FnMut(Answer) -> bool,
            ) -> Result<Answer, Error> {
                match name {
                    $($name => updating::<$query, _>(self, arguments, control, Answer::$variant, on_update),)*
                    _ => Err(unknown(name)),
                }
            }

/// Starts a call as a [`Task`], whose example shows how to drive it.
            pub fn start<'de>(
                &self,
                name: &str,
                arguments: impl Deserializer<'de>,
            ) -> Result<Task, Error> {
                match name {
                    $($name => started::<$query, _>(self, arguments, Answer::$variant),)*
                    _ => Err(unknown(name)),
                }
            }
        }
    };
}

calls! {
    "count": count::CountQuery => Count(count::CountResult),
    "variants": count::VariantsQuery => Variants(count::Variants),
    "instances": count::InstancesQuery => Instances(count::Instances),
    "trace": count::TraceQuery => Trace(count::Trace),
    "census": census::CensusQuery => Census(census::Census),
    "peel": census::PeelQuery => Peeling(Option<census::Peeling>),
    "roles": roles::RolesQuery<roles::Roles> => Roles(roles::Roles),
    "edgeRoles": roles::RolesQuery<roles::EdgeRoles> => EdgeRoles(roles::EdgeRoles),
    "positions": roles::PositionsQuery => Positions(roles::Positions),
    "orbits": roles::OrbitsQuery => Orbits(roles::Orbits),
    "estimate": crate::estimate::EstimateQuery => Estimate(crate::Estimated),
    "significance": significance::SignificanceQuery => Significance(significance::Significance),
    "randomized": significance::RandomizedQuery => Randomized(crate::NetworkData),
    "tally": significance::TallyQuery => MotifTally(significance::MotifTally),
    "against": significance::AgainstQuery => Against(significance::Significance),
}

/// Reads a call's arguments and checks them.
fn checked<'de, Q: Query, D: Deserializer<'de>>(
    network: &Network,
    arguments: D,
) -> Result<Q, Error> {
    let arguments = Q::Arguments::deserialize(arguments);
    Q::check(network, arguments.map_err(|cause| Error::new(ErrorCode::Option, cause))?)
}

/// Runs a call, and passes its provisional answers to `on_update`.
fn updating<'de, Q: Query, D: Deserializer<'de>>(
    network: &Network,
    arguments: D,
    control: Control,
    wrap: fn(Q::Answer) -> Answer,
    on_update: &mut dyn FnMut(Answer) -> bool,
) -> Result<Answer, Error> {
    const PAUSE: Duration = Duration::from_millis(100);
    let query = checked::<Q, _>(network, arguments)?;
    let mut next = Instant::now() + PAUSE;
    let answer = query.run_watched(control, &mut |sum| {
        let asked = Instant::now();
        if asked < next {
            return true;
        }
        let goes_on = query.so_far(sum).is_none_or(|answer| on_update(wrap(answer)));
        // A large answer is costly to make, so it comes less often.
        next = Instant::now() + PAUSE.max(8 * asked.elapsed());
        goes_on
    });
    answer.map(wrap).map_err(Into::into)
}

/// Starts a call as a task. It is never inlined, so that a first call in wasm compiles no other
/// call's code.
#[inline(never)]
fn started<'de, Q: Query, D: Deserializer<'de>>(
    network: &Network,
    arguments: D,
    wrap: fn(Q::Answer) -> Answer,
) -> Result<Task, Error> {
    Ok(Task::new(checked::<Q, _>(network, arguments)?, wrap))
}

fn unknown(name: &str) -> Error {
    Error::new(ErrorCode::Option, format_args!("there is no call named “{name}”"))
}
