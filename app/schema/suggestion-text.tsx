import { hostOf, isCustomKind, type SchemaSuggestion } from '../../core/schema/index.js';

/** For a schema on a host that the page may not fetch from. */
export const DownloadLink = ({ address }: { address: string }) => (
  <a href={address} target="_blank" rel="noopener noreferrer">
    Download it from {hostOf(address)}
  </a>
);

/** Says which schema is suggested, and how to get one that cannot be fetched. */
export function SuggestionText({ suggestion }: { suggestion: SchemaSuggestion }) {
  const { name, named, host } = suggestion;
  const address = 'address' in suggestion ? suggestion.address : undefined;
  const custom = 'kinds' in suggestion && suggestion.kinds.some(isCustomKind);
  return (
    <>
      {named ? 'This file names the schema ' : 'Get help and checks from the '}
      <strong title={address}>{name}</strong>
      {named ? '.' : ' schema.'}
      {custom && ' The request names the kinds of its custom resources.'}
      {address &&
        !host &&
        (hostOf(address) ? (
          <>
            {' '}
            Confweave only fetches from SchemaStore and GitHub. <DownloadLink address={address} />, then drop it on this
            page.
          </>
        ) : (
          ' Drop that file on this page, and it is used.'
        ))}
    </>
  );
}
