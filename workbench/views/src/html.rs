//! A page as one HTML file, which needs no network. Its parts are in `web/`.

use std::fmt;

use serde_json::Value;

/// The markup of the stepper, for the body of a page.
pub const STEPPER: &str = include_str!("../web/stepper.html");

const STYLES: [&str; 3] = [
    include_str!("../web/theme.css"),
    include_str!("../web/tree.css"),
    include_str!("../web/stepper.css"),
];
const MODULES: [&str; 6] = [
    include_str!("../web/dom.js"),
    include_str!("../web/theme.js"),
    include_str!("../web/layout.js"),
    include_str!("../web/tree.js"),
    include_str!("../web/growth.js"),
    include_str!("../web/stepper.js"),
];

/// What a page has besides the colours, the trees and the stepper. It displays as the file.
pub struct Page<'a> {
    /// Its title.
    pub title: &'static str,
    /// What its content security policy allows besides its own styles and scripts.
    pub policy: &'static str,
    /// Its markup.
    pub body: &'a str,
    /// Its style sheet.
    pub style: &'static str,
    /// Its JavaScript modules, each after those that it imports.
    pub modules: &'a [&'static str],
    /// What they find in the element `#data`. Only this may hold a user's text.
    pub data: Value,
}

impl fmt::Display for Page<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // With these escaped, no text in the data can end its element or look like markup.
        let escape = |text: String, special: char| {
            text.replace(special, &format!("\\u{:04x}", u32::from(special)))
        };
        let data = ['<', '>', '&', '='].into_iter().fold(self.data.to_string(), escape);
        // The modules become one, so no bundler is needed. An import must take just one line.
        let lines = MODULES.iter().chain(self.modules).flat_map(|it| it.split_inclusive('\n'));
        let script: String = lines.filter(|line| !line.starts_with("import ")).collect();
        write!(
            f,
            include_str!("../web/page.html"),
            title = self.title,
            policy = self.policy,
            style = STYLES.concat() + self.style,
            body = self.body,
            data = data,
            script = script
        )
    }
}
