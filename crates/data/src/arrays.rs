//! How serde writes and reads the long lists of a network. Pairs of numbers are flattened. In
//! JavaScript the lists are typed arrays, which pass cheaply to workers.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(super) trait Number: Copy + Serialize + for<'de> Deserialize<'de> {
    fn write<S: Serializer>(numbers: &[Self], serializer: S) -> Result<S::Ok, S::Error> {
        numbers.serialize(serializer)
    }

    /// It gives `None` for `null` and `undefined`.
    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Vec<Self>>, D::Error> {
        Option::deserialize(deserializer)
    }
}

macro_rules! number {
    ($number:ty, $array:ident) => {
        #[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
        impl Number for $number {}

        #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
        impl Number for $number {
            fn write<S: Serializer>(numbers: &[Self], serializer: S) -> Result<S::Ok, S::Error> {
                serde_wasm_bindgen::preserve::serialize(&js_sys::$array::from(numbers), serializer)
            }

            fn read<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<Self>>, D::Error> {
                use wasm_bindgen::{JsCast, JsValue};
                let value: JsValue = serde_wasm_bindgen::preserve::deserialize(from)?;
                match value.dyn_into::<js_sys::$array>() {
                    Ok(array) => Ok(Some(array.to_vec())),
                    Err(other) => serde_wasm_bindgen::from_value(other).map_err(D::Error::custom),
                }
            }
        }
    };
}

number!(u32, Uint32Array);
number!(f64, Float64Array);

pub(super) mod codes {
    use super::*;

    pub fn serialize<S: Serializer>(codes: &[u32], serializer: S) -> Result<S::Ok, S::Error> {
        u32::write(codes, serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<u32>, D::Error> {
        u32::read(from)?.ok_or_else(|| D::Error::custom("a list of whole numbers is missing"))
    }
}

pub(super) mod edges {
    use super::*;

    pub fn serialize<S: Serializer>(edges: &[[u32; 2]], serializer: S) -> Result<S::Ok, S::Error> {
        u32::write(edges.as_flattened(), serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<[u32; 2]>, D::Error> {
        match codes::deserialize(from)?.as_chunks() {
            (edges, []) => Ok(edges.to_vec()),
            _ => Err(D::Error::custom("edges must hold two vertex numbers for each edge")),
        }
    }
}

pub(super) mod positions {
    use super::*;

    type Positions = Option<Vec<[f64; 2]>>;

    pub fn serialize<S: Serializer>(at: &Positions, serializer: S) -> Result<S::Ok, S::Error> {
        f64::write(at.as_deref().unwrap_or_default().as_flattened(), serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Positions, D::Error> {
        Ok(f64::read(from)?.map(|numbers| numbers.as_chunks().0.to_vec()))
    }
}

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
pub(super) fn names<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
    Vec::deserialize(from)
}

/// Each string that comes from JavaScript costs several calls, so the names come as one, unless
/// they hold its separator. The package has checked that they are strings.
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
pub(super) fn names<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
    use wasm_bindgen::prelude::*;

    // The bindings' own way with a string is a loop in JavaScript, which starts slowly.
    #[wasm_bindgen]
    extern "C" {
        type TextEncoder;
        #[wasm_bindgen(constructor)]
        fn new() -> TextEncoder;
        #[wasm_bindgen(method)]
        fn encode(this: &TextEncoder, text: &js_sys::JsString) -> Vec<u8>;
    }

    #[inline(never)]
    fn split_names(joined: &str, expected: usize) -> Option<Vec<String>> {
        let (mut names, mut start) = (Vec::with_capacity(expected), 0);
        for end in 0..joined.len() + 1 {
            if joined.as_bytes().get(end).is_none_or(|&byte| byte == 0) {
                names.push(joined[start..end].to_owned());
                start = end + 1;
            }
        }
        (names.len() == expected).then_some(names)
    }

    let value: JsValue = serde_wasm_bindgen::preserve::deserialize(from)?;
    let in_one_call = |array: &js_sys::Array| {
        let joined = TextEncoder::new().encode(&array.join("\0"));
        split_names(str::from_utf8(&joined).ok()?, array.length() as usize)
    };
    match value.dyn_ref().and_then(in_one_call) {
        Some(names) => Ok(names),
        None => serde_wasm_bindgen::from_value(value).map_err(D::Error::custom),
    }
}
