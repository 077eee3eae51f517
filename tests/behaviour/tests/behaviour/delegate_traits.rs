//! Which method a forwarded trait reaches, and the kinds of item that it can have.
#![allow(clippy::boxed_local, clippy::needless_arbitrary_self_type)]

use std::collections::HashMap;
use std::fmt::{self, Debug, Display};
use std::ops::Index;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Context, Poll};

use lombok_rt::lombok;

use crate::{now, panic_text};

lombok! {
    @Delegatable
    trait Source {
        fn shared(&self) -> &'static str;
        fn generic<T: Default, const N: usize>(&self) -> &'static str;
        async fn later(&self, extra: u8) -> u8;
        fn each(&self) -> impl Iterator<Item = &u8>;
        #[track_caller]
        fn line(&self) -> u32;
    }

    @Delegatable
    trait Owner {
        fn unique(&mut self) -> &mut u8;
        fn typed(self: &mut Self) -> u8;
        fn owned(self) -> &'static str;
        fn boxed(self: Box<Self>) -> &'static str;
    }

    @Delegatable
    trait Kind {
        fn kind<T: From<u8>>(offset: u8) -> T;
        async fn later_kind() -> u8;
    }
}

/// Gives a type the methods of the three traits, as `impl`s of them or as its own.
macro_rules! methods {
    ($ty:ty, $who:literal, $number:literal $(, $source:ident $owner:ident $kind:ident)?) => {
        impl $($source for)? $ty {
            fn shared(&self) -> &'static str { $who }
            fn generic<T: Default, const N: usize>(&self) -> &'static str { T::default(); $who }
            async fn later(&self, extra: u8) -> u8 { $number + extra }
            fn each(&self) -> impl Iterator<Item = &u8> { self.0.iter().take($number) }
            #[track_caller] fn line(&self) -> u32 { std::panic::Location::caller().line() }
        }
        impl $($owner for)? $ty {
            fn unique(&mut self) -> &mut u8 { &mut self.0[$number] }
            fn typed(&mut self) -> u8 { $number }
            fn owned(self) -> &'static str { $who }
            fn boxed(self: Box<Self>) -> &'static str { $who }
        }
        impl $($kind for)? $ty {
            fn kind<T: From<u8>>(offset: u8) -> T { T::from($number + offset) }
            async fn later_kind() -> u8 { $number }
        }
    };
}

struct Both([u8; 3]);
struct OnlyInherent([u8; 3]);
const DIGITS: [u8; 3] = [0, 1, 2];

methods!(Both, "trait", 2, Source Owner Kind);
methods!(OnlyInherent, "inherent", 1);
#[allow(dead_code)]
mod shadows {
    methods!(super::Both, "inherent", 1);
}

lombok! {
    struct Direct(@Delegate(types(Source, Owner, Kind)) Both);
    struct InBox(@Delegate(types(Source, Owner)) Box<Both>);
    struct Far<'a>(@Delegate(types(Source)) &'a Rc<Box<Both>>);
    struct Plain(@Delegate(types(Source, Owner, Kind)) OnlyInherent);
    struct Tagged<'a, T>(
        @Delegate(
            impl Kind {
                fn kind<U: From<u8>>(offset: u8) -> U;
                async fn later_kind() -> u8;
            }
        )
        Both,
        &'a T,
    );
}

fn shared_answers(source: &impl Source) -> (&'static str, &'static str, u8, usize) {
    assert_eq!(source.line(), line!());
    (
        source.shared(),
        source.generic::<u8, 1>(),
        now(source.later(10)),
        source.each().count(),
    )
}

fn owner_answers<T: Owner>(make: impl Fn() -> T) -> (u8, u8, &'static str, &'static str) {
    (
        *make().unique(),
        make().typed(),
        make().owned(),
        Box::new(make()).boxed(),
    )
}

#[test]
fn the_fields_impl_wins_over_its_inherent_method() {
    assert_eq!(
        shared_answers(&Direct(Both(DIGITS))),
        ("trait", "trait", 12, 2)
    );
    assert_eq!(
        owner_answers(|| Direct(Both(DIGITS))),
        (2, 2, "trait", "trait")
    );
    assert_eq!(
        (Direct::kind::<u32>(10), now(Direct::later_kind())),
        (12, 2)
    );
    let tagged = Tagged(Both(DIGITS), &());
    assert_eq!(
        (Tagged::<()>::kind::<u8>(1), tagged.0.0, tagged.1),
        (3, DIGITS, &())
    );
}

#[test]
fn the_impl_is_found_behind_pointers() {
    let far = Rc::new(Box::new(Both(DIGITS)));
    assert_eq!(shared_answers(&Far(&far)), ("trait", "trait", 12, 2));
    assert_eq!(
        owner_answers(|| InBox(Box::new(Both(DIGITS)))),
        (2, 2, "trait", "trait")
    );
}

#[test]
fn a_field_without_the_trait_gives_its_inherent_method() {
    assert_eq!(
        shared_answers(&Plain(OnlyInherent(DIGITS))),
        ("inherent", "inherent", 11, 1)
    );
    assert_eq!(
        owner_answers(|| Plain(OnlyInherent(DIGITS))),
        (1, 1, "inherent", "inherent")
    );
    assert_eq!((Plain::kind::<u32>(10), now(Plain::later_kind())), (11, 1));
}

lombok! {
    struct Quoted(
        @Delegate(
            impl Display {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;
            }
            impl Debug {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;
            }
            #[cfg(any())]
            impl NoSuchTrait {
                fn gone(&self);
            }
        )
        Arc<str>,
    );

    struct Ages(
        @Delegate(
            impl Index<&str> {
                type Output = u8;
                fn index(&self, name: &str) -> &u8;
            }
        )
        HashMap<String, u8>,
    );

    struct Waiting<F>(
        @Delegate(
            impl Future {
                type Output;
                fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output>;
            },
            bound(F: Future + Unpin),
        )
        F,
    );
}

#[test]
fn traits_that_share_a_methods_name_are_told_apart() {
    let quoted = Quoted("a".into());
    assert_eq!(format!("{quoted} {quoted:?}"), r#"a "a""#);
}

#[test]
fn a_trait_may_elide_a_lifetime_or_pin_its_receiver() {
    assert_eq!(Ages(HashMap::from([("Ann".into(), 7)]))["Ann"], 7);
    assert_eq!(now(Waiting(std::future::ready(3))), 3);
}

lombok! {
    @Delegatable
    trait Store: 'static {
        const VERSION: u8 = 1;
        const NAME: &'static str = if true { "default" } else { "" };
        type Key: 'static;
        type View<'a, T: 'a>: Copy
        where
            Self: 'a;

        fn view<'a, T>(&'a self, key: Self::Key, extra: &'a T) -> Self::View<'a, T>;
        #[deprecated]
        #[cfg_attr(test, must_use)]
        #[expect(non_snake_case)]
        fn oldName(&self) -> u8 {
            0
        }
    }

    struct Cached<S> {
        @Delegate(excludes(NAME), bound(S: Store), types(Store)) store: S,
    }
    struct Sorted<T>(@Delegate(bound(T: Ord), fn sort(&mut self);) Vec<T>);
}

impl Store for u8 {
    const VERSION: u8 = 2;
    const NAME: &'static str = "byte";
    type Key = char;
    type View<'a, T: 'a> = (&'a u8, char, &'a T);

    fn view<'a, T>(&'a self, key: char, extra: &'a T) -> Self::View<'a, T> {
        (self, key, extra)
    }
    fn oldName(&self) -> u8 {
        *self
    }
}

#[test]
fn every_kind_of_item_is_forwarded() {
    let cached = Cached { store: 7_u8 };
    assert_eq!(
        (Cached::<u8>::VERSION, Cached::<u8>::NAME, u8::NAME),
        (2, "default", "byte")
    );
    assert_eq!(cached.view('k', &()), (&7, 'k', &()));
    #[allow(deprecated)]
    let old = cached.oldName();
    assert_eq!(old, 7);
}

#[test]
fn a_bound_is_on_what_is_forwarded_alone() {
    assert_eq!(Cached { store: "no store" }.store.len(), 8);
    let mut sorted = Sorted(vec![2, 1]);
    sorted.sort();
    assert_eq!((sorted.0, Sorted(vec![0.5]).0), (vec![1, 2], vec![0.5]));
}

trait Listing
where
    String: PartialEq<Self>,
{
    fn refuse(&self) -> !;
}

impl Listing for String {
    fn refuse(&self) -> ! {
        panic!("{self}")
    }
}

lombok! {
    struct Title(
        @Delegate(
            impl Listing {
                fn refuse(&self) -> !;
            }
        )
        String,
    );
}

impl PartialEq<Title> for String {
    fn eq(&self, title: &Title) -> bool {
        *self == title.0
    }
}

#[test]
fn a_trait_may_have_conditions_of_its_own_and_never_return() {
    assert_eq!(panic_text(|| Title("no".into()).refuse()), "no");
}
