//! Checks the flags against each other, and decides where each input goes.

use std::io::IsTerminal;
use std::path::Path;

use rustc_hash::FxHashMap;

use super::args::Args;
use super::job::Job;
use super::{Refusal, browserslist};
use crate::source::paths;
use crate::{Browsers, FileSystem, Options, Provider};

/// It goes into the hashes of CSS modules, so it never changes.
const STDIN_NAME: &str = "stdin";

pub struct Plan {
    pub args: Args,
    pub options: Options,
    pub jobs: Vec<Job>,
    pub directory: WorkingDirectory,
}

impl Plan {
    pub fn new(mut args: Args) -> Result<Self, Refusal> {
        args.reclaim_input();
        if args.inputs.is_empty() {
            if std::io::stdin().is_terminal() {
                return Err(usage("No input: name a file, or pipe CSS in. See honecss --help"));
            }
            args.inputs.push("-".to_owned());
        }
        check_inputs(&args)?;
        let directory = WorkingDirectory::find()?;
        let jobs: Vec<_> = args.inputs.iter().map(|input| job(input, &args, &directory)).collect();
        check_outputs(&jobs, &directory)?;
        let options = args.options(browsers(&args, &directory)?, &directory.0);
        Ok(Self { args, options, jobs, directory })
    }
}

pub struct WorkingDirectory(String);

impl WorkingDirectory {
    fn find() -> Result<Self, Refusal> {
        let missing =
            || Refusal::Setup("The working directory is gone, or its path is not Unicode".to_owned());
        FileSystem.current_directory().map(|path| Self(paths::join("", &path))).ok_or_else(missing)
    }

    pub fn absolute(&self, path: &str) -> String {
        paths::join(&self.0, path)
    }

    /// The path that leads from the folder `from` to `to`, with `/` on every platform.
    pub fn way(&self, from: &str, to: &str) -> String {
        let (from, to) = (self.absolute(from), self.absolute(to));
        let is_on_other_drive = from.split('/').next() != to.split('/').next();
        if is_on_other_drive { to } else { paths::relative(&from, &to).join("/") }
    }
}

fn check_inputs(args: &Args) -> Result<(), Refusal> {
    let reads_stdin = args.inputs.iter().any(|input| input == "-");
    let problem = if args.inputs.len() > 1 && args.output_dir.is_none() && !args.check {
        "Several inputs need --output-dir. To join them, import them from one file and use --bundle"
    } else if reads_stdin && args.output_dir.is_some() {
        "Standard input has no name to give it in --output-dir: use --output-file"
    } else if reads_stdin && args.watch {
        "Standard input cannot be watched: name a file"
    } else {
        return Ok(());
    };
    Err(usage(problem))
}

fn job(input: &str, args: &Args, directory: &WorkingDirectory) -> Job {
    let path = (input != "-").then(|| input.to_owned());
    let name = path.as_ref().map_or_else(|| STDIN_NAME.to_owned(), |path| directory.way("", path));
    let in_folder = |folder: &String| {
        Path::new(folder).join(&name[paths::directory(&name).len()..]).to_string_lossy().into_owned()
    };
    let css = args.output_file.clone().or_else(|| args.output_dir.as_ref().map(in_folder));
    let map = css.as_ref().filter(|_| args.sourcemap).map(|css| format!("{css}.map"));
    let beside_css = || Some(Path::new(css.as_ref()?).with_extension("json").to_string_lossy().into_owned());
    let exports = args.css_modules.clone().and_then(|named| named.or_else(beside_css));
    Job { name, path, css, map, exports }
}

fn check_outputs(jobs: &[Job], directory: &WorkingDirectory) -> Result<(), Refusal> {
    // The usual file systems of these platforms ignore letter case.
    let identity = |path: &str| match cfg!(any(windows, target_os = "macos")) {
        true => directory.absolute(path).to_lowercase(),
        false => directory.absolute(path),
    };
    let mut claims = FxHashMap::default();
    for job in jobs {
        for (what, path) in [("CSS", &job.css), ("source map", &job.map), ("exports", &job.exports)] {
            let Some(path) = path else { continue };
            if let Some((other_what, other)) = claims.insert(identity(path), (what, &job.name)) {
                let clash = format!("The {other_what} of {other} and the {what} of {}", job.name);
                return Err(usage(&format!("{clash} would both be written to {path}")));
            }
        }
    }
    for input in jobs.iter().filter_map(|job| job.path.as_ref()) {
        // CSS may replace its own source, as in `honecss -m a.css -o a.css`.
        if let Some((what, owner)) = claims.get(&identity(input)).filter(|(what, _)| *what != "CSS") {
            return Err(usage(&format!("The {what} of {owner} would overwrite the input {input}")));
        }
    }
    Ok(())
}

fn browsers(args: &Args, directory: &WorkingDirectory) -> Result<Browsers, Refusal> {
    if args.browserslist {
        browserslist::discover(Path::new(&directory.0)).map_err(Refusal::Setup)
    } else if args.targets.is_empty() {
        Ok(Browsers::NONE)
    } else {
        Browsers::from_queries(&args.targets).map_err(|error| usage(&error.to_string()))
    }
}

fn usage(message: &str) -> Refusal {
    Refusal::Usage(message.to_owned())
}
