//! The playground's one function, for WebAssembly.

use wasm_bindgen::prelude::wasm_bindgen;

/// See [`csx_playground::answer`].
#[wasm_bindgen]
pub fn answer(request: &str) -> String {
    csx_playground::answer(request.as_bytes())
}
