use std::cell::RefCell;
use std::io::Write;

use lombok_rt::{Cleanup, cleanup};

use crate::panic_text;

struct Door<'a>(&'static str, &'a RefCell<Vec<&'static str>>);

impl Door<'_> {
    fn close(self) {
        self.1.borrow_mut().push(self.0);
    }

    fn jam(&mut self) -> Result<(), &'static str> {
        self.1.borrow_mut().push(self.0);
        Err("jammed")
    }
}

#[test]
fn values_close_in_reverse_order_also_on_an_early_return() {
    let closed = RefCell::new(vec![]);
    let run = || -> Result<u8, std::num::ParseIntError> {
        cleanup! {
            let front = Door("front", &closed) => close;
            let mut back = Door("back", &closed) => close;
        }
        back.0 = "rear";
        assert!(closed.borrow().is_empty());
        Ok(front.0.parse::<u8>()? + 1)
    };
    assert!(run().is_err());
    assert_eq!(*closed.borrow(), ["rear", "front"]);
}

#[test]
fn finish_returns_the_result_and_closes_once() {
    let closed = RefCell::new(vec![]);
    cleanup! { let door = Door("door", &closed) => jam; }
    assert_eq!(Cleanup::finish(door), Err("jammed"));
    assert_eq!(*closed.borrow(), ["door"]);

    cleanup! { let mut out: Vec<u8> = Vec::new() => flush; }
    write!(out, "x").unwrap();
    assert!(Cleanup::finish(out).is_ok());
}

#[test]
fn an_error_panics_unless_a_panic_is_under_way() {
    let closed = RefCell::new(vec![]);
    let run = |fail: bool| {
        cleanup! { let _door = Door("door", &closed) => jam; }
        assert!(!fail, "first");
    };
    assert_eq!(panic_text(|| run(false)), "cleanup failed: \"jammed\"");
    assert_eq!(panic_text(|| run(true)), "first");
    assert_eq!(closed.borrow().len(), 2);
}
