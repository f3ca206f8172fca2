import {test} from 'vitest'
import {project} from './project.js'
import {PAGES, recipesOf, runRecipes} from './recipes.js'

const pages = PAGES.filter((page) => recipesOf(page).length > 0)

test.each(pages)('the recipes of %s work', (page) => runRecipes(recipesOf(page), project()))
