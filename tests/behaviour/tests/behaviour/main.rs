//! Each module declares types with one family of annotations, and runs what is generated.

mod associated_types;
mod builder;
mod builder_defaults;
mod builder_options;
mod cleanup;
mod constructors;
mod declarations;
mod delegate;
mod delegate_traits;
mod derives;
mod deserialize;
mod dynamic_builder;
mod enums;
mod equality;
mod exception;
mod extension;
mod field_names;
mod forwarded;
mod function_builder;
mod getter;
mod jacksonized;
mod locks;
mod logging;
mod setter;
mod sneaky;
mod super_builder;
mod text;
mod validate;
mod with;

use std::hash::{DefaultHasher, Hash, Hasher};

fn hash(value: &impl Hash) -> u64 {
    let mut state = DefaultHasher::new();
    value.hash(&mut state);
    state.finish()
}

/// Runs a future that never waits.
fn now<F: Future>(future: F) -> F::Output {
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    match std::pin::pin!(future).poll(&mut context) {
        std::task::Poll::Ready(output) => output,
        std::task::Poll::Pending => panic!("the future waited"),
    }
}

fn panic_text<R>(body: impl FnOnce() -> R) -> String {
    let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(body));
    let payload = result.err().expect("it panics");
    match payload.downcast::<String>() {
        Ok(text) => *text,
        Err(payload) => (*payload.downcast::<&str>().unwrap()).to_owned(),
    }
}
