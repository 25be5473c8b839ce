import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Navigate, Route, Routes } from 'react-router';
import { catalogue } from './shell/catalogue';
import { Layout } from './shell/layout';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <BrowserRouter>
      <Routes>
        {catalogue.map((example) => (
          <Route key={example.folder} path={example.folder} element={<Layout example={example} />} />
        ))}
        <Route path="*" element={<Navigate to="/sign-up" replace />} />
      </Routes>
    </BrowserRouter>
  </StrictMode>,
);
