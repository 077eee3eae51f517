#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Dat struct Misspelt { id: u8 } }
//~ [Dat] on `Misspelt`: unknown annotation `@Dat`; a struct takes `@Data`, `@Value`, `@Getter`, `@Setter`, `@ToString`, `@EqualsAndHashCode`, `@Builder`, `@FieldDefaults`, `@Validate`, `@Accessors`, `@With`, `@WithBy`, `@AllArgsConstructor`, `@RequiredArgsConstructor`, `@NoArgsConstructor`, `@SuperBuilder`, `@FieldNameConstants`, `@Log`, `@StandardException`, `@Builder.Default`, `@Into`, `@Jacksonized`, `@UtilityClass`
lombok! { @Getter struct OnField { @Geter id: u8 } }
//~ [Geter] on `OnField.id`: unknown annotation `@Geter`; a field takes `@Getter`, `@Setter`, `@Into`, `@Singular`, `@Accessors`, `@With`, `@WithBy`, `@ToString.Include`, `@EqualsAndHashCode.Include`, `@Builder.Setter`, `@Builder.Default`, `@Super`, `@Delegate`, `@Final`, `@Transient`, `@ToString.Exclude`, `@ToString.Mask`, `@EqualsAndHashCode.Exclude`, `@NonFinal`, `@NonNull`, `@PackagePrivate`, `@Builder.Exclude`, `@FieldNameConstants.Include`, `@FieldNameConstants.Exclude`
lombok! { @Data struct Sub { @ToString.Exlude id: u8 } }
//~ [ToString] on `Sub.id`: unknown annotation `@ToString.Exlude`; a field takes `@Getter`, `@Setter`, `@Into`, `@Singular`, `@Accessors`, `@With`, `@WithBy`, `@ToString.Include`, `@EqualsAndHashCode.Include`, `@Builder.Setter`, `@Builder.Default`, `@Super`, `@Delegate`, `@Final`, `@Transient`, `@ToString.Exclude`, `@ToString.Mask`, `@EqualsAndHashCode.Exclude`, `@NonFinal`, `@NonNull`, `@PackagePrivate`, `@Builder.Exclude`, `@FieldNameConstants.Include`, `@FieldNameConstants.Exclude`
lombok! { @Singular(tag) struct WrongPlace { tags: Vec<u8> } }
//~ [Singular] on `WrongPlace`: `@Singular` does not apply to a struct: put it on a field of a struct
lombok! { struct TypeOnField { @Data id: u8 } }
//~ [Data] on `TypeOnField.id`: `@Data` does not apply to a field: put it on a struct
lombok! { @Builder enum NotAStruct { One } }
//~ [Builder] on `NotAStruct`: `@Builder` does not apply to an enum: put it on a struct, a function or a method
lombok! { enum OnVariant { @Getter One } }
//~ [Getter] on `OnVariant.One`: `@Getter` does not apply to a variant: put it on a struct or on one of its fields
lombok! { @ToString enum InTuple { One(@ToString.Msk u8) } }
//~ [ToString] on `InTuple.One.0`: unknown annotation `@ToString.Msk`; a variant's field takes `@ToString.Include`, `@EqualsAndHashCode.Include`, `@Transient`, `@ToString.Exclude`, `@ToString.Mask`, `@EqualsAndHashCode.Exclude`
lombok! { @ToString enum InVariant { One { @Getter id: u8 } } }
//~ [Getter] on `InVariant.One.id`: `@Getter` does not apply to a variant's field: put it on a struct or on one of its fields
lombok! { @Getter fn function() {} }
//~ [Getter] on `function`: `@Getter` does not apply to a function: put it on a struct or on one of its fields
lombok! { @Data type Alias = u8; }
//~ [Data] on `type`: `@Data` does not apply to this kind of item: put it on a struct
lombok! { @Getter @Getter(copy) struct Twice { id: u8 } }
//~ [Getter] on `Twice`: `@Getter` is repeated; write it once, with all its options
lombok! { @Builder @Builder(dynamic) struct BothBuilders { id: u8 } }
//~ [Builder] on `BothBuilders`: `@Builder` is repeated; write it once, with all its options
lombok! { @Setter struct Bare { @Final(yes) id: u8 } }
//~ [Final] on `Bare.id`: `@Final` takes no options; remove `yes`
lombok! { @Getter(cpy) struct BadOption { id: u8 } }
//~ [cpy] on `BadOption`: `@Getter` has no option `cpy`; it takes `none`, `auto`, `copy`, `clone`, `deref`, `as_ref`, `as_deref`, `on_method(..)`, a visibility
lombok! { @Getter(copy, clone) struct TwoModes { id: u8 } }
//~ [Getter] on `TwoModes`: `@Getter` has options that repeat or conflict: `copy`, `clone`; keep one
lombok! { struct Quoted { @Getter(name = "get_id") id: u8 } }
//~ [name] on `Quoted.id`: `@Getter` wants `name = some_name`, with no quotes
lombok! { @ToString(includeFieldNames = false) struct CamelCase { id: u8 } }
//~ [includeFieldNames] on `CamelCase`: `@ToString` has no option `includeFieldNames`, which is Java's; write `include_field_names`
lombok! { @Builder(toBuilder = true) struct AlsoCamel { id: u8 } }
//~ [toBuilder] on `AlsoCamel`: `@Builder` has no option `toBuilder`, which is Java's; write `to_builder`
lombok! { @Builder(to_builder = true) struct Valued { id: u8 } }
//~ [to_builder] on `Valued`: `@Builder` wants `to_builder` alone, with no value
lombok! { @Getter(AccessLevel.PRIVATE) struct Access { id: u8 } }
//~ [AccessLevel] on `Access`: `@Getter` has no option `AccessLevel`, which is Java's; write a visibility such as `pub(crate)`, or `none`
lombok! { @ToString(exclude = {"id"}) struct Braces { id: u8 } }
//~ [exclude] on `Braces`: `@ToString` wants `exclude(..)`, with parentheses and no `=`
lombok! { @Slf4j struct Logged; }
//~ [Slf4j] on `Logged`: `@Slf4j` does not apply to a struct: it names a Java logger; put `@Log` on the type
lombok! { @Tolerate fn tolerated() {} }
//~ [Tolerate] on `tolerated`: `@Tolerate` does not apply to a function: turn the generated method off with `none`, as in `@Setter(none)`, and write your own
lombok! { @Helper struct Helping; }
//~ [Helper] on `Helping`: `@Helper` does not apply to a struct: Rust has nested functions
lombok! { @val fn value() {} }
//~ [val] on `value`: `@val` does not apply to a function: Rust has `let` and `let mut`
lombok! { @Cleanup fn cleaned() {} }
//~ [Cleanup] on `cleaned`: `@Cleanup` does not apply to a function: write `cleanup! { let mut name = value => close; }` in the function
lombok! { @Data struct AsAttribute { #[Getter(copy)] id: u8 } }
//~ [Getter] on `AsAttribute.id`: an annotation is no attribute; write `@Getter` with no `#[..]`
lombok! { @Builder struct Builds { id: u8, build: u8 } }
//~ [build] on `Builds.build`: the builder has two methods called `build`; write `@Builder(build_method = ..)`, or give the field `@Builder.Setter(name = ..)`
lombok! { @Builder struct Marked { #[deprecated = "old"] #[allow(unused)] #[doc(alias = "make")] build: u8 } }
//~ [build] on `Marked.build`: the builder has two methods called `build`; write `@Builder(build_method = ..)`, or give the field `@Builder.Setter(name = ..)`
lombok! { @Builder struct Optioned { @Builder.Setter(pub, into) build: u8 } }
//~ [build] on `Optioned.build`: the builder has two methods called `build`; write `@Builder(build_method = ..)`, or give the field `@Builder.Setter(name = ..)`
lombok! { @Builder struct Collected { @Singular(one) build: Vec<u8> } }
//~ [build] on `Collected.build`: the builder has two methods called `build`; write `@Builder(build_method = ..)`, or give the field `@Builder.Setter(name = ..)`
lombok! { @Data @Builder struct HasBuilder { builder: u8 } }
//~ [builder] on `HasBuilder.builder`: its getter has the name of another generated method; write `@Builder(builder_method = ..)`, or give the field `@Getter(name = ..)`
lombok! { @Data struct HasNew { new: bool } }
//~ [new] on `HasNew.new`: its getter has the name of another generated method; write `name = ..` on the constructor, or `static_constructor = ..` on `@Data` or `@Value`, or give the field `@Getter(name = ..)`
lombok! { @Data struct HasSet { set: u8 } }
//~ [set] on `HasSet.set`: its getter has the name of another generated method; write `@Setter(view = ..)`, or give the field `@Getter(name = ..)`
lombok! { @Value @With struct HasWith { with: u8 } }
//~ [with] on `HasWith.with`: its getter has the name of another generated method; write `@With(view = ..)`, or give the field `@Getter(name = ..)`
lombok! { @Builder(build_method = done, builder_method = start) @Data(static_constructor = of) @Setter(view = edit) struct Cured { build: u8, builder: u8, new: u8, set: u8, with: u8 } }
lombok! { @Builder @Data struct Renamed { @Builder.Setter(name = number) build: u8, @Getter(name = maker) builder: u8, @Getter(none) new: u8, @Transient set: u8 } }
lombok! { @Builder @Data struct Absent { #[cfg(any())] build: u8, #[cfg(any())] id: u16, #[cfg(all())] id: u8 } }
