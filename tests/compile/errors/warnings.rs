#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Data @With @Builder(to_builder) pub struct User { #[deprecated = "use name"] nick: u8 = 0, name: u8 } }
lombok! { @Data @Builder #[deprecated] pub struct Old { id: u8 } }

fn getter(user: &User) -> &u8 { user.nick() }
//~ [nick] use of deprecated method `User::nick`: use name
fn setter(user: &mut User) { user.set().nick(1); }
//~ [nick] use of deprecated method `_::__Setters::<&mut User>::nick`: use name
fn builder() -> User { User::builder().name(1).nick(1).build() }
//~ [nick] use of deprecated method `_::__Builder::<__S>::nick`: use name
fn unfinished() { User::builder().name(1); }
//~ [User] unused `_::__Builder` that must be used
fn discarded(user: User) { user.with().name(1); }
//~ [user] unused return value of `__Withers::<User>::name` that must be used
fn built() { User::builder().name(1).build(); }
//~ [User] unused return value of `_::__Builder::<__S>::build` that must be used
lombok! { @Builder struct Items { @Singular(item) @Builder.Setter(on_param(#[expect(unused_variables)])) all: Vec<u8> } }
//~ [unused_variables] this lint expectation is unfulfilled
lombok! { @Builder struct Base { id: u8 } @SuperBuilder(to_builder) struct Child { @Super base: Base } }
//~ [lombok] use of deprecated method `_::__Warning::<P, B>::__lombok`: on `Child.base`: the parent has no `to_builder`, so after `to_builder` its setter starts from nothing; add `to_builder` to the parent
lombok! { @Builder struct Crate<T> { item: T } @SuperBuilder(to_builder) struct Labelled<'a, T> { @Super base: Crate<&'a T> } }
//~ [lombok] use of deprecated method `_::__Warning::<P, B>::__lombok`: on `Labelled.base`: the parent has no `to_builder`, so after `to_builder` its setter starts from nothing; add `to_builder` to the parent
lombok! { @Builder(to_builder) struct Kept<T> { item: T } @SuperBuilder(to_builder) struct Keeps<T> { @Super base: Kept<T> } }
lombok! { @SuperBuilder(to_builder) struct Unbuilt<T> { @Super base: T } @SuperBuilder(to_builder) struct Number { @Super base: u8 } }
