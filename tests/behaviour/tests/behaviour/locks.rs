use std::marker::PhantomData;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Barrier, Mutex, RwLock};
use std::thread;

use lombok_rt::{Monitor, lombok};

use crate::panic_text;

/// Loses updates unless its callers exclude each other.
fn bump(count: &AtomicU32) {
    let seen = count.load(Relaxed);
    thread::yield_now();
    count.store(seen + 1, Relaxed);
}

fn contend(first: impl Fn() + Sync, second: impl Fn() + Sync) {
    thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| (0..100).for_each(|_| first()));
            scope.spawn(|| (0..100).for_each(|_| second()));
        }
    });
}

static SHARED: Monitor = Monitor::new();
static TOTAL: Mutex<u32> = Mutex::new(0);

lombok! {
    @NoArgsConstructor
    struct Account {
        balance: AtomicU32,
        edits: u8,
        @Transient lock: Monitor,
        @Transient audit: Monitor,
    }

    impl Account {
        @Synchronized fn deposit(&self) {
            bump(&self.balance);
        }
        @Synchronized fn nested(&self, depth: u8) {
            if depth == 0 {
                self.deposit()
            } else {
                self.nested(depth - 1)
            }
        }
        @Synchronized fn fail(&self) {
            panic!("refused")
        }
        @Synchronized(audit) fn audited(&self, during: impl FnOnce()) {
            during()
        }
        @Synchronized fn edit(&mut self) {
            self.count_edit()
        }
        @Synchronized @SneakyThrows fn parse(&self, text: &str) -> u8 {
            text.parse()?
        }
        @Synchronized fn one(count: &AtomicU32) {
            bump(count)
        }
        @Synchronized fn other(count: &AtomicU32) {
            bump(count)
        }

        fn count_edit(&mut self) {
            self.edits += 1
        }
    }

    @Synchronized fn alone(count: &AtomicU32) {
        bump(count)
    }
    @Synchronized(SHARED) fn first(count: &AtomicU32) {
        bump(count)
    }
    @Synchronized(SHARED) fn second(count: &AtomicU32) {
        first(count)
    }
    @Locked(TOTAL, guard = total) fn add(amount: u32) -> u32 {
        *total += amount;
        *total
    }
}

#[test]
fn synchronized_methods_exclude_each_other_and_reenter() {
    let account = Account::default();
    contend(|| account.deposit(), || account.nested(3));
    assert_eq!(account.balance.load(Relaxed), 400);
}

#[test]
fn a_panic_releases_the_monitor() {
    let mut account = Account::default();
    assert_eq!(panic_text(|| account.fail()), "refused");
    assert!(panic_text(|| account.parse("x")).contains("parse"));
    thread::scope(|scope| drop(scope.spawn(|| account.deposit())));
    account.edit();
    assert_eq!((account.balance.load(Relaxed), account.edits), (1, 1));
}

#[test]
fn a_named_monitor_is_another_lock() {
    let account = Account::default();
    account.audited(|| thread::scope(|scope| drop(scope.spawn(|| account.deposit()))));
    assert_eq!(account.balance.load(Relaxed), 1);
}

#[test]
fn functions_without_self_hold_a_static() {
    let count = AtomicU32::new(0);
    contend(|| alone(&count), || alone(&count));
    contend(|| first(&count), || second(&count));
    contend(|| Account::one(&count), || Account::other(&count));
    assert_eq!((count.load(Relaxed), add(2), add(3)), (1200, 2, 5));
}

lombok! {
    @NoArgsConstructor
    struct Store {
        count: AtomicU32,
        @Transient lock: Mutex<()>,
        @Transient table: RwLock<()>,
    }

    impl Store {
        @Locked fn bump(&self) {
            bump(&self.count)
        }
        @Locked fn fail(&self) {
            panic!("refused")
        }
        @Locked.Write(table) fn write(&self) -> bool {
            self.table.try_read().is_err()
        }
        @Locked.Read(table) fn read(&self, readers: &Barrier) -> bool {
            readers.wait();
            self.table.try_write().is_err()
        }
    }
}

#[test]
fn locked_excludes_and_is_not_poisoned() {
    let store = Store::default();
    assert_eq!(panic_text(|| store.fail()), "refused");
    contend(|| store.bump(), || store.bump());
    assert_eq!(store.count.load(Relaxed), 400);
}

#[test]
fn readers_share_and_a_writer_does_not() {
    let (store, readers) = (Store::default(), Barrier::new(2));
    thread::scope(|scope| {
        let other = scope.spawn(|| store.read(&readers));
        assert!(store.read(&readers) && other.join().unwrap());
    });
    assert!(store.write());
}

struct Registry<T, const MARK: char>(PhantomData<T>);
struct Other<T>(PhantomData<T>);

lombok! {
    impl<T, const MARK: char> Registry<T, MARK> {
        @Synchronized fn during(action: impl FnOnce()) {
            action()
        }
    }

    impl<T> Other<T> {
        @Synchronized fn bump(count: &AtomicU32) {
            bump(count)
        }
    }
}

#[test]
fn a_generic_type_has_one_lock_for_all_its_arguments() {
    let count = AtomicU32::new(0);
    contend(
        || Registry::<Vec<u8>, '<'>::during(|| bump(&count)),
        || Registry::<fn() -> u8, '>'>::during(|| bump(&count)),
    );
    Registry::<u8, 'a'>::during(|| {
        thread::scope(|scope| drop(scope.spawn(|| Other::<u8>::bump(&count))))
    });
    assert_eq!(count.load(Relaxed), 401);
}
