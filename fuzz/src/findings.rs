//! Runs a check on one input. A fault stops the fuzzer, or with `KEEP_GOING=1` is shrunk and printed.

use std::cell::RefCell;
use std::collections::HashSet;
use std::panic;
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant};

use libfuzzer_sys::Corpus;

use crate::choices::{self, Choices};
use crate::properties::Fault;

type Check = fn(Choices, &[u8]) -> Result<(), Fault>;

static LAST_PANIC: Mutex<String> = Mutex::new(String::new());

static KEEPS_GOING: LazyLock<bool> = LazyLock::new(|| {
    let keeps_going = std::env::var_os("KEEP_GOING").is_some();
    if keeps_going {
        // libFuzzer's own hook aborts.
        panic::set_hook(Box::new(|info| *LAST_PANIC.lock().unwrap() = info.to_string()));
    }
    keeps_going
});

thread_local! {
    static PRINTED: RefCell<HashSet<Vec<u8>>> = RefCell::default();
}

/// Well under any timeout that is given to libFuzzer.
const SHRINKING_TIME: Duration = Duration::from_millis(500);

pub fn run(input: &[u8], check: Check) -> Corpus {
    let Some((&choices, body)) = input.split_first_chunk::<{ choices::LENGTH }>() else {
        return Corpus::Reject;
    };
    let keeps_going = *KEEPS_GOING;
    let attempt = |body: &[u8]| {
        panic::catch_unwind(|| check(Choices::new(choices), body).err()).unwrap_or_else(|_| {
            Some(Fault { property: "nothing panics", evidence: LAST_PANIC.lock().unwrap().clone() })
        })
    };
    let Some(fault) = attempt(body) else { return Corpus::Keep };
    assert!(keeps_going, "not true that {}: {}", fault.property, fault.evidence);

    let (body, Fault { property, evidence }) = shrink(body.to_vec(), fault, attempt);
    if PRINTED.with_borrow_mut(|printed| printed.insert(body.clone())) {
        let (choices, body) = (choices.escape_ascii(), body.escape_ascii());
        println!("not true that {property}: {evidence}\n  input {choices} {body}");
    }
    Corpus::Reject
}

/// Cuts ever shorter runs of bytes out, while the same property fails.
fn shrink(mut body: Vec<u8>, mut fault: Fault, attempt: impl Fn(&[u8]) -> Option<Fault>) -> (Vec<u8>, Fault) {
    let deadline = Instant::now() + SHRINKING_TIME;
    let mut length = body.len() / 2;
    while length > 0 {
        let mut start = 0;
        while start + length <= body.len() && Instant::now() < deadline {
            let shorter = [&body[..start], &body[start + length..]].concat();
            match attempt(&shorter).filter(|found| found.property == fault.property) {
                Some(found) => (body, fault) = (shorter, found),
                None => start += length.div_ceil(4),
            }
        }
        length = length * 2 / 3;
    }
    (body, fault)
}
