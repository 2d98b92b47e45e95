//! The binary that `cargo install` gives. `__test__/cli-*.test.mjs` cover the same code through the addon.

#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

#[test]
fn passes_on_arguments_streams_and_exit_codes() {
    for (flag, input, code, output) in [
        ("--minify", "a { top: 0px }", 0, "a{top:0}\n"),
        ("--minify", "a { top 0 }", 1, ""),
        ("--nope", "", 2, ""),
    ] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_honecss"));
        command.arg(flag).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let result = child.wait_with_output().unwrap();
        assert_eq!(
            (result.status.code(), result.stdout.as_slice()),
            (Some(code), output.as_bytes()),
            "{input}"
        );
        assert_eq!(result.stderr.is_empty(), code == 0, "{input}");
    }
}
