//! The rules for [grid areas](https://drafts.csswg.org/css-grid-2/#grid-template-areas-property), which no
//! grammar can state: rows have equal length, and each name fills a rectangle.

use rustc_hash::FxHashMap;

use crate::data::Property;
use crate::tokens::{Kind, Token};

/// Whether the strings of a value that fits its grammar also keep these rules.
#[inline]
pub fn hold(property: Property, value: &[Token<'_>]) -> bool {
    !matches!(property, Property::Grid | Property::GridTemplate | Property::GridTemplateAreas)
        || are_rectangles(value.iter().filter(|token| token.kind == Kind::String).map(|token| token.text))
}

/// The box around the cells that have one name.
struct Area {
    top: usize,
    bottom: usize,
    left: usize,
    right: usize,
    cells: usize,
}

fn are_rectangles<'a>(rows: impl Iterator<Item = &'a str>) -> bool {
    let mut areas = FxHashMap::default();
    let mut width = None;
    for (row, text) in rows.enumerate() {
        let mut column = 0;
        for cell in cells(text) {
            if !cell.starts_with('.') {
                if !cell
                    .bytes()
                    .all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_' | 0x80..))
                {
                    return false;
                }
                let area = areas.entry(cell).or_insert(Area {
                    top: row,
                    bottom: row,
                    left: column,
                    right: column,
                    cells: 0,
                });
                area.bottom = row;
                area.left = area.left.min(column);
                area.right = area.right.max(column);
                area.cells += 1;
            }
            column += 1;
        }
        if column == 0 || *width.get_or_insert(column) != column {
            return false;
        }
    }
    areas.values().all(|area| area.cells == (area.bottom - area.top + 1) * (area.right - area.left + 1))
}

/// Names and runs of dots. `a.b` is three cells.
fn cells(row: &str) -> impl Iterator<Item = &str> {
    row.split_ascii_whitespace().flat_map(|mut word| {
        std::iter::from_fn(move || {
            let is_dot = word.chars().next()? == '.';
            let (cell, rest) = word.split_at(word.find(|c| (c == '.') != is_dot).unwrap_or(word.len()));
            word = rest;
            Some(cell)
        })
    })
}
