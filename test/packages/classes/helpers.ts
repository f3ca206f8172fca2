/** `start` is the class with its options, and any preamble. */
export const document = (start, body) => `\\documentclass${start}\n\\begin{document}\n${body}\n\\end{document}\n`
