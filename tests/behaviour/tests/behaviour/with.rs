use std::cell::Cell;
use std::rc::Rc;

use lombok_rt::lombok;

#[derive(Debug, PartialEq)]
struct Unique(u8);

lombok! {
    @With @WithBy @AllArgsConstructor
    #[derive(Debug, PartialEq)]
    struct Parcel<T> {
        @Final @With(name = with_id) @WithBy(name = map_id) id: u8,
        @Into label: String,
        content: T,
    }

    @With @WithBy @Builder(to_builder)
    struct Handle {
        name: String,
        drops: Rc<Cell<u8>>,
    }

    @With @Builder(to_builder)
    struct Holder<T> {
        item: T,
        drops: Rc<Cell<u8>>,
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        self.drops.set(self.drops.get() + 1);
    }
}

impl<T> Drop for Holder<T> {
    fn drop(&mut self) {
        self.drops.set(self.drops.get() + 1);
    }
}

#[test]
fn withers_need_no_clone() {
    let parcel = Parcel::new(1, "a", Unique(1))
        .with()
        .label("b")
        .with()
        .content(Unique(2))
        .with_id(3);
    assert_eq!(parcel, Parcel::new(3, "b", Unique(2)));
}

#[test]
fn with_by_maps_the_old_value() {
    let parcel = Parcel::new(1, "a", Unique(1))
        .with_by()
        .content(|old| Unique(old.0 + 1));
    assert_eq!(
        parcel.with_by().label(|old| old + "b").map_id(|id| id * 7),
        Parcel::new(7, "ab", Unique(2))
    );
}

#[test]
fn a_value_with_drop_is_dropped_once() {
    let drops = Rc::new(Cell::new(0));
    let handle = Handle::builder()
        .name("a".into())
        .drops(drops.clone())
        .build();
    let handle = handle
        .with()
        .name("b".into())
        .with_by()
        .name(|name| name + "c");
    assert_eq!((handle.name.as_str(), drops.get()), ("bc", 0));

    let copy = handle.to_builder().build();
    let moved = handle.into_builder().build();
    assert_eq!(
        (copy.name.as_str(), moved.name.as_str(), drops.get()),
        ("bc", "bc", 1)
    );
    drop((copy, moved));
    assert_eq!((drops.get(), Rc::strong_count(&drops)), (3, 1));
}

#[test]
fn a_generic_value_with_drop_has_withers_and_to_builder() {
    let drops = Rc::new(Cell::new(0));
    let holder = Holder::builder()
        .item(1)
        .drops(drops.clone())
        .build()
        .with()
        .item(2);
    assert_eq!(holder.to_builder().build().item, 2);
    assert_eq!(drops.get(), 1);
}

lombok! {
    @WithBy @AllArgsConstructor struct Lease {
        @NonNull holder: Option<u8>,
        @NonNull days: u8,
    }
}

#[test]
fn a_mapper_is_no_way_round_non_null() {
    let lease = Lease::new(1, 1).with_by().holder(|_| Some(2));
    let lease = lease.with_by().days(|days| days + 1);
    assert_eq!((lease.holder, lease.days), (Some(2), 2));
    assert_eq!(
        crate::panic_text(|| lease.with_by().holder(|_| None)),
        "`holder` is `@NonNull`, and may not be `None`"
    );
}
