//! `--watch`. It polls the files that each job read: that works on network and container mounts, for
//! editors that save by renaming, and for an import that does not exist yet.

use std::fs;
use std::time::{Duration, SystemTime};

use super::excerpt::printable;
use super::job::Job;
use super::plan::Plan;
use super::{build, streams};

const INTERVAL: Duration = Duration::from_millis(100);

/// It ends only with the process.
pub fn watch(plan: &Plan) -> ! {
    // `None` until a job has run.
    let mut stamps: Vec<Option<Vec<Stamp>>> = plan.jobs.iter().map(|_| None).collect();
    loop {
        let (jobs, stale): (Vec<&Job>, Vec<_>) = (plan.jobs.iter().zip(&mut stamps))
            .filter(|(_, stamps)| stamps.as_ref().is_none_or(|stamps| stamps.iter().any(Stamp::is_stale)))
            .unzip();
        if !jobs.is_empty() {
            for ((job, stamps), outcome) in jobs.iter().zip(stale).zip(build(plan, &jobs)) {
                let verdict = match (plan.args.check, outcome.succeeded) {
                    (true, _) => "Checked",
                    (false, true) => "Compiled",
                    (false, false) => "Could not compile",
                };
                streams::tell(&format!("{verdict} {}\n", printable(&job.name)));
                *stamps = Some(outcome.stamps);
            }
            streams::tell("Watching for changes\n");
        }
        std::thread::sleep(INTERVAL);
    }
}

/// The state of a file at one moment.
pub struct Stamp {
    path: String,
    /// `None` if it is missing.
    version: Option<Version>,
}

#[derive(PartialEq)]
struct Version {
    length: u64,
    modified: Option<SystemTime>,
    /// It also moves with a rename, a change of permissions, or a copy that keeps the time.
    #[cfg(unix)]
    changed: (i64, i64),
}

impl Stamp {
    pub fn of(path: &str) -> Self {
        Self { path: path.to_owned(), version: Version::of(path) }
    }

    fn is_stale(&self) -> bool {
        Version::of(&self.path) != self.version
    }
}

impl Version {
    fn of(path: &str) -> Option<Self> {
        #[cfg(unix)]
        use std::os::unix::fs::MetadataExt;

        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            length: metadata.len(),
            modified: metadata.modified().ok(),
            #[cfg(unix)]
            changed: (metadata.ctime(), metadata.ctime_nsec()),
        })
    }
}
