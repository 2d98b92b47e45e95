//! Finds a project's [browserslist](https://github.com/browserslist/browserslist#config-file) configuration.

use std::path::Path;

use serde_json::Value;

use crate::source::{Decoded, LineIndex, decode};
use crate::targets::QueryError;
use crate::{Browsers, FileSystem, Provider};

/// The name of the queries that stand in no section.
const DEFAULTS: &str = "defaults";

struct Config {
    path: String,
    sections: Vec<Section>,
}

struct Section {
    names: Vec<String>,
    queries: Vec<Query>,
}

struct Query {
    text: String,
    /// Counted from 1. JSON gives none.
    line: Option<usize>,
}

pub fn discover(directory: &Path) -> Result<Browsers, String> {
    if let Some(query) = variable("BROWSERSLIST") {
        return Browsers::from_queries(&[query]).map_err(|error| format!("BROWSERSLIST: {error}"));
    }
    let config = match variable("BROWSERSLIST_CONFIG") {
        Some(path) => Config::read(Path::new(&path))?,
        None => directory.ancestors().find_map(|folder| Config::in_folder(folder).transpose()).transpose()?,
    };
    let environment = variable("BROWSERSLIST_ENV").or_else(|| variable("NODE_ENV"));
    config
        .and_then(|config| config.resolve(environment.as_deref().unwrap_or("production")))
        .unwrap_or_else(|| Browsers::from_queries(&[DEFAULTS]).map_err(|error| error.to_string()))
}

fn variable(name: &str) -> Option<String> {
    std::env::var_os(name).filter(|value| !value.is_empty()).map(|value| value.to_string_lossy().into_owned())
}

impl Config {
    fn in_folder(folder: &Path) -> Result<Option<Self>, String> {
        let mut found: Option<Self> = None;
        let paths = ["browserslist", ".browserslistrc", "package.json"].map(|name| folder.join(name));
        for path in paths.iter().filter(|path| path.is_file()) {
            match (&found, Self::read(path)?) {
                (Some(first), Some(second)) => {
                    return Err(format!(
                        "Both {} and {} set browserslist: keep one",
                        first.path, second.path
                    ));
                }
                (None, config) => found = config,
                (Some(_), None) => {}
            }
        }
        Ok(found)
    }

    /// `None` for a package.json that has no `browserslist`.
    fn read(file: &Path) -> Result<Option<Self>, String> {
        let path = file.to_string_lossy().into_owned();
        let bytes = FileSystem.read(&path).map_err(|error| format!("Cannot read {path}: {error}"))?;
        // Queries are ASCII, so bytes of another code page can stand only where they do not matter.
        let Decoded { text, problem } = decode(&bytes);
        let sections = match text.find('\0') {
            Some(offset) => {
                let line = LineIndex::new(&text).locate(offset).0 + 1;
                Err(format!(
                    ":{line}: This is not text, or is UTF-16 with no byte order mark. Save it as UTF-8"
                ))
            }
            None if file.ends_with("package.json") => read_package(&text),
            None => read_lines(&text).map(Some),
        };
        let advice = if problem.is_some() && !text.contains('\0') { ". The file is not UTF-8" } else { "" };
        let sections = sections.map_err(|place_and_cause| format!("{path}{place_and_cause}{advice}"))?;
        Ok(sections.map(|sections| Self { path, sections }))
    }

    /// `None` if it has no queries for the environment.
    fn resolve(&self, environment: &str) -> Option<Result<Browsers, String>> {
        let named = |name: &str| {
            let applies = |section: &&Section| section.names.iter().any(|each| each == name);
            self.sections.iter().filter(applies).find(|section| !section.queries.is_empty())
        };
        let queries = &named(environment).or_else(|| named(DEFAULTS))?.queries;
        let texts: Vec<_> = queries.iter().map(|query| &query.text).collect();
        Some(Browsers::from_queries(&texts).map_err(|error| {
            // `not` is valid only after another query.
            let is_bad = |query: &&Query| Browsers::from_queries(&["chrome 100", &query.text]).is_err();
            let culprit = queries.iter().find(is_bad).unwrap_or(&queries[0]);
            let line = culprit.line.map(|line| format!(":{line}")).unwrap_or_default();
            format!("{}{line}: {}", self.path, QueryError { query: culprit.text.clone(), ..error })
        }))
    }
}

/// Here and below, an error is the text that follows the file's path.
fn read_lines(text: &str) -> Result<Vec<Section>, String> {
    let mut sections = Vec::new();
    let mut open = Section { names: vec![DEFAULTS.to_owned()], queries: Vec::new() };
    for (line, content) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
        for item in content.split('#').next().unwrap_or_default().split(',').map(str::trim) {
            let Some(header) = item.strip_prefix('[') else {
                open.queries
                    .extend((!item.is_empty()).then(|| Query { text: item.to_owned(), line: Some(line) }));
                continue;
            };
            let names: Vec<_> = match header.strip_suffix(']') {
                Some(names) if !names.trim().is_empty() => {
                    names.split_whitespace().map(str::to_owned).collect()
                }
                _ => {
                    return Err(format!(
                        ":{line}: Expected a section such as [production], but found {item}"
                    ));
                }
            };
            sections.push(std::mem::replace(&mut open, Section { names, queries: Vec::new() }));
            let is_taken = |name: &&String| sections[1..].iter().any(|section| section.names.contains(name));
            if let Some(name) = open.names.iter().find(is_taken) {
                return Err(format!(":{line}: The section [{name}] is there twice"));
            }
        }
    }
    sections.push(open);
    Ok(sections)
}

fn read_package(text: &str) -> Result<Option<Vec<Section>>, String> {
    let package: Value = serde_json::from_str(text).map_err(|error| format!(": Invalid JSON: {error}"))?;
    match &package["browserslist"] {
        Value::Null if !package["browserlist"].is_null() => {
            Err(": \"browserlist\" should be \"browserslist\"".to_owned())
        }
        Value::Null => Ok(None),
        Value::Object(sections) => {
            sections.iter().map(|(name, list)| section(name, list).map(Some)).collect()
        }
        list => Ok(Some(vec![section(DEFAULTS, list)?])),
    }
}

fn section(name: &str, list: &Value) -> Result<Section, String> {
    let items = list.as_array().map_or(std::slice::from_ref(list), Vec::as_slice);
    let query = |item: &Value| Some(Query { text: item.as_str()?.to_owned(), line: None });
    let queries = items.iter().map(query).collect::<Option<_>>().ok_or_else(|| {
        format!(": Expected browserslist queries as a string or an array of strings, but found {list}")
    })?;
    Ok(Section { names: vec![name.to_owned()], queries })
}
