// Typed characters as formulas, for a TeX that reads bytes. LaTeX itself knows the accented Latin letters.

const SYMBOLS = `αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda
  μmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta
  ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ΩOmega ℵaleph ℓell ℘wp ℏhbar ∂partial ∞infty ∅emptyset ∇nabla ⊤top ⊥bot
  ∀forall ∃exists ∄nexists ¬neg ±pm ∓mp ×times ÷div ·cdot ⋅cdot ∘circ ∙bullet ∗ast ⋆star ★bigstar ∧wedge ∨vee ∩cap ∪cup ⊓sqcap
  ⊔sqcup ⊎uplus ⊕oplus ⊖ominus ⊗otimes ⊙odot ∖setminus ∑sum ∏prod ∐coprod ∫int ∮oint ⋂bigcap ⋃bigcup ⋀bigwedge ⋁bigvee √surd
  ≤leq ≥geq ⩽leqslant ⩾geqslant ≠neq ≈approx ≡equiv ∼sim ≃simeq ≅cong ∝propto ≪ll ≫gg ≺prec ≻succ ⪯preceq ⪰succeq ⊂subset
  ⊃supset ⊆subseteq ⊇supseteq ⊊subsetneq ⊑sqsubseteq ⊒sqsupseteq ∈in ∉notin ∋ni ∣mid ∥parallel ⊢vdash ⊣dashv ⊨vDash ⊩Vdash
  ≔coloneqq ≜triangleq ←leftarrow →rightarrow ↑uparrow ↓downarrow ↔leftrightarrow ↕updownarrow ↗nearrow ↘searrow ↙swarrow
  ↖nwarrow ⇐Leftarrow ⇒Rightarrow ⇑Uparrow ⇓Downarrow ⇔Leftrightarrow ↦mapsto ↪hookrightarrow ↩hookleftarrow
  ↠twoheadrightarrow ↣rightarrowtail ⇝rightsquigarrow ⊸multimap ⇌rightleftharpoons ⟵longleftarrow ⟶longrightarrow
  ⟷longleftrightarrow ⟸Longleftarrow ⟹Longrightarrow ⟺Longleftrightarrow ⟼longmapsto ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil
  ⌉rceil ⟦llbracket ⟧rrbracket ⋯cdots ⋮vdots ⋱ddots ∠angle △triangle ▲blacktriangle ▷triangleright ◁triangleleft □square
  ■blacksquare ∎blacksquare ◇Diamond ◊lozenge ○bigcirc ●bullet ♣clubsuit ♢diamondsuit ♡heartsuit ♠spadesuit ♭flat ♮natural
  ♯sharp ✓checkmark ✔checkmark ✗times ✘times ∴therefore ∵because ⋈bowtie ⋉ltimes ⋊rtimes ⊠boxtimes ⊞boxplus`

const mirrored = (symbol: string): string => `\\mathrel{\\reflectbox{$${symbol}$}}`
const BUILT: Record<string, string> = {
  '−': '-',
  '′': "{}'",
  '″': "{}''",
  ο: 'o',
  '↤': mirrored('\\mapsto'),
  '⟻': mirrored('\\longmapsto'),
  '⋰': mirrored('\\ddots'),
  '⨅': '\\mathop{\\scalebox{1}[-1]{\\raise-.5em\\hbox{$\\bigsqcup$}}}',
  '⦇': '(\\mkern-4mu|',
  '⦈': '|\\mkern-4mu)',
  '⫽': '\\mathbin{/\\mkern-5mu/}',
  '⅋': '\\rotatebox[origin=c]{180}{\\&}',
  '⨟': '\\mathbin{\\ooalign{\\raise.6ex\\hbox{$\\scriptstyle\\circ$}\\cr\\lower.3ex\\hbox{\\tiny9}}}',
  '\u2009': '\\,',
  '\u202f': '\\,',
}

/** The styles of Unicode's mathematical letters, in the order of their runs of 52. */
const ALPHABETS =
  'mathbf mathit boldsymbol mathcal mathcal mathfrak mathbb mathfrak mathsf mathsf mathsf mathsf mathtt'.split(' ')

function formulaFor(character: string): string | undefined {
  const code = character.codePointAt(0) ?? 0
  const name = new RegExp(`${character}([a-zA-Z]+)`, 'u').exec(SYMBOLS)?.[1]
  const plain = character.normalize('NFKC')
  if (name) return `\\${name}`
  if (BUILT[character]) return BUILT[character]
  if (/[ΑΒΕΖΗΙΚΜΝΟΡΤΧ]/.test(character)) return `\\mathrm{${'ABEZHIKMNOPTX'['ΑΒΕΖΗΙΚΜΝΟΡΤΧ'.indexOf(character)]}}`
  if (/[⁰¹²³⁴-⁾ⁿⁱ]/.test(character)) return `{}^{${BUILT[plain] ?? plain}}`
  if (/[₀-₎ₐ-ₜᵢⱼ]/.test(character)) return `{}_{${BUILT[plain] ?? plain}}`
  if (/[ℂℍℕℙℚℝℤ𝟘-𝟡]/u.test(character)) return `\\mathbb{${plain}}`
  if (/[ℬℰℱℋℐℒℳℛ]/.test(character)) return `\\mathcal{${plain}}`
  if (code >= 0x1d400 && code < 0x1d6a4) return `\\${ALPHABETS[Math.floor((code - 0x1d400) / 52)]}{${plain}}`
  return code >= 0x1d6a8 && code < 0x1d7cc ? formulaFor(plain) : undefined
}

/** With unicode-math, a symbol may stand in text too. */
export function symbolsInText(text: string): string[] {
  const known = new Set(SYMBOLS.match(/[a-zA-Z]+/g))
  const names = [...new Set(text.match(/(?<=\\)[a-zA-Z]+/g))].filter((name) => known.has(name))
  return names.map(
    (name) =>
      `\\NewCommandCopy\\ux${name}\\${name}\\protected\\def\\${name}{\\ifmmode\\expandafter\\ux${name}\\else$\\ux${name}$\\fi}`,
  )
}

/** Definitions for the characters of `text` that have a stand-in. */
export function unicodeStandIns(text: string): string[] {
  return [...new Set(text.match(/[^\0-\x7f]/gu))].flatMap((character) => {
    const formula = formulaFor(character)
    return formula
      ? [`\\expandafter\\def\\csname u8:\\detokenize{${character}}\\endcsname{\\ensuremath{${formula}}}`]
      : []
  })
}
