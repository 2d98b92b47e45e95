//! One input, from reading it to writing its outputs.

use std::fmt::Write;

use serde_json::{Value, json};

use super::args::UrlBase;
use super::plan::Plan;
use super::reader::{Reader, Readings};
use super::report::{self, Report, Severity};
use super::watch::Stamp;
use super::{atomic, check, stats, streams};
use crate::source::paths;
use crate::{CssModule, Diagnostic, ErrorKind, Options, Output, Provider, RebaseUrls};

pub struct Job {
    /// What messages, maps and hashes call the input: its path from the working directory.
    pub name: String,
    /// As typed, or `None` for standard input.
    pub path: Option<String>,
    /// Where the CSS goes, or `None` for standard output.
    pub css: Option<String>,
    pub map: Option<String>,
    pub exports: Option<String>,
}

/// A job that has yet to write or print anything.
pub struct Compiled<'j> {
    /// `None` after an error.
    products: Option<Products<'j>>,
    messages: String,
    stamps: Vec<Stamp>,
}

#[derive(Default)]
struct Products<'j> {
    /// Paths and contents.
    files: Vec<(&'j str, String)>,
    printed: String,
    /// For standard error, once all is written.
    summary: String,
}

pub struct Outcome {
    pub succeeded: bool,
    /// One for each file that the job read, or tried to.
    pub stamps: Vec<Stamp>,
}

enum Failure {
    Css(Diagnostic),
    Other(String),
}

impl Job {
    pub fn compile(&self, plan: &Plan) -> Compiled<'_> {
        let reader = Reader::new(self);
        let outcome = self.run_compiler(plan, &reader);
        let readings = reader.into_readings();
        let mut report = Report::new(&readings);
        let mut errors = if plan.args.check { check::findings(&readings, &plan.options) } else { Vec::new() };
        let products = match self.check_for_loop(plan, &readings).and(outcome) {
            Ok(_) if plan.args.check => errors.is_empty().then(Products::default),
            Ok(output) => {
                if !plan.args.quiet {
                    report.add_all(Severity::Warning, &output.warnings);
                }
                Some(self.products(output, plan, &readings))
            }
            Err(Failure::Css(error)) => {
                errors.extend((!errors.contains(&error)).then_some(error));
                None
            }
            Err(Failure::Other(message)) => {
                report.text.push_str(&report::error(&message));
                None
            }
        };
        report.add_all(Severity::Error, &errors);
        let messages = report.text;
        Compiled { products, messages, stamps: readings.into_values().map(|reading| reading.stamp).collect() }
    }

    /// Under `--check`, it runs only to find the files of a bundle.
    fn run_compiler(&self, plan: &Plan, reader: &Reader<'_>) -> Result<Output, Failure> {
        let rebase_urls = Some(self.url_base(plan.args.rebase_urls));
        let options = Options { filename: self.name.clone(), rebase_urls, ..plan.options.clone() };
        if plan.args.bundle {
            return crate::bundle(&self.name, reader, &options).map_err(|error| match error.kind {
                ErrorKind::UnreadableEntry => Failure::Other(error.message),
                _ => Failure::Css(error),
            });
        }
        let unreadable = |error| Failure::Other(format!("Cannot read {}: {error}", self.name));
        let bytes = reader.read(&self.name).map_err(unreadable)?;
        if plan.args.check {
            return Ok(Output::default());
        }
        crate::transform(bytes.as_slice(), &options).map_err(Failure::Css)
    }

    fn url_base(&self, choice: Option<UrlBase>) -> RebaseUrls {
        match (choice.unwrap_or(UrlBase::Output), &self.css) {
            (UrlBase::Output, Some(css)) => RebaseUrls::ToDirectory(paths::directory(css).to_owned()),
            (UrlBase::Output | UrlBase::Entry, _) => RebaseUrls::ToEntry,
            (UrlBase::None, _) => RebaseUrls::Never,
        }
    }

    /// A watcher that writes what it reads would never rest.
    fn check_for_loop(&self, plan: &Plan, readings: &Readings) -> Result<(), Failure> {
        let Some(css) = self.css.as_ref().filter(|_| plan.args.watch) else { return Ok(()) };
        let real_path = |path: &String| std::fs::canonicalize(path).ok();
        match real_path(css) {
            output @ Some(_) if readings.keys().any(|name| real_path(name) == output) => {
                Err(Failure::Other(format!("{css} is both read and written, so it cannot be watched")))
            }
            _ => Ok(()),
        }
    }

    fn products(&self, output: Output, plan: &Plan, readings: &Readings) -> Products<'_> {
        let Output { mut code, map, css_module, .. } = output;
        let mut products = Products::default();
        if plan.args.stats {
            let before = readings.values().filter_map(|reading| reading.bytes.as_ref()).map(Vec::len).sum();
            products.summary = stats::line(&self.name, before, &code);
        }
        if let (Some(path), Some(map)) = (&self.map, map) {
            let line_end = if code.ends_with('\n') { "" } else { "\n" };
            let url = url_of(&path[paths::directory(path).len()..]);
            let _ = writeln!(code, "{line_end}/*# sourceMappingURL={url} */");
            products.files.push((path, self.with_source_root(&map, path, plan, readings.len())));
        }
        let exports = css_module.as_ref().map(exports_of);
        if let (Some(path), Some(exports)) = (&self.exports, &exports) {
            products.files.push((path, exports.to_string()));
        }
        match (&self.css, exports) {
            // It goes last, so that whoever sees it change finds its map and exports in place.
            (Some(path), _) => products.files.push((path, code)),
            (None, Some(exports)) => {
                products.printed = format!("{}\n", json!({ "code": code, "exports": exports }))
            }
            (None, None) => products.printed = code + "\n",
        }
        products
    }

    /// Browsers look for sources from the folder of the map, which is seldom where their names start.
    fn with_source_root(&self, map: &str, path: &str, plan: &Plan, file_count: usize) -> String {
        let mut map: serde_json::Map<_, _> =
            serde_json::from_str(map).expect("a source map is a JSON object");
        let is_from_input_map = file_count == 1 && map["sources"] != json!([self.name]);
        let base = if is_from_input_map { paths::directory(&self.name) } else { "" };
        match plan.directory.way(paths::directory(path), base) {
            root if root.is_empty() => map.remove("sourceRoot"),
            root => map.insert("sourceRoot".to_owned(), format!("{}/", url_of(&root)).into()),
        };
        Value::Object(map).to_string()
    }
}

impl Compiled<'_> {
    pub fn deliver(self) -> Outcome {
        streams::tell(&self.messages);
        let written = self.products.map(|products| {
            atomic::write_all(&products.files)?;
            streams::print(&products.printed)
                .map_err(|error| format!("Cannot write to standard output: {error}"))?;
            streams::tell(&products.summary);
            Ok::<(), String>(())
        });
        if let Some(Err(message)) = &written {
            streams::tell(&report::error(message));
        }
        Outcome { succeeded: written == Some(Ok(())), stamps: self.stamps }
    }
}

fn exports_of(module: &CssModule) -> Value {
    let fields = crate::json::module_fields(&Some(module), serde_json::value::Serializer);
    fields.expect("exports have strings for keys")["exports"].take()
}

/// A path as a URL, with nothing in it that could end a comment.
fn url_of(path: &str) -> String {
    path.bytes().fold(String::new(), |mut url, byte| {
        if byte.is_ascii_alphanumeric() || b"-._~/@+".contains(&byte) {
            url.push(byte.into());
        } else {
            let _ = write!(url, "%{byte:02X}");
        }
        url
    })
}
