#![allow(dead_code)]
use lombok_rt::*;

#[derive(PartialEq)]
struct Opaque;
lombok! { @ToString(display) struct Unwritable { inner: Opaque } }
lombok! { @EqualsAndHashCode struct Unhashable { inner: Opaque } }
lombok! { @EqualsAndHashCode(ord) struct Unordered { set: std::collections::HashSet<u8> } }
lombok! { @SuperBuilder struct Child { @Super parent: Opaque } }
fn no_parent_builder() { let _ = Child::builder().parent(|parent: u8| parent); }
lombok! { @Log struct Logged; }
fn no_feature() { Logged::LOG.info("hi") }
lombok! { @UtilityClass struct Maths; }
fn instantiate() -> Maths { Maths }
lombok! { @Data struct Final { @Final id: u8 } }
fn set_final(mut value: Final) { value.set().id(1); }
lombok! { @ExtensionMethod(name = One) impl str { fn both(&self) {} } }
lombok! { @ExtensionMethod(name = Other) impl str { fn both(&self) {} } }
fn two_extensions() { "".both() }
