//! Lets a short step run to its end before Ctrl-C stops the process.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

struct Signals {
    are_fatal: Arc<AtomicBool>,
    /// The number of the last one that came, or 0.
    received: Arc<AtomicUsize>,
}

static SIGNALS: LazyLock<Signals> = LazyLock::new(|| {
    let (are_fatal, received) = (Arc::new(AtomicBool::new(true)), Arc::default());
    for signal in [SIGINT, SIGTERM] {
        // Without a handler the signal is a kill, which the next run makes good.
        let _ = flag::register_conditional_default(signal, Arc::clone(&are_fatal))
            .and_then(|_| flag::register_usize(signal, Arc::clone(&received), signal as usize));
    }
    Signals {
        are_fatal,
        received,
    }
});

/// Runs `step`. A signal that comes meanwhile ends the process afterwards.
pub fn deferred<T>(step: impl FnOnce() -> T) -> T {
    let were_fatal = SIGNALS.are_fatal.swap(false, SeqCst);
    let result = step();
    SIGNALS.are_fatal.store(were_fatal, SeqCst);
    let signal = SIGNALS.received.load(SeqCst);
    if were_fatal && signal != 0 {
        let _ = low_level::emulate_default_handler(signal as i32);
    }
    result
}
