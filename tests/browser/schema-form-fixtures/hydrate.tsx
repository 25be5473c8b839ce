import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Profile } from './profile';

// The test says when the script has "arrived".
window.addEventListener('hydrate', () => {
  hydrateRoot(
    document.getElementById('root') as HTMLElement,
    <StrictMode>
      <Profile />
    </StrictMode>,
  );
});
