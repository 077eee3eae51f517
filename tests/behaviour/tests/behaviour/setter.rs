use lombok_rt::lombok;

lombok! {
    @Setter @NoArgsConstructor
    struct Profile {
        @Final id: u8,
        @Into name: String,
        @Into nick: Option<String>,
        @NonNull level: Option<u8> = Some(0),
        @Into @NonNull motto: Option<String> = Some(String::new()),
        @NonNull score: u8,
        @Setter(name = set_age) age: u8,
        @Setter(name = set_town) @Accessors(chain) town: &'static str,
    }

    @Setter(view = edit) @Getter @Accessors(chain) @Into @NoArgsConstructor
    struct Drill {
        set: u64,
        @Setter(name = set_rest) @Into(none) rest: u32,
        @Setter(name = set_note) @Accessors(none) note: String,
    }

    @Value @Setter
    struct Ticket {
        number: u8,
        @NonFinal used: bool,
    }

    @Setter @FieldDefaults(make_final)
    struct Seat {
        row: u8,
        @NonFinal taken: bool,
    }

    struct Meters(@Setter(name = set_length) f64);
}

#[test]
fn the_view_chains_and_named_setters_are_added() {
    let mut profile = Profile::default();
    profile.set().name("Ann").age(3).score(9);
    assert_eq!(
        (
            profile.id,
            profile.name.as_str(),
            profile.age,
            profile.score
        ),
        (0, "Ann", 3, 9)
    );
    profile.set_town("Oslo").set_age(4);
    assert_eq!((profile.town, profile.age), ("Oslo", 4));
}

#[test]
fn into_on_an_option_takes_every_form() {
    let mut profile = Profile::default();
    profile.set().nick("a");
    assert_eq!(profile.nick.as_deref(), Some("a"));
    profile.set().nick(String::from("b"));
    assert_eq!(profile.nick.as_deref(), Some("b"));
    profile.set().nick(Some(String::from("c")));
    assert_eq!(profile.nick.as_deref(), Some("c"));
    profile.set().nick(None);
    assert_eq!(profile.nick, None);
}

#[test]
fn non_null_takes_the_content() {
    let mut profile = Profile::default();
    profile.set().level(2).motto("go");
    assert_eq!(
        (profile.level, profile.motto.as_deref()),
        (Some(2), Some("go"))
    );
}

#[test]
fn the_types_options_apply_unless_the_field_has_its_own() {
    let mut drill = Drill::default();
    drill.edit().set(3_u8);
    let () = drill.set_rest(2).set_note("easy");
    assert_eq!(
        (*drill.set(), *drill.rest(), drill.note().as_str()),
        (3, 2, "easy")
    );
}

#[test]
fn non_final_opens_one_field_of_a_final_type() {
    let mut ticket = Ticket::new(1, false);
    ticket.set().used(true);
    assert_eq!(ticket, Ticket::new(1, true));

    let mut seat = Seat {
        row: 1,
        taken: false,
    };
    seat.set().taken(true);
    assert_eq!((seat.row, seat.taken), (1, true));
}

#[test]
fn a_tuples_field_is_set_by_name() {
    let mut meters = Meters(1.0);
    meters.set_length(2.5);
    assert_eq!(meters.0.to_string(), "2.5");
}
