import {expect, test} from 'vitest'
import {html, tex, text} from '../../helpers.js'

test('a box keeps its width, and its words apart', () => {
  expect(html(tex`\makebox[4em][l]{key}value`)).toBe(
    '<p><span class="line-box align-left" style="min-width:4em">key </span>value</p>',
  )
  expect(text(tex`a\makebox[0pt]{b}c`)).toBe('abc')
})

test('a line to write on takes the room that is left', () => {
  expect(html(tex`Name: \hrulefill\ Group A`)).toMatch(
    /^<p><span class="fill-line">.*Name:.*class="rule-fill".*Group A/,
  )
})

test('what follows one fill goes to the right, and a last one is nothing', () => {
  expect(html(tex`Job\hfill 2020\\Next\hfill`)).toMatch(
    /^<p>Job <span class="flush-right">2020<\/span><br>\s*Next<\/p>$/,
  )
})
