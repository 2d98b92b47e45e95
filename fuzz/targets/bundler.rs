//! Bundles of files in memory. A backtick ends each file, and the first digit of a URL says which it names.

#![no_main]

use std::io;

use honecss::{Provider, Resolution};
use honecss_fuzz::{Choices, Fault, is_settled};
use libfuzzer_sys::{Corpus, fuzz_target};

struct Files<'a>(Vec<&'a [u8]>);

fn number(path: &str) -> Option<u32> {
    path.chars().find_map(|char| char.to_digit(10))
}

impl Provider for Files<'_> {
    fn resolve(&self, specifier: &str, _importer: &str) -> io::Result<Resolution> {
        Ok(match number(specifier) {
            // Files in other folders have their URLs rebased.
            Some(number) if number % 2 == 1 => Resolution::File(format!("odd/{number}.css")),
            Some(number) => Resolution::File(format!("{number}.css")),
            None => Resolution::External(specifier.to_owned()),
        })
    }

    fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        let file = number(path).and_then(|number| self.0.get(number as usize));
        file.map(|file| file.to_vec()).ok_or_else(|| io::ErrorKind::NotFound.into())
    }
}

fn check(mut choices: Choices, input: &[u8]) -> Result<(), Fault> {
    let options = choices.pipeline();
    let files = Files(input.split(|&byte| byte == b'`').collect());
    let bundle = honecss::bundle("0.css", &files, &options);
    is_settled(bundle, &options, |css, options| honecss::transform(css, options))
}

fuzz_target!(|input: &[u8]| -> Corpus { honecss_fuzz::run(input, check) });
