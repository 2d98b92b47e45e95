//! The `honecss` command. docs/cli.md is its manual.
//!
//! The flags become a `Plan` of jobs, one for each input. Every job is compiled before any is written.

mod args;
mod atomic;
mod browserslist;
mod check;
mod excerpt;
mod job;
mod plan;
mod reader;
mod report;
mod stats;
mod streams;
mod watch;

use std::ffi::OsString;

use clap::Parser;
use rayon::prelude::*;

use args::Args;
use job::{Job, Outcome};
use plan::Plan;

const SUCCESS: u8 = 0;
const BAD_INPUT: u8 = 1;
const BAD_USAGE: u8 = 2;

/// Why no job can start.
enum Refusal {
    Usage(String),
    /// Configuration that is broken or cannot be read.
    Setup(String),
}

/// Runs the command, and returns its exit code. `args` lacks the program's name.
pub fn run(args: impl Iterator<Item = OsString>) -> u8 {
    let args = match Args::try_parse_from(std::iter::once("honecss".into()).chain(args)) {
        Ok(args) => args,
        Err(error) => {
            // There is nowhere left to report a failure to print.
            let _ = error.print();
            return if error.use_stderr() { BAD_USAGE } else { SUCCESS };
        }
    };
    let (message, code) = match Plan::new(args) {
        Ok(plan) if plan.args.watch => watch::watch(&plan),
        Ok(plan) => {
            let outcomes = build(&plan, &plan.jobs.iter().collect::<Vec<_>>());
            return if outcomes.iter().all(|outcome| outcome.succeeded) { SUCCESS } else { BAD_INPUT };
        }
        Err(Refusal::Usage(message)) => (message, BAD_USAGE),
        Err(Refusal::Setup(message)) => (message, BAD_INPUT),
    };
    streams::tell(&report::error(&message));
    code
}

/// One job's output may be another's import, so nothing is written while any job still reads.
fn build(plan: &Plan, jobs: &[&Job]) -> Vec<Outcome> {
    let compiled = match jobs {
        [job] => vec![job.compile(plan)],
        _ => jobs.par_iter().map(|job| job.compile(plan)).collect(),
    };
    compiled.into_iter().map(job::Compiled::deliver).collect()
}
