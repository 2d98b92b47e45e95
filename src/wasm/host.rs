//! The module's imports. Only numbers cross the C ABI, so all else goes as a queue of byte strings
//! in each direction. `wasm/src/instance.mjs` is the other end.

#![allow(unsafe_code)]

// SAFETY: `wasm/src/instance.mjs` provides each of these with this signature.
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Copies `length` bytes out. A null `start` sends "nothing".
    fn push(start: *const u8, length: usize);
    /// The length of the next string, or -1 for "nothing", which it then skips.
    safe fn next_length() -> isize;
    /// Writes the string that `next_length` measured.
    fn pull(start: *mut u8);
    /// Takes the last two strings sent as a service and its subject, and queues the answer.
    safe fn serve();
}

pub fn send(text: Option<&str>) {
    let (start, length) = text.map_or((std::ptr::null(), 0), |text| (text.as_ptr(), text.len()));
    // SAFETY: the host reads only these bytes, and only during the call.
    unsafe { push(start, length) }
}

pub fn receive() -> Option<Vec<u8>> {
    let mut bytes = vec![0; usize::try_from(next_length()).ok()?];
    // SAFETY: the host writes as many bytes as it has just announced.
    unsafe { pull(bytes.as_mut_ptr()) };
    Some(bytes)
}

pub fn receive_text() -> Option<String> {
    receive().map(|bytes| String::from_utf8(bytes).expect("the host encodes text as UTF-8"))
}

/// Calls one of the host's services. Its answer is what is received next.
pub fn call(service: &str, subject: &str) {
    send(Some(service));
    send(Some(subject));
    serve();
}

/// Calls a service whose answer is one text, or nothing.
pub fn ask(service: &str, subject: &str) -> Option<String> {
    call(service, subject);
    receive_text()
}
