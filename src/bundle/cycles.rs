//! What is known of each file from all that it imports, directly or not.

use super::file::{File, Target};

#[derive(Clone, Copy, Default)]
pub struct Reach {
    /// It is on a cycle that has a condition or layer. A cycle is cut where it comes back to an
    /// importer, so what such a file brings in depends on the way that it was reached.
    pub is_entangled: bool,
    /// It may bring in an `!important` declaration.
    pub has_important: bool,
}

/// Tarjan's strongly connected components, with a stack of its own for long chains of imports.
pub fn reach(files: &[File<'_>]) -> Vec<Reach> {
    const UNSEEN: usize = usize::MAX;
    let mut known: Vec<Option<Reach>> = vec![None; files.len()];
    // Files whose component is not complete. For each: its place here, and the lowest that it leads to.
    let mut open = vec![0];
    let mut lowest = vec![UNSEEN; files.len()];
    lowest[0] = 0;
    let mut stack = vec![(0, 0, files[0].children())];
    while let Some((file, place, children)) = stack.last_mut() {
        let (file, place) = (*file, *place);
        match children.next() {
            Some((child, _)) if lowest[child] == UNSEEN => {
                lowest[child] = open.len();
                stack.push((child, open.len(), files[child].children()));
                open.push(child);
            }
            Some((child, _)) if known[child].is_none() => lowest[file] = lowest[file].min(lowest[child]),
            Some(_) => {}
            None if lowest[file] == place => {
                stack.pop();
                let reach = of_component(&open[place..], files, &known);
                open.drain(place..).for_each(|member| known[member] = Some(reach));
            }
            None => {
                stack.pop();
                if let Some(&(parent, ..)) = stack.last() {
                    lowest[parent] = lowest[parent].min(lowest[file]);
                }
            }
        }
    }
    known.into_iter().map(Option::unwrap_or_default).collect()
}

/// All that the members import is `known` already, except for each other.
fn of_component(members: &[usize], files: &[File<'_>], known: &[Option<Reach>]) -> Reach {
    let mut reach = Reach::default();
    for &member in members {
        let File { sheet, edges, .. } = &files[member];
        reach.has_important |= sheet.declarations.ids().any(|id| sheet.declarations[id].important);
        for edge in edges {
            match edge.target {
                Target::File(child) => match known[child] {
                    Some(child) => reach.has_important |= child.has_important,
                    None => reach.is_entangled |= !edge.import.is_plain(),
                },
                Target::External(_) => reach.has_important = true,
                Target::Nothing => {}
            }
        }
    }
    reach
}
