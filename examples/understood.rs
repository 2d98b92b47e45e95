//! Reads a declaration from each line of its input, and prints two digits for it: whether it is valid, and
//! whether the browsers of a query are sure to accept it. `npm run data:verify` compares these with browsers.
//!
//! ```sh
//! echo 'color: #0008' | cargo run --example understood -- 'ie 11'
//! ```

use std::error::Error;
use std::io::{self, BufWriter, Write};

use honecss::data::Property;
use honecss::grammar;
use honecss::source::Memory;
use honecss::targets::{Browsers, Targets};
use honecss::tokens::Lexer;

fn main() -> Result<(), Box<dyn Error>> {
    let queries: Vec<String> = std::env::args().skip(1).collect();
    let targets =
        Targets::from(if queries.is_empty() { Browsers::NONE } else { Browsers::from_queries(&queries)? });
    let input = io::read_to_string(io::stdin())?;
    let memory = Memory::default();
    let arena = memory.arena();
    let mut out = BufWriter::new(io::stdout().lock());
    for line in input.lines() {
        let (name, value) = line.split_once(':').ok_or("expected `property: value`")?;
        let property = Property::from_name(name.trim());
        let answers = Lexer::tokenize(value, &arena).map_or([false; 2], |value| {
            [grammar::matches(property, value), grammar::is_understood(property, value, &targets)]
        });
        writeln!(out, "{}{}", u8::from(answers[0]), u8::from(answers[1]))?;
    }
    Ok(out.flush()?)
}
