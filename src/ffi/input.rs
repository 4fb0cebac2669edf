//! Reading the caller's handles, strings and arrays. Each macro names its argument in errors.

use std::ffi::CStr;

use libc::c_char;

use super::status::{BP_ERROR_SYNTAX, Failure, Outcome};
use crate::budget::{Budget, Limit};

/// What a handle holds. Returns early if it is NULL.
macro_rules! inner {
    ($handle:ident) => {
        &$handle
            .ok_or_else(|| super::status::Failure::null(concat!("`", stringify!($handle), "`")))?
            .0
    };
}

/// A string argument. Returns early if it is NULL, too long or not UTF-8.
macro_rules! string {
    ($pointer:ident, $budget:expr) => {
        // SAFETY: the header asks for a string that ends in a NUL.
        unsafe { super::input::string($pointer, stringify!($pointer), $budget) }?
    };
}

/// A string argument that may be NULL.
macro_rules! optional_string {
    ($pointer:ident, $budget:expr) => {
        match $pointer.is_null() {
            true => None,
            false => Some(string!($pointer, $budget)),
        }
    };
}

/// An argument that is an array of `count` strings.
macro_rules! strings {
    ($pointer:ident, $count:expr, $budget:expr) => {
        // SAFETY: the header asks for that many strings.
        unsafe { super::input::strings($pointer, $count, stringify!($pointer), $budget) }?
    };
}

/// An argument that is an array of `rows` rows of `columns` elements.
macro_rules! array {
    ($pointer:ident, $rows:expr, $columns:expr, $budget:expr) => {{
        let length = usize::saturating_mul($rows, $columns);
        // SAFETY: the header asks for that many elements.
        unsafe { super::input::array($pointer, length, stringify!($pointer), $budget) }?
    }};
}

pub(super) unsafe fn string<'a>(
    pointer: *const c_char,
    name: &str,
    budget: &Budget,
) -> Outcome<&'a str> {
    if pointer.is_null() {
        return Err(Failure::null(&format!("`{name}`")));
    }
    // SAFETY: the caller's promise.
    let text = unsafe { CStr::from_ptr(pointer) };
    budget.admit(Limit::TextSize, text.count_bytes() as u64)?;
    text.to_str().map_err(|error| {
        let message = format!(
            "`{name}` is not UTF-8 at byte {} (counting from 0)",
            error.valid_up_to()
        );
        Failure::new(BP_ERROR_SYNTAX, message)
    })
}

pub(super) unsafe fn strings<'a>(
    pointer: *const *const c_char,
    count: usize,
    name: &str,
    budget: &Budget,
) -> Outcome<Vec<&'a str>> {
    budget.admit(Limit::Terms, count as u64)?;
    // SAFETY: the caller's promise.
    let pointers = unsafe { array(pointer, count, name, budget) }?;
    let (mut texts, mut bytes) = (Vec::with_capacity(count), 0);
    for (k, &pointer) in pointers.iter().enumerate() {
        // SAFETY: the caller's promise.
        let text = unsafe { string(pointer, &format!("{name}[{k}]"), budget) }?;
        bytes += text.len() as u64;
        budget.admit(Limit::TextSize, bytes)?;
        budget.spend(64 + text.len())?;
        texts.push(text);
    }
    Ok(texts)
}

pub(super) unsafe fn array<'a, T>(
    pointer: *const T,
    length: usize,
    name: &str,
    budget: &Budget,
) -> Outcome<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    if pointer.is_null() {
        return Err(Failure::null(&format!("`{name}`")));
    }
    // The limit's ceiling also keeps the size within what a slice can have.
    budget.admit(Limit::Memory, length.saturating_mul(size_of::<T>()) as u64)?;
    // SAFETY: the caller's promise.
    Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
}

/// An entry of the array `name` that may not be negative.
pub(super) fn natural<T: TryFrom<i64>>(entry: i64, name: &str) -> Outcome<T> {
    T::try_from(entry)
        .map_err(|_| Failure::invalid(format!("`{name}` holds {entry}, which is out of range")))
}

/// The entry of a list that the caller asks for by index; `noun` says what the entries are.
pub(super) fn entry<'a, T>(list: &'a [T], index: usize, noun: &str) -> Outcome<&'a T> {
    list.get(index).ok_or_else(|| {
        let count = list.len();
        Failure::invalid(format!(
            "there is no {noun} {index} (counting from 0) among {count}"
        ))
    })
}
