//! What to say about an annotation or an option that is not accepted where it stands.

/// Defines `__unknown_annotation` from rows of `names => advice`.
macro_rules! annotation_hints {
    ($($($name:tt)|+ => $advice:literal,)*) => {
        /// Takes a place, an annotation, the kind of target and what it accepts; gives the error.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __unknown_annotation {
            $($(
                ($place:tt $name $target:tt $accepted:tt) => {
                    $crate::__error! { $place $name " does not apply to " $target ": " $advice }
                };
            )+)*
            ($place:tt $unknown:tt $target:tt {}) => {
                $crate::__error! { $place "unknown annotation " $unknown "; " $target " takes none" }
            };
            ($place:tt $unknown:tt $target:tt $accepted:tt) => {
                $crate::__error! { $place "unknown annotation " $unknown "; " $target " takes " $accepted }
            };
        }
    };
}

annotation_hints! {
    [Getter] | [Setter] | [With] | [WithBy] | [Into] | [Accessors] | [Builder Default]
        => "put it on a struct or on one of its fields",
    [AllArgsConstructor] | [RequiredArgsConstructor] | [NoArgsConstructor] | [Data] | [Value]
    | [FieldDefaults] | [FieldNameConstants] | [SuperBuilder] | [Jacksonized] | [Validate]
        => "put it on a struct",
    [Builder] => "put it on a struct, a function or a method",
    [ToString] | [EqualsAndHashCode] | [Log] => "put it on a struct or an enum",
    [UtilityClass] | [StandardException] => "put it on a unit struct",
    [Final] | [NonFinal] | [Transient] | [NonNull] | [PackagePrivate] | [Super] | [Delegate]
    | [Singular] | [Builder Exclude] | [Builder Setter]
    | [FieldNameConstants Exclude] | [FieldNameConstants Include]
        => "put it on a field of a struct",
    [ToString Exclude] | [ToString Mask] | [EqualsAndHashCode Exclude] | [EqualsAndHashCode Include]
        => "put it on a field",
    [ToString Include] => "put it on a field; for a method, write `@ToString(method(name))` on the type",
    [Constants] => "put it on an enum",
    [Values] => "put it on a variant of an enum that has `@Constants`",
    [Synchronized] | [Locked] | [Locked Read] | [Locked Write] | [SneakyThrows]
        => "put it on a function or a method",
    [ExtensionMethod] => "put it on an `impl Type` that names no trait",
    [Delegatable] => "put it on a trait",
    [Slf4j] | [XSlf4j] | [Log4j] | [Log4j2] | [CommonsLog] | [JBossLog] | [Flogger] | [CustomLog]
        => "it names a Java logger; put `@Log` on the type",
    [val] | [var] => "Rust has `let` and `let mut`",
    [Helper] => "Rust has nested functions",
    [Tolerate] => "turn the generated method off with `none`, as in `@Setter(none)`, and write your own",
    [Cleanup] => "write `cleanup! { let mut name = value => close; }` in the function",
    [Wither] => "it is now called `@With`",
    [Builder ObtainVia] => "`to_builder` always reads the field",
}

/// Defines `__unknown_option` from rows of `Java's spelling => ours`.
macro_rules! option_hints {
    ($d:tt $($($java:ident)|+ => $ours:literal,)*) => {
        /// Takes an option, its place and annotation, the option again, and what is accepted; gives the error.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __unknown_option {
            $($(
                ($token:tt $place:tt $annotation:tt $java $vis:tt $accepted:tt) => {
                    $crate::__error! {
                        at $token, $place $annotation " has no option " ($java) ", which is Java's; " $ours
                    }
                };
            )+)*
            ($token:tt $place:tt $annotation:tt $unknown:tt [] $accepted:tt) => {
                $crate::__error! { at $token, $place $annotation " has no option " ($unknown) "; it takes " $accepted }
            };
            ($token:tt $place:tt $annotation:tt $unknown:tt $vis:tt { $d($accepted:tt)* }) => {
                $crate::__error! {
                    at $token, $place $annotation " has no option " ($unknown) "; it takes "
                    { $d($accepted)* "a visibility" }
                }
            };
        }
    };
}

option_hints! {
    $
    includeFieldNames => "write `include_field_names`",
    onlyExplicitlyIncluded => "write `only_explicitly_included`",
    callSuper => "write `call_super`",
    doNotUseGetters => "remove it: generated code always reads the fields",
    staticName | builderClassName | innerTypeName => "write `name`",
    staticConstructor => "write `static_constructor`",
    builderMethodName => "write `builder_method`",
    buildMethodName => "write `build_method`",
    toBuilder => "write `to_builder`",
    setterPrefix => "a macro cannot join names, so write `@Builder.Setter(name = ..)` on the field",
    makeFinal => "write `make_final`",
    asEnum => "write `as_enum`",
    onMethod | onMethod_ => "write `on_method`",
    onParam | onParam_ => "write `on_param`",
    onConstructor | onConstructor_ => "write `on_constructor`",
    fluent | prefix => "accessors have their field's name unless `name = ..` gives another",
    force => "remove it: a field with no initialiser starts as `Default::default()`",
    cacheStrategy => "remove it: hashes are not cached",
    AccessLevel | access | PUBLIC | PROTECTED | PACKAGE | PRIVATE | NONE
        => "write a visibility such as `pub(crate)`, or `none`",
}

/// Takes a known option that is written wrongly, and the form that it should have; gives the error.
#[doc(hidden)]
#[macro_export]
macro_rules! __malformed_option {
    ([$place:tt $annotation:tt] $word:tt word) => {
        $crate::__error! { at $word, $place $annotation " wants " ($word) " alone, with no value" }
    };
    ([$place:tt $annotation:tt] $list:tt list) => {
        $crate::__error! { at $list, $place $annotation " wants " ($list(..)) ", with parentheses and no `=`" }
    };
    ([$place:tt $annotation:tt] $key:tt ident) => {
        $crate::__error! { at $key, $place $annotation " wants " ($key = some_name) ", with no quotes" }
    };
    ([$place:tt $annotation:tt] $key:tt $fragment:ident) => {
        $crate::__error! { at $key, $place $annotation " wants " ($key = ..) " with one value" }
    };
}
