//! The kinds of field, and the way from a value of any kind to the code compiled for it.

use std::any::Any;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

/// Defines [`AnyField`] and `with_field!`. The first token is `$`, for the inner macro.
macro_rules! kinds_of_field {
    ($d:tt $($kind:ident),*) => {
        /// A field of any kind.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[allow(clippy::enum_variant_names, reason = "each is named after its type")]
        pub(crate) enum AnyField {
            $($kind(super::$kind)),*
        }

        $(impl From<super::$kind> for AnyField {
            fn from(field: super::$kind) -> Self {
                Self::$kind(field)
            }
        })*

        /// Evaluates the body with a name bound to the field of a ring. The body is compiled for
        /// each kind, so it is best a call of a generic function.
        macro_rules! with_field {
            ($d ring:expr, |$d field:ident| $d body:expr) => {
                match $d ring.field() {
                    $($crate::field::AnyField::$kind($d field) => $d body),*
                }
            };
        }
        pub(crate) use with_field;
    };
}

kinds_of_field!($ NumberField, FiniteField, FunctionField);

/// Data over some field, held by a type that has no type parameter. Cloning is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Erased(Arc<dyn Shared>);

/// What public types promise of their contents.
pub(crate) trait Shared:
    Any + std::fmt::Debug + Send + Sync + UnwindSafe + RefUnwindSafe
{
}

impl<T: Any + std::fmt::Debug + Send + Sync + UnwindSafe + RefUnwindSafe> Shared for T {}

impl Erased {
    const WRONG_KIND: &str = "data is read over the field of its own ring";

    pub fn new(value: impl Shared) -> Self {
        Self(Arc::new(value))
    }

    /// `T` is the type that was put in.
    pub fn get<T: Any>(&self) -> &T {
        let value: &dyn Any = &*self.0;
        value.downcast_ref().expect(Self::WRONG_KIND)
    }

    /// As [`Erased::get`]. The value is copied first if a clone shares it.
    pub fn get_mut<T: Clone + Shared>(&mut self) -> &mut T {
        if Arc::strong_count(&self.0) > 1 {
            *self = Self::new(self.get::<T>().clone());
        }
        let value = Arc::get_mut(&mut self.0).map(|value| value as &mut dyn Any);
        value
            .and_then(|value| value.downcast_mut())
            .expect(Self::WRONG_KIND)
    }
}
