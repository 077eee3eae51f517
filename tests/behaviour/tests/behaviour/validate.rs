use lombok_rt::lombok;

lombok! {
    @Data @With @WithBy @Builder(to_builder) @NoArgsConstructor(name = unit)
    @Validate(Self::check, error = String)
    struct Range {
        low: u8,
        @Setter(name = set_high) @With(name = with_high) high: u8 = 1,
    }

    @Builder(dynamic) @ToString
    @Validate(
        |even| {
            if even.number % 2 == 0 {
                Ok(())
            } else {
                Err("odd".to_owned())
            }
        },
        error = String,
    )
    struct Even {
        number: u8,
    }
}

impl Range {
    fn check(&self) -> Result<(), String> {
        if self.low < self.high {
            Ok(())
        } else {
            Err(format!("{} >= {}", self.low, self.high))
        }
    }
}

#[test]
fn every_way_to_make_a_value_is_guarded() {
    assert_eq!(Range::new(0), Range::unit());
    assert_eq!(Range::new(5).unwrap_err(), "5 >= 1");
    assert_eq!(
        Range::builder().low(3).high(2).build().unwrap_err(),
        "3 >= 2"
    );
    let range = || Range::builder().low(1).high(4).build().unwrap();
    assert_eq!(range().to_builder().high(0).build().unwrap_err(), "1 >= 0");
    assert_eq!(range().with().low(9).unwrap_err(), "9 >= 4");
    assert_eq!(range().with_high(1).unwrap_err(), "1 >= 1");
    assert_eq!(range().with_by().low(|low| low + 1).unwrap().low, 2);
}

#[test]
fn a_refused_setter_leaves_the_value_as_it_was() -> Result<(), String> {
    let mut range = Range::new(0)?;
    range.set().high(9)?.low(5)?;
    assert_eq!(range.set().low(10).unwrap_err(), "10 >= 9");
    assert_eq!(range.set_high(2), Err("5 >= 2".into()));
    assert_eq!(range.to_string(), "Range(low=5, high=9)");
    Ok(())
}

#[test]
fn a_dynamic_builder_reports_both_kinds_of_fault() {
    assert_eq!(
        Even::builder().build().unwrap_err(),
        "required field `number` was not set"
    );
    assert_eq!(Even::builder().number(1).build().unwrap_err(), "odd");
    assert_eq!(Even::builder().number(2).build().unwrap().number, 2);
}

lombok! {
    @Setter @RequiredArgsConstructor
    @Validate(
        |crate_| {
            if *crate_.volume() < 100 {
                Ok(())
            } else {
                Err(*crate_.volume())
            }
        },
        error = u32,
    )
    struct Crate {
        @Setter(name = set_edge) edge: u32,
        @Getter(lazy = |crate_| crate_.edge.pow(3)) volume: std::cell::OnceCell<u32>,
    }
}

#[test]
fn the_check_never_sees_a_stale_lazy_value() {
    let mut small = Crate::new(2).unwrap();
    assert_eq!(small.set().edge(5).unwrap_err(), 125);
    assert_eq!(small.set_edge(10), Err(1000));
    assert_eq!((small.edge, small.volume()), (2, &8));
    small.set_edge(3).unwrap();
    assert_eq!(small.volume(), &27);
}
