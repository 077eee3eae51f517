use lombok_rt::lombok;

lombok! {
    @FieldNameConstants(as_enum = UserField) @NoArgsConstructor
    struct User {
        age: u8,
        r#type: u8,
        @FieldNameConstants.Exclude secret: u8,
        #[cfg(any())]
        gone: NoSuchType,
    }

    @FieldNameConstants(only_explicitly_included, name = COLUMNS, list = COLUMN_NAMES)
    @NoArgsConstructor
    struct Row<T> {
        @FieldNameConstants.Include id: T,
        rest: u8,
    }
}

#[test]
fn names_are_constants() {
    assert_eq!((User::FIELDS.age, User::FIELDS.r#type), ("age", "type"));
    assert_eq!(User::FIELD_NAMES, ["age", "type"]);
    assert_eq!(
        (Row::<u8>::COLUMNS.id, Row::<u8>::COLUMN_NAMES),
        ("id", &["id"][..])
    );
}

#[test]
fn names_are_an_enum() {
    assert_eq!(UserField::ALL, [UserField::age, UserField::r#type]);
    assert_eq!(
        (UserField::r#type.as_str(), UserField::age.to_string()),
        ("type", "age".into())
    );
}
