//! Choices that have a name in links, in stored data or in the style sheet.
//!
//! Each key is written out beside its variant, so that renaming the variant does not break links or stored
//! data.

pub trait Keyed: Copy + PartialEq + 'static {
    /// Every choice, in the order in which they are offered.
    const ALL: &'static [Self];

    fn key(self) -> &'static str;

    fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.key() == key)
    }
}

/// Declares a [`Keyed`] enum. Its first variant is the default.
macro_rules! keyed {
    (
        $(#[$meta:meta])*
        pub enum $name:ident {
            $(#[$first_meta:meta])* $first:ident = $first_key:literal
            $(, $(#[$variant_meta:meta])* $variant:ident = $key:literal)* $(,)?
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $name {
            $(#[$first_meta])*
            #[default]
            $first,
            $($(#[$variant_meta])* $variant),*
        }

        impl $crate::words::keyed::Keyed for $name {
            const ALL: &'static [Self] = &[Self::$first, $(Self::$variant),*];

            fn key(self) -> &'static str {
                match self {
                    Self::$first => $first_key,
                    $(Self::$variant => $key),*
                }
            }
        }
    };
}

pub(crate) use keyed;
