//! Shorthands whose parts stand between slashes: those of grids, and `container`.

use smallvec::SmallVec;

use super::longhands::{Longhands, Output};
use crate::data::Property::{self, *};
use crate::source::Arena;
use crate::tokens::{Kind, Token, Tokens};

const AUTO: Tokens = &[Token::ident("auto")];
const AUTO_FLOW: Token = Token::ident("auto-flow");

fn between_slashes<'a>(tokens: Tokens<'a>) -> SmallVec<[Tokens<'a>; 4]> {
    tokens.split(|token| token.is_delim(b'/')).collect()
}

/// A line that is left out copies an earlier one if that is just a name, and is `auto` otherwise.
fn implied_line<'a>(lines: &[Tokens<'a>], count: usize) -> Tokens<'a> {
    match lines[lines.len().saturating_sub(count / 2)] {
        name @ [Token { kind: Kind::Ident, .. }] => name,
        _ => AUTO,
    }
}

pub fn split_lines<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    let (longhands, mut lines) = (out.shorthand.sets(), between_slashes(tokens));
    while lines.len() < longhands.len() {
        lines.push(implied_line(&lines, longhands.len()));
    }
    (lines.len() == longhands.len()).then_some(())?;
    longhands.iter().zip(lines).try_for_each(|(&longhand, line)| out.set_checked(longhand, line))
}

pub fn compose_lines<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let all: SmallVec<[_; 4]> =
        longhands.iter().map(|(longhand, _)| out.spelled(longhands, longhand)).collect::<Option<_>>()?;
    let needed =
        (1..all.len()).rfind(|&index| all[index] != implied_line(&all[..index], all.len())).unwrap_or(0);
    out.push(all[0]);
    for line in &all[1..=needed] {
        out.push(&[Token::SLASH]);
        out.push(line);
    }
    Some(())
}

pub fn split_template<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>, arena: &Arena<'a>) -> Option<()> {
    let has_areas = |rows: Tokens| rows.iter().any(|token| token.kind == Kind::String);
    let flows = |tracks: Tokens| out.shorthand == Grid && tracks.first() == Some(&AUTO_FLOW);
    match between_slashes(tokens)[..] {
        [[none]] if none.is_keyword("none") => Some(()),
        [rows] if has_areas(rows) => split_areas(rows, out, arena),
        [rows, columns] if has_areas(rows) => {
            // Beside areas, tracks must be written out.
            columns.iter().all(|token| is_track(token) || token.kind == Kind::Brackets).then_some(())?;
            split_areas(rows, out, arena)?;
            out.set_checked(GridTemplateColumns, columns)
        }
        [rows, columns] if flows(rows) => {
            split_flow(&rows[1..], GridAutoRows, out)?;
            out.set_checked(GridTemplateColumns, columns)
        }
        [rows, columns] if flows(columns) => {
            out.set(GridAutoFlow, const { &[Token::ident("column")] });
            split_flow(&columns[1..], GridAutoColumns, out)?;
            out.set_checked(GridTemplateRows, rows)
        }
        [rows, columns] => {
            out.set_checked(GridTemplateRows, rows).and(out.set_checked(GridTemplateColumns, columns))
        }
        _ => None,
    }
}

fn split_flow<'a>(tracks: Tokens<'a>, longhand: Property, out: &mut Longhands<'a>) -> Option<()> {
    if tracks.is_empty() { Some(()) } else { out.set_checked(longhand, tracks) }
}

/// `"a" 1fr "b"`. Rows with line names are not covered.
fn split_areas<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>, arena: &Arena<'a>) -> Option<()> {
    let (mut areas, mut rows) = (Vec::new(), Vec::new());
    for row in tokens.chunk_by(|_, next| next.kind != Kind::String) {
        rows.push(match row {
            [area] if area.kind == Kind::String => AUTO[0],
            [area, size] if area.kind == Kind::String && is_track(size) => *size,
            _ => return None,
        });
        areas.push(row[0]);
    }
    out.set_checked(GridTemplateAreas, arena.slice(&areas))?;
    out.set_checked(GridTemplateRows, arena.slice(&rows))
}

fn is_track(token: &Token<'_>) -> bool {
    token.kind != Kind::Brackets
        && !token.is_function("repeat")
        && !token.is_any_keyword(&["none", "subgrid", "masonry"])
}

pub fn compose_template<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    let [rows, columns, areas, auto_rows, auto_columns, flow] = [
        GridTemplateRows,
        GridTemplateColumns,
        GridTemplateAreas,
        GridAutoRows,
        GridAutoColumns,
        GridAutoFlow,
    ]
    .map(|longhand| longhands.unless_default(longhand));
    if !flow.is_empty() {
        out.push_spelled(longhands, GridTemplateRows)?;
        out.push(&[Token::SLASH, AUTO_FLOW]);
        out.push(auto_columns);
        return Some(());
    }
    if !auto_rows.is_empty() {
        out.push(&[AUTO_FLOW]);
        out.push(auto_rows);
    } else if areas.is_empty() {
        out.push_spelled(longhands, GridTemplateRows)?;
    }
    for (area, size) in areas.chunks(1).zip(rows.chunks(1)) {
        out.push(area);
        out.push(if size == AUTO { &[] } else { size });
    }
    if !columns.is_empty() || areas.is_empty() && !(rows.is_empty() && auto_rows.is_empty()) {
        out.push(&[Token::SLASH]);
        out.push_spelled(longhands, GridTemplateColumns)?;
    }
    Some(())
}

pub fn split_container<'a>(tokens: Tokens<'a>, out: &mut Longhands<'a>) -> Option<()> {
    match between_slashes(tokens)[..] {
        [name] => out.set_checked(ContainerName, name),
        [name, kind] => out.set_checked(ContainerName, name).and(out.set_checked(ContainerType, kind)),
        _ => None,
    }
}

pub fn compose_container<'a>(longhands: &Longhands<'a>, out: &mut Output<'a, '_>) -> Option<()> {
    out.push_spelled(longhands, ContainerName)?;
    if let kind @ [_, ..] = longhands.unless_default(ContainerType) {
        out.push(&[Token::SLASH]);
        out.push(kind);
    }
    Some(())
}
