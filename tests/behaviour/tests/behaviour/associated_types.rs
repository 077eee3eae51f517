//! Fields of a parameter's associated type need no `bound(..)`, and get no bound that they do not need.

use std::collections::{BTreeMap, HashSet};
use std::fmt::{self, Debug, Display};
use std::marker::PhantomData;
use std::sync::mpsc::{Sender, channel};

use lombok_rt::lombok;

pub trait Store {
    type Key;
    type Value;
}

lombok! {
    @Data @EqualsAndHashCode(ord) @NoArgsConstructor
    #[derive(Clone)]
    pub struct Numbers;

    @ToString
    pub struct Secrets;
}

impl Store for Numbers {
    type Key = u8;
    type Value = i32;
}

/// It has no trait at all.
pub struct Opaque;

impl Store for Secrets {
    type Key = Opaque;
    type Value = Opaque;
}

#[test]
fn a_struct_has_text_equality_and_a_default() {
    lombok! {
        @Data @NoArgsConstructor @EqualsAndHashCode(ord)
        #[derive(Clone)]
        struct Cache<S: Store> {
            /// The newest.
            @Getter(none) pub last: S::Key,
            @ToString.Mask count: usize = 1,
            pending: Option<Vec<S::Value>>,
            entries: BTreeMap<S::Key, S::Value>,
        }
    }
    let (empty, mut full) = (Cache::<Numbers>::default(), Cache::default());
    full.set().last(2).entries(BTreeMap::from([(2, 4)]));
    assert_eq!(
        full.to_string(),
        "Cache(last=2, count=***, pending=null, entries={2=4})"
    );
    assert!(empty < full);
    assert_eq!(HashSet::from([full.clone(), full, empty]).len(), 2);
}

#[test]
fn a_tuple_and_an_enum_have_them_too() {
    lombok! {
        @ToString(debug) @EqualsAndHashCode
        struct Pair<'a, S>(pub &'a [S::Key], (u8, S::Value))
        where
            S: Store;

        @ToString(debug) @EqualsAndHashCode
        enum Change<S: Store> {
            Clear,
            Remove(S::Key),
            Fill { with: Box<S::Value> },
        }
    }
    let pair = Pair::<Numbers>(&[1], (2, 3));
    assert_eq!(format!("{pair:?}"), "Pair([1], (2, 3))");
    assert_ne!(pair, Pair(&[1], (2, 4)));
    let changes = [
        Change::<Numbers>::Clear,
        Change::Remove(1),
        Change::Fill { with: Box::new(2) },
    ];
    assert_eq!(
        format!("{changes:?}"),
        "[Clear, Remove(1), Fill { with: 2 }]"
    );
    assert_ne!(changes[1], Change::Remove(2));
}

#[test]
fn any_type_may_hold_one() {
    #[derive(Debug, PartialEq, Eq, Hash)]
    struct Tagged<Tag, T>(Tag, T);
    lombok! {
        @ToString(debug) @EqualsAndHashCode
        struct Shared<S: Store> {
            slot: Box<Tagged<u8, S::Value>>,
        }
    }
    let shared = |value| Shared::<Numbers> {
        slot: Box::new(Tagged(0, value)),
    };
    assert_eq!(format!("{:?}", shared(1)), "Shared { slot: Tagged(0, 1) }");
    assert_eq!(HashSet::from([shared(1), shared(1), shared(2)]).len(), 2);
}

#[test]
fn a_derive_of_the_same_family_brings_its_bounds() {
    lombok! {
        @Value
        #[derive(Debug, PartialEq, Hash)]
        struct Entry<S: Store> {
            key: Option<S::Key>,
        }
    }
    let entry = Entry::<Numbers>::new(Some(1));
    assert_eq!(
        format!("{entry} {entry:?}"),
        "Entry(key=1) Entry { key: Some(1) }"
    );
    assert_ne!(entry, Entry::new(None));
}

#[test]
fn a_field_that_does_not_need_the_bound_brings_none() {
    lombok! {
        @ToString(debug)
        struct Vault<S: Store> {
            @ToString.Mask key: S::Key,
            @Transient _spare: Option<S::Value>,
            marker: PhantomData<S::Key>,
            sender: Sender<S::Value>,
        }
    }
    let vault = Vault::<Secrets> {
        key: Opaque,
        _spare: None,
        marker: PhantomData,
        sender: channel().0,
    };
    assert!(format!("{vault:?}").starts_with("Vault { key: ***, marker: PhantomData"));
}

#[test]
fn the_types_own_bounds_choose_the_style() {
    struct Word;
    impl Display for Word {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("word")
        }
    }
    lombok! {
        @ToString
        struct Words;

        @ToString
        struct Shown<S: Store>
        where
            S::Key: Display,
        {
            key: S::Key,
        }

        @ToString
        struct Debugged<S: Store>
        where
            S::Value: Debug,
        {
            value: S::Value,
        }
    }
    impl Store for Words {
        type Key = Word;
        type Value = ();
    }
    assert_eq!(Shown::<Words> { key: Word }.to_string(), "Shown(key=word)");
    assert_eq!(
        Debugged::<Words> { value: () }.to_string(),
        "Debugged(value=())"
    );
}
