#![allow(dead_code)]
use lombok_rt::*;

#[derive(PartialEq)]
struct Opaque;
lombok! { @ToString(display) struct Unwritable { inner: Opaque } }
//~ [lombok] `@ToString` cannot write a field of type `Opaque`, which has neither `Display` nor `Debug`: unsatisfied trait bound
lombok! { @EqualsAndHashCode struct Unhashable { inner: Opaque } }
//~ [lombok] `@EqualsAndHashCode` cannot hash a field of type `Opaque`: unsatisfied trait bound, required by a bound introduced by this call
lombok! { @EqualsAndHashCode(ord) struct Unordered { set: std::collections::HashSet<u8> } }
//~ [lombok] `@EqualsAndHashCode(ord)` cannot order a field of type `HashSet<u8>`: the trait `lombok_rt::__private::ordering::Ordered<_>` is not implemented for `HashSet<u8>`
lombok! { @SuperBuilder struct Child { @Super parent: Opaque } }
fn no_parent_builder() { let _ = Child::builder().parent(|parent: u8| parent); }
//~ [parent] `Opaque` has no builder: unsatisfied trait bound
//~ [parent] the trait bound `u8: lombok_rt::__private::builder::Finish<_>` is not satisfied: the trait `lombok_rt::__private::builder::Finish<_>` is not implemented for `u8`
lombok! { @Log struct Logged; }
fn no_feature() { Logged::LOG.info("hi") }
//~ [] logging needs a message that is `Display`, and the feature `log` of `lombok-rt`: the trait `lombok_rt::__private::logger::Message` is not implemented for `&str`
lombok! { @UtilityClass struct Maths; }
fn instantiate() -> Maths { Maths }
//~ [Maths] expected value, found enum `Maths`
lombok! { @Data struct Final { @Final id: u8 } }
fn set_final(mut value: Final) { value.set().id(1); }
//~ [id] no method named `id` found for struct `__Setters<T>` in the current scope: method not found in `__Setters<&mut Final>`
lombok! { @ExtensionMethod(name = One) impl str { fn both(&self) {} } }
lombok! { @ExtensionMethod(name = Other) impl str { fn both(&self) {} } }
fn two_extensions() { "".both() }
//~ [both] multiple applicable items in scope: multiple `both` found
mod inner { lombok_rt::lombok! { @Getter(pub(self)) pub struct Closed { id: u8 } } }
fn private_getter(closed: inner::Closed) { closed.id(); }
//~ [id] method `id` is private: private method
