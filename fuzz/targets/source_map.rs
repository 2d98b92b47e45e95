//! Input source maps. The input is a map, or only its mappings, then a backtick and the CSS.

#![no_main]

use honecss::{ErrorKind, Passes};
use honecss_fuzz::{Choices, Fault, is_placed, is_settled};
use libfuzzer_sys::{Corpus, fuzz_target};
use serde_json::json;

fn check(mut choices: Choices, input: &[u8]) -> Result<(), Fault> {
    let input = String::from_utf8_lossy(input);
    let (map, css) = input.split_once('`').unwrap_or((&input, "a{top:0}\nb{left:0}"));
    let mut options = choices.syntax();
    if choices.flag() {
        options.optimize = Passes::empty();
    }
    let Ok(unmapped) = honecss::transform(css, &options) else { return Ok(()) };

    options.source_map = true;
    options.project_root = choices.flag().then(|| "/project/a".into());
    options.input_source_map = match map {
        // The CSS may end with a map of its own.
        "" => None,
        json if json.starts_with('{') => Some(json.into()),
        mappings => Some(json!({ "sources": ["a", "/b"], "names": ["c"], "mappings": mappings }).to_string()),
    };
    let mapped = honecss::transform(css, &options)
        .map_err(|error| Fault { property: "a bad map is only a warning", evidence: error.to_string() })?;
    mapped.warnings.iter().try_for_each(is_placed)?;
    if mapped.code != unmapped.code {
        let evidence = format!("{:?} became {:?}", unmapped.code, mapped.code);
        return Err(Fault { property: "a map leaves the CSS alone", evidence });
    }

    options.input_source_map = mapped.map.clone();
    let warnings = honecss::transform(&*mapped.code, &options).map(|output| output.warnings);
    if warnings.iter().flatten().any(|warning| warning.kind == ErrorKind::InvalidSourceMap) {
        return Err(Fault { property: "the output map parses", evidence: format!("{:?}", mapped.map) });
    }
    is_settled(Ok(mapped), &options, |css, options| honecss::transform(css, options))
}

fuzz_target!(|input: &[u8]| -> Corpus { honecss_fuzz::run(input, check) });
