//! Runs a plugin over the files of a bundle of CSS modules. It must see names as they were written,
//! and each file is scoped before they are joined.

use super::file::File;
use crate::source::{ErrorKind, Problem};
use crate::syntax::{AtKind, Stylesheet};

/// Calls `edit` on each file without its imports, which the graph depends on. A file comes after
/// those that it imports.
pub fn edit_files<'a>(
    files: &mut [File<'a>],
    mut edit: impl FnMut(&mut Stylesheet<'a>) -> Result<(), Problem>,
) -> Result<(), Problem> {
    for index in imports_first(files) {
        let sheet = &mut files[index].sheet;
        let imports = sheet.root.rules.iter().rposition(|rule| rule.is_at(AtKind::Import));
        let header: Vec<_> = sheet.root.rules.drain(..imports.map_or(0, |last| last + 1)).collect();
        edit(sheet)?;
        if let Some(import) = sheet.root.rules.iter().find(|rule| rule.is_at(AtKind::Import)) {
            let message = "A visitor cannot add @import to a bundle of CSS modules";
            return Err(Problem::new(ErrorKind::VisitorError, message, import.position()));
        }
        sheet.root.rules.splice(..0, header);
    }
    Ok(())
}

fn imports_first(files: &[File<'_>]) -> Vec<usize> {
    let mut is_seen = vec![false; files.len()];
    is_seen[0] = true;
    let (mut order, mut open) = (Vec::new(), vec![(0, files[0].children())]);
    while let Some((file, children)) = open.last_mut() {
        match children.find(|&(child, _)| !std::mem::replace(&mut is_seen[child], true)) {
            Some((child, _)) => open.push((child, files[child].children())),
            None => {
                order.push(*file);
                open.pop();
            }
        }
    }
    order
}
