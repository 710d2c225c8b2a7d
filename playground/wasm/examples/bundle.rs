//! Writes the playground as one file, with a compiled module inside: `bundle MODULE PAGE`.

#[path = "../../../src/bin/csx/examples.rs"]
mod examples;

use std::io::Write;

use anyhow::{Context, Result, bail};
use base64::prelude::{BASE64_STANDARD, Engine as _};
use csx_playground::Engine;
use flate2::Compression;
use flate2::write::GzEncoder;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let [_, module, path] = &Vec::from_iter(std::env::args())[..] else {
        bail!("usage: bundle MODULE PAGE");
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).no_modules(true)?.remove_name_section(true);
    let mut bound = bindgen.generate_output()?;

    let mut zipped = GzEncoder::new(Vec::new(), Compression::best());
    zipped.write_all(&bound.wasm_mut().emit_wasm())?;
    let module = BASE64_STANDARD.encode(zipped.finish()?);
    let engine = Engine::Wasm { module, glue: bound.js().to_owned() };
    let page = csx_playground::page(engine, &examples::EXAMPLES, None)
        .map_err(|error| error.diagnostic())?;
    std::fs::write(path, &page).with_context(|| format!("cannot write {path}"))?;
    println!("{path}: {} kB", page.len() / 1000);
    Ok(())
}
