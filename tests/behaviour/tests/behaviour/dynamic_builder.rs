use lombok_rt::{MissingField, lombok};

type Maybe = Option<u8>;

lombok! {
    @Builder(dynamic, name = FormBuilder, to_builder) @ToString
    struct Form {
        r#type: u8,
        note: Maybe,
        @NonNull owner: Option<u8>,
        size: u8 = 4,
    }
}

#[test]
fn a_dynamic_builder_has_one_type_and_names_what_is_missing() {
    let mut builder: FormBuilder = Form::builder();
    for number in [1, 2] {
        builder = builder.r#type(number);
    }
    let form = builder.owner(3).build().unwrap();
    assert_eq!(form.to_string(), "Form(type=2, note=null, owner=3, size=4)");
    assert_eq!(form.into_builder().build().unwrap().r#type, 2);

    assert_eq!(
        Form::builder().build().unwrap_err().to_string(),
        "required field `type` was not set"
    );
    assert_eq!(
        Form::builder().r#type(1).build().unwrap_err().field(),
        "owner"
    );
}

// One list of fields, under each kind of head that changes how the builder is written.
lombok! {
    @Builder(dynamic) struct Bare {
        r#type: u8,
        note: Maybe,
        name: String,
    }
    @Builder(dynamic) #[repr(C)]
    struct NotPlain {
        r#type: u8,
        note: Maybe,
        name: String,
    }
    @Builder(dynamic) struct Generic<T> {
        r#type: u8,
        note: Maybe,
        name: T,
    }
    @Builder(dynamic) struct Bounded
    where
        String: Clone,
    {
        r#type: u8,
        note: Maybe,
        name: String,
    }
    @Builder(dynamic) struct Marked {
        r#type: u8,
        note: Maybe,
        @Into name: String,
    }
}

#[test]
fn every_kind_of_dynamic_builder_behaves_alike() {
    macro_rules! check {
        ($($ty:ty),*) => {$(
            let lacks = |result: Result<$ty, MissingField>| result.err().unwrap().field();
            assert_eq!(lacks(<$ty>::builder().build()), "type");
            assert_eq!(lacks(<$ty>::builder().r#type(1).build()), "name");

            let ready = || <$ty>::builder().name("n".to_owned()).r#type(1).r#type(2);
            let value = ready().build().unwrap();
            assert_eq!((value.r#type, value.note, value.name.as_str()), (2, None, "n"));
            assert_eq!(ready().note(Some(3)).build().unwrap().note, Some(3));
        )*};
    }
    check!(Bare, NotPlain, Generic<String>, Bounded, Marked);
}

lombok! {
    @Builder(dynamic)
    struct Wordy {
        the_first_field_whose_name_is_long_enough_to_fill_a_line: u8,
        the_second_field_whose_name_is_long_enough_to_fill_a_line: u8,
        r#fn: u8,
    }
}

#[test]
fn a_name_is_reported_whole_however_long_the_list() {
    let first = || Wordy::builder().the_first_field_whose_name_is_long_enough_to_fill_a_line(1);
    assert_eq!(
        first().build().err().unwrap().field(),
        "the_second_field_whose_name_is_long_enough_to_fill_a_line"
    );
    let both = first().the_second_field_whose_name_is_long_enough_to_fill_a_line(2);
    assert_eq!(both.build().err().unwrap().field(), "fn");
}

lombok! {
    @Builder(dynamic)
    struct Socket {
        #[cfg(any())]
        gone: NoSuchType,
        #[cfg(not(all()))]
        fd: usize,
        #[cfg(all())]
        fd: i32,
        #[cfg(all())]
        #[cfg(any())]
        absent: NoSuchType,
        port: u16,
    }
}

#[test]
fn a_field_that_a_cfg_removes_does_not_shift_the_names() {
    assert_eq!(Socket::builder().build().err().unwrap().field(), "fd");
    let open = || Socket::builder().fd(3);
    assert_eq!(open().build().err().unwrap().field(), "port");
    let socket = open().port(80).build().unwrap();
    assert_eq!((socket.fd, socket.port), (3, 80));
}

lombok! {
    @Builder(dynamic) struct Link {
        value: u8,
        next: Option<Box<Self>>,
    }
    @SuperBuilder struct Chain {
        @Super head: Link,
        length: u8,
    }
}

#[test]
fn a_dynamic_builder_may_mention_its_type() {
    let last = Link::builder().value(2).build().unwrap();
    let first = Link::builder().value(1).next(Some(Box::new(last))).build();
    assert_eq!(first.unwrap().next.unwrap().value, 2);
}

#[test]
fn a_dynamic_builder_may_be_a_parent() {
    let builder = Chain::builder().head(|head| head.value(7)).unwrap();
    let chain = builder.length(1).build();
    assert_eq!((chain.head.value, chain.length), (7, 1));
    let refused = Chain::builder().head(|head| head);
    assert_eq!(refused.err().unwrap().field(), "value");
}
