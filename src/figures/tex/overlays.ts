// beamer's overlays. A page has no steps, so a picture shows all of them at once.

const SPECIFICATION = String.raw`\s*<[\d\s,+.()|:a-z@-]*>`
const OF_COMMANDS = new RegExp(
  String.raw`(\\(?:text[a-z]+|emph|color|item|label|includegraphics))${SPECIFICATION}`,
  'g',
)
const ENVIRONMENTS = new RegExp(
  String.raw`\\(?:begin|end)\{(?:only|uncover|(?:in)?visible)env\}(?:${SPECIFICATION})?`,
  'g',
)

/** The text without the overlays that no stand-in reads. */
export const withoutOverlays = (text: string): string => text.replace(OF_COMMANDS, '$1').replace(ENVIRONMENTS, '')

/** Whether a part of it goes away on a later slide, so that the whole was never meant to be seen. */
export const hasPassingOverlay = (text: string): boolean => /^[^%\n]*(?:\\[a-z]+|env\}|on *= *)<[\d,-]*\d>/m.test(text)
