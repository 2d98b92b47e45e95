//! mimalloc keeps freed pages for the next call, where the system's allocator would fault them in again.

use libmimalloc_sys::{mi_option_set_default, mi_option_t};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay` in mimalloc.h, which the bindings leave out.
const PURGE_DELAY: mi_option_t = 15;

/// By default pages go back to the system after 10 ms, and each bundle of 1,000 files has five times the page faults.
#[napi_derive::module_init]
#[allow(unsafe_code)]
fn keep_pages_for_a_second() {
    // SAFETY: the call is not thread safe, and this runs as the library loads, before any thread can use it.
    unsafe { mi_option_set_default(PURGE_DELAY, 1000) };
}
