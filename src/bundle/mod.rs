//! Inlines `@import`, so that the result cascades as the separate files do.
//!
//! [`Graph::load`] finds and parses the files. [`join`] makes one tree of them, in the order that
//! `order` works out. Imports of remote files stay in that tree where they are, even inside
//! conditions, until the optimiser has run and [`lift_imports`] makes them valid again.

mod contexts;
mod cycles;
#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
mod disk;
mod external;
mod fetch;
mod file;
mod file_system;
mod graph;
mod join;
mod media;
mod modules;
mod namespaces;
mod order;
mod packages;
mod plugin;
mod provider;
mod rebase;
#[cfg(any(feature = "node", feature = "wasm"))]
pub mod remote;

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
use crate::wasm::disk;

pub use external::lift_imports;
pub use fetch::{Fetch, Immediate};
pub use file_system::FileSystem;
pub use graph::Graph;
pub use join::join;
pub use modules::rename_files;
pub use plugin::edit_files;
pub use provider::{Provider, Resolution};
pub use rebase::{RebaseUrls, rebase_urls};
#[cfg(feature = "node")]
pub use {
    fetch::{Contents, Request},
    file::Target,
};
