//! Decoding, parsing and printing, of a stylesheet or a style attribute, with every other pass off.

#![no_main]

use honecss::Passes;
use honecss_fuzz::{Choices, Compile, Fault, is_settled};
use libfuzzer_sys::{Corpus, fuzz_target};

fn check(mut choices: Choices, css: &[u8]) -> Result<(), Fault> {
    let mut options = choices.syntax();
    options.optimize = Passes::empty();
    let compile: Compile = match choices.flag() && choices.flag() {
        true => |css, options| honecss::transform_style_attribute(css, options),
        false => |css, options| honecss::transform(css, options),
    };
    is_settled(compile(css, &options), &options, compile)
}

fuzz_target!(|input: &[u8]| -> Corpus { honecss_fuzz::run(input, check) });
