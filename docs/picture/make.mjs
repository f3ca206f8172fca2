// Makes the README's picture: fixtures/picture.tex beside its page. It needs a build, and `chromium` on the PATH.
import {execFileSync, execSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import highlight from 'highlight.js'
import {chromium} from 'playwright-core'

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url))
const fixture = pathOf('../../fixtures/picture.tex')
const html = execFileSync(process.execPath, [pathOf('../../dist/cli/start.cjs'), fixture, '--strict'], {
  encoding: 'utf8',
})
const source = highlight.highlight(readFileSync(fixture, 'utf8'), {language: 'latex'}).value

const executablePath = execSync('command -v chromium', {encoding: 'utf8'}).trim()
// Text with no coloured fringes makes a smaller file.
const browser = await chromium.launch({executablePath, args: ['--disable-lcd-text']})
try {
  const page = await browser.newPage({viewport: {width: 980, height: 400}, deviceScaleFactor: 1.25})
  await page.setContent(`<style>
    body { display: grid; grid-template-columns: 1fr 1fr; height: 100vh; margin: 0; border: 1px solid #d0d7de; box-sizing: border-box }
    pre { margin: 0; padding: 20px; background: #f6f8fa; font: 13px/20px monospace; border-right: 1px solid #d0d7de }
    iframe { width: 100%; height: 100%; border: 0 }
    .hljs-keyword { color: #0550ae }
  </style><pre>${source}</pre><iframe scrolling="no"></iframe>`)
  const [, frame] = page.frames()
  await frame.setContent(html)
  await frame.evaluate('document.fonts.ready.then(() => scrollTo(0, 30))')
  await page.screenshot({path: pathOf('source-and-page.png')})
} finally {
  await browser.close()
}
