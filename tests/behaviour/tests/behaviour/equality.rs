use std::collections::{BTreeMap, HashMap, HashSet};

use lombok_rt::lombok;

use crate::hash;

#[derive(Debug, PartialEq)]
struct OnlyPartial(f32);

lombok! {
    @Data
    #[derive(Clone)]
    struct Sample {
        value: f64,
        maybe: Option<f32> = None,
        series: Vec<Option<f64>> = vec![],
        point: (String, f64) = (String::new(), 0.0),
        boxed: Box<[f32]> = Box::new([]),
        sorted: BTreeMap<u8, f64> = BTreeMap::new(),
        named: HashMap<u8, Vec<f64>> = HashMap::new(),
    }

    @Data struct Unordered {
        map: HashMap<u32, String>,
        sets: Vec<HashSet<u32>>,
    }
}

fn sample(float: f64) -> Sample {
    Sample {
        value: float,
        maybe: Some(float as f32),
        series: vec![Some(float), None],
        point: ("p".into(), float),
        boxed: Box::new([float as f32]),
        sorted: BTreeMap::from([(1, float)]),
        named: HashMap::from([(1, vec![float])]),
    }
}

#[test]
fn every_nan_equals_every_nan_in_any_container() {
    assert_eq!(sample(f64::NAN), sample(-f64::NAN));
    assert_eq!(hash(&sample(f64::NAN)), hash(&sample(-f64::NAN)));
    assert_ne!(hash(&sample(1.0)), hash(&sample(2.0)));
}

#[test]
fn the_zeros_differ_in_any_container() {
    let (zero, minus) = (sample(0.0), sample(-0.0));
    let variants = [
        Sample {
            value: minus.value,
            ..zero.clone()
        },
        Sample {
            maybe: minus.maybe,
            ..zero.clone()
        },
        Sample {
            series: minus.series,
            ..zero.clone()
        },
        Sample {
            point: minus.point,
            ..zero.clone()
        },
        Sample {
            boxed: minus.boxed,
            ..zero.clone()
        },
        Sample {
            sorted: minus.sorted,
            ..zero.clone()
        },
        Sample {
            named: minus.named,
            ..zero.clone()
        },
    ];
    for variant in variants {
        assert_ne!(variant, zero);
    }
}

#[test]
fn hash_collections_hash_alike_in_any_order() {
    let make = |keys: Vec<u32>| {
        Unordered::new(
            keys.iter().map(|key| (*key, key.to_string())).collect(),
            vec![keys.into_iter().collect()],
        )
    };
    let (up, down) = (make((0..100).collect()), make((0..100).rev().collect()));
    assert_eq!(up, down);
    assert_eq!(hash(&up), hash(&down));
    assert_ne!(hash(&up), hash(&make((1..101).collect())));
}

lombok! {
    @Value
    struct Email {
        @EqualsAndHashCode.Include(key = str::to_lowercase) address: String,
        @EqualsAndHashCode.Include(key = |size| size / 10) size: u8,
        @EqualsAndHashCode.Exclude seen: u8,
    }

    @Value @EqualsAndHashCode(of(id)) struct Row {
        id: u8,
        rest: u8,
    }
    @Value @EqualsAndHashCode(exclude(rest)) struct Cell {
        id: u8,
        rest: u8,
    }
    @Value @EqualsAndHashCode(only_explicitly_included) struct Key {
        @EqualsAndHashCode.Include id: u8,
        rest: u8,
    }
    @Value @EqualsAndHashCode(partial) struct Reading {
        inner: OnlyPartial,
        float: f32,
    }
    @Value @EqualsAndHashCode(ord) struct Version<T> {
        major: T,
        weight: f64,
        parts: Vec<f32>,
    }
}

#[test]
fn marks_and_options_choose_what_is_compared() {
    let (one, other) = (
        Email::new("A@b".into(), 11, 1),
        Email::new("a@B".into(), 19, 2),
    );
    assert_eq!((&one, hash(&one)), (&other, hash(&other)));
    assert_ne!(one, Email::new("a@b".into(), 21, 1));

    assert_eq!(
        (Row::new(1, 1), Cell::new(1, 1), Key::new(1, 1)),
        (Row::new(1, 2), Cell::new(1, 2), Key::new(1, 2))
    );
    assert_eq!(
        hash(&(Row::new(1, 1), Cell::new(1, 1))),
        hash(&(Row::new(1, 2), Cell::new(1, 2)))
    );
    assert!(
        Row::new(1, 1) != Row::new(2, 1)
            && Cell::new(1, 1) != Cell::new(2, 1)
            && Key::new(1, 1) != Key::new(2, 1)
    );
}

#[test]
fn partial_asks_only_for_partial_eq() {
    assert_eq!(
        Reading::new(OnlyPartial(1.0), f32::NAN),
        Reading::new(OnlyPartial(1.0), f32::NAN)
    );
    assert_ne!(
        Reading::new(OnlyPartial(1.0), 0.0),
        Reading::new(OnlyPartial(2.0), 0.0)
    );
}

#[test]
fn ord_goes_field_by_field_and_puts_nan_last() {
    let sorted = [
        Version::new(1, -0.0, vec![]),
        Version::new(1, 0.0, vec![]),
        Version::new(1, 0.0, vec![1.0]),
        Version::new(1, 0.0, vec![2.0]),
        Version::new(1, f64::INFINITY, vec![]),
        Version::new(1, -f64::NAN, vec![]),
        Version::new(2, 0.0, vec![]),
    ];
    assert!(sorted.is_sorted_by(|left, right| left < right));
}

#[test]
fn ord_looks_inside_a_sorted_map() {
    lombok! { @Value @EqualsAndHashCode(ord) struct Weights(BTreeMap<u8, f32>); }
    let weights = |key, weight| Weights(BTreeMap::from([(key, weight)]));
    assert!(weights(1, 2.0) < weights(1, f32::NAN) && weights(1, f32::NAN) < weights(2, 0.0));
}

lombok! {
    @EqualsAndHashCode(ord, only_explicitly_included, method(area, long = longest))
    struct Plot {
        width: u8,
        depth: u8,
    }

    @EqualsAndHashCode(exclude(base), call_super)
    struct Fenced {
        @Super base: Plot,
    }
}

impl Plot {
    fn area(&self) -> f32 {
        f32::from(self.width * self.depth)
    }

    fn longest(&self) -> &u8 {
        (&self.width).max(&self.depth)
    }
}

#[test]
fn the_results_of_methods_count() {
    let plot = |width, depth| Plot { width, depth };
    assert!(plot(2, 3) == plot(3, 2));
    assert_eq!(hash(&plot(2, 3)), hash(&plot(3, 2)));
    assert!(plot(2, 3) < plot(1, 6) && plot(1, 6) < plot(3, 3));
    assert!(Fenced { base: plot(1, 1) } != Fenced { base: plot(2, 2) });
}
