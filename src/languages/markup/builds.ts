// The build files of Ant and Maven. Both have the root element `project`.
import type { Element } from '../../scan/xml.js';
import type { Tag } from '../../tags/tag.js';
import { dialect, type Namer, rootMarks, select, textOf } from './document.js';

const isMaven = (project: Element): boolean =>
  project.children.some(({ localName }) => localName === 'modelVersion' || localName === 'artifactId');

export const ant = dialect({
  name: 'Ant',
  patterns: ['build.xml', '*.build.xml'],
  extensions: ['ant', 'xml'],
  marks: rootMarks('project\\s[^<>]*?\\b(?:name|default|basedir)\\s*='),
  kinds: {
    project: { letter: 'p', description: 'projects' },
    target: { letter: 't', description: 'targets' },
    property: { letter: 'P', description: 'properties outside targets' },
    antfile: {
      letter: 'i',
      description: 'other build files',
      referenceOnly: true,
      roles: { imported: { description: 'named by an import' } },
    },
  },
  roots: ['project'],
  read(root, namer) {
    const project = namer.attribute('project', root, 'name');
    for (const target of [...select(root, 'target'), ...select(root, 'extension-point')])
      namer.attribute('target', target, 'name', project);
    for (const property of select(root, 'property')) namer.attribute('property', property, 'name', project);
    for (const file of [...select(root, 'import'), ...select(root, 'include')])
      namer.attribute('antfile', file, 'file', project)?.addRole('imported');
  },
});

const MENTIONS = { parent: { description: 'of the parent project' }, dependency: { description: 'of a dependency' } };

function tagArtifact(namer: Namer, owner: Element, group: Tag | undefined): Tag | undefined {
  const artifact = namer.text('artifactId', select(owner, 'artifactId')[0], group);
  const [version] = select(owner, 'version');
  return version ? artifact?.setField('version', textOf(namer.tags.source, version)) : artifact;
}

export const maven2 = dialect({
  name: 'Maven2',
  patterns: ['pom.xml'],
  extensions: ['pom', 'xml'],
  marks: rootMarks('project(?:\\s[^<>]*?maven\\.apache\\.org|>\\s*<modelVersion)'),
  kinds: {
    groupId: { letter: 'g', description: 'groups', roles: MENTIONS },
    artifactId: { letter: 'a', description: 'artifacts', roles: MENTIONS },
    property: { letter: 'p', description: 'properties' },
    repositoryId: { letter: 'r', description: 'repositories' },
  },
  fields: { version: { description: 'the version of an artifact', off: true } },
  roots: ['project'],
  read(root, namer) {
    if (!isMaven(root)) return;
    const groupOf = (owner: Element): Tag | undefined => namer.text('groupId', select(owner, 'groupId')[0]);
    const group = groupOf(root);
    for (const path of ['parent', 'dependencies/dependency', 'dependencyManagement/dependencies/dependency']) {
      for (const owner of select(root, path))
        tagArtifact(namer, owner, groupOf(owner)?.addRole(owner.localName))?.addRole(owner.localName);
    }
    tagArtifact(namer, root, group);
    for (const owner of [root, ...select(root, 'profiles/profile')]) {
      for (const property of select(owner, 'properties/*'))
        namer.place(namer.tags.addNamed('property', property.name, property.start + 1), property);
      for (const id of select(owner, 'repositories/repository/id')) namer.text('repositoryId', id);
    }
  },
});
