//! Paths and URLs as text. Nothing here looks at a disk, and made paths use `/` on every platform.

const SEPARATORS: &[char] = if cfg!(windows) { &['/', '\\'] } else { &['/'] };

/// Whether it starts like `https:`.
pub fn has_scheme(url: &str) -> bool {
    let length = url.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte)).count();
    length > 0 && url.as_bytes()[0].is_ascii_alphabetic() && url[length..].starts_with(':')
}

/// Whether it depends on the folder of the stylesheet. `#a` and `` refer to the page, and `?a` to the sheet itself.
pub fn is_relative_url(url: &str) -> bool {
    let url = url.trim_ascii_start();
    !url.is_empty() && !url.starts_with(['/', '\\', '#', '?']) && !has_scheme(url)
}

/// Up to and with the last separator: `a/` for `a/b.css`, and nothing for `b.css`.
pub fn directory(path: &str) -> &str {
    &path[..path.rfind(SEPARATORS).map_or(0, |last| last + 1)]
}

/// `path` as seen from `directory`, with no `.`, and `..` only at the start of a relative result.
pub fn join(directory: &str, path: &str) -> String {
    let directory = if root(path).is_empty() { directory } else { "" };
    let (root, first, second) = match directory {
        "" => (root(path), &path[root(path).len()..], ""),
        _ => (root(directory), &directory[root(directory).len()..], path),
    };
    let mut out = String::with_capacity(directory.len() + path.len() + 1);
    out.extend(root.chars().map(|char| if char == '\\' { '/' } else { char }));
    let mut floor = out.len();
    for segment in first.split(SEPARATORS).chain(second.split(SEPARATORS)) {
        match segment {
            "" | "." => {}
            ".." if out.len() > floor => {
                out.truncate(self::directory(&out[..out.len() - 1]).len().max(floor))
            }
            ".." if !root.is_empty() => {}
            _ => {
                out.extend([segment, "/"]);
                floor = if segment == ".." { out.len() } else { floor };
            }
        }
    }
    out.truncate(out.len().saturating_sub(1).max(root.len()));
    out
}

/// The folders that lead from one directory to another. Both are results of [`join`].
pub fn relative(from: &str, to: &str) -> Vec<String> {
    let [from, to] = [from, to].map(|path| path.split('/').filter(|name| !name.is_empty()));
    let shared = from.clone().zip(to.clone()).take_while(|(a, b)| a == b).count();
    from.skip(shared).map(|_| "..").chain(to.skip(shared)).map(str::to_owned).collect()
}

/// The `/`, `C:\` or `\\` that an absolute path starts with.
fn root(path: &str) -> &str {
    let length = match path.as_bytes() {
        [b'/' | b'\\', b'/' | b'\\', ..] if cfg!(windows) => 2,
        [drive, b':', b'/' | b'\\', ..] if cfg!(windows) && drive.is_ascii_alphabetic() => 3,
        _ => usize::from(path.starts_with(SEPARATORS)),
    };
    &path[..length]
}

#[cfg(test)]
mod tests {
    use super::join;

    #[test]
    fn joins() {
        for (directory, path, expected) in [
            ("", "./a.css", "a.css"),
            ("a/b/", "../c.css", "a/c.css"),
            ("a/", "../../../c.css", "../../c.css"),
            ("../a", "../../c.css", "../../c.css"),
            ("/a/", "../../c.css", "/c.css"),
            ("a/", "/b//c.css", "/b/c.css"),
            ("/a", "..", "/"),
            ("a", "..", ""),
        ] {
            assert_eq!(join(directory, path), expected, "{directory} and {path}");
        }
    }
}
