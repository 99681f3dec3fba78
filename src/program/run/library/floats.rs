//! Floats as text. Rust's own formatting of floats would make the download larger.

use crate::program::run::notation::FloatText;

/// This many significant digits identify any float.
const ENOUGH_DIGITS: i32 = 17;

/// A number without its sign: the fraction `0.digits`, times ten to the power `point`. The last digit is not 0.
struct Decimal {
    digits: Vec<u8>,
    point: i32,
}

#[derive(Clone, Copy)]
enum Rounding {
    HalfToEven,
    HalfUp,
    Up,
}

impl Decimal {
    fn new(mut digits: Vec<u8>, point: i32) -> Self {
        while digits.last() == Some(&0) {
            digits.pop();
        }
        Self { point: if digits.is_empty() { 1 } else { point }, digits }
    }

    /// A float is an integer times a power of two. Halving is the same as multiplying by five and moving the
    /// point.
    fn exact(number: f64) -> Self {
        let (field, fraction) = ((number.to_bits() >> 52 & 0x7ff) as i32, number.to_bits() & ((1 << 52) - 1));
        let (integer, power) =
            if field == 0 { (fraction, -1074) } else { (fraction | 1 << 52, field - 1075) };
        let mut digits: Vec<u8> = integer.to_string().bytes().rev().map(|digit| digit - b'0').collect();
        let mut remaining = power.unsigned_abs();
        while remaining > 0 {
            let times = remaining.min(24);
            let (factor, mut carry) = (if power < 0 { 5_u64 } else { 2 }.pow(times), 0);
            for digit in &mut digits {
                carry += u64::from(*digit) * factor;
                *digit = (carry % 10) as u8;
                carry /= 10;
            }
            while carry > 0 {
                digits.push((carry % 10) as u8);
                carry /= 10;
            }
            remaining -= times;
        }
        digits.reverse();
        let point = digits.len() as i32 + power.min(0);
        Self::new(digits, point)
    }

    /// The fewest digits that are read back as `number`.
    fn shortest(number: f64) -> Self {
        let exact = Self::exact(number);
        let is_read_back = |decimal: &Self| {
            let text = format!("0.{}0e{}", decimal.spell(0, decimal.digits.len() as i32), decimal.point);
            text.parse() == Ok(number.abs())
        };
        // Just above a power of two the floats are further apart, so rounding up may need a digit less.
        let candidates =
            (1..=ENOUGH_DIGITS).flat_map(|count| [(count, Rounding::HalfToEven), (count, Rounding::Up)]);
        let found = candidates.map(|(count, rounding)| exact.rounded(count, rounding)).find(is_read_back);
        found.unwrap_or(exact)
    }

    fn digit(&self, index: i32) -> u8 {
        usize::try_from(index).ok().and_then(|index| self.digits.get(index)).copied().unwrap_or(0)
    }

    /// Keeps the first `count` digits.
    fn rounded(&self, count: i32, rounding: Rounding) -> Self {
        let (next, dropped) = (self.digit(count), self.digits.len() as i32 - count);
        let goes_up = match rounding {
            Rounding::HalfToEven if next == 5 && dropped == 1 => self.digit(count - 1) % 2 == 1,
            Rounding::HalfToEven | Rounding::HalfUp => next >= 5,
            Rounding::Up => dropped > 0,
        };
        let mut digits: Vec<_> = (0..count).map(|index| self.digit(index)).collect();
        if goes_up {
            let Some(last) = digits.iter().rposition(|&digit| digit < 9) else {
                return Self::new(vec![1], self.point + 1);
            };
            digits.truncate(last + 1);
            digits[last] += 1;
        }
        Self::new(digits, self.point)
    }

    fn spell(&self, from: i32, to: i32) -> String {
        (from..to).map(|index| char::from(b'0' + self.digit(index))).collect()
    }

    /// Writes the digits with a point after the first `point` of them, if any `decimals` follow it.
    fn with_point(&self, point: i32, decimals: i32) -> String {
        let whole = self.spell((point - 1).min(0), point);
        if decimals > 0 { format!("{whole}.{}", self.spell(point, point + decimals)) } else { whole }
    }
}

impl FloatText {
    /// Writes `number` as the language does when no format is given.
    pub fn usual(&self, number: f64) -> String {
        self.signed(number, || {
            let decimal = match self.digits {
                Some(count) => Decimal::exact(number).rounded(count, Rounding::HalfToEven),
                None => Decimal::shortest(number),
            };
            let (power, [lowest, highest]) = (decimal.point - 1, self.plain_powers);
            let is_plain = (lowest..=highest).contains(&power);
            let point = if is_plain { decimal.point } else { 1 };
            let decimals = decimal.digits.len() as i32 - point;
            let suffix = if decimals > 0 { "" } else { self.whole_suffixes[usize::from(!is_plain)] };
            let text = decimal.with_point(point, decimals) + suffix;
            let (mark, width) = (self.exponent_marks[usize::from(power < 0)], self.exponent_width);
            if is_plain { text } else { format!("{text}{mark}{:0width$}", power.abs()) }
        })
    }

    /// Writes `number` as `%f` does.
    pub fn fixed(&self, number: f64, decimals: usize) -> String {
        self.signed(number, || {
            let (decimal, rounding) = match self.rounds_half_up {
                true => (Decimal::shortest(number), Rounding::HalfUp),
                false => (Decimal::exact(number), Rounding::HalfToEven),
            };
            let decimal = decimal.rounded(decimal.point + decimals as i32, rounding);
            decimal.with_point(decimal.point, decimals as i32)
        })
    }

    fn signed(&self, number: f64, magnitude: impl FnOnce() -> String) -> String {
        match (number.is_finite(), number.is_sign_negative()) {
            _ if number.is_nan() => self.non_finite[2].to_owned(),
            (false, is_negative) => self.non_finite[usize::from(is_negative)].to_owned(),
            (true, true) => format!("-{}", magnitude()),
            (true, false) => magnitude(),
        }
    }
}
