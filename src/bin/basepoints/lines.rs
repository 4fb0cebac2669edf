//! The lines of standard input, whatever its encoding.

use std::io::{self, BufRead, BufReader, Read};

use basepoints::ErrorKind;
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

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
        })
    }

    /// The next line; `None` at the end.
    fn next(&mut self) -> io::Result<Option<Line>> {
        let mut bytes = Vec::new();
        if self
            .reader
            .by_ref()
            .take(self.longest + 1)
            .read_until(b'\n', &mut bytes)?
            == 0
        {
            return Ok(None);
        }
        self.count += 1;
        if bytes.len() as u64 > self.longest && !bytes.ends_with(b"\n") {
            self.reader.skip_until(b'\n')?;
            return Ok(Some(Line {
                number: self.count,
                bytes: None,
            }));
        }
        Ok(Some(Line {
            number: self.count,
            bytes: Some(bytes),
        }))
    }

    /// Waits for one line, and adds up to `most` in all that have already come. Empty at the end.
    pub fn take(&mut self, most: usize) -> io::Result<Vec<Line>> {
        let mut lines = Vec::new();
        lines.extend(self.next()?);
        while lines.len() < most && self.reader.buffer().contains(&b'\n') {
            lines.extend(self.next()?);
        }
        Ok(lines)
    }
}
