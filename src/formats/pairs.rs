//! The format of links and stored data: `key=value&key=value`, encoded as `URLSearchParams` does it.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pairs(String);

impl Pairs {
    pub fn new(encoded: &str) -> Self {
        Self(encoded.to_owned())
    }

    pub fn encoded(&self) -> &str {
        &self.0
    }

    /// The first value of `key`. Bytes that are not UTF-8 become U+FFFD.
    pub fn get(&self, key: &str) -> Option<String> {
        let (_, value) = form_urlencoded::parse(self.find(key)?.as_bytes()).next()?;
        Some(value.into_owned())
    }

    /// Each key that starts with `prefix`, without that prefix, and its value.
    pub fn starting_with<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = (String, String)> + 'a {
        let pairs = self.all().filter_map(move |pair| pair.strip_prefix(prefix));
        pairs.flat_map(|pair| form_urlencoded::parse(pair.as_bytes()).into_owned())
    }

    /// True if the value of `key` has a broken escape or is not UTF-8, as happens when a link is cut short.
    pub fn is_damaged(&self, key: &str) -> bool {
        let Some((_, raw)) = self.find(key).map(split) else { return false };
        let is_escape = |after: &str| after.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
        let bytes: Vec<u8> = percent_encoding::percent_decode_str(raw).collect();
        !raw.split('%').skip(1).all(is_escape) || str::from_utf8(&bytes).is_err()
    }

    /// Adds `key` at the end.
    pub fn push(&mut self, key: &str, value: &str) {
        if !self.0.is_empty() {
            self.0.push('&');
        }
        self.0.push_str(key);
        self.0.push('=');
        self.0.extend(form_urlencoded::byte_serialize(value.as_bytes()));
    }

    /// Replaces `key` and leaves every other pair as it is.
    pub fn set(&mut self, key: &str, value: &str) {
        *self = self.without(&[key]);
        self.push(key, value);
    }

    /// Replaces `key`, or removes it if `value` is `None`.
    pub fn set_or_remove(&mut self, key: &str, value: Option<&str>) {
        *self = self.without(&[key]);
        value.into_iter().for_each(|value| self.push(key, value));
    }

    pub fn without(&self, keys: &[&str]) -> Self {
        self.keeping(&|key| !keys.contains(&key))
    }

    /// The pairs whose keys pass `test`.
    pub fn keeping(&self, test: &dyn Fn(&str) -> bool) -> Self {
        Self(self.all().filter(|pair| test(split(pair).0)).collect::<Vec<_>>().join("&"))
    }

    /// Applies the changes between `before` and `after` to a copy of these pairs. This merges the changes
    /// that two tabs have made to the same record.
    pub fn with_changes(&self, before: &Self, after: &Self) -> Self {
        if self == before {
            return after.clone();
        }
        let is_changed = |pair: &&str| before.find(split(pair).0) != after.find(split(pair).0);
        let kept = self.all().filter(|pair| !is_changed(pair));
        Self(kept.chain(after.all().filter(is_changed)).collect::<Vec<_>>().join("&"))
    }

    /// Each pair, still encoded.
    fn all(&self) -> impl Iterator<Item = &str> {
        self.0.split('&').filter(|pair| !pair.is_empty())
    }

    /// The first pair with `key`, still encoded.
    fn find(&self, key: &str) -> Option<&str> {
        self.all().find(|pair| split(pair).0 == key)
    }
}

fn split(pair: &str) -> (&str, &str) {
    pair.split_once('=').unwrap_or((pair, ""))
}
