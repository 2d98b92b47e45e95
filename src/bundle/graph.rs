//! Finds the files of a bundle, a level of imports at a time. Files are numbered between the
//! parallel steps, never during one, so nothing depends on timing.

use std::borrow::Cow;
use std::io;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Resolution;
use super::fetch::{Contents, Fetch, Request};
use super::file::{File, Target};
use crate::source::{
    Arena, Decoded, Diagnostic, ErrorKind, Memory, Position, Problem, Source, Sources, data_url, decode,
    limits, paths, push_warning, short_hash,
};
use crate::syntax::ParseOptions;

/// Parsing less text than this takes about as long as waking the thread pool.
const MIN_PARALLEL_BYTES: usize = 32 << 10;

pub struct Graph<'a> {
    pub files: Vec<File<'a>>,
    pub sources: Sources<'a>,
    pub warnings: Vec<Problem>,
    /// The paths that were read.
    pub paths: Vec<String>,
}

impl<'a> Graph<'a> {
    pub async fn load(
        entry: &'a str,
        options: ParseOptions,
        memory: &'a Memory,
        fetch: &impl Fetch,
    ) -> Result<Self, Diagnostic> {
        let mut walk = Walk::new(entry, options, memory);
        match walk.run(fetch).await {
            Ok(()) => Ok(walk.graph),
            Err(problem) => {
                if walk.graph.sources.is_empty() {
                    walk.graph.sources.push(entry, "");
                }
                Err(walk.graph.sources.explain(problem))
            }
        }
    }
}

struct Walk<'a> {
    graph: Graph<'a>,
    options: ParseOptions,
    memory: &'a Memory,
    by_path: FxHashMap<&'a str, usize>,
    /// The files of the next level. Their indexes follow those of the graph.
    wanted: Vec<Wanted<'a>>,
}

struct Wanted<'a> {
    path: &'a str,
    /// The first import of it.
    at: Position,
    /// That of a `data:` URL, which needs no reading.
    text: Option<&'a str>,
}

impl<'a> Walk<'a> {
    fn new(entry: &'a str, options: ParseOptions, memory: &'a Memory) -> Self {
        // A cycle comes back to `./a.css` as `a.css`.
        let normalized = memory.arena().str(&paths::join("", entry));
        Self {
            graph: Graph {
                files: Vec::new(),
                sources: Sources::default(),
                warnings: Vec::new(),
                paths: Vec::new(),
            },
            options,
            memory,
            by_path: FxHashMap::from_iter([(entry, 0), (normalized, 0)]),
            wanted: vec![Wanted { path: entry, at: Position(0), text: None }],
        }
    }

    async fn run(&mut self, fetch: &impl Fetch) -> Result<(), Problem> {
        while !self.wanted.is_empty() {
            let level = self.graph.files.len();
            let paths = self.paths_to_read();
            self.add_sources(if paths.is_empty() { Vec::new() } else { fetch.read(&paths).await })?;
            self.parse(level)?;
            let requests = self.requests(level);
            self.link(level, if requests.is_empty() { Vec::new() } else { fetch.resolve(&requests).await })?;
        }
        Ok(())
    }

    fn paths_to_read(&self) -> Vec<&'a str> {
        self.wanted.iter().filter(|wanted| wanted.text.is_none()).map(|wanted| wanted.path).collect()
    }

    fn add_sources(&mut self, mut answers: Vec<io::Result<Contents>>) -> Result<(), Problem> {
        let Graph { sources, warnings, paths, .. } = &mut self.graph;
        let arena = self.memory.arena();
        let mut answers = answers.drain(..);
        for Wanted { path, at, text } in self.wanted.drain(..) {
            if let Some(text) = text {
                // Every warning repeats the name, so it cannot be the whole URL.
                sources.push(arena.str(&format!("data:{}", short_hash(path))), text);
                continue;
            }
            let contents = next_answer(&mut answers).map_err(|error| {
                let kind =
                    if sources.is_empty() { ErrorKind::UnreadableEntry } else { ErrorKind::ResolverError };
                Problem::new(kind, format!("Cannot read {path}: {error}"), at).about(path)
            })?;
            let mut decoded = match &contents {
                Contents::Bytes(bytes) => decode(bytes),
                Contents::Text(text) => Decoded::from_text(text),
            };
            if sources.total_length() + decoded.text.len() > limits::MAX_INPUT_BYTES {
                let message =
                    format!("The files of the bundle are larger than {} MiB", limits::MAX_INPUT_BYTES >> 20);
                return Err(Problem::new(ErrorKind::LimitExceeded, message, at));
            }
            let start = sources.push(path, arena.str(&decoded.text));
            decoded.problem.iter_mut().for_each(|problem| problem.at = start.plus(problem.at.0 as usize));
            decoded.check(self.options.error_recovery, warnings)?;
            paths.push(path.to_owned());
        }
        Ok(())
    }

    fn parse(&mut self, level: usize) -> Result<(), Problem> {
        let (options, memory) = (self.options, self.memory);
        let sources = &self.graph.sources.iter().as_slice()[level..];
        let parse = |arena: &mut Arena<'a>, source: &Source<'a>| {
            let mut warnings = Vec::new();
            File::parse(source, options, arena, &mut warnings).map(|file| (file, warnings))
        };
        let bytes: usize = sources.iter().map(|source| source.text.len()).sum();
        let parsed: Vec<_> = if sources.len() > 1 && bytes >= MIN_PARALLEL_BYTES {
            sources.par_iter().map_init(|| memory.arena(), parse).collect()
        } else {
            let mut arena = memory.arena();
            sources.iter().map(|source| parse(&mut arena, source)).collect()
        };
        for outcome in parsed {
            let (file, warnings) = outcome?;
            self.graph.files.push(file);
            warnings.into_iter().for_each(|warning| push_warning(&mut self.graph.warnings, warning));
        }
        Ok(())
    }

    fn requests(&self, level: usize) -> Vec<Request<'a>> {
        let mut requests = Vec::new();
        for (file, source) in
            self.graph.files[level..].iter().zip(&self.graph.sources.iter().as_slice()[level..])
        {
            let urls =
                file.edges.iter().map(|edge| edge.import.url).filter(|url| !data_url::is_data_url(url));
            requests.extend(urls.map(|specifier| Request { specifier, importer: source.name }));
        }
        requests
    }

    fn link(&mut self, level: usize, mut answers: Vec<io::Result<Resolution>>) -> Result<(), Problem> {
        let arena = self.memory.arena();
        let mut answers = answers.drain(..);
        for file in level..self.graph.files.len() {
            for edge in 0..self.graph.files[file].edges.len() {
                let import = self.graph.files[file].edges[edge].import;
                let (url, at) = (import.url, import.at);
                self.graph.files[file].edges[edge].target = if data_url::is_data_url(url) {
                    self.link_data(url, at, &arena)?
                } else {
                    match next_answer(&mut answers) {
                        Ok(Resolution::File(path)) => {
                            self.want(Wanted { path: arena.str(&path), at, text: None })?
                        }
                        Ok(Resolution::External(url)) => Target::External(arena.str(&url)),
                        Err(error) => {
                            let message = format!("Cannot resolve {url}: {error}");
                            return Err(Problem::new(ErrorKind::ResolverError, message, at).about(url));
                        }
                    }
                };
            }
        }
        Ok(())
    }

    fn link_data(&mut self, url: &'a str, at: Position, arena: &Arena<'a>) -> Result<Target<'a>, Problem> {
        let Some((media_type, bytes)) = data_url::decode(url) else { return Ok(Target::Nothing) };
        let Decoded { text, problem } = decode(&bytes);
        let is_plain_css = media_type.is_css && !media_type.has_other_encoding && problem.is_none();
        if !is_plain_css || may_have_urls(&text) || matches!(text, Cow::Owned(_)) {
            return Ok(Target::External(url));
        }
        self.want(Wanted { path: url, at, text: Some(arena.str(&text)) })
    }

    fn want(&mut self, wanted: Wanted<'a>) -> Result<Target<'a>, Problem> {
        let next = self.graph.files.len() + self.wanted.len();
        let index = *self.by_path.entry(wanted.path).or_insert(next);
        if index == limits::MAX_FILES {
            let message = format!("The bundle has more than {} files", limits::MAX_FILES);
            return Err(Problem::new(ErrorKind::LimitExceeded, message, wanted.at));
        }
        if index == next {
            self.wanted.push(wanted);
        }
        Ok(Target::File(index))
    }
}

fn next_answer<T>(answers: &mut impl Iterator<Item = io::Result<T>>) -> io::Result<T> {
    answers.next().expect("answers stop short only after an error")
}

/// A URL in a `data:` stylesheet has no base, and would gain one if the text were inlined.
fn may_have_urls(css: &str) -> bool {
    let css = css.to_ascii_lowercase();
    ["url(", "src(", "image-set(", "@import", "\\"].iter().any(|sign| css.contains(sign))
}
