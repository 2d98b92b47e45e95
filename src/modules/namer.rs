//! The generated names of one file. They equal Lightning CSS's and end up in people's HTML, so
//! nothing here may ever change what it gives.

use super::config::{NamePattern, Segment};
use crate::source::{ErrorKind, Problem, Source, short_hash};

pub struct Namer {
    /// The pattern with all but `[local]` filled in, cut at each `[local]`.
    pieces: Vec<String>,
    file_hash: String,
}

impl Namer {
    pub fn new(
        pattern: &NamePattern,
        source: &Source<'_>,
        project_root: Option<&str>,
    ) -> Result<Self, Problem> {
        // A name cannot start with a digit.
        let hash = |segment: Segment, text: &str| {
            let hash = short_hash(text);
            let opens = pattern.0.first() == Some(&segment);
            if opens && hash.as_bytes()[0].is_ascii_digit() { format!("_{hash}") } else { hash }
        };
        let relative = project_root.and_then(|root| path_from(root, source.name));
        let file_hash = hash(Segment::Hash, relative.as_deref().unwrap_or(source.name));
        let mut pieces = Vec::new();
        let mut piece = String::new();
        for segment in &pattern.0 {
            match segment {
                Segment::Text(text) => piece.push_str(text),
                Segment::Hash => piece.push_str(&file_hash),
                Segment::ContentHash => piece.push_str(&hash(Segment::ContentHash, source.text)),
                Segment::Name => piece.push_str(&stem(source)?.replace('.', "-")),
                Segment::Local => pieces.push(std::mem::take(&mut piece)),
            }
        }
        pieces.push(piece);
        Ok(Self { pieces, file_hash })
    }

    /// Neither `local` nor what is written has escapes.
    pub fn write(&self, out: &mut String, local: &str) {
        out.push_str(&self.pieces[0]);
        for piece in &self.pieces[1..] {
            out.extend([local, piece]);
        }
    }

    /// `local` starts with `--`, which stays in front.
    pub fn write_dashed(&self, out: &mut String, local: &str) {
        out.push_str("--");
        self.write(out, &local[2..]);
    }

    /// What stands for the export `name` of another file.
    pub fn placeholder(&self, name: &str, specifier: &str) -> String {
        format!("--{}", short_hash(&format!("{}_{name}_{specifier}", self.file_hash)))
    }

    /// The grid area `a` implies the line `a-start`, which stays true only of names with a plain prefix.
    pub fn only_adds_prefix(&self) -> bool {
        matches!(&self.pieces[..], [_, suffix] if suffix.is_empty())
    }
}

/// The file's name without its folder and its last extension.
fn stem<'a>(source: &Source<'a>) -> Result<&'a str, Problem> {
    let Some(name) = components(source.name).next_back() else {
        let message = "The CSS modules pattern has [name], so the input needs a filename";
        return Err(Problem::new(ErrorKind::InvalidCssModulesPattern, message, source.start));
    };
    Ok(name.rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(name))
}

/// The way from the folder `root` to `file`, if both are absolute. It has `/` on every platform.
fn path_from(root: &str, file: &str) -> Option<String> {
    if !is_absolute(root) || !is_absolute(file) {
        return None;
    }
    let shared = components(root).zip(components(file)).take_while(|(a, b)| a == b).count();
    let up = components(root).skip(shared).map(|_| "..");
    Some(up.chain(components(file).skip(shared)).collect::<Vec<_>>().join("/"))
}

fn is_absolute(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/', ..] | [b'\\', b'\\', ..] | [_, b':', b'/' | b'\\', ..])
}

fn components(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    path.split(['/', '\\']).filter(|component| !matches!(*component, "" | "."))
}
