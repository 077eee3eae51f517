use std::collections::{BTreeMap, HashSet};

use lombok_rt::{Complete, MissingField, State, lombok};

#[derive(Debug, PartialEq)]
enum Refusal {
    Missing(&'static str),
    Invalid(&'static str),
}

impl From<MissingField> for Refusal {
    fn from(missing: MissingField) -> Self {
        Self::Missing(missing.field())
    }
}

impl From<&'static str> for Refusal {
    fn from(reason: &'static str) -> Self {
        Self::Invalid(reason)
    }
}

lombok! {
    @Builder(
        name = MailBuilder,
        mutable,
        error = Refusal,
        into,
        strip_option,
        to_builder,
        derive(Default, Debug),
    )
    @Validate(
        |mail| {
            if mail.to.is_empty() {
                Err("nobody")
            } else {
                Ok(())
            }
        },
        error = &'static str,
    )
    struct Mail<T> {
        to: String,
        body: T,
        @Builder.Setter(maybe = maybe_subject) subject: Option<String>,
        #[cfg(any())]
        gone: NoSuchType,
        @Singular(copy, clear = clear_copies) copies: Vec<String>,
        @Transient sent: std::sync::Mutex<u8>,
    }
}

#[test]
fn a_mutable_builder_can_be_built_again() {
    let mut builder = MailBuilder::<u16>::default();
    builder.to("ann").body(1_u8);
    for name in ["bea", "cy"] {
        builder.copy(name);
    }
    let first = builder.build().unwrap();
    let second = builder.subject("hi").clear_copies().build().unwrap();
    assert_eq!((first.subject, first.copies.len()), (None, 2));
    assert_eq!(second.subject.as_deref(), Some("hi"));
    assert_eq!((second.copies.len(), *second.sent.lock().unwrap()), (0, 0));
    let third = second.to_builder().maybe_subject(None::<&str>).build();
    assert_eq!(third.map(|mail| (mail.subject, mail.body)), Ok((None, 1)));
}

#[test]
fn its_own_error_takes_both_kinds_of_refusal() {
    let mut builder = Mail::<u8>::builder();
    assert_eq!(builder.build().err(), Some(Refusal::Missing("to")));
    let empty = builder.to("").body(0).build();
    assert_eq!(empty.err(), Some(Refusal::Invalid("nobody")));
}

type Maybe = Option<u8>;

lombok! {
    @Builder(into, strip_option) @Setter
    struct Limits {
        name: String,
        memory: std::option::Option<i64>,
        owners: Option<HashSet<u8>>,
        @Builder.Setter(no_into) exact: Option<u64>,
        @Builder.Setter(keep_option) whole: Option<u8>,
        @Builder.Setter(strip_option, maybe = maybe_alias) alias: Maybe,
        @NonNull host: Option<String>,
        @Builder.Setter(maybe = maybe_tries) tries: u32 = 3,
        next: Option<Box<Self>>,
    }
}

#[test]
fn into_and_strip_option_change_the_builder_alone() {
    let start = || Limits::builder().name("a").host("h");
    let mut limits = start()
        .memory(1_u32)
        .owners([7])
        .exact(u64::MAX)
        .whole(None)
        .alias(2)
        .next(start().build())
        .build();
    assert_eq!((limits.memory, limits.alias), (Some(1), Some(2)));
    assert_eq!((limits.exact, limits.whole), (Some(u64::MAX), None));
    assert_eq!(limits.host.as_deref(), Some("h"));
    assert!(limits.next.is_some() && limits.owners.as_ref().unwrap().contains(&7));
    limits.set().name("b".into()).memory(None);
    assert_eq!((limits.name.as_str(), limits.memory), ("b", None));
}

#[test]
fn maybe_takes_the_option_and_none_leaves_a_default() {
    let mut builder = Limits::builder().name("a").host("h");
    for (alias, tries) in [(Some(1_u8), Some(9_u8)), (None, None)] {
        builder = builder.maybe_alias(alias).maybe_tries(tries);
    }
    let limits = builder.build();
    assert_eq!((limits.alias, limits.tries), (None, 3));
    let builder = Limits::builder().name("a").host("h");
    assert_eq!(builder.maybe_tries(Some(9_u8)).build().tries, 9);
}

lombok! {
    @Builder(name = ServerBuilder, derive(Default), to_builder)
    struct Server {
        host: &'static str,
        proxy: Option<u8>,
        #[cfg(any())]
        gone: NoSuchType,
        #[cfg(all())]
        workers: u8,
        port: u16 = 80,
    }
}

impl<S> ServerBuilder<S> {
    fn secure(self) -> Self {
        self.port(443).proxy(Some(1))
    }

    fn local(self) -> ServerBuilder<S::Set0>
    where
        S: State,
    {
        self.host("localhost")
    }
}

fn preset() -> ServerBuilder<Complete> {
    ServerBuilder::default().workers(2).secure().local()
}

#[test]
fn a_named_builder_takes_methods_and_stands_in_signatures() {
    let server = preset().build();
    assert_eq!((server.host, server.port), ("localhost", 443));
    let mut builders = vec![preset(), server.to_builder()];
    let server = builders.remove(1).host("b").build();
    assert_eq!((server.host, server.workers), ("b", 2));
    assert_eq!(server.proxy, Some(1));
}

lombok! {
    @Builder
    struct Query {
        @Singular(filter, clear = clear_filters) filters: Option<Vec<Vec<u8>>>,
        @Singular(label, map) @Into
        labels: Option<BTreeMap<String, u8>> = Some([("a".into(), 1)].into()),
    }
}

#[test]
fn an_optional_collection_is_none_until_it_has_an_item() {
    assert_eq!(Query::builder().filters([]).build().filters, None);
    let query = Query::builder().filter(vec![1]).label("b", 2).build();
    assert_eq!(query.filters, Some(vec![vec![1]]));
    assert_eq!(query.labels.unwrap().len(), 2);
    let cleared = Query::builder().filter(vec![1]).clear_filters().build();
    assert_eq!(cleared.filters, None);
}

lombok! {
    @Builder(
        on_builder(#[cold]),
        build_method = finish,
        on_build(
            /// Finishes.
            #[track_caller]
        ),
        to_builder,
        on_to_builder(#[doc(hidden)]),
    )
    struct Spot {
        x: u8,
    }

    @Builder(dynamic, error = Refusal, into, strip_option)
    fn greet(name: String, title: Option<String>) -> String {
        title.unwrap_or_default() + &name
    }
}

#[test]
fn the_ends_take_attributes() {
    assert_eq!(Spot::builder().x(1).finish().to_builder().finish().x, 1);
}

#[test]
fn a_function_takes_the_same_options() {
    assert_eq!(greet().name("Who").title("Dr ").call().unwrap(), "Dr Who");
    assert_eq!(greet().call(), Err(Refusal::Missing("name")));
}
