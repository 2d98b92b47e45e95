//! What must hold for any input.

use honecss::{Diagnostic, Options, Output};

/// A property that failed.
pub struct Fault {
    pub property: &'static str,
    pub evidence: String,
}

pub type Compile = fn(&[u8], &Options) -> Result<Output, Diagnostic>;

/// An error or warning says what is wrong, and where.
pub fn is_placed(diagnostic: &Diagnostic) -> Result<(), Fault> {
    let Diagnostic { message, location, .. } = diagnostic;
    if message.is_empty() || location.line == 0 || location.column == 0 {
        return Err(Fault { property: "errors have a place", evidence: format!("{diagnostic:?}") });
    }
    Ok(())
}

/// The output parses, and compiling it again changes nothing.
///
/// Error recovery stays on if it was on, because it keeps a malformed media query as browsers do.
/// It drops whatever else does not parse, which shows as a change.
pub fn is_settled(
    first: Result<Output, Diagnostic>,
    options: &Options,
    compile: Compile,
) -> Result<(), Fault> {
    let first = match first {
        Ok(output) => output,
        Err(error) => return is_placed(&error),
    };
    first.warnings.iter().try_for_each(is_placed)?;
    let once = first.code;
    let fault = |property, found: String| {
        let Options { minify, error_recovery, targets, css_modules, .. } = options;
        let (chrome, ie) = (targets.browsers().chrome.map(|v| v >> 16), targets.browsers().ie.is_some());
        let modules = css_modules.is_some();
        let options = format!("min={minify} recover={error_recovery} {chrome:?} ie={ie} modules={modules}");
        Err(Fault { property, evidence: format!("{options}\n  once  {once:?}\n  twice {found}") })
    };
    if options.ascii_only && !once.is_ascii() {
        return fault("the output is ASCII", String::new());
    }

    // Modules would rename their own names and placeholders would be replaced again, both by design.
    let mut again = options.clone();
    again.css_modules = None;
    again.analyze_dependencies = false;
    // A placeholder keeps its quotes, for the URL that will take its place.
    let unquoted = |css: &str| {
        let placeholders = first.dependencies.iter().flatten().map(|dependency| &dependency.placeholder);
        placeholders.fold(css.to_owned(), |css, name| css.replace(&format!("\"{name}\""), name))
    };
    match compile(once.as_bytes(), &again) {
        Ok(second) if unquoted(&second.code) == unquoted(&once) => Ok(()),
        Ok(second) => fault("a second compile changes nothing", format!("{:?}", second.code)),
        Err(error) => fault("the output parses", error.to_string()),
    }
}
