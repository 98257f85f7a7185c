//! Each kind of job, with what turns its parts into a JavaScript result.

use wasm_bindgen::JsValue;

use super::columns::CensusColumns;
use super::task::{Run, Slices};
use super::to_js;
use crate::census::{CensusJob, Solver};
use crate::count::{Counter, Sampler};
use crate::job::Job;
use crate::significance::{Sample, SampleJob, Summary};
use crate::{Census, Count, CountOptions, CountResult, Instances, Motif, Network, Peeling};

pub(super) struct CountRun {
    pub job: Counter,
    pub network: Network,
    pub motif: Motif,
    pub options: CountOptions,
}

impl Run for CountRun {
    fn job(&mut self) -> &mut dyn Slices {
        &mut self.job
    }

    fn result(&mut self) -> JsValue {
        let (anatomy, names) = (&self.network.anatomy, self.network.names());
        let result =
            |tally| to_js(&CountResult::new(anatomy, names, &self.motif, self.options, tally));
        self.job.take().map(result).into()
    }

    fn steps(&self) -> Option<u64> {
        Some(self.job.steps())
    }
}

pub(super) struct InstancesRun {
    pub job: Sampler,
    pub network: Network,
}

impl Run for InstancesRun {
    fn job(&mut self) -> &mut dyn Slices {
        &mut self.job
    }

    fn result(&mut self) -> JsValue {
        self.job.take().map(|drawn| to_js(&Instances::new(self.network.names(), drawn))).into()
    }
}

pub(super) struct CensusRun {
    pub job: CensusJob,
    pub solver: Solver,
    /// The class whose equation is wanted, in place of the census.
    pub peeled: Option<usize>,
}

impl Run for CensusRun {
    fn job(&mut self) -> &mut dyn Slices {
        &mut self.job
    }

    fn result(&mut self) -> JsValue {
        self.job.take().into_iter().for_each(|sums| self.solver.add(sums));
        match self.peeled {
            Some(class) => Peeling::new(&self.solver, class).as_ref().map(to_js).into(),
            None => to_js(&CensusColumns::from(Census::new(&self.solver))).into(),
        }
    }

    fn take_words(&mut self) -> Option<Vec<u64>> {
        self.job.take()
    }

    fn absorb(&mut self, sums: Vec<u64>) {
        self.solver.add(sums);
    }
}

pub(super) struct SignificanceRun {
    pub job: SampleJob,
    pub summary: Summary,
}

impl Run for SignificanceRun {
    fn job(&mut self) -> &mut dyn Slices {
        &mut self.job
    }

    /// The result so far, or nothing before the first sample.
    fn result(&mut self) -> JsValue {
        self.summary.add(self.job.take().unwrap_or_default());
        (self.summary.samples() > 0).then(|| to_js(&self.summary.result())).into()
    }

    /// Each sample as its number and its number of motifs; each motif as its class, its count's
    /// number of words, and those words.
    fn take_words(&mut self) -> Option<Vec<u64>> {
        let mut words = Vec::new();
        for Sample { number, counts } in self.job.take()? {
            words.extend([number.into(), counts.len() as u64]);
            for (class, count) in counts {
                let digits = count.to_words();
                words.extend([class as u64, digits.len() as u64]);
                words.extend(digits);
            }
        }
        Some(words)
    }

    fn absorb(&mut self, words: Vec<u64>) {
        let (mut words, mut samples) = (&words[..], Vec::new());
        let mut take = |len: usize| words.split_off(..len).unwrap_or_default();
        while let &[number, motifs] = take(2) {
            let count = |_| match *take(2) {
                [class, len] => Some((class as usize, Count::from_words(take(len as usize)))),
                _ => None,
            };
            samples.push(Sample {
                number: number as u32,
                counts: (0..motifs).map_while(count).collect(),
            });
        }
        self.summary.add(samples);
    }
}
