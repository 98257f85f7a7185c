//! Generating polynomials in several variables, cut off at a largest power of each.
//!
//! The number of ways to choose `need[i]` things of each kind `i` is the last coefficient of such a
//! polynomial. Both the permanents of subtree counting and the independent sets at a hub are found
//! this way. A product takes time quadratic in the number of monomials.

use super::Count;

/// A polynomial's coefficients, in the order in which [`Terms`] numbers the monomials.
pub(crate) type Polynomial = Vec<Count>;

/// The monomials within the cut-off. A monomial's number has its powers as digits in a mixed radix.
pub(crate) struct Terms {
    /// The largest power of each variable.
    limits: Vec<u32>,
    /// What one more power of each variable adds to a monomial's number.
    strides: Vec<usize>,
    len: usize,
}

impl Terms {
    pub fn new(limits: impl IntoIterator<Item = u32>) -> Self {
        let limits: Vec<u32> = limits.into_iter().collect();
        let mut len = 1;
        let strides = limits.iter().map(|&limit| {
            let stride = len;
            len *= limit as usize + 1;
            stride
        });
        Self { strides: strides.collect(), limits, len }
    }

    pub fn variables(&self) -> usize {
        self.limits.len()
    }

    /// The degree of the last monomial.
    pub fn degree(&self) -> u32 {
        self.limits.iter().sum()
    }

    pub fn one(&self) -> Polynomial {
        let mut one = vec![Count::ZERO; self.len];
        one[0] = Count::ONE;
        one
    }

    fn power(&self, term: usize, variable: usize) -> u32 {
        (term / self.strides[variable] % (self.limits[variable] as usize + 1)) as u32
    }

    /// Returns the monomial `term` times `variable`, unless that is past the cut-off.
    pub fn raised(&self, term: usize, variable: usize) -> Option<usize> {
        (self.power(term, variable) < self.limits[variable]).then(|| term + self.strides[variable])
    }

    /// Adds `weight * variable * source` to `sum`.
    pub fn add_raised(&self, sum: &mut [Count], source: &[Count], variable: usize, weight: &Count) {
        for (term, coefficient) in nonzero(source) {
            if let Some(raised) = self.raised(term, variable) {
                sum[raised] += &(coefficient * weight);
            }
        }
    }

    /// Multiplies by `(1 + weights[0] x0 + weights[1] x1 + ...) ^ times`, by the binomial theorem.
    pub fn multiply_by_choices(&self, product: &mut Polynomial, weights: &[Count], times: u32) {
        if weights.iter().all(Count::is_zero) {
            return;
        }
        let mut power = product.clone();
        for chosen in 1..=times.min(self.degree()) {
            let mut next = vec![Count::ZERO; self.len];
            for (variable, weight) in nonzero(weights) {
                self.add_raised(&mut next, &power, variable, weight);
            }
            power = next;
            let ways = Count::binomial(times.into(), chosen.into());
            for (term, coefficient) in nonzero(&power) {
                product[term] += &(coefficient * &ways);
            }
        }
    }

    /// Returns the product of `(1 + x_i) ^ available[i]`, which counts the free choices among
    /// things of each kind.
    pub fn free_choices(&self, available: &[u32]) -> Polynomial {
        let mut product = self.one();
        for (variable, &available) in available.iter().enumerate() {
            let stride = self.strides[variable];
            let mut ways = Count::ONE;
            for chosen in 1..=available.min(self.limits[variable]) {
                ways = ways * &u64::from(available - chosen + 1).into() / &u64::from(chosen).into();
                for term in 0..stride {
                    product[chosen as usize * stride + term] = &product[term] * &ways;
                }
            }
        }
        product
    }

    pub fn product(&self, left: &[Count], right: &[Count]) -> Polynomial {
        let mut product = vec![Count::ZERO; self.len];
        for (a, first) in nonzero(left) {
            for (b, second) in nonzero(&right[..self.len - a]) {
                // The slice above keeps the last variable within its limit, provided that no other
                // carries.
                let mut others = 0..self.variables().saturating_sub(1);
                if others.all(|x| self.power(a, x) + self.power(b, x) <= self.limits[x]) {
                    product[a + b] += &(first * second);
                }
            }
        }
        product
    }
}

fn nonzero(values: &[Count]) -> impl Iterator<Item = (usize, &Count)> {
    values.iter().enumerate().filter(|(_, value)| !value.is_zero())
}
