//! The `honecss` command, for the package's `bin`.

use napi_derive::napi;

/// Returns the exit code.
#[napi(catch_unwind)]
pub fn run_cli(args: Vec<String>) -> u32 {
    crate::cli::run(args.into_iter().map(Into::into)).into()
}
