use lombok_rt::lombok;

lombok! {
    @Builder @ToString @EqualsAndHashCode
    struct Pet {
        @Into name: String,
        legs: u8 = 4,
    }

    @SuperBuilder @ToString(call_super) @EqualsAndHashCode
    struct Dog {
        tricks: u8,
        @Super(deref) base: Pet,
    }

    @SuperBuilder(name = PuppyBuilder) @ToString @EqualsAndHashCode(of(weeks), call_super)
    struct Puppy<T> {
        @Super dog: Dog,
        weeks: T,
        mood: u8 = 0,
    }

    @SuperBuilder
    @Validate(|cage| if cage.bars > 0 { Ok(()) } else { Err("open") }, error = &'static str)
    struct Cage {
        bars: u8,
    }

    @SuperBuilder
    struct Kennel {
        @Super cage: Cage,
        roof: bool,
    }
}

fn puppy(name: &str, mood: u8) -> Puppy<u8> {
    Puppy::builder()
        .weeks(6)
        .dog(|dog| dog.base(|pet| pet.name(name)).tricks(2))
        .mood(mood)
        .build()
}

#[test]
fn a_parent_is_set_through_its_own_builder_to_any_depth() {
    assert_eq!(
        puppy("Rex", 0).dog.to_string(),
        "Dog(super=Pet(name=Rex, legs=4), tricks=2)"
    );
}

#[test]
fn a_parent_is_left_out_of_text_but_compared() {
    assert_eq!(puppy("Rex", 0).to_string(), "Puppy(weeks=6, mood=0)");
    assert_ne!(puppy("Rex", 0).dog, puppy("Max", 0).dog);
    assert_ne!(puppy("Rex", 0), puppy("Max", 0));
    assert_eq!(puppy("Rex", 0), puppy("Rex", 1));
}

#[test]
fn a_child_lends_its_parent() {
    let mut puppy = puppy("Rex", 0);
    let dog: &mut Dog = puppy.as_mut();
    dog.legs = 3;
    let pet: &Pet = dog.as_ref();
    assert_eq!(pet.legs, 3);
}

#[test]
fn a_parent_that_can_be_refused_makes_its_setter_fallible() {
    let kennel = Kennel::builder()
        .cage(|cage| cage.bars(2))
        .unwrap()
        .roof(true)
        .build();
    assert_eq!((kennel.cage.bars, kennel.roof), (2, true));
    assert_eq!(
        Kennel::builder().cage(|cage| cage.bars(0)).err(),
        Some("open")
    );
}

lombok! {
    @Builder(to_builder) #[derive(Clone)]
    struct Animal {
        name: char,
        age: u8,
        owner: Option<char>,
        @Singular(toy) toys: Vec<u8>,
    }

    @SuperBuilder(to_builder) #[derive(Clone)]
    struct Cat {
        @Super animal: Animal,
        lives: u8,
    }

    @SuperBuilder(to_builder)
    struct Kitten<T> {
        @Super cat: Cat,
        weeks: T,
    }

    @Builder(mutable, to_builder) #[derive(Clone)]
    struct Bowl {
        size: u8,
        colour: char,
    }

    @SuperBuilder(mutable, to_builder)
    struct Feeder {
        @Super bowl: Bowl,
    }
}

#[test]
fn after_to_builder_a_parent_keeps_its_other_fields() {
    let kitten = Kitten::builder()
        .cat(|cat| {
            cat.animal(|animal| animal.name('t').age(1).owner(Some('a')).toy(1))
                .lives(9)
        })
        .weeks(3)
        .build();
    let older = kitten
        .to_builder()
        .cat(|cat| cat.animal(|animal| animal.age(2).toy(2)))
        .build();
    let Cat { animal, lives } = older.cat;
    assert_eq!((animal.name, animal.age, animal.owner), ('t', 2, Some('a')));
    assert_eq!((animal.toys, lives, older.weeks), (vec![1, 2], 9, 3));
}

#[test]
fn so_does_one_that_is_checked_at_run_time() {
    let bowl = Bowl::builder().size(1).colour('r').build().unwrap();
    let mut builder = Feeder { bowl }.to_builder();
    let larger = builder.bowl(|mut bowl| {
        bowl.size(2);
        bowl
    });
    let Feeder { bowl } = larger.unwrap().build().unwrap();
    assert_eq!((bowl.size, bowl.colour), (2, 'r'));
}
