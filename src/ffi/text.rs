//! Text that the library returns.

use libc::{c_char, size_t};

use super::call::call;
use super::context::Context;
use super::status::{BP_ERROR_SYNTAX, Failure, bp_status};
use crate::budget::Limit;
use crate::syntax::decode_text;

/// A piece of UTF-8 text.
pub struct bp_text(String);

/// `text` as C reads it: with a NUL at its end and nowhere else.
pub(super) fn terminated(mut text: String) -> String {
    if text.contains('\0') {
        text = text.replace('\0', "\\0");
    }
    text.reserve_exact(1);
    text.push('\0');
    text
}

impl bp_text {
    pub(super) fn new(text: String) -> Self {
        Self(terminated(text))
    }

    pub(super) fn lines<'a>(lines: impl IntoIterator<Item = &'a str>) -> Self {
        Self::new(lines.into_iter().collect::<Vec<_>>().join("\n"))
    }
}

/// The contents of a file of `size` bytes as a new text. They may be UTF-8 or UTF-16, with or
/// without a byte-order mark.
/// Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_text_decode(
    ctx: Context,
    bytes: *const u8,
    size: size_t,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        let bytes = array!(bytes, size, 1, budget);
        budget.admit(Limit::TextSize, size as u64)?;
        let text = decode_text(bytes)?;
        if text.contains('\0') {
            return Err(Failure::new(BP_ERROR_SYNTAX, "the text holds a NUL"));
        }
        Ok(bp_text::new(text.into_owned()))
    })
}

/// Frees a text. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_text_free(text: Option<Box<bp_text>>) {
    drop(text);
}

/// The length in bytes, without the final NUL. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_text_size(text: Option<&bp_text>) -> size_t {
    text.map_or(0, |text| text.0.len() - 1)
}

/// The characters, which last until the text is freed; "" for NULL. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_text_data(text: Option<&bp_text>) -> *const c_char {
    text.map_or(c"".as_ptr(), |text| text.0.as_ptr().cast())
}
