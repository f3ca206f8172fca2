// Units, given as macros (`\kilo\metre\per\second`) or as they are printed (`kg.m/s^2`).

import type {Document} from '../../../latex/runtime/document.js'
import {warnUnknown} from '../../../latex/runtime/unknown.js'
import {readArgument} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {concat} from '../../../tex/lists.js'
import {Kind} from '../../../tex/meanings.js'
import {Cat, CONTROL, catOf, EMPTY, END, nameOf, SPACE, type Token, type Tokens} from '../../../tex/tokens.js'
import {Table} from '../../../tex/variables.js'
import type {Notation} from './notation.js'
import type {Options} from './options.js'
import {printed} from './printed.js'

const table = (entries: string): ReadonlyMap<string, string> =>
  new Map(entries.split(/\s+/).map((entry) => [entry.split('=')[0], entry.split('=')[1] ?? entry]))

const PREFIXES = `quecto=q ronto=r yocto=y zepto=z atto=a femto=f pico=p nano=n micro=µ milli=m centi=c deci=d deca=da
  deka=da hecto=h kilo=k mega=M giga=G tera=T peta=P exa=E zetta=Z yotta=Y ronna=R quetta=Q kibi=Ki mebi=Mi gibi=Gi
  tebi=Ti pebi=Pi exbi=Ei`

/** A name alone is its own symbol. */
const UNITS = `ampere=A candela=cd kelvin=K kilogram=kg gram=g metre=m meter=m mole=mol second=s becquerel=Bq
  degreeCelsius=°C celsius=°C coulomb=C farad=F gray=Gy hertz=Hz henry=H joule=J katal=kat lumen=lm lux=lx newton=N ohm=Ω
  pascal=Pa radian=rad siemens=S sievert=Sv steradian=sr tesla=T volt=V watt=W weber=Wb astronomicalunit=au bel=B
  dalton=Da day=d decibel=dB degree=° electronvolt=eV hectare=ha hour=h litre=L liter=L arcminute=′ minute=min
  arcsecond=″ neper=Np tonne=t percent=% bit byte=B angstrom=Å bar barn=b knot=kn mmHg nauticalmile=M atomicmassunit=u
  clight=c fg pg ng ug=µg mg g kg pm nm um=µm mm cm dm m km as fs ps ns us=µs ms s fmol pmol nmol umol=µmol mmol mol kmol
  pA nA uA=µA mA A kA ul=µl ml l hl uL=µL mL L hL mHz Hz kHz MHz GHz THz mN N kN MN Pa kPa MPa GPa mohm=mΩ kohm=kΩ Mohm=MΩ
  pV nV uV=µV mV V kV W nW uW=µW mW kW MW GW J uJ=µJ mJ kJ eV meV keV MeV GeV TeV kWh F fF pF nF uF=µF mF H fH pH nH uH=µH
  mH C nC uC=µC mC K dB T mT uT=µT`

let builtin: {prefixes: ReadonlyMap<string, string>; units: ReadonlyMap<string, string>} | undefined

/** From `\DeclareSIUnit` and the like, by the macro's name. */
export const declaredUnits = new Table<Tokens>()

const POWERS = new Map(Object.entries({square: '2', cubic: '3', squared: '2', cubed: '3'}))

interface Factor {
  symbol: string
  power: string
  qualifier: string
  /** Whether it follows `\per`. */
  divides: boolean
}

class UnitReader {
  readonly factors: Factor[] = []
  private next: Factor = {symbol: '', power: '', qualifier: '', divides: false}
  /** The factor that typed characters are being added to. */
  private typed: Factor | undefined = undefined

  constructor(
    private readonly doc: Document,
    private readonly sticky: boolean,
  ) {}

  read(): void {
    const {doc} = this
    for (let token = doc.next(); token !== END; token = doc.next()) {
      const cat = catOf(token)
      if (token >= CONTROL) this.command(token)
      else if (cat === Cat.Superscript || cat === Cat.Subscript) this.script(cat === Cat.Superscript, this.argument())
      else if (token === SPACE || cat === Cat.Active || nameOf(token) === '.') this.typed = undefined
      else if (cat >= Cat.Letter) this.type(nameOf(token))
    }
  }

  private argument(): string {
    return printed(this.doc, readArgument(this.doc))
  }

  private script(isPower: boolean, text: string): void {
    if (text === '°') return this.type(text)
    const last = this.factors.at(-1)
    if (last) last[isPower ? 'power' : 'qualifier'] = text
  }

  private add(symbol: string): Factor {
    const factor = {...this.next, symbol: this.next.symbol + symbol}
    this.doc.checkSize(10 * this.factors.push(factor))
    this.next = {symbol: '', power: '', qualifier: '', divides: this.sticky && factor.divides}
    this.typed = undefined
    return factor
  }

  private type(text: string): void {
    if (this.typed && !this.typed.power && !this.typed.qualifier) this.typed.symbol += text
    else this.typed = this.add(text)
  }

  private command(token: Token): void {
    const {doc, next} = this
    builtin ??= {prefixes: table(PREFIXES), units: table(UNITS)}
    const name = nameOf(token)
    const declared = doc.get(declaredUnits.at(name))
    const [prefix, unit, power] = [builtin.prefixes.get(name), builtin.units.get(name), POWERS.get(name)]
    const meaning = doc.meaning(token)
    if (declared) doc.push(declared)
    else if (prefix) next.symbol += prefix
    else if (unit) this.add(unit)
    else if (name === 'per') next.divides = true
    else if (name === 'raiseto' || name === 'square' || name === 'cubic') next.power = power ?? this.argument()
    else if (power || name === 'tothe' || name === 'of') this.script(name !== 'of', power ?? this.argument())
    else if (name === '@prefix') next.symbol += this.argument()
    else if (name === '@unit' || name === ',' || name === 'cdot') this.typed = undefined
    else if (name === 'highlight') this.argument()
    else if (meaning.kind === Kind.Macro && !meaning.builtin) doc.engine.callMacro(meaning, token)
    else if (name !== 'cancel') this.other(token)
  }

  /** A command for text, with the group that follows it. */
  private other(token: Token): void {
    const {doc} = this
    const group = catOf(doc.peek()) === Cat.Begin ? code`{${readArgument(doc)}}` : EMPTY
    const isKnown = doc.isDefined(token) || doc.engine.isOwnedElsewhere(token)
    if (!isKnown) warnUnknown(doc, token)
    this.type(printed(doc, isKnown ? concat(token, group) : code`${nameOf(token)}${group}`))
  }
}

function product(factors: readonly Factor[], options: Options, notation: Notation, inverts: boolean): string {
  const texts = factors.map(({symbol, power, qualifier, divides}, index) => {
    const exponent = divides && inverts ? `-${power || 1}`.replace('--', '') : power
    const joins = index > 0 && !/^[/)]/.test(symbol) && !/[/(]$/.test(factors[index - 1].symbol)
    const head = notation.symbols((joins ? options['inter-unit-product'] : '') + symbol)
    const tail = (qualifier && notation.subscript(qualifier)) + (exponent && notation.superscript(exponent))
    return head + tail
  })
  return texts.join('')
}

export interface Unit {
  text: string
  /** Degrees, minutes and seconds of arc follow a number without a space. */
  attaches: boolean
}

export function formatUnit(doc: Document, tokens: Tokens, options: Options, notation: Notation): Unit {
  const reader = new UnitReader(doc, options['sticky-per'] === 'true')
  doc.engine.within(tokens, () => reader.read())
  const {factors} = reader
  const attaches = factors.length === 1 && /^[°′″]$/.test(factors[0].symbol)
  const mode = options['per-mode']
  const below = factors.filter(({divides}) => divides)
  if (below.length === 0 || !/symbol|fraction/.test(mode))
    return {text: product(factors, options, notation, true), attaches}
  const upper = factors.filter(({divides}) => !divides)
  const [above, under] = [upper, below].map((part) => product(part, options, notation, false))
  if (mode === 'fraction') return {text: notation.fraction(above || '1', under), attaches}
  return {text: `${above || '1'}/${below.length > 1 ? `(${under})` : under}`, attaches}
}
