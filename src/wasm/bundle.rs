//! Bundles, which wait here under a number of the host's choosing while its resolver works.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::{host, receive_options, reply, with_visitor};
use crate::bundle::Graph;
use crate::bundle::remote::{Answer, HostResolver, Progress, Suspended};
use crate::compile::compile_graph;
use crate::json::{Failure, Outcome};
use crate::source::Memory;

type Bundle = Suspended<dyn Future<Output = Outcome>>;

thread_local! {
    static WAITING: RefCell<BTreeMap<u32, Bundle>> = const { RefCell::new(BTreeMap::new()) };
}

/// Takes the options and the visitor's plan. Sends only the JSON of an error in the options.
#[unsafe(no_mangle)]
extern "C" fn honecss_start_bundle(job: u32, resolves: bool, reads: bool) {
    let (options, plan) = match receive_options() {
        Ok(options) => (options, host::receive_text()),
        Err(failure) => return reply(Err(failure)),
    };
    let bundle = Bundle::new(HostResolver { resolves, reads }, |remote| {
        Box::pin(async move {
            let memory = Memory::default();
            let graph = Graph::load(&options.filename, options.for_parser(), &memory, &remote).await;
            with_visitor(plan.as_deref(), |plugin| {
                graph
                    .and_then(|graph| compile_graph(graph, &remote, &options, plugin, &memory))
                    .map_err(|error| Failure::in_bundle(&error))
            })
        })
    });
    WAITING.with_borrow_mut(|waiting| waiting.insert(job, bundle));
}

/// Takes the answers. Sends the JSON of what the job needs next, or else nothing and then its reply.
#[unsafe(no_mangle)]
extern "C" fn honecss_resume_bundle(job: u32) {
    // The job leaves the table while it runs, since its visitor may start another.
    let mut bundle = WAITING.with_borrow_mut(|waiting| waiting.remove(&job)).expect("the job is waiting");
    match bundle.resume(std::iter::from_fn(receive_answer).collect()) {
        Progress::Needs(questions) => {
            WAITING.with_borrow_mut(|waiting| waiting.insert(job, bundle));
            host::send(serde_json::to_string(&questions).ok().as_deref());
        }
        Progress::Done(outcome) => {
            host::send(None);
            reply(outcome);
        }
    }
}

/// A text, or else nothing and then an external URL.
fn receive_answer() -> Option<Answer> {
    host::receive_text().map(Answer::Text).or_else(|| host::receive_text().map(Answer::External))
}
