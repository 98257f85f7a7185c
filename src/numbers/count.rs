//! Whole numbers of any size that cost no allocation while they fit a machine word.

use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Sub, SubAssign};

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// An exact count of any size. It prints, and goes into JSON, as a decimal string.
///
/// ```
/// use coremotif::Count;
/// assert_eq!(Count::binomial(100, 50).to_string(), "100891344545564193334812497256");
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(Digits);

/// `Big` only ever holds values past 64 bits, so the derived order is the numerical one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Digits {
    Small(u64),
    Big(Box<BigUint>),
}

impl Count {
    /// The count 0.
    pub const ZERO: Self = Self(Digits::Small(0));
    /// The count 1.
    pub const ONE: Self = Self(Digits::Small(1));

    /// Returns the number of ways to choose `k` of `n`. It takes `k` products and divisions.
    pub fn binomial(n: u64, k: u64) -> Self {
        if k > n {
            return Self::ZERO;
        }
        if k <= 2 && n >> 32 == 0 {
            return [1, n, n * n.saturating_sub(1) / 2][k as usize].into();
        }
        (0..k.min(n - k)).fold(Self::ONE, |ways, i| ways * &(n - i).into() / &(i + 1).into())
    }

    pub(crate) fn factorial(n: u32) -> Self {
        (1..=u64::from(n)).map(Self::from).product()
    }

    /// Whether this is 0. It takes constant time.
    ///
    /// ```
    /// assert!(coremotif::Count::binomial(3, 5).is_zero());
    /// ```
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Digits::Small(0))
    }

    /// Returns the value if it fits 64 bits. It takes constant time.
    ///
    /// ```
    /// assert_eq!(coremotif::Count::binomial(5, 2).to_u64(), Some(10));
    /// assert_eq!(coremotif::Count::binomial(100, 50).to_u64(), None);
    /// ```
    pub fn to_u64(&self) -> Option<u64> {
        match self.0 {
            Digits::Small(value) => Some(value),
            Digits::Big(_) => None,
        }
    }

    /// Returns the nearest float, for plots and statistics. Time is linear in the digits.
    ///
    /// ```
    /// assert!(coremotif::Count::binomial(100, 50).to_f64() > 1e29);
    /// ```
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Digits::Small(value) => *value as f64,
            Digits::Big(value) => value.to_f64().unwrap_or(f64::INFINITY),
        }
    }

    pub(crate) fn to_big(&self) -> BigUint {
        match &self.0 {
            Digits::Small(value) => (*value).into(),
            Digits::Big(value) => (**value).clone(),
        }
    }

    pub(crate) fn from_big(value: BigUint) -> Self {
        Self(value.to_u64().map_or_else(|| Digits::Big(Box::new(value)), Digits::Small))
    }

    /// Returns the digits in base 2^64, lowest first.
    pub(crate) fn to_words(&self) -> Vec<u64> {
        self.to_u64().map_or_else(|| self.to_big().to_u64_digits(), |small| vec![small])
    }

    pub(crate) fn from_words(words: &[u64]) -> Self {
        if words.iter().skip(1).all(|&word| word == 0) {
            return words.first().copied().unwrap_or(0).into();
        }
        Self::from_big(BigUint::new(
            words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect(),
        ))
    }

    /// Divides this number by `radix`, and returns the remainder. This takes a rank apart into the
    /// digits of a mixed radix.
    pub(crate) fn take_digit(&mut self, radix: &Self) -> Self {
        let rest = &*self / radix;
        let digit = &*self - &(&rest * radix);
        *self = rest;
        digit
    }

    /// Adds `other * times`, without making a temporary count while the numbers are small.
    #[inline(always)]
    pub(crate) fn add_times(&mut self, other: &Self, times: u64) {
        match (&mut self.0, &other.0) {
            (Digits::Small(sum), Digits::Small(other))
                if (*sum >> 62) | (other | times) >> 31 == 0 =>
            {
                *sum += other * times
            }
            _ => self.add_big_product(other, times),
        }
    }

    #[inline(never)]
    fn add_big_product(&mut self, other: &Self, times: u64) {
        *self += &(other * &times.into());
    }

    #[cold]
    fn as_big(&self, other: &Self, operation: fn(BigUint, BigUint) -> BigUint) -> Self {
        Self::from_big(operation(self.to_big(), other.to_big()))
    }
}

/// Multiplies without overflow. WebAssembly has no overflow flag, so small factors skip the costly
/// check.
fn checked_product(a: u64, b: u64) -> Option<u64> {
    if (a | b) >> 32 == 0 { Some(a * b) } else { a.checked_mul(b) }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $checked:path $(, $assign_trait:ident, $assign:ident)?) => {
        impl $trait<&Count> for &Count {
            type Output = Count;
            #[inline]
            fn $method(self, other: &Count) -> Count {
                if let (Digits::Small(a), Digits::Small(b)) = (&self.0, &other.0)
                    && let Some(value) = $checked(*a, *b)
                {
                    return value.into();
                }
                self.as_big(other, $trait::$method)
            }
        }
        impl $trait<&Count> for Count {
            type Output = Count;
            #[inline]
            fn $method(self, other: &Count) -> Count {
                (&self).$method(other)
            }
        }
        $(impl $assign_trait<&Count> for Count {
            #[inline]
            fn $assign(&mut self, other: &Count) {
                *self = (&*self).$method(other);
            }
        })?
    };
}

operator!(Add, add, u64::checked_add, AddAssign, add_assign);
operator!(Sub, sub, u64::checked_sub, SubAssign, sub_assign);
operator!(Mul, mul, checked_product, MulAssign, mul_assign);
operator!(Div, div, u64::checked_div);

impl Sum for Count {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + &term)
    }
}

impl Product for Count {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, |product, factor| product * &factor)
    }
}

impl Default for Count {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<u64> for Count {
    fn from(value: u64) -> Self {
        Self(Digits::Small(value))
    }
}

impl fmt::Display for Count {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Digits::Small(value) => value.fmt(formatter),
            Digits::Big(value) => value.fmt(formatter),
        }
    }
}

impl fmt::Debug for Count {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// Between workers a count is sent as its words. For people it is a decimal string, and in
/// JavaScript a bigint.
impl Serialize for Count {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serialize_for_people(self, serializer)
        } else {
            self.to_words().serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Count {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if !deserializer.is_human_readable() {
            return Ok(Self::from_words(&Vec::deserialize(deserializer)?));
        }
        let digits = String::deserialize(deserializer)?;
        digits.parse().map(Self::from_big).map_err(serde::de::Error::custom)
    }
}

#[cfg(not(all(feature = "wasm-engine", target_arch = "wasm32")))]
fn serialize_for_people<S: Serializer>(count: &Count, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(count)
}

#[cfg(all(feature = "wasm-engine", target_arch = "wasm32"))]
fn serialize_for_people<S: Serializer>(count: &Count, serializer: S) -> Result<S::Ok, S::Error> {
    use wasm_bindgen::JsValue;
    let big = || JsValue::bigint_from_str(&count.to_string());
    let bigint = count.to_u64().map_or_else(big, JsValue::from);
    serde_wasm_bindgen::preserve::serialize(&bigint, serializer)
}
