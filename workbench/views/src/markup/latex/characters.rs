//! How pdflatex prints each character without any package, and how much room that takes.

use std::collections::HashMap;
use std::sync::LazyLock;

/// Each character with what prints it in a formula.
const MATHS: &str = r"
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ɛ\varepsilon 𝜀\varepsilon 𝜖\epsilon
    ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda 𝜆\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi
    ϖ\varpi ρ\rho ϱ\varrho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
    ΑA ΒB Γ\Gamma Δ\Delta ΕE ΖZ ΗH Θ\Theta ΙI ΚK Λ\Lambda ΜM ΝN Ξ\Xi ΟO Π\Pi ΡP Σ\Sigma ΤT
    Υ\Upsilon Φ\Phi ΧX Ψ\Psi Ω\Omega
    ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ₊_+ ₋_- ₐ_a ₑ_e ᵢ_i ⱼ_j ₖ_k ₗ_l ₘ_m ₙ_n ₒ_o ₚ_p ᵣ_r ₛ_s
    ₜ_t ₓ_x ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ⁱ^i ᵏ^k ᵐ^m ⁿ^n ′' ″'' ‴'''
    →\rightarrow ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↑\uparrow
    ↓\downarrow ↦\mapsto ⟶\rightarrow ⟹\Rightarrow ¬\neg ∧\wedge ∨\vee ⊕\oplus ⊗\otimes ∀\forall
    ∃\exists ⊤\top ⊥\bot ⊢\vdash ⊣\dashv ⊨\models ∅\emptyset ∈\in ∉\notin ∪\cup ∩\cap ⊂\subset
    ⊃\supset ⊆\subseteq ⊇\supseteq ∖\setminus ≤\leq ≥\geq ≠\neq ≡\equiv ≈\approx ∼\sim ≪\ll ≫\gg
    −- ±\pm ×\times ÷\div ·\cdot ⋅\cdot ∗\ast ⋆\star ∘\circ •\bullet ∙\bullet ⋄\diamond ◇\diamond
    √\surd ∞\infty ∂\partial ∇\nabla ∆\Delta ∑\Sigma ∏\Pi ∫\smallint ℓ\ell ∣\mid ∥\| ⟨\langle
    ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⋯\cdots …\ldots";

/// Letters and signs that LaTeX's first font encoding has, and those that need the encoding T1.
const IN_OT1: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
                      ĂăĆćČčĎďĚěĞğıŃńŇňŒœŘřŚśŞşŠšŤťŮůŹźŽž¡¿‘’";
const IN_T1: &str = "ÐðÞþĄąĐđĘęĮįŊŋŲųǪǫŁłĊċĖėĠġİŻżŐőŰű«»‹›„‚“”–—";

/// A macro for every other character. XeTeX, LuaTeX and a package for the script print it.
pub(super) const FALLBACK: &str = r"% A character that this LaTeX does not know is shown by its code point.
\providecommand{\csxchar}[2]{\ifdefined\Uchar#1\else
  \ifcsname u8:\detokenize{#1}\endcsname#1\else{\fboxsep1pt\fbox{\tiny U+#2}}\fi\fi}";

fn maths(character: char) -> Option<&'static str> {
    static MACROS: LazyLock<HashMap<char, &str>> = LazyLock::new(|| {
        let entries = MATHS.split_whitespace().map(str::chars);
        entries.filter_map(|mut entry| Some((entry.next()?, entry.as_str()))).collect()
    });
    MACROS.get(&character).copied()
}

fn is_known(character: char) -> bool {
    character.is_ascii()
        || maths(character).is_some()
        || IN_OT1.contains(character)
        || IN_T1.contains(character)
}

pub(super) fn needs_fallback(text: &str) -> bool {
    !text.chars().all(is_known)
}

pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', character]),
            '\\' => escaped += r"\textbackslash{}",
            '~' => escaped += r"\textasciitilde{}",
            '^' => escaped += r"\textasciicircum{}",
            '<' => escaped += r"\textless{}",
            '>' => escaped += r"\textgreater{}",
            '|' => escaped += r"\textbar{}",
            '"' => escaped += r"\texttt{\symbol{34}}",
            '`' => escaped += r"\textasciigrave{}",
            // TeX would join two of these into a dash or a quotation mark.
            '-' | '\'' | ',' if escaped.ends_with(character) => {
                escaped.extend(['{', '}', character])
            }
            _ if character.is_ascii() || IN_OT1.contains(character) => escaped.push(character),
            _ if IN_T1.contains(character) => {
                escaped += &format!(r"{{\fontencoding{{T1}}\selectfont {character}}}");
            }
            _ => match maths(character) {
                Some(formula) => escaped += &format!("${formula}$"),
                None => escaped += &format!(r"\csxchar{{{character}}}{{{:04X}}}", character as u32),
            },
        }
    }
    escaped
}

/// At most how many typewriter letters wide a character is.
fn character_width(character: char) -> usize {
    match character {
        // These come from the fonts for formulas.
        '<' | '>' => 2,
        '⋯' | '…' | 'Μ' => 3,
        _ if character.is_ascii() => 1,
        _ if maths(character).is_some() => 2,
        _ if is_known(character) => 1,
        _ => 6,
    }
}

pub(super) fn width(text: &str) -> usize {
    text.chars().map(character_width).sum()
}

/// Breaks a text into lines of at most this width: at its spaces, and inside a longer word.
pub(super) fn wrap(text: &str, max_width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let (mut line, mut used) = (String::new(), 0);
    for word in text.split_whitespace() {
        if used > 0 && used + 1 + width(word) > max_width {
            lines.push(std::mem::take(&mut line));
            used = 0;
        } else if used > 0 {
            line.push(' ');
            used += 1;
        }
        for character in word.chars() {
            if used + character_width(character) > max_width {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            line.push(character);
            used += character_width(character);
        }
    }
    if used > 0 {
        lines.push(line);
    }
    lines
}
