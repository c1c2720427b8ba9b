import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { zipOf } from './zip.js';

const UNZIP = `import io, json, sys, zipfile
archive = zipfile.ZipFile(io.BytesIO(sys.stdin.buffer.read()))
print(json.dumps([[each.filename, archive.read(each).decode(), each.date_time] for each in archive.infolist()]))`;

test("Python's zipfile reads the names, the bytes and the date", () => {
  const files = [
    ['.env', 'A=é\n'],
    ['größe.yaml', 'a'.repeat(70_000)],
  ];
  const input = zipOf(
    files.map(([name, text]) => ({ name, bytes: Buffer.from(text) })),
    new Date(2030, 1, 3, 4, 5, 6),
  );
  expect(JSON.parse(String(execFileSync('python3', ['-c', UNZIP], { input })))).toEqual(
    files.map((file) => [...file, [2030, 2, 3, 4, 5, 6]]),
  );
});
