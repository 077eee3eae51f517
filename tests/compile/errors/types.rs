#![allow(dead_code)]
use lombok_rt::*;

#[derive(PartialEq)]
struct Opaque;
lombok! { @ToString(display) struct Unwritable { inner: Opaque } }
//~ [Opaque] `@ToString` cannot write a field of type `Opaque`, which has neither `Display` nor `Debug`: this type
lombok! { @EqualsAndHashCode struct Unhashable { inner: Opaque } }
//~ [Opaque] `@EqualsAndHashCode` cannot hash a field of type `Opaque`: unsatisfied trait bound
lombok! { @EqualsAndHashCode(ord) struct Unordered { set: std::collections::HashSet<u8> } }
//~ [std] `@EqualsAndHashCode(ord)` cannot order a field of type `HashSet<u8>`: the trait `lombok_rt::__private::ordering::Ordered<_>` is not implemented for `HashSet<u8>`
lombok! { @SuperBuilder struct Child { @Super parent: Opaque } }
fn no_parent_builder() { let _ = Child::builder().parent(|parent: u8| parent); }
//~ [parent] `Opaque` has no builder: unsatisfied trait bound
//~ [parent] the trait bound `Opaque: lombok_rt::__private::builder::BuiltFrom<u8, _>` is not satisfied: unsatisfied trait bound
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
lombok! { @EqualsAndHashCode(partial) struct Incomparable { id: u8, lock: std::sync::Mutex<u8> } }
//~ [std] can't compare `std::sync::Mutex<u8>` with `std::sync::Mutex<u8>`: no implementation for `std::sync::Mutex<u8> == std::sync::Mutex<u8>`
lombok! { @ToString(debug) enum Variant { One { @ToString.Include(name = "it") inner: Opaque } } }
//~ [Opaque] `@ToString` cannot write a field of type `Opaque`, which has neither `Display` nor `Debug`: this type
lombok! { struct Uncopied { @Getter(copy) name: String } }
//~ [String] `@Getter(copy)` cannot copy a field of type `String`: this type is not `Copy`
lombok! { #[derive(PartialEq, PartialOrd)] struct Derived { set: std::collections::HashSet<u8>, @Transient cache: u8 } }
//~ [std] can't compare `HashSet<u8>` with `HashSet<u8>`: no implementation for `HashSet<u8> < HashSet<u8>` and `HashSet<u8> > HashSet<u8>`
