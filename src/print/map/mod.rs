//! Source maps: <https://tc39.es/ecma426/>. The printer only notes offsets; lines, columns and
//! input maps come in here, afterwards.

mod input;
mod json;
mod mappings;

use parcel_sourcemap::utils::make_relative_path;
use rustc_hash::FxHashMap;

use input::InputMap;
use mappings::{Mappings, Original};

use crate::source::{Arena, LineCursor, LineIndex, Position, Problem, Source, Sources, paths, push_warning};
use crate::syntax::{Block, Rule};

/// The output at the byte `offset` comes from the input at `from`.
#[derive(Clone, Copy)]
pub struct Mark {
    pub offset: usize,
    pub from: Position,
}

#[derive(Clone, Copy)]
pub struct MapOptions<'o> {
    pub project_root: Option<&'o str>,
    /// Stands in for an inline map in the one file of a transform.
    pub input_map: Option<&'o str>,
    /// Whether the first file is a source, and not a made list of imports.
    pub lists_entry: bool,
}

/// Makes each selector remember its rule, so that it still leads there from a merged list.
pub fn place_selectors<'a>(root: &mut Block<'a>, arena: &Arena<'a>) {
    root.each_rule(&mut |rule| {
        let Rule::Style(rule) = rule else { return };
        let selectors = arena.list(rule.selectors);
        selectors.iter_mut().for_each(|selector| *selector = selector.placed(Some(rule.at)));
        rule.selectors = selectors;
    });
}

/// The JSON of the map for `code`. `marks` are in the order of their offsets.
pub fn source_map(
    code: &str,
    marks: &[Mark],
    sources: &Sources<'_>,
    options: MapOptions<'_>,
    warnings: &mut Vec<Problem>,
) -> String {
    let read = |source| {
        InputMap::of(source, options.input_map).unwrap_or_else(|problem| {
            push_warning(warnings, problem);
            None
        })
    };
    let input_maps: Vec<_> = sources.iter().map(read).collect();
    let mut listed = SourceList::default();
    let root = options.project_root.unwrap_or("/");
    let skipped = usize::from(!options.lists_entry);
    let mut files: Vec<_> = (sources.iter().zip(&input_maps))
        .skip(skipped)
        .map(|(source, map)| File::new(source, map.as_ref(), &mut listed, root, input_maps.len() > 1))
        .collect();

    let output_lines = LineIndex::new(code);
    let mut output = output_lines.cursor();
    let mut mappings = Mappings::with_capacity(marks.len());
    let mut current = 0;
    for mark in marks {
        if !files.get(current).is_some_and(|file| file.source.contains(mark.from)) {
            let Some(index) = sources.index_of(mark.from).checked_sub(skipped) else { continue };
            current = index;
        }
        mappings.push(output.locate(mark.offset), files[current].original(mark.from));
    }
    listed.into_json(mappings)
}

struct File<'s, 'a> {
    source: &'s Source<'a>,
    cursor: LineCursor<'s, 'a>,
    input_map: Option<&'s InputMap>,
    /// Where the file, or each source of its map, is in the [`SourceList`].
    listed: Vec<u32>,
}

impl<'s, 'a> File<'s, 'a> {
    fn new(
        source: &'s Source<'a>,
        input_map: Option<&'s InputMap>,
        list: &mut SourceList<'s>,
        root: &str,
        is_one_of_many: bool,
    ) -> Self {
        let mut add = |name: &str, text| list.add(make_relative_path(root, name), text);
        let listed = match input_map {
            None => vec![add(source.name, Some(source.text))],
            // A map's sources are relative to its file, so those of many files need a common base.
            Some(map) => (map.sources())
                .map(|(name, text)| match is_one_of_many && !paths::has_scheme(name) {
                    true => add(&paths::join(paths::directory(source.name), name), text),
                    false => add(name, text),
                })
                .collect(),
        };
        Self { source, cursor: source.lines().cursor(), input_map, listed }
    }

    #[inline]
    fn original(&mut self, at: Position) -> Option<Original> {
        let (line, column) = self.cursor.locate((at.0 - self.source.start.0) as usize);
        let original = match self.input_map {
            None => Original { source: 0, line, column },
            Some(map) => map.find(line, column)?,
        };
        Some(Original { source: self.listed[original.source as usize], ..original })
    }
}

/// `sources` and `sourcesContent`. A partial that several files were compiled from is listed once.
#[derive(Default)]
struct SourceList<'s> {
    names: Vec<String>,
    texts: Vec<Option<&'s str>>,
    by_name: FxHashMap<String, u32>,
}

impl<'s> SourceList<'s> {
    fn add(&mut self, name: String, text: Option<&'s str>) -> u32 {
        let next = self.names.len() as u32;
        let first = *self.by_name.entry(name.clone()).or_insert(next);
        if self.texts.get(first as usize) == Some(&text) {
            return first;
        }
        self.names.push(name);
        self.texts.push(text);
        next
    }

    fn into_json(self, mappings: Mappings) -> String {
        let length: usize = self.texts.iter().flatten().map(|text| text.len()).sum();
        let mut json = Vec::with_capacity(mappings.as_bytes().len() + length + length / 8 + 256);
        json.extend_from_slice(br#"{"version":3,"sourceRoot":null,"mappings":""#);
        json.extend_from_slice(mappings.as_bytes());
        json.extend_from_slice(br#"","sources":"#);
        json::push_array(&mut json, self.names.iter().map(|name| Some(name.as_str())));
        json.extend_from_slice(br#","sourcesContent":"#);
        json::push_array(&mut json, self.texts.into_iter());
        json.extend_from_slice(br#","names":[]}"#);
        String::from_utf8(json).expect("JSON is UTF-8")
    }
}
