//! The file in which `csx suite` lists what it has written.

use std::collections::BTreeMap;
use std::path::{Component, Path};

use csx_diagnostics::JSON_FORMAT;
use csx_lite::Dialect;
use csx_suite::Stage;
use csx_views::names::{DIALECTS, STAGES, find, name_of};
use serde_json::{Value, json};

use crate::failure::Failure;
use crate::input;

pub(super) const MANIFEST: &str = "csx-suite.json";

/// The extensions of the files with the expected results.
pub(super) const TREE: &str = "tree";
pub(super) const ERROR: &str = "error";
pub(super) const TYPE_ERROR: &str = "type-error";

/// What decides the programs of the built-in suite.
#[derive(Clone, Copy)]
pub(crate) struct Recipe {
    pub(crate) dialect: Dialect,
    pub(crate) stage: Stage,
    pub(crate) seed: u64,
}

pub(super) struct Manifest {
    pub(super) recipe: Recipe,
    /// The fingerprint of each file, by its path within the folder.
    pub(super) files: BTreeMap<String, String>,
}

impl Manifest {
    /// The manifest of a folder, if it has one.
    pub(super) fn read(folder: &Path) -> Result<Option<Manifest>, Failure> {
        let path = folder.join(MANIFEST);
        if path.symlink_metadata().is_err() {
            return Ok(None);
        }
        let json = serde_json::from_slice(&input::read(&path)?).ok();
        json.and_then(Manifest::from_json).map(Some).ok_or(Failure::BadManifest)
    }

    fn from_json(mut json: Value) -> Option<Manifest> {
        let recipe = Recipe {
            dialect: find(DIALECTS, json.get("dialect")?.as_str()?)?,
            stage: find(STAGES, json.get("stage")?.as_str()?)?,
            seed: json.get("seed")?.as_u64()?,
        };
        let files: BTreeMap<String, String> =
            serde_json::from_value(json.get_mut("files")?.take()).ok()?;
        // A listed file may be deleted, so it must lie inside the folder.
        let is_inside = |name: &String| {
            Path::new(name).components().all(|part| matches!(part, Component::Normal(_)))
        };
        (json["format"] == JSON_FORMAT && files.keys().all(is_inside))
            .then_some(Manifest { recipe, files })
    }

    pub(super) fn text(&self) -> String {
        let json = json!({
            "format": JSON_FORMAT,
            "dialect": name_of(DIALECTS, self.recipe.dialect),
            "stage": name_of(STAGES, self.recipe.stage),
            "seed": self.recipe.seed,
            "files": self.files,
        });
        format!("{json:#}\n")
    }
}

/// The FNV-1a hash, which is the same on every machine. It skips CR, which Git adds on Windows.
pub(super) fn fingerprint(bytes: &[u8]) -> String {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for &byte in bytes.iter().filter(|&&byte| byte != b'\r') {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    }
    format!("{hash:016x}")
}
