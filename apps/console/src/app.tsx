import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { Router } from 'wouter';
import { CONSOLE_PATH } from './addresses.ts';
import { forgetLogin, loadLogin, saveLogin, watchSignOut, type Login } from './session/login.ts';
import { SessionProvider } from './session/session-provider.tsx';
import { SignIn } from './session/sign-in.tsx';
import { Pages } from './shell/pages.tsx';
import { Shell } from './shell/shell.tsx';
import { Notices } from './ui/notices.tsx';

export function App(): ReactNode {
  const [login, setLogin] = useState(loadLogin);
  const [whySignedOut, setWhySignedOut] = useState<string>();
  const signIn = useCallback((next: Login) => {
    saveLogin(next);
    setLogin(next);
  }, []);
  const signOut = useCallback((why?: string) => {
    forgetLogin();
    setLogin(undefined);
    setWhySignedOut(why);
  }, []);

  useEffect(() => watchSignOut(signOut), [signOut]);

  if (!login) return <SignIn notice={whySignedOut} onSignIn={signIn} />;
  return (
    <Router base={CONSOLE_PATH}>
      {/* A new key drops everything that was cached for the previous team. */}
      <SessionProvider key={login.team} login={login} onChange={signIn} signOut={signOut}>
        <Notices>
          <Shell>
            <Pages />
          </Shell>
        </Notices>
      </SessionProvider>
    </Router>
  );
}
