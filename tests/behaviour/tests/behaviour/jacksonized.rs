use lombok_rt::lombok;

lombok! {
    @Data @Builder @Jacksonized
    @Validate(
        |order| {
            if order.qty > 0 {
                Ok(())
            } else {
                Err("no items")
            }
        },
        error = &'static str,
    )
    #[derive(serde::Serialize)]
    struct Order {
        #[serde(rename = "orderId", alias = "no")]
        id: u64,
        r#type: String = "plain".into(),
        qty: u32 = 1,
        #[serde(skip_serializing_if = "Option::is_none")]
        note: Option<String>,
        @Singular(tag) tags: Vec<String>,
        @Builder.Exclude serial: u8 = 9,
        #[cfg(any())]
        gone: NoSuchType,
    }

    @Data @Builder(dynamic) @Jacksonized
    #[derive(serde::Serialize)]
    #[serde(deny_unknown_fields)]
    struct Strict<'a, T> {
        name: &'a str,
        @NonNull value: Option<T>,
    }
}

fn order(json: &str) -> Result<String, String> {
    let order = serde_json::from_str::<Order>(json).map_err(|error| error.to_string())?;
    Ok(order.to_string())
}

#[test]
fn defaults_apply_and_unknown_keys_are_skipped() {
    assert_eq!(
        order(r#"{"orderId": 1, "other": [1], "serial": 2}"#).unwrap(),
        "Order(id=1, type=plain, qty=1, note=null, tags=[], serial=9)"
    );
    assert_eq!(
        order(r#"{"no": 1, "type": "t", "qty": 2, "note": "n", "tags": ["a"]}"#).unwrap(),
        "Order(id=1, type=t, qty=2, note=n, tags=[a], serial=9)"
    );
}

#[test]
fn a_value_round_trips() {
    let value = Order::builder().id(3).tag("a".into()).build().unwrap();
    assert_eq!(
        serde_json::from_value::<Order>(serde_json::to_value(&value).unwrap()).unwrap(),
        value
    );
}

#[test]
fn faults_are_serdes_own_errors() {
    assert!(
        order(r#"{"id": 1}"#)
            .unwrap_err()
            .starts_with("missing field `orderId`")
    );
    assert!(
        order(r#"{"no": 1, "qty": 0}"#)
            .unwrap_err()
            .starts_with("no items")
    );
    assert!(
        order(r#"{"no": 1, "orderId": 1}"#)
            .unwrap_err()
            .starts_with("duplicate field `orderId`")
    );
    assert!(order("7").unwrap_err().contains("expected struct Order"));
}

#[test]
fn borrowed_generic_and_strict_types_are_read() {
    let read =
        |json| serde_json::from_str::<Strict<'_, u8>>(json).map_err(|error| error.to_string());
    assert_eq!(
        read(r#"{"name": "n", "value": 1}"#),
        Ok(Strict::new("n", 1))
    );
    assert!(
        read(r#"{"name": "n", "value": null}"#)
            .unwrap_err()
            .starts_with("missing field `value`")
    );
    assert!(
        read(r#"{"x": 1}"#)
            .unwrap_err()
            .starts_with("unknown field `x`, expected `name` or `value`")
    );
}

struct Unit;

lombok! {
    @Builder @Jacksonized
    struct Measure<'a, T, U, V> {
        #[cfg_attr(all(), serde(rename = "n"))]
        amount: Vec<T>,
        unit: std::marker::PhantomData<U> = std::marker::PhantomData,
        @Builder.Exclude note: Option<&'a V>,
    }
}

#[test]
fn only_the_parameters_that_are_read_need_to_be_readable() {
    let json = String::from(r#"{"n": [1]}"#);
    let measure: Measure<'static, u8, Unit, Unit> = serde_json::from_str(&json).unwrap();
    assert_eq!(measure.amount, [1]);
    assert!(measure.note.is_none());
}
