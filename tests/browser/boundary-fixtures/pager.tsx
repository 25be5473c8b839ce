import { number, object } from 'formwright';
import { useQueryParams } from 'formwright/react';
import { type ReactElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, useLocation, useNavigate } from 'react-router';
import { RouterProvider } from 'react-router/dom';

const search = object({ page: number().min(1).default(1) });

function Pager({ options }: { options?: Parameters<typeof useQueryParams>[1] }): ReactElement {
  const { query, issues, setQuery } = useQueryParams(search, options);
  return (
    <>
      <output>{query ? `Page ${query.page}` : issues[0]?.message}</output>
      <button type="button" onClick={() => setQuery((current) => ({ page: (current?.page ?? 0) + 1 }))}>
        Next
      </button>
    </>
  );
}

function RoutedPager(): ReactElement {
  return <Pager options={{ search: useLocation().search, navigate: useNavigate() }} />;
}

const app =
  window.location.pathname === '/router' ? (
    <RouterProvider router={createBrowserRouter([{ path: '/router', element: <RoutedPager /> }])} />
  ) : (
    <Pager />
  );
createRoot(document.getElementById('root') as HTMLElement).render(<StrictMode>{app}</StrictMode>);
