use std::cell::Cell;
use std::marker::PhantomData;

use lombok_rt::lombok;

thread_local!(static TICKETS: Cell<u32> = const { Cell::new(0) });

fn ticket() -> u32 {
    TICKETS.replace(TICKETS.get() + 1)
}

struct NoDefault;

lombok! {
    @AllArgsConstructor(name = of) @RequiredArgsConstructor @NoArgsConstructor(name = empty)
    @Builder
    #[derive(Debug, PartialEq)]
    struct Job {
        @Into name: String,
        retries: u8 = Self::RETRIES,
        @Singular(tag) tags: Vec<u8>,
        @Builder.Default urgent: bool,
        @Transient cache: u8 = 9,
    }

    @AllArgsConstructor(name = of) @RequiredArgsConstructor @Builder
    struct Queued {
        number: u32 = ticket(),
    }

    @Data(static_constructor = of) struct Named {
        id: u8,
        extra: u8 = 1,
    }
    @Data @AllArgsConstructor struct Replaced {
        id: u8,
        extra: u8 = 1,
    }
    @Data @NoArgsConstructor struct Both {
        id: u8,
    }
    @Value @AllArgsConstructor(none) @ToString(none) struct Own {
        id: u8,
    }

    @AllArgsConstructor(on_constructor(#[must_use]), on_param(#[allow(unused)]))
    struct Rgb(u8, u8, @Into u32);

    @NoArgsConstructor(bound()) struct Tagged<T> {
        marker: PhantomData<T>,
        count: u8 = 3,
    }
    @RequiredArgsConstructor struct Cached<T> {
        key: u8,
        @Transient value: T,
    }
    @AllArgsConstructor @NoArgsConstructor #[derive(Debug, PartialEq)]
    struct Unit;
}

impl Job {
    const RETRIES: u8 = 3;
}

impl Own {
    fn new() -> Self {
        Self { id: 4 }
    }
}

#[test]
fn each_constructor_takes_its_own_fields() {
    let job = |name: &str, retries| Job {
        name: name.into(),
        retries,
        tags: vec![],
        urgent: false,
        cache: 9,
    };
    assert_eq!(Job::of("a", 1, vec![], false), job("a", 1));
    assert_eq!(Job::new("a"), job("a", 3));
    assert_eq!(Job::default(), job("", 3));
    assert_eq!(Job::empty(), job("", 3));
}

#[test]
fn an_initialiser_runs_once_and_only_if_no_value_was_given() {
    assert_eq!(Queued::of(50).number, 50);
    assert_eq!(Queued::builder().number(60).build().number, 60);
    assert_eq!(
        [
            Queued::new().number,
            Queued::builder().build().number,
            ticket()
        ],
        [0, 1, 2]
    );
}

#[test]
fn an_explicit_constructor_replaces_the_implied_one() {
    assert_eq!(Named::of(7).to_string(), "Named(id=7, extra=1)");
    assert_eq!(Replaced::new(7, 8).to_string(), "Replaced(id=7, extra=8)");
    assert_eq!(Both::new(0), Both::default());
    assert_eq!(*Own::new().id(), 4);
}

#[test]
fn tuples_units_and_generics_are_constructed() {
    let rgb = Rgb::new(1, 2, 3_u8);
    assert_eq!((rgb.0, rgb.1, rgb.2), (1, 2, 3));
    assert_eq!(Unit::new(), Unit);
    assert_eq!(Tagged::<NoDefault>::default().count, 3);
    let cached = Cached::<String>::new(1);
    assert_eq!((cached.key, cached.value.as_str()), (1, ""));
}

lombok! {
    @RequiredArgsConstructor(on_constructor(#[must_use])) @AllArgsConstructor(name = of)
    @NoArgsConstructor(name = zero)
    struct Level {
        depth: i8 = -1,
        label: &'static str = "top",
    }

    @AllArgsConstructor
    struct Owned<T> {
        value: T,
        @NonNull owner: Option<u8>,
    }
}

#[test]
fn a_constructor_that_only_moves_values_is_const() {
    const LEVELS: [Level; 3] = [Level::new(), Level::of(2, "low"), Level::zero()];
    static OWNED: Owned<Vec<u8>> = Owned::new(Vec::new(), 7);
    assert_eq!(
        LEVELS.map(|level| (level.depth, level.label)),
        [(-1, "top"), (2, "low"), (-1, "top")]
    );
    assert_eq!((OWNED.value.len(), OWNED.owner), (0, Some(7)));
}
