//! Finds a stylesheet in `node_modules`, as Node would with the condition `style`:
//! <https://nodejs.org/api/esm.html#resolution-algorithm-specification>.

use std::path::Path;
use std::{fmt, io};

use serde::Deserialize;
use serde::de::{Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;

use super::disk::{self, is_file};
use super::{FileSystem, Provider};
use crate::source::{Decoded, decode, paths};

/// The path for `name` or `name/file.css`. `None` if no such package is installed.
pub fn resolve(specifier: &str, from: &str) -> io::Result<Option<String>> {
    let slashes = usize::from(specifier.starts_with('@'));
    let end = specifier.match_indices('/').nth(slashes).map_or(specifier.len(), |(end, _)| end);
    let (name, subpath) = specifier.split_at(end);
    let Some(package) = find(name, from) else { return Ok(None) };
    let manifest = Manifest::read(&paths::join(&package, "package.json"))?;

    let exported = manifest.exports.as_ref().map(|exports| exports.target(&format!(".{subpath}")));
    let file = match exported {
        Some(Some(file)) if !is_script(&file) => file,
        Some(_) if !subpath.is_empty() => {
            return Err(io::Error::other(format!("the package {name} exports no stylesheet as .{subpath}")));
        }
        None if !subpath.is_empty() => format!(".{subpath}"),
        _ => {
            let main = manifest.main.as_str().filter(|main| main.ends_with(".css"));
            manifest.style.as_str().or(main).unwrap_or("index.css").to_owned()
        }
    };
    Ok(Some(paths::join(&package, &file)))
}

/// Node searches from the real path, which is how pnpm's links work. If the path as it is written
/// leads to the same package, that spelling is better for URLs and source maps.
fn find(name: &str, from: &str) -> Option<String> {
    let search = |start: &Path| {
        start
            .ancestors()
            .map(|folder| folder.join("node_modules").join(name))
            .find(|package| disk::is_directory(package))
    };
    let is_relative = !disk::is_absolute(from);
    let from = Path::new(if from.is_empty() { "." } else { from });
    let real = search(&disk::real_path(from)?)?;
    let written = disk::absolute_path(from).and_then(|from| search(&from));
    let same = written.filter(|written| disk::real_path(written) == disk::real_path(&real));
    let package = same.unwrap_or(real).into_os_string().into_string().ok()?;
    // One file must have one path, whether it is reached as a package or from a relative entry.
    match FileSystem.current_directory().filter(|_| is_relative) {
        Some(current) => Some(paths::relative(&current, &paths::join("", &package)).join("/")),
        None => Some(package),
    }
}

fn is_script(path: &str) -> bool {
    [".js", ".mjs", ".cjs", ".ts"].iter().any(|extension| path.ends_with(extension))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Manifest {
    exports: Option<Exports>,
    style: Value,
    main: Value,
}

impl Manifest {
    fn read(path: &str) -> io::Result<Self> {
        if !is_file(path) {
            return Ok(Self::default());
        }
        let bytes = FileSystem.read(path)?;
        // Bytes of another code page, as in an author's name, matter only if they break the JSON.
        let Decoded { text, problem } = decode(&bytes);
        let advice = if problem.is_some() { ". The file is not UTF-8" } else { "" };
        serde_json::from_str(&text)
            .map_err(|error| io::Error::other(format!("{path} is malformed: {error}{advice}")))
    }
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Exports {
    Path(String),
    Fallbacks(Vec<Exports>),
    /// Subpaths or conditions. The order of conditions matters.
    #[serde(deserialize_with = "in_order")]
    Map(Vec<(String, Exports)>),
    Hidden(IgnoredAny),
}

impl Exports {
    /// `subpath` is `.` or `./a.css`.
    fn target(&self, subpath: &str) -> Option<String> {
        let subpaths = match self {
            Self::Map(entries) if entries.iter().any(|(key, _)| key.starts_with('.')) => entries,
            _ if subpath == "." => return self.choose().flatten().map(str::to_owned),
            _ => return None,
        };
        if let Some((_, exact)) = subpaths.iter().find(|(key, _)| key == subpath) {
            return exact.choose().flatten().map(str::to_owned);
        }
        let matches = subpaths.iter().filter_map(|(key, exports)| {
            let (before, after) = key.split_once('*')?;
            let star = subpath.strip_prefix(before)?.strip_suffix(after)?;
            Some(((before.len(), key.len()), star, exports))
        });
        let (_, star, exports) = matches.max_by_key(|(rank, ..)| *rank)?;
        Some(exports.choose()??.replace('*', star))
    }

    /// `None` if no condition matches, and `Some(None)` if the one that does hides the file.
    fn choose(&self) -> Option<Option<&str>> {
        match self {
            Self::Path(path) => Some(Some(path.as_str()).filter(|path| path.starts_with("./"))),
            Self::Fallbacks(list) => list.iter().find_map(|exports| exports.choose().flatten()).map(Some),
            Self::Map(conditions) => (conditions.iter())
                .filter(|(name, _)| matches!(name.as_str(), "style" | "import" | "default"))
                .filter_map(|(_, exports)| exports.choose())
                .find(|path| !path.is_some_and(is_script)),
            Self::Hidden(_) => Some(None),
        }
    }
}

fn in_order<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<(String, Exports)>, D::Error> {
    struct Entries;

    impl<'de> Visitor<'de> for Entries {
        type Value = Vec<(String, Exports)>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object")
        }

        fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self::Value, M::Error> {
            std::iter::from_fn(|| map.next_entry().transpose()).collect()
        }
    }

    deserializer.deserialize_map(Entries)
}
