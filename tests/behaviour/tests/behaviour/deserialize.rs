//! serde's derive beside the annotations.

use std::borrow::Cow;
use std::collections::BTreeMap;

use lombok_rt::lombok;
use serde::{Deserialize, Serialize};

fn read<'de, T: Deserialize<'de>>(json: &'de str) -> Result<T, String> {
    serde_json::from_str(json).map_err(|error| {
        let text = error.to_string();
        text.split(" at line").next().unwrap().to_owned()
    })
}

fn positive(number: u32) -> Result<(), &'static str> {
    if number > 0 { Ok(()) } else { Err("zero") }
}

lombok! {
    @Validate(|quota| positive(quota.hard_limit), error = &'static str)
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(rename_all = "kebab-case", deny_unknown_fields)]
    struct Quota {
        hard_limit: u32,
        #[serde(default)]
        grace_days: u8 = 7,
        #[serde(skip)]
        used: u8 = 9,
        owner: u8 = 1,
    }

    @Validate(|count| positive(count.0).map_err(drop), error = ())
    #[cfg_attr(all(), derive(Debug, serde::Deserialize), serde(transparent))]
    struct Count(u32);

    @Validate(|range| positive(range.1 - range.0), error = &'static str)
    #[derive(Debug, Deserialize)]
    struct Range(
        u32,
        #[serde(default)]
        u32 = 10,
    );
}

#[test]
fn a_derived_deserialize_runs_the_check() {
    let quota = |json| read::<Quota>(json);
    assert_eq!(
        quota(r#"{"hard-limit": 0, "owner": 1}"#).unwrap_err(),
        "zero"
    );
    assert_eq!(read::<Count>("3").unwrap().0, 3);
    assert_eq!(read::<Count>("0").unwrap_err(), "invalid value: ()");
    assert_eq!(read::<Range>("[2]").unwrap().1, 10);
    assert_eq!(read::<Vec<Range>>("[[10]]").unwrap_err(), "zero");
}

#[test]
fn otherwise_serdes_rules_stand() {
    let quota = |json| read::<Quota>(json);
    let expected = Quota {
        hard_limit: 1,
        grace_days: 7,
        used: 0,
        owner: 2,
    };
    assert_eq!(quota(r#"{"hard-limit": 1, "owner": 2}"#), Ok(expected));
    assert_eq!(
        quota(r#"{"hard-limit": 1}"#).unwrap_err(),
        "missing field `owner`"
    );
    assert!(
        quota(r#"{"x": 1}"#)
            .unwrap_err()
            .starts_with("unknown field")
    );
    assert_eq!(
        quota("[]").unwrap_err(),
        "invalid length 0, expected struct Quota with 3 elements"
    );
}

lombok! {
    #[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
    #[serde(default, rename_all = "UPPERCASE")]
    struct Paging<T> {
        size: u8 = Self::SIZE,
        after: Option<T>,
    }

    #[derive(Debug, Deserialize)]
    #[serde(default)]
    struct Bare {
        port: u16 = 80,
        hosts: Vec<String>,
    }

    #[derive(Debug, Deserialize)]
    #[serde(default)]
    struct Custom {
        port: u16 = 80,
        host: char,
    }

    #[derive(Debug, Deserialize)]
    struct Sourced {
        #[serde(default = "Sourced::nine")]
        own: u8 = 1,
        #[cfg_attr(all(), serde(default))]
        on: u8 = 2,
        #[cfg_attr(any(), serde(default))]
        off: Option<u8> = Some(3),
    }
}

impl<T> Paging<T> {
    const SIZE: u8 = 20;
}

impl Default for Custom {
    fn default() -> Self {
        Self { port: 1, host: 'h' }
    }
}

impl Sourced {
    fn nine() -> u8 {
        9
    }
}

#[test]
fn a_serde_default_is_the_initialiser() {
    assert_eq!(read("{}"), Ok(Paging::<char>::default()));
    let paging: Paging<char> = read(r#"{"AFTER": "a"}"#).unwrap();
    assert_eq!(
        serde_json::to_string(&paging).unwrap(),
        r#"{"SIZE":20,"AFTER":"a"}"#
    );
    assert!(matches!(read("{}"), Ok(Bare { port: 80, hosts }) if hosts.is_empty()));
    assert!(matches!(
        read("{}"),
        Ok(Custom {
            port: 80,
            host: 'h'
        })
    ));
    assert!(matches!(
        read("{}"),
        Ok(Sourced {
            own: 9,
            on: 2,
            off: None
        })
    ));
}

mod reversed {
    pub fn deserialize<'de, D: serde::Deserializer<'de>>(input: D) -> Result<String, D::Error> {
        <&str as serde::Deserialize>::deserialize(input).map(|text| text.chars().rev().collect())
    }
}

#[derive(Default)]
struct Unreadable;

lombok! {
    @Builder @Jacksonized
    @Validate(|event| positive(event.retry_count), error = &'static str)
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Event<'a, T, M> {
        retry_count: u32 = 3,
        #[serde(borrow)]
        source: Cow<'a, str>,
        kind: &'a str = "plain",
        #[serde(with = "reversed")]
        code: String = "none".into(),
        @Singular(tag) tags: Vec<T>,
        @Builder.Exclude serial: u8 = 5,
        #[serde(skip)]
        marker: Option<M>,
        #[serde(flatten)]
        rest: BTreeMap<String, u8>,
        #[cfg(any())]
        gone: NoSuchType,
    }
}

#[test]
fn the_pair_takes_every_attribute_and_every_initialiser_is_a_default() {
    let event = |json| read::<Event<'_, char, Unreadable>>(json);
    let least = event(r#"{"source": "s"}"#).unwrap();
    assert!(matches!(least.source, Cow::Borrowed("s")));
    assert_eq!(
        (least.retry_count, least.kind, &*least.code, least.serial),
        (3, "plain", "none", 5)
    );
    assert!(least.tags.is_empty() && least.marker.is_none());

    let most = event(r#"{"source": "", "code": "ab", "tags": ["t"], "serial": 1}"#).unwrap();
    assert_eq!((&*most.code, most.tags[0], most.serial), ("ba", 't', 5));
    assert_eq!(most.rest["serial"], 1);

    let refused = event(r#"{"source": "", "retryCount": 0}"#);
    assert_eq!(refused.err().unwrap(), "zero");
    assert_eq!(
        event("1").err().unwrap(),
        "invalid type: integer `1`, expected struct Event"
    );
}

lombok! {
    @Validate(|tree| positive(tree.weight), error = &'static str)
    #[derive(Debug, Deserialize)]
    struct Tree {
        weight: u32,
        #[serde(default)]
        named: Vec<(char, Tree)>,
    }

    @Validate(|link| positive(link.weight), error = &'static str)
    #[derive(Debug, Deserialize)]
    struct Link<T> {
        weight: u32,
        value: T,
        next: Option<Box<Self>>,
    }
}

#[test]
fn a_type_that_holds_itself_is_checked_at_every_level() {
    let tree = read::<Tree>(r#"{"weight": 1, "named": [["a", {"weight": 2}]]}"#).unwrap();
    assert_eq!(tree.named[0].1.weight, 2);
    let hollow = read::<Tree>(r#"{"weight": 1, "named": [["a", {"weight": 0}]]}"#);
    assert_eq!(hollow.unwrap_err(), "zero");
    assert_eq!(
        read::<Tree>("null").unwrap_err(),
        "invalid type: null, expected struct Tree"
    );

    let link = read::<Link<char>>(r#"[1, "a", [2, "b", null]]"#).unwrap();
    assert_eq!((link.value, link.next.unwrap().value), ('a', 'b'));
    let broken = read::<Link<char>>(r#"[1, "a", [0, "b", null]]"#);
    assert_eq!(broken.unwrap_err(), "zero");
}

lombok! {
    @Validate(|even| positive(even.half), error = &'static str)
    #[derive(Debug, Deserialize)]
    #[serde(from = "u32")]
    struct Even {
        half: u32,
    }

    @Validate(|theme| positive(theme.width), error = &'static str)
    #[derive(Debug, Deserialize)]
    #[serde(default = "Theme::dark")]
    struct Theme {
        width: u32,
        colour: char,
    }

    #[derive(Debug, Deserialize)]
    struct Owned {
        @NonNull owner: Option<u8>,
        @NonNull group: Option<u8> = Some(4),
        @NonNull id: u8,
    }
}

impl From<u32> for Even {
    fn from(number: u32) -> Self {
        Self { half: number / 2 }
    }
}

impl Theme {
    fn dark() -> Self {
        Self {
            width: 1,
            colour: 'k',
        }
    }
}

#[test]
fn what_the_types_own_functions_make_is_checked_too() {
    assert_eq!(read::<Even>("4").unwrap().half, 2);
    assert_eq!(read::<Even>("1").unwrap_err(), "zero");
    assert_eq!(read::<Theme>("{}").unwrap().colour, 'k');
    assert_eq!(read::<Theme>(r#"{"width": 0}"#).unwrap_err(), "zero");
    assert!(read::<Theme>("1").unwrap_err().ends_with("struct Theme"));
}

#[test]
fn null_is_no_way_round_non_null() {
    let owned = read::<Owned>(r#"{"owner": 1, "group": null, "id": 2}"#).unwrap();
    assert_eq!((owned.owner, owned.group, owned.id), (Some(1), Some(4), 2));
    for json in [r#"{"id": 2}"#, r#"{"owner": null, "id": 2}"#] {
        assert_eq!(read::<Owned>(json).unwrap_err(), "missing field `owner`");
    }
}

lombok! {
    @Validate(|peer| positive(peer.port), error = &'static str)
    #[serde_with::serde_as]
    #[derive(Debug, Deserialize)]
    #[serde(crate = "serde", expecting = "a peer")]
    struct Peer {
        #[serde_as(as = "serde_with::DisplayFromStr")]
        port: u32,
        #[serde_as(as = "Option<serde_with::DisplayFromStr>")]
        #[serde(default)]
        ttl: Option<u8> = Some(9),
    }
}

#[test]
fn serde_with_reaches_the_derive() {
    let peer = read::<Peer>(r#"{"port": "80"}"#).unwrap();
    assert_eq!((peer.port, peer.ttl), (80, Some(9)));
    assert_eq!(read::<Peer>(r#"{"port": "0"}"#).unwrap_err(), "zero");
    assert!(read::<Peer>("1").unwrap_err().ends_with("expected a peer"));
}
