// The older names of what is now in the kernel.
import {processKeyOptions} from '../../expl3/interfaces/keys/options.js'
import {moduleName} from '../../expl3/interfaces/keys/store.js'
import {typeDefiner} from '../../expl3/interfaces/templates/index.js'
import {command} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {alias, each, robust} from '../../tex/library.js'

export const l3keys2e: Package = {
  autoload: true,
  support: 'works',
  definitions: () =>
    each('ProcessKeysOptions ProcessKeysPackageOptions', (name) =>
      command('m', (doc, module) => processKeyOptions(doc, [moduleName(doc, module)], name === 'ProcessKeysOptions')),
    ),
}

export const xtemplate: Package = {
  autoload: true,
  support: 'works',
  definitions: () => ({
    DeclareObjectType: typeDefiner(false),
    DeclareRestrictedTemplate: robust(
      '#1#2#3#4',
      '\\DeclareTemplateCopy{#1}{#3}{#2}\\EditTemplateDefaults{#1}{#3}{#4}',
    ),
    ...each('IfInstanceExistTF IfInstanceExistT IfInstanceExistF', (name) => alias(name.replace('Exist', 'Exists'))),
  }),
}
