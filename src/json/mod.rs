//! How options and results cross to JavaScript: as JSON, which is quicker to build and parse than
//! objects are through Node-API. `js/options.js` has checked the types of the options already.

mod calls;
mod dependencies;
mod modules;
mod options;
mod results;

pub use calls::{Outcome, transform, validate};
#[cfg(feature = "cli")]
pub use modules::module_fields;
pub use options::read_options;
pub use results::{Failure, details};
