/** The options of the graphics and colour packages that name the program that makes the PDF. */
export const DRIVERS = 'pdftex xetex luatex dvi* xdvi vtex textures emtex oztex pctex* truetex tcidvi'
