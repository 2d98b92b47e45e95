//! Times each phase of the compiler beside a bare cssparser pass over the same text.
//!
//! `cargo bench --bench phases -- [file.css ...]`. With no files it takes the classic three of the corpus.

use std::hint::black_box;
use std::time::{Duration, Instant};

use honecss::lower::lower;
use honecss::optimize::optimize;
use honecss::print::{PrintOptions, print_stylesheet};
use honecss::source::{Memory, Sources, decode};
use honecss::syntax::{ParseOptions, Root, parse, scan};
use honecss::tokens::Format;
use honecss::{Browsers, Passes, Targets};

const CLASSIC: [&str; 3] =
    ["bootstrap4/dist/css/bootstrap.css", "animate.css/animate.css", "tailwindcss/dist/tailwind.css"];
const PHASES: [&str; 7] = ["cssparser", "scan", "decode", "parse", "lower", "optimize", "print"];
const RUNS: usize = 25;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut files: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    if files.is_empty() {
        files.extend(
            CLASSIC.map(|path| format!("{}/benches/node_modules/{path}", env!("CARGO_MANIFEST_DIR"))),
        );
    }
    println!(
        "Each phase as a multiple of one cssparser pass; the scan is part of the parse. Best of {RUNS}."
    );
    println!("{:16}{}", "", PHASES.map(|phase| format!("{phase:>11}")).concat());
    for file in files {
        let bytes = std::fs::read(&file).map_err(|error| format!("{file}: {error}"))?;
        let mut best = [Duration::MAX; PHASES.len()];
        for _ in 0..RUNS {
            best.iter_mut().zip(time_phases(&bytes)).for_each(|(best, time)| *best = time.min(*best));
        }
        let ratios: String =
            best[1..].iter().map(|time| format!("{:>11.2}", time.div_duration_f64(best[0]))).collect();
        println!("{:16}{:>11.2?}{ratios}", file.rsplit('/').next().unwrap_or(&file), best[0]);
    }
    Ok(())
}

fn time_phases(bytes: &[u8]) -> Vec<Duration> {
    let targets = Targets::from(Browsers { chrome: Some(95 << 16), ..Browsers::default() });
    let text = String::from_utf8_lossy(bytes);
    let mut times = Vec::new();

    timed(&mut times, || read_every_token(&mut cssparser::Parser::new(&text)));
    timed(&mut times, || {
        std::iter::successors(Some(0), |&at| (at < text.len()).then(|| scan::boundary(&text, at) + 1)).count()
    });

    let decoded = timed(&mut times, || decode(bytes));
    let memory = Memory::default();
    let (arena, sources, mut warnings) = (memory.arena(), Sources::single("", &decoded.text), Vec::new());
    let options = ParseOptions { error_recovery: true, ..ParseOptions::default() };
    let parsed =
        timed(&mut times, || parse(sources.first(), Root::Stylesheet, options, &arena, &mut warnings));
    let mut sheet = parsed.expect("the file is within the limits");
    timed(&mut times, || lower(&mut sheet, &targets, false, &arena, &mut warnings))
        .expect("the file can be lowered");
    timed(&mut times, || optimize(&mut sheet, Passes::all(), &targets, &arena));
    let options = PrintOptions { format: Format::Minified, ascii_only: false, capacity: bytes.len() };
    timed(&mut times, || print_stylesheet(&mut sheet, options, &arena));
    times
}

fn timed<T>(times: &mut Vec<Duration>, phase: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = black_box(phase());
    times.push(start.elapsed());
    result
}

fn read_every_token(parser: &mut cssparser::Parser<'_>) {
    use cssparser::Token::{CurlyBracketBlock, Function, ParenthesisBlock, SquareBracketBlock};
    while let Ok(token) = parser.next_including_whitespace_and_comments() {
        if matches!(black_box(token), Function(_) | ParenthesisBlock | SquareBracketBlock | CurlyBracketBlock)
        {
            let _ = parser.parse_nested_block(|inside| {
                read_every_token(inside);
                Ok::<_, cssparser::ParseError<()>>(())
            });
        }
    }
}
