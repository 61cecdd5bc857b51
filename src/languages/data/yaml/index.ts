import type { Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { qualifiedName } from '../../../tags/tag.js';
import type { Listener } from './listener.js';
import { OPEN_API_KINDS, OPEN_API_MARKS, OpenApi } from './open-api.js';
import { Playbook } from './playbook.js';
import { KINDS, Scanner } from './scanner.js';
import { holdsTranslations, TRANSLATION_EXTRAS, TRANSLATION_KINDS, Translations } from './translations.js';

const base = { name: 'Yaml', direction: 'bidirectional' } as const;

export const ansiblePlaybook: Language = {
  name: 'AnsiblePlaybook',
  kinds: { play: { letter: 'p', description: 'plays' } },
  base,
};

export const openApi: Language = { name: 'OpenAPI', patterns: ['openapi.yaml'], kinds: OPEN_API_KINDS, base };

export const i18nRubyGem: Language = {
  name: 'I18nRubyGem',
  kinds: TRANSLATION_KINDS,
  extras: TRANSLATION_EXTRAS,
  qualify: (tag) => (tag.ownExtra ? undefined : qualifiedName(tag)),
  base,
};

/** That of the subparser whose sort of file this is, if it is switched on. */
function listenerFor({ path, text }: Source, tags: TagSink): Listener | undefined {
  const isApi = /(?:^|\/)openapi\.ya?ml$/.test(path) || OPEN_API_MARKS.test(text);
  const api = isApi && tags.subparser(openApi.name);
  if (api) return new OpenApi(api);
  const translations = holdsTranslations(text) && tags.subparser(i18nRubyGem.name);
  if (translations) return new Translations(translations);
  const plays = tags.subparser(ansiblePlaybook.name);
  return plays && new Playbook(plays);
}

export const yaml: Language = {
  name: base.name,
  extensions: ['yml', 'yaml'],
  kinds: KINDS,
  scan: (source, tags) => new Scanner(source, tags, listenerFor(source, tags)).file(),
};
