//! The map that came with a file, from Sass or another tool that ran before us.

use parcel_sourcemap::{Mapping, SourceMap};
use serde::Deserialize;

use super::Original;
use crate::source::{Decoded, ErrorKind, Problem, Source, data_url, decode, limits, paths};
use crate::tokens::comment_length;

pub struct InputMap {
    names: Vec<String>,
    texts: Vec<Option<String>>,
    /// Sorted by line, then column.
    mappings: Vec<Mapping>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Json {
    mappings: String,
    sources: Vec<Option<String>>,
    sources_content: Option<Vec<Option<String>>>,
    source_root: Option<String>,
    names: Option<Vec<serde::de::IgnoredAny>>,
}

impl InputMap {
    /// Reads the `given` JSON, or else the file's inline map if it has one.
    pub fn of(source: &Source<'_>, given: Option<&str>) -> Result<Option<Self>, Problem> {
        let (outcome, offset) = match (given, inline_url(source.text)) {
            (Some(json), _) => (Self::parse(Decoded::from_text(json)), 0),
            (None, Some((offset, url))) => {
                let body = data_url::decode(url).ok_or_else(|| "its data: URL is malformed".to_owned());
                (body.and_then(|(_, json)| Self::parse(decode(&json))), offset)
            }
            (None, None) => return Ok(None),
        };
        outcome.map(Some).map_err(|cause| {
            let message = format!("The input source map is ignored: {cause}");
            Problem::new(ErrorKind::InvalidSourceMap, message, source.start.plus(offset))
        })
    }

    /// The name and text of each source.
    pub fn sources(&self) -> impl Iterator<Item = (&str, Option<&str>)> {
        let text = |index| self.texts.get(index).and_then(Option::as_deref);
        self.names.iter().enumerate().map(move |(index, name)| (name.as_str(), text(index)))
    }

    /// The origin of the segment that covers a place in the file.
    pub fn find(&self, line: u32, column: u32) -> Option<Original> {
        let after = self.mappings.partition_point(|mapping| place(mapping) <= (line, column));
        let found = self.mappings[..after].last().filter(|found| found.generated_line == line)?.original?;
        Some(Original { source: found.source, line: found.original_line, column: found.original_column })
    }

    fn parse(json: Decoded<'_>) -> Result<Self, String> {
        if let Some(problem) = json.problem {
            return Err(if problem.is_fatal() { "it is too large" } else { "it is not UTF-8" }.to_owned());
        }
        let json: Json = serde_json::from_str(&json.text).map_err(|error| error.to_string())?;
        if json.sources.len() > limits::MAX_MAP_SOURCES {
            return Err(format!("it has more than {} sources", limits::MAX_MAP_SOURCES));
        }
        // The decoder searches its lists for each name that it is given, and rewrites paths.
        // Numbers keep the indexes of the sources, and the names are not used.
        let numbers = (0..json.sources.len()).map(|index| index.to_string()).collect();
        let blanks = vec![String::new(); json.names.map_or(0, |names| names.len())];
        let mut decoder = SourceMap::new("/");
        decoder
            .add_vlq_map(json.mappings.as_bytes(), numbers, Vec::new(), blanks, 0, 0)
            .map_err(|_| "its mappings are malformed")?;
        let mut mappings = decoder.get_mappings();
        mappings.sort_by_key(place);

        let root = json.source_root.unwrap_or_default();
        let under_root = |name: String| match root.as_str() {
            root if root.is_empty() || paths::has_scheme(&name) => name,
            root => format!("{}/{name}", root.strip_suffix('/').unwrap_or(root)),
        };
        let names = json.sources.into_iter().map(|name| under_root(name.unwrap_or_default())).collect();
        Ok(Self { names, texts: json.sources_content.unwrap_or_default(), mappings })
    }
}

fn place(mapping: &Mapping) -> (u32, u32) {
    (mapping.generated_line, mapping.generated_column)
}

/// The offset and `data:` URL of a `/*# sourceMappingURL= */` that only comments follow.
fn inline_url(text: &str) -> Option<(usize, &str)> {
    const KEY: &str = "sourceMappingURL=";
    if !text.trim_ascii_end().ends_with("*/") {
        return None;
    }
    let key = memchr::memmem::rfind(text.as_bytes(), KEY.as_bytes())?;
    let before = text[..key].trim_ascii_end().strip_suffix(['#', '@'])?.strip_suffix("/*")?;
    let (url, mut rest) = text[key + KEY.len()..].split_once("*/")?;
    while rest.trim_ascii_start().starts_with("/*") {
        rest = rest.trim_ascii_start();
        rest = &rest[comment_length(rest.as_bytes())..];
    }
    (rest.trim_ascii().is_empty() && data_url::is_data_url(url)).then_some((before.len(), url))
}
