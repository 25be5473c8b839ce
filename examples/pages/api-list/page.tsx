import type { Result } from 'formwright';
import { parseResponse } from 'formwright/http';
import { useQueryParams } from 'formwright/react';
import { type ReactElement, useEffect, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { Segments } from '../../components/segments';
import { answerSchema, type Visit, visitsSchema } from './schema';
import { IssueList, VisitTable } from './tables';

type Loaded = Result<{ visits: Visit[] }>;

async function loadVisits(answer: string, signal: AbortSignal): Promise<Loaded> {
  try {
    return await parseResponse(visitsSchema, await fetch(`/api/visits?answer=${answer}`, { signal }), { signal });
  } catch {
    return { success: false, issues: [{ path: [], type: 'network', message: 'The server could not be reached.' }] };
  }
}

const answers = { agreed: 'As agreed', drifted: 'Drifted', html: 'An HTML page' };

export default function ApiList(): ReactElement {
  const { query, setQuery } = useQueryParams(answerSchema, { search: useLocation().search, navigate: useNavigate() });
  const answer = query?.answer ?? 'agreed';
  const [result, setResult] = useState<Loaded>();

  useEffect(() => {
    const request = new AbortController();
    loadVisits(answer, request.signal).then((loaded) => request.signal.aborted || setResult(loaded));
    return () => request.abort();
  }, [answer]);

  return (
    <>
      <div className="card-heading">
        <h2>The day’s visits</h2>
        <Segments
          label="The API’s answer"
          options={answers}
          value={answer}
          onChange={(to) => setQuery({ answer: to })}
        />
      </div>
      {!result && <p className="hint">Loading…</p>}
      {result?.success === true && <VisitTable visits={result.data.visits} />}
      {result?.success === false && <IssueList issues={result.issues} />}
    </>
  );
}
