//! Which annotations each kind of target takes, and the label of each in the model.

use crate::parse::annotations;

annotations! {
    $
    /// Sorts the annotations of a struct.
    __struct_annotations for "a struct" {
        with options: {
            data: [Data],
            value: [Value],
            getter: [Getter],
            setter: [Setter],
            to_string: [ToString],
            equals: [EqualsAndHashCode],
            builder: [Builder],
        } rarely {
            field_defaults: [FieldDefaults],
            validate: [Validate],
            accessors: [Accessors],
            with: [With],
            with_by: [WithBy],
            all_args: [AllArgsConstructor],
            required_args: [RequiredArgsConstructor],
            no_args: [NoArgsConstructor],
            super_builder: [SuperBuilder],
            field_names: [FieldNameConstants],
            log: [Log],
            exception: [StandardException],
            builder_default: [Builder Default],
        }
        bare: {
            into: [Into],
        } rarely {
            jacksonized: [Jacksonized],
            utility: [UtilityClass],
        }
    }
}

annotations! {
    $
    /// Sorts the annotations of a struct's fields.
    __field_annotations for "a field" {
        with options: {
            getter: [Getter],
            setter: [Setter],
            into: [Into],
            singular: [Singular],
        } rarely {
            accessors: [Accessors],
            with: [With],
            with_by: [WithBy],
            text_include: [ToString Include],
            equals_include: [EqualsAndHashCode Include],
            builder_setter: [Builder Setter],
            builder_default: [Builder Default],
            parent: [Super],
            delegate: [Delegate],
        }
        bare: {
            is_final: [Final],
            transient: [Transient],
            text_exclude: [ToString Exclude],
            text_mask: [ToString Mask],
            equals_exclude: [EqualsAndHashCode Exclude],
        } rarely {
            non_final: [NonFinal],
            non_null: [NonNull],
            private: [PackagePrivate],
            builder_exclude: [Builder Exclude],
            names_include: [FieldNameConstants Include],
            names_exclude: [FieldNameConstants Exclude],
        }
    }
}

annotations! {
    $
    /// Sorts the annotations of an enum.
    __enum_annotations for "an enum" {
        with options: {
            to_string: [ToString],
            equals: [EqualsAndHashCode],
            constants: [Constants],
            log: [Log],
        }
        bare: {}
    }
}

annotations! {
    $
    /// Sorts the annotations of an enum's variants.
    __variant_annotations for "a variant" {
        with options: {
            values: [Values],
        }
        bare: {}
    }
}

annotations! {
    $
    /// Sorts the annotations of a variant's fields.
    __variant_field_annotations for "a variant's field" {
        with options: {
            text_include: [ToString Include],
            equals_include: [EqualsAndHashCode Include],
        }
        bare: {
            transient: [Transient],
            text_exclude: [ToString Exclude],
            text_mask: [ToString Mask],
            equals_exclude: [EqualsAndHashCode Exclude],
        }
    }
}

annotations! {
    $
    /// Sorts the annotations of a function or a method.
    __function_annotations for "a function" {
        with options: {
            builder: [Builder],
            synchronized: [Synchronized],
            locked: [Locked],
            read: [Locked Read],
            write: [Locked Write],
        }
        bare: {
            sneaky: [SneakyThrows],
        }
    }
}

annotations! {
    $
    /// Sorts the annotations of the parameters of a function that has a builder.
    __parameter_annotations for "a parameter" {
        with options: {
            into: [Into],
            singular: [Singular],
            builder_setter: [Builder Setter],
            builder_default: [Builder Default],
        }
        bare: {
            non_null: [NonNull],
            builder_exclude: [Builder Exclude],
            text_exclude: [ToString Exclude],
            text_mask: [ToString Mask],
        }
    }
}

annotations! {
    $
    /// Sorts the annotations of an `impl` block.
    __impl_annotations for "an `impl` block" {
        with options: {
            extension: [ExtensionMethod],
        }
        bare: {}
    }
}

annotations! {
    $
    /// Sorts the annotations of a trait.
    __trait_annotations for "a trait" {
        with options: {}
        bare: {
            delegatable: [Delegatable],
        }
    }
}

annotations! {
    $
    /// Reports the annotations of an item that takes none.
    __no_annotations for "this kind of item" {
        with options: {}
        bare: {}
    }
}
