//! The JSON of most requests: one object of strings without escapes, lists of them and natural numbers.
//!
//! It gives up at anything else, which `serde_json` then reads or refuses. That takes a tenth of a
//! small request.

/// The place of the first byte that ends a string, or that a flat one may not have.
#[inline(always)]
fn string_end(bytes: &[u8]) -> Option<usize> {
    const ONES: u64 = u64::MAX / 255;
    let is_special = |byte: u8| (byte < b' ') | (byte == b'"') | (byte == b'\\');
    let mut start = 0;
    while let Some(&word) = bytes[start..].first_chunk() {
        // A byte below `bound` gets its top bit. So may later bytes, by its borrow.
        let below = |word: u64, bound: u64| word.wrapping_sub(ONES * bound) & !word;
        let word = u64::from_le_bytes(word);
        let equal = |byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
        let found = (below(word, b' '.into()) | equal(b'"') | equal(b'\\')) & (ONES << 7);
        if found != 0 {
            return Some(start + found.trailing_zeros() as usize / 8);
        }
        start += 8;
        // A long string is passed in blocks, by a loop without a branch that is vectorised.
        while start % 64 == 40 {
            let block = bytes[start..].first_chunk::<64>();
            match block.map(|block| {
                block
                    .iter()
                    .fold(0, |any, &b| any | u8::from(is_special(b)))
            }) {
                Some(0) => start += 64,
                _ => break,
            }
        }
    }
    let tail = bytes[start..].iter().position(|&byte| is_special(byte));
    tail.map(|k| start + k)
}

/// What is left of a line.
#[derive(Clone, Copy)]
pub struct FlatJson<'a>(&'a str);

impl<'a> FlatJson<'a> {
    /// Gives each name of the object that is the whole `line` to `member`, which reads the value.
    pub fn object(
        line: &'a str,
        mut member: impl FnMut(&'a str, &mut Self) -> Option<()>,
    ) -> Option<()> {
        let mut json = Self(line);
        json.entries([b'{', b'}'], |json| {
            let name = json.string()?;
            json.past(b':')?;
            member(name, json)
        })?;
        json.0.is_empty().then_some(())
    }

    /// Goes past `mark` and the spaces after it.
    #[inline(always)]
    fn past(&mut self, mark: u8) -> Option<()> {
        let (&first, rest) = self.0.as_bytes().split_first()?;
        (first == mark).then_some(())?;
        let spaces = rest.iter().take_while(|&&byte| byte == b' ').count();
        self.0 = self.0.get(1 + spaces..)?;
        Some(())
    }

    /// Reads one `entry` or more between the brackets.
    #[inline(always)]
    fn entries(
        &mut self,
        [open, close]: [u8; 2],
        mut entry: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        self.past(open)?;
        loop {
            entry(self)?;
            if self.past(b',').is_none() {
                return self.past(close);
            }
        }
    }

    /// The contents of a string.
    #[inline(always)]
    pub fn string(&mut self) -> Option<&'a str> {
        let rest = self.0.strip_prefix('"')?;
        let (contents, rest) = rest.split_at_checked(string_end(rest.as_bytes())?)?;
        self.0 = rest.strip_prefix('"')?;
        Some(contents)
    }

    /// Gives each string of a list to `entry`. If there is no such list, nothing is passed.
    pub fn list(&mut self, mut entry: impl FnMut(&'a str)) -> Option<()> {
        let mut json = *self;
        json.entries([b'[', b']'], |json| json.string().map(&mut entry))?;
        *self = json;
        Some(())
    }

    /// Any value, as it is written.
    pub fn value(&mut self) -> Option<&'a str> {
        let whole = self.0;
        match whole.as_bytes().first()? {
            b'"' => _ = self.string()?,
            b'0' => self.0 = &whole[1..],
            b'1'..=b'9' => self.0 = whole.trim_start_matches(|c: char| c.is_ascii_digit()),
            _ => self.list(|_| ())?,
        }
        Some(whole[..whole.len() - self.0.len()].trim_ascii_end())
    }
}
