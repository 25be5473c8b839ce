import { type ReactElement, Suspense, useEffect } from 'react';
import { NavLink } from 'react-router';
import { catalogue, type Example } from './catalogue';

const logo: string = new URL('./logo.svg', import.meta.url).href;

export function Layout({ example }: { example: Example }): ReactElement {
  const { folder, title, summary, hints, uses, Page } = example;
  useEffect(() => {
    document.title = `${title} · Formwright examples`;
  }, [title]);

  return (
    <div className="shell">
      <header className="sidebar">
        <a className="skip" href="#example">
          Skip to the example
        </a>
        <p className="brand">
          <img src={logo} alt="" width={30} height={30} /> Formwright
        </p>
        <nav aria-label="Examples">
          <ol>
            {catalogue.map((each) => (
              <li key={each.folder}>
                <NavLink to={`/${each.folder}${each.search ?? ''}`}>{each.title}</NavLink>
              </li>
            ))}
          </ol>
        </nav>
        <p className="motto">One schema for the form, the URL, the request and the response.</p>
      </header>
      <main id="example" tabIndex={-1}>
        <div className="intro">
          <h1>{title}</h1>
          <p>{summary}</p>
        </div>
        <div className="card">
          <Suspense fallback={<p className="hint">Loading…</p>}>
            <Page />
          </Suspense>
        </div>
        <section className="guide" aria-labelledby="try-this">
          <h2 id="try-this">Try this</h2>
          <ol>
            {hints.map((hint) => (
              <li key={hint}>{hint}</li>
            ))}
          </ol>
          <h2>Made with</h2>
          <ul className="chips">
            {uses.map((name) => (
              <li key={name}>
                <code>{name}</code>
              </li>
            ))}
          </ul>
          <h2>Source</h2>
          <code>examples/pages/{folder}</code>
        </section>
      </main>
    </div>
  );
}
