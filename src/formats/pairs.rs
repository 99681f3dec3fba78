//! `key=value&key=value`, encoded as `URLSearchParams` does it: the form of links and stored data.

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
        let bytes: Vec<u8> =
            percent_encoding::percent_decode_str(&self.raw(key)?.replace('+', " ")).collect();
        Some(String::from_utf8_lossy(&bytes).into_owned())
    }

    /// Whether the value of `key` has a broken escape or is not UTF-8, as when a link is cut short.
    pub fn is_damaged(&self, key: &str) -> bool {
        let raw = self.raw(key).unwrap_or_default();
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

    pub fn without(&self, keys: &[&str]) -> Self {
        let kept = self.0.split('&').filter(|pair| !pair.is_empty() && !keys.contains(&split(pair).0));
        Self(kept.collect::<Vec<_>>().join("&"))
    }

    fn raw(&self, key: &str) -> Option<&str> {
        self.0.split('&').map(split).find(|pair| pair.0 == key).map(|pair| pair.1)
    }
}

fn split(pair: &str) -> (&str, &str) {
    pair.split_once('=').unwrap_or((pair, ""))
}
