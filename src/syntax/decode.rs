//! Text from the bytes of a file.

use std::borrow::Cow;

use super::place::syntax_error;
use crate::error::{Error, Result};

/// Reads UTF-8 or UTF-16 of either byte order, and drops a byte-order mark.
///
/// Without a mark, UTF-16 is recognised by the zero byte that each ASCII character has in it.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let zeros = |parity: usize| {
        let sample = bytes.iter().take(1024).skip(parity).step_by(2);
        sample.filter(|&&byte| byte == 0).count()
    };
    let enough = (bytes.len().min(1024) / 8).max(1);
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(undecodable("", "this is UTF-32")),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if zeros(1) >= enough.max(2 * zeros(0)) => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) >= enough.max(2 * zeros(1)) => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }
}

fn undecodable(before: &str, cause: &str) -> Error {
    let message = format!("{cause}; save the text as UTF-8");
    syntax_error(before, before.len(), message)
}

fn utf8(bytes: &[u8]) -> Result<Cow<'_, str>> {
    std::str::from_utf8(bytes).map(Cow::from).map_err(|error| {
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        let cause = format!("the byte 0x{:02X} is not valid UTF-8", rest[0]);
        undecodable(&String::from_utf8_lossy(valid), &cause)
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let mut text = String::with_capacity(bytes.len() / 2);
    for decoded in char::decode_utf16(units) {
        text.push(decoded.map_err(|_| undecodable(&text, "this is not valid UTF-16"))?);
    }
    if bytes.len() % 2 == 1 {
        return Err(undecodable(
            &text,
            "UTF-16 ends in the middle of a character",
        ));
    }
    Ok(text.into())
}
