use std::error::Error;

use lombok_rt::lombok;

lombok! {
    /// The store is out of reach.
    @StandardException
    pub struct StoreError;

    @UtilityClass
    struct Maths;

    impl Maths {
        fn double(number: u8) -> u8 {
            number * 2
        }
    }
}

#[test]
fn an_exception_has_a_message_and_a_source() {
    let cause = || "x".parse::<u8>().unwrap_err();
    let both = StoreError::with_source("bad row", cause());
    assert_eq!(
        (both.to_string(), both.source().unwrap().to_string()),
        ("bad row".into(), cause().to_string())
    );
    assert_eq!(
        StoreError::from_source(cause()).to_string(),
        cause().to_string()
    );

    let boxed: Box<dyn Error + Send + Sync> = StoreError::new("down").into();
    assert_eq!(
        format!("{boxed:?}"),
        r#"StoreError { message: Some("down"), source: None }"#
    );
    assert_eq!(
        (
            StoreError::default().message(),
            StoreError::default().to_string()
        ),
        (None, "StoreError".into())
    );
}

#[test]
fn a_utility_class_has_no_values() {
    assert_eq!((Maths::double(2), size_of::<Option<Maths>>()), (4, 0));
}
