//! Standard input, output and error.

use std::io::{self, ErrorKind, Read, Write};
use std::time::Duration;

/// Writes to standard output. A reader that has gone, as `head` does, is no failure.
pub fn print(text: &str) -> io::Result<()> {
    let mut stdout = Blocking(io::stdout().lock());
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

/// Writes to standard error, and drops the colours unless it is a terminal or they are forced.
pub fn tell(text: &str) {
    let mut stderr = anstream::stderr().lock();
    // There is nowhere left to report a failure.
    let _ = if stderr.current_choice() == anstream::ColorChoice::Never {
        Blocking(io::stderr()).write_all(anstream::adapter::strip_str(text).to_string().as_bytes())
    } else {
        Blocking(&mut stderr).write_all(text.as_bytes())
    };
}

/// Waits for a stream that another process, such as a parent Node, has made non-blocking.
pub struct Blocking<S>(pub S);

impl<S: Read> Read for Blocking<S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        until_ready(|| self.0.read(buffer))
    }
}

impl<S: Write> Write for Blocking<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        until_ready(|| self.0.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        until_ready(|| self.0.flush())
    }
}

fn until_ready<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                std::thread::sleep(Duration::from_millis(1))
            }
            outcome => return outcome,
        }
    }
}
