import type { Issue } from 'formwright';
import type { ReactElement } from 'react';
import type { Visit } from './schema';

export function VisitTable({ visits }: { visits: Visit[] }): ReactElement {
  return (
    <table className="list" aria-label="Visits">
      <thead>
        <tr>
          <th>Time</th>
          <th>Pet</th>
          <th>Reason</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        {visits.map(({ id, pet, reason, startsAt, status }) => (
          <tr key={id}>
            {/* The JSON had text here. The schema has made it a Date. */}
            <td>{startsAt.toLocaleTimeString('en-GB', { timeStyle: 'short' })}</td>
            <th scope="row">{pet}</th>
            <td>{reason}</td>
            <td>
              <span className={`badge badge-${status}`}>{status}</span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function IssueList({ issues }: { issues: Issue[] }): ReactElement {
  return (
    <div role="alert" className="problem">
      <h3>The response is not what this page expects</h3>
      <ul className="issues">
        {issues.map(({ path, type, message }) => (
          <li key={`${path} ${type}`}>
            <code>{path.join('.') || 'the whole response'}</code> {message}
          </li>
        ))}
      </ul>
    </div>
  );
}
