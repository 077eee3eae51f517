//! std's derives beside the annotations.

use std::cell::{Cell, OnceCell};
use std::cmp::Ordering;
use std::collections::HashSet;

use lombok_rt::lombok;

use crate::hash;

struct Opaque;

lombok! {
    @ToString(display)
    #[derive(Clone, Debug)]
    struct Token {
        id: u8,
        @ToString.Mask key: u32,
        @ToString.Exclude salt: u32,
    }

    #[derive(::core::fmt::Debug)]
    struct Pin<T>(T, @ToString.Mask Opaque);

    @ToString(display, exclude(code))
    #[derive(Clone)]
    #[cfg_attr(
        all(),
        cfg_attr(not(any()), derive(Copy, std::fmt::Debug)),
        allow(dead_code)
    )]
    #[cfg_attr(any(), derive(Debug, NoSuchDerive))]
    enum Grant {
        Open,
        Code { code: u32, tries: u8 },
    }

    #[derive(Debug)]
    struct Badge {
        @Super token: Token,
        @ToString.Include(with = |name| name.len()) name: String,
    }
}

#[test]
fn a_derived_debug_keeps_the_secrets() {
    let token = Token {
        id: 1,
        key: 2,
        salt: 3,
    };
    assert_eq!(format!("{token:?}"), "Token { id: 1, key: *** }");
    assert_eq!(token.salt, 3);
    assert_eq!(format!("{:?}", Pin('a', Opaque)), "Pin('a', ***)");
    assert_eq!(
        format!("{:?}", [Grant::Open, Grant::Code { code: 7, tries: 1 }]),
        "[Open, Code { tries: 1 }]"
    );
    let name = "ann".into();
    assert_eq!(
        format!("{:?}", Badge { token, name }),
        "Badge { token: Token { id: 1, key: *** }, name: 3 }"
    );
}

lombok! {
    @Builder
    #[derive(Debug, Default, PartialEq)]
    struct Backoff<T> {
        steps: u8 = Self::STEPS,
        last: Option<T>,
        #[cfg(any())]
        gone: NoSuchType = NO_SUCH_VALUE,
    }

    #[cfg_attr(all(), derive(Default))]
    struct Percent(u8 = 100, bool);

    @NoArgsConstructor
    #[derive(Default)]
    struct Twice {
        size: u8 = 2,
    }

    @StandardException
    #[derive(Debug, Default)]
    struct Fault;
}

impl<T> Backoff<T> {
    const STEPS: u8 = 4;
}

#[test]
fn a_derived_default_takes_the_initialisers() {
    assert_eq!(Backoff::<char>::default(), Backoff::builder().build());
    assert_eq!(Backoff::<char>::default().steps, 4);
    assert!(matches!(Percent::default(), Percent(100, false)));
    assert_eq!(Twice::default().size, 2);
    assert_eq!(Fault::default().to_string(), "Fault");
}

lombok! {
    #[derive(Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
    struct Word {
        @EqualsAndHashCode.Include(key = str::to_lowercase) text: String,
        @EqualsAndHashCode.Exclude weight: f32,
        @Transient reads: Cell<u8>,
    }

    #[derive(Debug, PartialEq, PartialOrd)]
    struct Length {
        metres: f64,
        @Getter(lazy = |length| length.metres * 100.0) centimetres: OnceCell<f64>,
    }

    #[derive(Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
    #[repr(i8)]
    enum Step<T> {
        Forward(T, @EqualsAndHashCode.Exclude u8) = 1,
        Back { by: T } = -1,
    }
}

fn word(text: &str, weight: f32) -> Word {
    Word {
        text: text.into(),
        weight,
        reads: Cell::new(weight as u8),
    }
}

#[test]
fn derived_equality_hashing_and_order_go_by_the_same_fields() {
    let (light, heavy) = (word("a", 1.0), word("A", 2.0));
    assert_eq!(light, heavy);
    assert_eq!(hash(&light), hash(&heavy));
    assert_eq!(light.cmp(&heavy), Ordering::Equal);
    assert_eq!(light.partial_cmp(&heavy), Some(Ordering::Equal));
    assert!(heavy < word("b", 0.0));
    assert_ne!(light.reads, heavy.reads);

    assert_eq!(Step::Forward('a', 1), Step::Forward('a', 2));
    assert_eq!(hash(&Step::Forward('a', 1)), hash(&Step::Forward('a', 2)));
    assert!(Step::Back { by: 'z' } < Step::Forward('a', 0));
}

#[test]
fn without_the_annotation_floats_compare_as_std_has_it() {
    let length = |metres| Length {
        metres,
        centimetres: OnceCell::new(),
    };
    let measured = length(0.0);
    assert_eq!(measured.centimetres(), &0.0);
    assert_eq!(measured, length(-0.0));
    assert_ne!(length(f64::NAN), length(f64::NAN));
    assert_eq!(length(f64::NAN).partial_cmp(&measured), None);
}

#[derive(Debug, PartialEq, Hash, PartialOrd)]
struct Loose(u8);

lombok! {
    @Data
    #[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
    struct Sample {
        value: f64,
        pair: (u8, f32) = (0, f32::NAN),
    }

    @Value
    #[derive(PartialEq, PartialOrd)]
    struct Mixed(f32, Loose);

    @EqualsAndHashCode(partial)
    #[derive(Debug, PartialEq, Eq, Hash)]
    struct Bag {
        items: HashSet<u8>,
        corners: [[f32; 2]; 1],
    }
}

#[test]
fn a_derive_beside_the_annotation_gives_one_impl_with_its_laws() {
    let nan = Sample::new(f64::NAN);
    assert_eq!(nan, nan.clone());
    assert_eq!(nan.cmp(&nan.clone()), Ordering::Equal);
    assert!(Sample::new(-0.0) < Sample::new(0.0));
    assert!(Mixed::new(f32::NAN, Loose(1)) < Mixed::new(f32::NAN, Loose(2)));

    let bag = || Bag {
        items: HashSet::from([1, 2, 3]),
        corners: [[f32::NAN; 2]],
    };
    assert_eq!(HashSet::from([bag(), bag()]).len(), 1);
}

lombok! {
    @Getter @AllArgsConstructor
    #[derive(PartialEq)]
    struct Cell2 {
        row: u8,
        @Into column: u8,
    }

    @Value
    #[derive(Clone, Copy, PartialEq)]
    struct Port {
        number: u16,
        label: &'static str,
    }

    @Value
    #[derive(PartialEq, Eq)]
    struct Route {
        port: Port,
        kind: Kind,
    }

    @ToString @EqualsAndHashCode
    #[derive(Clone, Copy, PartialEq)]
    enum Kind {
        Plain,
        Secure,
    }
}

#[test]
fn a_derive_that_nothing_contradicts_allows_constant_patterns() {
    const ORIGIN: Cell2 = Cell2 { row: 0, column: 0 };
    const WEB: Port = Port::new(80, "web");
    const HOME: Route = Route::new(WEB, Kind::Plain);
    assert!(matches!(Cell2::new(0, 0), ORIGIN));
    assert!(matches!(Route::new(WEB, Kind::Plain), HOME));
    assert!(!matches!(Route::new(WEB, Kind::Secure), HOME));
}

lombok! {
    #[derive(Debug, Default, PartialEq, Eq, Hash)]
    struct Window<I: Iterator> {
        held: std::collections::VecDeque<(u8, I::Item)>,
        size: usize = usize::from(3_u8),
        @ToString.Mask @EqualsAndHashCode.Exclude source: Option<I>,
    }

    #[derive(Debug)]
    enum Next<I: Iterator> {
        Item(Option<I::Item>),
        Done(@ToString.Mask I),
    }
}

#[derive(Debug, Default, PartialEq, Eq, Hash)]
struct Nothing;

impl Iterator for Nothing {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        None
    }
}

#[test]
fn a_derive_that_is_taken_over_has_stds_bounds() {
    let window = Window::<Nothing>::default();
    assert_eq!(window, Window::default());
    assert_eq!(
        format!("{window:?}"),
        "Window { held: [], size: 3, source: *** }"
    );
    assert_eq!(
        format!("{:?}", [Next::Item(None), Next::Done(Nothing)]),
        "[Item(None), Done(***)]"
    );
}

lombok! {
    @ToString
    #[derive(PartialEq)]
    struct Shown<I: Iterator> {
        next: Option<I::Item>,
    }

    @Data
    #[derive(Debug, Default)]
    struct Counted<I: Iterator> {
        last: Option<I::Item>,
        count: u8 = 1,
    }

    @EqualsAndHashCode
    #[derive(Debug)]
    enum Turn<I: Iterator> {
        Item(I::Item),
        Skipped {
            @ToString.Mask count: u8,
        },
    }
}

#[test]
fn an_associated_type_gets_its_bound_beside_the_derives_of_another_family() {
    /// An iterator with every trait that its parameter is asked for.
    #[derive(Debug, Default, PartialEq, Eq, Hash)]
    struct Ones;
    impl Iterator for Ones {
        type Item = u8;
        fn next(&mut self) -> Option<u8> {
            Some(1)
        }
    }
    impl std::fmt::Display for Ones {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("ones")
        }
    }

    let shown = Shown::<Ones> { next: Ones.next() };
    assert!(shown == Shown { next: Some(1) });
    assert_eq!(shown.to_string(), "Shown(next=1)");
    assert_eq!(Counted::<Ones>::default(), Counted::new(None));
    assert_eq!(
        Counted::<Ones>::new(Some(2)).to_string(),
        "Counted(last=2, count=1)"
    );
    assert_ne!(Turn::<Ones>::Item(1), Turn::Skipped { count: 1 });
}
