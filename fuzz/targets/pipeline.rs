//! Every pass on one stylesheet.

#![no_main]

use honecss_fuzz::{Choices, Compile, Fault, is_settled};
use libfuzzer_sys::{Corpus, fuzz_target};

fn check(mut choices: Choices, css: &[u8]) -> Result<(), Fault> {
    let options = choices.pipeline();
    let compile: Compile = |css, options| honecss::transform(css, options);
    is_settled(compile(css, &options), &options, compile)
}

fuzz_target!(|input: &[u8]| -> Corpus { honecss_fuzz::run(input, check) });
