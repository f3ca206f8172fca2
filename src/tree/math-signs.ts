// The Unicode for the commands of formulas that are common in titles and abstracts.

const pairs = (table: string): Map<string, string> =>
  new Map(table.split(/\s+/).map((entry) => entry.split('=', 2) as [string, string]))

export const SIGNS = pairs(`alpha=α beta=β gamma=γ delta=δ epsilon=ϵ varepsilon=ε zeta=ζ eta=η theta=θ vartheta=ϑ iota=ι
  kappa=κ varkappa=ϰ lambda=λ mu=μ nu=ν xi=ξ pi=π varpi=ϖ rho=ρ varrho=ϱ sigma=σ varsigma=ς tau=τ upsilon=υ phi=ϕ varphi=φ
  chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Xi=Ξ Pi=Π Sigma=Σ Upsilon=Υ Phi=Φ Psi=Ψ Omega=Ω aleph=ℵ beth=ℶ ell=ℓ
  wp=℘ Re=ℜ Im=ℑ imath=ı hbar=ℏ partial=∂ nabla=∇ infty=∞ prime=′ emptyset=∅ varnothing=∅ top=⊤ bot=⊥ forall=∀ exists=∃
  neg=¬ lnot=¬ flat=♭ sharp=♯ ast=∗ star=⋆ circ=∘ bullet=• dagger=† ddagger=‡ perp=⊥ pm=± mp=∓ times=× div=÷ cdot=·
  sum=∑ prod=∏ coprod=∐ int=∫ iint=∬ oint=∮ bigcup=⋃ bigcap=⋂ bigoplus=⨁ bigotimes=⨂ wedge=∧ land=∧ vee=∨ lor=∨ cap=∩ cup=∪
  sqcup=⊔ otimes=⊗ oplus=⊕ odot=⊙ ltimes=⋉ rtimes=⋊ wr=≀ setminus=∖ backslash=\\ propto=∝ parallel=∥ mid=∣ nmid=∤ vdash=⊢
  models=⊨ vDash=⊨ neq=≠ ne=≠ leq=≤ le=≤ leqslant=≤ geq=≥ ge=≥ geqslant=≥ lt=< gt=> ll=≪ gg=≫ lesssim=≲ gtrsim=≳ succ=≻
  prec=≺ approx=≈ sim=∼ simeq=≃ cong=≅ equiv=≡ subset=⊂ supset=⊃ subseteq=⊆ supseteq=⊇ subsetneq=⊊ in=∈ notin=∉ ni=∋ to=→
  rightarrow=→ longrightarrow=⟶ gets=← leftarrow=← leftrightarrow=↔ Rightarrow=⇒ Longrightarrow=⟹ implies=⟹ Leftarrow=⇐
  Leftrightarrow=⇔ iff=⟺ mapsto=↦ hookrightarrow=↪ uparrow=↑ downarrow=↓ ldots=… dots=… dotsc=… cdots=⋯ dotsb=⋯ colon=:
  coloneqq=≔ langle=⟨ rangle=⟩ lbrace={ rbrace=} lbrack=[ rbrack=] lceil=⌈ rceil=⌉ lfloor=⌊ rfloor=⌋ vert=| lvert=| rvert=|
  Vert=‖ lVert=‖ rVert=‖ |=‖ angle=∠ triangle=△ Box=□ square=□ Diamond=◇ diamond=⋄ degree=° bmod=mod`)

/** Combining characters. */
export const ACCENTS = pairs(`hat=\u0302 widehat=\u0302 tilde=\u0303 widetilde=\u0303 bar=\u0304 overline=\u0305
  dot=\u0307 ddot=\u0308 check=\u030c breve=\u0306 acute=\u0301 grave=\u0300 mathring=\u030a vec=\u20d7 not=\u0338`)

/** The characters that have a raised or lowered form, and those forms in the same order. */
export const SCRIPTS: Record<string, [plain: string, small: string]> = {
  '^': [
    '0123456789+-=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδθφχ∘*∗′†',
    '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ°**′†',
  ],
  _: ['0123456789+-=()aehijklmnoprstuvxβγρφχ', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ'],
}

const SCRIPT: [number, string] = [0x1d49c, 'ℬℰℱℋℐℒℳℛℯℊℴ']

/** Where each alphabet's `A` is, and its letters that Unicode keeps elsewhere. */
export const ALPHABETS = new Map<string, [start: number, elsewhere: string]>([
  ['mathbb', [0x1d538, 'ℂℍℕℙℚℝℤ']],
  ['mathfrak', [0x1d504, 'ℭℌℑℜℨ']],
  ['mathcal', SCRIPT],
  ['mathscr', SCRIPT],
])
