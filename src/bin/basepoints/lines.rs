//! The lines of standard input, whatever its encoding.

use std::io::{self, BufRead, BufReader, Read};

use basepoints::ErrorKind;
use basepoints::operations::append;
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use memchr::{memchr2, memrchr2};

use crate::failure::Failure;

pub fn too_long(most: u64) -> Failure {
    Failure::new(
        ErrorKind::Limit,
        format!(
            "the limit `text-size` is {most} and the text is longer; raise it with `--limit text-size=N`"
        ),
    )
}

pub struct Line {
    pub number: u64,
    /// `None` if the line is longer than the limit.
    pub bytes: Option<Vec<u8>>,
}

pub struct Lines {
    reader: BufReader<Box<dyn Read + Send>>,
    longest: u64,
    count: u64,
    follows_return: bool,
}

impl Lines {
    pub fn of_stdin(longest: u64) -> io::Result<Self> {
        let mut start = Vec::new();
        io::stdin().take(2).read_to_end(&mut start)?;
        // A request starts with an ASCII character, so without a mark UTF-16 shows a zero byte.
        let encoding = match start[..] {
            [0xff, 0xfe] | [1..=255, 0] => Some(UTF_16LE),
            [0xfe, 0xff] | [0, 1..=255] => Some(UTF_16BE),
            _ => None,
        };
        let input = io::Cursor::new(start).chain(io::stdin());
        let input: Box<dyn Read + Send> = match encoding {
            Some(_) => Box::new(
                DecodeReaderBytesBuilder::new()
                    .encoding(encoding)
                    .build(input),
            ),
            None => Box::new(input),
        };
        Ok(Self {
            reader: BufReader::with_capacity(1 << 16, input),
            longest,
            count: 0,
            follows_return: false,
        })
    }

    /// The next line, which a line feed, a carriage return or both end; `None` at the end.
    fn next(&mut self) -> io::Result<Option<Line>> {
        let mut bytes = Some(Vec::new());
        loop {
            let buffer = match self.reader.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                buffer => buffer?,
            };
            if buffer.is_empty() && bytes.as_ref().is_some_and(Vec::is_empty) {
                return Ok(None);
            }
            let length = memchr2(b'\n', b'\r', buffer).unwrap_or(buffer.len());
            let (ending, is_last) = (buffer.get(length).copied(), buffer.is_empty());
            bytes = bytes.filter(|bytes| (bytes.len() + length) as u64 <= self.longest);
            match &mut bytes {
                Some(bytes) if bytes.is_empty() => *bytes = buffer[..length].to_vec(),
                Some(bytes) => append(bytes, &buffer[..length]),
                None => {}
            }
            self.reader.consume(length + usize::from(ending.is_some()));
            if ending.is_some() || is_last {
                // The line feed of a pair ends a blank line that has no number of its own.
                let is_blank = bytes.as_ref().is_some_and(Vec::is_empty);
                self.count +=
                    u64::from(!(self.follows_return && is_blank && ending == Some(b'\n')));
                self.follows_return = ending == Some(b'\r');
                return Ok(Some(Line {
                    number: self.count,
                    bytes,
                }));
            }
        }
    }

    /// Waits for one line, and adds up to `most` in all that have already come. Empty at the end.
    pub fn take(&mut self, most: usize) -> io::Result<Vec<Line>> {
        let mut lines = Vec::with_capacity(most);
        lines.extend(self.next()?);
        let buffer = self.reader.buffer();
        let unfinished = buffer.len() - memrchr2(b'\n', b'\r', buffer).map_or(0, |last| last + 1);
        while lines.len() < most && self.reader.buffer().len() > unfinished {
            lines.extend(self.next()?);
        }
        Ok(lines)
    }
}
