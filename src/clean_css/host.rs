//! The files of the bundle, which JavaScript finds and reads.

use std::cell::RefCell;
use std::io;

use rustc_hash::FxHashMap;

use crate::bundle::{Contents, Fetch, Graph, Request, Resolution, Target};
use crate::source::{Arena, ErrorKind, Problem, Sources, push_warning};
use crate::syntax::Stylesheet;
use crate::tokens::rewrite_addresses;

/// The name of the stylesheet that imports the inputs.
pub const ENTRY: &str = "";

pub trait Host {
    fn load(&self, specifier: &str, importer: &str) -> io::Result<Answer>;

    /// A new address for a URL in the file, if it needs one.
    fn rebase(&self, url: &str, file: &str) -> Option<String>;
}

pub enum Answer {
    Inline {
        path: String,
        contents: Contents,
    },
    /// The import stays, with this URL.
    Keep {
        url: String,
    },
    /// The import is reported. It stays if there is a URL for it.
    Failed {
        message: String,
        url: Option<String>,
    },
}

pub struct Files<'h> {
    host: &'h dyn Host,
    /// Loaded, and yet to be asked for.
    contents: RefCell<FxHashMap<String, Contents>>,
    /// By importer and specifier.
    failures: RefCell<FxHashMap<(String, String), Failure>>,
}

struct Failure {
    message: String,
    is_kept: bool,
}

impl<'h> Files<'h> {
    pub fn new(host: &'h dyn Host, entry: &str) -> Self {
        let contents = FxHashMap::from_iter([(ENTRY.to_owned(), Contents::Text(entry.to_owned()))]);
        Self { host, contents: contents.into(), failures: RefCell::default() }
    }

    /// clean-css goes on after an import fails, so each becomes a warning at its place.
    pub fn report_failures(self, graph: &mut Graph<'_>) {
        let failures = self.failures.into_inner();
        for (file, source) in graph.files.iter_mut().zip(graph.sources.iter()) {
            for edge in &mut file.edges {
                let key = (source.name.to_owned(), edge.import.url.to_owned());
                let Some(Failure { message, is_kept }) = failures.get(&key) else { continue };
                push_warning(
                    &mut graph.warnings,
                    Problem::new(ErrorKind::ResolverError, message, edge.import.at),
                );
                if !is_kept {
                    edge.target = Target::Nothing;
                }
            }
        }
    }

    fn resolve_one(&self, &Request { specifier, importer }: &Request<'_>) -> io::Result<Resolution> {
        Ok(match self.host.load(specifier, importer)? {
            Answer::Inline { path, contents } => {
                self.contents.borrow_mut().insert(path.clone(), contents);
                Resolution::File(path)
            }
            Answer::Keep { url } => Resolution::External(url),
            Answer::Failed { message, url } => {
                let failure = Failure { message, is_kept: url.is_some() };
                self.failures.borrow_mut().insert((importer.to_owned(), specifier.to_owned()), failure);
                Resolution::External(url.unwrap_or_default())
            }
        })
    }
}

impl Fetch for Files<'_> {
    async fn resolve(&self, requests: &[Request<'_>]) -> Vec<io::Result<Resolution>> {
        requests.iter().map(|request| self.resolve_one(request)).collect()
    }

    async fn read(&self, paths: &[&str]) -> Vec<io::Result<Contents>> {
        let mut contents = self.contents.borrow_mut();
        paths.iter().map(|&path| contents.remove(path).ok_or(io::ErrorKind::NotFound.into())).collect()
    }

    fn current_directory(&self) -> Option<String> {
        None
    }
}

/// For the bases that are no folder: the address of a remote file, and the root of a site.
pub fn rebase_urls<'a>(
    sheet: &mut Stylesheet<'a>,
    sources: &Sources<'a>,
    host: &dyn Host,
    arena: &Arena<'a>,
) {
    sheet.declarations.rewrite_values(|declaration| {
        // Internet Explorer resolves it from the page.
        if declaration.name.ends_with("behavior") {
            return None;
        }
        let file = sources.containing(declaration.at).name;
        rewrite_addresses(declaration.value, arena, &mut |url| {
            Some(url.with_text(arena.str(&host.rebase(url.text, file)?)))
        })
    });
}
